"""Floors that are outside the method, or cannot be built."""

import pytest
from plugins.aci318.two_way.floors import BEAMS, DROPS, EDGE_BEAM, MATS, floor, hole
from support import EXAMPLES

import rccheck
from rccheck.testing import assert_values


@pytest.mark.parametrize(
    ("check", "inside", "outside"),
    [
        ("span_count", {}, {"spans_y": ["6 m"] * 2}),
        ("panel_ratio", {"spans_y": ["4 m"] * 3}, {"spans_y": ["3.9 m"] * 3}),
        ("span_difference", {"spans_y": ["6 m", "4 m", "6 m"]}, {"spans_x": ["8 m", "5 m", "8 m"]}),
        ("column_offset", {"offset_y": "60 cm"}, {"offset_y": "61 cm"}),
        ("load_ratio", {"live": "2166 kg/m2"}, {"live": "2170 kg/m2"}),
        ("beam_stiffness", BEAMS, BEAMS | {"beam_x_depth": "25 cm"}),
    ],
)
def test_nothing_that_rests_on_the_moments_passes_outside_the_limits(check, inside, outside):
    assert_values(floor(**inside), {f"ddm.{check}": "pass"})
    lost = dict.fromkeys(("flexure.strength", "punching.strength", "shear.strength"), "not_checked")
    assert_values(floor(**MATS, **outside), lost | {f"ddm.{check}": "fail"})


def test_the_method_takes_no_wind():
    assert floor(wind="100 kg/m2").verdict == "invalid"
    result = rccheck.check(EXAMPLES / "flat-plate.toml")
    assert any("uniform gravity load" in text for text in result.not_covered)


@pytest.mark.parametrize("ruleset", ["eit1007-34", "eit1007-34+th-2566"])
def test_working_stress_has_no_floors(ruleset):
    assert floor(ruleset, occupancy="house", **MATS).verdict == "incomplete"


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"openings": [hole(8.2, 6, 0.5, 0.5)]}, "over a column"),
        (BEAMS | {"openings": [hole(12, 6.2, 0.5, 0.5)]}, "a beam"),
        ({"openings": [hole(30, 3, 1, 1)]}, "slab's edge"),
        ({"column_y": "7 m"}, "no clear span"),
        ({"d_y": "28 cm"}, "d_y must be less than h"),
        ({"spans_x": []}, "spans"),
        ({"capital_x": "30 cm"}, "whole width"),
        (DROPS | {"drop_y": "7 m"}, "less than a span"),
        (EDGE_BEAM, "has beams"),
        ({"edge_walls": True}, "On walls"),
        ({"columns": [{"at": "B2, E9"}]}, "not there"),
        ({"extra_bars": [{"line": "2", "at": "2", "bars": "DB12@0.20"}]}, "not there"),
    ],
)
def test_impossible_floors(inputs, words):
    assert words in " ".join(map(str, floor(**inputs).errors))
