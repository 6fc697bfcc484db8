"""Flags as a clause gets them on a large sheet: the same answers, where numpy is slow to give them."""

from typing import Any

import numpy as np


def _is(column: Any, dtype: type) -> bool:
    return isinstance(column, np.ndarray) and column.dtype == dtype and column.ndim == 1


class Flags(np.ndarray):
    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        """Numbers that are worked from flags are plain arrays."""
        return array.view(Flags) if _is(array, bool) else array if array.ndim else array[()]

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        """`np.where` branches on each row, and is ten times slower on flags that follow no pattern."""
        if function is np.where and len(arguments) == 3 and _is(mask := arguments[0], bool):
            sides = [side for side in arguments[1:] if _is(side, float) and len(side) == len(mask)]
            if len(sides) == 2:
                chosen, other = (np.asarray(side).view(np.int64) for side in sides)
                bits = chosen ^ other
                bits *= np.asarray(mask)
                bits ^= other
                return bits.view(float)
        return super().__array_function__(function, types, arguments, options)

    def _joined(self, other: Any, join: np.ufunc) -> Any:
        """A single flag joins a column thirty times faster as a byte."""
        if _is(self, bool) and _is(other, bool):
            return join(self.view(np.uint8, np.ndarray), other.view(np.uint8, np.ndarray)).view(bool, Flags)
        return join(self, other)

    def __and__(self, other: Any) -> Any:
        return self._joined(other, np.bitwise_and)

    def __or__(self, other: Any) -> Any:
        return self._joined(other, np.bitwise_or)

    __rand__, __ror__ = __and__, __or__


def quickened(column: Any) -> Any:
    return column.view(Flags) if _is(column, bool) else column


def both(flags: np.ndarray, others: np.ndarray) -> np.ndarray:
    return np.asarray(quickened(flags) & others)
