"""A result as a document: its cover, summary and criteria, then each member."""

import datetime
from collections.abc import Iterator
from itertools import groupby

from rccheck.model.progress import tracked
from rccheck.model.version import VERSION
from rccheck.results.member import Member
from rccheck.results.run_result import Result, members_at, record_of
from rccheck.rules.differences import Difference
from rccheck.show import summary, words
from rccheck.show.report import phrases
from rccheck.show.report.blocks import (
    Block,
    Bullets,
    Cell,
    Cover,
    Document,
    Headline,
    Paragraph,
    Signatures,
    TableBlock,
    cells,
    verdict_cell,
)
from rccheck.show.report.member_pages import member_blocks
from rccheck.show.summary import outside_edition
from rccheck.show.view import View

MOST_MEMBERS = 1_000
_BRIEF_ABOVE = 20  # members


def report(result: Result, view: View) -> Document:
    project = {key: value for design in record_of(result).designs for key, value in design.project.items()}
    title = view.say(phrases.TITLE) + (f": {project['name']}" if project.get("name") else "")
    return Document(title, view, _chapters(result, project, view))


def _chapters(result: Result, project: dict[str, str], view: View) -> Iterator[list[Block]]:
    order = record_of(result).worst_indices(MOST_MEMBERS)
    members = dict(zip(sorted(order), members_at(result, sorted(order)), strict=True))
    roles, blanks = (list(map(view.say, texts)) for texts in (phrases.ROLES, phrases.BLANKS))
    yield [_cover(result, project, view), Signatures(roles, blanks)]
    yield [*_summary(result, {i: members[i] for i in order}, view), *criteria(result, view)]
    for index, member in tracked(members.items(), len(members), "Writing the report"):
        heading = Headline(1, member.id, f"m{index}", verdict_cell(member.verdict, view))
        yield [heading, *member_blocks(member, view, brief=len(members) > _BRIEF_ABOVE)]


def date_text(written: str, lang: str) -> str:
    """In Thai, a date such as 2026-01-31 goes into the Buddhist era. Other text stays as it is."""
    try:
        date = datetime.date.fromisoformat(written) if written else datetime.date.today()
    except ValueError:
        return written
    if lang != "th":
        return date.isoformat()
    year = date.year if date.year > 2400 else date.year + 543
    return f"{date.day} {phrases.THAI_MONTHS[date.month - 1]} พ.ศ. {year}"


def _cover(result: Result, project: dict[str, str], view: View) -> Cover:
    stated = dict.fromkeys(phrases.PROJECT_FIELDS, "") | project
    stated["date"] = date_text(stated["date"], view.lang)
    fields = [(view.say(phrases.PROJECT_FIELDS.get(key, key)), text) for key, text in stated.items()]
    fields.append((view.say(phrases.RULESET), f"{record_of(result).ruleset.title} ({result.ruleset})"))
    fields.append((view.say(phrases.PROGRAM), f"rccheck {VERSION}"))
    return Cover(view.say(phrases.TITLE), fields, Cell(summary.tally(result, view), result.verdict))


def _summary(result: Result, members: dict[int, Member], view: View) -> Iterator[Block]:
    yield Headline(1, view.say(phrases.SUMMARY))
    yield Paragraph(summary.tally(result, view), result.verdict)
    if len(members) < len(result.members):
        yield Paragraph(view.say(words.WORST_SHOWN.fill(shown=len(members), count=len(result.members))))
    headings = (words.MEMBER, words.VERDICT, words.STRENGTH, words.RATIO_HEADING, words.GOVERNING)
    rows = [
        cells(
            Cell(member.id, link=f"m{index}"),
            verdict_cell(member.verdict, view),
            view.ratio(member.strength_ratio),
            view.ratio(member.ratio),
            "; ".join(view.say(check.description) for check in summary.shown_checks(member)),
        )
        for index, member in members.items()
    ]
    yield TableBlock(list(map(view.say, headings)), rows, wide=(0, 4, 4))
    for heading, items in summary.findings(result, list(members.values()), view):
        yield from (Headline(2, heading), Bullets(items))


def _differences(source: str, differences: list[Difference], installed: bool, view: View) -> Iterator[Block]:
    """An installed overlay's clauses are only named, since each is cited where it is worked."""
    chosen = [d for d in differences if installed and "." in d.name and d.after]
    if others := [view.say(d.text) for d in differences if d not in chosen]:
        yield Bullets(others)
    if names := ", ".join(dict.fromkeys(d.name for d in chosen)):
        yield Paragraph(view.say(phrases.CHOOSES.fill(source=source, names=names)), "small")


def criteria(result: Result, view: View) -> Iterator[Block]:
    ruleset, units = record_of(result).ruleset, view.units
    yield Headline(1, view.say(phrases.CRITERIA))
    yield Paragraph(f"{view.say(phrases.RULESET)}: {ruleset.title} ({ruleset.id})")
    yield Paragraph(view.say(phrases.UNITS.fill(force=units.force, length=units.length, stress=units.stress)))
    yield Paragraph(view.say(phrases.TRUST))
    yield from (Paragraph(view.say(line)) for line in outside_edition(ruleset))
    if ruleset.differences or not ruleset.outside_edition:
        yield Headline(2, view.say(words.DIFFERENCES))
    if not (ruleset.differences or ruleset.outside_edition):
        yield Paragraph(view.say(phrases.NO_DIFFERENCES))
    for source, own in groupby(ruleset.differences, lambda difference: difference.source):
        yield from _differences(source, list(own), source in ruleset.registry.rulesets, view)
    yield from (Headline(2, view.say(words.NOT_COVERED)), Bullets(list(map(view.say, result.not_covered))))
    sources = [
        *((file or "–", digest or "–") for file, digest in record_of(result).sources),
        (ruleset.id, ruleset.digest),
        *((view.say(phrases.PLUGIN.fill(name=name)), version) for name, version in result.plugins.items()),
    ]
    yield Headline(2, view.say(phrases.SOURCE))
    headings = [view.say(phrases.SOURCE), view.say(phrases.DIGEST)]
    rows = [cells(name, Cell(digest, "small")) for name, digest in sources]
    yield TableBlock(headings, rows, wide=(0, 1))
