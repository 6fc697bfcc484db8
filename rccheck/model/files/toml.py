"""A TOML file, however it was saved."""

import re
import sys
from typing import Any

from rccheck.model.files.encodings import survey, undecodable
from rccheck.model.files.user_file import File
from rccheck.model.files.windows_slips import bad_escape
from rccheck.model.limits import NESTING, TOML_BYTES

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

_TEXT_OR_COMMENT = re.compile(r""""(?:[^"\\\n]|\\.){0,4000}"|'[^'\n]{0,4000}'|#[^\n]*""")
# Dotted keys cost the parser the square of their length.
_LONG_KEY = re.compile(rf"(?:\.[ \t]*[\w-]{{0,200}}[ \t]*){{{NESTING}}}")


def toml_text(file: File, encoding: str | None = None) -> tuple[str, str]:
    """Its text, and the digest of its bytes."""
    found = survey(file, TOML_BYTES, encoding, _outside_comments)
    try:
        text = file.read().decode(found.encoding)
    except UnicodeError:
        raise undecodable(file, found.encoding) from None
    # Text pasted from a document or a chat has no-break spaces, which TOML refuses.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\u00a0", " ")
    return (text if "\n" in text else text.replace("\r", "\n")), found.digest


def _outside_comments(lines: bytes) -> bool:
    """Whether anything but the comments goes past ASCII."""
    text = lines.decode("latin-1")
    return not _TEXT_OR_COMMENT.sub(lambda found: found[0] * (found[0][0] != "#"), text).isascii()


def loads(text: str) -> dict[str, Any]:
    """Raises ValueError."""
    bare, depth = _TEXT_OR_COMMENT.sub("", text), 0
    for bracket in re.finditer(r"[\[\]{}]", bare):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > NESTING:
            break
    if depth > NESTING or _LONG_KEY.search(bare):
        raise ValueError(f"it is nested more than {NESTING} deep, which is the limit")
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise ValueError("it is nested too deeply") from None


def parse_toml(text: str, file: File) -> dict[str, Any]:
    try:
        return loads(text)
    except ValueError as error:
        number = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(number[1]) - 1 if number else -1]
        hint = 'A value with a unit goes in quotes: b = "30 cm".' if number else ""
        if backslash := bad_escape(str(error), line):
            hint = backslash
        elif re.search("[“”‘’]", line):
            hint = 'Use straight quotes ("), and not curly ones.'
        elif line.startswith("```"):
            hint = "Take out the lines of ```."
        raise file.error(f"Not valid TOML: {error}. {hint}".strip()) from None
