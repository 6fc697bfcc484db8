"""Strength design: the Thai factor on the least depth."""

import numpy as np

from rccheck import Column, Quantity, at_most, clause, otherwise
from rccheck.dimensions import NUMBER

DEPTH_FACTOR = Quantity(
    "depth_factor", NUMBER, "k_h", "Factor on the least depth, for the grade", "ตัวคูณความลึกน้อยสุดตามชั้นคุณภาพเหล็ก"
)


@clause(DEPTH_FACTOR, kinds=("beam", "one_way_slab"), evidence="calculated")
def depth_factor_by_grade(
    fy_span: Column = otherwise("fy"), *, depth_fy_divisor: Column, depth_fy_exempt: Column
) -> Column:
    # 390 MPa is SD40 too.
    _exempt = at_most(np.abs(fy_span / depth_fy_exempt - 1), 0.01)
    return np.where(_exempt, 1.0, 0.4 + fy_span / depth_fy_divisor)
