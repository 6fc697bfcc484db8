"""Which face is in tension, and the areas and depths that follow from the bars."""

import numpy as np

from rccheck import Column, Quantity, Text, clause, given, limit, otherwise
from rccheck.dimensions import AREA, FLAG, LENGTH, NUMBER, SPAN
from rccheck_concrete.beam.inputs import AS, AS_C, D_C, DT, D

HOGGING = Quantity("hogging", FLAG, "hogging", "The top is in tension", "ผิวบนรับแรงดึง")
DS = Quantity("ds", LENGTH, "d_s", "Diameter of the stirrups", "ขนาดเหล็กปลอก")
Y_T = Quantity(
    "y_bars", LENGTH, "y_s", "Centroid of the tension bars, from inside the stirrup", "ศูนย์ถ่วงเหล็กรับแรงดึงจากผิวในเหล็กปลอก"
)
OVERHANG = Quantity(
    "overhang", LENGTH, "b_o", "Width of flange in compression beyond the web", "ความกว้างปีกรับแรงอัดส่วนที่พ้นเอว"
)
AG = Quantity("Ag", AREA, "A_g", "Gross area", "เนื้อที่หน้าตัดทั้งหมด")
RHO = Quantity("rho", NUMBER, "ρ", "Tension steel ratio", "อัตราส่วนเหล็กรับแรงดึง")
LN = Quantity("ln", SPAN, "l_n", "Clear span", "ช่วงว่าง")


@clause(HOGGING, evidence="calculated")
def tension_face(bottom: Column, top: Column, Mu: Column = 0.0) -> Column:
    return (Mu < 0) | ((Mu == 0) & (bottom.area == 0) & (top.area > 0))


@clause(DS, evidence="calculated")
def stirrup_diameter(stirrups: Column) -> Column:
    return stirrups.db


@clause(AS, evidence="calculated")
def tension_steel(hogging: Column, bottom: Column, top: Column) -> Column:
    return np.where(hogging, top.area, bottom.area)


@clause(AS_C, evidence="calculated")
def compression_steel(hogging: Column, bottom: Column, top: Column) -> Column:
    return np.where(hogging, bottom.area, top.area)


@clause(Y_T, evidence="calculated")
def tension_centroid(hogging: Column, bottom: Column, top: Column, *, clear_gap: Column) -> Column:
    return np.where(hogging, top.centroid(clear_gap), bottom.centroid(clear_gap))


@clause(D, evidence="calculated")
def effective_depth(h: Column, cover: Column, ds: Column, y_bars: Column) -> Column:
    return h - cover - ds - y_bars


@clause(DT, evidence="calculated")
def extreme_depth(
    d: Column, y_bars: Column, hogging: Column, bottom: Column, top: Column, d_given: Column = given("d")
) -> Column:
    return np.where(d_given, d, d + y_bars - np.where(hogging, top.outer_db, bottom.outer_db) / 2)


@clause(D_C, when=lambda As_c: As_c > 0, evidence="calculated")
def compression_depth(
    cover: Column, ds: Column, hogging: Column, bottom: Column, top: Column, *, clear_gap: Column
) -> Column:
    return cover + ds + np.where(hogging, bottom.centroid(clear_gap), top.centroid(clear_gap))


@clause(OVERHANG, when=lambda hogging, bf=0.0: (bf > 0) & ~hogging, evidence="calculated")
def flange_overhang(bf: Column, b: Column) -> Column:
    return np.maximum(bf - b, 0)


@clause(AG, evidence="calculated")
def gross_area(b: Column, h: Column, bf: Column = otherwise("b"), hf: Column = 0.0) -> Column:
    return b * h + (bf - b) * hf


@clause(RHO, evidence="calculated")
def steel_ratio(As: Column, b: Column, d: Column) -> Column:
    return As / (b * d)


def has_span(spanned: Column = given("span")) -> Column:
    return spanned


@clause(LN, evidence="calculated")
def clear_span(span: Column, support_width: Column) -> Column:
    return span - support_width


def area_stated(stated: Column = given("As")) -> Column:
    return stated


def lacks_tension_bars(As: Column, y_bars: Column) -> Column:
    """The steel is known by its area alone."""
    return (As > 0) & (y_bars == 0)


def lacks_compression_bars(As_c: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    return (As_c > 0) & (np.where(hogging, bottom.area, top.area) == 0)


@limit(
    "d",
    when=lambda area=given("As"), depth=given("d"): area & ~depth,
    reason=Text(
        "As is given with no bars on the tension face: give d too.", "ระบุ As โดยไม่มีเหล็กที่ผิวรับแรงดึง โปรดระบุ d ด้วย"
    ),
    evidence="calculated",
)
def depth_unknown(As: Column, y_bars: Column) -> Column:
    return lacks_tension_bars(As, y_bars)


@limit(
    "d_c",
    when=lambda area=given("As_c"), depth=given("d_c"): area & ~depth,
    reason=Text(
        "As_c is given with no bars on the compression face: give d_c too.",
        "ระบุ As_c โดยไม่มีเหล็กที่ผิวรับแรงอัด โปรดระบุ d_c ด้วย",
    ),
    evidence="calculated",
)
def compression_depth_unknown(As_c: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    return lacks_compression_bars(As_c, hogging, bottom, top)


def _one_face_stated(
    As: Column = given("As"),
    d: Column = given("d"),
    dt: Column = given("dt"),
    As_c: Column = given("As_c"),
    d_c: Column = given("d_c"),
    dead: Column = given("M_dead"),
) -> Column:
    return (As | d | dt | As_c | d_c) & dead


@limit(
    "flexure.strength",
    "shear.strength",
    when=_one_face_stated,
    reason=Text(
        "Live load reverses the moment, and a stated area or depth describes one face."
        " Give bottom and top in their place.",
        "น้ำหนักบรรทุกจรทำให้โมเมนต์กลับทิศ แต่เนื้อที่หรือความลึกที่ระบุใช้ได้กับผิวเดียว โปรดระบุ bottom และ top แทน",
    ),
    evidence="calculated",
)
def face_unknown(Mu: Column, M_dead: Column) -> Column:
    return Mu * M_dead < 0
