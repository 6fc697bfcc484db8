"""A beam's actions under a combination of dead and live load."""

from collections.abc import Sequence

from rccheck import Case, Column, Quantity, Text, assumption, cases, clause, given, refusal
from rccheck.dimensions import FORCE
from rccheck_concrete.beam.inputs import MU, NU, TU, VU
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, Factors, gravity_cases

N_T = Quantity("N_tension", FORCE, "N_t", "Axial tension", "แรงดึงตามแนวแกน")


def unfactored_moment(dead: Column = given("M_dead"), live: Column = given("M_live")) -> Column:
    return dead | live


def unfactored_shear(dead: Column = given("V_dead"), live: Column = given("V_live")) -> Column:
    return dead | live


def unfactored_torque(dead: Column = given("T_dead"), live: Column = given("T_live")) -> Column:
    return dead | live


def unfactored_axial(dead: Column = given("N_dead"), live: Column = given("N_live")) -> Column:
    return dead | live


@cases(DEAD_FACTOR, LIVE_FACTOR, kinds="beam", evidence="calculated")
def gravity_combinations(
    M_dead: Column = 0.0,
    M_live: Column = 0.0,
    V_dead: Column = 0.0,
    V_live: Column = 0.0,
    T_dead: Column = 0.0,
    T_live: Column = 0.0,
    N_dead: Column = 0.0,
    N_live: Column = 0.0,
    m_d: Column = given("M_dead"),
    m_l: Column = given("M_live"),
    v_d: Column = given("V_dead"),
    v_l: Column = given("V_live"),
    t_d: Column = given("T_dead"),
    t_l: Column = given("T_live"),
    n_d: Column = given("N_dead"),
    n_l: Column = given("N_live"),
    Tu: Column = given("Tu"),
    Nu: Column = given("Nu"),
    *,
    load_combinations: Sequence[Factors],
) -> list[Case]:
    loaded = m_d | m_l | v_d | v_l | t_d | t_l | n_d | n_l
    effects = [(M_dead, M_live), (V_dead, V_live), (T_dead, T_live), (N_dead, N_live)]
    # Less torque or less shear can call for more longitudinal steel, so no case covers another.
    dead_alone = ((T_dead != 0) | Tu) & (V_live != 0)
    # Under tension, a live moment relieves the lighter face.
    dead_alone = dead_alone | (((N_dead < 0) | Nu) & (M_live != 0))
    return gravity_cases(loaded, effects, load_combinations, t_d | t_l | Tu, dead_alone)


@clause(MU, when=unfactored_moment, evidence="calculated")
def combined_moment(dead_factor: Column, M_dead: Column, live_factor: Column, M_live: Column) -> Column:
    return dead_factor * M_dead + live_factor * M_live


@clause(VU, when=unfactored_shear, evidence="calculated")
def combined_shear(dead_factor: Column, V_dead: Column, live_factor: Column, V_live: Column) -> Column:
    return dead_factor * V_dead + live_factor * V_live


@clause(TU, when=unfactored_torque, evidence="calculated")
def combined_torque(dead_factor: Column, live_factor: Column, T_dead: Column = 0.0, T_live: Column = 0.0) -> Column:
    return dead_factor * T_dead + live_factor * T_live


@clause(NU, when=unfactored_axial, evidence="calculated")
def combined_axial(dead_factor: Column, live_factor: Column, N_dead: Column = 0.0, N_live: Column = 0.0) -> Column:
    return dead_factor * N_dead + live_factor * N_live


@clause(N_T, when=lambda Nu: Nu < 0, evidence="calculated")
def axial_tension(Nu: Column) -> Column:
    return -Nu


@assumption(
    Text(
        "A torque or axial force has only its dead or its live part. The other is taken as none.",
        "โมเมนต์บิดหรือแรงตามแนวแกนระบุไว้เพียงส่วนคงที่หรือส่วนจร อีกส่วนจึงถือว่าไม่มี",
    )
)
def one_part_only(
    t_d: Column = given("T_dead"),
    t_l: Column = given("T_live"),
    n_d: Column = given("N_dead"),
    n_l: Column = given("N_live"),
) -> Column:
    return (t_d != t_l) | (n_d != n_l)


@assumption(
    Text(
        "With no moment given, the bottom is taken to be in tension, unless only the top has bars.",
        "ไม่ได้ระบุโมเมนต์ จึงถือว่าผิวล่างรับแรงดึง เว้นแต่มีเฉพาะเหล็กบน",
    )
)
def face_without_moment(factored: Column = given("Mu"), dead: Column = given("M_dead")) -> Column:
    return ~factored & ~dead


_BOTH_FORMS = "Give {0}u, or {0}_dead and {0}_live, but not both."


@refusal("Mu", _BOTH_FORMS.format("M"), when=unfactored_moment)
def moment_twice(factored: Column = given("Mu")) -> Column:
    return factored


@refusal("Vu", _BOTH_FORMS.format("V"), when=unfactored_shear)
def shear_twice(factored: Column = given("Vu")) -> Column:
    return factored


@refusal("Tu", _BOTH_FORMS.format("T"), when=unfactored_torque)
def torque_twice(factored: Column = given("Tu")) -> Column:
    return factored


@refusal("Nu", _BOTH_FORMS.format("N"), when=unfactored_axial)
def axial_twice(factored: Column = given("Nu")) -> Column:
    return factored
