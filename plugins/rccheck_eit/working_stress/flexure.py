"""Working stress: the moment that a section may carry, and the steel that a moment calls for."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, below, clause, exceeds, requirement
from rccheck.dimensions import AREA, LENGTH, MOMENT, NUMBER, STRESS
from rccheck_aci318.flexure.steel_limits import AS_WAIVER, RHO_MIN, min_ratio_flat
from rccheck_concrete.checks import FLEXURE_STRENGTH
from rccheck_concrete.elastic import axis_depth, first_moment, second_moment
from rccheck_concrete.stiffness import SECTIONS

MR = Quantity(
    "MR", MOMENT, "M_R", "Moment that the concrete resists with no compression steel", "โมเมนต์ต้านทานโดยคอนกรีต"
)
AS_REQ = Quantity("As_req", AREA, "A_s,req", "Tension steel needed", "เนื้อที่เหล็กรับแรงดึงที่ต้องการ")
AS_C_REQ = Quantity("As_c_req", AREA, "A′_s,req", "Compression steel needed", "เนื้อที่เหล็กรับแรงอัดที่ต้องการ")
KD = Quantity("kd", LENGTH, "kd", "Depth of the neutral axis, as built", "ความลึกแกนสะเทินตามเหล็กที่เสริมจริง")
K = Quantity("k", NUMBER, "k", "Neutral axis over d, as built", "ตัวคูณความลึกแกนสะเทินตามเหล็กที่เสริมจริง")
FC_AT = Quantity(
    "fc_at_allow", STRESS, "σ_c", "Stress in the concrete at the allowable moment", "หน่วยแรงในคอนกรีตที่โมเมนต์ที่ยอมให้"
)
FS_AT = Quantity(
    "fs_at_allow", STRESS, "σ_s", "Stress in the tension steel at that moment", "หน่วยแรงในเหล็กรับแรงดึงที่โมเมนต์ที่ยอมให้"
)
FS_C_AT = Quantity(
    "fs_c_at_allow", STRESS, "σ′_s", "Stress in the compression steel, likewise", "หน่วยแรงในเหล็กรับแรงอัดที่โมเมนต์ที่ยอมให้"
)
M_ALLOW = Quantity("M_allow", MOMENT, "M_allow", "Allowable moment", "โมเมนต์ที่ยอมให้")


@clause(MR, kinds=SECTIONS, evidence="calculated")
def concrete_moment(R: Column, b: Column, d: Column, Rb: Column = 1.0) -> Column:
    return Rb * R * b * d**2


def _second_couple(M: Column, MR: Column, fs: Column, d: Column, d_c: Column) -> Column:
    return (np.abs(M) - MR) / (fs * (d - d_c))


@clause(AS_REQ, kinds=SECTIONS, evidence="calculated")
def tension_steel_needed(
    M: Column, MR: Column, fs_allow: Column, j_design: Column, d: Column, d_c: Column = 0.0
) -> Column:
    A_s1 = MR / (fs_allow * j_design * d)
    A_s2 = _second_couple(M, MR, fs_allow, d, d_c)
    return np.where(exceeds(np.abs(M), MR), A_s1 + A_s2, np.abs(M) / (fs_allow * j_design * d))


@clause(AS_C_REQ, kinds=SECTIONS, evidence="calculated")
def compression_steel_needed(
    M: Column, MR: Column, fs_allow: Column, k_design: Column, d: Column, d_c: Column = 0.0
) -> Column:
    """Infinite where that steel would not be in compression."""
    A_s2 = _second_couple(M, MR, fs_allow, d, d_c)
    f_sc = np.minimum(2 * fs_allow * (k_design * d - d_c) / (d - k_design * d), fs_allow)
    return np.where(exceeds(np.abs(M), MR), np.where(f_sc > 0, A_s2 * fs_allow / f_sc, np.inf), 0)


@assumption(
    Text(
        "M is above MR, with no compression bars to give d′. As_req and As_c_req take it as 0, so more will be needed.",
        "M เกิน MR แต่ไม่มีเหล็กรับแรงอัดให้หา d′ ค่า As_req และ As_c_req จึงคิด d′ เป็น 0 ซึ่งน้อยกว่าที่ต้องใช้จริง",
    ),
    kinds=SECTIONS,
)
def no_compression_depth(M: Column, MR: Column, d_c: Column = 0.0) -> Column:
    return exceeds(np.abs(M), MR) & (d_c == 0)


def _reinforced(As: Column) -> Column:
    return As > 0


@clause(FC_AT, kinds=SECTIONS, when=_reinforced, evidence="calculated")
def concrete_stress(fc_allow: Column, fs_allow: Column, n: Column, kd: Column, d: Column, Rb: Column = 1.0) -> Column:
    return np.minimum(Rb * fc_allow, fs_allow * kd / (n * (d - kd)))


@clause(FS_AT, kinds=SECTIONS, when=_reinforced, evidence="calculated")
def steel_stress(n: Column, fc_at_allow: Column, kd: Column, d: Column) -> Column:
    return n * fc_at_allow * (d - kd) / kd


@clause(FS_C_AT, kinds=SECTIONS, when=lambda As_c, As: (As_c > 0) & (As > 0), evidence="calculated")
def compression_steel_stress(n: Column, fc_at_allow: Column, kd: Column, d_c: Column, fs_allow: Column) -> Column:
    _elastic = n * fc_at_allow * (kd - d_c) / kd
    return np.where(kd > d_c, np.minimum(2 * _elastic, fs_allow), _elastic)


def _equilibrium(
    kd: Column,
    fc_allow: Column,
    fs_allow: Column,
    n: Column,
    b: Column,
    As: Column,
    d: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    Rb: Column = 1.0,
) -> tuple[Column, Column]:
    sigma_c = concrete_stress(fc_allow, fs_allow, n, kd, d, Rb)
    sigma_s = steel_stress(n, sigma_c, kd, d)
    sigma_sc = compression_steel_stress(n, sigma_c, kd, d_c, fs_allow)
    _concrete = sigma_c / kd * first_moment(kd, b, overhang, hf)
    return np.where(As_c > 0, _concrete + As_c * sigma_sc, _concrete), As * sigma_s


@clause(
    KD,
    kinds=SECTIONS,
    when=_reinforced,
    method=Text(
        "The depth at which the forces balance, when the concrete or the tension steel first"
        " reaches its allowable stress",
        "ความลึกที่แรงสมดุล เมื่อคอนกรีตหรือเหล็กรับแรงดึงถึงหน่วยแรงที่ยอมให้",
    ),
    satisfies=_equilibrium,
    evidence="calculated",
)
def working_axis(
    fc_allow: Column,
    fs_allow: Column,
    n: Column,
    b: Column,
    As: Column,
    d: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    Rb: Column = 1.0,
) -> Column:
    """Each regime of the compression steel has its own root. Net compression rises with depth in
    all of them, so the regime with the greater steel force has the shallower root."""

    def root(area: Column, moment: Column) -> Column:
        return axis_depth(b, overhang, hf, n * As + area, np.maximum(n * As * d + moment, 0))

    elastic = np.minimum(root(2 * n * As_c, 2 * n * As_c * d_c), root(n * As_c, n * As_c * d_c))
    # At its cap, with the concrete or else the tension steel at its own.
    by_concrete = root(As_c * fs_allow / (np.maximum(Rb, 1e-3) * fc_allow), 0)
    by_steel = np.where(As > As_c, root(-n * As_c, -n * As_c * d), 0)
    return np.maximum(elastic, np.minimum(by_concrete, by_steel))


@clause(K, kinds=SECTIONS, when=_reinforced, evidence="calculated")
def built_axis(kd: Column, d: Column) -> Column:
    return kd / d


@clause(M_ALLOW, kinds=SECTIONS, evidence="calculated")
def allowable_moment(
    As: Column,
    b: Column,
    d: Column,
    As_c: Column,
    kd: Column = 1.0,
    fc_at_allow: Column = 0.0,
    fs_c_at_allow: Column = 0.0,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
) -> Column:
    """Moments about the tension steel."""
    _flanged = second_moment(kd, b, overhang, hf) + first_moment(kd, b, overhang, hf) * (d - kd)
    M_c = np.where(overhang > 0, fc_at_allow / kd * _flanged, fc_at_allow * b * kd * (d - kd / 3) / 2)
    return np.where(As > 0, M_c + As_c * fs_c_at_allow * (d - d_c), 0)


@requirement(FLEXURE_STRENGTH, kinds=SECTIONS, evidence="calculated")
def working_moment(M: Column, M_allow: Column, M_biaxial: Column = 0.0) -> tuple[Column, Column]:
    return np.abs(M) + M_biaxial, M_allow


@clause(RHO_MIN, kinds="beam", evidence="calculated")
def least_ratio(fy: Column, *, min_steel_stress: Column) -> Column:
    return min_ratio_flat(fy, min_steel_stress=min_steel_stress)


@clause(AS_WAIVER, kinds="beam", when=lambda As, As_min: below(As, As_min), evidence="calculated")
def least_area_waiver(As_req: Column) -> Column:
    return 1.34 * As_req
