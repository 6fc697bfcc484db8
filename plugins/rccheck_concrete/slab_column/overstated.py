"""Stated depths that the bars and the cover do not leave room for."""

import numpy as np

from rccheck import Column, Text
from rccheck_concrete.as_built import DEPTH, as_built, over
from rccheck_concrete.bars import Bars

_NONE = Bars()


def _mean_depth(h: Column, cover: Column, one: Column, other: Column) -> Column:
    """One layer lies on the other. Bars that are given one way only are taken both ways."""
    _first = np.where(one.largest > 0, one.largest, other.largest)
    _second = np.where(other.largest > 0, other.largest, one.largest)
    return h - cover - (_first + _second) / 2


def _mean_over(
    d: Column, h: Column, cover: Column, transfer_bars: Column = _NONE, transfer_bars2: Column = _NONE
) -> Column:
    return over(d, _mean_depth(h, cover, transfer_bars, transfer_bars2))


@as_built("d", DEPTH, _mean_over)
def depth_past_cover(h: Column, cover: Column, transfer_bars: Column = _NONE, transfer_bars2: Column = _NONE) -> Column:
    return _mean_depth(h, cover, transfer_bars, transfer_bars2)


def _outer_depth(h: Column, cover: Column, bars: Column) -> Column:
    return h - cover - bars.largest / 2


def _first_over(d1: Column, h: Column, cover: Column, transfer_bars: Column = _NONE) -> Column:
    return over(d1, _outer_depth(h, cover, transfer_bars))


@as_built("d1", DEPTH, _first_over)
def first_depth_past_cover(h: Column, cover: Column, transfer_bars: Column = _NONE) -> Column:
    return _outer_depth(h, cover, transfer_bars)


def _second_over(d2: Column, h: Column, cover: Column, transfer_bars2: Column = _NONE) -> Column:
    return over(d2, _outer_depth(h, cover, transfer_bars2))


@as_built("d2", DEPTH, _second_over)
def second_depth_past_cover(h: Column, cover: Column, transfer_bars2: Column = _NONE) -> Column:
    return _outer_depth(h, cover, transfer_bars2)


_ABOVE_MEAN = Text(
    "The {name} that is given is more than the mean of d1 and d2.", "ค่า {name} ที่ระบุมากกว่าค่าเฉลี่ยของ d1 และ d2"
)


def _above_both(d: Column, d1: Column = np.inf, d2: Column = np.inf, drop_panel: Column = np.False_) -> Column:
    return over(d, (d1 + d2) / 2) & ~drop_panel


@as_built("d", _ABOVE_MEAN, _above_both)
def depth_past_mean(d1: Column, d2: Column) -> Column:
    return (d1 + d2) / 2
