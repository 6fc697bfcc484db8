"""A table: the members of one kind from one source, as columns in N and mm."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from attrs import Factory, define, frozen

from rccheck.dimensions import FLAG, Dimension
from rccheck.model.columns import Coded, Given, at, factorize, merged, spread, take, where
from rccheck.model.errors import Problem
from rccheck.model.quantity import Input
from rccheck.model.units import scale_of
from rccheck.model.values import bounds, is_blank, read_value
from rccheck.read.grids.body import as_coded
from rccheck.read.grids.cells import cell_text

ZONES = {
    "left": "left",
    "mid": "mid",
    "right": "right",
    "ends": "ends",
    "middle": "mid",
    "end": "ends",
    "ซ้าย": "left",
    "กลาง": "mid",
    "ขวา": "right",
    "ปลาย": "ends",
}


DASHES = ("-", "–", "—")  # how a schedule says that there are no bars, or no torque


class Remark(NamedTuple):
    """An assumption or a warning that reading gave rise to."""

    role: str
    text: str | Coded  # one, or each row's own
    rows: np.ndarray

    def texts(self, rows: np.ndarray) -> Iterable[str]:
        own = rows[self.rows[rows]]
        return self.text[own] if isinstance(self.text, Coded) else [self.text][: len(own)]


@frozen(eq=False)
class _Faults:
    """The rows at fault in one column. Their messages are worked out only when asked for."""

    rows: np.ndarray
    key: str
    cells: Any
    declared: Input | None = None
    unit: str = ""
    message: str | Coded = ""

    def describe(self, row: int) -> tuple[str, Any]:
        cell = None if self.cells is None else at(self.cells, row)
        try:
            if self.declared:
                read_value(self.declared, cell, self.unit)
        except ValueError as error:
            return str(error), cell
        message = self.message[row] if isinstance(self.message, Coded) else self.message
        return message or "This value is out of range.", cell


@define(eq=False)
class Table:
    kind: str
    size: int
    file: str | None = None
    sheet: str | None = None
    lines: np.ndarray | None = None  # each row's number in its file
    ids: Sequence[str] | None = None  # None numbers the rows from 1
    stated_ids: Sequence[str] | None = None  # as written, with no storey before them
    origins: np.ndarray | None = None  # each row's row as written, where one stands for several
    case_parts: list[Coded] = Factory(list)  # together, they name each row's case
    zones: Coded | None = None
    frames: Coded | None = None
    stories: Coded | None = None
    # For each row, its member's index, where some rows are cases of one member.
    member_of: np.ndarray | None = None
    columns: dict[str, Given] = Factory(dict)
    marks: dict[str, Given] = Factory(dict)
    claims: dict[str, tuple[Given, Dimension]] = Factory(dict)
    notes: dict[str, Coded] = Factory(dict)
    remarks: list[Remark] = Factory(list)
    written: dict[str, tuple[Any, str]] = Factory(dict)  # each column's cells and unit
    _faults: list[_Faults] = Factory(list)
    _extremes: dict[tuple[str, str], np.ndarray] = Factory(dict)

    def id_of(self, row: int) -> str:
        return str(row + 1) if self.ids is None else self.ids[row]

    def case_of(self, row: int) -> str:
        return ", ".join(filter(None, (at(part, row) for part in self.case_parts)))

    def origin(self, rows: Any) -> tuple[Table, Any]:
        """The table that the user wrote, and these rows' places in it."""
        return self, rows

    def picked(self, rows: Any) -> dict[str, Given]:
        """The inputs that some of these rows have."""
        picked = ((name, column.rows(rows)) for name, column in (self.columns | self.marks).items())
        return {name: c for name, c in picked if c.present is None or c.present.any()}

    def extreme(self, how: str, name: str, rows: Any) -> np.ndarray | None:
        """For each of these rows, the least or the greatest of an input among its member's rows."""
        if not (column := self.columns.get(name)):
            return None
        if self.member_of is None or len(column.data) == 1:
            return np.nan_to_num(take(column.data, rows))
        if (how, name) not in self._extremes:
            self._extremes[how, name] = extremes(how, column.data, self.member_of)
        return self._extremes[how, name][self.member_of[rows]]

    def problem(self, row: int, message: str, key: str | None = None, cell: Any = None) -> Problem:
        line = None if self.lines is None else int(self.lines[row])
        shown = cell_text(cell) if isinstance(cell, str | Real) else None
        return Problem(message, self.file, self.sheet, line, self.id_of(row), key, shown)

    def problems(self, row: int) -> list[Problem]:
        found = [(faults, *faults.describe(row)) for faults in self._faults if at(faults.rows, row)]
        return [self.problem(row, message, faults.key, cell) for faults, message, cell in found]

    def unreadable(self) -> np.ndarray:
        rows = np.zeros(self.size, bool)
        for faults in self._faults:
            rows |= faults.rows
        return rows

    def refuse(self, rows: Any, key: str, message: str | Coded, cells: Any = None) -> None:
        """Mark rows as invalid. `rows` is a mask, or their indices."""
        mask = np.zeros(self.size, bool)
        mask[rows] = True
        if mask.any():
            self._faults.append(_Faults(mask, key, cells, message=message))

    def add(self, declared: Input, cells: Any, unit: str = "") -> None:
        """Read a column: numbers in `unit`, or cells as written. One cell stands for all."""
        if column := self.read(declared, cells, unit):
            self.columns[declared.name] = column

    def read(self, declared: Input, cells: Any, unit: str, required: bool = False) -> Given | None:
        """None where no row has a value."""
        if not required:
            self.written[declared.name] = cells, unit
        numeric = isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf"
        if numeric and _takes_bare_numbers(declared, unit):
            data, present, bad = _read_numbers(declared, cells, unit)
        else:
            data, present, bad = _read_cells(declared, cells, unit)
        if bad is not None and bad.any():
            self._faults.append(_Faults(bad, declared.name, cells, declared, unit))
        if present is None or present.all():
            return Given(data)
        if required:
            empty = ~present if bad is None else ~present & ~bad
            self.refuse(spread(empty, self.size), declared.name, "This cell is empty.")
        return Given(data, present) if present.any() else None

    def claims_of(self, row: int) -> dict[str, tuple[Any, Dimension]]:
        return {
            name: (at(data, row), dimension)
            for name, ((data, present), dimension) in self.claims.items()
            if present is None or at(present, row)
        }

    def label_rows(self, ids: Sequence[str], cases: Coded | None, zones: Coded | None, frames: Coded | None) -> None:
        self.ids = self.stated_ids = ids
        self.frames = frames
        if zones is not None and any(zones._values):
            words = [ZONES.get(zone.lower(), zone) for zone in zones._values]
            self.zones = zones = merged(Coded(zones._codes, words))
            unknown = where(zones, lambda word: word not in ("", *ZONES.values()))
            self.refuse(unknown, "zone", "Expected left, mid, right or ends.", zones)
        self.case_parts = [part for part in (cases, zones) if part is not None and any(part._values)]


def extremes(how: str, values: np.ndarray, groups: np.ndarray, count: int = 0) -> np.ndarray:
    """The least or the greatest value in each group, and 0 in one that has none."""
    found = np.full(max(count, int(groups.max(initial=0)) + 1), np.inf if how == "least" else -np.inf)
    values = spread(values, len(groups))
    if (blank := np.isnan(values)).any():
        values, groups = values[~blank], groups[~blank]
    (np.minimum if how == "least" else np.maximum).at(found, groups, values)
    return np.where(np.isinf(found), 0.0, found)


def _takes_bare_numbers(declared: Input, unit: str) -> bool:
    if declared.dimension.powers is None or declared.many or declared.whole:
        return False
    try:
        scale_of(unit, declared.dimension)
    except ValueError:
        return False
    return True


def _read_numbers(declared: Input, cells: np.ndarray, unit: str) -> tuple[Any, Any, Any]:
    scale = scale_of(unit, declared.dimension)
    least, most = float(cells.min()), float(cells.max())
    with np.errstate(over="ignore"):
        # Always a copy: a result reads its columns again later, and the caller's may have changed.
        data = np.multiply(cells[:1] if least == most else cells, scale, dtype=float)
    low, high = bounds(declared.range, declared.dimension)
    if least * scale >= low and most * scale <= high:
        return data, None, None
    good = (data >= low) & (data <= high)
    return np.where(good, data, np.nan), good, ~good & ~np.isnan(data)


def _is_nan(cell: Any) -> bool:
    return isinstance(cell, float) and cell != cell


def _read_cells(declared: Input, cells: Any, unit: str) -> tuple[Any, Any, Any]:
    """Each distinct cell is read once."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf":
        cells = as_coded(cells)
    if isinstance(cells, Coded):
        codes, distinct = cells._codes, list(cells._values)
    else:
        codes, distinct = factorize(cells)
        if any(isinstance(cell, Real) and cell in (0, 1) for cell in distinct):
            # As keys, True and 1 are the same, but only one of them is a number.
            listed = cells.tolist() if isinstance(cells, np.ndarray) else cells
            codes, distinct = factorize([str(c) if isinstance(c, bool) else c for c in listed])
    values: list[Any] = [None] * len(distinct)
    bad = np.zeros(len(distinct), bool)
    optional = declared.notation or declared.default is not None
    for index, cell in enumerate(distinct):
        try:
            if not (is_blank(cell) or _is_nan(cell) or (optional and str(cell) in DASHES)):
                values[index] = read_value(declared, cell, unit)
        except ValueError:
            bad[index] = True
    if len(distinct) == 1:
        codes = codes[:1]
    present = np.array([value is not None for value in values])
    if declared.dimension == FLAG:
        data: Any = np.array(values, bool)[codes]
    elif declared.dimension.powers is None or declared.many:
        data = Coded(codes, values)
    else:
        data = np.array(values, float)[codes]
    return data, None if present.all() else present[codes], bad[codes] if bad.any() else None
