"""Prestressed sections that cannot be built, and inputs that contradict each other."""

import numpy as np

from rccheck import (
    Column,
    Text,
    assumption,
    at_least,
    at_most,
    below,
    exceeds,
    given,
    limit,
    otherwise,
    refusal,
    warning,
)
from rccheck_concrete.prestressed_beam.geometry import is_box
from rccheck_concrete.prestressed_beam.span import has_profile, under_load
from rccheck_concrete.prestressed_beam.stations import whole_span
from rccheck_concrete.refusals import NARROW_FLANGE

_OUTSIDE = (
    "The tendon is outside the section, or in its cover."
    " {} is measured down from the centroid. See it, h and their units."
)
_CRUSHED = "This prestress would crush the concrete: {}. See Pe, e, fc and their units."


@refusal("bf2", NARROW_FLANGE.format("bf2"))
def bottom_flange_too_narrow(bf2: Column, b: Column) -> Column:
    return below(bf2, b)


@refusal("bf2", "A bottom flange needs both bf2 and hf2.")
def half_a_bottom_flange(width: Column = given("bf2"), thickness: Column = given("hf2")) -> Column:
    return width != thickness


@refusal("hf2", "The flanges leave no web: hf and hf2 together must be less than h.")
def flanges_meet(hf2: Column, h: Column, hf: Column = 0.0) -> Column:
    return at_least(hf + hf2, h)


@refusal(
    "wall", "The walls leave no void. b and h are a box's outside; for a solid section, leave wall out.", when=is_box
)
def walls_meet(wall: Column, b: Column, h: Column) -> Column:
    return at_least(2 * wall, np.minimum(b, h))


@refusal("wall", "The cover and the stirrups do not fit in this wall.", when=is_box)
def wall_within_cover(wall: Column, cover: Column, ds: Column) -> Column:
    return at_most(wall, cover + ds)


@refusal("e", _OUTSIDE.format("e"))
def tendon_outside(e: Column, y_top: Column, h: Column, cover: Column = 0.0) -> Column:
    return at_most(y_top + e, cover) | at_least(y_top + e, h - cover)


@refusal("e_end", _OUTSIDE.format("e_end"))
def tendon_end_outside(e_end: Column, y_top: Column, h: Column, cover: Column = 0.0) -> Column:
    return tendon_outside(e_end, y_top, h, cover)


@refusal("Pe", "Pe is more than Aps·fpu, the force that breaks the tendon. See their units.")
def tendon_breaks(Pe: Column, Aps: Column, fpu: Column) -> Column:
    return exceeds(Pe, Aps * fpu)


@refusal("Pe", _CRUSHED.format("Pe/A is above 0.6 f′c"))
def prestress_crushes_section(Pe: Column, Ag: Column, fc: Column) -> Column:
    return exceeds(Pe / Ag, 0.6 * fc)


@refusal("Pe", _CRUSHED.format("with self weight alone, one face is above f′c"))
def prestress_crushes_face(
    Pe: Column,
    Ag: Column,
    y_top: Column,
    h: Column,
    Ig: Column,
    fc: Column,
    e_x: Column = otherwise("e"),
    M_self: Column = 0.0,
) -> Column:
    _moment = Pe * e_x - M_self
    _bending = np.maximum(_moment * (h - y_top), -_moment * y_top) / Ig
    return exceeds(Pe / Ag + _bending, fc) & (Pe > 0)


@refusal("w_dead", "Give Vu, Mu, V_self and M_self, or loads on a span, but not both.", when=under_load)
def actions_and_loads(
    Vu: Column = given("Vu"),
    Mu: Column = given("Mu"),
    V_self: Column = given("V_self"),
    M_self: Column = given("M_self"),
) -> Column:
    return Vu | Mu | V_self | M_self


@refusal("x", "x is beyond the span. It is measured from a support.")
def section_off_span(x: Column, span: Column) -> Column:
    return exceeds(x, span)


@refusal("span", "The span is no longer than the depth. See span, h and their units.")
def span_within_depth(span: Column, h: Column) -> Column:
    return at_most(span, h)


@refusal("slope", "Give slope, or e_end and profile, but not both.", when=has_profile)
def slope_and_profile(sloped: Column = given("slope")) -> Column:
    return sloped


@refusal("slope", "slope is for one section, at x. For the whole span, give e_end and profile.", when=whole_span)
def slope_along_span(slope: Column, profiled: Column = given("profile")) -> Column:
    return (slope != 0) & ~profiled


@refusal("e_end", "e_end needs a profile: straight, harped or parabolic.")
def end_without_profile(at_end: Column = given("e_end"), profiled: Column = given("profile")) -> Column:
    return at_end & ~profiled


@refusal("profile", "A harped or parabolic tendon needs e_end as well as e.", when=has_profile)
def profile_without_end(profile: Column, at_end: Column = given("e_end")) -> Column:
    return (profile != "straight") & ~at_end


@refusal(
    "e_end", "A straight tendon has the same e all along. Leave e_end out, or choose another profile.", when=has_profile
)
def straight_but_draped(profile: Column, e: Column, e_end: Column) -> Column:
    return (profile == "straight") & (exceeds(e, e_end) | below(e, e_end))


@refusal("bent_bars", "bent_angle and bent_spacing describe bent_bars. Give those too.")
def bend_without_bars(
    bars: Column = given("bent_bars"), angle: Column = given("bent_angle"), spaced: Column = given("bent_spacing")
) -> Column:
    return (angle | spaced) & ~bars


@warning(
    Text(
        "Pe is above 0.8 Aps·fpu, which is more than a tendon keeps. Is it the force after losses?",
        "Pe เกิน 0.8 Aps·fpu ซึ่งมากกว่าแรงที่เหล็กอัดแรงคงไว้ได้ โปรดตรวจว่าเป็นแรงหลังการสูญเสียแล้ว",
    )
)
def prestress_before_losses(Pe: Column, Aps: Column, fpu: Column) -> Column:
    return exceeds(Pe, 0.8 * Aps * fpu)


@limit(
    "Vc",
    reason=Text(
        "With no prestress, these rules overstate the concrete's shear. Check it as a beam.",
        "เมื่อไม่มีการอัดแรง ข้อกำหนดเหล่านี้ให้กำลังเฉือนของคอนกรีตสูงเกินจริง โปรดตรวจสอบแบบ beam",
    ),
    evidence="calculated",
)
def no_prestress(Pe: Column) -> Column:
    return Pe == 0


@warning(
    Text(
        "V_self is more than Vu, which includes it, so Vci is at its floor. See their units.",
        "V_self มากกว่า Vu ซึ่งรวมค่านี้ไว้แล้ว จึงใช้ค่าน้อยสุดของ Vci โปรดตรวจหน่วย",
    )
)
def self_weight_above_total(Vu: Column, V_self: Column) -> Column:
    return exceeds(np.abs(V_self), np.abs(Vu)) & (Vu * V_self >= 0)


@warning(
    Text(
        "Vu and V_self differ in sign, so self weight opposes the shear."
        " If both act the same way, give them the same sign.",
        "Vu และ V_self มีเครื่องหมายต่างกัน จึงคิดว่าน้ำหนักตัวเองต้านแรงเฉือน หากทิศเดียวกันให้ใส่เครื่องหมายเดียวกัน",
    )
)
def shears_opposed(Vu: Column, V_self: Column) -> Column:
    return Vu * V_self < 0


@warning(
    Text(
        "Mu and M_self differ in sign, so self weight relieves the tension face. If both hog, write both as negative.",
        "Mu และ M_self มีเครื่องหมายต่างกัน น้ำหนักตัวเองจึงลดแรงดึงที่ผิว หากเป็นโมเมนต์ลบทั้งคู่ให้ใส่ค่าลบทั้งคู่",
    )
)
def moments_opposed(Mu: Column, M_self: Column) -> Column:
    return Mu * M_self < 0


@warning(
    Text(
        "x is not used. It places a section under w_dead and w_live, or on a profile.",
        "ไม่ได้ใช้ค่า x ซึ่งใช้ระบุตำแหน่งหน้าตัดเมื่อมี w_dead และ w_live หรือ profile",
    )
)
def place_unused(
    placed: Column = given("x"),
    profiled: Column = given("profile"),
    dead: Column = given("w_dead"),
    live: Column = given("w_live"),
) -> Column:
    return placed & ~profiled & ~under_load(dead, live)


@assumption(Text("Some bent_bars are round (RB), so they count as SR24.", "bent_bars มีเหล็กกลม (RB) จึงคิดเป็น SR24"))
def round_bent_bars(bent_bars: Column) -> Column:
    return bent_bars.round


@assumption(
    Text(
        "flange_sides is not given, so the bottom flange is on both sides.",
        "ไม่ได้ระบุ flange_sides จึงถือว่าปีกล่างยื่นทั้งสองด้าน",
    )
)
def ledge_on_both_sides(
    top: Column = given("bf"),
    bottom: Column = given("bf2"),
    sided: Column = given("flange_sides"),
    twisted: Column = given("Tu"),
) -> Column:
    # Only torsion asks. With a top flange, the input's own default says so.
    return twisted & bottom & ~top & ~sided
