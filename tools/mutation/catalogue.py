"""Which mutants there are, and which of them a step of a plan is open to."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from attrs import evolve

from rccheck.model.values import read_parameter
from rccheck.rules.plan import Plan, Step
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed
from rccheck.rules.ruleset import Ruleset, load_ruleset

SHARE = 0.05
_WAYS = {1: "up", -1: "down", 0: "dropped"}
Key = tuple[str | None, str]  # a kind or None, and a parameter's name or a clause's id
Entry = tuple[str | int, ...]  # the way to one number in a table or a list


class Mutant(NamedTuple):
    """One number of a ruleset, or with no `entry` one of its checks."""

    ruleset: str
    kind: str | None
    name: str
    entry: Entry | None = None
    zero: bool = False

    def __str__(self) -> str:
        entry = "".join(f"[{part}]" for part in self.entry or ())
        return f"{self.ruleset}:{self.name}{entry}{f'@{self.kind}' if self.kind else ''}"

    @property
    def is_check(self) -> bool:
        return self.entry is None

    @property
    def changes(self) -> list[Change]:
        signs = (0,) if self.is_check else (1,) if self.zero else (1, -1)
        return [Change(self, sign) for sign in signs]


class Change(NamedTuple):
    """A mutant moved up (1), moved down (-1) or dropped (0)."""

    mutant: Mutant
    sign: int

    def __str__(self) -> str:
        return f"{self.mutant} ({_WAYS[self.sign]})"

    def applied(self, keywords: dict[str, Any]) -> dict[str, Any]:
        name = self.mutant.name
        return keywords | {name: _moved(keywords[name], self.mutant.entry or (), self.sign)}


def _moved(value: Any, entry: Entry, sign: int) -> Any:
    if not entry:
        return value * (1 + sign * SHARE) if value else value + SHARE
    items = value.items() if isinstance(value, dict) else enumerate(value)
    new = {key: _moved(item, entry[1:], sign) if key == entry[0] else item for key, item in items}
    return type(value)(new if isinstance(value, dict) else new.values())


def _numbers(ruleset: str, key: Key, value: Any, entry: Entry = ()) -> Iterator[Mutant]:
    if isinstance(value, dict | tuple):
        for part, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _numbers(ruleset, key, item, (*entry, part))
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield Mutant(ruleset, *key, entry, zero=bool(value == 0))


class Owners(NamedTuple):
    """Of each entry: the file that set it last, then those that take it by `extends`."""

    entries: dict[Key, list[str]]
    edition: list[str]  # it owns what no file sets

    def of(self, key: Key) -> list[str]:
        return self.entries.get(key, self.edition)


@cache
def _owners(ruleset: Ruleset) -> Owners:
    registry, found = ruleset.registry, Owners({}, [])
    for layer in ruleset.layers:
        for owners in found.entries.values():
            if layer.is_edition:  # a test under one edition says nothing of the edition that it extends
                owners[:] = [*(name for name in owners if name not in found.edition), layer.name]
            elif layer.data.get("extends") in owners:
                owners.append(layer.name)
        choices = (line for table in ("provisions", "clauses") for line in layer.choices(table, registry))
        for kind, name, _ in (*layer.parameters(registry), *choices):
            found.entries[kind, name] = [layer.name]
        if layer.is_edition:
            found.edition[:] = [layer.name]
    return found


@cache
def _keys(ruleset: Ruleset) -> Ruleset:
    """A copy in which looking up a parameter says where it was found."""
    return evolve(ruleset, parameters={key: key for key in ruleset.parameters})


def mutants_of(plan: Plan, step: Step) -> Iterator[Mutant]:
    """Those that would change this step, under any of the rulesets that made the plan."""
    owners, clause = _owners(plan.ruleset), step.clause
    for name, value in step.values.items():
        key = _keys(plan.ruleset).parameter(name, plan.scopes) or (None, name)
        for owner in owners.of(key):
            yield from _numbers(owner, key, value)
    if clause.check:
        name = step.provision.id if step.provision else clause.id
        key = (plan.kind.ruled_as, name) if (plan.kind.ruled_as, name) in owners.entries else (None, name)
        yield from (Mutant(owner, None, clause.id) for owner in owners.of(key))


def _of_edition(ruleset: Ruleset) -> Iterator[Mutant]:
    registry = ruleset.registry
    planner = Planner(ruleset, registry)
    kinds = (name for name in registry.kinds if not registry.kinds[name].part_only)
    for plan in (plan for kind in kinds for plan in planner.plan(kind).with_parts()):
        for step in plan.steps:
            yield from (each for each in mutants_of(plan, step) if each.ruleset == ruleset.id)


def _of_overlay(ruleset: Ruleset) -> Iterator[Mutant]:
    registry = ruleset.registry
    for key, written in ruleset.parameters.items():
        if _owners(ruleset).of(key)[0] == ruleset.id:
            value = read_parameter(registry.parameters[key[1]], written)
            yield from _numbers(ruleset.id, key, value)
    for _, name in ruleset.citations():
        if registry.clauses[name].check:
            yield Mutant(ruleset.id, None, name)


def every_mutant() -> list[Mutant]:
    """The editions' first, then the overlays'."""
    registry = installed()
    rulesets = [load_ruleset(name, registry) for name in sorted(registry.rulesets)]
    found: list[Mutant] = []
    for ruleset in sorted(rulesets, key=lambda each: each.overlay):
        found += sorted(set((_of_overlay if ruleset.overlay else _of_edition)(ruleset)), key=str)
    return found
