"""The shear and the moments at a column, and the moments about the section's centroid."""

from collections.abc import Sequence

import numpy as np

from rccheck import Case, Column, Quantity, Text, cases, clause, doubt, given, otherwise, refusal, warning
from rccheck.dimensions import MOMENT
from rccheck_concrete.beam.actions import combined_moment
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, Factors, gravity_cases
from rccheck_concrete.slab_column.inputs import MU2
from rccheck_concrete.slab_column.section import in_direction2

M_TRANSFER = Quantity(
    "M_transfer", MOMENT, "M_sc", "Moment about the centroid, in direction 1", "โมเมนต์ไม่สมดุลรอบศูนย์ถ่วงในทิศทาง 1"
)
M_TRANSFER2 = in_direction2(M_TRANSFER, "M_transfer2", "M_sc2")


def _unfactored2(dead: Column = given("M2_dead"), live: Column = given("M2_live")) -> Column:
    return dead | live


@cases(DEAD_FACTOR, LIVE_FACTOR, kinds="slab_column", evidence="calculated")
def slab_column_combinations(
    V_dead: Column = 0.0,
    V_live: Column = 0.0,
    M_dead: Column = 0.0,
    M_live: Column = 0.0,
    M2_dead: Column = 0.0,
    M2_live: Column = 0.0,
    v_d: Column = given("V_dead"),
    v_l: Column = given("V_live"),
    m_d: Column = given("M_dead"),
    m_l: Column = given("M_live"),
    n_d: Column = given("M2_dead"),
    n_l: Column = given("M2_live"),
    Mu: Column = given("Mu"),
    Mu2: Column = given("Mu2"),
    *,
    load_combinations: Sequence[Factors],
) -> list[Case]:
    moments = m_d | m_l | n_d | n_l
    effects = [(V_dead, V_live), (M_dead, M_live), (M2_dead, M2_live)]
    # Shear and moment offset each other on the far side, so with both no case covers another.
    # Moments of one sign may also oppose about the centroid, so dead load is tried alone.
    bent = moments | Mu | Mu2
    return gravity_cases(moments | v_d | v_l, effects, load_combinations, bent, bent)


@clause(MU2, when=_unfactored2, evidence="calculated")
def combined_moment2(dead_factor: Column, M2_dead: Column, live_factor: Column, M2_live: Column) -> Column:
    return combined_moment(dead_factor, M2_dead, live_factor, M2_live)


@refusal("Mu2", "Give Mu2, or M2_dead and M2_live, but not both.", when=_unfactored2)
def moment2_twice(factored: Column = given("Mu2")) -> Column:
    return factored


def _about_centroid(
    M: Column, Vu: Column, moment_at: Column, edge: Column, c_AB: Column, d: Column, e: Column
) -> Column:
    """With slab on both sides, the difference of the face moments acts at the column's centre."""
    _moved = np.where(edge & (moment_at == "face"), M + Vu * (c_AB - d / 2), M - Vu * e)
    return np.where(moment_at == "centroid", M, _moved)


@clause(M_TRANSFER, evidence="calculated")
def moment_at_centroid(
    Mu: Column, Vu: Column, moment_at: Column, position: Column, c_AB: Column, d: Column, e1: Column
) -> Column:
    return _about_centroid(Mu, Vu, moment_at, position != "interior", c_AB, d, e1)


@clause(M_TRANSFER2, evidence="calculated")
def moment_at_centroid2(
    Mu2: Column,
    Vu: Column,
    position: Column,
    c_AB2: Column,
    d: Column,
    e2: Column,
    moment2_at: Column = otherwise("moment_at"),
) -> Column:
    return _about_centroid(Mu2, Vu, moment2_at, position == "corner", c_AB2, d, e2)


@doubt(
    "punching.strength",
    "punching.outer_section",
    reason=Text(
        "A slab passes moment to a column across its edge, and none is given. Give Mu, and at a"
        " corner Mu2. Write 0 with its unit where there is none.",
        "แผ่นพื้นถ่ายโมเมนต์เข้าเสาริมและเสามุม แต่ไม่ได้ระบุโมเมนต์ โปรดระบุ Mu และ Mu2 สำหรับเสามุม หากไม่มีให้ใส่ 0 พร้อมหน่วย",
    ),
)
def edge_without_moment(
    position: Column,
    Mu: Column = given("Mu"),
    M_dead: Column = given("M_dead"),
    Mu2: Column = given("Mu2"),
    M2_dead: Column = given("M2_dead"),
) -> Column:
    _first = (position != "interior") & ~Mu & ~M_dead
    return _first | ((position == "corner") & ~Mu2 & ~M2_dead)


@warning(
    Text(
        "The shear is negative, and is taken as uplift. Gravity's is positive.",
        "แรงเฉือนเป็นลบ จึงถือเป็นแรงยก แรงเฉือนจากน้ำหนักบรรทุกมีค่าเป็นบวก",
    )
)
def column_uplift(Vu: Column) -> Column:
    return Vu < 0
