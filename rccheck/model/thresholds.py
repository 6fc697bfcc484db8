"""Comparisons that allow for round-off, so that a design's units never change a verdict."""

import operator
from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np

TOLERANCE = 1e-9
Comparison = Callable[[Any, Any], Any]


def _traced_as(operation: str) -> Callable[[Comparison], Comparison]:
    """A trace shows the plain comparison, and not the allowance."""

    def decorate(compare: Comparison) -> Comparison:
        @wraps(compare)
        def dispatch(value: Any, limit: Any) -> Any:
            for side in (value, limit):
                if hasattr(type(side), "recorded"):
                    return side.recorded(operation, compare, value, limit)
            return compare(value, limit)

        return dispatch

    return decorate


def _eased(value: Any, limit: Any) -> tuple[Any, Any]:
    """Both, with the allowance between them. It goes on whichever side is the shorter column."""
    if np.size(value) < np.size(limit):
        return np.minimum(value * (1 + TOLERANCE), value * (1 - TOLERANCE)), limit
    if np.size(limit) > 1_000 and limit.min() >= 0:  # as is usual, and then it takes one pass and not three
        return value, limit * (1 + TOLERANCE)
    return value, np.maximum(limit * (1 + TOLERANCE), limit * (1 - TOLERANCE))


@_traced_as("greater")
def exceeds(value: Any, limit: Any) -> Any:
    """value > limit, by more than round-off."""
    return operator.gt(*_eased(value, limit))


@_traced_as("less_equal")
def at_most(value: Any, limit: Any) -> Any:
    """value ≤ limit, within round-off."""
    return operator.le(*_eased(value, limit))


@_traced_as("greater_equal")
def at_least(value: Any, limit: Any) -> Any:
    """value ≥ limit, within round-off."""
    return operator.le(*_eased(limit, value))


@_traced_as("less")
def below(value: Any, limit: Any) -> Any:
    """value < limit, by more than round-off."""
    return operator.gt(*_eased(limit, value))
