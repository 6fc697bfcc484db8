"""A ruleset's table of contents: the provisions that stand once each layer has had its say."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby

from attrs import Factory, define

from rccheck.model.clauses import Clause, is_found, results_of
from rccheck.model.kind import Kind
from rccheck.model.provision import Provision, is_rider, of_one
from rccheck.rules.entries import Entry
from rccheck.rules.registry import Registry


@define(eq=False)
class Held:
    """A provision, or one of its riders, as a ruleset holds it."""

    provision: Provision
    entry: Entry
    clauses: list[Clause]  # those that still stand
    imposed: bool = False  # chosen in the table of this very kind
    stands_for: list[Clause] = Factory(list)  # those whose place it took
    overrides: list[Clause] = Factory(list)  # those of them that are not its author's own variant
    needed: bool = False  # mechanics, which no line chose
    superseded: bool = False  # a stranger's took its place, and only its limits, notes and mechanics stand
    by: Entry | None = None  # the line that displaced it
    layer: int = Factory(lambda held: held.entry.layer, takes_self=True)  # that which first chose it

    @property
    def cite(self) -> str:
        return self.provision.description if self.needed else self.entry.citation(self.provision)


class Contents:
    """For one kind, from the chapters that serve it; or with no kind, from the lines that are for every kind."""

    def __init__(
        self, entries: Sequence[Entry], registry: Registry, kind: Kind | None = None, within: Sequence[str] = ()
    ) -> None:
        """`within` are the kinds that it is a part of, whose provisions bind it too."""
        self.registry, self.kind = registry, kind
        self.held: list[Held] = []
        self.displaced: list[Held] = []  # their steps are kept for any other clause that reads them
        self.dropped: set[str] = set()  # ids of clauses, among them a kind's own
        self._unwanted: set[str] = set()  # ids of provisions, which do not come as mechanics either
        self._holding: dict[str, list[Held]] = defaultdict(list)  # by a clause's id, and by each result
        self._chosen: dict[str, list[Held]] = {}  # by a provision's id
        if kind:
            registry.open_for(kind, set(map(_prefix, entries)))
        else:
            registry.open_all()
        self._kinds = [kind] if kind else registry.kinds.opened()
        self._scope = registry.ruled_as(kind) if kind else None
        own = (e for e in entries if e.kind in (None, self._scope) or (e.kind in within and not e.lone))
        for _, table in groupby(own, lambda entry: (entry.layer, entry.kind, entry.lone)):
            for entry in sorted(table, key=lambda entry: entry.cite is not False):
                self._lay(entry)
        self._add_mechanics()
        self.held = _riders_beside_their_like([held for held in self.held if held.clauses])

    def cited(self) -> dict[Clause, Held]:
        """In the order first chosen, each under the last line that chose it."""
        found = {clause: held for held in self.held for clause in held.clauses}
        for held in sorted(self.held, key=lambda held: (held.entry.layer, bool(held.entry.kind))):
            found |= dict.fromkeys(held.clauses, held)
        return found

    def cite_of(self, entry: Entry) -> str | None:
        """How the provision or the clause that a line names is cited here, if it stands."""
        if not entry.lone and entry.name in self.registry.provisions:
            own = (held for held in self.held if held.provision.id == entry.name and not is_rider(held.provision))
            return next((held.cite for held in own if held.needed or not (held.entry.lone or held.superseded)), None)
        return self._cites.get(entry.name)

    @cached_property
    def _cites(self) -> dict[str, str]:
        return {clause.id: held.cite for clause, held in self.cited().items()}

    def _lay(self, entry: Entry) -> None:
        registry, name = self.registry, entry.name
        if not entry.lone and registry.provisions.is_open(name):
            pieces = registry.with_riders(name)
            self._drop(pieces) if entry.cite is False else self._choose(pieces, entry)
        elif entry.built_in and not entry.lone:
            return  # it is in a chapter for other kinds
        elif entry.cite is False:
            self._remove(name)
            self.dropped.add(name)
        elif entry.lone:
            clause = registry.clauses[name]
            if entry.kind is None:
                self._remove(name)
            self.dropped.discard(name)
            self._insert(len(self.held), [Held(of_one(clause), entry, [clause], imposed=entry.kind is not None)])
        else:
            self._choose([of_one(registry.clauses[name])], entry)

    def _insert(self, place: int, new: list[Held]) -> None:
        self.held[place:place] = new
        for held in new:
            for name in {name for clause in held.clauses for name in (clause.id, *results_of(clause))}:
                self._holding[name].append(held)

    def _remove(self, clause_id: str) -> None:
        for held in self._holding[clause_id]:
            held.clauses = [clause for clause in held.clauses if clause.id != clause_id]

    def _drop(self, pieces: Sequence[Provision]) -> None:
        """Its clauses go, but for those that another provision has too."""
        name, clauses = pieces[0].id, [clause for piece in pieces for clause in piece.clauses]
        self._unwanted.add(name)
        lone = (held for clause in clauses for held in self._holding[clause.id] if held.entry.lone)
        for held in (*self._chosen.pop(name, ()), *lone):
            held.clauses, held.superseded = [], False
        self.displaced = [held for held in self.displaced if held.provision.id != name]
        own = (clause for clause in clauses if self.kind and clause in self.kind.clauses)
        self.dropped |= {clause.id for clause in own if not any(held.clauses for held in self._holding[clause.id])}

    def _choose(self, pieces: Sequence[Provision], entry: Entry) -> None:
        """One that stands already is only cited anew."""
        standing, imposed = self._chosen.get(entry.name, []), self._is_imposed(pieces[0], entry)
        if standing and standing[0].clauses and not standing[0].superseded:
            for held in standing:
                held.entry, held.imposed = entry, held.imposed or imposed
            return
        for held in standing:
            held.clauses, held.superseded = [], False
        new = [Held(piece, entry, list(piece.clauses), imposed) for piece in pieces]
        self.dropped -= {clause.id for piece in pieces for clause in piece.clauses}
        self._unwanted -= {needed.id for needed in _needs(pieces[0])}
        self._insert(self._displace(new), new)
        self._chosen[entry.name] = new

    def _is_imposed(self, provision: Provision, entry: Entry) -> bool:
        """Chosen in this kind's table, and not for the sake of its parts."""
        if self.kind is None or entry.kind != self._scope:
            return False
        parts = () if entry.built_in else self.registry.parts_of(self.kind)
        served = {name for clause in provision.clauses for name in self.registry.kinds_of(clause)}
        return self._scope in served or served.isdisjoint({*map(self.registry.ruled_as, parts)} - {self._scope})

    def _displace(self, new: list[Held]) -> int:
        """An older provision goes if the new one gives all that it is for. Otherwise only the steps that clash go.

        Returns the place in the contents that the new one takes.
        """
        clauses = [clause for held in new for clause in held.clauses]
        results = {name for clause in clauses for name in results_of(clause)}
        contested = (clause for clause in clauses if any(self._holding[name] for name in results_of(clause)))
        gives = {(name, home) for clause in contested for home in self._homes(clause) for name in results_of(clause)}
        gives |= {(name, self._scope) for name in results if new[0].imposed and self._scope}
        place, whole = len(self.held), set[str]()
        rivals = dict.fromkeys(held for name in results for held in self._holding[name] if held.layer < new[0].layer)
        rivals |= dict.fromkeys(
            each for held in rivals if not held.entry.lone for each in self._chosen.get(held.entry.name, ())
        )
        for held in sorted((held for held in rivals if held.clauses), key=self.held.index):
            same = (clause for clause in held.clauses if not results.isdisjoint(results_of(clause)))
            clashing = [c for c in same if any((n, home) in gives for n in results_of(c) for home in self._homes(c))]
            ends, given = conclusions(held.provision), {name for clause in clashing for name in results_of(clause)}
            clashing = [clause for clause in clashing if clause not in clauses]  # one that both have is no rival
            goes = held.provision.id in whole or bool(clashing and ends and ends <= given)
            # An author's own variant answers for the limits and riders too. A stranger's leaves them standing.
            if goes and not is_rider(held.provision) and self._is_variant(new[0].entry, held.entry):
                whole.add(held.provision.id)
            elif goes and held.provision.id not in whole:
                held.superseded = True
            steps = [clause for clause in held.clauses if results_of(clause) or not held.superseded]
            if gone := steps if goes else clashing:
                place = min(place, self.held.index(held))
                new[0].stands_for += [*clashing, *(held.stands_for if goes else ())]
                new[0].overrides += [] if held.provision.id in whole else clashing
                new[0].imposed |= held.imposed and not is_rider(held.provision) and bool(clashing)
                self.displaced.append(
                    Held(held.provision, held.entry, gone, held.imposed, superseded=goes, by=new[0].entry)
                )
                held.clauses = [clause for clause in held.clauses if clause not in gone]
        for clause in self.kind.clauses if self.kind else ():
            if clause in new[0].stands_for:
                self.dropped.add(clause.id)
        return place

    def _is_variant(self, new: Entry, old: Entry) -> bool:
        return self.registry.provisions.is_open(new.name) and (new.built_in or _prefix(new) == _prefix(old))

    def _homes(self, clause: Clause) -> Sequence[str]:
        """The kinds that a clause was written for. Two clauses are rivals only where they share one."""
        if clause.kinds:
            return self.registry.kinds_of(clause)
        return [self.registry.ruled_as(k) for k in self._kinds if clause in k.clauses or self._finds(clause, k)]

    def _finds(self, clause: Clause, kind: Kind) -> bool:
        has = set(self.registry.inputs(kind)).union(*map(results_of, kind.clauses))
        for name in {name for either in clause.wherever for name in either.split("|")}:
            givers = (each for held in self._holding[name] for each in held.clauses if name in results_of(each))
            has.update([name] if any(self.registry.ruled_as(kind) in self._homes(c) for c in givers if c.kinds) else ())
        return is_found(clause, has)

    def _add_mechanics(self) -> None:
        """Before what needs them, unless a line has chosen or dropped them, or another clause gives the same."""
        settled = {entry for held in self.held for entry in self._marks(held.clauses)}
        for held in [held for held in self.held if held.clauses or held.superseded]:
            for needed in (needed for needed in _needs(held.provision) if needed.id not in self._unwanted):
                free = [c for c in needed.clauses if c.id not in self.dropped and settled.isdisjoint(self._marks([c]))]
                settled.update(self._marks(free))
                if free:
                    self.held.insert(self.held.index(held), Held(needed, held.entry, free, needed=True))

    def _marks(self, clauses: Iterable[Clause]) -> Iterator[object]:
        for clause in clauses:
            kinds = self.registry.kinds_of(clause)
            yield from (clause, *((name, kind) for name in results_of(clause) for kind in kinds))


def _riders_beside_their_like(held: list[Held]) -> list[Held]:
    """Checks and parts are listed in this order, so a rider follows the rules that share its module."""
    bases = (pair for pair in enumerate(held) if not is_rider(pair[1].provision))
    last = {clause.function.__module__: place for place, each in bases for clause in each.clauses}

    def key(place: int) -> tuple[int, bool]:
        rides = is_rider(held[place].provision)
        return last.get(held[place].clauses[-1].function.__module__, place) if rides else place, rides

    return [held[place] for place in sorted(range(len(held)), key=key)]


def _needs(provision: Provision) -> Iterator[Provision]:
    for needed in provision.needs:
        yield from (*_needs(needed), needed)


def _prefix(entry: Entry) -> str:
    return entry.name.partition(".")[0]


@lru_cache(maxsize=1024)
def conclusions(provision: Provision) -> frozenset[str]:
    """What a provision is for: its checks, or where it has none, what none of its own steps reads."""
    clauses = provision.clauses
    formulas = (formula for clause in clauses if clause.gives for formula in clause.formulas.values())
    if checks := frozenset(clause.check.id for clause in clauses if clause.check):
        return checks
    read = {name for formula in formulas for each in formula.reads for name in each.names}
    return frozenset(name for clause in clauses for name in results_of(clause)) - read
