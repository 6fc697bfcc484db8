"""The dimension of a traced operation's result."""

from typing import Any, Protocol

import numpy as np

from rccheck.dimensions import Powers

COMPARISONS = ("greater", "greater_equal", "less", "less_equal", "equal", "not_equal")
LOGIC = {
    "bitwise_and": "and",
    "logical_and": "and",
    "bitwise_or": "or",
    "logical_or": "or",
    "invert": "not",
    "logical_not": "not",
}
_ALIKE = {
    "add",
    "subtract",
    "maximum",
    "minimum",
    "fmax",
    "fmin",
    "hypot",
    "negative",
    "positive",
    "absolute",
    "fabs",
    "list",
    "remainder",
}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "square": 2, "reciprocal": -1}
_PLAIN: Powers = (0, 0, 0)


class Operand(Protocol):
    """As much of a term as its dimension rests on."""

    operation: str
    operands: tuple[Any, ...]
    value: Any
    powers: Powers | None
    declared: Any
    fits_any: bool


def fits_any(term: Operand) -> bool:
    """Zero and infinity are the same in every unit."""
    if term.operation in ("where", *_ALIKE):
        return all(operand.fits_any for operand in term.operands[term.operation == "where" :])
    if term.operation in ("multiply", "divide", "true_divide", *_ROOTS):
        return any(operand.fits_any for operand in term.operands)
    if term.operation == "power":
        return term.operands[0].fits_any
    if term.operation == "read" and term.declared is None:  # a default, where the kind has none
        value = term.value[0] if term.powers else None
    else:
        value = term.value if term.operation == "number" else None
    return isinstance(value, int | float) and (value == 0 or bool(np.isinf(value)))


def _scaled(powers: Powers | None, by: float) -> Powers | None:
    if powers is None:
        return None
    force, length, angle = (round(power * by, 9) + 0 for power in powers)
    return force, length, angle


def powers_of(operation: str, terms: tuple[Operand, ...]) -> Powers | None:
    """None for a flag or a word, and where the operands' dimensions do not agree."""
    if operation in COMPARISONS or operation in LOGIC:
        return None
    if operation in _ALIKE or operation == "where":
        alike = {term.powers for term in terms[operation == "where" :] if not term.fits_any}
        return _PLAIN if not alike else alike.pop() if len(alike) == 1 else None
    if operation in ("multiply", "divide", "true_divide", "floor_divide"):
        left, right = (_PLAIN if _is_flag(term) else term.powers for term in terms)
        right = _scaled(right, 1 if operation == "multiply" else -1)
        if left is None or right is None:
            return None
        return _scaled((left[0] + right[0], left[1] + right[1], left[2] + right[2]), 1)
    if operation in _ROOTS:
        return _scaled(terms[0].powers, _ROOTS[operation])
    if operation in ("power", "float_power"):
        return _scaled(terms[0].powers, float(np.ravel(terms[1].value)[0]))
    if operation == "interp":
        return terms[2].powers
    if operation.startswith("arc"):
        return 0, 0, 1
    plain = operation == "sign" or terms[0].powers in (_PLAIN, (0, 0, 1))
    return _PLAIN if plain else None


def _is_flag(term: Operand) -> bool:
    return isinstance(term.value, np.ndarray) and term.value.dtype.kind == "b"
