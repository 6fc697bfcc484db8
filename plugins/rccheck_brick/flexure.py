"""Flexural strength, bare and topped, from the concrete beam's strain compatibility."""

import numpy as np

from rccheck import Column, Quantity, Text, clause, exceeds, otherwise, what_if
from rccheck.dimensions import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from rccheck_aci318.flexure import steel_limits
from rccheck_aci318.flexure import strength as beam
from rccheck_aci318.flexure.real_yield import above_the_cap
from rccheck_brick.geometry import topped
from rccheck_brick.inputs import STRENGTH_DESIGN
from rccheck_brick.loads import under_construction
from rccheck_concrete.section import BLOCK_STRESS, neutral_axis_depth

BETA1_BARE = Quantity(
    "beta1_bare", NUMBER, "β_1m", "Stress block depth factor of the masonry", "ตัวคูณความลึกบล็อกหน่วยแรงอัดของวัสดุก่อ"
)
C_BARE = Quantity("c_bare", LENGTH, "c_m", "Depth of the bare beam's neutral axis", "ความลึกแกนสะเทินของคานอิฐ")
A_BARE = Quantity("a_bare", LENGTH, "a_m", "Depth of the bare beam's stress block", "ความลึกบล็อกหน่วยแรงอัดของคานอิฐ")
C_SHELL = Quantity("Cf", FORCE, "C_f", "Compression in the top shell, beyond the webs", "แรงอัดในเนื้ออิฐขอบบนส่วนที่พ้นลูกตั้ง")
MN_BARE = Quantity(
    "Mn_bare", MOMENT, "M_n,bare", "Nominal strength of the bare beam", "กำลังดัดระบุของคานอิฐที่ไม่มีคอนกรีตเททับ"
)
PHI_MN_BARE = Quantity(
    "phiMn_bare", MOMENT, "φM_n,bare", "Design strength of the bare beam", "กำลังดัดออกแบบของคานอิฐที่ไม่มีคอนกรีตเททับ"
)
ASF = Quantity(
    "Asf", AREA, "A_sf", "Steel that balances the top shell beyond the webs", "เนื้อที่เหล็กที่สมดุลกับเนื้ออิฐขอบบนส่วนที่พ้นลูกตั้ง"
)
RHO_W = Quantity("rho_w", NUMBER, "ρ_w", "Steel ratio, on the webs", "อัตราส่วนเหล็กต่อเนื้ออิฐลูกตั้ง")
RHO_F = Quantity("rho_f", NUMBER, "ρ_f", "Ratio of Asf, on the webs", "อัตราส่วน Asf ต่อเนื้ออิฐลูกตั้ง")
FC_TOPPING = Quantity("fc_topping", STRESS, "f′_ct", "Strength of the topping", "กำลังอัดของคอนกรีตเททับ")
C_TOPPED = Quantity(
    "c_topped", LENGTH, "c_t", "Depth of the topped beam's neutral axis", "ความลึกแกนสะเทินของคานที่มีคอนกรีตเททับ"
)
MN_TOPPED = Quantity(
    "Mn_topped", MOMENT, "M_n,topped", "Nominal strength with the topping", "กำลังดัดระบุของคานที่มีคอนกรีตเททับ"
)
ASB_REAL = Quantity(
    "Asb_real", AREA, "A_sb,real", "Balanced steel, at the bars' real strength", "เนื้อที่เหล็กที่สภาวะสมดุลที่กำลังครากจริง"
)

_BALANCE = Text(
    "The depth at which compression balances tension, by strain compatibility",
    "ความลึกที่แรงอัดสมดุลกับแรงดึง โดยความสอดคล้องของหน่วยการยืดหดตัว",
)


# The bare beam: a T of flange b × t and web bw


@clause(BETA1_BARE, wherever=STRENGTH_DESIGN, evidence="calculated")
def masonry_block_factor(fm: Column, *, beta1_from: Column, beta1_step: Column) -> Column:
    return beam.block_factor(fm, beta1_from=beta1_from, beta1_step=beta1_step)


def _bare_equilibrium(
    fm: Column,
    beta1_bare: Column,
    c_bare: Column,
    b: Column,
    bw: Column,
    t: Column,
    As: Column,
    d: Column,
    fy_flexure: Column,
    *,
    Es: Column,
) -> tuple[Column, Column]:
    a_m = beta1_bare * c_bare
    f_s = beam.tension_stress(d, c_bare, fy_flexure, Es=Es)
    return BLOCK_STRESS * fm * a_m * bw + shell_force(fm, b, bw, a_m, t), As * f_s


@clause(C_BARE, wherever=STRENGTH_DESIGN, method=_BALANCE, satisfies=_bare_equilibrium, evidence="calculated")
def bare_neutral_axis(
    fm: Column,
    beta1_bare: Column,
    b: Column,
    bw: Column,
    t: Column,
    As: Column,
    d: Column,
    fy_flexure: Column,
    *,
    Es: Column,
) -> Column:
    return neutral_axis_depth(fm, beta1_bare, bw, b - bw, t, As, d, 0.0, 0.0, fy_flexure, Es)


@clause(A_BARE, wherever=STRENGTH_DESIGN, evidence="calculated")
def bare_block_depth(beta1_bare: Column, c_bare: Column) -> Column:
    return beam.block_depth(beta1_bare, c_bare)


@clause(C_SHELL, wherever=STRENGTH_DESIGN, evidence="calculated")
def shell_force(fm: Column, b: Column, bw: Column, a_bare: Column, t: Column) -> Column:
    return beam.flange_force(fm, b - bw, a_bare, t)


@clause(MN_BARE, wherever=STRENGTH_DESIGN, evidence="calculated")
def bare_moment(fm: Column, a_bare: Column, bw: Column, d: Column, Cf: Column, t: Column) -> Column:
    return beam.block_moment(fm, a_bare, bw, d) + beam.flange_moment(Cf, a_bare, t, d)


@clause(PHI_MN_BARE, wherever=STRENGTH_DESIGN, when=under_construction, evidence="calculated")
def bare_design_moment(Mn_bare: Column, phi: Column = what_if("phi", topping=0)) -> Column:
    """Where φ goes by strain, it goes by the bare beam's."""
    return beam.design_moment(phi, Mn_bare)


@clause(ASF, wherever=STRENGTH_DESIGN, when=lambda b, bw: exceeds(b, bw), evidence="calculated")
def shell_steel(fm: Column, b: Column, bw: Column, t: Column, fy_flexure: Column) -> Column:
    return BLOCK_STRESS * fm * (b - bw) * t / fy_flexure


@clause(RHO_W, wherever=STRENGTH_DESIGN, evidence="calculated")
def web_steel_ratio(As: Column, bw: Column, d: Column) -> Column:
    return As / (bw * d)


@clause(RHO_F, wherever=STRENGTH_DESIGN, when=lambda b, bw: exceeds(b, bw), evidence="calculated")
def shell_steel_ratio(Asf: Column, bw: Column, d: Column) -> Column:
    return web_steel_ratio(Asf, bw, d)


# With a topping: a rectangle whose block cannot pass the concrete


@clause(FC_TOPPING, wherever=STRENGTH_DESIGN, when=topped, evidence="calculated")
def topping_strength(fc: Column) -> Column:
    """A bare beam has none, so that it takes fm, and a topped one that lacks fc does not."""
    return fc


def _topped_equilibrium(
    fc: Column,
    beta1: Column,
    c_topped: Column,
    b: Column,
    topping: Column,
    As: Column,
    d1: Column,
    fy_flexure: Column,
    *,
    Es: Column,
) -> tuple[Column, Column]:
    a = block_depth(beta1, c_topped, topping)
    f_s = beam.tension_stress(d1, c_topped, fy_flexure, Es=Es)
    return BLOCK_STRESS * fc * a * b, As * f_s


@clause(
    C_TOPPED,
    wherever=STRENGTH_DESIGN,
    when=topped,
    method=_BALANCE,
    satisfies=_topped_equilibrium,
    evidence="calculated",
)
def topped_neutral_axis(
    fc: Column, beta1: Column, b: Column, topping: Column, As: Column, d1: Column, fy_flexure: Column, *, Es: Column
) -> Column:
    uncapped = neutral_axis_depth(fc, beta1, b, 0.0, 0.0, As, d1, 0.0, 0.0, fy_flexure, Es)
    # A full topping fixes the force, and so the strain of steel that is still elastic.
    strain = BLOCK_STRESS * fc * b * topping / (As * Es)
    capped = steel_limits.balanced_depth(d1, strain)
    return np.where(exceeds(beta1 * uncapped, topping), capped, uncapped)


@clause(MN_TOPPED, wherever=STRENGTH_DESIGN, when=topped, evidence="calculated")
def topped_moment(fc: Column, a: Column, b: Column, d1: Column) -> Column:
    return beam.block_moment(fc, a, b, d1)


# The finished beam, under the names that a concrete beam has


@clause(beam.BETA1, wherever=STRENGTH_DESIGN, evidence="calculated")
def block_factor(fc_topping: Column = otherwise("fm"), *, beta1_from: Column, beta1_step: Column) -> Column:
    return beam.block_factor(fc_topping, beta1_from=beta1_from, beta1_step=beta1_step)


@clause(beam.C, wherever=STRENGTH_DESIGN, evidence="calculated")
def neutral_axis(c_topped: Column = otherwise("c_bare")) -> Column:
    return c_topped


@clause(beam.A, wherever=STRENGTH_DESIGN, evidence="calculated")
def block_depth(beta1: Column, c: Column, topping: Column) -> Column:
    _uncapped = beam.block_depth(beta1, c)
    return np.where(topped(topping), np.minimum(_uncapped, topping), _uncapped)


@clause(beam.MN, wherever=STRENGTH_DESIGN, evidence="calculated")
def nominal_moment(Mn_topped: Column = otherwise("Mn_bare")) -> Column:
    return Mn_topped


@clause(beam.FS, wherever=STRENGTH_DESIGN, evidence="calculated")
def tension_stress(d1: Column, c: Column, fy_flexure: Column, *, Es: Column) -> Column:
    return beam.tension_stress(d1, c, fy_flexure, Es=Es)


@clause(beam.EPS_T, wherever=STRENGTH_DESIGN, evidence="calculated")
def tensile_strain(d1: Column, c: Column) -> Column:
    return beam.tensile_strain(d1, c)


@clause(beam.FAILURE_MODE, wherever=STRENGTH_DESIGN, when=lambda As: As > 0, evidence="calculated")
def mode_of_failure(d1: Column, c: Column, eps_y: Column) -> Column:
    return beam.mode_of_failure(d1, c, eps_y)


@clause(steel_limits.RHO_B, wherever=STRENGTH_DESIGN, evidence="calculated")
def balanced_ratio(beta1: Column, fy_flexure: Column, eps_y: Column, fc_topping: Column = otherwise("fm")) -> Column:
    return steel_limits.balanced_ratio(beta1, fc_topping, fy_flexure, eps_y)


@clause(steel_limits.CB, wherever=STRENGTH_DESIGN, evidence="calculated")
def balanced_depth(d1: Column, eps_y: Column) -> Column:
    return steel_limits.balanced_depth(d1, eps_y)


@clause(steel_limits.ASB, wherever=STRENGTH_DESIGN, evidence="calculated")
def balanced_area(
    beta1: Column,
    c_b: Column,
    b: Column,
    bw: Column,
    t: Column,
    topping: Column,
    fy_flexure: Column,
    fc_topping: Column = otherwise("fm"),
) -> Column:
    """A topping is a flange with no web."""
    _topped = beam.flange_force(fc_topping, b, beta1 * c_b, topping) / fy_flexure
    _bare = steel_limits.balanced_area(fc_topping, beta1, c_b, bw, fy_flexure, b - bw, t)
    return np.where(topped(topping), _topped, _bare)


@clause(ASB_REAL, wherever=STRENGTH_DESIGN, when=above_the_cap, evidence="calculated")
def balanced_area_at_real_yield(
    fy_real: Column,
    beta1: Column,
    d1: Column,
    b: Column,
    bw: Column,
    t: Column,
    topping: Column,
    fc_topping: Column = otherwise("fm"),
    *,
    Es: Column,
) -> Column:
    c_b = balanced_depth(d1, beam.yield_strain(fy_real, Es=Es))
    return balanced_area(beta1, c_b, b, bw, t, topping, fy_real, fc_topping)
