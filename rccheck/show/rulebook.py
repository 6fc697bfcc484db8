"""A ruleset as a book's contents, and what changes from one ruleset to another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich.console import RenderableType

from rccheck.model.clauses import Clause, results_of
from rccheck.model.provision import is_rider
from rccheck.rules.differences import as_written
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset
from rccheck.rules.selection import covers
from rccheck.show.catalogue import written
from rccheck.show.console import cell, table

_LONE = "single clauses"


class Rule(NamedTuple):
    """A provision with its riders and mechanics, as it stands for every kind or for one."""

    id: str
    kind: str | None
    title: str
    topic: str
    cite: str
    clauses: frozenset[Clause]

    @property
    def label(self) -> str:
        return _scoped(self.id, self.kind)

    @property
    def results(self) -> set[tuple[str, str]]:
        return {(name, kind) for c in self.clauses for name in results_of(c) for kind in c.kinds or ("",)}


def _scoped(name: str, kind: str | None) -> str:
    return f"{name} ({kind})" if kind else name


def _rules(ruleset: Ruleset, *, mechanics: bool = False) -> dict[tuple[str | None, str], Rule]:
    """For one kind, only those that its own table chooses."""
    rules: dict[tuple[str | None, str], Rule] = {}
    for kind, contents in ruleset.contents():
        for held in (held for held in contents.held if held.entry.kind == kind and (mechanics or not held.needed)):
            provision, lone = held.provision, held.entry.lone and not held.needed
            name = provision.id if held.needed else held.entry.name
            key = (kind, f"clause {name}" if lone else name)
            topic = _LONE if lone else provision.topic or "other"
            clauses = frozenset(held.clauses).union(rules[key].clauses if key in rules else ())
            lacking = [] if is_rider(provision) else [c.id for c in provision.clauses if c not in held.clauses]
            title = provision.en + (f", without {', '.join(lacking)}" if lacking else "")
            title = f"{provision.en}: its limits and assumptions only" if held.superseded else title
            rule = rules.get(key) or Rule(name, kind, title, topic, held.cite, clauses)
            rules[key] = rule._replace(clauses=clauses)
    return rules


def _cite(rule: Rule, ruleset: Ruleset) -> str:
    """Without the edition's name, which heads the page. One cited by its title alone is left blank."""
    rest = rule.cite.removeprefix(ruleset.edition)
    if not ruleset.edition or rest == rule.cite or rest.startswith(","):
        return rule.cite
    return rest.lower().removeprefix(f": {rule.title.lower()}").strip(" ;:") if rest.startswith(":") else rest.strip()


def contents_tables(ruleset: Ruleset, registry: Registry) -> Iterator[RenderableType]:
    kinds = [k for k in registry.member_kinds() if covers(ruleset, registry.kinds[k], registry)]
    yield cell(f"{ruleset.title}  ({ruleset.id})", "bold")
    yield f"Kinds: {', '.join(kinds) or 'those of the edition beneath'}\n{ruleset.digest}\n"
    by_topic: dict[str, list[Rule]] = defaultdict(list)
    for rule in _rules(ruleset).values():
        by_topic[rule.topic].append(rule)
    rows: list[tuple] = []
    for topic, rules in by_topic.items():
        rows.append((cell(topic.capitalize(), "bold"), "", ""))
        rows += [(f"  {rule.title}", _cite(rule, ruleset), rule.label) for rule in rules]
    if ruleset.overlay:
        rows += [("Drops", "", _scoped(entry.name, entry.kind)) for entry in ruleset.entries if entry.cite is False]
    if rows:
        yield from (table(("Provision", ruleset.edition or "Citation", "Id"), rows, unbroken=(2,)), "")
    if parameters := [(_scoped(n, k), written(v), _meaning(n, registry)) for (k, n), v in _in_use(ruleset).items()]:
        yield table(("Parameter", "Value", "Meaning"), parameters)
    if ruleset.differences and not ruleset.overlay:
        yield cell("\nDifferences from the published edition", "bold")
        yield from (f"  {difference.text}" for difference in ruleset.differences)


def _meaning(name: str, registry: Registry) -> str:
    return "".join(declared.en for declared in registry.parameters.offered(name)[:1])


def _in_use(ruleset: Ruleset) -> dict[tuple[str | None, str], object]:
    """An edition inherits constants that none of its rules takes. An overlay's serve the rules beneath it."""
    clauses = [clause for _, contents in ruleset.contents() for clause in contents.cited()]
    clauses += [clause for kind in ruleset.registry.kinds.opened() for clause in kind.clauses]
    taken = {name for clause in clauses for formula in clause.formulas.values() for name in formula.parameters}
    return {
        key: value for key, value in ruleset.parameters.items() if ruleset.overlay or key[1].rpartition(".")[2] in taken
    }


def changes_tables(old: Ruleset, new: Ruleset, registry: Registry) -> Iterator[RenderableType]:
    yield cell(f"From {old.title}  ({old.id})\nto {new.title}  ({new.id})", "bold")
    was, now = _rules(old, mechanics=True), _rules(new, mechanics=True)
    both = [(was.get(key) or was.get((None, key[1])), rule) for key, rule in now.items()]
    kept = [(after, _cite(before, old)) for before, after in both if before and before.clauses == after.clauses]
    parameters = _changed_parameters(old, new)
    sections: dict[str, tuple[Sequence[str], Sequence[Sequence[str]]]] = {
        "Rules that change": (("Provision", old.id, new.id), list(_changed_rules(was, now, old, new))),
        "Constants that change": (
            ("Parameter", old.id, new.id, "Meaning"),
            [(_scoped(name, kind), *values, _meaning(name, registry)) for (kind, name), values in parameters.items()],
        ),
        "The same rules, cited otherwise": (
            ("Provision", old.id, new.id),
            [
                (_scoped(rule.title, rule.kind), cite, _cite(rule, new))
                for rule, cite in kept
                if cite != _cite(rule, new)
            ],
        ),
    }
    for heading, (columns, rows) in sections.items():
        yield from (cell(f"\n{heading}", "bold"), table(columns, rows)) if rows else ()
    if not any(rows for _, rows in sections.values()):
        yield "\nThey have the same rules and constants."


def _changed_rules(
    was: dict[tuple[str | None, str], Rule], now: dict[tuple[str | None, str], Rule], old: Ruleset, new: Ruleset
) -> Iterator[tuple[str, str, str]]:
    """Each that comes beside those whose place it takes, then those that only go."""

    def differing(these: dict, those: dict) -> list[Rule]:
        others = ((rule, those.get(key) or those.get((None, key[1]))) for key, rule in these.items())
        there = {clause for rule in those.values() if not rule.kind for clause in rule.clauses}
        # One that the other side has clause by clause is no change.
        own = (
            rule for rule, other in others if (other.clauses != rule.clauses if other else not rule.clauses <= there)
        )
        # A kind's table that only cites a rule anew repeats it.
        return [rule for rule in own if not (rule.kind and (None, rule.id) in these)]

    def shown(rules: list[Rule], ruleset: Ruleset) -> str:
        return "\n".join(f"{rule.label}  {_cite(rule, ruleset)}".strip() for rule in rules) or "none"

    going, coming = differing(was, now), differing(now, was)
    replaced: set[Rule] = set()
    for rule in coming:
        rivals = [each for each in going if each.id == rule.id or each.results & rule.results]
        replaced.update(rivals)
        yield rule.title, shown(rivals, old), shown([rule], new)
    yield from ((rule.title, shown([rule], old), "none") for rule in going if rule not in replaced)
    for kind in dict.fromkeys(kind for kind, _ in (*was, *now) if kind):
        before, after = ({e.name for e in r.entries if e.kind == kind and e.cite is False} for r in (old, new))
        for name in sorted(name for name in before ^ after if (None, name) in was and (None, name) in now):
            sides = [_scoped(name, kind), "none"]
            yield now[None, name].title, *(sides if name in after else reversed(sides))  # type: ignore[misc]


def _changed_parameters(old: Ruleset, new: Ruleset) -> dict[tuple[str | None, str], tuple[str, str]]:
    was, now = _in_use(old), _in_use(new)
    changed = {}
    for kind, name in dict.fromkeys([*was, *now]):
        before, after = (values.get((kind, name), values.get((None, name))) for values in (was, now))
        if before != after:
            pairs = ((before, after), (after, before))
            first, second = ("none" if value is None else as_written(value, other) for value, other in pairs)
            changed[kind, name] = first, second
    return changed
