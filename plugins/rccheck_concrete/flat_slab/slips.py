"""Floors that cannot be built, and inputs that contradict each other."""

import numpy as np

from rccheck import Column, Quantity, Text, at_least, at_most, below, clause, given, refusal, warning
from rccheck.dimensions import NUMBER, SPAN
from rccheck_concrete.flat_slab.beams import Beams
from rccheck_concrete.flat_slab.geometry import by_quantity, widest_support
from rccheck_concrete.flat_slab.grid import Axis, Grid
from rccheck_concrete.live_load import LOAD_SLIPPED, too_light
from rccheck_concrete.refusals import BARS_DO_NOT_FIT, NOT_LESS
from rccheck_concrete.slab_column.outline import Box, Entry
from rccheck_concrete.slab_column.slips import COUNTED, OFF_FLOOR, OVER_COLUMN, has_openings

CLEAR_MIN = Quantity("ln_min", SPAN, "l_n,min", "Shortest clear span", "ช่วงว่างสั้นสุด")
STRAY_EXTRAS = Quantity(
    "stray_extra_bars", NUMBER, "n_stray", "Extra bars that have no place", "เหล็กเสริมพิเศษที่ไม่พบตำแหน่ง"
)
STRAY_COLUMNS = Quantity("stray_columns", NUMBER, "n_stray,c", "Entries that name no column", "รายการที่ไม่พบเสา")
CLASHES = Quantity(
    "shear_steel_clashes", NUMBER, "n_clash", "Shear steel that is given twice over", "เหล็กรับแรงเฉือนที่ระบุขัดกัน"
)
DOUBLED = Quantity(
    "places_named_twice", NUMBER, "n_twice", "Places with bars from several entries", "ตำแหน่งที่มีเหล็กเสริมจากหลายรายการ"
)


@clause(CLEAR_MIN, method=Text("Face to face", "ผิวถึงผิวที่รองรับ"), evidence="calculated")
def shortest_clear_span(grid: Column) -> Column:
    return np.array([min(way.along.clear.min() for way in floor.ways) for floor in grid])


@refusal("column_x", "The columns or capitals leave no clear span. See their sizes, the spans and their units.")
def columns_fill_span(ln_min: Column, support_x: Column, support_y: Column, lx_min: Column, ly_min: Column) -> Column:
    return (ln_min <= 0) | at_least(support_x, lx_min) | at_least(support_y, ly_min)


@refusal("column_diameter", "Give column_x and column_y, or column_diameter, but not both.")
def columns_round_and_square(
    round_: Column = given("column_diameter"), x: Column = given("column_x"), y: Column = given("column_y")
) -> Column:
    return round_ & (x | y)


@refusal("capital_x", "A capital's size is its whole width, so it is at least the column's.")
def capital_too_small(support_x: Column, column_x: Column, support_y: Column, column_y: Column) -> Column:
    return below(support_x, column_x) | below(support_y, column_y)


@refusal("drop_x", "A drop panel must be larger than its column or capital, and less than a span.")
def drop_misfits(
    drop_x: Column,
    drop_y: Column,
    support_x: Column,
    support_y: Column,
    column_x: Column,
    column_y: Column,
    edge_x: Column,
    edge_y: Column,
    lx_min: Column,
    ly_min: Column,
) -> Column:
    _x = at_most(drop_x, widest_support(support_x, column_x, edge_x)) | at_least(drop_x, lx_min)
    _y = at_most(drop_y, widest_support(support_y, column_y, edge_y)) | at_least(drop_y, ly_min)
    return _x | _y


@refusal("d_x", NOT_LESS.format("d_x", "h"))
def depth_x_beyond_slab(d_x: Column, h: Column) -> Column:
    return at_least(d_x, h)


@refusal("d_y", NOT_LESS.format("d_y", "h"))
def depth_y_beyond_slab(d_y: Column, h: Column) -> Column:
    return at_least(d_y, h)


@refusal("h", BARS_DO_NOT_FIT.format("slab"))
def mats_overlap(h: Column, cover: Column, db_x: Column, db_y: Column) -> Column:
    return below(h, 2 * (cover + db_x + db_y))


@refusal("h", "A beam's depth is overall, the slab included, so it must be more than h.")
def beam_within_slab(
    h: Column, beam_x_depth: Column = np.inf, beam_y_depth: Column = np.inf, edge_beam_depth: Column = np.inf
) -> Column:
    return at_most(np.minimum(np.minimum(beam_x_depth, beam_y_depth), edge_beam_depth), h)


@refusal("beam_x_width", "A beam must be narrower than its column strip. See the beams' widths.")
def beam_fills_strip(
    lx_min: Column,
    ly_min: Column,
    beam_x_width: Column = 0.0,
    beam_y_width: Column = 0.0,
    edge_beam_width: Column = 0.0,
) -> Column:
    _widest = np.maximum(np.maximum(beam_x_width, beam_y_width), 2 * edge_beam_width)
    return at_least(_widest, np.minimum(lx_min, ly_min) / 2)


@refusal("edge", 'This floor has beams. Write edge = "beams", or "edge_beam" for those alone.')
def beams_on_flat_plate(edge: Column, interior_beams: Column, edge_beams: Column) -> Column:
    _plate = edge == "flat_plate"
    return (_plate & edge_beams) | ((_plate | (edge == "edge_beam")) & interior_beams)


@refusal("edge_walls", 'On walls, edge is "unrestrained" or "restrained", with no edge beams.')
def walls_and_edge(edge: Column, edge_beams: Column, edge_walls: Column) -> Column:
    return edge_walls & (((edge != "unrestrained") & (edge != "restrained")) | edge_beams)


@refusal("beam_x_width", "Bars are given for beams that have no size. Give their width and depth.")
def bars_without_beams(
    interior_beams: Column,
    edge_beams: Column,
    xt: Column = given("beam_x_top"),
    xb: Column = given("beam_x_bottom"),
    yt: Column = given("beam_y_top"),
    yb: Column = given("beam_y_bottom"),
    et: Column = given("edge_beam_top"),
    eb: Column = given("edge_beam_bottom"),
) -> Column:
    return ((xt | xb | yt | yb) & ~interior_beams) | ((et | eb) & ~edge_beams)


@clause(STRAY_EXTRAS, STRAY_COLUMNS, CLASHES, DOUBLED, method=COUNTED, evidence="calculated")
def count_stray_bars(layout: Column) -> tuple[Column, ...]:
    return by_quantity([(e.stray_extras, e.stray_columns, e.clashes, e.doubled) for e in layout])


@refusal(
    "extra_bars",
    "Some extra bars name a place that is not there. at takes supports, exterior_supports,"
    " interior_supports, first_interior_supports, spans, end_spans, interior_spans, or lines such"
    ' as "B" and "A-B". Bars along x lie on a line such as "2" or "1-2", and pass A, B, C.',
)
def extra_bars_astray(stray_extra_bars: Column) -> Column:
    return stray_extra_bars > 0


@refusal(
    "columns",
    'An entry names a column that is not there. at takes names such as "B2, C2", or interior,'
    " edge, corner or all. Letters run along x, and numbers along y.",
)
def columns_astray(stray_columns: Column) -> Column:
    return stray_columns > 0


@refusal("columns", "Two entries give one column different shear steel. Name it in only one.")
def shear_steel_twice(shear_steel_clashes: Column) -> Column:
    return shear_steel_clashes > 0


@warning(
    Text(
        "Several entries of extra_bars or columns name the same place. Their bars are added up.",
        "มีหลายรายการใน extra_bars หรือ columns ที่ระบุตำแหน่งเดียวกัน จึงนับเหล็กรวมกัน",
    )
)
def bars_added_up(places_named_twice: Column) -> Column:
    return places_named_twice > 0


def _cuts_line(axis: Axis, low: float, high: float, beams: Beams, walls: bool) -> bool:
    """Whether it cuts a beam or a wall."""
    start, end = axis.bands(beams.width, walls)
    return bool(np.any((end > start) & below(low, end) & below(start, high)))


def _misplaced(grid: Grid, beams: tuple[Beams, Beams], openings: tuple[Entry, ...]) -> tuple[int, int]:
    slab, supports, over, off = grid.slab, grid.supports(), 0, 0
    for box in map(Box.of, openings):
        over += (
            box.overlaps(supports).any()
            or _cuts_line(grid.x.along, box.left, box.right, beams[1], grid.walls)
            or _cuts_line(grid.y.along, box.low, box.high, beams[0], grid.walls)
        )
        off += any(map(below, (box.left, box.low, slab.right, slab.high), (slab.left, slab.low, box.right, box.high)))
    return over, off


@clause(OVER_COLUMN, OFF_FLOOR, when=has_openings, method=COUNTED, evidence="calculated")
def count_misplaced_openings(grid: Column, floor_beams: Column, openings: Column) -> tuple[Column, ...]:
    return by_quantity([_misplaced(*row) for row in zip(grid, floor_beams, openings, strict=True)])


@refusal("openings", "An opening lies over a column, a beam or a wall. x and y go from A1 to the opening's centre.")
def opening_over_support(openings_over_column: Column) -> Column:
    return openings_over_column > 0


@refusal("openings", "An opening passes the slab's edge. x and y go from A1 to its centre.")
def opening_off_floor(openings_off_floor: Column) -> Column:
    return openings_off_floor > 0


@refusal("live", LOAD_SLIPPED, when=lambda stated=given("live"): stated)
def live_load_slipped(live: Column, *, lightest_floor_load: Column) -> Column:
    return too_light(live, lightest_floor_load)


@refusal("superimposed_dead", LOAD_SLIPPED)
def dead_load_slipped(superimposed_dead: Column, *, lightest_floor_load: Column) -> Column:
    return too_light(superimposed_dead, lightest_floor_load)
