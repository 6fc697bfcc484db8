"""The rows of one table of forces, as a program wrote them."""

import re
from typing import Any

import numpy as np
from attrs import define

from rccheck.dimensions import FORCE, MOMENT
from rccheck.engine.table import Table
from rccheck.model.columns import Coded, codes_of, combined, merged, spread, values_of, where
from rccheck.model.quantity import Input
from rccheck.model.text import Text
from rccheck.model.values import cell_text
from rccheck.read.account import Account
from rccheck.read.analysis.force_columns import ACTIONS, NUMBERS, headed
from rccheck.read.designs.input_columns import read_column
from rccheck.read.grids.body import Body, Role, read_body
from rccheck.read.grids.captions import Caption
from rccheck.read.grids.cells import is_numeric
from rccheck.read.grids.regions import Region
from rccheck.read.options import Options

_PROSE = Text("these rows hold no forces: {names}.", "แถวเหล่านี้ไม่มีค่าแรง: {names}")
_TOTAL = re.compile(r"(totals?|sum|max(imum)?|min(imum)?|รวม)(\W.*)?", re.IGNORECASE)
_ROUND_OFF = {FORCE: 1e-3, MOMENT: 1.0}  # in N and mm
BLANK = Coded(np.zeros(1, np.int32), [""])


@define(eq=False)
class Export:
    """`columns` are by their meaning."""

    region: Region
    account: Account
    captions: dict[str, Caption]
    lines: np.ndarray
    columns: dict[str, Any]

    def text(self, name: str) -> Coded:
        return spread(self.columns.get(name, BLANK), len(self.lines))

    def frames(self) -> tuple[np.ndarray, list[tuple[str, str, str]]]:
        return combined([self.text(name) for name in ("story", "label", "unique")])

    def keep(self, rows: np.ndarray) -> None:
        if not rows.all():
            self.lines = self.lines[rows]
            self.columns = {name: self.columns.pop(name)[rows] for name in list(self.columns)}

    def numbers(self) -> tuple[Table, dict[str, np.ndarray]]:
        """In N and mm, as SAP2000 signs them. The table has the faults in their cells."""
        grid = self.region.grid
        table = Table("forces", len(self.lines), grid.file.name, grid.sheet, self.lines)
        values = {}
        for name in (name for name in NUMBERS if name in self.columns):
            caption, dimension = self.captions[name], NUMBERS[name]
            declared = Input(caption.written, dimension, name, name)
            column = read_column(table, declared, self.columns.pop(name), caption.unit, required=True)
            values[name] = column.data if column else np.array([np.nan])
            values[name][abs(values[name]) < _ROUND_OFF.get(dimension, 0)] = 0
        message = "This row has forces and no case. Fill it in, or export the table again."
        table.refuse(~where(self.text("case"), bool), self.captions["case"].written, message)
        if "station" not in values:
            values["fraction"] = self._at_parts(table) if "part" in self.columns else self._at_ends(table, values)
        return table, values

    def _at_parts(self, table: Table) -> np.ndarray:
        parts = self.text("part")
        fractions = np.array([_fraction(part) for part in values_of(parts)])[codes_of(parts)]
        message = "Expected I, 1/4, 2/4, 3/4 or J. If Excel made this a date, export it again as text."
        table.refuse(np.isnan(fractions), "Part", message, parts)
        return fractions

    def _at_ends(self, table: Table, values: dict[str, np.ndarray]) -> np.ndarray:
        """These act on the member's ends, so those at its first end are the section's turned."""
        label, case, node = (codes_of(self.text(name)) for name in ("label", "case", "node"))
        starts = np.r_[True, (label[1:] != label[:-1]) | (case[1:] != case[:-1])]
        rows = np.arange(len(label))
        end = rows - np.maximum.accumulate(np.where(starts, rows, 0))
        first_node = np.zeros(label.max() + 1, node.dtype)
        first_node[label[::-1]] = node[::-1]
        message = (
            "Expected two rows for each beam and case: its first node's, then its second's."
            " Paste the table as it is, unsorted."
        )
        table.refuse((end > 1) | ((end == 0) != (node == first_node[label])), "Node", message)
        for name in ACTIONS.keys() & values.keys():
            values[name] = np.where(end == 0, -1, 1) * values[name] + 0.0
        ends = Coded(np.minimum(end, 1), ["I", "J"])
        codes, places = combined([ends, self.text("node")])
        self.columns["part"] = Coded(codes, [f"{letter}[{name}]" for letter, name in places])
        return np.minimum(end, 1.0)


def _fraction(part: str) -> float:
    if end := re.fullmatch(r"([IJ]) ?(\[.*\])?", part.upper()):
        return float(end[1] == "J")
    between = re.fullmatch(r"([123])/4", part)
    return int(between[1]) / 4 if between else np.nan


def read_export(region: Region, options: Options, account: Account) -> Export:
    found = headed(region, options, account)
    at = {name: index for name, (index, _) in found.items()}
    own = {name: caption for name, (_, caption) in found.items()}
    roles: dict[int, Role] = {i: "number" if name in NUMBERS else "text" for name, i in at.items()}
    body = read_body(region, roles, options.decimal)
    if not len(body.lines):
        raise region.grid.error("It has no rows under its headings.", region.lines.start - 1)
    columns = {name: body.columns[index] for name, index in at.items()}
    export = Export(region, account, own, body.lines, columns)
    forces = _rows_of_forces(export, body, max(roles))
    body.columns.clear()
    account.rows += len(forces)
    prose = body.lines[~forces].tolist()
    account.set_aside("row", prose, _PROSE, sheet=region.grid.sheet, rows=len(prose))
    export.keep(forces)
    if "node" in at and not at.keys() & {"station", "part"}:
        _fill_down(export)
    if len(nameless := np.flatnonzero(~where(export.text("label"), bool))):
        message = f"This row has forces and no {own['label'].written}. Fill it in."
        raise region.grid.error(message, int(export.lines[nameless[0]]))
    return export


def _rows_of_forces(export: Export, body: Body, last: int) -> np.ndarray:
    """All but prose and totals. A row that is cut short, or shifted, may be any combination's."""
    region, size = export.region, len(body.lines)
    numbers = np.zeros(size, np.int8)
    for column in (export.columns[name] for name in ACTIONS if name in export.columns):
        numbers += ~np.isnan(column) if isinstance(column, np.ndarray) else where(column, is_numeric)
    cased = where(export.text("case"), bool)
    label = export.text("label")
    kept, labelled = numbers > 0, where(label, bool)
    if not kept.all():
        kept |= labelled & (cased | np.isin(codes_of(label), codes_of(label)[kept]))
    for row in np.flatnonzero(~kept | ~cased).tolist():
        cells = [text for column in body.columns.values() if (text := cell_text(column[row]))]
        placed = any(cell_text(export.columns[n][row]) for n in ("station", "part", "node") if n in export.columns)
        if cells and _TOTAL.fullmatch(cells[0]) and not placed:
            kept[row] = False
        elif any(re.match("#[A-Z/]{3}", cell) for cell in cells):
            kept[row] = True
        elif not kept[row] and sum(map(is_numeric, re.split(r"[\s,;|]+", " ".join(set(cells))))) > 5:
            message = "This row holds numbers that are not under the headings. See its separators."
            raise region.grid.error(message, int(body.lines[row]))
    if body.widths is not None:
        short = (body.widths <= last) & (body.widths > 1) & (kept | (body.widths > 2))
        shifted = (body.widths > region.width) & bool(region.grid.separator)
        if len(broken := np.flatnonzero(short | shifted)):
            message = f"This row does not have {region.width} cells, one for each heading."
            raise region.grid.error(message, int(body.lines[broken[0]]))
    return kept


def _fill_down(export: Export) -> None:
    """A beam is named on its first row alone, and a case on its first end's."""
    rows, named = np.arange(len(export.lines)), where(export.text("label"), bool)
    for name in ("label", "case"):
        column = export.text(name)
        above = np.maximum.accumulate(np.where(where(column, bool) | named, rows, 0))
        export.columns[name] = merged(column[above])
