"""Which rows lack a value, and why."""

from threading import Lock
from typing import NamedTuple, TypeAlias

import numpy as np

from rccheck.model.columns import Column, every, some

# For each row, 0 or the number of a reason. None where no row lacks its value.
Gap: TypeAlias = np.ndarray | None


class Value(NamedTuple):
    data: Column
    gap: Gap = None


class Reasons:
    """The reasons of one run, by number."""

    def __init__(self) -> None:
        self._texts: list[str] = [""]
        self._numbers: dict[object, np.uint32] = {}
        self._absences: list[bool] = [False]
        self._lock = Lock()

    def number(self, text: str, key: object = None) -> np.uint32:
        """A key marks a quantity's absence. Its number is its own, whatever has the same text."""
        with self._lock:
            absence, key = key is not None, key or text
            if key not in self._numbers:
                self._texts.append(text)
                self._absences.append(absence)
                self._numbers[key] = np.uint32(len(self._texts) - 1)
        return self._numbers[key]

    def are_absences(self, gap: np.ndarray) -> np.ndarray:
        return np.array(self._absences).take(gap)

    def known(self, key: object) -> np.uint32 | None:
        return self._numbers.get(key)

    def __getitem__(self, number: int) -> str:
        return self._texts[number]


def gap_where(mask: np.ndarray, number: np.uint32) -> Gap:
    return mask * number if some(mask) else None


def only_where(mask: np.ndarray, gap: Gap) -> Gap:
    if gap is None:
        return None
    kept = gap * mask
    return kept if some(kept) else None


def first(gap: Gap, other: Gap) -> Gap:
    """Both gaps together. A row keeps the first reason that it had."""
    if gap is None or other is None:
        return other if gap is None else gap
    return gap + other * (gap == 0)


def is_total(gap: Gap) -> bool:
    return gap is not None and every(gap)


def holds(flag: Value) -> np.ndarray:
    """Where a flag is known, and true."""
    return flag.data if flag.gap is None else flag.data & (flag.gap == 0)
