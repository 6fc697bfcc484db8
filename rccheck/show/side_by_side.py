"""A comparison of rulesets, for the terminal, as JSON, and as a document."""

from collections.abc import Iterator
from typing import Any

from rccheck.jobs.comparison import Cause, CheckRow, Comparison, MemberRow
from rccheck.model.text import Text
from rccheck.model.version import VERSION
from rccheck.results.check_result import CheckResult
from rccheck.results.member import Member
from rccheck.results.plain_values import plain_value
from rccheck.results.run_result import record_of
from rccheck.show import as_json, summary, words
from rccheck.show.report import phrases
from rccheck.show.report.blocks import Block, Bullets, Cell, Document, Headline, Paragraph, TableBlock, cells
from rccheck.show.view import View

TITLE = Text("Editions side by side", "เปรียบเทียบมาตรฐาน")
CHANGED = Text("The verdict changes for {changed:,} of {count:,} members.", "ผลเปลี่ยนไป {changed:,} ชิ้น จาก {count:,} ชิ้น")
SLIGHT = Text("under 2 % apart", "ต่างกันไม่ถึง 2 %")
ONLY_HERE = Text("only here", "มีเฉพาะที่นี่")
_SLIGHT = 0.02
MOST_IN_DOCUMENT = 1_000


def comparison_data(comparison: Comparison) -> dict[str, Any]:
    results = comparison.results
    return {
        "format": as_json.FORMAT,
        "rccheck": VERSION,
        "verdict": comparison.verdict,
        "rulesets": [
            as_json.ruleset_data(result) | {"verdict": result.verdict, "plugins": result.plugins} for result in results
        ],
        "inputs": [{"file": file, "digest": digest} for file, digest in record_of(results[0]).sources],
        "left_out": _left_out(comparison),
        "unmatched": results[0].unmatched,
        **as_json.account_data(results[0]),
        "warnings": list(map(str, comparison.warnings)),
        "members": [_member_data(row) for row in comparison.rows()],
    }


def _left_out(comparison: Comparison) -> list[str]:
    return list(dict.fromkeys(topic for result in comparison.results for topic in result.left_out))


def _member_data(row: MemberRow) -> dict[str, Any]:
    return {
        "id": row.members[0].id,
        "kind": row.members[0].kind,
        "changed": row.changed,
        "verdicts": [member.verdict for member in row.members],
        "ratios": [plain_value(m.ratio) if m.governing else None for m in row.members],
        "checks": [
            {
                "id": check.id,
                "changed": check.changed,
                "results": [result and as_json.check_data(result) for result in check.results],
                "differences": [
                    {"sort": cause.sort, "name": cause.name, "values": cause.values} for cause in check.causes
                ],
            }
            for check in row.checks
        ],
    }


def _outcome(found: Member | CheckResult | None, view: View) -> Cell:
    if found is None:
        return Cell("–")
    return Cell(f"{view.verdict(found.verdict)} {view.ratio(found.ratio)}".strip(), found.verdict)


def _cause_rows(causes: list[Cause], view: View) -> Iterator[list[Cell]]:
    # What only one ruleset works out goes on one line, by name.
    alone = [c for c in causes if len(causes) > 1 and sum(map(bool, c.values)) == 1]
    for cause in causes:
        if cause.spread >= _SLIGHT and cause not in alone:
            yield [Cell(text or "–", "small") for text in (f"  {cause.name}", *cause.values)]
    slight = [cause for cause in causes if cause.spread < _SLIGHT]
    for heading, group in ((ONLY_HERE, alone), (SLIGHT, slight)):
        if group:
            columns = range(len(group[0].values))
            names = (", ".join(c.name for c in group if c.values[n]) or "–" for n in columns)
            yield [Cell(text, "small") for text in (f"  {view.say(heading)}", *names)]


def _check_rows(check: CheckRow, view: View) -> Iterator[list[Cell]]:
    yield cells(check.id, *(_outcome(result, view) for result in check.results))
    reasons = [view.say(result.reason or "") if result else "" for result in check.results]
    if check.changed and any(reasons):
        yield [Cell(text, "small") for text in ("", *reasons)]
    yield from _cause_rows(check.causes, view)


def changes_table(checks: list[CheckRow], rulesets: list[str], view: View) -> TableBlock:
    lines = [line for check in checks for line in _check_rows(check, view)]
    return TableBlock([view.say(phrases.CHECK), *rulesets], lines, range(len(rulesets) + 1))


def comparison_blocks(comparison: Comparison, rows: list[MemberRow], view: View, every_check: bool) -> Iterator[Block]:
    names = [result.ruleset for result in comparison.results]
    count = len(comparison.changed)
    yield Paragraph(view.say(CHANGED.fill(changed=int(comparison.changed.sum()), count=count)))
    overview = [cells(row.members[0].id, *(_outcome(m, view) for m in row.members)) for row in rows]
    yield TableBlock([view.say(words.MEMBER), *names], overview)
    if len(rows) < count:
        yield Paragraph(view.say(words.WORST_SHOWN.fill(shown=len(rows), count=count)))
    for row in rows:
        if checks := [check for check in row.checks if check.changed or every_check]:
            yield Headline(2, row.members[0].id)
            yield changes_table(checks, names, view)
    if warnings := list(map(view.say, comparison.warnings)):
        yield from (Headline(2, view.say(words.WARNINGS)), Bullets(warnings))
    yield Headline(2, view.say(phrases.SUMMARY))
    for result in comparison.results:
        yield Paragraph(f"{result.ruleset}: {summary.tally(result, view)}", result.verdict)


def comparison_document(comparison: Comparison, view: View) -> Document:
    from rccheck.show.report.document import criteria

    body = comparison_blocks(comparison, comparison.rows(MOST_IN_DOCUMENT), view, True)
    chapters = [[Headline(1, view.say(TITLE)), *body]]
    chapters += [list(criteria(result, view)) for result in comparison.results]
    return Document(view.say(TITLE), view, chapters)


def comparison_text(comparison: Comparison, view: View, terminal: bool) -> str:
    from rccheck.show.console import render_blocks

    few = len(comparison.changed) <= summary.MOST_MEMBERS
    rows = comparison.rows(None if few else summary.WORST_OF_MANY)
    return render_blocks(comparison_blocks(comparison, rows, view, False), terminal)
