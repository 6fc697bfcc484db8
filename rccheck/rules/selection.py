"""Which clauses a ruleset chooses for a kind."""

from __future__ import annotations

from collections.abc import Iterable

from rccheck.model.clauses import Clause
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.text import Text
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset

OWN_CITE = Text("By definition", "ตามนิยาม")


def chosen_clauses(ruleset: Ruleset, kind: Kind, registry: Registry) -> list[tuple[Clause, str]]:
    """Each with its citation: the kind's own, then the ruleset's in the order written."""
    citations = ruleset.citations(kind.ruled_as)
    chosen: dict[Clause, str] = {}
    for clause in kind.clauses:
        cite = citations.pop(clause.id, OWN_CITE)
        if cite or clause.role == "refusal":
            chosen[clause] = cite if isinstance(cite, str) else OWN_CITE
    cited = {registry.clauses[n]: cite for n, cite in citations.items() if isinstance(cite, str)}
    own = list(chosen)
    for clause, cite in cited.items():
        named = (kind.ruled_as, clause.id) in ruleset.clauses
        if named or kind.ruled_as in clause.kinds or clause.id in kind.borrows:
            chosen[clause] = cite
    while True:
        has = {*registry.inputs(kind), *(q.name for clause in chosen for q in clause.gives)}
        more = [clause for clause in cited if clause not in chosen and _finds(clause, has)]
        if not more:
            return [(clause, chosen[clause]) for clause in (*own, *cited) if clause in chosen]
        chosen |= {clause: cited[clause] for clause in more}


def _finds(clause: Clause, has: set[str]) -> bool:
    return bool(clause.wherever) and all(has & set(either.split("|")) for either in clause.wherever)


def covers(ruleset: Ruleset, kind: Kind, registry: Registry) -> bool:
    """Whether the ruleset chooses a check of strength, or parts, written for this kind.

    A lone detailing rule must not pass a member. Any check will do only for a kind with no other.
    """
    offered = (clause for name in registry.clauses for clause in registry.clauses.offered(name))
    checking = [c for c in offered if c.role in ("check", "parts") and kind.name in c.kinds]
    main = [clause for clause in checking if not clause.check or clause.check.strength]
    citations = ruleset.citations(kind.name)
    return any(citations.get(clause.id) for clause in main or checking)


def rulesets_covering(kind: Kind, registry: Registry) -> Iterable[str]:
    for name in registry.rulesets:
        try:
            other = load_ruleset(name, registry)
        except RccheckError:
            continue
        if covers(other, kind, registry):
            yield f"the overlay {name}" if other.overlay else name
