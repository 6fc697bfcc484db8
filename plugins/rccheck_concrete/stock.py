"""Bars that are on sale, and the practical ways to arrange them, for `rccheck suggest`.

Each option comes with its volume of steel per unit length of the member.
"""

from functools import lru_cache
from typing import NamedTuple

from rccheck import measure
from rccheck.dimensions import STRESS
from rccheck_concrete.bar_sizes import INCH
from rccheck_concrete.bars import read_bars
from rccheck_concrete.spaced_bars import read_spaced_bars

Options = list[tuple[str, float]]
_KSI, _SR24 = measure("1 ksi", STRESS), measure("2400 ksc", STRESS)
_CLEAR_GAP, _LEAST_EDGE, _MOST_IN_LAYER = 25.0, 30.0, 24
# Among equal weights, the option with fewer bars to fix comes first.
_PER_BAR = 1e-3


class Stock(NamedTuple):
    main: tuple[str, ...]
    slab: tuple[str, ...]
    stirrups: tuple[str, ...]
    spacings: tuple[str, ...]


_METRES = ("0.05", "0.075", "0.10", "0.125", "0.15", "0.175", "0.20", "0.225", "0.25", "0.30")
_ROUND_STIRRUPS, _DEFORMED_STIRRUPS = ("RB6", "RB9"), ("DB10", "DB12")
THAI = Stock(
    ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32"),
    ("DB10", "DB12", "DB16", "DB20"),
    (*_ROUND_STIRRUPS, *_DEFORMED_STIRRUPS),
    _METRES,
)
THAI_ROUND = Stock(("RB12", "RB15", "RB19", "RB25"), ("RB6", "RB9", "RB12", "RB15"), ("RB6", "RB9", "RB12"), _METRES)
ASTM = Stock(
    tuple(f"#{size}" for size in range(4, 12)),
    ("#3", "#4", "#5", "#6"),
    ("#3", "#4", "#5"),
    tuple(map(str, (*range(3, 11), 12, 14, 16, 18))),
)


def stock_for(fy: float, stated_fyt: float | None = None) -> Stock:
    """The steel's grade tells the market. A stated fyt binds the sort of stirrup."""
    if any(abs(fy / _KSI - grade) < 1e-6 for grade in (40, 60, 75, 80, 100)):
        return ASTM
    stock = THAI_ROUND if fy <= 1.05 * _SR24 else THAI
    if stated_fyt is None:
        return stock
    round_bars = stated_fyt <= 1.05 * _SR24
    return stock._replace(stirrups=THAI_ROUND.stirrups if round_bars else _DEFORMED_STIRRUPS)


@lru_cache(maxsize=256)
def face_bars(stock: Stock, b: float) -> Options:
    """One size, at least two to a layer, in up to three layers, of which the outer are full."""
    written = []
    for size in stock.main:
        db = read_bars(f"1{size}").largest
        room = int((b - 2 * _LEAST_EDGE) / (db + max(db, _CLEAR_GAP))) + 1
        most = max(2, min(room, _MOST_IN_LAYER))
        written += [f"{count}{size}" for count in range(2, most + 1)]
        # The check decides how many really fit, so a full layer is one of the last few counts.
        for full in range(max(2, most - 2), most + 1):
            for layers in (1, 2):
                outer = f"{full}{size} / " * layers
                written += [f"{outer}{count}{size}" for count in range(2, full + 1)]
    parsed = ((text, read_bars(text)) for text in written)
    return [(text, bars.area + _PER_BAR * (bars.count + len(bars.layers))) for text, bars in parsed]


@lru_cache(maxsize=256)
def hoops(stock: Stock, b: float, h: float) -> Options:
    options = []
    for count in range(1, min(4, 1 + int(b // 300)) + 1):
        length = 2 * (b - 60) + 2 * count * (h - 60) + count * 6 * INCH  # with the hooks
        for size in stock.stirrups:
            for spacing in stock.spacings:
                text = f"{f'{count}ป-' * (count > 1)}{size}@{spacing}"
                options.append((text, read_spaced_bars(text).area_per_length * length))
    return options


@lru_cache(maxsize=16)
def mats(stock: Stock) -> Options:
    written = (f"{size}@{spacing}" for size in stock.slab for spacing in stock.spacings[1:])
    return [(text, read_spaced_bars(text).area_per_length) for text in written]


@lru_cache(maxsize=16)
def side_bars(stock: Stock) -> Options:
    """For torsion: none, or a bar in each corner and pairs between."""
    written = (f"{count}{size}" for size in stock.main[:3] for count in (4, 6, 8, 10, 12))
    return [("none", 0.0), *((text, read_bars(text).area) for text in written)]
