"""Where, between the stations so far, the shear may be a greater share of the concrete's."""

from collections.abc import Sequence

import numpy as np

from rccheck import Column

# A place is worth a station if the ratio there may be this many times that on either side.
_WORTH = 1.002


def peaks(span: np.ndarray, places: Sequence[Column], strengths: Sequence[Column]) -> tuple[np.ndarray, np.ndarray]:
    """Each such place's member, and its x. Each column has an array of stations for each member.

    A peak is sought where the line through the two stations before a gap rises to meet the line
    through the two after it.
    """
    member = np.concatenate([np.repeat(range(len(span)), [*map(len, each)]) for each in places])
    x, Vc = (np.concatenate([a for each in columns for a in each]) for columns in (places, strengths))
    order = np.lexsort((x, member))
    member, x = member[order], x[order]
    ratio = (span[member] / 2 - x) / Vc[order]  # in proportion to Vu/Vc
    rise = np.diff(ratio) / np.diff(x)
    gap = 1 + np.flatnonzero((member[:-3] == member[3:]) & (rise[:-2] > 0) & (rise[2:] < 0))
    before, after, step = rise[gap - 1], rise[gap + 1], x[gap + 1] - x[gap]
    run = step * (rise[gap] - after) / (before - after)
    higher = ratio[gap] + before * run > _WORTH * np.maximum(ratio[gap], ratio[gap + 1])
    wanted = higher & (run > 0) & (run < step)
    return member[gap][wanted], (x[gap] + run)[wanted]
