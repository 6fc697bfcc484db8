"""The bars at a column."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, exceeds, given, limit, reading, warning, what_if
from rccheck.dimensions import AREA, FLAG
from rccheck_concrete.bars import Bars
from rccheck_concrete.beam.reinforcement import DB_MAX, ROUND_SETS
from rccheck_concrete.round_bars import COUNTED_AS_SR24, LIKELY_ROUND, SAY_WHICH, equivalent_area
from rccheck_concrete.slab_column.inputs import AS_TRANSFER, AS_TRANSFER2

_NONE = Bars()
SHEAR_STEEL = Quantity("shear_steel", FLAG, "shear steel", "There are stirrups or bent bars", "มีเหล็กปลอกหรือเหล็กคอม้า")
AV = Quantity("Av", AREA, "A_v", "Area of the stirrups on one perimeter", "เนื้อที่เหล็กปลอกในหนึ่งรอบ")


def has_stirrups(stirrups: Column) -> Column:
    return stirrups.area > 0


def has_bent_bars(bent_bars: Column) -> Column:
    return bent_bars.area > 0


@clause(SHEAR_STEEL, evidence="calculated")
def has_shear_steel(stirrups: Column, bent_bars: Column) -> Column:
    return has_stirrups(stirrups) | has_bent_bars(bent_bars)


@clause(AV, when=has_stirrups, evidence="calculated")
def perimeter_stirrup_area(legs: Column, stirrups: Column) -> Column:
    return legs * stirrups.area


@limit(
    "punching.outer_section",
    when=has_bent_bars,
    reason=Text(
        "One group of bent bars ends within d/2 + d·cot α of the face, and the section just past"
        " it is not checked. Give that stirrup_extent, or stirrups that suffice alone.",
        "เหล็กคอม้าหนึ่งชุดสิ้นสุดภายใน d/2 + d·cot α จากผิวเสา และยังไม่ได้ตรวจหน้าตัดถัดออกไป"
        " โปรดระบุ stirrup_extent ไม่เกินระยะนั้น หรือใช้เหล็กปลอกที่รับแรงได้เอง",
    ),
    evidence="calculated",
)
def past_bent_bars(
    stirrup_extent: Column, d: Column, bent_angle: Column, without: Column = what_if("punching.strength", vs_bent=0.0)
) -> Column:
    _reach = d / 2 + d * np.cos(bent_angle) / np.sin(bent_angle)
    return exceeds(stirrup_extent, _reach) & exceeds(without, 1)


@clause(AS_TRANSFER, when=lambda stated=given("transfer_bars"): stated, evidence="calculated")
def transfer_steel(transfer_bars: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return equivalent_area(transfer_bars.area, transfer_bars.round_share, fy, fy_round_bar)


@clause(AS_TRANSFER2, when=lambda stated=given("transfer_bars2"): stated, evidence="calculated")
def transfer_steel2(transfer_bars2: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return transfer_steel(transfer_bars2, fy, fy_round_bar=fy_round_bar)


@clause(DB_MAX, evidence="calculated")
def largest_bar_at_column(
    stirrups: Column, bent_bars: Column, transfer_bars: Column = _NONE, transfer_bars2: Column = _NONE
) -> Column:
    _top = np.maximum(transfer_bars.largest, transfer_bars2.largest)
    return np.maximum(_top, np.maximum(stirrups.db, bent_bars.largest))


@clause(ROUND_SETS, evidence="calculated")
def round_bar_sets_at_column(
    stirrups: Column, bent_bars: Column, transfer_bars: Column = _NONE, transfer_bars2: Column = _NONE
) -> Column:
    _main = bent_bars.round | transfer_bars.round | transfer_bars2.round
    return 1.0 * _main + 1.0 * stirrups.round


@assumption(Text("Bars written Ø are taken as deformed.", "เหล็กที่เขียนด้วย Ø ถือเป็นเหล็กข้ออ้อย"))
def unmarked_bars_at_column(
    stirrups: Column, bent_bars: Column, transfer_bars: Column = _NONE, transfer_bars2: Column = _NONE
) -> Column:
    return stirrups.unmarked | bent_bars.unmarked | transfer_bars.unmarked | transfer_bars2.unmarked


@warning(COUNTED_AS_SR24)
def round_bars_at_column(round_sets: Column, stirrups: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return (round_sets > 1.0 * stirrups.round) & exceeds(fy, fy_round_bar)


@warning(
    Text(
        "legs or stirrup_extent is given, but no stirrups or bent bars are.",
        "ระบุ legs หรือ stirrup_extent แต่ไม่ได้ระบุเหล็กปลอกหรือเหล็กคอม้า",
    )
)
def shear_steel_left_out(
    shear_steel: Column, legs: Column = given("legs"), extent: Column = given("stirrup_extent")
) -> Column:
    return (legs | extent) & ~shear_steel


def _likely_round(
    fy: Column,
    bent_bars: Column,
    transfer_bars: Column = _NONE,
    transfer_bars2: Column = _NONE,
    *,
    fy_round_bar: Column,
) -> Column:
    _small = bent_bars.likely_round | transfer_bars.likely_round | transfer_bars2.likely_round
    return _small & exceeds(fy, fy_round_bar)


@reading("fy", when=_likely_round, reason=LIKELY_ROUND, settle=SAY_WHICH)
def plain_bars_at_column(*, fy_round_bar: Column) -> Column:
    return fy_round_bar
