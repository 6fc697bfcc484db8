"""Ductility at the bars' real strength. A cap on fy is safe for strength, and not for this."""

import numpy as np

from rccheck import Column, Quantity, Text, clause, exceeds
from rccheck.dimensions import AREA, NUMBER, STRESS
from rccheck_aci318.flexure.steel_limits import balanced_area, balanced_compression_stress, balanced_depth, most_steel
from rccheck_aci318.flexure.strength import neutral_axis, tensile_strain, yield_strain
from rccheck_aci318.general.strength_reduction import tension_control_past_yield

FY_REAL = Quantity(
    "fy_real",
    STRESS,
    "f_y,real",
    "Yield strength of the bars, above what counts",
    "กำลังครากจริงของเหล็ก ซึ่งสูงกว่าค่าที่ใช้คำนวณ",
)
AS_MAX_REAL = Quantity(
    "As_max_real", AREA, "A_s,max,real", "Greatest steel, at that strength", "เนื้อที่เหล็กมากสุดที่กำลังครากจริง"
)
EPS_T_REAL = Quantity(
    "eps_t_real",
    NUMBER,
    "ε_t,real",
    "Outer tensile strain, at that strength",
    "หน่วยการยืดตัวของเหล็กรับแรงดึงชั้นนอกที่กำลังครากจริง",
)
EPS_MIN_REAL = Quantity(
    "eps_min_real", NUMBER, "ε_t,min,real", "Least strain, at that strength", "หน่วยการยืดตัวน้อยสุดที่กำลังครากจริง"
)


def above_the_cap(fy_real: Column = 0.0) -> Column:
    return fy_real > 0


@clause(FY_REAL, kinds="beam", when=lambda fy, fy_flexure: exceeds(fy, fy_flexure), evidence="calculated")
def real_yield(fy: Column) -> Column:
    return fy


@clause(AS_MAX_REAL, kinds="beam", when=above_the_cap, evidence="calculated")
def max_steel_at_real_yield(
    fy_real: Column,
    fc: Column,
    beta1: Column,
    b: Column,
    d: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    *,
    Es: Column,
    max_balanced_share: Column,
) -> Column:
    c_b = balanced_depth(d, yield_strain(fy_real, Es=Es))
    A_sb = balanced_area(fc, beta1, c_b, b, fy_real, overhang, hf)
    f_sb = np.where(As_c > 0, balanced_compression_stress(c_b, d_c, fy_real, Es=Es), 0)
    return most_steel(A_sb, As_c, f_sb, fy_real, max_balanced_share)


@clause(
    EPS_T_REAL,
    kinds="beam",
    when=lambda As, fy_real=0.0: above_the_cap(fy_real) & (As > 0),
    method=Text("By strain compatibility", "โดยความสอดคล้องของหน่วยการยืดหดตัว"),
    evidence="calculated",
)
def strain_at_real_yield(
    fy_real: Column,
    fc: Column,
    beta1: Column,
    b: Column,
    As: Column,
    d: Column,
    dt: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    *,
    Es: Column,
) -> Column:
    c = neutral_axis(fc, beta1, b, As, d, fy_real, As_c, d_c, overhang, hf, Es=Es)
    return tensile_strain(dt, c)


@clause(EPS_MIN_REAL, kinds="beam", when=above_the_cap, evidence="calculated")
def min_strain_at_real_yield(fy_real: Column, *, Es: Column, tension_strain_past_yield: Column) -> Column:
    return tension_control_past_yield(yield_strain(fy_real, Es=Es), tension_strain_past_yield=tension_strain_past_yield)
