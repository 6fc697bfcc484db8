"""A design as data that can be changed, and as TOML with the user's own comments kept."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rccheck.engine.table import Table
from rccheck.model.columns import at
from rccheck.model.errors import RccheckError
from rccheck.model.files.toml import loads
from rccheck.model.quantity import Input
from rccheck.model.units import split_number
from rccheck.model.values import cell_text, split_list
from rccheck.read.designs.design_file import LABELS, Design
from rccheck.rules.registry import Registry

Path = tuple[str | int, ...]


class Edit(NamedTuple):
    """`row` counts the design's members of that kind. A value of None takes the input away."""

    kind: str
    row: int
    key: Path
    value: Any


def design_data(design: Design, registry: Registry) -> dict[str, Any]:
    """A schedule's too, as a design file would have it."""
    if design.data is not None:
        return dict(design.data)
    data: dict[str, Any] = {}
    for table in design.tables:
        data.setdefault(table.kind, []).extend(_members(table, registry))
    return data


def _members(table: Table, registry: Registry) -> Iterator[dict[str, Any]]:
    inputs = registry.inputs(registry.kinds[table.kind])
    cases = [part for part in table.case_parts if part is not table.zones]
    labels = {"case": cases[0] if cases else None, "zone": table.zones, "frames": table.frames}
    labels["story"] = table.stories
    ids = list(table.stated_ids or map(table.id_of, range(table.size)))
    for row, name in enumerate(ids):
        member: dict[str, Any] = {"id": name}
        member |= {k: text for k, c in labels.items() if c is not None and (text := at(c, row))}
        for key, (cells, unit) in table.written.items():
            if (value := as_stated(at(cells, row), unit, inputs.get(key))) is None:
                continue
            if key in inputs:
                member[key] = value
            else:
                member.setdefault("claimed", {})[key.removeprefix("claimed ")] = value
        # A row that could not be read stays so, under a key that is no input.
        lost = (p for p in table.problems(row) if p.key not in (*table.written, *LABELS))
        yield member | {str(problem.key): problem.value or problem.message for problem in lost}


def declared_at(inputs: Mapping[str, Input], path: Path) -> Input | None:
    declared = inputs.get(str(path[0]))
    for step in path[1:]:
        if declared and isinstance(step, str):
            declared = next((field for field in declared.fields if field.name == step), None)
    return declared


def as_stated(cell: Any, unit: str, declared: Input | None) -> Any:
    """A cell or a field as a design file would have it, or None for a blank."""
    text = cell_text(cell)
    if not text or (declared and declared.notation and text in ("-", "–", "—")):
        return None
    if declared and declared.fields:
        try:
            return loads(f"cell = {text}")["cell"]
        except ValueError:
            return text
    if declared and declared.many:
        return [as_stated(item, unit, None) for item in split_list(text)]
    numeric = declared is None or declared.dimension.powers is not None
    try:
        bare = numeric and not split_number(text)[1]
    except ValueError:
        bare = False
    return f"{text} {unit}".strip() if bare else text


def _apply(data: Any, edit: Edit) -> None:
    table = data[edit.kind][edit.row]
    for step in edit.key[:-1]:
        table = table[step]
    key = edit.key[-1]
    if edit.value is not None:
        table[key] = edit.value
    elif len(edit.key) == 1 and key in data.get("defaults", {}):
        table[key] = ""  # or the default would come back
    elif key in table:
        del table[key]


def edited(data: Mapping[str, Any], edits: Sequence[Edit]) -> dict[str, Any]:
    changed = dict(data)
    for kind in {edit.kind for edit in edits}:
        changed[kind] = list(data[kind])
    for kind, row in {(edit.kind, edit.row) for edit in edits}:
        changed[kind][row] = copy.deepcopy(data[kind][row])
    for edit in edits:
        _apply(changed, edit)
    return changed


def edited_toml(design: Design, registry: Registry, edits: Sequence[Edit], ruleset: str | None = None) -> str:
    import tomlkit

    if design.text is None:
        # A design file has no place for rows that were not read, and would pass without them.
        for entry in (each for each in design.account.aside if each.could_change_verdict):
            raise RccheckError(entry.text)
        data = edited(design_data(design, registry), edits)
        return tomlkit.dumps(({"ruleset": ruleset} if ruleset else {}) | data)
    document = tomlkit.parse(design.text.replace("\r\n", "\n"))
    for edit in edits:
        _apply(document, edit)
    if ruleset and "ruleset" in document:
        document["ruleset"] = ruleset
    start = tomlkit.dumps({"ruleset": ruleset}) if ruleset and "ruleset" not in document else ""
    return start + tomlkit.dumps(document)
