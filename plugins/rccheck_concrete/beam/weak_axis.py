"""A beam bent and sheared sideways: the section that resists it."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, doubt, exceeds, given, limit
from rccheck.dimensions import AREA, LENGTH, MOMENT
from rccheck_concrete.round_bars import equivalent_area

NEGLIGIBLE = 0.1  # of the greatest strong-axis moment

AS_WEAK = Quantity(
    "As_weak", AREA, "A_s2", "Bars in the half of the width that is in tension", "เนื้อที่เหล็กในครึ่งความกว้างด้านรับแรงดึง"
)
AS_WEAK_COUNTED = Quantity(
    "As_weak_counted", AREA, "A_s2,eq", "The same, as if all were round", "เนื้อที่เหล็กนั้นเมื่อคิดเป็นเหล็กกลมทั้งหมด"
)
D_WEAK = Quantity("d_weak", LENGTH, "d_2", "Effective depth, across the width", "ความลึกประสิทธิผลตามความกว้าง")
B_WEAK = Quantity(
    "b_weak",
    LENGTH,
    "b_2",
    "Side face in compression, centred on those bars",
    "ความสูงผิวข้างที่รับแรงอัด มีศูนย์กลางตรงกับเหล็กนั้น",
)
M_BIAXIAL = Quantity(
    "M_biaxial", MOMENT, "M_2,eq", "Flexural strength that the weak axis uses", "กำลังดัดที่ใช้ไปกับการดัดรอบแกนรอง"
)


def share_used(M_weak: Column, weak_strength: Column, strength: Column) -> Column:
    """Added to the moment, it makes the check's ratio the sum of the two axes' ratios."""
    return np.where(strength > 0, np.abs(M_weak) / weak_strength * strength, np.inf)


def bent_sideways(M_weak: Column = 0.0) -> Column:
    return M_weak != 0


@clause(AS_WEAK, when=bent_sideways, evidence="calculated")
def side_steel(bottom: Column, top: Column) -> Column:
    return bottom.side_area + top.side_area


def _some_round(M_weak: Column = 0.0, round_share: Column = 1.0) -> Column:
    """Where the tension face's bars are all round, fy is SR24 already."""
    return bent_sideways(M_weak) & (round_share < 1)


@clause(
    AS_WEAK_COUNTED,
    when=_some_round,
    replaces="As_weak",
    except_in=("concrete.side_depth", "concrete.side_block"),
    evidence="calculated",
)
def weak_steel_counted(As_weak: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return equivalent_area(As_weak, 1, fy, fy_round_bar)


@limit(
    "As_weak",
    when=bent_sideways,
    reason=Text(
        "Bending about the weak axis needs the bars at the corners: give bottom and top.",
        "การดัดรอบแกนรองต้องทราบเหล็กที่มุม โปรดระบุ bottom และ top",
    ),
    evidence="calculated",
)
def no_corner_bars(bottom: Column, top: Column) -> Column:
    return side_steel(bottom, top) == 0


@clause(D_WEAK, when=bent_sideways, evidence="calculated")
def side_depth(As_weak: Column, b: Column, cover: Column, ds: Column, bottom: Column, top: Column) -> Column:
    """The bars of a layer are evenly spread."""
    _corner = cover + ds + np.maximum(bottom.largest, top.largest) / 2
    _inset = (bottom.side_area * bottom.side_inset + top.side_area * top.side_inset) / As_weak
    return b - _corner - _inset * (b - 2 * _corner)


@clause(B_WEAK, when=bent_sideways, evidence="calculated")
def side_block(
    As_weak: Column, h: Column, cover: Column, ds: Column, bottom: Column, top: Column, *, clear_gap: Column
) -> Column:
    """Level with the tension, so that the couple takes nothing from the strong axis."""
    _low = cover + ds + bottom.side_centroid(clear_gap)
    _high = h - cover - ds - top.side_centroid(clear_gap)
    y_2 = (bottom.side_area * _low + top.side_area * _high) / As_weak
    return 2 * np.minimum(y_2, h - y_2)


def _share_stated(stated: Column = given("weak_share")) -> Column:
    return stated


@limit(
    "flexure.strength",
    when=_share_stated,
    reason=Text(
        "The weak-axis moment is over a tenth of the member's greatest strong-axis moment. Give it, as M_weak.",
        "โมเมนต์รอบแกนรองเกินหนึ่งในสิบของโมเมนต์รอบแกนหลักสูงสุด โปรดระบุค่าด้วย M_weak",
    ),
    evidence="calculated",
)
def biaxial_bending(weak_share: Column, stated: Column = given("M_weak")) -> Column:
    return exceeds(weak_share, NEGLIGIBLE) & ~stated


@assumption(
    Text(
        "Weak-axis moment, up to a tenth of the greatest strong-axis moment, is neglected.",
        "ไม่คิดโมเมนต์รอบแกนรองที่ไม่เกินหนึ่งในสิบของโมเมนต์รอบแกนหลักสูงสุด",
    ),
    when=_share_stated,
)
def weak_axis_neglected(weak_share: Column) -> Column:
    return (weak_share > 0) & ~exceeds(weak_share, NEGLIGIBLE)


@doubt(
    "shear.strength",
    when=lambda V_weak=0.0: V_weak != 0,
    reason=Text(
        "The weak-axis shear is over half of what the concrete carries that way. Check shear in"
        " both directions by other means.",
        "แรงเฉือนตามแกนรองเกินครึ่งหนึ่งของกำลังคอนกรีตในทิศนั้น โปรดตรวจแรงเฉือนสองทิศทางด้วยวิธีอื่น",
    ),
)
def weak_axis_shear(V_weak: Column, b: Column, d: Column, h: Column, Vc: Column = 0.0, phi_v: Column = 1.0) -> Column:
    """The concrete's stress is that of the strong axis, and so is the cover to the bars' centre."""
    _side_depth = np.maximum(b - (h - d), b / 2)
    return exceeds(np.abs(V_weak), phi_v * Vc / (b * d) * h * _side_depth / 2)


@doubt(
    "shear.strength",
    when=bent_sideways,
    reason=Text(
        "There is weak-axis moment, and no weak-axis shear is given. Give V_weak, or export the"
        " table of forces with all its columns.",
        "มีโมเมนต์รอบแกนรองแต่ไม่มีแรงเฉือนตามแกนรอง โปรดระบุ V_weak หรือส่งออกตารางแรงให้ครบทุกคอลัมน์",
    ),
)
def weak_shear_unknown(stated: Column = given("V_weak")) -> Column:
    return ~stated
