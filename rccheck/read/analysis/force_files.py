"""The files of forces: which of their tables are read."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from rccheck.model.columns import combined, values_of
from rccheck.model.errors import DesignError
from rccheck.model.files.user_file import File
from rccheck.model.text import Text
from rccheck.read.account import Account, listed
from rccheck.read.analysis import layouts
from rccheck.read.analysis.as_read import ForceFiles
from rccheck.read.analysis.exports import BLANK, Export, read_export
from rccheck.read.analysis.force_columns import force_captions, meanings
from rccheck.read.analysis.forces import Frame
from rccheck.read.analysis.merging import merged_forces
from rccheck.read.designs.design_file import Design
from rccheck.read.grids import remarks
from rccheck.read.grids.body import read_body
from rccheck.read.grids.captions import mapping_key
from rccheck.read.grids.cells import Grid, is_numeric
from rccheck.read.grids.finding import Grids
from rccheck.read.grids.regions import Region, regions_of, table_title
from rccheck.read.options import Options

_NO_FORCES = Text("these hold no beams' forces: {names}.", "ส่วนเหล่านี้ไม่มีแรงของคาน: {names}")
_REPEATED = Text(
    "these repeat the frames and cases of another table: {names}.", "ตารางเหล่านี้ซ้ำกับชิ้นส่วนและกรณีของตารางอื่น: {names}"
)
_LOST = Text(
    "these rows look like forces, and stand under no headings: {names}. Give them the table's.",
    "แถวเหล่านี้ดูเหมือนค่าแรง แต่ไม่มีหัวคอลัมน์: {names} โปรดใส่หัวคอลัมน์ของตาราง",
)
_NOT_CONCRETE = re.compile("steel|cold|alum|timber|wood|buckling", re.IGNORECASE)


def read_force_files(files: Sequence[File], options: Options, combos: Sequence[str], zoned: bool) -> ForceFiles:
    """`zoned` says that some member has zones, whose boundaries may lie between stations."""
    read, exports = ForceFiles(named=bool(combos)), list[Export]()
    for file in files:
        exports += _File(file, options, read).exports()
    if exports:
        read.merged = merged_forces(exports, combos, zoned)
    return read


def holds_forces(file: File, options: Options) -> bool:
    try:
        reader = _File(file, options, ForceFiles())
        return any(map(reader.serves, reader.sheets()))
    except DesignError:
        return False


class _File:
    def __init__(self, file: File, options: Options, read: ForceFiles) -> None:
        self.file, self.options, self.read = file, options, read
        self.mapped = {mapping_key(h) for h, meaning in options.columns if layouts.is_heading(meaning)}
        self.grids, self.account = Grids(file, self.is_known, options), Account(file.name)
        design = Design([], file.name, self.grids.digest, account=self.account, sheets=self.grids.names)
        read.files.append(design)

    def is_known(self, cell: str) -> bool:
        return layouts.is_heading(cell) or (bool(self.mapped) and mapping_key(cell) in self.mapped)

    def sheets(self) -> Iterator[Grid]:
        def skips(cell: str) -> bool:
            return bool(title := table_title(cell)) and not layouts.may_be_needed(title)

        return self.grids.read(self.account, self.serves, skips)

    def serves(self, grid: Grid) -> bool:
        return any(layouts.are_forces(self._meanings(r)) for r in regions_of(grid, self.is_known))

    def _meanings(self, region: Region) -> list[str | None]:
        return meanings(force_captions(region, self.options)) if region.headings else []

    def exports(self) -> list[Export]:
        regions = [region for grid in self.sheets() for region in regions_of(grid, self.is_known)]
        own = [region for region in regions if layouts.are_forces(self._meanings(region))]
        if not own:
            raise self._no_forces(regions)
        designed = [region for region in own if "design" in region.title.lower()]
        exports = [read_export(r, self.options, self.account) for r in own if r not in designed]
        for region in designed:
            if not self._repeats(region, exports):
                exports.append(read_export(region, self.options, self.account))
        names = {name for export in exports for name in values_of(export.text("case")) if name}
        unused = []
        for region in regions:
            rows = region.titles + ([] if region.headings or region.title else region.rows)
            lost = [r for r in rows if names & set(r.cells) and sum(map(is_numeric, r.cells)) > 4]
            self.account.rows += len(lost)
            self.account.set_aside(
                "row", (row.line for row in lost), _LOST, sheet=region.grid.sheet, rows=len(lost), doubtful=True
            )
            if region in own:
                titles = [r for r in region.titles if r not in lost and not table_title(r.cells[0])]
                remarks.set_titles_aside(titles, region.grid, self.account)
                remarks.set_struck_aside(region, self.account)
            elif not self._read_other(region):
                unused.append(region.title or region.grid.sheet or f"{region.lines.start}")
        self.account.set_aside("table", unused, _NO_FORCES)
        return exports

    def _repeats(self, region: Region, exports: Sequence[Export]) -> bool:
        """Design forces are most often the same again, for the frames that the program designs."""
        own = read_export(region, self.options, Account())
        frames = {frame[:2] for export in exports for frame in export.frames()[1]}
        names = {name for export in exports for name in values_of(export.text("case"))}
        cases = (n for n in values_of(own.text("case")) if re.sub(r"-\d+$", "", n) not in names)
        if set(cases) <= names and {frame[:2] for frame in own.frames()[1]} <= frames:
            self.account.set_aside("table", [region.title], _REPEATED)
            return True
        return False

    def _read_other(self, region: Region) -> bool:
        """A table of columns' forces, or of each frame's section."""
        found = self._meanings(region)
        loaded = layouts.are_forces(found, "other_label") and "design" not in region.title.lower()
        if not loaded and not ({"label", "shape"} <= set(found) and "assign" in region.title.lower()):
            return False
        names = ("story", "other_label", "unique") if loaded else ("story", "label", "shape")
        at = {name: found.index(name) for name in names if name in found}
        body = read_body(region, dict.fromkeys(at.values(), "text"), "point")
        if not len(body.lines):
            return False
        codes, rows = combined([body.columns[at[name]] if name in at else BLANK for name in names])
        if loaded:
            self.account.rows += len(codes)
            counts = zip(rows, np.bincount(codes).tolist(), strict=True)
            self.read.others.append((self.account, Counter({Frame(*row): n for row, n in counts})))
        else:
            self.read.not_concrete |= {row[:2]: row[2] for row in rows if _NOT_CONCRETE.match(row[2])}
        return True

    def _no_forces(self, regions: Sequence[Region]) -> DesignError:
        titles = list(dict.fromkeys(filter(None, (region.title for region in regions))))
        titles += [n for each in self.account.aside if each.what == "table" for n in each.names]
        has = f" It has {listed(titles, 5)}, which no installed kind takes." if titles else ""
        return self.file.error(
            f"This is no table of beams' forces.{has} Export Element Forces - Beams from ETABS,"
            " Element Forces - Frames from SAP2000, Beam Force from MIDAS Gen, or the beam end"
            " forces from STAAD.Pro."
        )
