"""A ruleset's files, from the lowest up, each with its keys checked."""

import os
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from attrs import field, frozen

from rccheck.model.errors import DesignError, RulesetError
from rccheck.model.files.encodings import SAY_WHICH
from rccheck.model.files.paths import on_disk
from rccheck.model.files.toml import parse_toml, toml_text
from rccheck.model.files.user_file import File
from rccheck.model.files.windows_slips import escaped_path, longer_name
from rccheck.model.text import did_you_mean
from rccheck.model.unit_systems import SYSTEMS
from rccheck.model.values import read_parameter
from rccheck.rules.offers import RCCHECK
from rccheck.rules.registry import Registry

FORMAT = 1
_KEYS: dict[str, type] = {
    "format": int,
    **dict.fromkeys(("title", "edition", "extends", "units"), str),
    **dict.fromkeys(("overlay", "printing", "factored"), bool),
    "not_covered": list,
    **dict.fromkeys(("parameters", "provisions", "clauses"), dict),
}
_TYPE_NAMES = {int: "a number", str: "text in quotes", bool: "true or false", list: "a list", dict: "a table"}
Line = tuple[str | None, str, Any]  # a kind or None for every kind, a name, and its value


@frozen
class Layer:
    name: str
    path: Path
    text: str
    data: dict[str, Any] = field(eq=False)
    owner: str  # none for a user's file
    top: bool  # it was asked for by name, and not by `extends`

    @property
    def installed(self) -> bool:
        return bool(self.owner)

    @property
    def built_in(self) -> bool:
        """rccheck's own files are checked by its tests, which spares each run from importing all that they name."""
        return self.owner == RCCHECK

    @property
    def is_edition(self) -> bool:
        return "edition" in self.data or (self.installed and not self.data.get("overlay"))

    def error(self, message: str) -> RulesetError:
        return RulesetError(f"{self.name}: {message}")

    def parameters(self, registry: Registry, *, both: bool = False) -> Iterator[Line]:
        """With `both`, a value is for the built-in parameter as well as its namesake. So it is in a user's edition."""
        whole = both or (self.is_edition and not self.installed)
        for kind, key, entry in self._by_kind("parameters", registry):
            # TOML reads rccheck.NAME, where it is not in quotes, as a table.
            dotted = key == RCCHECK and isinstance(entry, dict)
            for written, value in ((f"{key}.{n}", v) for n, v in entry.items()) if dotted else [(key, entry)]:
                for name in [written] if self.built_in else self._parameters_meant(written, value, registry, whole):
                    yield kind, name, value

    def _parameters_meant(self, written: str, value: Any, registry: Registry, whole: bool) -> list[str]:
        """A chosen stranger's namesake of a built-in parameter is held under its qualified name."""
        owner, _, name = written.rpartition(".")
        rivals = [each for each in registry.parameters.rivals(name) if each in registry.chosen]
        takers = [each for each in rivals if (owner or self.owner) in ("", each)]
        for each in [f"{each}.{name}" for each in takers] or [written] if not self.installed else ():
            self._check_parameter(each, value, registry)
        if owner and owner != RCCHECK and registry.parameters.rivals(name):
            return [written]
        return [*(f"{each}.{name}" for each in takers), *([name] if (whole and not owner) or not takers else ())]

    def _check_parameter(self, name: str, value: Any, registry: Registry) -> None:
        if not (declared := registry.parameters.offered(name)):
            hint = did_you_mean(name, registry.parameters)
            raise self.error(f"No installed clause has a parameter {name}.{hint}{registry.breakage()}")
        try:
            if len(declared) == 1 or registry.parameters.rivals(name):
                read_parameter(declared[0], value)
        except ValueError as error:
            raise self.error(f"parameter {name} = {value!r}: {error}") from None

    def choices(self, table: str, registry: Registry) -> Iterator[Line]:
        """The lines of [provisions] or [clauses]."""
        for kind, key, entry in self._by_kind(table, registry):
            # TOML reads an id that is not in quotes as a table.
            for rest, cite in entry.items() if isinstance(entry, dict) else [("", entry)]:
                name = f"{key}.{rest}" if rest else key
                if not self.built_in:
                    self._check_choice(table, name, cite, registry)
                yield kind, name, cite

    def _check_choice(self, table: str, name: str, cite: Any, registry: Registry) -> None:
        registry.open_all()
        offers = (registry.clauses, *([registry.provisions] if table == "provisions" else ()))
        if not any(name in each for each in offers) and not (self.installed and cite is False):
            hint = " That is a provision: put it under [provisions]." if name in registry.provisions else ""
            hint = hint or did_you_mean(name, chain(*offers))
            raise self.error(f"No installed plugin has a {table[:-1]} {name}.{hint}{registry.breakage()}")
        if cite is False or (isinstance(cite, str) and cite.strip()) or (cite is True and table == "provisions"):
            return
        by_title = ", true to cite it by its title" if table == "provisions" else ""
        raise self.error(f"Give {name} its citation in quotes{by_title}, or false to drop it.")

    def _by_kind(self, key: str, registry: Registry) -> list[Line]:
        """The lines for every kind, then those in a table named after one."""
        table = self.data.get(key, {})
        kinds = registry.choosing(()).member_kinds() if self.built_in else registry.kinds
        meant = registry.kinds.as_meant_by
        scoped = {name: value for name, value in table.items() if isinstance(value, dict) and name in kinds}
        return [
            *((None, name, value) for name, value in table.items() if name not in scoped),
            *((meant(self.owner, kind), name, value) for kind in scoped for name, value in scoped[kind].items()),
        ]


def layers_of(
    names: str, registry: Registry, folder: Path, within: tuple[Path, ...] = (), shipper: str = ""
) -> Iterator[Layer]:
    whole_path = names.endswith(".toml") and os.path.isfile(on_disk(folder / names))
    for name in [names] if whole_path else [part.strip() for part in names.split("+")]:
        installed = name in registry.rulesets
        path = registry.rulesets[registry.rulesets.as_meant_by(shipper, name)] if installed else on_disk(folder / name)
        if not installed and not os.path.isfile(path):
            raise RulesetError(escaped_path(names) or _no_such_ruleset(name, path, registry))
        if path.resolve() in within:
            raise RulesetError(f"{name}: This ruleset extends itself.")
        try:
            text = toml_text(File(str(path)))[0]
            data = _parsed(text, str(path))
        except DesignError as error:
            # --encoding is for designs and forces only.
            raise RulesetError(str(error).replace(SAY_WHICH, "Save it as UTF-8.")) from None
        owner = registry.rulesets.source(path.stem, path)[1] if installed else shipper
        layer = Layer(name, path, text, data, owner, top=not within)
        _check_keys(layer)
        if base := data.get("extends"):
            yield from layers_of(base, registry, path.parent, (*within, path.resolve()), owner)
        yield layer


def _no_such_ruleset(name: str, path: Path, registry: Registry) -> str:
    hint = longer_name(path) or (
        f"{did_you_mean(name, registry.rulesets)} `rccheck rulesets` lists them.{registry.breakage()}"
    )
    return f'There is no ruleset "{name}", and no file of that name.{hint}'


@lru_cache(maxsize=64)
def _parsed(text: str, name: str) -> dict[str, Any]:
    return parse_toml(text, File(name))


def _check_keys(layer: Layer) -> None:
    data = layer.data
    for key, value in data.items():
        if key not in _KEYS:
            hint = did_you_mean(key, _KEYS) or " A parameter goes under [parameters]."
            raise layer.error(f"A ruleset has no key {key}.{hint}")
        if not isinstance(value, _KEYS[key]):
            raise layer.error(f"{key} must be {_TYPE_NAMES[_KEYS[key]]}.")
    if data.get("format", FORMAT) != FORMAT:
        raise layer.error(f"This rccheck reads format {FORMAT}. Upgrade it to read this file.")
    if data.get("units", "si") not in SYSTEMS:
        raise layer.error(f"units must be one of: {', '.join(SYSTEMS)}.")
    if "edition" in data and data.get("overlay"):
        raise layer.error("An overlay is no edition. Take out edition, or overlay.")
    if not data.get("edition", "left out").strip():
        raise layer.error("Give edition the name that its citations start with.")
