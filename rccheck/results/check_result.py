"""One check's result on one row, or the worst among its parts."""

from typing import Any, NamedTuple

import numpy as np
from attrs import astuple, evolve, field, frozen

from rccheck.engine import verdicts
from rccheck.engine.expansion import PartSet, case_name
from rccheck.engine.sheet import Sheet
from rccheck.engine.verdicts import CHECK_VERDICTS
from rccheck.model.columns import at, spread
from rccheck.model.quantity import Check
from rccheck.model.unit_systems import base_unit


class Place(NamedTuple):
    """A row of a sheet: one member or part, in one load case."""

    sheet: Sheet
    row: int


@frozen
class CheckResult:
    """One check on one member. Demand and capacity are in N and mm."""

    id: str
    verdict: str
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None  # infinite where there is no capacity
    clause: str | None
    cite: str | None
    reason: str | None
    where: str | None  # the case or part that it arose in
    _check: Check = field(repr=False, eq=False)
    _place: Place = field(repr=False, eq=False)

    def __reduce__(self) -> tuple[Any, ...]:
        """Its working stays behind, with the sheet."""
        return CheckResult, (*astuple(self, recurse=False)[:-1], None)

    @property
    def description(self) -> str:
        return self._check.description


def declared_check(check: CheckResult) -> Check:
    return check._check


def check_place(check: CheckResult) -> Place:
    return check._place


def concern(check: CheckResult) -> tuple[int, float]:
    return CHECK_VERDICTS.index(check.verdict), check.ratio or 0


def within(name: str | None, check: CheckResult) -> CheckResult:
    return evolve(check, where=", ".join(filter(None, (name, check.where))) or None)


def _own_result(place: Place, check_id: str) -> CheckResult:
    sheet, row = place
    check, step = sheet.plan.checks[check_id], sheet.plan.givers.get(check_id)
    found = verdicts.outcome(sheet, check_id)
    verdict = CHECK_VERDICTS[at(found.verdict, row)]
    demand = capacity = ratio = reason = None
    if verdict in ("pass", "fail"):
        demand, capacity, ratio = (at(c, row) for c in (found.demand, found.capacity, found.ratio))
        reason = (step and verdict == "fail" and step.clause.text) or None
    elif verdict == "not_checked":
        reason = sheet.reasons[at(found.gap, row)]
    clause, cite = (step.clause.id, step.cite) if step else (None, None)
    unit = base_unit(check.dimension)
    return CheckResult(check_id, verdict, demand, capacity, unit, ratio, clause, cite, reason, None, check, place)


def worst_result(place: Place, check_id: str) -> CheckResult:
    found, doubt = result_as_written(place, check_id), verdicts.worst(place.sheet, check_id).doubt
    if doubt is not None and (number := at(doubt, place.row)):
        return _unchecked(found, place.sheet.reasons[number])
    return found


def _unchecked(check: CheckResult, reason: str) -> CheckResult:
    return evolve(check, verdict="not_checked", demand=None, capacity=None, ratio=None, reason=reason)


def result_as_written(place: Place, check_id: str) -> CheckResult:
    own = _own_result(place, check_id)
    if own.verdict == "not_checked" or not place.sheet.plan.parts:
        return own
    sets = verdicts.parts_with(place.sheet, check_id)
    found = [result for parts in sets if (result := _worst_of_parts(parts, place, own))]
    # On a tie a part is named, since that says where the check governs.
    own_first = own.clause and own.ratio is None
    return max([own, *found] if own_first else [*found, own], key=concern)


def _worst_of_parts(parts: PartSet, place: Place, own: CheckResult) -> CheckResult | None:
    if parts.gap is not None and (number := at(parts.gap, place.row)):
        lost = _unchecked(own, place.sheet.reasons[number])
        return evolve(lost, clause=parts.step.clause.id, cite=parts.step.cite)
    rows = parts.rows_of(place.row)
    if parts.sheet is None or rows.start == rows.stop:
        return None
    found = verdicts.worst(parts.sheet, own.id)
    verdict, ratio = (spread(column, parts.sheet.size)[rows] for column in found[:2])
    row = rows.start + int(np.where(verdict == verdict.max(), np.fmax(ratio, 0), -1).argmax())
    part = parts.part_of_row[row]
    several = np.count_nonzero(parts.part_of_row[max(row - 1, 0) : row + 2] == part) > 1
    result = worst_result(Place(parts.sheet, row), own.id)
    return within(parts.names[part], within(case_name(parts.sheet, row) if several else None, result))
