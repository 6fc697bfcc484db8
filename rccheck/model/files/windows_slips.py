"""Two slips that Windows invites: an ending that Explorer hides, and backslashes in TOML."""

import os
import re
from pathlib import Path

from rccheck.model.files.paths import on_disk, readable

HIDDEN_ENDING = 'Notepad adds .txt unless "Save as type" is "All files", and Explorer hides it.'
BACKSLASH = "In double quotes, a backslash starts an escape. Put a Windows path in single quotes"
_ESCAPES = str.maketrans({"\b": r"\b", "\t": r"\t", "\n": r"\n", "\f": r"\f", "\r": r"\r", "\x1b": r"\e", "\\": r"\\"})


def longer_name(missing: str | os.PathLike[str]) -> str:
    """A hint where the file is there with one more ending, or nothing."""
    name = readable(Path(missing).name)
    for ending in (".txt", Path(name).suffix):
        if ending and os.path.isfile(on_disk(os.fspath(missing) + ending)):
            cause = HIDDEN_ENDING if ending == ".txt" else "Explorer hides the last ending."
            return f" But {name}{ending} is there. {cause} Rename it to {name}."
    return ""


def bad_escape(error: str, line: str) -> str:
    """A hint where a backslash is why a line is not TOML, or nothing."""
    escape = re.search("Unescaped|hex value|Unicode scalar", error)
    # A folder's last backslash takes the closing quote with it.
    unclosed = re.search("Illegal character|Unterminated", error) and re.search(r'\\"[^"]*$', line)
    if not (escape or (unclosed and re.search(r'"[A-Za-z]:\\', line))):
        return ""
    path = re.search(r""""([^"'\\]{0,200}\\[^"']{0,200})\"""", line)
    return f"{BACKSLASH}: '{path[1]}'." if path else f"{BACKSLASH}, or write it with /."


def escaped_path(name: str) -> str:
    """The same, where each backslash happened to be a valid escape, as in \\temp and \\rules."""
    if not re.search("[\b\t\n\f\r\x1b]", name):
        return ""
    written = name.translate(_ESCAPES)
    return f"""There is no ruleset "{written}". {BACKSLASH}: '{written}'."""
