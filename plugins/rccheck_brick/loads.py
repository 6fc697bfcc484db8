"""A simple span's moments and shear, under uniform load and a load at each third point."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from attrs import evolve

from rccheck import Case, Column, Quantity, Text, at_most, cases, clause, doubt, given, limit, refusal
from rccheck.dimensions import FORCE, LINE_LOAD, MOMENT, NUMBER
from rccheck_brick.inputs import KIND, MU, STRENGTH_DESIGN, VU
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, Factors, gravity_cases

WU = Quantity("wu", LINE_LOAD, "w_u", "Factored uniform load", "น้ำหนักบรรทุกประลัยแผ่สม่ำเสมอ")
PU = Quantity("Pu", FORCE, "P_u", "Factored load at each third point", "น้ำหนักบรรทุกประลัยที่แต่ละจุดหนึ่งในสามของช่วง")
M_SERVICE = Quantity("M_service", MOMENT, "M_a", "Moment under dead plus live load", "โมเมนต์ดัดจากน้ำหนักบรรทุกคงที่และจร")
CONSTRUCTION_FACTOR = Quantity(
    "construction_factor",
    NUMBER,
    "γ_con",
    "Load factor during construction: that of live load",
    "ตัวคูณน้ำหนักขณะก่อสร้าง เท่ากับของน้ำหนักบรรทุกจร",
)
MU_CONSTRUCTION = Quantity(
    "Mu_construction", MOMENT, "M_u,con", "Factored moment on the bare beam", "โมเมนต์ดัดประลัยขณะก่อสร้าง"
)


def _loaded(
    w_d: Column = given("w_dead"),
    w_l: Column = given("w_live"),
    p_d: Column = given("P_dead"),
    p_l: Column = given("P_live"),
) -> Column:
    return w_d | w_l | p_d | p_l


def under_construction(stated: Column = given("w_construction")) -> Column:
    return stated


def uniform_moment(w: Column, span: Column) -> Column:
    return w * span**2 / 8


def _midspan_moment(w: Column, P: Column, span: Column) -> Column:
    return uniform_moment(w, span) + P * span / 3


@partial(evolve, wherever=STRENGTH_DESIGN)
@cases(DEAD_FACTOR, LIVE_FACTOR, evidence="calculated")
def load_cases(
    w_live: Column,
    P_dead: Column,
    P_live: Column,
    w_dead: Column = 0.0,
    w_d: Column = given("w_dead"),
    w_l: Column = given("w_live"),
    p_d: Column = given("P_dead"),
    p_l: Column = given("P_live"),
    *,
    load_combinations: Sequence[Factors],
) -> list[Case]:
    effects = [(w_dead, w_live), (P_dead, P_live)]
    return gravity_cases(_loaded(w_d, w_l, p_d, p_l), effects, load_combinations)


@limit(
    "wu",
    "M_service",
    kinds=KIND,
    when=_loaded,
    reason=Text(
        "Give w_live or P_live. Write 0 with its unit where there is no live load.",
        "โปรดระบุ w_live หรือ P_live หากไม่มีน้ำหนักบรรทุกจรให้ใส่ 0 พร้อมหน่วย",
    ),
    evidence="calculated",
)
def live_load_unknown(uniform: Column = given("w_live"), point: Column = given("P_live")) -> Column:
    return ~uniform & ~point


@clause(WU, wherever=STRENGTH_DESIGN, when=_loaded, evidence="calculated")
def factored_uniform_load(dead_factor: Column, w_dead: Column, live_factor: Column, w_live: Column) -> Column:
    return dead_factor * w_dead + live_factor * w_live


@clause(PU, wherever=STRENGTH_DESIGN, when=_loaded, evidence="calculated")
def factored_point_load(dead_factor: Column, P_dead: Column, live_factor: Column, P_live: Column) -> Column:
    return dead_factor * P_dead + live_factor * P_live


@clause(MU, wherever=STRENGTH_DESIGN, when=_loaded, evidence="calculated")
def factored_moment(wu: Column, Pu: Column, span: Column) -> Column:
    return _midspan_moment(wu, Pu, span)


@clause(VU, wherever=STRENGTH_DESIGN, when=_loaded, evidence="calculated")
def factored_shear(wu: Column, Pu: Column, span: Column, d1: Column) -> Column:
    return wu * np.maximum(span / 2 - d1, 0) + Pu


@clause(M_SERVICE, kinds=KIND, evidence="calculated")
def service_moment(w_dead: Column, w_live: Column, P_dead: Column, P_live: Column, span: Column) -> Column:
    return _midspan_moment(w_dead + w_live, P_dead + P_live, span)


@clause(
    CONSTRUCTION_FACTOR,
    wherever=STRENGTH_DESIGN,
    when=under_construction,
    method=Text("The greatest live load factor among the ruleset's combinations", "ตัวคูณน้ำหนักบรรทุกจรที่มากที่สุดของมาตรฐาน"),
    evidence="calculated",
)
def construction_load_factor(*, load_combinations: Sequence[Factors]) -> Column:
    return max(live for _, live in load_combinations)


@clause(MU_CONSTRUCTION, wherever=STRENGTH_DESIGN, when=under_construction, evidence="calculated")
def construction_moment(construction_factor: Column, w_construction: Column, span: Column) -> Column:
    return uniform_moment(construction_factor * w_construction, span)


def _lighter_than_topping(w: Column, b: Column, topping: Column, unit_weight: Column) -> Column:
    """The brick's own weight is not known, but it is something."""
    return at_most(w, unit_weight * b * topping)


@doubt(
    "flexure.strength",
    "shear.strength",
    "deflection.control",
    when=lambda stated=given("w_dead"): stated,
    reason=Text(
        "w_dead leaves nothing for the brick's own weight, beyond any topping's. Include both.",
        "w_dead ไม่พอสำหรับน้ำหนักของอิฐและคอนกรีตเททับ โปรดรวมน้ำหนักทั้งสอง",
    ),
)
def dead_load_too_light(w_dead: Column, b: Column, topping: Column, *, beam_unit_weight: Column) -> Column:
    return _lighter_than_topping(w_dead, b, topping, beam_unit_weight)


@doubt(
    "flexure.construction",
    when=under_construction,
    reason=Text(
        "w_construction leaves nothing for the brick's own weight, beyond the wet topping's. Include both.",
        "w_construction ไม่พอสำหรับน้ำหนักของอิฐและคอนกรีตสด โปรดรวมน้ำหนักทั้งสอง",
    ),
)
def construction_load_too_light(
    w_construction: Column, b: Column, topping: Column, *, beam_unit_weight: Column
) -> Column:
    return _lighter_than_topping(w_construction, b, topping, beam_unit_weight)


_BOTH_FORMS = "Give Mu and Vu, or the loads w_dead, w_live, P_dead and P_live, but not both."


@refusal("Mu", _BOTH_FORMS, when=_loaded)
def moment_and_loads(factored: Column = given("Mu")) -> Column:
    return factored


@refusal("Vu", _BOTH_FORMS, when=_loaded)
def shear_and_loads(factored: Column = given("Vu")) -> Column:
    return factored


SLIPS = (moment_and_loads, shear_and_loads, dead_load_too_light, construction_load_too_light)
