"""One metre of slab, by hand in kg and cm: As = 1.131/0.20 = 5.655, and d = 15 − 2 − 0.6 = 12.4."""

import pytest
from support import EXAMPLES, STRENGTH_EDITIONS, member

import rccheck
from rccheck.testing import assert_values
from rccheck_concrete.one_way_slab.picture import slab_pictures

SLAB = {
    "h": "15 cm",
    "cover": "2 cm",
    "fc": "240 ksc",
    "fy": "SD40",
    "bottom": "DB12@0.20",
    "transverse": "DB10@0.25",
    "span": "3 m",
    "support": "simple",
    "Mu": "2 t-m/m",
    "Vu": "3 t/m",
}


def slab(ruleset="eit1008-38", /, **inputs):
    return member("one_way_slab", ruleset, SLAB, **inputs)


def test_the_example_passes():
    assert rccheck.check(EXAMPLES / "one_way_slab.toml").verdict == "pass"


def test_flexure_and_shear_per_metre():
    # a = 22619/20400 = 1.1088; Mn = 22619 × 11.846; Vc = 0.53 × √240 × 1240
    expected = {"As": "5.655 cm2/m", "d": "12.4 cm", "a": "1.1088 cm", "Mn": "2.6794 t-m/m"}
    expected |= {"flexure.strength": 2 / 2.4115, "Vc": "10.181 t/m", "shear.strength": 3 / 8.654}
    assert_values(slab(), expected | {"verdict": "pass"})


def test_values_are_reported_per_millimetre():
    found = slab()
    assert found.quantities["As"] == pytest.approx(0.5655, 1e-4)
    assert found.check("flexure.strength").demand == pytest.approx(2 * 9806.65)


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
@pytest.mark.parametrize("printing", ["us", "si", "mks"])
def test_a_strip_is_as_strong_as_a_beam_one_metre_wide(edition, printing):
    ruleset = f"{edition}+{printing}"
    strip = slab(ruleset, top="DB10@0.25", bottom="DB20@0.10", Mu="6 t-m/m")
    beam = member("beam", ruleset, SLAB, b="1 m", top="4DB10", bottom="10DB20", transverse=None, Mu="6 t-m", Vu="3 t")
    checks = ("flexure.strength", "flexure.max_steel", "shear.strength")
    assert_values(strip, {name: beam.check(name).ratio for name in checks}, 1e-9)


def test_per_foot():
    # As = 0.30 in²; d = 5; a = 0.4412; φMn = 0.9 × 18 × 4.7794/12; φVc = 0.75 × 2 × √4000 × 60
    found = slab(
        "aci318-08",
        h="6 in",
        cover="0.75 in",
        fc="4000 psi",
        fy="Grade 60",
        bottom="#4@8",
        transverse="#4@18",
        Mu="5 kip-ft/ft",
        Vu="2 kip/ft",
        span="10 ft",
    )
    expected = {"phiMn": "6.4522 kip-ft/ft", "phiVc": "5.692 kip/ft", "h_min": "6 in"}
    assert_values(found, expected | {"shrinkage.steel": 0.1296 / 0.13333, "verdict": "pass"})


def test_318_19_shear_goes_by_the_steel_ratio():
    # λs = 1; ∛0.0045604 = 0.16583
    assert_values(slab("aci318-19+mks"), {"Vc": f"{2.12 * 0.16583 * 240**0.5 * 1240} kg/m"})


def test_negative_shear_beyond_the_concrete_fails():
    assert_values(slab(Vu="-9 t/m"), {"shear.strength": 9 / 8.654})


def test_hogging_needs_top_bars():
    assert_values(slab(Mu="-2 t-m/m"), {"flexure.strength": "fail"})
    assert_values(slab(Mu="-2 t-m/m", top="DB12@0.20", bottom=None), {"Mn": "2.6794 t-m/m"})


def test_dead_and_live():
    actions = {"M_dead": "0.6 t-m/m", "M_live": "0.4 t-m/m", "V_dead": "1 t/m", "V_live": "1 t/m"}
    assert_values(slab(Mu=None, Vu=None, **actions), {"Mu": "1.52 t-m/m", "Vu": "3.1 t/m"})
    reversed_ = slab(Mu=None, Vu=None, **actions | {"M_live": "-1 t-m/m"})
    assert_values(reversed_, {"flexure.strength": "fail"})


@pytest.mark.parametrize(
    ("ruleset", "fy", "ratio"),
    [
        ("eit1008-38", "SR24", 0.0025),
        ("eit1008-38", "240 MPa", 0.0025),
        ("eit1008-38", "SD30", 0.0020),
        ("eit1008-38", "SD40", 0.0018),
        ("eit1008-38", "SD50", 0.0018),
        ("aci318-71+mks", "SR24", 0.0020),
        ("aci318-08", "SD40", 0.0020),
        ("aci318-08", "Grade 60", 0.0018),
        ("aci318-19+si", "420 MPa", 0.0018),
        ("aci318-19+si", "400 MPa", 0.0018),
        ("aci318-19", "Grade 40", 0.0018),
        ("aci318-19", "Grade 100", 0.0018),
        ("aci318-08+si", "400 MPa", 0.0020),
    ],
)
def test_least_steel_is_the_shrinkage_ratio(ruleset, fy, ratio):
    expected = {"flexure.min_steel": ratio * 1500 / 5.655, "shrinkage.steel": ratio * 1500 / 3.1416}
    assert_values(slab(ruleset, fy=fy), expected)


def test_least_steel_is_never_waived():
    assert_values(slab(bottom="DB10@0.30", Mu="0.01 t-m/m"), {"flexure.min_steel": 2.7 / 2.618})


@pytest.mark.parametrize(
    ("ruleset", "h", "widest"),
    [("eit1008-38", 10, 30), ("eit1008-38", 20, 45), ("aci318-08+si", 20, 45), ("aci318-19", 20, 45.72)],
)
def test_spacing_of_the_main_bars(ruleset, h, widest):
    found = slab(ruleset, h=f"{h} cm", bottom="DB20@0.40")
    assert_values(found, {"flexure.bar_spacing": 40 / widest})


@pytest.mark.parametrize(
    ("h", "transverse", "verdict"),
    [
        (8, "DB16@0.40", "pass"),
        (8, "DB16@0.41", "fail"),
        (15, "DB16@0.45", "pass"),
        (15, "DB16@0.46", "fail"),
        (15, None, "fail"),
    ],
)
def test_spacing_of_the_shrinkage_bars(h, transverse, verdict):
    assert_values(slab(h=f"{h} cm", transverse=transverse), {"shrinkage.steel": verdict})


def test_a_slab_cannot_rely_on_compression_steel():
    # 0.75 ρb·b·d = 0.019662 × 1200 = 23.6 < 25.13
    found = slab(bottom="DB20@0.125", top="DB16@0.15")
    assert_values(found, {"flexure.max_steel": "pass", "flexure.compression_ties": "fail"})
    assert_values(slab(top="DB16@0.15"), {"flexure.compression_ties": "not_applicable"})


@pytest.mark.parametrize(
    ("support", "ratio"), [("simple", 20), ("one_end_continuous", 24), ("both_ends_continuous", 28), ("cantilever", 10)]
)
def test_least_depth(support, ratio):
    for ruleset, factor in (("eit1008-38", 0.4 + 3000 / 7000), ("aci318-08+mks", 0.85)):
        found = slab(ruleset, support=support, fy="SD30")
        assert_values(found, {"h_min": f"{300 / ratio * factor} cm"})


@pytest.mark.parametrize(
    ("ruleset", "inputs", "cover"),
    [
        ("aci318-08", {}, 1.905),
        ("aci318-19+si", {}, 2),
        ("aci318-71+mks", {}, 2),
        ("aci318-19+si", {"exposure": "weather"}, 4),
        ("aci318-19+si", {"exposure": "earth"}, 7.5),
        ("aci318-19+si", {"exposure": "weather", "transverse": "DB20@0.40"}, 5),
    ],
)
def test_cover(ruleset, inputs, cover):
    assert_values(slab(ruleset, **inputs), {"materials.cover": cover / 2})


def test_aci_wants_deformed_shrinkage_bars():
    assert_values(slab("aci318-19", transverse="RB9@0.15"), {"materials.bars": "fail"})


def test_round_main_bars_count_as_sr24():
    # a = 13572/20400 = 0.6653; Mn = 13572 × 12.067. The deformed shrinkage bars keep their ratio.
    found = slab(bottom="RB12@0.20", Mu="1.4 t-m/m")
    expected = {"Mn": "1.6378 t-m/m", "h_min": f"{15 * (0.4 + 2400 / 7000)} cm"}
    expected |= {"flexure.min_steel": 3.75 / 5.655, "shrinkage.steel": 2.7 / 3.1416}
    assert_values(found, expected | {"verdict": "pass"})
    assert any("SR24" in each for each in found.assumptions)
    assert_values(slab(bottom="RB12@0.20"), {"flexure.strength": 2 / 1.474})


@pytest.mark.parametrize(("spacing", "verdict"), [(0.20, "fail"), (0.15, "pass")])
def test_round_shrinkage_bars_take_their_own_ratio(spacing, verdict):
    found = slab(transverse=f"RB9@{spacing}")
    expected = {"shrinkage.steel": 3.75 / (0.6362 / spacing), "verdict": verdict}
    assert_values(found, expected | {"Mn": "2.6794 t-m/m", "flexure.min_steel": 2.7 / 5.655})
    assert any("SR24" in each for each in found.assumptions)
    assert not any("SR24" in each for each in slab().assumptions)


@pytest.mark.parametrize(
    ("inputs", "check", "verdict"),
    [
        # 3.18 and 4.24 cm²/m, against 2.7 if deformed and 3.75 if round.
        ({"transverse": "Ø9@0.20"}, "shrinkage.steel", "not_checked"),
        ({"transverse": "Ø9@0.15"}, "shrinkage.steel", "pass"),
        ({"transverse": "Ø10@0.25"}, "shrinkage.steel", "pass"),
        # As = 6.362; φMn = 0.9 × 25447 × 11.926 = 2.73 if deformed; 0.9 × 15268 × 12.176 = 1.67.
        ({"bottom": "Ø9@0.10"}, "flexure.strength", "not_checked"),
        ({"bottom": "Ø9@0.10", "Mu": "1.6 t-m/m"}, "flexure.strength", "pass"),
        ({"bottom": "Ø9@0.10", "Mu": "2.8 t-m/m"}, "flexure.strength", "fail"),
    ],
)
def test_bars_of_a_round_bars_size_must_pass_as_round_too(inputs, check, verdict):
    assert_values(slab(**inputs), {check: verdict})


def test_a_slab_with_no_main_bars_has_no_shear_strength_to_check():
    found = slab(bottom=None, Mu="0 t-m/m")
    assert found.verdict != "pass"
    assert "no main bars" in found.check("shear.strength").reason


def test_regulations():
    # a = 22619/12750
    assert_values(slab("eit1008-38+th-2527"), {"a": "1.7741 cm"})
    assert_values(slab("eit1008-38+th-2566"), {"phi": 0.75, "phiVc": f"{0.7 * 10.181} t/m"})


def test_an_area_in_place_of_bars():
    found = slab(bottom=None, As="5.655 cm2/m", d="12.4 cm")
    assert_values(found, {"Mn": "2.6794 t-m/m", "flexure.bar_spacing": "not_checked"})


@pytest.mark.parametrize("left_out", ["h", "cover", "fc", "fy", "span", "support", "Mu", "Vu"])
def test_a_missing_input_never_passes(left_out):
    assert slab(**{left_out: None}).verdict == "incomplete"


@pytest.mark.parametrize(
    "inputs",
    [
        {"d": "15 cm"},
        {"cover": "15 cm"},
        {"Mu": "2 t-m"},
        {"Vu": "3 t"},
        {"bottom": "5DB12"},
        {"bottom": "DB12@0"},
        {"M_dead": "1 t-m/m"},
        {"As": "5 cm2"},
        {"support_width": "3 m"},
    ],
)
def test_impossible_input_is_refused(inputs):
    assert slab(**inputs).verdict == "invalid"


@pytest.mark.parametrize("inputs", [{}, {"top": "DB10@0.20"}, {"h": None}, {"cover": None}])
def test_pictures_tolerate_missing_values(inputs):
    assert all("<svg" in picture.svg() for picture in slab_pictures(slab(**inputs)))
