"""A floor's column and middle strips as parts, and the rules that are their own."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rccheck import Column, Parts, Quantity, clause, parts, requirement
from rccheck.dimensions import LENGTH, MOMENT, NUMBER, SPAN
from rccheck_aci318.flexure.steel_limits import AS_MIN
from rccheck_aci318.one_way.slab_steel import slab_min_area
from rccheck_aci318.two_way.frames import Frame, static_moment
from rccheck_aci318.two_way.gathering import Rows, gathered, governing
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.beam.inputs import MU
from rccheck_concrete.checks import BAR_SPACING
from rccheck_concrete.flat_slab.geometry import widest_support
from rccheck_concrete.flat_slab.grid import Grid, beside
from rccheck_concrete.flat_slab.layout import Layout, Steel

STRIP = "slab_strip"
M0_NEXT = Quantity("M0_next", MOMENT, "M′_0", "Static moment of the span on the next line", "โมเมนต์สถิตของช่วงในแนวถัดไป")
DROP_X, DROP_Y = (
    Quantity(
        f"drop_gain_{a}",
        LENGTH,
        f"Δd_{a}",
        f"Depth that a drop adds for the bars along {a}",
        f"ความลึกที่แป้นหัวเสาเพิ่มให้เหล็กตามแกน {a}",
    )
    for a in "xy"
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
    l_x = (drop_x - widest_support(support_x, column_x, edge_x)) / 2
    l_y = (drop_y - widest_support(support_y, column_y, edge_y)) / 2
    return np.minimum(drop_depth, l_x / 4), np.minimum(drop_depth, l_y / 4)


def _interleaved(on_lines: Column, between: Column, frame: Frame) -> np.ndarray:
    """By place in the span, strip and span."""
    result = np.empty((3, frame.way.shape[0], frame.way.along.count))
    result[:, ::2], result[:, 1::2] = on_lines, between
    return result


def _middle_shares(frame: Frame, walls: bool) -> tuple[np.ndarray, np.ndarray]:
    """What each middle strip takes from the line before it, and from the line after."""
    half = frame.way.half_middle
    rest = (1 - frame.column_share) / np.add(*beside(half))
    before, after = rest[:, :-1] * half, rest[:, 1:] * half
    if walls:
        before[:, 0], after[:, 0] = 0, 2 * after[:, 0]
        before[:, -1], after[:, -1] = 2 * before[:, -1], 0
    return before, after


def slab_widths(frame: Frame, walls: bool) -> np.ndarray:
    """By strip and span, less any beam. Beside a wall, the middle strip runs up to it."""
    way, widths = frame.way, frame.way.widths.copy()
    widths[::2] -= frame.beams.width[:, None]
    if walls:
        widths[[1, -2]] += way.half_column[[0, -1]] - way.across.edge
    return widths


def _strips(frame: Frame, steel: Steel, walls: bool, d: float, gain: float, drop: float, drop_depth: float) -> Rows:
    way, beams = frame.way, frame.beams
    before, after = _middle_shares(frame, walls)
    stated = {
        "moment_factor": frame.factor,
        "pattern_factor": np.where(frame.pattern > 1, frame.pattern, np.nan),
        "l2": _interleaved(frame.l2, frame.l2[:-1], frame),
        "l2_next": _interleaved(np.nan, frame.l2[1:], frame),
        "share": _interleaved(frame.column_share, before, frame),
        "share_next": _interleaved(np.nan, after, frame),
        "beam_share": _interleaved(_or_none(frame.beam_share), np.nan, frame),
        "alpha_1": _interleaved(_or_none(beams.alpha[:, None]), np.nan, frame),
        "beta_t": _interleaved(_or_none(beams.beta_t[:, None]), np.nan, frame),
        "ln": frame.ln,
        "l1": way.along.spans,
        "width": slab_widths(frame, walls),
    }
    moments = strip_moment(
        False,
        frame.factor,
        stated["share"],
        _interleaved(frame.M0, frame.M0[:-1], frame),
        _interleaved(0, after, frame),
        _interleaved(0, frame.M0[1:], frame),
        frame.pattern,
        _interleaved(frame.beam_share, 0, frame),
    )
    pick = governing(moments)
    values: dict[str, Column] = {name: pick(column) for name, column in stated.items()}
    width = values["width"]

    dropped, across = np.zeros(way.shape, bool), np.zeros((way.shape[0], 1))
    dropped[::2, ::2] = (gain > 0) & ~(walls & way.along.outer)
    across[::2, 0] = way.across.size(drop / 2)
    keep = np.ones((way.shape[0], 1), bool)
    keep[[0, -1]] = not walls
    values |= {
        "wu": frame.wu,
        "hogging": np.arange(way.shape[1]) % 2 == 0,
        "b": np.where(dropped, np.minimum(width, across), width),
        "d": d + gain * dropped,
        "drop_depth": np.where(dropped, drop_depth, np.nan),
        "As": steel.area(slice(None), width),
        "s_bars": steel.spacing,
    }
    return Rows(np.array(way.part_names(), object).reshape(way.shape), values, keep)


def _or_none(values: np.ndarray) -> np.ndarray:
    return np.where(values > 0, values, np.nan)


def _floor_strips(
    frames: tuple[Frame, Frame],
    grid: Grid,
    layout: Layout,
    d_x: float,
    d_y: float,
    gain_x: float,
    gain_y: float,
    drop_x: float,
    drop_y: float,
    drop_depth: float,
) -> Iterator[Rows]:
    yield _strips(frames[0], layout.steel[0], grid.walls, d_x, gain_x, drop_y, drop_depth)
    yield _strips(frames[1], layout.steel[1], grid.walls, d_y, gain_y, drop_x, drop_depth)


@parts(
    STRIP, checks="flexure", inherits=("fc", "fy", "h"), carries=(L1, ALPHA, BETA_T), kinds=FLOOR, evidence="calculated"
)
def floor_strips(
    frames: Column,
    grid: Column,
    layout: Column,
    d_x: Column,
    d_y: Column,
    drop_gain_x: Column = 0.0,
    drop_gain_y: Column = 0.0,
    drop_x: Column = 0.0,
    drop_y: Column = 0.0,
    drop_depth: Column = 0.0,
) -> Parts:
    drops = drop_gain_x, drop_gain_y, drop_x, drop_y, drop_depth
    return gathered(_floor_strips, frames, grid, layout, d_x, d_y, *drops)
