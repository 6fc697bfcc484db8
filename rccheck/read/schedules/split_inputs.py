"""Inputs that a schedule spreads over several columns, or two of which share one."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rccheck.model.columns import Coded, by_value, codes_of, combined, spread, values_of
from rccheck.model.quantity import Input
from rccheck.model.units import split_number
from rccheck.model.values import Unreadable, cell_text, read_value
from rccheck.read.designs.input_columns import DASHES
from rccheck.read.designs.written_inputs import Written
from rccheck.read.grids.body import as_coded
from rccheck.read.schedules.qualifiers import Qualifiers
from rccheck.read.schedules.sizes import split_size


def texts(written: Written, size: int) -> Coded:
    """Each cell as text, and each bare number with its column's unit."""
    cells, unit = written
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf":
        cells = as_coded(cells)
    cells = by_value(cells)
    return spread(Coded(codes_of(cells), [_with_unit(cell, unit) for cell in values_of(cells)]), size)


def _with_unit(cell: Any, unit: str) -> str:
    text = cell if isinstance(cell, Unreadable) else cell_text(cell)
    try:
        return f"{text} {unit}" if unit and not split_number(text)[1] else text
    except ValueError:
        return text


def by_row(columns: Sequence[Coded], make: Callable[..., str]) -> Coded:
    """What a function makes of each row's cells. Where it raises ValueError, the row is invalid."""
    codes, rows = combined(columns)
    made: list[str] = []
    for cells in rows:
        try:
            made.append(make(*cells))
        except ValueError as error:
            made.append(Unreadable(" | ".join(cells), str(error)))
    return Coded(codes, made)


def joined(declared: Input, pieces: Mapping[Qualifiers, Written], size: int) -> Written:
    """One notation, from the columns for its layers, counts, sizes and spacings."""
    keys = sorted(pieces, key=lambda key: key.layer or "1")

    def make(*cells: str) -> str:
        layers: dict[str, dict[str, str]] = {}
        for key, cell in zip(keys, cells, strict=True):
            if cell and cell not in DASHES:
                layers.setdefault(key.layer or "1", {})[key.piece or "whole"] = cell
        assert declared.from_columns
        return declared.from_columns(list(layers.values())) if layers else ""

    return Written(by_row([texts(pieces[key], size) for key in keys], make))


def side_of_size(
    declared: Input, side: int, sizes: Written, own: Written | None, size: int, inch_pound: bool
) -> Written:
    """One input from a size column. Its own column, if it has one too, must agree."""

    def make(cell: str, stated: str = "") -> str:
        if not cell:
            return stated
        found = split_size(cell, sizes.unit, inch_pound)[side]
        values = (read_value(declared, each) for each in (found, stated))
        if stated and not math.isclose(next(values), next(values), rel_tol=0.01):
            raise ValueError(f"The size and {declared.name} differ. Correct one.")
        return stated or found

    columns = [Written(sizes.cells), *([own] if own else [])]
    return Written(by_row([texts(each, size) for each in columns], make))
