"""The tension steel that a moment calls for, and aids to sizing a section."""

import numpy as np

from rccheck import Column, Quantity, clause, exceeds, otherwise
from rccheck.dimensions import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, VOLUME
from rccheck_concrete.section import BLOCK_STRESS

M = Quantity("m", NUMBER, "m", "Ratio of steel to concrete strength", "อัตราส่วนกำลังเหล็กต่อคอนกรีต")
RN = Quantity("Rn", STRESS, "R_n", "Coefficient of resistance needed", "สัมประสิทธิ์ความต้านทานที่ต้องการ")
RHO_REQ = Quantity("rho_req", NUMBER, "ρ_req", "Steel ratio needed in a rectangle", "อัตราส่วนเหล็กที่ต้องการ")
B_BLOCK = Quantity(
    "b_block", LENGTH, "b_c", "Width of the rectangular part of the block needed", "ความกว้างบล็อกแรงอัดที่ต้องการ"
)
CF_REQ = Quantity(
    "Cf_req", FORCE, "C_f,req", "Compression in the whole of the overhangs", "แรงอัดในปีกส่วนที่พ้นเอวเต็มความหนา"
)
AS_REQ = Quantity(
    "As_req", AREA, "A_s,req", "Tension steel needed, with no compression steel", "เนื้อที่เหล็กรับแรงดึงที่ต้องการ"
)
RN_MAX = Quantity("Rn_max", STRESS, "R_n,max", "Greatest coefficient of resistance", "สัมประสิทธิ์ความต้านทานสูงสุด")
MN_MAX = Quantity(
    "Mn_max", MOMENT, "M_n,max", "Greatest strength with tension steel alone", "กำลังดัดสูงสุดเมื่อเสริมเฉพาะเหล็กรับแรงดึง"
)
BD2_REQ = Quantity("bd2_req", VOLUME, "bd²_req", "Section needed at half the greatest steel ratio", "ขนาดหน้าตัดที่ต้องการ")


@clause(M, kinds="beam", evidence="calculated")
def strength_ratio(fy_flexure: Column, fc: Column) -> Column:
    return fy_flexure / (BLOCK_STRESS * fc)


@clause(RN, kinds="beam", evidence="calculated")
def resistance_needed(Mu: Column, phi_f: Column, b: Column, d: Column) -> Column:
    return np.abs(Mu) / (phi_f * b * d**2)


def _steel_can_suffice(m: Column, Rn: Column, fy_flexure: Column) -> Column:
    return 2 * m * Rn / fy_flexure <= 1


@clause(RHO_REQ, kinds="beam", when=_steel_can_suffice, evidence="calculated")
def ratio_needed(m: Column, Rn: Column, fy_flexure: Column) -> Column:
    return (1 - np.sqrt(np.maximum(1 - 2 * m * Rn / fy_flexure, 0))) / m


@clause(CF_REQ, kinds="beam", when=lambda overhang=0.0: overhang > 0, evidence="calculated")
def overhang_force_needed(
    Mu: Column, phi_f: Column, fc: Column, b: Column, d: Column, overhang: Column, hf: Column
) -> Column:
    M_f = phi_f * BLOCK_STRESS * fc * (b + overhang) * hf * (d - hf / 2)
    return np.where((hf < d) & exceeds(np.abs(Mu), M_f), BLOCK_STRESS * fc * overhang * hf, 0)


@clause(B_BLOCK, kinds="beam", when=lambda overhang=0.0: overhang > 0, evidence="calculated")
def block_width_needed(Cf_req: Column, b: Column, overhang: Column) -> Column:
    return np.where(Cf_req > 0, b, b + overhang)


@clause(AS_REQ, kinds="beam", evidence="calculated")
def area_needed(
    Mu: Column,
    phi_f: Column,
    fc: Column,
    fy_flexure: Column,
    d: Column,
    b_block: Column = otherwise("b"),
    Cf_req: Column = 0.0,
    hf: Column = 0.0,
) -> Column:
    """Infinite where no amount of tension steel is enough."""
    M_w = np.abs(Mu) / phi_f - Cf_req * (d - hf / 2)
    k = 2 * M_w / (BLOCK_STRESS * fc * b_block * d**2)
    a_req = d * (1 - np.sqrt(np.maximum(1 - k, 0)))
    return np.where(k <= 1, (BLOCK_STRESS * fc * b_block * a_req + Cf_req) / fy_flexure, np.inf)


def _resistance(rho: Column, fy: Column, m: Column) -> Column:
    return rho * fy * (1 - rho * m / 2)


@clause(RN_MAX, kinds="beam", evidence="calculated")
def greatest_resistance(rho_max: Column, fy_flexure: Column, m: Column) -> Column:
    return _resistance(rho_max, fy_flexure, m)


@clause(MN_MAX, kinds="beam", evidence="calculated")
def greatest_moment(Rn_max: Column, b: Column, d: Column) -> Column:
    return Rn_max * b * d**2


@clause(BD2_REQ, kinds="beam", evidence="calculated")
def section_needed(Mu: Column, phi_f: Column, rho_max: Column, fy_flexure: Column, m: Column) -> Column:
    R_half = _resistance(rho_max / 2, fy_flexure, m)
    return np.abs(Mu) / (phi_f * R_half)
