"""A picture that a kind draws of a member. Reports and the page show it as SVG."""

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

from rccheck.dimensions import Dimension

Point = tuple[float, float]
Axis = tuple[str, Dimension]
# Each differs from the others in its line or its hatching, and not in colour alone.
Style = Literal[
    "concrete", "void", "steel", "block", "load", "guide", "demand", "capacity", "pass", "near", "fail", "not_checked"
]
Side = Literal["centre", "left", "right", "above", "below"]


class Mark(NamedTuple):
    shape: str
    points: list[Point]
    style: str
    detail: Any = None


class Drawing(NamedTuple):
    """What has been drawn on a picture."""

    x: Axis | None
    y: Axis | None
    height: float
    marks: list[Mark]
    legend: dict[str, Mark]


class Picture:
    """Coordinates are in N and mm, with y upward.

    With no axes it is drawn to scale. With `x` and `y`, each a name and a dimension, it is a chart.
    `height` is the most that it may take, as a share of the page's width.
    """

    def __init__(self, title: str, *, x: Axis | None = None, y: Axis | None = None, height: float = 0.4) -> None:
        self.title, self._drawing = title, Drawing(x, y, height, [], {})

    def _add(self, shape: str, points: Iterable[Any], style: str, detail: Any = None, legend: str = "") -> None:
        mark = Mark(shape, [(float(x), float(y)) for x, y in points], style, detail)
        self._drawing.marks.append(mark)
        if legend:
            self._drawing.legend.setdefault(legend, mark)

    def line(self, points: Iterable[Point], style: Style, legend: str = "") -> None:
        self._add("line", points, style, legend=legend)

    def polygon(self, points: Iterable[Point], style: Style, legend: str = "") -> None:
        self._add("polygon", points, style, legend=legend)

    def rectangle(self, corner: Point, opposite: Point, style: Style, legend: str = "") -> None:
        (x0, y0), (x1, y1) = corner, opposite
        self.polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], style, legend)

    def circle(self, centre: Point, diameter: float, style: Style, legend: str = "") -> None:
        (x, y), radius = centre, diameter / 2
        self._add("circle", [(x - radius, y - radius), (x + radius, y + radius)], style, None, legend)

    def dot(self, at: Point, style: Style, legend: str = "") -> None:
        """A marker of a fixed size."""
        self._add("dot", [at], style, legend=legend)

    def arrow(self, tail: Point, head: Point, style: Style = "load") -> None:
        self._add("arrow", [tail, head], style)

    def label(
        self,
        at: Point,
        text: str = "",
        side: Side = "centre",
        value: float | None = None,
        dimension: Dimension | None = None,
    ) -> None:
        """Text on that side of a point. A value follows it, in the reader's units."""
        self._add("label", [at], side, (text, value, dimension))

    def dimension(self, start: Point, end: Point, dimension: Dimension, side: Side, text: str = "") -> None:
        """A dimension line, a little to that side of two points, with the distance between them."""
        self._add("dimension", [start, end], side, (text, dimension))

    @staticmethod
    def style_of(verdict: str, ratio: float | None) -> Style:
        """The style for a checked region: "near" passes with a ratio above 0.9."""
        if verdict == "pass":
            return "near" if (ratio or 0) > 0.9 else "pass"
        return "fail" if verdict == "fail" else "not_checked"

    def svg(self, units: str = "si", lang: str = "en") -> str:
        from rccheck.show.svg import picture_svg

        return picture_svg(self.title, self._drawing, units, lang)
