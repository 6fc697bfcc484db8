"""What the stirrups provide, and the sizes and sorts of a beam's bars."""

import numpy as np

from rccheck import (
    Column,
    Quantity,
    Text,
    assumption,
    below,
    clause,
    doubt,
    exceeds,
    given,
    limit,
    reading,
    refusal,
    warning,
)
from rccheck.dimensions import AREA_PER_LENGTH, LENGTH, NUMBER
from rccheck_concrete.beam.geometry import area_stated, lacks_tension_bars
from rccheck_concrete.beam.inputs import LEGS
from rccheck_concrete.inputs import FYT
from rccheck_concrete.round_bars import COUNTED_AS_SR24

S = Quantity("s", LENGTH, "s", "Spacing of the stirrups", "ระยะเรียงเหล็กปลอก")
AV_S = Quantity("Av_s", AREA_PER_LENGTH, "A_v/s", "Stirrup area per length", "เนื้อที่เหล็กปลอกต่อความยาว")
DB_MAX = Quantity("db_max", LENGTH, "d_b,max", "Largest bar", "เหล็กขนาดใหญ่สุด")
ROUND_SETS = Quantity("round_sets", NUMBER, "n_round", "Sets of plain round bars", "จำนวนชุดเหล็กกลมผิวเรียบ")


@clause(LEGS, evidence="calculated")
def stirrup_legs(stirrups: Column) -> Column:
    return stirrups.legs


@clause(S, evidence="calculated")
def stirrup_spacing(stirrups: Column) -> Column:
    return stirrups.spacing


@clause(AV_S, evidence="calculated")
def stirrup_area(legs: Column, stirrups: Column, s: Column) -> Column:
    return np.where(legs > 0, legs * stirrups.area / s, 0)


@clause(FYT, evidence="calculated")
def stirrup_strength(stirrups: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return np.where(stirrups.round, fy_round_bar, fy)


@refusal(
    "stirrups",
    'A count before stirrups is legs to some and hoops to others. Give legs, or write hoops as "2ป-RB9@0.20".',
)
def legs_unclear(stirrups: Column, stated: Column = given("legs")) -> Column:
    return stirrups.count_unclear & ~stated


@assumption(Text("legs is not given: each hoop has two.", "ไม่ได้ระบุ legs จึงคิดปลอกละสองขา"))
def two_legs(stirrups: Column, stated: Column = given("legs")) -> Column:
    return (stirrups.area > 0) & ~stated


@assumption(Text("fyt is not given: round stirrups are SR24.", "ไม่ได้ระบุ fyt จึงคิดเหล็กปลอกกลมเป็น SR24"))
def round_stirrup_grade(stirrups: Column, stated: Column = given("fyt")) -> Column:
    return stirrups.round & ~stated


@assumption(Text("fyt is not given, and is taken as fy.", "ไม่ได้ระบุ fyt จึงใช้ค่า fy"))
def stirrup_grade(stirrups: Column, stated: Column = given("fyt")) -> Column:
    return (stirrups.area > 0) & ~stirrups.round & ~stated


@warning(
    Text(
        "Ø does not say whether the stirrups are round. If they are, write RB, or give fyt.",
        "Ø ไม่ได้บอกว่าเหล็กปลอกเป็นเหล็กกลมหรือไม่ หากใช่ให้เขียน RB หรือระบุ fyt",
    )
)
def unmarked_stirrups(stirrups: Column, stated: Column = given("fyt")) -> Column:
    return stirrups.unmarked & ~stirrups.likely_round & ~stated


@reading(
    "fyt",
    when=lambda stirrups, stated=given("fyt"): stirrups.likely_round & ~stated,
    reason=Text(
        "Stirrups written Ø6 or Ø9 are most often round, and so SR24.", "เหล็กปลอกที่เขียนว่า Ø6 หรือ Ø9 มักเป็นเหล็กกลม SR24"
    ),
    settle=Text("Write RB or DB, or give fyt.", "โปรดเขียน RB หรือ DB หรือระบุ fyt"),
)
def plain_stirrups(*, fy_round_bar: Column) -> Column:
    return fy_round_bar


@limit(
    "Av_s",
    when=lambda legs: legs > 2,
    reason=Text(
        "So many legs of stirrups leave less than the clear gap between them. See legs and b.",
        "ขาเหล็กปลอกจำนวนนี้เหลือช่องว่างระหว่างขาน้อยกว่าเกณฑ์ โปรดตรวจ legs และ b",
    ),
    evidence="calculated",
)
def legs_do_not_fit(legs: Column, b: Column, ds: Column, cover: Column = 0.0, *, clear_gap: Column) -> Column:
    return below((b - 2 * cover - legs * ds) / (legs - 1), clear_gap)


@assumption(Text("Bars written Ø are taken as deformed.", "เหล็กที่เขียนด้วย Ø ถือเป็นเหล็กข้ออ้อย"))
def unmarked_bars(bottom: Column, top: Column, stirrups: Column) -> Column:
    return bottom.unmarked | top.unmarked | stirrups.unmarked


@assumption(COUNTED_AS_SR24)
def round_main_bars(round_share: Column = -1.0) -> Column:
    return round_share >= 0


def _stirrups_overrated(stirrups: Column, fyt: Column, *, fy_round_bar: Column) -> Column:
    # 240 MPa is SR24 too.
    return stirrups.round & exceeds(fyt, 1.02 * fy_round_bar)


@reading(
    "fyt",
    when=_stirrups_overrated,
    reason=Text(
        "The stirrups are round (RB), but fyt is above SR24, the grade that they are sold in.",
        "เหล็กปลอกเป็นเหล็กกลม (RB) แต่ fyt สูงกว่า SR24 ซึ่งเป็นชั้นคุณภาพของเหล็กกลม",
    ),
    settle=Text("Correct fyt, or write DB.", "โปรดแก้ค่า fyt หรือเขียน DB"),
)
def round_stirrups_overrated(*, fy_round_bar: Column) -> Column:
    return fy_round_bar


@assumption(
    Text(
        "Inclined stirrups lean so as to cross the cracks, and the shear does not reverse there.",
        "ถือว่าเหล็กปลอกเอียงในทิศที่ตัดรอยร้าวทแยง และแรงเฉือนไม่กลับทิศที่ตำแหน่งนั้น",
    ),
    when=lambda stated=given("stirrup_angle"): stated,
)
def stirrups_lean_inward(stirrup_angle: Column) -> Column:
    return exceeds(np.cos(stirrup_angle), 1e-9)


@doubt(
    "shear.strength",
    reason=Text(
        "The section has no main bars, and its shear strength relies on them. Give bottom or top.",
        "หน้าตัดไม่มีเหล็กหลัก ซึ่งกำลังเฉือนต้องอาศัย โปรดระบุ bottom หรือ top",
    ),
)
def shear_without_bars(As: Column, As_c: Column) -> Column:
    return As + As_c == 0


@clause(DB_MAX, evidence="calculated")
def largest_bar(bottom: Column, top: Column, torsion_bars: Column, ds: Column) -> Column:
    _main = np.maximum(bottom.largest, top.largest)
    return np.maximum(_main, np.maximum(torsion_bars.largest, ds))


@clause(ROUND_SETS, evidence="calculated")
def round_bar_sets(bottom: Column, top: Column, stirrups: Column, torsion_bars: Column) -> Column:
    return 1.0 * (bottom.round | top.round | torsion_bars.round) + 1.0 * stirrups.round


@limit(
    "db_max",
    "materials.bars",
    "flexure.bar_spacing",
    when=area_stated,
    reason=Text(
        "As alone does not say which bars are used: give bottom or top.",
        "As อย่างเดียวไม่ได้บอกว่าใช้เหล็กใด โปรดระบุ bottom หรือ top",
    ),
    evidence="calculated",
)
def bars_unknown(As: Column, y_bars: Column) -> Column:
    return lacks_tension_bars(As, y_bars)
