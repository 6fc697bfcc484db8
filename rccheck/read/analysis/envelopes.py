"""An envelope's extremes need not occur together, so each pairing of them is tried."""

from itertools import product

import numpy as np

from rccheck.model.columns import Coded, values_of
from rccheck.model.text import Text
from rccheck.read.analysis.forces import Rows
from rccheck.read.analysis.stations import Stations

LARGEST = ("shear", "torque", "weak_shear", "weak_moment")
_PAIRING = Text(
    "This fails only where an envelope's extremes are taken together, and they may not occur"
    " together. Export the separate combinations.",
    "ไม่ผ่านเฉพาะเมื่อนำค่าสุดขีดของ envelope มารวมกัน ซึ่งอาจไม่ได้เกิดพร้อมกัน โปรดส่งออกแรงแยกทีละกรณี",
)


def pairings(stations: Stations) -> list[Rows]:
    """Each extreme moment with each extreme axial force, where no row is that already."""
    rows = stations.forces.rows
    loose = [int(bool(case.side) and not case.component) for case in values_of(rows.case)]
    if not any(loose):
        return []
    own = np.flatnonzero(stations.any_bits(loose))
    largest = {name: stations.largest(name)[own] for name in LARGEST if name in rows.values}
    moments, axials = (
        {"Max": stations.greatest(name)[own], "Min": stations.least(name)[own]} for name in ("moment", "axial")
    )
    found = []
    for moment, axial in product(moments, axials):
        values = {"moment": moments[moment], "axial": axials[axial], **largest}
        new = ~_has_row(stations, own, values) & ~np.isnan(values["moment"] + values["axial"])
        # Where both extremes are one value, one pairing stands for two.
        new &= (moment == "Max") | (moments["Max"] != moments["Min"])
        new &= (axial == "Max") | (axials["Max"] != axials["Min"])
        first = stations.row[own[new]]
        values = {name: column[new] for name, column in values.items()}
        case = stations.cases(own[new], f" {moment} M with {axial} P")
        supposed = Coded(np.zeros(1, np.int32), [_PAIRING])
        values["at"] = rows.number("at")[first]
        found.append(Rows(rows.frame[first], case, rows.place[first], values, supposed))
    return found


def _has_row(stations: Stations, own: np.ndarray, values: dict[str, np.ndarray]) -> np.ndarray:
    """Among a station's first and last rows, which are its Max and its Min."""
    rows, ends = stations.forces.rows, np.r_[stations.starts[1:], len(stations.order)]
    found = np.zeros(len(own), bool)
    for row in (stations.row[own], stations.order[ends[own] - 1]):
        same = [
            abs(rows.number(name)[row]) >= abs(column) if name in LARGEST else rows.number(name)[row] == column
            for name, column in values.items()
        ]
        found |= np.all(same, axis=0)
    return found
