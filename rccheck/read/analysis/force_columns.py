"""The columns of a table of forces: which is which, and in what unit."""

import re
from collections.abc import Iterable, Sequence

from rccheck.dimensions import FORCE, LENGTH, MOMENT, Dimension
from rccheck.model.errors import RccheckError
from rccheck.model.text import Text
from rccheck.model.units import is_inch_pound, is_unit, parse_unit, scale_of
from rccheck.read.account import Account
from rccheck.read.analysis.layouts import force_meanings, is_usual
from rccheck.read.grids.captions import Caption, caption_of, with_mapping
from rccheck.read.grids.regions import Region
from rccheck.read.options import Options

ACTIONS = {
    "axial": FORCE,
    "shear": FORCE,
    "torque": MOMENT,
    "moment": MOMENT,
    "weak_shear": FORCE,
    "weak_moment": MOMENT,
}
NUMBERS = {"station": LENGTH, **ACTIONS}
_NEEDED = {
    "axial": "P, Axial or Fx",
    "shear": "V2, Shear-z or Fy",
    "torque": "T, Torsion or Mx",
    "weak_moment": "M2, Moment-z or My",
    "station": "Station, Part or Node",
}
_OTHERS = Text("these columns are not read: {names}.", "ไม่ได้อ่านคอลัมน์เหล่านี้: {names}")
_OTHER_ACTIONS = Text(
    "these columns hold forces that no export has: {names}. Say what each is with --column, as in"
    " HEADING=M3 or HEADING=note.",
    "คอลัมน์เหล่านี้เป็นค่าแรงที่ไม่มีในตารางมาตรฐาน: {names} โปรดระบุความหมายด้วย --column เช่น หัวคอลัมน์=M3 หรือ หัวคอลัมน์=note",
)


def force_captions(region: Region, options: Options) -> list[Caption]:
    """The cell under a name is its unit, if anything."""
    stacks = enumerate(zip(*region.headings, strict=True))
    return with_mapping([caption_of(stack, index) for index, stack in stacks], options.columns)


def meanings(captions: Sequence[Caption]) -> list[str | None]:
    found = force_meanings(word for caption in captions for word in caption.words)
    columns, start = [], 0
    for caption in captions:
        own = found[start : start + len(caption.words)]
        columns.append(next(filter(None, reversed(own)), None))
        start += len(caption.words)
    return columns


def headed(region: Region, options: Options, account: Account) -> dict[str, tuple[int, Caption]]:
    """By its meaning, each column's place, and its caption with a unit."""
    captions = force_captions(region, options)
    at, stated = _columns(region, captions), _stated_units(options.force_units)
    own = {name: _with_unit(region, captions[i], NUMBERS.get(name), stated) for name, i in at.items()}
    _refuse_short_tons(region, own)
    _set_aside((c for i, c in enumerate(captions) if i not in at.values()), region, account)
    return {name: (at[name], caption) for name, caption in own.items()}


def _set_aside(captions: Iterable[Caption], region: Region, account: Account) -> None:
    added = [c for c in captions if c.words and not is_usual(c.name)]
    for doubtful, reason in ((False, _OTHERS), (True, _OTHER_ACTIONS)):
        names = (c.written for c in added if _is_action(c) == doubtful)
        account.set_aside("column", names, reason, sheet=region.grid.sheet, doubtful=doubtful)


def _is_action(caption: Caption) -> bool:
    """A designer may have added amplified forces beside the program's."""
    powers = parse_unit(caption.unit).powers if is_unit(caption.unit) else None
    return powers in (FORCE.powers, MOMENT.powers) and len(caption.words) == 1 and not caption.mapped


def _columns(region: Region, captions: Sequence[Caption]) -> dict[str, int]:
    found: dict[str, list[int]] = {}
    for index, meaning in enumerate(meanings(captions)):
        found.setdefault(meaning or "", []).append(index)
    for meaning, names in _NEEDED.items():
        if meaning not in found and not (meaning == "station" and found.keys() & {"part", "node"}):
            raise region.grid.error(f"It has no column {names}. Export the table with all its columns.")
    at = {}
    for meaning in (each for each in found if each not in ("", "other_label", "shape")):
        at[meaning], *others = sorted(found[meaning], key=lambda index: _rank(captions[index]))
        first = captions[at[meaning]]
        if others and _rank(captions[others[0]]) == _rank(first) and not _is_vague(first):
            raise region.grid.error(
                f'Two columns are headed like "{first.name}". Keep one, or say which is a note,'
                " by its letter: --column (N)=note."
            )
    return at


def _rank(caption: Caption) -> tuple[bool, bool, bool]:
    """Of two columns with one meaning, the lower is the table's own."""
    return not caption.mapped, _is_vague(caption), len(caption.words) > 1


def _is_vague(caption: Caption) -> bool:
    """Beside the frame's or the case's own column, one of these is a note."""
    return caption.name.lower() in ("label", "load", "member")


def _stated_units(text: str | None) -> dict[Dimension, str]:
    if text is None:
        return {}
    units = [unit for unit in re.split(r"[\s,;*-]+", text.strip()) if is_unit(unit)]
    found = {parse_unit(unit).powers: unit for unit in units}
    if len(units) != 2 or found.keys() != {FORCE.powers, LENGTH.powers}:
        raise RccheckError("--force-units takes a force and a length, such as tonf,m or kN,mm.")
    force, length = found[1, 0, 0], found[0, 1, 0]
    return {FORCE: force, LENGTH: length, MOMENT: f"{force}-{length}"}


def _with_unit(region: Region, caption: Caption, dimension: Dimension | None, stated: dict[Dimension, str]) -> Caption:
    if dimension is None:
        return caption
    # What stands under a name and is no unit that rccheck knows must not be passed over.
    unit = caption.unit or (stated.get(dimension, "") if len(caption.words) == 1 else "")
    try:
        scale_of(unit, dimension)
    except ValueError:
        raise region.grid.error(
            f'The column "{caption}" needs a unit of {dimension.name}, in its heading or in the'
            " row under it. Where a table has none, state them: --force-units tonf,m.",
            region.lines.start - 1,
        ) from None
    return caption._replace(unit=unit)


def _refuse_short_tons(region: Region, captions: dict[str, Caption]) -> None:
    words = [word for each in captions.values() for word in re.findall("[a-z]+", each.unit.lower())]
    if {"ton", "tons"} & set(words) and any(map(is_inch_pound, words)):
        raise region.grid.error("Beside feet or inches, a ton may be 2000 lb. Export it in kips.")
