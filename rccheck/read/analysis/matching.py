"""Which rows of a table of forces go with which rows of a schedule."""

from collections.abc import Mapping

import numpy as np

from rccheck.engine.table import Table, extremes
from rccheck.model.columns import Coded, codes_of, ranges, spread, values_of
from rccheck.model.text import Text
from rccheck.model.thresholds import at_least, at_most
from rccheck.read.analysis.between import NO_LENGTH, Between, Gaps
from rccheck.read.analysis.forces import Forces
from rccheck.read.analysis.frame_names import members_of
from rccheck.read.analysis.lengths import Coverage, zoned_length

_COVERS = {"left": (0,), "mid": (1,), "right": (2,), "ends": (0, 2)}
_EMPTY_ZONE = Text(
    "The table of forces has no station in one of its zones. Export more stations.",
    "ตารางแรงไม่มีตำแหน่งในบางโซน โปรดส่งออกแรงให้ถี่ขึ้น",
)


class Matching:
    """One table of sections, against the forces on the frames that its members take."""

    def __init__(
        self, table: Table, frames: Mapping[int, set[int]], forces: Forces, gaps: Gaps | None, span: str | None
    ) -> None:
        self.table, self.members = table, members_of(table)
        pairs = [(member, frame) for member in sorted(frames) for frame in sorted(frames[member])]
        self.member, self.frame = np.array(pairs, int).reshape(-1, 2).T
        stated = table.columns.get(span or "")
        self.spans = spread(stated.data if stated else np.array([np.nan]), table.size)
        self.forces, held = forces, dict(forces.held)
        # Every row of a member, with each of that member's frames.
        order, counts = np.argsort(self.members, kind="stable"), np.bincount(self.members)
        rows = order[ranges((np.cumsum(counts) - counts)[self.member], counts[self.member])]
        frame = np.repeat(self.frame, counts[self.member])
        self.by_span: list[int] = []  # the frames whose peaks are bounded by their members' spans
        if gaps is not None:
            between = self._between(gaps, rows, frame)
            held = {f: NO_LENGTH.fill(frame=forces.frames[f].name) for f in between.peaked(False)} | held
            self.by_span = between.peaked(True)
            self.forces = forces.with_rows(between.rows())
        spans = extremes("greatest", self.spans, self.members)[self.member]
        self.cover = Coverage(forces, self.member, self.frame, spans)
        # By member, the first reason that some of its forces may be missing.
        self.held = dict(self.cover.lacking()) | {m: held[f] for m, f in pairs[::-1] if f in held}
        order, counts = self.forces.in_order
        self.force_row = order[ranges((np.cumsum(counts) - counts)[frame], counts[frame])]
        self.section_row = np.repeat(rows.astype(np.int32), counts[frame])
        self.unplaced = self.uncovered = np.empty(0, int)
        if table.zones is not None:
            self._keep_own_zones(table.zones)

    def _between(self, gaps: Gaps, rows: np.ndarray, frame: np.ndarray) -> Between:
        count = len(self.forces.frames)
        spans = extremes("greatest", self.spans[rows], frame, count)
        zoned = np.zeros(count, bool)
        if (zones := self.table.zones) is not None:
            zoned[frame[(zones != "")[rows]]] = True
        return Between(self.forces, gaps, np.where(spans > 0, spans, np.nan), zoned)

    def _keep_own_zones(self, zones: Coded) -> None:
        """A station on a boundary is checked with both zones. A row with no zone takes the rest."""
        covers = np.array([[n in _COVERS.get(z, ()) for n in range(3)] for z in values_of(zones)])
        covers = covers[codes_of(zones)]
        zoned = np.zeros((self.members.max() + 1, 3), bool)
        np.logical_or.at(zoned, self.members, covers)
        covers |= ~covers.any(axis=1, keepdims=True) & ~zoned[self.members]
        np.logical_or.at(zoned, self.members, covers)
        self.uncovered = np.flatnonzero(zoned.sum(axis=1)[self.members] < 3)
        at = self._fractions()
        within = (at_most(at, 0.25), at_least(at, 0.25) & at_most(at, 0.75), at_least(at, 0.75))
        kept = np.isnan(at)
        partial = (covers.sum(axis=1) < 3)[self.section_row]
        self.unplaced = np.unique(self.section_row[kept & partial])
        kept |= np.isin(self.section_row, self.uncovered)
        for zone, inside in enumerate(within):
            kept |= inside & covers[:, zone][self.section_row]
        before, self.section_row, self.force_row = (self.section_row, self.section_row[kept], self.force_row[kept])
        empty = np.setdiff1d(before, self.section_row)
        self.held = dict.fromkeys(self.members[empty[covers[empty].any(axis=1)]].tolist(), _EMPTY_ZONE) | self.held

    def _fractions(self) -> np.ndarray:
        """Each station's place along its span, or NaN where that cannot be told."""
        forces, spans = self.forces, self.spans[self.section_row]
        length = zoned_length(forces, forces.rows.frame[self.force_row], spans)
        with np.errstate(all="ignore"):
            return forces.rows.number("at")[self.force_row] / length
