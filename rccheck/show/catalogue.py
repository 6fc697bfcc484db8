"""What is installed: rulesets, clauses and kinds."""

import json
from collections.abc import Iterator

from rich.console import RenderableType

from rccheck.dimensions import FLAG
from rccheck.model.clauses import Clause
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.quantity import Input
from rccheck.rules.published import published_under, shipped_record
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset, ruleset_ids
from rccheck.show.console import cell, table


def rulesets_table(registry: Registry) -> Iterator[RenderableType]:
    rows = []
    for name in ruleset_ids(registry):
        try:
            ruleset = load_ruleset(name, registry)
            sort, title = "overlay" if ruleset.overlay else "edition", ruleset.title
        except RccheckError as error:
            sort, title = "broken", str(error)
        rows.append((name, sort, title, registry.rulesets.plugin(name)))
    rows.sort(key=lambda row: row[1] != "edition")
    yield table(("Ruleset", "Sort", "Title", "Plugin"), rows, unbroken=(0, 1))
    yield "\nLay an overlay over an edition with +, as in EDITION+OVERLAY."


def written(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def what_it_gives(clause: Clause) -> str:
    if clause.check:
        return clause.check.id
    if clause.role == "parts":
        return f"{clause.part_kind} parts"
    if clause.role in ("limit", "doubt"):
        return f"a {clause.role} on {', '.join(clause.targets)}"
    if clause.role == "reading":
        return f"another reading of {', '.join(clause.targets)}"
    return ", ".join(quantity.name for quantity in clause.gives) or clause.role


def _published(registry: Registry, ruleset: Ruleset | None) -> dict[str, str]:
    """By clause: the example under this ruleset, or with none the editions that have one."""
    record = shipped_record(registry)
    if ruleset:
        return {name: f"published: {by}" for name, by in published_under(ruleset, record).items()}
    return {
        name: f"published under {', '.join(under for under in record if name in record[under])}"
        for examples in record.values()
        for name in examples
    }


def clauses_table(registry: Registry, ruleset: Ruleset | None) -> Iterator[RenderableType]:
    cites = {name: cite for (_, name), cite in reversed(ruleset.citations().items())} if ruleset else {}
    published = _published(registry, ruleset)
    rows = [
        (
            name,
            what_it_gives(clause),
            cites.get(name, ", ".join(clause.kinds)),
            published.get(name, clause.evidence),
            registry.clauses.plugin(name),
        )
        for name in registry.clauses
        for clause in registry.clauses.offered(name)
        if ruleset is None or name in cites
    ]
    headings = ("Clause", "Gives", "Citation" if ruleset else "Kinds", "Evidence", "Plugin")
    yield table(headings, rows, unbroken=(0, 4))


def kinds_table(registry: Registry) -> Iterator[RenderableType]:
    names = registry.member_kinds()
    rows = [(name, registry.kinds[name].en, registry.kinds.plugin(name)) for name in names]
    yield table(("Kind", "Describes", "Plugin"), rows, unbroken=(0,))
    yield "\n`rccheck kinds KIND` lists a kind's inputs, and `rccheck new KIND` prints a design."


def kind_tables(kind: Kind, registry: Registry) -> Iterator[RenderableType]:
    yield cell(f"{kind.name}: {kind.en}\n", "bold")
    rows = [row for declared in registry.inputs(kind).values() for row in _input_rows(declared, "")]
    yield table(("Input", "Meaning", "Takes", "Default"), rows, unbroken=(0,))
    if kind.not_covered:
        yield f"\nNot covered: {'; '.join(kind.not_covered)}."


def _input_rows(declared: Input, within: str) -> Iterator[tuple[str, ...]]:
    default = "" if declared.default is None else written(declared.default)
    yield within + declared.name, declared.en, takes(declared), default
    for field in declared.fields:
        yield from _input_rows(field, f"{within}{declared.name}.")


def takes(declared: Input) -> str:
    """What an input may hold, in a few words."""
    if declared.fields:
        return "tables" if declared.many else "a table"
    if declared.choices:
        one = ", ".join(declared.choices)
    elif declared.dimension == FLAG:
        one = "true, false"
    elif declared.notation or declared.dimension.powers is None:
        one = f"text, such as {declared.example}" if declared.example else "text"
    else:
        one = "{} to {}".format(*declared.range) if declared.range else declared.dimension.name
    return f"a list: {one}" if declared.many else one
