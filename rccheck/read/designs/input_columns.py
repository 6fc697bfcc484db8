"""A column of cells, read against its input's declaration."""

from numbers import Real
from typing import Any

import numpy as np

from rccheck.dimensions import FLAG
from rccheck.engine.table import Faults, Table
from rccheck.model.columns import Coded, Given, codes_of, factorize, spread, values_of
from rccheck.model.quantity import Input
from rccheck.model.units import scale_of
from rccheck.model.values import bounds, is_blank, read_value

DASHES = ("-", "–", "—")  # how a schedule says that there are no bars, or no torque


def add_column(table: Table, declared: Input, cells: Any, unit: str = "") -> None:
    """Read a column: numbers in `unit`, or cells as written. One cell stands for all."""
    if column := read_column(table, declared, cells, unit):
        table.columns[declared.name] = column


def read_column(table: Table, declared: Input, cells: Any, unit: str, required: bool = False) -> Given | None:
    """None where no row has a value."""
    if not required:
        table.written[declared.name] = cells, unit
    numeric = isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf"
    if numeric and _takes_bare_numbers(declared, unit):
        data, present, bad = _read_numbers(declared, cells, unit)
    else:
        data, present, bad = _read_cells(declared, cells, unit)
    if bad is not None and bad.any():
        table.faults.append(Faults(bad, declared.name, cells, declared, unit))
    if present is None or present.all():
        return Given(data)
    if required:
        empty = ~present if bad is None else ~present & ~bad
        table.refuse(spread(empty, table.size), declared.name, "This cell is empty.")
    return Given(data, present) if present.any() else None


def _takes_bare_numbers(declared: Input, unit: str) -> bool:
    if declared.dimension.powers is None or declared.many or declared.whole:
        return False
    try:
        scale_of(unit, declared.dimension)
    except ValueError:
        return False
    return True


def _read_numbers(declared: Input, cells: np.ndarray, unit: str) -> tuple[Any, Any, Any]:
    scale = scale_of(unit, declared.dimension)
    least, most = float(cells.min()), float(cells.max())
    with np.errstate(over="ignore"):
        # Always a copy: a result reads its columns again later, and the caller's may have changed.
        data = np.multiply(cells[:1] if least == most else cells, scale, dtype=float)
    low, high = bounds(declared.range, declared.dimension)
    if least * scale >= low and most * scale <= high:
        return data, None, None
    good = (data >= low) & (data <= high)
    return np.where(good, data, np.nan), good, ~good & ~np.isnan(data)


def _is_nan(cell: Any) -> bool:
    return isinstance(cell, float) and cell != cell


def _read_cells(declared: Input, cells: Any, unit: str) -> tuple[Any, Any, Any]:
    """Each distinct cell is read once."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf":
        from rccheck.read.grids.body import as_coded

        cells = as_coded(cells)
    if isinstance(cells, Coded):
        codes, distinct = codes_of(cells), list(values_of(cells))
    else:
        codes, distinct = factorize(cells)
        if any(isinstance(cell, Real) and cell in (0, 1) for cell in distinct):
            # As keys, True and 1 are the same, but only one of them is a number.
            listed = cells.tolist() if isinstance(cells, np.ndarray) else cells
            codes, distinct = factorize([str(c) if isinstance(c, bool) else c for c in listed])
    values: list[Any] = [None] * len(distinct)
    bad = np.zeros(len(distinct), bool)
    optional = declared.notation or declared.default is not None
    for index, cell in enumerate(distinct):
        try:
            if not (is_blank(cell) or _is_nan(cell) or (optional and str(cell) in DASHES)):
                values[index] = read_value(declared, cell, unit)
        except ValueError:
            bad[index] = True
    if len(distinct) == 1:
        codes = codes[:1]
    present = np.array([value is not None for value in values])
    if declared.dimension == FLAG:
        data: Any = np.array(values, bool)[codes]
    elif declared.dimension.powers is None or declared.many:
        data = Coded(codes, values)
    else:
        data = np.array(values, float)[codes]
    return data, None if present.all() else present[codes], bad[codes] if bad.any() else None
