"""The constants that a ruleset sets for torsion of prestressed beams."""

from rccheck import Parameter
from rccheck.dimensions import ROOT_STRESS, STRESS
from rccheck_concrete.ranges import COEFFICIENT

PARAMETERS = (
    Parameter("min_hoop_stress_cap", STRESS, "", "Most that prestress raises the least hoop ratio to, times fyt",
              "ค่าสูงสุดของอัตราส่วนเหล็กปลอกน้อยสุดคูณ fyt เมื่ออัดแรง", range=("0 MPa", "5 MPa")),
    Parameter("torque_limit_coefficient", ROOT_STRESS, "", "Greatest torque, over Kt·Σx²y·√f′c",
              "โมเมนต์บิดสูงสุด หารด้วย Kt·Σx²y·√f′c", range=COEFFICIENT),
)
