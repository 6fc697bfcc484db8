"""What the pictures of several kinds share: their words, and the parts of a section."""

import numpy as np

from rccheck import Picture, Text
from rccheck.dimensions import LENGTH
from rccheck_concrete.bars import Bars

Edges = tuple[float, float]  # left and right

SECTION = Text("Section", "หน้าตัด")
STRESS_BLOCK = Text("Stress block", "บล็อกหน่วยแรงอัด")
NEUTRAL_AXIS = Text("Neutral axis", "แกนสะเทิน")
CENTROID = Text("Centroid", "ศูนย์ถ่วง")
OPENING = Text("Opening", "ช่องเปิด")
FAILS = Text("Fails", "ไม่ผ่าน")
# Every printing has this, to within what a drawing shows.
_CLEAR_GAP = 25.0


def closed_line(left: float, right: float, low: float, high: float) -> list[tuple[float, float]]:
    return [(left, low), (right, low), (right, high), (left, high), (left, low)]


def draw_hoop(picture: Picture, b: float, h: float, cover: float, ds: float, legend: str = "") -> None:
    """A stirrup or a tie, by its centre line."""
    picture.line(closed_line(cover + ds / 2, b - cover - ds / 2, cover + ds / 2, h - cover - ds / 2), "steel", legend)


def draw_bars(picture: Picture, bars: Bars, b: float, face: float, inside: float, label_at: float) -> None:
    """The layers at the level `face`, which is 0 for the bottom. `inside` is the cover and the hoop."""
    inward = -1 if face else 1
    levels = [face + inward * (inside + y) for y in bars.depths(_CLEAR_GAP)]
    for layer, y in zip(bars.layers, levels, strict=True):
        sizes = sorted((bar.db for count, bar in layer for _ in range(count)), reverse=True)
        sizes = sizes[::2] + sizes[1::2][::-1]  # the largest go in the corners
        inset = inside + sizes[0] / 2
        places = np.linspace(inset, b - inset, len(sizes)) if len(sizes) > 1 else [b / 2]
        for x, db in zip(places, sizes, strict=True):
            picture.circle((x, y), db, "steel")
    if levels:
        picture.label((label_at, levels[0]), str(bars), "right")


def draw_sizes(picture: Picture, h: float, h_at: float, bottom: Edges, top: Edges | None) -> None:
    """Dimension lines for a section's depth, and for the widths of its faces."""
    picture.dimension((bottom[0], 0), (bottom[1], 0), LENGTH, "below")
    picture.dimension((h_at, 0), (h_at, h), LENGTH, "left")
    if top:
        picture.dimension((top[0], h), (top[1], h), LENGTH, "above")
