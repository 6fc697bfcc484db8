"""The constants that a ruleset sets for deflection."""

from rccheck import Parameter
from rccheck.dimensions import NUMBER, STRESS
from rccheck_concrete.ranges import YIELD_STRENGTHS

PARAMETERS = (
    # Least depth
    Parameter("span_depth_ratio", NUMBER, "", "Greatest span over depth, by support",
              "อัตราส่วนช่วงต่อความลึกสูงสุด", range=(1, 100)),
    Parameter("fy_reference", STRESS, "", "The fy that the least depths are written for",
              "กำลังครากอ้างอิงของความลึกน้อยสุด", range=YIELD_STRENGTHS),
    # Computed deflection
    Parameter("live_deflection_ratio", NUMBER, "", "Least span over the live-load deflection",
              "อัตราส่วนน้อยสุดของช่วงต่อระยะแอ่นจากน้ำหนักบรรทุกจร", range=(100, 2000)),
    Parameter("partition_deflection_ratio", NUMBER, "", "Least span over the deflection that partitions undergo",
              "อัตราส่วนน้อยสุดของช่วงต่อระยะแอ่นที่เกิดกับผนัง", range=(100, 2000)),
    Parameter("creep_factor", NUMBER, "ξ", "Long-term over immediate deflection, with no A′s",
              "ตัวคูณระยะแอ่นระยะยาว เมื่อไม่มีเหล็กรับแรงอัด", range=(1, 5)),
)
