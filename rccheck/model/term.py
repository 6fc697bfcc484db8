"""A value that records what is done to it."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar
from types import FrameType
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from rccheck.dimensions import Dimension, Powers
from rccheck.model.columns import Coded, constant
from rccheck.model.powers import fits_any, powers_of
from rccheck.model.quantity import Quantity

# The frames that worked on terms in the current trace, for their variables' names.
_frames: ContextVar[list[FrameType] | None] = ContextVar("frames", default=None)
_NOT_THE_AUTHOR = (__name__, "rccheck.results.trace", "rccheck.model.thresholds", "numpy")


class Term(NDArrayOperatorsMixin):
    """An operation, its operands and its result. A leaf's operation is "quantity" or "number"."""

    def __init__(
        self,
        operation: str,
        operands: tuple[Term, ...],
        value: Any,
        powers: Powers | None = None,
        symbol: str = "",
        declared: Quantity | None = None,
    ) -> None:
        self.operation, self.operands, self.value = operation, operands, value
        self.powers, self.symbol, self.declared = powers, symbol, declared
        self.fits_any = fits_any(self)

    __hash__ = object.__hash__

    @staticmethod
    def recorded(operation: str, function: Callable[..., Any], *operands: Any) -> Term:
        terms = tuple(map(as_term, operands))
        _note_frame()
        value = function(*(term.value for term in terms))
        return Term(operation, terms, value, powers_of(operation, terms))

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Term:
        if method != "__call__" or set(options) - {"out"}:
            raise TypeError(f"{ufunc.__name__}.{method} cannot be traced")
        if ufunc in (np.equal, np.not_equal) and any(_is_words(x) for x in operands):
            words, word = operands if _is_words(operands[0]) else operands[::-1]
            compare = Coded.__eq__ if ufunc is np.equal else Coded.__ne__
            return self.recorded(ufunc.__name__, compare, words, word)
        return self.recorded(ufunc.__name__, ufunc, *operands)

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if function is np.select:
            conditions, choices, *rest = arguments
            result = rest[0] if rest else options.get("default", 0)
            for condition, choice in zip(conditions[::-1], choices[::-1], strict=True):
                result = np.where(condition, choice, result)
            return result
        if function is np.clip:
            value, low, high = arguments
            value = value if low is None else np.maximum(value, low)
            return value if high is None else np.minimum(value, high)
        if function in (np.zeros_like, np.ones_like):
            return float(function is np.ones_like)
        if function is np.full_like:
            return arguments[1]
        if function not in (np.where, np.interp, np.round, np.around):
            raise TypeError(f"np.{function.__name__} cannot be traced")
        return self.recorded(function.__name__, lambda *x: function(*x, **options), *arguments)

    def __getitem__(self, key: Any) -> Term:
        """A row of a ruleset's table, or an item of its list."""
        if not isinstance(self.value, dict | tuple):
            raise TypeError("indexing a column cannot be traced")
        found = self.value[key.value if isinstance(key, Term) else key]
        operands = (key,) if isinstance(key, Term) else ()
        return Term("lookup", operands, found, self.powers, self.symbol, self.declared)

    def __iter__(self) -> Iterator[Term]:
        if not isinstance(self.value, tuple):
            raise TypeError("a loop over members cannot be traced")
        return (self[index] for index in range(len(self.value)))

    def __getattr__(self, name: str) -> Any:
        """A property of a notation, such as the area of some bars."""
        if name.startswith("_") or not isinstance(self.value, Coded):
            raise AttributeError(name)
        declared = {p.name: p for p in getattr(self.declared, "properties", ())}.get(name)
        symbol = f"{declared.symbol if declared else name}"
        symbol += f"{',' if '_' in symbol else '_'}{self.symbol}"

        def leaf(value: Any) -> Term:
            powers = declared.dimension.powers if declared else None
            return Term("property", (self,), value, powers, symbol, declared)

        found = getattr(self.value, name)
        if not callable(found):
            return leaf(found)
        return lambda *arguments: leaf(found(*(as_term(each).value for each in arguments)))

    def __bool__(self) -> bool:
        raise TypeError("a column is not true or false as a whole: use np.where, & and |")


def _is_words(operand: Any) -> bool:
    return isinstance(operand, Term) and isinstance(operand.value, Coded)


def as_term(operand: Any) -> Term:
    if isinstance(operand, Term):
        return operand
    if isinstance(operand, list | tuple) and any(isinstance(item, Term) for item in operand):
        items = tuple(map(as_term, operand))
        values = tuple(float(np.squeeze(item.value)) for item in items)
        return Term("list", items, values, powers_of("list", items))
    return Term("number", (), operand, (0, 0, 0))


def leaf(declared: Quantity, value: Any, operation: str = "quantity") -> Term:
    return Term(operation, (), value, declared.dimension.powers, declared.symbol, declared)


def known(symbol: str, value: float, dimension: Dimension) -> Any:
    """A named number in N and mm, for the equations that a solver says it satisfied."""
    return leaf(Quantity(symbol, dimension, symbol, symbol), constant(float(value)))


def _note_frame() -> None:
    if (frames := _frames.get()) is None:
        return
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_globals.get("__name__", "").startswith(_NOT_THE_AUTHOR):
        frame = frame.f_back
    chain = []
    while frame and frame.f_code is not trace.__code__ and frame not in frames:
        chain.append(frame)
        frame = frame.f_back
    frames.extend(reversed(chain))


def trace(function: Callable[..., Any], arguments: Sequence[Any], keywords: dict[str, Any]) -> Any:
    """Call a function on terms, and name each intermediate one after its variable."""
    frames: list[FrameType] = []
    token = _frames.set(frames)
    try:
        with np.errstate(all="ignore"):
            result = function(*arguments, **keywords)
    finally:
        _frames.reset(token)
    for frame in frames:
        code = frame.f_code
        arguments_of_frame = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
        for name, value in frame.f_locals.items():
            fresh = isinstance(value, Term) and value.operands and not value.symbol
            if fresh and name not in arguments_of_frame and not name.startswith("_"):
                value.symbol = name
    return result
