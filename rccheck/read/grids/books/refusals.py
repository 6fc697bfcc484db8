"""What the reader of each format gives, and how it refuses."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from rccheck.read.grids.books.canvas import Canvas

DAMAGED = "This workbook is damaged. Open it in a spreadsheet program and save it again."
PASSWORD = "This workbook has a password. Save a copy without one."
NO_WORKBOOK = "This is not a workbook, or it is damaged. Save it again as .xlsx."


class Refusal(Exception):
    """Its message names the cause and the fix. The file's name is added further up."""


class Tab(NamedTuple):
    name: str
    hidden: bool
    draw: Callable[[Canvas], None]
