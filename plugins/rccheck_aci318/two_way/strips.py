"""A floor's column and middle strips as parts, and the rules that are their own."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from rccheck import Column, Parts, Quantity, clause, parts, requirement
from rccheck.dimensions import LENGTH, MOMENT, NUMBER, SPAN
from rccheck_aci318.flexure.steel_limits import AS_MIN
from rccheck_aci318.one_way.slab_steel import slab_min_area
from rccheck_aci318.two_way.frames import Frame, Frames, governing, static_moment
from rccheck_aci318.two_way.gathering import Rows, Values, gathered
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.beam.inputs import MU
from rccheck_concrete.checks import BAR_SPACING
from rccheck_concrete.flat_slab.geometry import each_way, past_support
from rccheck_concrete.flat_slab.grid import XY, Way, beside
from rccheck_concrete.flat_slab.layout import Layout

STRIP = "slab_strip"
M0_NEXT = Quantity("M0_next", MOMENT, "M′_0", "Static moment of the span on the next line", "โมเมนต์สถิตของช่วงในแนวถัดไป")
DROP_X, DROP_Y = each_way(
    "drop_gain_{}", LENGTH, "Δd_{}", "Depth that a drop adds for the bars along {}", "ความลึกที่แป้นหัวเสาเพิ่มให้เหล็กตามแกน {}"
)
L1 = Quantity("l1", SPAN, "l_1", "Span, centre to centre", "ช่วงพื้น")
ALPHA = Quantity("alpha_1", NUMBER, "α_1", "Stiffness ratio of the beam on this line", "อัตราส่วนสติฟเนสของคานในแนวนี้")
BETA_T = Quantity("beta_t", NUMBER, "β_t", "Torsional stiffness ratio of the edge beam", "อัตราส่วนสติฟเนสการบิดของคานขอบ")


@clause(M0_NEXT, kinds=STRIP, when=lambda l2_next=0.0: l2_next > 0, evidence="calculated")
def static_moment_next(wu: Column, l2_next: Column, ln: Column) -> Column:
    return static_moment(wu, l2_next, ln)


@clause(MU, kinds=STRIP, evidence="calculated")
def strip_moment(
    hogging: Column,
    moment_factor: Column,
    share: Column,
    M0: Column,
    share_next: Column = 0.0,
    M0_next: Column = 0.0,
    pattern_factor: Column = 1.0,
    beam_share: Column = 0.0,
) -> Column:
    _all = pattern_factor * moment_factor * (share * M0 + share_next * M0_next)
    _slab = np.where(beam_share > 0, (1 - beam_share) * _all, _all)
    return np.where(hogging, -_slab, _slab)


@clause(AS_MIN, kinds=STRIP, evidence="calculated")
def strip_min_area(rho_shrinkage: Column, width: Column, h: Column, b: Column, drop_depth: Column = 0.0) -> Column:
    return slab_min_area(rho_shrinkage, width, h) + slab_min_area(rho_shrinkage, b, drop_depth)


@requirement(BAR_SPACING, kinds=STRIP, evidence="calculated")
def two_way_spacing(s_bars: Column, h: Column, *, max_slab_spacing: Column) -> tuple[Column, Column]:
    return s_bars, np.minimum(2 * h, max_slab_spacing)


@clause(DROP_X, DROP_Y, kinds=FLOOR, when=lambda drops_count=False: drops_count)
def depth_from_drop(
    drop_depth: Column,
    drop_x: Column,
    support_x: Column,
    column_x: Column,
    edge_x: Column,
    drop_y: Column,
    support_y: Column,
    column_y: Column,
    edge_y: Column,
) -> tuple[Column, Column]:
    """In flexure, no more than a quarter of its reach beyond the support."""
    l_x = past_support(drop_x, support_x, column_x, edge_x)
    l_y = past_support(drop_y, support_y, column_y, edge_y)
    return np.minimum(drop_depth, l_x / 4), np.minimum(drop_depth, l_y / 4)


class Drop(NamedTuple):
    """A drop panel, as the strips that run one way meet it."""

    projection: float
    gain: float  # in effective depth: 0 where it does not count
    width: float  # across the strips


def _by_strip(way: Way, column: Column, middle: Column) -> np.ndarray:
    """By place in the span, strip and span."""
    result = np.empty((3, way.shape[0], way.along.count))
    result[:, ::2], result[:, 1::2] = column, middle
    return result


def _or_none(values: np.ndarray) -> np.ndarray:
    return np.where(values > 0, values, np.nan)


def _middle_shares(frame: Frame) -> tuple[np.ndarray, np.ndarray]:
    """What each middle strip takes from the line before it, and from the line after."""
    half = frame.way.half_middle
    rest = (1 - frame.column_share) / np.add(*beside(half))
    before, after = rest[:, :-1] * half, rest[:, 1:] * half
    if frame.way.walls:
        before[:, 0], after[:, 0] = 0, 2 * after[:, 0]
        before[:, -1], after[:, -1] = 2 * before[:, -1], 0
    return before, after


def _slab_widths(frame: Frame) -> np.ndarray:
    """By strip and span, less any beam. Beside a wall, the middle strip runs up to it."""
    way, widths = frame.way, frame.way.widths.copy()
    widths[::2] -= frame.beams.width[:, None]
    if frame.way.walls:
        widths[[1, -2]] += way.half_column[[0, -1]] - way.across.edge
    return widths


def _moments(frame: Frame) -> Values:
    """What each strip's moment is worked from. At a support, that is the span which gives more."""
    by_strip, (before, after) = partial(_by_strip, frame.way), _middle_shares(frame)
    share = by_strip(column=frame.column_share, middle=before)
    moments = strip_moment(
        hogging=False,
        moment_factor=frame.factor,
        share=share,
        M0=by_strip(frame.M0, frame.M0[:-1]),
        share_next=by_strip(0, after),
        M0_next=by_strip(0, frame.M0[1:]),
        pattern_factor=frame.pattern,
        beam_share=by_strip(frame.beam_share, 0),
    )
    by_span = {
        "moment_factor": frame.factor,
        "pattern_factor": np.where(frame.pattern > 1, frame.pattern, np.nan),
        "l2": by_strip(frame.l2, frame.l2[:-1]),
        "l2_next": by_strip(np.nan, frame.l2[1:]),
        "share": share,
        "share_next": by_strip(np.nan, after),
        "beam_share": by_strip(_or_none(frame.beam_share), np.nan),
        "alpha_1": by_strip(_or_none(frame.beams.alpha[:, None]), np.nan),
        "beta_t": by_strip(_or_none(frame.beams.beta_t[:, None]), np.nan),
        "ln": frame.ln,
        "l1": frame.way.along.spans,
        "width": _slab_widths(frame),
    }
    pick = governing(moments)
    return {name: pick(each) for name, each in by_span.items()} | {"wu": frame.wu, "hogging": frame.way.at_support}


def _section(way: Way, width: np.ndarray, d: float, drop: Drop) -> Values:
    """Over a column, a drop panel deepens the column strip and limits its width in compression."""
    dropped, across = np.zeros(way.shape, bool), np.zeros((way.shape[0], 1))
    dropped[::2, ::2] = (drop.gain > 0) & ~(way.walls & way.along.outer)
    across[::2, 0] = way.across.size(drop.width / 2)
    return {
        "b": np.where(dropped, np.minimum(width, across), width),
        "d": d + drop.gain * dropped,
        "drop_depth": np.where(dropped, drop.projection, np.nan),
    }


def _strips(frames: Frames, layout: Layout, depths: XY, *drops: Drop) -> Iterator[Rows]:
    for frame, steel, d, drop in zip(frames, layout.steel, depths, drops, strict=True):
        way, values = frame.way, _moments(frame)
        values |= _section(way, values["width"], d, drop)
        values |= {"As": steel.area(slice(None), values["width"]), "s_bars": steel.spacing}
        keep = np.ones((way.shape[0], 1), bool)
        keep[[0, -1]] = not way.walls
        yield Rows(np.array(way.part_names(), object).reshape(way.shape), values, keep)


@parts(
    STRIP, checks="flexure", inherits=("fc", "fy", "h"), carries=(L1, ALPHA, BETA_T), kinds=FLOOR, evidence="calculated"
)
def floor_strips(
    frames: Column,
    layout: Column,
    d_x: Column,
    d_y: Column,
    drop_gain_x: Column = 0.0,
    drop_gain_y: Column = 0.0,
    drop_x: Column = 0.0,
    drop_y: Column = 0.0,
    drop_depth: Column = 0.0,
) -> Parts:
    drops = map(Drop, drop_depth, drop_gain_x, drop_y), map(Drop, drop_depth, drop_gain_y, drop_x)
    return gathered(_strips, frames, layout, map(XY, d_x, d_y), *drops)
