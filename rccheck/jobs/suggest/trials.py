"""Puts many variants of one member through the ordinary checks at once."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.engine import verdicts
from rccheck.engine.batch import Batch
from rccheck.engine.expansion import part_sets
from rccheck.engine.full_sheet import open_sheet
from rccheck.engine.notes import refused
from rccheck.engine.sheet import Sheet
from rccheck.jobs.editing import declared_at
from rccheck.model.choices import Choice, cleared_paths, set_paths
from rccheck.model.columns import Coded, Given, spread
from rccheck.model.values import read_value

_ROWS_AT_ONCE, _ROWS_WITH_PARTS = 16_384, 512
_INVALID, _WORST_RATIO = 1e6, 20.0


def shortfall(sheet: Sheet, check_ids: Sequence[str]) -> np.ndarray:
    """How far each row is from passing: zero if it does. Each part counts, so each mend shows."""
    total = np.zeros(sheet.size)
    for check_id in check_ids:
        found = verdicts.outcome(sheet, check_id)
        failed = np.where(found.verdict == verdicts.FAIL, 1 + np.fmin(found.ratio, _WORST_RATIO), 0)
        total += failed + (found.verdict == verdicts.NOT_CHECKED)
        if (doubt := verdicts.worst(sheet, check_id).doubt) is not None:
            total += doubt != 0
    for parts in part_sets(sheet):
        total += 0 if parts.gap is None else _INVALID * (parts.gap != 0)
        if parts.sheet is not None:
            ids = [c for c in sheet.plan.part_checks(parts.step.clause.id) if c in check_ids]
            owner = np.repeat(np.arange(sheet.size), np.diff(parts.starts))
            total += np.bincount(owner, shortfall(parts.sheet, ids), sheet.size)
    return total


def _with(value: Any, path: Sequence[str | int], new: Any) -> Any:
    """A copy of nested tables and lists with one value set, or with None taken away."""
    if not path:
        return new
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        return (*value[:step], _with(value[step], rest, new), *value[step + 1 :])
    changed = {**value, step: _with(value.get(step), rest, new)}
    return {key: item for key, item in changed.items() if item is not None}


class Trials:
    """A variant is a row of indices, one into each choice's options."""

    def __init__(self, batch: Batch, rows: np.ndarray, choices: Sequence[Choice]) -> None:
        self.batch, self.rows, self.choices = batch, rows, choices
        inputs = batch.plan.inputs
        self.values = [
            [
                read_value(declared_at(inputs, set_paths(choice)[0]) or inputs[str(choice.key)], text)
                for text, _ in choice.options
            ]
            for choice in choices
        ]
        self.weights = [np.array([weight for _, weight in c.options]) for c in choices]
        self._columns = [Coded(np.arange(len(values)), values) for values in self.values]

    def weight(self, variants: np.ndarray) -> np.ndarray:
        return sum((w[variants[:, n]] for n, w in enumerate(self.weights)), np.zeros(len(variants)))

    def shortfall(self, variants: np.ndarray) -> np.ndarray:
        most = _ROWS_WITH_PARTS if self.batch.plan.parts else _ROWS_AT_ONCE
        step = max(1, most // len(self.rows))
        starts = range(0, len(variants), step)
        return np.concatenate([self._shortfall(variants[at : at + step]) for at in starts])

    def _shortfall(self, variants: np.ndarray) -> np.ndarray:
        batch, count = self.batch, len(self.rows)
        of_row = np.repeat(np.arange(len(variants)), count)
        given = batch.picked(self.rows if count == 1 else np.tile(self.rows, len(variants)))
        self._set(given, variants[of_row])
        sheet = open_sheet(batch.plan, given, len(of_row), batch.reasons)
        found = shortfall(sheet, batch.check_ids) + _INVALID * refused(sheet)
        owner = of_row if sheet.origin is None else of_row[sheet.origin]
        return np.bincount(owner, found, len(variants)).round(9)

    def _set(self, given: dict[str, Given], variants: np.ndarray) -> None:
        nested: dict[str, list[Any]] = {}
        for number, choice in enumerate(self.choices):
            picks, values = variants[:, number], self.values[number]
            for path in (*cleared_paths(choice), *set_paths(choice)):
                name, setting = str(path[0]), path in set_paths(choice)
                if len(path) > 1:
                    old = nested.get(name) or list(spread(given[name].data, len(picks)))
                    new = (values[pick] if setting else None for pick in picks.tolist())
                    nested[name] = [_with(o, path[1:], n) for o, n in zip(old, new, strict=True)]
                elif not setting:
                    given.pop(name, None)
                else:
                    numeric = isinstance(values[0], float | bool)
                    given[name] = Given((np.array(values) if numeric else self._columns[number])[picks])
        for name, tables in nested.items():
            given[name] = Given(Coded(np.arange(len(tables)), tables))
