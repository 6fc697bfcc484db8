"""One heading's name and unit."""

import re
from typing import NamedTuple

from rccheck.model import limits
from rccheck.model.units import is_unit, plain

_BRACKETED = re.compile(r"([^\[(]*)(?:\[([^\]]*)\]|\((.*)\))")


class Heading(NamedTuple):
    name: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name


def key_of(name: str) -> str:
    """A name in any letter case, with any spaces."""
    return re.sub(r"[ _-]+", "_", plain(name).casefold().strip(" .:*"))


def split_heading(heading: str) -> Heading:
    """From `b [cm]`, `b (cm)`, `b, cm` or `b cm`."""
    text = " ".join(heading[: limits.CELL_LETTERS].split())
    if match := _BRACKETED.fullmatch(text):
        unit = (match[2] or match[3] or "").strip()
        return Heading(match[1].strip(), "" if unit == "-" else unit)
    name, *rest = re.split(r",? (?=\S+$)|,(?=\S+$)", text, maxsplit=1)
    return Heading(name, rest[0]) if rest and is_unit(rest[0]) else Heading(text)


def unit_in(cell: str) -> str:
    """The unit that is all a cell holds, in brackets or not. A lone " is a ditto mark."""
    unit = cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell
    return unit if is_unit(unit) and cell.strip("\"'") else ""
