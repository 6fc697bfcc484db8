"""The forces of every table, as one: a row for each station of each combination to be checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import Factory, define, evolve

from rccheck.engine.table import Table, extremes
from rccheck.model.columns import Coded, end_to_end, spread
from rccheck.model.errors import Problem

_UNKNOWN = np.array([np.nan])


class Frame(NamedTuple):
    story: str
    label: str
    unique: str

    @property
    def name(self) -> str:
        return "/".join(filter(None, self[:2]))


class Rows(NamedTuple):
    """`values` has each action, and `at`: a station in mm, or a fraction of the frame."""

    frame: np.ndarray
    case: Coded  # of `LoadCase`
    place: Coded
    values: Mapping[str, np.ndarray]
    supposed: Coded  # for a row that is not the table's own, why its failure would prove nothing

    def number(self, name: str) -> np.ndarray:
        return spread(self.values.get(name, _UNKNOWN), len(self.frame))


def all_rows(pieces: Sequence[Rows]) -> Rows:
    pieces = [piece for piece in pieces if len(piece.frame)] or pieces[:1]
    if len(pieces) == 1:
        return pieces[0]
    sizes = [len(piece.frame) for piece in pieces]
    names = dict.fromkeys(name for piece in pieces for name in piece.values)
    case, place, supposed = (
        end_to_end([getattr(piece, field) for piece in pieces], sizes) for field in ("case", "place", "supposed")
    )
    values = {name: np.concatenate([piece.number(name) for piece in pieces]) for name in names}
    return Rows(np.concatenate([piece.frame for piece in pieces]), case, place, values, supposed)


@define(eq=False, slots=False)
class Forces:
    rows: Rows
    frames: list[Frame]
    by_fraction: np.ndarray  # for each frame: its places are fractions, and its length is unknown
    sources: list[Table]  # with the faults in their cells. Their rows are the first, in order
    held: dict[int, str] = Factory(dict)  # by frame: why it may lack some of its forces
    lengths: np.ndarray = _UNKNOWN  # the least and the greatest, where places are fractions
    unproved: Sequence[int] = ()  # the frames that end a table, and may be cut short unseen

    def with_rows(self, more: Sequence[Rows]) -> Forces:
        if not any(len(piece.frame) for piece in more):
            return self
        wider = evolve(self, rows=all_rows([self.rows, *more]))
        vars(wider)["reach"] = self.reach
        return wider

    def by_frame(self, how: str, values: np.ndarray) -> np.ndarray:
        return extremes(how, values, self.rows.frame, len(self.frames))

    @cached_property
    def reach(self) -> tuple[np.ndarray, np.ndarray]:
        """Each frame's first and last place."""
        at = self.rows.number("at")
        return self.by_frame("least", at), self.by_frame("greatest", at)

    @property
    def extent(self) -> np.ndarray:
        """Each frame's length, as its places count it. They stop short of both ends about alike."""
        return np.where(self.by_fraction, 1.0, np.add(*self.reach))

    @cached_property
    def in_order(self) -> tuple[np.ndarray, np.ndarray]:
        """The rows sorted by frame, and each frame's count of them."""
        counts = np.bincount(self.rows.frame, minlength=len(self.frames))
        return np.argsort(self.rows.frame, kind="stable").astype(np.int32), counts

    @cached_property
    def unreadable(self) -> np.ndarray:
        own = np.concatenate([table.unreadable() for table in self.sources])
        return np.pad(own, (0, len(self.rows.frame) - len(own)))

    def problems(self, row: int) -> list[Problem]:
        for table in self.sources:
            if row < table.size:
                return table.problems(row)
            row -= table.size
        return []
