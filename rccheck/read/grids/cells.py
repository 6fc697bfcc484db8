"""A grid of cells, from a text file or a sheet, read in chunks of rows."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from attrs import frozen

from rccheck.model import limits
from rccheck.model.columns import Coded, factorize
from rccheck.model.errors import DesignError
from rccheck.model.files.user_file import File
from rccheck.model.values import cell_text

HEAD_ROWS = 60
_NUMERIC = re.compile(r"\s*[-+−(.]{0,2}\d")


class Row(NamedTuple):
    line: int  # its number in the file
    cells: list[str]


class Chunk(NamedTuple):
    """Each column is `Coded` cells as they stand, or in a large file floats or a polars series."""

    lines: np.ndarray
    columns: dict[int, Any]
    widths: np.ndarray | None = None  # each row's count of cells, where some row's is wrong


@frozen(eq=False)
class Grid:
    file: File
    sheet: str | None
    # Where headings may be: the first rows, each later one with no number, and the one after that.
    landmarks: list[Row]
    # The rows that are not empty, from a range of lines, the table's width, the columns wanted,
    # and those of them that may come as floats.
    chunks: Callable[[range, int, Sequence[int], Sequence[int]], Iterator[Chunk]]
    separator: str | None = None
    filled: Collection[int] | None = None  # the columns of a sheet that have anything in them
    hidden_rows: Collection[int] = ()
    struck: Sequence[tuple[int, int]] = ()  # the line and column of each cell with text struck out

    def error(self, message: str, row: int | None = None) -> DesignError:
        return self.file.error(message, row, self.sheet)


def is_numeric(cell: Any) -> bool:
    """It is a number, or starts as one."""
    if isinstance(cell, str):
        return bool(_NUMERIC.match(cell))
    return isinstance(cell, int | float) and cell == cell


def landmarks_of(rows: Iterable[tuple[int, Sequence[Any]]], head: int = HEAD_ROWS) -> Iterator[Row]:
    wordy = False
    for count, (line, cells) in enumerate(rows):
        follows, wordy = wordy, not any(map(is_numeric, cells))
        if count < head or wordy or follows:
            yield Row(line, list(map(cell_text, cells[: limits.COLUMNS + 1])))


def chunk_of(rows: Sequence[Sequence[Any]], lines: Sequence[int], wanted: Sequence[int]) -> Chunk:
    columns = {index: Coded(*factorize([row[index] if index < len(row) else "" for row in rows])) for index in wanted}
    return Chunk(np.array(lines, np.int32), columns)


def row_text(cells: Iterable[Any]) -> str:
    return " ".join(" ".join(dict.fromkeys(map(cell_text, cells))).split())


def column_letters(index: int) -> str:
    """As a spreadsheet names it. The first is 0."""
    rest, letter = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + letter)
