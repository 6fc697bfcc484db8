"""Concrete strength, the sort of bars, and cover."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, at_least, clause, requirement
from rccheck.dimensions import LENGTH, NUMBER, STRESS

COVER_WEATHER = Quantity(
    "cover_large_bars",
    LENGTH,
    "cover_large",
    "Cover that large bars need in the weather",
    "ระยะหุ้มที่เหล็กใหญ่ต้องการเมื่อสัมผัสอากาศ",
)
CONCRETE = Check("materials.concrete", STRESS, "Least concrete strength", "กำลังอัดน้อยสุดของคอนกรีต")
BARS = Check("materials.bars", NUMBER, "Bars are deformed", "ใช้เหล็กข้ออ้อย")
COVER = Check("materials.cover", LENGTH, "Cover", "ระยะหุ้มคอนกรีต")


@requirement(CONCRETE, kinds="beam")
def min_concrete(fc: Column, *, min_fc: Column) -> tuple[Column, Column]:
    return min_fc, fc


@requirement(
    BARS,
    kinds="beam",
    on_fail=Text(
        "This edition allows only deformed bars and stirrups. Use DB in place of RB.",
        "มาตรฐานนี้ให้ใช้เหล็กข้ออ้อยเท่านั้น โปรดใช้ DB แทน RB",
    ),
)
def deformed_bars(round_sets: Column) -> tuple[Column, Column]:
    return round_sets, 0.0


@clause(COVER_WEATHER, kinds="beam", when=lambda exposure: exposure == "weather", evidence="calculated")
def large_bar_cover(db_max: Column, *, large_bar: Column, min_cover_large_bars: Column) -> Column:
    return np.where(at_least(db_max, large_bar), min_cover_large_bars, 0)


@requirement(COVER, kinds="beam", evidence="calculated")
def cover_by_exposure(
    exposure: Column, cover: Column, cover_large_bars: Column = 0.0, *, min_cover: Column
) -> tuple[Column, Column]:
    return np.maximum(min_cover[exposure], cover_large_bars), cover
