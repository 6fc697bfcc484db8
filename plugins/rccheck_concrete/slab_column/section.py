"""The critical section, d/2 from the column's faces."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, given
from rccheck.dimensions import AREA, FLAG, INERTIA, LENGTH, NUMBER
from rccheck_concrete.slab_column.inputs import C1, C2
from rccheck_concrete.slab_column.outline import critical_ring


def in_direction2(first: Quantity, name: str, symbol: str) -> Quantity:
    """The twin of a quantity whose description ends in direction 1."""
    return Quantity(name, first.dimension, symbol, first.en[:-1] + "2", first.th[:-1] + "2")


OPEN1 = Quantity(
    "open1", FLAG, "open at edge 1", "The section runs out to the edge in direction 1", "หน้าตัดวิกฤตเปิดออกสู่ขอบพื้นในทิศทาง 1"
)
OPEN2 = in_direction2(OPEN1, "open2", "open at edge 2")
B1 = Quantity("b1", LENGTH, "b_1", "Side of the section along direction 1", "ด้านของหน้าตัดในทิศทาง 1")
B2 = in_direction2(B1, "b2", "b_2")
B_SIDES = Quantity("b_sides", LENGTH, "Σb", "Length of the section's sides", "ความยาวรวมของทุกด้าน")
B0_GROSS = Quantity("b0_gross", LENGTH, "b_0,g", "Perimeter before any opening", "เส้นรอบรูปก่อนหักช่องเปิด")
B0 = Quantity("b0", LENGTH, "b_0", "Perimeter of the critical section", "เส้นรอบรูปหน้าตัดวิกฤต")
AC = Quantity("Ac", AREA, "A_c", "Area of the critical section", "เนื้อที่หน้าตัดวิกฤต")
C_AB = Quantity("c_AB", LENGTH, "c_AB", "Centroid from the inner side, in direction 1", "ระยะศูนย์ถ่วงจากด้านใน ในทิศทาง 1")
C_AB2 = in_direction2(C_AB, "c_AB2", "c_AB2")
E1 = Quantity(
    "e1", LENGTH, "e_1", "Centroid from the column's centre, in direction 1", "ระยะศูนย์ถ่วงจากศูนย์กลางเสา ในทิศทาง 1"
)
E2 = in_direction2(E1, "e2", "e_2")
JC = Quantity("Jc", INERTIA, "J_c", "Polar moment of the section, for direction 1", "โมเมนต์อินเนอร์เชียเชิงขั้วในทิศทาง 1")
J2 = in_direction2(JC, "J2", "J_2")
J12 = Quantity("J12", INERTIA, "J_12", "Product of inertia of the section", "ผลคูณอินเนอร์เชีย")
BETA_C = Quantity("beta_c", NUMBER, "β", "The column's long side over its short", "อัตราส่วนด้านยาวต่อด้านสั้นของเสา")


def is_round(stated: Column = given("diameter")) -> Column:
    return stated


def equal_square(diameter: Column) -> Column:
    return np.sqrt(np.pi * diameter**2 / 4)


@clause(C1, C2, when=is_round, evidence="calculated")
def square_of_equal_area(diameter: Column) -> tuple[Column, Column]:
    return equal_square(diameter), equal_square(diameter)


@clause(BETA_C, evidence="calculated")
def column_aspect(c1: Column, c2: Column) -> Column:
    return np.maximum(c1, c2) / np.minimum(c1, c2)


@assumption(
    Text(
        "Where no overhang is given, the slab ends flush with the column's outer face.",
        "ด้านที่ไม่ได้ระบุระยะยื่น ถือว่าขอบพื้นเสมอผิวนอกของเสา",
    )
)
def flush_edge(position: Column, first: Column = given("overhang"), second: Column = given("overhang2")) -> Column:
    return ((position != "interior") & ~first) | ((position == "corner") & ~second)


@clause(
    OPEN1,
    OPEN2,
    method=Text(
        "The shortest line d/2 from the faces: closed, or running out to the slab's edge",
        "เส้นรอบรูปที่สั้นที่สุดที่ระยะ d/2 จากผิวเสา แบบปิดหรือเปิดออกสู่ขอบพื้น",
    ),
    evidence="calculated",
)
def shortest_section(
    position: Column,
    c1: Column,
    c2: Column,
    d: Column,
    overhang: Column = 0.0,
    overhang2: Column = 0.0,
    shadows: Column = (),
    shadow_share: Column = 0.0,
) -> tuple[Column, Column]:
    return critical_ring(c1, c2, d, overhang, overhang2).shortest(position, shadows, shadow_share)


@clause(B1, evidence="calculated")
def section_side(open1: Column, c1: Column, d: Column, overhang: Column = 0.0) -> Column:
    return np.where(open1, c1 + d / 2 + overhang, c1 + d)


@clause(B2, evidence="calculated")
def section_side2(open2: Column, c2: Column, d: Column, overhang2: Column = 0.0) -> Column:
    return section_side(open2, c2, d, overhang2)


def _sides(one: Column, open_beside: Column) -> Column:
    """For the sides along one direction. An edge across the other direction leaves only one."""
    return np.where(open_beside, one, 2 * one)


@clause(B_SIDES, evidence="calculated")
def section_sides(b1: Column, b2: Column, open1: Column, open2: Column) -> Column:
    return _sides(b1, open2) + _sides(b2, open1)


@clause(B0_GROSS, evidence="calculated")
def gross_perimeter(b_sides: Column, b0_round: Column = np.inf) -> Column:
    return np.minimum(b_sides, b0_round)


@clause(B0, evidence="calculated")
def net_perimeter(b0_gross: Column, share_left: Column = 1.0) -> Column:
    return share_left * b0_gross


@clause(AC, evidence="calculated")
def critical_area(b0: Column, d: Column) -> Column:
    return b0 * d


@clause(C_AB, evidence="calculated")
def section_centroid(
    b1: Column, b2: Column, open1: Column, open2: Column, b_sides: Column, b_lost: Column = 0.0, S_lost: Column = 0.0
) -> Column:
    _along = np.where(open2, b1**2 / 2, b1**2)
    return (np.where(open1, _along, _along + b2 * b1) - S_lost) / (b_sides - b_lost)


@clause(C_AB2, evidence="calculated")
def section_centroid2(
    b1: Column, b2: Column, open1: Column, open2: Column, b_sides: Column, b_lost: Column = 0.0, S2_lost: Column = 0.0
) -> Column:
    return section_centroid(b2, b1, open2, open1, b_sides, b_lost, S2_lost)


@clause(E1, evidence="calculated")
def centroid_offset(c1: Column, d: Column, c_AB: Column) -> Column:
    return (c1 + d) / 2 - c_AB


@clause(E2, evidence="calculated")
def centroid_offset2(c2: Column, d: Column, c_AB2: Column) -> Column:
    return centroid_offset(c2, d, c_AB2)


@clause(JC, evidence="calculated")
def polar_moment(
    b1: Column, b2: Column, d: Column, c_AB: Column, open1: Column, open2: Column, J_lost: Column = 0.0
) -> Column:
    J_side = d * b1**3 / 12 + b1 * d**3 / 12 + b1 * d * (b1 / 2 - c_AB) ** 2
    J_across = b2 * d * np.where(open1, c_AB**2, c_AB**2 + (b1 - c_AB) ** 2)
    return _sides(J_side, open2) + J_across - J_lost


@clause(J2, evidence="calculated")
def polar_moment2(
    b1: Column, b2: Column, d: Column, c_AB2: Column, open1: Column, open2: Column, J2_lost: Column = 0.0
) -> Column:
    return polar_moment(b2, b1, d, c_AB2, open2, open1, J2_lost)


def true_product(
    b1: Column, b2: Column, d: Column, c_AB: Column, c_AB2: Column, open1: Column, open2: Column
) -> Column:
    _along1 = b1 * (c_AB - b1 / 2) * np.where(open2, c_AB2, 2 * c_AB2 - b2)
    _along2 = b2 * (c_AB2 - b2 / 2) * np.where(open1, c_AB, 2 * c_AB - b1)
    return d * (_along1 + _along2)


@clause(J12, evidence="calculated")
def product_of_inertia(
    b1: Column,
    b2: Column,
    d: Column,
    c_AB: Column,
    c_AB2: Column,
    open1: Column,
    open2: Column,
    b_lost: Column = 0.0,
    J12_lost: Column = 0.0,
) -> Column:
    """Only beside an opening: at a corner, the commentary's formula has none."""
    return np.where(b_lost > 0, true_product(b1, b2, d, c_AB, c_AB2, open1, open2) - J12_lost, 0)
