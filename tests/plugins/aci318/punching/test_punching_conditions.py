"""What must hold for a column's punching rules to apply. Hand calculations in kg and cm."""

import math

import pytest
from plugins.aci318.punching.columns import ROOT, STIRRUPS, column, ksc

from rccheck.testing import assert_values

CORNER = {"position": "corner", "Vu": "15 t", "Mu": "5 t-m", "Mu2": "5 t-m"}
# Two equal legs b: the centroid is b/4 in, J = 5db³/24 + bd³/12 and J12 = −db³/8.
LEG, D = 62.5, 25
J, J12 = 5 * D * LEG**3 / 24 + LEG * D**3 / 12, -D * LEG**3 / 8
COMMENTARY, PRINCIPAL = (15000 / (2 * LEG * D) + 4e5 / each * LEG / 4 for each in (J, J + J12))
PHI_VC = 0.85 * 1.06 * ROOT


def test_a_corner_is_judged_by_the_commentarys_formula():
    assert COMMENTARY < PHI_VC < PRINCIPAL
    found = column(**CORNER)
    assert_values(
        found,
        {
            "Jc": f"{J} cm4",
            "J12": "0 cm4",
            "vu": ksc(COMMENTARY),
            "vu_principal": ksc(PRINCIPAL),
            "punching.strength": COMMENTARY / PHI_VC,
            "transfer_width": "92 cm",
        },
    )
    assert any("principal axes" in text for text in found.warnings)
    assert not column(**CORNER | {"Mu": "3 t-m", "Mu2": "3 t-m"}).warnings


def test_a_ruleset_can_make_the_principal_axes_govern(tmp_path):
    office = tmp_path / "office.toml"
    office.write_text('extends = "eit1008-38"\n[parameters]\nprincipal_axes_govern = true\n')
    found = column(office, **CORNER)
    assert_values(found, {"punching.strength": PRINCIPAL / PHI_VC})
    assert not found.warnings
    outer = (column(each, **CORNER, **STIRRUPS) for each in ("eit1008-38", office))
    usual, strict = (each.check("punching.outer_section").ratio for each in outer)
    assert usual != pytest.approx(strict)


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"position": "edge"}, "not_checked"),
        ({"position": "edge", "Mu": "0 t-m"}, "pass"),
        ({"position": "edge", "Vu": "90 t"}, "fail"),
        ({"position": "corner", "Mu": "0 t-m"}, "not_checked"),
        ({"position": "corner", "Mu": "0 t-m", "Mu2": "0 t-m"}, "pass"),
        ({}, "pass"),
        ({"overhang": "20 cm"}, "not_checked"),
        ({"position": "edge", "Mu": "0 t-m", "overhang2": "20 cm"}, "not_checked"),
    ],
)
def test_an_edge_needs_its_moment_and_an_overhang_its_edge(inputs, verdict):
    assert_values(column(**{"Vu": "20 t"} | inputs), {"punching.strength": verdict})


@pytest.mark.parametrize(("position", "faces"), [("interior", 4), ("edge", 3), ("corner", 2)])
def test_legs_stand_at_most_2d_apart(position, faces):
    inputs = STIRRUPS | {"position": position, "c1": "110 cm", "c2": "110 cm", "legs": 4}
    assert_values(column("aci318-08+mks", **inputs), {"punching.spacing": faces * 110 / 4 / 50})
    assert_values(column(**inputs), {"punching.spacing": 12 / 12.5})


@pytest.mark.parametrize(("legs", "lambda_s"), [(12, math.sqrt(2 / 3)), (16, 1)])
def test_enough_stirrups_lift_the_size_effect(legs, lambda_s):
    """vs = 1.131 × 4000 × legs/(400 × 20) is 6.8 or 9.0 ksc, and 0.53√f′c is 8.4."""
    steel = {"stirrups": "DB12@0.20", "legs": legs, "stirrup_extent": "150 cm"}
    found = column("aci318-19+mks", **steel, d="50 cm", h="55 cm", Vu="120 t")
    outer = 120e3 / (50 * (200 + 4 * math.sqrt(2) * 175))
    vc = lambda_s * 0.53 * ROOT
    assert_values(found, {"vc": ksc(vc), "punching.outer_section": outer / (0.75 * vc)})
    # v = 6.0 ksc lies between φλs·0.53√f′c = 5.1 and 6.3, so the top steel is needed either way.
    assert found.check("punching.top_steel").verdict == "not_checked"


def test_d_is_at_most_the_mean_of_the_two_depths():
    """φVc is 106.9 t at d = 25 cm, and 14.25 × 288 × 22 = 90.3 t at 22."""
    depths = {"d1": "23 cm", "d2": "21 cm"}
    assert_values(column(**depths, Vu="100 t"), {"punching.strength": "not_checked"})
    assert_values(column(**depths, Vu="85 t"), {"punching.strength": "pass"})
    assert_values(column(**depths, Vu="100 t", drop_panel=True), {"punching.strength": "pass"})


def test_round_bars_count_as_sr24():
    area = 8 * math.pi * 0.75**2
    found = column(bent_bars="8RB15", bent_angle="30 deg", transfer_bars="8RB15")
    assert_values(found, {"vs": ksc(area * 2400 * 0.5 / 7500), "As_transfer": f"{0.6 * area} cm2"})


def test_small_unmarked_bars_may_be_round():
    """0.6 × 6 t-m needs 4.06 cm² of SD40. Eight 9 mm bars are 5.09, or 3.05 as SR24."""
    verdicts = [
        column(Mu="6 t-m", transfer_bars=f"8{sort}9").check("flexure.transfer").verdict for sort in ("DB", "Ø", "RB")
    ]
    assert verdicts == ["pass", "not_checked", "fail"]


def test_one_leg_to_a_face_makes_no_arm():
    """φ·0.53√f′c·d is 178.1 kg/cm, on 678 cm with arms and 619 without: 120.7 or 110.3 t."""
    steel = STIRRUPS | {"stirrups": "DB16@0.12"}
    for legs, Vu, verdict in ((8, 115, "pass"), (4, 115, "not_checked"), (4, 109, "pass")):
        found = column(**steel | {"legs": legs}, Vu=f"{Vu} t")
        assert_values(found, {"punching.outer_section": verdict})


def test_dead_load_alone_where_the_moments_oppose_about_the_centroid():
    """The centroid is 14.76 cm in, so 1.4D has 0.7 − 33.6 × 0.1476 = −4.26 t-m about it."""
    sizes = {"c1": "40 cm", "c2": "40 cm", "d": "21 cm", "fc": "280 ksc", "position": "edge"}
    loads = {"V_dead": "24 t", "M_dead": "0.5 t-m", "V_live": "1 t", "M_live": "3 t-m"}
    found = column(**sizes, **loads, Vu=None, moment_at="column_centre")
    J = 21 * (2 * 50.5**3 / 3 - 162 * 15.742**2) + 2 * 50.5 * 21**3 / 12
    vu = 33600 / (162 * 21) + 0.37756 * 4.2587e5 * 34.758 / J
    assert_values(found, {"punching.strength": vu / (0.85 * 1.06 * math.sqrt(280))})
