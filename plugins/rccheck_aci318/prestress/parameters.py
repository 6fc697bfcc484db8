"""The constants that a ruleset sets for prestressed beams."""

from rccheck import Parameter
from rccheck.dimensions import ANGLE, ROOT_STRESS, STRESS
from rccheck_concrete.ranges import COEFFICIENT

PARAMETERS = (
    # Where the rules apply
    Parameter("least_prestress", STRESS, "", "Pe/A below which prestress is only a token",
              "ค่า Pe/A ที่ต่ำจนไม่ถือว่าเป็นการอัดแรง", range=("0 MPa", "5 MPa"), default="125 psi"),
    # The concrete's shear
    Parameter("vci_coefficient", ROOT_STRESS, "",
              "Shear stress that turns a flexural crack into an inclined one, over √f′c",
              "หน่วยแรงเฉือนที่ทำให้รอยร้าวดัดกลายเป็นรอยร้าวทแยง หารด้วย √f′c", range=COEFFICIENT),
    Parameter("vci_floor_coefficient", ROOT_STRESS, "", "Least flexure-shear stress, over √f′c",
              "หน่วยแรงเฉือนน้อยสุดของ Vci หารด้วย √f′c", range=COEFFICIENT),
    Parameter("flexural_cracking_coefficient", ROOT_STRESS, "",
              "Tension that cracks a prestressed face, for shear, over √f′c",
              "หน่วยแรงดึงที่ทำให้ผิวแตกร้าวในการคำนวณแรงเฉือน หารด้วย √f′c", range=COEFFICIENT),
    Parameter("vcw_coefficient", ROOT_STRESS, "", "Shear stress that cracks the web, over √f′c",
              "หน่วยแรงเฉือนที่ทำให้เอวแตกร้าว หารด้วย √f′c", range=COEFFICIENT),
    Parameter("vc_simplified_stress", STRESS, "", "Stress on Vu·dp/Mu in the simplified method",
              "หน่วยแรงที่คูณ Vu·dp/Mu ในวิธีประมาณ", range=("0 MPa", "10 MPa")),
    # Bent bars
    Parameter("bent_group_coefficient", ROOT_STRESS, "", "Greatest shear stress of one group of bent bars, over √f′c",
              "หน่วยแรงเฉือนสูงสุดของเหล็กคอม้ากลุ่มเดียว หารด้วย √f′c", range=COEFFICIENT),
    Parameter("min_bent_angle", ANGLE, "", "Least angle at which bent bars count",
              "มุมน้อยสุดที่นับเหล็กคอม้าได้", range=("0 deg", "90 deg")),
)
