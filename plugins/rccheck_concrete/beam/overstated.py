"""A stated area or depth that the bars and the cover do not bear out."""

import numpy as np

from rccheck import Column, Text, given
from rccheck_concrete.as_built import AREA, DEPTH, as_built, over
from rccheck_concrete.beam.geometry import compression_depth, compression_steel, effective_depth, tension_steel

_SHALLOW = Text(
    "The {name} that is given is less than the bars and the cover allow.",
    "ค่า {name} ที่ระบุน้อยกว่าค่าที่ได้จากเหล็กเสริมและระยะหุ้ม",
)


def _area_over(hogging: Column, bottom: Column, top: Column, As: Column) -> Column:
    _bars = tension_steel(hogging, bottom, top)
    return (_bars > 0) & over(As, _bars)


@as_built("As", AREA, _area_over)
def area_overstated(hogging: Column, bottom: Column, top: Column) -> Column:
    return tension_steel(hogging, bottom, top)


def _compression_area_over(
    hogging: Column,
    bottom: Column,
    top: Column,
    As_c: Column,
    has_top: Column = given("top"),
    has_bottom: Column = given("bottom"),
) -> Column:
    _described = np.where(hogging, has_bottom, has_top)
    return _described & over(As_c, compression_steel(hogging, bottom, top))


@as_built("As_c", AREA, _compression_area_over)
def compression_area_overstated(hogging: Column, bottom: Column, top: Column) -> Column:
    return compression_steel(hogging, bottom, top)


def _depth_over(d: Column, h: Column, cover: Column, ds: Column, y_bars: Column) -> Column:
    return over(d, effective_depth(h, cover, ds, y_bars))


@as_built("d", DEPTH, _depth_over)
def depth_overstated(h: Column, cover: Column, ds: Column, y_bars: Column) -> Column:
    return effective_depth(h, cover, ds, y_bars)


def _outer_depth(h: Column, cover: Column, ds: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    return effective_depth(h, cover, ds, np.where(hogging, top.outer_db, bottom.outer_db) / 2)


def _outer_depth_over(
    dt: Column, h: Column, cover: Column, ds: Column, hogging: Column, bottom: Column, top: Column
) -> Column:
    return over(dt, _outer_depth(h, cover, ds, hogging, bottom, top))


@as_built("dt", DEPTH, _outer_depth_over)
def outer_depth_overstated(
    h: Column, cover: Column, ds: Column, hogging: Column, bottom: Column, top: Column
) -> Column:
    return _outer_depth(h, cover, ds, hogging, bottom, top)


def _compression_depth_under(
    d_c: Column,
    h: Column,
    cover: Column,
    ds: Column,
    hogging: Column,
    bottom: Column,
    top: Column,
    *,
    clear_gap: Column,
) -> Column:
    _bars = compression_depth(cover, ds, hogging, bottom, top, clear_gap=clear_gap)
    return over(h - d_c, h - _bars)


@as_built("d_c", _SHALLOW, _compression_depth_under)
def compression_depth_understated(
    cover: Column, ds: Column, hogging: Column, bottom: Column, top: Column, *, clear_gap: Column
) -> Column:
    return compression_depth(cover, ds, hogging, bottom, top, clear_gap=clear_gap)
