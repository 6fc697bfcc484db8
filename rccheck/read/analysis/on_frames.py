"""The actions that a kind is given: each row's forces, and what they show of its frame."""

import numpy as np

from rccheck.engine.table import extremes
from rccheck.model.actions import Actions
from rccheck.model.columns import where
from rccheck.read.analysis.force_columns import ACTIONS
from rccheck.read.analysis.forces import Forces
from rccheck.read.analysis.lengths import Coverage

_NO_MOMENT = 0.05  # of the frame's greatest
_LEAST_MOMENT = 1e4  # N·mm. Round-off in a frame with no moment at all is no bending


def actions_of(forces: Forces, cover: Coverage, factored: bool) -> Actions:
    rows = forces.rows
    # What is only supposed must not make a real weak-axis moment look small.
    real = np.where(where(rows.supposed, bool), 0, abs(rows.number("moment")))
    greatest = np.maximum(forces.by_frame("greatest", real), _LEAST_MOMENT)
    share = greatest[rows.frame]
    np.abs(np.divide(rows.number("weak_moment"), share, out=share), out=share)
    lengths, free_ends = _lengths_and_free_ends(forces, cover)
    return Actions(
        factored,
        **{name: rows.number(name) for name in ACTIONS if name != "axial"},
        tension=rows.number("axial"),
        weak_share=share,
        frame_length=_by_row(lengths, rows.frame),
        free_ends=_by_row(free_ends, rows.frame),
    )


def _by_row(values: np.ndarray, frame: np.ndarray) -> np.ndarray:
    """A value that every frame shares is held once."""
    return np.broadcast_to(values[0], len(frame)) if (values == values[0]).all() else values[frame]


def _lengths_and_free_ends(forces: Forces, cover: Coverage) -> tuple[np.ndarray, np.ndarray]:
    """A station stands off its end by the support's half width, over which the shear acts."""
    rows, (first, last) = forces.rows, forces.reach
    moment, free = rows.number("moment"), np.zeros(len(forces.frames))
    nil = np.maximum(_NO_MOMENT * forces.by_frame("greatest", abs(moment)), _LEAST_MOMENT)
    offset = np.where(forces.by_fraction, 0, first)
    for place, sign in ((first, 1), (last, -1)):
        own = np.flatnonzero(rows.number("at") == place[rows.frame])
        frame = rows.frame[own]
        at_end = moment[own] + sign * offset[frame] * rows.number("shear")[own]
        least = np.minimum(abs(moment[own]), abs(at_end))
        free += extremes("greatest", least, frame, len(free)) <= nil
    # A cantilever's last station is its tip, with no support beyond it.
    tip = extremes("greatest", abs(moment[own]), frame, len(free)) <= nil
    lengths = np.where(forces.by_fraction, forces.lengths[0], np.where(tip, last, forces.extent))
    # The ends of a meshed beam's pieces are no supports, but a beam that never hogs is simple.
    hogs = np.bincount(cover.beam, (forces.by_frame("least", moment) < -nil)[cover.frame]) > 0
    free[cover.frame[cover.meshed]] = np.where(hogs, 0, 2)[cover.beam[cover.meshed]]
    return lengths, np.where(last > first, free, np.nan)
