"""Finds each table in a grid: its titles, its rows of headings, and the lines under them."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

from attrs import Factory, define, evolve

from rccheck.model import limits
from rccheck.model.units import is_unit
from rccheck.read.grids.cells import Grid, Row, is_numeric
from rccheck.read.grids.headings import key_of, split_heading, unit_in

IsKnown = Callable[[str], bool]
_END = 2**31 - 1
_TABLE = re.compile(r'table: *"?([^"]*)"?', re.IGNORECASE)
_MOST_ABOVE, _MOST_BELOW = 2, 3  # rows of headings, beside the one with most names


@define(eq=False)
class Region:
    grid: Grid
    titles: list[Row]
    headings: list[list[str]]  # none, where no names were found
    lines: range
    rows: list[Row] = Factory(list)  # some of those under the headings
    repeats: list[int] = Factory(list)  # the lines among them that are its headings again

    @property
    def title(self) -> str:
        """As an analysis program names the table."""
        return next(filter(None, (table_title(row.cells[0]) for row in self.titles)), "")

    @property
    def width(self) -> int:
        return len(self.headings[0]) if self.headings else 0


def table_title(cell: str) -> str:
    return match[1].strip() if (match := _TABLE.fullmatch(cell.strip())) else ""


def regions_of(grid: Grid, is_known: IsKnown) -> list[Region]:
    rows = [row for row in grid.landmarks if any(row.cells)]
    cuts = [at for at, row in enumerate(rows) if not at or table_title(row.cells[0])]
    regions: list[Region] = []
    for start, stop in zip(cuts, [*cuts[1:], len(rows)], strict=False):
        end = rows[stop].line if stop < len(rows) else _END
        regions += _Part(grid, rows[start:stop], is_known).regions(end)
    return regions


class _Part:
    """The rows from one of an analysis program's titles to the next, or all of a grid's."""

    def __init__(self, grid: Grid, rows: list[Row], is_known: IsKnown) -> None:
        self.grid, self.rows, self.is_known = grid, rows, is_known
        self.counts = [self._names(row.cells) for row in rows]

    def _names(self, cells: list[str]) -> int:
        """None in a row of units, or of names and their values, as a title may be."""
        names = set(filter(self.is_known, cells))
        count = 0 if all(map(unit_in, names)) else len(names)
        return count if count and 2 * sum(map(is_numeric, cells)) < count + 2 else 0

    def regions(self, end: int) -> Iterator[Region]:
        rows, most = self.rows, max(self.counts)
        if most < 2:
            titled = bool(table_title(rows[0].cells[0]))
            lines = range(rows[0].line + titled, end)
            yield Region(self.grid, rows[:titled], [], lines, rows[titled:])
            return
        # The first that names a good share: a legend must not be taken for the headings.
        main = next(at for at, count in enumerate(self.counts) if count >= min(4, most))
        first, at = self._extent(main, 0)
        region = Region(self.grid, rows[:first], self._cells(first, at), range(rows[at - 1].line + 1, end))
        free = at
        while at < len(rows):
            if not (found := self._next_headings(region, at, free)):
                region.rows.append(rows[at])
                at += 1
                continue
            first, stop, headings = found
            if _same(headings, region.headings):
                region.repeats += [row.line for row in rows[first:stop]]
            else:
                own = [row for row in region.rows if row.line < rows[first].line]
                titles = [own.pop()] if self._is_caption(first, free) else []
                lines = range(region.lines.start, (titles[0] if titles else rows[first]).line)
                yield evolve(region, lines=lines, rows=own)
                region = Region(self.grid, titles, headings, range(rows[stop - 1].line + 1, end))
            at = free = stop
        yield region

    def _cells(self, first: int, stop: int) -> list[list[str]]:
        rows = [row.cells for row in self.rows[first:stop]]
        if any(any(cells[limits.COLUMNS :]) for cells in rows):
            raise self.grid.error(f"This table has over {limits.COLUMNS:,} columns, which is the limit.")
        filled = (index + 1 for index in self.grid.filled or () if index < limits.COLUMNS)
        width = max([*map(len, rows), *filled])
        return [[*cells, *[""] * width][: min(width, limits.COLUMNS)] for cells in rows]

    def _extent(self, main: int, free: int) -> tuple[int, int]:
        """The first of the rows of headings round this one, and the row after the last."""
        first, stop = main, main + 1
        while first > max(free, main - _MOST_ABOVE) and self._groups(first - 1):
            first -= 1
        while stop < min(len(self.rows), main + 1 + _MOST_BELOW) and self._continues(main, stop):
            stop += 1
        return first, stop

    def _groups(self, at: int) -> bool:
        """Names over the names, as Top is over Left, Mid and Right."""
        cells = self.rows[at].cells
        if any(map(is_numeric, cells)) or table_title(cells[0]):
            return False
        several = len(set(filter(None, cells))) > 1
        adjoins = self.rows[at + 1].line == self.rows[at].line + 1
        pairs = zip_longest(cells, self.rows[at + 1].cells, fillvalue="")
        fills = any(cell and under in ("", cell) for cell, under in pairs)
        # A legend has a name and its value, at the left.
        if cells[0] and not fills and not (adjoins and any(cells[2:])):
            return False
        return (several and adjoins) or (self.counts[at] > 0 and (several or not cells[0]))

    def _continues(self, main: int, at: int) -> bool:
        """More names, or units. A member's row has a number under some name."""
        names, cells = self.rows[main].cells, self.rows[at].cells
        pairs = zip_longest(names, cells, fillvalue="")
        if any(is_numeric(cell) and (not name or self.is_known(name)) for name, cell in pairs):
            return False
        start = next(index for index, name in enumerate(names) if name)
        others = (cell for cell in cells[start + 1 :] if cell != cells[start])
        return any(unit_in(cell) or self.is_known(cell) for cell in others)

    def _next_headings(self, region: Region, at: int, free: int) -> tuple[int, int, list[list[str]]] | None:
        cells = self.rows[at].cells
        if any(map(is_numeric, cells)):
            return None
        filled = len(set(filter(None, cells)))
        if self.counts[at] >= 3 or (self.counts[at] == 2 and filled <= 3):
            first, stop = self._extent(at, free)
            headings = self._cells(first, stop)
            # Names again with no units under them keep those that they had.
            if stop == first + 1 and (amended := _amended(region.headings, cells)):
                headings = amended
            return first, stop, headings
        amended = _amended(region.headings, cells)
        return (at, at + 1, amended) if amended else None

    def _is_caption(self, first: int, free: int) -> bool:
        """One text over the headings, such as a storey's name. It is not the last member's id."""
        if first <= free:
            return False
        before, row = self.rows[first - 2 : first]
        alone = len(set(filter(None, row.cells))) == 1
        return alone and (before.line < row.line - 1 or not re.fullmatch(r"\S*\d\S*", max(row.cells)))


def _same(one: list[list[str]], other: list[list[str]]) -> bool:
    def columns(headings: list[list[str]]) -> dict[int, list[str]]:
        stacks = enumerate(zip(*headings, strict=True))
        return {index: list(filter(None, stack)) for index, stack in stacks if any(stack)}

    return columns(one) == columns(other)


def _amended(headings: list[list[str]], cells: Sequence[str]) -> list[list[str]] | None:
    """The headings with the units of a later row, if it has only units or the same names."""
    stacks = [list(stack) for stack in zip(*headings, strict=True)]
    units: dict[int, str] = {}
    named = False
    for index, cell in enumerate(cells):
        above = stacks[index] if index < len(stacks) else []
        name, unit = split_heading(cell)
        same = name and unit and key_of(name) in (key_of(split_heading(each).name) for each in above)
        if cell in above or same:
            named |= bool(cell) and index > 0
            units |= {} if cell in above else {index: unit}
        elif unit_in(cell) and index > 0 and any(above):
            units[index] = unit_in(cell)
        elif cell and index > 0 and cell.lower() not in ("-", "text"):
            return None
    if not units and not (named and sum(map(bool, cells)) > 1):
        return None
    for index, unit in units.items():
        names = [
            "" if row and unit_in(cell) and any(stacks[index][:row]) else cell for row, cell in enumerate(stacks[index])
        ]
        last = max(row for row, cell in enumerate(names) if cell)
        names = [_without_unit(cell) for cell in names]
        stacks[index] = [*names[:last], f"{names[last]} [{unit}]", *names[last + 1 :]]
    return [list(row) for row in zip(*stacks, strict=True)]


def _without_unit(cell: str) -> str:
    """What else stands in brackets, as in Mu(-), is part of the name."""
    match = re.fullmatch(r"(.*?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\)|,? (\S+))", cell)
    return match[1] if match and is_unit(match[2] or match[3] or match[4] or "") else cell
