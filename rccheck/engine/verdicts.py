"""Demand against capacity, and the worst of a member's checks and parts."""

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from rccheck.engine.calling import NOT_A_NUMBER
from rccheck.engine.doubts import Doubts, doubts_of
from rccheck.engine.expansion import PartSet, part_set
from rccheck.engine.gaps import Gap, first, gap_where, only_where
from rccheck.engine.sheet import Sheet
from rccheck.model.columns import constant, every
from rccheck.model.text import Text
from rccheck.model.thresholds import TOLERANCE

# In rising order of concern, so that the worst of several is their maximum.
NOT_APPLICABLE, PASS, NOT_CHECKED, FAIL, INVALID = (np.uint8(rank) for rank in range(5))
CHECK_VERDICTS = ("not_applicable", "pass", "not_checked", "fail")
MEMBER_VERDICTS = ("incomplete", "pass", "incomplete", "fail", "invalid")

_UNHEEDED = Text(
    "{ruleset} cannot take {name} ({description}) into account. Check this by other means.",
    "{ruleset} ไม่สามารถนำ {name} ({description}) มาคิดได้ โปรดตรวจสอบด้วยวิธีอื่น",
)
_NAN = np.array([np.nan])
# By a check's id, what nothing after it asks of a sheet.
Spent: TypeAlias = dict[str, set[Any]]


class Outcome(NamedTuple):
    """One check on every row. Where it neither passes nor fails, its ratio is 0 or NaN."""

    verdict: np.ndarray
    ratio: np.ndarray = _NAN
    demand: np.ndarray = _NAN
    capacity: np.ndarray = _NAN
    gap: Gap = None  # why not, where it is not checked
    doubt: Gap = None  # the same, in just the rows that were decided as written


def outcome(sheet: Sheet, check_id: str) -> Outcome:
    """The check on the rows themselves, and not on their parts."""
    key = ("outcome", check_id)
    if key not in sheet.memo:
        found = _compared(sheet, check_id)
        gap = first(sheet.outside_limits(check_id), first(_unheeded(sheet, check_id), found.gap))
        if sheet.plan.uncovered:
            gap = np.array([sheet.reasons.number(sheet.plan.uncovered)])
        if gap is not None:
            known = gap == 0
            with np.errstate(invalid="ignore"):
                ratio = found.ratio * known
            verdict = found.verdict * known + NOT_CHECKED * ~known
            found = found._replace(verdict=verdict, ratio=ratio, gap=gap)
        sheet.memo[key] = found
    return sheet.memo[key]


def _compared(sheet: Sheet, check_id: str) -> Outcome:
    step = sheet.plan.givers.get(check_id)
    if step is None:
        return Outcome(np.array([NOT_APPLICABLE]))
    dimension = sheet.plan.checks[check_id].dimension
    ((demand, no_demand), (capacity, no_capacity)), idle = sheet.run(step, [dimension] * 2)
    if idle is not None and every(idle):
        return Outcome(np.array([NOT_APPLICABLE]))
    gap = first(no_demand, no_capacity)
    with np.errstate(all="ignore"):
        ratio = demand / capacity
        if not (capacity.min() > 0 and capacity.max() < np.inf and demand.min() >= 0):
            no_capacity_ratio = np.where(demand > capacity, np.inf, 0.0)
            ratio = np.where(capacity > 0, np.maximum(ratio, 0), no_capacity_ratio)
            unsound = ~(np.isfinite(demand) & np.isfinite(capacity)) & ~(demand > capacity)
            reason = sheet.reasons.number(NOT_A_NUMBER.fill(clause=step.clause.id))
            gap = first(gap, gap_where(unsound if idle is None else unsound & ~idle, reason))
        verdict = (ratio > 1 + TOLERANCE).view(np.uint8) * (FAIL - PASS) + PASS
        if idle is not None:
            verdict, ratio = verdict * ~idle, ratio * ~idle
    return Outcome(verdict, ratio, demand, capacity, gap)


def _unheeded(sheet: Sheet, check_id: str) -> Gap:
    gap, plan = None, sheet.plan
    for declared in plan.unheeded.get(check_id, ()):
        data, lacking = sheet.value(declared.name)
        there = np.array([True]) if lacking is None else lacking != sheet.absence(declared.name)
        neutral = plan.defaults.get(declared.name, 0 if isinstance(data, np.ndarray) else None)
        differs = data != (constant(neutral) if isinstance(data, np.ndarray) else neutral)
        if lacking is not None:
            differs = differs | (lacking != 0)
        reason = _UNHEEDED.fill(ruleset=plan.ruleset.id, name=declared.name, description=declared.description)
        gap = first(gap, gap_where(there & differs, sheet.reasons.number(reason)))
    return gap


def parts_with(sheet: Sheet, check_id: str) -> list[PartSet]:
    plan = sheet.plan
    return [part_set(sheet, name) for name in plan.parts if check_id in plan.part_checks(name)]


def _as_written(sheet: Sheet, check_id: str) -> Outcome:
    """The verdict and ratio of each row together with its parts."""
    own = outcome(sheet, check_id)
    if not sheet.plan.parts:
        return own
    key = ("with parts", check_id)
    if key not in sheet.memo:
        verdict, ratio, gap = own.verdict, own.ratio, own.gap
        for parts in parts_with(sheet, check_id):
            if parts.gap is not None:
                verdict = np.maximum(verdict, NOT_CHECKED * (parts.gap != 0))
                gap = first(gap, parts.gap)
            if parts.sheet is not None:
                inner = worst(parts.sheet, check_id)
                verdict = np.maximum(verdict, parts.greatest(inner.verdict))
                ratio = np.fmax(ratio, parts.greatest(inner.ratio))
                gap = first(gap, None if inner.gap is None else parts.greatest(inner.gap))
        if own.gap is not None:
            # What is outside a limit on the whole member is not decided by its parts either.
            verdict = np.where(own.gap != 0, NOT_CHECKED, verdict)
        sheet.memo[key] = Outcome(verdict, np.where(was_decided(verdict), ratio, 0.0), gap=gap)
    return sheet.memo[key]


def worst(sheet: Sheet, check_id: str) -> Outcome:
    """The verdict that stands: as written, unless that is in doubt."""
    found = _as_written(sheet, check_id)
    if (doubts := doubts_of(sheet)) is None:
        return found
    key = ("worst", check_id)
    if key not in sheet.memo:
        if (doubt := _doubt(sheet, check_id, found.verdict, doubts)) is not None:
            verdict = np.where(doubt != 0, NOT_CHECKED, found.verdict)
            ratio = np.where(doubt != 0, 0.0, found.ratio)
            found = Outcome(verdict, ratio, gap=first(doubt, found.gap), doubt=doubt)
        sheet.memo[key] = found
    return sheet.memo[key]


def _doubt(sheet: Sheet, check_id: str, verdict: np.ndarray, doubts: Doubts) -> Gap:
    gap = only_where(verdict == FAIL, doubts.supposed)
    for held in doubts.held:
        if check_id in held.checks:
            gap = first(gap, only_where(verdict == PASS, held.gap))
    # A reading that fails by itself is named before one that fails only together with others.
    for judge in (_as_written, worst):
        for other in doubts.readings:
            worse = other.mask(sheet.size, judge(other.sheet, check_id).verdict > PASS)
            gap = first(gap, gap_where(worse & (verdict <= PASS), other.reason))
    return gap


def was_decided(verdict: np.ndarray) -> np.ndarray:
    return (verdict == PASS) | (verdict == FAIL)


def overall(sheet: Sheet, check_ids: Iterable[str], spent: Spent | None = None) -> Outcome:
    """Each row's worst verdict and greatest ratio among these checks. Without `spent`, all is remembered."""
    verdict, ratio = np.zeros(sheet.size, np.uint8), np.zeros(sheet.size)
    for check_id in check_ids:
        found = worst(sheet, check_id)
        if len(found.verdict) > 1 or found.verdict[0] != NOT_APPLICABLE:
            np.maximum(verdict, found.verdict, out=verdict)
            np.fmax(ratio, found.ratio, out=ratio)
        if spent is not None:
            del found
            sheet.forget([("outcome", check_id), ("worst", check_id), *spent.get(check_id, ())])
    return Outcome(verdict, ratio)


def strength_ratio(sheet: Sheet, check_ids: Iterable[str]) -> np.ndarray:
    return overall(sheet, [c for c in check_ids if sheet.plan.checks[c].strength]).ratio
