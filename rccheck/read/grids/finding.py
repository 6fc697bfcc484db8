"""The grids in a file of either sort."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from rccheck.model.files.user_file import File
from rccheck.model.text import Text
from rccheck.read.account import Account
from rccheck.read.grids import books
from rccheck.read.grids.cells import Chunk, Grid, chunk_of, landmarks_of
from rccheck.read.grids.delimited import delimited_grid
from rccheck.read.options import Options, is_chosen

TEXT_ENDINGS = (".csv", ".tsv", ".txt", ".tab")
_CHUNK_ROWS = 100_000
_HIDDEN = Text(
    "these sheets are hidden, and are not read: {names}. --sheet can choose one.",
    "แผ่นงานเหล่านี้ถูกซ่อนไว้ จึงไม่ได้อ่าน: {names} เลือกได้ด้วย --sheet",
)
_NOT_CHOSEN = Text("--sheet leaves out these sheets: {names}.", "--sheet เว้นแผ่นงานเหล่านี้: {names}")
_OTHER_TABLES = Text("these sheets hold a model's other tables: {names}.", "แผ่นงานเหล่านี้เป็นตารางอื่นของแบบจำลอง: {names}")


class Grids:
    """A text file's one grid, or a workbook's sheets, which are read only when asked for."""

    def __init__(self, file: File, is_known: Callable[[str], bool], options: Options) -> None:
        self.file, self._patterns = file, options.sheets
        self._sheets: list[books.Worksheet] = []
        self._text: Grid | None = None
        if file.ending in books.ENDINGS:
            self._sheets, self.digest = books.worksheets(file)
        elif file.ending in TEXT_ENDINGS:
            self._text, self.digest = delimited_grid(file, is_known, options.encoding)
        else:
            endings = ", ".join((".toml", *TEXT_ENDINGS, *books.ENDINGS))
            raise file.error(f"rccheck reads {endings}. Save it as one of those.")

    @property
    def names(self) -> list[str]:
        return [sheet.name for sheet in self._sheets]

    def read(
        self, account: Account, serves: Callable[[Grid], bool], skips: Callable[[str], bool] | None = None
    ) -> Iterator[Grid]:
        """`skips` tells a sheet of no use by its title, which spares reading it.

        --sheet binds a workbook only if it names a sheet that `serves`, since one workbook may hold
        both the schedule and the forces.
        """
        if self._text:
            yield self._text
            return
        named = {s.name: self._grid(s) for s in self._sheets if is_chosen(s.name, self._patterns)}
        if any(map(serves, named.values())):
            account.set_aside("sheet", (n for n in self.names if n not in named), _NOT_CHOSEN)
            yield from named.values()
            return
        shown = [sheet for sheet in self._sheets if not sheet.hidden]
        skipped = [sheet.name for sheet in shown if skips and skips(sheet.title())]
        account.set_aside("sheet", (sheet.name for sheet in self._sheets if sheet.hidden), _HIDDEN)
        account.set_aside("table", skipped, _OTHER_TABLES)
        yield from (named.get(s.name) or self._grid(s) for s in shown if s.name not in skipped)

    def _grid(self, sheet: books.Worksheet) -> Grid:
        shown = sheet.read()
        chunks = partial(_chunks, list(shown.rows), list(shown.rows.values()))
        landmarks = list(landmarks_of(shown.rows.items()))
        filled = _filled_columns(shown.rows.values())
        return Grid(self.file, sheet.name, landmarks, chunks, None, filled, shown.hidden_rows, shown.struck)


def _filled_columns(rows: Iterable[list[Any]]) -> set[int]:
    filled, whole = set[int](), 0  # every column before `whole` is among them
    for row in rows:
        if len(row) > whole:
            filled.update(index for index in range(whole, len(row)) if row[index] != "")
            while whole in filled:
                whole += 1
    return filled


def _chunks(
    numbers: list[int], rows: list[list[Any]], lines: range, width: int, wanted: Sequence[int], _: Sequence[int]
) -> Iterator[Chunk]:
    start, stop = bisect_left(numbers, lines.start), bisect_left(numbers, lines.stop)
    for first in range(start, stop, _CHUNK_ROWS):
        own = slice(first, min(first + _CHUNK_ROWS, stop))
        chunk = chunk_of(rows[own], numbers[own], wanted)
        # Nothing shifts a sheet's cells, so a row is never short. It may run past the headings.
        widths = np.maximum(np.fromiter(map(len, rows[own]), int), width)
        yield chunk._replace(widths=widths) if widths.max() > width else chunk
