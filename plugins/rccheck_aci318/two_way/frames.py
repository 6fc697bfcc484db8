"""The static moment of each span, and how it is shared along and across each design strip."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from attrs import frozen

from rccheck import Column, Quantity, Text, below, clause, given
from rccheck.dimensions import MOMENT, NUMBER, OBJECT
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_aci318.two_way.parameters import END_PLACES
from rccheck_concrete.flat_slab.beams import Beams, FloorBeams
from rccheck_concrete.flat_slab.grid import Grid, Way

START, MIDSPAN, END = range(3)
END_FACTORS = tuple(
    Quantity(f"k_{place}", NUMBER, f"k_{place[:3]}", f"An end span's {en}, over M0", f"สัดส่วน{th}ของช่วงนอก")
    for place, en, th in END_PLACES
)
M0 = Quantity("M0", MOMENT, "M_0", "Total static moment of the span", "โมเมนต์ดัดประลัยแบบสถิตทั้งหมด")
RESTRAINT = Quantity("edge_restraint", NUMBER, "q", "How far the edge columns restrain the slab", "ระดับการยึดรั้งของเสาริม")
PATTERN = Quantity(
    "pattern_factor", NUMBER, "δ_s", "Factor on positive moments, for patterns", "ตัวคูณโมเมนต์บวกสำหรับการจัดน้ำหนักบรรทุก"
)
K_TRANSFER = Quantity(
    "k_transfer", NUMBER, "k_tr", "Moment passed to an edge column, over M0", "สัดส่วนโมเมนต์ที่ถ่ายเข้าเสาริม"
)
FRAMES = Quantity("frames", OBJECT, "frames", "The moments of every design strip", "โมเมนต์ของทุกแถบออกแบบ")


@clause(M0, kinds="slab_strip", evidence="calculated")
def static_moment(wu: Column, l2: Column, ln: Column) -> Column:
    return wu * l2 * ln**2 / 8


@clause(*END_FACTORS, kinds=FLOOR, evidence="calculated")
def end_span_by_edge(
    edge: Column, *, end_span_interior: Column, end_span_positive: Column, end_span_exterior: Column
) -> tuple[Column, Column, Column]:
    return end_span_interior[edge], end_span_positive[edge], end_span_exterior[edge]


def _needs_stiffness(edge: Column, stated: Column = given("alpha_ec")) -> Column:
    return stated | ((edge != "unrestrained") & (edge != "restrained"))


@clause(RESTRAINT, kinds=FLOOR, when=_needs_stiffness)
def restraint_by_stiffness(alpha_ec: Column) -> Column:
    return alpha_ec / (1 + alpha_ec)


@clause(*END_FACTORS, kinds=FLOOR)
def end_span_by_restraint(
    edge: Column, edge_restraint: Column = 0.0, stated: Column = given("alpha_ec")
) -> tuple[Column, Column, Column]:
    _q = np.select([edge == "unrestrained", (edge == "restrained") & ~stated], [0, 1], edge_restraint)
    return 0.75 - 0.10 * _q, 0.63 - 0.28 * _q, 0.65 * _q


@clause(PATTERN, kinds=FLOOR, when=lambda dead, live: below(dead, 2 * live))
def pattern_loading(dead: Column, live: Column) -> Column:
    beta_a = dead / live
    return 1 + (2 - beta_a) / (4 + beta_a)


@clause(K_TRANSFER, kinds=FLOOR, evidence="calculated")
def edge_moment_by_table(k_exterior: Column) -> Column:
    return k_exterior


@clause(K_TRANSFER, kinds=FLOOR, evidence="calculated")
def edge_moment_fixed(k_exterior: Column) -> Column:
    """A restrained edge passes on more than 0.3 M0."""
    return np.maximum(0.3, k_exterior)


@frozen(eq=False)
class Frame:
    """The design strips that run one way. Arrays go by place in the span, line and span."""

    way: Way
    beams: Beams
    wu: float
    ln: np.ndarray
    M0: np.ndarray
    factor: np.ndarray  # of M0
    pattern: np.ndarray  # δs
    column_share: np.ndarray  # of the design strip's moment
    stiffness: np.ndarray  # α1·l2/l1, up to 1

    @property
    def l2(self) -> np.ndarray:
        return self.way.across.tributary[:, None]

    @property
    def beam_share(self) -> np.ndarray:
        return 0.85 * self.stiffness

    @property
    def shear_shift(self) -> np.ndarray:
        """What unequal moments move from the start of each span to its end."""
        return (self.factor[END] - self.factor[START]) * self.M0 / self.ln


class Frames(NamedTuple):
    """All of one floor's design strips."""

    x: Frame
    y: Frame


class EndSpan(NamedTuple):
    """An end span's moments, over M0."""

    exterior: float
    positive: float
    interior: float


def _moment_factors(spans: int, end: EndSpan) -> np.ndarray:
    factor = np.tile([[0.65], [0.35], [0.65]], spans)
    factor[:, 0], factor[:, -1] = end, end[::-1]
    return factor[:, None]


def _column_shares(way: Way, aspect: np.ndarray, stiffness: np.ndarray, beta_t: np.ndarray) -> np.ndarray:
    """By l2/l1 and α1·l2/l1, and at an exterior support by βt too."""
    no_beams = np.array([0.75, 0.60, 0.75])[:, None, None]
    on_beams = np.interp(aspect, (0.5, 1, 2), (0.90, 0.75, 0.45))
    share = no_beams + (on_beams - no_beams) * stiffness
    for place, span in ((START, 0), (END, -1)):
        on_columns = 1 + (share[place, :, span] - 1) * np.minimum(beta_t / 2.5, 1)
        # A wall holds the whole width alike.
        share[place, :, span] = way.widths[::2, span] / way.across.tributary if way.walls else on_columns
    return share


def _frame(way: Way, beams: Beams, wu: float, end: EndSpan, pattern: float) -> Frame:
    l1, l2 = way.along.spans, way.across.tributary[:, None]
    ln = np.maximum(way.along.clear, 0.65 * l1)
    aspect = way.across.panel[:, None] / l1
    stiffness = np.minimum(beams.alpha[:, None] * aspect, 1)
    return Frame(
        way,
        beams,
        wu,
        ln,
        M0=static_moment(wu, l2, ln),
        factor=_moment_factors(len(l1), end),
        pattern=np.array([1, pattern, 1])[:, None, None],
        column_share=_column_shares(way, aspect, stiffness, beams.beta_t),
        stiffness=stiffness,
    )


def _frames(grid: Grid, beams: FloorBeams, wu: float, end: EndSpan, pattern: float) -> Frames:
    return Frames(_frame(grid.x, beams.x, wu, end, pattern), _frame(grid.y, beams.y, wu, end, pattern))


@clause(
    FRAMES,
    kinds=FLOOR,
    method=Text(
        "Each span's M0, shared along it by the table and across it by l2/l1, α and βt",
        "M0 ของแต่ละช่วง กระจายตามยาวด้วยตาราง และตามขวางด้วย l2/l1, α และ βt",
    ),
    evidence="calculated",
)
def direct_design_moments(
    grid: Column,
    floor_beams: Column,
    wu: Column,
    k_interior: Column,
    k_positive: Column,
    k_exterior: Column,
    pattern_factor: Column = 1.0,
) -> Column:
    ends = map(EndSpan, k_exterior, k_positive, k_interior)
    return list(map(_frames, grid, floor_beams, wu, ends, pattern_factor))


def governing(demand: np.ndarray) -> Callable[[Column], np.ndarray]:
    """Picks values by (place in span, strip, span) into (strip, place along the strip).

    At a support, it picks from the span whose demand there is the greater.
    """
    _, strips, spans = demand.shape
    later = np.zeros((strips, spans + 1), bool)
    later[:, 0], later[:, 1:-1] = True, demand[START, :, 1:] > demand[END, :, :-1]
    place, span = np.full((2, strips, 2 * spans + 1), MIDSPAN)
    place[:, ::2] = np.where(later, START, END)
    span[:, ::2], span[:, 1::2] = np.arange(spans + 1) - ~later, np.arange(spans)
    index = place, np.arange(strips)[:, None], span
    return lambda values: np.broadcast_to(values, demand.shape)[index]
