"""The column in plan, with its critical sections and openings."""

from collections.abc import Iterator

import numpy as np

from rccheck import Member, Picture, Text
from rccheck.dimensions import LENGTH, STRESS
from rccheck_concrete.drawing import CENTROID, OPENING
from rccheck_concrete.slab_column.outline import Box, Outline, critical_ring, outer_ring

_TITLE = Text("Critical section for punching", "หน้าตัดวิกฤตสำหรับแรงเฉือนทะลุ")
_SECTION = Text("Critical section", "หน้าตัดวิกฤต")
_OUTER = Text("Beyond the shear steel", "พ้นเหล็กรับแรงเฉือน")
_LOST = Text("Lost to an opening", "ส่วนที่เสียไปเพราะช่องเปิด")
_COLUMN = Text("Column", "เสา")
_SQUARE = Text("Column, as the square of equal area", "เสา แทนด้วยจัตุรัสเนื้อที่เท่ากัน")
_EDGE = Text("Edge of the slab", "ขอบพื้น")
_PEAK = Text("Greatest stress", "หน่วยแรงสูงสุด")


def column_pictures(member: Member) -> Iterator[Picture]:
    position, c1, c2, d = map(member.value, ("position", "c1", "c2", "d"))
    if None in (position, c1, c2, d):
        return
    overhangs = member.value("overhang", 0.0), member.value("overhang2", 0.0)
    sizes = [np.array([size]) for size in (c1, c2, d, *overhangs)]
    extent = member.value("stirrup_extent", 0.0) if member.value("shear_steel") else 0.0
    holes = [Box.of(each) for each in member.value("openings", ())]
    x, y = c1 / 2 + extent + 2 * d, c2 / 2 + extent + 2 * d
    left, right, low, high = zip(Box(-x, x, -y, y), *holes, strict=True)
    back = -c1 / 2 - overhangs[0] if position != "interior" else min(left)
    down = -c2 / 2 - overhangs[1] if position == "corner" else min(low)

    picture = Picture(_TITLE)
    picture.rectangle((back, down), (max(right), max(high)), "concrete")
    for hole in holes:
        picture.rectangle((hole.left, hole.low), (hole.right, hole.high), "void", OPENING)
    legend = _SQUARE if member.value("diameter") else _COLUMN
    picture.rectangle((-c1 / 2, -c2 / 2), (c1 / 2, c2 / 2), "block", legend)
    _mark_sides(picture, position, Box(back, max(right), down, max(high)), 1.5 * d)
    shadows, share = [member.value("shadows", ())], member.value("shadow_share", 0.0)
    rings = [(critical_ring(*sizes), _SECTION)]
    rings += [(outer_ring(*sizes, np.array([extent])), _OUTER)] if extent else []  # type: ignore[call-arg]
    for ring, legend in rings:
        whole = ring.outline(*ring.shortest(np.array([position]), shadows, share))
        kept, lost = whole.shaded(shadows, 1.0)
        for piece in _pieces(kept):
            picture.line(piece, "demand" if legend == _SECTION else "capacity", legend)
        for piece in _pieces(lost):
            picture.line(piece, "guide", _LOST)
    _mark_stress(picture, member)
    inner, b1, b2 = ((c1 + d) / 2, (c2 + d) / 2), member.value("b1"), member.value("b2")
    picture.dimension((inner[0] - b1, down), (inner[0], down), LENGTH, "below", "b1")
    picture.dimension((back, inner[1] - b2), (back, inner[1]), LENGTH, "left", "b2")
    yield picture


def _mark_sides(picture: Picture, position: str, slab: Box, arrow: float) -> None:
    """The free edges, and which way directions 1 and 2 run."""
    rim = (slab.right - slab.left) / 60
    if position != "interior":
        picture.rectangle((slab.left - rim, slab.low), (slab.left, slab.high), "steel", _EDGE)
    if position == "corner":
        picture.rectangle((slab.left, slab.low - rim), (slab.right, slab.low), "steel", _EDGE)
    x, y = slab.right + arrow / 3, slab.low
    picture.arrow((x, y), (x + arrow, y))
    picture.arrow((x, y), (x, y + arrow))
    picture.label((x + arrow, y), "1", "right")
    picture.label((x, y + arrow), "2", "above")


def _pieces(outline: Outline) -> Iterator[list[tuple[float, float]]]:
    for x0, y0, x1, y1, _ in np.hstack(outline)[outline.lengths[:, 0] > 0.01].tolist():
        yield [(x0, y0), (x1, y1)]


def _mark_stress(picture: Picture, member: Member) -> None:
    e1, e2, x, y, vu = map(member.value, ("e1", "e2", "x_peak", "y_peak", "vu"))
    if None not in (e1, e2, x, y, vu):
        picture.dot((e1, e2), "steel", CENTROID)
        picture.dot((e1 + x, e2 + y), "demand", _PEAK)
        picture.label((e1 + x, e2 + y), "vu", "above" if y > 0 else "below", vu, STRESS)
