"""The checks, and the limits of the method.

Over a working-stress edition nothing gives a strength. The checks are then still listed, with a
capacity that defaults to zero, so that `needs_strength_design` can say why they were not made.
"""

import numpy as np

from rccheck import (
    Check,
    Column,
    Quantity,
    Text,
    assumption,
    at_least,
    at_most,
    clause,
    exceeds,
    given,
    limit,
    otherwise,
    requirement,
    warning,
)
from rccheck.dimensions import MOMENT, STRESS
from rccheck_aci318.general.scope import deep_by_span
from rccheck_brick.inputs import KIND, STRENGTH_DESIGN
from rccheck_brick.loads import under_construction
from rccheck_concrete.beam.geometry import has_span
from rccheck_concrete.checks import DEFLECTION_CONTROL, FLEXURE_MAX_STEEL, FLEXURE_STRENGTH

VU = Quantity("vu", STRESS, "v_u", "Factored shear stress in the webs", "หน่วยแรงเฉือนประลัย")
VC = Quantity("vc", STRESS, "v_c", "Shear stress that the webs can carry", "หน่วยแรงเฉือนที่รับได้")
CONSTRUCTION = Check(
    "flexure.construction",
    MOMENT,
    "Strength of the bare beam in construction",
    "กำลังดัดของคานอิฐขณะก่อสร้าง",
    strength=True,
)
SHEAR_STRENGTH = Check("shear.strength", STRESS, "Shear strength", "กำลังเฉือน", strength=True)


@requirement(FLEXURE_STRENGTH, kinds=KIND, evidence="calculated")
def flexural_strength(Mu: Column, phiMn: Column = 0.0) -> tuple[Column, Column]:
    return np.abs(Mu), np.where(Mu < 0, 0, phiMn)


@warning(
    Text(
        "The moment is hogging, and a brick beam has no top steel to resist it.",
        "โมเมนต์เป็นลบ แต่คานอิฐไม่มีเหล็กบนที่จะต้านทาน",
    ),
    kinds=KIND,
)
def hogging(Mu: Column) -> Column:
    return Mu < 0


@requirement(CONSTRUCTION, kinds=KIND, when=under_construction, evidence="calculated")
def construction_strength(Mu_construction: Column = np.inf, phiMn_bare: Column = 0.0) -> tuple[Column, Column]:
    return Mu_construction, phiMn_bare


@requirement(FLEXURE_MAX_STEEL, kinds=KIND, evidence="calculated")
def max_steel(
    As: Column, Asb: Column = 0.0, Asb_real: Column = np.inf, *, brick_balanced_share: Column
) -> tuple[Column, Column]:
    return As, brick_balanced_share * np.minimum(Asb, Asb_real)


@clause(VU, wherever=STRENGTH_DESIGN, evidence="calculated")
def shear_stress(Vu: Column, bw: Column, d1: Column) -> Column:
    return np.abs(Vu) / (bw * d1)


@clause(VC, wherever=STRENGTH_DESIGN, evidence="calculated")
def web_shear_stress(
    fm: Column, topping: Column, fc_topping: Column = otherwise("fm"), *, vc_coefficient: Column
) -> Column:
    return vc_coefficient * np.sqrt(np.where(topping > 0, np.minimum(fm, fc_topping), fm))


@requirement(SHEAR_STRENGTH, kinds=KIND, evidence="calculated")
def shear_strength(vu: Column = np.inf, phi_v: Column = 0.0, vc: Column = 0.0) -> tuple[Column, Column]:
    return vu, phi_v * vc


@requirement(DEFLECTION_CONTROL, kinds=KIND, evidence="calculated")
def deflection_control(deflection: Column, span: Column, *, live_deflection_ratio: Column) -> tuple[Column, Column]:
    return deflection, span / live_deflection_ratio


@limit(
    "deflection.control",
    kinds=KIND,
    when=under_construction,
    reason=Text(
        "Built without props, the brick cracks, which the method does not count. Cracked, this beam"
        " deflects too much. Prop it and leave w_construction out, or stiffen it.",
        "เมื่อก่อสร้างโดยไม่มีค้ำยัน อิฐจะร้าว ซึ่งวิธีนี้ไม่ได้คิด และคานที่ร้าวแล้วโก่งเกินกำหนด"
        " โปรดใช้ค้ำยันและไม่ระบุ w_construction หรือเพิ่มความแข็งของคาน",
    ),
    evidence="calculated",
)
def cracked_in_construction(
    ft_unpropped: Column,
    fr: Column,
    deflection: Column,
    I_uncracked: Column,
    Icr: Column,
    cracked: Column,
    span: Column,
    *,
    live_deflection_ratio: Column,
) -> Column:
    _, _allowed = deflection_control(deflection, span, live_deflection_ratio=live_deflection_ratio)
    _decides = at_most(deflection, _allowed) & exceeds(deflection * I_uncracked, _allowed * Icr)
    return ~cracked & at_least(ft_unpropped, fr) & _decides


@limit(
    "flexure",
    "shear",
    "deflection.control",
    kinds=KIND,
    reason=Text(
        "The brick method is strength design. Lay it over a strength edition, as in aci318-71+mks+brick.",
        "วิธีคำนวณคานอิฐใช้ทฤษฎีกำลังประลัย โปรดใช้กับมาตรฐานวิธีกำลัง เช่น aci318-71+mks+brick",
    ),
    evidence="calculated",
)
def needs_strength_design(phi_f: Column = 0.0) -> Column:
    return phi_f == 0


@limit(
    "deflection.control",
    kinds=KIND,
    reason=Text(
        "Deflection needs the loads. Give span, w_dead and a live load in place of Mu and Vu.",
        "ระยะโก่งต้องคำนวณจากน้ำหนักบรรทุก โปรดระบุ span, w_dead และน้ำหนักบรรทุกจรแทน Mu และ Vu",
    ),
    evidence="calculated",
)
def actions_without_loads(moment: Column = given("Mu"), shear: Column = given("Vu")) -> Column:
    return moment | shear


@limit(
    "flexure.strength",
    "flexure.construction",
    "shear.strength",
    kinds=KIND,
    when=has_span,
    reason=Text(
        "The span is no more than four times the depth, so plane sections do not hold. Check this beam by other means.",
        "ช่วงคานไม่เกินสี่เท่าของความลึก หน้าตัดจึงไม่คงเป็นระนาบ โปรดตรวจสอบด้วยวิธีอื่น",
    ),
    evidence="calculated",
)
def deep_beam(h1: Column, span: Column) -> Column:
    return deep_by_span(h1, span)


@assumption(
    Text(
        "Bond is perfect, and brick and mortar take no tension at failure.",
        "การยึดเหนี่ยวสมบูรณ์ และไม่คิดแรงดึงในอิฐและปูนสอ ณ จุดประลัย",
    ),
    kinds=KIND,
)
def perfect_bond() -> Column:
    return np.True_


@assumption(
    Text(
        "A brick beam is checked by a research method, which no code edition contains.",
        "คานอิฐตรวจสอบด้วยวิธีจากงานวิจัย ซึ่งไม่มีอยู่ในมาตรฐานฉบับใด",
    ),
    kinds=KIND,
)
def research_method() -> Column:
    return np.True_
