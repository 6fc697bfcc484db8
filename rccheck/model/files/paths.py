"""A name as text, and as the system has it.

Python holds each byte that the locale cannot decode as a lone surrogate, which no output can carry.
Under LC_ALL=C that is all of a Thai name. In any locale it may be most of one in code page 874.
"""

import codecs
import os
import re
from pathlib import Path

from rccheck.model.errors import RccheckError
from rccheck.model.files.code_pages import THAI, code_page_of

AS_TEXT = "rccheck.as_text"  # for `errors=`, where text is written as UTF-8
_BYTE = re.compile("[\udc80-\udcff]")


def readable(name: str) -> str:
    """Each folder of a path may be in an encoding of its own."""
    return "/".join(map(_decoded, name.split("/")))


def as_typed(name: str) -> str:
    """As `readable`, for a name that may be opened later."""
    text = readable(name)
    for raw in {name, *name.split("+")} if text != name else ():
        if os.path.exists(raw) and bytes(on_disk(readable(raw))) != bytes(Path(raw)):
            raise RccheckError(f"Two files are named {readable(raw)}, in two encodings. Rename one.")
    return text


def on_disk(name: str | os.PathLike[str]) -> Path:
    """The path that opens the file of this name, in whatever encoding the disk has it."""
    if os.fspath(name).isascii() or os.path.lexists(name):
        return Path(name)
    path = Path()
    for part in Path(name).parts:
        path /= _entry(path, part)
    return path


def whole_bytes(path: Path) -> Path:
    """The same file, by a name that AS_TEXT can show.

    Some pairs of letters in code page 874 pass for UTF-8, and Python has decoded those.
    """
    if os.name == "nt" or not _BYTE.search(str(path)):
        return path
    return Path(os.fsencode(path).decode("ascii", "surrogateescape"))


def _entry(folder: Path, name: str) -> str:
    try:
        os.fsencode(name)
    except UnicodeError:
        usual = os.fsdecode(name.encode("utf-8", "surrogateescape"))
    else:
        usual = name
    if name.isascii() or os.path.lexists(folder / usual):
        return usual
    try:
        return next((each for each in sorted(os.listdir(folder)) if _decoded(each) == name), usual)
    except (OSError, ValueError):
        return usual


def _decoded(part: str) -> str:
    if not _BYTE.search(part):
        return part
    content = part.encode("utf-8", "surrogateescape")
    return content.decode(_encoding(content), "replace")


def _encoding(content: bytes) -> str:
    try:
        content.decode()
    except UnicodeError:
        return code_page_of(content) or THAI
    return "utf-8"


def _as_text(error: UnicodeError) -> tuple[bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    text, start, end = error.object, error.start, error.end
    if not all(map(_BYTE.match, text[start:end])):
        return text[start:end].encode("ascii", "backslashreplace"), end
    part = text[:start].rpartition("/")[2] + text[start:].partition("/")[0]
    encoding = _encoding(re.sub("[^ -~\udc80-\udcff]", " ", part).encode("ascii", "surrogateescape"))
    shown = text[start:end].encode("ascii", "surrogateescape").decode(encoding, "replace")
    return re.sub("[\x80-\x9f]", " ", shown).encode(), end  # those are a terminal's control codes


codecs.register_error(AS_TEXT, _as_text)
