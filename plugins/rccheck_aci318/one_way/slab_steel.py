"""A slab's least steel and bar spacing, and its shear with no stirrups."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, at_least, clause, doubt, exceeds, requirement
from rccheck.dimensions import AREA, NUMBER
from rccheck_aci318.detailing.ties import TIES, ties_needed
from rccheck_aci318.flexure.steel_limits import AS_MIN
from rccheck_concrete.checks import BAR_SPACING, FLEXURE_MIN_STEEL, SHEAR_STRENGTH
from rccheck_concrete.round_bars import bar_yield

RHO_SHRINKAGE = Quantity(
    "rho_shrinkage", NUMBER, "ρ_st", "Shrinkage and temperature steel ratio", "อัตราส่วนเหล็กต้านการยืดหด"
)
SHRINKAGE_STEEL = Check("shrinkage.steel", AREA, "Shrinkage steel", "เหล็กต้านการยืดหด")


@clause(RHO_SHRINKAGE, kinds="one_way_slab", evidence="calculated")
def shrinkage_steel_ratio(
    fy: Column,
    *,
    fy_reference: Column,
    fy_round_bar: Column,
    shrinkage_ratio: Column,
    shrinkage_ratio_mild: Column,
    shrinkage_ratio_round: Column,
) -> Column:
    # 240 MPa is SR24 too.
    _milder = np.where(exceeds(fy, 1.05 * fy_round_bar), shrinkage_ratio_mild, shrinkage_ratio_round)
    return np.where(at_least(fy, fy_reference), shrinkage_ratio, _milder)


@clause(AS_MIN, kinds="one_way_slab", evidence="calculated")
def slab_min_area(rho_shrinkage: Column, b: Column, h: Column) -> Column:
    return rho_shrinkage * b * h


@requirement(FLEXURE_MIN_STEEL, kinds="one_way_slab", evidence="calculated")
def slab_min_steel(As_min: Column, As: Column) -> tuple[Column, Column]:
    return As_min, As


@requirement(BAR_SPACING, kinds="one_way_slab", evidence="calculated")
def one_way_spacing(s_bars: Column, h: Column, *, max_slab_spacing: Column) -> tuple[Column, Column]:
    return s_bars, np.minimum(3 * h, max_slab_spacing)


@requirement(
    TIES,
    kinds="one_way_slab",
    when=ties_needed,
    on_fail=Text(
        "A slab has no ties, so it may not rely on compression steel.", "แผ่นพื้นไม่มีเหล็กปลอก จึงอาศัยเหล็กรับแรงอัดไม่ได้"
    ),
    evidence="calculated",
)
def slab_has_no_ties(h: Column) -> tuple[Column, Column]:
    return np.inf, h


@requirement(
    SHRINKAGE_STEEL,
    kinds="one_way_slab",
    on_fail=Text(
        "Add transverse bars. Those more than 5h or the greatest spacing apart do not count.",
        "โปรดเพิ่มเหล็กกันร้าว เหล็กที่เรียงห่างเกิน 5h หรือเกินระยะเรียงมากสุดจะไม่นับ",
    ),
    evidence="calculated",
)
def shrinkage_steel(
    transverse: Column,
    fy: Column,
    b: Column,
    h: Column,
    *,
    max_slab_spacing: Column,
    fy_reference: Column,
    fy_round_bar: Column,
    shrinkage_ratio: Column,
    shrinkage_ratio_mild: Column,
    shrinkage_ratio_round: Column,
) -> tuple[Column, Column]:
    """By their own grade. Bars that are too far apart do not count."""
    rho_tr = shrinkage_steel_ratio(
        bar_yield(transverse, fy, fy_round_bar),
        fy_reference=fy_reference,
        fy_round_bar=fy_round_bar,
        shrinkage_ratio=shrinkage_ratio,
        shrinkage_ratio_mild=shrinkage_ratio_mild,
        shrinkage_ratio_round=shrinkage_ratio_round,
    )
    _apart = exceeds(transverse.spacing, np.minimum(5 * h, max_slab_spacing))
    return slab_min_area(rho_tr, b, h), np.where(_apart, 0, transverse.area / transverse.spacing)


@doubt(
    SHRINKAGE_STEEL.id,
    kinds="one_way_slab",
    when=lambda transverse: transverse.likely_round,
    reason=Text(
        "Bars written Ø6 or Ø9 are most often round, and as such these are too few. Write RB or DB.",
        "เหล็กที่เขียนว่า Ø6 หรือ Ø9 มักเป็นเหล็กกลม ซึ่งจะไม่พอ โปรดเขียน RB หรือ DB",
    ),
)
def unmarked_shrinkage_bars(transverse: Column, b: Column, h: Column, *, shrinkage_ratio_round: Column) -> Column:
    return exceeds(slab_min_area(shrinkage_ratio_round, b, h), transverse.area_per_length)


@requirement(SHEAR_STRENGTH, kinds="one_way_slab", evidence="calculated")
def slab_shear(Vu: Column, phiVc: Column) -> tuple[Column, Column]:
    return np.abs(Vu), phiVc
