"""A floor's beams as `beam` parts, in flexure and shear. Each is taken as its web alone."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np

from rccheck import Column, Parts, Quantity, Text, clause, given, limit, parts
from rccheck.dimensions import OBJECT
from rccheck_aci318.two_way.beam_shear import beam_shears
from rccheck_aci318.two_way.frames import M0, Frame, static_moment
from rccheck_aci318.two_way.gathering import Rows, gathered, governing, labelled
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_aci318.two_way.strips import ALPHA
from rccheck_concrete.bars import Bars
from rccheck_concrete.beam.geometry import effective_depth
from rccheck_concrete.flat_slab.beams import has_beams, needs_beam_bars

BEAM_BARS = Quantity("beam_bars", OBJECT, "beam bars", "The bars of the beams", "เหล็กเสริมของคาน")
_CHECKS = ("flexure.strength", "flexure.min_steel", "flexure.max_steel", "flexure.bar_spacing", "shear", "materials")
_INHERITED = ("fc", "fy", "fyt", "exposure")


@limit(
    BEAM_BARS.name,
    kinds=FLOOR,
    when=has_beams,
    reason=Text(
        "Give beam_cover, beam_stirrups, and the top and bottom bars of each sort of beam, such as"
        " edge_beam_top. Each beam reports its Mu and Vu.",
        "โปรดระบุ beam_cover, beam_stirrups และเหล็กบนล่างของคานทุกชนิด เช่น edge_beam_top แต่ละคานแสดงค่า Mu และ Vu ไว้แล้ว",
    ),
    evidence="calculated",
)
def beam_bars_missing(
    interior_beams: Column,
    edge_beams: Column,
    xt: Column = given("beam_x_top"),
    xb: Column = given("beam_x_bottom"),
    yt: Column = given("beam_y_top"),
    yb: Column = given("beam_y_bottom"),
    et: Column = given("edge_beam_top"),
    eb: Column = given("edge_beam_bottom"),
    cover: Column = given("beam_cover"),
    stirrups: Column = given("beam_stirrups"),
) -> Column:
    _bars = (interior_beams & ~(xt & xb & yt & yb)) | (edge_beams & ~(et & eb))
    return _bars | (has_beams(interior_beams, edge_beams) & ~(cover & stirrups))


@clause(
    BEAM_BARS,
    kinds=FLOOR,
    when=needs_beam_bars,
    method=Text("Only the bars in tension are counted", "นับเฉพาะเหล็กรับแรงดึง"),
    evidence="calculated",
)
def bars_of_floor_beams(
    beam_cover: Column,
    beam_stirrups: Column,
    beam_x_top: Column = "none",
    beam_x_bottom: Column = "none",
    beam_y_top: Column = "none",
    beam_y_bottom: Column = "none",
    edge_beam_top: Column = "none",
    edge_beam_bottom: Column = "none",
) -> Column:
    columns = {
        "cover": beam_cover,
        "stirrups": beam_stirrups,
        "x_top": beam_x_top,
        "x_bottom": beam_x_bottom,
        "y_top": beam_y_top,
        "y_bottom": beam_y_bottom,
        "edge_top": edge_beam_top,
        "edge_bottom": edge_beam_bottom,
    }
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _support_depths(frame: Frame, bars: Mapping[str, Any] | None, clear_gap: float) -> np.ndarray:
    """By line, to the top bars. Where they are not known, the shear is taken at the face."""
    if not bars:
        return np.zeros_like(frame.beams.depth)
    tops = (bars[f"{sort}_top"] for sort in ("edge", frame.way.name))
    edge, inner = (top.centroid(clear_gap) if isinstance(top, Bars) else 0.0 for top in tops)
    y_bars = np.where(frame.way.across.outer, edge, inner)
    return np.maximum(effective_depth(frame.beams.depth, bars["cover"], bars["stirrups"].db, y_bars), 0)


def _beams(
    frames: tuple[Frame, Frame],
    stems: tuple[np.ndarray, ...],
    bars: Mapping[str, Any] | None = None,
    clear_gap: float = 0.0,
) -> Iterator[Rows]:
    for frame, stem in zip(frames, stems, strict=True):
        way, beams = frame.way, frame.beams
        from_slab = frame.pattern * frame.beam_share * frame.column_share * frame.M0
        moments = frame.factor * (from_slab + static_moment(stem[:, None], 1.0, frame.ln))
        pick, hogging = governing(moments), np.arange(way.shape[1]) % 2 == 0
        shears = beam_shears(frame, stem, _support_depths(frame, bars, clear_gap))
        ends = way.along.outer[:-1] | way.along.outer[1:]
        values = {
            "b": beams.width[:, None],
            "h": beams.depth[:, None],
            "Tu": 0.0,
            "Nu": 0.0,
            "Mu": np.where(hogging, -1, 1) * pick(moments),
            "M0": pick(frame.M0),
            "Vu": governing(shears)(shears),
            "alpha_1": beams.alpha[:, None],
            "span": pick(way.along.spans),
            "support_width": pick(way.along.spans - way.along.clear),
            "support": pick(np.where(ends, "one_end_continuous", "both_ends_continuous")),
        }
        if bars:
            values |= {"cover": bars["cover"], "stirrups": bars["stirrups"]}
            for face, pulled in (("top", hogging), ("bottom", ~hogging)):
                edge, inner = (np.array(bars[f"{k}_{face}"], object) for k in ("edge", way.name))
                own = np.where(way.across.outer[:, None], edge, inner)
                values[face] = np.where(pulled, own, np.array("none", object))
        yield Rows(labelled("beam", way.across.names, way.where()), values, beams.width[:, None] > 0)


@parts(
    "beam",
    checks=_CHECKS,
    inherits=_INHERITED,
    carries=(M0, ALPHA),
    kinds=FLOOR,
    when=needs_beam_bars,
    evidence="calculated",
)
def floor_beam_sections(frames: Column, stems: Column, beam_bars: Column, *, clear_gap: float) -> Parts:
    return gathered(partial(_beams, clear_gap=clear_gap), frames, stems, beam_bars)


@parts(
    "beam",
    checks=(),
    inherits=_INHERITED,
    carries=(M0, ALPHA),
    kinds=FLOOR,
    when=beam_bars_missing.function,
    evidence="calculated",
)
def floor_beam_moments(frames: Column, stems: Column) -> Parts:
    """With no bars there is nothing to check, but the actions are still of use."""
    return gathered(_beams, frames, stems)
