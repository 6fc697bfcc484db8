"""Skew bending. Zia and Hsu built on these rules, so their overlays choose most of them too."""

import numpy as np

from rccheck import Column, Quantity, clause, requirement
from rccheck.dimensions import FORCE, MOMENT, NUMBER, VOLUME, Dimension
from rccheck_aci318.torsion.common import (
    AL_REQ,
    AT_S_REQ,
    AVT_S_MIN,
    T_THRESHOLD,
    TORSION_SECTION,
    TS,
    has_torque,
    torsion_counts,
)

PER_LENGTH = Dimension("area per volume", (0, -1, 0), "mm2/mm3", "cm2/cm3", "in2/in3")
GAMMA = Quantity(
    "gamma", NUMBER, "γ", "Factor on the cracking torque for prestress", "ตัวคูณโมเมนต์บิดแตกร้าวเนื่องจากการอัดแรง"
)
ETA_X2Y = Quantity("sum_eta_x2y", VOLUME, "Σηx²y", "Section modulus in torsion", "โมดูลัสหน้าตัดสำหรับแรงบิด")
CT = Quantity("Ct", PER_LENGTH, "C_t", "Factor between shear and torsional stress", "ตัวคูณระหว่างหน่วยแรงเฉือนกับหน่วยแรงบิด")
TCR = Quantity("Tcr", MOMENT, "T_cr", "Cracking torque", "โมเมนต์บิดแตกร้าว")
TC0 = Quantity(
    "Tc0", MOMENT, "T_c0", "Torque that the concrete carries, with no shear", "กำลังบิดของคอนกรีตเมื่อรับเฉพาะแรงบิด"
)
TC = Quantity("Tc", MOMENT, "T_c", "Torque that the concrete carries, with the shear", "กำลังบิดของคอนกรีตเมื่อรับแรงเฉือนร่วม")
VC_T = Quantity(
    "Vc_t", FORCE, "V_c,t", "Shear that the concrete carries, with the torque", "กำลังเฉือนของคอนกรีตเมื่อรับแรงบิดร่วม"
)
VC_NET = Quantity(
    "Vc_net", FORCE, "V_c,net", "Vc in the shear checks, where torsion counts", "Vc ที่ใช้ตรวจสอบแรงเฉือนเมื่อต้องคิดแรงบิด"
)
ALPHA_T = Quantity("alpha_t", NUMBER, "α_t", "Factor for the shape of the hoop", "ตัวคูณตามสัดส่วนของเหล็กปลอก")
TU_MAX = Quantity("Tu_max", MOMENT, "T_u,max", "Greatest torque that the section may carry", "โมเมนต์บิดประลัยสูงสุดที่ยอมให้")


def on_ellipse(alone: Column, action: Column, other_alone: Column, other: Column) -> Column:
    """A strength where the ray through two actions meets the ellipse of their strengths alone."""
    _reduced = alone / np.sqrt(1 + (alone * other / (other_alone * action)) ** 2)
    return np.where((other == 0) | (alone == 0), alone, _reduced)


@clause(GAMMA, kinds="beam", when=has_torque, evidence="calculated")
def torsion_prestress_factor(fc: Column, fpc: Column = 0.0) -> Column:
    return np.sqrt(1 + 10 * fpc / fc)


@clause(ETA_X2Y, kinds="beam", evidence="calculated")
def torsion_modulus_third(sum_x2y: Column) -> Column:
    return sum_x2y / 3


@clause(CT, kinds="beam", evidence="calculated")
def shear_torsion_factor(sum_x2y: Column, b: Column, d: Column) -> Column:
    return b * d / sum_x2y


@clause(TCR, kinds="beam", evidence="calculated")
def cracking_torque(
    gamma: Column, sqrt_fc: Column, sum_eta_x2y: Column, *, torsion_cracking_coefficient: Column
) -> Column:
    return torsion_cracking_coefficient * sqrt_fc * gamma * sum_eta_x2y


@clause(T_THRESHOLD, kinds="beam")
def skew_threshold(Tcr: Column, phi_v: Column) -> Column:
    return phi_v * Tcr / 4


@clause(TC0, kinds="beam", evidence="calculated")
def concrete_torque_alone(
    gamma: Column,
    sqrt_fc: Column,
    sum_eta_x2y: Column,
    k_torsion: Column = 0.6,
    tension_factor: Column = 1.0,
    *,
    torsion_cracking_coefficient: Column,
) -> Column:
    # Axial tension takes the same share off the torque as off the shear.
    _stress = torsion_cracking_coefficient * sqrt_fc * (gamma - k_torsion)
    return tension_factor * _stress * sum_eta_x2y


@clause(TC, kinds="beam", evidence="calculated")
def concrete_torque(Tc0: Column, Tu: Column, Vc: Column, Vu: Column) -> Column:
    return on_ellipse(Tc0, Tu, Vc, Vu)


@clause(VC_T, kinds="beam", evidence="calculated")
def concrete_shear_with_torque(Tc0: Column, Tu: Column, Vc: Column, Vu: Column) -> Column:
    return on_ellipse(Vc, Vu, Tc0, Tu)


@clause(VC_NET, kinds="beam", when=torsion_counts, replaces="Vc", except_in=concrete_torque.id, evidence="calculated")
def shear_yields_to_torque(Vc_t: Column) -> Column:
    return Vc_t


@clause(ALPHA_T, kinds="beam", evidence="calculated")
def hoop_shape_factor(x1: Column, y1: Column) -> Column:
    return np.minimum(0.66 + 0.33 * y1 / x1, 1.5)


def _torque_per_area(alpha_t: Column, x1: Column, y1: Column, fyt: Column) -> Column:
    return alpha_t * x1 * y1 * fyt


@clause(AT_S_REQ, kinds="beam", evidence="calculated")
def skew_hoops_needed(
    Tc: Column, Tu: Column, phi_v: Column, alpha_t: Column, x1: Column, y1: Column, fyt_torsion: Column
) -> Column:
    return np.maximum((np.abs(Tu) / phi_v - Tc) / _torque_per_area(alpha_t, x1, y1, fyt_torsion), 0)


@clause(TS, kinds="beam", evidence="calculated")
def skew_hoop_torque(At_s: Column, alpha_t: Column, x1: Column, y1: Column, fyt_torsion: Column) -> Column:
    return At_s * _torque_per_area(alpha_t, x1, y1, fyt_torsion)


@clause(AVT_S_MIN, kinds="beam", evidence="calculated")
def skew_min_hoops(fyt_torsion: Column, b: Column, *, min_stirrup_stress: Column) -> Column:
    return min_stirrup_stress * b / fyt_torsion


@clause(AL_REQ, kinds="beam", evidence="calculated")
def skew_longitudinal(
    At_s_req: Column,
    Avt_s_min: Column,
    Tu: Column,
    Vu: Column,
    Ct: Column,
    b: Column,
    h: Column,
    x1: Column,
    y1: Column,
    fy_torsion: Column,
    fyt_torsion: Column,
    *,
    torsion_longitudinal_stress: Column,
) -> Column:
    A_l1 = 2 * At_s_req * np.maximum(fyt_torsion / fy_torsion, 1) * (x1 + y1)
    _share = np.where(Tu == 0, 0, np.abs(Tu) / (np.abs(Tu) + np.abs(Vu) / (3 * Ct)))
    _least = torsion_longitudinal_stress * np.minimum(b, h) / fy_torsion * _share
    A_l2 = (_least - np.maximum(2 * At_s_req, Avt_s_min)) * (x1 + y1)
    return np.maximum(A_l1, A_l2)


@clause(TU_MAX, kinds="beam", evidence="calculated")
def greatest_torque(Tc: Column, phi_v: Column) -> Column:
    return 5 * phi_v * Tc


@requirement(TORSION_SECTION, kinds="beam", when=torsion_counts, evidence="calculated")
def skew_section(Tu: Column, Tu_max: Column) -> tuple[Column, Column]:
    return np.abs(Tu), Tu_max
