"""A floor's grid, its measures and its loads."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from rccheck import Case, Column, Parameter, Quantity, Text, assumption, below, cases, clause, given, otherwise
from rccheck.dimensions import AREA_LOAD, LENGTH, NUMBER, OBJECT, SPAN, UNIT_WEIGHT, Dimension
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, Factors, gravity_cases
from rccheck_concrete.flat_slab.grid import Axis, Grid, Way
from rccheck_concrete.flat_slab.inputs import COLUMN_X, COLUMN_Y
from rccheck_concrete.slab_column.section import equal_square


def each_way(name: str, dimension: Dimension, symbol: str, en: str, th: str) -> list[Quantity]:
    """A quantity along x, and its twin along y. {} stands for the axis."""
    return [Quantity(name.format(a), dimension, *(text.replace("{}", a) for text in (symbol, en, th))) for a in "xy"]


WEIGHT = Parameter(
    "slab_unit_weight",
    UNIT_WEIGHT,
    "w_c",
    "Unit weight of the concrete",
    "หน่วยน้ำหนักของคอนกรีต",
    range=("15 kN/m3", "35 kN/m3"),
)
GRID = Quantity("grid", OBJECT, "grid", "The grid, its supports and its strips", "แนวเสา ที่รองรับ และแถบ")
SUPPORT_X, SUPPORT_Y = each_way(
    "support_{}", LENGTH, "c_s{}", "Size of an interior support along {}", "ขนาดที่รองรับภายในตามแกน {}"
)
EDGE_X, EDGE_Y = each_way(
    "edge_{}", LENGTH, "c_e{}", "Size along {} of the columns at the ends of {}", "ขนาดเสาริมตามแกน {}"
)
SHORTEST_X, SHORTEST_Y = each_way("l{}_min", SPAN, "l_{},min", "Shortest span along {}", "ช่วงสั้นสุดตามแกน {}")
LONGEST_X, LONGEST_Y = each_way("l{}_max", SPAN, "l_{},max", "Longest span along {}", "ช่วงยาวสุดตามแกน {}")
SPAN_COUNT = Quantity("span_count", NUMBER, "n", "Spans in the direction that has fewer", "จำนวนช่วงในทิศทางที่น้อยกว่า")
SPAN_STEP = Quantity(
    "span_step",
    NUMBER,
    "Δl/l",
    "Most that neighbours differ, over the longer",
    "ผลต่างมากสุดของช่วงที่ติดกัน หารด้วยช่วงที่ยาวกว่า",
)
DEAD = Quantity("dead", AREA_LOAD, "w_D", "Unfactored dead load", "น้ำหนักบรรทุกคงที่")
W_DROP = Quantity(
    "w_drop", AREA_LOAD, "w_drop", "A drop panel's weight, over the smallest panel", "น้ำหนักแป้นหัวเสา เฉลี่ยบนแผ่นพื้นที่เล็กสุด"
)
WU_DEAD = Quantity("wu_dead", AREA_LOAD, "w_Du", "Factored dead load", "น้ำหนักบรรทุกคงที่ประลัย")
WU_LIVE = Quantity("wu_live", AREA_LOAD, "w_Lu", "Factored live load", "น้ำหนักบรรทุกจรประลัย")
WU = Quantity("wu", AREA_LOAD, "w_u", "Factored load", "น้ำหนักบรรทุกประลัย")


def has_drops(x: Column = given("drop_x"), y: Column = given("drop_y"), depth: Column = given("drop_depth")) -> Column:
    return x | y | depth


@clause(COLUMN_X, COLUMN_Y, when=lambda stated=given("column_diameter"): stated, evidence="calculated")
def round_columns_as_squares(column_diameter: Column) -> tuple[Column, Column]:
    return equal_square(column_diameter), equal_square(column_diameter)


@clause(SUPPORT_X, SUPPORT_Y, evidence="calculated")
def column_or_capital(
    capital_x: Column = otherwise("column_x"), capital_y: Column = otherwise("column_y")
) -> tuple[Column, Column]:
    return capital_x, capital_y


def widest_support(support: Column, column: Column, edge_column: Column) -> Column:
    """Twice the furthest that any support reaches from its line."""
    return np.where(edge_column > column, support + edge_column - column, support)


def past_support(drop: Column, support: Column, column: Column, edge_column: Column) -> Column:
    """The least that a drop panel reaches beyond the face of a support."""
    return (drop - widest_support(support, column, edge_column)) / 2


@assumption(
    Text(
        "The capitals' sizes are those within 45° of the column. At the edge they flare inwards.",
        "ขนาดหมวกหัวเสาคือส่วนที่อยู่ภายในมุม 45° จากเสา ที่ขอบพื้นหมวกบานเข้าด้านในเท่านั้น",
    )
)
def capitals_effective(x: Column = given("capital_x"), y: Column = given("capital_y")) -> Column:
    return x | y


@assumption(
    Text(
        "edge_column is the size across the edge. Along it, perimeter columns are as large as the interior ones.",
        "edge_column เป็นขนาดในทิศตั้งฉากกับขอบพื้น ส่วนขนาดตามแนวขอบถือว่าเท่าเสาภายใน",
    ),
    when=lambda stated=given("edge_column"), edge_walls=False: stated & ~edge_walls,
)
def full_size_along_edge(edge_column: Column, column_x: Column, column_y: Column) -> Column:
    return below(edge_column, np.maximum(column_x, column_y))


@clause(EDGE_X, evidence="calculated")
def end_column_x(edge_column: Column = otherwise("column_x")) -> Column:
    return edge_column


@clause(EDGE_Y, evidence="calculated")
def end_column_y(edge_column: Column = otherwise("column_y")) -> Column:
    return edge_column


@clause(
    GRID,
    method=Text(
        "The slab ends flush with the outer faces. A column strip is min(l1, l2)/4 wide each side",
        "ขอบพื้นเสมอผิวนอกของเสา แถบเสากว้างข้างละ min(l1, l2)/4",
    ),
    evidence="calculated",
)
def floor_grid(
    spans_x: Column,
    column_x: Column,
    support_x: Column,
    edge_x: Column,
    spans_y: Column,
    column_y: Column,
    support_y: Column,
    edge_y: Column,
    edge_walls: Column = False,
) -> Column:
    xs = map(partial(Axis, "x"), spans_x, column_x, support_x, edge_x, edge_walls)
    ys = map(partial(Axis, "y"), spans_y, column_y, support_y, edge_y, edge_walls)
    return [Grid(Way(x, y), Way(y, x), x.walls) for x, y in zip(xs, ys, strict=True)]


def by_quantity(rows: Sequence[Sequence[float]]) -> tuple[Column, ...]:
    """From each floor's results, a column for each."""
    return tuple(np.array(rows, float).T)


def _step(spans: Sequence[float]) -> float:
    return (np.abs(np.diff(spans)) / np.maximum(spans[:-1], spans[1:])).max(initial=0)


@clause(
    SHORTEST_X,
    LONGEST_X,
    SHORTEST_Y,
    LONGEST_Y,
    SPAN_COUNT,
    SPAN_STEP,
    method=Text("From the lists of spans", "จากรายการช่วงพื้น"),
    evidence="calculated",
)
def span_measures(spans_x: Column, spans_y: Column) -> tuple[Column, ...]:
    return by_quantity(
        [
            (min(x), max(x), min(y), max(y), min(len(x), len(y)), max(_step(x), _step(y)))
            for x, y in zip(spans_x, spans_y, strict=True)
        ]
    )


@clause(DEAD, evidence="calculated")
def floor_dead_load(h: Column, superimposed_dead: Column, *, slab_unit_weight: Column) -> Column:
    return slab_unit_weight * h + superimposed_dead


@clause(W_DROP, when=has_drops, evidence="calculated")
def drop_panel_weight(
    drop_x: Column, drop_y: Column, drop_depth: Column, lx_min: Column, ly_min: Column, *, slab_unit_weight: Column
) -> Column:
    return slab_unit_weight * drop_depth * drop_x * drop_y / (lx_min * ly_min)


@cases(DEAD_FACTOR, LIVE_FACTOR, kinds="flat_slab", evidence="calculated")
def floor_combinations(
    h: Column,
    superimposed_dead: Column,
    live: Column,
    drop_depth: Column = 0.0,
    inner: Column = given("beam_x_depth"),
    edge: Column = given("edge_beam_depth"),
    *,
    load_combinations: Sequence[Factors],
    slab_unit_weight: Column,
) -> list[Case]:
    dead = floor_dead_load(h + drop_depth, superimposed_dead, slab_unit_weight=slab_unit_weight)
    # The moment at an interior column rests on half the live load, with and without the dead.
    effects = [(dead, live / 2), (0 * dead, live)]
    # A beam's own weight can make dead load alone govern it, whatever governs the slab.
    return gravity_cases(dead > 0, effects, load_combinations, inner | edge)


@clause(WU_DEAD, WU_LIVE, evidence="calculated")
def factored_floor_loads(
    dead_factor: Column, dead: Column, live_factor: Column, live: Column, w_drop: Column = 0.0
) -> tuple[Column, Column]:
    return dead_factor * (dead + w_drop), live_factor * live


@clause(WU, evidence="calculated")
def floor_load(wu_dead: Column, wu_live: Column) -> Column:
    return wu_dead + wu_live
