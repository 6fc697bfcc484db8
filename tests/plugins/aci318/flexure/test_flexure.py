"""Flexure and detailing, by hand in kg and cm.

The base beam is 30 × 50, with f′c = 240, fy = 4000, As = 19.635 and d = 50 − 4.9 − 1.25 = 43.85.
Its web gives 0.85 × 240 × 30 = 6120 kg for each cm of block, or 5202 for each cm of c.
"""

import pytest
from support import STRENGTH_EDITIONS, beam

from rccheck.testing import assert_values

TEE = {"bf": "90 cm", "hf": "8 cm"}


def areas(ruleset="eit1008-38", /, **inputs):
    return beam(ruleset, **{"bottom": None, "d": "44 cm"} | inputs)


def test_singly_reinforced():
    # a = 78540/6120 = 12.833; Mn = 78540 × (43.85 − 6.417); Asb = 5202 × 43.85 × 6120/10120 / 4000
    expected = {"d": "43.85 cm", "a": "12.833 cm", "fs": "4000 ksc", "Mn": "29.400 t-m"}
    expected |= {"phi": 0.9, "flexure.strength": 24 / 26.46, "Asb": "34.487 cm2"}
    expected |= {"flexure.max_steel": 19.635 / 25.865, "flexure.min_steel": 4.6043 / 19.635}
    assert_values(beam(), expected | {"verdict": "pass"})


def test_aids_to_sizing():
    # ρmax = 0.019662; Rn at half of it = 39.324 × (1 − 0.09638) = 35.534
    expected = {"Mn_max": f"{63.488 * 30 * 43.85**2} kg-cm", "bd2_req": f"{24e5 / 31.98} cm3"}
    assert_values(beam(), expected)


def test_balanced_section():
    found = areas(As=f"{5202 * 44 * 6120 / 10120 / 4000} cm2")
    assert_values(found, {"failure_mode": "balanced", "flexure.max_steel": 4 / 3})


def test_layers_are_one_clear_gap_apart():
    # Centres at 1.25 and 2.5 + 2.5 + 1 = 6; y = (19.635 × 1.25 + 6.283 × 6) / 25.918 = 2.4015
    assert_values(beam(bottom="4DB25 / 2DB20"), {"d": "42.698 cm", "dt": "43.85 cm"})


def test_dt_is_d_where_only_d_is_given():
    layers = {"bottom": "4DB25 / 2DB20", "d": "42 cm"}
    assert_values(beam(**layers), {"dt": "42 cm"})
    # c = 103673/5202 = 19.929
    assert_values(beam(dt="43.5 cm", **layers), {"eps_t": 0.003 * 23.571 / 19.929})


def test_compression_steel_that_yields_displaces_concrete():
    # Cs = 10 × (4000 − 204); a = (160000 − 37960)/6120 = 19.941; Mn = 122040 × 34.03 + 37960 × 39
    found = areas(As="40 cm2", As_c="10 cm2", d_c="5 cm")
    expected = {"a": "19.941 cm", "fs_c": "4000 ksc", "Cs": "37960 kg", "Mn": "56.334 t-m"}
    # 0.75 × 34.605 + 10
    assert_values(found, expected | {"flexure.max_steel": 40 / 35.954})


def test_compression_steel_that_stays_elastic():
    # 5202c² + (61200 − 2040 − 80000)c − 367200 = 0
    found = areas(As="20 cm2", As_c="10 cm2", d_c="6 cm")
    assert_values(found, {"c": "10.640 cm", "fs_c": "2668.9 ksc", "Mn": "31.218 t-m"})


def test_top_steel_below_the_axis_is_in_tension():
    # Both yield: c = 16000/5202 = 3.0757; Mn = 8000 × 44 + 8000 × 6 − 16000 × 1.3072
    found = areas(As="2 cm2", As_c="2 cm2", d_c="6 cm")
    assert_values(found, {"c": "3.0757 cm", "fs_c": "-4000 ksc", "Mn": "3.7908 t-m"})


def test_compression_steel_counts_at_its_stress_at_balance():
    # cb = 26.609; f′sb = 6120 × 14.609/26.609 = 3360
    found = areas(As="30 cm2", As_c="10 cm2", d_c="12 cm")
    assert_values(found, {"fsb_c": "3360 ksc", "flexure.max_steel": 30 / (25.954 + 8.4)})


def test_block_within_the_flange():
    # a = 78540/18360; As_req: a = 43.85(1 − √(1 − 0.15107)) = 3.4478
    assert_values(beam(**TEE), {"a": "4.2778 cm", "Mn": "32.760 t-m", "As_req": "15.825 cm2"})


def test_block_below_the_flange():
    # Cf = 204 × 60 × 8 = 97920; a = 62080/6120 = 10.144; Mn = 97920 × 40 + 62080 × 38.928
    found = areas(As="40 cm2", Mu=f"{0.9 * 63.335} t-m", **TEE)
    expected = {"a": "10.144 cm", "Mn": "63.335 t-m", "As_req": "40 cm2"}
    assert_values(found, expected | {"Asb": f"{34.605 + 24.48} cm2"})


def test_hogging_uses_the_top_bars_and_no_flange():
    found = beam(bottom=None, top="4DB25", Mu="-24 t-m", **TEE)
    assert_values(found, {"Mn": "29.400 t-m", "flexure.flange_width": "not_applicable"})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
@pytest.mark.parametrize("inputs", [{"Mu": "-1 t-m"}, {"bottom": None}, {"As": "0 cm2"}])
def test_no_tension_steel_is_a_capacity_of_zero(ruleset, inputs):
    found = beam(ruleset, **inputs)
    assert_values(found, {"flexure.strength": "fail", "flexure.min_steel": "fail", "Mn": "0 t-m"})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_a_section_with_no_bars_never_passes(ruleset):
    light = {"Mu": "0 t-m", "Vu": "1 t", "stirrups": "DB10@0.20"}
    bare = beam(ruleset, bottom=None, **light)
    assert bare.verdict != "pass"
    assert "no main bars" in bare.check("shear.strength").reason
    assert_values(beam(ruleset, **light), {"shear.strength": "pass", "verdict": "pass"})


@pytest.mark.parametrize(("fc", "beta1"), [(280, 0.85), (350, 0.80), (560, 0.65), (900, 0.65)])
def test_block_factor(fc, beta1):
    assert_values(beam(fc=f"{fc} ksc"), {"beta1": beta1})


@pytest.mark.parametrize(
    ("strain", "phi_08", "phi_19", "verdict_08", "verdict_19"),
    [
        (0.0060, 0.9, 0.9, "pass", "pass"),
        (0.00498, 0.65 + 0.25 * 3.0192 / 3.0392, 0.9, "pass", "pass"),
        (0.0040, 0.65 + 0.25 * 2.0392 / 3.0392, 0.65 + 0.25 * 2.0392 / 3, "pass", "fail"),
        (0.0039, 0.65 + 0.25 * 1.9392 / 3.0392, 0.65 + 0.25 * 1.9392 / 3, "fail", "fail"),
        (0.0015, 0.65, 0.65, "fail", "fail"),
    ],
)
def test_phi_and_the_most_steel_go_by_strain(strain, phi_08, phi_19, verdict_08, verdict_19):
    # εy = 0.0019608
    As = f"{5202 * 44 * 0.003 / (0.003 + strain) / min(4000, 2.04e6 * strain)} cm2"
    for ruleset, phi, verdict in (("08", phi_08, verdict_08), ("19", phi_19, verdict_19)):
        found = areas(f"aci318-{ruleset}+mks", As=As)
        assert_values(found, {"eps_t": strain, "phi": phi, "flexure.max_steel": verdict}, 1e-4)


@pytest.mark.parametrize(("edition", "strain"), [("08", 0.004), ("19", 0.0049608)])
def test_greatest_ratio_by_strain(edition, strain):
    assert_values(beam(f"aci318-{edition}+mks"), {"rho_max": 0.04335 * 0.003 / (0.003 + strain)})


@pytest.mark.parametrize(
    ("ruleset", "counted"),
    [("aci318-71", "80 ksi"), ("aci318-08+si", "550 MPa"), ("eit1008-38", "5600 ksc"), ("aci318-19", "100 ksi")],
)
def test_fy_is_capped(ruleset, counted):
    assert_values(beam(ruleset, fy="120 ksi", bottom="2DB16"), {"fs": counted})


def test_grade_100():
    # Three #6 at 100 ksi: a = 132/(0.85 × 5 × 12) = 2.5882; Mn = 132 × (17.5 − 1.2941)
    inputs = {"b": "12 in", "h": "20 in", "d": "17.5 in", "cover": "1.5 in", "fc": "5000 psi"}
    inputs |= {"fy": "Grade 100", "bottom": "3#6", "stirrups": "#3@8", "span": "18 ft"}
    found = beam("aci318-19", Mu="150 kip-ft", Vu="25 kip", **inputs)
    expected = {"fs": "100 ksi", "Mn": "2139.2 kip-in", "h_min": f"{216 / 16 * 1.4} in"}
    # The least steel counts 80 ksi, and the stirrups 60.
    expected |= {"rho_min": 3 * 5000**0.5 / 80_000, "Vs": f"{0.22 * 60 * 17.5 / 8} kip"}
    assert_values(found, expected | {"verdict": "pass"})


def test_least_steel_is_waived_at_four_thirds_of_what_is_needed():
    # As = 3 < 4.62. As_req = 2.25 gives φMn = 0.9 × 9000 × (44 − 0.7353) = 3.5044 t-m.
    assert_values(areas(As="3 cm2", Mu="3.50 t-m"), {"flexure.min_steel": "pass"})
    assert_values(areas(As="3 cm2", Mu="3.51 t-m"), {"flexure.min_steel": "fail"})
    assert_values(areas(As="3 cm2", Mu=None), {"flexure.min_steel": "not_checked"})


@pytest.mark.parametrize(
    ("ruleset", "support", "bf", "width"),
    [
        ("aci318-08+mks", "cantilever", 90, 60),
        ("aci318-19+mks", "cantilever", 45, 45),
        ("aci318-08+mks", "simple", 90, 60),
        ("aci318-19+mks", "simple", 90, 60),
        ("aci318-19+mks", "one_end_continuous", 90, 30),
        ("eit1008-38", "cantilever", 90, 30),
    ],
)
def test_least_steel_of_a_flange_in_tension(ruleset, support, bf, width):
    found = areas(ruleset, As="6 cm2", Mu="-8 t-m", support=support, bf=f"{bf} cm", hf="8 cm")
    assert_values(found, {"As_min": f"{0.0035 * width * 44} cm2"})


def test_a_flange_in_tension_may_be_a_cantilever():
    inputs = {"Mu": "-8 t-m", "support": None, **TEE}
    assert_values(areas("aci318-08+mks", As="6 cm2", **inputs), {"flexure.min_steel": "not_checked"})
    assert_values(areas("aci318-08+mks", As="10 cm2", **inputs), {"flexure.min_steel": "pass"})


def test_a_moment_beyond_any_tension_steel():
    # The most is 0.9 × 6120 × 43.85²/2 = 52.95 t-m.
    found = beam(Mu="54 t-m", bottom="2DB12", d="43.85 cm")
    assert_values(found, {"As_req": None, "rho_req": None, "flexure.min_steel": "fail"})


@pytest.mark.parametrize(
    ("inputs", "b_min"),
    [
        ({}, 2 * (4 + 0.9 + 1.9) + 3 * 5),
        # Below 9 mm there is no corner allowance: db/2 or 2ds sets the corner.
        ({"stirrups": None}, 2 * (4 + 1.25) + 3 * 5),
        ({"stirrups": "RB6@0.20"}, 2 * (4 + 0.6 + 1.25) + 3 * 5),
        ({"stirrups": "RB6@0.20", "bottom": "4DB16"}, 2 * (4 + 0.6 + 1.2) + 3 * 4.1),
        ({"stirrups": "DB12@0.20"}, 2 * (4 + 1.2 + 2.4) + 3 * 5),
        ({"bottom": "2DB40"}, 2 * (4 + 0.9 + 2) + 8),
        ({"bottom": "2DB25 / 5DB16"}, 13.6 + 4 * 4.1),
        ({"bottom": "2DB25+1DB20"}, 13.6 + 2 * 5),
        ({"top": "6DB12"}, 13.6 + 5 * 3.7),
        # The thick stirrup sets both layers' corners, so the longer run of bars is the wider.
        ({"bottom": "2DB60 / 3DB32", "stirrups": "DB16@0.20"}, 2 * (4 + 1.6 + 3.2) + 2 * 6.4),
    ],
)
def test_width_that_the_bars_need(inputs, b_min):
    assert_values(beam(**inputs), {"b_min": f"{b_min} cm", "flexure.bar_spacing": b_min / 30})


@pytest.mark.parametrize(("stirrups", "b_min"), [("RB6@0.15", 19.7), ("RB9@0.15", 21.7)])
def test_four_bars_fit_in_20_cm_with_rb6_only(stirrups, b_min):
    # 2 × (2.5 + 0.6 + 1.2) + 3 × 3.7, and 2 × (2.5 + 0.9 + 1.9) + 3 × 3.7
    found = beam(b="20 cm", cover="2.5 cm", bottom="4DB12", stirrups=stirrups)
    assert_values(found, {"flexure.bar_spacing": b_min / 20})


@pytest.mark.parametrize(
    ("inputs", "ratio"),
    [
        ({}, 6 / 15),
        ({"unbraced_length": "16 m"}, 16 / 15),
        (TEE, 6 / 45),
        ({"Mu": "-1 t-m", **TEE}, 6 / 15),
        ({"span": None}, "not_checked"),
    ],
)
def test_bracing_goes_by_the_compression_face(inputs, ratio):
    assert_values(beam(**inputs), {"flexure.bracing": ratio})


@pytest.mark.parametrize(
    ("sides", "hf", "by_span", "by_clear_span"),
    [(2, 5, 110, 110), (2, 12, 150, 30 + 540 / 4), (1, 5, 60, 60), (1, 12, 80, 30 + 540 / 12)],
)
def test_flange_width(sides, hf, by_span, by_clear_span):
    inputs = {"bf": "100 cm", "hf": f"{hf} cm", "flange_sides": sides, "support_width": "60 cm"}
    for ruleset in STRENGTH_EDITIONS:
        found = beam(ruleset, **inputs)
        widest = by_clear_span if ruleset == "aci318-19" else by_span
        assert_values(found, {"flexure.flange_width": 100 / widest})
        assert any("next web" in assumption for assumption in found.assumptions)
