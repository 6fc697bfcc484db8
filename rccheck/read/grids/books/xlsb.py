"""An .xlsb workbook. The numbers and layouts of its records are those of [MS-XLSB]."""

from collections.abc import Iterator
from functools import cached_property, partial
from struct import unpack_from
from typing import Any

from rccheck.read.grids.books.archive import Archive
from rccheck.read.grids.books.canvas import Canvas, Tab
from rccheck.read.grids.books.styles import PLAIN, Runs, Style, error_text, excel_style, runs_from
from rccheck.read.grids.books.visible import NO_RESULT

_ROW, _BLANK, _RK, _ERROR, _BOOL, _REAL, _TEXT, _SHARED = range(8)
_FORMULAS = {8: _TEXT, 9: _REAL, 10: _BOOL, 11: _ERROR}
_SHORT = range(12, 19)  # as _BLANK to _SHARED, in the column after the last
_RICH, _STRING, _FONT, _FORMAT, _XF, _MERGE = 62, 19, 43, 44, 47, 176
_END_SHEET, _PROPERTIES, _SHEET, _CALCULATION = 130, 153, 156, 157
_BEGIN_CELL_XFS, _END_CELL_XFS = 617, 618
_BLOCK = 2**16


class Book:
    def __init__(self, archive: Archive, path: str) -> None:
        self._archive, self._path = archive, path
        self._sheets: list[bytes] = []
        self._from_1904 = self._unworked = False
        for kind, data in _records(archive, path):
            if kind == _SHEET:
                self._sheets.append(data)
            elif kind == _PROPERTIES:
                self._from_1904 = bool(data[0] & 1)
            elif kind == _CALCULATION:  # whether it asks to be worked in full as it is opened
                self._unworked = bool(data[24] & 1)
        self._struck_fonts: list[bool] = []
        self._styles = list(self._read_styles())

    def tabs(self) -> list[Tab]:
        relations, found = self._archive.relations(self._path), []
        for data in self._sheets:
            if data[8:12] == b"\xff" * 4:  # a macro module, which has no part
                continue
            key, end = _text(data, 8)
            kind, path = relations[key]
            if kind == "worksheet":
                found.append(Tab(_text(data, end)[0], data[0] != 0, partial(self._draw, path)))
        return found

    def _read_styles(self) -> Iterator[Style]:
        codes, of_cells = {}, False
        for kind, data in _records(self._archive, self._archive.related(self._path, "styles")):
            if kind == _FORMAT:
                codes[unpack_from("<H", data)[0]] = _text(data, 2)[0]
            elif kind == _FONT:
                self._struck_fonts.append(bool(data[2] & 8))
            elif kind in (_BEGIN_CELL_XFS, _END_CELL_XFS):
                of_cells = kind == _BEGIN_CELL_XFS
            elif kind == _XF and of_cells:
                key, font = unpack_from("<HH", data, 2)
                yield excel_style(self._struck_fonts[font], key, codes, self._from_1904)

    @cached_property
    def _strings(self) -> list[str | Runs]:
        records = _records(self._archive, self._archive.related(self._path, "sharedStrings"))
        return [self._rich(data, 0) for kind, data in records if kind == _STRING]

    def _rich(self, data: bytes, at: int) -> str | Runs:
        text, end = _text(data, at + 1)
        if not data[at] & 1:
            return text
        (count,) = unpack_from("<I", data, end)
        starts = (unpack_from("<HH", data, end + 4 + 4 * run) for run in range(count))
        return runs_from(text, [(start, self._struck_fonts[font]) for start, font in starts])

    def _draw(self, path: str, canvas: Canvas) -> None:
        row, column = 0, -1
        for kind, data in _records(self._archive, path):
            if kind == _ROW:
                index, height, flags = unpack_from("<I4xHxB", data)
                row, column = index + 1, -1
                if canvas.title_only and row > 1:
                    return
                if flags & 0x10 or not height:
                    canvas.hidden.add(row)
            elif kind in _SHORT:
                column += 1
                canvas.put(row, column, *self._show(kind - _SHORT.start + _BLANK, data))
            elif kind < _SHORT.start or kind == _RICH:
                (column,) = unpack_from("<I", data)
                canvas.put(row, column, *self._show(kind, data[4:]))
            elif kind == _MERGE:
                top, bottom, left, right = unpack_from("<4I", data)
                canvas.merge(top + 1, left, bottom + 1, right)
            elif kind == _END_SHEET:
                return
        raise ValueError("a sheet that is cut short")

    def _show(self, kind: int, data: bytes) -> tuple[Any, bool]:
        """The data are the style's index in 3 bytes, a byte of flags, and the value."""
        index = int.from_bytes(data[:3], "little")
        style = self._styles[index] if index < len(self._styles) else PLAIN
        unworked = self._unworked and kind in _FORMULAS
        kind = _FORMULAS.get(kind, kind)
        stored: float | str | Runs
        if kind == _REAL:
            (stored,) = unpack_from("<d", data, 4)
        elif kind == _RK:
            stored = _packed_number(data[4:8])
        elif kind == _SHARED:
            stored = self._strings[unpack_from("<I", data, 4)[0]]
        elif kind == _TEXT:
            stored = _text(data, 4)[0]
        elif kind == _RICH:
            stored = self._rich(data, 4)
        elif kind == _BOOL:
            return style.verbatim(NO_RESULT if unworked and not data[4] else str(bool(data[4])))
        else:
            return style.verbatim(error_text(data[4]) if kind == _ERROR else "")
        return style.verbatim(NO_RESULT) if unworked and not stored else style.show(stored)


def _packed_number(data: bytes) -> float:
    """30 bits of an integer or of a double's top. The other two say which, and if in hundredths."""
    (bits,) = unpack_from("<i", data)
    number = bits >> 2 if bits & 2 else unpack_from("<d", bytes([0] * 4 + [bits & 0xFC]) + data[1:])[0]
    return number / 100 if bits & 1 else float(number)


def _text(data: bytes, at: int) -> tuple[str, int]:
    """The text, and the place of what follows it."""
    end = at + 4 + 2 * unpack_from("<I", data, at)[0]
    if end > len(data):
        raise ValueError("text that is cut short")
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


def _records(archive: Archive, path: str | None) -> Iterator[tuple[int, bytes]]:
    if path is None:
        return
    with archive.open(path) as stream:
        held, at = b"", 0
        while True:
            if len(held) - at < 6:  # the longest head of a record
                held, at = held[at:] + stream.read(_BLOCK), 0
                if not held:
                    return
            kind, at = _count(held, at)
            size, at = _count(held, at)
            if at + size > len(held):
                held, at = held[at:] + stream.read(size + _BLOCK), 0
                if size > len(held):
                    raise ValueError("a record that is cut short")
            yield kind, held[at : at + size]
            at += size


def _count(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, lowest first. The eighth says that another follows."""
    if data[at] < 0x80:
        return data[at], at + 1
    total = 0
    for index in range(4):
        total |= (data[at + index] & 0x7F) << 7 * index
        if data[at + index] < 0x80:
            break
    return total, at + index + 1
