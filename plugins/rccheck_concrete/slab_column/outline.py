"""A line round a column, as straight pieces, for many columns at once.

The origin is the column's centre, and x and y rise towards the inside of the floor.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rccheck import Column, at_most

_HAIR = 1e-6  # mm: a piece shorter than this is round-off
# One table of a design's list, such as an opening: the keys that it states, as they were read.
Entry = Mapping[str, Column]


def overlap(low: Column, high: Column, start: Column, end: Column) -> Column:
    return np.maximum(np.minimum(high, end) - np.maximum(low, start), 0)


class Box(NamedTuple):
    """A rectangle in plan, or an array of them."""

    left: Column
    right: Column
    low: Column
    high: Column

    @classmethod
    def about(cls, x: float, y: float, size_x: float, size_y: float) -> Box:
        return cls(x - size_x / 2, x + size_x / 2, y - size_y / 2, y + size_y / 2)

    @classmethod
    def of(cls, opening: Entry) -> Box:
        return cls.about(opening["x"], opening["y"], opening["size_x"], opening["size_y"])

    def turned(self) -> Box:
        """With x and y swapped."""
        return Box(self.low, self.high, self.left, self.right)

    def moved(self, x: float, y: float) -> Box:
        return Box(self.left + x, self.right + x, self.low + y, self.high + y)

    def gaps(self, other: Box) -> tuple[Column, Column]:
        """The clear distance along x and along y. Both are negative where they overlap."""
        return (
            np.maximum(self.left - other.right, other.left - self.right),
            np.maximum(self.low - other.high, other.low - self.high),
        )

    def distance(self, other: Box) -> Column:
        return np.hypot(*np.maximum(self.gaps(other), 0))

    def overlaps(self, other: Box) -> Column:
        return np.maximum(*self.gaps(other)) < -_HAIR


class Ring(NamedTuple):
    """A rectangle of half-sizes p and q, each side pushed out by `arm` and the gaps cut across.

    The slab's edges lie `edge1` and `edge2` behind the centre.
    """

    p: Column
    q: Column
    arm: Column
    edge1: Column
    edge2: Column

    def shortest(self, position: Column, shadows: Column = (), share: Column = 0.0) -> tuple[Column, Column]:
        """Whether the shortest line, less what faces openings, runs out to edge 1 and to edge 2."""
        p, q, slant = self.p, self.q, np.sqrt(2) * self.arm
        along1 = np.where(position == "interior", np.inf, p + self.edge1)
        along2 = np.where(position == "corner", q + self.edge2, np.inf)
        # Its length when closed, and when it runs out to both edges, the first or the second.
        closed, both = 4 * (p + q + slant), along1 + along2 + slant
        first, second = 2 * (along1 + q + slant), 2 * (along2 + p + slant)
        if np.any(share):
            # A line can close on a side only where there is slab for it.
            cramped1, cramped2 = along1 < 2 * p + self.arm, along2 < 2 * q + self.arm
            closed = np.where(cramped1 | cramped2, np.inf, closed - self._lost(shadows, share))
            first = np.where(cramped2, np.inf, first - self._lost(shadows, share, open1=True))
            second = np.where(cramped1, np.inf, second - self._lost(shadows, share, open2=True))
            both = both - self._lost(shadows, share, open1=True, open2=True)
        open1 = at_most(np.minimum(first, both), np.minimum(second, closed))
        return open1, np.where(open1, at_most(both, first), at_most(second, closed))

    def _lost(self, shadows: Column, share: Column, open1: bool = False, open2: bool = False) -> Column:
        whole = self.outline(*(np.full(np.shape(self.p), side) for side in (open1, open2)))
        return whole.shaded(shadows, share)[1].lengths.sum(0)

    def outline(self, open1: Column, open2: Column) -> Outline:
        p, q, x, y = self.p, self.q, self.p + self.arm, self.q + self.arm
        back, down = np.where(open1, -self.edge1, -p), np.where(open2, -self.edge2, -q)
        # Anticlockwise: a side, and then the cut across the next corner.
        pieces = [
            Outline(x, down, x, q, 1.0),
            Outline(x, q, p, y, 1.0),
            Outline(p, y, back, y, 1.0),
            Outline(-p, y, -x, q, ~open1),
            Outline(-x, q, -x, down, ~open1),
            Outline(-x, -q, -p, -y, ~open1 & ~open2),
            Outline(back, -y, p, -y, ~open2),
            Outline(p, -y, x, -q, ~open2),
        ]
        pieces = pieces if np.any(self.arm) else pieces[::2]
        return Outline(*(np.stack(np.broadcast_arrays(*c)) for c in zip(*pieces, strict=True)))


class Outline(NamedTuple):
    """Each array has a row for each piece and a column for each member."""

    x0: Column
    y0: Column
    x1: Column
    y1: Column
    weight: Column  # the share of the piece that carries shear

    @property
    def lengths(self) -> np.ndarray:
        return self.weight * np.hypot(self.x1 - self.x0, self.y1 - self.y0)

    def first_moments(self) -> tuple[Column, Column, Column]:
        """∫ds, ∫x ds and ∫y ds."""
        s = self.lengths
        return s.sum(0), (s * (self.x0 + self.x1)).sum(0) / 2, (s * (self.y0 + self.y1)).sum(0) / 2

    def centroid(self) -> tuple[Column, Column]:
        length, along_x, along_y = self.first_moments()
        return along_x / length, along_y / length

    def second_moments(self, x: Column, y: Column) -> tuple[Column, Column, Column]:
        """∫x²ds, ∫y²ds and ∫xy ds, from this point."""
        s, dx, dy = self.lengths, self.x1 - self.x0, self.y1 - self.y0
        u, v = (self.x0 + self.x1) / 2 - x, (self.y0 + self.y1) / 2 - y
        terms = (u * u + dx * dx / 12, v * v + dy * dy / 12, u * v + dx * dy / 12)
        xx, yy, xy = ((s * term).sum(0) for term in terms)
        return xx, yy, xy

    def runs(self) -> tuple[Column, Column]:
        """Its length along x, and along y."""
        dx, dy = np.abs(self.x1 - self.x0), np.abs(self.y1 - self.y0)
        return (self.weight * dx).sum(0), (self.weight * dy).sum(0)

    def peak(self, at_origin: Column, slope_x: Column, slope_y: Column) -> tuple[Column, Column]:
        """The corner or end at which a plane lies furthest from zero."""
        x, y = np.concatenate([self.x0, self.x1]), np.concatenate([self.y0, self.y1])
        counts = np.tile(self.lengths > _HAIR, (2, 1))
        worst = np.where(counts, np.abs(at_origin + slope_x * x + slope_y * y), -1).argmax(0)
        members = np.arange(x.shape[1])
        return x[worst, members], y[worst, members]

    def shaded(self, openings: Iterable[Sequence[Box]], share: Column) -> tuple[Outline, Outline]:
        """What is left, and what is lost, where `share` of what faces an opening does not count."""
        start, end = self._shadows(_padded(openings))
        ends = np.broadcast_to(np.array([0.0, 1.0])[:, None, None], (2, *self.x0.shape))
        cuts = np.sort(np.concatenate([ends, start, end]), axis=0)
        middle = (cuts[:-1] + cuts[1:])[:, None] / 2
        lost = share * ((start < middle) & (middle < end)).any(axis=1)
        x, y = self.x0 + cuts * (self.x1 - self.x0), self.y0 + cuts * (self.y1 - self.y0)
        shape = (-1, self.x0.shape[1])
        x0, y0, x1, y1 = (each.reshape(shape) for each in (x[:-1], y[:-1], x[1:], y[1:]))
        left, gone = ((self.weight * part).reshape(shape) for part in (1 - lost, lost))
        return Outline(x0, y0, x1, y1, left), Outline(x0, y0, x1, y1, gone)

    def _shadows(self, box: Box) -> tuple[np.ndarray, np.ndarray]:
        """For each opening, the fractions of each piece that lie between its tangents."""
        corners = np.array([x + 1j * y for x in (box.left, box.right) for y in (box.low, box.high)])
        towards = corners.mean(0)
        turns = np.angle(corners / towards)
        first, last = self.x0 + 1j * self.y0, self.x1 + 1j * self.y1
        start, end = np.zeros(1), np.ones(1)
        for turn, side in ((turns.min(0), 1), (turns.max(0), -1)):
            tangent = (towards * np.exp(1j * turn))[:, None]
            # How far each end of a piece is on the opening's side of the tangent.
            a, b = side * (first / tangent).imag, side * (last / tangent).imag
            crossing = np.clip(a / np.where(a == b, 1, a - b), 0, 1)
            start = np.maximum(start, np.where(a >= 0, 0, np.where(b >= 0, crossing, 1)))
            end = np.minimum(end, np.where(b >= 0, 1, np.where(a >= 0, crossing, 0)))
        return start, np.where((box.right > box.left)[:, None], np.maximum(start, end), start)


def _padded(openings: Iterable[Sequence[Box]]) -> Box:
    """By opening and member. A box of no size fills the shorter lists."""
    lists = list(openings)
    most, nothing = max(1, *map(len, lists)), Box(1.0, 1.0, 1.0, 1.0)
    return Box(*np.array([[*boxes, *[nothing] * (most - len(boxes))] for boxes in lists]).T)


def critical_ring(c1: Column, c2: Column, d: Column, overhang: Column, overhang2: Column) -> Ring:
    """d/2 from the column's faces."""
    return Ring((c1 + d) / 2, (c2 + d) / 2, 0.0, c1 / 2 + overhang, c2 / 2 + overhang2)


def outer_ring(c1: Column, c2: Column, d: Column, overhang: Column, overhang2: Column, extent: Column) -> Ring:
    """d/2 beyond arms of shear steel that are as wide as the column's faces."""
    return Ring(c1 / 2, c2 / 2, extent + d / 2, c1 / 2 + overhang, c2 / 2 + overhang2)
