"""Flexural strength, by strain compatibility."""

import numpy as np

from rccheck import Column, Quantity, Text, below, clause, exceeds, requirement
from rccheck.dimensions import FORCE, LENGTH, MOMENT, NUMBER, STRESS, WORD
from rccheck_concrete.checks import FLEXURE_STRENGTH
from rccheck_concrete.section import BLOCK_STRESS, CRUSHING_STRAIN, neutral_axis_depth, steel_stress

FY_F = Quantity("fy_flexure", STRESS, "f_yd", "Yield strength that counts in flexure", "กำลังครากที่ใช้คำนวณการดัด")
EPS_Y = Quantity("eps_y", NUMBER, "ε_y", "Yield strain", "หน่วยการยืดตัวที่จุดคราก")
BETA1 = Quantity("beta1", NUMBER, "β_1", "Stress block depth factor", "ตัวคูณความลึกบล็อกหน่วยแรงอัด")
C = Quantity("c", LENGTH, "c", "Depth of the neutral axis", "ความลึกแกนสะเทิน")
A = Quantity("a", LENGTH, "a", "Depth of the stress block", "ความลึกบล็อกหน่วยแรงอัด")
FS = Quantity("fs", STRESS, "f_s", "Stress in the tension steel", "หน่วยแรงในเหล็กรับแรงดึง")
FS_C = Quantity("fs_c", STRESS, "f′_s", "Stress in the compression steel", "หน่วยแรงในเหล็กรับแรงอัด")
EPS_T = Quantity("eps_t", NUMBER, "ε_t", "Strain in the outer tension layer", "หน่วยการยืดตัวของเหล็กรับแรงดึงชั้นนอก")
CS = Quantity(
    "Cs",
    FORCE,
    "C_s",
    "Force in the compression steel, less the concrete it displaces",
    "แรงในเหล็กรับแรงอัด หักคอนกรีตที่ถูกแทนที่",
)
CF = Quantity("Cf", FORCE, "C_f", "Compression in the flange's overhangs", "แรงอัดในปีกส่วนที่พ้นเอว")
MN = Quantity("Mn", MOMENT, "M_n", "Nominal flexural strength", "กำลังดัดระบุ")
PHI_MN = Quantity("phiMn", MOMENT, "φM_n", "Design flexural strength", "กำลังดัดออกแบบ")
FAILURE_MODE = Quantity("failure_mode", WORD, "mode", "Mode of failure", "ลักษณะการวิบัติ")


@clause(FY_F, kinds="beam", evidence="calculated")
def flexure_yield(fy: Column, *, fy_cap: Column, fy_cap_factor: Column) -> Column:
    return np.minimum(fy, fy_cap_factor * fy_cap)


@clause(EPS_Y, kinds="beam", evidence="calculated")
def yield_strain(fy_flexure: Column, *, Es: Column) -> Column:
    return fy_flexure / Es


@clause(BETA1, kinds="beam", evidence="calculated")
def block_factor(fc: Column, *, beta1_from: Column, beta1_step: Column) -> Column:
    return np.clip(0.85 - 0.05 * (fc - beta1_from) / beta1_step, 0.65, 0.85)


@clause(A, kinds="beam", evidence="calculated")
def block_depth(beta1: Column, c: Column) -> Column:
    return beta1 * c


@clause(FS, kinds="beam", evidence="calculated")
def tension_stress(d: Column, c: Column, fy_flexure: Column, *, Es: Column) -> Column:
    return np.minimum(Es * CRUSHING_STRAIN * (d - c) / c, fy_flexure)


def _doubly(As_c: Column, As: Column) -> Column:
    return (As_c > 0) & (As > 0)


@clause(FS_C, kinds="beam", when=_doubly, evidence="calculated")
def compression_stress(c: Column, d_c: Column, fy_flexure: Column, *, Es: Column) -> Column:
    return steel_stress(CRUSHING_STRAIN * (c - d_c) / c, fy_flexure, Es)


@clause(CS, kinds="beam", when=_doubly, evidence="calculated")
def compression_steel_force(As_c: Column, fs_c: Column, a: Column, d_c: Column, fc: Column) -> Column:
    return As_c * np.where(a > d_c, fs_c - BLOCK_STRESS * fc, fs_c)


@clause(CF, kinds="beam", when=lambda overhang=0.0: overhang > 0, evidence="calculated")
def flange_force(fc: Column, overhang: Column, a: Column, hf: Column) -> Column:
    return BLOCK_STRESS * fc * overhang * np.minimum(a, hf)


def _equilibrium(
    fc: Column,
    beta1: Column,
    c: Column,
    b: Column,
    As: Column,
    d: Column,
    fy_flexure: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    *,
    Es: Column,
) -> tuple[Column, Column]:
    a = block_depth(beta1, c)
    f_s = tension_stress(d, c, fy_flexure, Es=Es)
    f_sc = compression_stress(c, d_c, fy_flexure, Es=Es)
    _concrete = BLOCK_STRESS * fc * a * b + flange_force(fc, overhang, a, hf)
    _steel = compression_steel_force(As_c, f_sc, a, d_c, fc)
    return np.where(_doubly(As_c, As), _concrete + _steel, _concrete), As * f_s


@clause(
    C,
    kinds="beam",
    method=Text(
        "The depth at which compression balances tension, by strain compatibility",
        "ความลึกที่แรงอัดสมดุลกับแรงดึง โดยความสอดคล้องของหน่วยการยืดหดตัว",
    ),
    satisfies=_equilibrium,
    evidence="calculated",
)
def neutral_axis(
    fc: Column,
    beta1: Column,
    b: Column,
    As: Column,
    d: Column,
    fy_flexure: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    *,
    Es: Column,
) -> Column:
    return neutral_axis_depth(fc, beta1, b, overhang, hf, As, d, As_c, d_c, fy_flexure, Es)


@clause(EPS_T, kinds="beam", evidence="calculated")
def tensile_strain(dt: Column, c: Column) -> Column:
    return CRUSHING_STRAIN * (dt - c) / c


def block_moment(fc: Column, a: Column, b: Column, d: Column) -> Column:
    return BLOCK_STRESS * fc * a * b * (d - a / 2)


def flange_moment(Cf: Column, a: Column, hf: Column, d: Column) -> Column:
    return Cf * (d - np.minimum(a, hf) / 2)


@clause(MN, kinds="beam", evidence="calculated")
def nominal_moment(
    fc: Column, a: Column, b: Column, d: Column, Cf: Column = 0.0, hf: Column = 0.0, Cs: Column = 0.0, d_c: Column = 0.0
) -> Column:
    return block_moment(fc, a, b, d) + flange_moment(Cf, a, hf, d) + Cs * (d - d_c)


@clause(FAILURE_MODE, kinds="beam", when=lambda As: As > 0, evidence="calculated")
def mode_of_failure(d: Column, c: Column, eps_y: Column) -> Column:
    eps_s = CRUSHING_STRAIN * (d - c) / c
    return np.select([exceeds(eps_s, eps_y), below(eps_s, eps_y)], ["tension", "compression"], "balanced")


@clause(PHI_MN, kinds="beam", evidence="calculated")
def design_moment(phi: Column, Mn: Column) -> Column:
    return phi * Mn


@requirement(FLEXURE_STRENGTH, kinds="beam", evidence="calculated")
def flexural_strength(
    Mu: Column, phiMn: Column, M_tension: Column = 0.0, M_biaxial: Column = 0.0, phiMn_compressed: Column = np.inf
) -> tuple[Column, Column]:
    return np.abs(Mu) + M_tension + M_biaxial, np.minimum(phiMn, phiMn_compressed)
