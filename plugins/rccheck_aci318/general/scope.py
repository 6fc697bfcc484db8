"""Members that the rules for ordinary beams do not reach: deep beams and columns."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, at_most, below, clause, exceeds, given, limit
from rccheck.dimensions import FLAG
from rccheck_concrete.beam.geometry import has_span
from rccheck_concrete.beam.inputs import NOT_DEEP

DEEP = Quantity("deep", FLAG, "deep", "The beam is deep", "เป็นคานลึก")
ON_CONCRETE = Quantity(
    "short_on_concrete",
    FLAG,
    "short, Vu ≤ φVc",
    "The span is short, and the concrete suffices",
    "ช่วงคานสั้น และคอนกรีตรับแรงเฉือนได้เอง",
)
SHORT_SPAN_DEPTHS = 5  # ln/d


def _as_a_span(ln: Column, support: Column) -> Column:
    """A cantilever is half of a simple span, turned over."""
    return np.where(support == "cantilever", 2 * ln, ln)


@clause(DEEP, kinds="beam", when=has_span, evidence="calculated")
def deep_by_support(h: Column, ln: Column, support: Column = "not given") -> Column:
    return exceeds(h / _as_a_span(ln, support), np.where(support == "simple", 0.8, 0.4))


@clause(DEEP, kinds="beam", when=has_span, evidence="calculated")
def deep_by_span(h: Column, ln: Column, support: Column = "not given") -> Column:
    return at_most(_as_a_span(ln, support), 4 * h)


@limit(
    "flexure.strength",
    "shear.strength",
    kinds="beam",
    reason=Text(
        "This is a deep beam, where plane sections do not hold. Check it by struts and ties.",
        "เป็นคานลึก ซึ่งหน้าตัดไม่คงเป็นระนาบ โปรดตรวจสอบด้วยวิธีค้ำและยึด (strut and tie)",
    ),
    evidence="calculated",
)
def deep_beam(deep: Column = False) -> Column:
    return deep


@limit(
    "shear.strength",
    kinds="beam",
    when=has_span,
    reason=Text(
        "The clear span is less than 5d, so the rules for deep members govern its shear."
        " Check it by those, or size the section to keep the shear at the face within φVc.",
        "ช่วงว่างน้อยกว่า 5d แรงเฉือนจึงต้องเป็นไปตามข้อกำหนดของคานลึก โปรดตรวจสอบตามนั้น"
        " หรือเพิ่มขนาดหน้าตัดให้แรงเฉือนที่ขอบที่รองรับไม่เกิน φVc",
    ),
    evidence="calculated",
)
def short_shear_span(ln: Column, d: Column, support: Column = "not given", short_on_concrete: Column = False) -> Column:
    return below(_as_a_span(ln, support), SHORT_SPAN_DEPTHS * d) & ~short_on_concrete


def _short(ln: Column, d: Column, support: Column = "not given") -> Column:
    return short_shear_span(ln, d, support, np.False_)


@clause(ON_CONCRETE, kinds="beam", when=_short, evidence="calculated")
def short_span_on_concrete(Vu: Column, phiVc: Column) -> Column:
    return at_most(np.abs(Vu), phiVc)


@assumption(
    Text(
        "The clear span is less than 5d. The shear is taken as that at the support's face, and is"
        " within φVc. The web steel of deep beams is not checked.",
        "ช่วงว่างน้อยกว่า 5d ถือว่าแรงเฉือนเป็นค่าที่ขอบที่รองรับ ซึ่งไม่เกิน φVc และไม่ได้ตรวจเหล็กเสริมเอวของคานลึก",
    ),
    kinds="beam",
)
def deep_web_steel_unchecked(short_on_concrete: Column = False) -> Column:
    return short_on_concrete


@assumption(NOT_DEEP, kinds="beam")
def not_deep(spanned: Column = given("span")) -> Column:
    return ~spanned


@assumption(
    Text("support is not given, so the stricter test for a deep beam is used.", "ไม่ได้ระบุ support จึงใช้เกณฑ์คานลึกที่เข้มกว่า"),
    kinds="beam",
    when=has_span,
)
def deep_without_support(supported: Column = given("support")) -> Column:
    return ~supported


def _compressed(Nu: Column) -> Column:
    return Nu > 0


@limit(
    "flexure",
    "shear",
    "torsion",
    "deflection",
    kinds="beam",
    when=_compressed,
    reason=Text(
        "Axial compression is above 0.1 f′c Ag. Check this member as a column.",
        "แรงอัดตามแนวแกนเกิน 0.1 f′c Ag โปรดตรวจสอบชิ้นส่วนนี้แบบเสา",
    ),
    evidence="calculated",
)
def column_action(Nu: Column, fc: Column, Ag: Column) -> Column:
    return exceeds(Nu, 0.1 * fc * Ag)


@assumption(
    Text("Axial compression up to 0.1 f′c Ag is neglected.", "ไม่คิดแรงอัดตามแนวแกนที่ไม่เกิน 0.1 f′c Ag"), kinds="beam"
)
def compression_neglected(Nu: Column) -> Column:
    return _compressed(Nu)
