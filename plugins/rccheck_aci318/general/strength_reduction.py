"""The factors φ."""

import numpy as np

from rccheck import Column, Quantity, clause
from rccheck.dimensions import NUMBER

PHI_F = Quantity("phi_f", NUMBER, "φ_f", "Strength reduction factor where tension controls", "ตัวคูณลดกำลังเมื่อแรงดึงควบคุม")
PHI_V = Quantity(
    "phi_v", NUMBER, "φ_v", "Strength reduction factor for shear and torsion", "ตัวคูณลดกำลังสำหรับแรงเฉือนและแรงบิด"
)
PHI = Quantity("phi", NUMBER, "φ", "Strength reduction factor for flexure", "ตัวคูณลดกำลังสำหรับการดัด")
EPS_TC = Quantity("eps_tc", NUMBER, "ε_tc", "Strain from which tension controls", "หน่วยการยืดตัวที่แรงดึงควบคุม")


@clause(PHI_F, kinds="beam", evidence="calculated")
def tension_phi(*, phi_flexure: Column) -> Column:
    return phi_flexure


@clause(PHI_V, kinds="beam", evidence="calculated")
def shear_phi(*, phi_shear: Column) -> Column:
    return phi_shear


@clause(PHI, kinds="beam", evidence="calculated")
def fixed_phi(phi_f: Column) -> Column:
    return phi_f


@clause(EPS_TC, kinds="beam", evidence="calculated")
def tension_control_fixed(*, tension_strain: Column) -> Column:
    return tension_strain


@clause(EPS_TC, kinds="beam", evidence="calculated")
def tension_control_past_yield(eps_y: Column, *, tension_strain_past_yield: Column) -> Column:
    return eps_y + tension_strain_past_yield


@clause(PHI, kinds="beam", evidence="calculated")
def phi_by_strain(
    eps_t: Column, eps_y: Column, eps_tc: Column, phi_f: Column, phi_c_max: Column = np.inf, *, phi_compression: Column
) -> Column:
    _least = np.minimum(phi_compression, phi_c_max)
    _rising = _least + (phi_f - _least) * (eps_t - eps_y) / (eps_tc - eps_y)
    return np.where(eps_t >= eps_tc, phi_f, np.clip(_rising, _least, phi_f))
