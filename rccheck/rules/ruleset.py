"""Rulesets: TOML files laid one over another."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from attrs import Factory, define, frozen

from rccheck.model.errors import DesignError, RulesetError
from rccheck.model.files.encodings import SAY_WHICH
from rccheck.model.files.paths import as_typed, on_disk
from rccheck.model.files.toml import parse_toml, toml_text
from rccheck.model.files.user_file import File, digest_of
from rccheck.model.files.windows_slips import escaped_path, longer_name
from rccheck.model.text import Text, did_you_mean
from rccheck.model.unit_systems import SYSTEMS
from rccheck.model.values import read_parameter
from rccheck.rules.differences import Difference
from rccheck.rules.registry import Registry

FORMAT = 1
_KEYS: dict[str, type] = {
    "format": int,
    "title": str,
    "extends": str,
    "overlay": bool,
    "printing": bool,
    "factored": bool,
    "units": str,
    "not_covered": list,
    "parameters": dict,
    "clauses": dict,
}
_TYPE_NAMES = {int: "a number", str: "text in quotes", bool: "true or false", list: "a list", dict: "a table"}
Scoped = dict[tuple[str | None, str], Any]  # by kind, or None for every kind, and name


@define(eq=False)
class Ruleset:
    id: str
    registry: Registry
    title: str = ""
    units: str = "si"
    overlay: bool = True
    factored: bool = True  # whether its actions are
    parameters: Scoped = Factory(dict)  # as written
    clauses: Scoped = Factory(dict)  # a citation, or False where dropped
    not_covered: list[Text] = Factory(list)
    differences: list[Difference] = Factory(list)
    files: list[Path] = Factory(list)

    def parameter(self, name: str, kinds: Sequence[str]) -> Any:
        """For a kind and those that it is a part of. Where several have one, the last written."""
        keys = [(kind, name) for kind in kinds if (kind, name) in self.parameters]
        order = list(self.parameters).index if len(keys) > 1 else len
        return self.parameters.get(max(keys, key=order, default=(None, name)))

    def citations(self, kind: str) -> dict[str, str | bool]:
        """The clauses that it names for a kind, in the order written."""
        shared = {name: cite for (scope, name), cite in self.clauses.items() if scope is None}
        own = {name: cite for (scope, name), cite in self.clauses.items() if scope == kind}
        return shared | own

    @property
    def digest(self) -> str:
        """Changes whenever a parameter or a chosen clause does."""
        content = [
            sorted(((kind or "", name), value) for (kind, name), value in table.items())
            for table in (self.parameters, self.clauses)
        ]
        return digest_of(json.dumps(content, sort_keys=True, default=str).encode())


@frozen
class _Layer:
    name: str
    path: Path
    data: dict[str, Any]
    installed: bool

    def error(self, message: str) -> RulesetError:
        return RulesetError(f"{self.name}: {message}")


def load_ruleset(name: str | os.PathLike[str], registry: Registry, folder: Path | None = None) -> Ruleset:
    """A ruleset by id or path, with overlays after `+`. Paths start from `folder`."""
    name = as_typed(os.fspath(name))
    ruleset, titles = Ruleset(name, registry), []
    for top, layer in _layers(name, registry, folder or Path(), (), False):
        _check_keys(layer)
        edition = layer.installed and not layer.data.get("overlay")
        if edition and top and not ruleset.overlay:
            raise layer.error("This is an edition. Only an overlay can follow a +.")
        _lay(ruleset, layer, registry)
        if edition:
            ruleset.differences.clear()
        titles += [layer.data.get("title", layer.name)] if top else []
    ruleset.title = " + ".join(titles)
    return ruleset


def _layers(
    names: str, registry: Registry, folder: Path, within: tuple[Path, ...], shipped: bool
) -> Iterator[tuple[bool, _Layer]]:
    """Each file, lowest first, and whether it was asked for by name."""
    whole_path = names.endswith(".toml") and os.path.isfile(on_disk(folder / names))
    for name in [names] if whole_path else [part.strip() for part in names.split("+")]:
        installed = name in registry.rulesets
        path = registry.rulesets[name] if installed else on_disk(folder / name)
        if not installed and not os.path.isfile(path):
            raise RulesetError(escaped_path(names) or _no_such_ruleset(name, path, registry))
        if path.resolve() in within:
            raise RulesetError(f"{name}: This ruleset extends itself.")
        try:
            layer = _Layer(name, path, _read(File(str(path))), installed or shipped)
        except DesignError as error:
            # --encoding is for designs and forces only.
            raise RulesetError(str(error).replace(SAY_WHICH, "Save it as UTF-8.")) from None
        if isinstance(base := layer.data.get("extends"), str):
            yield from _layers(base, registry, path.parent, (*within, path.resolve()), layer.installed)
        yield not within, layer


def _no_such_ruleset(name: str, path: Path, registry: Registry) -> str:
    hint = longer_name(path) or (
        f"{did_you_mean(name, registry.rulesets)} `rccheck rulesets` lists them.{registry.breakage()}"
    )
    return f'There is no ruleset "{name}", and no file of that name.{hint}'


def _read(file: File) -> dict[str, Any]:
    return _parsed(toml_text(file)[0], file.name)


@lru_cache(maxsize=64)
def _parsed(text: str, name: str) -> dict[str, Any]:
    return parse_toml(text, File(name))


def _check_keys(layer: _Layer) -> None:
    for key, value in layer.data.items():
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS) or " A parameter goes under [parameters]."
            raise layer.error(f"A ruleset has no key {key}.{hint}")
        if not isinstance(value, _KEYS[key]):
            raise layer.error(f"{key} must be {_TYPE_NAMES[_KEYS[key]]}.")
    if layer.data.get("format", FORMAT) != FORMAT:
        raise layer.error(f"This rccheck reads format {FORMAT}. Upgrade it to read this file.")
    if layer.data.get("units", "si") not in SYSTEMS:
        raise layer.error(f"units must be one of: {', '.join(SYSTEMS)}.")


def _lay(ruleset: Ruleset, layer: _Layer, registry: Registry) -> None:
    data = layer.data
    ruleset.files.append(layer.path)
    ruleset.units = data.get("units", ruleset.units)
    ruleset.factored = data.get("factored", ruleset.factored)
    ruleset.overlay &= bool(data.get("overlay"))
    for item in data.get("not_covered", ()):
        both = item if isinstance(item, dict) else {"en": item}
        ruleset.not_covered.append(Text(str(both.get("en", "")), str(both.get("th", ""))))
    # Another printing of the same constants is still the published edition.
    listed = not (layer.installed and data.get("printing"))
    for table, entries in (
        (ruleset.parameters, _parameters(layer, registry)),
        (ruleset.clauses, _clauses(layer, registry)),
    ):
        scopes = {kind for kind, _ in table if kind}
        for (kind, name), value in entries:
            before = table.get((kind, name), table.get((None, name)))
            if listed and value != before and (before is not None or value is not False):
                ruleset.differences.append(Difference(layer.name, name, kind, before, value))
            for scope in scopes if kind is None else ():
                table.pop((scope, name), None)
            table.pop((kind, name), None)
            table[kind, name] = value


def _by_kind(table: dict[str, Any], registry: Registry) -> list[tuple[str | None, str, Any]]:
    """The entries for every kind, then those in a table named after one."""
    scoped = {k: v for k, v in table.items() if k in registry.kinds and isinstance(v, dict)}
    return [
        *((None, name, value) for name, value in table.items() if name not in scoped),
        *((kind, name, value) for kind in scoped for name, value in scoped[kind].items()),
    ]


def _parameters(layer: _Layer, registry: Registry) -> Iterator[tuple[tuple[str | None, str], Any]]:
    for kind, name, value in _by_kind(layer.data.get("parameters", {}), registry):
        declared = registry.parameters.offered(name)
        if not declared and not layer.installed:
            raise layer.error(
                f"No installed clause has a parameter {name}."
                f"{did_you_mean(name, registry.parameters)}{registry.breakage()}"
            )
        try:
            if len(declared) == 1 and not layer.installed:
                read_parameter(declared[0], value)
        except ValueError as error:
            raise layer.error(f"parameter {name} = {value!r}: {error}") from None
        yield (kind, name), value


def _clauses(layer: _Layer, registry: Registry) -> Iterator[tuple[tuple[str | None, str], Any]]:
    for kind, key, entry in _by_kind(layer.data.get("clauses", {}), registry):
        # TOML reads an id that is not in quotes as a table.
        pairs = entry.items() if isinstance(entry, dict) else [("", entry)]
        for rest, cite in pairs:
            name = f"{key}.{rest}" if rest else key
            if name not in registry.clauses and not (layer.installed and cite is False):
                raise layer.error(
                    f"No installed plugin has a clause {name}."
                    f"{did_you_mean(name, registry.clauses)}{registry.breakage()}"
                )
            if cite is not False and not (isinstance(cite, str) and cite.strip()):
                raise layer.error(f"Give {name} its citation in quotes, or false to drop it.")
            yield (kind, name), cite
