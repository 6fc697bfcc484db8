"""Rules that a strong section can still break: bar spacing, bracing, flanges and ties."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, assumption, below, clause, given, otherwise, requirement
from rccheck.dimensions import LENGTH, SPAN
from rccheck_concrete.beam.inputs import BRACED_AT_SUPPORTS
from rccheck_concrete.checks import BAR_SPACING

B_MIN = Quantity("b_min", LENGTH, "b_min", "Width that the bars need", "ความกว้างคานน้อยสุด")
BRACING = Check("flexure.bracing", SPAN, "Lateral bracing", "การค้ำยันด้านข้าง")
FLANGE_WIDTH = Check("flexure.flange_width", LENGTH, "Effective flange width", "ความกว้างประสิทธิผลของปีก")


def _width_for(bars: Column, cover: Column, ds: Column, gap: Column, corner: Column) -> Column:
    n, db = bars.widest_count(gap), bars.widest_db(gap)
    # The face's largest bar sets the corner, so that no other layer can be wider than this.
    _edge = cover + ds + np.maximum(np.maximum(corner, 2 * ds), bars.largest / 2)
    return np.where(n > 0, 2 * _edge + (n - 1) * (db + np.maximum(db, gap)), 0)


def _has_bars(bottom: Column, top: Column) -> Column:
    return bottom.area + top.area > 0


@clause(B_MIN, kinds="beam", when=_has_bars, evidence="calculated")
def width_needed(
    bottom: Column,
    top: Column,
    cover: Column,
    ds: Column,
    *,
    clear_gap: Column,
    corner_allowance: Column,
    corner_stirrup: Column,
) -> Column:
    _corner = np.where(below(ds, corner_stirrup), 0, corner_allowance)
    b_bottom = _width_for(bottom, cover, ds, clear_gap, _corner)
    b_top = _width_for(top, cover, ds, clear_gap, _corner)
    return np.maximum(b_bottom, b_top)


@requirement(BAR_SPACING, kinds="beam", when=_has_bars, evidence="calculated")
def bar_spacing(b_min: Column, b: Column) -> tuple[Column, Column]:
    return b_min, b


@requirement(BRACING, kinds="beam", evidence="calculated")
def bracing(
    b: Column, unbraced_length: Column = otherwise("span"), overhang: Column = 0.0, *, bracing_ratio: Column
) -> tuple[Column, Column]:
    return unbraced_length, bracing_ratio * (b + overhang)


@assumption(BRACED_AT_SUPPORTS, kinds="beam")
def braced_at_supports(spanned: Column = given("span"), stated: Column = given("unbraced_length")) -> Column:
    return spanned & ~stated


def _flange_acts(overhang: Column = 0.0) -> Column:
    return overhang > 0


@requirement(FLANGE_WIDTH, kinds="beam", when=_flange_acts)
def flange_width_by_span(
    bf: Column, b: Column, hf: Column, span: Column, flange_sides: Column
) -> tuple[Column, Column]:
    _tee, _ell = np.minimum(span / 4, b + 2 * 8 * hf), b + np.minimum(6 * hf, span / 12)
    return bf, np.where(flange_sides == 2, _tee, _ell)


@requirement(FLANGE_WIDTH, kinds="beam", when=_flange_acts, evidence="calculated")
def flange_width_by_clear_span(
    bf: Column, b: Column, hf: Column, ln: Column, flange_sides: Column
) -> tuple[Column, Column]:
    _tee, _ell = 2 * np.minimum(8 * hf, ln / 8), np.minimum(6 * hf, ln / 12)
    return bf, b + np.where(flange_sides == 2, _tee, _ell)


@assumption(
    Text("The flange stays within half the gap to the next web.", "ปีกคานยื่นไม่เกินครึ่งหนึ่งของระยะว่างถึงคานตัวถัดไป"),
    kinds="beam",
)
def flange_within_bay(overhang: Column = 0.0) -> Column:
    return _flange_acts(overhang)


@assumption(
    Text(
        "The flange is a slab that is cast with the web, and has bars across it.",
        "ถือว่าปีกคานเป็นแผ่นพื้นที่หล่อเป็นเนื้อเดียวกับเอว และมีเหล็กเสริมตามขวาง",
    ),
    kinds="beam",
)
def flange_is_slab(flanged: Column = given("bf")) -> Column:
    return flanged


@assumption(
    Text(
        "An L-beam is bent as if it were symmetric: its slab holds it against bending sideways and twisting.",
        "คานรูปตัว L คิดการดัดแบบหน้าตัดสมมาตร โดยถือว่าแผ่นพื้นยึดรั้งไม่ให้โก่งด้านข้างและไม่ให้บิด",
    ),
    kinds="beam",
    when=_flange_acts,
)
def ell_is_held(flange_sides: Column) -> Column:
    return flange_sides == 1
