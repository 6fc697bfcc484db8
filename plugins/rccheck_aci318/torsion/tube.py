"""The thin-walled tube, with or without prestress."""

import numpy as np
from attrs import evolve

from rccheck import Check, Column, Quantity, Text, below, clause, exceeds, given, otherwise, requirement
from rccheck.dimensions import ANGLE, AREA, LENGTH, NUMBER, STRESS
from rccheck_aci318.shear.concrete import root_strength_capped
from rccheck_aci318.torsion.common import (
    AL_REQ,
    AT_S_REQ,
    AVT_S_MIN,
    T_THRESHOLD,
    TORSION_SECTION,
    TS,
    has_torque,
    torsion_counts,
)
from rccheck_aci318.torsion.rectangles import BOTTOM, TOP, bottom_flange, top_flange

_BOTH = ("beam", "prestressed_beam")
ACP = Quantity("Acp", AREA, "A_cp", "Area within the outside of the section", "เนื้อที่ภายในเส้นรอบรูปนอกของหน้าตัด")
PCP = Quantity("pcp", LENGTH, "p_cp", "Outside perimeter", "เส้นรอบรูปนอกของหน้าตัด")
AOH = Quantity("Aoh", AREA, "A_oh", "Area within the hoop", "เนื้อที่ภายในเหล็กปลอก")
PH = Quantity("ph", LENGTH, "p_h", "Perimeter of the hoop", "เส้นรอบรูปของเหล็กปลอก")
AO = Quantity("Ao", AREA, "A_o", "Area within the shear flow", "เนื้อที่ภายในแนวการไหลของแรงเฉือน")
THETA = Quantity("theta", ANGLE, "θ", "Angle of the struts", "มุมของแนวแรงอัดทแยง")
AXIAL = Quantity(
    "tube_axial_factor",
    NUMBER,
    "k_a",
    "Factor on the threshold for axial stress",
    "ตัวคูณโมเมนต์บิดที่ไม่ต้องคิดเนื่องจากหน่วยแรงตามแนวแกน",
)
V_COMBINED = Quantity(
    "v_combined", STRESS, "v_u", "Shear stress from shear and torque together", "หน่วยแรงเฉือนรวมจากแรงเฉือนและแรงบิด"
)
V_LIMIT = Quantity("v_limit", STRESS, "v_max", "Greatest such stress", "หน่วยแรงเฉือนรวมสูงสุดที่ยอมให้")
WALL = Check("torsion.wall", LENGTH, "Wall inside a box's hoop", "ความหนาผนังกล่องด้านในเหล็กปลอก")


@clause(TOP, kinds=_BOTH, when=top_flange)
def tube_top_overhang(bf: Column, b: Column, flange_sides: Column, hf: Column, h: Column) -> Column:
    return np.minimum((bf - b) / flange_sides, np.minimum(4 * hf, h - hf))


@clause(BOTTOM, kinds="prestressed_beam", when=bottom_flange)
def tube_bottom_overhang(bf2: Column, b: Column, flange_sides: Column, hf2: Column, h: Column) -> Column:
    return tube_top_overhang(bf2, b, flange_sides, hf2, h)


@clause(ACP, PCP, kinds=_BOTH, when=has_torque, evidence="calculated")
def tube_outline(
    b: Column,
    h: Column,
    flange_sides: Column,
    hf: Column = 0.0,
    torsion_overhang: Column = 0.0,
    hf2: Column = 0.0,
    torsion_overhang2: Column = 0.0,
    A_void: Column = 0.0,
) -> tuple[Column, Column]:
    _web, _round_web = b * h, 2 * (b + h)
    _all = _web + flange_sides * (torsion_overhang * hf + torsion_overhang2 * hf2)
    _round_all = _round_web + 2 * flange_sides * (torsion_overhang + torsion_overhang2)
    _raises = exceeds((_all - A_void) ** 2 / _round_all, (_web - A_void) ** 2 / _round_web)
    return np.where(_raises, _all, _web), np.where(_raises, _round_all, _round_web)


@clause(AOH, PH, kinds=_BOTH, evidence="calculated")
def hoop_outline(x1: Column, y1: Column) -> tuple[Column, Column]:
    return x1 * y1, 2 * (x1 + y1)


@clause(AO, kinds=_BOTH, evidence="calculated")
def shear_flow_area(Aoh: Column) -> Column:
    return 0.85 * Aoh


@clause(THETA, kinds=_BOTH, when=has_torque, evidence="calculated")
def tube_strut_angle(
    well_prestressed: Column = False, *, strut_angle: Column, strut_angle_prestressed: Column
) -> Column:
    return np.where(well_prestressed, strut_angle_prestressed, strut_angle)


@clause(AXIAL, kinds=_BOTH, when=has_torque, evidence="calculated")
def tube_axial_stress(
    sqrt_fc: Column, Ag: Column, fpc: Column = 0.0, N_tension: Column = 0.0, *, tube_cracking_coefficient: Column
) -> Column:
    _relative = (fpc - N_tension / Ag) / (tube_cracking_coefficient * sqrt_fc)
    return np.sqrt(np.maximum(1 + _relative, 0))


@clause(T_THRESHOLD, kinds=_BOTH, evidence="calculated")
def tube_threshold(
    Acp: Column,
    pcp: Column,
    phi_v: Column,
    sqrt_fc: Column,
    tube_axial_factor: Column,
    A_void: Column = 0.0,
    *,
    tube_threshold_coefficient: Column,
) -> Column:
    _modulus = (Acp - A_void) ** 2 / pcp
    return phi_v * tube_threshold_coefficient * sqrt_fc * _modulus * tube_axial_factor


@clause(V_COMBINED, kinds=_BOTH, evidence="calculated")
def tube_stress(Aoh: Column, ph: Column, Vu: Column, Tu: Column, b: Column, d: Column, wall: Column = np.inf) -> Column:
    v_V = np.abs(Vu) / (b * d)
    _thin = below(wall, Aoh / ph)
    v_T = np.where(_thin, np.abs(Tu) / (1.7 * Aoh * wall), np.abs(Tu) * ph / (1.7 * Aoh**2))
    # In a box both stresses are in the same wall.
    return np.where(wall < np.inf, v_V + v_T, np.sqrt(v_V**2 + v_T**2))


@clause(V_LIMIT, kinds=_BOTH, when=has_torque, evidence="calculated")
def tube_stress_limit(
    phi_v: Column, Vc: Column, b: Column, d: Column, sqrt_fc: Column, *, vs_cap_coefficient: Column
) -> Column:
    return phi_v * (Vc / (b * d) + vs_cap_coefficient * sqrt_fc)


@requirement(evolve(TORSION_SECTION, dimension=STRESS), kinds=_BOTH, when=torsion_counts, evidence="calculated")
def tube_section(v_combined: Column, v_limit: Column) -> tuple[Column, Column]:
    return v_combined, v_limit


def _box_needs_hoops(needs_hoops: Column = False, hollow: Column = given("wall")) -> Column:
    return needs_hoops & hollow


@requirement(
    WALL,
    kinds="prestressed_beam",
    when=_box_needs_hoops,
    on_fail=Text(
        "The hoop is too near the inside face of the wall. Thicken the wall.",
        "เหล็กปลอกอยู่ใกล้ผิวในของผนังเกินไป โปรดเพิ่มความหนาผนัง",
    ),
)
def tube_wall(Aoh: Column, ph: Column, wall: Column, cover: Column, ds: Column) -> tuple[Column, Column]:
    return 0.5 * Aoh / ph, wall - cover - ds / 2


def _torque_per_area(Ao: Column, fyt: Column, theta: Column) -> Column:
    return 2 * Ao * fyt / np.tan(theta)


@clause(AT_S_REQ, kinds=_BOTH, evidence="calculated")
def tube_hoops_needed(Ao: Column, Tu: Column, phi_v: Column, fyt_torsion: Column, theta: Column) -> Column:
    return np.abs(Tu) / (phi_v * _torque_per_area(Ao, fyt_torsion, theta))


@clause(TS, kinds=_BOTH, evidence="calculated")
def tube_hoop_torque(At_s: Column, Ao: Column, fyt_torsion: Column, theta: Column) -> Column:
    return At_s * _torque_per_area(Ao, fyt_torsion, theta)


@clause(AVT_S_MIN, kinds=_BOTH, when=has_torque, evidence="calculated")
def tube_min_hoops(Av_s_min_plain: Column = otherwise("Av_s_min")) -> Column:
    return Av_s_min_plain


@clause(AL_REQ, kinds=_BOTH, evidence="calculated")
def tube_longitudinal(
    At_s_req: Column,
    ph: Column,
    fyt_torsion: Column,
    fy_torsion: Column,
    theta: Column,
    fc: Column,
    Acp: Column,
    b: Column,
    *,
    sqrt_fc_cap: Column,
    tube_longitudinal_coefficient: Column,
    tube_hoop_floor: Column,
) -> Column:
    A_l = At_s_req * ph * fyt_torsion / fy_torsion / np.tan(theta) ** 2
    _hoops = np.maximum(At_s_req, tube_hoop_floor * b / fyt_torsion) * ph * fyt_torsion / fy_torsion
    # From f′c itself, since a law that counts less of it must not lower a minimum.
    _root = root_strength_capped(fc, sqrt_fc_cap=sqrt_fc_cap)
    A_l_min = tube_longitudinal_coefficient * _root * Acp / fy_torsion - _hoops
    return np.maximum(A_l, A_l_min)
