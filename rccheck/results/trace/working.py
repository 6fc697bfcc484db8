"""How a quantity or a check came about for one member, from a trace of the clause that gave it."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from attrs import Factory, define

from rccheck.dimensions import FLAG, NUMBER, OBJECT
from rccheck.engine.sheet import Sheet
from rccheck.model.columns import at, take
from rccheck.model.quantity import Check, Quantity
from rccheck.model.signature import Formula, Read
from rccheck.model.term import Term, as_term, leaf, trace
from rccheck.results.check_result import Place
from rccheck.results.trace.expression import Line, Node, Reduction
from rccheck.rules.plan import Step


@define(eq=False)
class Working:
    """One clause's work. `results` has a quantity's formula, or a check's demand and capacity."""

    step: Step
    quantity: Quantity | None = None
    value: Any = None
    check: Check | None = None
    lines: list[Line] = Factory(list)  # facts and named values, which come first
    results: list[Node] = Factory(list)
    equations: list[tuple[str, Node, Node]] = Factory(list)  # a solver's: label and two sides
    needs: list[str] = Factory(list)
    untraced: str | None = None  # why there is no formula to show


def source_of(place: Place, read: Read) -> Quantity | None:
    """The quantity that an argument stood for in this row, or None where its default did."""
    sheet, row = place
    if read.how in ("given", "typed"):
        return Quantity("", FLAG, f"{read.name} given".replace("_", " "), "")
    if read.how != "value":
        of_parts = sheet.plan.parts[read.parts][1] if read.parts else sheet.plan
        known = of_parts.quantities.get(read.name)
        supposing = ", ".join(f"{name} = {value:g}" for name, value in read.changes)
        symbol = known.symbol if known else read.name.replace("_", " ")
        symbol += f" ({supposing.replace('_', ',')})" if supposing else ""
        return Quantity("", known.dimension if known else NUMBER, symbol, "")
    if read.name in sheet.plan.quantities:
        gap = sheet.value(read.name).gap
        if gap is None or at(gap, row) != sheet.absence(read.name):
            return sheet.plan.quantities[read.name]
    return source_of(place, read.fallback) if read.fallback else None


def _declared(sheet: Sheet, read: Read) -> Quantity | None:
    if read.how != "value":
        return source_of(Place(sheet, 0), read)
    return next(filter(None, map(sheet.plan.quantities.get, read.names)), None)


def traced(sheet: Sheet, step: Step, part: str, row: int | None = None) -> tuple[Any, dict]:
    """What a function returns from terms, for every row or for one, and the read of each leaf."""
    formula: Formula = step.formulas[part]
    arguments, reads = [], {}
    for read in formula.reads:
        column, declared = sheet.read(read).data, _declared(sheet, read)
        column = column if row is None else take(column, slice(row, row + 1))
        whole = declared and (declared.dimension is OBJECT or getattr(declared, "many", False))
        if part == "satisfies" and (whole or read.how == "of_parts"):
            arguments.append(at(column, 0))
            continue
        plain = NUMBER.powers if isinstance(column, np.ndarray) and column.dtype == float else None
        term = leaf(declared, column, "read") if declared else Term("read", (), column, plain)
        reads[term] = read
        arguments.append(term)
    keywords = {
        name: value if declared.dimension.powers is None else leaf(declared, value, "parameter")
        for name, value in step.keywords(formula).items()
        for declared in [step.parameters[name]]
    }
    return trace(formula.function, arguments, keywords), reads


class Workings:
    """The working of one row."""

    def __init__(self, place: Place) -> None:
        self.place, self.plan = place, place.sheet.plan
        self._done: dict[str, Working | None] = {}

    def is_stated(self, name: str) -> bool:
        return bool(at(self.place.sheet.stated(name), self.place.row))

    def lacks(self, name: str) -> str | None:
        """Why the row has no such quantity."""
        sheet, row = self.place
        gap = sheet.value(name).gap
        return sheet.reasons[number] if gap is not None and (number := at(gap, row)) else None

    def value(self, name: str) -> Any:
        return at(self.place.sheet.value(name).data, self.place.row)

    def of(self, name: str) -> Working | None:
        """None for a quantity that was stated, taken by default or not reached."""
        if name not in self._done:
            self._done[name] = self._work(name)
        return self._done[name]

    def upstream(self, names: Iterable[str], seen: set[str]) -> Iterator[str]:
        """These and what they rest on, each after what it needs. `seen` are left out, and grow."""
        for name in names:
            if name not in seen:
                seen.add(name)
                working = self.of(name)
                yield from self.upstream(working.needs if working else (), seen)
                yield name

    def _work(self, name: str) -> Working | None:
        sheet, row = self.place
        step, quantity = self.plan.givers.get(name), self.plan.quantities.get(name)
        if step is None or (quantity and (self.is_stated(name) or self.lacks(name))):
            return None
        applies = sheet.applies(step)
        if applies.gap is not None and at(applies.gap, row):
            return None
        if quantity and not at(applies.data, row):
            return None
        working = Working(step, quantity, self.value(name) if quantity else None)
        working.check = self.plan.checks.get(name)
        try:
            if "when" in step.formulas:
                returned, reduction = self._reduction(step, "when", working)
                reduction.state(as_term(returned))
            if at(applies.data, row) and step.clause.role != "cases":
                (self._solved if step.clause.method else self._worked)(working)
        except Exception as error:
            working.untraced = f"{type(error).__name__}: {error}"
        nodes = [*(line.expression for line in working.lines), *working.results]
        used = [found.source for node in nodes for found in node.leaves()]
        if step.clause.method or working.untraced:
            used = [getattr(source_of(self.place, read), "name", None) for read in step.reads]
        working.needs = list(dict.fromkeys(filter(None, used)))
        return working

    def _reduction(self, step: Step, part: str, working: Working) -> tuple[Any, Reduction]:
        """One trace of the whole column serves every row. A solver's equations are one row's."""
        sheet, row = self.place
        key = ("trace", step, part)
        if key not in sheet.memo:
            try:
                sheet.memo[key] = None if part == "satisfies" else traced(sheet, step, part)
            except Exception:
                sheet.memo[key] = None
        returned, reads = sheet.memo[key] or traced(sheet, step, part, row)
        reduction = Reduction(row, lambda term: source_of(self.place, reads[term]))
        reduction.lines = working.lines
        return returned, reduction

    def _worked(self, working: Working) -> None:
        clause = working.step.clause
        returned, reduction = self._reduction(working.step, "body", working)
        if working.quantity is None:
            working.results = [reduction.expanded(as_term(side)) for side in returned]
            return
        names = [quantity.name for quantity in clause.gives]
        result = returned[names.index(working.quantity.name)] if len(names) > 1 else returned
        if working.quantity.dimension is FLAG:
            reduction.state(as_term(result))
        else:
            working.results = [reduction.expanded(as_term(result))]

    def _solved(self, working: Working) -> None:
        if "satisfies" not in working.step.formulas:
            return
        returned, reduction = self._reduction(working.step, "satisfies", working)
        for equation in returned if isinstance(returned, list) else [returned]:
            *label, left, right = equation
            first, second = (reduction.expanded(as_term(side)) for side in (left, right))
            working.equations.append((label[0] if label else "", first, second))
