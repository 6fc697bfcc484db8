"""Working stress: the service actions, the allowable stresses and the design constants."""

import numpy as np

from rccheck import Case, Column, Quantity, Text, cases, clause, given, limit
from rccheck.dimensions import FORCE, MOMENT, NUMBER, STRESS
from rccheck_concrete.beam.actions import unfactored_moment, unfactored_shear
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, SERVICE, gravity_cases
from rccheck_concrete.stiffness import SECTIONS

M = Quantity("M", MOMENT, "M", "Service moment; sagging is positive", "โมเมนต์ดัดใช้งาน")
V = Quantity("V", FORCE, "V", "Service shear", "แรงเฉือนใช้งาน")
FC_ALLOW = Quantity("fc_allow", STRESS, "f_c", "Allowable stress in the concrete", "หน่วยแรงที่ยอมให้ของคอนกรีต")
FS_ALLOW = Quantity("fs_allow", STRESS, "f_s", "Allowable stress in the main bars", "หน่วยแรงที่ยอมให้ของเหล็กเสริม")
FV_ALLOW = Quantity("fv_allow", STRESS, "f_v", "Allowable stress in the stirrups", "หน่วยแรงที่ยอมให้ของเหล็กปลอก")
N = Quantity("n", NUMBER, "n", "Modular ratio", "อัตราส่วนโมดูลัส")
K = Quantity(
    "k_design",
    NUMBER,
    "k_d",
    "Neutral axis over d, with both at their allowable stress",
    "ตัวคูณความลึกแกนสะเทินสำหรับออกแบบ",
)
J = Quantity("j_design", NUMBER, "j_d", "Lever arm over d, likewise", "ตัวคูณแขนโมเมนต์สำหรับออกแบบ")
R = Quantity("R", STRESS, "R", "Coefficient of resistance", "สัมประสิทธิ์โมเมนต์ต้านทาน")


@cases(DEAD_FACTOR, LIVE_FACTOR, kinds=SECTIONS, evidence="calculated")
def service_cases(
    M_dead: Column = 0.0,
    M_live: Column = 0.0,
    V_dead: Column = 0.0,
    V_live: Column = 0.0,
    m_d: Column = given("M_dead"),
    m_l: Column = given("M_live"),
    v_d: Column = given("V_dead"),
    v_l: Column = given("V_live"),
    *,
    lone_section: float,
) -> list[Case]:
    """It reads no torque or axial force, so that the engine knows them to be unheeded."""
    # An envelope has already tried the pattern with no live load.
    effects = [(M_dead, lone_section * M_live), (V_dead, lone_section * V_live)]
    return gravity_cases(m_d | m_l | v_d | v_l, effects, SERVICE)


# Which face is in tension follows M where there is one, and Mu where there is not.
@clause(M, kinds=SECTIONS, when=unfactored_moment, replaces="Mu", evidence="calculated")
def service_moment(M_dead: Column, M_live: Column, live_factor: Column) -> Column:
    return np.where(live_factor > 0, M_dead + M_live, M_dead)


@clause(V, kinds=SECTIONS, when=unfactored_shear, evidence="calculated")
def service_shear(V_dead: Column, V_live: Column, live_factor: Column) -> Column:
    return np.where(live_factor > 0, V_dead + V_live, V_dead)


_UNFACTORED = Text(
    "Working stress needs unfactored actions, and cannot use {0}u. Give {0}_dead and {0}_live.",
    "วิธีหน่วยแรงใช้งานต้องใช้แรงที่ไม่คูณตัวคูณ ใช้ {0}u ไม่ได้ โปรดระบุ {0}_dead และ {0}_live",
)


def _needs(action: str) -> Text:
    return Text(_UNFACTORED.format(action), _UNFACTORED.th.format(action))


@limit("flexure.strength", "As_req", "As_c_req", kinds=SECTIONS, reason=_needs("M"), evidence="calculated")
def no_service_moment(dead: Column = given("M_dead"), live: Column = given("M_live")) -> Column:
    return ~unfactored_moment(dead, live)


@limit("V", kinds=SECTIONS, reason=_needs("V"), evidence="calculated")
def no_service_shear(dead: Column = given("V_dead"), live: Column = given("V_live")) -> Column:
    return ~unfactored_shear(dead, live)


@clause(FC_ALLOW, kinds=SECTIONS, evidence="calculated")
def concrete_allowable(fc: Column, *, fc_allow_share: Column) -> Column:
    return fc_allow_share * fc


def _allowable(fy: Column, share: Column, cap: Column) -> Column:
    return np.minimum(share * fy, cap)


@clause(FS_ALLOW, kinds=SECTIONS, evidence="calculated")
def steel_allowable(
    fy: Column, round_share: Column = 0.0, *, fs_allow_share: Column, fs_allow_cap: Column, fy_round_bar: Column
) -> Column:
    """Bars side by side share one stress, so a round one among them sets it."""
    _weakest = np.where(round_share > 0, np.minimum(fy, fy_round_bar), fy)
    return _allowable(_weakest, fs_allow_share, fs_allow_cap)


@clause(FV_ALLOW, kinds="beam", evidence="calculated")
def stirrup_allowable(fyt: Column, *, fs_allow_share: Column, fs_allow_cap: Column) -> Column:
    return _allowable(fyt, fs_allow_share, fs_allow_cap)


@clause(N, kinds=SECTIONS, evidence="calculated")
def modular_ratio(Ec: Column, *, Es: Column) -> Column:
    return np.maximum(np.rint(Es / Ec), 6)


@clause(K, kinds=SECTIONS, evidence="calculated")
def design_axis(fs_allow: Column, n: Column, fc_allow: Column) -> Column:
    return 1 / (1 + fs_allow / (n * fc_allow))


@clause(J, kinds=SECTIONS, evidence="calculated")
def design_arm(k_design: Column) -> Column:
    return 1 - k_design / 3


@clause(R, kinds=SECTIONS, evidence="calculated")
def design_resistance(fc_allow: Column, k_design: Column, j_design: Column) -> Column:
    return fc_allow * k_design * j_design / 2
