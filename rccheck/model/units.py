"""Numbers and units as engineers write them, read into N and mm."""

from __future__ import annotations

import math
import re
from functools import lru_cache

from attrs import frozen

from rccheck.dimensions import Dimension, Powers

KGF, LBF, INCH = 9.80665, 4.4482216152605, 25.4
FOOT = 12 * INCH

_TABLE: dict[Powers, dict[str, float]] = {
    (1, 0, 0): {
        "n นิวตัน": 1,
        "kn กิโลนิวตัน": 1e3,
        "mn": 1e6,
        "kg kgf กก กิโลกรัม": KGF,
        "t tf mton ton tons tonf tonne tonnes ตัน": 1e3 * KGF,
        "lb lbs lbf ปอนด์": LBF,
        "k kip kips": 1e3 * LBF,
    },
    (0, 1, 0): {
        "mm มม มิลลิเมตร": 1,
        "cm ซม เซนติเมตร": 10,
        "m metre meter metres meters ม เมตร": 1e3,
        'in inch inches " นิ้ว': INCH,
        "ft foot feet ' ฟุต": FOOT,
    },
    (1, -2, 0): {
        "pa": 1e-6,
        "kpa": 1e-3,
        "mpa เมกะปาสคาล": 1,
        "gpa": 1e3,
        "ksc": KGF / 100,
        "ksm": KGF / 1e6,
        "psi": LBF / INCH**2,
        "ksi": 1e3 * LBF / INCH**2,
        "psf": LBF / FOOT**2,
        "ksf": 1e3 * LBF / FOOT**2,
    },
    (1, -1, 0): {"plf": LBF / FOOT, "klf": 1e3 * LBF / FOOT},
    (1, -3, 0): {"pcf": LBF / FOOT**3},
    (0, 0, 1): {"deg degree degrees ° องศา": math.pi / 180, "rad": 1},
    (0, 0, 0): {"%": 0.01},
}
_PREFIX_POWERS = {"sq": 2, "ตร": 2, "ตาราง": 2, "cu": 3, "ลบ": 3, "ลูกบาศก์": 3}
_PLAIN = {
    **str.maketrans("๐๑๒๓๔๕๖๗๘๙−–—‑×·⋅∙", "0123456789----****", "\u200b\u00ad\ufeff"),
    **str.maketrans({"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "″": '"', "”": '"'}),
    **str.maketrans({"²": "^2", "³": "^3", "⁴": "^4"}),
    **{0xFEE0 + code: code for code in range(0x21, 0x7F)},  # full-width forms
}
_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_PRIMES = str.maketrans("′’″”", "''\"\"")
_FEET_AND_INCHES = re.compile(
    r"(?:([0-9]+) ?(?:'|ft\.?) ?-? ?)?(?:([0-9]+(?:\.[0-9]+)?)(?![0-9/]))?"
    r"(?:[ -]?([0-9]+)/([1-9][0-9]*))? ?(\"|''|in\.?|inch(?:es)?)?"
)


@frozen
class Unit:
    scale: float
    powers: Powers

    def times(self, other: Unit, power: float = 1) -> Unit:
        force, length, angle = (a + power * b for a, b in zip(self.powers, other.powers, strict=True))
        return Unit(self.scale * other.scale**power, (force, length, angle))


_ONE = Unit(1.0, (0, 0, 0))
_UNITS = {
    name: Unit(scale, powers)
    for powers, scales in _TABLE.items()
    for names, scale in scales.items()
    for name in names.split()
}
# A force and a length written with nothing between: kNm, tm, kipft.
_UNITS |= {
    force + length: _UNITS[force].times(_UNITS[length])
    for force in ("n", "kn", "mn", "kg", "kgf", "t", "tf", "mton", "ton", "tonf", "lb", "kip", "k")
    for length in (("in", "ft") if force in ("lb", "kip", "k") else ("mm", "cm", "m"))
}
_FACTOR = re.compile(
    rf"(?:({'|'.join(_PREFIX_POWERS)})\.? ?)?"
    rf"({'|'.join(sorted(_UNITS, key=len, reverse=True))})(?![a-z])"
    r"(?:\.?(?:\^|\*\*)?([2-4]))?\.? ?([-*/]|ต่อ)? ?"
)


def plain(text: str) -> str:
    """The text with Thai digits, dashes and spaces in their ASCII forms."""
    return " ".join(text.translate(_PLAIN).split())


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    written = plain(text).lower()
    if root := re.fullmatch(r"(?:sqrt|√) ?\(?([^()√]{1,30})\)?", written):
        return _ONE.times(parse_unit(root[1]), 0.5)
    unit, sign, at = _ONE, 1, 0
    while at < len(written):
        factor = _FACTOR.match(written, at) if len(written) <= 40 else None
        if not factor or (factor[4] and factor.end() == len(written)):
            raise ValueError(f'"{text[:40]}" is not a unit that rccheck knows.')
        power = _PREFIX_POWERS.get(factor[1], 1) * int(factor[3] or 1)
        unit = unit.times(_UNITS[factor[2]], sign * power)
        sign = -1 if factor[4] in ("/", "ต่อ") else sign
        at = factor.end()
    return unit


def is_unit(text: str) -> bool:
    try:
        return bool(plain(text)) and bool(parse_unit(text))
    except ValueError:
        return False


def is_inch_pound(unit: str) -> bool:
    """Whether it is the inch or the foot."""
    return is_unit(unit) and parse_unit(unit) in (_UNITS["in"], _UNITS["ft"])


def _in_inches(written: str) -> float | None:
    """A length in feet and inches, or with a fraction of an inch: 19'-6", 1 1/2"."""
    match = _FEET_AND_INCHES.fullmatch(written.translate(_PRIMES)) if len(written) < 40 else None
    if not match:
        return None
    feet, whole, over, under, mark = match.groups()
    inches = float(whole or 0) + (int(over) / int(under) if over else 0)
    mixed = feet and (whole or over) and inches < 12
    proper = not over or int(over) < int(under)
    return 12 * int(feet or 0) + inches if proper and (mixed or (over and mark and not feet)) else None


def split_number(text: str) -> tuple[float, str]:
    """The number that a text starts with, and the unit after it."""
    written = plain(text)
    if inches := _in_inches(written):
        return inches, "in"
    match = _NUMBER.match(written)
    if not match or not math.isfinite(number := float(match[0])):
        raise ValueError("This is not a number.")
    unit = written[match.end() :].strip()
    if unit.startswith(","):
        raise ValueError("Write the number with a decimal point and no comma.")
    return number, unit


def scale_of(unit: str, dimension: Dimension, number: float = 1) -> float:
    """What turns a value in this unit into N and mm. The number is for the message."""
    parsed = parse_unit(unit)
    if parsed.powers == dimension.powers:
        return parsed.scale
    if not dimension.si:
        raise ValueError("This is a plain number: write it with no unit.")
    usual = dict.fromkeys((dimension.mks, dimension.si, dimension.us))
    examples = " or ".join(f'"{number:g} {name}"' for name in usual)
    fault = f"{unit} is not a unit of {dimension.name}." if unit else "The unit is missing."
    raise ValueError(f"{fault} Write it as {examples}.")


def measure(text: str | float, dimension: Dimension) -> float:
    """A value such as "240 ksc", in N and mm. Raises ValueError with the fix."""
    number, unit = split_number(str(text))
    return number * scale_of(unit, dimension, number)
