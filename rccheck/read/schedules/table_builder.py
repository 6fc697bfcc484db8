"""Columns under their headings, read into a table."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from rccheck.dimensions import LENGTH, SPAN
from rccheck.engine import marks
from rccheck.engine.table import Remark, Table
from rccheck.model.columns import Coded, Given, by_value, codes_of, combined, merged, spread, values_of, where
from rccheck.model.errors import DesignError, Problem
from rccheck.model.text import Text
from rccheck.model.units import is_inch_pound, scale_of
from rccheck.model.values import cell_text
from rccheck.read.account import Account
from rccheck.read.designs.claim_columns import add_claims
from rccheck.read.designs.design_file import is_computed, no_such_input
from rccheck.read.designs.input_columns import add_column
from rccheck.read.designs.labels import ZONES, label_rows
from rccheck.read.designs.written_inputs import Written, add_inputs
from rccheck.read.grids.body import Texts
from rccheck.read.grids.captions import Caption, caption_of
from rccheck.read.schedules import zone_slips, zones
from rccheck.read.schedules.heading_row import meanings_of
from rccheck.read.schedules.mapping import unmapped
from rccheck.read.schedules.meanings import Meaning, Vocabulary
from rccheck.read.schedules.qualifiers import Qualifiers, alone
from rccheck.read.schedules.sizes import is_size
from rccheck.read.schedules.split_inputs import joined, side_of_size, texts
from rccheck.read.schedules.strays import Strays
from rccheck.rules.registry import Registry

_NOTES = Text(
    "these columns are carried as notes, and are not checked: {names}.",
    "คอลัมน์เหล่านี้เก็บไว้เป็นหมายเหตุ และไม่ได้ใช้ตรวจสอบ: {names}",
)
_IN_A_NOTE = (
    "This reads as bars or as an action, and stands in a column of notes. Move it under its own"
    ' heading, or if it is only a remark, say so: --column "{heading}=note".'
)


def read_columns(
    blank: Table,
    columns: Sequence[tuple[Caption, Any]],
    registry: Registry,
    account: Account,
    others: Sequence[str] = (),
) -> Table:
    """`blank` gives the kind, the rows and their source. Raises DesignError at faulty headings.

    `others` are the other kinds in the same schedule, whose columns are blank in these rows.
    """
    reader = _Reader(blank, registry, others)
    meanings = meanings_of([caption for caption, _ in columns], reader.vocabulary)
    for (caption, cells), meaning in zip(columns, meanings, strict=True):
        try:
            reader.take(caption, cells, meaning)
        except ValueError as error:
            reader.fault(caption, error)
    table = reader.table()
    noted = (name for name, note in table.notes.items() if note is not table.stories)
    account.set_aside("column", noted, _NOTES, sheet=table.sheet)
    return table


class _Reader:
    def __init__(self, blank: Table, registry: Registry, others: Sequence[str]) -> None:
        self.blank, self.registry, self.kind = blank, registry, registry.kind(blank.kind)
        self.inputs = registry.inputs(self.kind)
        self.sized_by = registry.input_names(self.kind).kind.sized_by
        self.vocabulary, self.strays = Vocabulary(self.inputs), Strays(self.inputs.values())
        self.others = [Vocabulary(registry.inputs(registry.kind(kind))) for kind in others]
        self.pieces: dict[str, dict[Qualifiers, Written]] = defaultdict(dict)
        self.labels: dict[str, Any] = {}
        self.claims: list[tuple[Caption, str, Any]] = []
        self.sizes: list[tuple[Caption, Meaning, Any]] = []
        self.notes: dict[str, Coded] = {}
        self.refusals: list[tuple[np.ndarray, str, str, Coded]] = []
        self.faults: list[Problem] = []
        self.unknown: list[Caption] = []
        self.seen: set[Meaning] = set()

    def fault(self, caption: Caption, error: ValueError) -> None:
        where = self.blank.file, self.blank.sheet
        self.faults.append(Problem(str(error), *where, key=f'column "{caption}"'))
        self.unknown.append(caption)

    def take(self, caption: Caption, cells: Any, meaning: Meaning | None) -> None:
        if meaning is None or (meaning.sort == "size" and not self._holds_sizes(cells)):
            return self._take_unknown(caption, cells)
        if meaning.sort == "note":
            return self._note(caption, self._texts(cells))
        if meaning in self.seen:
            raise ValueError(f"Two columns give {meaning.name or meaning.sort}. Keep one.")
        self.seen.add(meaning)
        if meaning.sort == "input":
            dimension = self.inputs[meaning.name].dimension
            if caption.unit and dimension.powers is not None:
                scale_of(caption.unit, dimension)
            self.pieces[meaning.name][meaning.of] = Written(cells, caption.unit)
        elif meaning.sort == "claim":
            self.claims.append((caption, meaning.name, cells))
        elif meaning.sort == "size":
            self.sizes.append((caption, meaning, cells))
        else:
            self.labels[meaning.name] = self._texts(cells)
            if meaning.name == "story":
                self._note(caption, self.labels["story"])
        return None

    def _holds_sizes(self, cells: Any) -> bool:
        return bool(self.sized_by) and any(map(is_size, values_of(self._texts(cells))))

    def _take_unknown(self, caption: Caption, cells: Any) -> None:
        name, own = caption.name, self._texts(cells)
        message = no_such_input(name, self.kind.name, self.registry)
        if any(vocabulary.of_caption(caption) for vocabulary in self.others) and (
            not self.vocabulary.of_caption(caption)
        ):
            self.refusals.append((where(own, bool), name, message, own))
        elif caption.mapped or is_computed(name, self.registry) or not self.strays.is_note(caption, own):
            raise ValueError(self._why_unknown(caption) or message)
        else:
            message = _IN_A_NOTE.format(heading=caption.written)
            rows = where(own, self.strays.is_design)
            self.refusals.append((rows, caption.written, message, own))
            self._note(caption, own)

    def _why_unknown(self, caption: Caption) -> str | None:
        if not caption.words:
            return "This column has no heading, and what it holds is no remark."
        declared = self.vocabulary.find(caption.words[0])
        unit = caption.words[1:] and not caption.unit
        if declared and unit and declared.dimension.powers is not None:
            return f'"{caption.words[-1].strip("()")}" is not a unit that rccheck knows.'
        return None

    def _note(self, caption: Caption, cells: Coded) -> None:
        name = str(caption)
        while name in self.notes:
            name += "′"
        self.notes[name] = cells

    def _texts(self, cells: Any) -> Any:
        if isinstance(cells, Texts):
            return cells
        cells = by_value(cells)
        return spread(merged(Coded(codes_of(cells), [*map(cell_text, values_of(cells))])), self.blank.size)

    def _spread(self) -> dict[str, zones.Spread]:
        """Each input's columns by zone and sign, with its pieces put together."""
        size, found = self.blank.size, defaultdict[str, zones.Spread](dict)
        for name, own in self.pieces.items():
            for zone, sign in dict.fromkeys(key[:2] for key in own):
                pieces = {key: written for key, written in own.items() if key[:2] == (zone, sign)}
                split = any(key.piece or key.layer for key in pieces)
                whole = joined(self.inputs[name], pieces, size) if split else pieces.popitem()[1]
                found[name][zone, sign] = whole
        lengths = (n for n in self.pieces if self.inputs[n].dimension in (LENGTH, SPAN))
        inch_pound = any(_in_inches(each, size) for n in lengths for each in self.pieces[n].values())
        for caption, meaning, cells in self.sizes:
            names = (self.sized_by or ())[:: -1 if meaning.name else 1]
            for side, name in enumerate(names):
                sizes, stated = Written(cells, caption.unit), found[name].get(("", ""))
                declared = self.inputs[name]
                found[name]["", ""] = side_of_size(declared, side, sizes, stated, size, inch_pound)
        return found

    def table(self) -> Table:
        columns, table, labels = self._spread(), self.blank, self.labels
        if "id" not in labels and (needing := {"case", "zone", "frames"} & set(labels)):
            message = f"A {min(needing)} column needs an id column, to say which rows are one member."
            self.faults.append(Problem(message, table.file, table.sheet))
        source: Any = slice(None)
        self._sign_by_case(columns)
        layout = self._end_zones()
        if any(key != ("", "") for own in columns.values() for key in own):
            found = zones.expanded(columns, self.inputs, table.size)
            table, labels = self._expanded(found)
            source, stated = found.source, found.stated
            blanks = self._slips(table, columns, source)
            layout = blanks if layout is None or where(blanks, bool).any() else layout[source]
        else:
            stated = {name: own["", ""] for name, own in columns.items()}
        add_inputs(table, self.inputs, stated)
        for declared in (each for each in self.inputs.values() if each.action == "layout"):
            if layout is not None and where(layout, bool).any():
                add_column(table, declared, layout)
        for caption, name, cells in self.claims:
            try:
                own = cells if isinstance(source, slice) else texts(Written(cells), self.blank.size)[source]
                add_claims(table, name, own, caption.unit, self.registry)
            except ValueError as error:
                self.fault(caption, error)
        if self.faults:
            raise DesignError(*self.faults, *unmapped(self.unknown, self.blank))
        for rows, key, message, cells in self.refusals:
            table.refuse(rows[source], key, message, cells[source])
        story = self.labels.get("story")
        table.stories = labels.get("story")
        table.notes = {n: table.stories if c is story else c[source] for n, c in self.notes.items()}  # type: ignore[misc]
        if "id" in labels:
            label_rows(table, labels["id"], labels.get("case"), labels.get("zone"), labels.get("frames"))
        return table

    def _sign_by_case(self, columns: dict[str, zones.Spread]) -> None:
        """A case that is named Mu(-) holds a size, as that heading's column does."""

        def hogs(case: str) -> bool:
            caption = caption_of([case])
            named = self.vocabulary.meaning(caption.name)
            found = named.of if named else alone(re.sub("(?i)^(m |moment )|moment$", "", caption.name))
            return bool(found and found.sign == "-")

        rows = where(self.labels["case"], hogs) if "case" in self.labels else np.array([False])
        for name, own in columns.items() if rows.any() else ():
            if self.inputs[name].action == "moment" and ("", "") in own:
                own["", ""] = zones.as_hogging(own["", ""], spread(rows, self.blank.size))

    def _slips(self, table: Table, columns: dict[str, zones.Spread], source: np.ndarray) -> Coded:
        size = self.blank.size
        for name in (name for name in columns if self.inputs[name].action in ("moment", "shear")):
            rows = zone_slips.belied(self.inputs[name], columns[name], size)
            table.refuse(rows[source], f"{name} for several zones", zone_slips.BELIED)
        moments = [own for name, own in columns.items() if self.inputs[name].action == "moment"]
        return zone_slips.blanks(moments, size)[source]

    def _end_zones(self) -> Coded | None:
        if (own := self.labels.get("zone")) is None:
            return None
        ends = where(own, lambda zone: ZONES.get(zone.lower(), "mid") != "mid")
        return Coded(spread(ends, self.blank.size).astype(int), [None, "end_zone"])

    def _expanded(self, found: zones.Expansion) -> tuple[Table, dict[str, Any]]:
        blank, source = self.blank, found.source
        lines = None if blank.lines is None else blank.lines[source]
        table = Table(blank.kind, len(source), blank.file, blank.sheet, lines, origins=source)
        labels = {name: cells[source] for name, cells in self.labels.items()}
        if "id" not in labels:
            labels["id"] = Coded(source, list(map(blank.id_of, range(blank.size))))
        if any(values_of(found.zones)):
            if "zone" in labels:
                message = "Zones are given both in a column and in the headings. Keep one."
                self.faults.append(Problem(message, blank.file, blank.sheet))
            labels["zone"] = found.zones
        codes, cases = combined([labels.get("case", Coded(np.zeros(1, int), [""])), found.cases])
        labels["case"] = merged(Coded(codes, [", ".join(filter(None, each)) for each in cases]))
        if (supposed := where(found.supposed, bool)).any():
            table.marks[marks.SUPPOSED] = Given(found.supposed, supposed)
        table.remarks.append(Remark("assumption", zones.PLACED, found.placed))
        return table, labels


def _in_inches(written: Written, size: int) -> bool:
    if written.unit:
        return is_inch_pound(written.unit)
    return any(is_inch_pound(cell.lstrip("0123456789. ")) or "'" in cell for cell in values_of(texts(written, size)))
