"""The least hoops and the greatest torque, as prestress changes them."""

import numpy as np

from rccheck import Column, Quantity, clause
from rccheck.dimensions import NUMBER
from rccheck_aci318.torsion.common import AVT_S_MIN
from rccheck_aci318.torsion.skew_bending import TU_MAX, skew_min_hoops
from rccheck_zia_hsu.shape import KIND

KT = Quantity("Kt", NUMBER, "K_t", "Factor on the greatest torque for prestress", "ตัวคูณโมเมนต์บิดสูงสุดเนื่องจากการอัดแรง")


@clause(AVT_S_MIN, kinds=KIND, evidence="calculated")
def min_hoops_by_prestress(
    fyt_torsion: Column, b: Column, fpc: Column, fc: Column, *, min_stirrup_stress: Column, min_hoop_stress_cap: Column
) -> Column:
    _stress = np.minimum(min_stirrup_stress * (1 + 12 * fpc / fc), min_hoop_stress_cap)
    return skew_min_hoops(fyt_torsion, b, min_stirrup_stress=_stress)


@clause(AVT_S_MIN, kinds=KIND)
def min_hoops_by_gamma(
    fyt_torsion: Column, b: Column, gamma: Column, *, min_stirrup_stress: Column, min_hoop_stress_cap: Column
) -> Column:
    _stress = np.minimum(min_stirrup_stress * gamma**2, min_hoop_stress_cap)
    return skew_min_hoops(fyt_torsion, b, min_stirrup_stress=_stress)


@clause(KT, kinds=KIND, evidence="calculated")
def torque_limit_factor(gamma: Column, fpc: Column, fc: Column) -> Column:
    return gamma * (12 - 10 * fpc / fc)


@clause(TU_MAX, kinds=KIND)
def greatest_prestressed_torque(
    Kt: Column,
    phi_v: Column,
    sqrt_fc: Column,
    sum_x2y: Column,
    Ct: Column,
    Vu: Column,
    Tu: Column,
    *,
    torque_limit_coefficient: Column,
) -> Column:
    _alone = phi_v * torque_limit_coefficient * sqrt_fc * Kt * sum_x2y
    return np.where(Vu == 0, _alone, _alone / np.sqrt(1 + (Kt * Vu / (30 * Ct * Tu)) ** 2))
