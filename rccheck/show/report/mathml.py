"""Formulas as MathML, which browsers typeset with no script."""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from itertools import pairwise

from rccheck.show.notation import Notation, symbol_tokens

_LONG = 400  # characters of markup


@lru_cache(maxsize=4096)
def _symbol(symbol: str) -> str:
    if symbol.startswith("√"):
        return f"<msqrt>{_symbol(symbol[1:])}</msqrt>"
    written = []
    for token, primes, below in symbol_tokens(symbol):
        tag = "mi" if token.isalpha() else "mtext"
        base = f"<{tag}>{escape(token).replace(' ', '&nbsp;')}</{tag}>"
        base = f"<mrow>{base}<mtext>{primes}</mtext></mrow>" if primes else base
        written.append(f"<msub>{base}<mtext>{escape(below)}</mtext></msub>" if below else base)
    return written[0] if len(written) == 1 else f"<mrow>{''.join(written)}</mrow>"


class MathML(Notation):
    stacks_fractions = True

    @staticmethod
    def pieces(term: str) -> list[str]:
        """Browsers break no line inside a formula, so a long one is cut at its outer operators."""
        cuts, depth = [0], 0
        for tag in re.finditer(r"<(/?)(\w+)[^>]*?(/?)>", term) if len(term) > _LONG else ():
            if depth == 0 and tag[2] == "mo" and tag.start() - cuts[-1] > _LONG // 3:
                cuts.append(tag.start())
            depth += -1 if tag[1] else 0 if tag[3] else 1
        return [term[start:end] for start, end in pairwise([*cuts, len(term)])]

    def symbol(self, symbol: str) -> str:
        return _symbol(symbol)

    def number(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def word(self, text: str) -> str:
        return f"<mtext>{escape(text)}</mtext>"

    def infix(self, left: str, operator: str, right: str) -> str:
        if operator == "·":
            return f'{left}<mspace width=".2em"/>{right}'
        return f'{left}<mo form="infix">{escape(operator)}</mo>{right}'

    def negative(self, operand: str) -> str:
        return f"<mrow><mo>−</mo>{operand}</mrow>"

    def fenced(self, inner: str, fences: str = "()") -> str:
        return f"<mrow><mo>{fences[0]}</mo>{inner}<mo>{fences[1]}</mo></mrow>"

    def listed(self, items: Sequence[str]) -> str:
        return "<mo>;</mo>".join(items)

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, operand: str, cube: bool) -> str:
        if cube:
            return f"<mroot><mrow>{operand}</mrow><mn>3</mn></mroot>"
        return f"<msqrt>{operand}</msqrt>"

    def call(self, name: str, arguments: str) -> str:
        return f"<mi>{escape(name)}</mi>{self.fenced(arguments)}"
