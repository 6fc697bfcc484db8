"""One floor's grid lines, supports and strips.

Strips and places are numbered alike: an even number is on a grid line, and an odd one between two.
"""

from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from rccheck import Column
from rccheck_concrete.slab_column.outline import Box


def _letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (_letters(before - 1) if before else "") + ascii_uppercase[last]


def beside(values: np.ndarray, beyond: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
    """From a row for each span, those before and after each line."""
    edge = np.full((1, *values.shape[1:]), beyond)
    return np.concatenate([edge, values]), np.concatenate([values, edge])


class XY(NamedTuple):
    """A value along x, and its fellow along y."""

    x: Column
    y: Column


class Axis:
    """The grid lines that are met in going along x, or along y."""

    def __init__(
        self, name: str, spans: tuple[float, ...], column: float, support: float, edge_column: float, walls: bool
    ) -> None:
        self.name, self.spans, self.count, self.walls = name, np.array(spans), len(spans), bool(walls)
        self.lines = np.concatenate([[0], np.cumsum(spans)])
        self.edge = edge_column / 2  # the slab beyond the outer lines
        self.outer = np.arange(self.count + 1) % self.count == 0
        self.end_spans = self.outer[:-1] | self.outer[1:]
        # From each line to the face of its support. At the edge a capital flares inwards only,
        # and a wall has none.
        flare = 0.0 if walls else (support - column) / 2
        self.reach = np.where(self.outer, self.edge + flare, support / 2)
        self.clear = self.spans - self.reach[:-1] - self.reach[1:]
        self.tributary = np.add(*beside(self.spans / 2, self.edge))
        self.panel = np.add(*beside(self.spans)) / np.where(self.outer, 1, 2)

    def size(self, reach: np.ndarray | float) -> np.ndarray:
        """The size of something that reaches this far each way, but stops at the slab's edge."""
        return reach + np.where(self.outer, self.edge, reach)

    def extent(self, reach: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
        low, high = -self.edge, self.lines[-1] + self.edge
        return np.maximum(self.lines - reach, low), np.minimum(self.lines + reach, high)

    def bands(self, beam_widths: np.ndarray, walls: bool) -> tuple[np.ndarray, np.ndarray]:
        """The faces of the beam or wall on each line. An edge beam's outer one is the slab's."""
        width = np.where(self.outer & walls, 2 * self.edge, beam_widths)
        start = self.lines - width / 2
        start[0], start[-1] = -self.edge, self.lines[-1] + self.edge - width[-1]
        return start, start + width

    @cached_property
    def names(self) -> list[str]:
        return [_letters(i) if self.name == "x" else str(i + 1) for i in range(self.count + 1)]

    @cached_property
    def places(self) -> list[str]:
        """A, A-B, B and so on."""
        pairs = pairwise(self.names)
        return [self.names[0], *(name for a, b in pairs for name in (f"{a}-{b}", b))]


class Way:
    """The strips that run along one axis. Arrays have a row across and a column along."""

    def __init__(self, along: Axis, across: Axis) -> None:
        self.name, self.along, self.across, self.walls = along.name, along, across, along.walls
        # In each panel: the column strip's width on one side of its line, and half the middle's.
        self.half_column = np.minimum(along.spans, across.spans[:, None]) / 4
        self.half_middle = across.spans[:, None] / 2 - self.half_column
        before, after = beside(self.half_column, across.edge)
        self.bounds = np.empty((2 * across.count + 2, along.count))
        self.bounds[::2] = across.lines[:, None] - before
        self.bounds[1::2] = across.lines[:, None] + after
        self.widths = np.diff(self.bounds, axis=0)
        self.shape = (2 * across.count + 1, 2 * along.count + 1)
        self.at_support = np.arange(self.shape[1]) % 2 == 0

    def turned(self, box: Box) -> Box:
        """With left and right along the strips."""
        return box if self.name == "x" else box.turned()

    def by_line(self, edge: Column, inner: Column) -> Column:
        """One value on the two edge lines, and another on those between."""
        return np.where(self.across.outer, edge, inner)

    def where(self) -> list[str]:
        """Each place, as a part's name ends."""
        return [f"{'span' if i % 2 else 'at'} {name}" for i, name in enumerate(self.along.places)]

    def part_names(self) -> list[str]:
        """Of each strip at each place, strip by strip."""
        places = self.where()
        return [
            f"{'middle' if i % 2 else 'column'} strip {line}, {place}"
            for i, line in enumerate(self.across.places)
            for place in places
        ]


class Grid(NamedTuple):
    """A floor in plan."""

    x: Way
    y: Way
    walls: bool

    @property
    def ways(self) -> tuple[Way, Way]:
        return self.x, self.y

    @property
    def slab(self) -> Box:
        x, y = self.x.along, self.y.along
        return Box(-x.edge, x.lines[-1] + x.edge, -y.edge, y.lines[-1] + y.edge)

    @property
    def reach(self) -> XY:
        return XY(self.x.along.reach, self.y.along.reach)

    # What follows has a row for each numbered line, and a column for each lettered one.

    @property
    def outer(self) -> XY:
        """Whether the slab ends there, along x and along y."""
        return XY(self.x.along.outer, self.y.along.outer[:, None])

    @property
    def tributary(self) -> XY:
        return XY(self.x.along.tributary, self.y.along.tributary[:, None])

    @property
    def interior(self) -> np.ndarray:
        return ~self.outer.x & ~self.outer.y

    @property
    def has_column(self) -> np.ndarray:
        return self.interior | (not self.walls)

    def column_names(self) -> np.ndarray:
        letters, numbers = self.x.along.names, self.y.along.names
        return np.array([[letter + number for letter in letters] for number in numbers], object)

    def positions(self) -> np.ndarray:
        return np.array(["interior", "edge", "corner"], object)[1 * self.outer.x + self.outer.y]

    def boxes(self, reach_x: np.ndarray | float, reach_y: np.ndarray | float) -> Box:
        low, high = self.y.along.extent(reach_y)
        return Box(*np.broadcast_arrays(*self.x.along.extent(reach_x), low[:, None], high[:, None]))

    def supports(self) -> Box:
        return self.boxes(*self.reach)
