"""An independent analysis: the stiffness method, solved afresh for every pattern of live load."""

import itertools

import numpy as np
import pytest

_GAUSS, _WEIGHTS = np.polynomial.legendre.leggauss(4)


def _as_points(loads, upto):
    """Line loads left of `upto` as Gauss points, which is exact for these polynomials."""
    for _, a, b, P, w, w_end in loads:
        if b == a:
            yield a, P
        elif (end := min(b, upto)) > a:
            for g, weight in zip(_GAUSS, _WEIGHTS, strict=True):
                x = (a + end) / 2 + g * (end - a) / 2
                yield x, (w + (w_end - w) * (x - a) / (b - a)) * weight * (end - a) / 2


class Frame:
    """Spans are (length, EI, loads), and a load is (case, from, to, P, w, w_end), in N and mm."""

    def __init__(self, spans, ends):
        self.spans, n = spans, len(spans)
        self.held = [node for node in range(n + 1) if dict(zip((0, n), ends, strict=True)).get(node) != "free"]
        turns = [2 * node + 1 for node, end in zip((0, n), ends, strict=True) if end == "fixed"]
        self.loose = sorted(set(range(2 * n + 2)) - {2 * node for node in self.held} - set(turns))
        self.elements = [
            EI
            / L**3
            * np.array(
                [
                    [12, 6 * L, -12, 6 * L],
                    [6 * L, 4 * L * L, -6 * L, 2 * L * L],
                    [-12, -6 * L, 12, -6 * L],
                    [6 * L, 2 * L * L, -6 * L, 4 * L * L],
                ]
            )
            for L, EI, _ in spans
        ]
        self.matrix = np.zeros((2 * n + 2, 2 * n + 2))
        for i, element in enumerate(self.elements):
            self.matrix[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += element

    def solve(self, dead, live, pattern, factored=1):
        """Each span's loads and end forces, the reactions, and the nodes' movements, upward."""
        loads, clamps, forces = [], [], np.zeros(len(self.matrix))
        for i, (L, _, own) in enumerate(self.spans):
            f = {"dead": dead, "live": live * pattern[i], "factored": factored}
            loads.append([(c, a, b, *(f[c] * each for each in rest)) for c, a, b, *rest in own])
            clamp = np.zeros(4)
            for x, P in _as_points(loads[-1], L):
                s = x / L
                shapes = [1 - 3 * s * s + 2 * s**3, x * (1 - s) ** 2, s * s * (3 - 2 * s)]
                clamp += P * np.array([*shapes, x * s * (s - 1)])
            clamps.append(clamp)
            forces[2 * i : 2 * i + 4] -= clamp
        moves = np.zeros(len(forces))
        inner = self.matrix[np.ix_(self.loose, self.loose)]
        moves[self.loose] = np.linalg.solve(inner, forces[self.loose])
        ends = [k @ moves[2 * i : 2 * i + 4] + clamps[i] for i, k in enumerate(self.elements)]
        return Solved(self, loads, ends, (self.matrix @ moves - forces)[::2][self.held], moves)

    def every(self, combinations):
        patterns = list(itertools.product((0, 1), repeat=len(self.spans)))
        return [self.solve(*pair, pattern) for pair in combinations for pattern in patterns]


class Solved:
    def __init__(self, frame, loads, ends, reactions, moves):
        self.frame, self.loads, self.ends = frame, loads, ends
        self.reactions, self.moves = reactions, moves

    def moment(self, i, x):
        left = sum(P * (x - a) for a, P in _as_points(self.loads[i], x) if a < x)
        return self.ends[i][0] * x - self.ends[i][1] - left

    def shear(self, i, x):
        return self.ends[i][0] - sum(P for a, P in _as_points(self.loads[i], x) if a < x)

    def peak(self, i):
        """The shear only falls, so halving finds where it changes sign."""
        low, high = 0, self.frame.spans[i][0]
        for _ in range(30):
            middle = (low + high) / 2
            low, high = (middle, high) if self.shear(i, middle) > 0 else (low, middle)
        return self.moment(i, low)

    def support_moments(self):
        nodes = [*(-end[1] for end in self.ends), self.ends[-1][3]]
        return np.array(nodes)[self.frame.held]


@pytest.fixture(scope="session")
def frame():
    return Frame
