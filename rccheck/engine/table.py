"""A table: the members of one kind from one source, as columns in N and mm."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from attrs import Factory, define, frozen

from rccheck.dimensions import Dimension
from rccheck.model.columns import Coded, Given, at, spread, take
from rccheck.model.errors import Problem
from rccheck.model.quantity import Input
from rccheck.model.values import cell_text, read_value


class Remark(NamedTuple):
    """An assumption or a warning that reading gave rise to."""

    role: str
    text: str | Coded  # one, or each row's own
    rows: np.ndarray

    def texts(self, rows: np.ndarray) -> Iterable[str]:
        own = rows[self.rows[rows]]
        return self.text[own] if isinstance(self.text, Coded) else [self.text][: len(own)]


@frozen(eq=False)
class Faults:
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
    faults: list[Faults] = Factory(list)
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
            own = take(column.data, rows).view()
            own.flags.writeable = False
            return own if np.isfinite(own).all() else np.nan_to_num(own)
        if (how, name) not in self._extremes:
            self._extremes[how, name] = extremes(how, column.data, self.member_of)
        return self._extremes[how, name][self.member_of[rows]]

    def problem(self, row: int, message: str, key: str | None = None, cell: Any = None) -> Problem:
        line = None if self.lines is None else int(self.lines[row])
        shown = cell_text(cell) if isinstance(cell, str | Real) else None
        return Problem(message, self.file, self.sheet, line, self.id_of(row), key, shown)

    def problems(self, row: int) -> list[Problem]:
        found = [(faults, *faults.describe(row)) for faults in self.faults if at(faults.rows, row)]
        return [self.problem(row, message, faults.key, cell) for faults, message, cell in found]

    def unreadable(self) -> np.ndarray:
        rows = np.zeros(self.size, bool)
        for faults in self.faults:
            rows |= faults.rows
        return rows

    def refuse(self, rows: Any, key: str, message: str | Coded, cells: Any = None) -> None:
        """Mark rows as invalid. `rows` is a mask, or their indices."""
        mask = np.zeros(self.size, bool)
        mask[rows] = True
        if mask.any():
            self.faults.append(Faults(mask, key, cells, message=message))

    def claims_of(self, row: int) -> dict[str, tuple[Any, Dimension]]:
        return {
            name: (at(data, row), dimension)
            for name, ((data, present), dimension) in self.claims.items()
            if present is None or at(present, row)
        }


def extremes(how: str, values: np.ndarray, groups: np.ndarray, count: int = 0) -> np.ndarray:
    """The least or the greatest value in each group, and 0 in one that has none."""
    found = np.full(max(count, int(groups.max(initial=0)) + 1), np.inf if how == "least" else -np.inf)
    values = spread(values, len(groups))
    if (blank := np.isnan(values)).any():
        values, groups = values[~blank], groups[~blank]
    (np.minimum if how == "least" else np.maximum).at(found, groups, values)
    return np.where(np.isinf(found), 0.0, found)
