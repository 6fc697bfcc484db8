"""The gross section: a web or a box, with a flange at either face or both."""

import numpy as np

from rccheck import Column, Quantity, clause, given
from rccheck.dimensions import AREA, INERTIA, LENGTH
from rccheck_concrete.beam.geometry import AG, HOGGING, OVERHANG

A_TOP = Quantity("A_top", AREA, "A_f", "Area of the top flange beyond the web", "เนื้อที่ปีกบนส่วนที่พ้นเอว")
A_BOTTOM = Quantity("A_bottom", AREA, "A_f2", "Area of the bottom flange beyond the web", "เนื้อที่ปีกล่างส่วนที่พ้นเอว")
A_VOID = Quantity("A_void", AREA, "A_void", "Area of a box's void", "เนื้อที่ช่องกลวงของกล่อง")
BW = Quantity("bw", LENGTH, "b_w", "Width of a box's two webs", "ความกว้างรวมของเอวทั้งสองของกล่อง")
Y_TOP = Quantity("y_top", LENGTH, "y_top", "Centroid, below the top", "ระยะจากผิวบนถึงศูนย์ถ่วง")
IG = Quantity("Ig", INERTIA, "I", "Moment of inertia of the gross section", "โมเมนต์ความเฉื่อยของหน้าตัดทั้งหมด")
YT = Quantity("yt", LENGTH, "y_t", "From the centroid to the tension face", "ระยะจากศูนย์ถ่วงถึงผิวรับแรงดึง")

# In a box, every other clause that reads b gets the webs' width. These are about its outside.
_OUTSIDE = """
    concrete.top_flange_area concrete.bottom_flange_area concrete.void_area
    concrete.prestressed_area concrete.prestressed_centroid concrete.prestressed_inertia
    concrete.compression_flange aci318.hoop_sides aci318.no_room_for_hoop aci318.hoop_extension
    aci318.skew_top_overhang aci318.skew_bottom_overhang aci318.box_as_solid aci318.box_too_thin
    aci318.split_into_rectangles aci318.sum_of_rectangles aci318.skew_longitudinal
    aci318.tube_top_overhang aci318.tube_bottom_overhang aci318.tube_outline
    zia_hsu.split_by_shape zia_hsu.modulus_by_shape zia_hsu.rectangle_aspects
"""


def is_box(hollow: Column = given("wall")) -> Column:
    return hollow


@clause(A_TOP, when=lambda flanged=given("bf"): flanged, evidence="calculated")
def top_flange_area(bf: Column, b: Column, hf: Column) -> Column:
    return (bf - b) * hf


@clause(A_BOTTOM, when=lambda flanged=given("bf2"): flanged, evidence="calculated")
def bottom_flange_area(bf2: Column, b: Column, hf2: Column) -> Column:
    return top_flange_area(bf2, b, hf2)


@clause(A_VOID, when=is_box, evidence="calculated")
def void_area(b: Column, h: Column, wall: Column) -> Column:
    return (b - 2 * wall) * (h - 2 * wall)


@clause(BW, when=is_box, replaces="b", except_in=_OUTSIDE.split(), evidence="calculated")
def box_webs(wall: Column) -> Column:
    return 2 * wall


@clause(AG, evidence="calculated")
def prestressed_area(b: Column, h: Column, A_top: Column = 0.0, A_bottom: Column = 0.0, A_void: Column = 0.0) -> Column:
    return b * h + A_top + A_bottom - A_void


@clause(Y_TOP, evidence="calculated")
def prestressed_centroid(
    h: Column, Ag: Column, A_top: Column = 0.0, hf: Column = 0.0, A_bottom: Column = 0.0, hf2: Column = 0.0
) -> Column:
    # The web and any void are centred on mid-depth, so only the flanges move it.
    return h / 2 + A_bottom * (h - hf2) / (2 * Ag) - A_top * (h - hf) / (2 * Ag)


@clause(IG, evidence="calculated")
def prestressed_inertia(
    b: Column,
    h: Column,
    y_top: Column,
    A_top: Column = 0.0,
    hf: Column = 0.0,
    A_bottom: Column = 0.0,
    hf2: Column = 0.0,
    A_void: Column = 0.0,
    wall: Column = 0.0,
) -> Column:
    def inertia(area: Column, depth: Column, centre: Column) -> Column:
        return area * (depth**2 / 12 + (y_top - centre) ** 2)

    _web = inertia(b * h, h, h / 2) - inertia(A_void, h - 2 * wall, h / 2)
    return _web + inertia(A_top, hf, hf / 2) + inertia(A_bottom, hf2, h - hf2 / 2)


@clause(HOGGING, evidence="calculated")
def prestressed_tension_face(Mu: Column) -> Column:
    return Mu < 0


@clause(YT, evidence="calculated")
def tension_face_distance(hogging: Column, y_top: Column, h: Column) -> Column:
    return np.where(hogging, y_top, h - y_top)


@clause(OVERHANG, evidence="calculated")
def compression_flange(hogging: Column, b: Column, bf: Column = 0.0, bf2: Column = 0.0) -> Column:
    return np.maximum(np.where(hogging, bf2, bf) - b, 0)
