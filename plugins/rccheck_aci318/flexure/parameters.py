"""The constants that a ruleset sets for flexure."""

from rccheck import Parameter
from rccheck.dimensions import NUMBER, ROOT_STRESS, STRESS
from rccheck_concrete.ranges import COEFFICIENT, FRACTIONS, YIELD_STRENGTHS

PARAMETERS = (
    # Strength
    Parameter("beta1_from", STRESS, "", "Concrete strength above which β1 falls",
              "กำลังอัดที่ β1 เริ่มลดลง", range=("10 MPa", "100 MPa")),
    Parameter("beta1_step", STRESS, "", "Strength over which β1 falls by 0.05",
              "ช่วงกำลังอัดที่ β1 ลดลง 0.05", range=("1 MPa", "100 MPa")),
    Parameter("fy_cap", STRESS, "", "Greatest fy that counts in flexure",
              "กำลังครากสูงสุดที่ใช้คำนวณการดัด", range=YIELD_STRENGTHS),
    Parameter("fy_cap_factor", NUMBER, "", "Multiplies fy_cap",
              "ตัวคูณของ fy_cap", range=(1, 1.5)),
    # Least and greatest steel
    Parameter("min_steel_stress", STRESS, "", "Least steel ratio, times fy",
              "อัตราส่วนเหล็กน้อยสุดคูณ fy", range=("0 MPa", "10 MPa")),
    Parameter("min_steel_coefficient", ROOT_STRESS, "", "Least steel ratio, times fy, over √f′c",
              "อัตราส่วนเหล็กน้อยสุดคูณ fy หารด้วย √f′c", range=COEFFICIENT),
    Parameter("max_balanced_share", NUMBER, "", "Greatest share of the balanced steel",
              "สัดส่วนสูงสุดของเหล็กที่สภาวะสมดุล", range=FRACTIONS),
    Parameter("min_strain", NUMBER, "", "Least strain in the outer tension layer",
              "หน่วยการยืดตัวน้อยสุดของเหล็กรับแรงดึง", range=(0.002, 0.02)),
)
