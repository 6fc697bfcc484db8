"""Suggestions for the terminal, and as JSON."""

from collections.abc import Iterator
from typing import Any

from rccheck.jobs.suggest.lightest import Suggestion, Suggestions
from rccheck.model.text import Text
from rccheck.model.version import VERSION
from rccheck.show import as_json, summary, words
from rccheck.show.report.blocks import Block, Bullets, Headline, Paragraph, TableBlock, cells, verdict_cell
from rccheck.show.view import View

BARS = Text("Lightest bars", "เหล็กเสริมที่เบาที่สุด")
NOTHING_TO_CHOOSE = Text("as it stands: nothing to choose", "คงเดิม: ไม่มีรายการให้เลือก")
BLOCKED = Text(
    "Nothing passes. The nearest ({bars}) is blocked by {checks}.", "ไม่มีแบบที่ผ่าน แบบที่ใกล้ที่สุด ({bars}) ติดที่ {checks}"
)


def _blocking(suggestion: Suggestion) -> list[str]:
    return [c.id for c in summary.shown_checks(suggestion.member)] if suggestion.blocked else []


def suggestions_data(found: Suggestions) -> dict[str, Any]:
    return {
        "format": as_json.FORMAT,
        "rccheck": VERSION,
        "verdict": found.result.verdict,
        "ruleset": as_json.ruleset_data(found.result),
        "left_out": found.result.left_out,
        "members": [
            {
                "id": each.member.id,
                "kind": each.member.kind,
                "verdict": each.member.verdict,
                "suggested": {} if each.blocked else each.values,
                "blocked_by": _blocking(each),
            }
            for each in found.suggestions
        ],
    }


def _advice(suggestion: Suggestion, view: View) -> str:
    bars = [f"{key} = {text}" for key, text in suggestion.values.items()]
    if suggestion.blocked:
        return view.say(BLOCKED.fill(bars=", ".join(bars), checks=", ".join(_blocking(suggestion))))
    return ("\n" if len(bars) > 4 else ", ").join(bars) or view.say(NOTHING_TO_CHOOSE)


def suggestions_blocks(found: Suggestions, view: View) -> Iterator[Block]:
    rows = [
        cells(
            each.member.id,
            verdict_cell(each.member.verdict, view),
            view.ratio(each.member.strength_ratio),
            _advice(each, view),
        )
        for each in sorted(found.suggestions, key=lambda each: not each.blocked)
    ]
    yield TableBlock([view.say(h) for h in (words.MEMBER, words.VERDICT, words.STRENGTH, BARS)], rows)
    members = [each.member for each in found.suggestions]
    for heading, items in summary.findings(found.result, members, view):
        yield from (Headline(2, heading), Bullets(items))
    tally = f"\n{found.result.ruleset}: {summary.tally(found.result, view)}"
    yield Paragraph(tally, found.result.verdict)
