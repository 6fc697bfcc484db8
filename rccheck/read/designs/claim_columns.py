"""The designer's own results, read in the dimension that rccheck computes them in."""

from itertools import islice
from typing import Any

from rccheck.dimensions import OBJECT, per_width
from rccheck.engine.table import Table
from rccheck.model.columns import values_of
from rccheck.model.quantity import Input, Quantity
from rccheck.model.text import did_you_mean
from rccheck.read.designs.input_columns import read_column
from rccheck.rules.registry import Registry
from rccheck.rules.selection import with_variants


def claimable(kind_name: str, registry: Registry) -> dict[str, Quantity]:
    """What some ruleset could compute for this kind."""
    kind = registry.kinds[kind_name]
    registry.open_all()
    taken = with_variants((*kind.provisions, *kind.draws_on), registry)
    offered, kinds_of = registry.every_offered(), registry.kinds_of
    serving = [c for c in offered if c.wherever or kind.name in kinds_of(c) or c.id in kind.borrows or c in taken]
    found = {q.name: q for clause in (*serving, *kind.clauses) for q in clause.gives}
    return {n: q for n, q in (found | registry.inputs(kind)).items() if q.dimension is not OBJECT}


def add_claims(table: Table, name: str, cells: Any, unit: str, registry: Registry) -> None:
    """Raises ValueError where there is no such quantity."""
    known = claimable(table.kind, registry)
    alike = [each for each in known if each.lower() == name.lower()]
    quantity = known.get(name) or (known[alike[0]] if len(alike) == 1 else None)
    if quantity is None:
        raise ValueError(f"A {table.kind} has no quantity {name}.{did_you_mean(name, known)}")
    dimension = quantity.dimension
    if registry.kinds[table.kind].per_width:
        dimension = per_width(dimension)
    many = any(isinstance(c, list | tuple) or (isinstance(c, str) and ";" in c) for c in islice(values_of(cells), 999))
    declared = Input(f"claimed {quantity.name}", dimension, quantity.symbol, quantity.en, many=many)
    if column := read_column(table, declared, cells, unit):
        table.claims[quantity.name] = column, dimension
