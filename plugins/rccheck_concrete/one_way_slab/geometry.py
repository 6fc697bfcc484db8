"""A strip's areas and depths, from bars at a spacing."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, exceeds
from rccheck.dimensions import LENGTH, NUMBER
from rccheck_concrete.as_built import AREA, DEPTH, as_built, over
from rccheck_concrete.beam.geometry import Y_T
from rccheck_concrete.beam.inputs import AS, AS_C, D_C, DT, D
from rccheck_concrete.beam.reinforcement import DB_MAX, ROUND_SETS
from rccheck_concrete.round_bars import COUNTED_AS_SR24

UNIT_WIDTH = Quantity("b", NUMBER, "b", "Width of the strip, per unit width", "ความกว้างหนึ่งหน่วย")
S_BARS = Quantity("s_bars", LENGTH, "s", "Spacing of the tension bars", "ระยะเรียงเหล็กรับแรงดึง")


@clause(UNIT_WIDTH, evidence="calculated")
def unit_width() -> Column:
    return 1.0


@clause(AS, evidence="calculated")
def slab_tension_steel(hogging: Column, bottom: Column, top: Column) -> Column:
    return np.where(hogging, top.area / top.spacing, bottom.area / bottom.spacing)


@clause(AS_C, evidence="calculated")
def slab_compression_steel(hogging: Column, bottom: Column, top: Column) -> Column:
    return np.where(hogging, bottom.area / bottom.spacing, top.area / top.spacing)


@clause(D_C, when=lambda As_c: As_c > 0, evidence="calculated")
def slab_compression_depth(cover: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    return cover + np.where(hogging, bottom.db, top.db) / 2


@clause(Y_T, evidence="calculated")
def slab_bar_centre(hogging: Column, bottom: Column, top: Column) -> Column:
    return np.where(hogging, top.db, bottom.db) / 2


@clause(D, evidence="calculated")
def slab_depth(h: Column, cover: Column, y_bars: Column) -> Column:
    return h - cover - y_bars


@clause(DT, evidence="calculated")
def slab_extreme_depth(d: Column) -> Column:
    return d


@clause(S_BARS, evidence="calculated")
def slab_bar_spacing(hogging: Column, bottom: Column, top: Column) -> Column:
    return np.where(hogging, top.spacing, bottom.spacing)


@clause(DB_MAX, evidence="calculated")
def slab_largest_bar(bottom: Column, top: Column, transverse: Column) -> Column:
    return np.maximum(np.maximum(bottom.db, top.db), transverse.db)


@clause(ROUND_SETS, evidence="calculated")
def slab_round_bar_sets(bottom: Column, top: Column, transverse: Column) -> Column:
    return 1.0 * (bottom.round | top.round) + 1.0 * transverse.round


@assumption(COUNTED_AS_SR24)
def slab_round_bars(round_sets: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return (round_sets > 0) & exceeds(fy, fy_round_bar)


@assumption(Text("Bars written Ø are taken as deformed.", "เหล็กที่เขียนด้วย Ø ถือเป็นเหล็กข้ออ้อย"))
def unmarked_slab_bars(bottom: Column, top: Column, transverse: Column) -> Column:
    return bottom.unmarked | top.unmarked | transverse.unmarked


def _depth_over(d: Column, h: Column, cover: Column, y_bars: Column) -> Column:
    return over(d, slab_depth(h, cover, y_bars))


@as_built("d", DEPTH, _depth_over)
def slab_depth_overstated(h: Column, cover: Column, y_bars: Column) -> Column:
    return slab_depth(h, cover, y_bars)


def _area_over(As: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    _bars = slab_tension_steel(hogging, bottom, top)
    return (_bars > 0) & over(As, _bars)


@as_built("As", AREA, _area_over)
def slab_area_overstated(hogging: Column, bottom: Column, top: Column) -> Column:
    return slab_tension_steel(hogging, bottom, top)
