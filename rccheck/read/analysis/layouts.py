"""The headings of force tables from ETABS, SAP2000, MIDAS Gen and STAAD.Pro."""

import re
from collections.abc import Iterable
from functools import lru_cache

from rccheck.read.grids.headings import split_heading
from rccheck.read.grids.regions import Region

_NAMES = {
    "story": "story storey",
    "label": "beam frame elem member label",
    "other_label": "column brace",
    "unique": "uniquename",
    "case": "outputcase load loadcase/combo loadcase combo l/c lc",
    "type": "casetype",
    "step": "steptype",
    "step_number": "stepnumber stepnum",
    "component": "component",
    "station": "station",
    "part": "part",
    "node": "node",
    "axial": "p axial",
    "shear": "v2 shearz",
    "torque": "t torsion",
    "moment": "m3 momenty",
    "weak_shear": "v3 sheary",
    "weak_moment": "m2 momentz",
    "joint": "joint f1",
    "shape": "shape",
}
# STAAD.Pro's. Beside a Node they are a member's forces, and anywhere else a joint's or a storey's.
_AT_ENDS = {"fx": "axial", "fy": "shear", "fz": "weak_shear", "mx": "torque", "my": "weak_moment", "mz": "moment"}
_MEANINGS = {name: meaning for meaning, names in _NAMES.items() for name in names.split()}
_OF_NO_USE = ("element", "frameelem", "elemstation", "location")
_NEEDED_TITLES = re.compile(
    r"(beam|frame|column|brace).*forces?|forces?.*(beam|frame|column|brace)|section prop", re.IGNORECASE
)


def _key(heading: str) -> str:
    return re.sub(r"[\s_–-]", "", split_heading(heading).name.lower())


@lru_cache(maxsize=4096)
def is_heading(cell: str) -> bool:
    return _key(cell) in _MEANINGS or _key(cell) in _AT_ENDS


def is_usual(heading: str) -> bool:
    """Every export has it, so that to pass it by is no news."""
    return _key(heading) in _OF_NO_USE


def meaning_of(heading: str, at_ends: bool = False) -> str | None:
    return _MEANINGS.get(_key(heading)) or (_AT_ENDS.get(_key(heading)) if at_ends else None)


def force_meanings(headings: Iterable[str]) -> list[str | None]:
    headings = list(headings)
    at_ends = "node" in map(meaning_of, headings)
    return [meaning_of(heading, at_ends) for heading in headings]


def are_forces(meanings: Iterable[str | None], label: str = "label") -> bool:
    """A member's own. Those on its joints have the same names for their moments."""
    found = set(meanings)
    return {label, "case", "moment"} <= found and "joint" not in found


def may_be_needed(title: str) -> bool:
    """Of the hundred tables in an export of everything."""
    return bool(_NEEDED_TITLES.search(title))


def is_force_table(region: Region) -> bool:
    """Whatever names its headings were looked for by."""
    rows = region.headings or [row.cells for row in region.rows]
    found = (set(force_meanings(cells)) for cells in rows)
    return any(are_forces(each) and each & {"station", "part", "node"} for each in found)
