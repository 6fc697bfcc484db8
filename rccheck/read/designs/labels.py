"""A row's labels, and which rows are one member: those with one id, on one storey."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from rccheck.engine.table import Table
from rccheck.model.columns import Coded, codes_of, factorize, merged, values_of, where
from rccheck.model.limits import CELL_LETTERS

ZONES = {
    "left": "left",
    "mid": "mid",
    "right": "right",
    "ends": "ends",
    "middle": "mid",
    "end": "ends",
    "ซ้าย": "left",
    "กลาง": "mid",
    "ขวา": "right",
    "ปลาย": "ends",
}


def label_rows(
    table: Table, ids: Sequence[str], cases: Coded | None, zones: Coded | None, frames: Coded | None
) -> None:
    table.ids = table.stated_ids = ids
    table.frames = frames
    if zones is not None and any(values_of(zones)):
        words = [ZONES.get(zone.lower(), zone) for zone in values_of(zones)]
        table.zones = zones = merged(Coded(codes_of(zones), words))
        unknown = where(zones, lambda word: word not in ("", *ZONES.values()))
        table.refuse(unknown, "zone", "Expected left, mid, right or ends.", zones)
    table.case_parts = [part for part in (cases, zones) if part is not None and any(values_of(part))]


def name_members(tables: Sequence[Table]) -> None:
    """For all the tables of one source. An id on several storeys takes each one's name: L2/B6."""
    stories: dict[str, set[str]] = defaultdict(set)
    for table in tables if any(each.stories is not None for each in tables) else ():
        for name, story in zip(table.stated_ids or (), table.stories or [""] * table.size, strict=False):
            stories[name].add(story)
    shared = {name for name, own in stories.items() if name and len(own) > 1}
    seen: set[str] = set()
    for table in (table for table in tables if table.stated_ids is not None):
        ids = table.stated_ids or ()
        if shared and table.stories is not None:
            pairs = zip(ids, table.stories, strict=True)
            ids = [f"{story}/{name}" if story and name in shared else name for name, story in pairs]
        _group_rows(table, ids)
        if len(tables) > 1:
            message = "This id is used twice. Rename one, or give each its Story."
            table.refuse([name in seen for name in table.ids or ()], "id", message)
            seen.update(filter(None, ids))


def _group_rows(table: Table, ids: Sequence[str]) -> None:
    """Rows that share an id must differ in case or zone."""
    table.ids = ids
    if getattr(ids, "all_differ", False):
        return
    members, distinct = factorize(list(ids))
    if "" in distinct:
        table.refuse(members == distinct.index(""), "id", "Give each member an id.")
        numbers = table.lines if table.lines is not None else range(1, table.size + 1)
        table.ids = [name or f"({number})" for name, number in zip(ids, numbers, strict=True)]
        members, distinct = factorize(table.ids)
    if long := [number for number, name in enumerate(distinct) if len(name) > CELL_LETTERS]:
        table.refuse(np.isin(members, long), "id", f"An id has at most {CELL_LETTERS:,} letters.")
    if len(distinct) < table.size:
        table.member_of = keys = members
        for part in table.case_parts:
            keys = keys * len(values_of(part)) + codes_of(part)
        _, which, counts = np.unique(keys, return_inverse=True, return_counts=True)
        message = "This id is used twice. Rename one, or give each row its own case, zone or Story."
        table.refuse(counts[which] > 1, "id", message)
