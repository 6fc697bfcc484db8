"""Puts tables of forces together, with only the cases that are to be checked."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rccheck.engine.table import Table
from rccheck.model.columns import Coded, codes_of, combined, spread, values_of
from rccheck.model.text import Text
from rccheck.read.account import Account, listed
from rccheck.read.analysis import cases
from rccheck.read.analysis.between import Gaps, gaps_of
from rccheck.read.analysis.envelopes import pairings
from rccheck.read.analysis.exports import BLANK, Export
from rccheck.read.analysis.forces import Forces, Frame, Rows, all_rows
from rccheck.read.analysis.holes import holes
from rccheck.read.analysis.lengths import by_statics
from rccheck.read.analysis.stations import Stations

_UNUSED: dict[str, Text] = {
    "single": Text(
        "these cases are not used, since they are no combinations: {names}.",
        "ไม่ได้ใช้กรณีเหล่านี้ เพราะไม่ใช่การรวมน้ำหนักบรรทุก: {names}",
    ),
    "service": Text(
        "these cases are not used, since they are named as service cases: {names}.",
        "ไม่ได้ใช้กรณีเหล่านี้ เพราะชื่อบอกว่าเป็นน้ำหนักบรรทุกใช้งาน: {names}",
    ),
    "not chosen": Text(
        "these cases are not used, since --combos leaves them out: {names}.",
        "ไม่ได้ใช้กรณีเหล่านี้ เพราะไม่ได้เลือกด้วย --combos: {names}",
    ),
}
_TRIED = Text(
    "{name} fails, and may not be a design case: it is nonlinear, or its name leaves that in doubt."
    " Say which cases count, with --combos.",
    "{name} ไม่ผ่าน แต่อาจไม่ใช่กรณีออกแบบ เพราะเป็นการวิเคราะห์ไม่เชิงเส้นหรือชื่อไม่ชัดเจน โปรดระบุกรณีที่ใช้ด้วย --combos",
)


class Merged(NamedTuple):
    forces: Forces
    gaps: Gaps | None
    accounts: list[Account]  # of each of the forces' sources
    combinations: list[str]


def merged_forces(exports: list[Export], combos: Sequence[str], zoned: bool) -> Merged:
    return _Merger(exports, combos).merge(zoned)


class _Merger:
    def __init__(self, exports: list[Export], combos: Sequence[str]) -> None:
        self.exports, self.accounts = exports, list[Account]()
        names = (name for export in exports for name in values_of(export.text("case")) if name)
        self.names = list(dict.fromkeys(names))
        self.chosen = cases.chosen(combos, self.names) if combos else None
        self.frames: dict[Frame, int] = {}
        self.by_fraction: set[int] = set()
        self.expected: list[tuple[set[int], set[str]]] = []
        self.unproved: list[int] = []
        self.sources: list[Table] = []
        self.checked: dict[str, None] = {}

    def merge(self, zoned: bool) -> Merged:
        pieces = [rows for export in self.exports if (rows := self._rows(export))]
        if not self.checked:
            raise self.exports[0].region.grid.error(
                "No case in it is marked as a factored combination. Name those that are, with"
                f" --combos: {listed(self.names)}."
            )
        by_fraction = np.isin(np.arange(len(self.frames)), list(self.by_fraction))
        forces = Forces(all_rows(pieces), list(self.frames), by_fraction, self.sources)
        stations = Stations(forces)
        forces.lengths, forces.unproved = by_statics(stations), self.unproved
        forces.held = holes(stations, self.expected)
        names = list(filter(None, stations.combinations))
        return Merged(forces.with_rows(pairings(stations)), gaps_of(stations, zoned), self.accounts, names)

    def _use(self, name: str, sort: str | None) -> cases.Use:
        if not name:  # it makes its member invalid
            return "tried"
        if self.chosen is not None:
            return "checked" if name in self.chosen else "not chosen"
        return cases.use_of(name, sort)

    def _rows(self, export: Export) -> Rows | None:
        codes, frames = export.frames()
        numbers = [self.frames.setdefault(Frame(*each), len(self.frames)) for each in frames]
        if "station" in export.columns and not _ends_whole(export, codes == codes[-1]):
            self.unproved.append(numbers[codes[-1]])
        kept = self._keep_used(export)
        self.expected.append((set(numbers), set()))
        if not len(export.lines):
            return None
        table, values = export.numbers()
        self.sources.append(table)
        self.accounts.append(export.account)
        case = self._cases(export)
        self.expected[-1][1].update(each.combination for each in values_of(case) if each.name)
        if "fraction" in values:
            self.by_fraction.update(numbers)
            values["at"], place = values.pop("fraction"), export.text("part")
        else:
            values["at"] = values.pop("station")
            place = spread(_places(values["at"]), table.size)
        reasons = [_TRIED.fill(name=each.combination) if each.tried else None for each in values_of(case)]
        supposed = Coded(codes_of(case), reasons) if any(reasons) else Coded(codes_of(BLANK), [None])
        return Rows(np.array(numbers, np.int32)[codes[kept]], case, place, values, supposed)

    def _keep_used(self, export: Export) -> np.ndarray:
        codes, pairs = combined([export.text("case"), export.text("type")])
        uses = [self._use(name, sort if "type" in export.columns else None) for name, sort in pairs]
        counts, sheet = np.bincount(codes).tolist(), export.region.grid.sheet
        for use, reason in _UNUSED.items():
            own = [at for at, each in enumerate(uses) if each == use]
            rows = sum(counts[at] for at in own)
            export.account.set_aside("case", (pairs[at][0] for at in own), reason, sheet=sheet, rows=rows)
        self.checked |= {pair[0]: None for pair, use in zip(pairs, uses, strict=True) if use == "checked"}
        export.columns["tried"] = Coded(codes, [use == "tried" for use in uses])
        export.keep(kept := np.array([use not in _UNUSED for use in uses])[codes])
        return kept

    @staticmethod
    def _cases(export: Export) -> Coded:
        names = ("case", "step", "step_number", "component", "tried")
        codes, found = combined([export.text(name) for name in names])
        stepped = "step" in export.columns
        own = [cases.load_case(case, step if stepped else None, *rest) for case, step, *rest in found]
        return Coded(codes, own)


def _ends_whole(export: Export, last_frame: np.ndarray) -> bool:
    """The table's last case has as many rows on its last frame as some other case has."""
    own = codes_of(export.text("case"))[last_frame]
    counts = np.bincount(own)
    return bool((counts == counts[own[-1]]).sum() > 1)


def _places(stations: np.ndarray) -> Coded:
    millimetres = np.rint(np.nan_to_num(stations).clip(-1e6, 1e6)).astype(np.int32)
    low = int(millimetres.min())
    codes, found = combined([Coded(millimetres - low, range(low, int(millimetres.max()) + 1))])
    return Coded(codes, [f"{station / 1000:g} m" for (station,) in found])
