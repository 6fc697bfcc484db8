"""Which of a table's load cases are combinations to check."""

import fnmatch
import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from rccheck.model.errors import RccheckError
from rccheck.read.account import listed
from rccheck.read.analysis.layouts import meaning_of

# A case that is `tried` may be a design case: it must pass, but its failure proves nothing.
Use = Literal["checked", "tried", "single", "service", "not chosen"]

_FACTORED = re.compile(
    r"(?<![a-z])(uls|slu|elu|lrfd|str|strength|ult[a-z]*|factored|u\d*)(?![a-z])|ประลัย"
    r"|(?<![\d.,])(1[.,]0*[1-9]\d*|2[.,]\d+) ?\*? ?\(?[a-z]|^2 ?\*? ?\(",
    re.IGNORECASE,
)
# Where a table does not state each case's type, its name must show it.
_COMBINATION = re.compile(r"lcb|\(cb|comb|uls|slu|env|\((max|min|all)\)|\d\.\d+ ?\*? ?[dl]", re.IGNORECASE)
_SINGLE = re.compile(
    r".*\((st|rs|es|th|mv|sm)\).*|(\d+:? )?(mod(e|al)(?![a-z]).*"
    r"|(s?dl?|ll?|sw|dead|live|self|wind|eq?|wl?)( load)?\W?[xyz]?)",
    re.IGNORECASE,
)
_SERVICE = re.compile(r"(?<![a-z])(serv[a-z]*|ser|sls|sle|asd|wsd|working|unfactored)(?![a-z])|ใช้งาน", re.IGNORECASE)
_GRAVITY = r"(1(\.0*)?)? ?\*? ?(s?dl?|sw|sid|dead|ll?|lr|live)"
_SUM = rf"{_GRAVITY}( ?\+ ?{_GRAVITY})+"
_UNFACTORED = re.compile(rf"(((comb[a-z]*|[a-z]?lcb?|s)? ?\d*)[ :(_]+)*{_SUM}\)?( (max|min))?", re.IGNORECASE)
# Such a sum under another name; or dead load with a factor that only service combinations have.
_PERHAPS_UNFACTORED = re.compile(
    rf"(.*[ :(_])?({_SUM}|(1(\.0*)?|0\.6)? ?\*? ?(dl?|dead) ?[-+].*)\)?( (max|min))?", re.IGNORECASE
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
    elif (step is None or (not step and "env" in case.lower())) and (own := _SIDE.search(case)):
        side, combination = own[1] or own[2], case[: own.start()].strip()
    else:
        return LoadCase(name, " ".join(filter(None, (case, step, number))), tried=tried)
    component = (meaning_of(component) or "other") if component else ""
    return LoadCase(name, combination, side.lower(), component, tried)


def use_of(name: str, sort: str | None) -> Use:
    """`sort` is its type, or None in a table that gives no types."""
    factored = bool(_FACTORED.search(name))
    if sort and re.match("lin|mod|resp|buck", sort, re.IGNORECASE) and "comb" not in sort.lower():
        return "tried" if factored and "+" in name else "single"
    if _SERVICE.search(name) or _UNFACTORED.fullmatch(name):
        return "tried" if factored else "service"
    if sort is None and _SINGLE.fullmatch(name):
        return "single"
    if sort is None:
        combination = factored or bool(_COMBINATION.search(name))
        combination &= "(cs)" not in name.lower()
    else:
        combination = not sort or "comb" in sort.lower()
    doubtful = not factored and _PERHAPS_UNFACTORED.fullmatch(name)
    return "checked" if combination and not doubtful else "tried"


def chosen(patterns: Sequence[str], names: Sequence[str]) -> set[str]:
    return {name for pattern in patterns for name in _matching(pattern, names)}


def _matching(pattern: str, names: Sequence[str]) -> list[str]:
    """By its whole name, else with * and ?, else as a part of a name. Commas part several."""
    wanted = pattern.strip().lower()
    found = [name for name in names if wanted in (name.lower(), _SIDE.sub("", name).strip().lower())]
    if not found and re.search("[,|]", pattern):
        return [name for each in re.split("[,|]", pattern) for name in _matching(each, names)]
    found = found or [name for name in names if fnmatch.fnmatchcase(name.lower(), wanted)]
    found = found or [name for name in names if wanted and wanted in name.lower()]
    if not found:
        raise RccheckError(f'--combos "{pattern}" matches no case. The cases are: {listed(names)}.')
    return found
