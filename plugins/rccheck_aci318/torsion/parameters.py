"""The constants that a ruleset sets for torsion."""

from rccheck import Parameter
from rccheck.dimensions import ANGLE, LENGTH, NUMBER, ROOT_STRESS, STRESS
from rccheck_concrete.ranges import COEFFICIENT, YIELD_STRENGTHS

PARAMETERS = (
    # Either theory
    Parameter("fy_torsion_cap", STRESS, "", "Greatest fy and fyt that count in torsion",
              "กำลังครากสูงสุดที่ใช้คำนวณแรงบิด", range=YIELD_STRENGTHS),
    # Skew bending
    Parameter("torsion_cracking_coefficient", ROOT_STRESS, "", "Torsional stress that cracks plain concrete, over √f′c",
              "หน่วยแรงเฉือนบิดขณะแตกร้าว หารด้วย √f′c", range=COEFFICIENT),
    Parameter("torsion_longitudinal_stress", STRESS, "", "Stress that sets the least longitudinal steel for torsion",
              "หน่วยแรงที่กำหนดเหล็กตามยาวรับแรงบิดน้อยสุด", range=("0 MPa", "10 MPa")),
    # The thin-walled tube
    Parameter("tube_threshold_coefficient", ROOT_STRESS, "", "Torsional stress that may be neglected, over √f′c",
              "หน่วยแรงเฉือนบิดที่ไม่ต้องนำมาคิด หารด้วย √f′c", range=COEFFICIENT),
    Parameter("tube_cracking_coefficient", ROOT_STRESS, "", "Principal tension that cracks the tube, over √f′c",
              "หน่วยแรงดึงหลักที่ทำให้ท่อแตกร้าว หารด้วย √f′c", range=COEFFICIENT),
    Parameter("tube_longitudinal_coefficient", ROOT_STRESS, "",
              "Stress that sets the least longitudinal steel for torsion, over √f′c",
              "หน่วยแรงที่กำหนดเหล็กตามยาวรับแรงบิดน้อยสุด หารด้วย √f′c", range=COEFFICIENT),
    Parameter("tube_hoop_floor", STRESS, "", "Least At/s in that rule, times fyt/bw",
              "At/s น้อยสุดในสูตรนั้น คูณ fyt/bw", range=("0 MPa", "2 MPa")),
    Parameter("strut_angle", ANGLE, "", "Angle of the struts in torsion",
              "มุมของแนวแรงอัดทแยงจากแรงบิด", range=("30 deg", "60 deg")),
    Parameter("strut_angle_prestressed", ANGLE, "", "Angle of the struts, with enough prestress",
              "มุมของแนวแรงอัดทแยงเมื่ออัดแรงเพียงพอ", range=("30 deg", "60 deg")),
    # Detailing
    Parameter("max_hoop_spacing", LENGTH, "", "Greatest spacing of hoops for torsion",
              "ระยะเรียงเหล็กปลอกรับแรงบิดมากสุด", range=("50 mm", "1 m")),
    Parameter("max_torsion_bar_spacing", LENGTH, "", "Greatest spacing of bars round the hoop",
              "ระยะห่างมากสุดของเหล็กตามยาวรอบเหล็กปลอก", range=("50 mm", "1 m")),
    Parameter("min_torsion_bar", LENGTH, "", "Least diameter of a bar for torsion",
              "ขนาดเล็กสุดของเหล็กตามยาวรับแรงบิด", range=("6 mm", "60 mm")),
    Parameter("torsion_bar_per_spacing", NUMBER, "", "Least bar for torsion, over the hoops' spacing",
              "ขนาดเล็กสุดของเหล็กตามยาวรับแรงบิด หารด้วยระยะเรียงเหล็กปลอก", range=(0, 0.2)),
)
