"""What keeps a check that passes as written from passing: doubts, and other readings."""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

import numpy as np

from rccheck.engine import marks
from rccheck.engine.flags import both
from rccheck.engine.gaps import Gap, Value, first, gap_where, holds, only_where
from rccheck.engine.sheet import Sheet
from rccheck.model.columns import Given, some, spread, take
from rccheck.model.quantity import is_among
from rccheck.model.text import Text
from rccheck.rules.plan import Step

_FAILS_OTHERWISE = Text(
    "{doubt} This passes only as written. {settle}", "{doubt} รายการนี้ผ่านเฉพาะเมื่ออ่านตามที่เขียน {settle}"
)


class Doubt(NamedTuple):
    checks: frozenset[str]
    gap: np.ndarray


class OtherReading(NamedTuple):
    """Some rows of a sheet, with the inputs that one clause would give them."""

    step: Step
    rows: np.ndarray
    sheet: Sheet
    reason: np.uint32

    def mask(self, size: int, flags: np.ndarray | bool = True) -> np.ndarray:
        whole = np.zeros(size, bool)
        whole[self.rows] = flags
        return whole


class Doubts(NamedTuple):
    held: list[Doubt]
    readings: list[OtherReading]
    supposed: Gap


def doubts_of(sheet: Sheet) -> Doubts | None:
    """None where no row has any, which is usual."""
    if "doubts" not in sheet.memo:
        found = Doubts(list(_held(sheet)), [], sheet.marked(marks.SUPPOSED))
        for step in sheet.plan.with_role("reading"):
            if step not in sheet.readings:
                _read_otherwise(sheet, step, found)
        sheet.memo["doubts"] = found if any(found[:2]) or found.supposed is not None else None
    return sheet.memo["doubts"]


def _held(sheet: Sheet) -> Iterator[Doubt]:
    checks = sheet.plan.checks
    if (gap := sheet.marked(marks.HELD)) is not None:
        yield Doubt(frozenset(c for c in checks if checks[c].strength), gap)
    for step in sheet.plan.with_role("doubt"):
        flag = sheet.flag(step)
        gap = first(gap_where(holds(flag), sheet.reasons.number(step.clause.text)), _lost(sheet, flag))
        if gap is not None:
            yield Doubt(frozenset(c for c in checks if is_among(c, step.clause.targets)), gap)


def _lost(sheet: Sheet, value: Value) -> Gap:
    """An input that is left out raises no doubt. A clause that gave no answer does."""
    if value.gap is None:
        return None
    return only_where(~sheet.reasons.are_absences(value.gap), value.gap)


def _read_otherwise(sheet: Sheet, step: Step, found: Doubts) -> None:
    names, stated = step.clause.targets, np.array([True])
    if step.clause.if_given:
        stated = reduce(np.logical_or, map(sheet.stated, names))
    if not some(stated):
        return
    applies = sheet.applies(step)
    lost, active = only_where(stated, _lost(sheet, applies)), both(holds(applies), stated)
    if some(active):
        values = sheet.run(step, [sheet.plan.inputs[name].dimension for name in names])[0]
        for value in values:
            lost = first(lost, only_where(active, value.gap))
        if len(rows := np.flatnonzero(spread(holds(Value(active, lost)), sheet.size))):
            other = sheet.of_rows(rows)
            other.given |= {n: Given(take(v.data, rows)) for n, v in zip(names, values, strict=True)}
            other.readings = sheet.readings | {step}
            reason = _FAILS_OTHERWISE.fill(doubt=step.clause.text, settle=step.clause.settle)
            found.readings.append(OtherReading(step, rows, other, sheet.reasons.number(reason)))
    if lost is not None:
        found.held.append(Doubt(frozenset(sheet.plan.checks), lost))
