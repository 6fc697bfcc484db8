"""Shear of one prestressed section. Every expected value is a hand calculation, shown beside it."""

import pytest
from plugins.aci318.prestress.sections import section
from support import STRENGTH_EDITIONS

from rccheck.testing import assert_values


def test_detailed_method():
    assert_values(
        section(slope="3 deg"),
        {
            "dp": "65 cm",
            "fpc": "50 ksc",
            "fpe": "143.75 ksc",  # 50 + 120,000 × 25/32,000
            "Mcre": "51.24 t-m",  # 32,000 (32 + 143.75) − 500,000
            "Vci": "26.893 t",  # 3.2 × 1950 + 4000 + 26,000 × 51.24/80
            "Vp": "6.2803 t",  # 120 sin 3°
            "Vcw": "71.8 t",  # (18.6 + 15) × 1950 + 6280
            "Vc": "26.893 t",
            "Vs": "20.42 t",  # 1.5708 × 4000 × 65/20
            "shear.strength": 30 / (0.85 * 47.313),
            "s_max": "60 cm",
            "verdict": "pass",
        },
    )


@pytest.mark.parametrize(
    ("shape", "area", "y_top", "inertia"),
    [
        # 2400 + 900; (2400 × 40 + 900 × 7.5)/3300; about the top, 5,120,000 + 67,500 − A·y².
        ({"bf": "90 cm", "hf": "15 cm"}, 3300, 31.1364, 1_988_239),
        ({"bf": "90 cm", "hf": "15 cm", "flange_sides": 1}, 3300, 31.1364, 1_988_239),
        # 60 × 80³/12 − 30 × 50³/12
        ({"bf": "60 cm", "hf": "15 cm", "bf2": "60 cm", "hf2": "15 cm"}, 3300, 40, 2_247_500),
        ({"bf2": "90 cm", "hf2": "15 cm"}, 3300, 48.8636, 1_988_239),
        # 60 × 80³/12 − 36 × 56³/12
        ({"b": "60 cm", "wall": "12 cm"}, 2784, 40, 2_033_152),
    ],
)
def test_section_properties(shape, area, y_top, inertia):
    expected = {"Ag": f"{area} cm2", "y_top": f"{y_top} cm", "Ig": f"{inertia} cm4"}
    assert_values(section(**shape), expected, 1e-5)


def test_a_box_has_two_webs():
    assert_values(
        section(b="60 cm", wall="12 cm"),
        {
            "bw": "24 cm",
            "Vcw": "49.188 t",  # (18.6 + 0.3 × 43.103) × 24 × 65
            "Vs_max": "66.144 t",  # 2.12 × 20 × 24 × 65
            "Av_s_min_plain": "2.1 cm2/m",  # 3.5 × 24/4000
        },
    )


def test_hogging_mirrors_sagging():
    up = section(bf2="90 cm", hf2="15 cm", e="-25 cm", Mu="-85 t-m", M_self="-5 t-m")
    down = section(bf="90 cm", hf="15 cm")
    for name in ("dp", "fpe", "fd", "Mcre", "Vci", "Vcw", "phiVn"):
        assert up.value(name) == pytest.approx(down.value(name))


def test_hogging_with_the_tendon_at_the_bottom():
    assert_values(
        section(Mu="-20 t-m"),
        {
            "dp": "64 cm",  # 15 cm from the bottom, so 0.8h
            "fpe": "-43.75 ksc",
            "Mcre": "1.24 t-m",  # 32,000 (32 − 43.75) + 500,000
            "Vci": "17.28 t",  # 6144 + 4000 + 26,000 × 1.24/25 is under 0.45 × 20 × 1920
        },
    )


@pytest.mark.parametrize(
    ("ruleset", "Pe", "floor"),
    [("aci318-08+mks", "120 t", 0.45), ("aci318-19+mks", "120 t", 0.53), ("aci318-19+mks", "75 t", 0.45)],
)
def test_floor_of_vci(ruleset, Pe, floor):
    found = section(ruleset, Pe=Pe, Vu="6 t", Mu="200 t-m")
    assert_values(found, {"Vci": f"{floor * 20 * 1950} kg"})


def test_no_moment_beyond_self_weight_leaves_vcw():
    assert_values(section(Mu="5 t-m"), {"Vci": None, "Vc": "65.52 t"})  # 33.6 × 1950


def test_a_section_cracked_by_its_own_weight_keeps_only_the_floor():
    assert_values(section(Mu="60 t-m", M_self="60 t-m"), {"Vc": "17.55 t"})  # 9 × 1950


@pytest.mark.parametrize(
    ("inputs", "Vc"),
    [
        ({}, 28_160),  # (3.2 + 49 × 30 × 0.65/85) × 1950
        ({"e": "10 cm"}, 22_746),  # the true 50 cm in the ratio, and 64 cm in b·dp
        ({"Mu": "0 t-m"}, 51_870),  # 1.33 × 20 × 1950
        ({"Vu": "1 t"}, 20_670),  # 0.53 × 20 × 1950
    ],
)
def test_simplified_method(inputs, Vc):
    found = section(vc_method="simplified", V_self=None, M_self=None, **inputs)
    assert_values(found, {"Vc": f"{Vc} kg"})


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"Pe": "76 t"}, "pass"),  # 0.4 × 190 t
        ({"Pe": "75 t"}, "not_checked"),
        ({"Pe": "76 t", "As": "1 cm2"}, "not_checked"),
    ],
)
def test_simplified_method_needs_enough_prestress(inputs, verdict):
    assert_values(section(vc_method="simplified", **inputs), {"shear.strength": verdict})


@pytest.mark.parametrize("slope", [0.05, "0.05", "5 %", "1:20", "1 in 20", "2.8624 deg"])
def test_slope_as_angle_or_gradient(slope):
    assert_values(section(slope=slope), {"Vp": "5.9925 t"})  # 120 × 0.05/√1.0025


def test_an_adverse_slope_counts_against_the_web():
    assert_values(section(slope="-3 deg"), {"Vcw": "59.24 t"})  # 65.52 − 6.28
    assert_values(section(slope="-34 deg"), {"shear.strength": "not_checked"})


def test_the_simplified_method_cannot_take_an_adverse_slope():
    # It would give Vc = 51.87 t, where the web cracks at 65.52 − 120 sin 25° = 14.81 t.
    steep = {"slope": "-25 deg", "Vu": "55 t", "Mu": "5 t-m"}
    assert_values(section(**steep), {"Vc": "14.806 t", "shear.strength": "fail"})
    check = section(**steep, vc_method="simplified").check("shear.strength")
    assert check.verdict == "not_checked"
    assert "detailed" in check.reason


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
def test_no_prestress_is_left_to_the_ordinary_beam(edition):
    # Vcw would be 0.93√f′c·b·d, where an ordinary beam has 0.53.
    check = section(edition, Pe="0 t", Mu="5 t-m", Vu="40 t").check("shear.strength")
    assert check.verdict == "not_checked"
    assert "as a beam" in check.reason


def test_self_weight_above_the_whole_shear_is_no_strength():
    # The formula would give 6.24 + 80 − 35 × 51.24/80 = 63.8 t.
    found = section(V_self="80 t", Vu="45 t")
    assert_values(found, {"Vci": "17.55 t", "shear.strength": "fail"})  # 9 × 1950
    assert any("V_self is more" in text for text in found.warnings)


def test_the_sides_of_a_lone_bottom_flange_are_listed():
    def listed(**shape):
        assumptions = section("aci318-19", bf2="50 cm", hf2="15 cm", Tu="3 t-m", **shape).assumptions
        return sum("flange_sides" in text for text in assumptions)

    assert (listed(), listed(flange_sides=1), listed(bf="50 cm", hf="15 cm")) == (1, 0, 1)


def test_minimum_stirrups():
    # 190,000/(80 × 4000 × 65) × √(65/30), against 3.5 × 30/4000
    assert_values(section(), {"Av_s_min": "1.3446 cm2/m"})
    assert_values(section(Pe="75 t"), {"Av_s_min": "2.625 cm2/m"})
    assert_values(section(Pe="0 t", Aps="0 cm2"), {"Av_s_min": "2.625 cm2/m"})


@pytest.mark.parametrize("edition", ["eit1008-38", "aci318-19+mks"])
@pytest.mark.parametrize(("Vu", "verdict"), [("24 t", "not_applicable"), ("28 t", "fail")])
def test_stirrups_are_needed_above_half_of_phi_vc(edition, Vu, verdict):
    # φVcw/2 is 27.8 t, or 24.6 t under ACI 318-19, whose own φ√f′c·b·d would be 7.8 t.
    found = section(edition, stirrups="none", Vu=Vu, Mu="5 t-m")
    assert_values(found, {"shear.min_steel": verdict, "shear.strength": "pass"})


def test_a_shallow_beam_is_excused_only_the_minimum():
    shallow = {"b": "160 cm", "stirrups": "none", "Mu": "5 t-m"}  # φVcw = 0.85 × 21.41 × 10,400
    assert_values(section(**shallow, Vu="180 t"), {"verdict": "pass"})
    assert_values(section(**shallow, Vu="190 t"), {"shear.strength": "fail"})


def test_high_shear_halves_the_spacing():
    # 95/0.85 − 65.52 = 46.2 t, above 1.06 × 20 × 1950 = 41.3 t
    assert_values(section(Vu="95 t", Mu="5 t-m"), {"s_max": "30 cm"})


def test_inclined_stirrups():
    assert_values(
        section(stirrup_angle="60 deg", stirrups="DB10@0.55"),
        {
            "Vs": "10.144 t",  # 1.5708 × 4000 × 65/55 × 1.366
            "shear.spacing": 55 / 51.264,  # 32.5 (1 + cot 60°), less than 0.75h
        },
    )


@pytest.mark.parametrize(
    ("inputs", "Vs"),
    [
        ({"bent_bars": "2DB20", "bent_angle": "45 deg"}, 20.42 + 17.772),  # 6.283 × 4000 sin 45°
        ({"bent_bars": "4DB25", "bent_angle": "45 deg"}, 20.42 + 31.2),  # 0.8 × 20 × 1950
        ({"bent_bars": "2DB20", "bent_angle": "30 deg"}, 20.42 + 12.566),
        ({"bent_bars": "2DB20", "bent_angle": "29 deg"}, 20.42),
        ({"bent_bars": "2DB20", "bent_angle": "45 deg", "fy": "SD50", "fyt": "SD40"}, 20.42 + 18.66),
        # Round bars are SR24: 5.6706 × 2400 sin 45°, and 5.6706 × 2400 × 65/40 × √2
        ({"bent_bars": "2RB19", "bent_angle": "45 deg"}, 20.42 + 9.6233),
        ({"bent_bars": "2RB19", "bent_angle": "45 deg", "bent_spacing": "40 cm"}, 20.42 + 31.276),
        # 6.283 × 4000 × 65/60 × √2
        ({"bent_bars": "2DB20", "bent_angle": "45 deg", "bent_spacing": "60 cm"}, 20.42 + 38.505),
        ({"bent_bars": "4DB25", "bent_angle": "45 deg", "bent_spacing": "30 cm"}, 82.68),  # the cap
    ],
)
def test_bent_bars(inputs, Vs):
    assert_values(section(**inputs), {"Vs": f"{Vs} t"})


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
@pytest.mark.parametrize("steel", [{"stirrup_angle": "60 deg"}, {"bent_bars": "2DB20", "bent_angle": "45 deg"}])
def test_later_editions_allow_no_inclined_steel_with_prestress(edition, steel):
    verdict = "not_checked" if edition in ("aci318-08", "aci318-19") else "pass"
    assert_values(section(edition, **steel), {"shear.strength": verdict})


def test_a_legal_cap_on_strength_does_not_lower_the_least_stirrups():
    found = section("aci318-19+mks+th-2527", Pe="75 t")
    assert_values(found, {"Av_s_min": "3 cm2/m"})  # 0.2 × 20 × 30/4000


def test_every_45_degree_line_crosses_a_bent_bar():
    found = section(bent_bars="2DB20", bent_angle="45 deg", bent_spacing="60 cm")
    # It must do so in the middle three quarters of the slope: 0.75 × 32.5 (1 + cot 45°)
    assert_values(found, {"shear.spacing": 60 / 48.75, "verdict": "fail"})


@pytest.mark.parametrize("name", ["Pe", "e", "Vu", "Mu", "V_self", "M_self", "fc", "Aps"])
def test_a_missing_input_is_named_and_never_passes(name):
    found = section(**{name: None})
    assert found.verdict == "incomplete"
    assert any(name in (check.reason or "") for check in found.checks)


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"e": "41 cm"}, "outside the section"),
        ({"e": "-37 cm"}, "outside the section"),
        ({"e": "45 cm", "cover": None}, "outside the section"),
        ({"Pe": "600 t", "Aps": "60 cm2", "e": "0 cm"}, "crush"),
        ({"Pe": "400 t", "Aps": "40 cm2"}, "crush"),  # 167 + 312 − 16 ksc at the bottom
        ({"Pe": "200 t"}, "breaks the tendon"),
        ({"wall": "15 cm"}, "no void"),
        ({"wall": "4 cm"}, "do not fit"),
        ({"bf2": "50 cm"}, "both bf2 and hf2"),
        ({"bf2": "20 cm", "hf2": "10 cm"}, "cannot be less than b"),
        ({"bf": "50 cm", "hf": "40 cm", "bf2": "50 cm", "hf2": "40 cm"}, "no web"),
        ({"bent_angle": "45 deg"}, "bent_bars"),
        ({"slope": 3}, "35 deg"),
        ({"span": "10 m", "w_dead": "1 t/m", "w_live": "1 t/m"}, "not both"),
    ],
)
def test_impossible_sections(inputs, said):
    found = section(**inputs)
    assert found.verdict == "invalid"
    assert said in " ".join(map(str, found.errors))


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS[:3])
def test_materials_and_cover(edition):
    found = section(edition, stirrups="RB9@0.20", cover="3 cm")
    assert_values(found, {"materials.bars": "fail", "materials.cover": "fail"})


def test_working_stress_names_the_rulesets_that_cover_it():
    for ruleset in ("eit1007-34", "eit1007-34+zia-hsu"):
        found = section(ruleset)
        assert found.verdict == "incomplete"
        assert "eit1008-38" in found.checks[0].reason
