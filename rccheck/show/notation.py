"""Writes an expression in symbols, or with its numbers put in. Subclasses typeset it."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from rccheck.model.powers import LOGIC
from rccheck.model.unit_systems import UnitSystem, figures
from rccheck.results.trace.expression import Node

RELATIONS = {"greater": ">", "greater_equal": "≥", "less": "<", "less_equal": "≤", "equal": "=", "not_equal": "≠"}
_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "Delta": "Δ",
    "eps": "ε",
    "eta": "η",
    "theta": "θ",
    "lambda": "λ",
    "mu": "μ",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
}
_CALLS = {"minimum": "min", "fmin": "min", "maximum": "max", "fmax": "max", "around": "round"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_ANGLE = (0, 0, 1)
# Figures are added until the numbers put in give the result this closely.
_DIGITS, _CLOSE = (5, 7, 10, 15), 2e-4


@lru_cache(maxsize=4096)
def symbol_parts(symbol: str) -> tuple[tuple[str, str], ...]:
    """`A_v/s` as (("A", "v"), ("/s", "")): each base, and its subscript."""
    parts = re.findall(r"([^_]+)(?:_([^\s/()]*))?", symbol)
    return tuple((_GREEK.get(base, base), below.replace("_", ",")) for base, below in parts)


def symbol_tokens(symbol: str) -> list[tuple[str, str, str]]:
    """For typesetting: each letter, word or sign, with its primes and its subscript."""
    tokens = []
    for base, below in symbol_parts(symbol):
        found = re.findall(r"([a-zA-Z ]{3,}|[\u0e00-\u0e7f]+|[^′])(′*)", base)
        for number, (token, primes) in enumerate(found, 1):
            tokens.append((token, primes, below if number == len(found) else ""))
    return tokens


class Notation:
    """Plain text, in the working units of one system."""

    stacks_fractions = False

    def __init__(self, units: UnitSystem, words: tuple[str, str] = ("no", "yes")) -> None:
        self.units, self.words = units, words

    # How each element is set. A subclass overrides these.

    def symbol(self, symbol: str) -> str:
        def joined(base: str, below: str) -> str:
            return f"{base}_{below}" if below and re.search("[a-zA-Z]{3}$", base) else base + below

        return "".join(joined(*part) for part in symbol_parts(symbol))

    def number(self, text: str) -> str:
        return text

    def word(self, text: str) -> str:
        return text

    def infix(self, left: str, operator: str, right: str) -> str:
        return f"{left}·{right}" if operator == "·" else f"{left} {operator} {right}"

    def negative(self, operand: str) -> str:
        return f"−{operand}"

    def fenced(self, inner: str, fences: str = "()") -> str:
        return fences[0] + inner + fences[1]

    def listed(self, items: Sequence[str]) -> str:
        # Not commas, which separate thousands.
        return "; ".join(items)

    def fraction(self, above: str, below: str) -> str:
        return f"{above} / {below}"

    def power(self, base: str, exponent: str) -> str:
        return base + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}")

    def root(self, operand: str, cube: bool) -> str:
        return ("∛" if cube else "√") + operand

    def call(self, name: str, arguments: str) -> str:
        return name + self.fenced(arguments)

    # What is written.

    def formula(self, node: Node) -> str:
        return self._write(node, 0)[0]

    def substituted(self, node: Node) -> str:
        return self._write(node, self._digits(node))[0]

    def _digits(self, node: Node) -> int:
        if not _loses_figures(node) or not isinstance(node.value, float) or node.powers is None:
            return _DIGITS[0]
        exact = self.units.working_value(node.value, node.powers)
        for digits in _DIGITS:
            with np.errstate(all="ignore"):
                if not abs(self._worked(node, digits) - exact) > _CLOSE * abs(exact):
                    break
        return digits

    def _worked(self, node: Node, digits: int) -> Any:
        """What a calculator gives from the numbers as they are printed."""
        if node.operands and isinstance(getattr(np, node.operation, None), np.ufunc):
            return getattr(np, node.operation)(*(self._worked(o, digits) for o in node.operands))
        if not isinstance(node.value, float):
            return node.value
        value = self.units.working_value(node.value, node.powers or (0, 0, 0))
        return value if node.powers == _ANGLE else float(f"{value:.{digits}g}")

    def _leaf(self, node: Node, digits: int) -> tuple[str, int]:
        value = node.value
        if node.symbol and not digits:
            compound = "/" in node.symbol and not node.symbol.startswith("(")
            return self.symbol(node.symbol), _SUM if compound else _ATOM
        if isinstance(value, bool):
            return self.number(str(int(value))), _ATOM
        if isinstance(value, list | tuple | np.ndarray):
            items = [self._leaf(node._replace(value=item), digits)[0] for item in value]
            return self.fenced(self.listed(items), "[]"), _ATOM
        if not isinstance(value, int | float):
            return self.word(str(value)), _ATOM
        if value == math.pi and node.operation == "number":
            return self.symbol("π"), _ATOM
        if node.powers == _ANGLE:
            text = figures(math.degrees(abs(value)), digits or 5) + "°"
        else:
            working = self.units.working_value(abs(value), node.powers or (0, 0, 0))
            text = figures(working, digits or 5)
        return (self.negative(self.number(text)), _SUM) if value < 0 else (self.number(text), _ATOM)

    def _tight(self, node: Node, digits: int, least: int) -> str:
        text, binding = self._write(node, digits)
        return text if binding >= least else self.fenced(text)

    def _write(self, node: Node, digits: int) -> tuple[str, int]:
        """The text, and how tightly it binds. With no digits, named values keep their symbols."""
        operation, operands = node.operation, node.operands
        if not operands:
            return self._leaf(node, digits)
        first, last = operands[0], operands[-1]
        if operation in RELATIONS:
            sides = [self._write(side, digits)[0] for side in operands]
            return self.infix(sides[0], RELATIONS[operation], sides[1]), _SUM - 1
        if operation in LOGIC:
            return self._logic(node, digits)
        if operation in ("add", "subtract"):
            sign = "+" if operation == "add" else "−"
            right = self._tight(last, digits, _PRODUCT)
            return self.infix(self._tight(first, digits, _SUM), sign, right), _SUM
        if operation == "multiply":
            left, right = (self._tight(side, digits, _PRODUCT) for side in operands)
            times = "×" if digits or not next(last.leaves()).symbol else "·"
            return self.infix(left, times, right), _PRODUCT
        if operation in ("divide", "true_divide"):
            if self.stacks_fractions:
                return self.fraction(*(self._write(side, digits)[0] for side in operands)), _POWER
            above, below = self._tight(first, digits, _PRODUCT), self._tight(last, digits, _POWER)
            return self.fraction(above, below), _PRODUCT
        if operation == "negative":
            return self.negative(self._tight(first, digits, _PRODUCT)), _SUM
        if operation in ("power", "float_power", "square"):
            least = _SUM if self.stacks_fractions else _ATOM
            two = operation == "square"
            exponent = self.number("2") if two else self._tight(last, digits, least)
            return self.power(self._tight(first, digits, _ATOM), exponent), _POWER
        if operation in ("sqrt", "cbrt"):
            least = _SUM if self.stacks_fractions else _ATOM
            return self.root(self._tight(first, digits, least), operation == "cbrt"), _POWER
        if operation in ("absolute", "fabs"):
            return self.fenced(self._write(first, digits)[0], "||"), _ATOM
        items = self.listed([self._write(item, digits)[0] for item in _flattened(node)])
        if operation == "list":
            return self.fenced(items, "[]"), _ATOM
        return self.call(_CALLS.get(operation, operation), items), _ATOM

    def _logic(self, node: Node, digits: int) -> tuple[str, int]:
        """Flags that take part in arithmetic count as 1 or 0."""
        if digits:
            return self.number(str(int(node.value))), _ATOM
        sides = [self._tight(side, digits, _SUM) for side in node.operands]
        if LOGIC[node.operation] == "not":
            return self.call("not", sides[0]), _ATOM
        return self.infix(sides[0], "∧" if LOGIC[node.operation] == "and" else "∨", sides[1]), _SUM


def _flattened(node: Node) -> list[Node]:
    """min(min(a, b), c) has three arguments."""
    if node.operation not in ("minimum", "maximum"):
        return list(node.operands)
    return [
        item
        for operand in node.operands
        for item in (_flattened(operand) if operand.operation == node.operation else [operand])
    ]


def _loses_figures(node: Node) -> bool:
    cancels = node.operation in ("add", "subtract") and any(
        isinstance(o.value, float) and abs(o.value) > 3 * abs(node.value) for o in node.operands
    )
    steps = node.operation in ("floor", "ceil", "rint")
    return cancels or steps or any(map(_loses_figures, node.operands))
