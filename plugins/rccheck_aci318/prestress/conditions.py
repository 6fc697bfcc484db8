"""What must be true of a tendon for the rules on shear and torsion to hold."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, below, clause, doubt, exceeds, what_if
from rccheck.dimensions import FLAG
from rccheck_aci318.prestress.concrete_shear import KIND
from rccheck_aci318.torsion.common import ANY_THEORY

# The stations come within this share of the greatest ratio along the span.
_FOUND = 0.99
_BETWEEN_STATIONS = Text(
    "A station is within 1 % of the limit, and a place between two may pass it. Add a little"
    " steel, or check the places beside it with x.",
    "หน้าตัดที่ตรวจอยู่ห่างขีดจำกัดไม่ถึง 1 % ตำแหน่งระหว่างหน้าตัดจึงอาจเกินได้ โปรดเพิ่มเหล็กเล็กน้อย หรือตรวจตำแหน่งข้างเคียงโดยระบุ x",
)
UNTIED = Quantity(
    "cracked_beyond_tendon",
    FLAG,
    "no tendon in tension",
    "The tension face cracks, and the tendon lies in the other half",
    "ผิวรับแรงดึงแตกร้าว และเหล็กอัดแรงอยู่อีกครึ่งหนึ่งของหน้าตัด",
)


@clause(UNTIED, kinds=KIND, when=lambda d_tendon, h: below(d_tendon, h / 2), evidence="calculated")
def tension_face_cracks(
    Mu: Column, yt: Column, Ig: Column, fpe: Column, sqrt_fc: Column, *, flexural_cracking_coefficient: Column
) -> Column:
    return exceeds(np.abs(Mu) * yt / Ig - fpe, flexural_cracking_coefficient * sqrt_fc)


@doubt(
    "shear.strength",
    "torsion.strength",
    kinds=KIND,
    reason=Text(
        "The tension face cracks, and the tendon lies in the other half of the depth. Give the"
        " steel at that face as As, or see the signs of Mu and e.",
        "ผิวรับแรงดึงแตกร้าว แต่เหล็กอัดแรงอยู่อีกครึ่งหนึ่งของความลึก โปรดระบุเหล็กที่ผิวนั้นเป็น As หรือตรวจเครื่องหมายของ Mu และ e",
    ),
)
def no_tension_chord(cracked_beyond_tendon: Column = False, As: Column = 0.0) -> Column:
    return cracked_beyond_tendon & (As == 0)


@doubt(
    "shear.strength",
    kinds=KIND,
    when=lambda slope: slope > 0,
    reason=Text(
        "The tendon lifts so far beyond the load that it cracks the web the other way. See slope and its unit.",
        "แรงยกของเหล็กอัดแรงเกินน้ำหนักบรรทุกจนเอวแตกร้าวในทิศตรงข้าม โปรดตรวจ slope และหน่วย",
    ),
)
def tendon_outweighs_load(Vp: Column, Vu: Column, phi_v: Column, Vcw: Column) -> Column:
    return exceeds(Vp - np.abs(Vu), phi_v * (Vcw - Vp))


@doubt(
    "shear.strength",
    kinds=KIND,
    when=lambda slope: slope < 0,
    reason=Text(
        "The tendon's slope adds to the shear, which Vci leaves out. With that added, this fails."
        " See the sign of slope, or add stirrups.",
        "ความลาดของเหล็กอัดแรงเพิ่มแรงเฉือน ซึ่ง Vci ไม่ได้คิด เมื่อรวมแล้วไม่ผ่าน โปรดตรวจเครื่องหมายของ slope หรือเพิ่มเหล็กปลอก",
    ),
)
def tendon_adds_to_load(Vu: Column, Vp: Column, phi_v: Column, Vs: Column, Vci: Column = np.inf) -> Column:
    return exceeds(np.abs(Vu), phi_v * (Vci + Vp + Vs))


@doubt(
    "shear.strength",
    kinds=KIND,
    when=lambda Pe, Ag, *, least_prestress: below(Pe / Ag, least_prestress),
    reason=Text(
        "The prestress is too slight to raise Vc above an ordinary beam's, and with that this"
        " fails. See Pe and its unit, or check it as a beam.",
        "แรงอัดน้อยเกินกว่าจะเพิ่ม Vc ให้สูงกว่าคานไม่อัดแรง ซึ่งเมื่อใช้ค่านั้นจะไม่ผ่าน โปรดตรวจ Pe และหน่วย หรือตรวจสอบแบบ beam",
    ),
)
def token_prestress(
    Vu: Column, phi_v: Column, sqrt_fc: Column, b: Column, dp: Column, Vs: Column, *, vc_coefficient: Column
) -> Column:
    return exceeds(np.abs(Vu), phi_v * (vc_coefficient * sqrt_fc * b * dp + Vs))


def _past_first_station(x: Column, h: Column) -> Column:
    """Nothing lies before the first, so a peak there is exact."""
    return exceeds(x, h / 2)


@doubt("shear.strength", wherever=("Vci", "e_mid"), when=_past_first_station, reason=_BETWEEN_STATIONS)
def shear_between_stations(Vu: Column, phiVn: Column) -> Column:
    return exceeds(np.abs(Vu), _FOUND * phiVn)


@doubt(
    "torsion.strength",
    "torsion.section",
    "torsion.longitudinal",
    wherever=(ANY_THEORY, "e_mid"),
    when=_past_first_station,
    reason=_BETWEEN_STATIONS,
)
def torsion_between_stations(
    hoops: Column = what_if("torsion.strength"),
    section: Column = what_if("torsion.section"),
    bars: Column = what_if("torsion.longitudinal"),
) -> Column:
    _worst = np.maximum(np.maximum(hoops, section), bars)
    return exceeds(_worst, _FOUND) & ~exceeds(_worst, 1)


@assumption(
    Text(
        "The bent bars are anchored, and the middle three quarters of their slope cross the"
        " section. They are not counted for flexure.",
        "ถือว่าเหล็กคอม้ามีระยะฝังพอ ช่วงกลางสามในสี่ของขาเอียงตัดผ่านหน้าตัด และไม่ได้นับเป็นเหล็กรับแรงดัด",
    ),
    kinds=KIND,
)
def bent_bars_in_place(A_bent: Column = 0.0) -> Column:
    return A_bent > 0
