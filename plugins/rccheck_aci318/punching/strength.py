"""What the concrete and the shear steel carry round a column."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, assumption, at_least, clause, exceeds, given, requirement
from rccheck.dimensions import LENGTH, NUMBER, STRESS
from rccheck_aci318.general.materials import COVER, cover_by_exposure
from rccheck_aci318.punching.stress import KIND
from rccheck_aci318.shear.concrete import VC
from rccheck_aci318.shear.strength import shear_yield
from rccheck_concrete.round_bars import bar_yield
from rccheck_concrete.slab_column.reinforcement import has_bent_bars, has_stirrups

ALPHA_S = Quantity("alpha_s", NUMBER, "α_s", "Factor for the column's position", "ตัวคูณตามตำแหน่งเสา")
VC_PLAIN = Quantity(
    "vc_plain", STRESS, "v_c,0", "Two-way shear strength with no shear steel", "กำลังเฉือนทะลุของคอนกรีตเมื่อไม่มีเหล็กรับแรงเฉือน"
)
VC_LOW = Quantity(
    "vc_reduced",
    STRESS,
    "v_c,s",
    "The concrete's share with and beyond shear steel",
    "กำลังเฉือนของคอนกรีตเมื่อมีเหล็กรับแรงเฉือน",
)
V_C = Quantity("vc", STRESS, "v_c", "Shear stress that the concrete carries", "หน่วยแรงเฉือนที่คอนกรีตรับได้")
VS_STIRRUPS = Quantity(
    "vs_stirrups", STRESS, "v_s,st", "Shear stress that the stirrups carry", "หน่วยแรงเฉือนที่เหล็กปลอกรับได้"
)
VS_BENT = Quantity("vs_bent", STRESS, "v_s,b", "Shear stress that the bent bars carry", "หน่วยแรงเฉือนที่เหล็กคอม้ารับได้")
V_S = Quantity("vs", STRESS, "v_s", "Shear stress that the steel carries", "หน่วยแรงเฉือนที่เหล็กรับได้")
V_N = Quantity("vn", STRESS, "v_n", "Nominal two-way shear strength", "กำลังเฉือนทะลุระบุ")
LEG_GAP = Quantity(
    "s_legs", LENGTH, "s_legs", "Gap between the legs, along the column's faces", "ระยะห่างของขาเหล็กปลอกตามผิวเสา"
)
STRENGTH = Check("punching.strength", STRESS, "Punching strength", "กำลังเฉือนทะลุ", strength=True)
SPACING = Check("punching.spacing", LENGTH, "Spacing of the stirrups", "ระยะเรียงเหล็กปลอก")
SLAB_DEPTH = Check("punching.slab_depth", LENGTH, "Depth of a slab with stirrups", "ความลึกของพื้นที่มีเหล็กปลอก")


@clause(ALPHA_S, kinds=KIND, evidence="calculated")
def position_factor(position: Column, *, punching_alpha: Column) -> Column:
    return punching_alpha[position]


@clause(VC_PLAIN, kinds=KIND)
def two_way_shear_flat(sqrt_fc: Column, *, punching_coefficient: Column) -> Column:
    return punching_coefficient * sqrt_fc


@clause(VC_PLAIN, kinds=KIND, evidence="calculated")
def two_way_shear(
    sqrt_fc: Column,
    beta_c: Column,
    alpha_s: Column,
    d: Column,
    b0_gross: Column,
    lambda_s: Column = 1.0,
    *,
    punching_coefficient: Column,
    punching_aspect_coefficient: Column,
    punching_perimeter_coefficient: Column,
) -> Column:
    """On the gross perimeter, since an opening must not raise the stress allowed."""
    v_flat = two_way_shear_flat(sqrt_fc, punching_coefficient=punching_coefficient)
    v_aspect = punching_aspect_coefficient * (2 + 4 / beta_c) * sqrt_fc
    v_perimeter = punching_perimeter_coefficient * (2 + alpha_s * d / b0_gross) * sqrt_fc
    return lambda_s * np.minimum(v_flat, np.minimum(v_aspect, v_perimeter))


@clause(VC_LOW, kinds=KIND, evidence="calculated")
def two_way_shear_reduced(
    sqrt_fc: Column, lambda_s: Column = 1.0, vs_stirrups: Column = 0.0, *, vc_coefficient: Column
) -> Column:
    """Stirrups that carry as much as the concrete do away with the size effect."""
    _full = vc_coefficient * sqrt_fc
    return np.where(at_least(vs_stirrups, _full), _full, lambda_s * _full)


@clause(V_C, kinds=KIND, evidence="calculated")
def punching_concrete_stress(shear_steel: Column, vc_reduced: Column, vc_plain: Column) -> Column:
    return np.where(shear_steel, vc_reduced, vc_plain)


@clause(VC, kinds=KIND, evidence="calculated")
def punching_concrete_shear(vc: Column, b0: Column, d: Column) -> Column:
    return vc * b0 * d


@clause(VS_STIRRUPS, kinds=KIND, when=has_stirrups, evidence="calculated")
def punching_stirrup_stress(Av: Column, fyt_shear: Column, b0_gross: Column, stirrups: Column) -> Column:
    """The legs are spread round the gross perimeter, so those that face an opening are lost."""
    return Av * fyt_shear / (b0_gross * stirrups.spacing)


@clause(VS_BENT, kinds=KIND, when=has_bent_bars, evidence="calculated")
def punching_bent_bar_stress(
    bent_bars: Column,
    fy: Column,
    bent_angle: Column,
    b0_gross: Column,
    d: Column,
    fc: Column,
    *,
    fyt_cap: Column,
    fy_round_bar: Column,
    bent_bar_cap_coefficient: Column,
) -> Column:
    _yield = shear_yield(bar_yield(bent_bars, fy, fy_round_bar), fyt_cap=fyt_cap)
    _pull = bent_bars.area * _yield * np.sin(bent_angle)
    return np.minimum(_pull / (b0_gross * d), bent_bar_cap_coefficient * np.sqrt(fc))


@clause(V_S, kinds=KIND, when="shear_steel", evidence="calculated")
def punching_steel_stress(vs_stirrups: Column = 0.0, vs_bent: Column = 0.0) -> Column:
    return vs_stirrups + vs_bent


@clause(V_N, kinds=KIND, evidence="calculated")
def punching_nominal_stress(
    shear_steel: Column, vc: Column, fc: Column, vs: Column = 0.0, *, punching_cap_coefficient: Column
) -> Column:
    return np.where(shear_steel, np.minimum(vc + vs, punching_cap_coefficient * np.sqrt(fc)), vc)


@requirement(STRENGTH, kinds=KIND, evidence="calculated")
def punching_strength(
    vu: Column,
    phi_v: Column,
    vn: Column,
    vu_solid: Column = -np.inf,
    vu_principal: Column = -np.inf,
    *,
    principal_axes_govern: bool,
) -> tuple[Column, Column]:
    _stress = np.maximum(vu, vu_solid)
    return np.where(principal_axes_govern, np.maximum(_stress, vu_principal), _stress), phi_v * vn


def along_faces(c1: Column, c2: Column, open1: Column, open2: Column) -> Column:
    """The length of those of the column's faces that have slab."""
    return np.where(open2, c1, 2 * c1) + np.where(open1, c2, 2 * c2)


@clause(LEG_GAP, kinds=KIND, when=has_stirrups, evidence="calculated")
def legs_round_column(c1: Column, c2: Column, open1: Column, open2: Column, legs: Column) -> Column:
    return along_faces(c1, c2, open1, open2) / legs


@requirement(
    SPACING,
    kinds=KIND,
    when=has_stirrups,
    on_fail=Text(
        "The stirrups are too far apart, or have too few legs to go round the column.",
        "เหล็กปลอกเรียงห่างเกินไป หรือมีจำนวนขาน้อยเกินกว่าจะกระจายรอบเสา",
    ),
    evidence="calculated",
)
def punching_spacing(stirrups: Column, d: Column, s_legs: Column = 0.0) -> tuple[Column, Column]:
    _legs_govern = exceeds(s_legs / (2 * d), stirrups.spacing / (d / 2))
    return np.where(_legs_govern, s_legs, stirrups.spacing), np.where(_legs_govern, 2 * d, d / 2)


@assumption(
    Text(
        "Stirrups run out from every face that has slab, in arms as wide as the face. The first"
        " is within d/2 of it, and the legs are evenly spread.",
        "เหล็กปลอกเรียงออกจากทุกผิวเสาที่มีพื้น เป็นแขนกว้างเท่าผิวเสา ปลอกแรกห่างผิวเสาไม่เกิน d/2 และขากระจายสม่ำเสมอ",
    ),
    kinds=KIND,
)
def punching_stirrup_layout(stirrups: Column) -> Column:
    return has_stirrups(stirrups)


@assumption(
    Text(
        "The bent bars are one group, spread evenly round the column, and each sloping leg"
        " crosses the critical section.",
        "เหล็กคอม้าเป็นชุดเดียว กระจายสม่ำเสมอรอบเสา และขาเอียงทุกขาตัดผ่านหน้าตัดวิกฤต",
    ),
    kinds=KIND,
)
def punching_bent_bar_layout(bent_bars: Column) -> Column:
    return has_bent_bars(bent_bars)


@requirement(SLAB_DEPTH, kinds=KIND, when=has_stirrups, evidence="calculated")
def thickness_for_stirrups(h: Column, *, stirrup_slab_thickness: Column) -> tuple[Column, Column]:
    return stirrup_slab_thickness, h


@requirement(SLAB_DEPTH, kinds=KIND, when=has_stirrups, evidence="calculated")
def depth_for_stirrups(d: Column, stirrups: Column, *, stirrup_slab_depth: Column) -> tuple[Column, Column]:
    return np.maximum(stirrup_slab_depth, 16 * stirrups.db), d


@requirement(COVER, kinds=KIND, when=lambda stated=given("cover"): stated, evidence="calculated")
def cover_at_column(
    exposure: Column, cover: Column, cover_large_bars: Column = 0.0, *, min_cover: Column
) -> tuple[Column, Column]:
    return cover_by_exposure(exposure, cover, cover_large_bars, min_cover=min_cover)


@assumption(
    Text("cover is not given here, and is left to the check of the slab.", "ไม่ได้ระบุ cover ที่เสานี้ จึงให้ตรวจพร้อมกับแผ่นพื้น"),
    kinds=KIND,
)
def cover_left_to_slab(stated: Column = given("cover")) -> Column:
    return ~stated


@assumption(
    Text(
        "The sort of bars, and the cover that they need, are checked only for those stated.",
        "ตรวจชนิดเหล็กและระยะหุ้มเฉพาะเหล็กที่ระบุไว้",
    ),
    kinds=KIND,
)
def only_stated_bars(stated: Column = given("transfer_bars")) -> Column:
    return ~stated
