"""A sheet: some rows of one kind under one plan. Each column is worked when first asked for."""

from __future__ import annotations

import weakref
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx
import numpy as np

from rccheck.dimensions import FLAG, Dimension
from rccheck.engine import marks
from rccheck.engine.calling import Call, blank
from rccheck.engine.gaps import Gap, Reasons, Value, first, gap_where, holds, is_total, only_where
from rccheck.model.columns import Coded, Column, Given, choose, codes_of, constant, every, some, take, values_of
from rccheck.model.quantity import Quantity
from rccheck.model.signature import REQUIRED, Formula, Read
from rccheck.model.text import Text
from rccheck.rules.plan import Plan, Step

_GIVE = Text("Give {name} ({description}).", "โปรดระบุ {name} ({description})")
_NONE_HERE = Text("This member has no {name}.", "ชิ้นส่วนนี้ไม่มีค่า {name}")
EVERY_ROW = np.array([True])


class Sheet(ABC):
    def __init__(self, plan: Plan, given: dict[str, Given], size: int, reasons: Reasons) -> None:
        self.plan, self.given, self.size, self.reasons = plan, given, size, reasons
        # Where load combinations multiplied the rows: each one's first row, and its combination.
        self.origin: np.ndarray | None = None
        self.case_names: Coded | None = None
        self.carried: dict[Quantity, Given] = {}
        self.is_part = False
        self.readings: frozenset[Step] = frozenset()  # the other readings that it is under
        self.defaulted: dict[str, np.ndarray] = {}
        self.computed: dict[str, Value] = {}
        self.memo: dict[Any, Any] = {}
        self.asked: set[Any] = set()  # the quantities and suppositions that were read
        self._values: dict[str, Value] = {}
        self._base: tuple[Sheet, set[str]] | None = None

    @abstractmethod
    def ratio_of(self, check_id: str) -> Value: ...

    @abstractmethod
    def values_of_parts(self, clause_id: str, name: str) -> Value: ...

    def of_rows(self, rows: np.ndarray) -> Sheet:
        """Some of its rows, each in the load combination that it is in here."""
        given = {name: column.rows(rows) for name, column in self.given.items()}
        other = type(self)(self.plan, given, len(rows), self.reasons)
        other.is_part = self.is_part
        for step in self.plan.with_role("cases"):
            for name in (q.name for q in step.clause.gives if q.name in self.computed):
                data, gap = self.computed[name]
                other.computed[name] = Value(take(data, rows), gap if gap is None else take(gap, rows))
        return other

    def marked(self, key: str) -> Gap:
        """The rows that carry this mark, each with its reason."""
        if (mark := self.given.get(key)) is None:
            return None
        texts = values_of(mark.data)
        numbers = np.array([self.reasons.number(text) if text else 0 for text in texts], np.uint32)
        return only_where(EVERY_ROW, numbers[codes_of(mark.data)])

    def value(self, name: str) -> Value:
        """Given, else computed, else the default; and none outside a method's limits."""
        self.asked.add(name)
        if name not in self._values:
            if self._base and name not in self._base[1]:
                return self._base[0].value(name)
            data, gap = self._settle(name)
            if isinstance(data, np.ndarray):
                data = data.view()
                data.flags.writeable = False
            unsure = self.marked(marks.unsure(self.plan.twins.get(name, name)))
            gap = first(unsure, first(self.outside_limits(name), gap))
            self._values[name] = Value(data, gap)
        return self._values[name]

    def forget(self, keys: Iterable[Any]) -> None:
        """Free some columns. One that is asked for after all is worked again."""
        for key in keys:
            self.memo.pop(key, None)
            self._values.pop(key, None)
            # A load combination's factors came with the rows, and cannot be worked again.
            if key in self.plan.givers and self.plan.givers[key].clause.role == "quantity":
                self.computed.pop(key, None)

    def _settle(self, name: str) -> Value:
        given = self.given.get(self.plan.twins.get(name, name))
        if given and given.present is None:
            return Value(given.data)
        if name in self.plan.givers and name not in self.computed:
            self._compute(self.plan.givers[name])
        value = self.computed.get(name) or self._absent(name)
        if given and given.present is not None:
            value = _patched(value, given.present, Value(given.data))
        if name in self.plan.defaults and value.gap is not None:
            self.defaulted[name] = value.gap == self.absence(name)
            value = _patched(value, self.defaulted[name], Value(constant(self.plan.defaults[name])))
        return value

    def absence(self, name: str) -> np.uint32:
        """The reason that marks a quantity as simply not there, as against lost upstream."""
        key = (self.plan.kind.name, name)
        if (number := self.reasons.known(key)) is not None:
            return number
        if (declared := self.plan.inputs.get(name)) is None:
            return self.reasons.number(_NONE_HERE.fill(name=name), key)
        text = declared.missing or _GIVE.fill(name=self.plan.twins.get(name, name), description=declared.description)
        return self.reasons.number(text, key)

    def _absent(self, name: str) -> Value:
        declared = self.plan.quantities[name]
        coded = getattr(declared, "many", False)
        data = constant(None) if coded else blank(declared.dimension)
        return Value(data, np.array([self.absence(name)]))

    def _compute(self, step: Step) -> None:
        gives = step.clause.gives
        values, idle = self.run(step, [quantity.dimension for quantity in gives])
        for quantity, (data, gap) in zip(gives, values, strict=True):
            absent = None if idle is None else idle * self.absence(quantity.name)
            self.computed[quantity.name] = Value(data, first(gap, absent))

    def applies(self, step: Step) -> Value:
        if "when" not in step.formulas:
            return Value(EVERY_ROW)
        return self._evaluate(step, step.formulas["when"], [FLAG], None)[0]

    def run(self, step: Step, dimensions: Sequence[Dimension]) -> tuple[list[Value], Gap]:
        """A step's results, and the rows that it is known not to apply to: None if no row."""
        applies = self.applies(step)
        active = holds(applies)
        if every(active):
            return self._evaluate(step, step.formulas["body"], dimensions, None), None
        if not some(active):
            values = [Value(blank(dimension), applies.gap) for dimension in dimensions]
            idle = EVERY_ROW if applies.gap is None else applies.gap == 0
        else:
            results = self._evaluate(step, step.formulas["body"], dimensions, active)
            values = [Value(v.data, first(applies.gap, only_where(active, v.gap))) for v in results]
            idle = ~active if applies.gap is None else ~active & (applies.gap == 0)
        return values, idle if some(idle) else None

    def flag(self, step: Step) -> Value:
        """What a limit, refusal or note says of each row: false where it does not apply."""
        if step not in self.memo:
            (value,), idle = self.run(step, [FLAG])
            flags = value.data if idle is None else value.data & ~idle
            self.memo[step] = Value(flags if some(flags) else ~EVERY_ROW, value.gap)
        return self.memo[step]

    def outside_limits(self, name: str) -> Gap:
        """A row that cannot be shown to be within a limit counts as outside it."""
        gap = None
        for step in self.plan.limits.get(name, ()):
            outside = self.flag(step)
            gap = first(gap, gap_where(holds(outside), self.reasons.number(step.clause.text)))
            gap = first(gap, outside.gap)
        return gap

    def arguments(self, formula: Formula) -> tuple[list[Column], Gap]:
        """The columns that a function reads. They stop short once every row lacks one."""
        columns, gap = [], None
        for read in formula.reads:
            value = self.read(read)
            columns.append(value.data)
            if value.gap is not None and is_total(gap := first(gap, value.gap)):
                break
        return columns, gap

    def _evaluate(
        self, step: Step, formula: Formula, dimensions: Sequence[Dimension], live: np.ndarray | None
    ) -> list[Value]:
        columns, gap = self.arguments(formula)
        if gap is not None:
            live = gap == 0 if live is None else live & (gap == 0)
            if not some(live):
                return [Value(blank(dimension), gap) for dimension in dimensions]
        keywords = step.keywords(formula)
        call = Call(step.clause.id, formula.function, keywords, dimensions, self.reasons)
        solver = step.clause.method and formula is step.formulas["body"]
        results = (call.on_rows if solver else call.elementwise)(columns, live, self.size)
        return [Value(data, first(gap, own)) for data, own in results]

    def stated(self, name: str) -> np.ndarray:
        rows, name = ~EVERY_ROW, self.plan.twins.get(name, name)
        for given in filter(None, (self.given.get(name), self.given.get(marks.unsure(name)))):
            rows = EVERY_ROW if given.present is None else rows | given.present
        return rows

    def read(self, read: Read) -> Value:
        if read.how == "given":
            return Value(self.stated(read.name))
        if read.how == "typed":
            own = ~self.stated(marks.FROM_FORCES) & (not self.is_part)
            return Value(self.stated(read.name) & own)
        if read.how in ("least", "greatest"):
            extreme = self.given.get(marks.extreme(read.how, read.name))
            return Value(extreme.data if extreme else constant(0))
        if read.how == "of_parts":
            return self.values_of_parts(read.parts, read.name)
        if read.how == "what_if":
            supposed = self.supposing(read.changes)
            if read.name in self.plan.quantities:
                return supposed.value(read.name)
            return supposed.ratio_of(read.name)
        if read.name not in self.plan.quantities:
            return self._instead(read)
        value = self.value(read.name)
        if value.gap is None or (read.default is REQUIRED and not read.fallback):
            return value
        absent = value.gap == self.absence(read.name)
        return _patched(value, absent, self._instead(read)) if some(absent) else value

    def _instead(self, read: Read) -> Value:
        return self.read(read.fallback) if read.fallback else Value(constant(read.default))

    def supposing(self, changes: tuple[tuple[str, float], ...]) -> Sheet:
        """This sheet with some quantities set. What does not rest on them is not worked again."""
        self.asked.add(changes)
        if changes not in self.memo:
            other = type(self)(self.plan, self.given, self.size, self.reasons)
            other.is_part = self.is_part
            other._values = {name: Value(constant(value)) for name, value in changes}
            stale = {node for name, _ in changes for node in nx.descendants(self.plan.graph, name)}
            other._base = weakref.proxy(self), stale  # no cycle, so a block is freed at once
            self.memo[changes] = other
        return self.memo[changes]


def _patched(value: Value, rows: np.ndarray, patch: Value) -> Value:
    if every(rows):
        return patch
    if not some(rows):
        return value
    gap = first(only_where(~rows, value.gap), only_where(rows, patch.gap))
    return Value(choose(rows, patch.data, value.data), gap)
