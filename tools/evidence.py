"""Derives the record of which clauses are published, under which edition, by which example."""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path

from published_examples import Example
from trials import Trial

from rccheck import Clause
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed
from rccheck.rules.published import FILE_NAME, Record
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset

RECORD = Path(__file__).resolve().parents[1] / "rulesets" / FILE_NAME


def derive(examples: Iterable[Example], registry: Registry | None = None) -> Record:
    """Each clause has the first example that proves it."""
    registry = registry or installed()
    planners: dict[str, Planner] = {}
    record: Record = {}
    for example in examples:
        if example.ruleset not in planners:
            planners[example.ruleset] = Planner(load_ruleset(example.ruleset, registry), registry)
        planner = planners[example.ruleset]
        trial = Trial(example, planner)
        for clause in trial.applied:
            under = _credited(planner.ruleset, clause)
            if clause.id not in record.get(under, ()) and trial.rests_on(clause):
                record.setdefault(under, {})[clause.id] = example.label
    return record


def _credited(ruleset: Ruleset, clause: Clause) -> str:
    """The edition, with each overlay that chooses this clause or sets what it takes."""
    names = {clause.id, *(n for formula in clause.formulas.values() for n in formula.parameters)}
    overlays = dict.fromkeys(each.source for each in ruleset.differences if each.name in names)
    return "+".join([ruleset.id.partition("+")[0], *overlays])


def as_text(record: Record) -> str:
    return json.dumps(record, indent=1, sort_keys=True, ensure_ascii=False) + "\n"
