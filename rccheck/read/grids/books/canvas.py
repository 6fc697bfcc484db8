"""A sheet's rows as a reader finds them, then with its merged ranges filled in."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rccheck.model import limits
from rccheck.read.grids.books.refusals import Refusal
from rccheck.read.grids.books.visible import Shown

LONG_MERGE = 256  # a whole row of an .xls. A merge this long stops at the cells in use.
_ROW_COST = 16  # a row takes the memory of this many cells, however short it is


class Canvas:
    """Rows count from 1, and columns from 0. With `title_only`, a reader may stop after A1."""

    def __init__(self, title_only: bool = False) -> None:
        self.title_only = title_only
        self.rows: dict[int, list[Any]] = {}
        self.hidden: set[int] = set()
        self._struck: set[tuple[int, int]] = set()
        self._merges: list[tuple[int, int, int, int]] = []
        self._room = limits.SHEET_CELLS

    def put(self, row: int, column: int, value: Any, struck: bool = False) -> None:
        if row < 1 or column < 0:
            raise ValueError("a cell outside the sheet")
        column = min(column, limits.COLUMNS)
        if struck:
            self.spend(_ROW_COST)
            self._struck.add((row, column))
        if value == "":
            return
        cells = self.rows.get(row) or self.new_row(row)
        if column >= len(cells):
            self.spend(column + 1 - len(cells))
            cells += [""] * (column - len(cells))
            cells.append(value)
        elif column < limits.COLUMNS:
            cells[column] = value

    def new_row(self, row: int) -> list[Any]:
        self.spend(_ROW_COST)
        return self.rows.setdefault(row, [])

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        self.spend(_ROW_COST)
        (top, bottom), (left, right) = sorted((top, bottom)), sorted((left, right))
        if left < limits.COLUMNS:
            self._merges.append((top, left, bottom, min(right, limits.COLUMNS - 1)))

    def spend(self, cells: int) -> None:
        self.expect(cells)
        self._room -= cells

    def expect(self, cells: int) -> None:
        """Refuse at once if there is no room for so many more."""
        if cells > self._room:
            raise Refusal(
                f"Its values spread over more than {limits.SHEET_CELLS:,} cells, "
                "which is the limit. Clear the stray ones, or use CSV."
            )

    def shown(self) -> Shown:
        if self._merges:
            self._fill_merges()
        for cells in self.rows.values():
            while cells and cells[-1] == "":
                cells.pop()
        rows = {row: self.rows[row] for row in sorted(self.rows) if self.rows[row]}
        return Shown(rows, self.hidden & rows.keys(), sorted(self._struck))

    def _fill_merges(self) -> None:
        used = sorted(row for row, cells in self.rows.items() if cells)
        width = max(map(_width, self.rows.values()), default=0)
        for top, left, bottom, right in self._merges:
            rows: Sequence[int] = range(top, bottom + 1)
            if bottom - top + 1 >= LONG_MERGE:
                rows = used[bisect_left(used, top) : bisect_right(used, bottom)]
            if right - left + 1 >= LONG_MERGE:
                right = max(left, min(right, width - 1))
            self._fill(top, rows, range(left, right + 1))

    def _fill(self, top: int, rows: Sequence[int], columns: range) -> None:
        first = self.rows.get(top, [])
        value = first[columns.start] if columns.start < len(first) else ""
        struck = (top, columns.start) in self._struck
        self.spend(len(rows) * len(columns))
        for row in rows:
            cells = self.rows.get(row, [])
            for column in columns:
                if column < len(cells):
                    cells[column] = ""
                self._struck.discard((row, column))
                self.put(row, column, value, struck)


def _width(cells: list[Any]) -> int:
    """Without the column in which the cells beyond the limit are put."""
    width = min(len(cells), limits.COLUMNS)
    while width and cells[width - 1] == "":
        width -= 1
    return width


class Tab(NamedTuple):
    name: str
    hidden: bool
    draw: Callable[[Canvas], None]
