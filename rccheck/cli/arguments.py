"""What is done to every command's arguments, once click has told options from files."""

import functools
import glob
import os
from pathlib import Path
from typing import Any

import click

from rccheck.model.errors import RccheckError
from rccheck.model.files.paths import as_typed, whole_bytes

SHELL_EXPANDS = os.name != "nt"
_FILES = ("file", "files")


class Commands(click.Group):
    """Its commands get text whatever the locale, and their files whatever the shell.

    Run it by `make_context`. On Windows, `main` would expand the patterns of options too.
    """

    def add_command(self, cmd: click.Command, name: str | None = None) -> None:
        _prepare(cmd)
        super().add_command(cmd, name)


def _prepare(command: click.Command) -> None:
    for inner in getattr(command, "commands", {}).values():
        _prepare(inner)
    if not (callback := command.callback):
        return
    files = [p.name for p in command.params if isinstance(p, click.Argument) and p.name in _FILES]

    @functools.wraps(callback)
    def call(**values: Any) -> Any:
        if not SHELL_EXPANDS:
            values |= {name: _expanded(values[name]) for name in files if values[name]}
        return callback(**{name: _as_text(value) for name, value in values.items()})

    command.callback = call


def _as_text(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_as_text, value))
    if isinstance(value, Path):
        return whole_bytes(value)  # a new file takes the very name that was typed
    return as_typed(value) if isinstance(value, str) else value


def _expanded(value: str | tuple[str, ...]) -> str | tuple[str, ...]:
    if isinstance(value, tuple):
        return tuple(name for pattern in value for name in _matches(pattern))
    first, *others = _matches(value)
    if others:
        raise RccheckError(f"{value} matches {len(others) + 1:,} files. Name one.")
    return first


def _matches(pattern: str) -> list[str]:
    """As in cmd.exe, only * and ? are wild. A name there may hold brackets."""
    if not {"*", "?"} & set(pattern) or os.path.exists(pattern):
        return [pattern]
    found = glob.glob(pattern.replace("[", "[[]"))
    # Excel keeps a hidden ~$NAME beside each workbook that is open.
    names = [name for name in found if os.path.isfile(name) and Path(name).name[:2] != "~$"]
    if not names:
        raise RccheckError(f"No file matches {pattern}.")
    return sorted(names)
