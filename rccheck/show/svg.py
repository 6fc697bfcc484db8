"""Fits a picture to the page, and writes it as SVG."""

import math
import re
import unicodedata
from collections.abc import Iterator
from html import escape

from rccheck.model.picture import Axis, Drawing, Mark, Point
from rccheck.model.text import say
from rccheck.model.unit_systems import SYSTEMS, figures, with_unit

WIDTH, TEXT = 640, 12
_INK = "#222"
# Fill, stroke, stroke width, dashes.
_STYLES = {
    "concrete": ("#ececec", "#444", 1.2, ""),
    "void": ("#fff", "#444", 1, ""),
    "steel": ("#222", "#222", 1.6, ""),
    "block": ("url(#rc-block)", "#1f5fa8", 1, ""),
    "load": ("#dfe8f3", "#1f5fa8", 1.2, ""),
    "guide": ("none", "#666", 0.8, "6 3 1 3"),
    "demand": ("#dfe8f3", "#1f5fa8", 1.8, ""),
    "capacity": ("none", "#b3261e", 1.6, "7 4"),
    "pass": ("#d5ecd4", "#777", 0.6, ""),
    "near": ("url(#rc-near)", "#777", 0.6, ""),
    "fail": ("url(#rc-fail)", "#b3261e", 1.2, ""),
    "not_checked": ("#fff", "#777", 0.8, "3 2"),
}
_HATCHES = {
    "block": ("#dfe8f3", "#1f5fa8", "M0 8L8 0"),
    "near": ("#fdf0c2", "#b58900", "M3.5 4h1"),
    "fail": ("#f9d5d2", "#d9776f", "M0 8L8 0M0 0L8 8"),
}
_BACK = 'fill="#fff" fill-opacity="0.8"'
_SHIFT = {"centre": (0, 0), "left": (-1, 0), "right": (1, 0), "above": (0, -1), "below": (0, 1)}


def _paint(style: str, filled: bool) -> str:
    fill, stroke, width, dashes = _STYLES[style]
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'fill="{fill if filled else "none"}" stroke="{stroke}" stroke-width="{width}"{dashed}'


def _text_width(text: str) -> float:
    return 0.62 * TEXT * sum(unicodedata.category(letter) != "Mn" for letter in text)


def _ticks(low: float, high: float, about: int) -> list[float]:
    rough = (high - low) / about
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * n for n in (1, 2, 5, 10) if power * n >= rough)
    return [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


class _Page:
    def __init__(self, drawing: Drawing, units: str, lang: str) -> None:
        self.drawing, self.units, self.lang = drawing, SYSTEMS[units], lang
        self.marks = [m for m in drawing.marks if all(map(math.isfinite, sum(m.points, ())))]
        points = [point for mark in self.marks for point in mark.points] or [(0, 0)]
        (self.x0, self.x1), (self.y0, self.y1) = (
            (min(values), max(max(values), min(values) + 1e-6)) for values in zip(*points, strict=True)
        )
        if drawing.y:
            pad = 0.12 * (self.y1 - self.y0)
            self.y0, self.y1 = self.y0 - pad * (self.y0 != 0), self.y1 + pad
        self.sx = (WIDTH - 110) / (self.x1 - self.x0)
        self.sy = drawing.height * WIDTH / (self.y1 - self.y0)
        if not (drawing.x and drawing.y):
            self.sx = self.sy = min(self.sx, self.sy)
        self.box = [0.0, 0.0, *self.at((self.x1, self.y0))]

    def at(self, point: Point) -> Point:
        return (point[0] - self.x0) * self.sx, (self.y1 - point[1]) * self.sy

    def _cover(self, *points: Point) -> None:
        for x, y in points:
            left, top, right, bottom = self.box
            self.box = [min(left, x), min(top, y), max(right, x), max(bottom, y)]

    def path(self, points: list[Point], paint: str, closed: bool = False) -> str:
        self._cover(*points)
        steps = "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
        return f'<path d="M{steps}{"Z" * closed}" {paint}/>'

    def text(self, at: Point, text: str, side: str, backed: bool = False) -> str:
        """`backed` keeps the lines behind it from striking it through."""
        text = re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text)
        (across, down), width = _SHIFT[side], _text_width(text)
        x, y = at[0] + 5 * across, at[1] + 4 + 10 * down
        left = x + (across - 1) * width / 2
        self._cover((left, y - TEXT), (left + width, y + 4))
        anchor = ("end", "middle", "start")[across + 1]
        back = f'<rect x="{left:.1f}" y="{y - 9:.1f}" width="{width:.1f}" height="11" {_BACK}/>'
        words = f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'
        return back * backed + words

    def shape(self, mark: Mark, points: list[Point]) -> str:
        (x, y), (x2, y2) = points[0], points[-1]
        if mark.shape in ("circle", "dot"):
            radius = max(abs(x2 - x) / 2, 1.2) if mark.shape == "circle" else 4
            centre = f'cx="{(x + x2) / 2:.1f}" cy="{(y + y2) / 2:.1f}"'
            return f'<circle {centre} r="{radius:.1f}" {_paint(mark.style, True)}/>'
        closed = mark.shape == "polygon"
        drawn = self.path(points, _paint(mark.style, closed), closed)
        if mark.shape == "arrow":
            angle = math.atan2(y2 - y, x2 - x)
            a, b = ((x2 - 7 * math.cos(angle + t), y2 - 7 * math.sin(angle + t)) for t in (0.4, -0.4))
            drawn += self.path([a, (x2, y2), b], f'fill="{_STYLES[mark.style][1]}"', True)
        return drawn

    def mark(self, mark: Mark) -> str:
        points = list(map(self.at, mark.points))
        if mark.shape == "label":
            text, value, dimension = mark.detail
            shown = "" if value is None else self.units.show(value, dimension, 3)
            label = f"{say(text, self.lang)} {shown}".strip()
            return self.text(points[0], label, mark.style, backed=bool(self.drawing.y))
        if mark.shape != "dimension":
            return self.shape(mark, points) if points else ""
        (text, dimension), (across, down) = mark.detail, _SHIFT[mark.style]
        ends = [(x + 14 * across, y + 14 * down) for x, y in points]
        thin = f'fill="none" stroke="{_INK}" stroke-width="0.6"'
        ticks = "".join(self.path([(x - 3, y + 3), (x + 3, y - 3)], thin) for x, y in ends)
        middle = ((ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2)
        shown = f"{say(text, self.lang)} {self.units.show(math.dist(*mark.points), dimension)}"
        return self.path(ends, thin) + ticks + self.text(middle, shown.strip(), mark.style)

    def axes(self, x: Axis, y: Axis) -> Iterator[str]:
        grid = 'fill="none" stroke="#ddd" stroke-width="0.6"'
        right, bottom = self.at((self.x1, self.y0))
        for axis, low, high, about in ((x, self.x0, self.x1, 9), (y, self.y0, self.y1, 6)):
            per_unit = self.units.convert(1, axis[1])
            for tick in _ticks(low * per_unit, high * per_unit, about):
                at = self.at((tick / per_unit, tick / per_unit))
                ends = [(at[0], bottom), (at[0], 0.0)] if axis is x else [(0, at[1]), (right, at[1])]
                yield self.path(ends, grid.replace("#ddd", "#777") if tick == 0 else grid)
                yield self.text(ends[0], figures(tick), "below" if axis is x else "left")
        yield self.text((right / 2, bottom + 16), self._axis_name(x), "below")
        yield self.text((-5, -10), self._axis_name(y), "right")

    def _axis_name(self, axis: Axis) -> str:
        unit = with_unit("", self.units.unit(axis[1])).strip()
        return say(axis[0], self.lang) + (f" ({unit})" if unit else "")

    def legend(self) -> Iterator[str]:
        start, y = self.box[0], self.box[3] + 16
        x = start
        for name, mark in self.drawing.legend.items():
            text = say(name, self.lang)
            if x > start and x + 30 + _text_width(text) > start + WIDTH - 20:
                x, y = start, y + 18
            samples = {
                "polygon": [(x, y - 5), (x + 22, y - 5), (x + 22, y + 5), (x, y + 5)],
                "circle": [(x + 7, y - 4), (x + 15, y + 4)],
                "dot": [(x + 11, y)],
            }
            yield self.shape(mark, samples.get(mark.shape, [(x, y), (x + 22, y)]))
            yield self.text((x + 22, y), text, "right")
            x += 42 + _text_width(text)


def picture_svg(title: str, drawing: Drawing, units: str, lang: str) -> str:
    page = _Page(drawing, units, lang)
    body = "".join(page.axes(drawing.x, drawing.y)) if drawing.x and drawing.y else ""
    # Labels go last, so that nothing hides them.
    body += "".join(map(page.mark, sorted(page.marks, key=lambda mark: mark.shape == "label")))
    body += "".join(page.legend())
    hatches = "".join(
        f'<pattern id="rc-{name}" width="8" height="8" patternUnits="userSpaceOnUse">'
        f'<rect width="8" height="8" fill="{ground}"/><path d="{path}" stroke="{ink}"/></pattern>'
        for name, (ground, ink, path) in _HATCHES.items()
        if f"#rc-{name}" in body
    )
    left, top, right, bottom = page.box
    width, height = right - left + 12, bottom - top + 12
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width:.0f}"'
        f' height="{height:.0f}" viewBox="{left - 6:.0f} {top - 6:.0f} {width:.0f} {height:.0f}"'
        f' font-family="Sarabun, sans-serif" font-size="{TEXT}" fill="{_INK}">'
        f"<title>{escape(say(title, lang))}</title><defs>{hatches}</defs>{body}</svg>"
    )
