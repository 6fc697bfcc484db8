"""Shear, by hand in kg and cm: b·d = 30 × 44 = 1320, and √f′c = 15 where f′c = 225."""

import pytest
from support import STRENGTH_EDITIONS, beam

from rccheck.testing import assert_values

NEW = "aci318-19+mks"
STIRRUP_CHECKS = ("shear.min_steel", "shear.spacing")


def web(ruleset="eit1008-38", /, **inputs):
    return beam(ruleset, **{"d": "44 cm", "fc": "225 ksc"} | inputs)


def test_concrete_and_stirrups():
    # Vc = 0.53 × 15 × 1320; Vs = 1.2723 × 2400 × 44/20; the section allows 0.85 × 2.65 × 19800
    expected = {"Vc": "10494 kg", "Vs": "6718 kg", "phiVc": "8920 kg", "phiVn": "14630 kg"}
    expected |= {"shear.strength": 14 / 14.63, "shear.section": 14 / 44.6, "shear.spacing": 20 / 22}
    assert_values(web(), expected | {"shear.min_steel": (3.5 * 30 / 2400) / (1.2723 / 20)})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_negative_shear_is_checked_as_positive(ruleset):
    up, down = (web(ruleset, Vu=Vu, stirrups="RB6@0.30") for Vu in ("60 t", "-60 t"))
    assert up.checks == down.checks
    assert_values(down, dict.fromkeys(["shear.strength", "shear.section", *STIRRUP_CHECKS], "fail"))


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_strong_stirrups_far_beyond_their_spacing_fail(ruleset):
    found = web(ruleset, stirrups="DB20@1 m", Vu="10 t")
    assert_values(found, {"shear.strength": "pass", "shear.spacing": 100 / 22, "verdict": "fail"})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_no_stirrups_is_no_division_by_zero(ruleset):
    found = web(ruleset, stirrups=None, Vu="7 t")
    assert_values(found, {"Vs": "0 t", **dict.fromkeys(STIRRUP_CHECKS, "fail")})


def test_stirrups_count_only_up_to_their_cap():
    found = web(stirrups="2ป-DB16@0.05", Vu="45 t")
    assert_values(found, {"Vs": f"{2.12 * 19800} kg", "shear.strength": "fail"})


def test_inclined_stirrups():
    assert_values(web(stirrup_angle="45 deg"), {"Vs": f"{6718 * 2**0.5} kg"})


@pytest.mark.parametrize(
    ("inputs", "Av", "fyt"),
    [
        ({"stirrups": "DB10@0.20"}, 1.5708, 4000),
        ({"stirrups": "DB10@0.20", "fy": "SD50"}, 1.5708, 4200),
        ({"stirrups": "RB9@0.20", "fyt": "SD30"}, 1.2723, 3000),
        ({"stirrups": "2ป-RB9@0.20"}, 2.5447, 2400),
        ({"stirrups": "2-RB9@0.20", "legs": 2}, 1.2723, 2400),
        ({"stirrups": "RB9@0.20", "legs": 3}, 1.9085, 2400),
    ],
)
def test_legs_and_grade_of_the_stirrups(inputs, Av, fyt):
    assert_values(web(**inputs), {"Vs": f"{Av * fyt * 2.2} kg", "Av_s_min": f"{105 / fyt} cm2/cm"})


@pytest.mark.parametrize(
    ("ruleset", "root"), [("aci318-71+mks", 30), ("aci318-08+mks", 26.5), (NEW, 26.5), ("eit1008-38", 26.5)]
)
def test_cap_on_the_root_of_fc(ruleset, root):
    found = web(ruleset, fc="900 ksc", stirrups="DB12@0.15")
    assert_values(found, {"Vc": f"{0.53 * root * 1320} kg"})


@pytest.mark.parametrize(
    ("inputs", "lambda_s", "stress"),
    [
        ({"As": "10.56 cm2"}, 0.85126, 0.53),  # ∛ρ = 0.2
        ({"As": "35.64 cm2"}, 0.85126, 2.12 * 0.3),
        ({"As": "10.56 cm2", "stirrups": None}, 0.85126, 2.12 * 0.2 * 0.85126),
        ({"As": "10.56 cm2", "stirrups": "RB6@0.20"}, 0.85126, 2.12 * 0.2 * 0.85126),
        ({"As": "3.6 cm2", "stirrups": None, "d": "15 cm"}, 1, 2.12 * 0.2),
        ({"As": "340 cm2"}, 0.85126, 1.33),
    ],
)
def test_318_19_goes_by_steel_ratio_and_size(inputs, lambda_s, stress):
    found = web(NEW, **inputs)
    Vc = stress * 15 * 30 * found.value("d") / 10
    assert_values(found, {"lambda_s": lambda_s, "Vc": f"{Vc} kg"})


@pytest.mark.parametrize(
    ("ruleset", "fc", "stress"),
    [("eit1008-38", 400, 3.5), ("aci318-71+mks", 400, 3.5), ("aci318-08+mks", 400, 4), (NEW, 225, 3.5)],
)
def test_least_stirrups(ruleset, fc, stress):
    assert_values(web(ruleset, fc=f"{fc} ksc"), {"Av_s_min": f"{stress * 30 / 2400} cm2/cm"})


def test_spacing_is_halved_by_the_shear_that_the_stirrups_must_carry():
    edge = 0.85 * (0.53 + 1.06) * 19800
    assert_values(web(Vu=f"{edge} kg", stirrups="DB16@0.05"), {"s_max": "22 cm"})
    assert_values(web(Vu=f"{edge + 1} kg"), {"s_max": "11 cm"})


def test_spacing_has_a_ceiling():
    assert_values(web(h="160 cm", d="150 cm"), {"s_max": "60 cm"})


@pytest.mark.parametrize(
    ("ruleset", "inputs", "edge"),
    [
        ("eit1008-38", {}, 0.85 * 10494 / 2),
        ("eit1008-38", {"h": "25 cm", "d": "19 cm"}, 0.85 * 0.53 * 15 * 570),
        ("eit1008-38", {"b": "100 cm"}, 0.85 * 34980),
        ("eit1008-38", {"bf": "90 cm", "hf": "20 cm"}, 0.85 * 10494),
        ("aci318-08+mks", {"b": "100 cm"}, 0.75 * 34980 / 2),
        ("aci318-08+mks", {"b": "100 cm", "bf": "120 cm", "hf": "8 cm"}, 0.75 * 34980),
        ("aci318-08+mks", {"h": "65 cm", "bf": "90 cm", "hf": "30 cm"}, 0.75 * 10494 / 2),
        (NEW, {}, 0.75 * 0.265 * 19800),
        # ∛ρ = 0.1, so φVc is the lower.
        (NEW, {"As": "1.32 cm2", "stirrups": None}, 0.75 * 0.212 * 0.85126 * 19800),
    ],
)
def test_shear_from_which_stirrups_are_needed(ruleset, inputs, edge):
    under, over = (web(ruleset, Vu=f"{edge * share} kg", **inputs) for share in (0.999, 1.001))
    assert_values(under, dict.fromkeys(STIRRUP_CHECKS, "not_applicable"))
    assert all(over.check(name).verdict in ("pass", "fail") for name in STIRRUP_CHECKS)


@pytest.mark.parametrize(
    ("Vu", "stirrups", "spacing"),
    [("3 t", "DB12@0.30", 30 / 9.5), ("3 t", "DB10@0.09", 9 / 9.5), ("2.7 t", "DB12@0.30", "not_applicable")],
)
def test_318_19_holds_stirrups_that_raise_vc_to_their_spacing(Vu, stirrups, spacing):
    # A shallow beam with ∛ρ = 0.2: φVc = 0.75 × 0.424 × 8550 = 2719 bare, and 3399 with stirrups.
    found = web(NEW, h="25 cm", d="19 cm", cover="2 cm", As="4.56 cm2", Vu=Vu, stirrups=stirrups)
    assert_values(found, {"phiVc": "3399 kg", "shear.spacing": spacing})


@pytest.mark.parametrize(
    ("inputs", "ratio"), [({}, 71 / 44), ({"legs": 3}, 35.5 / 44), ({"legs": 3, "Vu": "70 t"}, 35.5 / 22)]
)
def test_318_19_limits_the_legs_across_the_width(inputs, ratio):
    found = web(NEW, **{"b": "80 cm", "stirrups": "DB10@0.10", "Vu": "20 t"} | inputs)
    assert_values(found, {"shear.leg_spacing": ratio})
