"""The brick beam. No worked example is published: values are by hand, in kg and cm."""

import math

import pytest
from support import EXAMPLES, STRENGTH_EDITIONS, member, run

import rccheck
from rccheck.testing import assert_values

HOME = "aci318-71+mks+brick"
BARE = {
    "b": "30 cm",
    "h": "14 cm",
    "t": "1.5 cm",
    "bw": "8 cm",
    "d": "12 cm",
    "As": "1.2 cm2",
    "fm": "90 ksc",
    "Em": "70000 ksc",
    "fr": "12 ksc",
    "fy": "SD30",
    "span": "3 m",
    "w_dead": "60 kg/m",
    "w_live": "60 kg/m",
}
TOPPED = {"topping": "3 cm", "fc": "200 ksc"}
FACTORED = {"w_dead": None, "w_live": None, "Mu": "200 kg-m", "Vu": "300 kg"}
CHECKS = ("flexure.strength", "flexure.max_steel", "shear.strength", "deflection.control")


def brick(ruleset=HOME, /, **inputs):
    return member("brick_beam", ruleset, BARE, **inputs)


def test_block_within_the_shell_is_a_rectangle():
    # a = 0.57 × 3000 / (0.85 × 90 × 30) = 0.7451; Mn = 1710 × (12 − 0.3725)
    expected = {"a": "0.7451 cm", "Mn": "19883 kg-cm", "Mn_bare": "19883 kg-cm"}
    assert_values(brick(As="0.57 cm2"), expected | {"failure_mode": "tension"})


def test_tee_action_starts_when_the_block_passes_the_shell_and_not_the_axis():
    # a = 3300 / 2295 = 1.438 ≤ t < c = 1.692. As a T, a would be (3300 − 2524.5) / 612 = 1.267.
    assert_values(brick(As="1.1 cm2"), {"a": "1.4379 cm", "c": "1.6917 cm", "Mn": "37227 kg-cm"})


def test_tee_with_yielding_steel():
    # Asf = 76.5 × 22 × 1.5 / 3000; a = (5700 − 2524.5) / 612; Mn = 2524.5 × 11.25 + 3175.5 × 9.4056
    expected = {"Asf": "0.8415 cm2", "a": "5.1887 cm", "Mn": "58268 kg-cm", "fs": "3000 ksc"}
    assert_values(brick(As="1.9 cm2"), expected)


@pytest.mark.parametrize(("bw", "shell_force"), [(8, 2524.5), (30, 0)])
def test_elastic_steel_has_the_strain_of_c_equal_to_a_over_beta1(bw, shell_force):
    """The printed (d − k₁a)/k₁a gives a deeper block, and a strength that the beam lacks."""
    # 76.5·bw·a + Cf = 6120 × 6 × (10.2 − a)/a, against the printed (12/0.85 − a)/a
    A, B = 76.5 * bw, shell_force + 36720
    right, printed = ((math.sqrt(B**2 + 4 * A * 36720 * k) - B) / (2 * A) for k in (10.2, 12 / 0.85))
    Mn, Mn_printed = (A * a * (12 - a / 2) + shell_force * 11.25 for a in (right, printed))
    Mu = 0.9 * (Mn + Mn_printed) / 2
    found = brick(As="6 cm2", bw=f"{bw} cm", **FACTORED | {"Mu": f"{Mu} kg-cm"})
    assert printed > 1.25 * right
    expected = {"a": f"{right} cm", "Mn": f"{Mn} kg-cm", "failure_mode": "compression"}
    assert_values(found, expected | {"flexure.strength": "fail"}, 1e-6)


def test_ratios_are_on_the_web():
    # ρb = 0.85 × 0.85 × 90/3000 × 6120/9120 = 0.014545. At balance ρw − ρf = ρb on 8 × 12.
    balanced = 0.8415 + 96 * 0.85 * 0.85 * 0.03 * 6120 / 9120
    found = brick(As=f"{balanced} cm2")
    expected = {"rho_b": 0.014545, "rho_f": 0.8415 / 96, "rho_w": 0.014545 + 0.8415 / 96}
    assert_values(found, expected | {"failure_mode": "balanced", "flexure.max_steel": 1 / 0.75})


def test_block_within_the_topping():
    # a = 3600 / 5100; Mn = 3600 × (15 − 0.3529). Bare: a = 1075.5 / 612 = 1.7574.
    expected = {"d1": "15 cm", "a": "0.70588 cm", "Mn": "52729 kg-cm", "Mn_bare": "40362 kg-cm"}
    assert_values(brick(**TOPPED), expected)


def test_axis_below_the_topping_does_not_fill_it():
    """The printed a = t₁ gives 206,550 kg-cm, from more compression than the steel can pull."""
    # a = 14100 / 5100 = 2.7647 < 3 < c = 3.2526; Mn = 14100 × (15 − 1.3824)
    found = brick(As="4.7 cm2", **TOPPED, **FACTORED | {"Mu": "1800 kg-m"})
    expected = {"a": "2.7647 cm", "c": "3.2526 cm", "Mn": "192009 kg-cm"}
    assert_values(found, expected | {"flexure.strength": "fail"})


def test_block_cannot_pass_the_topping():
    # C = 5100 × 3; fs = 15300 / 6 = 2550; c = 15 × 6120 / 8670; Mn = 15300 × 13.5
    expected = {"a": "3 cm", "fs": "2550 ksc", "c": "10.588 cm", "Mn": "206550 kg-cm"}
    # Asb = 15300 / 3000 = 5.1
    limits = {"failure_mode": "compression", "Asb": "5.1 cm2", "flexure.max_steel": 6 / 3.825}
    assert_values(brick(As="6 cm2", **TOPPED), expected | limits)


def test_balanced_block_within_a_thick_topping():
    # ab = 0.85 × 32 × 6120/9120 = 18.253 < 20; Asb = 5100 × 18.253 / 3000
    assert_values(brick(topping="20 cm", fc="200 ksc"), {"Asb": "31.029 cm2"})


def test_each_material_has_its_own_block_factor():
    assert_values(brick(fm="350 ksc", topping="3 cm", fc="420 ksc"), {"beta1_bare": 0.8, "beta1": 0.75})


def test_loads_on_the_span_and_at_each_third_point():
    # wu = 186 kg/m; Pu = 1.4 × 20 + 1.7 × 50 = 113; Mu = 209.25 + 113; Vu = 186 × 1.38 + 113
    expected = {"Mu": "322.25 kg-m", "Vu": "369.68 kg", "vu": "3.8508 ksc", "vc": "5.028 ksc"}
    found = brick(P_dead="20 kg", P_live="50 kg")
    assert_values(found, expected | {"shear.strength": 3.8508 / (0.85 * 5.028)})


@pytest.mark.parametrize(("fm", "vc"), [(90, 5.028), (300, 7.4953)])
def test_shear_under_a_topping_takes_d1_and_the_weaker_material(fm, vc):
    # vu = 186 × (1.5 − 0.15) / (8 × 15)
    assert_values(brick(fm=f"{fm} ksc", **TOPPED), {"vu": "2.0925 ksc", "vc": f"{vc} ksc"})


def test_sign_of_shear_does_not_matter():
    assert_values(brick(**FACTORED | {"Vu": "-500 kg"}), {"shear.strength": 5.2083 / 4.2738})


def test_hogging_fails():
    found = brick(**FACTORED | {"Mu": "-1 kg-m"})
    assert_values(found, {"flexure.strength": "fail"})
    assert any("no top steel" in warning for warning in found.warnings)


def test_construction_takes_the_live_load_factor_on_the_bare_beam():
    # 1.7 × 200 × 9/8 = 382.5 against 0.9 × 403.62, though the topped beam has 0.9 × 527.29
    found = brick(w_construction="200 kg/m", **TOPPED)
    assert_values(found, {"flexure.construction": 382.5 / 363.26, "flexure.strength": "pass"})


def test_construction_takes_the_bare_beams_phi_in_every_case():
    # Bare, the steel is elastic and φ = 0.65. Topped, εt = 0.0108 and φ = 0.9.
    found = brick("aci318-08+mks+brick", As="4.7 cm2", w_construction="200 kg/m", w_live="1 kg/m", **TOPPED)
    assert found.case == "1.4D" or not found.cases
    expected = {"phi": 0.9, "Mu_construction": "360 kg-m", "phiMn_bare": f"{0.65 * 677.99} kg-m"}
    assert_values(found, expected)


def test_without_a_construction_load_it_is_propped():
    found = brick(**TOPPED)
    assert_values(found, {"flexure.construction": "not_applicable"})
    assert any("propped" in assumption for assumption in found.assumptions)


def test_uncracked_and_cracked_rectangle():
    # n = 29.143. Uncracked: ȳ = (420 × 7 + 33.771 × 12) / 453.77 = 7.3721;
    # I = 6860 + 420 × 0.3721² + 33.771 × 4.6279² = 7641.4; ft = 13500 × 6.6279 / 7641.4 = 11.709
    solid = {"bw": "30 cm"}
    uncracked = {"ft": "11.709 ksc", "I": "7641.4 cm4", "deflection": "0.11830 cm"}
    assert_values(brick(**solid), uncracked | {"deflection.control": 0.1183 * 360 / 300})
    # Cracked: 15x² = 34.971(12 − x), x = 4.2506; I = 10x³ + 34.971 × 7.7494² = 2868.1
    assert_values(brick(fr="11.6 ksc", **solid), {"kd": "4.2506 cm", "I": "2868.1 cm4"})


@pytest.mark.parametrize(
    ("w_construction", "ft", "verdict"), [("200 kg/m", "19.516 ksc", "pass"), ("350 kg/m", "34.153 ksc", "not_checked")]
)
def test_cracking_in_construction_cannot_pass_as_uncracked(w_construction, ft, verdict):
    # The solid section above: w × 112.5 × 6.6279 / 7641.4, and 19.516 ksc in service.
    # On a 3 m span, 180 kg/m gives 0.355 cm uncracked and 0.946 cracked, against 0.833.
    loads = {"w_dead": "20 kg/m", "w_live": "180 kg/m", "w_construction": w_construction}
    found = brick(bw="30 cm", fr="30 ksc", **loads)
    assert_values(found, {"ft_unpropped": ft, "deflection.control": verdict})


def test_dead_load_stays_on_the_bare_section():
    # Ec/Em = 3.0507, so the topping is 274.56 cm²: ȳ = (274.56 × 1.5 + 453.77 × 10.3721) / 728.33
    # = 7.0276, and I = 205.9 + 274.56 × 5.5276² + 7641.4 + 453.77 × 3.3445² = 21,312.
    # 6750 × 6.6279 / 7641.4 + 6750 × 9.9724 / 21,312 = 5.855 + 3.158.
    found = brick(bw="30 cm", w_construction="80 kg/m", **TOPPED)
    assert_values(found, {"ft_unpropped": "9.013 ksc"})


def test_third_point_deflection():
    # 23 × 100 × 300³ / (648 × 70000 × 2868.1)
    found = brick(bw="30 cm", w_live=None, P_live="100 kg")
    assert_values(found, {"deflection": "0.47734 cm", "deflection.control": "pass"})
    assert_values(brick(bw="30 cm", w_live=None, P_live="180 kg"), {"deflection.control": "fail"})


@pytest.mark.parametrize(
    ("ruleset", "Mu", "phi", "phi_v", "vc", "Ec"),
    [
        ("aci318-71", 209.25, 0.9, 0.85, "71.557 psi", "3040100 psi"),
        ("aci318-08+si", 189, 0.9, 0.75, "0.50505 MPa", "20815 MPa"),
        ("aci318-19+mks", 189, 0.9, 0.75, "5.028 ksc", "213546 ksc"),
        ("eit1008-38", 209.25, 0.9, 0.85, "5.028 ksc", "213546 ksc"),
    ],
)
def test_factors_and_constants_come_from_beneath(ruleset, Mu, phi, phi_v, vc, Ec):
    width = 300 * rccheck.measure(Ec, rccheck.dimensions.STRESS) / 6864.655
    expected = {"Mu": f"{Mu} kg-m", "phi": phi, "phi_v": phi_v, "vc": vc, "b_topping": f"{width} mm"}
    assert_values(brick(f"{ruleset}+brick", **TOPPED), expected)


def test_regulation_of_2566_lowers_phi_without_quality_control():
    found = brick("eit1008-38+th-2566+brick", w_construction="100 kg/m", **TOPPED)
    expected = {"phi": 0.75, "phiMn_bare": f"{0.75 * 403.62} kg-m"}
    assert_values(found, expected | {"shear.strength": 2.0925 / (0.70 * 5.028)})


def test_regulation_6_caps_the_topping():
    # a = 3600 / (0.85 × 150 × 30); Mu = (1.7 + 2.0) × 60 × 9/8
    found = brick("eit1008-38+th-2527+brick", **TOPPED)
    assert_values(found, {"a": "0.94118 cm", "Mu": "249.75 kg-m"})


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
@pytest.mark.parametrize("printing", ["us", "si", "mks"])
def test_the_example_passes_over_every_strength_edition(edition, printing):
    result = rccheck.check(EXAMPLES / "brick_beam.toml", f"{edition}+{printing}+brick")
    assert result.verdict == "pass"


def test_without_the_overlay_it_is_not_checked():
    found = brick("aci318-71")
    assert found.verdict == "incomplete"
    assert "brick" in found.checks[0].reason


@pytest.mark.parametrize("overlays", ["brick", "th-2527+brick", "brick+th-2566"])
def test_working_stress_leaves_every_check_unmade_and_other_kinds_alone(overlays):
    beams = EXAMPLES / "beam.toml"
    plain = "+".join(["eit1007-34", *(name for name in overlays.split("+") if name != "brick")])
    verdicts = [list(rccheck.check(beams, r).verdicts) for r in (plain, f"eit1007-34+{overlays}")]
    assert verdicts[0] == verdicts[1]
    found = brick(f"eit1007-34+{overlays}", w_construction="100 kg/m", **TOPPED)
    assert len(found.checks) == 5
    assert all(c.verdict == "not_checked" and "strength edition" in c.reason for c in found.checks)


@pytest.mark.parametrize(
    ("left_out", "unchecked"),
    [
        ("fc", CHECKS),
        ("fm", ["shear.strength"]),
        ("Em", ["deflection.control"]),
        ("fr", ["deflection.control"]),
        ("As", ["flexure.strength", "flexure.max_steel", "deflection.control"]),
        ("span", ["flexure.strength", "shear.strength", "deflection.control"]),
        ("w_dead", ["flexure.strength", "shear.strength", "deflection.control"]),
        ("w_live", ["flexure.strength", "shear.strength", "deflection.control"]),
    ],
)
def test_a_missing_input_is_asked_for(left_out, unchecked):
    found = brick(**TOPPED | {left_out: None})
    assert found.verdict == "incomplete"
    for check in map(found.check, unchecked):
        assert check.verdict == "not_checked" and left_out in check.reason


def test_factored_actions_leave_deflection_unchecked():
    found = brick(**FACTORED)
    assert_values(found, {"flexure.strength": 200 / 363.26, "deflection.control": "not_checked"})


def test_no_steel_fails():
    assert_values(brick(As=None, bottom="none"), {"flexure.strength": "fail", "verdict": "fail"})
    assert_values(brick(As="0 cm2", **TOPPED | {"fr": "1 ksc"}), {"deflection.control": "fail"})


def test_a_deep_beam_is_not_checked():
    assert_values(brick(span="56 cm"), dict.fromkeys(CHECKS[::2], "not_checked"))
    assert_values(brick(span="57 cm"), {"verdict": "pass"})


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"d": "15 cm", **TOPPED}, "top of the brick"),
        ({"bw": "31 cm"}, "all the webs"),
        ({"t": "8 cm", "t_bottom": "7 cm"}, "shells"),
        ({"As": "157 cm2"}, "room"),
        ({"fm": "90 MPa"}, "60 MPa"),
        ({"fr": "95 ksc"}, "swapped"),
        ({"Mu": "200 kg-m"}, "not both"),
        ({"Vu": "200 kg"}, "not both"),
        ({"w_live": "-60 kg/m"}, "w_live"),
    ],
)
def test_impossible_input_is_refused(inputs, words):
    found = brick(**inputs)
    assert found.verdict == "invalid"
    assert words in " ".join(map(str, found.errors))


def test_doubtful_steel_is_warned_of():
    assert any("more than the bars" in w for w in brick(bottom="1DB10").warnings)
    assert any("SR24" in w for w in brick(As=None, bottom="2RB9").warnings)
    assert not brick(As=None, bottom="2DB10").warnings


@pytest.mark.parametrize("inputs", [{}, TOPPED, {"t_bottom": "2 cm"}, {"As": None}, {"b": None}])
def test_pictures_tolerate_missing_values(inputs):
    from rccheck_brick.picture import brick_pictures

    assert all("<svg" in picture.svg() for picture in brick_pictures(brick(**inputs)))


@pytest.mark.parametrize(("name", "solved"), [("BB1", "c_bare"), ("BB2", "c_topped"), ("BB2", "kd")])
def test_solvers_show_their_equation(name, solved):
    shown = run("explain", EXAMPLES / "brick_beam.toml", name, solved)
    assert shown.status == 0 and "satisfies" in shown.out


def test_round_bars_under_a_higher_fy():
    """2RB9 give φMn = 0.9 × 3054 × 11.33 = 311 kg-m as SR24, and 384 as SD30."""
    bars = FACTORED | {"As": None, "bottom": "2RB9"}
    assert_values(brick(**bars | {"Mu": "300 kg-m"}), {"flexure.strength": "pass"})
    assert_values(brick(**bars | {"Mu": "350 kg-m"}), {"flexure.strength": "not_checked"})


def test_bars_lie_within_the_brick():
    """2DB10 give 0.9 × 4712 (d − 1.23): 537 kg-m at d = 13.9 cm, and 520 at 13.5."""
    bars = FACTORED | {"As": None, "bottom": "2DB10", "d": "13.9 cm"}
    assert_values(brick(**bars | {"Mu": "530 kg-m"}), {"flexure.strength": "not_checked"})
    assert_values(brick(**bars | {"Mu": "515 kg-m"}), {"flexure.strength": "pass"})


def test_loads_must_leave_something_for_the_brick():
    """The topping weighs 2400 × 0.3 × 0.03 = 21.6 kg/m."""
    assert_values(brick(**TOPPED, w_dead="21 kg/m"), {"flexure.strength": "not_checked"})
    assert_values(brick(**TOPPED, w_construction="21 kg/m"), {"flexure.construction": "not_checked"})
    expected = {"flexure.strength": "pass", "flexure.construction": "pass"}
    assert_values(brick(**TOPPED, w_construction="70 kg/m"), expected)


def test_a_legal_cap_on_fy_does_not_raise_the_greatest_steel():
    a_b = 0.85 * 12 * 6120 / (6120 + 5000)
    Asb = (2524.5 + 612 * a_b) / 5000
    assert_values(brick(HOME + "+th-2527", fy="SD50"), {"flexure.max_steel": 1.2 / (0.75 * Asb)})
