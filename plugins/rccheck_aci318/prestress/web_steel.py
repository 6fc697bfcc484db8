"""Stirrups and bent bars in a prestressed beam."""

import numpy as np

from rccheck import Column, Quantity, Text, at_least, clause, exceeds, given, limit, requirement, warning
from rccheck.dimensions import AREA, AREA_PER_LENGTH, FORCE, LENGTH
from rccheck_aci318.prestress.concrete_shear import KIND
from rccheck_aci318.shear import stirrups
from rccheck_aci318.shear import strength as shear
from rccheck_concrete.checks import SHEAR_SPACING
from rccheck_concrete.round_bars import bar_yield

A_BENT = Quantity("A_bent", AREA, "A_v,bent", "Area of the bent bars that count", "เนื้อที่เหล็กคอม้าที่นับได้")
VS_GROUP = Quantity(
    "Vs_group", FORCE, "V_s,group", "Shear strength of one group of bent bars", "กำลังเฉือนของเหล็กคอม้ากลุ่มเดียว"
)
VS_SERIES = Quantity(
    "Vs_series", FORCE, "V_s,series", "Shear strength of a series of bent bars", "กำลังเฉือนของเหล็กคอม้าที่เรียงเป็นชุด"
)
AV_S_PLAIN = Quantity(
    "Av_s_min_plain",
    AREA_PER_LENGTH,
    "(A_v/s)_min,0",
    "Least stirrup area per length, with no prestress",
    "เนื้อที่เหล็กปลอกน้อยสุดต่อความยาวเมื่อไม่อัดแรง",
)
LEG_REACH = Quantity(
    "leg_reach", LENGTH, "s_w", "Greatest gap between legs, by the depth", "ระยะห่างมากสุดของขาเหล็กปลอกตามความลึกคาน"
)
S_INCLINED = Quantity(
    "s_max_inclined",
    LENGTH,
    "s_max,α",
    "Greatest spacing at which inclined stirrups cross every 45° line",
    "ระยะเรียงมากสุดที่เหล็กปลอกเอียงตัดแนว 45° ทุกแนว",
)
S_BENT = Quantity(
    "s_max_bent",
    LENGTH,
    "s_max,bent",
    "Greatest spacing at which bent bars cross every 45° line",
    "ระยะเรียงมากสุดที่เหล็กคอม้าตัดแนว 45° ทุกแนว",
)


def _bent(bent_bars: Column) -> Column:
    return bent_bars.area > 0


def _one_group(A_bent: Column = 0.0, spaced: Column = given("bent_spacing")) -> Column:
    return (A_bent > 0) & ~spaced


def _series(A_bent: Column = 0.0, spaced: Column = given("bent_spacing")) -> Column:
    return (A_bent > 0) & spaced


@clause(A_BENT, kinds=KIND, when=_bent, evidence="calculated")
def bent_bars_counted(bent_bars: Column, bent_angle: Column, *, min_bent_angle: Column) -> Column:
    return np.where(at_least(bent_angle, min_bent_angle), bent_bars.area, 0)


@warning(
    Text(
        "The bent bars are too flat to count: they do so from 30° up.",
        "เหล็กคอม้าเอียงน้อยเกินไปจึงไม่นำมาคิด ต้องเอียงไม่น้อยกว่า 30°",
    ),
    kinds=KIND,
    when=_bent,
)
def bent_bars_too_flat(A_bent: Column) -> Column:
    return A_bent == 0


@clause(VS_GROUP, kinds=KIND, when=_one_group, evidence="calculated")
def bent_group_shear(
    A_bent: Column,
    bent_bars: Column,
    fy: Column,
    bent_angle: Column,
    fc: Column,
    b: Column,
    dp: Column,
    *,
    fy_round_bar: Column,
    fyt_cap: Column,
    bent_group_coefficient: Column,
) -> Column:
    _force = A_bent * shear.shear_yield(bar_yield(bent_bars, fy, fy_round_bar), fyt_cap=fyt_cap)
    return np.minimum(_force * np.sin(bent_angle), bent_group_coefficient * np.sqrt(fc) * b * dp)


@clause(VS_SERIES, kinds=KIND, when=_series, evidence="calculated")
def bent_series_shear(
    A_bent: Column,
    bent_bars: Column,
    bent_spacing: Column,
    fy: Column,
    dp: Column,
    bent_angle: Column,
    Vs_max: Column,
    *,
    fy_round_bar: Column,
    fyt_cap: Column,
) -> Column:
    _yield = shear.shear_yield(bar_yield(bent_bars, fy, fy_round_bar), fyt_cap=fyt_cap)
    return shear.stirrup_shear(A_bent / bent_spacing, _yield, dp, bent_angle, Vs_max)


@clause(shear.VS, kinds=KIND, evidence="calculated")
def web_steel_shear(
    Av_s: Column,
    fyt_shear: Column,
    dp: Column,
    stirrup_angle: Column,
    Vs_max: Column,
    Vs_group: Column = 0.0,
    Vs_series: Column = 0.0,
) -> Column:
    _stirrups = shear.stirrup_shear(Av_s, fyt_shear, dp, stirrup_angle, np.inf)
    return np.minimum(_stirrups + Vs_group + Vs_series, Vs_max)


@clause(stirrups.NEEDS_STIRRUPS, kinds=KIND, evidence="calculated")
def prestress_needs_stirrups(Vu: Column, phiVc: Column, shallow: Column) -> Column:
    return stirrups.stirrups_above_half(Vu, phiVc, shallow)


@clause(AV_S_PLAIN, kinds=KIND, evidence="calculated")
def unstressed_min_stirrups_flat(b: Column, fyt_shear: Column, *, min_stirrup_stress: Column) -> Column:
    return stirrups.min_stirrups_flat(b, fyt_shear, min_stirrup_stress=min_stirrup_stress)


@clause(AV_S_PLAIN, kinds=KIND, evidence="calculated")
def unstressed_min_stirrups_by_concrete(
    fc: Column, b: Column, fyt_shear: Column, *, min_stirrup_coefficient: Column, min_stirrup_stress: Column
) -> Column:
    return stirrups.min_stirrups_by_concrete(
        fc, b, fyt_shear, min_stirrup_coefficient=min_stirrup_coefficient, min_stirrup_stress=min_stirrup_stress
    )


@clause(stirrups.AV_S_MIN, kinds=KIND, evidence="calculated")
def prestress_min_stirrups(
    Av_s_min_plain: Column, well_prestressed: Column, Aps: Column, fpu: Column, fyt_shear: Column, dp: Column, b: Column
) -> Column:
    _by_tendon = Aps * fpu / (80 * fyt_shear * dp) * np.sqrt(dp / b)
    return np.where(well_prestressed, np.minimum(Av_s_min_plain, _by_tendon), Av_s_min_plain)


@clause(stirrups.S_MAX, kinds=KIND, evidence="calculated")
def prestress_greatest_spacing(spacing_factor: Column, h: Column, *, max_stirrup_spacing: Column) -> Column:
    return spacing_factor * np.minimum(0.75 * h, max_stirrup_spacing)


@clause(LEG_REACH, kinds=KIND, evidence="calculated")
def prestress_leg_reach(h: Column) -> Column:
    return 1.5 * h


@clause(S_INCLINED, kinds=KIND, when=stirrups.inclined, evidence="calculated")
def inclined_stirrup_reach(spacing_factor: Column, dp: Column, stirrup_angle: Column) -> Column:
    return spacing_factor * dp / 2 * (1 + 1 / np.tan(stirrup_angle))


@clause(S_BENT, kinds=KIND, when=_series)
def bent_bar_reach(spacing_factor: Column, dp: Column, bent_angle: Column) -> Column:
    # Only the middle three quarters of a bent bar's slope is effective.
    return 0.75 * inclined_stirrup_reach(spacing_factor, dp, bent_angle)


@requirement(SHEAR_SPACING, kinds=KIND, when="needs_stirrups", evidence="calculated")
def web_steel_spacing(
    s: Column, s_max: Column, s_max_inclined: Column = np.inf, bent_spacing: Column = 0.0, s_max_bent: Column = np.inf
) -> tuple[Column, Column]:
    _allowed = np.minimum(s_max, s_max_inclined)
    _bent_govern = exceeds(bent_spacing / s_max_bent, s / _allowed)
    return np.where(_bent_govern, bent_spacing, s), np.where(_bent_govern, s_max_bent, _allowed)


@limit(
    "Vs",
    "shear.min_steel",
    "shear.spacing",
    kinds=KIND,
    reason=Text(
        "This edition allows inclined stirrups only where there is no prestress. Set them at 90°.",
        "มาตรฐานนี้ให้ใช้เหล็กปลอกเอียงเฉพาะในคานไม่อัดแรง โปรดใช้มุม 90°",
    ),
)
def inclined_stirrups_not_allowed(stirrup_angle: Column) -> Column:
    return stirrups.inclined(stirrup_angle)


@limit(
    "Vs",
    kinds=KIND,
    reason=Text(
        "This edition counts bent bars only where there is no prestress. Leave bent_bars out.",
        "มาตรฐานนี้ให้นับเหล็กคอม้าเฉพาะในคานไม่อัดแรง โปรดตรวจสอบโดยไม่ระบุ bent_bars",
    ),
)
def bent_bars_not_allowed(bent_bars: Column) -> Column:
    return _bent(bent_bars)
