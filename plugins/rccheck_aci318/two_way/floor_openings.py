"""How much of a strip an opening may take, and the steel that must be put back beside it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from rccheck import Check, Column, Parts, Text, assumption, given, limit, parts, requirement
from rccheck.dimensions import AREA, LENGTH
from rccheck_aci318.two_way.gathering import Rows, gathered
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.flat_slab.grid import Grid, Way
from rccheck_concrete.flat_slab.layout import Layout, Steel
from rccheck_concrete.slab_column.outline import Box, Entry, overlap
from rccheck_concrete.slab_column.slips import has_openings

OPENING = "slab_opening"
_CROSSINGS = ("column_strips", "column_and_middle", "middle_strips")
_HAIR = 1e-6  # mm
SIZE = Check("opening.size", LENGTH, "Size of an opening", "ขนาดช่องเปิด")
STEEL = Check("opening.steel", AREA, "Steel put back beside an opening", "เหล็กเสริมชดเชยข้างช่องเปิด")


@requirement(
    SIZE,
    kinds=OPENING,
    when=lambda crossing: crossing != "middle_strips",
    on_fail=Text("A larger opening needs an analysis of its own.", "ช่องเปิดที่ใหญ่กว่านี้ต้องวิเคราะห์โดยเฉพาะ"),
    evidence="calculated",
)
def opening_size(cut: Column, crossing: Column, width: Column, *, opening_share: Column) -> tuple[Column, Column]:
    return cut, opening_share[crossing] * width


@requirement(STEEL, kinds=OPENING, evidence="calculated")
def opening_steel(As_cut: Column, As_trim: Column) -> tuple[Column, Column]:
    return As_cut, As_trim


@limit(
    SIZE.id,
    kinds=FLOOR,
    when=has_openings,
    reason=Text(
        "The sizes that spare an opening an analysis hold only in slabs without beams. Analyse"
        " this panel with its opening.",
        "ขนาดช่องเปิดที่ไม่ต้องวิเคราะห์ใช้ได้เฉพาะพื้นไร้คาน โปรดวิเคราะห์แผ่นพื้นนี้พร้อมช่องเปิด",
    ),
    evidence="calculated",
)
def opening_on_beams(interior_beams: Column) -> Column:
    return interior_beams


@assumption(
    Text(
        "An opening's trim bars lie in the faces and strips of the bars that it cuts, and run on"
        " past it. Beside a column, they are within 1.5h of its faces.",
        "ถือว่าเหล็กเสริมข้างช่องเปิดอยู่ในผิวและแถบเดียวกับเหล็กที่ถูกตัด และยาวเลยช่องเปิด หากอยู่ข้างเสาให้อยู่ภายใน 1.5h จากผิวเสา",
    ),
    kinds=FLOOR,
)
def trim_bars_in_place(stated: Column = given("openings")) -> Column:
    return stated


class Piece(NamedTuple):
    """The part of one opening that lies in one crossing of strips, in one panel."""

    opening: int
    low: float
    high: float
    width: float  # of the strip


class Cut(NamedTuple):
    """What openings take from a strip at one crossing. The greater is the worse."""

    ratio: float  # to what is allowed there
    crossing: str
    taken: float
    width: float  # of the strip


def _spans_met(way: Way, box: Box) -> np.ndarray:
    ends = np.concatenate([[-np.inf], way.along.lines[1:-1], [np.inf]])
    return np.flatnonzero(overlap(box.left, box.right, ends[:-1], ends[1:]) > _HAIR)


def _pieces(way: Way, other: Way, boxes: list[Box]) -> dict[tuple[int, int], list[Piece]]:
    """By strip and place."""
    found = defaultdict(list)
    for number, box in enumerate(boxes):
        for span, panel in product(_spans_met(way, box), _spans_met(other, box.turned())):
            across, along = way.bounds[:, span], other.bounds[:, panel]
            for strip, place in product(2 * panel + np.arange(3), 2 * span + np.arange(3)):
                low, high = max(box.low, across[strip]), min(box.high, across[strip + 1])
                length = overlap(box.left, box.right, along[place], along[place + 1])
                if min(high - low, length) > _HAIR:
                    found[strip, place].append(Piece(number, low, high, way.widths[strip, span]))
    return found


def _taken(pieces: list[Piece]) -> float:
    """Openings that lie in line cut the same bars, and count once."""
    total, reached = 0.0, -np.inf
    for piece in sorted(pieces, key=lambda piece: piece.low):
        total += max(piece.high - max(piece.low, reached), 0)
        reached = max(reached, piece.high)
    return total


def _worst_cuts(way: Way, other: Way, boxes: list[Box], shares: Mapping[str, float]) -> dict[int, Cut]:
    """By opening."""
    worst: dict[int, Cut] = {}
    for (strip, place), pieces in _pieces(way, other, boxes).items():
        crossing = _CROSSINGS[strip % 2 + place % 2]
        taken, width = _taken(pieces), min(piece.width for piece in pieces)
        cut = Cut(taken / (shares[crossing] * width) if crossing in shares else 0.0, crossing, taken, width)
        for piece in pieces:
            worst[piece.opening] = max(worst.get(piece.opening, cut), cut)
    return worst


def _interrupted(steel: Steel, box: Box, h: float) -> float:
    """The span's bottom bars and the nearer support's top bars, where they come to most."""
    way, across, areas = steel.way, steel.way.across, []
    low, high = across.extent(across.reach + 1.5 * h)
    over_columns = overlap(box.low, box.high, low, high) / (high - low) @ steel.over_columns
    for span in _spans_met(way, box):
        cut = overlap(box.low, box.high, way.bounds[:-1, span], way.bounds[1:, span])
        by_place = cut[cut > _HAIR] @ steel.per_width[cut > _HAIR]
        middle = way.along.lines[span : span + 2].mean()
        for support, near in ((span, box.left < middle), (span + 1, box.right > middle)):
            if near:
                top = by_place[2 * support] + over_columns[support]
                areas.append(by_place[2 * span + 1] + top)
    return float(np.max(areas))


def _openings(
    grid: Grid, layout: Layout, openings: tuple[Entry, ...], h: float, shares: Mapping[str, float]
) -> Iterator[Rows]:
    for way, other, steel in zip(grid.ways, grid.ways[::-1], layout.steel, strict=True):
        boxes = [way.turned(Box.of(each)) for each in openings]
        for number, cut in sorted(_worst_cuts(way, other, boxes, shares).items()):
            trim = openings[number].get(f"trim_{way.name}")
            values = {
                "crossing": cut.crossing,
                "cut": cut.taken,
                "width": cut.width,
                "As_cut": _interrupted(steel, boxes[number], h),
                "As_trim": layout.counted(trim) if trim else np.nan,
            }
            yield Rows([f"opening {number + 1}, bars along {way.name}"], values)


@parts(OPENING, checks="opening", kinds=FLOOR, when=has_openings, evidence="calculated")
def floor_openings(grid: Column, layout: Column, openings: Column, h: Column, *, opening_share: Column) -> Parts:
    return gathered(_openings, grid, layout, openings, h, shares=opening_share)
