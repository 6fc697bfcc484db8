"""Which of a schedule's rows are members, and what its ditto marks stand for."""

import re
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

import numpy as np

from rccheck.dimensions import MOMENT
from rccheck.model.columns import Coded, codes_of, values_of, where
from rccheck.model.quantity import Input
from rccheck.model.units import is_unit, parse_unit, split_number
from rccheck.model.values import Unreadable, cell_text, read_value
from rccheck.read.designs.input_columns import DASHES
from rccheck.read.grids.body import DITTOS, Body
from rccheck.read.grids.cells import is_numeric
from rccheck.read.grids.headings import unit_in
from rccheck.read.grids.regions import Region
from rccheck.read.schedules.meanings import SCALE
from rccheck.read.schedules.strays import Strays

_AN_ID = re.compile(r"(?![#*/]|\d+[.)]$)(?=\S*\d)\S{1,20}(?<!:)|(คาน|[Bb]eam) [A-Z]{1,3}\d\S{0,3}")
_TOTAL = re.compile(
    r"((grand |sub-? ?)?totals?|sum|max(imum)?|min(imum)?|average|(ยอด|ผล)?รวม.*)( .*)?:?", re.IGNORECASE
)
_CANCELLED = re.compile("ยกเลิก|ไม่ใช้|cancell?ed|deleted|not used|void", re.IGNORECASE)
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?([/.-])\d\d?\1\d{2,4}|\d\d? ?[^\W\d][^\s\d]{2,} ?\d{4}")
_COMMENT = re.compile(r"# .*|.*:")
_HEADINGS_OR_UNITS = (
    "This row seems to give units or headings for the rows under it, and is not understood. Put"
    " each unit alone under its heading, or remove the row."
)


def member_rows(body: Body, valued: Mapping[int, Input | None], id_at: int | None, strays: Strays) -> np.ndarray:
    """A row with values under two inputs is a member, whatever its mark, unless it is a total.

    `valued` has the columns of inputs. With fewer values, a row is a member unless it is prose.
    """
    values = np.zeros(len(body.lines), np.int16)
    ids = body.columns.get(-1 if id_at is None else id_at)
    marks = body.columns.values() if ids is None else [ids]
    totals = any(_any_total(each, ids is not None) for each in marks)
    # Members have words too, such as their bars, so only rows of numbers alone can be totals.
    worded = np.zeros(len(values), bool)
    for index, declared in valued.items():
        if not totals and values.min() >= 3:
            return np.full(len(values), True)
        column = body.columns[index]
        own = ~np.isnan(column) if isinstance(column, np.ndarray) else _values(column, declared)
        values += own
        if declared and declared.dimension.powers is None:
            worded |= own
    kept = values > 1
    doubtful = ~kept | ~worded if totals else ~kept
    for row in np.flatnonzero(doubtful).tolist():
        cells = [cell_text(column[row]) for column in body.columns.values()]
        mark = "" if ids is None else ids[row]
        if len(set(filter(None, cells))) == 1 and sum(map(bool, cells)) > 1 and not values[row]:
            kept[row] = False  # one text, merged across the table
        elif _TOTAL.fullmatch(mark or next(filter(None, cells), "")):
            kept[row] = values[row] > 1 and not _adds_up(body, valued, kept, row)
        elif not values[row] and any(map(_CANCELLED.fullmatch, cells)):
            kept[row] = False
        elif values[row] <= 1:
            valuable = values[row] and not _COMMENT.fullmatch(mark)
            kept[row] = bool(valuable or _AN_ID.fullmatch(mark) or strays.is_member(cells))
    return kept


def refuse_headings_among(body: Body, kept: np.ndarray, valued: Mapping[int, Input | None], region: Region) -> None:
    """A remark over more members may be their headings, or their units."""
    numeric = [i for i, own in valued.items() if own and own.dimension.powers is not None]
    members, headed = body.lines[kept], _moment_units(chain(*region.headings))
    for row in np.flatnonzero(~kept & (body.lines < members.max(initial=0))).tolist():
        line = int(body.lines[row])
        cells = {index: cell_text(column[row]) for index, column in body.columns.items()}
        own = {cell for i in numeric if (cell := cells[i]) and not is_numeric(cell)} - {*DASHES}
        short = [cell for cell in own if len(cell) < 13]
        names = len(own) > 2 or (len(short) > 1 and not next(iter(cells.values())))
        # Between two pages there may be signatures, and then the headings again.
        following = members[np.searchsorted(members, line)]
        if (
            (names and not any(line < each < following for each in region.repeats))
            or any(unit_in(cell) or SCALE.search(cell) for cell in short)
            or _moment_units(cells.values()) - headed
        ):
            raise region.grid.error(_HEADINGS_OR_UNITS, line)


def _moment_units(cells: Iterable[str]) -> set[float]:
    """The scale of each that follows no number."""
    words = re.findall(r"(?<!\d )(?<![^\s(\[:=])[^\s\d()\[\],;:]+", "  ".join(cells))
    units = (parse_unit(word) for word in words if is_unit(word))
    return {unit.scale for unit in units if unit.powers == MOMENT.powers}


def _any_total(ids: Any, or_blank: bool) -> bool:
    if isinstance(ids, np.ndarray):
        return False
    if isinstance(ids, Coded):
        return any(_TOTAL.fullmatch(str(cell)) if cell else or_blank for cell in values_of(ids))
    return bool(ids.series.str.contains(f"(?i)^({_TOTAL.pattern})?$").any())


def _values(column: Coded, declared: Input | None) -> np.ndarray:
    def is_value(cell: Any) -> bool:
        if _DATE.fullmatch(text := cell_text(cell)):
            return False
        if not text or is_numeric(text) or text.casefold() in DITTOS or re.match("#[A-Z]", text):
            return bool(text) and not re.fullmatch(r"\d\S*( +[^\W\d]{2,}\S*){3,}.*", text)
        try:
            return declared is not None and read_value(declared, text) is not None
        except ValueError:
            return False

    return where(column, is_value)


def _adds_up(body: Body, valued: Mapping[int, Input | None], kept: np.ndarray, row: int) -> bool:
    """Each of its numbers is the sum, the count, an extreme or the mean of a run above it."""
    above = np.flatnonzero(kept[:row])[::-1][:100_000]
    for index in valued:
        column = body.columns[index]
        if np.isnan(total := _number(column[row])):
            continue
        own = column[above]
        numbers = own if isinstance(own, np.ndarray) else np.array([*map(_number, own)])
        numbers = numbers[~np.isnan(numbers)]
        sums, counts = np.cumsum(numbers), np.arange(1, len(numbers) + 1)
        if not np.isclose(np.concatenate([sums, sums / counts, numbers, counts]), total, 0.005).any():
            return False
    return True


def _number(cell: Any) -> float:
    try:
        return split_number(cell_text(cell))[0]
    except ValueError:
        return np.nan


def without_dittos(column: Any) -> Any:
    """Each ditto mark takes the cell above it."""
    if not isinstance(column, Coded):
        return column
    dittos = where(column, lambda cell: isinstance(cell, str) and cell.casefold() in DITTOS)
    if not dittos.any():
        return column
    above = np.maximum.accumulate(np.where(dittos, -1, np.arange(len(column))))
    first = Unreadable('"', "A ditto mark repeats the cell above it, and there is none.")
    codes = np.where(above < 0, len(values_of(column)), codes_of(column)[above])
    return Coded(codes, [*values_of(column), first])
