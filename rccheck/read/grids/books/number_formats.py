"""What a number format adds to a value: its words, its scale, or that it is a date.

The number itself is never rounded.
"""

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import Any

from rccheck.read.grids.books.dates import moment
from rccheck.read.grids.books.format_codes import FormatPart, format_parts
from rccheck.read.grids.books.visible import Formatted

_DASHES = ("-", "−", "–", "—")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
    "!=": operator.ne,
}


class NumberFormat:
    def __init__(self, code: str) -> None:
        self._code = code
        found = format_parts(code)
        self._text = found.pop() if len(found) == 4 or found[-1].kind == "text" else None
        usual = {2: [(">=", 0.0)], 3: [(">", 0.0), ("<", 0.0)]}.get(len(found), [])
        self._numbers = [
            section._replace(condition=section.condition or condition)
            for section, condition in zip(found, [*usual, None], strict=False)
        ]

    def is_plain(self) -> bool:
        """Whether it leaves every value as it is, as most formats do."""
        return (
            self.text("x") == "x"
            and all(len(s.groups) < 2 and not s.thousands for s in self._numbers)
            and all(s.condition is None or s.condition[1] == 0 for s in self._numbers)
            and all(self.number(value) == value for value in (1.5, -1.5, 0.0))
        )

    def text(self, text: str) -> str:
        if self._text is None:
            return text
        return text.join(self._text.literals).strip() or text

    def number(self, value: float, from_1904: bool = False) -> Any:
        for section in self._numbers:
            if not section.condition or _COMPARE[section.condition[0]](value, section.condition[1]):
                return self._by(section, value, from_1904)
        return value

    def _by(self, section: FormatPart, value: float, from_1904: bool) -> Any:
        if section.kind in ("date", "elapsed"):
            return moment(value, section.kind == "elapsed", from_1904)
        first = self._numbers[0]
        start = section.literals[0].strip()
        if value == 0 and start.startswith(_DASHES):
            return 0.0
        if section.kind == "number":
            return self._with_words(section, value)
        if section.kind == "words" and start.strip("".join(_DASHES)):
            return Formatted(start)
        # A value that its format hides is still checked, as a hidden row is, and keeps its unit.
        return self._with_words(first, value) if value and first.kind == "number" else value

    def _with_words(self, section: FormatPart, value: float) -> Any:
        before, *between, after = section.literals
        signed = value < 0 and (section is not self._numbers[0] or section.condition is not None)
        before, after = _without_signs(before, after, value < 0, signed)
        number = Decimal(repr(abs(value))).scaleb(-3 * section.thousands)
        groups = section.groups
        if _is_spacing(between, groups):
            between, groups = [], ("".join(groups),)
        words = "".join([before, *between, after])
        if not words.replace("%", "", section.percents).strip():
            return float(-number if value < 0 else number) if section.thousands else value
        number = number.scaleb(2 * section.percents).normalize()
        whole, point, decimals = f"{number:f}".partition(".")
        # Words among the decimals, or digits that run on from them, make another number.
        if (between and re.search(r"[./e]", "".join(groups[:-1]) + groups[-1].split(".")[0])) or (
            after[:1].isdigit() and (point or "." in groups[-1])
        ):
            return Formatted(f"the number {value!r} in the format {self._code}")
        sign = "-" if value < 0 else ""
        digits = _spread(whole, groups, between)
        return Formatted(sign + f"{before}{digits}{point}{decimals}{after}".strip())


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat | None:
    """None for a format that leaves every value as it is."""
    format_ = NumberFormat(code)
    return None if format_.is_plain() else format_


def _without_signs(before: str, after: str, negative: bool, signed: bool) -> tuple[str, str]:
    """With `signed`, the section writes the minus itself, as a dash or as brackets."""
    if before.strip() in ("(", "(-", "-(") or (signed and before.count("(") > before.count(")")):
        depth = 1
        for at, letter in enumerate(after):
            depth += (letter == "(") - (letter == ")")
            if not depth:
                before, after = before.replace("(", "", 1), after[:at] + after[at + 1 :]
                break
    if signed:
        dash = f"[{''.join(_DASHES)}]"
        before = re.sub(rf"^\s*{dash}|{dash}\s*$", "", before, count=1)
        after = re.sub(rf"^\s*{dash}(?=\s|$)|{dash}\s*$", "", after, count=1)
    return "" if before.strip() == "+" and not negative else before, after


def _is_spacing(between: list[str], groups: tuple[str, ...]) -> bool:
    """Whether what stands among the digits only sets off thousands, or a fraction."""
    marks = {text.strip() for text in between}
    return marks <= {""} or (marks <= {",", "'"} and len(groups[-1].split(".")[0]) == 3)


def _spread(whole: str, groups: tuple[str, ...], between: list[str]) -> str:
    """Digits fill the groups from the right: 2550 in 00"x"00 is 25x50, and 7 in "B"00 is B07."""
    places = [re.split("[./eg]", group)[0] for group in groups]
    if "/" not in groups[-1]:
        whole = whole.zfill(len("".join(places).lstrip("#?")))
    tail = ""
    for group, text in zip(places[:0:-1], reversed(between), strict=True):
        cut = max(len(whole) - len(group), 0)
        whole, tail = whole[:cut], text + whole[cut:] + tail
    return whole + tail
