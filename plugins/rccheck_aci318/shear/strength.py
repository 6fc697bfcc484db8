"""Shear strength: the stirrups' share, and the limit on the section."""

import numpy as np

from rccheck import Column, Quantity, clause, requirement
from rccheck.dimensions import FORCE, STRESS
from rccheck_concrete.checks import SHEAR_SECTION, SHEAR_STRENGTH

FYT_V = Quantity("fyt_shear", STRESS, "f_yv", "Yield strength that counts in shear", "กำลังครากที่ใช้คำนวณแรงเฉือน")
VS_MAX = Quantity("Vs_max", FORCE, "V_s,max", "Most shear that stirrups may carry", "แรงเฉือนสูงสุดที่ยอมให้เหล็กปลอกรับ")
VS = Quantity("Vs", FORCE, "V_s", "Shear strength of the stirrups", "กำลังเฉือนของเหล็กปลอก")
PHI_VC = Quantity("phiVc", FORCE, "φV_c", "Design shear strength of the concrete", "กำลังเฉือนออกแบบของคอนกรีต")
PHI_VN = Quantity("phiVn", FORCE, "φV_n", "Design shear strength", "กำลังเฉือนออกแบบ")


@clause(FYT_V, kinds="beam", evidence="calculated")
def shear_yield(fyt: Column, *, fyt_cap: Column) -> Column:
    return np.minimum(fyt, fyt_cap)


@clause(VS_MAX, kinds="beam", evidence="calculated")
def stirrup_shear_cap(fc: Column, b: Column, d: Column, *, vs_cap_coefficient: Column) -> Column:
    return vs_cap_coefficient * np.sqrt(fc) * b * d


@clause(VS, kinds="beam", evidence="calculated")
def stirrup_shear(Av_s: Column, fyt_shear: Column, d: Column, stirrup_angle: Column, Vs_max: Column) -> Column:
    _inclination = np.sin(stirrup_angle) + np.cos(stirrup_angle)
    return np.minimum(Av_s * fyt_shear * d * _inclination, Vs_max)


@clause(PHI_VC, kinds="beam", evidence="calculated")
def design_concrete_shear(phi_v: Column, Vc: Column) -> Column:
    return phi_v * Vc


@clause(PHI_VN, kinds="beam", evidence="calculated")
def design_shear(phi_v: Column, Vc: Column, Vs: Column) -> Column:
    return phi_v * (Vc + Vs)


@requirement(SHEAR_STRENGTH, kinds=("beam", "prestressed_beam"), evidence="calculated")
def shear_strength(Vu: Column, phiVn: Column) -> tuple[Column, Column]:
    return np.abs(Vu), phiVn


@requirement(SHEAR_SECTION, kinds="beam", evidence="calculated")
def shear_section(Vu: Column, phi_v: Column, Vc: Column, Vs_max: Column) -> tuple[Column, Column]:
    return np.abs(Vu), phi_v * (Vc + Vs_max)
