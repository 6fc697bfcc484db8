"""The constants that a ruleset sets for materials and loads."""

from rccheck import Parameter
from rccheck.dimensions import AREA_LOAD, LENGTH, NUMBER, ROOT_STRESS, STRESS, UNIT_WEIGHT
from rccheck_concrete.combinations import read_combinations
from rccheck_concrete.live_load import LIGHTEST_FLOOR_LOAD
from rccheck_concrete.ranges import COEFFICIENT, YIELD_STRENGTHS

PARAMETERS = (
    # Steel
    Parameter("Es", STRESS, "E_s", "Modulus of the steel",
              "โมดูลัสยืดหยุ่นของเหล็ก", range=("150 GPa", "250 GPa")),
    Parameter("fy_round_bar", STRESS, "f_y,SR24", "Yield strength taken for round stirrups",
              "กำลังครากของเหล็กปลอกกลม", range=YIELD_STRENGTHS),
    Parameter("clear_gap", LENGTH, "", "Least clear gap between bars and between layers",
              "ช่องว่างน้อยสุดระหว่างเหล็ก", range=("10 mm", "100 mm"), default="25 mm"),
    # Concrete
    Parameter("ec_coefficient", ROOT_STRESS, "", "Modulus of the concrete, over √f′c",
              "โมดูลัสยืดหยุ่นของคอนกรีต หารด้วย √f′c", range=("1000 sqrt(MPa)", "10000 sqrt(MPa)")),
    Parameter("rupture_coefficient", ROOT_STRESS, "", "Modulus of rupture, over √f′c",
              "โมดูลัสแตกร้าว หารด้วย √f′c", range=COEFFICIENT),
    Parameter("beam_unit_weight", UNIT_WEIGHT, "γ_c", "Unit weight of a beam's concrete",
              "หน่วยน้ำหนักคอนกรีตของคาน", range=("10 kN/m3", "40 kN/m3"), default="23.6 kN/m3"),
    # Loads
    Parameter("load_combinations", NUMBER, "", "Dead and live load factors of each combination",
              "ตัวคูณน้ำหนักบรรทุกของแต่ละกรณี", parse=read_combinations),
    Parameter("lone_section", NUMBER, "", "1 for a section by itself, 0 for one from an envelope",
              "1 สำหรับหน้าตัดเดี่ยว และ 0 สำหรับหน้าตัดที่ได้ค่าวิกฤตจากการวิเคราะห์แล้ว", range=(0, 1)),
    Parameter("lightest_floor_load", AREA_LOAD, "", "Floor load under which its unit has slipped",
              "น้ำหนักบรรทุกบนพื้นที่ต่ำกว่านี้ถือว่าหน่วยผิด", default=LIGHTEST_FLOOR_LOAD),
)
