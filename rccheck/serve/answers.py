"""What the page shows of a result."""

from collections.abc import Sequence
from typing import Any

from rccheck.jobs.comparison import Comparison, member_row
from rccheck.results.member import Member
from rccheck.results.run_result import Result, members_at, record_of
from rccheck.show import side_by_side, summary
from rccheck.show import words as common
from rccheck.show.report.blocks import Block, Bullets, Headline
from rccheck.show.report.html import blocks_html
from rccheck.show.report.member_pages import member_blocks
from rccheck.show.view import View


def _badge(verdict: str, view: View, ratio: float | None = None) -> dict[str, str]:
    return {"sort": verdict, "text": view.verdict(verdict), "ratio": view.ratio(ratio)}


def _row(index: int, members: Sequence[Member], view: View) -> dict[str, Any]:
    member = next((each for each in members if each.verdict != "pass"), members[0])
    checks = [view.say(check.description) for check in summary.shown_checks(member)]
    return {
        "index": index,
        "id": member.id,
        "verdicts": [_badge(each.verdict, view, each.ratio) for each in members],
        "remark": "; ".join([problem.said(view.lang) for problem in member.errors] or checks),
    }


def _tallies(results: Sequence[Result], view: View) -> list[dict[str, str]]:
    return [{"sort": result.verdict, "text": f"{result.ruleset}: {summary.tally(result, view)}"} for result in results]


def members_answer(results: Sequence[Result], view: View, search: str) -> dict[str, Any]:
    first = results[0]
    count = len(first.members) if search else summary.MOST_MEMBERS
    worst = dict.fromkeys(index for result in results for index in record_of(result).worst_indices(count))
    order = sorted(worst, key=lambda index: -max(int(record_of(each).ranks[index]) for each in results))
    if search:
        ids = record_of(first).ids()
        order = [index for index in order if search.casefold() in ids[index].casefold()]
    order = order[: summary.MOST_MEMBERS]
    built = zip(*(members_at(result, sorted(order)) for result in results), strict=True)
    members = dict(zip(sorted(order), built, strict=True))
    warnings = Comparison(results).warnings if results[1:] else first.warnings
    taken, cases = summary.cases_taken(first)
    notes = [*map(view.say, warnings), *(f"{view.say(taken)}: {names}" for names in cases)]
    if not search and len(order) < len(first.members):
        notes.append(view.say(common.WORST_SHOWN.fill(shown=len(order), count=len(first.members))))
    not_covered = "; ".join(map(view.say, first.not_covered))
    return {
        "tallies": _tallies(results, view),
        "rows": [_row(index, members[index], view) for index in order],
        "notes": notes,
        "not_covered": f"{view.say(common.NOT_COVERED)}: {not_covered}",
    }


def member_answer(results: Sequence[Result], index: int, view: View) -> dict[str, Any]:
    members = [result.members[index] for result in results]
    member, blocks = members[0], list[Block]()
    if results[1:] and not member.errors:
        names = [result.ruleset for result in results]
        table = side_by_side.changes_table(member_row(members).checks, names, view)
        blocks += [Headline(2, view.say(side_by_side.TITLE)), table]
    if member.errors:
        blocks.append(Bullets([problem.said(view.lang) for problem in member.errors]))
    else:
        blocks += member_blocks(member, view, verdicts_first=True)
    return {
        "tallies": _tallies(results, view),
        "row": _row(index, members, view),
        "kind": member.kind,
        "html": blocks_html(blocks, view),
        "errors": [{"key": p.key, "text": view.say(p.message)} for p in member.errors],
    }
