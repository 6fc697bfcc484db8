"""The cells of one sheet of an .xlsx workbook."""

import re
from functools import reduce
from math import isfinite
from string import ascii_uppercase
from typing import Any, Protocol
from xml.etree.ElementTree import Element

from rccheck.model import limits
from rccheck.read.grids.books.archive import Archive, Growing
from rccheck.read.grids.books.canvas import Canvas
from rccheck.read.grids.books.dates import iso_moment
from rccheck.read.grids.books.styles import PLAIN, Runs, Style
from rccheck.read.grids.books.visible import NO_RESULT

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_PLACE = re.compile(r"\$?([A-Za-z]{0,3})\$?([0-9]*)")
_LAST_ROW, _LAST_COLUMN = 2**20, 2**14 - 1


class SharedParts(Protocol):
    """What a sheet takes from its workbook."""

    archive: Archive
    unworked: bool
    inherits: bool

    @property
    def strings(self) -> list[str | Runs]: ...
    @property
    def styles(self) -> dict[int, Style]: ...


def draw_sheet(book: SharedParts, path: str, canvas: Canvas) -> None:
    part, reader, number = Growing(book.archive, path), None, 0
    for row in part.children("{*}worksheet/{*}sheetData"):
        reader = reader or _Rows(book, part.root, canvas)
        number = int(row.get("r") or number + 1)
        reader.draw(row, number)
        if canvas.title_only:
            return
    for merge in part.root.iterfind("{*}mergeCells/{*}mergeCell"):
        canvas.merge(*_range(merge.attrib["ref"]))


class _Rows:
    def __init__(self, book: SharedParts, root: Element, canvas: Canvas) -> None:
        self._book, self._canvas = book, canvas
        space = root.tag.removesuffix("worksheet")
        self._c, self._v, self._f, self._is = (space + tag for tag in ("c", "v", "f", "is"))
        self._styles = {str(key): s for key, s in book.styles.items() if s is not PLAIN}
        self._by_column: dict[int, Style] = {}
        for each in root.iterfind("{*}cols/{*}col") if book.inherits else ():
            if style := self._styles.get(each.get("style", "")):
                first, last = int(each.attrib["min"]), int(each.attrib["max"])
                columns = range(max(first, 1) - 1, min(last, _LAST_COLUMN + 1))
                canvas.spend(len(columns))
                self._by_column |= dict.fromkeys(columns, style)

    def draw(self, row: Element, number: int) -> None:
        canvas, styles, by_column = self._canvas, self._styles, self._by_column
        if is_true(row.get("hidden")) or float(row.get("ht") or 1) == 0:
            canvas.hidden.add(number)
        if not len(row):
            return
        by_row = None
        if self._book.inherits and is_true(row.get("customFormat")):
            by_row = styles.get(row.get("s", "0"), PLAIN)
        usual = styles.get("0", PLAIN)
        c, v, digits, most = self._c, self._v, str(number), limits.COLUMNS
        cells, column, appended = canvas.new_row(number), -1, 0
        for cell in row:
            if cell.tag != c:
                continue
            at, place = number, cell.get("r")
            if place is None:
                column += 1
            elif (known := _NEAR.get(place.removesuffix(digits))) is not None:
                column = known
            else:
                at, column, _, _ = _range(place)
            if not (children := len(cell)) and cell.get("t") != "e":
                continue
            key, kind = cell.get("s"), cell.get("t")
            style = styles.get(key, PLAIN) if key else by_row or by_column.get(column, usual)
            # Nearly every cell of a large sheet is a plain value that follows the last.
            if style is PLAIN and len(cells) == column < most and children == 1 and at == number:
                stored, text = cell.findtext(v), None
                if kind is None or kind == "n":
                    if stored and isfinite(value := float(stored)):
                        cells.append(value)
                        appended += 1
                        continue
                elif kind == "s" and stored and stored.isdigit():
                    text = self._book.strings[int(stored)]
                elif kind == "inlineStr" and cell[0].tag == self._is:
                    text = string_of(cell[0])
                if text and type(text) is str:
                    cells.append(text)
                    appended += 1
                    continue
            canvas.put(at, column, *self._show(cell, kind, style))
        canvas.spend(appended)

    def _show(self, cell: Element, kind: str | None, style: Style) -> tuple[Any, bool]:
        stored, formula = cell.findtext(self._v), cell.find(self._f)
        if kind == "e":
            return style.verbatim(stored or "#ERROR")
        if kind == "inlineStr" and (inline := cell.find(self._is)) is not None:
            return style.show(string_of(inline))
        if formula is not None and self._has_no_result(stored, kind):
            if formula.get("t") == "array" and (reach := formula.get("ref")):
                self._canvas.merge(*_range(reach))  # its other cells have no result either
            return style.verbatim(NO_RESULT)
        if not stored or not (stored := stored.strip()):
            return "", False
        if kind in (None, "n"):
            return style.show(float(stored))
        if kind == "s" and stored.isdigit():
            return style.show(self._book.strings[int(stored)])
        if kind == "b":
            return style.verbatim(str(is_true(stored)))
        if kind == "d":
            return style.verbatim(iso_moment(stored))
        if kind in ("str", "inlineStr"):
            return style.show(_unescaped(stored))
        raise ValueError("a cell of an unknown type")

    def _has_no_result(self, stored: str | None, kind: str | None) -> bool:
        if stored is None or (not stored.strip() and kind != "str"):
            return True
        return self._book.unworked and bool(re.fullmatch(r"\s*(0\.?0*)?\s*", stored))


def string_of(item: Element) -> str | Runs:
    """A shared or an inline string. Its phonetic runs, `rPh`, are not text."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _unescaped(item[0].text or "").strip()
    runs: list[tuple[str, bool | None]] = []
    for child in item:
        tag = child.tag.rpartition("}")[2]
        if tag == "t":
            runs.append((_unescaped(child.text or ""), None))
        elif tag == "r":
            # A run's font takes the place of the cell's, and does not add to it.
            font = child.find("{*}rPr")
            struck = None if font is None else is_struck(font)
            runs.append((_unescaped(child.findtext("{*}t") or ""), struck))
    return tuple(runs)


def is_struck(font: Element) -> bool:
    return any(is_true(mark.get("val", "1")) for mark in font.iterfind("{*}strike"))


def is_true(text: str | None) -> bool:
    return text is not None and text.lower() in ("1", "true", "on")


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    letters = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return letters.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def _column(letters: str) -> int:
    return reduce(lambda total, letter: total * 26 + ord(letter) - 64, letters.upper(), 0) - 1


def _range(text: str) -> tuple[int, int, int, int]:
    """The top, left, bottom and right of B2:C3, B2, B:C or 2:3."""
    first, last = (_PLACE.fullmatch(end) for end in (text.split(":")[0], text.split(":")[-1]))
    if not first or not last or not first[0]:
        raise ValueError("not a range of cells")
    left, right = _column(first[1] or "A"), _column(last[1] or "XFD")
    return int(first[2] or 1), left, int(last[2] or _LAST_ROW), right


_NEAR = {first + second: _column(first + second) for first in ("", *ascii_uppercase) for second in ascii_uppercase}
