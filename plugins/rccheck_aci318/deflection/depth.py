"""The depth that spares a member a computed deflection."""

import numpy as np

from rccheck import Column, Quantity, Text, below, clause, limit, otherwise, requirement
from rccheck.dimensions import FLAG, LENGTH
from rccheck_concrete.checks import DEFLECTION_CONTROL

H_MIN = Quantity("h_min", LENGTH, "h_min", "Least depth with no computed deflection", "ความลึกน้อยสุดเมื่อไม่คำนวณการแอ่นตัว")
NEEDS_DEFLECTION = Quantity(
    "needs_deflection",
    FLAG,
    "needs deflection",
    "Depth is not enough: the deflection decides",
    "ความลึกอย่างเดียวไม่พอ ต้องตัดสินด้วยระยะแอ่น",
)


@clause(H_MIN, kinds="beam", evidence="calculated")
def min_depth(
    span: Column,
    support: Column,
    fy_span: Column = otherwise("fy"),
    depth_factor: Column = 0.0,
    *,
    span_depth_ratio: Column,
    fy_reference: Column,
) -> Column:
    """An edition may give a factor of its own."""
    _factor = np.where(depth_factor > 0, depth_factor, 0.4 + 0.6 * fy_span / fy_reference)
    return span / span_depth_ratio[support] * _factor


@clause(NEEDS_DEFLECTION, kinds="beam", evidence="calculated")
def depth_not_enough(h: Column, h_min: Column, partitions: Column) -> Column:
    return below(h, h_min) | (partitions == "fragile")


@requirement(DEFLECTION_CONTROL, kinds="beam", evidence="calculated")
def deflection_control(
    needs_deflection: Column, h_min: Column, h: Column, delta: Column = np.inf, delta_allow: Column = 0.0
) -> tuple[Column, Column]:
    return np.where(needs_deflection, delta, h_min), np.where(needs_deflection, delta_allow, h)


@limit(
    DEFLECTION_CONTROL.id,
    kinds="beam",
    when="needs_deflection",
    reason=Text(
        "Depth is not enough here: the member is below h_min, or its partitions are fragile. Compute the deflection.",
        "ความลึกอย่างเดียวไม่พอ: ชิ้นส่วนตื้นกว่า h_min หรือมีผนังที่เสียหายง่าย ต้องคำนวณการแอ่นตัว",
    ),
    evidence="calculated",
)
def deflection_needed(delta_allow: Column = 0.0) -> Column:
    """For a kind or a ruleset that has the least depth, and no clause for the deflection."""
    return delta_allow == 0
