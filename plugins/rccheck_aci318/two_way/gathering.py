"""Arrays over a floor, as rows of parts."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from rccheck import Column, Parts

Values = dict[str, Column]  # of some parts, by the name of the input


class Rows(NamedTuple):
    """Some parts of one floor. Each value broadcasts to the shape of the names."""

    names: Column
    values: Values
    keep: Column = True


def gathered(make: Callable[..., Iterable[Rows]], *columns: Column, **parameters: Column) -> Parts:
    """The parts that `make` gives for each floor's own values."""
    members, names, values = [], [], dict[str, list[np.ndarray]]()
    for member, floor in enumerate(zip(*columns, strict=True)):
        for rows in make(*floor, **parameters):
            shape = np.shape(rows.names)
            keep = np.broadcast_to(rows.keep, shape)
            names += np.asarray(rows.names, object)[keep].tolist()
            members.append(np.full(np.count_nonzero(keep), member))
            for name, value in rows.values.items():
                values.setdefault(name, []).append(np.broadcast_to(_array(value), shape)[keep])
    whole = {name: np.concatenate(pieces) for name, pieces in values.items()}
    return Parts(np.concatenate(members) if members else [], names, whole)


def _array(value: Column) -> np.ndarray:
    return np.array(value, object if isinstance(value, str) else None)


def labelled(start: str, lines: Iterable[str], places: Iterable[str]) -> np.ndarray:
    ends = list(places)
    return np.array([[f"{start} {line}, {end}" for end in ends] for line in lines], object)
