"""The places along each span that are checked, with the moment and the shear of each."""

from typing import NamedTuple

import numpy as np

from rccheck import at_most
from rccheck_concrete.continuous.envelope import LEAST, Envelope, Extreme
from rccheck_concrete.continuous.layout import Layout

# Whose bars are at the top of a section: top_left's, top_right's, or the span's own.
LEFT, RIGHT, MIDDLE = range(3)
_STEPS = 20


class Station(NamedTuple):
    """One sort of section, in every span. `name` takes a span's or a support's number."""

    name: str
    wanted: np.ndarray
    top: int
    moment: Extreme
    shear: Extreme


class Detailing(NamedTuple):
    """By side, left then right, and span."""

    reach: np.ndarray  # of top_left and top_right, and 0 where a span has none
    weaker: np.ndarray  # they have less area than top
    depth: np.ndarray  # d at the support, and 0 where the shear is to be taken at the face
    face: np.ndarray  # from the support's centre


def loaded_near(layout: Layout, distance: np.ndarray, points: bool = False) -> np.ndarray:
    """By side and span: whether a load lies wholly within this distance of the support's centre.

    A short line load acts as a point load does. A load on the centre goes straight down.
    """
    loads = layout.loads
    counts = loads.P > 0 if points else loads.P + loads.w + loads.w_end > 0
    far_ends = (loads.end, layout.length[loads.span] - loads.start)
    near = [(x > 0) & at_most(x, distance[side, loads.span]) for side, x in enumerate(far_ends)]
    return np.array([layout.has_load(counts & each) for each in near]) & ~layout.free


def _critical(envelope: Envelope, detailing: Detailing) -> tuple[np.ndarray, np.ndarray]:
    """The sections for shear: d from each face, or the face where that would not be safe."""
    at_face = envelope.pulls_down | loaded_near(envelope.layout, detailing.face + detailing.depth)
    length = envelope.layout.length
    inward = (detailing.face + detailing.depth * ~at_face) * ~envelope.layout.free
    return np.minimum(inward[LEFT], length), np.maximum(length - inward[RIGHT], 0)


def _sagging_stretch(envelope: Envelope) -> tuple[np.ndarray, np.ndarray]:
    """The stretch of each span where some pattern sags, to the next twentieth outward."""
    length, peak = envelope.layout.length, envelope.peaks.x
    x = length[:, None] * np.linspace(0, 1, _STEPS + 1)
    sags = envelope.can_sag(np.repeat(envelope.spans, _STEPS + 1), x.ravel()).reshape(x.shape)
    x = np.where(sags, x, peak[:, None])
    return np.minimum(x.min(1), peak) - length / _STEPS, np.maximum(x.max(1), peak) + length / _STEPS


def stations(envelope: Envelope, detailing: Detailing) -> list[Station]:
    """From left to right within a span."""
    layout, spans, length = envelope.layout, envelope.spans, envelope.layout.length
    first, last = _critical(envelope, detailing)
    ends, peak = envelope.end_moments, envelope.peaks

    def shear(x: np.ndarray, side: int) -> Extreme:
        return envelope.largest_shear(spans, np.clip(x, first, last), side)

    def shear_at(x: np.ndarray) -> Extreme:
        return shear(x, -1).or_larger(shear(x, 1))

    # The bottom bars set d and ρ all along this stretch, so it takes its worst shear.
    low, high = _sagging_stretch(envelope)
    cuts = detailing.reach[LEFT], length - detailing.reach[RIGHT]
    sagging_shear = shear(low, -1).or_larger(shear(high, 1))

    # The least moment is concave along a span, so any stretch hogs most at one of its ends.
    at_cuts = [envelope.moment(spans, x, LEAST) for x in cuts]
    # Where top runs to a support, the section there covers that end.
    cut_off = detailing.reach > 0
    lower = at_cuts[RIGHT].value < at_cuts[LEFT].value
    hogging = at_cuts[LEFT].unless(cut_off[RIGHT] & (lower | ~cut_off[LEFT]), at_cuts[RIGHT])
    hogs = (hogging.value < 0) & cut_off.any(0) & (cuts[LEFT] < cuts[RIGHT])
    cut_shears = [shear_at(np.where(cut_off[side], cuts[side], hogging.x)) for side in (LEFT, RIGHT)]
    outgrown = [cut_off[side] & (at_cuts[side].value < np.minimum(ends[side].value, 0)) for side in (LEFT, RIGHT)]

    def support(name: str, side: int, x: np.ndarray) -> Station:
        largest = envelope.largest_shear(spans, x, 2 * side - 1)
        return Station(name, ~layout.free[side], side, ends[side], largest)

    def cut(name: str, side: int) -> Station:
        return Station(name, outgrown[side], side, at_cuts[side], cut_shears[side])

    def sagging_under(name: str, side: int) -> list[Station]:
        """Lighter top bars there leave the section less compression steel."""
        if not detailing.weaker[side].any():
            return []
        stretch = (0 * length, cuts[LEFT]) if side == LEFT else (cuts[RIGHT], length)
        moment = envelope.peaks_between(*stretch)
        wanted = detailing.weaker[side] & (moment.value > 0)
        return [Station(name, wanted, side, moment, shear_at(moment.x))]

    return [
        support("support {left}, right", LEFT, first),
        *sagging_under("span {span}, sagging under top_left", LEFT),
        cut("span {span}, end of top_left", LEFT),
        Station("span {span}, sagging", peak.value > 0, MIDDLE, peak, sagging_shear),
        Station("span {span}, hogging", hogs, MIDDLE, hogging, Extreme.or_larger(*cut_shears)),
        cut("span {span}, end of top_right", RIGHT),
        *sagging_under("span {span}, sagging under top_right", RIGHT),
        support("support {right}, left", RIGHT, last),
    ]
