"""Finds the plugins: those installed, and single files that the user names."""

import os
import sys
from collections.abc import Sequence
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any, TypeAlias

from rccheck import hooks
from rccheck.model.clauses import Clause, id_prefix
from rccheck.model.errors import RccheckError
from rccheck.model.files.paths import on_disk, readable
from rccheck.model.files.user_file import File, digest_of
from rccheck.model.kind import Kind
from rccheck.model.provision import Provision
from rccheck.model.quantity import Parameter
from rccheck.rules.registry import Registry, fault_of

Plugins: TypeAlias = Sequence[ModuleType | str | os.PathLike[str]]


@cache
def installed() -> Registry:
    plugins, broken, versions, packages = {}, {}, {}, {}
    for entry in entry_points(group="rccheck"):
        # Two packages may pick one name. Neither may hide the other.
        name = entry.name if entry.name not in versions else f"{entry.name} ({entry.module})"
        versions[name], packages[name] = _Version(entry.dist), entry.dist or name
        try:
            plugins[name] = entry.load()
        except (Exception, SystemExit) as error:
            broken[name] = fault_of(error)
    return Registry(plugins, broken, versions, packages)


class _Version:
    """Read only when asked for, since that means parsing the package's metadata."""

    def __init__(self, distribution: Any) -> None:
        self._distribution = distribution

    def __str__(self) -> str:
        return self._distribution.version if self._distribution else "unknown"


def plugin_name(module: ModuleType) -> str:
    return id_prefix(module.__name__)


def installed_with(extra: Plugins | Sequence[File]) -> Registry:
    base = installed()
    plugins, versions, extras = dict(base.plugins), dict(base.versions), {}
    for source in [extra] if isinstance(extra, str | os.PathLike | ModuleType) else extra:
        if any(source is plugin for plugin in plugins.values()):
            continue
        module, file = (source, None) if isinstance(source, ModuleType) else _run(source)
        name = plugin_name(module)
        if name in plugins:
            raise RccheckError(f"There is a plugin named {name} already. Rename {module.__file__}.")
        plugins[name] = _with_hooks(module)
        # A file's digest stands for its version.
        versions[name] = digest_of(file.read()) if file else getattr(module, "__version__", "unknown")
        extras[name] = module, file
    if len(plugins) == len(base.plugins):
        return base
    registry = Registry(plugins, base.broken, versions, base.packages)
    registry.extras = extras
    for name in registry.broken.keys() - base.broken.keys():
        raise RccheckError(f"The plugin {name} could not be loaded ({registry.broken[name]}).")
    return registry


def _run(name: File | str | os.PathLike[str]) -> tuple[ModuleType, File]:
    """A file as a module, and as it was when it ran."""
    file = name if isinstance(name, File) else File(os.fspath(name))
    path = Path(file.name)
    if path.suffix != ".py":
        raise RccheckError(f"{path}: A plugin file ends in .py.")
    source, module = file.read(), ModuleType(readable(path.stem))
    module.__file__ = str(path)
    # Dataclasses look their module up while it runs. It must not stay, and shadow a real one.
    lent = sys.modules.setdefault(module.__name__, module) is module
    try:
        exec(compile(source, on_disk(path), "exec"), vars(module))
    except (Exception, SystemExit) as error:
        raise RccheckError(f"The plugin {path} could not be loaded ({fault_of(error)}).") from None
    finally:
        if lent:
            del sys.modules[module.__name__]
    return module, File(file.name, source)


def _with_hooks(module: ModuleType) -> Any:
    """A single file need not write the hooks that only list what it declares."""
    found = {
        "rccheck_kinds": Kind,
        "rccheck_clauses": Clause,
        "rccheck_provisions": Provision,
        "rccheck_parameters": Parameter,
    }
    listing = {name: hooks.hookimpl(_lister(what, module)) for name, what in found.items()}
    own = {n: v for n, v in vars(module).items() if n.lower().startswith("rccheck_")}
    return SimpleNamespace(**listing | own)


def _lister(what: type, module: ModuleType) -> Any:
    return lambda: hooks.find(what, module)
