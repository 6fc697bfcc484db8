"""Builds a plan from a ruleset, and refuses a faulty one before any number is read."""

from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from itertools import takewhile
from typing import Any

import networkx as nx
from attrs import evolve

from rccheck.dimensions import NUMBER, per_width
from rccheck.model.clauses import Clause, id_prefix, results_of
from rccheck.model.errors import RulesetError
from rccheck.model.kind import Kind
from rccheck.model.provision import Provision
from rccheck.model.quantity import Check, Input, is_among, topic_of
from rccheck.model.signature import REQUIRED, Read
from rccheck.model.text import Text, did_you_mean
from rccheck.model.values import read_parameter, read_value
from rccheck.rules.binding import refuse_idle_clauses, strangers_checks
from rccheck.rules.namesakes import InputNames, bare
from rccheck.rules.offers import RCCHECK
from rccheck.rules.plan import Plan, Step, parts_node
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset
from rccheck.rules.selection import chosen_clauses, covers, rulesets_covering

COVERAGE = Check("ruleset.coverage", NUMBER, "The ruleset covers this kind", "มาตรฐานครอบคลุมชิ้นส่วนนี้")
_UNCOVERED = Text(
    "{ruleset} has no clauses for a {kind}. These have: {others}.", "{ruleset} ไม่มีข้อกำหนดสำหรับ {kind} ให้ใช้: {others}"
)
# These read what the design states, and so rest on no clause.
_AS_STATED = ("given", "typed", "least", "greatest")


class Planner:
    """One ruleset's plans, by kind."""

    def __init__(self, ruleset: Ruleset, registry: Registry) -> None:
        if ruleset.overlay:
            raise RulesetError(f"{ruleset.id} is only an overlay. Lay it over an edition: EDITION+{ruleset.id}.")
        self.ruleset, self.registry = ruleset, ruleset.registry
        refuse_idle_clauses(ruleset, self.registry)
        # Where rulesets are compared, the design is read once, by the names of all that any of them chooses.
        self.read_as = registry.choosing(registry.chosen | self.registry.chosen)
        self._plans: dict[tuple[Kind, ...], Plan] = {}

    def plan(self, kind_name: str) -> Plan:
        """The plan for members that a design states."""
        kind = self.read_as.kind(kind_name)
        if covers(self.ruleset, kind, self.registry):
            return self._plan(kind, None)
        plan = self._start(kind, self.read_as.input_names(kind))
        plan.checks[COVERAGE.id] = COVERAGE
        plan.graph.add_node(COVERAGE.id)
        others = ", ".join(rulesets_covering(kind, self.registry)) or "none that is installed"
        plan.uncovered = _UNCOVERED.fill(ruleset=self.ruleset.id, kind=kind.name, others=others)
        return plan

    def _error(self, kind: Kind, message: str) -> RulesetError:
        return RulesetError(f"{self.ruleset.id}, for a {kind.name}: {message}")

    def _start(self, kind: Kind, names: InputNames, twins: Mapping[str, Input] = {}) -> Plan:
        inputs = names.inputs | {twin.name: twin for twin in twins.values()}
        defaults = {n: read_value(i, i.default) for n, i in inputs.items() if i.default is not None}
        plan = Plan(kind, self.ruleset, self.read_as, names, inputs, defaults, quantities=dict(inputs))
        own = {names.key(declared.name, names.holder.owner) for declared in kind.inputs}
        plan.added = [name for name in names.inputs if name not in own]
        plan.twins = {twin.name: name for name, twin in twins.items()}
        plan.graph.add_nodes_from(inputs)
        return plan

    def _plan(self, kind: Kind, whole: Plan | None, within: tuple[Kind, ...] = ()) -> Plan:
        if kind in within:
            raise self._error(kind, f"It is a part of itself, by way of {', '.join(each.name for each in within)}.")
        if (key := (*within, kind)) not in self._plans:
            registry, names = self.registry, self.read_as.input_names(kind)
            names = names.within(whole.names) if whole else names
            chosen = chosen_clauses(self.ruleset, kind, tuple(map(registry.name_of, within)))
            # A stranger that computes its input needs no default apart.
            twins = {
                name: twin
                for name, twin in names.twins().items()
                if not any(name in results_of(c) and registry.owner_of(c) != RCCHECK for c, _, _ in chosen)
            }
            plan = self._start(kind, names, twins)
            plan.scopes = (*map(registry.name_of, within), registry.ruled_as(kind))
            plan.steps = [self._step(plan, *each) for each in chosen]
            for step in plan.with_role("parts"):
                if (part := registry.part_kind(step.clause)) not in registry.kinds:
                    raise self._error(kind, f"{step.clause.id} needs a kind that is not installed.")
                plan.parts[step.clause.id] = step, self._plan(registry.kinds[part], plan, key)
            plan.binding = strangers_checks(plan, self.registry)
            self._join(plan)
            self._replace(plan)
            _find_unheeded(plan)
            self._plans[key] = plan
        return self._plans[key]

    def _replace(self, plan: Plan) -> None:
        """In the order chosen, so a second replacement of one quantity builds on the first."""
        replacing = [step for step in plan.steps if step.clause.replaces]
        for step in replacing:
            _reroute(plan, step)
        if replacing:
            self._join(plan)

    def _step(self, plan: Plan, clause: Clause, cite: str, provision: Provision | None) -> Step:
        kind, parameters, values, keys = plan.kind, {}, {}, {}
        owner, offers = self.registry.owner_of(clause), self.registry.parameters
        for name in (name for formula in clause.formulas.values() for name in formula.parameters):
            if name not in offers:
                raise self._error(kind, f"{clause.id} takes {name}, which no plugin declares.")
            parameters[name] = declared = offers[offers.as_meant_by(owner, name)]
            key = f"{owner}.{name}" if owner in offers.rivals(name) and owner in self.registry.chosen else name
            written = self.ruleset.parameter(key, plan.scopes)
            if written is None and declared.default is None:  # a namesake with no value takes the edition's
                key, written = name, self.ruleset.parameter(name, plan.scopes)
            keys[name] = key
            if (written := declared.default if written is None else written) is None:
                message = f"{clause.id} needs the parameter {name}. Set it under [parameters]."
                raise self._error(kind, message)
            try:
                values[name] = read_parameter(parameters[name], written)
            except ValueError as error:
                message = f"{clause.id} takes the parameter {name} = {written!r}: {error}"
                raise self._error(kind, message) from None
        changed = [
            f"{each.name} by {each.source}"
            for each in self.ruleset.differences
            if each.name in keys.values() and each.before is not None
            if each.kind in (None, *plan.scopes)
        ]
        cite = f"{cite}; {', '.join(changed)}" if changed else cite
        clause, formulas = plan.names.clause(clause, owner, plan.twins)
        return Step(clause, cite, provision, formulas, parameters, values, keys, owner)

    def _join(self, plan: Plan) -> None:
        """Find what gives each quantity and check, and draw the graph."""
        plan.givers, plan.limits, plan.checks = {}, {}, {}
        quantities = dict(plan.quantities)
        for step in plan.steps:
            clause = step.clause
            for name in results_of(step.clause):
                if other := plan.givers.get(name):
                    raise self._error(
                        plan.kind, f"{other.clause.id} and {clause.id} both give {name}. Drop one with false."
                    )
                plan.givers[name] = step
            for quantity in (_as_of(plan.kind, given) for given in clause.gives):
                known = quantities.setdefault(quantity.name, quantity)
                if known.dimension.powers != quantity.dimension.powers:
                    message = f"{clause.id} gives {known.name} in another dimension than the input."
                    raise self._error(plan.kind, message)
            if clause.check:
                plan.checks[clause.check.id] = _as_of(plan.kind, clause.check)
            if clause.role == "parts":
                inner = plan.parts[clause.id][1].checks
                plan.checks = {c: inner[c] for c in plan.part_checks(clause.id)} | plan.checks
        plan.graph = nx.DiGraph()
        plan.graph.add_nodes_from([*quantities, *plan.checks])
        for step in plan.steps:
            self._connect(plan, step, quantities)
        try:
            order = list(nx.topological_sort(plan.graph))
        except nx.NetworkXUnfeasible:
            cycle = nx.find_cycle(plan.graph)
            links = [f"{plan.graph.edges[e]['clause']} needs {e[0]} for {e[1]}" for e in cycle]
            raise self._error(plan.kind, f"These make a cycle: {'; '.join(links)}.") from None
        plan.quantities = {name: quantities[name] for name in order if name in quantities}

    def _connect(self, plan: Plan, step: Step, quantities: Iterable[str]) -> None:
        clause, heads = step.clause, list(results_of(step.clause))
        if clause.role == "limit":
            heads = [check for check in plan.checks if is_among(check, clause.targets)]
            heads += [name for name in clause.targets if name in quantities]
            for head in heads:
                plan.limits.setdefault(head, []).append(step)
        if clause.role == "reading" and (strays := set(clause.targets) - set(plan.inputs)):
            raise self._error(plan.kind, f"{clause.id} rereads {min(strays)}, which is no input.")
        tails = [tail for read in step.reads for tail in self._sources(plan, step, read)]
        plan.used.update([*tails, *map(plan.twins.get, tails, tails)] if clause.role != "refusal" else ())
        if clause.role == "parts":
            heads = [parts_node(clause.id)]
            used = plan.parts[clause.id][1].used
            plan.used.update(name for name, inner in plan.inherited(step).items() if inner in used)
            tails += [name for name in plan.inherited(step) if name in quantities]
            edges = [(heads[0], check) for check in plan.part_checks(clause.id)]
            plan.graph.add_edges_from(edges, clause=clause.id)
        plan.graph.add_edges_from(((t, h) for t in tails for h in heads), clause=clause.id)

    def _sources(self, plan: Plan, step: Step, read: Read) -> list[str]:
        """The nodes that one argument rests on."""
        clause, name = step.clause, read.name
        if read.how == "of_parts":
            if read.parts not in plan.parts or name not in plan.parts[read.parts][1].quantities:
                message = f"{clause.id} reads {name} of the parts of {read.parts}, which lack it."
                raise self._error(plan.kind, message)
            return [parts_node(read.parts)]
        fallback = self._sources(plan, step, read.fallback) if read.fallback else []
        if name in plan.graph and (read.how == "what_if" or name not in plan.checks):
            if clause.role == "cases" and name not in plan.inputs:
                raise self._error(plan.kind, f"{clause.id} may read only inputs, not {name}.")
            return [] if read.how in _AS_STATED else [name, *fallback]
        optional = read.how in _AS_STATED or read.fallback or read.default is not REQUIRED
        if optional and (self._is_proved(clause) or bare(name) in self._givers_installed):
            return fallback
        others = ", ".join(self._givers_installed.get(name, ()))
        hint = f" These can: {others}." if others else did_you_mean(name, plan.graph)
        raise self._error(plan.kind, f"{clause.id} reads {name}, which nothing gives.{hint}")

    def _is_proved(self, clause: Clause) -> bool:
        """Its spelling is left to rccheck's tests, where proving it here would import every chapter."""
        return not self.registry.all_open and self.registry.is_built_in(id_prefix(clause.function.__module__))

    @cached_property
    def _givers_installed(self) -> dict[str, list[str]]:
        """Every name that means something, so that a misspelt optional read is not just absent."""
        registry = self.registry
        kinds = [kind for name in registry.kinds for kind in registry.kinds.offered(name)]
        names: dict[str, list[str]] = {name: [] for kind in kinds for name in registry.inputs(kind)}
        for clause in registry.every_clause():
            for result in [*(q.name for q in clause.gives), *filter(None, [clause.check])]:
                names.setdefault(getattr(result, "id", str(result)), []).append(clause.id)
        return names


@lru_cache(maxsize=16)
def planner_for(ruleset: Ruleset, registry: Registry) -> Planner:
    """A program that checks many designs under one ruleset plans it once."""
    return Planner(ruleset, registry)


def _as_of(kind: Kind, declared: Any) -> Any:
    return evolve(declared, dimension=per_width(declared.dimension)) if kind.per_width else declared


def _reroute(plan: Plan, replacing: Step) -> None:
    """Have the readers of a replaced quantity read its replacement first."""
    old, new = replacing.clause.replaces, replacing.clause.gives[0].name
    earlier = {step.clause.gives[0].name for step in plan.steps if step.clause.replaces == old}
    upstream = nx.ancestors(plan.graph, new) | {new}

    def rerouted(read: Read) -> Read:
        chain = read.names[: 1 + len(list(takewhile(earlier.__contains__, read.names)))]
        return Read(new, fallback=read) if old in chain and read.how == "value" else read

    for step in plan.steps:
        clause = step.clause
        before = upstream.intersection([*results_of(step.clause), *clause.targets, parts_node(clause.id)])
        of_inputs = clause.role in ("refusal", "cases", "reading")
        if before or of_inputs or clause.id in replacing.clause.except_in:
            continue
        for part, formula in step.formulas.items():
            if any(old in read.names for read in formula.reads):
                step.formulas[part] = evolve(formula, reads=tuple(map(rerouted, formula.reads)))
                if clause.role == "quantity":
                    plan.graph.add_edges_from((new, result) for result in results_of(step.clause))


def _find_unheeded(plan: Plan) -> None:
    for declared in plan.inputs.values():
        reached = nx.descendants(plan.graph, declared.name) if declared.bears_on else set()
        for check in declared.bears_on:
            if check not in reached:
                plan.unheeded.setdefault(check, []).append(declared)
    for check in plan.unheeded:
        plan.checks.setdefault(check, Check(check, NUMBER, check))
    # Topics in the order that the ruleset's author wrote them, whatever overlays added later.
    own = [step.clause.check.id for step in plan.with_role("check") if step.clause.check]
    ids = list(dict.fromkeys([*own, *plan.checks]))
    topics = list(dict.fromkeys(map(topic_of, ids)))
    plan.checks = {c: plan.checks[c] for c in sorted(ids, key=lambda c: topics.index(topic_of(c)))}
