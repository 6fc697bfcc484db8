"""Patches on the engine, to see what a test depends on and to make one change."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
import pytest

from mutation.catalogue import Change, mutants_of
from rccheck.engine import verdicts
from rccheck.engine.calling import Call
from rccheck.engine.sheet import Sheet
from rccheck.model.signature import Formula
from rccheck.rules.plan import Plan, Step
from rccheck.rules.planner import Planner
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset


class _Keywords(dict[str, Any]):
    """A formula's parameters, with the changes to try when it is called."""

    changes: list[Change]


def _same(one: Any, other: Any) -> bool:
    """False for results that cannot be compared."""
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_same, one, other))
    if not isinstance(one, np.ndarray | np.generic | float) or np.asarray(one).dtype == object:
        return False
    return np.array_equal(one, other, equal_nan=np.asarray(one).dtype.kind == "f")


def _changes_result(call: Call, columns: list[Any], change: Change, before: Any) -> bool:
    try:
        return not _same(before, call.function(*columns, **change.applied(call.keywords)))
    except Exception:
        return True


class Engine:
    """A number is moved after it is read, so no range check can catch it.

    A dropped check is `not_applicable` everywhere. Taken out of the ruleset, it would often make
    the planner refuse the ruleset, which says nothing of the tests.
    """

    def __init__(self, patch: pytest.MonkeyPatch) -> None:
        self.change: Change | None = None
        self.felt: set[Change] = set()
        self._watched: set[Change] = set()
        self._changes: dict[Step, set[Change]] = {}  # those that each step is open to
        self._share_plans(patch)
        self._patch_parameters(patch)
        self._patch_checks(patch)

    def watch(self, changes: Iterable[Change]) -> None:
        """From now on, `felt` gathers those of these that would alter what some clause gives."""
        self._watched, self.felt = set(changes), set()

    def _unfelt(self, step: Step) -> list[Change]:
        return list((self._changes[step] & self._watched) - self.felt)

    def _share_plans(self, patch: pytest.MonkeyPatch) -> None:
        """Planning takes most of a test's time, and no change alters a plan."""
        start, make_step = Planner.__init__, Planner._step
        planners: dict[Any, Planner] = {}

        def shared(planner: Planner, ruleset: Ruleset, registry: Registry) -> None:
            key = (ruleset.id, id(registry), *(path.read_bytes() for path in ruleset.files))
            if key not in planners:
                start(planner, ruleset, registry)
            vars(planner).update(vars(planners.setdefault(key, planner)))

        def noted(planner: Planner, plan: Plan, *chosen: Any) -> Step:
            step = make_step(planner, plan, *chosen)
            self._changes[step] = {c for mutant in mutants_of(plan, step) for c in mutant.changes}
            return step

        patch.setattr(Planner, "__init__", shared)
        patch.setattr(Planner, "_step", noted)

    def _patch_parameters(self, patch: pytest.MonkeyPatch) -> None:
        keywords, once = Step.keywords, Call._once

        def moved(step: Step, formula: Formula) -> dict[str, Any]:
            values, change = keywords(step, formula), self.change
            if change and change.mutant.name in values and change in self._changes[step]:
                return change.applied(values)
            changes = [c for c in self._unfelt(step) if c.mutant.name in values] if values else []
            if step.clause.role in ("cases", "parts"):  # these are not called through `Call`
                self.felt.update(changes)
            elif changes:
                values = _Keywords(values)
                values.changes = changes
            return values

        def compared(call: Call, columns: list[Any], *rest: Any, **more: Any) -> Any:
            results = once(call, columns, *rest, **more)
            if isinstance(call.keywords, _Keywords):
                with np.errstate(all="ignore"):
                    before = call.function(*columns, **call.keywords)
                    tried = call.keywords.changes
                    self.felt.update(c for c in tried if _changes_result(call, columns, c, before))
            return results

        patch.setattr(Step, "keywords", moved)
        patch.setattr(Call, "_once", compared)

    def _patch_checks(self, patch: pytest.MonkeyPatch) -> None:
        outcome = verdicts.outcome

        def dropped(sheet: Sheet, check_id: str) -> verdicts.Outcome:
            step, change = sheet.plan.givers.get(check_id), self.change
            if step and change and change.mutant.is_check and change in self._changes[step]:
                return verdicts.Outcome(np.array([verdicts.NOT_APPLICABLE]))
            found = outcome(sheet, check_id)
            if step and self._watched and (found.verdict != verdicts.NOT_APPLICABLE).any():
                self.felt.update(c for c in self._unfelt(step) if c.mutant.is_check)
            return found

        patch.setattr(verdicts, "outcome", dropped)
