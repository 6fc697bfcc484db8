"""A table under its plan, worked a block of rows at a time."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from rccheck.engine import marks
from rccheck.engine.full_sheet import open_sheet
from rccheck.engine.gaps import Reasons, holds
from rccheck.engine.notes import refused
from rccheck.engine.parallel import THREADS, in_parallel
from rccheck.engine.sheet import Sheet
from rccheck.engine.table import Table
from rccheck.engine.verdicts import INVALID, Spent, overall, worst
from rccheck.model.columns import Given
from rccheck.model.progress import tracked
from rccheck.rules.plan import Plan

T = TypeVar("T")
# A block costs some milliseconds of Python, for which the other thread waits, so blocks are few. At
# 260 bytes a row, this many still fit in the memory that `parallel` keeps for a thread.
BLOCK = 250_000
SMALL_BLOCK = 1_024  # where each row makes many parts
_SAMPLE = 400


class Block(NamedTuple):
    sheet: Sheet
    rows: np.ndarray  # for each row of the sheet, its row in the table


def _may_have_parts(block: Block) -> bool:
    sheet = block.sheet
    return any(holds(sheet.applies(step)).any() for step, _ in sheet.plan.parts.values())


class Batch:
    """Keeps only each row's verdict and ratio. Any detail is worked again from the inputs."""

    def __init__(self, table: Table, plan: Plan, check_ids: list[str]) -> None:
        self.table, self.plan, self.check_ids = table, plan, check_ids
        self.reasons = Reasons()
        self.member_count = table.size if table.member_of is None else int(table.member_of.max()) + 1
        self._verdicts, self._ratios = INVALID * table.unreadable(), np.empty(table.size)
        self._complete = False

    def __getstate__(self) -> dict[str, Any]:
        self._finished(self._verdicts)
        return {k: v for k, v in vars(self).items() if k not in ("reasons", "_only_block")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, reasons=Reasons())

    @property
    def is_small(self) -> bool:
        """It is one block, which is kept."""
        return self.table.size <= SMALL_BLOCK

    def picked(self, rows: Any) -> dict[str, Given]:
        """All that a sheet needs to know of these rows."""
        found = self.table.picked(rows)
        for how, name in self.plan.extremes:
            if (column := self.table.extreme(how, name, rows)) is not None:
                found[marks.extreme(how, name)] = Given(column)
        return found

    def _open(self, rows: Any, indices: np.ndarray) -> Block:
        sheet = open_sheet(self.plan, self.picked(rows), len(indices), self.reasons)
        return Block(sheet, indices if sheet.origin is None else indices[sheet.origin])

    @cached_property
    def _only_block(self) -> Block:
        return self._open(slice(None), np.arange(self.table.size))

    def block_of(self, rows: np.ndarray) -> Block:
        """A block that holds at least these rows, which are in rising order."""
        return self._only_block if self.is_small else self._open(rows, rows)

    def _blocks(self, start: int, end: int) -> Iterator[Block]:
        if self.is_small:
            yield self._only_block
            return
        block = self._open(slice(start, end), np.arange(start, end))
        if end - start <= SMALL_BLOCK or not _may_have_parts(block):
            yield block
            return
        for inner in range(start, end, SMALL_BLOCK):
            yield from self._blocks(inner, min(inner + SMALL_BLOCK, end))

    def worked(self, use: Callable[[Block, np.ndarray], T], keep: bool = True) -> Iterator[T]:
        """What a function makes of each block and of its rows' verdicts, in order.

        The verdicts are kept, so that a run which writes every row works each only once.
        """
        # A block that keeps every check's ratio takes more memory, which is slow to get afresh.
        size = max(BLOCK // (4 if keep else 2), 1)
        spent: Spent | None = None if keep else {}
        if not keep and self.table.size > size:
            turns = math.ceil(self.table.size / (BLOCK * THREADS))
            size, spent = math.ceil(self.table.size / (turns * THREADS)), self._rehearsed()

        def work(start: int) -> list[T]:
            blocks = self._blocks(start, min(start + size, self.table.size))
            return [use(block, self._record(block, spent)) for block in blocks]

        starts = range(0, self.table.size, size)
        for results in tracked(in_parallel(work, starts), len(starts), "Checking"):
            yield from results
        self._complete = True

    def _rehearsed(self) -> Spent:
        """When each quantity is last asked for, on a sample of the rows."""
        rows = np.arange(0, self.table.size, math.ceil(self.table.size / _SAMPLE))
        sheet, spent = open_sheet(self.plan, self.picked(rows), len(rows), Reasons()), Spent()
        for check_id in self.check_ids:
            spent[check_id] = sheet.asked = set()
            worst(sheet, check_id)
        later = sheet.asked = set()
        refused(sheet)
        for names in reversed(spent.values()):
            names -= later
            later |= names
        return spent

    def _record(self, block: Block, spent: Spent | None) -> np.ndarray:
        found, ratio, *_ = overall(block.sheet, self.check_ids, spent)
        verdict = np.maximum(found, INVALID * refused(block.sheet))
        if block.sheet.origin is not None:
            starts = np.flatnonzero(np.diff(block.rows, prepend=-1))
            verdict, ratio = np.maximum.reduceat(verdict, starts), np.fmax.reduceat(ratio, starts)
        rows = slice(block.rows[0], block.rows[-1] + 1)
        np.maximum(self._verdicts[rows], verdict, out=self._verdicts[rows])
        self._ratios[rows] = ratio
        own = self._verdicts[rows if block.sheet.origin is None else block.rows]
        return np.maximum(found, (own == INVALID) * np.uint8(INVALID))

    def _finished(self, column: np.ndarray) -> np.ndarray:
        if not self._complete:
            list(self.worked(lambda *_: None, keep=self.is_small))
        return column

    @property
    def row_verdicts(self) -> np.ndarray:
        return self._finished(self._verdicts)

    @property
    def row_ratios(self) -> np.ndarray:
        return self._finished(self._ratios)

    @cached_property
    def _grouping(self) -> tuple[np.ndarray | None, np.ndarray]:
        """The rows sorted by member, or None if they are so already; and where each one's start."""
        members = self.table.member_of
        if members is None:
            return None, np.arange(self.table.size + 1)
        order = None if (members[1:] >= members[:-1]).all() else np.argsort(members, kind="stable")
        numbers = np.arange(self.member_count + 1, dtype=members.dtype)
        return order, np.searchsorted(members if order is None else members[order], numbers)

    def rows_of(self, member: int) -> np.ndarray:
        order, starts = self._grouping
        rows = np.arange(starts[member], starts[member + 1])
        return rows if order is None else order[rows]

    def first_rows(self) -> np.ndarray:
        order, starts = self._grouping
        return starts[:-1] if order is None else order[starts[:-1]]

    def by_member(self, column: np.ndarray) -> np.ndarray:
        """The greatest value among each member's rows."""
        if self.table.member_of is None:
            return column
        order, starts = self._grouping
        return np.maximum.reduceat(column if order is None else column[order], starts[:-1])

    @cached_property
    def verdicts(self) -> np.ndarray:
        return self.by_member(self.row_verdicts)
