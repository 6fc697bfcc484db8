"""Which of a ruleset's clauses serve a kind."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rccheck.model.clauses import Clause, is_found, results_of
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.provision import Provision, is_rider
from rccheck.model.text import Text
from rccheck.rules.contents import Contents, Held, conclusions
from rccheck.rules.offers import RCCHECK
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, contents_for, load_ruleset, ruleset_ids

OWN_CITE = Text("By definition", "ตามนิยาม")
_LOST = Text(
    "{rule} takes no account of {name} ({what}), as the rule before it did. Have it read {name}, or drop {step}.",
    "{rule} ไม่ได้นำ {name} ({what}) มาคิดอย่างข้อกำหนดเดิม โปรดให้อ่านค่า {name} หรือยกเลิก {step}",
)


class Chosen(NamedTuple):
    clause: Clause
    cite: str
    provision: Provision | None  # none for a kind's own clause that no line cites


def chosen_clauses(ruleset: Ruleset, kind: Kind, within: tuple[str, ...] = ()) -> list[Chosen]:
    """The kind's own, then the ruleset's in the order written. `within` are the kinds that it is a part of."""
    return _Selection(contents_for(ruleset, kind, within), kind).chosen()


class _Selection:
    """A clause serves a kind that it was written for, that takes its provision, or where another clause reads it."""

    def __init__(self, contents: Contents, kind: Kind) -> None:
        self.contents, self.kind, self.registry = contents, kind, contents.registry
        self.cited = contents.cited()
        names, self.ruled_as = self.registry.input_names(kind), self.registry.ruled_as(kind)
        # Inputs that the kind has only from a stranger, where rccheck's clauses mean something else by the name.
        self.foreign = {name for name in names.moved if names.key(name, RCCHECK) not in names.inputs}
        self.inputs = set(names.inputs) - self.foreign
        self.own = [c for c in kind.clauses if c.id not in contents.dropped or c.role == "refusal"]
        # Spare steps that come for an optional read too: those that the kind draws on, and those displaced.
        self.welcome: set[Clause] = set()
        self.displaced: set[Clause] = set()
        self.serving = dict.fromkeys([*self.own, *filter(self._is_for_it, self.cited)])

    def chosen(self) -> list[Chosen]:
        self._spread()
        taken, spare = self._taken(), self._spare()
        possible = self._possible([*taken, *spare])
        # A step that needs what this kind lacks is left out. A check or a limit never is: the planner refuses it.
        given = self._given().union(*(results_of(clause) for clause in possible if clause.wherever))
        spare = {clause: held for clause, held in spare.items() if given.isdisjoint(results_of(clause))}
        for clause in taken:
            if given.isdisjoint(results_of(clause)) and (clause in possible or not clause.gives):
                self.serving[clause] = None
        guards = dict(self._guards([*self.serving, *(clause for clause in spare if clause in possible)]))
        self.serving |= dict.fromkeys(guards)
        while self._spread() or self._draw([clause for clause in spare if clause in possible]):
            pass
        held = spare | guards | self.cited
        order = dict.fromkeys([*self.own, *self.cited, *spare, *guards])
        cites = {
            clause: Chosen(clause, held[clause].cite, held[clause].provision) for clause in held.keys() & self.serving
        }
        return [cites.get(clause) or Chosen(clause, OWN_CITE, None) for clause in order if clause in self.serving]

    def _guards(self, steps: list[Clause]) -> Iterator[tuple[Clause, Held]]:
        """A correction that the old rule took in special cases, and the new one does not, must not just vanish."""
        for held in (held for held in self._bases() if held.overrides):
            own = [*held.clauses, *(clause for needed in held.provision.needs for clause in needed.clauses)]
            heeded = _read_by(own, required=False).union(*map(results_of, own))
            for old in held.overrides:
                new = next((c for c in self.serving if c in own and set(results_of(c)) & set(results_of(old))), None)
                optional = _reads(old, required=False) - _reads(old, required=True)
                for step in (each for each in steps if new and each.when and optional.intersection(results_of(each))):
                    if heeded.isdisjoint([*results_of(step), *step.formulas["when"].names]):
                        yield _lost(step, new or old), held

    def _is_for_it(self, clause: Clause) -> bool:
        held = self.cited.get(clause)
        imposed = held is not None and held.imposed and held.entry.lone
        return imposed or self.ruled_as in self.registry.kinds_of(clause) or clause.id in self.kind.borrows

    def _has(self) -> set[str]:
        return self.inputs | self._given()

    def _seen_by(self, clause: Clause, has: set[str]) -> set[str]:
        return has | self.foreign if self.foreign and self.registry.owner_of(clause) != RCCHECK else has

    def _given(self) -> set[str]:
        return {name for clause in self.serving for name in results_of(clause)}

    def _spread(self) -> bool:
        """Add the clauses that serve wherever their quantities are. Says whether there were any."""
        count = len(self.serving)
        while more := self._spreading(self._has()):
            self.serving |= dict.fromkeys(more)
        return len(self.serving) > count

    def _spreading(self, has: set[str]) -> list[Clause]:
        return [c for c in self.cited if c.wherever and c not in self.serving and is_found(c, self._seen_by(c, has))]

    def _taken(self) -> list[Clause]:
        """Those of the provisions that the kind takes, and of any that took the place of a step that it had."""
        wanted, has = with_variants(self.kind.provisions, self.registry), self._has()

        def had(clause: Clause) -> bool:
            return clause in wanted or clause in self.kind.clauses or self._is_for_it(clause) or is_found(clause, has)

        for held in self._bases():
            # An edition of rccheck's own names the kinds that each of its rules is for.
            if held.imposed or (not held.entry.built_in and any(map(had, held.stands_for))):
                wanted.update(held.clauses)
        return [clause for clause in self.cited if clause in wanted]

    def _bases(self) -> Iterator[Held]:
        return (held for held in self.contents.held if not is_rider(held.provision))

    def _spare(self) -> dict[Clause, Held]:
        """The steps that come only where some clause reads them."""
        kind, contents = self.kind, self.contents
        drawn = with_variants(kind.draws_on, self.registry)
        drawn.update(*(held.clauses for held in self._bases() if not drawn.isdisjoint(held.stands_for)))
        spare = {clause: held for clause, held in self.cited.items() if clause in drawn}
        self.welcome = set(spare)
        drawn |= with_variants(kind.provisions, self.registry)
        for held in (held for held in reversed(contents.displaced) if held.by and not held.by.built_in):
            left = [
                c for c in held.clauses if c not in self.cited and (c in drawn or held.imposed or self._is_for_it(c))
            ]
            spare = dict.fromkeys(left, held) | spare
            self.displaced.update(left)
        spare |= {clause: held for clause, held in self.cited.items() if held.needed}
        lone = [(clause, held) for clause, held in self.cited.items() if held.entry.lone]
        for clause, held in lone:
            for step in self._comes_with(clause):
                lone += [] if step in spare or step in self.cited else [(step, held)]
                spare.setdefault(step, self.cited.get(step, held))
        usable = [c for c in spare if c.gives and c.id not in contents.dropped and c not in self.own]
        return {clause: spare[clause] for clause in sorted(usable, key=lambda clause: clause not in self.cited)}

    def _comes_with(self, clause: Clause) -> Iterator[Clause]:
        """For a lone clause: the steps that it cannot do without, where its provisions agree on them."""
        beside = self.registry.beside(clause)
        for name in sorted(_reads(clause, required=True)):
            givers = [step for step in beside if name in results_of(step)]
            yield from givers if len(givers) == 1 else ()

    def _possible(self, clauses: list[Clause]) -> set[Clause]:
        """Those of these that would have all that they must read, and the clauses that would spread to the kind."""
        own, found = self._has(), {*clauses, *(clause for clause in self.cited if clause.wherever)}
        while True:
            has = own.union(*map(results_of, found))
            seen = ((clause, self._seen_by(clause, has)) for clause in found)
            left = {c for c, has in seen if (is_found(c, has) if c.wherever else _reads(c, required=True) <= has)}
            if left == found:
                return found
            found = left

    def _draw(self, spare: list[Clause]) -> bool:
        """Add the spare steps that a clause reads and none gives. Says whether there were any."""
        count, given = len(self.serving), self._given()
        needed = _read_by(self.serving, required=True) - self.inputs
        read = _read_by(self.serving, required=False)
        # The author of a variant has chosen to do without what it displaces. The other readers have not.
        others = (c for c in self.serving if c not in self.cited or not self.cited[c].stands_for)
        missed = needed | _read_by(others, required=False)
        for step in spare:
            wanted = read if step in self.welcome else missed if step in self.displaced else needed
            if given.isdisjoint(results_of(step)) and not wanted.isdisjoint(results_of(step)):
                self.serving[step] = None
                given.update(results_of(step))
        return len(self.serving) > count


def _lost(step: Clause, rule: Clause) -> Clause:
    def applies() -> bool:
        return True

    applies.__module__, applies.__name__ = (
        rule.function.__module__,
        f"{rule.function.__name__}_lacks_{step.gives[0].name}",
    )
    text = _LOST.fill(rule=rule.id, step=step.id, name=step.gives[0].name, what=step.gives[0].description)
    return Clause(applies, "limit", when=step.when, targets=results_of(rule), text=text)


def _read_by(clauses: Iterable[Clause], *, required: bool) -> set[str]:
    return set[str]().union(*(_reads(clause, required=required) for clause in clauses))


@lru_cache(maxsize=4096)
def _reads(clause: Clause, *, required: bool) -> frozenset[str]:
    formulas = [formula for part, formula in clause.formulas.items() if part != "satisfies"]
    return frozenset().union(*(formula.required if required else formula.names for formula in formulas))


def with_variants(provisions: Sequence[Provision], registry: Registry) -> set[Clause]:
    """Their clauses, and those of every provision that could take the place of one of them."""
    found = set[Clause]()
    for provision in provisions:
        ends, kinds = conclusions(provision), {kind for clause in provision.clauses for kind in clause.kinds}
        found.update(provision.clauses)
        for other in registry.provisions.opened() if ends else ():
            rivals = (clause for clause in other.clauses if not kinds.isdisjoint(clause.kinds))
            found.update(other.clauses if ends <= {name for c in rivals for name in results_of(c)} else ())
    return found


def covers(ruleset: Ruleset, kind: Kind, registry: Registry) -> bool:
    """Whether the ruleset chooses a check of strength, or parts, written for this kind.

    A lone detailing rule must not pass a member. Any check will do only for a kind with no other.
    """
    name, kinds_of = ruleset.registry.name_of(kind), ruleset.registry.kinds_of

    def checking(clauses: Iterable[Clause]) -> list[Clause]:
        return [clause for clause in clauses if clause.role in ("check", "parts") and name in kinds_of(clause)]

    def strong(clauses: Iterable[Clause]) -> bool:
        return any(not clause.check or clause.check.strength for clause in clauses)

    chosen = checking(contents_for(ruleset, kind, ()).cited())
    return strong(chosen) or (bool(chosen) and not strong(checking(registry.every_offered())))


def rulesets_covering(kind: Kind, registry: Registry) -> Iterable[str]:
    for name in ruleset_ids(registry):
        try:
            other = load_ruleset(name, registry)
        except RccheckError:
            continue
        if covers(other, kind, registry):
            yield f"the overlay {name}" if other.overlay else name
