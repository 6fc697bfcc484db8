"""The three-moment equation, solved for dead load and for live load on each span in turn.

The live load of every span to the left reaches a span through one support, so within it they all
bend it to one shape, in one sense or the other. So do those to the right. A span therefore has
only five live effects, whatever the number of spans: its own, and the two senses of each side.
"""

import numpy as np

from rccheck_concrete.continuous.layout import DEAD, FACTORED, LIVE, Layout, Loads
from rccheck_concrete.continuous.statics import SimpleSpans, evaluate
from rccheck_concrete.continuous.tables import CASES

# An effect's first axis has the three cases, with LIVE the span's own, and then these.
FROM_LEFT, FROM_RIGHT = (3, 4), (5, 6)
LIVE_EFFECTS = [LIVE, *FROM_LEFT, *FROM_RIGHT]
_EFFECTS = 7
_NOISE = 1e-11


class Analysis:
    """A pattern is a whole number with one bit for each span that carries its live load."""

    def __init__(self, layout: Layout, stiffness: np.ndarray, weight: np.ndarray) -> None:
        self.layout, self.stiffness, self.length = layout, stiffness, layout.length
        self.weight, size = weight, len(self.length)
        own = np.broadcast_arrays(np.arange(size), DEAD, 0.0, self.length, 0.0, weight, weight)
        self.loads = Loads(*map(np.concatenate, zip(layout.loads, own, strict=True)))
        self.simple = SimpleSpans(self.length, self.loads)

        bits = np.int64 if layout.count.max() < 63 else object
        self.end_moments = np.zeros((2, _EFFECTS, size))  # left, right
        self.patterns = np.zeros((_EFFECTS, size), bits)
        # At each span's left and right support. FROM_LEFT here holds all live load, up and down.
        self.reactions = np.zeros((2, _EFFECTS, size))
        self.reaction_patterns = np.zeros((2, _EFFECTS, size), bits)
        for count in np.unique(layout.count[layout.count > 0]).tolist():
            spans = layout.starts[:-1][layout.count == count, None] + np.arange(count)
            self._solve(spans, np.array([1 << span for span in range(count)], bits))
        loaded = self.simple.reactions.sum((0, 1)) * self.length
        self._noise = _NOISE * (loaded + np.abs(self.end_moments).sum((0, 1)))

    def _solve(self, spans: np.ndarray, bit: np.ndarray) -> None:
        """Beams of one number of spans. Arrays are by beam, support or span, and loading."""
        count, length = spans.shape[1], self.length[spans][..., None]
        simple = [_by_loading(side, spans) for side in self.simple.reactions]
        moments = self._support_moments(spans, simple)
        left, right = moments[:, :-1], moments[:, 1:]

        before, after = np.tri(count, k=-1, dtype=bool), np.tri(count, k=-1, dtype=bool).T
        near_left, near_right = left[..., :count], right[..., :count]
        groups = (
            np.broadcast_to(np.eye(count, dtype=bool), near_left.shape),
            before & (near_left > 0),
            before & (near_left < 0),
            after & (near_right > 0),
            after & (near_right < 0),
        )
        for effect, group in zip(LIVE_EFFECTS, groups, strict=True):
            self.patterns[effect, spans] = group @ bit
            for side, ends in enumerate((near_left, near_right)):
                self.end_moments[side, effect, spans] = (ends * group).sum(-1)

        reactions = np.zeros_like(moments)
        reactions[:, :-1] += simple[0] + (right - left) / length
        reactions[:, 1:] += simple[1] - (right - left) / length
        for side, (ends, own) in enumerate(((left, reactions[:, :-1]), (right, reactions[:, 1:]))):
            for effect, loading in ((DEAD, count), (FACTORED, count + 1)):
                self.end_moments[side, effect, spans] = ends[..., loading]
                self.reactions[side, effect, spans] = own[..., loading]
            live = own[..., :count]
            for effect, group in zip(FROM_LEFT, (live > 0, live < 0), strict=True):
                self.reactions[side, effect, spans] = (live * group).sum(-1)
                self.reaction_patterns[side, effect, spans] = group @ bit

    def _support_moments(self, spans: np.ndarray, simple: list[np.ndarray]) -> np.ndarray:
        layout, (beams, count) = self.layout, spans.shape
        flexibility = (self.length / self.stiffness)[spans]
        lower, upper = np.zeros((2, beams, count + 1))
        lower[:, 1:], upper[:, :-1] = flexibility, flexibility
        diagonal = 2 * (lower + upper)
        terms = np.zeros((beams, count + 1, count + 2))
        terms[:, :-1] -= 6 * _by_loading(self.simple.turns[0] / self.stiffness, spans)
        terms[:, 1:] -= 6 * _by_loading(self.simple.turns[1] / self.stiffness, spans)

        def settle(rows: np.ndarray, support: int, moment: np.ndarray | float) -> None:
            lower[rows, support] = upper[rows, support] = 0
            diagonal[rows, support], terms[rows, support] = 1, moment

        for side, end in enumerate((0, -1)):
            settle(~layout.fixed[side, spans[:, end]], end, 0.0)
        for side, (end, root) in enumerate(((0, 1), (-1, -2))):
            free = layout.free[side, spans[:, end]]
            settle(free, root, -simple[side][free, end] * self.length[spans[free, end], None])
        return _tridiagonal(lower, diagonal, upper, terms)

    def _cleaned(self, effects: np.ndarray, noise: np.ndarray) -> np.ndarray:
        """Round-off must not give the moment at a pin a sign, and with it a face in tension."""
        effects *= np.abs(effects) > noise
        return effects

    def moments(self, span: np.ndarray, x: np.ndarray) -> np.ndarray:
        left, right = self.end_moments.take(span, -1)
        effects = left + (right - left) * (x / self.length[span])
        cubics = self.simple.moment.take(self.simple.segment(span, x), -1)
        effects[: len(CASES)] += evaluate(cubics, x)
        return self._cleaned(effects, self._noise[span])

    def shears(self, span: np.ndarray, x: np.ndarray, side: np.ndarray | int) -> np.ndarray:
        """Just left of x where `side` is -1, and just right where it is 1."""
        left, right = self.end_moments.take(span, -1)
        effects = (right - left) / self.length[span]
        quadratics = self.simple.shear.take(self.simple.segment(span, x, side), -1)
        effects[: len(CASES)] += evaluate(quadratics, x)
        return self._cleaned(effects, (self._noise / self.length)[span])

    def support_forces(self, side: int, span: np.ndarray) -> np.ndarray:
        return self._cleaned(self.reactions[side].take(span, -1), (self._noise / self.length)[span])

    def sags(self, span: np.ndarray, x: np.ndarray) -> np.ndarray:
        """Downward, from the line between the span's ends."""
        (left, right), length = self.end_moments.take(span, -1), self.length[span]
        bow = x * (length - x) / (6 * length)
        effects = left * (bow * (2 * length - x)) + right * (bow * (length + x))
        effects[: len(CASES)] += self.simple.sag(span, x)
        return effects / self.stiffness[span]

    def turns(self, side: int) -> np.ndarray:
        """Of each span's end, from that same line. Sagging makes them positive."""
        near, far = self.end_moments[side], self.end_moments[1 - side]
        effects = (near / 3 + far / 6) * self.length
        effects[: len(CASES)] += self.simple.turns[side]
        return effects / self.stiffness


def _by_loading(by_case: np.ndarray, spans: np.ndarray) -> np.ndarray:
    """The loadings are live load on each span alone, then dead load, then factored load."""
    count = spans.shape[1]
    found = np.zeros((*spans.shape, count + 2))
    found[:, np.arange(count), np.arange(count)] = by_case[LIVE, spans]
    found[..., count], found[..., count + 1] = by_case[DEAD, spans], by_case[FACTORED, spans]
    return found


def _tridiagonal(lower: np.ndarray, diagonal: np.ndarray, upper: np.ndarray, terms: np.ndarray) -> np.ndarray:
    """Thomas's algorithm, in place. The system is diagonally dominant, so it needs no pivots."""
    size = diagonal.shape[1]
    for row in range(1, size):
        factor = lower[:, row] / diagonal[:, row - 1]
        diagonal[:, row] -= factor * upper[:, row - 1]
        terms[:, row] -= factor[:, None] * terms[:, row - 1]
    terms[:, -1] /= diagonal[:, -1, None]
    for row in reversed(range(size - 1)):
        terms[:, row] -= upper[:, row, None] * terms[:, row + 1]
        terms[:, row] /= diagonal[:, row, None]
    return terms
