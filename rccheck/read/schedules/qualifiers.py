"""The words that a heading puts beside an input's name: Top left, Mu(-), Stirrup spacing."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rccheck.model.units import plain

# By the part of a column's meaning that each gives. `filler` gives none.
_WORDS = {
    ("zone", "left"): "left|left end|left support|lt|l|start|i|i end|end i|ซ้าย|ปลายซ้าย",
    ("zone", "mid"): ("mid|middle|midspan|mid span|centre|center|span|m|c|กลาง|กลางคาน|กลางช่วง|ช่วงกลาง|กลางช่วงคาน"),
    ("zone", "right"): "right|right end|right support|rt|r|j|j end|end j|ขวา|ปลายขวา",
    ("zone", "ends"): "ends|end|support|supports|sup|ปลาย|ปลายคาน|หัวเสา|ที่รองรับ|จุดรองรับ|ริม",
    ("sign", "-"): "negative|neg|hogging|hog|ลบ",
    ("sign", "+"): "positive|pos|sagging|sag|บวก",
    ("piece", "count"): "no|nos|n|num|number|count|qty|quantity|จำนวน|เส้น",
    ("piece", "size"): "dia|diam|diameter|size|db|ø|φ|ขนาด|เส้นผ่านศูนย์กลาง",
    ("piece", "spacing"): "spacing|spac|pitch|s|@|c/c|ระยะ|ระยะห่าง|ระยะเรียง",
    ("layer", "1"): "layer 1|1st layer|first layer|row 1|l1|ชั้นที่ 1|ชั้น 1",
    ("layer", "2"): "layer 2|2nd layer|second layer|row 2|l2|ชั้นที่ 2|ชั้น 2",
    ("layer", "3"): "layer 3|3rd layer|third layer|row 3|l3|ชั้นที่ 3|ชั้น 3",
    ("filler", ""): "bar|bars|rebar|rebars|reinforcement|reinf|steel|main|at|of|beam|เหล็กเสริม|เหล็ก|คาน",
}
_QUALIFIERS = {word: key for key, words in _WORDS.items() for word in words.split("|")}


class Qualifiers(NamedTuple):
    zone: str = ""
    sign: str = ""
    piece: str = ""
    layer: str = ""


def spaced(name: str) -> str:
    """In lower case, with its words apart: TopLeft and top_left are both "top left"."""
    apart = re.sub(r"(?<=[a-z]{2})(?=[A-Z0-9])|(?=@)|(?<=@)", " ", plain(name))
    return " ".join(re.sub(r"[_\-.,:*()]", " ", apart.casefold()).split())


def readings_of(name: str) -> Iterator[tuple[str, Qualifiers]]:
    """Each way to take qualifiers off the ends of a name, the fewest first, with what is left."""
    found = [(spaced(name[:120]), Qualifiers())]
    seen = set(found)
    for rest, qualifiers in found:
        yield rest, qualifiers
        for word, (part, value) in _QUALIFIERS.items() if len(found) < 200 else ():
            if part != "filler" and getattr(qualifiers, part):
                continue
            for less in _without(rest, word):
                more = qualifiers if part == "filler" else qualifiers._replace(**{part: value})
                if (less, more) not in seen:
                    seen.add((less, more))
                    found.append((less, more))


def _without(text: str, word: str) -> Iterator[str]:
    """Thai has no spaces between its words."""
    gap = " " if word.isascii() or len(word) == 1 else ""
    if text == word:
        yield ""
    elif text.startswith(word + gap):
        yield text[len(word) :].strip()
    if text != word and text.endswith(gap + word):
        yield text[: -len(word)].strip()


def alone(name: str) -> Qualifiers | None:
    """A heading of qualifiers only, such as Left, which needs a name over it or beside it."""
    return next((found for rest, found in readings_of(name) if not rest and any(found)), None)


def among(text: str) -> list[tuple[str, str]]:
    """The zones and signs that a longer text names."""
    own = spaced(text)
    return [
        key
        for word, key in _QUALIFIERS.items()
        if key[0] in ("zone", "sign") and len(word) > 1
        if (f" {word} " in f" {own} " if word.isascii() else word in own)
    ]
