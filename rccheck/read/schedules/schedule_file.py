"""A schedule: a member on each row of a text file or of a workbook's sheets."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.dimensions import LENGTH, SPAN
from rccheck.engine.table import Table
from rccheck.model.columns import codes_of, values_of, where
from rccheck.model.errors import DesignError, Problem, RccheckError
from rccheck.model.files.user_file import File
from rccheck.model.quantity import Input
from rccheck.model.text import Text
from rccheck.read.account import Account
from rccheck.read.analysis.layouts import is_force_table
from rccheck.read.designs.design_file import Design
from rccheck.read.designs.labels import name_members
from rccheck.read.grids import remarks
from rccheck.read.grids.body import Body, Role, read_body
from rccheck.read.grids.captions import Caption, caption_of, captions_of, with_mapping
from rccheck.read.grids.cells import Grid, is_numeric, row_text
from rccheck.read.grids.finding import Grids
from rccheck.read.grids.headings import key_of
from rccheck.read.grids.regions import Region, regions_of
from rccheck.read.options import Options
from rccheck.read.schedules.heading_row import heading_test, meanings_of
from rccheck.read.schedules.mapping import mapping_lines
from rccheck.read.schedules.meanings import Meaning, Vocabulary
from rccheck.read.schedules.member_rows import member_rows, refuse_headings_among, without_dittos
from rccheck.read.schedules.outside import Outside
from rccheck.read.schedules.sizes import is_size
from rccheck.read.schedules.strays import Strays
from rccheck.read.schedules.table_builder import read_columns
from rccheck.rules.registry import Registry

DEFAULT_KIND = "beam"
_REMARKS = Text("these rows are taken as remarks: {names}.", "แถวเหล่านี้ถือเป็นหมายเหตุ: {names}")
_NO_MEMBERS = (
    "It has no members: expected a row of headings, such as id, b [cm], h [cm], and then a row for"
    " each member. `rccheck kinds KIND` lists the names."
)


def read_schedule(file: File, registry: Registry, options: Options) -> Design:
    return _Schedule(file, registry, options).read()


class _Schedule:
    def __init__(self, file: File, registry: Registry, options: Options) -> None:
        self.file, self.registry, self.options = file, registry, options
        self.stands_alone, self.is_known = heading_test(registry, options.columns)
        self.grids = Grids(file, self.is_known, options)
        self.account = Account(file.name)
        self.design = Design([], file.name, self.grids.digest, account=self.account)
        self.design.sheets = self.grids.names
        kinds = (registry.inputs(registry.kinds[kind]) for kind in registry.member_kinds())
        self.strays = Strays(declared for inputs in kinds for declared in inputs.values())
        self.outside = Outside(self.design, self.strays, self.stands_alone)

    def read(self) -> Design:
        grids = self.grids.read(self.account, self._serves)
        regions = [region for grid in grids for region in regions_of(grid, self.is_known)]
        others = [region for region in regions if not self._is_schedule(region)]
        headed = [region for region in others if region.headings and not _is_of_a_model(region)]
        # A lone table is the schedule, however little it has.
        if len(others) == len(regions) and len(headed) == 1:
            others.remove(headed[0])
        faults: list[Problem] = []
        for region in regions:
            try:
                (self.outside.set_aside if region in others else self._read_table)(region)
            except DesignError as error:
                faults += error.problems
        if faults:
            raise DesignError(*dict.fromkeys(faults))
        if not self.design.tables:
            raise self._no_members(regions)
        name_members(self.design.tables)
        self.design.warnings += remarks.dates_for_ids(self.design.tables)
        return self.design

    def _serves(self, grid: Grid) -> bool:
        regions = regions_of(grid, self.is_known)
        return any(not _is_of_a_model(region) or self._is_schedule(region) for region in regions)

    def _kind(self, region: Region) -> str:
        """As a sheet may be named: "Beams", "one way slab", "slab_column 2F"."""
        key = key_of(region.grid.sheet or "")
        kinds = self.registry.member_kinds()
        fits = (kind for kind in kinds if re.match(rf"{re.escape(kind)}s?(?![a-z])", key))
        usual = self.registry.kinds[DEFAULT_KIND] if DEFAULT_KIND in kinds else None
        names_usual = usual and any(name in key for name in (usual.name, *usual.aliases))
        others = (k for k in kinds if key.startswith(tuple(self.registry.kinds[k].aliases)))
        named = max(fits, key=len, default=None) or (not names_usual and next(others, None))
        return self.options.kind or named or DEFAULT_KIND

    def _columns(self, region: Region) -> list[tuple[Caption, Meaning | None, Input | None]]:
        """Each with its meaning for the table's kind, or for any other that its rows may name."""
        captions = with_mapping(captions_of(region.headings, self.stands_alone), self.options.columns)
        found: list[tuple[Caption, Meaning | None, Input | None]] = [(c, None, None) for c in captions]
        for kind in (self._kind(region), *self.registry.member_kinds()):
            inputs = self.registry.inputs(self.registry.kind(kind))
            for index, meaning in enumerate(meanings_of(captions, Vocabulary(inputs))):
                if meaning and not found[index][1]:
                    declared = inputs[meaning.name] if meaning.sort == "input" else None
                    found[index] = captions[index], meaning, declared
            if all(meaning != Meaning("label", "kind") for _, meaning, _ in found):
                break
        return found

    def _is_schedule(self, region: Region) -> bool:
        """It has sizes, or members' bars or actions. A table of grades or of bar areas has not."""
        if not region.headings or is_force_table(region):
            return False
        columns = self._columns(region)
        inputs = [declared for _, _, declared in columns if declared]
        if region.title:  # a model's table, unless someone has added bars to it
            cells = (cell for row in region.rows for cell in row.cells)
            return len({i.name for i in inputs if i.notation}) > 1 or any(map(self.strays.is_bars, cells))
        sides = self.registry.kind(self._kind(region)).sized_by
        lengths = (i for i in inputs if not sides or i.name in sides or i.dimension == SPAN)
        sizes = [at for at, (_, own, _) in enumerate(columns) if own and own.sort == "size"]
        sized = any(i.example and i.dimension in (LENGTH, SPAN) for i in lengths) or any(
            is_size(cell) for row in region.rows for at in sizes for cell in row.cells[at : at + 1]
        )
        loaded = any(i.notation or i.action or i.bears_on or i.fields for i in inputs)
        named = any(meaning == Meaning("label", "id") for _, meaning, _ in columns)
        members = any(self.strays.is_member(row.cells) for row in region.rows)
        return members or (named and (sized or loaded)) or (sized and loaded)

    def _read_table(self, region: Region) -> None:
        grid, columns = region.grid, self._columns(region)
        self.outside.titles(region.titles, grid)
        labels = {m.name: i for i, (_, m, _) in enumerate(columns) if m and m.sort == "label"}
        roles = {
            index: _role(meaning, declared)
            for index, (caption, meaning, declared) in enumerate(columns)
            if caption.words or grid.filled is None or index in grid.filled
        }
        body = read_body(region, roles, self.options.decimal)
        remarks.set_struck_aside(region, self.account)
        if not len(body.lines):
            return
        valued = {i: d for i, (_, m, d) in enumerate(columns) if m and m.sort in ("input", "size")}
        body = self._members(region, body, valued, labels.get("id"))
        by_kind = self._by_kind(region, body, labels.get("kind"))
        faults: list[Problem] = []
        for kind, rows in by_kind.items():
            own = body.rows(rows)
            blank = Table(kind, len(rows), grid.file.name, grid.sheet, own.lines)
            filled = [
                (columns[index][0], cells)
                for index, cells in own.columns.items()
                if columns[index][0].words or where(cells, bool).any()
            ]
            try:
                table = read_columns(blank, filled, self.registry, self.account, list(by_kind))
            except DesignError as error:
                faults += error.problems
                continue
            _refuse_uneven(table, own, region, max([*valued, *labels.values()], default=0) + 1)
            remarks.remark_on_hidden(table, grid)
            self.design.tables.append(table)
            self.account.used += blank.size
        if faults:
            raise DesignError(*faults)

    def _members(self, region: Region, body: Body, valued: dict[int, Input | None], id_at: int | None) -> Body:
        kept = member_rows(body, valued, id_at, self.strays)
        if body.widths is not None and region.grid.separator:
            kept |= body.widths > region.width
        refuse_headings_among(body, kept, valued, region)
        remarks = body.lines[~kept].tolist()
        self.account.rows += len(kept)
        texts = (row_text(c[row] for c in body.columns.values()) for row in np.flatnonzero(~kept))
        self.account.set_aside("row", remarks, _REMARKS, sheet=region.grid.sheet, rows=len(remarks), texts=texts)
        body = body.rows(np.flatnonzero(kept))
        return body._replace(columns={i: without_dittos(c) for i, c in body.columns.items()})

    def _by_kind(self, region: Region, body: Body, column: int | None) -> dict[str, np.ndarray]:
        usual = self._kind(region)
        if column is None or not len(body.lines):
            return {usual: np.arange(len(body.lines))} if len(body.lines) else {}
        words = body.columns[column]
        masks: dict[str, Any] = {}
        for code in dict.fromkeys(codes_of(words).tolist()):
            word, rows = values_of(words)[code], codes_of(words) == code
            try:
                kind = self.registry.kind(key_of(word) or usual).name
            except RccheckError as error:
                raise region.grid.error(str(error), int(body.lines[rows][0])) from None
            masks[kind] = masks.get(kind, False) | rows
        return {kind: np.flatnonzero(rows) for kind, rows in masks.items()}

    def _no_members(self, regions: Sequence[Region]) -> Exception:
        if any(map(_is_of_a_model, regions)):
            return self.file.error("This is a table from an analysis program. Give it with --forces, with a schedule.")
        for region in regions:
            if any(self.strays.on_their_side([r.cells for r in region.rows], self.stands_alone)):
                return region.grid.error("Its members stand in columns. Transpose it: a row each.")
            if captions := _likely_headings(region):
                error = region.grid.error(_NO_MEMBERS)
                advice = mapping_lines(captions, self._kind(region))
                return DesignError(*error.problems, advice)
        return self.file.error(_NO_MEMBERS)


def _is_of_a_model(region: Region) -> bool:
    return bool(region.title) or is_force_table(region)


def _likely_headings(region: Region) -> list[Caption]:
    """In a table with no known names: the rows of words over its first row of numbers."""
    rows = [] if region.headings else [row.cells for row in region.rows]
    full = [at for at, cells in enumerate(rows) if len(set(filter(None, cells))) > 2]
    if not full or any(map(is_numeric, rows[full[0]])):
        return []
    return [c for i, cell in enumerate(rows[full[0]]) if (c := caption_of([cell], i)).words]


def _role(meaning: Meaning | None, declared: Input | None) -> Role:
    if meaning is None or declared is None:
        roles: dict[object, Role] = {"claim": "number", "size": "notation"}
        return "id" if meaning == Meaning("label", "id") else roles.get(meaning and meaning.sort, "text")
    if declared.many or declared.fields:
        return "text"
    return "notation" if declared.notation else "number" if declared.dimension.powers else "text"


def _refuse_uneven(table: Table, body: Body, region: Region, least: int) -> None:
    """A stray or a lost separator moves every later cell under the wrong heading."""
    if body.widths is not None:
        uneven = (body.widths > region.width) | (body.widths < least)
        message = f"This row does not have {region.width} cells, one for each heading."
        table.refuse(uneven if table.origins is None else uneven[table.origins], "cells", message)
