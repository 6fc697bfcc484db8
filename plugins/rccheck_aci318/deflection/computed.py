"""Deflection at service load, by an effective inertia."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, at_least, clause, exceeds, given, limit
from rccheck.dimensions import INERTIA, MOMENT, NUMBER, SMALL_LENGTH
from rccheck_concrete.beam.actions import unfactored_moment
from rccheck_concrete.beam.inputs import DELTA_GROSS_DEAD, DELTA_GROSS_LIVE
from rccheck_concrete.stiffness import SECTIONS

MA = Quantity("Ma", MOMENT, "M_a", "Greatest service moment", "โมเมนต์ใช้งานสูงสุด")
IE = Quantity("Ie", INERTIA, "I_e", "Effective inertia", "โมเมนต์อินเนอร์เชียประสิทธิผล")
IE_DEAD = Quantity(
    "Ie_dead", INERTIA, "I_e,D", "Effective inertia under dead load", "โมเมนต์อินเนอร์เชียประสิทธิผลภายใต้น้ำหนักบรรทุกคงที่"
)
IE_SUSTAINED = Quantity(
    "Ie_sustained",
    INERTIA,
    "I_e,S",
    "Effective inertia under sustained load",
    "โมเมนต์อินเนอร์เชียประสิทธิผลภายใต้น้ำหนักบรรทุกค้าง",
)
K_SHAPE = Quantity("shape_factor", NUMBER, "K", "Deflection over ML²/EI", "ระยะแอ่นหารด้วย ML²/EI")
DELTA_DEAD = Quantity(
    "delta_dead", SMALL_LENGTH, "Δ_D", "Immediate deflection under dead load", "ระยะแอ่นทันทีจากน้ำหนักบรรทุกคงที่"
)
DELTA_LIVE = Quantity(
    "delta_live", SMALL_LENGTH, "Δ_L", "Immediate deflection from live load", "ระยะแอ่นทันทีจากน้ำหนักบรรทุกจร"
)
DELTA_LONG = Quantity("delta_long", SMALL_LENGTH, "Δ_LT", "Added long-term deflection", "ระยะแอ่นระยะยาวที่เพิ่มขึ้น")
DELTA = Quantity("delta", SMALL_LENGTH, "Δ", "The deflection nearest to its limit", "ระยะแอ่นที่ใกล้ขีดจำกัดที่สุด")
DELTA_ALLOW = Quantity("delta_allow", SMALL_LENGTH, "Δ_allow", "Limit on that deflection", "ระยะแอ่นที่ยอมให้")
_INERTIAS = (IE, IE_DEAD, IE_SUSTAINED)


@clause(MA, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def greatest_service_moment(M_dead: Column, M_live: Column, hogging: Column) -> Column:
    _total = M_dead + M_live
    return np.where(hogging, -np.minimum(_total, M_dead), np.maximum(_total, M_dead))


def _branson(M: Column, Mcr: Column, Ig: Column, Icr: Column) -> Column:
    _share = (Mcr / M) ** 3
    return np.where(exceeds(M, Mcr), np.minimum(_share * Ig + (1 - _share) * Icr, Ig), Ig)


def _bischoff(M: Column, Mcr: Column, Ig: Column, Icr: Column) -> Column:
    _cracking = 2 * Mcr / 3
    _cracked = Icr / (1 - (_cracking / M) ** 2 * (1 - Icr / Ig))
    return np.where(exceeds(M, _cracking), np.minimum(_cracked, Ig), Ig)


@clause(*_INERTIAS, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def inertia_by_branson(
    Ma: Column, M_dead: Column, M_live: Column, sustained: Column, Mcr: Column, Ig: Column, Icr: Column
) -> tuple[Column, ...]:
    M_S = np.abs(M_dead + sustained * M_live)
    return tuple(_branson(M, Mcr, Ig, Icr) for M in (Ma, np.abs(M_dead), M_S))


@clause(*_INERTIAS, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def inertia_by_bischoff(
    Ma: Column, M_dead: Column, M_live: Column, sustained: Column, Mcr: Column, Ig: Column, Icr: Column
) -> tuple[Column, ...]:
    M_S = np.abs(M_dead + sustained * M_live)
    return tuple(_bischoff(M, Mcr, Ig, Icr) for M in (Ma, np.abs(M_dead), M_S))


def _determinate(
    support: Column = "not given", unfactored: Column = given("M_dead"), *, lone_section: Column
) -> Column:
    return unfactored & (lone_section > 0) & ((support == "simple") | (support == "cantilever"))


@clause(K_SHAPE, kinds=SECTIONS, when=_determinate, evidence="calculated")
def deflection_shape(support: Column, load_shape: Column = "uniform") -> Column:
    _point = load_shape == "point"
    return np.where(support == "simple", np.where(_point, 1 / 12, 5 / 48), np.where(_point, 1 / 3, 1 / 4))


@clause(DELTA_GROSS_DEAD, DELTA_GROSS_LIVE, kinds=SECTIONS, when=_determinate, evidence="calculated")
def gross_deflection(
    shape_factor: Column, M_dead: Column, M_live: Column, span: Column, Ec: Column, Ig: Column
) -> tuple[Column, ...]:
    return tuple(shape_factor * np.abs(M) * span**2 / (Ec * Ig) for M in (M_dead, M_live))


@clause(DELTA_DEAD, kinds=SECTIONS, evidence="calculated")
def dead_deflection(delta_gross_dead: Column, Ig: Column, Ie_dead: Column) -> Column:
    return delta_gross_dead * Ig / Ie_dead


@clause(DELTA_LIVE, kinds=SECTIONS, evidence="calculated")
def live_deflection(
    delta_dead: Column, delta_gross_dead: Column, delta_gross_live: Column, Ig: Column, Ie: Column
) -> Column:
    return (delta_gross_dead + delta_gross_live) * Ig / Ie - delta_dead


@clause(DELTA_LONG, kinds=SECTIONS, when=lambda partitions: partitions != "none", evidence="calculated")
def long_term_deflection(
    delta_gross_dead: Column,
    delta_gross_live: Column,
    sustained: Column,
    Ig: Column,
    Ie_sustained: Column,
    As_c: Column,
    b: Column,
    d: Column,
    overhang: Column = 0.0,
    *,
    creep_factor: Column,
) -> Column:
    rho_c = As_c / ((b + overhang) * d)
    Delta_S = (delta_gross_dead + sustained * delta_gross_live) * Ig / Ie_sustained
    return creep_factor / (1 + 50 * rho_c) * Delta_S


@clause(DELTA, DELTA_ALLOW, kinds=SECTIONS, when="needs_deflection", evidence="calculated")
def governing_deflection(
    delta_live: Column,
    span: Column,
    partitions: Column,
    delta_long: Column = 0.0,
    *,
    live_deflection_ratio: Column,
    partition_deflection_ratio: Column,
) -> tuple[Column, Column]:
    _ratio = partition_deflection_ratio[partitions]
    _later = delta_live + delta_long
    _governs = (partitions != "none") & at_least(_later / (span / _ratio), delta_live / (span / live_deflection_ratio))
    return (np.where(_governs, _later, delta_live), np.where(_governs, span / _ratio, span / live_deflection_ratio))


_DEFLECTIONS = (DELTA_DEAD.name, DELTA_LIVE.name, DELTA_LONG.name)
_NOT_BY_DEPTH = Text(
    "Depth is not enough here: the member is below h_min, or its partitions are fragile. {do}",
    "ความลึกอย่างเดียวไม่พอ: ชิ้นส่วนตื้นกว่า h_min หรือมีผนังที่เสียหายง่าย {do}",
)


def _reason(en: str, th: str) -> Text:
    return _NOT_BY_DEPTH.fill(do=Text(en, th))


@limit(
    *_DEFLECTIONS,
    kinds=SECTIONS,
    reason=_reason(
        "To compute its deflection, give M_dead and M_live in place of Mu.",
        "โปรดระบุ M_dead และ M_live แทน Mu เพื่อคำนวณการแอ่นตัว",
    ),
    evidence="calculated",
)
def deflection_without_service_loads(dead: Column = given("M_dead"), live: Column = given("M_live")) -> Column:
    return ~unfactored_moment(dead, live)


@limit(
    *_DEFLECTIONS,
    kinds=SECTIONS,
    when=unfactored_moment,
    reason=_reason(
        "One section does not settle a continuous span's deflection. Check it as a"
        " continuous_beam, or give delta_gross_dead and delta_gross_live.",
        "หน้าตัดเดียวไม่พอจะหาระยะแอ่นของช่วงต่อเนื่อง โปรดตรวจสอบเป็น continuous_beam"
        " หรือระบุ delta_gross_dead และ delta_gross_live",
    ),
    evidence="calculated",
)
def deflection_of_continuous_span(
    support: Column, dead: Column = given("delta_gross_dead"), live: Column = given("delta_gross_live")
) -> Column:
    return (support != "simple") & (support != "cantilever") & ~(dead & live)


@limit(
    *_DEFLECTIONS,
    kinds=SECTIONS,
    when=unfactored_moment,
    reason=_reason(
        "Its deflection needs the moments at midspan, both sagging, or at a cantilever's root,"
        " both hogging. Give that section.",
        "การแอ่นตัวต้องใช้โมเมนต์บวกทั้งคู่ที่กลางช่วง หรือโมเมนต์ลบทั้งคู่ที่โคนคานยื่น โปรดระบุหน้าตัดนั้น",
    ),
    evidence="calculated",
)
def deflection_at_another_section(
    support: Column, M_dead: Column, M_live: Column, analysed: Column = given("delta_gross_live")
) -> Column:
    _reversed = np.where(support == "cantilever", np.maximum(M_dead, M_live) > 0, np.minimum(M_dead, M_live) < 0)
    # With no moment at all, it is a section at a support.
    return _reversed | ((M_dead == 0) & (M_live == 0) & ~analysed)


@limit(
    *_DEFLECTIONS,
    kinds="beam",
    when=unfactored_moment,
    reason=_reason(
        "The effective inertia takes no account of axial tension. Compute the deflection by other means.",
        "โมเมนต์อินเนอร์เชียประสิทธิผลไม่ได้คิดแรงดึงตามแนวแกน โปรดคำนวณการแอ่นตัวด้วยวิธีอื่น",
    ),
    evidence="calculated",
)
def deflection_under_tension(Nu: Column, N_dead: Column = 0.0, N_live: Column = 0.0) -> Column:
    return (Nu < 0) | (N_dead < 0) | (N_dead + N_live < 0)


def _from_moments(
    shape_factor: Column = 0.0, dead: Column = given("delta_gross_dead"), live: Column = given("delta_gross_live")
) -> Column:
    return (shape_factor > 0) & ~(dead & live)


@assumption(
    Text(
        "For deflection, load_shape is not given, and the load is taken as uniform.",
        "ไม่ได้ระบุ load_shape การแอ่นตัวจึงคิดจากน้ำหนักแผ่สม่ำเสมอ",
    ),
    kinds=SECTIONS,
    when=_from_moments,
)
def uniform_load_shape(stated: Column = given("load_shape")) -> Column:
    return ~stated


@assumption(
    Text(
        "For deflection, these moments are the span's greatest, and a cantilever's root does not turn.",
        "การแอ่นตัวถือว่าโมเมนต์ที่ระบุเป็นค่าสูงสุดของช่วง และโคนคานยื่นไม่หมุน",
    ),
    kinds=SECTIONS,
    when=_from_moments,
)
def section_governs_deflection(spanned: Column = given("span")) -> Column:
    return spanned
