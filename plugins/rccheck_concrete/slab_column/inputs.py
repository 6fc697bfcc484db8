"""What a design states about a slab at one column.

Direction 1 runs across the edge. Both directions count positive towards the inside of the floor.
"""

from collections.abc import Mapping
from typing import Any

from attrs import evolve

from rccheck import Input, Text
from rccheck.dimensions import ANGLE, AREA, FLAG, FORCE, LENGTH, MOMENT, SPAN, WORD
from rccheck_concrete.beam import inputs as beam
from rccheck_concrete.inputs import COVER, EXPOSURE, FC, FY, FYT, bars_input, unfactored
from rccheck_concrete.ranges import STEEL_AREAS

POSITIONS = ("interior", "edge", "corner")
SIZES = ("50 mm", "20 m")
_REACH = ("0 mm", "20 m")
_PLACES = ("-3000 m", "3000 m")


def verify_opening(opening: Mapping[str, Any]) -> None:
    if not {"x", "y", "size_x", "size_y"} <= opening.keys():
        raise ValueError("An opening needs x and y, for its centre, and size_x and size_y.")


POSITION = Input("position", WORD, "position", "Where the column stands in the floor",
                 "ตำแหน่งเสา", choices=POSITIONS, example="edge")
_GIVE_SIZE = Text("Give c1 and c2, or diameter.", "โปรดระบุ c1 และ c2 หรือ diameter")
C1 = Input("c1", LENGTH, "c_1", "Column size in direction 1, across an edge",
           "ขนาดเสาในทิศทาง 1", range=SIZES, missing=_GIVE_SIZE, example="45 cm")
C2 = Input("c2", LENGTH, "c_2", "Column size in direction 2",
           "ขนาดเสาในทิศทาง 2", range=SIZES, missing=_GIVE_SIZE, example="50 cm")
DIAMETER = Input("diameter", LENGTH, "D", "Diameter of a round column", "เส้นผ่านศูนย์กลางเสากลม", range=SIZES)
H = evolve(beam.H, en="Thickness of the slab", th="ความหนาพื้น", aliases=("t", "หนา"), example="28 cm")
D = evolve(beam.D, en="Effective depth, the mean of both directions", th="ความลึกประสิทธิผลเฉลี่ย", example="25 cm")
D1, D2 = (
    Input(f"d{n}", LENGTH, f"d_{n}", f"Depth of the top bars in direction {n}, if it is not d",
          f"ความลึกประสิทธิผลในทิศทาง {n}", range=D.range,
          assumed=Text(f"d{n} is not given, and is taken as d.", f"ไม่ได้ระบุ d{n} จึงใช้ค่า d"))
    for n in (1, 2)
)
DROP_PANEL = Input("drop_panel", FLAG, "drop panel", "d counts more of a drop than d1 and d2 do",
                   "d นับความหนาของแป้นหัวเสามากกว่า d1 และ d2", beside="d1")
OVERHANG = Input("overhang", LENGTH, "o_1", "Slab beyond the column's outer face, in direction 1",
                 "พื้นที่ยื่นพ้นผิวนอกของเสาในทิศทาง 1", range=_REACH)
OVERHANG2 = Input("overhang2", LENGTH, "o_2", "Slab beyond its outer face in direction 2, at a corner",
                  "พื้นที่ยื่นพ้นผิวนอกของเสาในทิศทาง 2", range=_REACH)

VU = evolve(beam.VU, en="Factored shear on the critical section", example="30 t")
_NO_MOMENT = Text("No moment is given in direction {n}, so none is taken.", "ไม่ได้ระบุโมเมนต์ในทิศทาง {n} จึงถือว่าไม่มี")
MU = Input("Mu", MOMENT, "M_u", "Factored unbalanced moment in direction 1; gravity's is positive",
           "โมเมนต์ไม่สมดุลประลัยในทิศทาง 1", default="0 t-m", example="15 t-m", assumed=_NO_MOMENT.fill(n=1))
MU2 = Input("Mu2", MOMENT, "M_u2", "Factored unbalanced moment in direction 2",
            "โมเมนต์ไม่สมดุลประลัยในทิศทาง 2", default="0 t-m", assumed=_NO_MOMENT.fill(n=2))
MOMENT_AT = Input("moment_at", WORD, "moment at", "The point that the moments are taken about",
                  "จุดที่คิดโมเมนต์", choices=("centroid", "face", "column_centre"), default="centroid", example="face")
MOMENT2_AT = Input("moment2_at", WORD, "moment 2 at", "That point for direction 2, if it differs",
                   "จุดที่คิดโมเมนต์ในทิศทาง 2", choices=MOMENT_AT.choices,
                   assumed=Text("moment2_at is not given, and is taken as moment_at.",
                                "ไม่ได้ระบุ moment2_at จึงใช้ค่าเดียวกับ moment_at"))

STIRRUPS = evolve(beam.STIRRUPS, example=None)
LEGS = evolve(beam.LEGS, en="Stirrup legs on one perimeter, all told", th="จำนวนขาเหล็กปลอกทั้งหมดในหนึ่งรอบ")
STIRRUP_EXTENT = Input("stirrup_extent", LENGTH, "l_s", "From the column's face to the outermost shear steel",
                       "ระยะจากผิวเสาถึงเหล็กรับแรงเฉือนชุดนอกสุด", range=("10 mm", "20 m"))
BENT_BARS = bars_input("bent_bars", "Sloping legs of bent bars that cross the section", "ขาเอียงของเหล็กคอม้าที่ตัดหน้าตัดวิกฤต",
                       default="none")
BENT_ANGLE = Input("bent_angle", ANGLE, "α", "Slope of the bent bars",
                   "มุมเอียงของเหล็กคอม้า", range=("30 deg", "90 deg"), default="45 deg", beside="bent_bars")
TRANSFER_BARS = bars_input("transfer_bars", "Top bars in direction 1, within c2 + 3h",
                           "เหล็กบนในทิศทาง 1 ภายในความกว้าง c2 + 3h", example="5DB20")
TRANSFER_BARS2 = bars_input("transfer_bars2", "Top bars in direction 2, within c1 + 3h",
                            "เหล็กบนในทิศทาง 2 ภายในความกว้าง c1 + 3h")
_GIVE_TOP_BARS = Text("Give the top bars over the column: {bars}, or a floor's top bars.",
                      "โปรดระบุเหล็กบนเหนือเสา: {bars} หรือเหล็กบนของพื้น")
AS_TRANSFER = Input("As_transfer", AREA, "A_s,tr", "Area of the transfer bars in direction 1",
                    "เนื้อที่เหล็กถ่ายโมเมนต์ในทิศทาง 1", range=STEEL_AREAS, missing=_GIVE_TOP_BARS.fill(bars="transfer_bars"))
AS_TRANSFER2 = Input("As_transfer2", AREA, "A_s,tr2", "Area of the transfer bars in direction 2",
                     "เนื้อที่เหล็กถ่ายโมเมนต์ในทิศทาง 2", range=STEEL_AREAS,
                     missing=_GIVE_TOP_BARS.fill(bars="transfer_bars2"))

RECTANGLE = (
    Input("x", SPAN, "x", "Its centre, along x", "พิกัด x ของศูนย์กลาง", range=_PLACES),
    Input("y", SPAN, "y", "Its centre, along y", "พิกัด y ของศูนย์กลาง", range=_PLACES),
    Input("size_x", LENGTH, "a_x", "Its size along x", "ขนาดตามแกน x", range=("10 mm", "50 m")),
    Input("size_y", LENGTH, "a_y", "Its size along y", "ขนาดตามแกน y", range=("10 mm", "50 m")),
)
OPENINGS = Input("openings", WORD, "openings", "Openings, from the column's centre, with x in direction 1",
                 "ช่องเปิด วัดจากศูนย์กลางเสา", many=True, bears_on=("punching.strength",), verify=verify_opening,
                 assumed=Text("A column with no opening given near it is taken to have none.",
                              "เสาที่ไม่ได้ระบุช่องเปิดในบริเวณใกล้เคียง ถือว่าไม่มีช่องเปิด"),
                 fields=(*RECTANGLE,
                         Input("column_strip", FLAG, "in strip", "It lies in a column strip", "อยู่ในแถบเสา")))
SHEARHEAD = Input("shearhead", FLAG, "shearhead", "There is a shearhead",
                  "มีเหล็กหมวกหัวเสา", default=False, beside="openings")

INPUTS = (
    POSITION, C1, C2, DIAMETER, H, D, D1, D2, FC, FY, FYT, evolve(COVER, example=None),
    evolve(EXPOSURE, beside="cover"), OVERHANG, OVERHANG2,
    VU, MU, MU2, MOMENT_AT, MOMENT2_AT,
    *unfactored("V", FORCE, "shear", "แรงเฉือน"),
    *unfactored("M", MOMENT, "moment in direction 1", "โมเมนต์ในทิศทาง 1 "),
    *unfactored("M2", MOMENT, "moment in direction 2", "โมเมนต์ในทิศทาง 2 "),
    STIRRUPS, LEGS, STIRRUP_EXTENT, BENT_BARS, BENT_ANGLE,
    TRANSFER_BARS, TRANSFER_BARS2, AS_TRANSFER, AS_TRANSFER2, OPENINGS, SHEARHEAD, DROP_PANEL,
)
