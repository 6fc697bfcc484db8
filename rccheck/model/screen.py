"""Keeps a file's text from steering the terminal."""

import re
from typing import Any, TextIO


def printable(text: str) -> str:
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)


class Coloured(str):
    """Text whose control codes are all rccheck's own."""


class Screen:
    """Standard output on a terminal. A pipe or a file gets CSV and JSON as they are."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        return self._stream.write(text if isinstance(text, Coloured) else printable(text))

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
