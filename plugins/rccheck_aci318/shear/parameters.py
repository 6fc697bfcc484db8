"""The constants that a ruleset sets for shear."""

from rccheck import Parameter
from rccheck.dimensions import LENGTH, ROOT_STRESS, STRESS
from rccheck_concrete.ranges import COEFFICIENT, YIELD_STRENGTHS

PARAMETERS = (
    # The concrete's shear
    Parameter("vc_coefficient", ROOT_STRESS, "", "Shear stress of the concrete, over √f′c",
              "หน่วยแรงเฉือนของคอนกรีต หารด้วย √f′c", range=COEFFICIENT),
    Parameter("vc_steel_coefficient", ROOT_STRESS, "", "Shear stress of the concrete, over ∛ρ √f′c",
              "หน่วยแรงเฉือนของคอนกรีต หารด้วย ∛ρ √f′c", range=COEFFICIENT),
    Parameter("vc_cap_coefficient", ROOT_STRESS, "", "Greatest concrete shear stress, over √f′c",
              "หน่วยแรงเฉือนสูงสุดของคอนกรีต หารด้วย √f′c", range=COEFFICIENT),
    Parameter("sqrt_fc_cap", ROOT_STRESS, "", "Greatest √f′c in shear and torsion",
              "ค่าสูงสุดของ √f′c สำหรับแรงเฉือนและแรงบิด", range=("2 sqrt(MPa)", "12 sqrt(MPa)")),
    Parameter("size_effect_depth", LENGTH, "", "Depth above which size lowers shear strength",
              "ความลึกที่ขนาดเริ่มมีผลต่อกำลังเฉือน", range=("50 mm", "2 m")),
    Parameter("vc_tension_stress", STRESS, "", "Axial tension that leaves the concrete no shear",
              "หน่วยแรงดึงที่ทำให้คอนกรีตไม่รับแรงเฉือน", range=("0.5 MPa", "10 MPa")),
    # The stirrups' shear
    Parameter("fyt_cap", STRESS, "", "Greatest fyt that counts in shear",
              "กำลังครากสูงสุดของเหล็กปลอกที่ใช้คำนวณ", range=YIELD_STRENGTHS),
    Parameter("vs_cap_coefficient", ROOT_STRESS, "", "Greatest stirrup shear stress, over √f′c",
              "หน่วยแรงเฉือนสูงสุดของเหล็กปลอก หารด้วย √f′c", range=COEFFICIENT),
    # Least stirrups, and their spacing
    Parameter("min_stirrup_stress", STRESS, "", "Least stirrup ratio, times fyt",
              "อัตราส่วนเหล็กปลอกน้อยสุดคูณ fyt", range=("0 MPa", "5 MPa")),
    Parameter("min_stirrup_coefficient", ROOT_STRESS, "", "Least stirrup ratio, times fyt, over √f′c",
              "อัตราส่วนเหล็กปลอกน้อยสุดคูณ fyt หารด้วย √f′c", range=COEFFICIENT),
    Parameter("stirrup_threshold_coefficient", ROOT_STRESS, "", "Shear stress that calls for stirrups, over √f′c",
              "หน่วยแรงเฉือนที่ต้องมีเหล็กปลอก หารด้วย √f′c", range=COEFFICIENT),
    Parameter("vs_halving_coefficient", ROOT_STRESS, "", "Stirrup shear stress that halves the spacing, over √f′c",
              "หน่วยแรงเฉือนของเหล็กปลอกที่ต้องลดระยะเรียงครึ่งหนึ่ง หารด้วย √f′c", range=COEFFICIENT),
    Parameter("max_stirrup_spacing", LENGTH, "", "Greatest spacing of stirrups for shear",
              "ระยะเรียงเหล็กปลอกมากสุด", range=("50 mm", "2 m")),
    Parameter("shallow_depth", LENGTH, "", "Depth up to which any beam is shallow",
              "ความลึกที่ถือเป็นคานตื้น", range=("0 mm", "2 m")),
    Parameter("shallow_flanged_depth", LENGTH, "", "Greatest depth of a shallow flanged beam",
              "ความลึกสูงสุดของคานมีปีกที่ถือเป็นคานตื้นได้", range=("0 mm", "2 m")),
)
