"""The constants that a ruleset sets for working stress."""

from rccheck import Parameter
from rccheck.dimensions import NUMBER, ROOT_STRESS, STRESS
from rccheck_concrete.ranges import COEFFICIENT, STEEL_RATIOS

PARAMETERS = (
    # Allowable stresses
    Parameter("fc_allow_share", NUMBER, "", "Allowable concrete stress, over f′c",
              "หน่วยแรงที่ยอมให้ของคอนกรีต หารด้วย f′c", range=(0.1, 0.7)),
    Parameter("fs_allow_share", NUMBER, "", "Allowable steel stress, over fy",
              "หน่วยแรงที่ยอมให้ของเหล็กเสริม หารด้วย fy", range=(0.1, 0.7)),
    Parameter("fs_allow_cap", STRESS, "", "Greatest allowable steel stress",
              "หน่วยแรงที่ยอมให้สูงสุดของเหล็กเสริม", range=("50 MPa", "400 MPa")),
    # Shear
    Parameter("vc_allow_coefficient", ROOT_STRESS, "", "Allowable shear stress of the concrete, over √f′c",
              "หน่วยแรงเฉือนที่ยอมให้ของคอนกรีต หารด้วย √f′c", range=COEFFICIENT),
    Parameter("v_allow_coefficient", ROOT_STRESS, "", "Allowable shear stress with stirrups, over √f′c",
              "หน่วยแรงเฉือนที่ยอมให้เมื่อมีเหล็กปลอก หารด้วย √f′c", range=COEFFICIENT),
    Parameter("v_halving_coefficient", ROOT_STRESS, "", "Service shear stress that halves the spacing, over √f′c",
              "หน่วยแรงเฉือนใช้งานที่ต้องลดระยะเรียงครึ่งหนึ่ง หารด้วย √f′c", range=COEFFICIENT),
    Parameter("min_stirrup_ratio", NUMBER, "", "Least stirrup area, over b·s",
              "อัตราส่วนเหล็กปลอกน้อยสุด", range=STEEL_RATIOS),
    # Deep beams
    Parameter("deep_horizontal_ratio", NUMBER, "", "Least web bars of a deep beam, over b·h",
              "อัตราส่วนเหล็กตามนอนน้อยสุดของคานลึก", range=STEEL_RATIOS),
    Parameter("deep_vertical_ratio", NUMBER, "", "Least vertical steel of a deep beam, over b·s",
              "อัตราส่วนเหล็กตามตั้งน้อยสุดของคานลึก", range=STEEL_RATIOS),
)
