"""The shear that the concrete of a prestressed beam carries."""

import numpy as np

from rccheck import Column, Quantity, Text, at_least, at_most, clause, exceeds, limit
from rccheck.dimensions import FLAG, FORCE, LENGTH, MOMENT
from rccheck_aci318.shear.concrete import VC

KIND = "prestressed_beam"
DP = Quantity("dp", LENGTH, "d_p", "Depth to the tendon, at least 0.8h", "ความลึกถึงเหล็กอัดแรง ไม่น้อยกว่า 0.8h")
D = Quantity("d", LENGTH, "d", "Depth in the rules shared with ordinary beams", "ความลึกที่ใช้ในข้อกำหนดร่วมกับคานไม่อัดแรง")
WELL = Quantity(
    "well_prestressed",
    FLAG,
    "well prestressed",
    "Pe is at least 40 % of the strength of the tension steel",
    "Pe ไม่น้อยกว่าร้อยละ 40 ของกำลังดึงของเหล็กรับแรงดึง",
)
MCRE = Quantity(
    "Mcre",
    MOMENT,
    "M_cre",
    "Moment, beyond self weight, that cracks the section",
    "โมเมนต์นอกเหนือจากน้ำหนักตัวเองที่ทำให้หน้าตัดแตกร้าว",
)
VI = Quantity("Vi", FORCE, "V_i", "Factored shear beyond self weight", "แรงเฉือนประลัยส่วนที่เกินน้ำหนักตัวเอง")
MMAX = Quantity("Mmax", MOMENT, "M_max", "Factored moment beyond self weight", "โมเมนต์ประลัยส่วนที่เกินน้ำหนักตัวเอง")
VCI_MIN = Quantity("Vci_min", FORCE, "V_ci,min", "Least Vci", "ค่าน้อยสุดของ Vci")
VCI = Quantity("Vci", FORCE, "V_ci", "Shear at flexure-shear cracking", "กำลังเฉือนเมื่อแตกร้าวจากแรงเฉือนร่วมกับโมเมนต์ดัด")
VCW = Quantity("Vcw", FORCE, "V_cw", "Shear at web-shear cracking", "กำลังเฉือนเมื่อเอวแตกร้าว")
VC_DETAILED = Quantity("Vc_detailed", FORCE, "V_c,det", "Vc by the detailed method", "Vc โดยวิธีละเอียด")
VC_SIMPLIFIED = Quantity("Vc_simplified", FORCE, "V_c,sim", "Vc by the simplified method", "Vc โดยวิธีประมาณ")


def _detailed(vc_method: Column) -> Column:
    return vc_method == "detailed"


def _simplified(vc_method: Column) -> Column:
    return vc_method == "simplified"


@clause(DP, kinds=KIND, evidence="calculated")
def prestress_shear_depth(d_tendon: Column, h: Column) -> Column:
    return np.maximum(d_tendon, 0.8 * h)


@clause(D, kinds=KIND, evidence="calculated")
def prestress_effective_depth(dp: Column) -> Column:
    return dp


@clause(WELL, kinds=KIND)
def prestress_level(Pe: Column, Aps: Column, fpu: Column, As_fy: Column = 0.0) -> Column:
    return (Pe > 0) & at_least(Pe, 0.4 * (Aps * fpu + As_fy))


@clause(MCRE, kinds=KIND, evidence="calculated")
def prestress_cracking_moment(
    Ig: Column, yt: Column, sqrt_fc: Column, fpe: Column, fd: Column, *, flexural_cracking_coefficient: Column
) -> Column:
    return Ig / yt * (flexural_cracking_coefficient * sqrt_fc + fpe - fd)


def _with_the_shear(V_self: Column, shear_reversed: Column) -> Column:
    return np.where(shear_reversed, -np.abs(V_self), np.abs(V_self))


@clause(VI, kinds=KIND, evidence="calculated")
def shear_beyond_self_weight(Vu: Column, V_self: Column, shear_reversed: Column = False) -> Column:
    return np.abs(Vu) - _with_the_shear(V_self, shear_reversed)


@clause(MMAX, kinds=KIND, evidence="calculated")
def moment_beyond_self_weight(hogging: Column, Mu: Column, M_self: Column) -> Column:
    return np.where(hogging, M_self - Mu, Mu - M_self)


@clause(VCI_MIN, kinds=KIND, evidence="calculated")
def flexure_shear_floor(sqrt_fc: Column, b: Column, dp: Column, *, vci_floor_coefficient: Column) -> Column:
    return vci_floor_coefficient * sqrt_fc * b * dp


@clause(VCI_MIN, kinds=KIND, evidence="calculated")
def flexure_shear_floor_by_prestress(
    well_prestressed: Column,
    sqrt_fc: Column,
    b: Column,
    dp: Column,
    *,
    vci_floor_coefficient: Column,
    vc_coefficient: Column,
) -> Column:
    return np.where(well_prestressed, vc_coefficient, vci_floor_coefficient) * sqrt_fc * b * dp


def _can_crack(Mmax: Column, Mcre: Column) -> Column:
    return (Mmax != 0) | (Mcre <= 0)


@clause(VCI, kinds=KIND, when=_can_crack, evidence="calculated")
def flexure_shear_cracking(
    sqrt_fc: Column,
    b: Column,
    dp: Column,
    V_self: Column,
    Vi: Column,
    Mcre: Column,
    Mmax: Column,
    Vci_min: Column,
    Vu: Column,
    shear_reversed: Column = False,
    *,
    vci_coefficient: Column,
) -> Column:
    _own = _with_the_shear(V_self, shear_reversed)
    _to_crack = _own + Vi * Mcre / np.abs(Mmax)
    _strength = np.maximum(vci_coefficient * sqrt_fc * b * dp + _to_crack, Vci_min)
    # With no such moment, only a section that is cracked already comes here.
    # Where Vi is negative, the formula would count self weight's shear as strength.
    return np.where((Mmax == 0) | exceeds(_own, np.abs(Vu)), Vci_min, _strength)


@clause(VCW, kinds=KIND, evidence="calculated")
def web_shear_cracking(
    sqrt_fc: Column, fpc: Column, b: Column, dp: Column, Vp: Column, *, vcw_coefficient: Column
) -> Column:
    return (vcw_coefficient * sqrt_fc + 0.3 * fpc) * b * dp + Vp


@clause(VC_DETAILED, kinds=KIND, when=_detailed, evidence="calculated")
def lesser_cracking_shear(Vcw: Column, Vci: Column = np.inf) -> Column:
    return np.minimum(Vci, Vcw)


@clause(VC_SIMPLIFIED, kinds=KIND, when=_simplified, evidence="calculated")
def simplified_prestress_shear(
    sqrt_fc: Column,
    Vu: Column,
    Mu: Column,
    d_tendon: Column,
    b: Column,
    dp: Column,
    *,
    vci_coefficient: Column,
    vc_simplified_stress: Column,
    vc_coefficient: Column,
    vc_cap_coefficient: Column,
) -> Column:
    r = np.where(Mu == 0, 1, np.minimum(np.abs(Vu) * d_tendon / np.abs(Mu), 1))
    v_c = vci_coefficient * sqrt_fc + vc_simplified_stress * r
    return np.clip(v_c, vc_coefficient * sqrt_fc, vc_cap_coefficient * sqrt_fc) * b * dp


@clause(VC, kinds=KIND, evidence="calculated")
def prestress_concrete_shear(vc_method: Column, Vc_detailed: Column = 0.0, Vc_simplified: Column = 0.0) -> Column:
    return np.where(_simplified(vc_method), Vc_simplified, Vc_detailed)


@limit(
    "Vc_simplified",
    kinds=KIND,
    when=_simplified,
    reason=Text(
        'The simplified method needs Pe of at least 0.4(Aps·fpu + As·fy). Write vc_method = "detailed".',
        'วิธีประมาณใช้ได้เมื่อ Pe ไม่น้อยกว่า 0.4(Aps·fpu + As·fy) โปรดใช้ vc_method = "detailed"',
    ),
    evidence="calculated",
)
def too_little_prestress(well_prestressed: Column) -> Column:
    return ~well_prestressed


@limit(
    "Vc",
    kinds=KIND,
    when=lambda slope: slope < 0,
    reason=Text(
        "The tendon's slope adds more shear than cracks the web. See the sign of slope:"
        " it is positive where the tendon helps.",
        "ความลาดของเหล็กอัดแรงเพิ่มแรงเฉือนจนเอวแตกร้าว โปรดตรวจเครื่องหมายของ slope ซึ่งเป็นบวกเมื่อช่วยรับแรงเฉือน",
    ),
    evidence="calculated",
)
def tendon_cracks_web(Vcw: Column) -> Column:
    return at_most(Vcw, 0)


@limit(
    "Vc_simplified",
    kinds=KIND,
    when=_simplified,
    reason=Text(
        "The tendon's slope adds to the shear, and the simplified method leaves that out."
        ' Write vc_method = "detailed".',
        'ความลาดของเหล็กอัดแรงเพิ่มแรงเฉือน ซึ่งวิธีประมาณไม่ได้คิด โปรดใช้ vc_method = "detailed"',
    ),
    evidence="calculated",
)
def adverse_slope_unheeded(slope: Column) -> Column:
    return slope < 0
