"""The constants that a ruleset sets for least depth."""

from rccheck import Parameter
from rccheck.dimensions import STRESS
from rccheck_concrete.ranges import YIELD_STRENGTHS

PARAMETERS = (
    Parameter("depth_fy_divisor", STRESS, "", "Divides fy in the factor on the least depth",
              "ตัวหารของ fy ในตัวคูณความลึกน้อยสุด", range=("300 MPa", "1500 MPa")),
    Parameter("depth_fy_exempt", STRESS, "", "The fy that takes no such factor",
              "กำลังครากที่ไม่ต้องใช้ตัวคูณความลึก", range=YIELD_STRENGTHS),
)
