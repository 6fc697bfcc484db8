"""A result as a table in a notebook."""

from collections.abc import Iterable
from html import escape

from rccheck.results.run_result import Result
from rccheck.show import summary, words
from rccheck.show.view import View


def _row(tag: str, cells: Iterable[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def result_html(result: Result) -> str:
    view, members = View.of(result), summary.shown_members(result)
    headings = (words.MEMBER, words.VERDICT, words.RATIO_HEADING, words.GOVERNING)
    rows = [_row("th", (*headings, words.COMPARISON, words.CITATION))]
    for member in members:
        details = [
            (view.ratio(check.ratio), check.id, view.comparison(check), check.cite or "")
            for check in summary.shown_checks(member)
        ] or [("", " ".join(map(str, member.errors)), "", "")]
        rows += [_row("td", (member.id, view.verdict(member.verdict), *own)) for own in details]
    notes = [
        f"<details><summary>{escape(heading)}</summary>{'<br>'.join(map(escape, items))}</details>"
        for heading, items in summary.sections(result, members, view)
    ]
    caption = escape(f"{result.ruleset}. {summary.tally(result, view)}")
    return f"<table><caption>{caption}</caption>{''.join(rows)}</table>{''.join(notes)}"
