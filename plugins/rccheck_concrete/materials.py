"""The inputs that describe concrete and steel, for every kind of member."""

from __future__ import annotations

import re

from rccheck import Input
from rccheck.dimensions import LENGTH, STRESS, WORD

_THAI_GRADES = {"sr24": 2400, "sd30": 3000, "sd40": 4000, "sd50": 5000}


def steel_grade(text: str) -> str | None:
    """The yield strength of a named grade."""
    name = re.sub(r"[ .-]", "", text[:40].lower())
    if ksc := _THAI_GRADES.get(name.removesuffix("t")):
        return f"{ksc} ksc"
    astm = re.fullmatch(r"(?:grade|gr)(40|60|75|80|100)", name)
    return f"{astm[1]} ksi" if astm else None


FC = Input(
    "fc",
    STRESS,
    "f′_c",
    "Concrete cylinder strength",
    "กำลังอัดของคอนกรีต",
    range=("7 MPa", "140 MPa"),
    aliases=("f'c", "fc'", "f′c", "fc′", "f’c", "fc’", "กำลังอัด"),
    example="240 ksc",
)
FY = Input(
    "fy",
    STRESS,
    "f_y",
    "Yield strength of the main bars",
    "กำลังครากของเหล็กเสริม",
    range=("180 MPa", "830 MPa"),
    names=steel_grade,
    aliases=("grade", "ชั้นคุณภาพ", "กำลังคราก"),
    example="SD40",
)
FYT = Input(
    "fyt",
    STRESS,
    "f_yt",
    "Yield strength of the stirrups",
    "กำลังครากของเหล็กปลอก",
    range=("180 MPa", "830 MPa"),
    names=steel_grade,
    aliases=("fyv", "fys"),
)
COVER = Input(
    "cover",
    LENGTH,
    "cover",
    "Clear cover to the outermost bar",
    "ระยะหุ้มคอนกรีต",
    range=("5 mm", "200 mm"),
    aliases=("covering", "clear cover", "ระยะหุ้ม"),
    example="4 cm",
)
EXPOSURE = Input(
    "exposure",
    WORD,
    "exposure",
    "What the concrete is exposed to",
    "สภาพแวดล้อม",
    choices=("interior", "weather", "earth"),
    default="interior",
    bears_on=("materials.cover",),
)
