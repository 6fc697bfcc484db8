"""What must be true of a floor's edges, beams and supports for its coefficients to hold."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, at_least, at_most, below, clause, doubt, exceeds, given, limit
from rccheck.dimensions import FLAG, NUMBER
from rccheck_aci318.two_way.column_forces import Forces
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_aci318.two_way.thickness import NO_BEAMS
from rccheck_concrete.flat_slab.beams import Beams, FloorBeams
from rccheck_concrete.flat_slab.grid import Grid, Way

ALPHA_LEAST = Quantity("alpha_fm_min", NUMBER, "α_fm,min", "Least mean α round a panel", "ค่าเฉลี่ย α น้อยสุดของแผ่นพื้น")
BANDS = Quantity("band_beams", FLAG, "band beams", "A column can punch through its beams", "เสาอาจทะลุผ่านคานกว้าง")
_MOMENTS = ("flexure.transfer", "flexure.transfer2", "punching.strength", "punching.outer_section")


@doubt(
    *_MOMENTS,
    kinds=FLOOR,
    reason=Text(
        "An unrestrained edge passes no moment, but columns take some. Write the edge as it is"
        " built, or give edge_walls if walls carry it.",
        "ขอบแบบ unrestrained ไม่ถ่ายโมเมนต์ แต่เสาริมรับโมเมนต์เสมอ โปรดระบุ edge ตามที่สร้างจริง หรือระบุ edge_walls หากวางบนกำแพง",
    ),
)
def unrestrained_on_columns(edge: Column, edge_walls: Column = False) -> Column:
    return (edge == "unrestrained") & ~edge_walls


@doubt(
    "flexure.strength",
    kinds=FLOOR,
    when=lambda edge: edge == "restrained",
    reason=Text(
        "Columns, or a wall thinner than the slab, do not fix its edge. Write the edge as it is"
        " built, or give edge_walls and the wall's thickness as edge_column.",
        "เสาหรือกำแพงที่บางกว่าพื้นไม่ยึดขอบพื้นให้แน่น โปรดระบุ edge ตามที่สร้างจริง หรือระบุ edge_walls และความหนากำแพงเป็น edge_column",
    ),
)
def restraint_too_slight(edge_x: Column, edge_y: Column, h: Column, edge_walls: Column = False) -> Column:
    return ~edge_walls | below(np.minimum(edge_x, edge_y), h)


@assumption(
    Text(
        "The restrained edge is cast with a wall that is stiff and strong enough to fix it.",
        "ถือว่าขอบแบบ restrained หล่อเป็นเนื้อเดียวกับกำแพงที่แข็งและแข็งแรงพอจะยึดแน่น",
    ),
    kinds=FLOOR,
)
def edge_is_fixed(edge: Column) -> Column:
    return edge == "restrained"


@clause(
    ALPHA_LEAST,
    kinds=FLOOR,
    when=lambda edge: edge == "beams",
    method=Text("Among all the panels", "จากแผ่นพื้นทั้งหมด"),
    evidence="calculated",
)
def softest_panel(floor_beams: Column) -> Column:
    return np.array([beams.alpha_fm().min() for beams in floor_beams])


@doubt(
    *_MOMENTS,
    kinds=FLOOR,
    when=lambda edge: edge == "beams",
    reason=Text(
        "Beams with αfm up to 0.2 are too soft to lower the moment at the edge columns. Deepen"
        " them, or check the floor as a flat_plate with no beams.",
        "คานที่มี αfm ไม่เกิน 0.2 อ่อนเกินกว่าจะลดโมเมนต์ที่เสาริม โปรดเพิ่มความลึกคาน หรือตรวจสอบเป็น flat_plate ที่ไม่มีคาน",
    ),
)
def beams_too_soft(alpha_fm_min: Column) -> Column:
    return at_most(alpha_fm_min, NO_BEAMS)


def _wide(way: Way, beams: Beams) -> np.ndarray:
    return exceeds(beams.width, way.across.size(way.across.reach) + beams.depth)


def _banded(grid: Grid, beams: FloorBeams, forces: Forces) -> bool:
    wide = _wide(grid.x, beams.x)[:, None] | _wide(grid.y, beams.y)
    return bool((grid.has_column & ~forces.punched & wide).any())


@clause(
    BANDS,
    kinds=FLOOR,
    when="interior_beams",
    method=Text(
        "Whether a beam that spares a column its punching is wider than the column plus its depth",
        "คานที่รับแรงเฉือนแทนพื้นกว้างกว่าขนาดเสารวมความลึกคานหรือไม่",
    ),
    evidence="calculated",
)
def wide_beams(grid: Column, floor_beams: Column, column_forces: Column) -> Column:
    return np.array([_banded(*row) for row in zip(grid, floor_beams, column_forces, strict=True)])


@limit(
    "punching.strength",
    kinds=FLOOR,
    reason=Text(
        "A beam is so much wider than its column that the column can punch through it. Check that"
        " as a slab_column, with the beam's depth.",
        "คานกว้างกว่าเสามากจนเสาอาจทะลุผ่านคาน โปรดตรวจสอบเป็น slab_column โดยใช้ความลึกของคาน",
    ),
    evidence="calculated",
)
def band_may_punch(band_beams: Column = False) -> Column:
    return band_beams


@doubt(
    "flexure.strength",
    kinds=FLOOR,
    reason=Text(
        "A support spans three quarters of its strip, so it spreads the negative moment as a wall"
        " does. Check the middle strips by other means.",
        "ที่รองรับกว้างถึงสามในสี่ของแถบ โมเมนต์ลบจึงกระจายสม่ำเสมอแบบกำแพง โปรดตรวจแถบกลางด้วยวิธีอื่น",
    ),
)
def supports_like_walls(support_x: Column, lx_min: Column, support_y: Column, ly_min: Column) -> Column:
    return at_least(np.maximum(support_x / lx_min, support_y / ly_min), 0.75)


@assumption(
    Text(
        "A column takes each direction's moment in turn. Only a corner column takes both together.",
        "เสารับโมเมนต์ทีละทิศทาง มีเพียงเสามุมที่รับสองทิศทางพร้อมกัน",
    ),
    kinds=FLOOR,
)
def one_direction_at_a_time(spanned: Column = given("spans_x")) -> Column:
    return spanned
