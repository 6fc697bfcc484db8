"""What a floor's slab punches round, and the openings near it, as each column sees them."""

from typing import NamedTuple

import numpy as np

from rccheck import Column, at_most
from rccheck_concrete.flat_slab.grid import XY, Grid, Way, beside
from rccheck_concrete.slab_column.outline import Box, Entry


class Site(NamedTuple):
    """One floor's columns, or its drop panels, and the slab round them."""

    grid: Grid
    reach: XY  # from the grid lines to their faces
    h: float
    d: float
    openings: tuple[Entry, ...]

    @property
    def sizes(self) -> XY:
        return XY(self.grid.x.along.size(self.reach.x), self.grid.y.along.size(self.reach.y)[:, None])

    @property
    def turned(self) -> np.ndarray:
        """Direction 1 is x, but for an edge that runs along x."""
        return self.grid.outer.y & ~self.grid.outer.x

    def local(self, x: Column, y: Column) -> tuple[Column, Column]:
        """In directions 1 and 2."""
        turned = self.turned
        return np.where(turned, y, x), np.where(turned, x, y)


def _in_column_strip(way: Way, opening: Box) -> np.ndarray:
    """By support and line: the columns at either end of a span whose column strip the opening lies in."""
    box, (before, after) = way.turned(opening), way.along.extent(way.along.edge)
    spans = (box.left < after[1:]) & (box.right > before[:-1])
    inside = (box.low < way.bounds[1::2]) & (box.high > way.bounds[::2]) & spans
    return np.add(*beside(inside.T)) > 0


def _pushed_out(opening: Box, drop: Box, slab: Box, x: float, y: float) -> Box:
    """An opening in a drop panel, moved along its tangents from the column at x, y to the drop's edge."""
    near, far, flush = opening.moved(-x, -y), drop.moved(-x, -y), Box(*np.isclose(drop, slab))
    # For each side of the drop that it lies towards, unless that side is at the slab's edge.
    scales = (
        far.right / near.left if near.left > 0 and not flush.right else np.inf,
        far.left / near.right if near.right < 0 and not flush.left else np.inf,
        far.high / near.low if near.low > 0 and not flush.high else np.inf,
        far.low / near.high if near.high < 0 and not flush.low else np.inf,
    )
    scale = min(scales) if 1 < min(scales) < np.inf else 1.0
    left, right, low, high = Box(*np.multiply(near, scale)).moved(x, y)
    # One that this takes past the slab's edge is stretched back onto it.
    return Box(min(left, slab.right - 1), max(right, slab.left + 1), min(low, slab.high - 1), max(high, slab.low + 1))


def _offset_and_size(hole: Box, own: Box, far_edge: bool) -> tuple[float, float]:
    """From left to right. At the far edge, the inside of the floor lies backwards."""
    offset = float(hole.left + hole.right - own.left - own.right) / 2
    return -offset if far_edge else offset, float(hole.right - hole.left)


def openings_near(site: Site, reach: Column, strips_count: bool) -> np.ndarray:
    """For each column, those that count, in its own directions. None where it has none."""
    grid, boxes = site.grid, site.grid.boxes(*site.reach)
    x, y, turned = grid.x.along, grid.y.along, site.turned
    found = np.full(turned.shape, None, object)
    for box in map(Box.of, site.openings):
        in_strip = _in_column_strip(grid.x, box).T | _in_column_strip(grid.y, box)
        for j, i in np.argwhere(at_most(box.distance(boxes), reach) | (strips_count & in_strip)):
            own = Box(*(side[j, i] for side in boxes))
            hole = _pushed_out(box, own, grid.slab, x.lines[i], y.lines[j])
            along_x = _offset_and_size(hole, own, i == x.count)
            along_y = _offset_and_size(hole.turned(), own.turned(), j == y.count)
            (x1, size1), (x2, size2) = (along_y, along_x) if turned[j, i] else (along_x, along_y)
            entry = {"x": x1, "size_x": size1, "y": x2, "size_y": size2, "column_strip": bool(in_strip[j, i])}
            found[j, i] = (*(found[j, i] or ()), entry)
    return found
