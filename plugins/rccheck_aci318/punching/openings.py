"""The part of the critical section that faces an opening."""

from collections.abc import Sequence

import numpy as np

from rccheck import Column, Quantity, Text, assumption, at_most, clause, what_if
from rccheck.dimensions import AREA, INERTIA, LENGTH, NUMBER, OBJECT, STRESS
from rccheck_aci318.punching.stress import KIND
from rccheck_concrete.slab_column.outline import Box, Entry, critical_ring
from rccheck_concrete.slab_column.slips import has_openings

SHADOWS = Quantity("shadows", OBJECT, "openings", "The openings that count", "ช่องเปิดที่มีผล")
SHADOW_SHARE = Quantity(
    "shadow_share", NUMBER, "r_o", "Share lost of what faces an opening", "สัดส่วนที่เสียไปของเส้นรอบรูปที่หันเข้าช่องเปิด"
)
B_LOST = Quantity("b_lost", LENGTH, "b_lost", "Length lost to openings", "ความยาวที่เสียไปเพราะช่องเปิด")
S_LOST = Quantity(
    "S_lost",
    AREA,
    "S_lost",
    "Its first moment about the inner side, in direction 1",
    "โมเมนต์ของส่วนที่เสียไปรอบด้านใน ในทิศทาง 1",
)
S2_LOST = Quantity(
    "S2_lost", AREA, "S_lost2", "Its first moment, in direction 2", "โมเมนต์ของส่วนที่เสียไปรอบด้านใน ในทิศทาง 2"
)
J_LOST = Quantity("J_lost", INERTIA, "J_lost", "Its part of Jc", "ส่วนของ Jc ที่เสียไป")
J2_LOST = Quantity("J2_lost", INERTIA, "J_lost2", "Its part of J2", "ส่วนของ J2 ที่เสียไป")
J12_LOST = Quantity("J12_lost", INERTIA, "J_lost12", "Its part of J12", "ส่วนของ J12 ที่เสียไป")
SHARE_LEFT = Quantity(
    "share_left", NUMBER, "r_b", "Share of the perimeter that openings leave", "สัดส่วนเส้นรอบรูปที่เหลือจากช่องเปิด"
)
VU_SOLID = Quantity(
    "vu_solid", STRESS, "v_u,solid", "Greatest shear stress with no openings", "หน่วยแรงเฉือนสูงสุดเมื่อไม่มีช่องเปิด"
)


def reach_of_openings(h: Column, d: Column, extent: Column, opening_reach: Column) -> Column:
    """From the column's face. A crack beyond the shear steel runs d past its end."""
    return np.maximum(opening_reach * h, extent + d)


def _counting(openings: Sequence[Entry], column: Box, reach: float, strips_count: bool) -> tuple[Box, ...]:
    return tuple(
        Box.of(each)
        for each in openings
        if at_most(Box.of(each).distance(column), reach) or (strips_count and each.get("column_strip", True))
    )


@clause(
    SHADOWS,
    kinds=KIND,
    when=has_openings,
    method=Text("The openings that are near enough to the column to count", "ช่องเปิดที่อยู่ใกล้เสาพอที่จะมีผล"),
    evidence="calculated",
)
def openings_that_count(
    openings: Column,
    c1: Column,
    c2: Column,
    h: Column,
    d: Column,
    diameter: Column = 0.0,
    stirrup_extent: Column = 0.0,
    *,
    opening_reach: Column,
    strip_openings_count: bool,
) -> Column:
    sizes = np.maximum(c1, diameter), np.maximum(c2, diameter)
    reaches = reach_of_openings(h, d, stirrup_extent, opening_reach)
    return [
        _counting(listed, Box.about(0, 0, x, y), reach, strip_openings_count)
        for listed, x, y, reach in zip(openings, *sizes, reaches, strict=True)
    ]


@assumption(
    Text(
        "An opening is taken to lie in a column strip unless it has column_strip = false.",
        "ถือว่าช่องเปิดอยู่ในแถบเสา เว้นแต่ระบุ column_strip = false",
    ),
    kinds=KIND,
    when=has_openings,
)
def openings_in_column_strip(openings_unzoned: Column) -> Column:
    return openings_unzoned > 0


@clause(SHADOW_SHARE, kinds=KIND, when=has_openings, evidence="calculated")
def share_lost_to_openings(shearhead: Column) -> Column:
    return np.where(shearhead, 0.5, 1.0)


@clause(
    B_LOST,
    S_LOST,
    S2_LOST,
    J_LOST,
    J2_LOST,
    J12_LOST,
    kinds=KIND,
    when=has_openings,
    method=Text(
        "Integrated over the section between each opening's tangents from the column's centre",
        "อินทิเกรตตามหน้าตัดวิกฤตระหว่างเส้นสัมผัสจากศูนย์กลางเสาถึงช่องเปิด",
    ),
    evidence="calculated",
)
def section_lost_to_openings(
    shadows: Column,
    shadow_share: Column,
    c1: Column,
    c2: Column,
    d: Column,
    open1: Column,
    open2: Column,
    overhang: Column = 0.0,
    overhang2: Column = 0.0,
) -> tuple[Column, ...]:
    ring = critical_ring(c1, c2, d, overhang, overhang2)
    left, lost = ring.outline(open1, open2).shaded(shadows, shadow_share)
    length, along_x, along_y = lost.first_moments()
    xx, yy, xy = lost.second_moments(*left.centroid())
    run_x, run_y = lost.runs()
    return (
        length,
        length * ring.p - along_x,
        length * ring.q - along_y,
        d * xx + run_x * d**3 / 12,
        d * yy + run_y * d**3 / 12,
        d * xy,
    )


@clause(SHARE_LEFT, kinds=KIND, when=has_openings, evidence="calculated")
def perimeter_left(b_lost: Column, b_sides: Column) -> Column:
    return np.maximum(1 - b_lost / b_sides, 0)


@clause(VU_SOLID, kinds=KIND, when=has_openings, evidence="calculated")
def stress_without_openings(vu: Column = what_if("vu", shadow_share=0.0)) -> Column:
    """An opening can move the centroid so that the stress falls. No credit is taken for that."""
    return vu
