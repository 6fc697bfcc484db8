"""A floor's bars, and the depths that follow from them."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, exceeds, given, limit, reading
from rccheck.dimensions import FLAG, LENGTH, NUMBER, OBJECT
from rccheck_concrete.as_built import over
from rccheck_concrete.bars import Bars
from rccheck_concrete.beam.geometry import DS
from rccheck_concrete.beam.reinforcement import DB_MAX, ROUND_SETS
from rccheck_concrete.flat_slab.geometry import by_quantity, each_way, has_drops
from rccheck_concrete.flat_slab.inputs import D_X, D_Y
from rccheck_concrete.flat_slab.layout import Layout, Mats
from rccheck_concrete.round_bars import LIKELY_ROUND, SAY_WHICH
from rccheck_concrete.slab_column.outline import Entry

LAYOUT = Quantity("layout", OBJECT, "bars", "The bars in each strip and at each column", "เหล็กเสริมในแต่ละแถบและที่แต่ละเสา")
DB_X, DB_Y = each_way("db_{}", LENGTH, "d_b{}", "Largest bar along {}", "เหล็กขนาดใหญ่สุดตามแกน {}")
ROUND_MAIN = Quantity(
    "round_main_sets", NUMBER, "n_round,main", "Sets of plain round main bars", "จำนวนชุดเหล็กหลักที่เป็นเหล็กกลม"
)
UNMARKED = Quantity("unmarked_sets", NUMBER, "n_Ø", "Sets of bars written Ø", "จำนวนชุดเหล็กที่เขียนด้วย Ø")
LIKELY = Quantity(
    "likely_round_sets", NUMBER, "n_Ø9", "Sets of main bars written Ø6 or Ø9", "จำนวนชุดเหล็กหลักที่เขียนว่า Ø6 หรือ Ø9"
)
UNPLACED = Quantity(
    "unplaced_extras", NUMBER, "n_any", "Extra bars with a place left open", "จำนวนชุดเหล็กเสริมพิเศษที่ไม่ระบุทิศทาง แถบ หรือแนว"
)
X_OUTSIDE = Quantity("x_outside", FLAG, "x outside", "The bars along x lie nearest the faces", "เหล็กตามแกน x อยู่ชั้นนอก")


@clause(LAYOUT, method=Text("Extra bars add to the mats", "เหล็กเสริมพิเศษรวมกับตะแกรง"), evidence="calculated")
def floor_bar_layout(
    grid: Column,
    fy: Column,
    top: Column = "",
    bottom: Column = "",
    top_x: Column = "",
    bottom_x: Column = "",
    top_y: Column = "",
    bottom_y: Column = "",
    extra_bars: Column = (),
    columns: Column = (),
    *,
    fy_round_bar: float,
) -> Column:
    x, y = map(_mats, top_x, bottom_x, top, bottom), map(_mats, top_y, bottom_y, top, bottom)
    return list(map(partial(Layout, fy_round=fy_round_bar), grid, x, y, extra_bars, columns, fy))


def _mats(own_top: Column, own_bottom: Column, top: Column, bottom: Column) -> Mats:
    return Mats(own_top or top or None, own_bottom or bottom or None)


class Sorts(NamedTuple):
    """The largest of one floor's bars, and how many sets are of each sort."""

    db_x: float
    db_y: float
    ds: float
    db_max: float
    round_sets: int
    round_main: int
    unmarked: int
    likely_round: int


def _sorts(layout: Layout, openings: tuple[Entry, ...]) -> Sorts:
    trims = [each[key] for each in openings for key in ("trim_x", "trim_y") if key in each]
    main, stirrups = [*layout.sets, *trims], layout.stirrups
    ds = max((each.db for each in stirrups), default=0)
    return Sorts(
        db_x=layout.x.db,
        db_y=layout.y.db,
        ds=ds,
        db_max=max([ds, *(each.largest if isinstance(each, Bars) else each.db for each in main)]),
        round_sets=sum(each.round for each in (*main, *stirrups)),
        round_main=sum(each.round for each in main),
        unmarked=sum(each.unmarked for each in (*main, *stirrups)),
        likely_round=sum(each.likely_round for each in main),
    )


@clause(
    DB_X,
    DB_Y,
    DS,
    DB_MAX,
    ROUND_SETS,
    ROUND_MAIN,
    UNMARKED,
    LIKELY,
    method=Text("Among all the slab's bars", "จากเหล็กเสริมทั้งหมดของแผ่นพื้น"),
    evidence="calculated",
)
def floor_bar_sizes(layout: Column, openings: Column = ()) -> tuple[Column, ...]:
    return by_quantity([_sorts(*row) for row in zip(layout, openings, strict=True)])


@limit(
    "materials.bars",
    "cover_large_bars",
    reason=Text("Give the bars: top and bottom.", "โปรดระบุเหล็กเสริม: top และ bottom"),
    evidence="calculated",
)
def floor_bars_unknown(db_max: Column) -> Column:
    return db_max == 0


def _has_bars(db_x: Column, db_y: Column) -> Column:
    return (db_x > 0) & (db_y > 0)


@clause(X_OUTSIDE, evidence="calculated")
def outer_bars(
    lx_max: Column, ly_max: Column, outer_layer: Column = "not given", stated: Column = given("outer_layer")
) -> Column:
    return (outer_layer == "x") | (~stated & ~exceeds(ly_max, lx_max))


@assumption(
    Text(
        "outer_layer is not given: the bars along the longest span lie nearest the faces.",
        "ไม่ได้ระบุ outer_layer จึงถือว่าเหล็กตามช่วงที่ยาวที่สุดอยู่ชั้นนอก",
    ),
    when=_has_bars,
)
def long_bars_outside(
    stated: Column = given("outer_layer"), x: Column = given("d_x"), y: Column = given("d_y")
) -> Column:
    return ~stated & ~(x & y)


@clause(D_X, D_Y, when=_has_bars, evidence="calculated")
def floor_depths(
    h: Column, cover: Column, ds: Column, db_x: Column, db_y: Column, x_outside: Column
) -> tuple[Column, Column]:
    _inside = np.where(ds > 0, h - cover - ds, h - cover)
    return (
        np.where(x_outside, _inside - db_x / 2, _inside - db_y - db_x / 2),
        np.where(x_outside, _inside - db_x - db_y / 2, _inside - db_y / 2),
    )


def _depths_over(d_x: Column, d_y: Column, h: Column, cover: Column, ds: Column, db_x: Column, db_y: Column) -> Column:
    _x, _y = floor_depths(h, cover, ds, db_x, db_y, d_x >= d_y)
    return _has_bars(db_x, db_y) & (over(d_x, _x) | over(d_y, _y))


@reading(
    "d_x",
    "d_y",
    when=_depths_over,
    reason=Text(
        "The depths that are given are more than the bars and the cover leave.",
        "ความลึกประสิทธิผลที่ระบุมากกว่าค่าที่ได้จากเหล็กเสริมและระยะหุ้ม",
    ),
    settle=Text("Correct d_x and d_y, or leave them out.", "โปรดแก้ค่า d_x และ d_y หรือไม่ต้องระบุ"),
)
def floor_depths_overstated(
    d_x: Column, d_y: Column, h: Column, cover: Column, ds: Column, db_x: Column, db_y: Column
) -> tuple[Column, Column]:
    _x, _y = floor_depths(h, cover, ds, db_x, db_y, d_x >= d_y)
    return np.minimum(d_x, _x), np.minimum(d_y, _y)


@clause(
    UNPLACED,
    when=lambda stated=given("extra_bars"): stated,
    method=Text("Counted among extra_bars", "นับจาก extra_bars"),
    evidence="calculated",
)
def count_unplaced_extras(extra_bars: Column) -> Column:
    keys = {"direction", "strip", "line"}
    return np.array([sum(bool(keys - entry.keys()) for entry in each) for each in extra_bars], float)


@assumption(
    Text(
        "extra_bars with no direction, strip or line lie in every one.",
        "extra_bars ที่ไม่ได้ระบุ direction, strip หรือ line ถือว่ามีในทุกทิศทาง ทุกแถบ หรือทุกแนว",
    )
)
def extra_bars_everywhere(unplaced_extras: Column = 0.0) -> Column:
    return unplaced_extras > 0


@assumption(
    Text(
        "In a drop panel or shear cap, stirrups are counted only to d/2 short of its edge.",
        "ในแป้นหัวเสาที่นับกำลัง นับเหล็กปลอกถึงระยะ d/2 ก่อนขอบแป้นเท่านั้น",
    ),
    when=has_drops,
)
def stirrups_within_drops(ds: Column) -> Column:
    return ds > 0


@assumption(Text("Bars written Ø are taken as deformed.", "เหล็กที่เขียนด้วย Ø ถือเป็นเหล็กข้ออ้อย"))
def unmarked_floor_bars(unmarked_sets: Column) -> Column:
    return unmarked_sets > 0


@assumption(
    Text(
        "Round bars (RB) count as SR24, although fy is higher. Each area of steel is that of grade"
        " fy which yields at the same force.",
        "เหล็กกลม (RB) คิดเป็น SR24 แม้ fy ที่ระบุจะสูงกว่า เนื้อที่เหล็กที่แสดงเป็นค่าเทียบเท่าที่ fy",
    )
)
def round_floor_bars(round_main_sets: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return (round_main_sets > 0) & exceeds(fy, fy_round_bar)


@reading(
    "fy",
    when=lambda likely_round_sets, fy, *, fy_round_bar: (likely_round_sets > 0) & exceeds(fy, fy_round_bar),
    reason=LIKELY_ROUND,
    settle=SAY_WHICH,
)
def plain_floor_bars(*, fy_round_bar: Column) -> Column:
    return fy_round_bar
