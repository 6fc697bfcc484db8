"""What a design states about a brick beam."""

from attrs import evolve

from rccheck import Input, Text
from rccheck.dimensions import FORCE, LENGTH, LINE_LOAD, STRESS
from rccheck_concrete import inputs as shared
from rccheck_concrete.beam import inputs as beam

KIND = "brick_beam"
# Clauses of strength design serve the kind only where the edition beneath gives it a φ.
STRENGTH_DESIGN = ("fm", "topping", "phi_f")

_SIZES = ("30 mm", "3 m")
_LINE_LOADS = ("0 kN/m", "500 kN/m")
_POINT_LOADS = ("0 kN", "1000 kN")

B = Input("b", LENGTH, "b", "Width of the brick",
          "ความกว้างของอิฐ", range=_SIZES, aliases=("width", "กว้าง"), example="30 cm")
H = Input("h", LENGTH, "h", "Depth of the brick", "ความลึกของอิฐ", range=_SIZES, aliases=("depth", "ลึก"), example="14 cm")
T = Input("t", LENGTH, "t", "Thickness of the top shell", "ความหนาเนื้ออิฐขอบบน", range=("3 mm", "3 m"), example="1.5 cm")
BW = Input("bw", LENGTH, "b_w", "Width of all the webs together",
           "ความกว้างรวมของเนื้ออิฐลูกตั้ง", range=("5 mm", "3 m"), example="8 cm")
T_BOTTOM = Input("t_bottom", LENGTH, "t_b", "Thickness of the bottom shell",
                 "ความหนาเนื้ออิฐขอบล่าง", range=("0 mm", "3 m"), default="0 cm")
BOTTOM = shared.bars_input("bottom", "Bars", "เหล็กล่าง", aliases=("เหล็กล่าง",), example="2DB10",
                           missing=Text("Give the steel: bottom, or As.", "โปรดระบุเหล็กเสริม: bottom หรือ As"))
AS = evolve(beam.AS, en="Area of the steel")
D = Input("d", LENGTH, "d", "Depth to the steel, from the top of the brick",
          "ความลึกประสิทธิผลจากผิวบนของอิฐ", range=("10 mm", "3 m"), example="12 cm")
FY = evolve(shared.FY, example="SD30")

FM = Input("fm", STRESS, "f′_m", "Compressive strength of the masonry",
           "กำลังอัดของวัสดุก่อ", range=("2 MPa", "60 MPa"), aliases=("f'm", "fm'", "f′m"), example="90 ksc")
EM = Input("Em", STRESS, "E_m", "Modulus of the masonry",
           "โมดูลัสยืดหยุ่นของวัสดุก่อ", range=("300 MPa", "60 GPa"), example="70000 ksc")
FR = Input("fr", STRESS, "f_r", "Modulus of rupture of the masonry",
           "โมดูลัสการแตกร้าวของวัสดุก่อ", range=("0 MPa", "10 MPa"), example="12 ksc")

TOPPING = Input("topping", LENGTH, "t_1", "Thickness of the concrete topping",
                "ความหนาคอนกรีตเททับ", range=("0 mm", "500 mm"), default="0 cm", example="4 cm",
                assumed=Text("No topping is given, so the beam is bare and fc plays no part.",
                             "ไม่ได้ระบุ topping จึงคิดเป็นคานอิฐที่ไม่มีคอนกรีตเททับ และไม่ใช้ fc"))
FC = evolve(shared.FC, en="Cylinder strength of the topping", th="กำลังอัดของคอนกรีตเททับ", example="200 ksc")

_OR_LOADS = Text("Give {name}, or span with w_dead and a live load.",
                 "โปรดระบุ {name} หรือระบุ span กับ w_dead และน้ำหนักบรรทุกจร")
MU = evolve(beam.MU, example=None, missing=_OR_LOADS.fill(name="Mu"))
VU = evolve(beam.VU, en="Factored shear, at d from the support", th="แรงเฉือนประลัยที่ระยะ d จากฐานรองรับ", example=None,
            missing=_OR_LOADS.fill(name="Vu"))
SPAN = evolve(beam.SPAN_LENGTH, en="Simple span", example="3 m", assumed=beam.NOT_DEEP)
W_DEAD = Input("w_dead", LINE_LOAD, "w_D", "Uniform dead load, self weight included",
               "น้ำหนักบรรทุกคงที่แผ่สม่ำเสมอ รวมน้ำหนักคาน", range=_LINE_LOADS, example="90 kg/m")
W_LIVE = Input("w_live", LINE_LOAD, "w_L", "Uniform live load",
               "น้ำหนักบรรทุกจรแผ่สม่ำเสมอ", range=_LINE_LOADS, default="0 kg/m", beside="P_live", example="100 kg/m")
P_DEAD = Input("P_dead", FORCE, "P_D", "Dead load at each third point",
               "น้ำหนักบรรทุกคงที่ที่แต่ละจุดหนึ่งในสามของช่วง", range=_POINT_LOADS, default="0 kg", beside="w_dead")
P_LIVE = Input("P_live", FORCE, "P_L", "Live load at each third point",
               "น้ำหนักบรรทุกจรที่แต่ละจุดหนึ่งในสามของช่วง", range=_POINT_LOADS, default="0 kg", beside="w_live")
W_CONSTRUCTION = Input("w_construction", LINE_LOAD, "w_con",
                       "Whole unfactored load on the bare beam, self weight and wet topping included",
                       "น้ำหนักทั้งหมดบนคานอิฐขณะก่อสร้าง รวมน้ำหนักคานและคอนกรีตสด", range=_LINE_LOADS, example="130 kg/m",
                       assumed=Text("w_construction is not given, so the beam is taken as propped while it is built.",
                                    "ไม่ได้ระบุ w_construction จึงถือว่าคานมีค้ำยันขณะก่อสร้าง"))

INPUTS = (
    B, H, T, BW, T_BOTTOM, BOTTOM, AS, D, FY, FM, EM, FR, TOPPING, FC,
    SPAN, W_DEAD, W_LIVE, P_DEAD, P_LIVE, W_CONSTRUCTION, MU, VU,
)
