"""What a result says beside its checks: assumptions, warnings, and why a member is impossible."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rccheck.engine.doubts import doubts_of
from rccheck.engine.expansion import part_sets
from rccheck.engine.gaps import holds
from rccheck.engine.sheet import Sheet
from rccheck.model.columns import some
from rccheck.model.text import Text

_DEFAULT = Text("{name} is not given, and is taken as {default}.", "ไม่ได้ระบุ {name} จึงใช้ค่า {default}")
_UNUSED = Text("{name} is not used by {ruleset}.", "{ruleset} ไม่ได้ใช้ค่า {name}")
_EITHER_WAY = Text("{doubt} It passes on both readings.", "{doubt} ผ่านทั้งสองแบบ")


class Note(NamedTuple):
    text: str
    rows: np.ndarray
    key: str | None = None  # the input at fault
    passing: str | None = None  # its text for a member that passes, if that differs


def notes(sheet: Sheet, role: str) -> list[Note]:
    """The assumptions, warnings or refusals that some row has, itself or in a part."""
    key = ("notes", role)
    if key not in sheet.memo:
        found = [note for source in _SOURCES.get(role, ()) for note in source(sheet)]
        for step in sheet.plan.with_role(role):
            at_fault = step.clause.targets[0] if role == "refusal" else None
            found.append(Note(step.clause.text, holds(sheet.flag(step)), at_fault))
        for parts in part_sets(sheet):
            for note in notes(parts.sheet, role) if parts.sheet else ():
                found.append(note._replace(rows=parts.greatest(note.rows)))
        sheet.memo[key] = [note for note in found if some(note.rows)]
    return sheet.memo[key]


def refused(sheet: Sheet) -> np.ndarray:
    rows = np.zeros(sheet.size, bool)
    for note in notes(sheet, "refusal"):
        rows |= note.rows
    return rows


def _defaults(sheet: Sheet) -> Iterator[Note]:
    plan = sheet.plan
    for name, declared in plan.inputs.items():
        if plan.uncovered or not (name in plan.used or (declared.bears_on and declared.assumed)):
            continue
        if name in plan.defaults:
            sheet.value(name)
            rows = sheet.defaulted.get(name, np.array([False])) & ~sheet.stated(name)
        elif declared.assumed:
            rows = ~sheet.stated(name)
        else:
            continue
        default = declared.default
        default = str(default).lower() if isinstance(default, bool) else default
        text = declared.assumed or _DEFAULT.fill(name=plan.twins.get(name, name), default=default)
        yield Note(text, rows & sheet.stated(declared.beside) if declared.beside else rows)


def _unused(sheet: Sheet) -> Iterator[Note]:
    plan = sheet.plan
    for name in sheet.given:
        declared = plan.inputs.get(name)
        if declared and not (plan.uncovered or name in plan.used or declared.bears_on or declared.rewords):
            yield Note(_UNUSED.fill(name=name, ruleset=plan.ruleset.id), sheet.stated(name))


def _other_readings(sheet: Sheet) -> Iterator[Note]:
    doubts = doubts_of(sheet)
    for other in doubts.readings if doubts else ():
        text = other.step.clause.text
        yield Note(text, other.mask(sheet.size), passing=_EITHER_WAY.fill(doubt=text))


_SOURCES = {"assumption": [_defaults], "warning": [_unused, _other_readings]}
