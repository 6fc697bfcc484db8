"""The clauses that one value was worked through, by the branches that its member took."""

from __future__ import annotations

from collections.abc import Iterator

from rccheck import Clause
from rccheck.engine.expansion import part_set, part_sets
from rccheck.engine.sheet import Sheet
from rccheck.results.check_result import Place
from rccheck.results.trace.working import Workings, source_of
from rccheck.rules.plan import Step


class WorkedPath:
    """Gathers the clauses behind the values of one member and of its parts."""

    def __init__(self, member: Sheet) -> None:
        self.clauses: dict[Clause, None] = {}
        self._member = member
        self._seen: set[tuple[Place, str]] = set()

    def add(self, place: Place, name: str) -> None:
        """A quantity or a check, in the member or in a part."""
        for owner, step in _makers(self._member, place):
            self._add_parts(owner, step)
        self._add_value(place, name)

    def _is_new(self, place: Place, name: str) -> bool:
        new = (place, name) not in self._seen
        self._seen.add((place, name))
        return new

    def _add_value(self, place: Place, name: str) -> None:
        if self._is_new(place, name) and (working := Workings(place).of(name)):
            self._add_step(place, working.step, working.needs)

    def _add_parts(self, place: Place, step: Step) -> None:
        if self._is_new(place, step.clause.id):
            sources = (source_of(place, read) for read in step.reads)
            self._add_step(place, step, [each.name for each in sources if each and each.name])

    def _add_step(self, place: Place, step: Step, needs: list[str]) -> None:
        self.clauses[step.clause] = None
        for name in needs:
            self._add_value(place, name)
        # A trace does not name what these two sorts of argument read.
        for read in step.reads:
            if read.how == "what_if":
                self._add_value(Place(place.sheet.supposing(read.changes), place.row), read.name)
            elif read.how == "of_parts":
                parts = part_set(place.sheet, read.parts)
                rows = parts.rows_of(place.row)
                for row in range(rows.start, rows.stop):
                    assert parts.sheet
                    self._add_parts(place, parts.step)
                    self._add_value(Place(parts.sheet, row), read.name)


def _makers(sheet: Sheet, part: Place) -> Iterator[tuple[Place, Step]]:
    """Each clause that made a part, or its owner, with the row that it made it of."""
    for parts in part_sets(sheet) if sheet is not part.sheet else ():
        inner = list(_makers(parts.sheet, part)) if parts.sheet else []
        if inner or parts.sheet is part.sheet:
            row = inner[0][0].row if inner else part.row
            yield Place(sheet, int(parts.starts.searchsorted(row, "right")) - 1), parts.step
            yield from inner
