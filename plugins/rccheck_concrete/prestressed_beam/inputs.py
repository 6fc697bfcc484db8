"""What a design states about a prestressed beam."""

from attrs import evolve

from rccheck import Input, Text
from rccheck.dimensions import ANGLE, AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN, STRESS, WORD
from rccheck_concrete.beam import inputs as beam
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR
from rccheck_concrete.inputs import COVER, EXPOSURE, FC, FY, FYT, bars_input, handed_down
from rccheck_concrete.prestressed_beam.gradient import angle_of_gradient
from rccheck_concrete.ranges import LINE_LOADS, STEEL_AREAS

PROFILES = ("straight", "harped", "parabolic")
_ECCENTRICITIES = ("-6 m", "6 m")
_OR_LOADS = Text("Give {name}, or span, w_dead and w_live.", "โปรดระบุ {name} หรือ span, w_dead และ w_live")
_SELF_WEIGHT = Text("Give V_self and M_self, the unfactored self weight's shear and moment, or span, w_dead and"
                    " w_live.",
                    "โปรดระบุ V_self และ M_self ซึ่งเป็นแรงเฉือนและโมเมนต์จากน้ำหนักตัวเอง หรือ span, w_dead และ w_live")
_BOTH_LOADS = Text("Give both w_dead and w_live. Write 0 with its unit where there is none.",
                   "โปรดระบุทั้ง w_dead และ w_live หากไม่มีให้ใส่ 0 พร้อมหน่วย")

BF2 = Input("bf2", LENGTH, "b_f2", "Width of the bottom flange", "ความกว้างปีกล่าง", range=beam.BF.range)
HF2 = Input("hf2", LENGTH, "h_f2", "Thickness of the bottom flange", "ความหนาปีกล่าง", range=beam.HF.range)
WALL = Input("wall", LENGTH, "t", "Thickness of a box's walls",
             "ความหนาผนังของหน้าตัดกล่อง", range=("20 mm", "2 m"),
             assumed=Text("wall is not given, so the section is taken as solid.", "ไม่ได้ระบุ wall จึงถือว่าเป็นหน้าตัดตัน"))

BENT_BARS = bars_input("bent_bars", "Bars bent up at one place", "เหล็กคอม้า", symbol="bent", default="none",
                       beside="bent_angle", aliases=("เหล็กคอม้า",))
BENT_ANGLE = Input("bent_angle", ANGLE, "α_b", "Angle of the bent bars to the axis",
                   "มุมเอียงของเหล็กคอม้า", range=("1 deg", "90 deg"))
BENT_SPACING = Input("bent_spacing", LENGTH, "s_b", "Spacing of a series of bent bars",
                     "ระยะเรียงของเหล็กคอม้า", range=("30 mm", "5 m"), beside="bent_bars",
                     assumed=Text("bent_spacing is not given, so the bent bars are one group.",
                                  "ไม่ได้ระบุ bent_spacing จึงถือว่าเหล็กคอม้ามีชุดเดียว"))
AS = evolve(beam.AS, en="Area of plain tension steel", th="เนื้อที่เหล็กรับแรงดึงที่ไม่อัดแรง",
            assumed=Text("As is not given, so the tendon is the only tension steel.",
                         "ไม่ได้ระบุ As จึงถือว่าเหล็กอัดแรงเป็นเหล็กรับแรงดึงอย่างเดียว"))

PE = Input("Pe", FORCE, "P_e", "Effective prestressing force, after losses",
           "แรงอัดประสิทธิผล", range=("0 kN", "500000 kN"), example="120 t")
E = Input("e", LENGTH, "e", "Tendon below the centroid; at midspan if there is a profile",
          "ระยะเยื้องศูนย์ของเหล็กอัดแรงใต้ศูนย์ถ่วง หรือที่กลางช่วงหากระบุ profile", range=_ECCENTRICITIES, example="20 cm")
SLOPE = Input("slope", ANGLE, "α_p", "Angle or gradient of the tendon, positive where it helps",
              "มุมหรือความลาดของเหล็กอัดแรง เป็นบวกเมื่อช่วยรับแรงเฉือน", range=("-35 deg", "35 deg"), names=angle_of_gradient,
              default="0 deg", example="3 deg",
              assumed=Text("slope is not given, so the tendon is taken as level.",
                           "ไม่ได้ระบุ slope จึงถือว่าเหล็กอัดแรงอยู่ในแนวราบ"))
APS = Input("Aps", AREA, "A_ps", "Area of the tendon", "เนื้อที่เหล็กอัดแรง", range=STEEL_AREAS, example="11.84 cm2")
FPU = Input("fpu", STRESS, "f_pu", "Tensile strength of the tendon",
            "กำลังดึงประลัยของเหล็กอัดแรง", range=("700 MPa", "2500 MPa"), example="18900 ksc")
E_END = Input("e_end", LENGTH, "e_end", "Tendon below the centroid at the supports",
              "ระยะเยื้องศูนย์ของเหล็กอัดแรงที่ที่รองรับ", range=_ECCENTRICITIES)
PROFILE = Input("profile", WORD, "profile", "Shape of the tendon along the span",
                "แนวของเหล็กอัดแรงตามช่วงคาน", choices=PROFILES)
VC_METHOD = Input("vc_method", WORD, "method", "How the concrete's shear is worked",
                  "วิธีคำนวณกำลังเฉือนของคอนกรีต", choices=("detailed", "simplified"), default="detailed")

VU = evolve(beam.VU, example="30 t", missing=_OR_LOADS.fill(name="Vu"))
MU = evolve(beam.MU, example="45 t-m", missing=_OR_LOADS.fill(name="Mu"))
TU = evolve(beam.TU, example="7 t-m")
V_SELF = Input("V_self", FORCE, "V_d", "Unfactored shear from self weight",
               "แรงเฉือนจากน้ำหนักตัวเอง", missing=_SELF_WEIGHT, example="3.5 t")
M_SELF = Input("M_self", MOMENT, "M_d", "Unfactored moment from self weight; sagging is positive",
               "โมเมนต์ดัดจากน้ำหนักตัวเอง", missing=_SELF_WEIGHT, example="5 t-m")

SPAN_LENGTH = evolve(beam.SPAN_LENGTH, en="Simple span", example=None)
X = Input("x", SPAN, "x", "Distance of the section from a support", "ระยะของหน้าตัดจากที่รองรับ", range=("0 m", "100 m"))
W_DEAD = Input("w_dead", LINE_LOAD, "w_D", "Uniform dead load, beyond self weight",
               "น้ำหนักบรรทุกคงที่แผ่สม่ำเสมอ ไม่รวมน้ำหนักตัวเอง", range=LINE_LOADS, missing=_BOTH_LOADS)
W_LIVE = Input("w_live", LINE_LOAD, "w_L", "Uniform live load",
               "น้ำหนักบรรทุกจรแผ่สม่ำเสมอ", range=LINE_LOADS, missing=_BOTH_LOADS)

# What is the same at every station.
MEMBER_INPUTS = (
    evolve(beam.B, en="Width of the web, or over a box", th="ความกว้างเอว หรือความกว้างนอกของกล่อง",
           aliases=tuple(name for name in beam.B.aliases if name != "bw"), example="35 cm"),
    evolve(beam.H, example="75 cm"),
    beam.BF, beam.HF, BF2, HF2, beam.FLANGE_SIDES, WALL,
    evolve(FC, example="350 ksc"), FY, FYT, COVER, EXPOSURE,
    evolve(beam.STIRRUPS, example="DB12@0.15"), beam.LEGS, beam.STIRRUP_ANGLE,
    evolve(beam.TORSION_BARS, example="8DB16"), BENT_BARS, BENT_ANGLE, BENT_SPACING, AS,
    PE, APS, FPU, E_END, PROFILE, VC_METHOD, SPAN_LENGTH, W_DEAD, W_LIVE, TU,
)
SECTION_INPUTS = (X, E, SLOPE, VU, MU, V_SELF, M_SELF)
# What a station has from its member's case, beside the member's inputs.
HANDED_DOWN = (
    Input("e_mid", LENGTH, "e_mid", "Tendon below the centroid at midspan", "ระยะเยื้องศูนย์ของเหล็กอัดแรงที่กลางช่วง"),
    handed_down(DEAD_FACTOR), handed_down(LIVE_FACTOR),
)
