"""The constants that a ruleset sets for one-way slabs."""

from rccheck import Parameter
from rccheck.dimensions import LENGTH, NUMBER
from rccheck_concrete.ranges import STEEL_RATIOS

PARAMETERS = (
    Parameter("shrinkage_ratio", NUMBER, "", "Shrinkage steel ratio, from the reference fy up",
              "อัตราส่วนเหล็กกันร้าว เมื่อ fy ไม่ต่ำกว่าค่าอ้างอิง", range=STEEL_RATIOS),
    Parameter("shrinkage_ratio_mild", NUMBER, "", "Shrinkage steel ratio, below the reference fy",
              "อัตราส่วนเหล็กกันร้าว เมื่อ fy ต่ำกว่าค่าอ้างอิง", range=STEEL_RATIOS),
    Parameter("shrinkage_ratio_round", NUMBER, "", "Shrinkage steel ratio for SR24",
              "อัตราส่วนเหล็กกันร้าวสำหรับ SR24", range=STEEL_RATIOS),
    Parameter("max_slab_spacing", LENGTH, "", "Greatest spacing of a slab's bars",
              "ระยะเรียงเหล็กพื้นมากสุด", range=("50 mm", "1 m")),
)
