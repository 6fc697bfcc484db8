"""What the user says of the files, where they do not show it themselves."""

import fnmatch
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rccheck.model.errors import RccheckError
from rccheck.model.files.paths import on_disk
from rccheck.model.files.toml import toml_text
from rccheck.model.files.user_file import File

UNDECIDED = "?"


class Options(NamedTuple):
    kind: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    columns: tuple[tuple[str, str], ...] = ()  # a heading as written, and what it means
    sheets: tuple[str, ...] = ()
    force_units: str | None = None


def mapped_columns(entries: Iterable[Any]) -> tuple[tuple[str, str], ...]:
    """Each is "Wd=b [mm]", a file with one such on each line, or a mapping."""
    pairs: list[tuple[str, str]] = []
    for entry in entries:
        if isinstance(entry, Mapping):
            pairs += [(str(heading), str(meaning)) for heading, meaning in entry.items()]
        elif isinstance(entry, str) and "=" in entry and not os.path.isfile(on_disk(entry)):
            pairs.append(_pair(entry))
        else:
            pairs += _kept(File(os.fspath(entry)))
    for heading, meaning in pairs:
        if not meaning or meaning.startswith(UNDECIDED):
            raise RccheckError(
                f'The column "{heading}" is not mapped yet. Put the name of an input after its =, or the word note.'
            )
    return tuple(pairs)


def _pair(text: str) -> tuple[str, str]:
    heading, _, meaning = text.rpartition("=")
    heading, meaning = (re.sub(r'^"(.*)"$', r"\1", each.strip()) for each in (heading, meaning))
    return heading, meaning


def _kept(file: File) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(toml_text(file)[0].splitlines(), 1):
        # A heading may start with #, as "# of bars" does, so a comment is a line with no =.
        if "=" in line:
            yield _pair(line)
        elif line.strip() and not line.lstrip().startswith("#"):
            raise file.error("Expected a heading and its meaning, as in Wd = b [mm].", number)


def is_chosen(sheet: str, patterns: Sequence[str]) -> bool:
    name = sheet.strip().casefold()
    wanted = (pattern.strip().casefold() for pattern in patterns)
    return any(name == pattern or fnmatch.fnmatchcase(name, pattern) for pattern in wanted)
