"""Where a row's columns for one action leave a hole, or contradict each other."""

from collections.abc import Sequence

import numpy as np

from rccheck.model.columns import Coded, codes_of, values_of, where
from rccheck.model.quantity import Input
from rccheck.model.units import measure
from rccheck.read.schedules.split_inputs import texts
from rccheck.read.schedules.zones import Spread

BELIED = "This is more than its zones' own columns give. Correct one."


def blanks(moments: Sequence[Spread], size: int) -> Coded:
    """A dash or a zero says that there is no moment. An empty cell may be an oversight."""
    filled = [(key, where(texts(c, size), bool)) for own in moments for key, c in own.items()]

    def any_of(keys: Sequence[tuple[str, str]] | None) -> np.ndarray:
        own = (rows for key, rows in filled if keys is None or key in keys)
        return np.any([np.zeros(size, bool), *own], axis=0)

    def blank(sign: str, *zones: str) -> np.ndarray:
        keys = [(zone, sign) for zone in ("", *zones)] + [(zone, "") for zone in zones]
        return any(key[1] == sign for key, _ in filled) & ~any_of(keys)

    ends = sum(blank("-", side, "ends").astype(int) for side in ("left", "right"))
    codes = np.where(blank("+", "mid"), 3, ends) * any_of(None)
    return Coded(codes, [None, "one_end_blank", "ends_blank", "mid_blank"])


def belied(declared: Input, columns: Spread, size: int) -> np.ndarray:
    """A column for several zones is not read where each has its own, so it must be no more."""
    values = {key: _values(declared, texts(written, size)) for key, written in columns.items()}
    found = np.zeros(size, bool)

    def above(key: tuple[str, str], *zones: str) -> np.ndarray:
        own = [values.get((zone, key[1]), np.full(size, np.nan)) for zone in zones]
        return abs(values[key]) > 1.01 * np.abs(own).max(axis=0)

    for key in values:
        match key:
            case "ends", _:
                found |= above(key, "left", "right")
            case "", sign:
                at_ends = (declared.action == "shear") | (sign == "-") | (values[key] < 0)
                ends = above(key, "left", "right") | above(key, "ends")
                found |= np.where(at_ends, ends, above(key, "mid"))
    return found


def _values(declared: Input, column: Coded) -> np.ndarray:
    def value(cell: str) -> float:
        try:
            return measure(cell, declared.dimension)
        except ValueError:
            return np.nan

    return np.array([*map(value, values_of(column))])[codes_of(column)]
