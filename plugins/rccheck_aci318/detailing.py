"""Rules that a strong section can still break: bar spacing, bracing, flanges and ties."""

from __future__ import annotations

import numpy as np

from rccheck import (
    Check,
    Column,
    Parameter,
    Quantity,
    Text,
    assumption,
    clause,
    exceeds,
    given,
    limit,
    otherwise,
    requirement,
    what_if,
)
from rccheck.dimensions import FLAG, LENGTH, NUMBER, SPAN
from rccheck_concrete.beam.geometry import lacks_compression_bars
from rccheck_concrete.checks import BAR_SPACING

# fmt: off
PARAMETERS = (
    Parameter("corner_allowance", LENGTH, "", "From a stirrup's inside to its corner bar's centre",
              "ระยะจากผิวในเหล็กปลอกถึงศูนย์กลางเหล็กมุม", range=("0 mm", "100 mm")),
    Parameter("bracing_ratio", NUMBER, "", "Greatest unbraced length, over the width",
              "ระยะค้ำยันสูงสุดต่อความกว้าง", range=(1, 200)),
)
B_MIN = Quantity("b_min", LENGTH, "b_min", "Width that the bars need", "ความกว้างคานน้อยสุด")
NEEDS_TIES = Quantity("needs_ties", FLAG, "needs ties", "The section relies on compression steel",
                      "หน้าตัดต้องอาศัยเหล็กรับแรงอัด")
BRACING = Check("flexure.bracing", SPAN, "Lateral bracing", "การค้ำยันด้านข้าง")
FLANGE_WIDTH = Check("flexure.flange_width", LENGTH, "Effective flange width",
                     "ความกว้างประสิทธิผลของปีก")
TIES = Check("flexure.compression_ties", LENGTH, "Ties round the compression steel",
             "เหล็กปลอกรัดเหล็กรับแรงอัด")
# fmt: on


def _width_for(bars: Column, cover: Column, ds: Column, gap: Column, corner: Column) -> Column:
    n, db = bars.widest_count(gap), bars.widest_db(gap)
    # The face's largest bar sets the corner, so that no other layer can be wider than this.
    _edge = cover + ds + np.maximum(np.maximum(corner, 2 * ds), bars.largest / 2)
    return np.where(n > 0, 2 * _edge + (n - 1) * (db + np.maximum(db, gap)), 0)


def _has_bars(bottom: Column, top: Column) -> Column:
    return bottom.area + top.area > 0


@clause(B_MIN, kinds="beam", when=_has_bars, evidence="calculated")
def width_needed(
    bottom: Column, top: Column, cover: Column, ds: Column,
    *, clear_gap: Column, corner_allowance: Column,
) -> Column:  # fmt: skip
    b_bottom = _width_for(bottom, cover, ds, clear_gap, corner_allowance)
    b_top = _width_for(top, cover, ds, clear_gap, corner_allowance)
    return np.maximum(b_bottom, b_top)


@requirement(BAR_SPACING, kinds="beam", when=_has_bars, evidence="calculated")
def bar_spacing(b_min: Column, b: Column) -> tuple[Column, Column]:
    return b_min, b


@requirement(BRACING, kinds="beam", evidence="calculated")
def bracing(
    b: Column, unbraced_length: Column = otherwise("span"), overhang: Column = 0.0,
    *, bracing_ratio: Column,
) -> tuple[Column, Column]:  # fmt: skip
    return unbraced_length, bracing_ratio * (b + overhang)


@assumption(
    Text(
        "unbraced_length is not given, and is taken as the span.",
        "ไม่ได้ระบุ unbraced_length จึงใช้ความยาวช่วง",
    ),
    kinds="beam",
)
def braced_at_supports(
    spanned: Column = given("span"), stated: Column = given("unbraced_length")
) -> Column:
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
    Text(
        "The flange stays within half the gap to the next web.",
        "ปีกคานยื่นไม่เกินครึ่งหนึ่งของระยะว่างถึงคานตัวถัดไป",
    ),
    kinds="beam",
)
def flange_within_bay(overhang: Column = 0.0) -> Column:
    return _flange_acts(overhang)


@clause(
    NEEDS_TIES, kinds="beam", when=lambda As_c, As: (As_c > 0) & (As > 0), evidence="calculated"
)
def compression_steel_needed(
    strength: Column = what_if("flexure.strength", As_c=0),
    ductility: Column = what_if("flexure.max_steel", As_c=0),
) -> Column:
    return exceeds(strength, 1) | exceeds(ductility, 1)


def ties_needed(needs_ties: Column = False) -> Column:
    return needs_ties


@requirement(TIES, kinds="beam", when=ties_needed, evidence="calculated")
def compression_ties(
    s: Column, ds: Column, b: Column, h: Column, hogging: Column, bottom: Column, top: Column
) -> tuple[Column, Column]:
    _db = np.where(hogging, bottom.smallest, top.smallest)
    return s, np.minimum(np.minimum(16 * _db, 48 * ds), np.minimum(b, h))


@limit(
    TIES.id,
    kinds="beam",
    when=lambda stated=given("As_c"), needs_ties=False: stated & needs_ties,
    reason=Text(
        "As_c alone does not say which bars the ties hold: give top or bottom.",
        "As_c อย่างเดียวไม่ได้บอกขนาดเหล็กที่ปลอกรัด โปรดระบุ top หรือ bottom",
    ),
    evidence="calculated",
)
def tied_bars_unknown(As_c: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    return lacks_compression_bars(As_c, hogging, bottom, top)
