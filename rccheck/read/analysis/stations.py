"""A table's rows gathered by station: each place of each frame in each combination."""

from functools import cached_property

import numpy as np

from rccheck.model.columns import Coded, codes_of, factorize, values_of
from rccheck.read.analysis.forces import Forces

SAME_PLACE = 5.0  # mm. Two exports may round a station differently


class Stations:
    """In order of frame, combination and place."""

    def __init__(self, forces: Forces) -> None:
        self.forces, rows = forces, forces.rows
        numbers, self.combinations = factorize([case.combination for case in values_of(rows.case)])
        series = rows.frame.astype(np.int64) * len(self.combinations) + numbers[codes_of(rows.case)]
        at = self.whole_places(rows.number("at"), rows.frame)
        keys = series * (int(at.max()) + 1) + at
        self.order = np.argsort(keys, kind="stable").astype(np.int32)
        keys = keys[self.order]
        self.starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
        self.row = self.order[self.starts]  # each station's first
        self.series, self.at = series[self.row], at[self.row]
        self.frame = rows.frame[self.row]

    def whole_places(self, at: np.ndarray, frame: np.ndarray) -> np.ndarray:
        """In whole mm, or thousandths of a frame."""
        scale = np.where(self.forces.by_fraction, 1000.0, 1.0)
        scaled = at * (scale[frame] if self.forces.by_fraction.any() else 1.0)
        return np.rint(np.nan_to_num(scaled).clip(0, 1e7)).astype(np.int32)

    def _reduced(self, ufunc: np.ufunc, values: np.ndarray) -> np.ndarray:
        if len(self.starts) == len(self.order):
            return values[self.order]
        return ufunc.reduceat(values[self.order], self.starts)

    def least(self, name: str) -> np.ndarray:
        return self._reduced(np.fmin, self.forces.rows.number(name))

    def greatest(self, name: str) -> np.ndarray:
        return self._reduced(np.fmax, self.forces.rows.number(name))

    def largest(self, name: str) -> np.ndarray:
        """With its sign."""
        least, greatest = self.least(name), self.greatest(name)
        return np.where(-least > greatest, least, greatest)

    def any_bits(self, by_case: list[int]) -> np.ndarray:
        bits = np.array(by_case, np.uint16)[codes_of(self.forces.rows.case)]
        return self._reduced(np.bitwise_or, bits)

    @cached_property
    def goes_on(self) -> np.ndarray:
        """For each station but the last: the next is of the same frame and combination."""
        return self.series[1:] == self.series[:-1]

    def cases(self, stations: np.ndarray, suffix: str = "") -> Coded:
        """For rows that are made up at these stations."""
        case = self.forces.rows.case
        own = [c._replace(name=c.combination + suffix, side="", component="") for c in values_of(case)]
        return Coded(codes_of(case)[self.row[stations]], own)
