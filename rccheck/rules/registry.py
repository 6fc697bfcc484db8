"""What the installed plugins offer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, TypeVar

import pluggy

from rccheck import hooks
from rccheck.model.clauses import Clause
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.quantity import Input, Parameter
from rccheck.model.text import did_you_mean

T = TypeVar("T")


class Offers(Mapping[str, T], Generic[T]):
    """Things by name. A name that two plugins offer is an error to use, so order never decides."""

    def __init__(self, what: str) -> None:
        self.what = what
        self._offers: dict[str, list[tuple[str, T]]] = defaultdict(list)

    def add(self, name: str, item: T, plugin: str) -> None:
        if all(item != other for _, other in self._offers[name]):
            self._offers[name].append((plugin, item))

    def plugin(self, name: str) -> str:
        return self._offers[name][0][0]

    def offered(self, name: str) -> list[T]:
        return [item for _, item in self._offers.get(name, ())]

    def preferring(self, name: str, plugin: str) -> T:
        """The one that this plugin offers, if it does."""
        own = [item for source, item in self._offers.get(name, ()) if source == plugin]
        return own[0] if len(own) == 1 else self[name]

    def __getitem__(self, name: str) -> T:
        if name not in self._offers:
            raise KeyError(name)
        (_, item), *others = offers = self._offers[name]
        if others:
            plugins = " and ".join(plugin for plugin, _ in offers)
            raise RccheckError(f"The {self.what} {name} is declared twice, by {plugins}.")
        return item

    def __contains__(self, name: object) -> bool:
        return name in self._offers

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self._offers))

    def __len__(self) -> int:
        return len(self._offers)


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
        self.kinds: Offers[Kind] = Offers("kind")
        self.clauses: Offers[Clause] = Offers("clause")
        self.parameters: Offers[Parameter] = Offers("parameter")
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

    def _collect(self, hook: Any, plugin: str) -> None:
        kinds, clauses, parameters, rulesets = (
            [item for answer in call() for item in answer]
            for call in (hook.rccheck_kinds, hook.rccheck_clauses, hook.rccheck_parameters, hook.rccheck_rulesets)
        )
        added = [(k, i) for more in hook.rccheck_inputs() for k in more for i in more[k]]
        for items, wanted in ((kinds, Kind), (clauses, Clause), (parameters, Parameter)):
            if strays := [item for item in items if not isinstance(item, wanted)]:
                raise TypeError(f"{strays[0]!r} is not a {wanted.__name__}")
        for kind in kinds:
            self.kinds.add(kind.name, kind, plugin)
        for clause in clauses:
            self.clauses.add(clause.id, clause, plugin)
        for parameter in parameters:
            self.parameters.add(parameter.name, parameter, plugin)
        for path in rulesets:
            self.rulesets.add(Path(path).stem, Path(path), plugin)
        for kind_name, declared in added:
            self._added_inputs[kind_name].add(declared.name, declared, plugin)

    def inputs(self, kind: Kind) -> dict[str, Input]:
        """A kind's own inputs, and those that other plugins add to it or to its parts."""
        own = {declared.name: declared for declared in kind.inputs}
        added: dict[str, Input] = {}
        for name in ("*", *self._part_kinds.get(kind.name, ()), kind.ruled_as, kind.name):
            added |= self._added_inputs.get(name, {})
        return own | {name: declared for name, declared in added.items() if name not in own}

    def every_clause(self) -> list[Clause]:
        """Those offered to rulesets, and those that kinds bring."""
        offered = (clause for name in self.clauses for clause in self.clauses.offered(name))
        kinds = (kind for name in self.kinds for kind in self.kinds.offered(name))
        return list(dict.fromkeys([*offered, *(own for kind in kinds for own in kind.clauses)]))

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

    def member_kinds(self) -> list[str]:
        """The kinds that a design can state."""
        return [name for name in self.kinds if not self.kinds.offered(name)[0].part_only]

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
