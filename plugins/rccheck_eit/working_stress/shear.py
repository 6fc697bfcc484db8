"""Working stress: shear."""

import numpy as np

from rccheck import Column, Quantity, clause, exceeds, requirement
from rccheck.dimensions import FORCE
from rccheck_aci318.shear.stirrups import AV_S_MIN, NEEDS_STIRRUPS, S_MAX
from rccheck_concrete.checks import SHEAR_SECTION, SHEAR_STRENGTH
from rccheck_concrete.stiffness import SECTIONS

VC = Quantity("Vc", FORCE, "V_c", "Shear that the concrete may carry", "แรงเฉือนที่ยอมให้คอนกรีตรับ")
VS = Quantity("Vs", FORCE, "V_s", "Shear that the stirrups may carry", "แรงเฉือนที่ยอมให้เหล็กปลอกรับ")


@clause(VC, kinds=SECTIONS, evidence="calculated")
def concrete_shear(fc: Column, b: Column, d: Column, narrow: Column = False, *, vc_allow_coefficient: Column) -> Column:
    return np.where(narrow, 0, vc_allow_coefficient * np.sqrt(fc) * b * d)


@clause(VS, kinds="beam", evidence="calculated")
def stirrup_shear(Av_s: Column, fv_allow: Column, d: Column) -> Column:
    return Av_s * fv_allow * d


@requirement(SHEAR_STRENGTH, kinds=SECTIONS, evidence="calculated")
def working_shear(V: Column, Vc: Column, Vs: Column = 0.0) -> tuple[Column, Column]:
    return np.abs(V), Vc + Vs


@requirement(SHEAR_SECTION, kinds="beam", evidence="calculated")
def shear_section(V: Column, fc: Column, b: Column, d: Column, *, v_allow_coefficient: Column) -> tuple[Column, Column]:
    return np.abs(V), v_allow_coefficient * np.sqrt(fc) * b * d


@clause(NEEDS_STIRRUPS, kinds="beam", evidence="calculated")
def stirrups_needed(V: Column, Vc: Column) -> Column:
    return exceeds(np.abs(V), Vc)


@clause(AV_S_MIN, kinds="beam", evidence="calculated")
def least_stirrups(b: Column, *, min_stirrup_ratio: Column) -> Column:
    return min_stirrup_ratio * b


@clause(S_MAX, kinds="beam", evidence="calculated")
def greatest_spacing(V: Column, fc: Column, b: Column, d: Column, *, v_halving_coefficient: Column) -> Column:
    return np.where(exceeds(np.abs(V), v_halving_coefficient * np.sqrt(fc) * b * d), d / 4, d / 2)
