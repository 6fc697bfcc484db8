"""The checks on torsion's hoops and bars, which are the same under both theories."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, assumption, clause, exceeds, limit, requirement
from rccheck.dimensions import AREA, AREA_PER_LENGTH, LENGTH, NUMBER
from rccheck_aci318.shear.stirrups import inclined
from rccheck_aci318.torsion.common import ANY_THEORY, has_torque, torsion_counts, twisted

DB_MIN = Quantity(
    "torsion_db_min", LENGTH, "d_b,req", "Least diameter of a bar for torsion", "ขนาดเล็กสุดของเหล็กตามยาวรับแรงบิด"
)
COUNT_MIN = Quantity(
    "torsion_count_min", NUMBER, "N_req", "Least number of bars round the hoop", "จำนวนเหล็กตามยาวน้อยสุดรอบเหล็กปลอก"
)
STRENGTH = Check(
    "torsion.strength", AREA_PER_LENGTH, "Hoops for torque and shear", "เหล็กปลอกรับแรงบิดและแรงเฉือน", strength=True
)
MIN_STEEL = Check("torsion.min_steel", AREA_PER_LENGTH, "Minimum closed stirrups", "เหล็กปลอกปิดน้อยสุด")
SPACING = Check("torsion.spacing", LENGTH, "Spacing of the hoops", "ระยะเรียงเหล็กปลอกรับแรงบิด")
LONGITUDINAL = Check("torsion.longitudinal", AREA, "Longitudinal steel for torsion", "เหล็กตามยาวรับแรงบิด")
BAR_LAYOUT = Check(
    "torsion.bar_layout", NUMBER, "Size and number of the bars for torsion", "ขนาดและจำนวนเหล็กตามยาวรับแรงบิด"
)


@requirement(STRENGTH, kinds="beam", wherever=ANY_THEORY, when=torsion_counts, evidence="calculated")
def torsion_strength(Av_s_req: Column, At_s_req: Column, legs: Column, At_s: Column) -> tuple[Column, Column]:
    # Inner legs help with the shear, but only the outer two carry the torque.
    return np.maximum(Av_s_req + 2 * At_s_req, legs * At_s_req), legs * At_s


@requirement(MIN_STEEL, kinds="beam", wherever=ANY_THEORY, when=torsion_counts, evidence="calculated")
def min_hoops(Avt_s_min: Column, legs: Column, At_s: Column) -> tuple[Column, Column]:
    return Avt_s_min, legs * At_s


@requirement(SPACING, kinds="beam", wherever=ANY_THEORY, when=torsion_counts, evidence="calculated")
def hoop_spacing(s: Column, x1: Column, y1: Column, *, max_hoop_spacing: Column) -> tuple[Column, Column]:
    return s, np.minimum((x1 + y1) / 4, max_hoop_spacing)


@requirement(LONGITUDINAL, kinds="beam", wherever=ANY_THEORY, when=torsion_counts, evidence="calculated")
def torsion_longitudinal(Al_req: Column, torsion_bars: Column) -> tuple[Column, Column]:
    return Al_req, torsion_bars.area


@clause(DB_MIN, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def torsion_bar_flat(*, min_torsion_bar: Column) -> Column:
    return min_torsion_bar


@clause(DB_MIN, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def torsion_bar_by_spacing(s: Column, *, min_torsion_bar: Column, torsion_bar_per_spacing: Column) -> Column:
    return np.maximum(min_torsion_bar, torsion_bar_per_spacing * s)


@clause(COUNT_MIN, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def bars_round_hoop(
    x1: Column, y1: Column, ds: Column, torsion_bars: Column, *, max_torsion_bar_spacing: Column
) -> Column:
    _inset = ds + torsion_bars.smallest  # the bars lie inside the hoop
    # A bar in each corner, so each side has a whole number of gaps. Round-off must not add one.
    n_x = np.maximum(np.ceil(np.round((x1 - _inset) / max_torsion_bar_spacing, 9)), 1)
    n_y = np.maximum(np.ceil(np.round((y1 - _inset) / max_torsion_bar_spacing, 9)), 1)
    return 2 * (n_x + n_y)


@requirement(
    BAR_LAYOUT,
    kinds="beam",
    wherever=ANY_THEORY,
    when=torsion_counts,
    on_fail=Text(
        "torsion_bars are too few to go round the hoop, or too thin. Give at least"
        " torsion_count_min bars, none thinner than torsion_db_min.",
        "torsion_bars น้อยเกินไปที่จะกระจายรอบปลอก หรือเล็กเกินไป"
        " ต้องมีไม่น้อยกว่า torsion_count_min เส้น และไม่เล็กกว่า torsion_db_min",
    ),
    evidence="calculated",
)
def torsion_bar_layout(
    torsion_db_min: Column, torsion_count_min: Column, torsion_bars: Column
) -> tuple[Column, Column]:
    _size = torsion_db_min / torsion_bars.smallest
    _lack = np.maximum(_size, torsion_count_min / torsion_bars.count)
    # Just enough bars is the usual layout, and no sign that the member is near a limit.
    return np.where(exceeds(_lack, 1), _lack, 0), 1.0


@limit(
    "torsion.strength",
    "torsion.min_steel",
    kinds="beam",
    wherever=ANY_THEORY,
    when=torsion_counts,
    reason=Text(
        "Torsion cracks spiral, so inclined stirrups miss them on one face. Use hoops at 90°.",
        "รอยร้าวจากแรงบิดวนเป็นเกลียว เหล็กปลอกเอียงจึงไม่ตัดรอยร้าวที่ผิวด้านหนึ่ง โปรดใช้ปลอกปิดที่มุม 90°",
    ),
    evidence="calculated",
)
def inclined_hoops(stirrup_angle: Column) -> Column:
    return inclined(stirrup_angle)


@assumption(
    Text(
        "The stirrups are closed hoops, with 135° hooks. torsion_bars are spread round them, one in"
        " each corner, and are not counted for flexure. If any is round (RB), they count as SR24.",
        "ถือว่าเหล็กปลอกเป็นปลอกปิดงอขอ 135° และ torsion_bars กระจายรอบปลอกโดยมีทุกมุม"
        " และไม่ได้นับเป็นเหล็กรับแรงดัด หากมีเหล็กกลม (RB) จะคิดเป็น SR24",
    ),
    kinds="beam",
    wherever=ANY_THEORY,
)
def closed_hoops(needs_hoops: Column = False) -> Column:
    return needs_hoops


@assumption(
    Text(
        "The flanges that count in torsion are cast with the web, and have anchored bars across them.",
        "ถือว่าปีกที่นับในการรับแรงบิดหล่อเป็นเนื้อเดียวกับเอว และมีเหล็กตามขวางที่มีระยะฝังพอ",
    ),
    kinds="beam",
    wherever=ANY_THEORY,
    when=twisted,
)
def flanges_resist_torsion(torsion_overhang: Column = 0.0, torsion_overhang2: Column = 0.0) -> Column:
    return torsion_overhang + torsion_overhang2 > 0
