"""The section beyond the shear steel."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, clause, doubt, exceeds, given, requirement, what_if
from rccheck.dimensions import INERTIA, LENGTH, MOMENT, STRESS
from rccheck_aci318.punching.strength import along_faces
from rccheck_aci318.punching.stress import KIND, slope, what_is_left
from rccheck_concrete.slab_column.outline import outer_ring
from rccheck_concrete.slab_column.reinforcement import has_stirrups

B0_OUTER = Quantity("b0_outer", LENGTH, "b_0,out", "Perimeter beyond the shear steel", "เส้นรอบรูปพ้นเหล็กรับแรงเฉือน")
J_OUTER = Quantity(
    "Jc_outer", INERTIA, "J_c,out", "Its polar moment, for direction 1", "โมเมนต์อินเนอร์เชียเชิงขั้วของหน้าตัดนอก"
)
M_OUTER = Quantity(
    "M_outer", MOMENT, "M_sc,out", "Moment about its centroid, in direction 1", "โมเมนต์รอบศูนย์ถ่วงของหน้าตัดนอก"
)
V_MOMENTS = Quantity(
    "v_outer_moments",
    STRESS,
    "v_M,out",
    "Stress from both moments at its worst corner",
    "หน่วยแรงเฉือนจากโมเมนต์ที่มุมวิกฤตของหน้าตัดนอก",
)
VU_OUTER = Quantity(
    "vu_outer", STRESS, "v_u,out", "Greatest shear stress beyond the shear steel", "หน่วยแรงเฉือนสูงสุดพ้นเหล็กรับแรงเฉือน"
)
VU_OUTER_SOLID = Quantity(
    "vu_outer_solid", STRESS, "v_u,out,solid", "The same, with no openings", "หน่วยแรงเฉือนสูงสุดของหน้าตัดนอกเมื่อไม่มีช่องเปิด"
)
OUTER_SECTION = Check(
    "punching.outer_section", STRESS, "Punching beyond the shear steel", "แรงเฉือนทะลุพ้นเหล็กรับแรงเฉือน", strength=True
)


@clause(
    B0_OUTER,
    J_OUTER,
    M_OUTER,
    V_MOMENTS,
    kinds=KIND,
    when="shear_steel",
    method=Text(
        "On the shortest polygon d/2 beyond the arms, with the moments moved to its centroid",
        "บนรูปหลายเหลี่ยมที่สั้นที่สุดที่ระยะ d/2 พ้นปลายแขน โดยย้ายโมเมนต์ไปยังศูนย์ถ่วงของรูปนั้น",
    ),
    evidence="calculated",
)
def outer_polygon(
    stirrup_extent: Column,
    position: Column,
    c1: Column,
    c2: Column,
    d: Column,
    Vu: Column,
    M_transfer: Column,
    M_transfer2: Column,
    gamma_v: Column,
    gamma_v2: Column,
    e1: Column,
    e2: Column,
    overhang: Column = 0.0,
    overhang2: Column = 0.0,
    shadows: Column = (),
    shadow_share: Column = 0.0,
    *,
    principal_axes_govern: bool,
) -> tuple[Column, ...]:
    ring = outer_ring(c1, c2, d, overhang, overhang2, stirrup_extent)
    whole = ring.outline(*ring.shortest(position, shadows, shadow_share))
    section = what_is_left(whole, shadows, shadow_share)
    length, (x, y) = section.lengths.sum(0), section.centroid()
    J1, J2, J12 = (d * moment for moment in section.second_moments(x, y))
    J12 = np.where(principal_axes_govern | exceeds(whole.lengths.sum(0), length), J12, 0)
    moved = M_transfer - Vu * (x - e1)
    M1, M2 = gamma_v * moved, gamma_v2 * (M_transfer2 - Vu * (y - e2))
    k1, k2 = slope(M1, M2, J1, J2, J12), slope(M2, M1, J2, J1, J12)
    at_x, at_y = section.peak(Vu / (length * d) - k1 * x - k2 * y, k1, k2)
    return length, J1, moved, k1 * (at_x - x) + k2 * (at_y - y)


@clause(VU_OUTER, kinds=KIND, when="shear_steel", evidence="calculated")
def outer_stress(Vu: Column, b0_outer: Column, d: Column, v_outer_moments: Column) -> Column:
    return np.abs(Vu / (b0_outer * d) + v_outer_moments)


@clause(
    VU_OUTER_SOLID,
    kinds=KIND,
    when=lambda shear_steel, stated=given("openings"): shear_steel & stated,
    evidence="calculated",
)
def outer_stress_without_openings(vu: Column = what_if("vu_outer", shadow_share=0.0)) -> Column:
    return vu


@requirement(
    OUTER_SECTION,
    kinds=KIND,
    when="shear_steel",
    on_fail=Text("Carry the shear steel further from the column.", "ต้องเรียงเหล็กรับแรงเฉือนให้ไกลจากเสามากขึ้น"),
    evidence="calculated",
)
def punching_outer_section(
    vu_outer: Column, phi_v: Column, vc_reduced: Column, vu_outer_solid: Column = -np.inf
) -> tuple[Column, Column]:
    return np.maximum(vu_outer, vu_outer_solid), phi_v * vc_reduced


@doubt(
    OUTER_SECTION.id,
    kinds=KIND,
    when=has_stirrups,
    reason=Text(
        "With under two legs to a face, the arms are narrower than the column, and the section"
        " beyond them is shorter. Add legs, or carry the stirrups further.",
        "มีขาเหล็กปลอกไม่ถึงสองขาต่อด้าน แขนจึงแคบกว่าเสาและหน้าตัดรอบนอกสั้นลง โปรดเพิ่มจำนวนขา หรือเรียงเหล็กปลอกให้ไกลขึ้น",
    ),
)
def arms_too_narrow(
    legs: Column,
    c1: Column,
    c2: Column,
    open1: Column,
    open2: Column,
    b0_outer: Column,
    ratio: Column = what_if(OUTER_SECTION.id),
) -> Column:
    """An arm's end shrinks to a point, and the slanting sides win back 1/√2 of it."""
    _faces = along_faces(1, 1, open1, open2)
    _lost = (1 - np.sqrt(0.5)) * along_faces(c1, c2, open1, open2)
    return (legs < 2 * _faces) & exceeds(ratio, 1 - _lost / b0_outer)
