"""One row into many: a member's load combinations, and its parts."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from attrs import frozen

from rccheck.engine import marks
from rccheck.engine.calling import blank, raised
from rccheck.engine.gaps import Gap, Value, first, gap_where, holds, is_total, only_where
from rccheck.engine.sheet import Sheet
from rccheck.model.clauses import Case, Parts
from rccheck.model.columns import Coded, Given, at, choose, coded, constant, factorize, has_value, spread, take
from rccheck.model.quantity import Quantity
from rccheck.model.values import read_value
from rccheck.rules.namesakes import bare
from rccheck.rules.plan import Plan, Step


def with_cases(sheet: Sheet) -> Sheet:
    for step in sheet.plan.with_role("cases"):
        sheet = _combined(sheet, step)
    return sheet


def _combined(sheet: Sheet, step: Step) -> Sheet:
    formula = step.formulas["body"]
    columns, gap = sheet.arguments(formula)
    cases: list[Case] = []
    try:
        with np.errstate(all="ignore"):
            cases = [] if is_total(gap) else formula.function(*columns, **step.keywords(formula))
        masks = [holds(Value(np.atleast_1d(case.where), gap)) for case in cases]
        settings = {q.name: [constant(c.values[bare(q.name)]) for c in cases] for q in step.clause.gives}
    except Exception as error:
        masks, gap = [], np.array([sheet.reasons.number(raised(step.clause.id, error))])
    if not any(mask.any() for mask in masks):
        for quantity in step.clause.gives:
            absent = np.array([sheet.absence(quantity.name)])
            sheet.computed[quantity.name] = Value(blank(quantity.dimension), first(gap, absent))
        return sheet
    # A row that no combination applies to stays as it is, in the last column.
    table = np.column_stack([spread(mask, sheet.size) for mask in masks])
    rows, which = np.nonzero(np.column_stack([table, ~table.any(axis=1)]))
    wider = sheet.of_rows(rows)
    wider.origin = rows if sheet.origin is None else sheet.origin[rows]
    wider.case_names = Coded(which, [*(case.name for case in cases), None])
    if sheet.case_names is not None:
        pairs = zip(sheet.case_names[rows], wider.case_names, strict=True)
        wider.case_names = coded([", ".join(filter(None, pair)) or None for pair in pairs])
    for name, (data, lacking) in sheet.computed.items():
        wider.computed[name] = Value(take(data, rows), _gap_of_rows(lacking, rows))
    for name, values in settings.items():
        absent_here = gap_where(np.equal(which, len(cases)), sheet.absence(name))
        data = np.concatenate([*values, [np.nan]])[which]
        wider.computed[name] = Value(data, first(_gap_of_rows(gap, rows), absent_here))
    return wider


def _gap_of_rows(gap: Gap, rows: np.ndarray) -> Gap:
    return None if gap is None else take(gap, rows)


@frozen(eq=False)
class PartSet:
    """The parts that one clause makes of a sheet's rows."""

    step: Step
    sheet: Sheet | None
    gap: Gap  # the members whose parts could not be made
    names: Sequence[str]  # of each part
    part_of_row: np.ndarray  # for each row of the parts' sheet
    starts: np.ndarray  # where each member's rows start in it, and where the last ends

    def rows_of(self, member: int) -> slice:
        return slice(int(self.starts[member]), int(self.starts[member + 1]))

    def greatest(self, column: np.ndarray) -> np.ndarray:
        """For each member, the greatest value among its parts' rows, or zero."""
        result = np.zeros(len(self.starts) - 1, column.dtype)
        filled = np.flatnonzero(np.diff(self.starts))
        result[filled] = np.fmax.reduceat(spread(column, self.starts[-1]), self.starts[filled])
        return result


def part_sets(sheet: Sheet) -> list[PartSet]:
    return [part_set(sheet, clause_id) for clause_id in sheet.plan.parts]


def part_set(sheet: Sheet, clause_id: str) -> PartSet:
    if clause_id not in sheet.memo:
        step, plan = sheet.plan.parts[clause_id]
        applies = sheet.applies(step)
        active = holds(applies)
        columns, lacking = sheet.arguments(step.formulas["body"]) if active.any() else ([], None)
        gap = first(applies.gap, only_where(active, lacking))
        rows = np.flatnonzero(spread(holds(Value(active, gap)), sheet.size))
        try:
            made = _expand(sheet, step, plan, columns, rows, gap) if len(rows) else None
        except Exception as error:
            made = None
            gap = first(gap, gap_where(active, sheet.reasons.number(raised(clause_id, error))))
        none = np.zeros(sheet.size + 1, int)
        sheet.memo[clause_id] = made or PartSet(step, None, gap, (), none[:0], none)
    return sheet.memo[clause_id]


def _expand(sheet: Sheet, step: Step, plan: Plan, columns: list[Any], rows: np.ndarray, gap: Gap) -> PartSet | None:
    formula, clause = step.formulas["body"], step.clause
    picked = [spread(take(column, rows), len(rows)) for column in columns]
    with np.errstate(all="ignore"):
        made: Parts = formula.function(*picked, **step.keywords(formula))
    order = np.argsort(made.member, kind="stable")
    if not len(order):
        return None
    owner = rows[np.asarray(made.member)[order]]
    carried = {quantity.name: quantity for quantity in clause.carries}
    keys = sheet.plan.inherited(step)
    keys |= {marks.unsure(name): marks.unsure(inner) for name, inner in keys.items()}
    given = {inner: sheet.given[name].rows(owner) for name, inner in keys.items() if name in sheet.given}
    reported = {}
    for written, values in made.values.items():
        name = written if written in carried else plan.names.key(written, step.owner)
        declared = carried.get(name) or plan.inputs[name]
        column = _part_column(declared, values, len(order)).rows(order)
        if name in carried:
            reported[declared] = column
        else:
            given[name] = _over(column, given[name]) if name in given else column
    given = {name: c for name, c in given.items() if c.present is None or c.present.any()}
    inner = type(sheet)(plan, given, len(order), sheet.reasons)
    inner.is_part = True
    inner = with_cases(inner)
    part_of_row = np.arange(len(order)) if inner.origin is None else inner.origin
    inner.carried = {quantity: column.rows(part_of_row) for quantity, column in reported.items()}
    starts = np.searchsorted(owner[part_of_row], np.arange(sheet.size + 1))
    return PartSet(step, inner, gap, Coded(order, made.names), part_of_row, starts)  # type: ignore[arg-type]


def _part_column(declared: Quantity, values: Any, size: int) -> Given:
    if isinstance(values, str) or values is None or np.isscalar(values):
        values = [values]
    if len(values) not in (1, size):
        raise ValueError(f"{declared.name} must have one value for each part")
    if declared.dimension.powers is not None and not getattr(declared, "many", False):
        numbers = np.asarray(values, float)
        return Given(numbers, ~np.isnan(numbers))
    if isinstance(values, np.ndarray) and values.dtype == bool:
        return Given(values)
    if not isinstance(values, Coded):
        codes, distinct = factorize(list(values))
        if any(isinstance(item, bool) for item in distinct):
            flags = np.array(distinct, bool)[codes]
            return Given(flags, np.array([item is not None for item in distinct])[codes])
        parse = getattr(declared, "notation", None)
        read = [read_value(declared, v) if parse and isinstance(v, str) else v for v in distinct]  # type: ignore[arg-type]
        values = Coded(codes, read)
    return Given(values, has_value(values))


def _over(own: Given, inherited: Given) -> Given:
    if own.present is None:
        return own
    present = None if inherited.present is None else own.present | inherited.present
    return Given(choose(own.present, own.data, inherited.data), present)


def case_name(sheet: Sheet, row: int) -> str | None:
    return None if sheet.case_names is None else at(sheet.case_names, row)
