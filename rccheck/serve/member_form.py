"""A member's form, made from its kind's declared inputs."""

from collections.abc import Iterator, Mapping
from typing import Any

from rccheck.dimensions import FLAG
from rccheck.jobs.editing import Path
from rccheck.model.quantity import Input
from rccheck.model.values import cell_text
from rccheck.read.designs.design_file import LABELS
from rccheck.show.catalogue import takes
from rccheck.show.starter import toml_value
from rccheck.show.view import View


def member_form(
    data: Mapping[str, Any], kind: str, name: str, inputs: Mapping[str, Input], view: View
) -> list[dict[str, Any]]:
    """A group of fields for each of the member's rows, and for each table in a list of them."""
    groups = []
    for row, member in enumerate(data.get(kind, ())):
        if cell_text(member.get("id")) != name:
            continue
        stated = {k: v for k, v in data.get("defaults", {}).items() if k in inputs} | member
        title = " ".join(filter(None, (cell_text(member.get(key)) for key in ("case", "zone"))))
        tables = {n: i for n, i in inputs.items() if i.fields and _is_tables(member.get(n))}
        own = {n: i for n, i in inputs.items() if n not in tables}
        fields = list(_fields(own, stated, (), view, (*LABELS, "claimed", *tables)))
        groups.append({"row": row, "title": title, "fields": fields})
        for key, declared in tables.items():
            for number, table in enumerate(member[key]):
                inner = {field.name: field for field in declared.fields}
                fields = list(_fields(inner, table, (key, number), view, ()))
                groups.append({"row": row, "title": f"{title} {key} {number + 1}", "fields": fields})
    return groups


def _is_tables(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(v, Mapping) for v in value)


def _fields(
    inputs: Mapping[str, Input], stated: Mapping[str, Any], within: Path, view: View, elsewhere: tuple[str, ...]
) -> Iterator[dict[str, Any]]:
    for name, declared in inputs.items():
        choices = ("true", "false") if declared.dimension is FLAG else declared.choices
        yield {
            "key": [*within, name],
            "label": view.say(declared.description),
            "value": _text(stated.get(name)),
            "hint": _text(declared.default) or takes(declared),
            "choices": () if declared.many else choices,
            "usual": name in stated or (declared.example is not None and not within),
        }
    # A key that is no input can only be cleared.
    for name in (name for name in stated if name not in inputs and name not in elsewhere):
        yield {"key": [*within, name], "label": "?", "value": _text(stated[name]), "usual": True}


def _text(value: Any) -> str:
    if isinstance(value, list | tuple) and not any(isinstance(v, Mapping) for v in value):
        return "; ".join(map(_text, value))
    return toml_value(value) if isinstance(value, bool | list | tuple | Mapping) else cell_text(value)
