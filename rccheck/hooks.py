"""Every hook that a plugin can implement. Plugins load from the entry-point group `rccheck`."""

import importlib
import pkgutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from types import ModuleType
from typing import TypeVar

import pluggy

from rccheck.model.clauses import Clause
from rccheck.model.kind import Kind
from rccheck.model.provision import Chapter, Provision, module_of
from rccheck.model.quantity import Input, Parameter

hookspec = pluggy.HookspecMarker("rccheck")
hookimpl = pluggy.HookimplMarker("rccheck")
T = TypeVar("T")
# A plugin may state the version that it was written for, as RCCHECK_HOOKS.
VERSION = 1


@hookspec
def rccheck_kinds() -> Iterable[Kind]:
    """Kinds of member, each with its inputs."""
    return ()


@hookspec
def rccheck_inputs() -> Mapping[str, Iterable[Input]]:
    """Inputs to add to other plugins' kinds, by the kind's name. "*" is every kind."""
    return {}


@hookspec
def rccheck_clauses() -> Iterable[Clause]:
    """Clauses for rulesets to choose. Each brings the quantities or the check that it gives."""
    return ()


@hookspec
def rccheck_provisions() -> Iterable[Provision]:
    """Provisions for rulesets to choose. Each brings its clauses, and the mechanics that it needs."""
    return ()


@hookspec
def rccheck_chapters() -> Iterable[Chapter]:
    """Modules of kinds, clauses, provisions and parameters that only some runs need."""
    return ()


@hookspec
def rccheck_parameters() -> Iterable[Parameter]:
    """The constants that those clauses take from a ruleset."""
    return ()


@hookspec
def rccheck_rulesets() -> Iterable[Path]:
    """Ruleset files. A file's name, less `.toml`, is its id."""
    return ()


def find(what: type[T], *modules: ModuleType | str) -> list[T]:
    """Each public `what` at the top level of these modules or packages, alone or in a tuple.

    A clause or a provision counts only in the module that defines it.
    """
    found: dict[int, T] = {}
    for source in modules:
        module = importlib.import_module(source) if isinstance(source, str) else source
        for name, value in list(vars(module).items()):
            for item in value if isinstance(value, tuple) else (value,):
                if isinstance(item, what) and not name.startswith("_") and _home(item) in (None, module.__name__):
                    found[id(item)] = item
        for inner in pkgutil.iter_modules(getattr(module, "__path__", ())):
            found |= {id(item): item for item in find(what, f"{module.__name__}.{inner.name}")}
    return list(found.values())


def _home(item: object) -> str | None:
    if isinstance(item, Clause):
        return item.function.__module__
    return module_of(item) if isinstance(item, Provision) else None
