"""Shows that a published example rests on a clause, by moving the clause and running it again."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from typing import Any
from unittest.mock import patch

import numpy as np
from attrs import evolve
from published_examples import Comparison, Example, compared
from worked_path import WorkedPath

from rccheck import Clause, Member
from rccheck.dimensions import FLAG, Dimension
from rccheck.engine.calling import as_column
from rccheck.jobs.run import read_job, run
from rccheck.model.columns import Coded, coded
from rccheck.read.options import Options
from rccheck.rules.plan import Step
from rccheck.rules.planner import Planner

MOVES = (1.05, 0.95)
# For a step: one of its tables, and the entries to put there.
Change = Callable[[Step], tuple[dict[str, Any], dict[str, Any]]]


class Trial:
    """One example. It patches only the plans of the planner that it is given."""

    def __init__(self, example: Example, planner: Planner) -> None:
        self._example, self._planner = example, planner
        self._job = read_job([example.design], planner.registry, Options())
        self._steps = [s for plan in planner.plan(example.kind).with_parts() for s in plan.steps]
        member = self._member()
        path = WorkedPath(member._sheet)
        for each in compared(example, member):
            if not (each.agrees and each.place):
                raise ValueError(f"{example.label}: {each.what} is {each.found}, not {each.printed}.")
            path.add(each.place, each.name)
        self.applied = [clause for clause in path.clauses if clause.id not in example.no_evidence_for]

    def rests_on(self, clause: Clause) -> bool:
        return clause in self.applied and self._result_counts(clause) and self._binds(clause)

    def _result_counts(self, clause: Clause) -> bool:
        results = _results(clause)
        movable = [i for i, each in enumerate(results) if each is FLAG or each.powers is not None]
        return not movable or any(
            self._breaks(clause, _result_moved(results, index, factor))
            for index in movable
            for factor in (MOVES[:1] if results[index] is FLAG else MOVES)
        )

    def _binds(self, clause: Clause) -> bool:
        # Both ways: Grade 60 stirrups feel a cap of 60 ksi when it is lowered, yet it did not bind.
        names = dict.fromkeys(n for formula in clause.formulas.values() for n in formula.parameters)
        return not names or any(
            all(self._breaks(clause, _parameter_moved(name, factor)) for factor in MOVES) for name in names
        )

    def _breaks(self, clause: Clause, change: Change) -> bool:
        with ExitStack() as patches:
            for step in self._steps:
                if step.clause is clause:
                    patches.enter_context(patch.dict(*change(step)))
            return any(map(_is_another_answer, compared(self._example, self._member())))

    def _member(self) -> Member:
        return run(self._job, self._planner).members[0]


def _is_another_answer(comparison: Comparison) -> bool:
    """To lose an answer shows only that some guard saw the move."""
    return not comparison.agrees and comparison.found is not None


def _results(clause: Clause) -> list[Dimension]:
    if clause.check:
        return [clause.check.dimension] * 2
    return [quantity.dimension for quantity in clause.gives] if clause.role == "quantity" else []


def _result_moved(results: list[Dimension], index: int, factor: float) -> Change:
    def change(step: Step) -> tuple[dict[str, Any], dict[str, Any]]:
        body = step.formulas["body"]

        def moved(*columns: Any, **parameters: Any) -> Any:
            returned = body.function(*columns, **parameters)
            values = list(returned) if len(results) > 1 else [returned]
            values[index] = _moved(as_column(values[index], results[index]), factor)
            return tuple(values) if len(results) > 1 else values[0]

        return step.formulas, {"body": evolve(body, function=moved)}

    return change


def _parameter_moved(name: str, factor: float) -> Change:
    return lambda step: (step.values, {name: _moved(step.values[name], factor)})


def _moved(value: Any, factor: float) -> Any:
    """Each number scaled, and each flag negated."""
    if isinstance(value, Coded):
        return coded([_moved(item, factor) for item in value])
    if isinstance(value, dict):
        return type(value)({key: _moved(item, factor) for key, item in value.items()})
    if isinstance(value, tuple):
        return tuple(_moved(item, factor) for item in value)
    if value is None or isinstance(value, str):
        return value
    return np.logical_not(value) if np.asarray(value).dtype == bool else value * factor
