"""What a sheet shows."""

from typing import Any

from attrs import frozen

NO_RESULT = "a formula with no stored result: open and save the workbook"


class Formatted(str):
    """Text made from a number and its number format.

    Whatever the locale, the number's decimal mark is a point, and it has no grouping.
    """

    __slots__ = ()


@frozen
class Shown:
    # By row number from 1, rising. Each starts at column A, and ends at its last value.
    rows: dict[int, list[Any]]
    hidden_rows: set[int]
    # The row from 1 and the column from 0 of each cell that lost text to strike-out.
    struck: list[tuple[int, int]]
