"""Round bars are SR24 whatever fy says. By hand in kg and cm, on the beam of test_flexure."""

import pytest
from support import beam

from rccheck.testing import assert_values


def listed(found):
    return any("count as SR24" in assumption for assumption in found.assumptions)


@pytest.mark.parametrize(
    ("bottom", "Mn"),
    [
        ("4RB25", 18.850),  # 47124 × (43.85 − 3.85)
        ("2DB25+2RB25", 24.327),  # 9.8175 × (4000 + 2400) × (43.85 − 5.133)
        ("2RB25 / 2DB25", 22.363),  # 23562 × (43.85 − 5.133) + 39270 × (38.85 − 5.133)
        ("2DB25 / 2RB25", 23.149),  # 39270 × (43.85 − 5.133) + 23562 × (38.85 − 5.133)
    ],
)
def test_round_tension_bars(bottom, Mn):
    found = beam(bottom=bottom)
    assert_values(found, {"flexure.strength": 24 / (0.9 * Mn), "verdict": "fail"})
    assert listed(found)
    assert_values(beam(bottom=bottom, Mu="16 t-m", Vu="13 t"), {"verdict": "pass"})


def test_the_limits_on_round_bars_are_those_of_sr24():
    # 0.75 Asb = 0.75 × 5202 × 31.498/2400
    expected = {"rho_min": 14 / 2400, "flexure.max_steel": 19.635 / 51.204}
    assert_values(beam(bottom="4RB25"), expected | {"h_min": f"{37.5 * (0.4 + 24 / 70)} cm"})


def test_nothing_is_listed_where_fy_is_that_of_the_bars():
    assert not listed(beam())
    assert not listed(beam(bottom="4RB25", fy="SR24"))


def test_round_hangers_leave_deformed_bars_their_grade():
    assert_values(beam(top="2RB9"), {"fs": "4000 ksc", "h_min": "37.5 cm", "verdict": "pass"})


def test_round_main_bars_leave_deformed_stirrups_their_grade():
    found = beam(bottom="4RB25", stirrups="DB10@0.20")
    assert_values(found, {"Vs": f"{1.5708 * 4000 * 43.75 / 20} kg"})


def test_round_compression_bars():
    # Cs = 14.726 × (2400 − 204); a = 127662/6120; Mn = 127662 × 33.570 + 32338 × 37.85.
    # As DB they give 58.1. rccheck scales their area, and with it the concrete that they displace.
    found = beam(bottom=None, As="40 cm2", d="44 cm", top="3RB25")
    assert_values(found, {"Mn": "55.096 t-m"}, 0.005)


@pytest.mark.parametrize(
    ("bottom", "Mn"),
    [
        ("4RB25", 17.761),  # 47124 × (43.85 − 6.160)
        ("2DB25+2RB25", 22.391),  # 62832 × (43.85 − 8.213)
        ("4DB25", 26.376),  # 78540 × (43.85 − 10.267)
    ],
)
def test_the_cap_of_2527_holds_for_deformed_bars_and_does_not_raise_round_ones(bottom, Mn):
    assert_values(beam("eit1008-38+th-2527", fy="SD50", bottom=bottom), {"Mn": f"{Mn} t-m"})


def test_round_bars_under_that_cap_are_as_ductile_as_sr24():
    # 0.75 Asb = 0.75 × 3251.25 × 31.498/2400
    found = beam("eit1008-38+th-2527", fy="SD50", bottom="4RB25", Mu="15 t-m", Vu="12 t")
    assert_values(found, {"flexure.max_steel": 19.635 / 32.002, "verdict": "pass"})


@pytest.mark.parametrize(("bottom", "fs"), [("4RB25", 1200), ("2DB25+2RB25", 1200), ("4DB25", 1700)])
def test_one_round_bar_sets_the_allowable_stress(bottom, fs):
    actions = {"Mu": None, "Vu": None, "M_dead": "4 t-m", "M_live": "2 t-m"}
    assert_values(beam("eit1007-34", bottom=bottom, **actions), {"fs_allow": f"{fs} ksc"})


@pytest.mark.parametrize(
    ("stirrups", "fyt", "Vu", "verdict"),
    [
        # φVn = 0.85 × (10801 + 2.7896 fyt): 14.87 t with SR24, and 18.67 t with SD40.
        ("RB9@0.20", "SD40", 14.8, "pass"),
        ("RB9@0.20", "SD40", 15, "not_checked"),
        ("RB9@0.20", "SD40", 18.7, "fail"),
        ("RB9@0.20", "240 MPa", 14.95, "pass"),
        ("Ø9@0.20", None, 14.8, "pass"),
        ("Ø9@0.20", None, 15, "not_checked"),
        ("Ø9@0.20", "SD40", 18.6, "pass"),
        # φVn = 0.85 × (10875 + 2.4966 fyt): 14.34 t and 17.73 t.
        ("Ø6@0.10", None, 14.3, "pass"),
        ("Ø6@0.10", None, 14.4, "not_checked"),
    ],
)
def test_stirrups_that_may_be_round_must_pass_as_sr24(stirrups, fyt, Vu, verdict):
    assert_values(beam(stirrups=stirrups, fyt=fyt, Vu=f"{Vu} t"), {"shear.strength": verdict})


@pytest.mark.parametrize(
    ("bottom", "Mu", "verdict"),
    [
        # 4Ø9: φMn = 0.9 × 10179 × 43.818 = 4.01 t-m if deformed; 0.9 × 6107 × 44.151 = 2.43.
        ("4Ø9", 2.4, "pass"),
        ("4Ø9", 2.5, "not_checked"),
        ("4Ø9", 4.1, "fail"),
        ("4Ø25", 26, "pass"),
    ],
)
def test_main_bars_of_a_round_bars_size_must_pass_as_sr24(bottom, Mu, verdict):
    assert_values(beam(bottom=bottom, Mu=f"{Mu} t-m"), {"flexure.strength": verdict})
