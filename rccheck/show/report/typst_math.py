"""Formulas in Typst's notation. Whatever is not a known letter or sign goes in as a string."""

import re
from collections.abc import Sequence
from functools import lru_cache

from rccheck.show.notation import Notation, symbol_tokens

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_BETWEEN = {"-": " − ", "\\;": "; "}
_OPERATORS = {"·": "thin", "−": "-"}


@lru_cache(maxsize=4096)
def string(text: str) -> str:
    return '"' + _UNPRINTABLE.sub(" ", text).replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=4096)
def _symbol(symbol: str) -> str:
    if symbol.startswith("√"):
        return f"sqrt({_symbol(symbol[1:])})"
    written = []
    for token, primes, below in symbol_tokens(symbol):
        base = token if re.fullmatch("[a-zA-Zα-ωΑ-Ρ]", token) else string(token)
        written.append(base + "'" * len(primes) + (f"_{string(below)}" if below else ""))
    return " ".join(written)


_NUMBER = r'(?<![_\w\\])"([-−(0-9∞][0-9.,°∞ ×+−<>≤≥;()]{0,34})"'
_NEIGHBOURS = re.compile(rf"{_NUMBER} ([-+×<>≤≥]|\\;) {_NUMBER}|(?<![\w)] )(?<!\w)\({_NUMBER}\)")


def compact(term: str) -> str:
    """Joins runs of numbers into one string each, since Typst's time goes by the atom."""

    def joined(match: re.Match[str]) -> str:
        if match[4]:
            return f'"({match[4]})"'
        return f'"{match[1]}{_BETWEEN.get(match[2]) or f" {match[2]} "}{match[3]}"'

    count = 1
    while count:
        term, count = _NEIGHBOURS.subn(joined, term)
    return term


class TypstMath(Notation):
    stacks_fractions = True

    def symbol(self, symbol: str) -> str:
        return _symbol(symbol)

    def number(self, text: str) -> str:
        return f'"{text}"'

    def word(self, text: str) -> str:
        return string(text)

    def infix(self, left: str, operator: str, right: str) -> str:
        return f"{left} {_OPERATORS.get(operator, operator)} {right}"

    def negative(self, operand: str) -> str:
        return f"- {operand}"

    def fenced(self, inner: str, fences: str = "()") -> str:
        return f"abs({inner})" if fences == "||" else fences[0] + inner + fences[1]

    def listed(self, items: Sequence[str]) -> str:
        return " \\; ".join(items)

    def fraction(self, above: str, below: str) -> str:
        return f"display(frac({above}, {below}))"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"

    def root(self, operand: str, cube: bool) -> str:
        return f"root(3, {operand})" if cube else f"sqrt({operand})"

    def call(self, name: str, arguments: str) -> str:
        return f"op({string(name)}) ({arguments})"
