"""The spans of many beams and their loads, as flat arrays from left to right."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rccheck import Column, below
from rccheck_concrete.continuous.tables import CASES, ROUND_OFF, Table

DEAD, LIVE, FACTORED = range(len(CASES))


class Loads(NamedTuple):
    """Each is a point load P at `start`, or a line load that varies from `start` to `end`."""

    span: np.ndarray
    case: np.ndarray
    start: np.ndarray
    end: np.ndarray
    P: np.ndarray
    w: np.ndarray
    w_end: np.ndarray


def panel_load(slab: Column, short: Column, long: Column, side: str) -> Column:
    """The uniform load that stands for a two-way panel's triangle or trapezium."""
    _short_side = slab * short / 3
    return _short_side if side == "short" else _short_side * (3 - (short / long) ** 2) / 2


def _panel(load: Table, length: float) -> tuple[Any, ...]:
    sizes = (load["short"], load["long"], load.get("from", 0), load.get("to", length))
    return load["side"], *map(round, sizes)


def _fits_other_side(load: Table, length: float) -> bool:
    """The beam is said to be on the short side, and is loaded over the long side's length."""
    side, short, long, start, end = _panel(load, length)
    return side == "short" and short < long == end - start


class Layout:
    """`section` holds each member's own b, h, bf, hf and fc, with 0 for one that it lacks."""

    def __init__(
        self, spans: Column, ends: Column, section: dict[str, Column], occupied: Column, live_min: Column
    ) -> None:
        listed = list(spans)
        self.tables: list[Table] = [table for own in listed for table in own]
        self._keys = set().union(*self.tables)
        self.count = np.array([len(own) for own in listed])
        self.starts = np.concatenate([[0], np.cumsum(self.count)])
        self.beam = np.repeat(np.arange(len(listed)), self.count)
        self.number = np.arange(len(self.tables)) - self.starts[self.beam]
        self.length = self.numbers("length")
        self._member_depth = section["h"]
        self.section = {name: self.numbers(name, own) for name, own in section.items()}

        words = np.array(list(ends)).T
        self.mechanism = self.count + (words == "fixed").sum(0) - (words == "free").sum(0) < 1
        # By side, left then right: whether a span is the last on that side, and how it ends.
        self.outer = np.array([self.number == 0, self.number == self.count[self.beam] - 1])
        self.free, self.fixed = (self.outer & (words == w)[:, self.beam] for w in ("free", "fixed"))
        self.cantilever = self.free.any(0)

        # What each beam's live load on slabs is, for the table of occupancies.
        self.live_slab = np.full(len(listed), np.inf)
        self.supplied, self.lacks_table, self.floor_unclear, self.side_doubtful = np.zeros((4, len(listed)), bool)
        self.panels: dict[int, list[tuple[int, Table]]] = {}  # by beam, with each one's span
        self.loads = self._read_loads(occupied.tolist(), live_min.tolist())

    def numbers(self, name: str, members: Column | None = None) -> np.ndarray:
        """Each span's own value, else its member's, else NaN."""
        inherited = np.full(len(self.tables), np.nan) if members is None else members[self.beam]
        if name not in self._keys:
            return inherited
        own = np.array([table.get(name, np.nan) for table in self.tables], float)
        return np.where(np.isnan(own), inherited, own)

    def objects(self, name: str, members: Sequence[Any] | None = None) -> np.ndarray:
        """Likewise for bars and words, with None."""
        size = len(self.tables)
        if members is None:
            return np.fromiter((table.get(name) for table in self.tables), object, size)
        pairs = zip(self.tables, self.beam.tolist(), strict=True)
        return np.fromiter((table.get(name, members[beam]) for table, beam in pairs), object, size)

    def states(self, name: str) -> bool:
        return name in self._keys

    def any_span(self, flags: np.ndarray) -> np.ndarray:
        return np.bincount(self.beam, flags, len(self.count)) > 0

    def has_load(self, flags: np.ndarray) -> np.ndarray:
        """For each span, whether one of these loads is on it."""
        return np.bincount(self.loads.span, flags, len(self.length)) > 0

    def spans_of(self, beam: int) -> np.ndarray:
        return np.arange(self.starts[beam], self.starts[beam + 1])

    def _read_loads(self, occupied: list[bool], live_min: list[float]) -> Loads:
        rows = [
            (span, *row)
            for span, (table, beam) in enumerate(zip(self.tables, self.beam.tolist(), strict=True))
            if "loads" in table or occupied[beam]
            for row in self._listed(span, beam, occupied[beam], live_min[beam])
        ]
        blocks = [np.array(rows, float).reshape(-1, len(Loads._fields)).T]
        for case in (DEAD, LIVE):
            w = self.numbers(CASES[case])
            on = np.flatnonzero(~np.isnan(w))
            columns = np.broadcast_arrays(on, case, 0, self.length[on], 0, w[on], w[on])
            blocks.append(np.array(columns))
        span, case, start, end, P, w, w_end = np.hstack(blocks)
        length = self.length[span.astype(int)]
        start, end = (np.where(x > length * (1 - ROUND_OFF), length, x) for x in (start, end))
        return Loads(span.astype(int), case.astype(int), start, end, P, w, w_end)

    def _listed(self, span: int, beam: int, occupied: bool, live_min: float) -> Iterator[tuple[float, ...]]:
        table = self.tables[span]
        loads, length = table.get("loads", ()), table["length"]
        for load in (*loads, *self._unstated(table, beam)) if occupied else loads:
            case = CASES.index(load["case"])
            if "P" in load:
                yield case, load["at"], load["at"], load["P"], 0, 0
                continue
            if (w := load.get("w")) is None:
                slab = load.get("slab", live_min)
                w = panel_load(slab, load["short"], load["long"], load["side"])
                self.panels.setdefault(beam, []).append((span, {**load, "slab": slab, "w": w}))
                self.side_doubtful[beam] |= _fits_other_side(load, length)
                if case == LIVE:
                    self.live_slab[beam] = min(self.live_slab[beam], slab)
                if "slab" not in load:
                    (self.supplied if live_min else self.lacks_table)[beam] = True
            yield case, load.get("from", 0), load.get("to", length), 0, w, load.get("w_end", w)

    def _unstated(self, table: Table, beam: int) -> list[Table]:
        """A live load for each panel that has only its dead load stated."""
        loads, length = table.get("loads", ()), table["length"]
        panels = [load for load in loads if "side" in load]
        dead, covered = (
            Counter(_panel(load, length) for load in panels if load["case"] == case) for case in ("dead", "live")
        )
        # Two dead entries may be one panel's layers, or a panel on each side of the beam.
        self.floor_unclear[beam] |= any(dead[panel] > count for panel, count in covered.items())
        bare = [p for p in panels if p["case"] == "dead" and _panel(p, length) not in covered]
        by_line = "live" in table or any("w" in load and load["case"] == "live" for load in loads)
        factored = any(load["case"] == "factored" for load in panels)
        if factored or not panels or (by_line and (bare or not covered)):
            # That load may be the slab's, worked out by hand, and must not be counted twice.
            self.floor_unclear[beam] = True
            return []
        return [{k: v for k, v in load.items() if k != "slab"} | {"case": "live"} for load in bare]

    @cached_property
    def lacks_section(self) -> np.ndarray:
        return self.any_span(np.any([self.section[name] == 0 for name in ("b", "h", "fc")], 0))

    @cached_property
    def depths_differ(self) -> np.ndarray:
        """A span with no d of its own is shallower than the member, or than another such span."""
        sharing = np.isnan(self.numbers("d"))
        deepest = np.array(self._member_depth, float)
        np.maximum.at(deepest, self.beam[sharing], self.section["h"][sharing])
        return self.any_span(sharing & below(self.section["h"], deepest[self.beam]))

    @cached_property
    def factored(self) -> np.ndarray:
        return self.any_span(self.has_load(self.loads.case == FACTORED))

    @cached_property
    def unloaded(self) -> np.ndarray:
        return ~self.any_span(self.has_load(self.loads.case >= 0))

    @cached_property
    def lacks_live(self) -> np.ndarray:
        return self.any_span(np.isnan(self.numbers("live")))

    @cached_property
    def lacks_dead(self) -> np.ndarray:
        return self.any_span(np.isnan(self.numbers("dead")))

    @cached_property
    def has_cantilever(self) -> np.ndarray:
        return self.any_span(self.cantilever)

    @cached_property
    def flanged(self) -> np.ndarray:
        return self.any_span(self.section["hf"] > 0)

    @cached_property
    def lacks_reach(self) -> np.ndarray:
        """Some span has bars at its supports, and does not itself say how far they run."""
        flags = [("top_left" in t or "top_right" in t) and "top_reach" not in t for t in self.tables]
        return self.any_span(np.array(flags, bool))
