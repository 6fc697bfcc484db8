"""Numbers as spreadsheets write them: is 1,250 a thousand and more, or one and a quarter?"""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

from rccheck.model.limits import CELL_LETTERS
from rccheck.model.units import plain
from rccheck.model.values import cell_text
from rccheck.read.grids.books import Formatted

MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}
_WRITTEN = re.compile(r"([+-]?) ?([0-9.,](?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9])))*)(.*)")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark} '’][0-9]{{3}})+|[0-9]*") for mark in ".,"}


def _parts(cell: str) -> tuple[str, str, str] | None:
    """Its sign, its digits with their marks, and the rest."""
    text = plain(cell_text(cell[: CELL_LETTERS + 1])).removeprefix("'")
    if text[:1] == "(" and text[-1:] == ")":  # a negative, in accounts
        text = f"-{text[1:-1].strip()}"
    match = _WRITTEN.fullmatch(text) if len(text) <= CELL_LETTERS else None
    if not match:
        return None
    sign, digits, rest = match.groups()
    return ("-", digits, "") if rest == "-" and not sign else (sign, digits, rest)


def _digits(written: str, mark: str) -> str | None:
    """With a decimal point and no groups, if this is a number under that decimal mark."""
    whole, found, fraction = written.partition(mark)
    if not _GROUPED[_OTHER[mark]].fullmatch(whole) or (fraction and not fraction.isdigit()):
        return None
    return re.sub("[^0-9]", "", whole) + ("." if found else "") + fraction


def normalised(cell: Any, mark: str) -> Any:
    """A numeric cell as a design file would have it. One that is no number stays no number."""
    if isinstance(cell, Formatted):
        return str(cell)
    parts = _parts(cell) if isinstance(cell, str) else None
    if parts is None:
        return cell_text(cell) if isinstance(cell, str) else cell
    sign, written, rest = parts
    if (digits := _digits(written, mark)) is None:
        return f"{cell.strip()} in a file of decimal commas" if _digits(written, ".") else cell
    return sign + digits + rest


class Evidence:
    """What a file's cells say of its decimal mark."""

    def __init__(self, separator: str | None) -> None:
        self.separator = separator
        self.sure: Counter[str] = Counter()
        self.hints: set[str] = set()
        self.unclear: dict[str, str] = {}  # by its mark, a cell that reads either way

    def see_numbers(self, cells: Iterable[Any]) -> None:
        for cell in cells:
            if type(cell) is str and ("." in cell or "," in cell) and (parts := _parts(cell)):
                fits = [mark for mark in ".," if _digits(parts[1], mark) is not None]
                if len(fits) == 1:
                    self.sure[fits[0]] += 1
                elif _EITHER.fullmatch(parts[1]):
                    self.unclear.setdefault(parts[1][-4], cell.strip())

    def see_notation(self, cells: Iterable[Any]) -> None:
        """Typed text keeps its marks whatever the spreadsheet's settings, so it only hints."""
        for cell in cells:
            self.hints.update(re.findall(r"(?<=\d)[.,](?=\d)", cell) if isinstance(cell, str) else ())

    def mark(self) -> str:
        """Raises ValueError where it matters, and cannot be told."""
        usual = "," if self.separator == ";" else "."
        if len(self.sure) == 1:
            return next(iter(self.sure))
        # Both marks: the rarer is a slip, and its rows are invalid.
        ranked = sorted(".,", key=lambda mark: (self.sure[mark], mark == usual))
        if not self.unclear or self.sure[ranked[1]] > 3 * self.sure[ranked[0]]:
            return ranked[1]
        only_points = self.separator in (",", None) and "," not in self.unclear
        if not self.sure and (only_points or self.hints == {usual}):
            return usual
        raise ValueError(
            f'"{next(iter(self.unclear.values()))}" may be in thousands, or may have decimals, and'
            " the file does not show which. Say, with --decimal point or --decimal comma."
        )
