"""The least and the most tension steel."""

import numpy as np
from attrs import evolve

from rccheck import Column, Quantity, Text, at_least, below, clause, given, limit, otherwise, requirement
from rccheck.dimensions import AREA, LENGTH, NUMBER, STRESS
from rccheck_concrete.checks import FLEXURE_MAX_STEEL, FLEXURE_MIN_STEEL
from rccheck_concrete.section import BLOCK_STRESS, CRUSHING_STRAIN, steel_stress

RHO_MIN = Quantity("rho_min", NUMBER, "ρ_min", "Least steel ratio", "อัตราส่วนเหล็กน้อยสุด")
B_TENSION = Quantity(
    "b_tension", LENGTH, "b_t", "Width for least steel, with a flange in tension", "ความกว้างที่ใช้คิดเหล็กน้อยสุดเมื่อปีกรับแรงดึง"
)
AS_MIN = Quantity("As_min", AREA, "A_s,min", "Least tension steel", "เนื้อที่เหล็กรับแรงดึงน้อยสุด")
AS_WAIVER = Quantity("As_waiver", AREA, "A_s,alt", "Steel that waives the minimum", "เนื้อที่เหล็กที่ใช้แทนเกณฑ์น้อยสุดได้")
CB = Quantity("c_b", LENGTH, "c_b", "Depth of the neutral axis at balance", "ความลึกแกนสะเทินที่สภาวะสมดุล")
RHO_B = Quantity("rho_b", NUMBER, "ρ_b", "Balanced steel ratio", "อัตราส่วนเหล็กที่สภาวะสมดุล")
RHO_MAX = Quantity("rho_max", NUMBER, "ρ_max", "Greatest steel ratio, with tension steel alone", "อัตราส่วนเหล็กมากสุด")
ASB = Quantity("Asb", AREA, "A_sb", "Steel that balances the concrete", "เนื้อที่เหล็กที่สภาวะสมดุล")
FSB = Quantity("fsb_c", STRESS, "f′_sb", "Stress in the compression steel at balance", "หน่วยแรงในเหล็กรับแรงอัดที่สภาวะสมดุล")
EPS_MIN = Quantity(
    "eps_min", NUMBER, "ε_t,min", "Least strain in the outer tension layer", "หน่วยการยืดตัวน้อยสุดของเหล็กรับแรงดึง"
)


def _reinforced(As: Column) -> Column:
    return As > 0


@clause(RHO_MIN, kinds="beam", evidence="calculated")
def min_ratio_flat(fy_flexure: Column, *, min_steel_stress: Column) -> Column:
    return min_steel_stress / fy_flexure


@clause(RHO_MIN, kinds="beam", evidence="calculated")
def min_ratio_by_concrete(
    fc: Column, fy_flexure: Column, *, min_steel_coefficient: Column, min_steel_stress: Column, fy_cap: Column
) -> Column:
    _stress = np.maximum(min_steel_coefficient * np.sqrt(fc), min_steel_stress)
    return _stress / np.minimum(fy_flexure, fy_cap)


def _flange_in_tension(hogging: Column, bf: Column = 0.0) -> Column:
    return (bf > 0) & hogging


def _determinate(hogging: Column, bf: Column = 0.0, support: Column = "not given") -> Column:
    return _flange_in_tension(hogging, bf) & ((support == "cantilever") | (support == "simple"))


@clause(B_TENSION, kinds="beam", when=_determinate, evidence="calculated")
def tension_flange_width(bf: Column, b: Column) -> Column:
    return np.minimum(bf, 2 * b)


@limit(
    FLEXURE_MIN_STEEL.id,
    kinds="beam",
    when=_flange_in_tension,
    reason=Text(
        "This is too little steel for a cantilever with its flange in tension. Give support.",
        "เหล็กไม่พอหากเป็นคานยื่นที่ปีกรับแรงดึง โปรดระบุ support",
    ),
)
def may_be_cantilever(
    As: Column, As_min: Column, bf: Column, b: Column, supported: Column = given("support")
) -> Column:
    return ~supported & at_least(As, As_min) & below(As, As_min * tension_flange_width(bf, b) / b)


@clause(AS_MIN, kinds="beam", evidence="calculated")
def min_area(rho_min: Column, d: Column, b_tension: Column = otherwise("b")) -> Column:
    return rho_min * b_tension * d


@clause(AS_WAIVER, kinds="beam", when=lambda As, As_min: below(As, As_min), evidence="calculated")
def min_area_waiver(As_req: Column, phi_f: Column, fy_flexure: Column, N_tension: Column = 0.0) -> Column:
    return 4 / 3 * (As_req + N_tension / (phi_f * fy_flexure))


@requirement(FLEXURE_MIN_STEEL, kinds="beam", evidence="calculated")
def min_steel(As_min: Column, As: Column, As_waiver: Column = np.inf) -> tuple[Column, Column]:
    return np.minimum(As_min, As_waiver), As


def _ratio_at_strain(beta1: Column, fc: Column, fy: Column, strain: Column) -> Column:
    return BLOCK_STRESS * beta1 * fc / fy * CRUSHING_STRAIN / (CRUSHING_STRAIN + strain)


@clause(RHO_B, kinds="beam", evidence="calculated")
def balanced_ratio(beta1: Column, fc: Column, fy_flexure: Column, eps_y: Column) -> Column:
    return _ratio_at_strain(beta1, fc, fy_flexure, eps_y)


@clause(CB, kinds="beam", evidence="calculated")
def balanced_depth(d: Column, eps_y: Column) -> Column:
    return CRUSHING_STRAIN * d / (CRUSHING_STRAIN + eps_y)


@clause(ASB, kinds="beam", evidence="calculated")
def balanced_area(
    fc: Column, beta1: Column, c_b: Column, b: Column, fy_flexure: Column, overhang: Column = 0.0, hf: Column = 0.0
) -> Column:
    a_b = beta1 * c_b
    return BLOCK_STRESS * fc * (b * a_b + overhang * np.minimum(a_b, hf)) / fy_flexure


@clause(FSB, kinds="beam", when=lambda As_c: As_c > 0, evidence="calculated")
def balanced_compression_stress(c_b: Column, d_c: Column, fy_flexure: Column, *, Es: Column) -> Column:
    return steel_stress(CRUSHING_STRAIN * (c_b - d_c) / c_b, fy_flexure, Es)


@clause(RHO_MAX, kinds="beam", evidence="calculated")
def max_ratio_by_balance(rho_b: Column, *, max_balanced_share: Column) -> Column:
    return max_balanced_share * rho_b


def most_steel(Asb: Column, As_c: Column, fsb_c: Column, fy: Column, share: Column) -> Column:
    return share * Asb + As_c * fsb_c / fy


@requirement(FLEXURE_MAX_STEEL, kinds="beam", when=_reinforced, evidence="calculated")
def max_steel_by_balance(
    As: Column,
    Asb: Column,
    As_c: Column,
    fy_flexure: Column,
    fsb_c: Column = 0.0,
    As_max_real: Column = np.inf,
    *,
    max_balanced_share: Column,
) -> tuple[Column, Column]:
    _most = most_steel(Asb, As_c, fsb_c, fy_flexure, max_balanced_share)
    return As, np.minimum(_most, As_max_real)


@clause(EPS_MIN, kinds="beam", evidence="calculated")
def min_strain_fixed(*, min_strain: Column) -> Column:
    return min_strain


@clause(EPS_MIN, kinds="beam", evidence="calculated")
def min_strain_tension_controlled(eps_tc: Column) -> Column:
    return eps_tc


@clause(RHO_MAX, kinds="beam", evidence="calculated")
def max_ratio_by_strain(beta1: Column, fc: Column, fy_flexure: Column, eps_min: Column) -> Column:
    return _ratio_at_strain(beta1, fc, fy_flexure, eps_min)


@requirement(evolve(FLEXURE_MAX_STEEL, dimension=NUMBER), kinds="beam", when=_reinforced, evidence="calculated")
def max_steel_by_strain(
    eps_min: Column,
    eps_t: Column,
    eps_t_compressed: Column = np.inf,
    eps_t_real: Column = np.inf,
    eps_min_real: Column = -np.inf,
) -> tuple[Column, Column]:
    _least = np.minimum(np.minimum(eps_t, eps_t_compressed), eps_t_real)
    return np.maximum(eps_min, eps_min_real), _least
