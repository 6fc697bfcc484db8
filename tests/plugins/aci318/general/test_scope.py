"""Depth, deep beams, materials and cover, by hand; missing inputs; impossible ones."""

import pytest
from support import BEAM, EXAMPLES, STRENGTH_EDITIONS, beam

import rccheck
from rccheck.testing import assert_values


@pytest.mark.parametrize("name", ["beam.toml", "beams.toml"])
def test_examples_pass_with_no_warning(name):
    result = rccheck.check(EXAMPLES / name)
    assert result.verdict == "pass"
    assert not any(member.warnings for member in result.members)


@pytest.mark.parametrize(
    ("support", "ratio"),
    [("simple", 16), ("one_end_continuous", 18.5), ("both_ends_continuous", 21), ("cantilever", 8)],
)
def test_least_depth(support, ratio):
    found = beam(support=support, span="4 m", fy="SD30")
    h_min = 400 / ratio * (0.4 + 3000 / 7000)
    assert_values(found, {"h_min": f"{h_min} cm", "deflection.control": h_min / 50})


@pytest.mark.parametrize(
    ("ruleset", "fy", "factor"),
    [
        ("eit1008-38", "SR24", 0.4 + 2400 / 7000),
        ("eit1008-38", "SD50", 0.4 + 5000 / 7000),
        ("eit1008-38", "SD40", 1),
        ("eit1008-38", "390 MPa", 1),
        ("eit1008-38", "4035 ksc", 1),
        ("eit1008-38", "3950 ksc", 0.4 + 3950 / 7000),
        ("eit1008-38", "4050 ksc", 0.4 + 4050 / 7000),
        ("aci318-71+mks", "SD30", 0.4 + 0.6 * 0.75),
        ("aci318-19", "Grade 40", 0.8),
    ],
)
def test_factor_on_the_least_depth(ruleset, fy, factor):
    assert_values(beam(ruleset, fy=fy), {"h_min": f"{600 / 16 * factor} cm"}, 1e-9)


def test_depth_is_not_always_enough():
    assert_values(beam(span="8 m"), {"deflection.control": "pass"})
    assert_values(beam(span="8.01 m"), {"deflection.control": "not_checked"})
    assert_values(beam(partitions="fragile"), {"deflection.control": "not_checked"})


@pytest.mark.parametrize(
    ("ruleset", "support", "ln", "flexure", "shear"),
    [
        ("eit1008-38", "simple", 62, False, False),
        ("eit1008-38", "simple", 62.5, True, False),
        ("aci318-71", "one_end_continuous", 124, False, False),
        ("aci318-71", "one_end_continuous", 125, True, False),
        # A cantilever counts at twice its length.
        ("aci318-71", "cantilever", 62, False, False),
        ("aci318-71", "cantilever", 62.5, True, False),
        ("eit1008-38", "cantilever", 109.5, True, False),
        ("eit1008-38", "cantilever", 109.7, True, True),
        ("aci318-08", "cantilever", 100, False, False),
        ("aci318-19", "cantilever", 101, True, True),
        ("eit1008-38", None, 124, False, False),
        ("eit1008-38", "simple", 219, True, False),  # 5d = 219.25
        ("eit1008-38", "simple", 219.25, True, True),
        ("aci318-08", "simple", 200, False, False),
        ("aci318-19", "simple", 201, True, True),
    ],
)
def test_deep_beams(ruleset, support, ln, flexure, shear):
    sizes = {"span": f"{ln + 30} cm", "support_width": "30 cm"}
    found = beam(ruleset, support=support, top="4DB25", **sizes)
    verdicts = [found.check(f"{topic}.strength").verdict for topic in ("flexure", "shear")]
    assert [verdict != "not_checked" for verdict in verdicts] == [flexure, shear]


@pytest.mark.parametrize("ruleset", ["eit1008-38", "aci318-71+mks"])
def test_a_short_beam_passes_within_the_concretes_shear_strength(ruleset):
    # ln = 200 < 5d; φVc = 0.85 × 10801 = 9181
    within, beyond = (beam(ruleset, span="2 m", Vu=Vu) for Vu in ("-9.17 t", "-9.19 t"))
    assert_values(within, {"shear.strength": "pass"})
    assert any("web steel of deep beams" in each for each in within.assumptions)
    assert_values(beyond, {"shear.strength": "not_checked"})
    assert not any("deep beams" in each for each in beam(ruleset, Vu="9 t").assumptions)


def test_a_deep_beam_is_not_checked_however_light_its_shear():
    assert_values(beam(span="60 cm", Vu="1 t"), {"shear.strength": "not_checked"})


def test_a_plain_cantilever_of_one_metre_passes():
    # d = 36.1; 2 × 100 > 5d; φVn = 0.85 × (0.53 × √240 × 722 + 0.5655 × 2400 × 36.1/15)
    inputs = {"b": "20 cm", "h": "40 cm", "cover": "2.5 cm", "top": "3DB16", "bottom": "2DB12"}
    inputs |= {"stirrups": "RB6@0.15", "support": "cantilever", "span": "1 m"}
    found = beam(Mu="-5 t-m", Vu="7 t", **inputs)
    assert_values(found, {"shear.strength": 7 / 7.815, "verdict": "pass"})


def test_with_no_span_the_beam_is_assumed_not_deep():
    found = beam(span=None)
    assert_values(found, {"flexure.strength": "pass", "verdict": "incomplete"})
    assert any("not to be deep" in assumption for assumption in found.assumptions)


@pytest.mark.parametrize(
    ("inputs", "inches"),
    [
        ({}, 1.5),
        ({"exposure": "weather", "bottom": "4#5"}, 1.5),
        ({"exposure": "weather", "bottom": "4#6"}, 2),
        ({"exposure": "weather", "bottom": "4#5", "top": "2DB20"}, 2),
        ({"exposure": "earth"}, 3),
    ],
)
def test_cover(inputs, inches):
    assert_values(beam("aci318-19", cover="2 in", **inputs), {"materials.cover": inches / 2})


@pytest.mark.parametrize("ruleset", ["aci318-71", "aci318-08", "aci318-19"])
def test_aci_wants_deformed_bars(ruleset):
    assert_values(beam(ruleset), {"materials.bars": "fail"})
    assert_values(beam(ruleset, stirrups="DB10@0.20"), {"materials.bars": "pass"})
    assert_values(beam(ruleset, stirrups="DB10@0.20", top="2RB9"), {"materials.bars": "fail"})


def test_least_concrete_strength_dates_from_318_08():
    assert_values(beam("aci318-08", fc="2400 psi"), {"materials.concrete": 2500 / 2400})
    assert "materials.concrete" not in [check.id for check in beam("aci318-71").checks]


def test_eit_lists_materials_as_not_covered():
    result = rccheck.check({"beam": [{"id": "B", **BEAM}]}, "eit1008-38")
    assert not any(check.id.startswith("materials") for check in result.members[0].checks)
    assert any("cover" in item for item in result.not_covered)


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
@pytest.mark.parametrize("blank", [None, float("nan"), ""])
def test_a_blank_is_never_read_as_zero(ruleset, blank):
    whole = BEAM | {"stirrups": "DB10@0.20"}
    columns = {name: [whole[name] if name != out else blank for out in whole] for name in whole}
    columns = {name: [value, *columns[name]] for name, value in whole.items()}
    verdicts = rccheck.check_table("beam", columns, ruleset).verdicts
    # Bars left out are none, and anything else is asked for.
    wanted = ["fail" if name in ("bottom", "stirrups") else "incomplete" for name in whole]
    assert list(verdicts) == ["pass", *wanted]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("Tu", "9 t-m"),
        ("T_dead", "9 t-m"),
        ("Nu", "-30 t"),
        ("N_live", "-30 t"),
        ("Nu", "99 t"),
        ("partitions", "fragile"),
        ("unbraced_length", "20 m"),
        ("support_width", "5 m"),
        ("legs", 1),
        ("fyt", "2000 ksc"),
        ("d", "30 cm"),
        ("As", "5 cm2"),
        ("top", "9DB25"),
    ],
)
def test_an_input_that_makes_things_worse_is_never_ignored(name, value):
    assert beam().verdict == "pass"
    assert beam(**{name: value}).verdict in ("fail", "incomplete")


def test_an_area_does_not_say_which_bars():
    found = beam("aci318-19", bottom=None, As="19 cm2", d="44 cm", exposure="weather")
    checks = ("flexure.bar_spacing", "materials.bars", "materials.cover")
    assert_values(found, dict.fromkeys(checks, "not_checked"))
    assert "give d" in beam(bottom=None, As="19 cm2").check("flexure.strength").reason
    assert "give d_c" in beam(As_c="4 cm2").check("flexure.strength").reason


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"d": "46 cm"}, "more than the bars and the cover leave"),
        ({"As": "25 cm2"}, "more than the bars have"),
        ({"stirrups": "Ø10@0.20"}, "write RB"),
    ],
)
def test_doubtful_input_is_warned_of(inputs, words):
    assert any(words in warning for warning in beam(**inputs).warnings)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"d": "50 cm"}, "less than h"),
        ({"dt": "40 cm"}, "at least d"),
        ({"dt": "51 cm"}, "less than h"),
        ({"d_c": "44 cm", "top": "2DB16"}, "compression face"),
        ({"h": "10 cm", "top": "2DB16"}, "do not fit"),
        ({"cover": "15 cm"}, "no room"),
        ({"As": "1963 cm2"}, "room for"),
        ({"bf": "20 cm", "hf": "10 cm"}, "whole width"),
        ({"bf": "90 cm", "hf": "50 cm"}, "hf must be less"),
        ({"bf": "90 cm"}, "both bf and hf"),
        ({"hf": "10 cm"}, "both bf and hf"),
        ({"span": "3 m", "support_width": "3 m"}, "no clear span"),
        ({"M_dead": "5 t-m"}, "not both"),
        ({"V_live": "5 t"}, "not both"),
        ({"Tu": "1 t-m", "T_dead": "1 t-m"}, "not both"),
        ({"Nu": "1 t", "N_live": "1 t"}, "not both"),
        ({"stirrups": "2-RB9@0.20"}, "Give legs"),
        ({"stirrups": "RB9@0"}, "spacing"),
        ({"stirrup_angle": "30 deg"}, "45"),
        ({"fc": "240 MPa"}, "ksc"),
        ({"b": "0 cm"}, "50 mm"),
    ],
)
def test_impossible_input_is_refused(inputs, words):
    found = beam(**inputs)
    assert found.verdict == "invalid"
    assert words in " ".join(map(str, found.errors))
