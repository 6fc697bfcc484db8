"""Rulesets: TOML files laid one over another."""

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any

from attrs import Factory, define, evolve

from rccheck.model.errors import RccheckError
from rccheck.model.files.paths import as_typed
from rccheck.model.files.user_file import digest_of
from rccheck.model.kind import Kind
from rccheck.model.provision import is_rider
from rccheck.model.text import Text
from rccheck.rules.contents import Contents
from rccheck.rules.differences import Difference
from rccheck.rules.entries import Entry
from rccheck.rules.layers import Layer, layers_of
from rccheck.rules.registry import Registry


@define(eq=False)
class Ruleset:
    id: str
    registry: Registry
    title: str = ""
    edition: str = ""
    units: str = "si"
    overlay: bool = True
    factored: bool = True  # whether its actions are
    parameters: dict[tuple[str | None, str], Any] = Factory(dict)  # as written, by kind or None, and name
    entries: list[Entry] = Factory(list)
    not_covered: list[Text] = Factory(list)
    differences: list[Difference] = Factory(list)
    layers: list[Layer] = Factory(list)

    @property
    def files(self) -> list[Path]:
        return [layer.path for layer in self.layers]

    @property
    def outside_edition(self) -> Layer | None:
        """The file that defines its edition, unless that is one of rccheck's own."""
        last = next((layer for layer in reversed(self.layers) if layer.is_edition), None)
        return None if last is None or last.built_in else last

    def parameter(self, name: str, kinds: Sequence[str]) -> Any:
        """For a kind and those that it is a part of. Where several have one, the last written."""
        keys = [(kind, name) for kind in kinds if (kind, name) in self.parameters]
        order = list(self.parameters).index if len(keys) > 1 else len
        return self.parameters.get(max(keys, key=order, default=(None, name)))

    def contents(self) -> Iterator[tuple[str | None, Contents]]:
        """For every kind, and then for each that has a table of its own."""
        registry = self.registry
        for kind in dict.fromkeys([None, *(entry.kind for entry in self.entries)]):
            yield kind, contents_for(self, registry.kinds[kind] if kind else None)

    def citations(self) -> dict[tuple[str | None, str], str]:
        """Of each chosen clause: for every kind, and for any kind that has its own."""
        found: dict[tuple[str | None, str], str] = {}
        for kind, contents in self.contents():
            cited = contents.cited().items()
            found |= {(kind, c.id): held.cite for c, held in cited if found.get((None, c.id)) != held.cite}
        return found

    @property
    def digest(self) -> str:
        """Changes whenever a parameter or a choice does."""
        parameters = sorted(((kind or "", name), value) for (kind, name), value in self.parameters.items())
        # Order decides which provision takes another's place, so each line counts where it last stands.
        lines = dict.fromkeys((e.kind, e.lone, e.name, e.cite, e.edition) for e in reversed(self.entries))
        return digest_of(json.dumps([parameters, list(lines)], sort_keys=True, default=str).encode())


@lru_cache(maxsize=64)
def contents_for(ruleset: Ruleset, kind: Kind | None, within: tuple[str, ...] = ()) -> Contents:
    return Contents(ruleset.entries, ruleset.registry, kind, within)


def ruleset_ids(registry: Registry) -> list[str]:
    """Of those installed. An id that two packages have is qualified."""
    return [ruleset_id(path, registry) for name in registry.rulesets for path in registry.rulesets.offered(name)]


def ruleset_id(path: Path, registry: Registry) -> str:
    return registry.rulesets.as_meant_by(registry.rulesets.source(path.stem, path)[1], path.stem)


def load_ruleset(name: str | os.PathLike[str], registry: Registry, folder: Path | None = None) -> Ruleset:
    """A ruleset by id or path, with overlays after `+`. Paths start from `folder`. The files are read each time."""
    name = as_typed(os.fspath(name))
    return _laid(name, tuple(layers_of(name, registry, folder or Path())), registry.choosing(()))


@lru_cache(maxsize=32)
def _laid(name: str, layers: tuple[Layer, ...], registry: Registry) -> Ruleset:
    ruleset, titles, on_edition = Ruleset(name, registry.choosing(_chosen_strangers(layers, registry))), [], False
    for layer in layers:
        if layer.top and layer.is_edition and on_edition:
            raise layer.error("This is an edition. Only an overlay can follow a +.")
        _lay(ruleset, layer)
        if layer.top:
            titles.append(layer.data.get("title", layer.data.get("edition", layer.name)))
            on_edition = not ruleset.overlay
    ruleset.title = " + ".join(titles)
    return ruleset


def _chosen_strangers(layers: Sequence[Layer], registry: Registry) -> set[str]:
    lines: dict[tuple[str | None, str], bool] = {}
    for layer in (layer for layer in layers if not layer.built_in):
        for kind, name, cite in (*layer.choices("provisions", registry), *layer.choices("clauses", registry)):
            lines |= {key: False for key in lines if key[1] == name and kind is None} | {(kind, name): bool(cite)}
    names = (name for (_, name), stands in lines.items() if stands)
    plugins = (offers.plugin(n) for n in names for offers in (registry.provisions, registry.clauses) if n in offers)
    return set(map(registry.owner, plugins))


def _lay(ruleset: Ruleset, layer: Layer) -> None:
    data, registry = layer.data, ruleset.registry
    before = evolve(ruleset, parameters=dict(ruleset.parameters), entries=list(ruleset.entries))
    ruleset.layers.append(layer)
    ruleset.units = data.get("units", ruleset.units)
    ruleset.factored = data.get("factored", ruleset.factored)
    ruleset.overlay &= bool(data.get("overlay"))
    for item in data.get("not_covered", ()):
        both = item if isinstance(item, dict) else {"en": item}
        ruleset.not_covered.append(Text(str(both.get("en", "")), str(both.get("th", ""))))
    # A file under those that choose a plugin was written for rccheck's own names too.
    beneath = not (layer.installed or _chosen_strangers(ruleset.layers, registry))
    changed = list(_set_parameters(ruleset, layer, both=beneath or (before.overlay and not data.get("overlay"))))
    if edition := data.get("edition", "").strip():
        ruleset.edition, ruleset.entries = edition, [entry.inherited_by(edition) for entry in ruleset.entries]
    added = [
        Entry(name, kind, cite, table == "clauses", len(ruleset.layers), layer.name, layer.built_in, edition)
        for table in ("provisions", "clauses")
        for kind, name, cite in layer.choices(table, registry)
    ]
    ruleset.entries += added
    if layer.is_edition:
        ruleset.differences = _from_namesake(ruleset, layer)
    elif not (layer.installed and data.get("printing")):  # another printing is still the published edition
        ruleset.differences += [*changed, *_changed_choices(before, ruleset, added)]


def _set_parameters(ruleset: Ruleset, layer: Layer, *, both: bool) -> Iterator[Difference]:
    table = ruleset.parameters
    scopes = {kind for kind, _ in table if kind}
    for kind, name, value in layer.parameters(ruleset.registry, both=both):
        before = table.get((kind, name), table.get((None, name)))
        if value != before and (before is not None or value is not False):
            yield Difference(layer.name, name, kind, before, value)
        for scope in (kind, *(scopes if kind is None else ())):
            table.pop((scope, name), None)
        table[kind, name] = value


def _changed_choices(before: Ruleset, after: Ruleset, added: list[Entry]) -> Iterator[Difference]:
    """A layer's lines, and in a user's file whatever they displace."""
    registry = after.registry
    for scope, lines in groupby(sorted(added, key=lambda entry: entry.kind is not None), lambda entry: entry.kind):
        entries = list(lines)
        source = entries[0].source
        if entries[0].built_in:
            old = {e.name: e.edition if e.cite is True else e.cite for e in before.entries if e.kind in (None, scope)}
            listed = (entry for entry in entries if entry.cite != old.get(entry.name, False))
            yield from (Difference(source, e.name, scope, old.get(e.name), e.cite) for e in listed)
            continue
        kind = registry.kinds[scope] if scope else None
        was, now = (Contents(each.entries, registry, kind) for each in (before, after))
        for entry in entries:
            cites = (contents.cite_of(entry) for contents in (was, now))
            earlier, later = next(cites), entry.cite and (next(cites) or entry.cite)
            if later != (earlier or False):
                yield Difference(source, entry.name, scope, earlier, later)
        mine = [held for held in now.held if held.entry in entries]
        for held in now.displaced[len(was.displaced) :] if any(held.stands_for for held in mine) else ():
            whole = held.superseded and not is_rider(held.provision)
            for name in [held.provision.id] if whole else [clause.id for clause in held.clauses]:
                yield Difference(source, name, scope, held.cite, False)


def _from_namesake(ruleset: Ruleset, layer: Layer) -> list[Difference]:
    """An edition has no differences, unless it goes by the name of an installed one and is not the same."""
    registry = ruleset.registry
    for name in ruleset_ids(registry) if ruleset.edition and not layer.built_in else ():
        if not layer.installed or registry.is_built_in(registry.rulesets.plugin(name)):
            with suppress(RccheckError):
                *_, top = layers_of(name, registry, Path())
                names = ({_plain(each.data.get(key, "")) for key in ("edition", "title")} for each in (top, layer))
                if "edition" in top.data and set.intersection(*names) - {""}:
                    return list(_differences_between(load_ruleset(name, registry), ruleset, layer.name))
    return []


def _plain(edition: str) -> str:
    return "".join(filter(str.isalnum, edition.partition(",")[0].casefold()))


def _differences_between(old: Ruleset, new: Ruleset, source: str) -> Iterator[Difference]:
    """The parameters that differ, and the clauses that only one has."""
    for was, now in ((old.parameters, new.parameters), (old.citations(), new.citations())):
        for kind, name in dict.fromkeys([*was, *now]):
            before, after = (table.get((kind, name), table.get((None, name))) for table in (was, now))
            if before != after and (was is old.parameters or None in (before, after)):
                yield Difference(source, name, kind, before, False if after is None else after)
