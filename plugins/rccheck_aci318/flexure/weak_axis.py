"""Flexural strength about the weak axis, and the share of the strong axis's that it uses."""

import numpy as np

from rccheck import Column, Quantity, Text, clause
from rccheck.dimensions import LENGTH, MOMENT
from rccheck_aci318.flexure.strength import block_depth, block_moment, tensile_strain
from rccheck_aci318.general.strength_reduction import phi_by_strain
from rccheck_concrete.beam.weak_axis import M_BIAXIAL, bent_sideways, share_used
from rccheck_concrete.section import neutral_axis_depth

C_WEAK = Quantity("c_weak", LENGTH, "c_2", "Depth of the neutral axis, across the width", "ความลึกแกนสะเทินตามความกว้าง")
PHI_MN_WEAK = Quantity("phiMn_weak", MOMENT, "φM_n2", "Design strength about the weak axis", "กำลังดัดออกแบบรอบแกนรอง")


@clause(
    C_WEAK,
    kinds="beam",
    when=bent_sideways,
    method=Text(
        "The depth at which compression balances tension, with no compression steel",
        "ความลึกที่แรงอัดสมดุลกับแรงดึง โดยไม่คิดเหล็กรับแรงอัด",
    ),
    evidence="calculated",
)
def weak_neutral_axis(
    fc: Column, beta1: Column, b_weak: Column, As_weak: Column, d_weak: Column, fy_flexure: Column, *, Es: Column
) -> Column:
    return neutral_axis_depth(fc, beta1, b_weak, 0.0, 0.0, As_weak, d_weak, 0.0, 0.0, fy_flexure, Es)


def _nominal(fc: Column, beta1: Column, c_weak: Column, b_weak: Column, d_weak: Column) -> Column:
    return block_moment(fc, block_depth(beta1, c_weak), b_weak, d_weak)


@clause(PHI_MN_WEAK, kinds="beam", when=bent_sideways, evidence="calculated")
def weak_moment_fixed_phi(
    phi_f: Column, fc: Column, beta1: Column, c_weak: Column, b_weak: Column, d_weak: Column
) -> Column:
    return phi_f * _nominal(fc, beta1, c_weak, b_weak, d_weak)


@clause(PHI_MN_WEAK, kinds="beam", when=bent_sideways, evidence="calculated")
def weak_moment_by_strain(
    fc: Column,
    beta1: Column,
    c_weak: Column,
    b_weak: Column,
    d_weak: Column,
    eps_y: Column,
    eps_tc: Column,
    phi_f: Column,
    phi_c_max: Column = np.inf,
    *,
    phi_compression: Column,
) -> Column:
    _strain = tensile_strain(d_weak, c_weak)
    phi_2 = phi_by_strain(_strain, eps_y, eps_tc, phi_f, phi_c_max, phi_compression=phi_compression)
    return phi_2 * _nominal(fc, beta1, c_weak, b_weak, d_weak)


@clause(M_BIAXIAL, kinds="beam", when=bent_sideways, evidence="calculated")
def biaxial_moment(M_weak: Column, phiMn_weak: Column, phiMn: Column) -> Column:
    return share_used(M_weak, phiMn_weak, phiMn)
