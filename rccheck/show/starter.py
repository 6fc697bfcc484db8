"""`rccheck new KIND`: a design to start from, made from the kind's own inputs."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from rccheck.model.kind import Kind
from rccheck.model.quantity import Input
from rccheck.model.unit_systems import SYSTEMS
from rccheck.model.units import measure
from rccheck.rules.registry import Registry
from rccheck.rules.selection import rulesets_covering
from rccheck.show.catalogue import takes


def toml_value(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{key} = {toml_value(v)}" for key, v in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(toml_value, value)) + "]"
    return json.dumps(value, ensure_ascii=False, default=str)


def starter_design(kind: Kind, registry: Registry, ruleset: str | None = None) -> str:
    """Inputs with an example are filled in. The rest are listed in comments."""
    ruleset = ruleset or kind.example_ruleset
    covering = ", ".join(rulesets_covering(kind, registry))
    lines = [
        f"# {kind.en}. Rulesets that cover it: {covering}.",
        f"ruleset = {toml_value(ruleset)}" if ruleset else '# ruleset = ""',
        *("", "[project]", 'name = ""', "", f"[[{kind.name}]]"),
        f'id = "{_first_id(kind)}"',
    ]
    inputs = list(registry.inputs(kind).values())
    filled = [declared for declared in inputs if declared.example is not None]
    tables = [declared for declared in filled if declared.fields and declared.many]
    lines += [_line(declared, declared.example) for declared in filled if declared not in tables]
    lines += ["", "# Other inputs:"]
    lines += [f"#   {i.name}: {i.en} ({takes(i)})" for i in inputs if i.example is None]
    lines += [line for declared in tables for line in _tables(kind, declared)]
    return "\n".join(lines) + "\n"


def _line(declared: Input, value: Any) -> str:
    return f"{f'{declared.name} = {toml_value(value)}':<27} # {declared.en}"


def _tables(kind: Kind, declared: Input) -> Iterator[str]:
    fields = {field.name: field for field in declared.fields}
    for table in declared.example:
        yield from ("", f"[[{kind.name}.{declared.name}]]")
        yield from (_line(fields[key], value) for key, value in table.items())


def starter_schedule(kind: Kind, registry: Registry, units: str) -> tuple[list[str], list[Any]]:
    """Headings with their units, and the example as a row. Inputs with an example come first."""
    inputs = sorted(registry.inputs(kind).values(), key=lambda declared: declared.example is None)
    headings, row = ["id"], list[Any]([_first_id(kind)])
    for declared in inputs:
        unit, cell = SYSTEMS[units].unit(declared.dimension), declared.example
        headings.append(f"{declared.name} [{unit}]" if unit else declared.name)
        if declared.fields and cell is not None:
            cell = toml_value(cell)
        elif isinstance(cell, list | tuple):
            cell = "; ".join(map(str, cell))
        elif unit and isinstance(cell, str) and cell[0] in "-0123456789":
            value = measure(cell, declared.dimension)
            cell = float(f"{SYSTEMS[units].convert(value, declared.dimension):.6g}")
        row.append(cell)
    return headings, row


def _first_id(kind: Kind) -> str:
    return "".join(word[0] for word in kind.name.split("_") if word).upper() + "1"
