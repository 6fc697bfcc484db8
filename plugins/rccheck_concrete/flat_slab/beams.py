"""The stiffness of a floor's beams, against the slab's. Both are of one concrete."""

from typing import NamedTuple

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, given, limit
from rccheck.dimensions import FLAG, INERTIA, NUMBER, OBJECT
from rccheck_concrete.flat_slab.geometry import each_way
from rccheck_concrete.flat_slab.grid import XY, Way

INTERIOR_BEAMS = Quantity("interior_beams", FLAG, "interior beams", "Beams join all the columns", "มีคานระหว่างเสาทุกต้น")
EDGE_BEAMS = Quantity("edge_beams", FLAG, "edge beams", "The edge beams' size is given", "ระบุขนาดคานขอบ")
IB_X, IB_Y = each_way(
    "Ib_{}", INERTIA, "I_b{}", "Inertia of a beam along {}, with its flanges", "โมเมนต์อินเนอร์เชียของคานตามแกน {} รวมปีก"
)
IB_EDGE = Quantity(
    "Ib_edge", INERTIA, "I_be", "Inertia of an edge beam, with its flange", "โมเมนต์อินเนอร์เชียของคานขอบรวมปีก"
)
C_EDGE = Quantity("C_edge", INERTIA, "C", "Torsional constant of an edge beam", "ค่าคงที่การบิดของคานขอบ")
FLOOR_BEAMS = Quantity("floor_beams", OBJECT, "beams", "α and βt on each grid line", "α และ βt ของแต่ละแนว")
ALPHA_X, ALPHA_Y = each_way(
    "alpha_{}", NUMBER, "α_{}", "Stiffness ratio of the beams along {}, by line", "อัตราส่วนสติฟเนสของคานตามแกน {} แต่ละแนว"
)
ALPHA_EDGE = Quantity(
    "alpha_edge", NUMBER, "α_e", "Least stiffness ratio of the edge beams", "อัตราส่วนสติฟเนสน้อยสุดของคานขอบ"
)


class Beams(NamedTuple):
    """Those that run one way, with a value for each grid line: 0 where it has none."""

    width: np.ndarray
    depth: np.ndarray
    alpha: np.ndarray
    beta_t: np.ndarray  # of the edge beam that the line ends on


class FloorBeams(NamedTuple):
    """One floor's beams. Its panels have a row for each span along y."""

    x: Beams
    y: Beams

    def panel_alphas(self) -> XY:
        """The mean α of each panel's two beams along x, and of its two along y."""
        x, y = ((each.alpha[:-1] + each.alpha[1:]) / 2 for each in self)
        return XY(x[:, None], y)

    def alpha_fm(self) -> np.ndarray:
        return np.add(*self.panel_alphas()) / 2


@clause(INTERIOR_BEAMS, evidence="calculated")
def has_interior_beams(
    edge: Column,
    bx: Column = given("beam_x_width"),
    hx: Column = given("beam_x_depth"),
    by: Column = given("beam_y_width"),
    hy: Column = given("beam_y_depth"),
) -> Column:
    return (edge == "beams") | bx | hx | by | hy


@clause(EDGE_BEAMS, evidence="calculated")
def has_edge_beams(width: Column = given("edge_beam_width"), depth: Column = given("edge_beam_depth")) -> Column:
    return width | depth


def has_beams(interior_beams: Column, edge_beams: Column) -> Column:
    return interior_beams | edge_beams


def needs_beam_bars(interior_beams: Column, edge_beams: Column, edge: Column) -> Column:
    return has_beams(interior_beams, edge_beams) | (edge == "edge_beam")


@assumption(
    Text(
        "No edge beams are given: the beams run between the columns of the inner lines only.",
        "ไม่ได้ระบุคานขอบ จึงถือว่ามีคานเฉพาะแนวเสาภายใน",
    )
)
def no_edge_beams(edge: Column, edge_beams: Column) -> Column:
    return (edge == "beams") & ~edge_beams


@limit(
    "beam_bars",
    reason=Text(
        "Give edge_beam_width and edge_beam_depth. The edge beams' weight, stiffness and strength are unknown.",
        "โปรดระบุ edge_beam_width และ edge_beam_depth ยังไม่ทราบน้ำหนัก สติฟเนส และกำลังของคานขอบ",
    ),
    evidence="calculated",
)
def edge_beams_unsized(edge: Column, edge_beams: Column) -> Column:
    return (edge == "edge_beam") & ~edge_beams


def _flange(depth: Column, h: Column) -> Column:
    return np.minimum(depth - h, 4 * h)


def _inertia(width: Column, depth: Column, h: Column, overhangs: Column) -> Column:
    A_w, A_f = width * depth, overhangs * h
    _own = (A_w * depth**2 + A_f * h**2) / 12
    return _own + A_w * A_f / (A_w + A_f) * ((depth - h) / 2) ** 2


@clause(IB_X, when="interior_beams", evidence="calculated")
def beam_inertia_x(beam_x_width: Column, beam_x_depth: Column, h: Column) -> Column:
    return _inertia(beam_x_width, beam_x_depth, h, 2 * _flange(beam_x_depth, h))


@clause(IB_Y, when="interior_beams", evidence="calculated")
def beam_inertia_y(beam_y_width: Column, beam_y_depth: Column, h: Column) -> Column:
    return beam_inertia_x(beam_y_width, beam_y_depth, h)


@clause(IB_EDGE, when="edge_beams", evidence="calculated")
def edge_beam_inertia(edge_beam_width: Column, edge_beam_depth: Column, h: Column) -> Column:
    return _inertia(edge_beam_width, edge_beam_depth, h, _flange(edge_beam_depth, h))


def _torsion(one: Column, other: Column) -> Column:
    _x, _y = np.minimum(one, other), np.maximum(one, other)
    return (1 - 0.63 * _x / _y) * _x**3 * _y / 3


@clause(C_EDGE, when="edge_beams", evidence="calculated")
def edge_beam_torsion(edge_beam_width: Column, edge_beam_depth: Column, h: Column) -> Column:
    """The better of the two ways to cut the L into rectangles."""
    b_o = _flange(edge_beam_depth, h)
    C_1 = _torsion(edge_beam_width, edge_beam_depth) + _torsion(b_o, h)
    C_2 = _torsion(edge_beam_width, edge_beam_depth - h) + _torsion(edge_beam_width + b_o, h)
    return np.maximum(C_1, C_2)


class Section(NamedTuple):
    """One sort of beam, with its flanges in Ib and C."""

    width: float
    depth: float
    Ib: float
    C: float = 0.0


def _beams(way: Way, h: float, inner: Section, edge: Section) -> Beams:
    width, depth = way.by_line(edge.width, inner.width), way.by_line(edge.depth, inner.depth)
    slab = h**3 / 12
    alpha = way.by_line(edge.Ib, inner.Ib) / (way.across.tributary * slab)
    return Beams(width, depth, alpha, beta_t=edge.C / (2 * way.across.panel * slab))


@clause(
    FLOOR_BEAMS,
    method=Text(
        "α = Ib/Is on the design strip's width, and βt = C/2Is on the panel's",
        "α = Ib/Is บนความกว้างแถบออกแบบ และ βt = C/2Is บนความกว้างแผ่นพื้น",
    ),
    evidence="calculated",
)
def beams_on_grid(
    grid: Column,
    h: Column,
    Ib_x: Column = 0.0,
    Ib_y: Column = 0.0,
    Ib_edge: Column = 0.0,
    C_edge: Column = 0.0,
    beam_x_width: Column = 0.0,
    beam_x_depth: Column = 0.0,
    beam_y_width: Column = 0.0,
    beam_y_depth: Column = 0.0,
    edge_beam_width: Column = 0.0,
    edge_beam_depth: Column = 0.0,
) -> Column:
    along_x = map(Section, beam_x_width, beam_x_depth, Ib_x)
    along_y = map(Section, beam_y_width, beam_y_depth, Ib_y)
    edges = map(Section, edge_beam_width, edge_beam_depth, Ib_edge, C_edge)
    return [
        FloorBeams(_beams(floor.x, thick, x, edge), _beams(floor.y, thick, y, edge))
        for floor, thick, x, y, edge in zip(grid, h, along_x, along_y, edges, strict=True)
    ]


@clause(ALPHA_X, ALPHA_Y, ALPHA_EDGE, when=has_beams, method=Text("α = Ib/Is", "α = Ib/Is"), evidence="calculated")
def beam_stiffness_ratios(floor_beams: Column) -> tuple[Column, Column, Column]:
    x, y = [each.x.alpha for each in floor_beams], [each.y.alpha for each in floor_beams]
    return x, y, np.array([min(a[0], a[-1], b[0], b[-1]) for a, b in zip(x, y, strict=True)])
