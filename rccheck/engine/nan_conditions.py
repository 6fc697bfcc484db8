"""Finds the rows where a NaN decided a condition inside a clause."""

from collections.abc import Callable
from typing import Any

import numpy as np

from rccheck.model.powers import LOGIC
from rccheck.model.term import Term, as_term


def doubtful_rows(
    function: Callable[..., Any], columns: list[Any], keywords: dict[str, Any]
) -> list[np.ndarray] | None:
    """A mask for each result, or None if the function cannot be traced."""
    try:
        with np.errstate(all="ignore"):
            returned = function(*(Term("quantity", (), column) for column in columns), **keywords)
    except Exception:
        return None
    seen: dict[Term, Any] = {}
    results = returned if isinstance(returned, tuple) else (returned,)
    return [np.atleast_1d(_doubt(as_term(result), seen)) for result in results]


def _doubt(term: Term, seen: dict[Term, Any]) -> Any:
    if term not in seen:
        doubts = [_doubt(operand, seen) for operand in term.operands]
        values = [operand.value for operand in term.operands]
        logic = LOGIC.get(term.operation)
        found: Any = np.False_
        if term.operation == "where":
            found = doubts[0] | np.where(values[0], doubts[1], doubts[2])
        elif logic in ("and", "or"):
            # One side that is surely false settles an "and", and one surely true an "or".
            settles = [~d & (v == (logic == "or")) for d, v in zip(doubts, values, strict=True)]
            found = (doubts[0] | doubts[1]) & ~settles[0] & ~settles[1]
        else:
            for doubt in doubts:
                found = found | doubt
            if isinstance(term.value, np.ndarray) and term.value.dtype == float:
                found = found | np.isnan(term.value)
        seen[term] = found
    return seen[term]
