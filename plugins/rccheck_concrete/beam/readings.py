"""Actions that do not fit the span and the support that a beam is said to have."""

import numpy as np

from rccheck import Column, Text, at_least, at_most, below, doubt, given, greatest_of, least_of, reading, typed

_NO_MOMENT = 0.05  # of the greatest
_ROUND_OFF = 0.005
_LIKE_SPAN = 0.85
_SLIPPED = 0.1
_TURNED = Text(
    "A cantilever sags in every case, or a simple span hogs in every case, so the moment's sign may be turned.",
    "คานยื่นมีแต่โมเมนต์บวก หรือคานช่วงเดียวมีแต่โมเมนต์ลบ เครื่องหมายของโมเมนต์จึงอาจกลับกัน",
)
_SEE_SIGN = Text(
    "Sagging is positive: correct the sign of {name}, or support. If the sign is right, add the case of gravity load.",
    "โมเมนต์บวกคือผิวล่างรับแรงดึง โปรดแก้เครื่องหมายของ {name} หรือ support หากเครื่องหมายถูกต้องแล้ว ให้เพิ่มกรณีน้ำหนักบรรทุกแนวดิ่ง",
)


def _only_hogs(least: Column, greatest: Column) -> Column:
    return (least < 0) & at_most(greatest, -_NO_MOMENT * least)


def _against_gravity(support: Column, least: Column, greatest: Column) -> Column:
    _only_sags = (greatest > 0) & at_least(least, -_NO_MOMENT * greatest)
    return ((support == "cantilever") & _only_sags) | ((support == "simple") & _only_hogs(least, greatest))


def _factored_against_gravity(
    support: Column, stated: Column = given("Mu"), least: Column = least_of("Mu"), greatest: Column = greatest_of("Mu")
) -> Column:
    return stated & _against_gravity(support, least, greatest)


@reading("Mu", when=_factored_against_gravity, reason=_TURNED, settle=_SEE_SIGN.fill(name="Mu"))
def moment_turned(Mu: Column) -> Column:
    return -Mu


def _unfactored_against_gravity(
    support: Column,
    dead: Column = given("M_dead"),
    live: Column = given("M_live"),
    least_dead: Column = least_of("M_dead"),
    greatest_dead: Column = greatest_of("M_dead"),
    least_live: Column = least_of("M_live"),
    greatest_live: Column = greatest_of("M_live"),
) -> Column:
    _least = least_dead + np.minimum(least_live, 0)
    _greatest = greatest_dead + np.maximum(greatest_live, 0)
    return dead & live & _against_gravity(support, _least, _greatest)


@reading(
    "M_dead", "M_live", when=_unfactored_against_gravity, reason=_TURNED, settle=_SEE_SIGN.fill(name="M_dead, M_live")
)
def unfactored_moments_turned(M_dead: Column, M_live: Column) -> tuple[Column, Column]:
    return -M_dead, -M_live


def _continuous(support: Column) -> Column:
    return (support == "one_end_continuous") | (support == "both_ends_continuous")


def _end_sags(
    support: Column, moment_layout: Column, stated: Column = typed("Mu"), least: Column = least_of("Mu")
) -> Column:
    return stated & _continuous(support) & (moment_layout == "end_zone") & (least >= 0)


@reading(
    "Mu",
    when=_end_sags,
    reason=Text(
        "A continuous span hogs at no end, so its end moments may be given as sizes.",
        "คานต่อเนื่องไม่มีโมเมนต์ลบที่ปลายใดเลย โมเมนต์ที่ปลายจึงอาจระบุเป็นขนาดโดยไม่มีเครื่องหมาย",
    ),
    settle=Text("Give hogging a minus sign.", "โปรดใส่เครื่องหมายลบให้โมเมนต์ลบ"),
)
def end_moment_turned(Mu: Column) -> Column:
    return -Mu


@doubt(
    "flexure.strength",
    reason=Text(
        "The schedule leaves empty a moment that this support has. Fill it in, or write 0.",
        "ตารางเว้นช่องโมเมนต์ซึ่งที่รองรับแบบนี้ต้องมี โปรดกรอกค่า หรือใส่ 0",
    ),
)
def moment_left_blank(
    support: Column, moment_layout: Column, least: Column = least_of("Mu"), greatest: Column = greatest_of("Mu")
) -> Column:
    _one = (moment_layout == "one_end_blank") & (support == "both_ends_continuous")
    _ends = (moment_layout == "ends_blank") & _continuous(support) & (least >= 0)
    return _one | _ends | ((moment_layout == "mid_blank") & (support != "cantilever") & (greatest <= 0))


@reading(
    "span",
    when=lambda frame_length, span: below(span, _LIKE_SPAN * frame_length),
    reason=Text("The frame in the table of forces is longer than span.", "ชิ้นส่วนในตารางแรงยาวกว่าค่า span"),
    settle=Text("Correct span, or frames.", "โปรดแก้ค่า span หรือ frames"),
)
def span_of_frame(frame_length: Column) -> Column:
    return frame_length


def _is_cantilever(free_ends: Column, least: Column, greatest: Column) -> Column:
    """A span that sags at all is propped."""
    return (free_ends == 1) & (least < 0) & at_most(greatest, -_ROUND_OFF * least)


def _less_restrained(
    free_ends: Column,
    support: Column,
    least: Column = least_of("Mu"),
    greatest: Column = greatest_of("Mu"),
    least_dead: Column = least_of("M_dead"),
    greatest_dead: Column = greatest_of("M_dead"),
) -> Column:
    _hangs = _is_cantilever(free_ends, least + least_dead, greatest + greatest_dead)
    _both = (support == "both_ends_continuous") & (free_ends > 0)
    _one = (support == "one_end_continuous") & (free_ends > 1)
    return _both | _one | (_hangs & (support != "cantilever"))


@reading(
    "support",
    when=_less_restrained,
    reason=Text(
        "The frame has no moment at an end that support takes as held.",
        "ตารางแรงไม่มีโมเมนต์ที่ปลายซึ่ง support ระบุว่ามีการยึดรั้ง",
    ),
    settle=Text("Correct support.", "โปรดแก้ค่า support"),
)
def support_of_frame(
    free_ends: Column,
    least: Column = least_of("Mu"),
    greatest: Column = greatest_of("Mu"),
    least_dead: Column = least_of("M_dead"),
    greatest_dead: Column = greatest_of("M_dead"),
) -> Column:
    _hangs = _is_cantilever(free_ends, least + least_dead, greatest + greatest_dead)
    return np.select([_hangs, free_ends > 1], ["cantilever", "simple"], "one_end_continuous")


def _slipped(moment: Column, shear: Column, weight: Column, span: Column, support: Column) -> Column:
    """Whether both are far below what a weight along the span gives, and not both zero."""
    _cantilever = support == "cantilever"
    _shear = weight * span * np.where(_cantilever, 1, 1 / 2)
    _moment = weight * span**2 * np.where(_cantilever, 1 / 2, 1 / 8)
    _small = below(np.abs(moment), _SLIPPED * _moment) & below(np.abs(shear), _SLIPPED * _shear)
    return _small & ((moment != 0) | (shear != 0))


_BELOW_OWN_WEIGHT = Text(
    "The moment and the shear are under a tenth of what the span's own weight gives. See their units.",
    "โมเมนต์และแรงเฉือนน้อยกว่าหนึ่งในสิบของค่าที่เกิดจากน้ำหนักตัวเอง โปรดตรวจหน่วย",
)


def _factored(stated: Column = typed("Mu"), spanned: Column = given("span")) -> Column:
    return stated & spanned


@doubt("flexure", "shear", when=_factored, reason=_BELOW_OWN_WEIGHT)
def below_own_weight(
    Mu: Column, Vu: Column, b: Column, h: Column, span: Column, support: Column = "simple", *, beam_unit_weight: Column
) -> Column:
    return _slipped(Mu, Vu, beam_unit_weight * b * h, span, support)


def _unfactored(stated: Column = typed("M_dead"), spanned: Column = given("span")) -> Column:
    return stated & spanned


@doubt("flexure", "shear", when=_unfactored, reason=_BELOW_OWN_WEIGHT)
def below_own_weight_unfactored(
    M_dead: Column,
    M_live: Column,
    b: Column,
    h: Column,
    span: Column,
    support: Column = "simple",
    V_dead: Column = 0.0,
    V_live: Column = 0.0,
    Vu: Column = 0.0,
    *,
    beam_unit_weight: Column,
) -> Column:
    _shear = np.maximum(np.abs(V_dead) + np.abs(V_live), np.abs(Vu))
    return _slipped(np.abs(M_dead) + np.abs(M_live), _shear, beam_unit_weight * b * h, span, support)
