"""An .ods workbook.

All its sheets are in one part, so they are parsed together. Repeated rows and cells stay folded
until a sheet is read.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, XMLPullParser

from rccheck.model import limits
from rccheck.read.grids.books.archive import Archive, Feed
from rccheck.read.grids.books.canvas import LONG_MERGE, Canvas, Tab
from rccheck.read.grids.books.dates import iso_moment
from rccheck.read.grids.books.ods_styles import OFFICE, TABLE, TEXT, Styles, as_in_text
from rccheck.read.grids.books.refusals import NO_WORKBOOK, PASSWORD, Refusal
from rccheck.read.grids.books.styles import Style
from rccheck.read.grids.books.visible import NO_RESULT

_TABLE, _ROW, _COLUMN = TABLE + "table", TABLE + "table-row", TABLE + "table-column"
_CELL, _COVERED = TABLE + "table-cell", TABLE + "covered-table-cell"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ERROR = re.compile(r"#[A-Z][A-Z/0_]*[!?]?|Err:\d+")
_WORKS_FORMULAS = re.compile(r"Office|Gnumeric|Calligra", re.I)


class _Row(NamedTuple):
    numbers: range
    hidden: bool
    # For each stretch of like cells that shows or lost something. Flat lists take less room.
    starts: list[int]
    counts: list[int]
    values: list[Any]
    struck: list[bool]


def tabs(archive: Archive) -> list[Tab]:
    if archive.tree("META-INF/manifest.xml").find(".//{*}encryption-data") is not None:
        raise Refusal(PASSWORD)
    styles = Styles()
    if "styles.xml" in archive:
        for listing in archive.tree("styles.xml").iterfind(OFFICE + "styles"):
            styles.add(listing)
    maker = archive.tree("meta.xml").findtext(".//{*}generator") if "meta.xml" in archive else ""
    unworked = not _WORKS_FORMULAS.search(maker or "")
    found: list[Tab] = []
    for element in _pieces(archive):
        if element.tag == OFFICE + "automatic-styles":
            styles.add(element)
        elif element.tag == _TABLE:
            table = _Table(styles, unworked)
            hidden = styles.hides(element.get(TABLE + "style-name"))
            found.append(Tab(element.get(TABLE + "name", ""), hidden, table.draw))
        elif element.tag == _COLUMN:
            table.add_column(element)
        else:
            table.add_row(element)
    if not found:
        raise Refusal(NO_WORKBOOK)
    return found


def _pieces(archive: Archive) -> Iterator[Element]:
    """The styles, then each sheet as it starts, with its columns and rows as each ends."""
    parser: Any = XMLPullParser(("start", "end"))
    feed, tables = Feed(archive, "content.xml"), 0
    within: list[Element] = []
    in_sheet = False
    for block in feed:
        parser.feed(block)
        for event, element in parser.read_events():
            tag = element.tag
            if event == "start":
                if tag == _TABLE and (tables := tables + 1) == 1:
                    # A drawing or a link to another file has tables too.
                    in_sheet = within[-1].tag == OFFICE + "spreadsheet"
                    if in_sheet:
                        yield element
                within.append(element)
                continue
            within.pop()
            if tag == _TABLE:
                tables -= 1
            elif tag in (_ROW, _COLUMN) and tables == 1:
                if in_sheet:
                    yield element
                within[-1].remove(element)
                feed.release()
            elif tag == OFFICE + "automatic-styles" and len(within) == 1:
                yield element
    parser.close()


class _Table:
    def __init__(self, styles: Styles, unworked: bool) -> None:
        self._styles, self._unworked = styles, unworked
        self._column_ends: list[int] = []
        self._column_styles: list[str | None] = []
        self._rows: list[_Row] = []
        self._merges: list[tuple[range, range, int, int]] = []
        self._next_row = 1

    def add_column(self, column: Element) -> None:
        start = self._column_ends[-1] if self._column_ends else 0
        self._column_ends.append(start + _count(column, "number-columns-repeated"))
        self._column_styles.append(column.get(TABLE + "default-cell-style-name"))

    def add_row(self, element: Element) -> None:
        numbers = range(self._next_row, self._next_row + _count(element, "number-rows-repeated"))
        self._next_row = numbers.stop
        hidden = element.get(TABLE + "visibility", "visible") != "visible"
        row, end = _Row(numbers, hidden, [], [], [], []), 0
        by_row = element.get(TABLE + "default-cell-style-name")
        for cell in element:
            if cell.tag not in (_CELL, _COVERED):
                continue
            start, end = end, end + _count(cell, "number-columns-repeated")
            down = _count(cell, "number-rows-spanned")
            across = _count(cell, "number-columns-spanned")
            if cell.tag == _CELL and down * across > 1:
                self._merges.append((numbers, range(start, end), down, across))
            if not (len(cell) or cell.get(OFFICE + "value-type") or cell.get(TABLE + "formula")):
                continue
            own = cell.get(TABLE + "style-name") or by_row
            for first, stop, name in [(start, end, own)] if own else self._by_column(start, end):
                value, struck = self._show(cell, self._styles.of_cell(name))
                if value != "" or struck:
                    row.starts.append(first)
                    row.counts.append(stop - first)
                    row.values.append(value)
                    row.struck.append(struck)
        if row.values or hidden:
            self._rows.append(row)

    def _by_column(self, start: int, end: int) -> Iterator[tuple[int, int, str | None]]:
        """One repeated cell may run through columns of several styles."""
        index = bisect_right(self._column_ends, start)
        while start < end and index < len(self._column_ends):
            stop = min(end, self._column_ends[index])
            yield start, stop, self._column_styles[index]
            start, index = stop, index + 1
        if start < end:
            yield start, end, None

    def _show(self, cell: Element, style: Style) -> tuple[Any, bool]:
        kind, formula = cell.get(OFFICE + "value-type"), cell.get(TABLE + "formula")
        lines = [child for child in cell if child.tag in (TEXT + "p", TEXT + "h")]
        runs = [run for line in lines for run in (("\n", False), *self._runs(line, None))][1:]
        text = "".join(piece for piece, _ in runs).strip()
        if "error" in (kind, cell.get(_CALC_TYPE)) or (formula and _ERROR.fullmatch(text)):
            return style.verbatim(text or "#ERROR")
        if kind in ("float", "percentage", "currency"):
            stored = cell.get(OFFICE + "value")
            if formula and (not stored or (self._unworked and float(stored) == 0)):
                return style.verbatim(NO_RESULT)
            if text in ("TRUE", "FALSE"):
                return style.verbatim(text.title())
            if formula and stored and kind == "float" and not (style.format or style.struck):
                return as_in_text(float(stored), text), False
            return style.show(float(stored) if stored else text)
        if kind in ("date", "time") and (stored := cell.get(f"{OFFICE}{kind}-value")):
            return style.verbatim(iso_moment(stored))
        if kind == "boolean" and (stored := cell.get(OFFICE + "boolean-value")):
            return style.verbatim(str(stored.lower() in ("true", "1")))
        # With this, the paragraphs hold the text with its format's words already round it.
        stored = cell.get(OFFICE + "string-value")
        if formula and not (text or stored) and (self._unworked or not (lines or kind == "string")):
            return style.verbatim(NO_RESULT)
        if stored and all(struck is None for piece, struck in runs if piece != "\n"):
            return style.show(stored)
        return (Style(style.struck) if stored else style).show(tuple(runs))

    def _runs(self, element: Element, struck: bool | None) -> Iterator[tuple[str, bool | None]]:
        family = "paragraph" if element.tag in (TEXT + "p", TEXT + "h") else "text"
        own = self._styles.strikes(family, element.get(TEXT + "style-name"))
        struck = struck if own is None else own
        yield element.text or "", struck
        for child in element:
            if child.tag == TEXT + "s":
                yield " " * min(int(child.get(TEXT + "c", 1)), 100), struck
            elif child.tag in (TEXT + "tab", TEXT + "line-break"):
                yield "\t" if child.tag == TEXT + "tab" else "\n", struck
            elif child.tag.startswith(TEXT) and child.tag not in (TEXT + "ruby-text", TEXT + "note"):
                yield from self._runs(child, struck)
            yield child.tail or "", struck

    def draw(self, canvas: Canvas) -> None:
        for row in self._rows[:1] if canvas.title_only else self._rows:
            numbers = row.numbers[:1] if canvas.title_only else row.numbers
            if row.values:
                canvas.expect(len(numbers) * min(row.starts[-1] + row.counts[-1], limits.COLUMNS))
            # An empty row can come to show something only where a merge reaches it.
            for number in numbers if row.values else numbers[:LONG_MERGE]:
                if row.hidden:
                    canvas.spend(1)
                    canvas.hidden.add(number)
                for start, count, value, struck in zip(*row[2:], strict=True):
                    for column in range(start, min(start + count, max(start, limits.COLUMNS) + 1)):
                        canvas.put(number, column, value, struck)
        for numbers, lefts, down, across in () if canvas.title_only else self._merges:
            canvas.expect(len(numbers) * len(lefts))
            for top, left in product(numbers, lefts):
                canvas.merge(top, left, top + down - 1, left + across - 1)


def _count(element: Element, name: str) -> int:
    text = element.get(TABLE + name)
    return max(int(text), 1) if text else 1
