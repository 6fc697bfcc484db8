"""A working as the lines that an engineer would write, in any notation."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from rccheck.dimensions import FLAG, OBJECT, Dimension, Powers
from rccheck.model.text import Text
from rccheck.model.unit_systems import figures, with_unit
from rccheck.results.plain_values import plain_value
from rccheck.results.trace.expression import Line, Node
from rccheck.results.trace.working import Working
from rccheck.show.notation import Notation

SINCE = Text("since", "เนื่องจาก")
DEMAND, CAPACITY = Text("demand", "ค่าที่ต้องการ"), Text("capacity", "ค่าที่รับได้")
BALANCES = Text("satisfies", "สอดคล้องกับ")


class Statement(NamedTuple):
    """`terms` are equal, each to the next: symbol, formula, numbers put in. So are the `values`."""

    lead: str
    terms: list[str]
    values: list[str]
    fact: bool = False  # its terms are one condition, in symbols and then in numbers


def statements(working: Working, notation: Notation) -> Iterator[Statement]:
    for line in dict.fromkeys(_statement(line, notation) for line in working.lines):
        yield Statement(line[0], list(line[1]), list(line[2]), line[0] is SINCE)
    quantity, check = working.quantity, working.check
    if quantity and quantity.dimension is not OBJECT:
        terms = [term for node in working.results for term in _terms(node, notation)]
        values = results(working.value, quantity.dimension, notation, bool(working.results))
        yield Statement("", list(dict.fromkeys([notation.symbol(quantity.symbol), *terms])), values)
    elif check:
        for lead, node in zip((DEMAND, CAPACITY), working.results, strict=False):
            values = results(node.value, check.dimension, notation, bool(node.operands))
            yield Statement(lead, _terms(node, notation), values)
    for label, *sides in working.equations:
        both = [notation.formula(side) for side in sides]
        yield Statement(label or BALANCES, [notation.infix(both[0], "=", both[1])], [])
        for side in sides:
            if side.operands:
                value = _working(side.value, side.powers, notation)
                yield Statement("", [notation.substituted(side)], [value])


def _statement(line: Line, notation: Notation) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    node = line.expression
    if line.symbol:
        terms = (notation.symbol(line.symbol), *_terms(node, notation))
        return "", terms, (_working(node.value, node.powers, notation),)
    if node.operands:
        return (SINCE, tuple(dict.fromkeys((notation.formula(node), _in_figures(node, notation)))), ())
    value = notation.words[node.value] if isinstance(node.value, bool) else str(node.value)
    return SINCE, (notation.infix(notation.formula(node), "=", notation.word(value)),), ()


def _in_figures(comparison: Node, notation: Notation) -> str:
    sides = tuple(side._replace(operands=()) for side in comparison.operands)
    return notation.substituted(comparison._replace(operands=sides))


def _terms(node: Node, notation: Notation) -> list[str]:
    if node.operands:
        return list(dict.fromkeys((notation.formula(node), notation.substituted(node))))
    return [notation.formula(node)] if node.symbol else []


def _working(value: Any, powers: Powers | None, notation: Notation) -> str:
    if not isinstance(value, int | float):
        return str(value)
    if powers == (0, 0, 1):
        return with_unit(figures(math.degrees(value), 5), "deg")
    units, powers = notation.units, powers or (0, 0, 0)
    return with_unit(figures(units.working_value(value, powers), 5), units.working_unit(powers))


def results(value: Any, dimension: Dimension, notation: Notation, worked: bool = True) -> list[str]:
    """A value in the units that it was worked in, then in those that it is usually given in."""
    if dimension is FLAG:
        return [notation.words[bool(value)]]
    if not isinstance(value, int | float):
        listed = isinstance(value, tuple | list) and dimension.powers is not None
        return [notation.units.show(value if listed else plain_value(value), dimension)]
    usual = notation.units.show(value, dimension)
    own = _working(value, dimension.powers, notation)
    if dimension.per_length:
        own = with_unit(own.partition(" ")[0], notation.units.working_unit_of(dimension))
    if not worked or not math.isfinite(value):
        return [usual]
    return [own] if own.partition(" ")[2] == usual.partition(" ")[2] else [own, usual]
