"""Which of a table's load cases are combinations to check."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from rccheck.account import listed
from rccheck.errors import RccheckError
from rccheck.read.analysis.layouts import meaning_of

# A case that is `tried` may be a design case: it must pass, but its failure proves nothing.
Use = Literal["checked", "tried", "single", "service", "not chosen"]

_FACTORED = re.compile(
    r"(?<![a-z])(uls|slu|lrfd|strength|ult[a-z]*)(?![a-z])"
    r"|(?<![\d.])(1\.0*[1-9]\d*|2\.\d+) ?\*? ?\(?[a-z]",
    re.IGNORECASE,
)
# Where a table does not state each case's type, its name must show it.
_COMBINATION = re.compile(
    r"lcb|\(cb|comb|uls|slu|env|\((max|min|all)\)|\d\.\d+ ?\*? ?[dl]", re.IGNORECASE
)
_SINGLE = re.compile(
    r".*\((st|rs|es|th|mv|sm)\).*|(\d+:? )?(mod(e|al)(?![a-z]).*"
    r"|(s?dl?|ll?|sw|dead|live|self|wind|eq?|wl?)( load)?\W?[xyz]?)",
    re.IGNORECASE,
)
_SERVICE = re.compile(
    r"(?<![a-z])(serv[a-z]*|ser|sls|sle|asd|wsd|working|unfactored)(?![a-z])|ใช้งาน", re.IGNORECASE
)
_GRAVITY = r"(1(\.0*)?)? ?\*? ?(s?dl?|sw|sid|dead|ll?|lr|live)"
_UNFACTORED = re.compile(
    rf"(.*[ :(_])?{_GRAVITY}( ?\+ ?{_GRAVITY})+\)?( (max|min))?", re.IGNORECASE
)
_SIDE = re.compile(r"\((max|min|all)\)$|[ _](max|min)$", re.IGNORECASE)


class LoadCase(NamedTuple):
    name: str  # as it is shown
    combination: str  # the same for an envelope's Max and Min rows
    side: str = ""  # max, min or all
    component: str = ""  # where a row has the forces that go with one extreme: which one
    tried: bool = False


def load_case(case: str, step: str | None, number: str, component: str, tried: bool) -> LoadCase:
    """`step` is None where the table has no such column, and a case's name holds it instead."""
    name = " ".join(filter(None, (case, step, number, component)))
    if own := re.fullmatch(r"(max|min) ?(.*)", step or "", re.IGNORECASE):
        side, combination, component = own[1], case, own[2]
    elif step is None and (own := _SIDE.search(case)):
        side, combination = own[1] or own[2], case[: own.start()].strip()
    else:
        return LoadCase(name, " ".join(filter(None, (case, step, number))), tried=tried)
    component = (meaning_of(component) or "other") if component else ""
    return LoadCase(name, combination, side.lower(), component, tried)


def use_of(name: str, sort: str | None, beside_combinations: bool) -> Use:
    """`sort` is its type, or None in a table that gives no types."""
    if sort is None:
        if re.search(r"\(cs\)", name, re.IGNORECASE):
            return "tried"
        named = _SERVICE.search(name) or _UNFACTORED.fullmatch(name)
        if not named and (not beside_combinations or _SINGLE.fullmatch(name)):
            return "single"
    elif re.match("lin|mod|resp|buck", sort, re.IGNORECASE) and "comb" not in sort.lower():
        return "single"
    if _SERVICE.search(name) or _UNFACTORED.fullmatch(name):
        return "tried" if _FACTORED.search(name) else "service"
    return "checked" if not sort or "comb" in sort.lower() else "tried"


def is_combination(name: str) -> bool:
    return bool(_COMBINATION.search(name))


def chosen(patterns: Sequence[str], names: Sequence[str]) -> set[str]:
    return {name for pattern in patterns for name in _matching(pattern, names)}


def _matching(pattern: str, names: Sequence[str]) -> list[str]:
    """By its whole name, else with * and ?, else as a part of a name. Commas part several."""
    wanted = pattern.strip().lower()
    found = [
        name for name in names if wanted in (name.lower(), _SIDE.sub("", name).strip().lower())
    ]
    if not found and re.search("[,|]", pattern):
        return [name for each in re.split("[,|]", pattern) for name in _matching(each, names)]
    found = found or [name for name in names if fnmatch.fnmatchcase(name.lower(), wanted)]
    found = found or [name for name in names if wanted and wanted in name.lower()]
    if not found:
        raise RccheckError(f'--combos "{pattern}" matches no case. The cases are: {listed(names)}.')
    return found
