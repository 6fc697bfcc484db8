"""One member's share of a trace: the branches that it took, and the facts that chose them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from rccheck.dimensions import Powers
from rccheck.model.columns import Coded, at
from rccheck.model.powers import COMPARISONS, LOGIC
from rccheck.model.quantity import Quantity
from rccheck.model.term import Term

_OPPOSITE = dict(zip(COMPARISONS, (COMPARISONS[i] for i in (3, 2, 1, 0, 5, 4)), strict=True))
_DROPS_ABSENT = ("add", "subtract", "multiply", "divide", "minimum", "maximum")


class Node(NamedTuple):
    """An operation on others, or with no operands a named value or a bare number."""

    operation: str
    operands: tuple[Node, ...]
    value: Any
    powers: Powers | None = None
    symbol: str = ""
    source: str | None = None  # the member's quantity that a leaf stands for
    absent: bool = False  # an optional value that this member lacks

    def leaves(self) -> Iterator[Node]:
        if not self.operands:
            yield self
        for operand in self.operands:
            yield from operand.leaves()


class Line(NamedTuple):
    """symbol = expression. With no symbol, the expression is a fact that holds."""

    symbol: str
    expression: Node


# For a leaf: the quantity that this member read there, or None where it lacks one.
Sources = Callable[[Term], Quantity | None]


class Reduction:
    """Follows terms for one row. `lines` gathers facts and named values, in the order needed."""

    def __init__(self, row: int, sources: Sources) -> None:
        self.row, self.sources = row, sources
        self.lines: list[Line] = []
        self._seen: dict[Term, Node] = {}
        self._stated: set[Term] = set()

    def value(self, term: Term) -> Any:
        value = term.value
        if isinstance(value, Coded) or (isinstance(value, np.ndarray) and value.ndim):
            return at(value, self.row)
        return value.item() if isinstance(value, np.generic | np.ndarray) else value

    def node(self, term: Term) -> Node:
        if term not in self._seen:
            node = self.expanded(term)
            named = term.symbol and term.operands and term.operation not in ("property", "lookup")
            if named and node.operands and not isinstance(node.value, bool):
                self.lines.append(Line(term.symbol, node))
                node = Node("name", (), node.value, node.powers, term.symbol)
            self._seen[term] = node
        return self._seen[term]

    def expanded(self, term: Term) -> Node:
        """The term's own formula, even where it has a name."""
        operation, value = term.operation, self.value(term)
        if operation == "read":
            if (source := self.sources(term)) is None:
                return Node("number", (), value, term.powers, absent=True)
            return Node("name", (), value, term.powers, source.symbol, source.name)
        if operation == "where":
            self.state(term.operands[0])
            return self.node(term.operands[1 if self.value(term.operands[0]) else 2])
        if operation in ("property", "lookup"):
            keys = [self.node(operand) for operand in term.operands]
            if operation == "lookup" and keys:
                self.lines.append(Line("", keys[0]))
            owner = keys[0].source if keys else None
            return Node("name", (), value, term.powers, term.symbol, owner)
        if not term.operands:
            return Node(operation, (), value, term.powers, term.symbol)
        operands = tuple(map(self.node, term.operands))
        if all(not o.operands and (o.absent or not o.symbol) for o in operands) and any(o.absent for o in operands):
            return Node("number", (), value, term.powers, absent=True)
        if operation in _DROPS_ABSENT:
            for index, (operand, other) in enumerate((operands, operands[::-1])):
                commutes = index or operation not in ("subtract", "divide")
                if operand.absent and commutes and other.value == value:
                    return other
                if operand.absent and operand.value == value:
                    return Node("number", (), value, term.powers, absent=True)
        return Node(operation, operands, value, term.powers)

    def state(self, condition: Term) -> None:
        """Add the plain facts that make a condition what it is here, true or false."""
        if condition in self._stated:
            return
        self._stated.add(condition)
        operation, holds = condition.operation, bool(self.value(condition))
        if logic := LOGIC.get(operation):
            operands = condition.operands
            if logic != "not" and holds == (logic == "or"):
                operands = tuple(o for o in operands if bool(self.value(o)) == holds)[:1]
            for operand in operands:
                self.state(operand)
        elif operation == "where":
            self.state(condition.operands[0])
            self.state(condition.operands[1 if self.value(condition.operands[0]) else 2])
        elif operation in COMPARISONS:
            left, right = map(self.node, condition.operands)
            if left.absent or right.absent:
                return
            if not isinstance(left.value, int | float):
                self.lines.append(Line("", left if left.symbol else right))
            else:
                self._relate(operation if holds else _OPPOSITE[operation], left, right)
        elif (node := self.node(condition)).symbol:
            self.lines.append(Line("", node))

    def _relate(self, relation: str, left: Node, right: Node) -> None:
        last = self.lines[-1] if self.lines else None
        if last and not last.symbol and last.expression.operands == (left, right):
            # "x ≥ 0" and then "x ≠ 0" say "x > 0".
            both = {relation, last.expression.operation}
            if both & {"not_equal", "greater", "less"}:
                relation = "greater" if left.value > right.value else "less"
                self.lines.pop()
        self.lines.append(Line("", Node(relation, (left, right), True)))
