"""One column, against published examples and hand calculations in kg and cm."""

import math

import pytest
from plugins.aci318.punching.columns import EDGE, HOLE, ROOT, STIRRUPS, column, ksc
from support import STRENGTH_EDITIONS

from rccheck.testing import assert_values


def test_thai_lecture_edge_column():
    """Its Ac is [2(c1 + d/2) + (c2 + d)]d. The formula that it prints would give 6625 cm²."""
    expected = {
        "b0": "190 cm",
        "Ac": "4750 cm2",
        "c_AB": "17.4 cm",
        "Jc": "1879900 cm4",
        "gamma_v": 0.37,
        "M_transfer": "16434 kg-m",
        "phiVc": "67670 kg",
        "vu": "12.0 ksc",
        "transfer_width": "134 cm",
        "As_transfer_req": "11.90 cm2",
        "verdict": "pass",
    }
    assert_values(column(**EDGE, moment_at="face", transfer_bars="4DB20"), expected, 0.004)


def test_wight_example_13_11():
    """β is long over short, 26/12. Short over long would leave 4√f′c, and 74.1 kips: a pass."""
    found = column("aci318-08", c1="26 in", c2="12 in", d="4.75 in", h="6 in", fc="3000 psi", Vu="72 kip")
    assert_values(found, {"b0": "95 in", "phiVc": "71.3 kip", "punching.strength": "fail"})


@pytest.mark.parametrize(
    ("ruleset", "inputs", "coefficient"),
    [
        ("aci318-71", {"c1": "80 in"}, 4),
        ("aci318-08", {"c1": "80 in"}, 2 + 4 / 4),
        ("aci318-08", {"c1": "60 in", "c2": "60 in"}, 2 + 40 * 10 / 280),
        ("aci318-08", {"c1": "60 in", "c2": "60 in", "position": "edge"}, 2 + 30 * 10 / 200),
        ("aci318-08", {"c1": "60 in", "c2": "60 in", "position": "corner"}, 2 + 20 * 10 / 130),
        ("aci318-19", {"d": "30 in"}, 4 * math.sqrt(2 / (1 + 3))),
        ("aci318-19", {"d": "9 in"}, 4),
    ],
)
def test_each_editions_concrete_stress(ruleset, inputs, coefficient):
    base = {"c1": "20 in", "c2": "20 in", "d": "10 in", "h": "34 in", "fc": "4900 psi"}
    assert_values(column(ruleset, **base | inputs), {"vc": f"{coefficient * 70} psi"})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_round_column(ruleset):
    side = 60 * math.sqrt(math.pi) / 2
    b0 = 4 * (side + 25) if ruleset == "aci318-19" else math.pi * (60 + 25)
    found = column(ruleset, c1=None, c2=None, diameter="60 cm")
    assert_values(found, {"c1": f"{side} cm", "b0": f"{b0} cm"})


@pytest.mark.parametrize(
    ("position", "overhang", "overhang2", "b0"),
    [
        ("edge", 20, 0, 2 * 82.5 + 75),
        ("edge", 60, 0, 300),
        ("corner", 10, 20, 72.5 + 82.5),
        ("corner", 0, 200, 2 * 62.5 + 75),
        ("corner", 200, 0, 2 * 62.5 + 75),
        ("corner", 200, 200, 300),
    ],
)
def test_the_shortest_perimeter_is_used(position, overhang, overhang2, b0):
    found = column(position=position, overhang=f"{overhang} cm", overhang2=f"{overhang2} cm")
    assert_values(found, {"b0": f"{b0} cm"})


def test_moment_about_the_columns_centre_and_the_far_side():
    """The centroid is 35 − 17.40 cm off. So small a moment leaves the free ends worst."""
    moment = 1e5 - 30310 * 17.599
    vu = 30310 / 4750 + 0.36858 * moment * (17.401 - 57.5) / 1879900
    found = column(**EDGE | {"Mu": "1 t-m"}, moment_at="column_centre", transfer_bars="9DB20")
    expected = {"M_transfer": f"{moment} kg-cm", "vu": ksc(vu), "flexure.transfer": "not_checked"}
    assert_values(found, expected)


def test_unfactored_actions_are_combined():
    found = column("aci318-08", Vu=None, V_dead="30 t", V_live="10 t", M2_dead="2 t-m", M2_live="3 t-m")
    assert_values(found, {"Vu": "52 t", "Mu2": "7.2 t-m", "flexure.transfer2": "not_checked"})
    assert_values(column(M_dead="2 t-m"), {"punching.strength": "not_checked"})


def test_phi_multiplies_the_stirrups_too():
    """φVc + Vs, as the Thai text prints it, is 14.1 ksc and would pass 13.6."""
    vs = 8 * math.pi / 4 * 4000 / (300 * 12)
    found = column(**STIRRUPS, Vu="102 t")
    ratio = 13.6 / (0.85 * (0.53 * ROOT + vs))
    assert ratio > 1 > 13.6 / (0.85 * 0.53 * ROOT + vs)
    assert_values(found, {"vs": ksc(vs), "punching.strength": ratio, "punching.spacing": 12 / 12.5})


def test_caps_on_shear_steel():
    assert_values(column(**STIRRUPS | {"legs": 40}), {"vn": ksc(1.59 * ROOT)})
    capped = 8 * math.pi / 4 * 4200 / (300 * 12)
    assert_values(column(**STIRRUPS, fyt="SD50"), {"vs": ksc(capped)})
    assert_values(column(bent_bars="40DB20"), {"vs": ksc(0.80 * ROOT)})


def test_bent_bars():
    vs = 8 * math.pi * 0.64 * 4000 * 0.5 / 7500
    found = column(bent_bars="8DB16", bent_angle="30 deg")
    assert_values(found, {"vs": ksc(vs), "punching.outer_section": "not_checked"})


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"stirrup_extent": "37.5 cm"}, "pass"),
        ({"stirrup_extent": "2 m"}, "not_checked"),
        (STIRRUPS | {"stirrups": "RB6@0.12", "legs": 4}, "not_checked"),
        (STIRRUPS, "pass"),
    ],
)
def test_one_group_of_bent_bars_reaches_only_so_far(inputs, verdict):
    """At 45° that is 1.5d. v = 8.5 ksc: φvc is 7.1, 7.8 with the RB6 and 13.1 with the DB10."""
    found = column(bent_bars="20DB16", **inputs)
    assert_values(found, {"punching.strength": "pass", "punching.outer_section": verdict})


@pytest.mark.parametrize(
    ("overlay", "inputs", "phi", "fc", "fy"),
    [
        ("th-2527", {}, (0.85, 0.9), 150, 4000),
        ("th-2566", {}, (0.70, 0.75), 250, 5000),
        ("th-2566", {"quality_control": True}, (0.85, 0.9), 250, 5000),
    ],
)
def test_ministerial_regulations(overlay, inputs, phi, fc, fy):
    vs = 8 * math.pi / 4 * min(fy, 4200) / (300 * 12)
    Rn = 0.6 * 10e5 / (phi[1] * 134 * 25**2)
    As = 0.85 * fc / fy * (1 - math.sqrt(1 - 2 * Rn / (0.85 * fc))) * 134 * 25
    found = column(f"eit1008-38+{overlay}", **STIRRUPS, **inputs, fy="SD50", Mu="10 t-m")
    assert_values(found, {"As_transfer_req": f"{As} cm2"})
    capacity = found.check("punching.strength").capacity / 0.0980665
    assert capacity == pytest.approx(phi[0] * (0.53 * math.sqrt(fc) + vs))


def test_stirrups_with_no_legs_are_not_checked():
    assert_values(column(stirrups="DB10@0.12"), {"punching.strength": "not_checked"})


@pytest.mark.parametrize(
    ("ruleset", "bar", "ratio"),
    [("eit1008-38", 10, 25 / 28), ("aci318-08+si", 6, 15 / 25), ("aci318-19+si", 16, 25.6 / 25)],
)
def test_depth_for_stirrups(ruleset, bar, ratio):
    found = column(ruleset, **STIRRUPS | {"stirrups": f"DB{bar}@0.12"})
    assert_values(found, {"punching.slab_depth": ratio})


def test_outer_section():
    """An octagon: four sides of 50, and four of √2(72 + 12.5)."""
    slant = math.sqrt(2) * 84.5
    b0, far = 200 + 4 * slant, 109.5
    J = 25 * (2 * 50 * far**2 + 2 * 50**3 / 12 + 4 * slant * (far**2 + far * 25 + 25**2) / 3)
    vu = 64090 / (b0 * 25) + 0.4 * 1e6 * far / J
    expected = {"b0_outer": f"{b0} cm", "punching.outer_section": vu / (0.85 * 0.53 * ROOT)}
    assert_values(column(**STIRRUPS, Mu="10 t-m"), expected)
    assert_values(column(**STIRRUPS, position="edge"), {"b0_outer": f"{150 + 2 * slant} cm"})
    assert_values(column(**STIRRUPS, position="corner"), {"b0_outer": f"{100 + slant} cm"})


def test_opening_takes_the_perimeter_between_its_tangents():
    shift = 15 * 37.5 / 285
    J = 25 * (2 * 75**3 / 12 + 135 * 37.5**2 - 285 * shift**2) + 150 * 25**3 / 12
    expected = {"b0": "285 cm", "c_AB": f"{37.5 + shift} cm", "Jc": f"{J} cm4"}
    assert_values(column(openings=[HOLE]), expected)
    assert_values(column(openings=[HOLE, HOLE | {"x": "200 cm"}]), {"b0": "285 cm"})
    assert_values(column(openings=[HOLE], shearhead=True), {"b0": "292.5 cm"})


@pytest.mark.parametrize(
    ("ruleset", "gap", "in_strip", "counts"),
    [
        ("aci318-08", 280, False, True),
        ("aci318-08", 281, False, False),
        ("aci318-08", 400, True, True),
        ("aci318-08", 400, None, True),
        ("aci318-19", 112, False, True),
        ("aci318-19", 113, True, False),
    ],
)
def test_which_openings_count(ruleset, gap, in_strip, counts):
    hole = HOLE | {"x": f"{25 + gap + 20} cm", "column_strip": in_strip}
    lost = 2 * 37.5 * 20 / (25 + gap) * counts
    assert_values(column(ruleset, openings=[hole]), {"b0": f"{300 - lost} cm"}, 1e-6)


def test_an_opening_in_the_overhang_can_make_the_closed_section_the_shorter():
    """Out to the edge is 298 cm, and unshaded. Closed is 300, less 2 × 37.5 × 15/30."""
    hole = {"x": "-40 cm", "y": "0 cm", "size_x": "20 cm", "size_y": "30 cm"}
    found = column(position="edge", overhang="49 cm", Vu="100 t", openings=[hole])
    ratio = 100e3 / (262.5 * 25) / (0.85 * 1.06 * ROOT)
    assert ratio > 1 > ratio * 262.5 / 298
    assert_values(found, {"b0": "262.5 cm", "punching.strength": ratio})


def test_an_opening_among_the_stirrups_counts_beyond_4h():
    """It is 115 cm from the face, past 4h = 112, and shades an arm's end 157.5 cm out."""
    steel = STIRRUPS | {"stirrup_extent": "120 cm"}
    found = column("aci318-19", **steel, openings=[HOLE | {"x": "160 cm"}])
    whole = 200 + 4 * math.sqrt(2) * 132.5
    assert_values(found, {"b0_outer": f"{whole - 2 * 157.5 * 20 / 140} cm"})


def test_a_column_ringed_by_openings_does_not_pass():
    long = {"x": "0 m", "size_x": "3 m", "size_y": "20 cm"}
    tall = {"y": "0 m", "size_y": "3 m", "size_x": "20 cm"}
    ring = [long | {"y": y} for y in ("1 m", "-1 m")] + [tall | {"x": x} for x in ("1 m", "-1 m")]
    assert column(openings=ring, Vu="1 t").verdict in ("fail", "incomplete")


def test_top_steel_in_318_19():
    """v = 200,000/(120 × 10) psi is above 0.75 × 2 × 70."""
    inputs = {"c1": "20 in", "c2": "20 in", "d": "10 in", "h": "12 in", "fc": "4900 psi"}
    inputs |= {"fy": "60 ksi", "transfer_bars": "8#5"}
    needed = 5 * (200e3 / 1200) * 56 * 120 / (0.75 * 40 * 60000)
    assert_values(column("aci318-19", **inputs, Vu="200 kip"), {"punching.top_steel": needed / 2.48})
    assert_values(column("aci318-19", **inputs, Vu="200 kip"), {"punching.top_steel2": "not_checked"})
    found = column("aci318-19", **inputs, Vu="200 kip", transfer_bars2="6#5")
    assert_values(found, {"punching.top_steel2": needed / 1.86})
    found = column("aci318-19", **inputs, Vu="126 kip")
    assert_values(found, {"punching.top_steel": "not_applicable"})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_more_transfer_steel_does_not_rescue_crushed_concrete(ruleset):
    """Rn = 0.6 × 100e5/(0.9 × 134 × 25²) = 80 ksc, beyond any edition's ρmax."""
    assert_values(column(ruleset, Mu="100 t-m", transfer_bars="40DB32"), {"flexure.transfer": "fail"})


def test_materials():
    found = column("aci318-08+si", fc="15 MPa", cover="15 mm", stirrups="RB9@0.10")
    expected = {"materials.concrete": 17 / 15, "materials.cover": 20 / 15, "materials.bars": "fail"}
    assert_values(found, expected)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"d": "28 cm"}, "d must be less than h"),
        ({"diameter": "50 cm"}, "not both"),
        ({"openings": [HOLE | {"x": "40 cm"}]}, "over the column"),
        (EDGE | {"openings": [HOLE | {"x": "-120 cm"}]}, "outside the slab"),
        ({"position": "corner", "openings": [HOLE | {"y": "-1 m"}]}, "outside the slab"),
        ({"openings": [{"x": "1 m"}]}, "needs x and y"),
        ({"V_dead": "1 t", "V_live": "1 t"}, "not both"),
    ],
)
def test_impossible_columns(inputs, words):
    assert words in str(column(**inputs).errors[0])
