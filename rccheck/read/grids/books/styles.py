"""What a stored value shows under its cell's style."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from rccheck.read.grids.books.number_formats import NumberFormat, number_format

# Rich text. With each piece: whether it is struck out, or None where it is as its cell is.
Runs = tuple[tuple[str, bool | None], ...]

# Of Excel's built-in formats only dates and times matter. Those from 71 are Thai.
_BUILT_IN = {
    **dict.fromkeys([*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 82)], "d"),
    **dict.fromkeys([46, 79], "[h]"),
}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class Style(NamedTuple):
    struck: bool = False
    format: NumberFormat | None = None
    from_1904: bool = False

    def show(self, stored: float | str | Runs) -> tuple[Any, bool]:
        """The cell, and whether it lost text to strike-out."""
        if isinstance(stored, float):
            if not math.isfinite(stored):
                return self.verbatim("#NUM!")
            if self.struck:
                return "", True
            return self.format.number(stored, self.from_1904) if self.format else stored, False
        if isinstance(stored, str):
            text, lost = self.verbatim(stored.strip())
        else:
            runs = [(piece, self.struck if struck is None else struck) for piece, struck in stored]
            text = "".join(piece for piece, struck in runs if not struck).strip()
            lost = any(struck and piece.strip() for piece, struck in runs)
        return self.format.text(text) if self.format and text else text, lost

    def verbatim(self, value: Any) -> tuple[Any, bool]:
        """As `show`, for what takes no number format, such as an error."""
        return ("", value != "") if self.struck else (value, False)


PLAIN = Style()


def excel_style(struck: bool, key: int, codes: Mapping[int, str], from_1904: bool) -> Style:
    """`PLAIN` itself where the style changes nothing, so that a reader can skip it."""
    format_ = number_format(codes.get(key) or _BUILT_IN.get(key, ""))
    return Style(struck, format_, from_1904) if struck or format_ else PLAIN


def error_text(code: int) -> str:
    return _ERRORS.get(code, "#ERROR")


def runs_from(text: str, starts: Iterable[tuple[int, bool]]) -> Runs:
    """The binary formats give the place at which each font starts, in UTF-16 units."""
    units = text.encode("utf-16-le", "replace")
    fonts: list[tuple[int, bool | None]] = [(0, None), *sorted(starts, key=lambda run: run[0])]
    ends = [start for start, _ in fonts[1:]] + [len(units)]
    return tuple(
        (units[2 * start : 2 * end].decode("utf-16-le", "replace"), struck)
        for (start, struck), end in zip(fonts, ends, strict=True)
    )
