"""The constants that a ruleset sets for materials and strength reduction."""

from rccheck import Parameter
from rccheck.dimensions import LENGTH, NUMBER, STRESS
from rccheck_concrete.ranges import FRACTIONS

PARAMETERS = (
    # Materials and cover
    Parameter("min_fc", STRESS, "", "Least concrete strength",
              "กำลังอัดน้อยสุด", range=("0 MPa", "140 MPa")),
    Parameter("min_cover", LENGTH, "", "Least cover, by exposure",
              "ระยะหุ้มน้อยสุด", range=("0 mm", "200 mm")),
    Parameter("min_cover_large_bars", LENGTH, "", "Least cover to large bars in the weather",
              "ระยะหุ้มน้อยสุดของเหล็กใหญ่ที่สัมผัสอากาศ", range=("0 mm", "200 mm")),
    Parameter("large_bar", LENGTH, "", "Diameter from which a bar is large, for cover",
              "ขนาดที่ถือเป็นเหล็กใหญ่", range=("6 mm", "60 mm")),
    # Strength reduction
    Parameter("phi_flexure", NUMBER, "", "φ for flexure, where tension controls",
              "ตัวคูณลดกำลังสำหรับการดัด", range=FRACTIONS),
    Parameter("phi_compression", NUMBER, "", "φ for flexure, where compression controls",
              "ตัวคูณลดกำลังเมื่อแรงอัดควบคุม", range=FRACTIONS, default=0.65),
    Parameter("phi_shear", NUMBER, "", "φ for shear and torsion",
              "ตัวคูณลดกำลังสำหรับแรงเฉือนและแรงบิด", range=FRACTIONS),
    Parameter("tension_strain", NUMBER, "", "Strain from which tension controls",
              "หน่วยการยืดตัวที่แรงดึงควบคุม", range=(0.0045, 0.02)),
    Parameter("tension_strain_past_yield", NUMBER, "", "Strain past yield from which tension controls",
              "หน่วยการยืดตัวที่แรงดึงควบคุม ส่วนที่เกินจุดคราก", range=(0.001, 0.02)),
)
