"""Picks the reader for a source."""

import json
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

from rccheck.model.errors import DesignError
from rccheck.model.files.toml import parse_toml, toml_text
from rccheck.model.files.user_file import File, digest_of
from rccheck.model.files.windows_slips import HIDDEN_ENDING
from rccheck.read.designs.design_file import Design, read_design
from rccheck.read.options import Options
from rccheck.rules.registry import Registry

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]


def as_file(source: str | os.PathLike[str] | File) -> File:
    return source if isinstance(source, File) else File(os.fspath(source))


def ruleset_named(source: Source | File, options: Options) -> tuple[str, Path] | None:
    """A design's own ruleset and its folder, before its members are read."""
    data, folder = source if isinstance(source, Mapping) else {}, Path()
    if not isinstance(source, Mapping) and (file := as_file(source)).ending == ".toml":
        with suppress(DesignError):  # reading it will tell
            data, folder = parse_toml(toml_text(file, options.encoding)[0], file), Path(file.name).parent
    return (name, folder) if isinstance(name := data.get("ruleset"), str) else None


def read_source(source: Source | File, registry: Registry, options: Options | None = None) -> Design:
    if isinstance(source, Mapping):
        design = read_design(source, registry)
        design.digest = digest_of(json.dumps(source, default=str, skipkeys=True).encode())
        return design
    file, options = as_file(source), options or Options()
    if file.ending != ".toml":
        from rccheck.read.schedules.schedule_file import read_schedule

        try:
            return read_schedule(file, registry, options)
        except DesignError:
            if not _is_design_as_text(file, options):
                raise
        name = Path(file.name).stem
        name += "" if name.lower().endswith(".toml") else ".toml"
        raise file.error(f"This is a design in TOML, but its name ends in .txt. {HIDDEN_ENDING} Rename it to {name}.")
    text, digest = toml_text(file, options.encoding)
    design = read_design(parse_toml(text, file), registry, file.name)
    design.text, design.digest = text, digest
    return design


def _is_design_as_text(file: File, options: Options) -> bool:
    if file.ending != ".txt":
        return False
    try:
        text = toml_text(file, options.encoding)[0]
    except DesignError:
        return False
    return file.name.lower().endswith(".toml.txt") or bool(re.search(r"(?m)^ *\[\[\w+]]", text))
