"""A brick beam's section, and its span with the loads."""

from collections.abc import Iterator

import numpy as np

from rccheck import Member, Picture, Text
from rccheck.dimensions import FORCE, LENGTH, LINE_LOAD, SPAN
from rccheck_concrete.drawing import NEUTRAL_AXIS, SECTION, STRESS_BLOCK

LOADS = Text("Span and factored loads", "ช่วงคานและน้ำหนักบรรทุกประลัย")
BRICK = Text("Brick, with its webs drawn as one", "อิฐ โดยวาดลูกตั้งรวมเป็นชิ้นเดียว")
TOPPING = Text("Topping", "คอนกรีตเททับ")


def brick_pictures(member: Member) -> Iterator[Picture]:
    if all(member.value(name) for name in ("b", "h", "t", "bw")):
        yield _section(member)
    if member.value("span") and member.value("wu") is not None:
        yield _span(member)


def _section(member: Member) -> Picture:
    b, h, t, bw, t_bottom, topping = map(member.value, ("b", "h", "t", "bw", "t_bottom", "topping"))
    left, right, top = (b - bw) / 2, (b + bw) / 2, h + topping
    picture = Picture(SECTION, height=0.25)

    def outline(down_to: float, shell: float = 0.0) -> list[tuple[float, float]]:
        """The brick above a level, with a bottom shell of this thickness."""
        ledge = max(down_to, h - t)
        side = [(b, h), (b, ledge), (right, ledge), (right, down_to + shell)]
        side += [(b, shell), (b, 0)] if shell else []
        return [*side, *((b - x, y) for x, y in reversed(side))]

    picture.polygon(outline(0, t_bottom), "concrete", BRICK)
    if topping:
        picture.rectangle((0, h), (b, top), "concrete")
        picture.label((b, h + topping / 2), TOPPING, "right")
        picture.dimension((0, h), (0, top), LENGTH, "left")
    a, c, d = map(member.value, ("a", "c", "d"))
    if a and topping:
        picture.rectangle((0, top - a), (b, top), "block", STRESS_BLOCK)
    elif a:
        picture.polygon(outline(h - a), "block", STRESS_BLOCK)
    if c:
        picture.line([(0, top - c), (b, top - c)], "guide", NEUTRAL_AXIS)
    if d and member.value("As"):
        picture.line([(left + bw / 8, h - d), (right - bw / 8, h - d)], "steel")
        picture.label((b if t_bottom else right, h - d), str(member.value("bottom", "As")), "right")
    picture.dimension((0, 0), (0, h), LENGTH, "left")
    picture.dimension((left, 0), (right, 0), LENGTH, "below")
    picture.dimension((0, top), (b, top), LENGTH, "above")
    return picture


def _span(member: Member) -> Picture:
    span, wu, Pu = member.value("span"), member.value("wu"), member.value("Pu")
    unit = span / 30
    picture = Picture(LOADS, height=0.2)
    picture.rectangle((0, 0), (span, unit), "concrete")
    for x in (0, span):
        picture.polygon([(x, 0), (x + unit / 2, -unit), (x - unit / 2, -unit)], "void")
    if wu:
        picture.line([(0, 2.5 * unit), (span, 2.5 * unit)], "load")
        for x in np.linspace(0, span, 12).tolist():
            picture.arrow((x, 2.5 * unit), (x, unit))
        picture.label((span / 2, 2.5 * unit), "", "above", wu, LINE_LOAD)
    for x in (span / 3, 2 * span / 3) if Pu else ():
        picture.arrow((x, 5 * unit), (x, unit))
        picture.label((x, 5 * unit), "", "above", Pu, FORCE)
    picture.dimension((0, -unit), (span, -unit), SPAN, "below")
    return picture
