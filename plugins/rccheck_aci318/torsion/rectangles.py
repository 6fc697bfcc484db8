"""A section as the rectangles that skew bending sums over."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rccheck import Column, Quantity, Text, below, clause, given, limit
from rccheck.dimensions import FLAG, LENGTH, NUMBER, VOLUME
from rccheck_aci318.torsion.common import has_torque

# η from a rectangle's short and long sides.
Weight = Callable[[Column, Column], Column]

TOP = Quantity(
    "torsion_overhang",
    LENGTH,
    "b_o,t",
    "Overhang of the top flange that counts in torsion",
    "ส่วนยื่นของปีกบนที่ใช้คำนวณแรงบิด",
)
BOTTOM = Quantity(
    "torsion_overhang2",
    LENGTH,
    "b_o2,t",
    "Overhang of the bottom flange that counts in torsion",
    "ส่วนยื่นของปีกล่างที่ใช้คำนวณแรงบิด",
)
BOX_FACTOR = Quantity(
    "box_factor", NUMBER, "k_box", "Share of the solid section that a box counts as", "สัดส่วนของหน้าตัดตันที่หน้าตัดกล่องนับได้"
)
TOP_WHOLE = Quantity(
    "top_whole",
    FLAG,
    "top flange whole",
    "The top flange is one rectangle, above the web",
    "ปีกบนเป็นสี่เหลี่ยมรูปเดียวเหนือเอว",
)
BOTTOM_WHOLE = Quantity(
    "bottom_whole",
    FLAG,
    "bottom flange whole",
    "The bottom flange is one rectangle, below the web",
    "ปีกล่างเป็นสี่เหลี่ยมรูปเดียวใต้เอว",
)
X2Y = Quantity("sum_x2y", VOLUME, "Σx²y", "Sum over the section's rectangles", "ผลรวม x²y ของสี่เหลี่ยมที่ประกอบเป็นหน้าตัด")
SPLIT_METHOD = Text(
    "Each flange is tried as one whole rectangle, and as overhangs beside the web."
    " The split with the greatest {total} is kept.",
    "ลองแบ่งปีกแต่ละปีกทั้งแบบเป็นสี่เหลี่ยมรูปเดียวและแบบเป็นส่วนยื่นข้างเอว แล้วเลือกแบบที่ให้ {total} มากสุด",
)


def top_flange(Tu: Column, stated: Column = given("Tu"), flanged: Column = given("bf")) -> Column:
    return has_torque(Tu, stated) & flanged


def bottom_flange(Tu: Column, stated: Column = given("Tu"), flanged: Column = given("bf2")) -> Column:
    return has_torque(Tu, stated) & flanged


def any_flange(torsion_overhang: Column = 0.0, torsion_overhang2: Column = 0.0) -> Column:
    return torsion_overhang + torsion_overhang2 > 0


def twisted_box(Tu: Column, stated: Column = given("Tu"), hollow: Column = given("wall")) -> Column:
    return has_torque(Tu, stated) & hollow


def _sorted(one: Column, other: Column) -> tuple[Column, Column]:
    return np.minimum(one, other), np.maximum(one, other)


class Outline(NamedTuple):
    """A web, and each flange's thickness and counted overhang."""

    b: Column
    h: Column
    sides: Column
    hf: Column
    top: Column
    hf2: Column
    bottom: Column

    def rectangles(self, top_whole: Column, bottom_whole: Column) -> list[tuple[Column, Column]]:
        """x and y of the web, and of each flange: whole, or one overhang beside the web."""
        b, h, sides, hf, top, hf2, bottom = self
        _web = np.where(top_whole, h - hf, h)
        return [
            _sorted(b, np.where(bottom_whole, _web - hf2, _web)),
            _sorted(hf, np.where(top_whole, b + sides * top, top)),
            _sorted(hf2, np.where(bottom_whole, b + sides * bottom, bottom)),
        ]

    def total(self, top_whole: Column, bottom_whole: Column, eta: Weight | None = None) -> Column:
        """Σηx²y, or with no η, Σx²y."""
        (x_w, y_w), (x_f, y_f), (x_f2, y_f2) = self.rectangles(top_whole, bottom_whole)
        _web, _top, _bottom = x_w**2 * y_w, x_f**2 * y_f, x_f2**2 * y_f2
        if eta:
            eta_w, eta_f, eta_f2 = eta(x_w, y_w), eta(x_f, y_f), eta(x_f2, y_f2)
            _web, _top, _bottom = eta_w * _web, eta_f * _top, eta_f2 * _bottom
        _top = np.where(top_whole, _top, self.sides * _top)
        return _web + _top + np.where(bottom_whole, _bottom, self.sides * _bottom)

    def best_split(self, eta: Weight | None = None) -> tuple[Column, Column]:
        """Whether each flange is whole, in the split with the greatest total."""
        ways = [(False, False), (True, False), (False, True), (True, True)]
        best = np.argmax([self.total(*way, eta) for way in ways], axis=0)
        return best % 2 == 1, best >= 2


@clause(TOP, kinds="beam", when=top_flange, evidence="calculated")
def skew_top_overhang(bf: Column, b: Column, flange_sides: Column, hf: Column) -> Column:
    return np.minimum((bf - b) / flange_sides, 3 * hf)


@clause(BOTTOM, when=bottom_flange, evidence="calculated")
def skew_bottom_overhang(bf2: Column, b: Column, flange_sides: Column, hf2: Column) -> Column:
    return skew_top_overhang(bf2, b, flange_sides, hf2)


@clause(BOX_FACTOR, when=twisted_box, evidence="calculated")
def box_as_solid(wall: Column, b: Column, h: Column) -> Column:
    return np.minimum(4 * wall / np.minimum(b, h), 1)


@limit(
    "box_factor",
    when=twisted_box,
    reason=Text(
        "The wall is thinner than a tenth of the box's short side, which skew bending does not"
        " cover. Thicken it, or use the thin-walled tube of aci318-08 or aci318-19.",
        "ผนังบางกว่าหนึ่งในสิบของด้านสั้นของกล่อง ซึ่งทฤษฎีการดัดเฉียงไม่ครอบคลุม"
        " โปรดเพิ่มความหนา หรือใช้ทฤษฎีท่อผนังบางของ aci318-08 หรือ aci318-19",
    ),
    evidence="calculated",
)
def box_too_thin(wall: Column, b: Column, h: Column) -> Column:
    return below(wall, np.minimum(b, h) / 10)


@clause(
    TOP_WHOLE,
    BOTTOM_WHOLE,
    kinds="beam",
    when=any_flange,
    method=SPLIT_METHOD.fill(total="Σx²y"),
    evidence="calculated",
)
def split_into_rectangles(
    b: Column,
    h: Column,
    flange_sides: Column,
    hf: Column = 0.0,
    torsion_overhang: Column = 0.0,
    hf2: Column = 0.0,
    torsion_overhang2: Column = 0.0,
) -> tuple[Column, Column]:
    return Outline(b, h, flange_sides, hf, torsion_overhang, hf2, torsion_overhang2).best_split()


@clause(X2Y, kinds="beam", when=has_torque, evidence="calculated")
def sum_of_rectangles(
    b: Column,
    h: Column,
    flange_sides: Column,
    hf: Column = 0.0,
    torsion_overhang: Column = 0.0,
    hf2: Column = 0.0,
    torsion_overhang2: Column = 0.0,
    top_whole: Column = False,
    bottom_whole: Column = False,
    box_factor: Column = 1.0,
) -> Column:
    outline = Outline(b, h, flange_sides, hf, torsion_overhang, hf2, torsion_overhang2)
    return box_factor * outline.total(top_whole, bottom_whole)
