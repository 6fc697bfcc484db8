"""What may lie between two stations that are far apart: a peak of moment, or a zone's boundary."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rccheck.model.columns import Coded, merged
from rccheck.model.text import Text
from rccheck.read.analysis.envelopes import LARGEST
from rccheck.read.analysis.forces import Forces, Rows
from rccheck.read.analysis.lengths import zoned_length
from rccheck.read.analysis.stations import Stations

WIDE = 0.25  # of the frame
_ROUNDING = 0.005
_PEAK = Text(
    "The shear changes sign between two stations, so the greatest moment is not in the table, and"
    " the bound on it is too high. Export more stations.",
    "แรงเฉือนเปลี่ยนเครื่องหมายระหว่างสองตำแหน่ง โมเมนต์สูงสุดจึงไม่อยู่ในตาราง และค่าขอบเขตบนของโมเมนต์นั้นสูงเกินไป โปรดส่งออกแรงให้ถี่ขึ้น",
)
_BOUNDARY = Text(
    "The table has no station near a zone's boundary, and the forces that are likely there are too"
    " high. Export more stations.",
    "ตารางแรงไม่มีตำแหน่งใกล้รอยต่อของโซน และแรงที่คาดว่าเกิดตรงนั้นสูงเกินไป โปรดส่งออกแรงให้ถี่ขึ้น",
)
NO_LENGTH = Text(
    "The shear on {frame} changes sign between two stations, so the greatest moment is not in the"
    " table. Give span, or export more stations.",
    "แรงเฉือนของ {frame} เปลี่ยนเครื่องหมายระหว่างสองตำแหน่ง โมเมนต์สูงสุดจึงไม่อยู่ในตาราง โปรดระบุ span หรือส่งออกแรงให้ถี่ขึ้น",
)


class Gaps(NamedTuple):
    """Each of `least` and `greatest` has, by name, a row for the gaps' starts and one for ends."""

    frame: np.ndarray
    case: Coded
    at: np.ndarray
    least: dict[str, np.ndarray]
    greatest: dict[str, np.ndarray]
    # Whether the table shows that its moment falls along a frame where its shear is positive.
    signs_shown: bool


def gaps_of(stations: Stations, zoned: bool) -> Gaps | None:
    forces = stations.forces
    at = forces.rows.number("at")[stations.row]
    extent = forces.extent[stations.frame[1:]]
    own = np.diff(at) > (WIDE + _ROUNDING) * extent
    # A boundary is placed by the span, which is near the frame's length.
    for boundary in (WIDE, 1 - WIDE) if zoned else ():
        own |= (at[:-1] < 1.2 * boundary * extent) & (at[1:] > boundary * extent / 1.2)
    starts = np.flatnonzero(stations.goes_on & own)
    if not len(starts):
        return None
    ends = np.array([starts, starts + 1])
    names = [name for name in ("moment", "axial", *LARGEST) if name in forces.rows.values]
    least = {name: stations.least(name) for name in names}
    moment, shear = least["moment"], least["shear"]
    agreeing = np.sign(np.diff(moment) * -(shear[1:] + shear[:-1]))[stations.goes_on]
    greatest = {name: stations.greatest(name)[ends] for name in names}
    least = {name: column[ends] for name, column in least.items()}
    shown = bool(np.nansum(agreeing) > 0)
    return Gaps(stations.frame[starts], stations.cases(starts), at[ends], least, greatest, shown)


class _Tangents(NamedTuple):
    """Under load that acts all one way, the moment lies between them and the chord."""

    sign: int  # 1 where the peak sags, and -1 where it hogs
    moments: np.ndarray  # times that sign, at the two ends
    rise: np.ndarray
    fall: np.ndarray

    @property
    def peaks(self) -> np.ndarray:
        return (self.rise > 0) & (self.fall > 0)

    def bound(self, share: np.ndarray, length: np.ndarray) -> np.ndarray:
        start, end = self.moments
        least = np.minimum(start + self.rise * share * length, end + self.fall * (1 - share) * length)
        return self.sign * least

    def meeting(self, length: np.ndarray) -> np.ndarray:
        start, end = self.moments
        return ((end - start) / length + self.fall) / (self.rise + self.fall)


def _tangents(gaps: Gaps) -> Iterator[_Tangents]:
    low, high = gaps.least["shear"], gaps.greatest["shear"]
    yield _Tangents(1, gaps.greatest["moment"], -low[0], high[1])
    # An envelope's shear spans zero all along, so a hogging peak needs both of its extremes.
    yield _Tangents(-1, -gaps.least["moment"], low[0], -high[1])
    if not gaps.signs_shown:
        yield _Tangents(1, gaps.greatest["moment"], low[0], -high[1])


class Between:
    """`spans` has the span of each frame's member. `zoned` are the frames whose bars have zones."""

    def __init__(self, forces: Forces, gaps: Gaps, spans: np.ndarray, zoned: np.ndarray) -> None:
        self.forces, self.gaps, self.zoned = forces, gaps, zoned[gaps.frame]
        self.fractions = forces.by_fraction[gaps.frame]
        self.width = gaps.at[1] - gaps.at[0]
        self.wide = self.width > (WIDE + _ROUNDING) * forces.extent[gaps.frame]
        longest = np.maximum(spans, np.nan_to_num(forces.lengths[0]))
        self.length = self.width * np.where(self.fractions, longest[gaps.frame], 1)
        self.whole = zoned_length(forces, slice(None), spans)[gaps.frame]

    def peaked(self, by_span: bool) -> list[int]:
        """The frames with a peak between two fractions: those with a span, or those without."""
        peaks = np.any([each.peaks for each in _tangents(self.gaps)], axis=0)
        own = (peaks | self._weak_turns()) & self.wide & self.fractions
        return np.unique(self.gaps.frame[own & (np.isnan(self.length) != by_span)]).tolist()

    def _weak_turns(self) -> np.ndarray:
        """The weak-axis shear changes sign, and is no round-off."""
        if "weak_shear" not in self.gaps.least:
            return np.array([False])
        low, high = self.gaps.least["weak_shear"], self.gaps.greatest["weak_shear"]
        turns = ((low[0] > 0) & (high[1] < 0)) | ((high[0] < 0) & (low[1] > 0))
        return turns & (abs(low).min(axis=0) > 0.02 * abs(self.gaps.least["shear"]).max(axis=0))

    @cached_property
    def _weak_rise(self) -> np.ndarray:
        """The most that the weak-axis moment can rise above its ends', by its two tangents."""
        if not (turns := self._weak_turns() & self.wide).any():
            return np.zeros(len(self.width))
        gaps = self.gaps
        start, end = np.maximum(abs(gaps.least["weak_shear"]), abs(gaps.greatest["weak_shear"]))
        return np.where(turns, start * end / (start + end) * self.length, 0)

    def rows(self) -> list[Rows]:
        with np.errstate(all="ignore"):
            return [*self._peaks(), *self._boundaries()]

    def _crossings(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """For each boundary, its share of the way along each gap, and the gaps that hold it."""
        near = 1e-4 * self.whole / self.width
        for boundary in (WIDE, 1 - WIDE):
            share = (boundary * self.whole - self.gaps.at[0]) / self.width
            yield share, self.zoned & (near < share) & (share < 1 - near)

    def _peaks(self) -> Iterator[Rows]:
        nil = np.zeros(len(self.width))
        for tangents in _tangents(self.gaps):
            meeting = tangents.meeting(self.length)
            # Tangents that meet outside the gap bound nothing that its ends do not.
            peaks = self.wide & tangents.peaks & (meeting > 0) & (meeting < 1)
            for share, inside in ((meeting, True), *self._crossings()):
                moment = tangents.bound(share, self.length)
                yield from self._at(peaks & inside, share, moment, nil, "bound", _PEAK)
        for extreme in (np.min(self.gaps.least["moment"], 0), np.max(self.gaps.greatest["moment"], 0)):
            yield from self._at(self._weak_rise > 0, nil + 0.5, extreme, nil, "weak-axis bound", _PEAK)

    def _boundaries(self) -> Iterator[Rows]:
        """As under a uniform load."""
        low, high = self.gaps.least, self.gaps.greatest
        bulge = np.nan_to_num(np.diff(low["shear"] + high["shear"], axis=0)[0] * self.length / 4)
        for share, inside in self._crossings():
            least, greatest = (self._along(each["shear"], share) for each in (low, high))
            shear = np.where(-least > greatest, least, greatest)
            differ = (low["moment"] != high["moment"]).any(axis=0)
            for extreme, rows in ((high, inside), (low, inside & differ)):
                moment = self._along(extreme["moment"], share) + bulge * share * (1 - share)
                yield from self._at(rows, share, moment, shear, "estimate", _BOUNDARY)

    @staticmethod
    def _along(ends: np.ndarray, share: np.ndarray) -> np.ndarray:
        return ends[0] + (ends[1] - ends[0]) * share

    def _at(
        self, rows: np.ndarray, share: np.ndarray, moment: np.ndarray, shear: np.ndarray, word: str, reason: Text
    ) -> Iterator[Rows]:
        gaps = self.gaps
        at = gaps.at[0] + share * self.width
        values = {"at": at, "moment": moment, "shear": shear}
        for name in (name for name in LARGEST if name in gaps.least and name not in values):
            values[name] = np.maximum(abs(gaps.least[name]), abs(gaps.greatest[name])).max(axis=0)
        values["weak_moment"] = values["weak_moment"] + self._weak_rise
        least, greatest = gaps.least["axial"].min(axis=0), gaps.greatest["axial"].max(axis=0)
        rows = rows & ~np.isnan(moment + shear + least)
        for axial, own, suffix in ((greatest, rows, ""), (least, rows & (least != greatest), ", Min P")):
            places = [
                f"{word} at {x:.2f} L{suffix}" if fraction else f"{word} at {x / 1000:.2f} m{suffix}"
                for x, fraction in zip(at[own].tolist(), self.fractions[own].tolist(), strict=True)
            ]
            place = merged(Coded(np.arange(len(places)), places))
            picked = {name: column[own] for name, column in (values | {"axial": axial}).items()}
            yield Rows(gaps.frame[own], gaps.case[own], place, picked, Coded(np.zeros(1, np.int32), [reason]))
