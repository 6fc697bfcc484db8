"""A design file in TOML, or the same data as a dict."""

import contextlib
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from attrs import Factory, define

from rccheck.engine.table import Table
from rccheck.model.columns import Coded, factorize, values_of
from rccheck.model.errors import DesignError, Problem
from rccheck.model.text import Text, did_you_mean
from rccheck.model.values import cell_text, is_blank, read_value
from rccheck.read.account import Account
from rccheck.read.designs.claim_columns import add_claims
from rccheck.read.designs.labels import label_rows, name_members
from rccheck.read.designs.written_inputs import Written, add_inputs, is_reworded
from rccheck.rules.offers import RCCHECK
from rccheck.rules.registry import Registry

FORMAT = 1
_TOP_LEVEL = ("format", "ruleset", "project", "defaults")
LABELS = ("id", "case", "zone", "frames", "story")
_UNUSED = Text(
    "[defaults] {names} is not used, since no member here has this input.",
    "ไม่ได้ใช้ {names} ใน [defaults] เพราะไม่มีชิ้นส่วนใดรับค่านี้",
)
_UNDER_PROJECT = (
    "This is an input, and under [project] it is only text. Move it up under its member, or under"
    " [defaults]. If it is only a remark, rename it."
)


@define(eq=False)
class Design:
    """One source's members, and what it says about them all."""

    tables: list[Table]
    file: str | None = None
    digest: str | None = None
    ruleset: str | None = None
    project: dict[str, str] = Factory(dict)
    warnings: list[str] = Factory(list)
    data: Mapping[str, Any] | None = None  # as written, unless it is a schedule
    text: str | None = None
    account: Account = Factory(Account)
    sheets: list[str] = Factory(list)

    @property
    def folder(self) -> Path:
        return Path(self.file or "").parent


def read_design(data: Mapping[str, Any], registry: Registry, file: str | None = None) -> Design:
    kinds = registry.member_kinds()
    faults = [
        Problem(message, file, key=str(key))
        for key, value in data.items()
        if (message := _top_level_fault(str(key), value, kinds, registry))
    ]
    if faults:
        raise DesignError(*faults)
    used = [key for key in data if key in kinds and data[key]]
    if not used:
        raise DesignError(Problem("It has no members. `rccheck new KIND` prints one.", file))
    defaults = _undotted(data.get("defaults", {}))
    project = {str(key): str(value) for key, value in data.get("project", {}).items()}
    design = Design([], file, ruleset=data.get("ruleset"), project=project, data=data)
    count = sum(len(data[kind]) for kind in used)
    design.account = Account(file, count, count)
    _check_defaults(design, defaults, used, registry)
    design.tables = [_read_members(kind, data[kind], defaults, registry, file) for kind in used]
    name_members(design.tables)
    for table in design.tables:
        _refuse_project_inputs(table, data.get("project", {}), registry)
    return design


def _undotted(member: Mapping[str, Any]) -> Mapping[str, Any]:
    """TOML reads rccheck.NAME, where it is not in quotes, as a table."""
    if RCCHECK not in member or not isinstance(inner := member[RCCHECK], Mapping):
        return member
    return {k: v for k, v in member.items() if k != RCCHECK} | {f"{RCCHECK}.{k}": v for k, v in inner.items()}


def _top_level_fault(key: str, value: Any, kinds: list[str], registry: Registry) -> str | None:
    if key in kinds:
        tables = isinstance(value, list | tuple) and all(isinstance(v, Mapping) for v in value)
        return None if tables else f"Start each member with [[{key}]], in double brackets."
    if key == "format":
        return None if value == FORMAT else f"This rccheck reads format {FORMAT}. Upgrade it."
    if key == "ruleset":
        return None if isinstance(value, str) else "Give the ruleset's id or path, in quotes."
    if key in _TOP_LEVEL:
        return None if isinstance(value, Mapping) else f"Write this as a table: [{key}]."
    if key in ("parameters", "clauses"):
        return "A design cannot change the rules. Put this in a ruleset file, and name that."
    hint = did_you_mean(key, [*kinds, *_TOP_LEVEL])
    return (
        f"This is not a kind of member ({', '.join(kinds)}).{hint}"
        f" A value for every member goes under [defaults].{registry.breakage()}"
    )


def _check_defaults(design: Design, defaults: Mapping[str, Any], used: list[str], registry: Registry) -> None:
    inputs = {kind: registry.inputs(registry.kinds[kind]) for kind in used}
    faults = []
    for key, raw in defaults.items():
        takers = [inputs[kind][key] for kind in used if key in inputs[kind]]
        errors = []
        for declared in takers if not is_blank(raw) else ():
            try:
                is_reworded(declared, raw, inputs[used[0]]) or read_value(declared, raw)
            except ValueError as error:
                errors.append(str(error))
        shown = str(raw) if isinstance(raw, str | int | float) else None
        if errors and len(errors) == len(takers):
            faults.append(Problem(errors[0], design.file, key=f"[defaults] {key}", value=shown))
        elif not takers:
            hint = did_you_mean(str(key), (name for kind in used for name in inputs[kind]))
            message = f"No {' or '.join(used)} has this input.{hint}"
            elsewhere = (registry.inputs(registry.kinds[kind]) for kind in registry.member_kinds())
            if any(key in names for names in elsewhere):
                design.account.set_aside("input", [key], _UNUSED)
            else:
                faults.append(Problem(message, design.file, key=f"[defaults] {key}"))
    if faults:
        raise DesignError(*faults)


def _read_members(
    kind: str, members: list[Mapping[str, Any]], defaults: Mapping[str, Any], registry: Registry, file: str | None
) -> Table:
    inputs = registry.inputs(registry.kinds[kind])
    table, members = Table(kind, len(members), file), list(map(_undotted, members))
    ids, *labels = ([cell_text(member.get(key)) for member in members] for key in LABELS)
    cases, zones, frames, stories = (Coded(*factorize(texts)) for texts in labels)
    label_rows(table, ids, cases, zones, frames)
    table.stories = stories if any(values_of(stories)) and "story" not in inputs else None
    keys = dict.fromkeys(key for member in members for key in member)
    stated = {}
    for name in (name for name in inputs if name in keys or name in defaults):
        cells = [member.get(name, defaults.get(name)) for member in members]
        # TOML has a nan of its own, which is a slip and not a blank.
        stated[name] = Written(["nan" if isinstance(c, float) and math.isnan(c) else c for c in cells])
    add_inputs(table, inputs, stated)
    if "claimed" in keys:
        _read_claims(table, [member.get("claimed", {}) for member in members], registry)
    for key in keys:
        if key not in inputs and key not in (*LABELS, "claimed"):
            rows = [key in member for member in members]
            table.refuse(rows, str(key), no_such_input(str(key), kind, registry))
    return table


def _read_claims(table: Table, claimed: list[Any], registry: Registry) -> None:
    tables = [each if isinstance(each, Mapping) else {} for each in claimed]
    message = 'Write a table of names and values: claimed = { Mn = "27 t-m" }.'
    table.refuse([not isinstance(each, Mapping) for each in claimed], "claimed", message)
    for name in dict.fromkeys(name for each in tables for name in each):
        try:
            add_claims(table, str(name), [each.get(name) for each in tables], "", registry)
        except ValueError as error:
            table.refuse([name in each for each in tables], f"claimed {name}", str(error))


def is_computed(name: str, registry: Registry) -> bool:
    clauses = (clause for each in registry.clauses for clause in registry.clauses.offered(each))
    return name in registry.parameters or any(q.name == name for c in clauses for q in c.gives)


def no_such_input(key: str, kind: str, registry: Registry) -> str:
    inputs = registry.inputs(registry.kinds[kind])
    aliases = {alias.lower(): i.name for i in inputs.values() for alias in i.aliases}
    if is_computed(key, registry):
        hint = " It is computed, and a design cannot set it. To have it compared, state it as a claim."
    else:
        hint = did_you_mean(aliases.get(key.lower(), key), [*LABELS, "claimed", *inputs])
    return f"A {kind} has no input of this name.{hint} `rccheck kinds {kind}` lists its inputs."


def _refuse_project_inputs(table: Table, project: Mapping[str, Any], registry: Registry) -> None:
    """A line that is added at the end of a file falls under its last table."""
    inputs = registry.inputs(registry.kinds[table.kind]).values()
    fields = (field for declared in inputs for field in declared.fields)
    nested = (f for f in fields if f.dimension.powers is not None or f.notation or f.fields)
    names = {declared.name.lower() for declared in (*inputs, *nested)}
    # An alias, such as length, may be a remark's name too, so its value must read as the input's.
    aliases = {alias.lower(): declared for declared in inputs for alias in declared.aliases}

    def is_input(key: str, value: Any) -> bool:
        if isinstance(value, Mapping):
            return any(is_input(str(own), each) for own, each in value.items())
        with contextlib.suppress(ValueError, KeyError):
            return key.lower() in names or bool(read_value(aliases[key.lower()], value))
        return False

    for key in (key for key, value in project.items() if is_input(str(key), value)):
        table.refuse(slice(None), f"[project] {key}", _UNDER_PROJECT, [project[key]])
