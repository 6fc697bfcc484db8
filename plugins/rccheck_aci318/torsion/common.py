"""What both theories of torsion share: where it counts, the hoop, and the names of the results."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, at_most, clause, exceeds, given, limit
from rccheck.dimensions import AREA, AREA_PER_LENGTH, FLAG, LENGTH, MOMENT, STRESS
from rccheck_concrete.round_bars import bar_yield

# A clause that is `wherever=ANY_THEORY` serves each kind for which the ruleset has a theory.
ANY_THEORY = "T_threshold"

T_THRESHOLD = Quantity("T_threshold", MOMENT, "φT_th", "Torque that may be neglected", "โมเมนต์บิดที่ไม่ต้องนำมาคิด")
AT_S_REQ = Quantity(
    "At_s_req",
    AREA_PER_LENGTH,
    "(A_t/s)_req",
    "Area of one leg per length that the torque needs",
    "เนื้อที่เหล็กปลอกหนึ่งขาต่อความยาวที่ต้องการสำหรับแรงบิด",
)
AVT_S_MIN = Quantity(
    "Avt_s_min",
    AREA_PER_LENGTH,
    "(A_vt/s)_min",
    "Least area of closed stirrups per length",
    "เนื้อที่เหล็กปลอกปิดน้อยสุดต่อความยาว",
)
AL_REQ = Quantity("Al_req", AREA, "A_l,req", "Longitudinal steel that the torque needs", "เหล็กตามยาวที่ต้องการสำหรับแรงบิด")
TS = Quantity(
    "Ts", MOMENT, "T_s", "Torque that the hoops could carry, with no shear", "กำลังบิดของเหล็กปลอกเมื่อไม่รับแรงเฉือน"
)
TORSION_SECTION = Check("torsion.section", MOMENT, "Section size for torsion", "ขนาดหน้าตัดสำหรับแรงบิด")

NEEDS_HOOPS = Quantity(
    "needs_hoops", FLAG, "torsion counts", "The torque is above the threshold", "โมเมนต์บิดเกินค่าที่ไม่ต้องนำมาคิด"
)
FY_T = Quantity(
    "fy_torsion", STRESS, "f_y,T", "Yield strength of bars that counts in torsion", "กำลังครากของเหล็กตามยาวที่ใช้คำนวณแรงบิด"
)
FYT_T = Quantity(
    "fyt_torsion",
    STRESS,
    "f_yt,T",
    "Yield strength of hoops that counts in torsion",
    "กำลังครากของเหล็กปลอกที่ใช้คำนวณแรงบิด",
)
X1 = Quantity("x1", LENGTH, "x_1", "Short side of the hoop, centre to centre", "ด้านสั้นของเหล็กปลอก วัดจากศูนย์กลาง")
Y1 = Quantity("y1", LENGTH, "y_1", "Long side of the hoop, centre to centre", "ด้านยาวของเหล็กปลอก วัดจากศูนย์กลาง")
AT_S = Quantity(
    "At_s", AREA_PER_LENGTH, "A_t/s", "Area of one leg of a closed hoop per length", "เนื้อที่เหล็กปลอกปิดหนึ่งขาต่อความยาว"
)
AV_S_REQ = Quantity(
    "Av_s_req",
    AREA_PER_LENGTH,
    "(A_v/s)_req",
    "Stirrup area per length that the shear needs",
    "เนื้อที่เหล็กปลอกต่อความยาวที่ต้องการสำหรับแรงเฉือน",
)
EXTENSION = Quantity(
    "stirrup_extension",
    LENGTH,
    "l_ext",
    "How far the hoops run on past the point of need",
    "ระยะที่ต้องเสริมเหล็กปลอกเลยจุดที่ต้องการ",
)


def has_torque(Tu: Column, stated: Column = given("Tu")) -> Column:
    """Where torsion's quantities are reported. A stated zero still shows the section's own."""
    return (Tu != 0) | stated


def twisted(Tu: Column) -> Column:
    return Tu != 0


def torsion_counts(needs_hoops: Column = False) -> Column:
    """With no torque this reads nothing else, so such a member needs no input for torsion."""
    return needs_hoops


@clause(NEEDS_HOOPS, kinds="beam", wherever=ANY_THEORY, when=twisted, evidence="calculated")
def above_torsion_threshold(Tu: Column, T_threshold: Column) -> Column:
    return exceeds(np.abs(Tu), T_threshold)


@clause(FY_T, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def torsion_bar_yield(fy: Column, torsion_bars: Column, *, fy_round_bar: Column, fy_torsion_cap: Column) -> Column:
    return np.minimum(bar_yield(torsion_bars, fy, fy_round_bar), fy_torsion_cap)


@clause(FYT_T, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def hoop_yield(fyt: Column, *, fy_torsion_cap: Column) -> Column:
    return np.minimum(fyt, fy_torsion_cap)


@clause(X1, Y1, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def hoop_sides(b: Column, h: Column, cover: Column, ds: Column) -> tuple[Column, Column]:
    return np.minimum(b, h) - 2 * cover - ds, np.maximum(b, h) - 2 * cover - ds


@limit(
    "x1",
    kinds="beam",
    wherever=ANY_THEORY,
    when=has_torque,
    reason=Text(
        "The cover leaves no room for a hoop. See b, h, cover and their units.",
        "ระยะหุ้มมากจนไม่มีที่ให้เหล็กปลอก โปรดตรวจ b, h, cover และหน่วย",
    ),
    evidence="calculated",
)
def no_room_for_hoop(b: Column, h: Column, cover: Column, ds: Column) -> Column:
    return at_most(hoop_sides(b, h, cover, ds)[0], ds)


@clause(AT_S, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def hoop_area(legs: Column, Av_s: Column) -> Column:
    # A single leg closes nothing.
    return np.where(legs >= 2, Av_s / np.maximum(legs, 2), 0)


@clause(AV_S_REQ, kinds="beam", wherever=ANY_THEORY, evidence="calculated")
def stirrups_for_shear(Vu: Column, phi_v: Column, Vc: Column, fyt_shear: Column, d: Column) -> Column:
    return np.maximum((np.abs(Vu) / phi_v - Vc) / (fyt_shear * d), 0)


@clause(EXTENSION, kinds="beam", wherever=ANY_THEORY, when=has_torque, evidence="calculated")
def hoop_extension(d: Column, b: Column, overhang: Column = 0.0) -> Column:
    return d + b + overhang
