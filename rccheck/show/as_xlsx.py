"""Workbooks: a result's summary and checks, and a schedule to fill in. Text is always text."""

import io
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import xlsxwriter

from rccheck.model.errors import RccheckError
from rccheck.model.progress import tracked
from rccheck.model.text import Text
from rccheck.model.unit_systems import with_unit
from rccheck.model.version import VERSION
from rccheck.results.check_result import declared_check
from rccheck.results.member import Member
from rccheck.results.run_result import Result, record_of
from rccheck.show import summary, words
from rccheck.show.report import phrases
from rccheck.show.rows import doubt_rows
from rccheck.show.statements import CAPACITY, DEMAND
from rccheck.show.view import View

SHEET_ROWS = 1_048_575
_COLOURS = {"pass": "#E3F3E2", "fail": "#F9C6C2", "invalid": "#E3CFF2"}
_UNIT, _WHERE = Text("Unit", "หน่วย"), Text("Where", "ตำแหน่ง")
_REASON, _ABOUT = Text("Reason", "เหตุผล"), Text("About", "ข้อมูลการตรวจ")
_NOTES = Text("Notes", "หมายเหตุ")
_SUMMARY, _CHECKS = Text("Summary", "สรุป"), Text("Checks", "รายการตรวจสอบ")


class BookWriter:
    def __init__(self) -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self._bold = self._book.add_format({"bold": True, "bottom": 1})
        self._number = self._book.add_format({"num_format": "#,##0.0###"})

    def sheet(self, name: str, columns: Sequence[tuple[str, int]], rows: Iterable[Sequence[Any]]) -> Any:
        """Columns are a heading and a width. The headings are frozen, and filter the rows."""
        sheet, count = self._book.add_worksheet(name[:31]), 0
        for index, (heading, width) in enumerate(columns):
            sheet.write_string(0, index, heading, self._bold)
            sheet.set_column(index, index, max(width, len(heading) + 4))
        for count, row in enumerate(rows, 1):
            for index, cell in enumerate(row):
                if isinstance(cell, float) and math.isfinite(cell):
                    sheet.write_number(count, index, cell, self._number)
                elif cell is not None and cell != "":
                    sheet.write_string(count, index, "∞" if cell == math.inf else str(cell)[:32_000])
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, count, len(columns) - 1)
        return sheet

    def tint(self, sheet: Any, column: int, word: str, colour: str) -> None:
        rule = {"type": "cell", "criteria": "==", "value": f'"{word}"'}
        rule["format"] = self._book.add_format({"bg_color": colour})
        sheet.conditional_format(1, column, SHEET_ROWS, column, rule)

    def content(self) -> bytes:
        self._book.close()
        return self._file.getvalue()


def xlsx_bytes(result: Result, view: View) -> bytes:
    count = sum(batch.member_count * len(batch.check_ids) for batch in record_of(result).batches)
    if count > SHEET_ROWS:
        raise RccheckError(f"{count:,} checks are more than a sheet holds. Write a .csv file.")
    summaries, checks = [], list[list[Any]]()
    for member in tracked(result.members, len(result.members), "Writing the workbook"):
        summaries.append(_summary_row(member, view))
        checks += _check_rows(member, view)
    order = record_of(result).worst_indices(len(summaries))
    incomplete = view.verdict("incomplete")
    lost = [[name, "", incomplete, *[""] * 4, view.say(why)] for name, why in doubt_rows(result)]
    book = BookWriter()

    def add(name: str, verdict_at: int, rows: Any, *columns: tuple[str, int]) -> None:
        sheet = book.sheet(view.say(name), [(view.say(h), width) for h, width in columns], rows)
        for verdict in words.VERDICTS if verdict_at else ():
            if verdict != "not_applicable":
                book.tint(sheet, verdict_at, view.verdict(verdict), _COLOURS.get(verdict, "#FDEEB8"))

    add(
        _SUMMARY,
        2,
        [*(summaries[index] for index in order), *lost],
        (words.MEMBER, 14),
        (phrases.KIND, 14),
        (words.VERDICT, 14),
        (words.STRENGTH, 9),
        (words.RATIO_HEADING, 9),
        (words.GOVERNING, 24),
        (_WHERE, 24),
        (words.NOT_CHECKED, 50),
        (words.WARNINGS, 40),
        (words.CLAIMS, 30),
        (words.ASSUMPTIONS, 50),
        (_NOTES, 30),
    )
    add(
        _CHECKS,
        3,
        checks,
        (words.MEMBER, 14),
        (phrases.CHECK, 24),
        (phrases.DESCRIPTION, 32),
        (words.VERDICT, 14),
        (words.RATIO_HEADING, 9),
        (_titled(DEMAND), 12),
        (_titled(CAPACITY), 12),
        (_UNIT, 8),
        (_WHERE, 24),
        (words.CITATION, 44),
        (_REASON, 60),
    )
    add(_ABOUT, 0, _about(result, view), (phrases.NAME, 36), (phrases.VALUE, 100))
    return book.content()


def _titled(text: Text) -> Text:
    return Text(text.capitalize(), text.th)


def _summary_row(member: Member, view: View) -> list[Any]:
    governing = member.governing
    return [
        *(member.id, member.kind, view.verdict(member.verdict), member.strength_ratio, member.ratio),
        *((governing.id, governing.where) if governing else ("", "")),
        " ".join([*map(str, member.errors), *summary.unchecked(member, view)]),
        " ".join(map(view.say, member.warnings)),
        "; ".join(map(view.say, summary.claims_off(member, view))),
        " ".join(map(view.say, member.assumptions)),
        "; ".join(f"{name}: {text}" for name, text in member.notes.items()),
    ]


def _check_rows(member: Member, view: View) -> Iterator[list[Any]]:
    for check in member.checks:
        dimension = declared_check(check).dimension
        sides = (check.demand, check.capacity)
        yield [
            *(member.id, check.id, view.say(check.description), view.verdict(check.verdict)),
            check.ratio,
            *(None if side is None else view.units.convert(side, dimension) for side in sides),
            with_unit("", view.units.unit(dimension)).strip(),
            *(check.where, view.say(check.cite or ""), view.say(check.reason or "")),
        ]


def _about(result: Result, view: View) -> Iterator[tuple[str, str | None]]:
    ruleset = record_of(result).ruleset
    yield view.say(words.VERDICT), summary.tally(result, view)
    yield view.say(phrases.RULESET), f"{ruleset.title} ({ruleset.id}), {ruleset.digest}"
    yield view.say(phrases.PROGRAM), f"rccheck {VERSION}"
    yield from ((file or "", digest) for file, digest in record_of(result).sources)
    yield from ((view.say(phrases.PLUGIN.fill(name=n)), v) for n, v in result.plugins.items())
    sections: list[tuple[str, Sequence[str]]] = [
        (words.EDITION, summary.outside_edition(ruleset)),
        (words.DIFFERENCES, [difference.text for difference in ruleset.differences]),
        (words.NOT_CHECKED, summary.in_doubt(result, view)),
        (words.WARNINGS, record_of(result).own_warnings),
        *summary.accounts(result, view),
        (words.NOT_COVERED, result.not_covered),
    ]
    for heading, items in sections:
        yield from ((view.say(heading), view.say(item)) for item in items)
