"""The thickness that spares a two-way slab a computed deflection, and when a drop panel counts."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rccheck import Column, Quantity, Text, assumption, at_least, at_most, clause, exceeds, limit, requirement, warning
from rccheck.dimensions import FLAG, LENGTH, NUMBER, SPAN, STRESS
from rccheck_aci318.deflection.depth import H_MIN
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.checks import DEFLECTION_CONTROL
from rccheck_concrete.flat_slab.beams import Beams, FloorBeams
from rccheck_concrete.flat_slab.geometry import by_quantity, has_drops, past_support
from rccheck_concrete.flat_slab.grid import Axis, Grid

_STIFF_EDGE, NO_BEAMS, _STIFF_BEAMS = 0.8, 0.2, 2.0  # values of α
DROPS_COUNT = Quantity(
    "drops_count", FLAG, "drop panels count", "The drop panels are large enough", "แป้นหัวเสามีขนาดพอที่จะนับ"
)
CAPS_COUNT = Quantity("caps_count", FLAG, "shear caps count", "They count in punching", "แป้นหัวเสานับในแรงเฉือนทะลุได้")
CAPS_SHORT = Quantity(
    "caps_short", FLAG, "short caps", "They end within the critical section", "แป้นหัวเสาสิ้นสุดภายในหน้าตัดวิกฤตของเสา"
)
FY_TOP = Quantity("fy_last_row", STRESS, "f_y,top", "The fy of the table's last row", "กำลังครากของแถวสุดท้ายในตาราง")
ROW = Quantity("table_row", NUMBER, "row", "Row of the table, from 0", "แถวของตารางความหนา")
LN_EXTERIOR = Quantity(
    "ln_exterior", SPAN, "l_n,ext", "Longest clear span of an exterior panel", "ช่วงว่างยาวสุดของแผ่นพื้นภายนอก"
)
LN_INTERIOR = Quantity(
    "ln_interior", SPAN, "l_n,int", "Longest clear span of an interior panel", "ช่วงว่างยาวสุดของแผ่นพื้นภายใน"
)
H_TABLE = Quantity("h_table", LENGTH, "h_table", "Least thickness, by the table", "ความหนาน้อยสุดตามตาราง")
LN_PANEL = Quantity(
    "ln_panel", SPAN, "l_n", "Longer clear span of the worst panel on beams", "ช่วงว่างด้านยาวของแผ่นพื้นบนคานที่วิกฤต"
)
BETA_PANEL = Quantity("beta_panel", NUMBER, "β", "Its long clear span over its short", "อัตราส่วนช่วงว่างด้านยาวต่อด้านสั้น")
ALPHA_FM = Quantity("alpha_fm", NUMBER, "α_fm", "Mean α of its four edges", "ค่าเฉลี่ย α ของขอบทั้งสี่")
EDGE_FACTOR = Quantity("edge_factor", NUMBER, "k_e", "1.1 at an edge with no stiff beam", "1.1 ที่ขอบซึ่งไม่มีคานแข็ง")
H_BEAMS = Quantity("h_beams", LENGTH, "h_beams", "Least thickness on beams", "ความหนาน้อยสุดของพื้นบนคาน")


@clause(DROPS_COUNT, kinds=FLOOR, when=has_drops)
def drop_panels_count(
    drop_depth: Column, h: Column, drop_x: Column, lx_max: Column, drop_y: Column, ly_max: Column
) -> Column:
    _reach = at_least(drop_x / 2, lx_max / 6) & at_least(drop_y / 2, ly_max / 6)
    return at_least(drop_depth, h / 4) & _reach


@clause(CAPS_COUNT, kinds=FLOOR, when=has_drops, evidence="calculated")
def shear_caps_count(
    drops_count: Column,
    drop_depth: Column,
    drop_x: Column,
    support_x: Column,
    column_x: Column,
    edge_x: Column,
    drop_y: Column,
    support_y: Column,
    column_y: Column,
    edge_y: Column,
) -> Column:
    l_x = past_support(drop_x, support_x, column_x, edge_x)
    l_y = past_support(drop_y, support_y, column_y, edge_y)
    return drops_count | at_least(np.minimum(l_x, l_y), drop_depth)


@clause(CAPS_SHORT, kinds=FLOOR, when=has_drops, evidence="calculated")
def shear_caps_short(
    caps_count: Column,
    d: Column,
    drop_depth: Column,
    drop_x: Column,
    support_x: Column,
    column_x: Column,
    edge_x: Column,
    drop_y: Column,
    support_y: Column,
    column_y: Column,
    edge_y: Column,
) -> Column:
    l_x = past_support(drop_x, support_x, column_x, edge_x)
    l_y = past_support(drop_y, support_y, column_y, edge_y)
    return caps_count & exceeds((d + drop_depth) / 2, np.minimum(l_x, l_y))


@warning(
    Text(
        "The drop panels add only their weight. To count, each must project h/4 and reach a sixth"
        " of the longest span each way. As a shear cap, it must pass the column's face by its own"
        " depth.",
        "แป้นหัวเสานับเพียงน้ำหนัก จะนับกำลังได้ต้องหนาพ้นท้องพื้น h/4 และยื่นข้างละหนึ่งในหกของช่วงยาวสุด"
        " หากใช้รับแรงเฉือนอย่างเดียวต้องยื่นพ้นผิวเสาไม่น้อยกว่าความหนาของแป้น",
    ),
    kinds=FLOOR,
    when=has_drops,
)
def drop_panels_too_small(drops_count: Column, caps_count: Column = False) -> Column:
    return ~drops_count & ~caps_count


@assumption(
    Text(
        "The projections are too small for drop panels. They count in punching alone, as shear caps.",
        "แป้นหัวเสาเล็กเกินกว่าจะนับในการดัดและความหนา จึงนับเฉพาะในแรงเฉือนทะลุ",
    ),
    kinds=FLOOR,
    when=has_drops,
)
def drops_as_shear_caps(drops_count: Column, caps_count: Column) -> Column:
    return ~drops_count & caps_count


@clause(FY_TOP, kinds=FLOOR, evidence="calculated")
def table_ends_at_75(*, fy_grade_75: Column) -> Column:
    return fy_grade_75


@clause(FY_TOP, kinds=FLOOR, evidence="calculated")
def table_ends_at_80(*, fy_grade_80: Column) -> Column:
    return fy_grade_80


@clause(ROW, kinds=FLOOR, evidence="calculated")
def thickness_table_row(fy: Column, fy_last_row: Column, *, fy_grade_40: Column, fy_reference: Column) -> Column:
    _lower = np.maximum(fy - fy_grade_40, 0) / (fy_reference - fy_grade_40)
    _upper = 1 + (fy - fy_reference) / (fy_last_row - fy_reference)
    return np.where(at_most(fy, fy_reference), _lower, _upper)


@limit(
    ROW.name,
    kinds=FLOOR,
    reason=Text(
        "fy is above the last row of the thickness table. Compute the deflection.",
        "fy สูงกว่าแถวสุดท้ายของตารางความหนา ต้องคำนวณการแอ่นตัว",
    ),
    evidence="calculated",
)
def beyond_thickness_table(fy: Column, fy_last_row: Column) -> Column:
    return exceeds(fy, fy_last_row)


@assumption(
    Text(
        "The least thickness is from the tables of later editions. This edition's own formulas"
        " give the same within 1 % for Grade 60.",
        "ความหนาน้อยสุดใช้ตารางของฉบับหลัง สูตรของฉบับนี้ให้ค่าต่างกันไม่เกิน 1 % สำหรับ Grade 60",
    ),
    kinds=FLOOR,
)
def thickness_from_later_table(h: Column) -> Column:
    return h > 0


def _clear_of_beams(axis: Axis, crossing: Beams) -> np.ndarray:
    """Face to face of the beams. An edge beam's outer face is at the slab's edge."""
    inside = np.where(axis.outer, crossing.width - axis.edge, crossing.width / 2)
    inside = np.where(crossing.width > 0, inside, axis.edge)
    return axis.spans - inside[:-1] - inside[1:]


def _table_spans(grid: Grid, beams: FloorBeams, interior_beams: bool) -> tuple[float, float]:
    """Edge beams alone leave a slab under the table. Soft beams do not shorten its span, however wide."""
    x = np.maximum(_clear_of_beams(grid.x.along, beams.y) * interior_beams, grid.x.along.clear)
    y = np.maximum(_clear_of_beams(grid.y.along, beams.x) * interior_beams, grid.y.along.clear)
    longer = np.maximum(x, y[:, None]) * at_most(beams.alpha_fm() * interior_beams, NO_BEAMS)
    exterior = grid.x.along.end_spans | grid.y.along.end_spans[:, None]
    return longer[exterior].max(initial=0), longer[~exterior].max(initial=0)


@clause(
    LN_EXTERIOR,
    LN_INTERIOR,
    kinds=FLOOR,
    method=Text(
        "Face to face of the supports, among panels with no beams or with αfm up to 0.2",
        "ผิวถึงผิวที่รองรับ จากแผ่นพื้นที่ไม่มีคานหรือมี αfm ไม่เกิน 0.2",
    ),
    evidence="calculated",
)
def longest_clear_spans(grid: Column, floor_beams: Column, interior_beams: Column) -> tuple[Column, ...]:
    rows = zip(grid, floor_beams, interior_beams, strict=True)
    return by_quantity([_table_spans(*row) for row in rows])


def _between_rows(ln: Column, row: Column, ratios: Column) -> Column:
    """The thickness is interpolated, and not the ratio."""
    _first, _middle, _last = (ln / ratio for ratio in ratios)
    _lower = np.where(row > 0, _first + row * (_middle - _first), _first)
    _upper = np.where(exceeds(row, 1), _middle + (row - 1) * (_last - _middle), _middle)
    return np.where(at_least(row, 1), _upper, _lower)


@clause(
    H_TABLE, kinds=FLOOR, when=lambda ln_exterior, ln_interior: ln_exterior + ln_interior > 0, evidence="calculated"
)
def thickness_by_table(
    ln_exterior: Column,
    ln_interior: Column,
    table_row: Column,
    drops_count: Column = False,
    alpha_edge: Column = 0.0,
    *,
    plate_exterior_ratios: Column,
    plate_interior_ratios: Column,
    drop_exterior_ratios: Column,
    drop_interior_ratios: Column,
    plate_min_thickness: Column,
    drop_min_thickness: Column,
) -> Column:
    _free = _by_drops(drops_count, drop_exterior_ratios, plate_exterior_ratios)
    _held = _by_drops(drops_count, drop_interior_ratios, plate_interior_ratios)
    h_ext = np.where(
        at_least(alpha_edge, _STIFF_EDGE),
        _between_rows(ln_exterior, table_row, _held),
        _between_rows(ln_exterior, table_row, _free),
    )
    h_int = _between_rows(ln_interior, table_row, _held)
    _least = np.where(drops_count, drop_min_thickness, plate_min_thickness)
    return np.maximum(np.maximum(h_ext, h_int), _least)


def _by_drops(drops: Column, with_drops: Column, without: Column) -> list[Column]:
    return [np.where(drops, *pair) for pair in zip(with_drops, without, strict=True)]


@clause(H_BEAMS, kinds=FLOOR, when=lambda alpha_fm=0.0: exceeds(alpha_fm, NO_BEAMS), evidence="calculated")
def thickness_on_beams(
    ln_panel: Column,
    beta_panel: Column,
    alpha_fm: Column,
    edge_factor: Column,
    fy: Column,
    *,
    beamed_fy_divisor: Column,
    plate_min_thickness: Column,
    beamed_min_thickness: Column,
) -> Column:
    _top = ln_panel * (0.8 + fy / beamed_fy_divisor)
    _flexible = _top / (36 + 5 * beta_panel * (alpha_fm - NO_BEAMS))
    _stiff = np.maximum(_top / (36 + 9 * beta_panel), beamed_min_thickness)
    _other = np.maximum(_flexible, plate_min_thickness)
    return edge_factor * np.where(exceeds(alpha_fm, _STIFF_BEAMS), _stiff, _other)


class Panel(NamedTuple):
    """What sets the thickness of a panel on beams."""

    ln: Column
    beta: Column
    alpha_fm: Column
    edge_factor: Column


def _at_weak_edge(axis: Axis, crossing: Beams) -> np.ndarray:
    weak = axis.outer & ~at_least(crossing.alpha, _STIFF_EDGE)
    return weak[:-1] | weak[1:]


def _worst_panel(grid: Grid, beams: FloorBeams, fy: float, **parameters: Column) -> Panel:
    x, y = _clear_of_beams(grid.x.along, beams.y), _clear_of_beams(grid.y.along, beams.x)[:, None]
    weak = _at_weak_edge(grid.x.along, beams.y) | _at_weak_edge(grid.y.along, beams.x)[:, None]
    ln = np.maximum(x, y)
    panels = Panel(ln, ln / np.minimum(x, y), beams.alpha_fm(), np.where(weak, 1.1, 1))
    needed = thickness_on_beams(*panels, fy, **parameters) * exceeds(panels.alpha_fm, NO_BEAMS)
    return Panel(*(values.flat[needed.argmax()] for values in panels))


@clause(
    LN_PANEL,
    BETA_PANEL,
    ALPHA_FM,
    EDGE_FACTOR,
    kinds=FLOOR,
    when="interior_beams",
    method=Text(
        "The panel on beams that needs the most thickness, face to face of the beams",
        "แผ่นพื้นบนคานที่ต้องการความหนามากสุด วัดผิวถึงผิวคาน",
    ),
    evidence="calculated",
)
def worst_panel_on_beams(
    grid: Column,
    floor_beams: Column,
    fy: Column,
    *,
    beamed_fy_divisor: Column,
    plate_min_thickness: Column,
    beamed_min_thickness: Column,
) -> tuple[Column, ...]:
    worst = partial(
        _worst_panel,
        beamed_fy_divisor=beamed_fy_divisor,
        plate_min_thickness=plate_min_thickness,
        beamed_min_thickness=beamed_min_thickness,
    )
    return by_quantity(list(map(worst, grid, floor_beams, fy)))


@clause(H_MIN, kinds=FLOOR, evidence="calculated")
def two_way_min_thickness(h_table: Column = -np.inf, h_beams: Column = -np.inf) -> Column:
    return np.maximum(h_table, h_beams)


@requirement(
    DEFLECTION_CONTROL,
    kinds=FLOOR,
    on_fail=Text(
        "The slab is thinner than h_min. A computed deflection could still justify it.",
        "แผ่นพื้นบางกว่า h_min แต่อาจใช้ได้หากคำนวณการแอ่นตัวแล้วผ่าน",
    ),
    evidence="calculated",
)
def two_way_thickness(h_min: Column, h: Column) -> tuple[Column, Column]:
    return h_min, h
