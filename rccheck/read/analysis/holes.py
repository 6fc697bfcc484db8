"""Where a table of forces is cut short: it lacks a combination, a station or half an envelope."""

from collections.abc import Iterator, Sequence

import numpy as np

from rccheck.model.columns import codes_of, values_of
from rccheck.model.text import Text
from rccheck.read.account import listed
from rccheck.read.analysis.cases import LoadCase
from rccheck.read.analysis.forces import Forces
from rccheck.read.analysis.stations import SAME_PLACE, Stations

_AGAIN = Text("Export the whole table again.", "โปรดส่งออกตารางแรงใหม่ให้ครบ")
_NO_COMBINATION = Text(
    "{frame} has no rows for {names}, which other frames have. {again}", "{frame} ไม่มีแถวของ {names} ซึ่งชิ้นส่วนอื่นมี {again}"
)
_NO_STATION = Text(
    "{frame} lacks stations in {names} that its other combinations have. {again}",
    "{frame} ขาดบางตำแหน่งใน {names} ซึ่งกรณีอื่นมี {again}",
)
_HALF_ENVELOPE = Text(
    "The envelope {names} lacks the Max or the Min of some force on {frame}. Export it whole, or"
    " choose the other cases with --combos.",
    "ค่าขอบเขต {names} ของ {frame} ขาดค่า Max หรือ Min ของแรงบางตัว โปรดส่งออกให้ครบ หรือเลือกกรณีอื่นด้วย --combos",
)
_ONLY_TRIED = Text(
    "No case on {frame} is marked as a factored combination. Name those that are, with --combos.",
    "{frame} ไม่มีกรณีใดที่ระบุว่าเป็นการรวมน้ำหนักบรรทุกประลัย โปรดระบุกรณีที่ใช้ด้วย --combos",
)
_COMPONENTS = ("moment", "shear", "axial", "torque")
_WHOLE = 2 ** (2 * len(_COMPONENTS)) - 1


def holes(stations: Stations, expected: Sequence[tuple[set[int], set[str]]]) -> dict[int, str]:
    """By frame. `expected` has each table's frames and combinations."""
    found: dict[int, str] = {}
    for reason, pairs in (
        (_NO_COMBINATION, _lacking_combinations(stations, expected)),
        (_HALF_ENVELOPE, _named(stations, _half_envelopes(stations))),
        (_NO_STATION, _named(stations, _lacking_stations(stations))),
    ):
        for frame, names in pairs:
            name = stations.forces.frames[frame].name
            found.setdefault(frame, reason.fill(frame=name, names=listed(names, 4), again=_AGAIN))
    for frame in _only_tried(stations):
        found.setdefault(frame, _ONLY_TRIED.fill(frame=stations.forces.frames[frame].name))
    return found


def _only_tried(stations: Stations) -> list[int]:
    case = stations.forces.rows.case
    if not any(each.tried for each in values_of(case)):
        return []
    sure = np.array([not each.tried for each in values_of(case)])[codes_of(case)[stations.row]]
    return np.setdiff1d(stations.frame, stations.frame[sure]).tolist()


def _named(stations: Stations, series: np.ndarray) -> Iterator[tuple[int, list[str]]]:
    found: dict[int, list[str]] = {}
    for each in np.unique(series).tolist():
        frame, number = divmod(each, len(stations.combinations))
        found.setdefault(frame, []).append(stations.combinations[number])
    return iter(found.items())


def _pooled(expected: Sequence[tuple[set[int], set[str]]]) -> list[tuple[set[int], set[str]]]:
    """Tables that share a combination are of one model. Others may each have their own."""
    pools: list[tuple[set[int], set[str]]] = []
    for frames, names in expected:
        joined = [pool for pool in pools if pool[1] & names or pool[0] & frames]
        pools = [pool for pool in pools if pool not in joined]
        pools.append((frames.union(*(f for f, _ in joined)), names.union(*(n for _, n in joined))))
    # The frames of a table with no combination at all lack those of every other.
    every = set[str]().union(*(names for _, names in pools))
    return [(frames, names or every) for frames, names in pools]


def _lacking_combinations(
    stations: Stations, expected: Sequence[tuple[set[int], set[str]]]
) -> Iterator[tuple[int, list[str]]]:
    series = stations.series[np.r_[True, ~stations.goes_on]]
    frame, number = np.divmod(series, len(stations.combinations))
    starts = np.searchsorted(frame, np.arange(len(stations.forces.frames) + 1))
    counts = np.diff(starts).tolist()
    for frames, names in _pooled(expected):
        for each in (each for each in sorted(frames) if counts[each] < len(names)):
            own = {stations.combinations[n] for n in number[starts[each] : starts[each + 1]].tolist()}
            yield each, sorted(names - own)


def _lacking_stations(stations: Stations) -> np.ndarray:
    apart = np.r_[True, ~stations.goes_on | (np.diff(stations.at) > SAME_PLACE)]
    firsts = np.flatnonzero(np.r_[True, ~stations.goes_on])
    own = np.add.reduceat(apart, firsts, dtype=np.int32)
    places = np.sort(stations.frame.astype(np.int64) << 32 | stations.at)
    distinct = places[np.r_[True, np.diff(places) > SAME_PLACE]] >> 32
    return stations.series[firsts][own < np.bincount(distinct)[stations.frame[firsts]]]


def _half_envelopes(stations: Stations) -> np.ndarray:
    cases = values_of(stations.forces.rows.case)
    if not any(case.side for case in cases):
        return np.empty(0, int)
    found = stations.any_bits([_extremes_in(case) for case in cases])
    return stations.series[(found | _not_needed(stations.forces)) != _WHOLE]


def _extremes_in(case: LoadCase) -> int:
    """Two bits for each force: its Max, and its Min."""
    side = {"": 3, "max": 1, "min": 2}.get(case.side, 0)
    own = (n for n, name in enumerate(_COMPONENTS) if case.component in ("", name))
    return sum(side << 2 * n for n in own)


def _not_needed(forces: Forces) -> int:
    """A force that is nil throughout has no extremes to miss."""
    nil = (n for n, name in enumerate(_COMPONENTS) if n > 1 and not forces.rows.number(name).any())
    return sum(3 << 2 * n for n in nil)
