"""One value of a design or a ruleset, read against its declaration.

Every fault is a ValueError whose message gives the fix.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from functools import cache
from numbers import Real
from typing import Any

import numpy as np

from rccheck.dimensions import FLAG, Dimension
from rccheck.model.columns import Lookup
from rccheck.model.files.toml import loads
from rccheck.model.limits import CELL_LETTERS, LIST_ITEMS
from rccheck.model.quantity import Input, Parameter, Range
from rccheck.model.text import did_you_mean
from rccheck.model.thresholds import TOLERANCE
from rccheck.model.units import measure, parse_unit, plain, scale_of, split_number

_FLAGS = {"true": True, "yes": True, "ใช่": True, "false": False, "no": False, "ไม่ใช่": False}
_LIKELY_UNITS = ("ksc", "MPa", "psi", "ksi", "cm", "mm", "m", "in", "cm2", "mm2", "kg", "kg-m")


class Unreadable(str):
    """Cells that were put together, and make no value. No reader would take its text for one."""

    why: str

    def __new__(cls, text: str, why: str = "") -> Unreadable:
        made = super().__new__(cls, f"{text} ?" if why else text)
        made.why = why
        return made


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


@cache
def bounds(valid: Range | None, dimension: Dimension) -> tuple[float, float]:
    """A range in N and mm, widened for round-off. With none, any finite number."""
    if valid is None:
        return -np.finfo(float).max, np.finfo(float).max
    low, high = (measure(end, dimension) for end in valid)
    return low - TOLERANCE * abs(low), high + TOLERANCE * abs(high)


def read_value(declared: Input, raw: Any, unit: str = "") -> Any:
    """A value in N and mm. `unit` is its column's, for a bare number."""
    if isinstance(raw, Unreadable):
        raise ValueError(raw.why)
    if isinstance(raw, str) and declared.fields:
        raw = inline_tables(raw)
    if not declared.many:
        return _read_one(declared, raw, unit)
    if isinstance(raw, str) and not declared.fields:
        raw = split_list(raw)
    if not isinstance(raw, list | tuple | np.ndarray):
        raise ValueError("Write this as a list, in square brackets.")
    if len(raw) > (most := declared.most or LIST_ITEMS):
        raise ValueError(f"This list has {len(raw):,} items, and the limit is {most:,}.")
    items = []
    for number, item in enumerate(raw, 1):
        try:
            items.append(_read_one(declared, item, unit))
        except ValueError as error:
            raise ValueError(f"In number {number}: {error}") from None
    if declared.verify and not declared.fields:
        declared.verify(items)
    return tuple(items)


def split_list(text: str) -> list[str]:
    """A list in one cell: "5; 6; 5"."""
    return [item.strip(' "') for item in re.split(r";|,\s", text.strip(" []"))]


def inline_tables(text: str) -> Any:
    """Tables in one cell of a schedule are written as in TOML."""
    try:
        return loads(f"cell = {text}")["cell"]
    except ValueError:
        raise ValueError('Write tables as in TOML: [{ key = "value" }, { key = "value" }].') from None


def _read_one(declared: Input, raw: Any, unit: str) -> Any:
    if declared.fields:
        return _read_table(declared, raw)
    if declared.dimension == FLAG:
        if str(raw).strip().lower() not in _FLAGS:
            raise ValueError("Write true or false.")
        return _FLAGS[str(raw).strip().lower()]
    if isinstance(raw, bool) or not isinstance(raw, str | Real):
        raise ValueError(f"Expected one value{_such_as(declared)}.")
    if len(str(raw)) > CELL_LETTERS:
        raise ValueError(f"This is over the limit of {CELL_LETTERS:,} letters.")
    if declared.notation:
        return declared.notation(plain(str(raw)))
    if declared.choices:
        word = re.sub(r"[ -]", "_", plain(str(raw)).lower().rstrip("."))
        word = (declared.names and declared.names(word)) or word
        if word not in declared.choices:
            hint = did_you_mean(word, declared.choices)
            raise ValueError(f"Expected one of: {', '.join(declared.choices)}.{hint}")
        return word
    if declared.dimension.powers is None:
        return str(raw).strip()
    written = plain(str(raw))
    # A bare number under a heading with a unit is in that unit, whatever it might name elsewhere.
    in_unit = unit and re.fullmatch(r"[-+.0-9eE]+", written)
    named = declared.names(written) if declared.names and not in_unit else None
    value = _read_number(named or raw, unit, declared)
    if declared.whole and value != round(value):
        raise ValueError("Expected a whole number.")
    return value


def _such_as(declared: Input | Parameter) -> str:
    example = getattr(declared, "example", None)
    return f", such as {example}" if isinstance(example, str | int | float) else ""


def _read_number(raw: Any, column_unit: str, declared: Input | Parameter) -> float:
    try:
        number, unit = split_number(str(raw))
    except ValueError as error:
        raise ValueError(f"{error} Expected a value{_such_as(declared)}.") from None
    unit = unit or column_unit
    value = number * scale_of(unit, declared.dimension, number)
    low, high = bounds(declared.range, declared.dimension)
    if not (math.isfinite(value) and low <= value <= high):
        raise ValueError(_out_of_range(number, unit, declared))
    return value


def _out_of_range(number: float, unit: str, declared: Input | Parameter) -> str:
    if declared.range is None:
        return "This number is too large."
    dimension = declared.dimension
    low, high = bounds(declared.range, dimension)
    likely = [
        other
        for other in (dimension.mks, dimension.si, dimension.us, *_LIKELY_UNITS)
        if parse_unit(other).powers == dimension.powers and low <= number * parse_unit(other).scale <= high
    ]
    hint = f' Did you mean "{number:g} {likely[0]}"?' if likely and unit else ""
    return f"Expected a value from {declared.range[0]} to {declared.range[1]}.{hint}"


def _read_table(declared: Input, raw: Any) -> dict[str, Any]:
    """The fields that a table states, and no others."""
    fields = {field.name: field for field in declared.fields}
    if not isinstance(raw, Mapping):
        raise ValueError(f"Expected a table with the keys: {', '.join(fields)}.")
    table = {}
    for key, item in raw.items():
        if key not in fields:
            raise ValueError(f"There is no key {key}.{did_you_mean(str(key), fields)}")
        try:
            if not is_blank(item):
                table[key] = read_value(fields[key], item)
        except ValueError as error:
            shown = f'{key} = "{item}"' if isinstance(item, str | Real) else key
            raise ValueError(f"{shown}: {error}") from None
    if declared.verify:
        declared.verify(table)
    return table


def read_parameter(declared: Parameter, raw: Any) -> Any:
    """A number, a list of them, or a table of them that clauses index by a word."""
    if declared.parse:
        return declared.parse(raw)
    if isinstance(raw, dict):
        return Lookup({word: read_parameter(declared, item) for word, item in raw.items()})
    if isinstance(raw, list):
        return tuple(read_parameter(declared, item) for item in raw)
    if declared.dimension.powers is None:
        return raw
    return np.float64(_read_number(raw, "", declared))


def cell_text(cell: Any) -> str:
    """A label as it shows in a spreadsheet: 101, and not 101.0."""
    if isinstance(cell, float):
        return "" if cell != cell else f"{cell:.15g}"
    if isinstance(cell, list | tuple):
        return ", ".join(map(cell_text, cell))
    text = "" if cell is None else str(cell).replace("\u200b", "").replace("\ufeff", "").strip()
    # ="007" is how text is kept from Excel.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text
