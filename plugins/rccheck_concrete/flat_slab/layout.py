"""Where one floor's bars lie: mats, extra bars by strip and place, and steel at the columns."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rccheck_concrete.bars import Bars
from rccheck_concrete.flat_slab.grid import Axis, Grid, Way
from rccheck_concrete.round_bars import equivalent_area
from rccheck_concrete.slab_column.outline import Entry
from rccheck_concrete.spaced_bars import SpacedBars

Counted = Callable[[Bars | SpacedBars], float]  # the area that some bars count as
SHEAR_KEYS = ("stirrups", "legs", "stirrup_extent", "bent_bars", "bent_angle", "shearhead")


class Mats(NamedTuple):
    """The bars that run one way over the whole floor."""

    top: SpacedBars | None
    bottom: SpacedBars | None


class Extra(NamedTuple):
    """One entry of extra_bars. What it leaves open means every one."""

    bars: SpacedBars
    at: str
    direction: str | None = None
    strip: str | None = None
    line: str | None = None


def _words(text: str) -> set[str]:
    joined = re.sub(r" *[-–] *", "-", text.upper())
    return {re.sub(r"[ _]+", "_", word.strip()) for word in joined.split(",")}


def _places(axis: Axis, words: set[str]) -> tuple[np.ndarray, set[str]]:
    """The places that these words name, and the words that name some."""
    index = np.arange(2 * axis.count + 1)
    support, depth = index % 2 == 0, np.minimum(index, index[::-1])
    groups = {
        "SUPPORTS": support,
        "SPANS": ~support,
        "EXTERIOR_SUPPORTS": depth == 0,
        "INTERIOR_SUPPORTS": support & (depth > 0),
        "FIRST_INTERIOR_SUPPORTS": depth == 2,
        "END_SPANS": depth == 1,
        "INTERIOR_SPANS": ~support & (depth > 1),
    }
    chosen = np.isin(axis.places, list(words))
    for word in words & groups.keys():
        chosen |= groups[word]
    return chosen, words & {*groups, *axis.places}


class Steel:
    """The bars that run one way. Supports have top bars, and spans have bottom bars."""

    def __init__(self, way: Way, mats: Mats, counted: Counted) -> None:
        self.way, self.counted = way, counted
        self.per_width = np.full(way.shape, np.nan)  # NaN where the design says nothing
        self.spacing = np.full(way.shape, np.nan)
        self.over_columns = np.zeros((way.across.count + 1, way.along.count + 1))
        self.extras = np.zeros(way.shape, int)  # the entries that name each place
        self.db = 0.0
        for mat, places in ((mats.top, way.at_support), (mats.bottom, ~way.at_support)):
            if mat:
                self.add(mat, np.broadcast_to(places, way.shape))

    def add(self, bars: SpacedBars, where: np.ndarray) -> None:
        added = self.counted(bars) / bars.spacing
        self.per_width[where] = np.nan_to_num(self.per_width[where]) + added
        # Two sets may lie side by side, so the gaps are only known to be within the closer one's.
        self.spacing[where] = np.fmin(self.spacing[where], bars.spacing)
        self.db = max(self.db, bars.db)

    def area(self, place: np.ndarray | slice, width: np.ndarray) -> np.ndarray:
        """In each strip, at these places."""
        added = np.zeros(self.way.shape)
        added[::2, ::2] = self.over_columns
        spread = np.where(added > 0, np.nan_to_num(self.per_width), self.per_width)
        return spread[:, place] * width + added[:, place]


class Layout:
    """All of one floor's bars."""

    def __init__(
        self,
        grid: Grid,
        x: Mats,
        y: Mats,
        extras: Sequence[Entry],
        columns: Sequence[Entry],
        fy: float,
        fy_round: float,
    ) -> None:
        self._grades = fy, fy_round
        self.x, self.y = self.steel = Steel(grid.x, x, self.counted), Steel(grid.y, y, self.counted)
        self.sets: list[Bars | SpacedBars] = [mat for mat in (*x, *y) if mat]
        self.stirrups: list[SpacedBars] = []
        self.shear = {key: np.full(self.x.over_columns.shape, None, object) for key in SHEAR_KEYS}
        self.clashes = 0  # columns that are given two values of one thing
        self.doubled = 0  # places where the bars of two entries add up
        self.stray_extras = sum(not self._add_extra(Extra(**entry)) for entry in extras)
        self.stray_columns = sum(not self._add_at_columns(grid, entry) for entry in columns)

    def counted(self, bars: Bars | SpacedBars) -> float:
        """Round bars count as the area of grade fy that yields at the same force."""
        return float(equivalent_area(bars.area, bars.round_share, *self._grades))

    def _add_extra(self, extra: Extra) -> bool:
        """False if any of its words names nothing."""
        at, lines = _words(extra.at), set() if extra.line is None else _words(extra.line)
        unused = at | lines
        for steel in self.steel:
            way = steel.way
            places, used = _places(way.along, at)
            strips = np.isin(way.across.places, list(lines)) | (not lines)
            if extra.strip:
                strips &= np.arange(len(strips)) % 2 == (extra.strip == "middle")
            if extra.direction in (None, way.name) and strips.any() and places.any():
                where = strips[:, None] & places
                steel.add(extra.bars, where)
                self.doubled += int(steel.extras[where].sum())
                steel.extras += where
                unused -= used | set(np.array(way.across.places)[strips].tolist())
        self.sets.append(extra.bars)
        return not unused

    def _add_at_columns(self, grid: Grid, entry: Entry) -> bool:
        """False if any of its words names no column."""
        names, positions, words = grid.column_names(), grid.positions(), _words(entry["at"])
        named = [grid.has_column & ((names == word) | (positions == word.lower()) | (word == "ALL")) for word in words]
        chosen = np.any(named, axis=0)
        self._add_top_bars(entry, chosen)
        self._add_shear_steel(entry, chosen)
        return all(each.any() for each in named)

    def _add_top_bars(self, entry: Entry, chosen: np.ndarray) -> None:
        for steel, where in ((self.x, chosen), (self.y, chosen.T)):
            if bars := entry.get(f"top_{steel.way.name}"):
                self.doubled += int((steel.over_columns[where] > 0).sum())
                steel.over_columns[where] += self.counted(bars)
                steel.db = max(steel.db, bars.largest)
                self.sets.append(bars)

    def _add_shear_steel(self, entry: Entry, chosen: np.ndarray) -> None:
        for key in entry.keys() & SHEAR_KEYS:
            self.clashes += sum(old not in (None, entry[key]) for old in self.shear[key][chosen])
            self.shear[key][chosen] = entry[key]
        self.sets += [entry["bent_bars"]] if "bent_bars" in entry else []
        self.stirrups += [entry["stirrups"]] if "stirrups" in entry else []
