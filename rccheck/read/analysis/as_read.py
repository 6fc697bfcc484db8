"""What tables of forces bring to a run. One that has none imports no more of this room."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from attrs import Factory, define

from rccheck.engine.table import Table
from rccheck.read.account import Account
from rccheck.read.designs.design_file import Design

if TYPE_CHECKING:
    from rccheck.read.analysis.forces import Frame
    from rccheck.read.analysis.merging import Merged


@define(eq=False)
class ForceFiles:
    """The files as read. Each is a design with no members, for its name, digest and account."""

    files: list[Design] = Factory(list)
    merged: Merged | None = None
    named: bool = False  # the user chose the combinations
    # The columns and braces, which no kind takes, with each one's file and count of rows.
    others: list[tuple[Account, Counter[Frame]]] = Factory(list)
    not_concrete: dict[tuple[str, str], str] = Factory(dict)  # each one's shape, by storey and label


@define(eq=False)
class Loading:
    tables: list[Table]
    files: list[Design] = Factory(list)
    combinations: list[str] = Factory(list)
