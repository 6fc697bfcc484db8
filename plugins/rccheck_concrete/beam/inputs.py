"""What a design states about a beam."""

from rccheck import Input, Text
from rccheck.dimensions import ANGLE, AREA, FLAG, FORCE, LENGTH, MOMENT, NUMBER, SMALL_LENGTH, SPAN, WORD
from rccheck_concrete.inputs import COVER, EXPOSURE, FC, FY, FYT, bars_input, unfactored
from rccheck_concrete.ranges import STEEL_AREAS
from rccheck_concrete.spaced_bars import SPACED_PROPERTIES, read_spaced_bars
from rccheck_concrete.split_bars import bars_from_columns, spaced_from_columns

SUPPORTS = ("simple", "one_end_continuous", "both_ends_continuous", "cantilever")
_SUPPORT_NAMES = {
    name: support
    for support, names in zip(SUPPORTS, (
        "simply_supported simple_span ช่วงเดียว คานช่วงเดียว ไม่ต่อเนื่อง",
        "end_span ต่อเนื่องด้านเดียว ต่อเนื่องข้างเดียว ต่อเนื่องปลายเดียว",
        "interior_span ต่อเนื่องสองด้าน ต่อเนื่องสองข้าง ต่อเนื่องสองปลาย",
        "ยื่น คานยื่น พื้นยื่น",
    ), strict=True)
    for name in names.split()
}
_DEPTHS = ("10 mm", "6 m")

B = Input("b", LENGTH, "b", "Width of the web",
          "ความกว้างคาน", range=("50 mm", "5 m"), aliases=("bw", "width", "กว้าง", "ความกว้าง"), example="30 cm")
H = Input("h", LENGTH, "h", "Overall depth",
          "ความลึกคาน", range=("50 mm", "6 m"), aliases=("height", "depth", "ลึก", "ความลึก"), example="50 cm")
BF = Input("bf", LENGTH, "b_f", "Effective width of the top flange",
           "ความกว้างประสิทธิผลของปีก", range=("50 mm", "20 m"), aliases=("be", "กว้างปีก"))
HF = Input("hf", LENGTH, "h_f", "Thickness of the top flange",
           "ความหนาปีก", range=("20 mm", "2 m"), aliases=("tf", "หนาปีก"))
FLANGE_SIDES = Input("flange_sides", NUMBER, "sides", "Sides with a flange: 2 for a T, 1 for an L",
                     "จำนวนด้านที่มีปีก", range=(1, 2), whole=True, default=2, beside="bf")

BOTTOM = bars_input("bottom", "Bottom bars", "เหล็กล่าง", default="none", from_columns=bars_from_columns,
                    aliases=("bot", "btm", "ล่าง", "เหล็กเสริมล่าง"), example="4DB25")
TOP = bars_input("top", "Top bars", "เหล็กบน", default="none", from_columns=bars_from_columns,
                 aliases=("บน", "เหล็กเสริมบน"), example="2DB16")
STIRRUPS = Input("stirrups", WORD, "stirrups", "Stirrups",
                 "เหล็กปลอก", notation=read_spaced_bars, properties=SPACED_PROPERTIES, default="none",
                 from_columns=spaced_from_columns,
                 aliases=("stirrup", "links", "link", "ties", "hoops", "ปลอก", "เหล็กลูกตั้ง", "ลูกตั้ง"), example="RB9@0.20")
LEGS = Input("legs", NUMBER, "n_legs", "Legs of the stirrups",
             "จำนวนขาเหล็กปลอก", range=(1, 200), whole=True, aliases=("stirrup legs", "no. of legs", "จำนวนขา"))
STIRRUP_ANGLE = Input("stirrup_angle", ANGLE, "α", "Angle of the stirrups to the axis",
                      "มุมเอียงของเหล็กปลอก", range=("45 deg", "90 deg"), default="90 deg", beside="stirrups")
TORSION_BARS = bars_input("torsion_bars", "Bars for torsion, beyond those for flexure", "เหล็กตามยาวรับแรงบิด",
                          symbol="torsion", default="none", beside="Tu", from_columns=bars_from_columns)
WEB_BARS = bars_input("web_bars", "Horizontal bars in a deep beam's web, in all", "เหล็กเสริมตามนอนในเอวคานลึก รวมสองผิว",
                      symbol="web")

AS = Input("As", AREA, "A_s", "Area of tension steel", "เนื้อที่เหล็กรับแรงดึง", range=STEEL_AREAS)
D = Input("d", LENGTH, "d", "Effective depth", "ความลึกประสิทธิผล", range=_DEPTHS)
DT = Input("dt", LENGTH, "d_t", "Depth to the outer tension layer", "ความลึกถึงเหล็กรับแรงดึงชั้นนอก", range=_DEPTHS)
AS_C = Input("As_c", AREA, "A′_s", "Area of compression steel",
             "เนื้อที่เหล็กรับแรงอัด", range=STEEL_AREAS, aliases=("As'", "A's"))
D_C = Input("d_c", LENGTH, "d′", "Depth to the compression steel",
            "ความลึกถึงเหล็กรับแรงอัด", range=_DEPTHS, aliases=("d'",))

MU = Input("Mu", MOMENT, "M_u", "Factored moment; sagging is positive",
           "โมเมนต์ดัดประลัย", aliases=("Mu max", "โมเมนต์", "โมเมนต์ดัด", "โมเมนต์ประลัย"), example="24 t-m", action="moment",
           missing=Text("Give the moment: Mu, or M_dead and M_live.", "โปรดระบุโมเมนต์: Mu หรือ M_dead และ M_live"))
VU = Input("Vu", FORCE, "V_u", "Factored shear",
           "แรงเฉือนประลัย", aliases=("Vu max", "แรงเฉือน"), example="14 t", action="shear",
           missing=Text("Give the shear: Vu, or V_dead and V_live.", "โปรดระบุแรงเฉือน: Vu หรือ V_dead และ V_live"))
TU = Input("Tu", MOMENT, "T_u", "Factored torque",
           "โมเมนต์บิดประลัย", default="0 t-m", aliases=("แรงบิด", "โมเมนต์บิด"), bears_on=("torsion.strength",),
           assumed=Text("No torque is given, so none is taken.", "ไม่ได้ระบุโมเมนต์บิด จึงถือว่าไม่มี"))
NU = Input("Nu", FORCE, "N_u", "Factored axial force; compression is positive",
           "แรงตามแนวแกนประลัย", default="0 t", aliases=("แรงตามแนวแกน",),
           bears_on=("flexure.strength", "shear.strength"),
           assumed=Text("No axial force is given, so none is taken.", "ไม่ได้ระบุแรงตามแนวแกน จึงถือว่าไม่มี"))

SPAN_LENGTH = Input("span", SPAN, "L", "Span, centre to centre",
                    "ช่วงคาน", range=("0.3 m", "100 m"),
                    aliases=("L", "length", "ช่วง", "ความยาว", "ความยาวคาน", "ความยาวช่วง", "ช่วงพื้น"), example="6 m")
SUPPORT = Input("support", WORD, "support", "How the span is supported",
                "ลักษณะที่รองรับ", choices=SUPPORTS, names=_SUPPORT_NAMES.get, example="simple",
                aliases=("support type", "support condition", "ที่รองรับ", "จุดรองรับ"),
                missing=Text("Give support: {words}.", "โปรดระบุ support: {words}").fill(words=", ".join(SUPPORTS)))
SUPPORT_WIDTH = Input("support_width", LENGTH, "w_s", "Width of the supports",
                      "ความกว้างที่รองรับ", range=("0 mm", "5 m"), default="0 cm", beside="span")
NOT_DEEP = Text("With no span, the beam is taken not to be deep.", "ไม่ได้ระบุช่วงคาน จึงถือว่าไม่ใช่คานลึก")
BRACED_AT_SUPPORTS = Text("unbraced_length is not given, and is taken as the span.",
                          "ไม่ได้ระบุ unbraced_length จึงใช้ความยาวช่วง")
UNBRACED_LENGTH = Input("unbraced_length", SPAN, "L_u", "Length between lateral supports",
                        "ระยะระหว่างค้ำยันด้านข้าง", range=("0 m", "100 m"), beside="span", assumed=BRACED_AT_SUPPORTS)
PARTITIONS = Input("partitions", WORD, "partitions", "Partitions that deflection could damage",
                   "ผนังที่อาจเสียหายจากการแอ่นตัว", choices=("none", "tolerant", "fragile"), default="none", beside="span",
                   bears_on=("deflection.control",))
SUSTAINED = Input("sustained", NUMBER, "ψ", "Share of the live load that is sustained",
                  "สัดส่วนของน้ำหนักบรรทุกจรที่ค้างอยู่", range=(0, 1), default=0, beside="partitions")
LOAD_SHAPE = Input("load_shape", WORD, "load shape",
                   "For deflection: uniform, or a point load at midspan or at the tip",
                   "ลักษณะน้ำหนักสำหรับการแอ่นตัว", choices=("uniform", "point"))
DELTA_GROSS_DEAD = Input("delta_gross_dead", SMALL_LENGTH, "δ_D", "Elastic deflection under dead load, with Ec and Ig",
                         "ระยะแอ่นอิลาสติกจากน้ำหนักบรรทุกคงที่ คิดด้วย Ec และ Ig", range=("0 mm", "1 m"))
DELTA_GROSS_LIVE = Input("delta_gross_live", SMALL_LENGTH, "δ_L", "Elastic deflection under live load, with Ec and Ig",
                         "ระยะแอ่นอิลาสติกจากน้ำหนักบรรทุกจร คิดด้วย Ec และ Ig", range=("0 mm", "1 m"))

MOMENT_LAYOUT = Input("moment_layout", WORD, "layout", "What a schedule shows of the moment",
                      "สิ่งที่รูปแบบตารางบอกเกี่ยวกับโมเมนต์", action="layout",
                      choices=("end_zone", "one_end_blank", "ends_blank", "mid_blank"))
_NO_WEAK_ACTION = Text("A weak-axis moment or shear that is not given is taken as none.",
                       "โมเมนต์หรือแรงเฉือนแกนรองที่ไม่ได้ระบุ ถือว่าไม่มี")
FORCE_TABLE_INPUTS = (
    Input("weak_share", NUMBER, "M_weak/M_max", "Weak-axis moment, over the member's greatest strong-axis moment",
          "โมเมนต์รอบแกนรอง หารด้วยโมเมนต์รอบแกนหลักสูงสุดของชิ้นส่วน", range=(0, 10**9)),
    Input("M_weak", MOMENT, "M_2", "Weak-axis moment: factored, or in working stress not",
          "โมเมนต์รอบแกนรอง", bears_on=("flexure.strength",), assumed=_NO_WEAK_ACTION),
    Input("V_weak", FORCE, "V_2", "Weak-axis shear: factored, or in working stress not",
          "แรงเฉือนตามแกนรอง", assumed=_NO_WEAK_ACTION),
    Input("frame_length", SPAN, "L_frame", "Length of the frame in the analysis model", "ความยาวชิ้นส่วนในแบบจำลอง"),
    Input("free_ends", NUMBER, "free ends", "Ends of that frame with no moment in any case",
          "จำนวนปลายที่ไม่มีโมเมนต์ในทุกกรณี", range=(0, 2), whole=True),
    Input("live_in_dead", FLAG, "live in dead", "M_dead and the like hold the live load too",
          "M_dead และแรงอื่นรวมน้ำหนักบรรทุกจรไว้แล้ว"),
)

SECTION_INPUTS = (
    B, H, BF, HF, FLANGE_SIDES, FC, FY, FYT, COVER, EXPOSURE,
    BOTTOM, TOP, STIRRUPS, LEGS, STIRRUP_ANGLE, TORSION_BARS,
)
STEEL_INPUTS = (AS, D, DT, AS_C, D_C)
ACTION_INPUTS = (
    MU, VU, TU, NU,
    *unfactored("M", MOMENT, "moment", "โมเมนต์ดัด"),
    *unfactored("V", FORCE, "shear", "แรงเฉือน"),
    *unfactored("T", MOMENT, "torque", "โมเมนต์บิด", TU.bears_on),
    *unfactored("N", FORCE, "axial force", "แรงตามแนวแกน", NU.bears_on),
)
SPAN_INPUTS = (SPAN_LENGTH, SUPPORT, SUPPORT_WIDTH, UNBRACED_LENGTH, PARTITIONS)
DEFLECTION_INPUTS = (SUSTAINED, LOAD_SHAPE, DELTA_GROSS_DEAD, DELTA_GROSS_LIVE)
