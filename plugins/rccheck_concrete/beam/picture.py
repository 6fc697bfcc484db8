"""A beam's section, with its bars and its stress block."""

from collections.abc import Iterator

from rccheck import Member, Picture
from rccheck.dimensions import LENGTH
from rccheck_concrete.drawing import NEUTRAL_AXIS, SECTION, STRESS_BLOCK, draw_bars, draw_hoop, draw_sizes
from rccheck_concrete.torsion_picture import interaction_pictures


def beam_pictures(member: Member) -> Iterator[Picture]:
    b, h = member.value("b"), member.value("h")
    if b is None or h is None:
        return
    bf, hf = member.value("bf", b), member.value("hf", 0.0)
    left = -(bf - b) / 2 if member.value("flange_sides") == 2 else 0.0
    right = left + bf
    picture = Picture(SECTION, height=0.3)

    def down_to(y: float) -> list[tuple[float, float]]:
        """The outline of the section above a level."""
        ledge = max(y, h - hf)
        side = [(right, ledge), *([(b, ledge), (b, y), (0, y), (0, ledge)] if y < ledge else [])]
        return [(left, h), (right, h), *side, (left, ledge)]

    picture.polygon(down_to(0), "concrete")
    hogging, a, c = member.value("hogging"), member.value("a"), member.value("c")
    c = c or member.value("kd")
    if a and hogging:
        picture.rectangle((0, 0), (b, a), "block", STRESS_BLOCK)
    elif a:
        picture.polygon(down_to(h - a), "block", STRESS_BLOCK)
    if c:
        y = c if hogging else h - c
        picture.line([(left - b / 10, y), (right + b / 10, y)], "guide", NEUTRAL_AXIS)
        picture.label((left - b / 10, y), "c =", "left", c, LENGTH)
    _draw_steel(picture, member, right + b / 10)
    draw_sizes(picture, h, left - h / 2, (0, b), (left, right) if bf > b else None)
    yield picture
    yield from interaction_pictures(member)


def _draw_steel(picture: Picture, member: Member, label_at: float) -> None:
    b, h, cover, d = map(member.value, ("b", "h", "cover", "d"))
    if member.value("As") and d and not member.value("y_bars"):
        y = d if member.value("hogging") else h - d
        picture.line([(b / 6, y), (b * 5 / 6, y)], "steel")
        picture.label((label_at, y), "As", "right")
    if cover is None:
        return
    ds = member.value("ds", 0.0)
    if ds:
        draw_hoop(picture, b, h, cover, ds)
        picture.label((label_at, h / 2), str(member.value("stirrups")), "right")
    for name, face in (("bottom", 0.0), ("top", h)):
        draw_bars(picture, member.value(name), b, face, cover + ds, label_at)
