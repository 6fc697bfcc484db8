"""Shear across each whole design strip, d from the face of each support."""

from collections.abc import Iterator

import numpy as np

from rccheck import Column, Parts, at_least, clause, parts
from rccheck_aci318.two_way.frames import END, START, Frame, Frames, governing
from rccheck_aci318.two_way.gathering import Rows, gathered, labelled
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.beam.inputs import VU
from rccheck_concrete.flat_slab.grid import XY, Way, beside
from rccheck_concrete.flat_slab.layout import Layout, Steel
from rccheck_concrete.slab_column.outline import Box, Entry, overlap

SECTION = "slab_section"


@clause(VU, kinds=SECTION, evidence="calculated")
def shear_across_strip(wu: Column, l2: Column, ln: Column, d: Column, V_shift: Column = 0.0) -> Column:
    return wu * l2 * np.maximum(ln / 2 - d, 0) + V_shift


def _cut_by_openings(way: Way, openings: tuple[Entry, ...], d: float) -> np.ndarray:
    """By line and support: the openings within 2d of its faces, where a crack would run."""
    before, after = beside(way.across.spans / 2, way.across.edge)
    low, high = way.across.lines - before, way.across.lines + after
    start, end = way.along.extent(way.along.reach + 2 * d)
    cut = np.zeros((len(low), len(start)))
    for box in (way.turned(Box.of(each)) for each in openings):
        near = overlap(box.left, box.right, start, end) > 0
        cut += overlap(box.low, box.high, low, high)[:, None] * near
    return cut


def _loaded_span(frame: Frame) -> np.ndarray:
    """Beside a stiff beam, the slab carries this way only what lies within 45° of its corners."""
    widest = np.maximum(*beside(frame.way.across.spans))[:, None]
    return np.where(at_least(frame.stiffness, 1), np.minimum(frame.ln, widest), frame.ln)


def _added_shear(frame: Frame) -> np.ndarray:
    """From unequal end moments. The relief at an exterior support is not counted."""
    shift = np.zeros((3, *frame.M0.shape))
    shift[START], shift[END] = np.maximum(-frame.shear_shift, 0), np.maximum(frame.shear_shift, 0)
    return shift


def _top_steel(steel: Steel, column_strips: np.ndarray) -> np.ndarray:
    """By line and support: in a column strip this wide, and the half middle strips beside it."""
    way = steel.way
    widths = np.empty((way.shape[0], way.along.count + 1))
    widths[::2], widths[1::2] = column_strips, np.minimum(*beside(way.half_middle.T, np.inf)).T
    areas = steel.area(slice(None, None, 2), widths)
    return areas[::2] + np.add(*beside(np.nan_to_num(areas[1::2])))


def _sections(frames: Frames, layout: Layout, depths: XY, openings: tuple[Entry, ...]) -> Iterator[Rows]:
    for frame, steel, d in zip(frames, layout.steel, depths, strict=True):
        way, ln = frame.way, _loaded_span(frame)
        shift = _added_shear(frame) * (ln / frame.ln)
        pick = governing(shear_across_strip(frame.wu, frame.l2, ln, d, shift))
        values = {
            "wu": frame.wu,
            "l2": frame.l2,
            "d": d,
            "b": np.maximum(frame.l2 - _cut_by_openings(way, openings, d), 0),
            "ln": pick(ln)[:, ::2],
            "V_shift": pick(shift)[:, ::2],
            "As": _top_steel(steel, pick(way.widths[::2])[:, ::2]),
        }
        names = labelled("design strip", way.across.names, way.where()[::2])
        yield Rows(names, values, ~(way.walls & way.across.outer)[:, None])


@parts(SECTION, checks="shear.strength", inherits="fc", kinds=FLOOR, evidence="calculated")
def floor_shear_sections(frames: Column, layout: Column, d_x: Column, d_y: Column, openings: Column = ()) -> Parts:
    return gathered(_sections, frames, layout, map(XY, d_x, d_y), openings)
