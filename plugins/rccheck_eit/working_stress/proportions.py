"""Working stress: narrow beams, deep beams and the least depth."""

import numpy as np

from rccheck import (
    Check,
    Column,
    Quantity,
    Text,
    assumption,
    below,
    clause,
    exceeds,
    given,
    limit,
    requirement,
    warning,
)
from rccheck.dimensions import AREA, AREA_PER_LENGTH, FLAG, LENGTH, NUMBER
from rccheck_aci318.deflection.depth import H_MIN
from rccheck_concrete.bars import Bars
from rccheck_concrete.beam.geometry import has_span
from rccheck_concrete.stiffness import SECTIONS

SLENDERNESS = Quantity("slenderness", NUMBER, "L/b", "Span over width", "อัตราส่วนช่วงต่อความกว้าง")
NARROW = Quantity("narrow", FLAG, "narrow", "The beam is narrow", "เป็นคานแคบ")
RB = Quantity("Rb", NUMBER, "R_b", "Reduction for a narrow beam", "ตัวคูณลดกำลังของคานแคบ")
NARROW_BEAM = Check("flexure.narrow_beam", LENGTH, "Depth of a narrow beam", "ความลึกของคานแคบ")
HORIZONTAL = Check("deep_beam.horizontal_steel", AREA, "Horizontal steel of a deep beam", "เหล็กเสริมตามนอนของคานลึก")
VERTICAL = Check("deep_beam.vertical_steel", AREA_PER_LENGTH, "Vertical steel of a deep beam", "เหล็กเสริมตามตั้งของคานลึก")
_NO_BARS = Bars()


@clause(SLENDERNESS, kinds="beam", when=has_span, evidence="calculated")
def span_over_width(span: Column, b: Column, unbraced_length: Column = 0.0) -> Column:
    return np.maximum(span, unbraced_length) / b


@warning(
    Text(
        "A narrow beam is judged on its span. A shorter unbraced_length is not counted.",
        "คานแคบพิจารณาจากความยาวช่วง ไม่คิด unbraced_length ที่สั้นกว่า",
    ),
    kinds="beam",
)
def bracing_not_counted(unbraced_length: Column, span: Column) -> Column:
    return below(unbraced_length, span)


@clause(NARROW, kinds="beam", when=has_span, evidence="calculated")
def is_narrow(slenderness: Column) -> Column:
    return exceeds(slenderness, 30)


@clause(RB, kinds="beam", when=has_span, evidence="calculated")
def narrow_reduction(narrow: Column, slenderness: Column) -> Column:
    return np.where(narrow, np.maximum(1.75 - slenderness / 40, 0), 1)


@requirement(NARROW_BEAM, kinds="beam", when="narrow", evidence="calculated")
def narrow_depth(d: Column, b: Column) -> tuple[Column, Column]:
    return d, 8 * b


@limit(
    NARROW_BEAM.id,
    kinds="beam",
    reason=Text(
        "Give span. Without it, the other checks take the beam not to be narrow.",
        "โปรดระบุ span หากไม่มี การตรวจสอบอื่นจะถือว่าไม่ใช่คานแคบ",
    ),
    evidence="calculated",
)
def narrowness_unknown(spanned: Column = given("span")) -> Column:
    return ~spanned


@assumption(Text("With no span, the beam is taken not to be narrow.", "ไม่ได้ระบุช่วงคาน จึงถือว่าไม่ใช่คานแคบ"), kinds="beam")
def not_narrow(spanned: Column = given("span")) -> Column:
    return ~spanned


def _deep(deep: Column = False) -> Column:
    return deep


@requirement(HORIZONTAL, kinds="beam", when=_deep, evidence="calculated")
def deep_horizontal_steel(
    b: Column, h: Column, web_bars: Column = _NO_BARS, *, deep_horizontal_ratio: Column
) -> tuple[Column, Column]:
    return deep_horizontal_ratio * b * h, web_bars.area


@assumption(
    Text("web_bars is not given, and is taken as none.", "ไม่ได้ระบุ web_bars จึงถือว่าไม่มี"), kinds="beam", when=_deep
)
def no_web_bars(stated: Column = given("web_bars")) -> Column:
    return ~stated


@requirement(VERTICAL, kinds="beam", when=_deep, evidence="calculated")
def deep_vertical_steel(b: Column, Av_s: Column, *, deep_vertical_ratio: Column) -> tuple[Column, Column]:
    return deep_vertical_ratio * b, Av_s


@clause(H_MIN, kinds=SECTIONS, evidence="calculated")
def least_depth(span: Column, support: Column, *, span_depth_ratio: Column) -> Column:
    return span / span_depth_ratio[support]
