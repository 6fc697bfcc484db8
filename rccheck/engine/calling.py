"""Calling a clause's function so that no fault in it can pass for an answer."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from rccheck.dimensions import FLAG, OBJECT, WORD, Dimension
from rccheck.engine.flags import Flags, quickened
from rccheck.engine.gaps import Gap, Reasons, Value, first, gap_where
from rccheck.model.columns import Coded, Column, choose, coded, factorize, scatter, spread, take
from rccheck.model.text import Text

NOT_A_NUMBER = Text(
    "{clause} gave a value that is not a number. See that the inputs are within its range.",
    "{clause} ให้ค่าที่ไม่ใช่ตัวเลข โปรดตรวจว่าข้อมูลอยู่ในขอบเขตของสูตร",
)
_RAISED = Text(
    "{clause} stopped with {error}. Report this to its author.", "{clause} หยุดทำงานด้วย {error} โปรดแจ้งผู้เขียนข้อกำหนดนี้"
)
# Halving finds the rows that make a clause raise. Past this many calls, the rest share their fate.
_MOST_CALLS = 512
_LONG = 10_000  # rows, from which quickened flags repay their Python


def raised(clause_id: str, error: Exception) -> Text:
    return _RAISED.fill(clause=clause_id, error=f"{type(error).__name__}: {str(error)[:200]}")


def blank(dimension: Dimension) -> Column:
    if dimension.powers is not None:
        return np.array([np.nan])
    return np.array([False]) if dimension == FLAG else coded([None])


def as_column(result: Any, dimension: Dimension) -> Column:
    """Whatever a function returned, as the engine holds it."""
    if isinstance(result, Coded):
        return result
    if isinstance(result, Flags):
        result = np.asarray(result)
    if type(result) is np.ndarray and result.ndim == 1:
        wanted = float if dimension.powers is not None else bool if dimension is FLAG else None
        if wanted and result.dtype == wanted:
            return result
    if dimension == OBJECT:
        return coded(list(result))
    if dimension == WORD:
        return Coded(*factorize(np.atleast_1d(result).tolist()))
    if dimension == FLAG:
        flags = np.atleast_1d(result)
        if flags.dtype != bool:
            raise TypeError(f"expected true or false, not {flags.dtype}")
        return flags
    if isinstance(result, list) and any(np.ndim(item) for item in result[:1]):
        return coded([tuple(map(float, item)) for item in result])
    if result is None:
        raise TypeError("it returned nothing")
    return np.atleast_1d(np.asarray(result, float))


class Call:
    """One function on some columns. Each result comes with the rows where it is no answer."""

    def __init__(
        self,
        clause_id: str,
        function: Callable[..., Any],
        keywords: dict[str, Any],
        dimensions: Sequence[Dimension],
        reasons: Reasons,
    ) -> None:
        self.clause_id, self.function, self.keywords = clause_id, function, keywords
        self.dimensions, self.reasons = dimensions, reasons
        self.calls = 0

    def elementwise(self, columns: list[Column], live: np.ndarray | None, size: int) -> list[Value]:
        """On every row, since picking out the live ones costs more than working the others."""
        try:
            return self._once(columns, size, traceable=True)
        except Exception:
            return self.on_rows(columns, live, size, traceable=True)

    def on_rows(
        self, columns: list[Column], live: np.ndarray | None, size: int, traceable: bool = False
    ) -> list[Value]:
        """On whole columns of the live rows alone."""
        if live is None or live.all():
            return self._halving([spread(column, size) for column in columns], size, traceable)
        rows = np.flatnonzero(spread(live, size))
        picked = [spread(take(column, rows), len(rows)) for column in columns]
        return [_scattered(v, rows, size) for v in self._halving(picked, len(rows), traceable)]

    def _halving(self, columns: list[Column], size: int, traceable: bool) -> list[Value]:
        try:
            return self._once(columns, size, traceable)
        except Exception as error:
            if size == 1 or self.calls > _MOST_CALLS:
                gap = np.array([self.reasons.number(raised(self.clause_id, error))])
                return [Value(blank(dimension), gap) for dimension in self.dimensions]
        lower = np.arange(size) < size // 2
        halves = [self.on_rows(columns, half, size, traceable) for half in (lower, ~lower)]
        return [Value(choose(lower, a.data, b.data), first(a.gap, b.gap)) for a, b in zip(*halves, strict=True)]

    def _once(self, columns: list[Column], size: int, traceable: bool) -> list[Value]:
        self.calls += 1
        invalid: list[object] = []
        long = size >= _LONG and size in map(len, columns)
        with np.errstate(all="ignore", invalid="call", call=lambda *why: invalid.append(why)):
            returned = self.function(*(map(quickened, columns) if long else columns), **self.keywords)
        results = returned if len(self.dimensions) > 1 else (returned,)
        if not isinstance(results, tuple) or len(results) != len(self.dimensions):
            raise TypeError(f"it must return {len(self.dimensions)} values")
        doubts: Sequence[Any] = [None] * len(results)
        if invalid and traceable:
            # A NaN arose inside, and a comparison may have turned it into a plain "false".
            from rccheck.engine.nan_conditions import doubtful_rows

            doubts = doubtful_rows(self.function, columns, self.keywords) or doubts
        values = []
        for result, dimension, doubt in zip(results, self.dimensions, doubts, strict=True):
            column = as_column(result, dimension)
            if len(column) not in (1, size) or (isinstance(column, np.ndarray) and column.ndim > 1):
                raise ValueError("it must return one value for each member")
            values.append(Value(column, self._not_numbers(column, dimension, doubt)))
        return values

    def _not_numbers(self, column: Column, dimension: Dimension, doubt: Any) -> Gap:
        if dimension.powers is not None:
            if isinstance(column, Coded):
                doubt = np.array([item is None or np.isnan(item).any() for item in column])
            elif math.isnan(column[0] if len(column) == 1 else np.minimum.reduce(column)):
                doubt = np.isnan(column) if doubt is None else np.isnan(column) | doubt
        if doubt is None:
            return None
        return gap_where(doubt, self.reasons.number(NOT_A_NUMBER.fill(clause=self.clause_id)))


def _scattered(value: Value, rows: np.ndarray, size: int) -> Value:
    gap = None
    if value.gap is not None:
        gap = np.zeros(size, np.uint32)
        gap[rows] = value.gap
    return Value(scatter(value.data, rows, size), gap)
