"""A member's inputs as written, where one says how another is to be read."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rccheck.dimensions import LENGTH, SPAN
from rccheck.engine import marks
from rccheck.engine.table import Table
from rccheck.model.columns import Coded, Given, by_value, combined, spread, values_of, where
from rccheck.model.quantity import Input
from rccheck.model.units import is_inch_pound, is_unit, split_number
from rccheck.model.values import inline_tables, split_list
from rccheck.read.designs.input_columns import add_column

_TON = re.compile(r"(?<![a-z])tons?(?![a-z]|e\b)|(?<![a-z])ton(?=ft|in)", re.IGNORECASE)
_WHICH_TON = "Beside sizes in inches, a ton may be 2000 lb or 1000 kg. Write kip, lb, or tonne."


class Written(NamedTuple):
    cells: Any
    unit: str = ""


def add_inputs(table: Table, inputs: Mapping[str, Input], stated: Mapping[str, Written]) -> None:
    sizes = _Sizes(inputs, stated)
    words = [name for name, declared in inputs.items() if declared.rewords]
    for name in sorted(stated, key=lambda name: name not in words):
        declared, (cells, unit) = inputs[name], stated[name]
        for word in words if declared.notation or declared.fields else ():
            cells = _reworded(table, declared, by_value(cells), inputs[word], sizes)
        add_column(table, declared, cells, unit)
        table.written[name] = stated[name]
    for name, written in stated.items() if sizes.inch_pound.any() else ():
        rows = _where(inputs[name], written, _is_in_tons) & sizes.inch_pound
        table.refuse(spread(rows, table.size), name, _WHICH_TON, written.cells)


def is_reworded(declared: Input, raw: Any, inputs: Mapping[str, Input]) -> bool:
    """Whether some word would have this value read otherwise, so that it cannot be read alone."""
    choices = ((each, word) for each in inputs.values() if each.rewords for word in each.choices)
    return any(_reword(declared, raw, each, word, True) != raw for each, word in choices)


def _each_value(declared: Input, raw: Any, change: Callable[[Input, Any], Any]) -> Any:
    """A value with each of its single values changed, in whatever lists and tables they lie."""
    if isinstance(raw, str) and (declared.fields or declared.many):
        try:
            parsed = inline_tables(raw) if declared.fields else split_list(raw)
        except ValueError:
            return raw
        changed = raw if isinstance(parsed, str) else _each_value(declared, parsed, change)
        return raw if changed == parsed else changed
    if isinstance(raw, Mapping):
        fields = {field.name: field for field in declared.fields}
        return {k: _each_value(fields[k], v, change) if k in fields else v for k, v in raw.items()}
    if isinstance(raw, list | tuple):
        own = change if not declared.fields else lambda d, item: _each_value(d, item, change)
        return type(raw)(own(declared, item) for item in raw)
    return change(declared, raw)


def _reword(declared: Input, raw: Any, word: Input, chosen: str | None, metric: bool) -> Any:
    """The value in plain, or the ValueError that says why it cannot be told."""

    def change(own: Input, text: Any) -> Any:
        plain = word.rewords and own.notation and isinstance(text, str)
        return word.rewords(own, text, chosen, metric) if plain and word.rewords else text

    try:
        return _each_value(declared, raw, change)
    except ValueError as error:
        return error


def _reworded(table: Table, declared: Input, cells: Coded, word: Input, sizes: _Sizes) -> Coded:
    stated = table.columns.get(word.name)
    chosen = stated.data if stated else Coded(np.zeros(1, int), [None])
    tries = ((cell, each) for cell in values_of(cells) for each in values_of(chosen))
    if all(_reword(declared, c, word, each, True) in (c,) for c, each in tries):
        return cells
    metric = Coded(sizes.metric.astype(int), [False, True])
    codes, found = combined([spread(each, table.size) for each in (cells, chosen, metric)])
    values = [_reword(declared, cell, word, each, flag) for cell, each, flag in found]
    reasons = [value.args[0] if isinstance(value, ValueError) else None for value in values]
    if any(reasons):
        unsure = np.array([reason is not None for reason in reasons])[codes]
        table.marks[marks.unsure(declared.name)] = Given(Coded(codes, reasons), unsure)
    return Coded(codes, [None if why else v for v, why in zip(values, reasons, strict=True)])


def _where(declared: Input, written: Written, test: Callable[[Input, str], bool]) -> np.ndarray:
    """The rows in which some value has a unit that passes a test."""
    cells, unit = written
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf":
        return ~np.isnan(cells) if test(declared, unit) else np.array([False])

    def units(cell: Any) -> Iterator[tuple[Input, str]]:
        found: list[tuple[Input, Any]] = []
        _each_value(declared, cell, lambda own, value: found.append((own, value)) or value)  # type: ignore[func-returns-value]
        for own, value in found:
            try:
                yield own, split_number(str(value))[1] or unit
            except ValueError:
                continue

    return where(by_value(cells), lambda cell: any(test(*each) for each in units(cell)))


def _is_in_tons(declared: Input, unit: str) -> bool:
    return declared.dimension.powers is not None and bool(_TON.search(unit))


class _Sizes:
    """Which rows have a size in each system of units."""

    def __init__(self, inputs: Mapping[str, Input], stated: Mapping[str, Written]) -> None:
        self._lengths = [
            (inputs[name], written)
            for name, written in stated.items()
            if inputs[name].dimension in (LENGTH, SPAN) or inputs[name].fields
        ]

    def _any(self, test: Callable[[Input, str], bool]) -> np.ndarray:
        rows = np.array([False])
        for declared, written in self._lengths:
            rows = rows | _where(declared, written, test)
        return rows

    @cached_property
    def inch_pound(self) -> np.ndarray:
        return self._any(lambda own, unit: own.dimension in (LENGTH, SPAN) and is_inch_pound(unit))

    @cached_property
    def metric(self) -> np.ndarray:
        return self._any(lambda own, unit: own.dimension == LENGTH and is_unit(unit) and not is_inch_pound(unit))
