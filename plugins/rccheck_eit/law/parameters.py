"""The constants that a ruleset sets for the ministerial regulations."""

from rccheck import Parameter
from rccheck.dimensions import AREA_LOAD, NUMBER, STRESS
from rccheck_concrete.ranges import CYLINDER_STRENGTHS, FLOOR_LOADS, FRACTIONS, YIELD_STRENGTHS

PARAMETERS = (
    # Live loads
    Parameter("live_loads", AREA_LOAD, "", "Least live load, by occupancy",
              "น้ำหนักบรรทุกจรน้อยสุดตามประเภทการใช้อาคาร", range=FLOOR_LOADS),
    Parameter("live_loads_in_force", AREA_LOAD, "", "Least live load, where the law now asks more",
              "น้ำหนักบรรทุกจรน้อยสุดตามกฎกระทรวงที่ใช้บังคับ", range=FLOOR_LOADS),
    # Strength reduction, and caps on the materials
    Parameter("phi_flexure_uncontrolled", NUMBER, "", "φ for flexure, with no quality control",
              "ตัวคูณลดกำลังการดัดเมื่อไม่มีการควบคุมคุณภาพ", range=FRACTIONS),
    Parameter("phi_compression_uncontrolled", NUMBER, "", "φ where compression controls, with no quality control",
              "ตัวคูณลดกำลังเมื่อแรงอัดควบคุมและไม่มีการควบคุมคุณภาพ", range=FRACTIONS),
    Parameter("phi_shear_uncontrolled", NUMBER, "", "φ for shear, with no quality control",
              "ตัวคูณลดกำลังแรงเฉือนเมื่อไม่มีการควบคุมคุณภาพ", range=FRACTIONS),
    Parameter("fc_legal_cap", STRESS, "", "Greatest f′c that the regulation counts",
              "กำลังอัดสูงสุดที่กฎกระทรวงให้ใช้", range=CYLINDER_STRENGTHS),
    Parameter("fy_legal_cap", STRESS, "", "Greatest fy that the regulation counts",
              "กำลังครากสูงสุดที่กฎกระทรวงให้ใช้", range=YIELD_STRENGTHS),
    Parameter("fc_allow_legal_share", NUMBER, "", "Allowable concrete stress by law, over f′c",
              "หน่วยแรงที่ยอมให้ของคอนกรีตตามกฎกระทรวง หารด้วย f′c", range=(0.1, 0.7)),
    Parameter("fc_allow_legal_cap", STRESS, "", "Greatest allowable concrete stress by law",
              "หน่วยแรงที่ยอมให้สูงสุดของคอนกรีตตามกฎกระทรวง", range=("1 MPa", "60 MPa")),
)
