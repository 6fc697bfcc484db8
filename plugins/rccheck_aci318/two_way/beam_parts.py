"""A floor's beams as `beam` parts, in flexure and shear. Each is taken as its web alone."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from rccheck import Column, Parts, Quantity, Text, clause, given, limit, parts
from rccheck.dimensions import OBJECT
from rccheck_aci318.two_way.beam_shear import beam_shears
from rccheck_aci318.two_way.frames import M0, Frame, Frames, governing, static_moment
from rccheck_aci318.two_way.gathering import Rows, Values, gathered, labelled
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_aci318.two_way.strips import ALPHA
from rccheck_concrete.bars import Bars
from rccheck_concrete.beam.geometry import effective_depth
from rccheck_concrete.flat_slab.beams import has_beams, needs_beam_bars
from rccheck_concrete.flat_slab.grid import XY, Way
from rccheck_concrete.spaced_bars import SpacedBars

BEAM_BARS = Quantity("beam_bars", OBJECT, "beam bars", "The bars of the beams", "เหล็กเสริมของคาน")
_CHECKS = ("flexure.strength", "flexure.min_steel", "flexure.max_steel", "flexure.bar_spacing", "shear", "materials")
_beam_parts = partial(
    parts, "beam", inherits=("fc", "fy", "fyt", "exposure"), carries=(M0, ALPHA), kinds=FLOOR, evidence="calculated"
)


class Face(NamedTuple):
    """The bars in the top, or the bottom, of each sort of beam. "none" where there is no such beam."""

    x: Bars | str
    y: Bars | str
    edge: Bars | str

    def by_line(self, way: Way) -> np.ndarray:
        return way.by_line(np.array(self.edge, object), np.array(self.x if way.name == "x" else self.y, object))


class BeamBars(NamedTuple):
    """The steel in one floor's beams."""

    cover: float
    stirrups: SpacedBars
    top: Face
    bottom: Face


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
    tops = map(Face, beam_x_top, beam_y_top, edge_beam_top)
    bottoms = map(Face, beam_x_bottom, beam_y_bottom, edge_beam_bottom)
    return list(map(BeamBars, beam_cover, beam_stirrups, tops, bottoms))


def _support_depths(frame: Frame, bars: BeamBars | None, clear_gap: float) -> np.ndarray:
    """By line, to the top bars. Where they are not known, the shear is taken at the face."""
    if not bars:
        return np.zeros_like(frame.beams.depth)
    y_bars = np.array(
        [top.centroid(clear_gap) if isinstance(top, Bars) else 0.0 for top in bars.top.by_line(frame.way)]
    )
    return np.maximum(effective_depth(frame.beams.depth, bars.cover, bars.stirrups.db, y_bars), 0)


def _moments(frame: Frame, stem: np.ndarray) -> np.ndarray:
    """A beam takes its share of the column strip's moment, and all of its own stem's."""
    from_slab = frame.pattern * frame.beam_share * frame.column_share * frame.M0
    return frame.factor * (from_slab + static_moment(stem[:, None], 1.0, frame.ln))


def _tension_steel(way: Way, bars: BeamBars) -> Values:
    return {
        "cover": bars.cover,
        "stirrups": bars.stirrups,
        "top": np.where(way.at_support, bars.top.by_line(way)[:, None], "none"),
        "bottom": np.where(way.at_support, "none", bars.bottom.by_line(way)[:, None]),
    }


def _beams(frames: Frames, stems: XY, bars: BeamBars | None = None, clear_gap: float = 0.0) -> Iterator[Rows]:
    for frame, stem in zip(frames, stems, strict=True):
        way, beams, moments = frame.way, frame.beams, _moments(frame, stem)
        shears, pick = beam_shears(frame, stem, _support_depths(frame, bars, clear_gap)), governing(moments)
        values = {
            "b": beams.width[:, None],
            "h": beams.depth[:, None],
            "Tu": 0.0,
            "Nu": 0.0,
            "Mu": np.where(way.at_support, -1, 1) * pick(moments),
            "M0": pick(frame.M0),
            "Vu": governing(shears)(shears),
            "alpha_1": beams.alpha[:, None],
            "span": pick(way.along.spans),
            "support_width": pick(way.along.spans - way.along.clear),
            "support": pick(np.where(way.along.end_spans, "one_end_continuous", "both_ends_continuous")),
            **(_tension_steel(way, bars) if bars else {}),
        }
        yield Rows(labelled("beam", way.across.names, way.where()), values, beams.width[:, None] > 0)


@_beam_parts(checks=_CHECKS, when=needs_beam_bars)
def floor_beam_sections(frames: Column, stems: Column, beam_bars: Column, *, clear_gap: float) -> Parts:
    return gathered(_beams, frames, stems, beam_bars, clear_gap=clear_gap)


@_beam_parts(checks=(), when=beam_bars_missing.function)
def floor_beam_moments(frames: Column, stems: Column) -> Parts:
    """With no bars there is nothing to check, but the actions are still of use."""
    return gathered(_beams, frames, stems)
