"""The constants of punching."""

from rccheck import Parameter
from rccheck.dimensions import FLAG, LENGTH, NUMBER, ROOT_STRESS
from rccheck_concrete.ranges import COEFFICIENT

PARAMETERS = (
    Parameter("punching_coefficient", ROOT_STRESS, "", "Two-way shear stress, over √f′c",
              "หน่วยแรงเฉือนทะลุของคอนกรีต หารด้วย √f′c", range=COEFFICIENT),
    Parameter("punching_aspect_coefficient", ROOT_STRESS, "", "Two-way shear stress, over (2 + 4/β) √f′c",
              "หน่วยแรงเฉือนทะลุ หารด้วย (2 + 4/β)√f′c", range=COEFFICIENT),
    Parameter("punching_perimeter_coefficient", ROOT_STRESS, "", "Two-way shear stress, over (2 + αs·d/b0) √f′c",
              "หน่วยแรงเฉือนทะลุ หารด้วย (2 + αs·d/b0)√f′c", range=COEFFICIENT),
    Parameter("punching_cap_coefficient", ROOT_STRESS, "", "Greatest two-way shear stress with shear steel, over √f′c",
              "หน่วยแรงเฉือนทะลุสูงสุดเมื่อมีเหล็กรับแรงเฉือน หารด้วย √f′c", range=COEFFICIENT),
    Parameter("bent_bar_cap_coefficient", ROOT_STRESS, "",
              "Greatest stress that one group of bent bars carries, over √f′c",
              "หน่วยแรงเฉือนสูงสุดของเหล็กคอม้าหนึ่งชุด หารด้วย √f′c", range=COEFFICIENT),
    Parameter("punching_alpha", NUMBER, "", "αs, by the column's position", "αs ตามตำแหน่งเสา", range=(1, 60)),
    Parameter("principal_axes_govern", FLAG, "", "A corner's stress is about its principal axes",
              "หน่วยแรงเฉือนของเสามุมคิดรอบแกนมุขสำคัญ", default=False),
    Parameter("stirrup_slab_thickness", LENGTH, "", "Least thickness of a slab with stirrups",
              "ความหนาน้อยสุดของพื้นที่มีเหล็กปลอก", range=("0 mm", "1 m")),
    Parameter("stirrup_slab_depth", LENGTH, "", "Least effective depth of a slab with stirrups",
              "ความลึกประสิทธิผลน้อยสุดของพื้นที่มีเหล็กปลอก", range=("0 mm", "1 m")),
    Parameter("opening_reach", NUMBER, "", "Slab thicknesses within which an opening counts",
              "จำนวนเท่าของความหนาพื้นที่ช่องเปิดมีผล", range=(1, 50)),
    Parameter("strip_openings_count", FLAG, "", "An opening in a column strip counts, however far",
              "ช่องเปิดในแถบเสามีผลไม่ว่าห่างเท่าใด"),
)
