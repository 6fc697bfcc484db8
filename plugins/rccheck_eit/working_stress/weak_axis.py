"""Working stress: the moment allowed about the weak axis."""

import numpy as np

from rccheck import Column, Quantity, clause
from rccheck.dimensions import MOMENT
from rccheck_concrete.beam.weak_axis import M_BIAXIAL, bent_sideways, share_used

M_ALLOW_WEAK = Quantity(
    "M_allow_weak", MOMENT, "M_allow2", "Allowable moment about the weak axis", "โมเมนต์ที่ยอมให้รอบแกนรอง"
)


@clause(M_ALLOW_WEAK, kinds="beam", when=bent_sideways, evidence="calculated")
def allowable_weak_moment(
    As_weak: Column, b_weak: Column, d_weak: Column, n: Column, fc_allow: Column, fs_allow: Column
) -> Column:
    _n_rho = n * As_weak / (b_weak * d_weak)
    kd_2 = (np.sqrt(2 * _n_rho + _n_rho**2) - _n_rho) * d_weak
    return np.minimum(fc_allow * b_weak * kd_2 / 2, fs_allow * As_weak) * (d_weak - kd_2 / 3)


@clause(M_BIAXIAL, kinds="beam", when=bent_sideways, evidence="calculated")
def working_biaxial_moment(M_weak: Column, M_allow_weak: Column, M_allow: Column) -> Column:
    return share_used(M_weak, M_allow_weak, M_allow)
