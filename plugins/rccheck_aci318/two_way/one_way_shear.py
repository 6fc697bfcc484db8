"""Shear across each whole design strip, d from the face of each support."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rccheck import Column, Parts, at_least, clause, parts
from rccheck_aci318.two_way.frames import END, START, Frame
from rccheck_aci318.two_way.gathering import Rows, gathered, governing, labelled
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.beam.inputs import VU
from rccheck_concrete.flat_slab.grid import Grid, Way, beside
from rccheck_concrete.flat_slab.layout import Entry, Layout, Steel
from rccheck_concrete.slab_column.outline import Box

SECTION = "slab_section"


@clause(VU, kinds=SECTION, evidence="calculated")
def shear_across_strip(wu: Column, l2: Column, ln: Column, d: Column, V_shift: Column = 0.0) -> Column:
    return wu * l2 * np.maximum(ln / 2 - d, 0) + V_shift


def overlap(low: Column, high: Column, start: Column, end: Column) -> Column:
    return np.maximum(np.minimum(high, end) - np.maximum(low, start), 0)


def turned(box: Box, way: Way) -> Box:
    """With left and right along the way's strips."""
    return box if way.name == "x" else Box(box.low, box.high, box.left, box.right)


def _cut_by_openings(way: Way, openings: tuple[Entry, ...], d: float) -> np.ndarray:
    """By line and support: the openings within 2d of its faces, where a crack would run."""
    before, after = beside(way.across.spans / 2, way.across.edge)
    low, high = way.across.lines - before, way.across.lines + after
    start, end = way.along.extent(way.along.reach + 2 * d)
    cut = np.zeros((len(low), len(start)))
    for box in (turned(Box.of(each), way) for each in openings):
        near = overlap(box.left, box.right, start, end) > 0
        cut += overlap(box.low, box.high, low, high)[:, None] * near
    return cut


def _sections(frame: Frame, steel: Steel, walls: bool, d: float, cut: np.ndarray) -> Rows:
    way = frame.way
    # The relief at an exterior support is not counted.
    shift = np.zeros((3, *frame.M0.shape))
    shift[START], shift[END] = np.maximum(-frame.shear_shift, 0), np.maximum(frame.shear_shift, 0)
    # Beside a stiff beam, the slab carries this way only what lies within 45° of its corners.
    widest = np.maximum(*beside(way.across.spans))[:, None]
    ln = np.where(at_least(frame.stiffness, 1), np.minimum(frame.ln, widest), frame.ln)
    shift *= ln / frame.ln
    pick = governing(shear_across_strip(frame.wu, frame.l2, ln, d, shift))
    widths = np.empty((way.shape[0], way.along.count + 1))
    widths[::2] = pick(way.widths[::2])[:, ::2]
    widths[1::2] = np.minimum(*beside(way.half_middle.T, np.inf)).T
    areas = steel.area(slice(None, None, 2), widths)
    values = {
        "wu": frame.wu,
        "l2": frame.l2,
        "d": d,
        "b": np.maximum(frame.l2 - cut, 0),
        "ln": pick(ln)[:, ::2],
        "V_shift": pick(shift)[:, ::2],
        "As": areas[::2] + np.add(*beside(np.nan_to_num(areas[1::2]))),
    }
    names = labelled("design strip", way.across.names, way.where()[::2])
    return Rows(names, values, ~(walls & way.across.outer)[:, None])


def _floor_sections(
    frames: tuple[Frame, Frame], grid: Grid, layout: Layout, d_x: float, d_y: float, openings: tuple[Entry, ...]
) -> Iterator[Rows]:
    for frame, steel, d in zip(frames, layout.steel, (d_x, d_y), strict=True):
        yield _sections(frame, steel, grid.walls, d, _cut_by_openings(frame.way, openings, d))


@parts(SECTION, checks="shear.strength", inherits="fc", kinds=FLOOR, evidence="calculated")
def floor_shear_sections(
    frames: Column, grid: Column, layout: Column, d_x: Column, d_y: Column, openings: Column = ()
) -> Parts:
    return gathered(_floor_sections, frames, grid, layout, d_x, d_y, openings)
