"""What the installed plugins offer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property
from pathlib import Path
from threading import RLock
from types import ModuleType
from typing import Any

import pluggy

from rccheck import hooks
from rccheck.model.clauses import Clause, id_prefix
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.provision import Chapter, Provision, is_rider, module_of
from rccheck.model.quantity import Input, Parameter, Quantity
from rccheck.model.text import did_you_mean
from rccheck.rules.namesakes import Added, Holder, InputNames, input_names
from rccheck.rules.offers import RCCHECK, Offers

_HOOKS = {"kinds": Kind, "clauses": Clause, "provisions": Provision, "parameters": Parameter, "chapters": Chapter}


def fault_of(error: BaseException) -> str:
    return str(error) if isinstance(error, RccheckError) else f"{type(error).__name__}: {error}"


class Registry:
    """Everything that a set of plugins declares. A plugin that breaks is set aside, by name."""

    def __init__(
        self,
        plugins: Mapping[str, Any],
        broken: Mapping[str, str] | None = None,
        versions: Mapping[str, object] | None = None,
        packages: Mapping[str, object] | None = None,
    ) -> None:
        self.packages = dict(packages or {})
        # Those that a user named, each with the file that it was run from, if any.
        self.extras: dict[str, tuple[ModuleType, Any]] = {}
        self.versions = dict(versions or {})
        self.plugins = dict(plugins)
        self.broken = dict(broken or {})
        self._closed: dict[Chapter, str] = {}  # not yet imported, each with its plugin
        self._opening = RLock()
        self.kinds: Offers[Kind] = Offers("kind", self.owner, self._open_kind)
        self.clauses: Offers[Clause] = Offers("clause", self.owner, self.open_all)
        self.provisions: Offers[Provision] = Offers("provision", self.owner, self.open_all)
        self.parameters: Offers[Parameter] = Offers("parameter", self.owner, self.open_all)
        self._riders: dict[str, list[Provision]] = defaultdict(list)
        self._beside: dict[Clause, list[Clause]] = defaultdict(list)
        self.rulesets: Offers[Path] = Offers("ruleset", self.owner)
        self._added: list[Added] = []
        self.chosen = frozenset[str]()  # the strangers whose names come before rccheck's
        self._views, self._input_names = {self.chosen: self}, dict[Kind, InputNames]()
        manager = pluggy.PluginManager("rccheck")
        manager.add_hookspecs(hooks)
        for name, plugin in sorted(plugins.items()):
            try:
                if (wanted := getattr(plugin, "RCCHECK_HOOKS", hooks.VERSION)) != hooks.VERSION:
                    raise RccheckError(
                        f"it is written for version {wanted} of the hooks, and this rccheck has version {hooks.VERSION}"
                    )
                manager.register(plugin, name)
                manager.check_pending()
                self._collect(manager.hook, name)
            except Exception as error:
                self.broken[name] = fault_of(error)
            finally:
                # One at a time, so that each answer is known to be this plugin's.
                if manager.is_registered(plugin):
                    manager.unregister(plugin)
        self._chapters = list(self._closed)
        # What is open must never decide a result: a kind may have a namesake, and an input may spread any clause.
        self._open(lambda chapter: self.kinds.is_open(chapter.declares or ""))
        if any(each.owner != RCCHECK for each in self._added):
            self.open_all()

    def choosing(self, owners: Iterable[str]) -> Registry:
        """The same plugins, as a ruleset that chooses these strangers' clauses names things."""
        if (chosen := frozenset(owners) - {RCCHECK}) not in self._views:
            view = copy(self)
            view.chosen, view._input_names, view.kinds = chosen, {}, self.kinds.choosing(chosen)
            self._views.setdefault(chosen, view)
        return self._views[chosen]

    @cached_property
    def may_clash(self) -> bool:
        """Whether what a design means may hang on its ruleset."""
        self._open(lambda chapter: bool(chapter.declares) and not self.is_built_in(self._closed[chapter]))
        names = [kind.name for kind in self.kinds.opened() if self.owner_of(kind) != RCCHECK]
        return any(each.owner != RCCHECK for each in self._added) or any(self.kinds.offered(n)[1:] for n in names)

    def _collect(self, hook: Any, plugin: str) -> None:
        found = {name: [item for answer in getattr(hook, f"rccheck_{name}")() for item in answer] for name in _HOOKS}
        paths = [Path(path) for answer in hook.rccheck_rulesets() for path in answer]
        added = [(k, i) for more in hook.rccheck_inputs() for k in more for i in more[k]]
        for name, wanted in _HOOKS.items():
            if strays := [item for item in found[name] if not isinstance(item, wanted)]:
                raise TypeError(f"{strays[0]!r} is not a {wanted.__name__}")
        self._add([item for items in found.values() for item in items], plugin)
        for path in paths:
            self.rulesets.add(path.stem, path, plugin)
        added.sort(key=lambda each: each[1].name)
        self._added += [Added(kind_name, self.owner(plugin), declared) for kind_name, declared in added]

    def _add(self, items: list[Any], plugin: str) -> None:
        for item in items:
            if isinstance(item, Provision) and is_rider(item) and not self._may_ride(item, plugin):
                raise RccheckError(f"only its own package can add a rider to {item.id}")
        for item in items:
            if isinstance(item, Kind):
                self.kinds.add(item.name, item, plugin)
            elif isinstance(item, Clause):
                self.clauses.add(item.id, item, plugin)
            elif isinstance(item, Parameter):
                self.parameters.add(item.name, item, plugin)
            elif isinstance(item, Provision):
                self._add_provision(item, plugin)
            elif isinstance(item, Chapter):
                self._closed[item] = plugin

    def _may_ride(self, rider: Provision, plugin: str) -> bool:
        """A stranger's rider would change results by being installed."""
        owner = rider.id.partition(".")[0]
        return owner == id_prefix(module_of(rider)) or (self.is_built_in(plugin) and self.is_built_in(owner))

    def _add_provision(self, provision: Provision, plugin: str) -> None:
        if not is_rider(provision):
            self.provisions.add(provision.id, provision, plugin)
        elif provision not in (riders := self._riders[provision.id]):
            # In an order of their own, and not that of opening.
            self._riders[provision.id] = sorted([*riders, provision], key=module_of)
        group = [*provision.clauses, *(clause for needed in provision.needs for clause in needed.clauses)]
        for clause in group:
            self._beside[clause] = list(dict.fromkeys([*self._beside[clause], *group]))
            if id_prefix(clause.function.__module__) == id_prefix(module_of(provision)):
                self.clauses.add(clause.id, clause, plugin)

    def _open(self, wanted: Callable[[Chapter], bool]) -> None:
        with self._opening:
            for chapter in list(filter(wanted, self._closed)):
                plugin = self._closed[chapter]
                try:
                    self._add(hooks.find(object, chapter.module), plugin)
                except Exception as error:
                    if self.is_built_in(plugin):
                        raise
                    self.broken[plugin] = fault_of(error)
                del self._closed[chapter]

    def open_all(self, name: str | None = None) -> None:
        self._open(lambda chapter: True)

    def _open_kind(self, name: str | None) -> None:
        declared = name is not None and any(chapter.declares == name for chapter in self._chapters)
        self._open(lambda chapter: not declared or chapter.declares == name)

    def open_for(self, kind: Kind, packages: Collection[str]) -> None:
        """The chapters that serve a kind, in the packages whose ids start with these words."""
        if self.owner_of(kind) != RCCHECK:
            self.open_all()
        # A kind that is only ever a part is served by the chapters of the kind that it is a part of.
        self._open(lambda each: id_prefix(each.module) in packages and kind.name in (each.serves or [kind.name]))

    @property
    def all_open(self) -> bool:
        return not self._closed

    def with_riders(self, name: str) -> list[Provision]:
        return [self.provisions[name], *self._riders.get(name, ())]

    def beside(self, clause: Clause) -> list[Clause]:
        """The steps of every provision that it is in, with their mechanics."""
        return self._beside.get(clause, [])

    def inputs(self, kind: Kind) -> dict[str, Input]:
        """A kind's own inputs, and those that other plugins add to it or to its parts."""
        return dict(self.input_names(kind).inputs)

    def input_names(self, kind: Kind) -> InputNames:
        if kind not in self._input_names:
            family = [kind]
            for each in family if any(a.to != "*" or a.owner != RCCHECK for a in self._added) else ():
                family += [part for part in self.parts_of(each) if part not in family]
            self._input_names[kind] = input_names(list(map(self._holder, family)), self.chosen, self._built_in)
        return self._input_names[kind]

    def _holder(self, kind: Kind) -> Holder:
        names = ("*", self.ruled_as(kind), self.name_of(kind))
        added = [a for name in names for a in self._added if self.kinds.as_meant_by(a.owner, a.to) == name]
        return Holder(kind, self.owner_of(kind), added)

    def parts_of(self, kind: Kind) -> dict[Kind, None]:
        makers = (c for c in self.every_clause() if c.role == "parts")
        own = (c for c in makers if c in kind.clauses or self.name_of(kind) in self.kinds_of(c))
        return dict.fromkeys(part for clause in own for part in self.kinds.offered(self.part_kind(clause)))

    def _built_in(self, name: str) -> list[Quantity]:
        inputs = (i for kind in self.kinds.opened() if self.owner_of(kind) == RCCHECK for i in kind.inputs)
        given = (q for c in self.every_clause() for q in c.gives if q.name == name and self.owner_of(c) == RCCHECK)
        return [*(declared for declared in inputs if declared.name == name), *given]

    def every_offered(self) -> Iterable[Clause]:
        return (clause for name in self.clauses for clause in self.clauses.offered(name))

    def every_clause(self) -> list[Clause]:
        """Those offered to rulesets, and those that kinds bring."""
        kinds = (kind for name in self.kinds for kind in self.kinds.offered(name))
        return list(dict.fromkeys([*self.every_offered(), *(own for kind in kinds for own in kind.clauses)]))

    def package(self, plugin: str) -> object:
        """The same for all the plugins that one installation brings."""
        return self.packages.get(plugin, plugin)

    def is_built_in(self, plugin: str) -> bool:
        return self.package(plugin) == self.package("rulesets")

    def owner(self, plugin: str) -> str:
        """The name that qualifies what a package declares: that of its first plugin, or "rccheck"."""
        if self.is_built_in(plugin):
            return RCCHECK
        return min((name for name in self.plugins if self.package(name) == self.package(plugin)), default=plugin)

    def owner_of(self, item: Kind | Clause) -> str:
        if isinstance(item, Kind):
            return self.kinds.source(item.name, item)[1]
        if self.clauses.is_open(item.id):
            return self.owner(self.clauses.plugin(item.id))
        prefix = id_prefix(item.function.__module__)
        bringers = (self.owner_of(kind) for kind in self.kinds.opened() if item in kind.clauses)
        return self.owner(prefix) if prefix in self.plugins else min(bringers, key=RCCHECK.__ne__, default=prefix)

    def name_of(self, kind: Kind) -> str:
        """Qualified, where its name means another kind."""
        return self.kinds.as_meant_by(self.owner_of(kind), kind.name)

    def ruled_as(self, kind: Kind) -> str:
        return self.kinds.as_meant_by(self.owner_of(kind), kind.ruled_as)

    def kinds_of(self, clause: Clause) -> Sequence[str]:
        """Those that it was written for, as `name_of` names them."""
        if not self.may_clash:
            return clause.kinds
        owner = self.owner_of(clause)
        return [self.kinds.as_meant_by(owner, name) for name in clause.kinds]

    def part_kind(self, clause: Clause) -> str:
        self.kinds.offered(clause.part_kind)  # imports its namesake, if it has one
        return self.kinds.as_meant_by(self.owner_of(clause), clause.part_kind)

    def member_kinds(self) -> list[str]:
        """The kinds that a design can state."""
        closed = {chapter.declares for chapter in list(self._closed) if chapter.declares}
        names = {kind.name for kind in self.kinds.opened() if not kind.part_only}
        return sorted(closed.union(n for n in names if not all(kind.part_only for kind in self.kinds.meant(n))))

    def kind(self, name: str) -> Kind:
        known = self.member_kinds()
        if name not in known:
            raise RccheckError(
                f"There is no kind of member named {name}.{did_you_mean(name, known)}"
                f" The kinds are: {', '.join(known)}.{self.breakage()}"
            )
        return self.kinds[name]

    def breakage(self) -> str:
        """For the end of a message about something that is not installed."""
        return "".join(f" The plugin {name} could not be loaded ({why})." for name, why in self.broken.items())
