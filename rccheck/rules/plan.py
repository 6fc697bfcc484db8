"""The plan: what one ruleset computes for one kind of member."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import networkx as nx
from attrs import Factory, define, frozen

from rccheck.model.clauses import Clause
from rccheck.model.kind import Kind
from rccheck.model.provision import Provision
from rccheck.model.quantity import Check, Input, Parameter, Quantity, is_among
from rccheck.model.signature import Formula, Read
from rccheck.rules.namesakes import InputNames
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset


@frozen(eq=False)
class Step:
    """A clause as a ruleset chose it: cited, and with its parameters' values."""

    clause: Clause
    cite: str
    provision: Provision | None
    formulas: dict[str, Formula]
    parameters: dict[str, Parameter]
    values: dict[str, Any]
    keys: dict[str, str]  # each parameter's name in the ruleset, which a stranger's may qualify
    owner: str  # of its clause

    @property
    def reads(self) -> Iterator[Read]:
        for part in ("when", "body"):
            yield from self.formulas[part].reads if part in self.formulas else ()

    def keywords(self, formula: Formula) -> dict[str, Any]:
        return {name: self.values[name] for name in formula.parameters}


def parts_node(clause_id: str) -> str:
    return f"parts of {clause_id}"


@define(eq=False, slots=False)
class Plan:
    kind: Kind
    ruleset: Ruleset
    read_as: Registry  # what its members were read by
    names: InputNames
    inputs: dict[str, Input]
    defaults: dict[str, Any]
    # Its nodes are quantities, check ids and sets of parts. An edge's `clause` reads its tail.
    graph: nx.DiGraph = Factory(nx.DiGraph)
    steps: list[Step] = Factory(list)
    quantities: dict[str, Quantity] = Factory(dict)  # in an order that they can be worked in
    givers: dict[str, Step] = Factory(dict)  # by quantity or check id
    limits: dict[str, list[Step]] = Factory(dict)  # likewise
    checks: dict[str, Check] = Factory(dict)  # its parts' too
    parts: dict[str, tuple[Step, Plan]] = Factory(dict)  # by clause id
    # For a check id, the inputs that bear on it but that its clause takes no account of.
    unheeded: dict[str, list[Input]] = Factory(dict)
    used: set[str] = Factory(set)  # the quantities that some clause reads
    uncovered: str | None = None  # why the ruleset has nothing to say about this kind
    added: list[str] = Factory(list)  # inputs from other plugins, which parts that have them take
    # By a parts clause's id, the checks from other packages that bind those parts too.
    binding: dict[str, set[str]] = Factory(dict)
    twins: dict[str, str] = Factory(dict)  # inputs that take what is stated for another, and have their own defaults
    scopes: tuple[str, ...] = ()  # the kinds whose parameters it takes

    def inherited(self, parts: Step) -> dict[str, str]:
        """The inputs that these parts take from their member, each with its name in a part."""
        inner, owner = self.parts[parts.clause.id][1], parts.owner
        listed = {self.names.key(name, owner): inner.names.key(name, owner) for name in parts.clause.inherits}
        added = (*self.added, *(name for name in self.names.shared if name in inner.added))
        return listed | {name: name for name in added if name in inner.inputs}

    @cached_property
    def extremes(self) -> set[tuple[str, str]]:
        """What its clauses ask of all a member's cases: "least" or "greatest", and the input."""
        reads = (read for step in self.steps for read in step.reads)
        return {(read.how, read.name) for read in reads if read.how in ("least", "greatest")}

    def with_parts(self) -> list[Plan]:
        return [self, *(inner for _, part in self.parts.values() for inner in part.with_parts())]

    def with_role(self, role: str) -> list[Step]:
        return [step for step in self.steps if step.clause.role == role]

    def part_checks(self, clause_id: str) -> list[str]:
        step, plan = self.parts[clause_id]
        binding = self.binding.get(clause_id, ())
        return [c for c in plan.checks if c in binding or is_among(c, step.clause.targets)]
