"""Deflection under live load, with concrete and steel transformed to brick."""

import numpy as np

from rccheck import Column, Quantity, Text, at_least, clause, what_if
from rccheck.dimensions import FLAG, INERTIA, LENGTH, NUMBER, SMALL_LENGTH, STRESS
from rccheck_brick.geometry import topped
from rccheck_brick.inputs import KIND
from rccheck_brick.loads import under_construction, uniform_moment

N_S = Quantity("n_s", NUMBER, "n_s", "Modular ratio of steel to brick", "อัตราส่วนโมดูลัสของเหล็กต่ออิฐ")
B_TOPPING = Quantity(
    "b_topping", LENGTH, "b_t", "Width of the topping, transformed to brick", "ความกว้างคอนกรีตเททับเมื่อแปลงเป็นอิฐ"
)
Y_UNCRACKED = Quantity(
    "y_uncracked", LENGTH, "y_u", "Depth of the uncracked section's centroid", "ความลึกศูนย์ถ่วงของหน้าตัดแปลงทั้งหมด"
)
I_UNCRACKED = Quantity(
    "I_uncracked", INERTIA, "I_u", "Inertia of the uncracked section", "โมเมนต์อินเนอร์เชียของหน้าตัดแปลงทั้งหมด"
)
FT = Quantity("ft", STRESS, "f_t", "Tension at the bottom of the uncracked section", "หน่วยแรงดึงที่ผิวล่างของหน้าตัดที่ยังไม่ร้าว")
FT_UNPROPPED = Quantity(
    "ft_unpropped",
    STRESS,
    "f_t,con",
    "Greatest tension at the bottom, in a beam built without props",
    "หน่วยแรงดึงสูงสุดที่ผิวล่าง เมื่อก่อสร้างโดยไม่มีค้ำยัน",
)
CRACKED = Quantity("cracked", FLAG, "cracked", "Dead plus live load cracks the brick", "อิฐร้าวภายใต้น้ำหนักบรรทุกใช้งาน")
KD = Quantity("kd", LENGTH, "x", "Depth of the cracked section's neutral axis", "ความลึกแกนสะเทินของหน้าตัดแปลงร้าว")
I_CRACKED = Quantity("Icr", INERTIA, "I_cr", "Inertia of the cracked section", "โมเมนต์อินเนอร์เชียของหน้าตัดแปลงร้าว")
INERTIA_USED = Quantity("I", INERTIA, "I", "Inertia for deflection", "โมเมนต์อินเนอร์เชียที่ใช้คำนวณระยะโก่ง")
DEFLECTION = Quantity("deflection", SMALL_LENGTH, "Δ", "Deflection under live load", "ระยะโก่งจากน้ำหนักบรรทุกจร")


@clause(N_S, kinds=KIND, evidence="calculated")
def steel_modular_ratio(Em: Column, *, Es: Column) -> Column:
    return Es / Em


@clause(B_TOPPING, kinds=KIND, when=topped, evidence="calculated")
def transformed_topping(b: Column, Ec: Column, Em: Column) -> Column:
    return b * Ec / Em


@clause(Y_UNCRACKED, kinds=KIND, evidence="calculated")
def uncracked_centroid(
    b: Column,
    bw: Column,
    h: Column,
    t: Column,
    t_bottom: Column,
    topping: Column,
    h1: Column,
    n_s: Column,
    As: Column,
    d1: Column,
    b_topping: Column = 0.0,
) -> Column:
    A_topping, A_webs = b_topping * topping, bw * h
    A_top, A_bottom, A_steel = (b - bw) * t, (b - bw) * t_bottom, (n_s - 1) * As
    _brick = A_webs * (topping + h / 2) + A_top * (topping + t / 2) + A_bottom * (h1 - t_bottom / 2)
    _area = A_topping + A_webs + A_top + A_bottom + A_steel
    return (A_topping * topping / 2 + _brick + A_steel * d1) / _area


def _rectangle(width: Column, depth: Column, offset: Column) -> Column:
    return width * depth**3 / 12 + width * depth * offset**2


@clause(I_UNCRACKED, kinds=KIND, evidence="calculated")
def uncracked_inertia(
    b: Column,
    bw: Column,
    h: Column,
    t: Column,
    t_bottom: Column,
    topping: Column,
    h1: Column,
    n_s: Column,
    As: Column,
    d1: Column,
    y_uncracked: Column,
    b_topping: Column = 0.0,
) -> Column:
    I_topping = _rectangle(b_topping, topping, y_uncracked - topping / 2)
    I_webs = _rectangle(bw, h, topping + h / 2 - y_uncracked)
    I_top = _rectangle(b - bw, t, y_uncracked - topping - t / 2)
    I_bottom = _rectangle(b - bw, t_bottom, h1 - t_bottom / 2 - y_uncracked)
    return I_topping + I_webs + I_top + I_bottom + (n_s - 1) * As * (d1 - y_uncracked) ** 2


@clause(FT, kinds=KIND, evidence="calculated")
def extreme_tension(M_service: Column, h1: Column, y_uncracked: Column, I_uncracked: Column) -> Column:
    return M_service * (h1 - y_uncracked) / I_uncracked


@clause(FT_UNPROPPED, kinds=KIND, when=under_construction, evidence="calculated")
def unpropped_tension(
    w_construction: Column,
    w_dead: Column,
    span: Column,
    M_service: Column,
    h: Column,
    h1: Column,
    y_uncracked: Column,
    I_uncracked: Column,
    y_bare: Column = what_if("y_uncracked", topping=0),
    I_bare: Column = what_if("I_uncracked", topping=0),
) -> Column:
    """Dead load that is there before the topping sets stays on the bare section."""
    M_con = uniform_moment(w_construction, span)
    M_bare = uniform_moment(np.minimum(w_construction, w_dead), span)
    f_later = extreme_tension(M_service - M_bare, h1, y_uncracked, I_uncracked)
    f_bare = extreme_tension(M_bare, h, y_bare, I_bare)
    return np.maximum(extreme_tension(M_con, h, y_bare, I_bare), f_bare + f_later)


@clause(CRACKED, kinds=KIND, evidence="calculated")
def cracking(ft: Column, fr: Column) -> Column:
    return at_least(ft, fr)


def _steps(
    b_topping: Column, topping: Column, b: Column, bw: Column, t: Column, h1: Column, t_bottom: Column
) -> list[tuple[Column, Column]]:
    """Each depth below the top at which the transformed width changes, and by how much."""
    return [(topping, b - b_topping), (topping + t, bw - b), (h1 - t_bottom, b - bw)]


def _above_axis(x: Column, b_topping: Column, steps: list[tuple[Column, Column]], order: int) -> Column:
    """The first (order 2) or second (order 3) moment of all that lies above an axis at depth x."""
    _total = b_topping * x**order / order
    for _depth, _change in steps:
        _total = np.where(x > _depth, _total + _change * (x - _depth) ** order / order, _total)
    return _total


def _moments_balance(
    kd: Column,
    b: Column,
    bw: Column,
    t: Column,
    t_bottom: Column,
    topping: Column,
    h1: Column,
    n_s: Column,
    As: Column,
    d1: Column,
    b_topping: Column = 0.0,
) -> tuple[Column, Column]:
    _section = _steps(b_topping, topping, b, bw, t, h1, t_bottom)
    return _above_axis(kd, b_topping, _section, 2), n_s * As * (d1 - kd)


@clause(
    KD,
    kinds=KIND,
    method=Text(
        "The depth about which the concrete and brick above balance the transformed steel",
        "ความลึกที่โมเมนต์ของเนื้อที่คอนกรีตและอิฐเหนือแกนเท่ากับของเหล็กที่แปลงแล้ว",
    ),
    satisfies=_moments_balance,
    evidence="calculated",
)
def cracked_axis(
    b: Column,
    bw: Column,
    t: Column,
    t_bottom: Column,
    topping: Column,
    h1: Column,
    n_s: Column,
    As: Column,
    d1: Column,
    b_topping: Column = 0.0,
) -> Column:
    """The steps that lie above the axis make the balance a quadratic in its depth."""
    steps, steel = _steps(b_topping, topping, b, bw, t, h1, t_bottom), n_s * As
    A, B, C = b_topping / 2, steel, steel * d1
    for y, change in steps:
        counted = change * (_above_axis(y, b_topping, steps, 2) <= steel * (d1 - y))
        A, B, C = A + counted / 2, B - counted * y, C - counted * y**2 / 2
    return (np.sqrt(B * B + 4 * A * C) - B) / (2 * A)


@clause(I_CRACKED, kinds=KIND, evidence="calculated")
def cracked_inertia(
    kd: Column,
    b: Column,
    bw: Column,
    t: Column,
    t_bottom: Column,
    topping: Column,
    h1: Column,
    n_s: Column,
    As: Column,
    d1: Column,
    b_topping: Column = 0.0,
) -> Column:
    I_above = _above_axis(kd, b_topping, _steps(b_topping, topping, b, bw, t, h1, t_bottom), 3)
    return I_above + n_s * As * (d1 - kd) ** 2


@clause(INERTIA_USED, kinds=KIND, evidence="calculated")
def inertia(cracked: Column, Icr: Column, I_uncracked: Column) -> Column:
    return np.where(cracked, Icr, I_uncracked)


@clause(DEFLECTION, kinds=KIND, evidence="calculated")
def live_deflection(w_live: Column, P_live: Column, span: Column, Em: Column, I: Column) -> Column:  # noqa: E741
    _bending = 5 * w_live * span**4 / 384 + 23 * P_live * span**3 / 648
    return np.where(I > 0, _bending / (Em * I), np.inf)
