"""The units that results are shown in."""

import math
from functools import lru_cache
from typing import Any

from attrs import frozen

from rccheck.dimensions import Dimension, Powers
from rccheck.model.units import parse_unit

_PRETTY = str.maketrans("234", "²³⁴")


@lru_cache(maxsize=4096)
def figures(number: float, digits: int = 4) -> str:
    """A number to so many significant figures, and never fewer than its whole part has."""
    if not math.isfinite(number):
        return {math.inf: "∞", -math.inf: "-∞"}.get(number, "not a number")
    if number == 0:
        return "0"
    if not 1e-6 <= abs(number) < 1e12:
        return f"{number:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:,.{decimals}f}" if abs(number) >= 1e4 else f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def with_unit(number: str, unit: str) -> str:
    if unit == "deg":
        return f"{number}°"
    if unit.startswith("sqrt("):
        unit = f"√{unit[5:-1]}"
    return f"{number} {unit.translate(_PRETTY)}".rstrip()


@lru_cache(maxsize=256)
def _scale(force: str, length: str, powers: Powers) -> float:
    return parse_unit(force).scale ** powers[0] * parse_unit(length).scale ** powers[1]


@frozen
class UnitSystem:
    """A force, a length and their stress: formulas hold as written when worked in these."""

    name: str
    force: str
    length: str
    stress: str

    def working_unit(self, powers: Powers, times: str = "-") -> str:
        named = {(1, -2, 0): self.stress, (0.5, -1, 0): f"sqrt({self.stress})"}
        if powers in named:
            return named[powers]  # type: ignore[index]
        factors = list(zip((self.force, self.length, "rad"), powers, strict=True))
        above, below = (
            times.join(
                unit + (f"{sign * power:g}" if abs(power) != 1 else "") for unit, power in factors if sign * power > 0
            )
            for sign in (1, -1)
        )
        return f"{above or 1}/{below}" if below else above

    def working_unit_of(self, dimension: Dimension, times: str = "-") -> str:
        force, length, angle = dimension.powers or (0, 0, 0)
        if dimension.per_length:
            return f"{self.working_unit((force, length + 1, angle), times)}/{self.length}"
        return self.working_unit((force, length, angle), times)

    def working_value(self, value: float, powers: Powers) -> float:
        return value / _scale(self.force, self.length, powers)

    def unit(self, dimension: Dimension) -> str:
        return getattr(dimension, self.name)

    def convert(self, value: float, dimension: Dimension) -> float:
        return value / parse_unit(self.unit(dimension)).scale

    def show(self, value: Any, dimension: Dimension, digits: int = 4) -> str:
        """A value of any sort, with its unit."""
        if isinstance(value, list | tuple):
            return "[" + ", ".join(self.show(item, dimension, digits) for item in value) + "]"
        if dimension.powers is None or isinstance(value, str):
            return str(value)
        return with_unit(figures(self.convert(value, dimension), digits), self.unit(dimension))


SYSTEMS = {
    "si": UnitSystem("si", "N", "mm", "MPa"),
    "mks": UnitSystem("mks", "kg", "cm", "ksc"),
    "us": UnitSystem("us", "lb", "in", "psi"),
}


def base_unit(dimension: Dimension) -> str:
    """The unit of a value inside rccheck and in JSON."""
    return SYSTEMS["si"].working_unit_of(dimension, "*")
