"""How long each frame is, and whether a member's frames cover its span."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from rccheck.engine.table import extremes
from rccheck.model.columns import codes_of, factorize, values_of
from rccheck.model.text import Text
from rccheck.read.analysis.forces import Forces
from rccheck.read.analysis.stations import Stations

LIKE_SPAN = 0.15
_MOST_OF_SPAN = 0.75
_OFFSET = 500.0  # mm. Stations stop at a support's face, which is seldom farther from its centre
_PART_OF_SPAN = Text(
    "The stations of {frame} cover only part of the span. Export them all, name the beam's other"
    " pieces in frames, or correct span.",
    "ตำแหน่งในตารางแรงของ {frame} ครอบคลุมช่วงคานเพียงบางส่วน โปรดส่งออกให้ครบ ระบุชิ้นอื่นของคานใน frames หรือแก้ค่า span",
)
_ENDS_SHORT = Text(
    "The table ends on {frame}, short of the span. Export it whole, or if that frame is so short,"
    " give it a row with its own span.",
    "ตารางแรงจบที่ {frame} ก่อนสุดช่วงคาน โปรดส่งออกให้ครบ หรือหากชิ้นส่วนนี้สั้นจริง ให้แยกแถวพร้อม span ของตัวเอง",
)


def by_statics(stations: Stations) -> np.ndarray:
    """The least and the greatest length of each frame whose places are fractions, or else NaN.

    Between two stations, the moment changes by a length times a shear that lies between theirs.
    """
    forces, count = stations.forces, len(stations.forces.frames)
    if not forces.by_fraction.any():
        return np.full((2, count), np.nan)
    case, frame = forces.rows.case, stations.frame[1:]
    single = np.array([not each.side for each in values_of(case)])[codes_of(case)[stations.row[1:]]]
    shear, moment = stations.least("shear"), stations.least("moment")
    sizes = np.sort([abs(shear[:-1]), abs(shear[1:])], axis=0)
    clear = sizes[1] > 0.2 * forces.by_frame("greatest", abs(forces.rows.number("shear")))[frame]
    own = stations.goes_on & single & clear & forces.by_fraction[frame]
    with np.errstate(all="ignore"):
        change = abs(np.diff(moment)) / (np.diff(stations.at) / 1000)
        longest = np.where(shear[1:] * shear[:-1] > 0, change / sizes[0], np.inf)
        least = extremes("greatest", (change / sizes[1])[own], frame[own], count)
    most = extremes("least", longest[own], frame[own], count)
    most[most == 0] = np.inf
    agreed = (np.bincount(frame[own], minlength=count) > 1) & (least <= 1.05 * most) & (least > 0)
    return np.where(agreed, [least, most], np.nan)


def zoned_length(forces: Forces, frames: Any, spans: np.ndarray) -> np.ndarray:
    """What zones divide, as the frame's places count it. NaN where the span is unlike the frame."""
    extent, last = forces.extent[frames], forces.reach[1][frames]
    # A span that the stations pass is a clear span, and does not start where they do.
    own = np.where(last > 1.02 * spans, extent, spans)
    alike = np.where(abs(extent - spans) <= LIKE_SPAN * spans, own, np.nan)
    return np.where(np.isnan(spans) | forces.by_fraction[frames], extent, alike)


class Coverage:
    """Each pair is a member and one of its frames. `spans` has that member's span."""

    def __init__(self, forces: Forces, member: np.ndarray, frame: np.ndarray, spans: np.ndarray) -> None:
        self.forces, self.member, self.frame, self.spans = forces, member, frame, spans
        first, last = forces.reach
        by_stations = last - first + 2 * np.minimum(first, _OFFSET)
        by_statics = np.where(np.isnan(forces.lengths[1]), np.inf, forces.lengths[1])
        self.lengths = np.where(forces.by_fraction, by_statics, by_stations)[frame]
        stories = [forces.frames[each].story for each in frame.tolist()]
        # A member's frames on one storey may be the pieces of one beam.
        self.beam = factorize(list(zip(member.tolist(), stories, strict=True)))[0]
        self.total = np.bincount(self.beam, self.lengths)[self.beam]
        several = np.bincount(self.beam)[self.beam] > 1
        short = self.lengths < (1 - LIKE_SPAN) * spans
        pieces = np.bincount(self.beam, ~short)[self.beam] == 0
        self.meshed = several & pieces & (abs(self.total - spans) <= 2 * LIKE_SPAN * spans)

    def lacking(self) -> Iterator[tuple[int, str]]:
        forces, frame, spans = self.forces, self.frame, self.spans
        total = np.bincount(self.member, self.lengths)[self.member]
        measured = ~forces.by_fraction[frame] | (np.bincount(self.member)[self.member] > 1)
        lacking = self._partial()[frame] | (measured & (total < _MOST_OF_SPAN * spans))
        rest = np.where(self.meshed, spans - self.total, spans - self.lengths)
        labels = Counter(each.label for each in forces.frames)
        alone = [each for each in forces.unproved if labels[forces.frames[each].label] == 1]
        cut = np.isin(frame, alone) & (rest > np.maximum(0.1 * spans, _OFFSET))
        # A mark's span may be its longest frame's.
        longest = extremes("greatest", np.minimum(self.lengths, 1e9), self.member)[self.member]
        cut &= (longest < (1 - LIKE_SPAN) * spans) | (longest == self.lengths) | (self.lengths < spans / 3)
        for reason, pairs in ((_ENDS_SHORT, cut), (_PART_OF_SPAN, lacking)):
            for member, own in zip(self.member[pairs].tolist(), frame[pairs].tolist(), strict=True):
                yield member, reason.fill(frame=forces.frames[own].name)

    def _partial(self) -> np.ndarray:
        """For each frame, whatever its member's span."""
        forces = self.forces
        first, last = forces.reach
        longest = defaultdict[str, float](float)
        for frame, own in zip(forces.frames, forces.extent.tolist(), strict=True):
            longest[frame.label] = max(longest[frame.label], own)
        # A label is one line of the plan, so it has one length on every storey.
        labelled = np.array([longest[frame.label] for frame in forces.frames])
        least = np.where(forces.by_fraction, 1, forces.extent / 2)
        return (last - first < least) | (last <= first) | (forces.extent < 0.7 * labelled)
