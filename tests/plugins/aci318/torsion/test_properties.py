"""What must hold for any section, under every theory."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import member

from rccheck_concrete.torsion_picture import interaction_curves, interaction_pictures

PRESTRESS = {"Aps": "12 cm2", "fpu": "19000 ksc", "e": "12 cm", "V_self": "2 t", "M_self": "3 t-m"}
THEORIES = [
    ("beam", "eit1008-38"),
    ("beam", "aci318-19"),
    ("prestressed_beam", "aci318-08"),
    ("prestressed_beam", "eit1008-38+zia-hsu"),
    ("prestressed_beam", "aci318-71+zia-mcgee"),
    ("prestressed_beam", "aci318-19+zia-hsu-pci"),
]
theories = st.sampled_from(THEORIES)
shapes = st.builds(
    lambda b, h, fc, flange: {"b": f"{b} cm", "h": f"{h} cm", "fc": f"{fc} ksc", **flange},
    st.integers(25, 70),
    st.integers(50, 120),
    st.integers(280, 800),
    st.sampled_from([{}, {"bf": "120 cm", "hf": "15 cm"}, {"bf": "90 cm", "hf": "28 cm", "flange_sides": 1}]),
)
actions = st.floats(0.1, 60)
few = settings(max_examples=15)


def checked(theory, shape, Vu, Tu, Mu=20, **inputs):
    kind, ruleset = theory
    steel = {"bottom": "4DB20"} if kind == "beam" else PRESTRESS | {"Pe": "100 t"}
    steel |= {"cover": "4 cm", "fy": "SD40", "stirrups": "DB12@0.15", "torsion_bars": "12DB16"}
    forces = {"Vu": f"{Vu} t", "Tu": f"{Tu} t-m", "Mu": f"{Mu} t-m"}
    return member(kind, ruleset, shape | steel | forces, **inputs)


def ours(found):
    return [check for check in found.checks if check.id.startswith(("shear", "torsion"))]


@pytest.mark.parametrize("theory", THEORIES)
@pytest.mark.parametrize("zeros", ["Vu", "Tu", "Mu", "Vu Tu Mu"])
@settings(max_examples=3)
@given(shapes, actions, actions, actions)
def test_zero_actions_give_finite_results(theory, zeros, shape, Vu, Tu, Mu):
    forces = {"Vu": Vu, "Tu": Tu, "Mu": Mu} | dict.fromkeys(zeros.split(), 0)
    found = checked(theory, shape, **forces)
    for check in ours(found):
        assert check.verdict == "not_applicable" or math.isfinite(check.ratio), check
    for name in ("Vc", "phiVn", "T_threshold", "At_s_req", "Av_s_req", "Al_req"):
        assert math.isfinite(found.quantities[name])


@few
@given(theories, shapes, actions, actions, st.sampled_from([(-1, 1), (1, -1), (-1, -1)]))
def test_signs_of_shear_and_torque_do_not_matter(theory, shape, Vu, Tu, signs):
    own = {"V_self": f"{2 * signs[0]} t"} if theory[0] == "prestressed_beam" else {}
    flipped = checked(theory, shape, signs[0] * Vu, signs[1] * Tu, **own)
    assert flipped.checks == checked(theory, shape, Vu, Tu).checks


@few
@given(shapes, st.sampled_from(["eit1008-38", "aci318-71"]))
def test_pci_with_no_prestress_is_the_ordinary_beam(shape, edition):
    plain = checked(("beam", edition), shape, 10, 5)
    slack = checked(("prestressed_beam", f"{edition}+zia-hsu-pci"), shape, 10, 5, Pe="0 t")
    for name in ("Tcr", "Tc0", "Avt_s_min"):
        assert slack.value(name) == pytest.approx(plain.value(name))


@few
@given(theories, shapes, actions, actions)
def test_more_torque_never_needs_fewer_hoops(theory, shape, Vu, Tu):
    less, more = (checked(theory, shape, Vu, torque) for torque in (Tu, 1.2 * Tu))
    for name in ("At_s_req", "Av_s_req"):
        assert more.value(name) >= less.value(name) * (1 - 1e-12)


@pytest.mark.parametrize("theory", THEORIES)
@pytest.mark.parametrize("legs", [2, 4])
def test_the_drawn_curve_is_where_the_check_just_passes(theory, legs):
    shape = {"b": "30 cm", "h": "70 cm", "fc": "350 ksc", "legs": legs}
    # With the moment of self weight alone, a prestressed Vc does not move with Vu.
    found = checked(theory, shape, 10, 5, 3)
    assert len(list(interaction_pictures(found))) == 1
    curve = interaction_curves(found)[1]
    for V, T in curve[10:60:20] or curve[:2]:
        at = checked(theory, shape, V / 9806.65, T / 9.80665e6, 3)
        assert at.check("torsion.strength").ratio == pytest.approx(1)
