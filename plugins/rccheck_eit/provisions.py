"""What Thai practice adds to strength design."""

from rccheck import Provision
from rccheck_eit.depth import depth_factor_by_grade

DEPTH_BY_GRADE = Provision("depth_by_grade", "Minimum depth by the grade of steel", "ความลึกน้อยสุดตามชั้นคุณภาพเหล็ก",
    topic="deflection", clauses=(depth_factor_by_grade,))
