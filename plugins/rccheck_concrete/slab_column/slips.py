"""Columns that cannot be built, and inputs that do not fit the position."""

import numpy as np

from rccheck import Column, Quantity, Text, at_least, clause, doubt, given, refusal
from rccheck.dimensions import NUMBER
from rccheck_concrete.slab_column.outline import Box
from rccheck_concrete.slab_column.section import is_round

COUNTED = Text("Counted", "นับจำนวน")
UNZONED = Quantity("openings_unzoned", NUMBER, "n_unzoned", "Openings with no strip stated", "ช่องเปิดที่ไม่ได้ระบุแถบ")
OVER_COLUMN = Quantity("openings_over_column", NUMBER, "n_over", "Openings that cut a support", "ช่องเปิดที่ทับที่รองรับ")
OFF_FLOOR = Quantity("openings_off_floor", NUMBER, "n_off", "Openings that pass the slab's edge", "ช่องเปิดที่เลยขอบพื้น")


def has_openings(stated: Column = given("openings")) -> Column:
    return stated


@refusal("diameter", "Give c1 and c2, or diameter, but not both.", when=is_round)
def round_and_rectangular(c1: Column = given("c1"), c2: Column = given("c2")) -> Column:
    return c1 | c2


@refusal("d1", "d1 and d2 must be less than h.")
def bar_depth_beyond_slab(h: Column, d1: Column = 0.0, d2: Column = 0.0) -> Column:
    return at_least(np.maximum(d1, d2), h)


@refusal("As_transfer", "Give the transfer bars or their area, but not both.")
def transfer_steel_twice(
    bars: Column = given("transfer_bars"),
    area: Column = given("As_transfer"),
    bars2: Column = given("transfer_bars2"),
    area2: Column = given("As_transfer2"),
) -> Column:
    return (bars & area) | (bars2 & area2)


@clause(UNZONED, when=has_openings, method=COUNTED, evidence="calculated")
def count_unzoned(openings: Column) -> Column:
    return np.array([sum("column_strip" not in each for each in listed) for listed in openings])


@clause(OVER_COLUMN, when=has_openings, method=COUNTED, evidence="calculated")
def count_over_column(openings: Column, c1: Column, c2: Column) -> Column:
    return np.array(
        [
            sum(Box.of(each).overlaps(Box.about(0, 0, *size)) for each in listed)
            for listed, *size in zip(openings, c1, c2, strict=True)
        ]
    )


@refusal("openings", "An opening lies over the column. x and y go from the column's centre to the opening's.")
def opening_over_column(openings_over_column: Column) -> Column:
    return openings_over_column > 0


@clause(OFF_FLOOR, when=has_openings, method=COUNTED, evidence="calculated")
def count_beyond_edge(
    openings: Column, position: Column, c1: Column, c2: Column, overhang: Column = 0.0, overhang2: Column = 0.0
) -> Column:
    backs = np.where(position == "interior", -np.inf, -c1 / 2 - overhang)
    downs = np.where(position == "corner", -c2 / 2 - overhang2, -np.inf)
    return np.array(
        [
            sum(box.right <= back or box.high <= down for box in map(Box.of, listed))
            for listed, back, down in zip(openings, backs, downs, strict=True)
        ]
    )


@refusal("openings", "An opening lies outside the slab. x and y are positive towards the inside of the floor.")
def opening_beyond_edge(openings_off_floor: Column) -> Column:
    return openings_off_floor > 0


@doubt(
    "punching.strength",
    "punching.outer_section",
    reason=Text(
        "An overhang is given on a side that has no edge. Correct position, or leave it out.",
        "ระบุระยะยื่นในด้านที่ไม่มีขอบพื้น โปรดแก้ position หรือไม่ต้องระบุระยะยื่น",
    ),
)
def overhang_without_edge(position: Column, overhang: Column = 0.0, overhang2: Column = 0.0) -> Column:
    return ((position == "interior") & (overhang > 0)) | ((position != "corner") & (overhang2 > 0))
