"""Which built-in clauses a published example rests on, from the record beside the rulesets."""

import json
from typing import Any

from rccheck.model.clauses import Clause
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset, ruleset_id

FILE_NAME = "published.json"
# By edition, with any overlays after a +, and then by clause: the example.
Record = dict[str, dict[str, str]]


def shipped_record(registry: Registry) -> Record:
    offers = registry.rulesets
    own = (offers.offered(name)[0] for name in offers if offers.plugin(name) == "rulesets")
    beside = next(own, None)
    return json.loads(beside.with_name(FILE_NAME).read_text("utf-8")) if beside else {}


def published_under(ruleset: Ruleset, record: Record) -> dict[str, str]:
    """Each clause's example, where this ruleset has the edition and constants that it proved."""
    registry = ruleset.registry
    installed = (path for path in ruleset.files if path in registry.rulesets.offered(path.stem))
    laid = [load_ruleset(ruleset_id(path, registry), registry) for path in installed]
    editions = [index for index, each in enumerate(laid) if not each.overlay]
    if not editions:
        return {}
    edition, *overlays = laid[editions[-1] :]
    # An overlay that differs in nothing is another printing, and still the published edition.
    printings = [each.id for each in overlays if not each.differences]
    found = {}
    for under, examples in record.items():
        base, *needed = under.split("+")
        if base == edition.id and {each.id for each in overlays}.issuperset(needed):
            proved = load_ruleset("+".join([base, *printings, *needed]), registry)
            for name, example in examples.items():
                clauses = registry.clauses.offered(name)
                if all(_constants(ruleset, c) == _constants(proved, c) for c in clauses):
                    found[name] = example
    return found


def _constants(ruleset: Ruleset, clause: Clause) -> dict[tuple[str | None, str], Any]:
    taken = {name for formula in clause.formulas.values() for name in formula.parameters}
    return {key: value for key, value in ruleset.parameters.items() if key[1] in taken}
