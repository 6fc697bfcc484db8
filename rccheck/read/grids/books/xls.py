"""An .xls workbook, read by xlrd."""

import io
from functools import partial
from struct import unpack_from
from threading import Lock
from typing import Any

import olefile
import xlrd

from rccheck.read.grids.books.canvas import Canvas, Tab
from rccheck.read.grids.books.refusals import NO_WORKBOOK, PASSWORD, Refusal
from rccheck.read.grids.books.styles import PLAIN, error_text, excel_style, runs_from
from rccheck.read.grids.books.visible import NO_RESULT

# The numbers of records, from [MS-XLS].
_END, _FILE_PASS, _RECALC_ID = 0x0A, 0x2F, 0x1C1
_FORMULAS = {0x06, 0x206, 0x406}
_CELLS = _FORMULAS | {0xBD, 0xBE, 0xD6, 0xFD, 0x201, 0x203, 0x204, 0x205, 0x27E}


def tabs(content: bytes) -> list[Tab]:
    # xlrd can open the container too, but damage to it can send xlrd round a loop for ever.
    with olefile.OleFileIO(io.BytesIO(content)) as container:
        if container.exists("EncryptedPackage"):  # an .xlsx or .xlsb with a password
            raise Refusal(PASSWORD)
        name = next(filter(container.exists, ("Workbook", "Book")), None)
        if name is None:
            raise Refusal(NO_WORKBOOK)
        if container.get_size(name) > len(content):
            raise ValueError("a stream that is longer than its file")
        stream = container.openstream(name).read()
    return _Book(stream).tabs()


class _Book:
    def __init__(self, stream: bytes) -> None:
        records = _opening_records(stream)
        if _FILE_PASS in records:
            raise Refusal(PASSWORD)
        # A program that works formulas signs the file. Any other stores a zero or a blank for each.
        self._unworked = not any(records.get(_RECALC_ID, b"")[4:])
        self._book = book = xlrd.open_workbook(
            file_contents=stream, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
        self._loading = Lock()
        self._struck_fonts = {i for i, font in enumerate(book.font_list) if font.struck_out}
        codes = {key: each.format_str for key, each in book.format_map.items()}
        self._styles = {
            index: excel_style(xf.font_index in self._struck_fonts, xf.format_key, codes, bool(book.datemode))
            for index, xf in enumerate(book.xf_list)
        }

    def tabs(self) -> list[Tab]:
        return [
            Tab(name, bool(self._load(index, True)[0].visibility), partial(self._draw, index))
            for index, name in enumerate(self._book.sheet_names())
        ]

    def _load(self, index: int, title_only: bool) -> tuple[Any, set[tuple[int, int]]]:
        """The sheet, and the places of its formulas.

        xlrd neither says which cells are formulas nor stops early, so its records are watched.
        """
        book, formulas = self._book, set()

        def watched() -> tuple[int, int, bytes]:
            kind, size, data = type(book).get_record_parts(book)
            if kind in _FORMULAS:
                formulas.add(unpack_from("<HH", data))
            if title_only and kind in _CELLS and any(data[:2]):
                return _END, 0, b""
            return kind, size, data

        with self._loading:
            book.get_record_parts = watched
            try:
                return book.sheet_by_index(index), formulas
            finally:
                del book.get_record_parts
                book.unload_sheet(index)

    def _draw(self, index: int, canvas: Canvas) -> None:
        sheet, formulas = self._load(index, canvas.title_only)
        unworked = formulas if self._unworked else set()
        for row in range(sheet.nrows):
            cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
            for column, (kind, stored) in enumerate(cells):
                if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    continue
                style = self._styles.get(sheet.cell_xf_index(row, column), PLAIN)
                if kind == xlrd.XL_CELL_ERROR:
                    shown = style.verbatim(error_text(stored))
                elif not stored and (row, column) in unworked:
                    shown = style.verbatim(NO_RESULT)
                elif kind == xlrd.XL_CELL_BOOLEAN:
                    shown = style.verbatim(str(bool(stored)))
                elif runs := sheet.rich_text_runlist_map.get((row, column)):
                    starts = [(start, font in self._struck_fonts) for start, font in runs]
                    shown = style.show(runs_from(stored, starts))
                else:
                    shown = style.show(stored)
                canvas.put(row + 1, column, *shown)
        for row, about in sheet.rowinfo_map.items():
            if about.hidden or (about.height_mismatch and not about.height):
                canvas.hidden.add(row + 1)
        for top, below, left, beyond in sheet.merged_cells:
            canvas.merge(top + 1, left, below, beyond - 1)


def _opening_records(stream: bytes) -> dict[int, bytes]:
    """The last of each kind of the records that stand before the sheets."""
    records: dict[int, bytes] = {}
    at = 0
    while _END not in records and _FILE_PASS not in records:
        kind, size = unpack_from("<HH", stream, at)
        records[kind] = stream[at + 4 : at + 4 + size]
        at += 4 + size
    return records
