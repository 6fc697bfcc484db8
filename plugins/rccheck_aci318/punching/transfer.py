"""The share of an unbalanced moment that passes by flexure, and the top bars over a column."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, clause, exceeds, given, limit, otherwise, requirement
from rccheck.dimensions import AREA, LENGTH
from rccheck_aci318.flexure.required_steel import ratio_needed, resistance_needed, strength_ratio
from rccheck_aci318.flexure.steel_limits import RHO_MAX, max_ratio_by_strain
from rccheck_aci318.punching.stress import KIND
from rccheck_concrete.slab_column.section import in_direction2

WIDTH = Quantity(
    "transfer_width", LENGTH, "b_slab", "Width that passes the moment in direction 1", "ความกว้างที่ถ่ายโมเมนต์ในทิศทาง 1"
)
WIDTH2 = Quantity("transfer_width2", LENGTH, "b_slab2", "The same, for direction 2", "ความกว้างที่ถ่ายโมเมนต์ในทิศทาง 2")
AS_REQ = Quantity(
    "As_transfer_req", AREA, "A_s,tr,req", "Steel needed there, in direction 1", "เนื้อที่เหล็กถ่ายโมเมนต์ที่ต้องการในทิศทาง 1"
)
AS_REQ2 = in_direction2(AS_REQ, "As_transfer_req2", "A_s,tr2,req")
TRANSFER = Check("flexure.transfer", AREA, "Moment transfer by flexure", "การถ่ายโมเมนต์โดยการดัด", strength=True)
TRANSFER2 = Check(
    "flexure.transfer2",
    AREA,
    "Moment transfer by flexure, in direction 2",
    "การถ่ายโมเมนต์โดยการดัดในทิศทาง 2",
    strength=True,
)
TOP_STEEL = Check("punching.top_steel", AREA, "Least top steel over the column", "เหล็กบนน้อยสุดเหนือเสา")
TOP_STEEL2 = Check(
    "punching.top_steel2", AREA, "Least top steel over the column, in direction 2", "เหล็กบนน้อยสุดเหนือเสาในทิศทาง 2"
)

_TOO_LITTLE = Text(
    "Add top bars over the column. Steel beyond ρmax does not count: then deepen the slab.",
    "ต้องเพิ่มเหล็กบนเหนือเสา เหล็กส่วนที่เกิน ρmax ไม่นับ หากถึงค่านั้นต้องเพิ่มความหนาพื้น",
)
_REVERSED = Text(
    "The bottom of the slab is in tension at the column. Check its bottom bars by other means.",
    "ผิวล่างของพื้นรับแรงดึงที่เสา โปรดตรวจเหล็กล่างด้วยวิธีอื่น",
)


def width_at_column(c: Column, h: Column, edge: Column, overhang: Column) -> Column:
    return np.where(edge, c + 1.5 * h + np.minimum(1.5 * h, overhang), c + 3 * h)


@clause(WIDTH, kinds=KIND, evidence="calculated")
def transfer_width(c2: Column, h: Column, position: Column, overhang2: Column = 0.0) -> Column:
    return width_at_column(c2, h, position == "corner", overhang2)


@clause(WIDTH2, kinds=KIND, evidence="calculated")
def transfer_width2(c1: Column, h: Column, position: Column, overhang: Column = 0.0) -> Column:
    return width_at_column(c1, h, position != "interior", overhang)


@clause(AS_REQ, kinds=KIND, evidence="calculated")
def transfer_area_needed(
    gamma_f: Column,
    M_transfer: Column,
    phi_f: Column,
    fc: Column,
    fy_flexure: Column,
    transfer_width: Column,
    d1: Column = otherwise("d"),
) -> Column:
    M_f = gamma_f * M_transfer
    R_n, m = resistance_needed(M_f, phi_f, transfer_width, d1), strength_ratio(fy_flexure, fc)
    rho_req = ratio_needed(m, R_n, fy_flexure)
    return np.where(2 * m * R_n <= fy_flexure, rho_req * transfer_width * d1, np.inf)


@clause(AS_REQ2, kinds=KIND, evidence="calculated")
def transfer_area_needed2(
    gamma_f2: Column,
    M_transfer2: Column,
    phi_f: Column,
    fc: Column,
    fy_flexure: Column,
    transfer_width2: Column,
    d2: Column = otherwise("d"),
) -> Column:
    return transfer_area_needed(gamma_f2, M_transfer2, phi_f, fc, fy_flexure, transfer_width2, d2)


@clause(RHO_MAX, kinds=KIND, evidence="calculated")
def transfer_ratio_by_strain(beta1: Column, fc: Column, fy_flexure: Column, eps_tc: Column) -> Column:
    """The steel needed is worked with the full φ, which holds only this far."""
    return max_ratio_by_strain(beta1, fc, fy_flexure, eps_tc)


def _has_moment(M_transfer: Column, Vu: Column, d: Column) -> Column:
    """More than the round-off in the centroid of a symmetric section."""
    return np.abs(M_transfer) > 1e-9 * np.abs(Vu) * d


def _has_moment2(M_transfer2: Column, Vu: Column, d: Column) -> Column:
    return _has_moment(M_transfer2, Vu, d)


@requirement(TRANSFER, kinds=KIND, when=_has_moment, on_fail=_TOO_LITTLE, evidence="calculated")
def transfer_by_flexure(
    As_transfer_req: Column, As_transfer: Column, rho_max: Column, transfer_width: Column, d1: Column = otherwise("d")
) -> tuple[Column, Column]:
    return As_transfer_req, np.minimum(As_transfer, rho_max * transfer_width * d1)


@requirement(TRANSFER2, kinds=KIND, when=_has_moment2, on_fail=_TOO_LITTLE, evidence="calculated")
def transfer_by_flexure2(
    As_transfer_req2: Column,
    As_transfer2: Column,
    rho_max: Column,
    transfer_width2: Column,
    d2: Column = otherwise("d"),
) -> tuple[Column, Column]:
    return transfer_by_flexure(As_transfer_req2, As_transfer2, rho_max, transfer_width2, d2)


@limit(TRANSFER.id, kinds=KIND, when=_has_moment, reason=_REVERSED, evidence="calculated")
def transfer_reversed(M_transfer: Column, Vu: Column, open1: Column) -> Column:
    return (open1 & (M_transfer < 0)) | (Vu < 0)


@limit(TRANSFER2.id, kinds=KIND, when=_has_moment2, reason=_REVERSED, evidence="calculated")
def transfer_reversed2(M_transfer2: Column, Vu: Column, open2: Column) -> Column:
    return transfer_reversed(M_transfer2, Vu, open2)


def _highly_stressed(
    v_direct: Column, phi_v: Column, sqrt_fc: Column, lambda_s: Column = 1.0, *, vc_coefficient: Column
) -> Column:
    """Stirrups do not lift the size effect here."""
    return exceeds(np.abs(v_direct), phi_v * lambda_s * vc_coefficient * sqrt_fc)


@requirement(TOP_STEEL, kinds=KIND, when=_highly_stressed, evidence="calculated")
def punching_top_steel(
    v_direct: Column,
    transfer_width: Column,
    b0: Column,
    phi_v: Column,
    alpha_s: Column,
    fy_flexure: Column,
    As_transfer: Column,
) -> tuple[Column, Column]:
    return 5 * np.abs(v_direct) * transfer_width * b0 / (phi_v * alpha_s * fy_flexure), As_transfer


@requirement(TOP_STEEL2, kinds=KIND, when=_highly_stressed, evidence="calculated")
def punching_top_steel2(
    v_direct: Column,
    transfer_width2: Column,
    b0: Column,
    phi_v: Column,
    alpha_s: Column,
    fy_flexure: Column,
    As_transfer2: Column,
) -> tuple[Column, Column]:
    return punching_top_steel(v_direct, transfer_width2, b0, phi_v, alpha_s, fy_flexure, As_transfer2)


@limit(
    TOP_STEEL2.id,
    kinds=KIND,
    when=_highly_stressed,
    reason=Text(
        "The least top steel is needed both ways. Give transfer_bars2, or a floor's top bars.",
        "ต้องมีเหล็กบนน้อยสุดทั้งสองทิศทาง โปรดระบุ transfer_bars2 หรือเหล็กบนของพื้น",
    ),
    evidence="calculated",
)
def top_steel_both_ways(bars: Column = given("transfer_bars2"), area: Column = given("As_transfer2")) -> Column:
    return ~(bars | area)
