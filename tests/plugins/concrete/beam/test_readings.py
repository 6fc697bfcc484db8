"""Designs that contradict themselves. By hand, 4DB25 here carries 26.5 t-m, and 2DB25 14.4."""

import pytest
from plugins.concrete.beam.test_overstated import SLAB
from support import BEAM, beam, member, run, write_design

import rccheck
from rccheck.testing import assert_values

OVER_BARS = {"As": "19.6 cm2", "bottom": "2DB25"}


@pytest.mark.parametrize(
    ("inputs", "check", "words"),
    [
        (OVER_BARS, "flexure.strength", "Correct As"),
        ({"d": "49 cm", "Mu": "28 t-m"}, "flexure.strength", "Correct d"),
        ({"support": "cantilever", "top": "2DB16"}, "flexure.strength", "sign of Mu"),
        ({"top": "4DB25", "bottom": "2DB16", "Mu": "-24 t-m"}, "flexure.strength", "sign of Mu"),
        # φVn is 14.9 t with SR24, and 18.7 t with SD40.
        ({"stirrups": "Ø9@0.20", "Vu": "17 t"}, "shear.strength", "give fyt"),
        ({"Mu": "24 kg-m", "Vu": "14 kg"}, "flexure.strength", "See their units"),
        ({"legs": 9}, "shear.strength", "clear gap"),
        ({"bottom": "3#10"}, "flexure.strength", "bar_numbers"),
        ({"stirrups": "#6@0.20"}, "shear.strength", "bar_numbers"),
    ],
)
def test_what_passes_only_as_written_is_not_checked(inputs, check, words):
    found = beam(**inputs).check(check)
    assert (found.verdict, words in found.reason) == ("not_checked", True)


@pytest.mark.parametrize(
    "inputs", [OVER_BARS | {"Mu": "12 t-m"}, {"d": "46 cm"}, {"top": "4DB25", "Mu": "-24 t-m"}, {"stirrups": "Ø9@0.20"}]
)
def test_doubt_that_changes_nothing_is_one_line(inputs):
    found = beam(**inputs)
    assert (found.verdict, len(found.warnings)) == ("pass", 1)


def test_a_failure_as_written_stands():
    assert beam(**OVER_BARS, Mu="30 t-m").check("flexure.strength").verdict == "fail"
    assert beam(Mu="-24 t-m").verdict == "fail"


def test_two_doubts_are_tried_together():
    """2DB25 at 43.85 cm carry 14.4 t-m. Either overstatement alone would carry 15."""
    assert beam(**OVER_BARS, d="48 cm", Mu="15 t-m").verdict == "incomplete"


def test_rounding_is_no_contradiction():
    assert beam(As="20 cm2", d="44.5 cm").warnings == []


def test_a_sign_is_not_turned_where_a_case_has_the_usual_one():
    cases = [("wind", "-3 t-m"), ("gravity", "24 t-m")]
    rows = [BEAM | {"id": "B", "case": case, "Mu": Mu, "top": "2DB16"} for case, Mu in cases]
    (found,) = rccheck.check({"beam": rows}, "eit1008-38").members
    assert (found.verdict, found.warnings) == ("pass", [])


def test_unfactored_moments_in_working_stress():
    actions = {"Mu": None, "Vu": None, "M_dead": "6 t-m", "M_live": "3 t-m", "V_dead": "4 t"}
    found = beam("eit1007-34", **actions, V_live="2 t", support="cantilever", span="3 m")
    assert_values(found, {"flexure.strength": "not_checked"})


def test_no_actions_at_all_are_no_slip():
    assert beam(Mu="0 t-m", Vu="0 t").verdict == "pass"


@pytest.mark.parametrize(("system", "area"), [("inch", 819.35), ("metric", 70.97), ("mm", 78.54)])
def test_bar_numbers_settles_a_number(system, area):
    assert_values(beam(bottom="3#10", bar_numbers=system), {"As": f"{3 * area} mm2"})


def test_a_number_with_one_meaning():
    assert_values(beam(bottom="4#8"), {"As": "3.16 in2", "verdict": "pass"})
    inches = {"b": "12 in", "h": "20 in", "cover": "1.5 in", "span": "20 ft"}
    assert_values(beam(bottom="2#10", **inches), {"As": "2.54 in2"})


def test_hoops_with_no_gap_between_them():
    assert beam(stirrups="RB9@0.02").verdict == "invalid"


def test_a_slab_has_the_same_readings():
    """DB12@0.40 at 12.4 cm carry 1.23 t-m/m."""
    slab = SLAB | {"bottom": "DB12@0.40"}
    found = member("one_way_slab", "eit1008-38", slab, As="5.65 cm2/m")
    assert_values(found, {"flexure.strength": "not_checked"})


def test_a_slab_column_whose_depth_leaves_no_cover():
    """0.85 × 1.06 √240 × 4(40 + d)d is 60.4 t at 18.5 cm, and 46.0 t at 15."""
    column = {"position": "interior", "c1": "40 cm", "c2": "40 cm", "h": "20 cm", "d": "18.5 cm"}
    column |= {"fc": "240 ksc", "Vu": "55 t"}
    verdicts = [
        member("slab_column", "eit1008-38", column, cover=cover).check("punching.strength").verdict
        for cover in ("1.5 cm", "5 cm")
    ]
    assert verdicts == ["pass", "not_checked"]


@pytest.mark.parametrize(
    ("project", "verdict"),
    [
        ({"Tu": "5 t-m"}, "invalid"),
        ({"f'c": "150 ksc"}, "invalid"),
        ({"B2": {"Mu": "40 t-m"}}, "invalid"),
        ({"length": "three bays"}, "pass"),
    ],
)
def test_an_input_under_project(project, verdict):
    design = {"project": project, "beam": [{"id": "B", **BEAM}]}
    assert rccheck.check(design, "eit1008-38").verdict == verdict


def test_a_slipped_unit_in_working_stress():
    actions = {"M_dead": "6 kg-m", "M_live": "3 kg-m", "V_dead": "4 kg", "V_live": "2 kg"}
    assert_values(beam("eit1007-34", Mu=None, Vu=None, **actions), {"verdict": "incomplete"})


def test_a_check_in_doubt_is_explained_as_written(tmp_path):
    design = write_design(tmp_path, beam=[{"id": "B", **BEAM, **OVER_BARS}])
    out = run("explain", design, "B", "flexure.strength").out
    assert ("only as written" in out, "φMn = " in out) == (True, True)
