"""The shear that the concrete of a beam carries."""

import numpy as np

from rccheck import Column, Quantity, at_least, clause
from rccheck.dimensions import FORCE, NUMBER, ROOT_STRESS, STRESS

SQRT_FC = Quantity(
    "sqrt_fc", ROOT_STRESS, "√f′_cv", "√f′c as it counts in shear and torsion", "√f′c ที่ใช้คำนวณแรงเฉือนและแรงบิด"
)
TENSION_FACTOR = Quantity(
    "tension_factor", NUMBER, "k_N", "Share of Vc left under axial tension", "สัดส่วนของ Vc ที่เหลือเมื่อมีแรงดึง"
)
TENSION_STRESS = Quantity(
    "vc_tension", STRESS, "v_N", "Shear stress lost to axial tension", "หน่วยแรงเฉือนที่ลดลงเพราะแรงดึง"
)
LAMBDA_S = Quantity("lambda_s", NUMBER, "λ_s", "Size effect factor", "ตัวคูณผลของขนาด")
VC = Quantity("Vc", FORCE, "V_c", "Shear strength of the concrete", "กำลังเฉือนของคอนกรีต")


def _in_tension(Nu: Column) -> Column:
    return Nu < 0


@clause(SQRT_FC, kinds="beam", evidence="calculated")
def root_strength(fc: Column) -> Column:
    return np.sqrt(fc)


@clause(SQRT_FC, kinds="beam", evidence="calculated")
def root_strength_capped(fc: Column, *, sqrt_fc_cap: Column) -> Column:
    return np.minimum(np.sqrt(fc), sqrt_fc_cap)


@clause(TENSION_FACTOR, kinds="beam", when=_in_tension, evidence="calculated")
def shear_tension_factor(N_tension: Column, Ag: Column, *, vc_tension_stress: Column) -> Column:
    return np.maximum(1 - N_tension / (vc_tension_stress * Ag), 0)


@clause(VC, kinds="beam", evidence="calculated")
def concrete_shear(
    sqrt_fc: Column, b: Column, d: Column, tension_factor: Column = 1.0, *, vc_coefficient: Column
) -> Column:
    return tension_factor * vc_coefficient * sqrt_fc * b * d


@clause(LAMBDA_S, kinds="beam", evidence="calculated")
def size_effect(d: Column, *, size_effect_depth: Column) -> Column:
    return np.minimum(np.sqrt(2 / (1 + d / size_effect_depth)), 1)


@clause(TENSION_STRESS, kinds="beam", when=_in_tension, evidence="calculated")
def shear_tension_stress(N_tension: Column, Ag: Column) -> Column:
    return N_tension / (6 * Ag)


@clause(VC, kinds="beam", evidence="calculated")
def concrete_shear_by_steel_ratio(
    sqrt_fc: Column,
    rho: Column,
    lambda_s: Column,
    b: Column,
    d: Column,
    Av_s: Column = 0.0,
    Av_s_min: Column = np.inf,
    vc_tension: Column = 0.0,
    *,
    vc_coefficient: Column,
    vc_steel_coefficient: Column,
    vc_cap_coefficient: Column,
) -> Column:
    _by_steel = vc_steel_coefficient * np.cbrt(rho)
    _with_stirrups = np.maximum(vc_coefficient, _by_steel)
    v = np.where(at_least(Av_s, Av_s_min), _with_stirrups, _by_steel * lambda_s) * sqrt_fc
    return np.clip(v - vc_tension, 0, vc_cap_coefficient * sqrt_fc) * b * d
