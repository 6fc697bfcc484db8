"""The torsion coefficient η that Zia and McGee fitted to prestressed rectangles."""

import numpy as np
from attrs import evolve

from rccheck import Column, Quantity, Text, below, clause, warning
from rccheck.dimensions import NUMBER
from rccheck_aci318.torsion.common import has_torque, twisted
from rccheck_aci318.torsion.rectangles import BOTTOM_WHOLE, SPLIT_METHOD, TOP_WHOLE, Outline, any_flange
from rccheck_aci318.torsion.skew_bending import ETA_X2Y

KIND = "prestressed_beam"
TOP = evolve(
    TOP_WHOLE,
    name="top_whole_eta",
    symbol="top flange whole for η",
    en="For η, the top flange is one rectangle",
    th="สำหรับ η ปีกบนเป็นสี่เหลี่ยมรูปเดียว",
)
BOTTOM = evolve(
    BOTTOM_WHOLE,
    name="bottom_whole_eta",
    symbol="bottom flange whole for η",
    en="For η, the bottom flange is one rectangle",
    th="สำหรับ η ปีกล่างเป็นสี่เหลี่ยมรูปเดียว",
)
LARGEST = Quantity("aspect_largest", NUMBER, "(x/y)_largest", "x/y of the largest rectangle", "x/y ของสี่เหลี่ยมที่ใหญ่ที่สุด")
THINNEST = Quantity(
    "aspect_thinnest", NUMBER, "(x/y)_thinnest", "x/y of the thinnest rectangle", "x/y ของสี่เหลี่ยมที่บางที่สุด"
)
K = Quantity(
    "k_torsion",
    NUMBER,
    "k",
    "Share of plain concrete's cracking stress lost on cracking",
    "สัดส่วนของหน่วยแรงแตกร้าวของคอนกรีตไม่อัดแรงที่สูญเสียหลังแตกร้าว",
)


def _aspect(x: Column, y: Column) -> Column:
    """A flange that is not there has no sides, and gives 0."""
    return x / np.where(y > 0, y, np.inf)


def _eta(aspect: Column) -> Column:
    return 0.35 / (0.75 + aspect)


def _eta_of(x: Column, y: Column) -> Column:
    return _eta(_aspect(x, y))


@clause(TOP, BOTTOM, kinds=KIND, when=any_flange, method=SPLIT_METHOD.fill(total="Σηx²y"), evidence="calculated")
def split_by_shape(
    b: Column,
    h: Column,
    flange_sides: Column,
    hf: Column = 0.0,
    torsion_overhang: Column = 0.0,
    hf2: Column = 0.0,
    torsion_overhang2: Column = 0.0,
) -> tuple[Column, Column]:
    outline = Outline(b, h, flange_sides, hf, torsion_overhang, hf2, torsion_overhang2)
    return outline.best_split(_eta_of)


@clause(ETA_X2Y, kinds=KIND, when=has_torque, evidence="calculated")
def modulus_by_shape(
    b: Column,
    h: Column,
    flange_sides: Column,
    hf: Column = 0.0,
    torsion_overhang: Column = 0.0,
    hf2: Column = 0.0,
    torsion_overhang2: Column = 0.0,
    top_whole_eta: Column = False,
    bottom_whole_eta: Column = False,
    box_factor: Column = 1.0,
) -> Column:
    outline = Outline(b, h, flange_sides, hf, torsion_overhang, hf2, torsion_overhang2)
    return box_factor * outline.total(top_whole_eta, bottom_whole_eta, _eta_of)


@clause(
    LARGEST,
    THINNEST,
    kinds=KIND,
    when=has_torque,
    method=Text(
        "Among the rectangles of Σηx²y. The largest is the one with the most x²y.",
        "จากสี่เหลี่ยมที่ใช้ใน Σηx²y โดยรูปที่ใหญ่ที่สุดคือรูปที่มี x²y มากสุด",
    ),
    evidence="calculated",
)
def rectangle_aspects(
    b: Column,
    h: Column,
    flange_sides: Column,
    hf: Column = 0.0,
    torsion_overhang: Column = 0.0,
    hf2: Column = 0.0,
    torsion_overhang2: Column = 0.0,
    top_whole_eta: Column = False,
    bottom_whole_eta: Column = False,
) -> tuple[Column, Column]:
    outline = Outline(b, h, flange_sides, hf, torsion_overhang, hf2, torsion_overhang2)
    x, y = np.swapaxes(outline.rectangles(top_whole_eta, bottom_whole_eta), 0, 1)
    aspects = _aspect(x, y)
    return np.choose((x**2 * y).argmax(0), aspects), np.where(aspects > 0, aspects, 1).min(0)


@clause(K, kinds=KIND, evidence="calculated")
def loss_by_shape(aspect_largest: Column) -> Column:
    eta = _eta(aspect_largest)
    return 1 - 0.133 / eta


@warning(
    Text(
        "A rectangle of this section is thinner than x/y = 0.3. There this η allows up to 24 % more"
        " than the 1/3 of zia-hsu-pci. Check it under that overlay too.",
        "หน้าตัดมีสี่เหลี่ยมที่บางกว่า x/y = 0.3 ซึ่ง η นี้ยอมให้มากกว่าค่า 1/3 ของ zia-hsu-pci ได้ถึงร้อยละ 24"
        " โปรดตรวจสอบด้วย zia-hsu-pci ด้วย",
    ),
    kinds=KIND,
    when=twisted,
)
def thin_rectangle(aspect_thinnest: Column) -> Column:
    return below(aspect_thinnest, 0.3)
