"""The shear stress round a column, from its shear and its unbalanced moments."""

import numpy as np

from rccheck import Column, Quantity, Text, clause
from rccheck.dimensions import LENGTH, NUMBER, STRESS, Dimension
from rccheck_concrete.slab_column.outline import Outline, critical_ring
from rccheck_concrete.slab_column.section import in_direction2, is_round

KIND = "slab_column"
_GRADIENT = Dimension("stress per length", (1, -3, 0), "MPa/m", "ksc/m", "psi/in")
B0_ROUND = Quantity("b0_round", LENGTH, "b_0,round", "Circle d/2 from a round column", "เส้นรอบวงที่ระยะ d/2 จากเสากลม")
GAMMA_F = Quantity("gamma_f", NUMBER, "γ_f", "Share of the moment passed by flexure", "สัดส่วนโมเมนต์ที่ถ่ายโดยการดัด")
GAMMA_F2 = Quantity(
    "gamma_f2", NUMBER, "γ_f2", "Share passed by flexure, in direction 2", "สัดส่วนโมเมนต์ที่ถ่ายโดยการดัดในทิศทาง 2"
)
GAMMA_V = Quantity("gamma_v", NUMBER, "γ_v", "Share of the moment passed by shear", "สัดส่วนโมเมนต์ที่ถ่ายโดยการเฉือน")
GAMMA_V2 = Quantity(
    "gamma_v2", NUMBER, "γ_v2", "Share passed by shear, in direction 2", "สัดส่วนโมเมนต์ที่ถ่ายโดยการเฉือนในทิศทาง 2"
)
V_DIRECT = Quantity("v_direct", STRESS, "v_0", "Shear stress from the shear alone", "หน่วยแรงเฉือนจากแรงเฉือนโดยตรง")
SLOPE1 = Quantity("v_slope", _GRADIENT, "k_1", "Rise in stress along direction 1", "อัตราเพิ่มของหน่วยแรงเฉือนในทิศทาง 1")
SLOPE2 = in_direction2(SLOPE1, "v_slope2", "k_2")
X_PEAK = Quantity(
    "x_peak", LENGTH, "x", "Worst point from the centroid, in direction 1", "ระยะจากศูนย์ถ่วงถึงจุดวิกฤตในทิศทาง 1"
)
Y_PEAK = in_direction2(X_PEAK, "y_peak", "y")
VU = Quantity("vu", STRESS, "v_u", "Greatest shear stress on the section", "หน่วยแรงเฉือนประลัยสูงสุด")


@clause(B0_ROUND, kinds=KIND, when=is_round)
def round_column_perimeter(diameter: Column, d: Column) -> Column:
    return np.pi * (diameter + d)


@clause(GAMMA_F, kinds=KIND, evidence="calculated")
def share_by_flexure(b1: Column, b2: Column) -> Column:
    return 1 / (1 + 2 * np.sqrt(b1 / b2) / 3)


@clause(GAMMA_F2, kinds=KIND, evidence="calculated")
def share_by_flexure2(b1: Column, b2: Column) -> Column:
    return share_by_flexure(b2, b1)


@clause(GAMMA_V, GAMMA_V2, kinds=KIND, evidence="calculated")
def share_by_shear(gamma_f: Column, gamma_f2: Column) -> tuple[Column, Column]:
    return 1 - gamma_f, 1 - gamma_f2


@clause(V_DIRECT, kinds=KIND, evidence="calculated")
def direct_punching_stress(Vu: Column, Ac: Column) -> Column:
    return Vu / Ac


def slope(M: Column, M_other: Column, J: Column, J_other: Column, J12: Column) -> Column:
    return np.where(J12 == 0, M / J, (M * J_other - M_other * J12) / (J * J_other - J12**2))


@clause(SLOPE1, SLOPE2, kinds=KIND, evidence="calculated")
def punching_stress_slopes(
    gamma_v: Column, M_transfer: Column, gamma_v2: Column, M_transfer2: Column, Jc: Column, J2: Column, J12: Column
) -> tuple[Column, Column]:
    M_1, M_2 = gamma_v * M_transfer, gamma_v2 * M_transfer2
    return slope(M_1, M_2, Jc, J2, J12), slope(M_2, M_1, J2, Jc, J12)


def what_is_left(whole: Outline, shadows: Column, shadow_share: Column) -> Outline:
    return whole.shaded(shadows, shadow_share)[0] if np.any(shadow_share) else whole


@clause(
    X_PEAK,
    Y_PEAK,
    kinds=KIND,
    method=Text(
        "The corner or end of the section at which the stress is greatest", "มุมหรือปลายของหน้าตัดวิกฤตที่หน่วยแรงเฉือนมีค่าสูงสุด"
    ),
    evidence="calculated",
)
def worst_punching_point(
    v_direct: Column,
    v_slope: Column,
    v_slope2: Column,
    e1: Column,
    e2: Column,
    c1: Column,
    c2: Column,
    d: Column,
    open1: Column,
    open2: Column,
    overhang: Column = 0.0,
    overhang2: Column = 0.0,
    shadows: Column = (),
    shadow_share: Column = 0.0,
) -> tuple[Column, Column]:
    whole = critical_ring(c1, c2, d, overhang, overhang2).outline(open1, open2)
    section = what_is_left(whole, shadows, shadow_share)
    x, y = section.peak(v_direct - v_slope * e1 - v_slope2 * e2, v_slope, v_slope2)
    return x - e1, y - e2


@clause(VU, kinds=KIND, evidence="calculated")
def punching_stress(v_direct: Column, v_slope: Column, x_peak: Column, v_slope2: Column, y_peak: Column) -> Column:
    return np.abs(v_direct + v_slope * x_peak + v_slope2 * y_peak)
