"""A table with a row for each station of each combination."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from attrs import Factory, define, evolve, field

from rccheck.engine import marks
from rccheck.engine.table import Table
from rccheck.model.columns import Coded, Given, choose, take, where
from rccheck.model.errors import Problem
from rccheck.read.analysis.forces import Forces

_ABSENT = Given(np.array([np.nan]), np.array([False]))
_SURE = Coded(np.zeros(1, np.int32), [None])


@define(eq=False)
class Joined(Table):
    """Its sections and its forces stay as they were read, and are picked a block at a time."""

    sections: Table = field(kw_only=True)
    forces: Forces = field(kw_only=True)
    section_row: np.ndarray = field(kw_only=True)
    force_row: np.ndarray = field(kw_only=True)  # in `forces`, and in `columns`
    has_forces: np.ndarray | None = None  # None where every row has
    actions: Sequence[str] = ()  # the inputs that forces stand in for
    held: Coded | None = None  # for each section, why its member may lack some forces
    _of_frames: dict[tuple[str, str], np.ndarray] = Factory(dict)

    def id_of(self, row: int) -> str:
        return self.sections.id_of(int(self.section_row[row]))

    def origin(self, rows: Any) -> tuple[Table, Any]:
        return self.sections, self.section_row[rows]

    def _own(self, rows: Any) -> np.ndarray:
        """The rows that have the member's own actions, and none from the table of forces."""
        return np.array([False]) if self.has_forces is None else ~self.has_forces[rows]

    def picked(self, rows: Any) -> dict[str, Given]:
        sections, force_rows = (each[rows].astype(np.intp) for each in (self.section_row, self.force_row))
        given, own = self.sections.picked(sections), self._own(rows)
        for name in self.actions:
            stated, forced = given.pop(name, None), self.columns.get(name)
            forced = forced and forced.rows(force_rows)
            if not own.any():
                given |= {name: forced} if forced else {}
            elif stated or forced:
                either = [column or _ABSENT for column in (stated, forced)]
                flags = (True if each.present is None else each.present for each in either)
                data = np.where(own, *(each.data for each in either))
                given[name] = Given(data, np.where(own, *flags)).rows(slice(None))
        supposed = take(self.forces.rows.supposed, force_rows)
        stated_so = given.pop(marks.SUPPOSED, Given(_SURE)).data
        reasons = {marks.SUPPOSED: choose(own, stated_so, supposed) if own.any() else supposed}
        reasons |= {} if self.held is None else {marks.HELD: self.held[sections]}
        given |= {key: Given(texts, where(texts, bool)) for key, texts in reasons.items()}
        given[marks.FROM_FORCES] = Given(~own, ~own)
        return {name: c for name, c in given.items() if c.present is None or c.present.any()}

    def extreme(self, how: str, name: str, rows: Any) -> np.ndarray | None:
        """Each frame has its own, since one of a member's may have its axes turned."""
        stated = self.sections.extreme(how, name, self.section_row[rows])
        if name not in self.actions:
            return stated
        if (column := self.columns.get(name)) and (how, name) not in self._of_frames:
            self._of_frames[how, name] = self.forces.by_frame(how, column.data)
        frames = self.forces.rows.frame[self.force_row[rows]]
        forced = self._of_frames[how, name][frames] if column else None
        if stated is None and forced is None:
            return None
        return np.where(self._own(rows), *(0.0 if each is None else each for each in (stated, forced)))

    def problem(self, row: int, message: str, key: str | None = None, cell: Any = None) -> Problem:
        return self.sections.problem(int(self.section_row[row]), message, key, cell)

    def problems(self, row: int) -> list[Problem]:
        found = self.sections.problems(int(self.section_row[row])) + super().problems(row)
        if self.has_forces is None or self.has_forces[row]:
            own = self.forces.problems(int(self.force_row[row]))
            found += [evolve(problem, member=self.id_of(row)) for problem in own]
        return found

    def unreadable(self) -> np.ndarray:
        rows = self.sections.unreadable()[self.section_row] | super().unreadable()
        return rows | (self.forces.unreadable[self.force_row] & ~self._own(slice(None)))
