"""Bars at a spacing, as stirrups or in a slab: `RB9@0.20`."""

import math
import re

from attrs import frozen

from rccheck import Quantity, below, measure
from rccheck.dimensions import AREA, AREA_PER_LENGTH, FLAG, LENGTH, NUMBER
from rccheck_concrete.bar_sizes import INCH, SIZE, Bar, bar_of, lowered

_SPACED = re.compile(rf"(?:([0-9]{{1,2}}) ?-? ?)?(?:(เหล็กปลอก|ปลอก|ป)\.? ?-? ?)?{SIZE} ?@ ?(.{{1,30}}?)(?: ?c/c)?")
_WIDEST = 5_000.0
# No edition lets bars be closer, so a spacing that leaves less is a slip and has no sound reading.
_LEAST_GAP = 25.0

SPACED_PROPERTIES = (
    Quantity("area", AREA, "A_b", "Area of one bar", "เนื้อที่เหล็กหนึ่งเส้น"),
    Quantity("db", LENGTH, "d_b", "Bar diameter", "ขนาดเหล็ก"),
    Quantity("spacing", LENGTH, "s", "Spacing", "ระยะเรียง"),
    Quantity("area_per_length", AREA_PER_LENGTH, "a", "Area per length", "เนื้อที่ต่อความยาว"),
    Quantity("legs", NUMBER, "n", "Legs", "จำนวนขา"),
    Quantity("round", FLAG, "round", "The bars are plain round", "เป็นเหล็กกลมผิวเรียบ"),
    Quantity("round_share", NUMBER, "r_RB", "1 for round bars", "1 สำหรับเหล็กกลม"),
    Quantity("likely_round", FLAG, "Ø6, Ø9", "The size is a round bar's", "เป็นขนาดของเหล็กกลม"),
)


@frozen(cache_hash=True)
class SpacedBars:
    """With no bar, the area is zero and the spacing infinite."""

    bar: Bar | None = None
    spacing: float = math.inf
    hoops: int = 0
    count_unclear: bool = False  # `2-RB9@0.20` is two legs to some, and two hoops to others

    def __str__(self) -> str:
        if self.bar is None:
            return "none"
        count = f"{self.hoops}-" if self.count_unclear else f"{self.hoops}ป-" * (self.hoops > 1)
        spacing = f"{self.spacing / INCH:g} in" if self.bar.astm else f"{self.spacing:g} mm"
        return f"{count}{self.bar.name}@{spacing}"

    @property
    def area(self) -> float:
        return self.bar.area if self.bar else 0.0

    @property
    def db(self) -> float:
        return self.bar.db if self.bar else 0.0

    @property
    def area_per_length(self) -> float:
        return self.area / self.spacing

    @property
    def legs(self) -> float:
        return 2.0 * self.hoops

    @property
    def round(self) -> bool:
        return bool(self.bar and self.bar.round)

    @property
    def round_share(self) -> float:
        return float(self.round)

    @property
    def unmarked(self) -> bool:
        return bool(self.bar and self.bar.unmarked)

    @property
    def likely_round(self) -> bool:
        return bool(self.bar and self.bar.likely_round)


def read_spaced_bars(text: str) -> SpacedBars:
    written = lowered(text)
    if written is None:
        return SpacedBars()
    match = _SPACED.fullmatch(written)
    if not match:
        raise ValueError('Expected a size and a spacing, such as "RB9@0.20", "#4@8", or "none".')
    count, hoop, mark, number, at = match.groups()
    bar = bar_of(mark, number)
    if count and int(count) == 0:
        raise ValueError('The count is zero. Write "none" for no bars.')
    spacing = _spacing(at, bar)
    if not bar.db < spacing <= _WIDEST:
        raise ValueError(f"The spacing must be more than the bar's diameter, and at most 5 m: {at}.")
    if below(spacing - bar.db, _LEAST_GAP):
        raise ValueError(
            f"@{at} leaves {spacing - bar.db:.0f} mm between the bars, and concrete needs"
            f" {_LEAST_GAP:g}. Has its decimal point or its unit slipped?"
        )
    return SpacedBars(bar, spacing, int(count or 1), count_unclear=bool(count) and not hoop)


def _spacing(text: str, bar: Bar) -> float:
    if not re.fullmatch(r"[0-9]+\.?[0-9]*|\.[0-9]+", text):
        return measure(text, LENGTH)
    number = float(text)
    if bar.astm:
        return number * INCH
    if number < 1:
        return number * 1000
    if 5 <= number <= 30:
        return number * 10
    if number > 60:
        return number
    raise ValueError(f'Give the spacing its unit: "@{text} cm", "@{text} mm" or "@{text} m".')


def read_mat(text: str) -> SpacedBars:
    """A slab's bars, which come one at a time."""
    bars = read_spaced_bars(text)
    if bars.hoops > 1:
        raise ValueError('A slab\'s bars take no count. Write a size and a spacing: "DB12@0.20".')
    return bars
