"""What the installed plugins offer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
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
from rccheck.model.quantity import Input, Parameter
from rccheck.model.text import did_you_mean
from rccheck.rules.offers import Offers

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
        self.kinds: Offers[Kind] = Offers("kind", self._open_kind)
        self.clauses: Offers[Clause] = Offers("clause", self.open_all)
        self.provisions: Offers[Provision] = Offers("provision", self.open_all)
        self.parameters: Offers[Parameter] = Offers("parameter", self.open_all)
        self._riders: dict[str, list[Provision]] = defaultdict(list)
        self._beside: dict[Clause, list[Clause]] = defaultdict(list)
        self.rulesets: Offers[Path] = Offers("ruleset")
        self._added_inputs: dict[str, Offers[Input]] = defaultdict(lambda: Offers("input"))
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
        if not all(self.is_built_in(added.plugin(name)) for added in self._added_inputs.values() for name in added):
            self.open_all()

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
        for kind_name, declared in added:
            self._added_inputs[kind_name].add(declared.name, declared, plugin)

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
        if not self.is_built_in(self.kinds.plugin(kind.name)):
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
        own = {declared.name: declared for declared in kind.inputs}
        added: dict[str, Input] = {}
        parts = self._part_kinds.get(kind.name, ()) if self._added_inputs.keys() - {"*"} else ()
        for name in ("*", *parts, kind.ruled_as, kind.name):
            added |= self._added_inputs.get(name, {})
        return own | {name: declared for name, declared in added.items() if name not in own}

    def every_offered(self) -> Iterable[Clause]:
        return (clause for name in self.clauses for clause in self.clauses.offered(name))

    def every_clause(self) -> list[Clause]:
        """Those offered to rulesets, and those that kinds bring."""
        kinds = (kind for name in self.kinds for kind in self.kinds.offered(name))
        return list(dict.fromkeys([*self.every_offered(), *(own for kind in kinds for own in kind.clauses)]))

    @cached_property
    def _part_kinds(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for clause in self.every_clause():
            for kind in clause.kinds if clause.role == "parts" else ():
                found[kind].append(clause.part_kind)
        for name in self.kinds:
            own = (clause for kind in self.kinds.offered(name) for clause in kind.clauses)
            found[name] += [clause.part_kind for clause in own if clause.role == "parts"]
        return found

    def package(self, plugin: str) -> object:
        """The same for all the plugins that one installation brings."""
        return self.packages.get(plugin, plugin)

    def is_built_in(self, plugin: str) -> bool:
        return self.package(plugin) == self.package("rulesets")

    def member_kinds(self) -> list[str]:
        """The kinds that a design can state."""
        closed = {chapter.declares for chapter in list(self._closed) if chapter.declares}
        return sorted(closed.union(kind.name for kind in self.kinds.opened() if not kind.part_only))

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
