"""Finds the clauses of a plugin that break the engine's rules."""

from collections.abc import Iterator, Sequence
from types import ModuleType

import networkx as nx
import numpy as np

from rccheck.engine import verdicts
from rccheck.engine.batch import Batch
from rccheck.engine.expansion import part_sets
from rccheck.engine.full_sheet import open_sheet
from rccheck.engine.notes import notes, refused
from rccheck.engine.sheet import Sheet
from rccheck.engine.table import Table
from rccheck.jobs.run import RulesetName
from rccheck.model.columns import spread
from rccheck.model.errors import RulesetError
from rccheck.model.signature import REQUIRED
from rccheck.read.designs.design_file import read_design
from rccheck.read.sources import Source, read_source
from rccheck.rules.plan import Plan, Step
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed, installed_with, plugin_name
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset, ruleset_ids
from rccheck.testing.probes import probe


def assert_conforms(plugin: ModuleType, designs: Sequence[Source] = (), rulesets: Sequence[RulesetName] = ()) -> None:
    __tracebackhide__ = True
    if faults := conformance_faults(plugin, designs, rulesets):
        raise AssertionError("\n".join(faults))


def conformance_faults(
    plugin: ModuleType, designs: Sequence[Source] = (), rulesets: Sequence[RulesetName] = ()
) -> list[str]:
    """Run each of a plugin's clauses on each kind's example and on `designs`, and list its faults.

    `rulesets` are those to try. By default they are the installed ones, each overlay over each
    edition. A clause that none of them reaches is a fault too, since nothing is known of it.
    """
    registry = installed_with([plugin])
    name = next((n for n, p in installed().plugins.items() if p is plugin), plugin_name(plugin))
    registry = registry.choosing([registry.owner(name)])
    own = {clause for clause in registry.clauses.values() if registry.clauses.plugin(clause.id) == name}
    own |= {c for k in registry.kinds.values() if registry.kinds.plugin(k.name) == name for c in k.clauses}
    tables = [*_examples(registry), *(t for d in designs for t in read_source(d, registry).tables)]
    faults: dict[str, None] = {}
    cited = {clause for kind in registry.kinds.values() for clause in kind.clauses}
    tried: set[tuple[str, object]] = set()
    unplanned: list[str] = []
    for ruleset in _rulesets(rulesets, registry):
        cited |= {clause for _, contents in ruleset.contents() for clause in contents.cited()}
        planner = Planner(ruleset, registry)
        for table in tables:
            try:
                top = Batch(table, planner.plan(table.kind), []).block_of(np.arange(table.size)).sheet
            except RulesetError as error:
                # An overlay need not suit every edition, so long as it suits one.
                unplanned.append(str(error))
                continue
            for sheet in _with_parts(top):
                for step in sheet.plan.steps:
                    key = (sheet.plan.kind.name, step.clause)
                    if step.clause not in own or key in tried:
                        continue
                    if (found := probe(sheet, step)) is not None:
                        tried.add(key)
                        found += _passes_without(sheet, step)
                        faults |= dict.fromkeys(f"{step.clause.id} {fault}" for fault in found)
    for clause in sorted(own - {clause for _, clause in tried}, key=lambda clause: clause.id):
        unreached = " ".join(["was never run. Pass a design that reaches it.", *unplanned[:1]])
        uncited = "lacks a citation: no ruleset chooses it."
        faults[f"{clause.id} {unreached if clause in cited else uncited}"] = None
    return list(faults)


def _examples(registry: Registry) -> Iterator[Table]:
    for name in registry.member_kinds():
        inputs = registry.inputs(registry.kinds[name]).values()
        member = {each.name: each.example for each in inputs if each.example is not None}
        yield from read_design({name: [{"id": "example", **member}]}, registry).tables


def _rulesets(names: Sequence[RulesetName], registry: Registry) -> Iterator[Ruleset]:
    if not names:
        overlays = [name for name in ruleset_ids(registry) if load_ruleset(name, registry).overlay]
        editions = [name for name in ruleset_ids(registry) if name not in overlays]
        choosing = [name for name in overlays if load_ruleset(name, registry).entries]
        names = [*editions, *(f"{edition}+{overlay}" for overlay in choosing for edition in editions)]
    return (load_ruleset(name, registry) for name in names)


def _with_parts(sheet: Sheet) -> Iterator[Sheet]:
    yield sheet
    for parts in part_sets(sheet):
        yield from _with_parts(parts.sheet) if parts.sheet else ()


def _passes_without(sheet: Sheet, step: Step) -> list[str]:
    """Where an input that a design needs is left out, the result must say so."""
    plan: Plan = sheet.plan
    heads = [step.clause.check.id] if step.clause.check else [q.name for q in step.clause.gives]
    reached = set(heads).union(*(nx.descendants(plan.graph, head) for head in heads))
    faults = []
    for read in step.reads if step.clause.role != "cases" else ():
        declared = plan.inputs.get(read.name)
        if read.default is REQUIRED or declared is None or read.name not in sheet.given:
            continue
        if declared.default is not None or (declared.example is None and not declared.missing):
            continue
        row = np.flatnonzero(spread(sheet.stated(read.name), sheet.size))[:1]
        picked = ((name, column.rows(row)) for name, column in sheet.given.items())
        given = {name: column for name, column in picked if column.present is None}
        whole = open_sheet(plan, dict(given), 1, sheet.reasons)
        given.pop(read.name, None)
        without = open_sheet(plan, given, 1, sheet.reasons)
        said = [{note.text for note in notes(each, "assumption")} for each in (without, whole)]
        if said[0] - said[1] or refused(without).all():
            continue
        for check in (check for check in plan.checks if check in reached):
            verdict = spread(verdicts.outcome(without, check).verdict, without.size)
            if np.any((verdict <= verdicts.PASS) & ~refused(without)):
                faults.append(f"lets {check} pass on a missing value, {read.name}, unannounced.")
                break
    return faults
