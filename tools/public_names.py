"""Lists the public names. At a release, add the new ones to tests/stable/names.txt."""

from __future__ import annotations

import importlib
import inspect
from collections.abc import Iterator
from pathlib import Path

import rccheck
import rccheck.testing
from rccheck import hooks
from rccheck.cli.main import rccheck as command_line
from rccheck.rules.plugins import installed

ROOT = Path(__file__).resolve().parents[1]
_CONCRETE = {
    "materials": "FC FY FYT COVER EXPOSURE",
    "bars": "read_bars BAR_PROPERTIES",
    "spaced_bars": "read_spaced_bars read_mat SPACED_PROPERTIES",
    "combinations": "gravity_cases Factors DEAD_FACTOR LIVE_FACTOR",
}
# Users are handed these, and never make one.
_GIVEN_OUT = ("Result", "Member", "CheckResult", "Claim", "Clause", "RccheckError", "Actions", "SetAside")


def _python() -> Iterator[str]:
    modules = {module: module.__all__ for module in (rccheck, rccheck.testing)}
    for name, names in _CONCRETE.items():
        modules[importlib.import_module(f"rccheck_concrete.{name}")] = names.split()
    modules[rccheck.dimensions] = [name for name in vars(rccheck.dimensions) if name.isupper()]
    modules[hooks] = [name for name in vars(hooks) if name.startswith("rccheck_")]
    for module, names in modules.items():
        for name in (name for name in names if not name.startswith("_")):
            item, path = getattr(module, name), f"{module.__name__}.{name}"
            yield path
            own_class = inspect.isclass(item) and item.__module__.startswith("rccheck")
            if own_class and name != "Clause":
                yield from (f"{path}.{each}" for each in vars(item) if not each.startswith("_"))
            if (own_class and name not in _GIVEN_OUT) or inspect.isfunction(item):
                yield from (f"{path}({each})" for each in inspect.signature(item).parameters)


def _provisions() -> Iterator[str]:
    for topic in ("general", "flexure", "detailing", "shear", "deflection", "one_way", "torsion"):
        module = f"rccheck_aci318.{topic}.provisions"
        names = vars(importlib.import_module(module))
        yield from (
            f"{module}.{each.name.upper()}"
            for each in rccheck.find(rccheck.Provision, module)
            if names.get(each.name.upper()) is each
        )


def _rules() -> Iterator[str]:
    registry = installed()
    own = {path.name.removeprefix("rccheck_") for path in ROOT.glob("plugins/rccheck_*")}
    yield from (f"ruleset:{path.stem}" for path in ROOT.glob("rulesets/*.toml"))
    yield from (f"parameter:{n}" for n in registry.parameters if registry.parameters.plugin(n) in own)
    yield from (f"provision:{n}" for n in registry.provisions if registry.provisions.plugin(n) in own)
    for clause in (c for c in registry.clauses.values() if registry.clauses.plugin(c.id) in own):
        yield f"clause:{clause.id}"
        yield from (f"quantity:{quantity.name}" for quantity in (*clause.gives, *clause.carries))
        yield from [f"check:{clause.check.id}"] if clause.check else []
    for kind in (k for k in registry.kinds.values() if registry.kinds.plugin(k.name) in own):
        for name, declared in registry.inputs(kind).items():
            yield f"input:{kind.name}.{name}"
            yield from (f"input:{kind.name}.{name}.{field.name}" for field in declared.fields)


def public_names() -> list[str]:
    flags = (
        f"flag:{name}{flag}"
        for name, command in command_line.commands.items()
        for option in command.params
        for flag in option.opts
        if flag.startswith("--")
    )
    return sorted({*_python(), *_provisions(), *_rules(), *flags})


if __name__ == "__main__":
    print("\n".join(public_names()))
