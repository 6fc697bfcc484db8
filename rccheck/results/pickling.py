"""A result sent to another process. What plugins declare goes by name, and is found again there."""

import importlib
import io
import pickle
import sys
from functools import lru_cache
from types import FunctionType, ModuleType
from typing import Any

from rccheck.model.quantity import Input
from rccheck.rules.plan import Plan
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed_with
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset


def dumped(state: Any, registry: Registry) -> tuple[bytes, tuple[Any, ...]]:
    """With the plugins that were loaded beside the installed ones: modules' names, or files."""
    content = io.BytesIO()
    _Pickler(content, registry).dump(state)
    return content.getvalue(), tuple(_recipe(*each) for each in registry.extras.values())


def _recipe(module: ModuleType, file: Any) -> Any:
    if file is None and sys.modules.get(module.__name__) is not module:
        raise pickle.PicklingError(f"The plugin {module.__name__} cannot be imported by its name.")
    return file or module.__name__


def loaded(content: bytes, plugins: tuple[Any, ...]) -> Any:
    return _Unpickler(io.BytesIO(content), _registry(plugins)).load()


@lru_cache(maxsize=8)
def _registry(plugins: tuple[Any, ...]) -> Registry:
    return installed_with([importlib.import_module(p) if isinstance(p, str) else p for p in plugins])


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, registry: Registry) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.inputs = {
            id(declared): (registry, registry.name_of(kind), name)
            for each in registry.member_kinds()
            for kind in registry.kinds.offered(each)
            for name, declared in registry.inputs(kind).items()
        }
        # A file's module is in no list of modules, where pickle would look for its classes.
        self.files = {m.__name__: name for name, (m, file) in registry.extras.items() if file}

    def persistent_id(self, item: Any) -> Any:
        if isinstance(item, Registry):
            return "registry", item.chosen
        if isinstance(item, Plan):
            return "plan", item.ruleset, item.read_as, item.kind.name
        if isinstance(item, Input) and id(item) in self.inputs:
            return "input", *self.inputs[id(item)]
        if isinstance(item, type | FunctionType) and item.__module__ in self.files:
            return "declared", self.files[item.__module__], item.__qualname__
        return None


class _Unpickler(pickle.Unpickler):
    def __init__(self, file: io.BytesIO, registry: Registry) -> None:
        super().__init__(file)
        self.registry, self.planners = registry, dict[tuple[Ruleset, Registry], Planner]()

    def persistent_load(self, key: Any) -> Any:
        registry = self.registry
        match key:
            case "plan", ruleset, read_as, kind:
                if (ruleset, read_as) not in self.planners:
                    self.planners[ruleset, read_as] = Planner(ruleset, read_as)
                return self.planners[ruleset, read_as].plan(kind)
            case "input", read_as, kind, name:
                return read_as.inputs(read_as.kinds[kind])[name]
            case "declared", plugin, name:
                return getattr(registry.extras[plugin][0], name)
        return registry.choosing(key[1])
