"""Columns: numpy arrays for numbers and flags, `Coded` for everything else.

A column of length one stands for the same value in every row.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

# What a clause reads and gives: an array, or while it is traced, a value that records its use.
Column: TypeAlias = Any
_SAMPLE, _FEW = 8_192, 1_000
_SCATTER = np.uint64(0x9E3779B97F4A7C15)  # Fibonacci hashing


class Coded:
    """A column of words, bars or lists, with each distinct value held once.

    `column == "simple"`, `column.area` and `column.widest(gap)` are worked once for each distinct
    value. Iterating gives each row's value.
    """

    __slots__ = ("_codes", "_tables", "_values")

    def __init__(self, codes: np.ndarray, values: Sequence[Any], tables: Any = None) -> None:
        self._codes, self._values = codes, values
        self._tables: dict[Any, np.ndarray] = {} if tables is None else tables

    def __reduce__(self) -> tuple[Any, ...]:
        return Coded, (self._codes, self._values)

    def __len__(self) -> int:
        return len(self._codes)

    def __iter__(self) -> Iterator[Any]:
        return map(self._values.__getitem__, self._codes.tolist())

    def __getitem__(self, rows: Any) -> Any:
        if isinstance(rows, int | np.integer):
            return self._values[self._codes[rows]]
        return Coded(self._codes[rows], self._values, self._tables)

    def _mapped(self, key: Any, function: Callable[[Any], Any]) -> np.ndarray:
        if key not in self._tables:
            results = [None if value is None else function(value) for value in self._values]
            flags = any(isinstance(result, bool) for result in results)
            table = np.array(results, dtype=bool if flags else float)
            self._tables[key] = table[:1] if table.tobytes() == table[:1].tobytes() * len(table) else table
        if len(self._tables[key]) == 1:  # the same for every value, so no row need be looked up
            return np.full(len(self), self._tables[key][0])
        self._codes = self._codes.astype(np.intp, copy=False)  # `take` would, each time
        return self._tables[key].take(self._codes)

    def __eq__(self, word: object) -> Any:
        return self._mapped(("is", word), lambda value: bool(value == word)).astype(bool)

    def __ne__(self, word: object) -> Any:
        return ~(self == word)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        sample = next((value for value in self._values if value is not None), None)
        if not callable(getattr(sample, name, None)):
            return self._mapped(name, lambda value: getattr(value, name))
        return lambda *args: self._mapped((name, args), lambda value: getattr(value, name)(*args))


# Functions, since any public attribute of a coded column is a property of its values.
def codes_of(column: Coded) -> np.ndarray:
    """Each row's index among `values_of`."""
    return column._codes


def values_of(cells: Any) -> Sequence[Any]:
    """The values that a coded column holds. Any other cells come back as they are."""
    return cells._values if isinstance(cells, Coded) else cells


def memo_of(column: Coded) -> dict[Any, Any]:
    """What has been worked out from its values, which its slices share."""
    return column._tables


def has_value(column: Coded) -> np.ndarray:
    return column._mapped("present", lambda value: True) == 1


class Lookup(dict[str, Any]):
    """A table among a ruleset's parameters. `table[words]` gives a column."""

    def __getitem__(self, words: Any) -> Any:
        if isinstance(words, Coded):
            return words._mapped(tuple(self.items()), lambda word: self.get(word, np.nan))
        return super().__getitem__(words)


class Given(NamedTuple):
    """An input column, and the rows that have a value: None if all do."""

    data: Column
    present: np.ndarray | None = None

    def rows(self, rows: Any) -> Given:
        present = None if self.present is None else take(self.present, rows)
        return Given(take(self.data, rows), None if present is None or present.all() else present)


def coded(values: Sequence[Any]) -> Coded:
    return Coded(np.arange(len(values)), values)


def constant(value: Any) -> Column:
    if isinstance(value, bool | np.bool_):
        return np.array([value])
    return np.array([value], float) if isinstance(value, int | float) else coded([value])


def some(column: np.ndarray) -> bool:
    """As `any`, which takes microseconds even on a column of one."""
    return bool(column[0]) or (len(column) > 1 and bool(column.any()))


def every(column: np.ndarray) -> bool:
    return bool(column[0]) and (len(column) == 1 or bool(column.all()))


def take(column: Column, rows: Any) -> Column:
    return column if len(column) == 1 else column[rows]


def at(column: Column, row: int) -> Any:
    """One row's value, as a Python object."""
    if type(column) is np.ndarray:
        return column.item(row if len(column) > 1 else 0)
    value = column[row if len(column) > 1 else 0]
    return value.item() if isinstance(value, np.generic) else value


def spread(column: Column, size: int) -> Column:
    """The column at its full length."""
    if len(column) == size:
        return column
    if isinstance(column, Coded):
        return column[np.zeros(size, int)]
    return np.broadcast_to(column, size)


def choose(mask: np.ndarray, chosen: Column, other: Column) -> Column:
    """`np.where` for either sort of column."""
    if not isinstance(chosen, Coded) and not isinstance(other, Coded):
        return np.where(mask, chosen, other)
    first, second = (c if isinstance(c, Coded) else coded(c.tolist()) for c in (chosen, other))
    codes = np.where(mask, first._codes, second._codes + len(first._values))
    return Coded(codes, [*first._values, *second._values])


def scatter(column: Column, rows: np.ndarray, size: int) -> Column:
    """A full column from the values of some rows. The others are blank."""
    if isinstance(column, Coded):
        codes = np.full(size, len(column._values))
        codes[rows] = column._codes
        return Coded(codes, [*column._values, None])
    full = np.zeros(size, bool) if column.dtype == bool else np.full(size, np.nan)
    full[rows] = column
    return full


class _Numbering(dict[Any, int]):
    def __missing__(self, key: Any) -> int:
        self[key] = len(self)
        return len(self) - 1


def _by_identity(objects: np.ndarray) -> tuple[np.ndarray, list[Any]] | None:
    """A long column is often a few objects, many times over. Their addresses need no hashing."""
    addresses = np.frombuffer(objects.tobytes(), np.uint64)
    known, rows = np.unique(addresses[:_SAMPLE], return_index=True)
    if len(known) > _FEW:
        return None
    slots = (addresses * _SCATTER >> np.uint64(48)).view(np.int64)
    rows.sort()
    seen, numbers = np.zeros(2**16, np.uint64), np.zeros(2**16, np.intp)
    seen[slots[rows]] = addresses[rows]
    others = np.flatnonzero(seen.take(slots) != addresses)
    found, distinct = factorize([*objects[rows], *objects[others]])
    numbers[slots[rows]] = found[: len(rows)]
    codes = numbers.take(slots)
    codes[others] = found[len(rows) :]
    return codes, distinct


def factorize(values: Sequence[Any] | np.ndarray) -> tuple[np.ndarray, list[Any]]:
    """Each value's index among the distinct ones, and those in order of first appearance."""
    if isinstance(values, np.ndarray):
        repeats = values.dtype == object and len(values) > _SAMPLE and _by_identity(values)
        return repeats or factorize(values.tolist())
    numbers = _Numbering()
    try:
        codes = np.fromiter(map(numbers.__getitem__, values), np.intp, len(values))
    except TypeError:  # lists and tables cannot be hashed
        return np.arange(len(values)), list(values)
    return codes, list(numbers)


def by_value(cells: Any) -> Coded:
    """With each distinct cell held once, unless it is coded already."""
    return cells if isinstance(cells, Coded) else Coded(*factorize(cells))


def combined(columns: Sequence[Coded]) -> tuple[np.ndarray, list[Any]]:
    """Each row's index among the distinct tuples of these columns, and those tuples."""
    codes, tuples = np.zeros(1, np.int32), [tuple[Any, ...]()]
    for column in columns:
        count = len(column._values)
        keys = np.multiply(codes, count, dtype=np.int64)
        keys = np.add(keys, column._codes, out=keys if len(keys) > 1 else None)
        if len(tuples) * count <= max(4 * len(keys), 1_000):
            seen = np.zeros(len(tuples) * count, bool)
            seen[keys] = True
            present, codes = np.flatnonzero(seen), (np.cumsum(seen, dtype=np.int32) - 1)[keys]
        else:
            # The rows of a frame come together, so only the first of each run need be sorted.
            starts = np.flatnonzero(np.concatenate([[True], keys[1:] != keys[:-1]]))
            present, runs = np.unique(keys[starts], return_inverse=True)
            codes = np.repeat(runs.astype(np.int32), np.diff(starts, append=len(keys)))
        tuples = [(*tuples[key // count], column._values[key % count]) for key in present.tolist()]
    return codes, tuples


def end_to_end(pieces: Sequence[Coded], sizes: Sequence[int]) -> Coded:
    starts = np.cumsum([0, *(len(piece._values) for piece in pieces)]).tolist()
    codes = [
        spread(piece._codes, size) + np.int32(start)
        for piece, size, start in zip(pieces, sizes, starts, strict=False)
        if size
    ]
    values = [value for piece in pieces for value in piece._values]
    return Coded(np.concatenate(codes) if codes else np.empty(0, np.int32), values)


def merged(column: Coded) -> Coded:
    """With equal values under one code."""
    renumbered, distinct = factorize(column._values)
    return Coded(renumbered.astype(np.int32)[column._codes], distinct)


def where(column: Coded, test: Callable[[Any], object]) -> np.ndarray:
    """The rows whose value passes a test."""
    return np.array([bool(test(value)) for value in column._values], bool)[column._codes]


def ranges(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """Each start, and the numbers that follow it, up to its count."""
    ends = np.cumsum(counts)
    return np.repeat(starts - (ends - counts), counts) + np.arange(ends[-1] if len(ends) else 0)
