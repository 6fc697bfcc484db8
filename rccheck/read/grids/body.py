"""The rows under a grid's headings, gathered into whole columns."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from rccheck.engine.parallel import ahead, polars_is_safe
from rccheck.model.columns import Coded, codes_of, end_to_end, factorize, merged, values_of
from rccheck.model.limits import CELL_LETTERS
from rccheck.model.values import cell_text
from rccheck.read.grids.decimals import MARKS, Evidence, normalised
from rccheck.read.grids.regions import Region

# Numbers come as floats where all are plain, with NaN for a blank. Ids hardly repeat.
Role = Literal["number", "notation", "text", "id"]
_SAMPLE = 2_000
_PLAIN_NUMBER = re.compile(r"(-?[0-9]{1,18}(\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?)?")
_DITTO_MARKS = ('"', "''", "”", "“", "〃", "″", "„", ",,", '-"-', '- " -')
DITTOS = frozenset(
    (*_DITTO_MARKS, "-do-", "do", "do.", "ditto", "same", "same as above", "as above", "เหมือนข้างบน", "เหมือนกัน")
)
_NOT_PLAIN = '[="\u200b\ufeff\x1c-\x1f]|(?i)^\\s*(' + "|".join(DITTOS).replace(".", "[.]") + ")\\s*$"


class Texts(Sequence[str]):
    """A polars series of text, as a sequence. A million Python strings would be slow to make."""

    def __init__(self, series: Any) -> None:
        self.series = series

    def __len__(self) -> int:
        return len(self.series)

    def __getitem__(self, rows: Any) -> Any:
        if isinstance(rows, int | np.integer):
            return self.series[int(rows)]
        if not polars_is_safe():
            return as_coded(self)[rows]
        return Texts(self.series[rows] if isinstance(rows, slice) else self.series.gather(rows))

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)

    @property
    def all_differ(self) -> bool:
        """And none is blank, or too long for an id."""
        sizes = self.series.str.len_bytes()
        return self.series.n_unique() == len(self) and 0 < sizes.min() <= sizes.max() <= CELL_LETTERS

    def __iter__(self) -> Any:
        return iter(self.series.to_list())


class Body(NamedTuple):
    lines: np.ndarray
    columns: dict[int, Any]
    widths: np.ndarray | None

    def rows(self, rows: np.ndarray) -> Body:
        if len(rows) == len(self.lines):
            return self
        widths = None if self.widths is None else self.widths[rows]
        return Body(self.lines[rows], {i: c[rows] for i, c in self.columns.items()}, widths)


def read_body(region: Region, roles: Mapping[int, Role], decimal: str | None) -> Body:
    """All the rows under a table's headings, but for those headings over again."""
    body = _read(region, roles, MARKS[decimal] if decimal else _decimal_mark(region, roles))
    return body.rows(np.flatnonzero(~np.isin(body.lines, region.repeats))) if region.repeats else body


def _read(region: Region, roles: Mapping[int, Role], mark: str) -> Body:
    width = region.width
    lines, widths, pieces = [], [], {index: list[Any]() for index in roles}
    numeric = [index for index, role in roles.items() if role == "number" and mark == "."]
    for chunk in ahead(region.grid.chunks(region.lines, width, list(roles), numeric)):
        if not len(chunk.lines):
            continue
        lines.append(chunk.lines)
        widths.append(chunk.widths)
        for index, role in roles.items():
            pieces[index].append(_converted(chunk.columns[index], role, mark))
    if not lines:
        return Body(np.empty(0, int), {}, None)
    filled = (np.full(len(n), width) if w is None else w for n, w in zip(lines, widths, strict=True))
    uneven = np.concatenate(list(filled)) if any(w is not None for w in widths) else None
    return Body(np.concatenate(lines), {i: _joined(pieces.pop(i)) for i in roles}, uneven)


def _decimal_mark(region: Region, roles: Mapping[int, Role]) -> str:
    grid = region.grid
    evidence = Evidence(grid.separator)
    wanted = [index for index, role in roles.items() if role in ("number", "notation")]
    for chunk in grid.chunks(region.lines, region.width, wanted, ()):
        for most in (_SAMPLE, None) if len(chunk.lines) > 10 * _SAMPLE else (None,):
            for index in wanted:
                see = evidence.see_numbers if roles[index] == "number" else evidence.see_notation
                column = chunk.columns[index]
                see(values_of(as_coded(column[:most]))[:most])
            if evidence.sure:
                break
        if evidence.sure:
            break
    try:
        return evidence.mark()
    except ValueError as error:
        raise grid.error(str(error)) from None


def as_coded(column: Any) -> Coded:
    if isinstance(column, Coded):
        return column
    if isinstance(column, np.ndarray):
        distinct, codes = np.unique(column, return_inverse=True)
        return Coded(codes, distinct.tolist())
    series = column.series if isinstance(column, Texts) else column
    if not polars_is_safe():
        return Coded(*factorize([cell or "" for cell in series.to_list()]))
    import polars as pl

    series = series.fill_null("")
    words = series.unique(maintain_order=True)
    return Coded(series.cast(pl.Enum(words)).to_physical().to_numpy(), words.to_list())


def _converted(column: Any, role: Role, mark: str) -> Any:
    if isinstance(column, np.ndarray):
        return column
    if not isinstance(column, Coded):
        if role == "id" and not column.str.contains(_NOT_PLAIN).any():
            return Texts(column.fill_null("").str.strip_chars())
        if role == "number" and (numbers := _plain_numbers(column, mark)) is not None:
            return numbers
    column = as_coded(column)
    if role != "number":
        texts = list(map(cell_text, values_of(column)))
        if role == "notation":
            texts = [re.sub(r"(?<=\d),(?=\d)", ".", text) for text in texts]
        return Coded(codes_of(column), texts)
    if all(type(cell) in (float, int) or cell == "" for cell in values_of(column)):
        return np.array([np.nan if c == "" else c for c in values_of(column)], float)[codes_of(column)]
    return Coded(codes_of(column), [normalised(cell, mark) for cell in values_of(column)])


def _plain_numbers(series: Any, mark: str) -> np.ndarray | None:
    import polars as pl

    if mark == ",":
        if series.str.contains(".", literal=True).any():
            return None
        series = series.str.replace(",", ".", literal=True)
    numbers = series.cast(pl.Float64, strict=False)
    if numbers.null_count() != series.null_count() or not numbers.is_finite().all():
        return None
    # What is over the limits for one cell must be refused as it is in a small file.
    if (series.str.len_bytes().max() or 0) > 40:
        return None
    return numbers.to_numpy()


def _as_numbers(piece: Any) -> np.ndarray | None:
    if isinstance(piece, np.ndarray):
        return piece
    if not all(_PLAIN_NUMBER.fullmatch(str(cell)) for cell in values_of(piece)):
        return None
    return np.array([float(cell or "nan") for cell in map(str, values_of(piece))])[codes_of(piece)]


def _joined(pieces: list[Any]) -> Any:
    # The piece with the headings comes as text, which must not make text of a million numbers.
    if any(isinstance(piece, np.ndarray) for piece in pieces):
        numbers = [own for own in map(_as_numbers, pieces) if own is not None]
        if len(numbers) == len(pieces):
            return np.concatenate(numbers)
    cells = (cell for piece in pieces if isinstance(piece, Coded) for cell in values_of(piece))
    if any(isinstance(p, Texts) for p in pieces) and DITTOS.isdisjoint(c.casefold() for c in cells):
        import polars as pl

        own = (p.series if isinstance(p, Texts) else pl.Series(list(p), dtype=pl.String) for p in pieces)
        return Texts(pl.concat(own, rechunk=True))
    return merged(end_to_end(list(map(as_coded, pieces)), list(map(len, pieces))))
