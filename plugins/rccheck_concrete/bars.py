"""Longitudinal bars in layers: `4DB25 / 2DB25+1DB20`."""

import re
from collections.abc import Iterable

from attrs import frozen

from rccheck import Quantity
from rccheck.dimensions import AREA, FLAG, LENGTH, NUMBER
from rccheck_concrete.bar_sizes import SIZE, Bar, bar_of, lowered

_GROUP = re.compile(rf"([0-9]{{1,3}}) ?[-x*]? ?{SIZE}")
Layer = tuple[tuple[int, Bar], ...]

BAR_PROPERTIES = (
    Quantity("area", AREA, "A", "Area of the bars", "เนื้อที่เหล็ก"),
    Quantity("count", NUMBER, "N", "Number of bars", "จำนวนเหล็ก"),
    Quantity("largest", LENGTH, "d_b,max", "Largest bar", "เหล็กขนาดใหญ่สุด"),
    Quantity("smallest", LENGTH, "d_b,min", "Smallest bar", "เหล็กขนาดเล็กสุด"),
    Quantity("outer_db", LENGTH, "d_b1", "Bar of the outer layer", "ขนาดเหล็กชั้นนอก"),
    Quantity("centroid", LENGTH, "y", "Centroid, from inside the stirrup", "ศูนย์ถ่วงจากผิวในเหล็กปลอก"),
    Quantity("widest_count", NUMBER, "n", "Bars in the widest layer", "จำนวนเหล็กในชั้นที่กว้างสุด"),
    Quantity("widest_db", LENGTH, "d_b", "Bar of the widest layer", "ขนาดเหล็กในชั้นที่กว้างสุด"),
    Quantity("round", FLAG, "round", "Some bars are plain round", "มีเหล็กกลมผิวเรียบ"),
    Quantity("round_share", NUMBER, "r_RB", "Their share of the area", "สัดส่วนเนื้อที่ของเหล็กกลม"),
    Quantity("round_centroid", LENGTH, "y_RB", "Centroid of the round bars", "ศูนย์ถ่วงของเหล็กกลม"),
    Quantity("likely_round", FLAG, "Ø6, Ø9", "Some are a round bar's size", "มีขนาดของเหล็กกลม"),
    Quantity("side_area", AREA, "A_side", "Bars on one side of the middle", "เนื้อที่เหล็กครึ่งหนึ่งด้านข้าง"),
    Quantity("side_inset", NUMBER, "u", "Their centroid, from corner to corner", "ศูนย์ถ่วงจากมุม"),
    Quantity("side_centroid", LENGTH, "y_side", "The same, from the stirrup", "ศูนย์ถ่วงจากเหล็กปลอก"),
)


def _count(layer: Layer) -> int:
    return sum(count for count, _ in layer)


def _area(layer: Layer) -> float:
    return sum(count * bar.area for count, bar in layer)


def _round_area(layer: Layer) -> float:
    return sum(count * bar.area for count, bar in layer if bar.round)


def _db(layer: Layer) -> float:
    """A layer of mixed bars is as deep, and as widely spaced, as its largest."""
    return max((bar.db for _, bar in layer), default=0.0)


@frozen(cache_hash=True)
class Bars:
    """Layers from the face inward. With no layers, every measure is zero."""

    layers: tuple[Layer, ...] = ()

    def __str__(self) -> str:
        written = ("+".join(f"{n}{bar.name}" for n, bar in layer) for layer in self.layers)
        return " / ".join(written) or "none"

    @property
    def _sizes(self) -> list[Bar]:
        return [bar for layer in self.layers for _, bar in layer]

    @property
    def area(self) -> float:
        return float(sum(map(_area, self.layers)))

    @property
    def count(self) -> float:
        return float(sum(map(_count, self.layers)))

    @property
    def largest(self) -> float:
        return max((bar.db for bar in self._sizes), default=0.0)

    @property
    def smallest(self) -> float:
        return min((bar.db for bar in self._sizes), default=0.0)

    @property
    def outer_db(self) -> float:
        return _db(self.layers[0]) if self.layers else 0.0

    @property
    def round(self) -> bool:
        return any(bar.round for bar in self._sizes)

    @property
    def round_share(self) -> float:
        plain = sum(map(_round_area, self.layers))
        return plain / self.area if plain else 0.0

    def round_centroid(self, gap: float) -> float:
        areas = [*map(_round_area, self.layers)]
        moment = sum(area * y for area, y in zip(areas, self.depths(gap), strict=True))
        return moment / sum(areas) if moment else 0.0

    @property
    def likely_round(self) -> bool:
        return any(bar.likely_round for bar in self._sizes)

    @property
    def unmarked(self) -> bool:
        return any(bar.unmarked for bar in self._sizes)

    def depths(self, gap: float) -> list[float]:
        """Each layer's centre, from the inside of the stirrup."""
        centres, reached = [], 0.0
        for layer in self.layers:
            centres.append(reached + _db(layer) / 2)
            reached += _db(layer) + gap
        return centres

    def centroid(self, gap: float) -> float:
        moments = (_area(layer) * y for layer, y in zip(self.layers, self.depths(gap), strict=True))
        return sum(moments) / self.area if self.layers else 0.0

    @property
    def _sides(self) -> list[float]:
        """Each layer's steel on one side of the middle. Any of its bars may be the smallest."""
        return [_count(layer) // 2 * min(bar.area for _, bar in layer) for layer in self.layers]

    @property
    def side_area(self) -> float:
        return float(sum(self._sides))

    def _side_mean(self, values: Iterable[float]) -> float:
        moment = sum(area * value for area, value in zip(self._sides, values, strict=True))
        return moment / self.side_area if moment else 0.0

    @property
    def side_inset(self) -> float:
        """As a share of the way from one corner bar to the other."""
        counts = map(_count, self.layers)
        return self._side_mean((n // 2 - 1) / (2 * max(n - 1, 1)) for n in counts)

    def side_centroid(self, gap: float) -> float:
        return self._side_mean(self.depths(gap))

    def _widest(self, gap: float) -> Layer:
        """The layer whose outer centres are farthest apart, at the least spacing."""

        def run(layer: Layer) -> float:
            return (_count(layer) - 1) * (_db(layer) + max(_db(layer), gap))

        return max(self.layers, key=run, default=())

    def widest_count(self, gap: float) -> float:
        return float(_count(self._widest(gap)))

    def widest_db(self, gap: float) -> float:
        return _db(self._widest(gap))


def read_bars(text: str) -> Bars:
    written = lowered(text)
    if written is None:
        return Bars()
    return Bars(tuple(tuple(map(_group, layer.split("+"))) for layer in written.split("/")))


def _group(text: str) -> tuple[int, Bar]:
    match = _GROUP.fullmatch(text.strip())
    if not match:
        raise ValueError(
            'Expected a count and a size, such as "4DB25", "3#8", "2DB25+1DB20", layers such as'
            ' "4DB25 / 2DB25", or "none".'
        )
    if int(match[1]) == 0:
        raise ValueError('The count is zero. Write "none" for no bars.')
    return int(match[1]), bar_of(match[2], match[3])
