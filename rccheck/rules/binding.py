"""Every chosen clause must bind some member: as a whole, and wherever that kind is a part."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from rccheck.model.clauses import Clause
from rccheck.model.errors import RulesetError
from rccheck.model.kind import Kind
from rccheck.model.quantity import topic_of
from rccheck.model.text import did_you_mean
from rccheck.rules.plan import Plan
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset
from rccheck.rules.selection import chosen_clauses


def strangers_checks(plan: Plan, registry: Registry) -> dict[str, set[str]]:
    """By parts clause: the checks of its parts that no list names, and that no author left out.

    An author chooses among the checks that come with the parts' kind. Any other check goes
    to the parts that are checked for strength, which are those that have their actions.
    """
    binding: dict[str, set[str]] = {}
    for kind in dict.fromkeys(inner.kind for _, inner in plan.parts.values()):
        makers = [name for name, (_, inner) in plan.parts.items() if inner.kind is kind]
        checks = plan.parts[makers[0]][1].checks
        named = {name: plan.part_checks(name) for name in makers}
        skipped = set(checks).difference(_checks_beside(kind, registry), *named.values())
        strong = [name for name in makers if any(checks[c].strength for c in named[name])]
        binding |= dict.fromkeys(strong or makers, skipped)
    return binding


def _checks_beside(kind: Kind, registry: Registry) -> set[str]:
    owner = registry.owner_of(kind)
    clauses = [*kind.clauses, *(c for c in registry.clauses.opened() if registry.owner_of(c) == owner)]
    unheeded = (check for declared in kind.inputs for check in declared.bears_on)
    return {*unheeded, *(clause.check.id for clause in clauses if clause.check)}


def added_clauses(ruleset: Ruleset, registry: Registry) -> list[Clause]:
    """Those that a ruleset chooses from outside rccheck's own package, or in a user's file."""
    if all(entry.built_in for entry in ruleset.entries):
        return []
    users = {each.name for each in ruleset.differences if each.source not in registry.rulesets}
    users.intersection_update(entry.name for entry in ruleset.entries if entry.lone)
    chosen = dict.fromkeys(name for _, name in ruleset.citations() if name in registry.clauses)
    return [registry.clauses[n] for n in chosen if n in users or not registry.is_built_in(registry.clauses.plugin(n))]


def refuse_idle_clauses(ruleset: Ruleset, registry: Registry) -> None:
    if faults := list(_idle(ruleset, registry)):
        raise RulesetError("\n".join(f"{ruleset.id}: {fault}" for fault in faults))


def _idle(ruleset: Ruleset, registry: Registry) -> Iterator[str]:
    if not (added := added_clauses(ruleset, registry)):
        return
    kinds = [kind for name in registry.kinds for kind in registry.kinds.offered(name)]
    running = {each.clause for kind in kinds for each in chosen_clauses(ruleset, kind)}
    every = registry.every_clause()
    checks = {clause.check.id for clause in every if clause.check}
    names = {*checks, *map(topic_of, checks)}
    computed = {quantity.name for clause in every for quantity in clause.gives}
    offers = [computed.union(registry.inputs(kind)) for kind in kinds]
    quantities = computed.union(*offers)
    for clause in added:
        known = names | quantities if clause.role == "limit" else names
        strays = [name for name in clause.kinds if name not in registry.kinds]
        misspelt = [name for name in strays if _is_slip(name, registry.kinds)]
        targets = clause.targets if clause.role in ("limit", "doubt") else ()
        unknown = [name for name in targets if name not in known]
        if misspelt or (clause not in running and not _may_run(clause, kinds, offers)):
            name = next(iter(misspelt or strays), "")
            why = f"no installed kind is named {name}" if name else "it serves no kind"
            hint = did_you_mean(name, registry.kinds) if name else ""
            yield (
                f"{clause.id} is chosen, and can never run: {why}.{hint} Mend its kinds, or drop"
                f" it under [clauses].{registry.breakage()}"
            )
        elif unknown and (len(unknown) == len(targets) or any(_is_slip(n, known) for n in unknown)):
            name = max(unknown, key=lambda name: _is_slip(name, known))
            yield (
                f"{clause.id} is chosen, and can never run: no installed check is named"
                f" {name}.{did_you_mean(name, known)}"
            )
        elif clause.replaces and clause.replaces not in quantities:
            yield (
                f"{clause.id} is chosen, and can never run: it replaces {clause.replaces}, which"
                f" nothing gives.{did_you_mean(clause.replaces, quantities)}"
            )


def _is_slip(name: str, known: Iterable[str]) -> bool:
    """A name that is unlike any may be from a plugin that is not installed."""
    return bool(get_close_matches(name, list(known), 1, 0.87))


def _may_run(clause: Clause, kinds: list[Kind], offers: list[set[str]]) -> bool:
    """Under some other edition, as an overlay's clause for strength design would."""
    needs = [either.split("|") for either in clause.wherever]
    found = any(all(map(offer.intersection, needs)) for offer in offers)
    return (bool(clause.wherever) and found) or any(k.ruled_as in clause.kinds for k in kinds)
