"""A corner column's stress about the section's true axes, which the commentary leaves out."""

import numpy as np

from rccheck import Column, Quantity, Text, clause, exceeds, warning
from rccheck.dimensions import STRESS
from rccheck_aci318.punching.stress import KIND, punching_stress, punching_stress_slopes, worst_punching_point
from rccheck_concrete.slab_column.section import true_product

VU_PRINCIPAL = Quantity(
    "vu_principal",
    STRESS,
    "v_u,principal",
    "Greatest shear stress, about the principal axes",
    "หน่วยแรงเฉือนประลัยสูงสุดเมื่อคิดรอบแกนมุขสำคัญ",
)


def _at_corner(position: Column) -> Column:
    return position == "corner"


@clause(
    VU_PRINCIPAL,
    kinds=KIND,
    when=_at_corner,
    method=Text("As vu, with the section's true J12", "เช่นเดียวกับ vu โดยใช้ J12 จริงของหน้าตัด"),
    evidence="calculated",
)
def principal_punching_stress(
    v_direct: Column,
    gamma_v: Column,
    M_transfer: Column,
    gamma_v2: Column,
    M_transfer2: Column,
    Jc: Column,
    J2: Column,
    b1: Column,
    b2: Column,
    c_AB: Column,
    c_AB2: Column,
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
    J12_lost: Column = 0.0,
) -> Column:
    J12 = true_product(b1, b2, d, c_AB, c_AB2, open1, open2) - J12_lost
    k1, k2 = punching_stress_slopes(gamma_v, M_transfer, gamma_v2, M_transfer2, Jc, J2, J12)
    x, y = worst_punching_point(
        v_direct, k1, k2, e1, e2, c1, c2, d, open1, open2, overhang, overhang2, shadows, shadow_share
    )
    return punching_stress(v_direct, k1, x, k2, y)


@warning(
    Text(
        "A corner column passes by the commentary's formula, and would fail about its principal"
        " axes: see vu_principal. A ruleset can make that govern, with principal_axes_govern.",
        "เสามุมผ่านตามสูตรในคำอธิบายมาตรฐาน แต่ไม่ผ่านเมื่อคิดรอบแกนมุขสำคัญ ดู vu_principal"
        " กำหนด principal_axes_govern ในชุดข้อกำหนดเพื่อให้ใช้ค่านั้นตัดสิน",
    ),
    kinds=KIND,
    when=_at_corner,
)
def fails_about_principal_axes(
    vu: Column, vu_principal: Column, phi_v: Column, vn: Column, *, principal_axes_govern: bool
) -> Column:
    _only_there = exceeds(vu_principal, phi_v * vn) & ~exceeds(vu, phi_v * vn)
    return _only_there & np.logical_not(principal_axes_govern)
