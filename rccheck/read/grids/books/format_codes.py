"""The code of a number format, taken apart into its sections."""

import re
import unicodedata
from typing import Literal, NamedTuple

from rccheck.model.units import is_unit

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].?|\[[^\]]*\]|general|am/pm|e[+-](?=[0#?])|.', re.I | re.S)
_CONDITION = re.compile(r"\[\s*(<>|!=|[<>]=?|=)\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*\]", re.I)
_ELAPSED = re.compile(r"\[(h+|m+|s+|ช+|น+|ท+)\]", re.I)
_CURRENCY = re.compile(r"\[\$(.*?)(?:-[0-9a-f]+|-x-\w+|-[a-z]{2,3}-[\w,-]+)?\]", re.I)
_DIGITS = ("0", "#", "?", "general")


class FormatPart(NamedTuple):
    kind: Literal["number", "text", "date", "elapsed", "words"]
    condition: tuple[str, float] | None = None
    # The literals, and between each two of them a group of digits, or the cell's text.
    literals: tuple[str, ...] = ("",)
    groups: tuple[str, ...] = ()
    thousands: int = 0  # the count of scaling commas
    percents: int = 0


def format_parts(code: str) -> list[FormatPart]:
    split: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            split.append([])
        else:
            split[-1].append(token)
    return [_section(tokens) for tokens in split[:4]]


def _section(tokens: list[str]) -> FormatPart:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    if any(map(_ELAPSED.fullmatch, tokens)):
        return FormatPart("elapsed", condition)
    if "@" in tokens and not any(token.lower() in _DIGITS for token in tokens):
        pieces = "".join("\0" if token == "@" else _literal(token) for token in tokens)
        return FormatPart("text", condition, tuple(pieces.split("\0")))
    bare = "".join(token for token in tokens if token[0] not in '"\\_*[').lower()
    # Beside digits, a bare "m" is a unit. Only the decimals of a second belong to a time.
    if re.search(r"[0#?]|general", re.sub(r"(?<=[sท])[.,]0+", "", bare)):
        return _number(tokens, condition)
    if re.search("[dmyhsวดปชนท]|bb", bare):
        return FormatPart("date", condition)
    return FormatPart("words", condition, ("".join(map(_literal, tokens)),))


def _number(tokens: list[str], condition: tuple[str, float] | None) -> FormatPart:
    if tokens[0] == "t":  # Thai Excel's mark for Thai digits
        tokens = tokens[1:]
    literals, groups = [""], [""]
    commas = thousands = 0
    for token, following in zip(tokens, [*tokens[1:], ""], strict=True):
        within = bool(groups[-1]) and not literals[-1]
        if token == "," and within:
            commas += 1
        elif _is_of_number(token.lower(), following, groups[-1] if within else ""):
            if not within:
                groups.append("")
                literals.append("")
            groups[-1] += token.lower()
            # Commas before a digit group it. Those before the point, or at the end, scale.
            thousands += commas if token == "." else 0
            commas = 0
        else:
            literals[-1] += _literal(token)
    percents = tokens.count("%")
    return FormatPart("number", condition, tuple(literals), tuple(groups[1:]), thousands + commas, percents)


def _is_of_number(token: str, following: str, group: str) -> bool:
    if token == ".":
        return "." not in group and (bool(group) or following in _DIGITS)
    if token == "/":
        return bool(group) and (following in _DIGITS or following.isdigit())
    if token in ("e+", "e-"):
        return bool(group)
    return token in _DIGITS or (token.isdigit() and "/" in group)


def _literal(token: str) -> str:
    if token[0] in "_*":
        return ""
    if currency := _CURRENCY.fullmatch(token):
        # A currency's tag can hold any text, and so a unit.
        return currency[1] if currency[1] and is_unit(currency[1]) else ""
    if token[0] == "[":
        return ""
    text = token.strip('"') if token[0] == '"' else token.removeprefix("\\")
    return "".join(letter for letter in text if unicodedata.category(letter) not in ("Sc", "Cf"))
