"""Tries one clause's functions on real columns, for faults that the engine cannot see."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from rccheck.dimensions import Dimension
from rccheck.engine.gaps import Value, holds
from rccheck.engine.sheet import Sheet
from rccheck.model.columns import Coded, spread
from rccheck.model.powers import COMPARISONS
from rccheck.model.term import Term, as_term
from rccheck.results.trace.working import traced
from rccheck.rules.plan import Step


def probe(sheet: Sheet, step: Step) -> list[str] | None:
    """The faults, or None where no row has all that the clause reads."""
    applies = sheet.applies(step)
    faults: list[str] = []
    if step.clause.role == "cases":
        return faults if sheet.origin is not None else None
    if applies.gap is not None and sheet.arguments(step.formulas["when"])[1] is None:
        return [f"could not decide where it applies: {sheet.reasons[applies.gap.max()]}"]
    gap = sheet.arguments(step.formulas["body"])[1]
    rows = np.flatnonzero(spread(holds(Value(holds(applies), gap)), sheet.size))[:4]
    if not len(rows):
        return None
    solver = step.clause.method or step.clause.role == "parts"
    for part in step.formulas:
        if part != "satisfies" and not (part == "body" and step.clause.role == "parts"):
            faults += _side_effects(sheet, step, part, rows, vary=not solver)
        if part != "body" or not solver:
            faults += _trace_faults(sheet, step, part, int(rows[0]))
    return faults


def _results(returned: Any) -> list[Any]:
    return list(returned) if isinstance(returned, tuple) else [returned]


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_same, one, other))
    try:
        return bool(np.allclose(one, other, rtol=1e-9, atol=0, equal_nan=True))
    except TypeError:  # words, or objects that cannot be compared
        return not isinstance(one, str) or one == other
    except ValueError:
        return False


def _row_of(result: Any, row: int) -> Any:
    if not isinstance(result, Coded | list | np.ndarray) or getattr(result, "ndim", 1) == 0:
        return result
    return result[row if len(result) > 1 else 0]


def _side_effects(sheet: Sheet, step: Step, part: str, rows: np.ndarray, vary: bool) -> Iterator[str]:
    formula = step.formulas[part]
    rows = np.tile(rows, 3)
    columns = [spread(column, sheet.size)[rows] for column in sheet.arguments(formula)[0]]
    # Rows must differ for one to show in another. A solver's may only be valid as they stand.
    noise = np.random.default_rng(0).uniform(0.8, 1.25, (len(columns), len(rows))) ** vary
    numeric = [isinstance(column, np.ndarray) and column.dtype == float for column in columns]
    columns = [c * n if number else c for c, n, number in zip(columns, noise, numeric, strict=True)]

    def call(picked: slice) -> tuple[list[Any], list[Any]]:
        own = [c[picked].copy() if isinstance(c, np.ndarray) else c[picked] for c in columns]
        with np.errstate(all="ignore"):
            return _results(formula.function(*own, **step.keywords(formula))), own

    try:
        together, after = call(slice(None))
        alone = [call(slice(row, row + 1))[0] for row in range(len(rows))]
    except Exception as error:
        yield f"raised {type(error).__name__} on a column of members: {error}"
        return
    for read, was, now in zip(formula.reads, columns, after, strict=True):
        if isinstance(was, np.ndarray) and not _same(was, now):
            yield f"changes its input {read.name}. Write x = x * 2, and not x *= 2."
    pairs = (
        (_row_of(whole, row), _row_of(single, 0))
        for row, results in enumerate(alone)
        for whole, single in zip(together, results, strict=True)
    )
    if not all(_same(*pair) for pair in pairs):
        yield "depends on other rows. Use np.maximum(a, b), and not max() or sum() of a column."


def _trace_faults(sheet: Sheet, step: Step, part: str, row: int) -> Iterator[str]:
    try:
        returned = traced(sheet, step, part, row)[0]
    except Exception as error:
        yield f"cannot be traced: {error}. Keep to numpy's elementwise calls, or give a method."
        return
    if part == "satisfies":
        sides = [e[-2:] for e in (returned if isinstance(returned, list) else [returned])]
        terms = [Term.recorded("equal", np.equal, *pair) for pair in sides]
    else:
        terms = list(map(as_term, _results(returned)))
    seen: set[Term] = set()
    for mixed in dict.fromkeys(found for term in terms for found in _mixed(term, seen)):
        yield f"is dimensionally wrong: its {mixed} mixes units. Make each constant a parameter."
    for term, (name, dimension) in zip(terms, _declared(sheet, step, part), strict=False):
        got, wanted = term.powers, dimension.powers
        if got and wanted and not term.fits_any and not np.allclose(got, wanted):
            yield f"is dimensionally wrong: {name} does not come out as a {dimension.name}."


def _declared(sheet: Sheet, step: Step, part: str) -> list[tuple[str, Dimension]]:
    clause, plan = step.clause, sheet.plan
    if part != "body":
        return []
    if clause.role == "reading":
        return [(name, plan.quantities[name].dimension) for name in clause.targets]
    if clause.check:
        return [(side, plan.checks[clause.check.id].dimension) for side in ("demand", "capacity")]
    return [(quantity.name, plan.quantities[quantity.name].dimension) for quantity in clause.gives]


def _mixed(term: Term, seen: set[Term]) -> Iterator[str]:
    """The operations whose operands each have a dimension, but not ones that go together."""
    if term in seen:
        return
    seen.add(term)
    for operand in term.operands:
        yield from _mixed(operand, seen)
    operands = [o for o in term.operands[term.operation == "where" :] if not o.fits_any]
    if term.operation in ("property", "lookup") or any(o.powers is None for o in operands):
        return
    if term.operation in COMPARISONS:
        if len({operand.powers for operand in operands}) > 1:
            yield "comparison"
    elif operands and term.powers is None and np.asarray(term.value).dtype.kind == "f":
        yield f"np.{term.operation}"
