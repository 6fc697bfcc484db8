"""What stands outside the columns that were understood: is it a remark, or part of a design?"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import islice
from typing import Any

from rccheck.model.columns import values_of
from rccheck.model.quantity import Input
from rccheck.model.units import is_unit, parse_unit, plain, split_number
from rccheck.model.values import cell_text
from rccheck.read.grids.captions import Caption
from rccheck.read.grids.cells import is_numeric
from rccheck.read.schedules.meanings import is_remark, is_take_off, names_an_action, resembles
from rccheck.read.schedules.sizes import is_size

_SAMPLE = 1_000
_MARK = re.compile(r"(?=\S*\d)(?=.*[^\W\d])\S{1,20}")


class Strays:
    def __init__(self, inputs: Iterable[Input]) -> None:
        self.inputs = list(inputs)
        self._notations = list(dict.fromkeys(i.notation for i in self.inputs if i.notation))
        self._named = list(dict.fromkeys(i.names for i in self.inputs if i.names and not i.choices))
        self.is_bars: Callable[[str], bool] = cache(self._is_bars)

    def _is_bars(self, cell: str) -> bool:
        """It reads as a notation, or has the look of one."""
        if not any(letter.isdigit() for letter in cell) or len(cell) > 200:
            return False
        text = plain(cell)
        if re.fullmatch(r"\d{1,2} ?-? ?[TYHDNR] ?\d\d|[A-ZØ]{0,2} ?\d\d?(mm)? ?@ ?[\d.]+.{0,6}", text):
            return True
        return any(_reads(notation, text) for notation in self._notations)

    def is_design(self, cell: Any) -> bool:
        """Bars, or an action."""
        text = re.sub(r"^[MVTN]\w{0,6} ?= ?", "", cell_text(cell))
        return bool(text) and (self.is_bars(text) or _has_force(_unit_of(text)))

    def is_note(self, caption: Caption, cells: Any) -> bool:
        """A column of words or labels, under no name that could be meant for an input."""
        distinct = map(cell_text, islice(values_of(cells), _SAMPLE))
        filled = [cell for cell in distinct if cell and cell not in "-–—"]
        units = [_unit_of(cell) for cell in filled]
        bracketed = all(word.startswith("(") for word in caption.words[1:])
        remark = bool(caption.words) and bracketed and is_remark(caption.words[0])
        if not filled and not resembles(caption.name, self.inputs):
            return True
        if 2 * sum(map(self.is_design, filled)) > len(filled) and not (remark and len(filled) < 3):
            return False
        volume = is_unit(caption.unit) and parse_unit(caption.unit).powers == (0, 3, 0)
        if caption.words and (volume or is_take_off(caption.words[0])):
            return True
        if remark:
            return not _has_force(caption.unit)
        numbers = [cell for cell, unit in zip(filled, units, strict=True) if unit == ""]
        if caption.unit or any(resembles(w, self.inputs) for w in (caption.name, *caption.words)):
            return False
        signed = any(number.startswith("-") for number in numbers)
        if numbers and (signed or names_an_action(caption.name) or caption.name.endswith(")")):
            return False
        if not caption.words and 2 * len(numbers) > len(filled):
            return _counts_rows(numbers)
        return 2 * sum(map(bool, units)) <= len(filled)

    def is_member(self, cells: Sequence[str]) -> bool:
        """For a row under no known headings. A table of bars or of grades has no marks."""
        if len(set(filter(None, cells))) == 1:
            cells = re.split(r" *[,;|\t] *| {2,}", max(cells))
        numbers = sum(map(is_numeric, cells))
        bars = sum(map(self.is_design, cells))
        marked = any(_MARK.fullmatch(cell) and not self._is_value(cell) for cell in cells[:4])
        if any(map(is_size, cells)):
            return bool(bars) or (marked and numbers > 2)
        sized = sum(is_numeric(cell) and not self.is_design(cell) for cell in cells)
        if marked:
            return numbers > 4 or bars > 1 or (bars > 0 and sized > 0)
        return bars > 1 and numbers - bars > 1

    def on_their_side(self, rows: Sequence[Sequence[str]], is_known: Callable[[str], bool]) -> list[bool]:
        """The rows of a table that has a member in each column: a name, and then its values."""
        filled = [list(filter(None, cells)) for cells in rows]
        named = [len(cells) > 1 and is_known(cells[0]) for cells in filled]
        barred = (any(map(self.is_bars, c[1:])) for c, own in zip(filled, named, strict=True) if own)
        return named if sum(named) > 2 and any(barred) else [False] * len(rows)

    def _is_value(self, cell: str) -> bool:
        named = any(names(cell) for names in self._named)
        return named or self.is_bars(cell) or self.is_bars(f"1{cell}") or _unit_of(cell) is not None


def _reads(notation: Callable[[str], Any], text: str) -> bool:
    try:
        notation(text)
    except ValueError:
        return False
    return True


def _unit_of(cell: str) -> str | None:
    """ "" for a bare number, and None for what is no value."""
    try:
        unit = split_number(cell.replace(",", ""))[1]
    except ValueError:
        return None
    return unit if not unit or is_unit(unit) else None


def _has_force(unit: str | None) -> bool:
    """A force or a moment, whole or by the metre. One capital, as in 2K, is a label's."""
    if not unit or not is_unit(unit) or re.fullmatch("[KT]", unit):
        return False
    force, length, _ = parse_unit(unit).powers
    return force == 1 and length >= -1


def _counts_rows(numbers: Sequence[str]) -> bool:
    values = [split_number(number.replace(",", ""))[0] for number in numbers]
    return values == [values[0] + n for n in range(len(values))] and values[0] in (0, 1)
