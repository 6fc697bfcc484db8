"""A metre of a one-way slab in section."""

from collections.abc import Iterator

import numpy as np

from rccheck import Member, Picture
from rccheck.dimensions import LENGTH
from rccheck_concrete.drawing import SECTION, STRESS_BLOCK

_WIDTH = 1000.0


def slab_pictures(member: Member) -> Iterator[Picture]:
    h, cover, a = member.value("h"), member.value("cover"), member.value("a")
    if h is None:
        return
    picture = Picture(SECTION, height=0.1)
    picture.rectangle((0, 0), (_WIDTH, h), "concrete")
    if a:
        low = 0 if member.value("hogging") else h - a
        picture.rectangle((0, low), (_WIDTH, low + a), "block", STRESS_BLOCK)
    for face in ("bottom", "top") if cover else ():
        bars = member.value(face)
        if bars.bar:
            y = cover + bars.db / 2 if face == "bottom" else h - cover - bars.db / 2
            for x in np.arange(bars.spacing / 2, _WIDTH, bars.spacing).tolist():
                picture.circle((x, y), bars.db, "steel")
            picture.label((_WIDTH, y), str(bars), "right")
    picture.dimension((0, 0), (0, h), LENGTH, "left")
    picture.dimension((0, 0), (_WIDTH, 0), LENGTH, "below")
    yield picture
