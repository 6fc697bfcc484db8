"""The greatest and least effects over every pattern of live load and every combination."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from rccheck_concrete.combinations import SERVICE, Factors
from rccheck_concrete.continuous.analysis import FROM_LEFT, FROM_RIGHT, LIVE_EFFECTS, Analysis
from rccheck_concrete.continuous.layout import DEAD, FACTORED, LIVE
from rccheck_concrete.continuous.statics import derivative, evaluate

GREATEST, LEAST = 1, -1


class Extreme(NamedTuple):
    """Values at some stations, each with its unfactored parts and what brings it about."""

    value: np.ndarray
    dead: np.ndarray
    live: np.ndarray
    factored: np.ndarray
    combination: np.ndarray
    pattern: np.ndarray
    x: np.ndarray

    def take(self, rows: np.ndarray) -> Extreme:
        return Extreme(*(column[rows] for column in self))

    def unless(self, rows: np.ndarray, other: Extreme) -> Extreme:
        """The other's values in these rows."""
        return Extreme(*(np.where(rows, new, own) for own, new in zip(self, other, strict=True)))

    def or_larger(self, other: Extreme) -> Extreme:
        return self.unless(np.abs(other.value) > np.abs(self.value), other)

    @staticmethod
    def joined(extremes: Sequence[Extreme]) -> Extreme:
        return Extreme(*map(np.concatenate, zip(*extremes, strict=True)))


def pattern_name(pattern: int) -> str:
    """The spans that carry live load, numbered from 1: "1+3"."""
    loaded = (str(span + 1) for span in range(pattern.bit_length()) if pattern >> span & 1)
    return "+".join(loaded) or "none"


class Envelope:
    """With no `combinations`, it is of service loads, for working stress."""

    def __init__(self, analysis: Analysis, combinations: Sequence[Factors] | None = None) -> None:
        self.analysis, self.layout = analysis, analysis.layout
        self.service = combinations is None
        self.combinations = combinations or SERVICE
        self.dead_factors, self.live_factors = np.array(self.combinations).T
        self.spans = np.arange(len(analysis.length))

    def _totals(self, effects: np.ndarray, live: np.ndarray) -> np.ndarray:
        dead = self.dead_factors[:, None] * effects[DEAD] + effects[FACTORED]
        return dead + self.live_factors[:, None] * live

    def _extreme(self, effects: np.ndarray, patterns: np.ndarray, sense: int, x: np.ndarray) -> Extreme:
        on = sense * effects[LIVE_EFFECTS] > 0
        live = (effects[LIVE_EFFECTS] * on).sum(0)
        totals = self._totals(effects, live)
        worst = (sense * totals).argmax(0)
        pattern = (patterns[LIVE_EFFECTS] * (on & (self.live_factors[worst] > 0))).sum(0)
        value = totals[worst, np.arange(len(worst))]
        return Extreme(value + 0.0, effects[DEAD] + 0.0, live, effects[FACTORED], worst, pattern, x)

    def moment(self, span: np.ndarray, x: np.ndarray, sense: int) -> Extreme:
        effects = self.analysis.moments(span, x)
        return self._extreme(effects, self.analysis.patterns[:, span], sense, x)

    def can_sag(self, span: np.ndarray, x: np.ndarray) -> np.ndarray:
        effects = self.analysis.moments(span, x)
        return self._totals(effects, np.maximum(effects[LIVE_EFFECTS], 0).sum(0)).max(0) > 0

    def shear(self, span: np.ndarray, x: np.ndarray, side: np.ndarray | int, sense: int) -> Extreme:
        effects = self.analysis.shears(span, x, side)
        return self._extreme(effects, self.analysis.patterns[:, span], sense, x)

    def largest_shear(self, span: np.ndarray, x: np.ndarray, side: np.ndarray | int) -> Extreme:
        effects, patterns = self.analysis.shears(span, x, side), self.analysis.patterns[:, span]
        up, down = (self._extreme(effects, patterns, sense, x) for sense in (GREATEST, LEAST))
        return up.or_larger(down)

    @cached_property
    def peaks(self) -> Extreme:
        """Each span's greatest moment."""
        return self.peaks_between(0 * self.layout.length, self.layout.length)

    def peaks_between(self, low: np.ndarray, high: np.ndarray) -> Extreme:
        """The greatest moment in one stretch of each span.

        At any station it is one of eight patterns: the span's own load on or off, with one sense
        from each side. Each of those peaks where its shear is zero, or at a segment's end.
        """
        analysis, simple = self.analysis, self.analysis.simple
        span, start = simple.span, np.clip(low[simple.span], simple.start, simple.end)
        reach = np.minimum(high[span], simple.end) - start
        outside = (simple.end < low[span]) | (simple.start > high[span])
        curvature = derivative(simple.shear)
        # Moment, shear, load and the load's slope, at the start of each segment.
        states = np.zeros((4, len(analysis.patterns), len(span)))
        states[0], states[1] = analysis.moments(span, start), analysis.shears(span, start, 1)
        states[2, :3], states[3, :3] = -evaluate(curvature, start), -curvature[1]

        best, place = np.full(len(span), -np.inf), start
        for dead, live in self.combinations:
            permanent = dead * states[:, DEAD] + states[:, FACTORED]
            choices = list(product((0, 1), FROM_LEFT, FROM_RIGHT))
            for own, left, right in choices if live else choices[:1]:
                moving = own * states[:, LIVE] + states[:, left] + states[:, right]
                M, V, w, slope = permanent + live * moving
                # Loads act downward, so the shear falls, and passes through zero at most once.
                root = w**2 + 2 * slope * V
                below = w + np.sqrt(np.maximum(root, 0))
                crosses = (root >= 0) & (below > 0)
                t = np.minimum(np.divide(2 * V, below, out=reach.copy(), where=crosses), reach)
                t = np.where(V > 0, t, 0)
                value = M + t * (V - t * (w / 2 + t * slope / 6))
                best, place = np.maximum(value, best), np.where(value > best, start + t, place)
        highest = np.lexsort((-best, outside, span))[simple.first]
        return self.moment(self.spans, place[highest], GREATEST)

    @cached_property
    def end_moments(self) -> list[Extreme]:
        """The least at each span's left end, and at its right."""
        return [self.moment(self.spans, side * self.analysis.length, LEAST) for side in (0, 1)]

    def end_reactions(self, side: int, sense: int) -> Extreme:
        effects = self.analysis.support_forces(side, self.spans)
        x = side * self.analysis.length
        return self._extreme(effects, self.analysis.reaction_patterns[side], sense, x)

    @cached_property
    def pulls_down(self) -> np.ndarray:
        """By side and span: whether that support must ever hold the beam down."""
        least = np.array([self.end_reactions(side, LEAST).value for side in (0, 1)])
        return (least < 0) & ~self.layout.free

    @cached_property
    def uplift(self) -> np.ndarray:
        return self.layout.any_span(self.pulls_down[0] | self.pulls_down[1])

    def supports_of(self, beam: int) -> np.ndarray:
        """A beam's supports, as rows of its left ends joined to its right ends."""
        spans = self.layout.spans_of(beam)
        rows = np.append(spans, spans[-1] + len(self.spans))
        return rows[~self.layout.free.ravel()[rows]]

    @cached_property
    def support_moments(self) -> Extreme:
        return Extreme.joined(self.end_moments)

    @cached_property
    def greatest_reactions(self) -> Extreme:
        return Extreme.joined([self.end_reactions(side, GREATEST) for side in (0, 1)])

    @cached_property
    def least_reactions(self) -> Extreme:
        return Extreme.joined([self.end_reactions(side, LEAST) for side in (0, 1)])
