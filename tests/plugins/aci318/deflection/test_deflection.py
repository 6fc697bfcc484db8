"""Effective inertia and deflection. Values are by hand, in N and mm, unless a source is named."""

import pytest
from support import member

from rccheck.testing import assert_values

# Ec = 23,500, n = 8.5106, fr = 3.1; Ig = 1.6e9, Mcr = 24.8e6.
# 150c² = 12,766(340 − c) gives c = 132.80, and Icr = 100c³ + 12,766 × 207.20² = 7.8227e8.
SECTION = {"b": "300 mm", "h": "400 mm", "d": "340 mm", "fc": "25 MPa", "fy": "420 MPa"}
BEAM = SECTION | {"As": "1500 mm2", "span": "8 m", "support": "simple", "M_dead": "40 kN-m", "M_live": "24 kN-m"}


def beam(ruleset="aci318-08+si", **inputs):
    return member("beam", ruleset, BEAM, **inputs)


def test_bransons_inertia():
    # An exam-bank answer.
    stated = {
        "b": "14 in",
        "h": "26 in",
        "d": "23.5 in",
        "As": "0.88 in2",
        "fc": "7300 psi",
        "fy": "Grade 60",
        "M_dead": "89.4896 kip-ft",
        "M_live": "54.45 kip-ft",
    }
    assert_values(member("beam", "aci318-08", stated), {"Ie": "5939.7 in4"}, 0.004)


def test_a_slender_beam_is_decided_on_its_live_deflection():
    # Ie = 8.2985e8 at 64 kN-m and 9.7716e8 at 40. Δ = 5ML²/48EI: 21.879 − 11.613.
    expected = {
        "Ig": "1.6e9 mm4",
        "Mcr": "24.8 kN-m",
        "Icr": "7.8227e8 mm4",
        "Ie": "8.2985e8 mm4",
        "delta_dead": "11.613 mm",
        "delta_live": "10.266 mm",
        "deflection.control": 10.266 / 22.222,
    }
    found = beam()
    assert_values(found, expected, 2e-4)
    assert any("taken as uniform" in each for each in found.assumptions)
    assert_values(beam(M_live="60 kN-m"), {"deflection.control": "fail"})


def test_the_inertia_of_318_19():
    # Icr/(1 − (16.533/64)² × 0.51108). It cracks at two thirds of Mcr.
    assert_values(beam("aci318-19+si"), {"Ie": "8.0989e8 mm4"}, 2e-4)
    light = {"M_dead": "20 kN-m", "M_live": "0 kN-m"}
    assert_values(beam("aci318-19+si", **light), {"Ie": "1.2021e9 mm4"}, 2e-4)
    assert_values(beam(**light), {"Ie": "1.6e9 mm4", "delta_live": "0 mm"})


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        # 10.266 + 2 × 11.613, against 33.33 or 16.67.
        ({"partitions": "tolerant"}, {"delta": "33.492 mm", "deflection.control": "fail"}),
        ({"partitions": "fragile"}, {"delta_allow": "16.667 mm"}),
        ({"partitions": "fragile", "sustained": 1}, {"delta_long": "43.758 mm"}),
        # Deep enough, but fragile partitions still ask for the deflection: 33.492 × 36/64.
        ({"partitions": "fragile", "span": "6 m"}, {"deflection.control": 18.839 / 12.5}),
        ({"partitions": "tolerant", "span": "6 m"}, {"deflection.control": 375 / 400}),
        ({"load_shape": "point"}, {"delta_live": "8.213 mm"}),
    ],
)
def test_partitions_and_load_shape(inputs, expected):
    assert_values(beam(**inputs), expected, 3e-4)


def test_compression_steel_stiffens_and_lessens_creep():
    # 150c² + 7661(c − 60) = 12,766(340 − c) gives c = 123.35. ρ′ = 0.01, so λ = 4/3.
    found = beam(As_c="1020 mm2", d_c="60 mm", partitions="fragile")
    assert_values(found, {"c_cr": "123.35 mm", "Icr": "8.1762e8 mm4"}, 3e-4)
    assert found.value("delta_long") == pytest.approx(4 / 3 * found.value("delta_dead"))


def test_a_flanged_section_both_ways():
    # The centroid is at 160.77. Cracked, 450c² − 300(c − 60)² = 12,766(340 − c).
    tee = {"bf": "900 mm", "hf": "60 mm"}
    expected = {"Ig": "2.4107e9 mm4", "Mcr": "31.238 kN-m", "c_cr": "87.57 mm"}
    assert_values(beam(**tee), expected, 3e-4)
    hogging = beam(**tee, M_dead="-40 kN-m", M_live="-24 kN-m")
    assert_values(hogging, {"Mcr": "46.484 kN-m", "Icr": "7.8227e8 mm4"}, 3e-4)


def test_a_cantilever():
    # ML²/4EI on half the span: 10.266 × (48/20)/4.
    found = beam(support="cantilever", span="4 m", M_dead="-40 kN-m", M_live="-24 kN-m")
    assert_values(found, {"delta_live": "6.160 mm", "deflection.control": "pass"}, 3e-4)


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"M_dead": None, "M_live": None, "Mu": "90 kN-m"}, "M_dead and M_live"),
        ({"M_live": None}, "M_dead and M_live"),
        ({"support": "one_end_continuous"}, "continuous_beam"),
        ({"support": "one_end_continuous", "delta_gross_dead": "5 mm"}, "delta_gross_live"),
        ({"support": "cantilever"}, "cantilever's root"),
        ({"M_live": "-5 kN-m"}, "both sagging"),
        ({"M_dead": "0 kN-m", "M_live": "0 kN-m"}, "at midspan"),
        ({"N_dead": "-5 kN"}, "axial tension"),
    ],
)
@pytest.mark.parametrize("ruleset", ["aci318-08+si", "eit1007-34"])
def test_what_cannot_be_computed_is_not_checked(ruleset, inputs, says):
    found = beam(ruleset, **inputs).check("deflection.control")
    assert found.verdict == "not_checked"
    assert says in found.reason


def test_a_continuous_section_with_its_elastic_deflections():
    # 8 × 1.6/0.82985 − 5 × 1.6/0.97716.
    found = beam(support="one_end_continuous", delta_gross_dead="5 mm", delta_gross_live="3 mm")
    assert_values(found, {"delta_live": "7.237 mm", "deflection.control": "pass"}, 3e-4)


def test_a_thin_slab():
    # Uncracked: 5 × 2000 × 3000²/(48 × 23,500 × 144,000), per mm of width.
    slab = {
        "h": "120 mm",
        "cover": "20 mm",
        "fc": "25 MPa",
        "fy": "420 MPa",
        "bottom": "DB12@150",
        "span": "3 m",
        "support": "simple",
        "M_dead": "4 kN-m/m",
        "M_live": "2 kN-m/m",
    }
    found = member("one_way_slab", "aci318-08+si", slab)
    assert_values(found, {"delta_live": "0.5541 mm", "deflection.control": "pass"})


def continuous(spans, **inputs):
    stated = SECTION | {"bottom": "3DB25", "top": "3DB25", "cover": "40 mm", "self_weight": False}
    return member("continuous_beam", "aci318-08+si", stated, span=spans, **inputs)


SPAN = {"length": "8 m", "dead": "5 kN/m", "live": "3 kN/m"}


def test_one_span_deflects_as_the_same_beam_does():
    alone = beam(As=None, bottom="3DB25", top="3DB25", cover="40 mm", partitions="fragile")
    found = continuous([SPAN], partitions="fragile")
    assert found.check("deflection.control").ratio == pytest.approx(alone.check("deflection.control").ratio)
    assert not any("load_shape" in each for each in found.assumptions)


def test_two_spans_under_their_worst_pattern():
    # Textbook coefficients of wL⁴/EI: 0.005416 with both loaded, 0.009151 with one.
    per_load = 8000**4 / (23_500 * 1.6e9)
    expected = {
        "delta_gross_dead": f"{0.005416 * 5 * per_load} mm",
        "delta_gross_live": f"{0.009151 * 3 * per_load} mm",
    }
    assert_values(continuous([SPAN, SPAN]).parts[-1], expected, 5e-4)


def test_a_tip_goes_down_with_its_support():
    # wa³(4L + 3a)/24EI.
    found = continuous([SPAN, SPAN | {"length": "4 m"}], ends=["pinned", "free"])
    tip = 3 * 4000**3 * (32_000 + 12_000) / (24 * 23_500 * 1.6e9)
    assert_values(found.parts[-1], {"delta_gross_live": f"{tip} mm", "deflection.control": "fail"})


@pytest.mark.parametrize("way", [1, -1])
def test_a_tip_falls_further_where_the_span_behind_cracks(way):
    # The root's 36 kN-m is below the deep side's Mcr, 55.8, and above the shallow side's, 13.95.
    # Gross, the tip falls wa³L/6EI₁ + wa⁴/8EI₂ = 9.078 + 0.638 mm.
    # Behind, 150c² = 5133(240 − c) gives c = 75.12 and Icr = 1.8194e8, so Ie = 2.1063e8.
    behind = {"length": "4 m", "h": "300 mm", "d": "240 mm", "dead": "0 kN/m"}
    tip = {"length": "3 m", "h": "600 mm", "d": "540 mm", "live": "8 kN/m"}
    found = continuous([behind, tip][::way], ends=["pinned", "free"][::way], top="3DB16", bottom="none", d=None)
    check = found.check("deflection.control")
    assert check.where.endswith("deflection by the span behind")
    assert check.demand == pytest.approx(9.716 * 6.75 / 2.1063, 1e-3)
    assert check.verdict == "fail"


@pytest.mark.parametrize(("length", "verdict"), [("6 m", "pass"), ("8 m", "not_checked")])
def test_a_factored_load_leaves_only_the_depth(length, verdict):
    found = continuous([{"length": length, "loads": [{"case": "factored", "w": "5 kN/m"}]}])
    assert_values(found, {"deflection.control": verdict})
    assert verdict == "pass" or "dead and live" in found.check("deflection.control").reason
