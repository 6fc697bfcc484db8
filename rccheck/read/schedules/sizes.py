"""A size column, which holds two inputs: 25x50, 0.25x0.50, 12"x24"."""

import re

from rccheck.model.units import is_unit, plain, split_number

_SIDE = r"([0-9.][^x*]{0,16}?)"
_SIZE = re.compile(rf"{_SIDE} ?[x*] ?{_SIDE}", re.IGNORECASE)


def _sides(cell: str) -> list[tuple[float, str]] | None:
    if not (match := _SIZE.fullmatch(plain(cell))):
        return None
    try:
        sides = [split_number(side) for side in match.groups()]
    except ValueError:
        return None
    return sides if all(not unit or is_unit(unit) for _, unit in sides) else None


def is_size(cell: str) -> bool:
    return _sides(cell) is not None


def split_size(cell: str, unit: str, inch_pound: bool) -> tuple[str, str]:
    """Each with its unit: its own, the other's, the heading's, or else the only one that fits."""
    if not (sides := _sides(cell)):
        raise ValueError("Expected a width and a depth, such as 25x50.")
    (first, own), (second, last) = sides
    shared = last or own or unit or _only_unit(first, second, inch_pound)
    return f"{first:.15g} {own or shared}", f"{second:.15g} {last or shared}"


def _only_unit(first: float, second: float, inch_pound: bool) -> str:
    least, most = sorted((first, second))
    if inch_pound and 4 <= least <= most < 100:
        return "in"
    if not inch_pound and most < 4:
        return "m"
    if not inch_pound and 10 <= least < 100 and most < 200:
        return "cm"
    if least >= 150 and most >= 250:
        return "mm"
    raise ValueError("Give this size its unit, in the cell or in the heading: size [cm].")
