"""Each span as if simply supported: its moment is a cubic between one load's end and the next."""

import numpy as np

from rccheck_concrete.continuous.layout import Loads
from rccheck_concrete.continuous.tables import CASES, ROUND_OFF


def evaluate(coefficients: np.ndarray, x: np.ndarray) -> np.ndarray:
    """Polynomials whose first axis is the power."""
    total = coefficients[-1] * np.ones_like(x)
    for coefficient in coefficients[-2::-1]:
        total *= x
        total += coefficient
    return total


def derivative(coefficients: np.ndarray) -> np.ndarray:
    return coefficients[1:] * np.arange(1, len(coefficients))[:, None, None]


class SimpleSpans:
    """`moment` is by power of x, case and segment. x runs from the span's left end."""

    def __init__(self, length: np.ndarray, loads: Loads) -> None:
        self.length = length
        spans = np.arange(len(length))
        span, case, a, P, w, slope = _steps(loads)
        inside = a < length[span]
        at_right = np.zeros((len(CASES), len(length)))
        np.add.at(at_right, (case[~inside], span[~inside]), P[~inside])
        span, case, a, P, w, slope = (each[inside] for each in (span, case, a, P, w, slope))

        owners, places = np.concatenate([spans, span]), np.concatenate([0.0 * spans, a])
        self._keys, picked, segment = np.unique(self._key(owners, places), return_index=True, return_inverse=True)
        self.span, self.start = owners[picked], places[picked]
        self.first = segment[: len(spans)]
        self.last = np.append(self.first[1:], len(picked)) - 1
        self.end = np.roll(self.start, -1)
        self.end[self.last] = length

        # Macaulay's terms, P⟨x − a⟩ + w⟨x − a⟩²/2 + slope⟨x − a⟩³/6, multiplied out.
        terms = (-P * a + w * a**2 / 2 - slope * a**3 / 6, P - w * a + slope * a**2 / 2, (w - slope * a) / 2, slope / 6)
        slots, size = case * len(picked) + segment[len(spans) :], len(CASES) * len(picked)
        moment = -np.array([np.bincount(slots, term, size) for term in terms], float)
        moment = self._accumulated(moment.reshape(4, len(CASES), -1))
        left = -evaluate(moment[..., self.last], length) / length
        total = at_right - evaluate(derivative(moment[..., self.last]), length)
        moment[1] += left[:, self.span]
        self.moment, self.shear = moment, derivative(moment)
        self.reactions = np.array([left, total - left])

        # The moment integrated twice from the left end, which gives the slopes and the deflection.
        twice = np.zeros((6, *moment.shape[1:]))
        twice[2:] = moment / np.array([2, 6, 12, 20])[:, None, None]
        jump = np.roll(twice, 1, -1) - twice
        jump[..., self.first] = 0
        turn = evaluate(derivative(jump), self.start)
        lift = evaluate(jump, self.start) - turn * self.start
        twice[:2] = self._accumulated(np.array([lift, turn]))
        self._twice = twice
        self.area = evaluate(derivative(twice[..., self.last]), length)
        # EI times the turn of each end, left then right: A·x̄/L, with x̄ from the far end.
        left_turn = evaluate(twice[..., self.last], length) / length
        self.turns = np.array([left_turn, self.area - left_turn])

    def _key(self, span: np.ndarray, x: np.ndarray) -> np.ndarray:
        return 2 * span + x / self.length[span]

    def _accumulated(self, steps: np.ndarray) -> np.ndarray:
        """Summed along each span by itself, so that no beam's round-off reaches another."""
        segment, last = self.first, self.last
        while (more := segment < last).any():
            segment, last = segment[more] + 1, last[more]
            steps[..., segment] += steps[..., segment - 1]
        return steps

    def segment(self, span: np.ndarray, x: np.ndarray, side: np.ndarray | int = 0) -> np.ndarray:
        """The one just left of x where `side` is -1, and just right where it is 1."""
        found = np.searchsorted(self._keys, self._key(span, x) + side * ROUND_OFF, "right") - 1
        return np.maximum(found, self.first[span])

    def sag(self, span: np.ndarray, x: np.ndarray) -> np.ndarray:
        """EI times the downward deflection, by case."""
        twice = self._twice.take(self.segment(span, x), -1)
        return self.turns[0].take(span, -1) * x - evaluate(twice, x)


def _steps(loads: Loads) -> list[np.ndarray]:
    """Where the loading changes: each load starts, and each line load is taken off again."""
    line = loads.end > loads.start
    slope = (loads.w_end - loads.w) / np.where(line, loads.end - loads.start, np.inf)
    on = (loads.span, loads.case, loads.start, loads.P, loads.w, slope)
    off = (loads.span, loads.case, loads.end, 0 * loads.P, -loads.w_end, -slope)
    return [np.concatenate([start, end[line]]) for start, end in zip(on, off, strict=True)]
