"""Bars that a schedule splits over columns, put together as one notation."""

import math
import re
from collections.abc import Mapping, Sequence

from rccheck import measure
from rccheck.dimensions import LENGTH
from rccheck_concrete.spaced_bars import read_spaced_bars

Cells = Mapping[str, str]
_MOST_HOOPS = 6  # in one section. A greater count is of those along the member


def _size(text: str) -> str:
    """A bare diameter does not say whether the bar is deformed, which is what Ø means."""
    if re.fullmatch(r"[0-9.]+", text):
        return f"Ø{text}"
    try:
        return f"Ø{measure(text, LENGTH):g}"
    except ValueError:
        return text


def _layer(cells: Cells) -> str:
    if cells.keys() == {"whole"}:
        return cells["whole"]
    if cells.keys() not in ({"count", "size"}, {"count", "whole"}):
        raise ValueError("Give these bars both a count and a size.")
    size = _size(cells.get("size") or cells["whole"])
    if not re.fullmatch("[0-9]+", cells["count"]) or size[0].isdigit():
        raise ValueError("Expected a count in one column and one size in the other, as 4 and DB20.")
    return cells["count"] + size


def bars_from_columns(layers: Sequence[Cells]) -> str:
    return " / ".join(_layer(cells) for cells in layers if cells.get("count") != "0") or "none"


def spaced_from_columns(layers: Sequence[Cells]) -> str:
    cells, *others = layers
    if others:
        raise ValueError("Bars at a spacing have no second layer.")
    if cells.get("count", "").isdecimal() and int(cells["count"]) > _MOST_HOOPS:
        cells = {piece: cell for piece, cell in cells.items() if piece != "count"}
    if cells.keys() == {"whole"}:
        return cells["whole"]
    if "spacing" not in cells or ("size" in cells) == ("whole" in cells):
        raise ValueError("Give these bars both a size and a spacing.")
    if re.search(r"@ ?\S", cells.get("whole", "")):
        return _agreed(cells["whole"], cells["spacing"])
    count = f"{cells['count']}-" if "count" in cells else ""
    size = _size(cells.get("size") or cells["whole"])
    return f"{count}{size.rstrip('@ ')}@{cells['spacing'].lstrip('@ ')}"


def _agreed(whole: str, spacing: str) -> str:
    other = f"{whole.partition('@')[0]}@{spacing.lstrip('@ ')}"
    if not math.isclose(*(read_spaced_bars(each).spacing for each in (whole, other))):
        raise ValueError("The two columns give different spacings. Correct one.")
    return whole
