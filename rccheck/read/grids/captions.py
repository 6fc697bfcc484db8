"""What stands over each column, read down its rows of headings."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from rccheck.model.units import is_unit, plain
from rccheck.read.grids.cells import column_letters
from rccheck.read.grids.headings import Heading, key_of, split_heading, unit_in

_NO_UNIT = ("", "-", "text", "unitless")
_SIGN = re.compile(r"\( ?([-+]) ?(?:ve)? ?\)|([-+])ve\b|^([-+])(?=\w)|(?<=\w) ?([-+])(?= ?(?:$|[\[(]))")
SIGN_WORDS = {"-": "(negative)", "+": "(positive)"}


class Caption(NamedTuple):
    """`words` run from the top. A sign, as in Mu(-), is among them as a word."""

    words: tuple[str, ...]
    unit: str = ""
    written: str = ""  # as a user names it in a mapping
    mapped: bool = False

    @property
    def name(self) -> str:
        return " ".join(self.words)

    def __str__(self) -> str:
        return str(Heading(self.written, self.unit))


def parts_of(cell: str) -> Heading:
    """A cell's name and unit, with its sign spelt out. What is no unit is taken for one."""
    text = plain(cell.replace("⁻", "-").replace("⁺", "+")) if re.search("[-+−–⁻⁺]", cell) else cell
    if not (sign := _SIGN.search(text)):
        return split_heading(cell)
    name, unit = split_heading(f"{text[: sign.start()]} {text[sign.end() :]}")
    return Heading(f"{name} {SIGN_WORDS[sign[sign.lastindex or 0]]}".strip(), unit)


def caption_of(stack: Sequence[str], index: int = 0) -> Caption:
    words: list[str] = []
    units: list[str] = []  # each one's own first, and then those over it
    written: list[str] = []
    for cell in dict.fromkeys(stack):
        if words and (unit := unit_in(cell)):
            units = [unit] if not units or len(words) > 1 else [*units, unit]
        elif cell.lower() not in _NO_UNIT:
            name, unit = parts_of(cell)
            # Brackets that hold no unit may hold more of the name, as in Top (left).
            words += [name] if name else []
            if unit and not is_unit(unit):
                words.append(f"({unit})")
            units = [unit] if is_unit(unit) else units
            written.append(cell if not is_unit(unit) else _less(cell, unit))
    distinct = list(dict.fromkeys(map(plain, units)))
    unit = ", and under it ".join(units) if len(distinct) > 1 else "".join(units[:1])
    name = " ".join(" ".join(written).split())
    return Caption(tuple(words), unit, name or f"({column_letters(index)})")


def _less(cell: str, unit: str) -> str:
    less = re.sub(rf",? ?[\[(]? ?{re.escape(unit)} ?[\])]?(?= ?(\([-+]\))?$)", "", " ".join(cell.split()))
    return less or cell


def captions_of(headings: Sequence[Sequence[str]], stands_alone: Callable[[str], bool]) -> list[Caption]:
    """`stands_alone` tells a name that needs no group over it."""
    stacks = [list(stack) for stack in zip(*headings, strict=True)]
    _sign_pairs(stacks)
    lowest = [caption_of(stack).words[-1:] for stack in stacks]
    repeats = Counter(key_of("".join(words)) for words in lowest)
    for index in range(1, len(stacks)):
        own, before = stacks[index], stacks[index - 1]
        top = next((row for row, cell in enumerate(own) if cell), 0)
        name = "".join(lowest[index])
        needs_group = name and (repeats[key_of(name)] > 1 or not stands_alone(own[top]))
        grouped = top and any(cell and not unit_in(cell) for cell in before[top:])
        # Without its merged cells, a group's name stands over its first column alone.
        if needs_group and grouped and (carried := before[:top] + own[top:]) not in stacks:
            stacks[index] = carried
    captions = [caption_of(stack, index) for index, stack in enumerate(stacks)]
    written = Counter(key_of(caption.written) for caption in captions)
    return [
        c._replace(written=f"{c.written} ({column_letters(index)})") if written[key_of(c.written)] > 1 else c
        for index, c in enumerate(captions)
    ]


def _sign_pairs(stacks: list[list[str]]) -> None:
    """Under a name, a dash says that there is no unit, unless it is beside a plus."""
    for index, stack in enumerate(stacks):
        for row in (row for row, cell in enumerate(stack) if cell == "+"):
            for beside in stacks[max(index - 1, 0) : index + 2]:
                beside[row] = f"({beside[row]})" if plain(beside[row]) in ("+", "-") else beside[row]


def with_mapping(captions: Sequence[Caption], mapping: Sequence[tuple[str, str]]) -> list[Caption]:
    """A column is named by its heading, with or without its unit, or by its letter: (G)."""
    meanings = {mapping_key(heading): meaning for heading, meaning in mapping}
    found = []
    for index, caption in enumerate(captions):
        twin = caption.written.removesuffix(f" ({column_letters(index)})")
        names = (f"({column_letters(index)})", str(caption), caption.written, twin)
        if meaning := next(filter(None, (meanings.get(mapping_key(n)) for n in names)), None):
            new = caption_of([meaning])
            caption = Caption(new.words, new.unit or caption.unit, caption.written, True)
        found.append(caption)
    return found


def mapping_key(heading: str) -> str:
    return re.sub(r"[\s_]", "", plain(heading).casefold()).translate(str.maketrans("[]", "()"))
