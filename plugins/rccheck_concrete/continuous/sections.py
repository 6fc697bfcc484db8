"""The `beam` sections that a continuous beam is checked at, for strength."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np

from rccheck import Column, Parts, Quantity, parts
from rccheck.dimensions import NUMBER, SPAN, WORD
from rccheck_concrete.bars import Bars
from rccheck_concrete.beam.geometry import effective_depth
from rccheck_concrete.combinations import combination_name
from rccheck_concrete.continuous.batch import batch_of
from rccheck_concrete.continuous.envelope import Envelope, Extreme, pattern_name
from rccheck_concrete.continuous.inputs import SECTION_INPUTS
from rccheck_concrete.continuous.layout import Layout
from rccheck_concrete.continuous.solution import KIND
from rccheck_concrete.continuous.stations import Detailing, stations
from rccheck_concrete.spaced_bars import SpacedBars

INHERITED = tuple(declared.name for declared in SECTION_INPUTS)
USUAL_REACH = 1 / 3
_NO_BARS, _NO_STIRRUPS = Bars(), SpacedBars()
_SUPPORTS = np.array(["simple", "one_end_continuous", "both_ends_continuous", "cantilever"], object)

SPAN_NUMBER = Quantity("span_number", NUMBER, "span no.", "The span that it is in", "ลำดับช่วงคาน")
X = Quantity("x", SPAN, "x", "Where the moment is taken, from the span's left end", "ตำแหน่งของโมเมนต์ จากปลายซ้ายของช่วง")
PATTERN = Quantity("pattern", WORD, "loaded", "Spans with live load, for the moment", "ช่วงที่มีน้ำหนักบรรทุกจร สำหรับโมเมนต์")
_CARRIED = (
    SPAN_NUMBER,
    X,
    PATTERN,
    Quantity("combination", WORD, "U", "Combination for the moment", "กรณีน้ำหนักบรรทุกสำหรับโมเมนต์"),
    Quantity(
        "x_shear",
        SPAN,
        "x_V",
        "Where the shear is taken, from the span's left end",
        "ตำแหน่งของแรงเฉือน จากปลายซ้ายของช่วง",
    ),
    Quantity(
        "pattern_shear", WORD, "loaded_V", "Spans with live load, for the shear", "ช่วงที่มีน้ำหนักบรรทุกจร สำหรับแรงเฉือน"
    ),
    Quantity("combination_shear", WORD, "U_V", "Combination for the shear", "กรณีน้ำหนักบรรทุกสำหรับแรงเฉือน"),
)


def worded(codes: np.ndarray, word: Callable[[int], str]) -> np.ndarray:
    distinct, which = np.unique(codes, return_inverse=True)
    return np.array([word(code) for code in distinct.tolist()], object)[which]


def members_of(layout: Layout, beams: np.ndarray) -> np.ndarray:
    """For each span, its beam's place among these, or -1."""
    member = np.full(len(layout.count), -1)
    member[beams] = np.arange(len(beams))
    return member[layout.beam]


def overrides(layout: Layout, span: np.ndarray, names: Sequence[str] = INHERITED) -> dict[str, Any]:
    """The section inputs that the spans state for themselves."""
    return {
        each.name: (layout.numbers if each.dimension.powers else layout.objects)(each.name)[span]
        for each in SECTION_INPUTS
        if each.name in names and layout.states(each.name)
    }


def top_bars(layout: Layout) -> np.ndarray:
    """By zone (left, right, middle) and span. None leaves the member's."""
    middle = layout.objects("top")
    sides = [layout.objects(name) for name in ("top_left", "top_right")]
    return np.array([*(np.where(_stated(own), own, middle) for own in sides), middle])


def _stated(objects: np.ndarray) -> np.ndarray:
    return np.array([each is not None for each in objects.tolist()], bool)


def support_words(layout: Layout, restrained: np.ndarray) -> np.ndarray:
    return _SUPPORTS[np.where(layout.cantilever, 3, restrained.sum(0))]


def _detailing(envelope: Envelope, own: dict[str, Sequence[Any]], clear_gap: float) -> Detailing:
    """`own` holds each beam's inputs, for its spans to fall back on."""
    layout = envelope.layout

    def numbers(name: str) -> np.ndarray:
        return layout.numbers(name, np.array(own[name], float))

    @cache
    def measures(bars: Bars | None) -> tuple[float, float]:
        return (np.nan, np.nan) if bars is None else (bars.area, bars.centroid(clear_gap))

    def measured(name: str) -> np.ndarray:
        return np.array(list(map(measures, layout.objects(name, own.get(name)).tolist()))).T

    (top_area, y_top), (_, y_bottom) = measured("top"), measured("bottom")
    areas, y_sides = np.stack([measured("top_left"), measured("top_right")], 1)
    overridden = ~np.isnan(areas)
    hogs = np.array([end.value < 0 for end in envelope.end_moments])
    y_bars = np.where(hogs, np.where(overridden, y_sides, y_top), y_bottom)
    ds = np.array([each.db for each in layout.objects("stirrups", own["stirrups"]).tolist()])
    cover, d = numbers("cover"), numbers("d")
    d = np.where(d > 0, d, (cover > 0) * effective_depth(layout.section["h"], cover, ds, y_bars))
    hung = layout.objects("supported_on", own["supported_on"]) == "girder"
    clear = layout.length * np.where(layout.cantilever, 2, 1) - numbers("support_width")
    # No bars lie in the cover, so this takes in every span that one of them finds short.
    outer_d = np.maximum(d.max(0), layout.section["h"] - cover)
    short = clear < np.array(own["short_span_depths"], float)[layout.beam] * outer_d
    return Detailing(
        reach=overridden * numbers("top_reach") * layout.length,
        weaker=areas < top_area,
        depth=np.maximum(d, 0) * ~(hung | short),
        face=np.tile(numbers("support_width") / 2, (2, 1)),
    )


def _actions(envelope: Envelope, letter: str, extreme: Extreme) -> dict[str, np.ndarray]:
    if envelope.service:
        return {f"{letter}_dead": extreme.dead, f"{letter}_live": extreme.live}
    return {f"{letter}u": extreme.value}


@parts(
    "beam",
    checks=("flexure", "shear", "deep_beam", "materials"),
    inherits=INHERITED,
    carries=_CARRIED,
    kinds=KIND,
    evidence="calculated",
)
def critical_sections(
    envelope: Column,
    supported_on: Column,
    top_reach: Column = USUAL_REACH,
    support_width: Column = 0.0,
    cover: Column = 0.0,
    d: Column = 0.0,
    bottom: Column = _NO_BARS,
    top: Column = _NO_BARS,
    stirrups: Column = _NO_STIRRUPS,
    short_span_depths: Column = 0.0,
    *,
    clear_gap: float,
) -> Parts:
    batch, beams = batch_of(envelope)
    layout, size = batch.layout, len(batch.spans)
    member = members_of(layout, beams)
    # A beam that is in the batch and not wanted takes another's inputs, and is then left out.
    place = np.zeros(len(layout.count), int)
    place[beams] = np.arange(len(beams))
    columns = {
        "supported_on": supported_on,
        "top_reach": top_reach,
        "support_width": support_width,
        "cover": cover,
        "d": d,
        "bottom": bottom,
        "top": top,
        "stirrups": stirrups,
        "short_span_depths": short_span_depths,
    }
    own: dict[str, Sequence[Any]] = {name: list(column[place]) for name, column in columns.items()}
    found = stations(batch, _detailing(batch, own, clear_gap))

    span, sort = np.nonzero(np.array([each.wanted & (member >= 0) for each in found]).T)
    rows = sort * size + span
    moment = Extreme.joined([each.moment for each in found]).take(rows)
    shear = Extreme.joined([each.shear for each in found]).take(rows)
    zone = np.array([each.top for each in found])[sort]
    overhangs = layout.free[0, layout.starts[layout.beam]]

    def name(code: int) -> str:
        number, rest = divmod(code, 2 * len(found))
        left = number + 1 - rest % 2
        return found[rest // 2].name.format(span=number + 1, left=left, right=left + 1)

    def combination(index: int) -> str:
        return combination_name(*batch.combinations[index])

    values = {
        **overrides(layout, span),
        **_actions(batch, "M", moment),
        **_actions(batch, "V", shear),
        "top": top_bars(layout)[zone, span],
        "span": layout.length[span],
        "support": support_words(layout, ~layout.outer | layout.fixed)[span],
        "span_number": layout.number[span] + 1,
        "x": moment.x,
        "x_shear": shear.x,
        "pattern": worded(moment.pattern, pattern_name),
        "pattern_shear": worded(shear.pattern, pattern_name),
        "combination": worded(moment.combination, combination),
        "combination_shear": worded(shear.combination, combination),
    }
    # A cantilever runs from its one support's centre, so only half of that lies in its length.
    width = layout.numbers("support_width", support_width[place])[span]
    halved = layout.cantilever[span] & (width > 0)
    if halved.any():
        values["support_width"] = np.where(halved, width / 2, values.get("support_width", np.nan))
    codes = (layout.number[span] * len(found) + sort) * 2 + overhangs[span]
    return Parts(member[span], worded(codes, name).tolist(), values)
