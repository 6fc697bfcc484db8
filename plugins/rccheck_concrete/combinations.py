"""Which of a ruleset's combinations of dead and live load a member is checked under."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from rccheck import Case, Column, Quantity
from rccheck.dimensions import NUMBER

Factors = tuple[float, float]
SERVICE: tuple[Factors, ...] = ((1.0, 1.0),)

DEAD_FACTOR = Quantity("dead_factor", NUMBER, "γ_D", "Dead load factor", "ตัวคูณน้ำหนักบรรทุกคงที่")
LIVE_FACTOR = Quantity("live_factor", NUMBER, "γ_L", "Live load factor", "ตัวคูณน้ำหนักบรรทุกจร")


def read_combinations(raw: Any) -> tuple[Factors, ...]:
    try:
        pairs = tuple((float(dead), float(live)) for dead, live in raw)
    except (TypeError, ValueError):
        pairs = ()
    if not pairs or not all(0 < dead <= 5 and 0 <= live <= 5 for dead, live in pairs):
        raise ValueError("Expected pairs of dead and live factors, such as [[1.2, 1.6], [1.4, 0]].")
    if not any(live for _, live in pairs):
        raise ValueError("No combination has live load.")
    return pairs


def combination_name(dead: float, live: float) -> str:
    terms = [f"{factor:g}".removesuffix("1" * (factor == 1)) for factor in (dead, live)]
    return f"{terms[0]}D + {terms[1]}L" if live else f"{terms[0]}D"


def gravity_cases(
    loaded: Column,
    effects: Sequence[tuple[Column, Column]],
    combinations: Sequence[Factors],
    keep_all: Column = np.False_,
    dead_alone: Column = np.False_,
) -> list[Case]:
    """The cases for members that are `loaded` with these pairs of dead and live effects.

    A combination is left out where another gives at least as much of every effect, in the same
    sense, unless `keep_all`. Dead load alone is added where live load relieves it, or where
    `dead_alone` asks for it.
    """
    if not np.any(loaded):
        return []
    relieved = reduce(np.logical_or, (np.less(dead * live, 0) for dead, live in effects))
    relieved = relieved | dead_alone
    wanted = dict.fromkeys(combinations, loaded)
    if all(live for _, live in combinations):
        wanted[max(dead for dead, _ in combinations), 0.0] = loaded & relieved
    totals = {key: [key[0] * dead + key[1] * live for dead, live in effects] for key in wanted}
    for key in reversed(wanted):
        for other in wanted:
            if other != key:
                pairs = zip(totals[key], totals[other], strict=True)
                within = ((own * more >= 0) & (abs(own) <= abs(more)) for own, more in pairs)
                covered = reduce(np.logical_and, within) & wanted[other] & ~relieved & ~keep_all
                wanted[key] = wanted[key] & ~covered
    return [
        Case(combination_name(dead, live), where, {"dead_factor": dead, "live_factor": live})
        for (dead, live), where in wanted.items()
    ]
