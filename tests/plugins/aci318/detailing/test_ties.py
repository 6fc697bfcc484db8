"""Ties round compression steel, by hand on the beam of test_flexure."""

import pytest
from support import beam

from rccheck.testing import assert_values

TIES = "flexure.compression_ties"
DOUBLY = {"bottom": "4DB25 / 4DB25", "top": "3DB25", "stirrups": "RB9@0.15", "Mu": "45 t-m"}


@pytest.mark.parametrize(
    ("inputs", "ratio"),
    [
        ({}, 15 / 30),
        ({"top": "2DB25+2DB12"}, 15 / 19.2),
        ({"stirrups": "RB6@0.15", "top": "4DB20"}, 15 / 28.8),
        ({"stirrups": "RB6@0.15"}, "fail"),  # DB25 takes 9 mm
        ({"Mu": "5 t-m"}, 15 / 30),  # only the limit on tension steel needs them
        ({"stirrups": None}, "fail"),
        ({"bottom": "4DB25", "Mu": "24 t-m"}, "not_applicable"),
        ({"bottom": "4DB25", "Mu": "27 t-m"}, 15 / 30),  # only strength needs them
        ({"top": None, "As_c": "15 cm2", "d_c": "6 cm"}, "not_checked"),
    ],
)
def test_ties_where_the_compression_steel_is_needed(inputs, ratio):
    assert_values(beam(**DOUBLY | inputs), {TIES: ratio})


@pytest.mark.parametrize(
    ("ruleset", "top", "thin", "enough", "ratio"),
    [
        ("eit1008-38", "3DB25", "RB6", "RB9", 9 / 6),
        ("eit1008-38", "2DB32", "RB6", "RB9", 9 / 6),
        ("eit1008-38", "2DB36", "DB10", "DB12", 12 / 10),
        ("eit1008-38", "2DB25+2DB20", "RB6", "RB9", 9 / 6),
        ("aci318-71", "3DB25", "DB8", "DB10", 9.5 / 8),
        ("aci318-08", "2DB32", "DB8", "DB10", 9.5 / 8),
        ("aci318-19", "2DB36", "DB12", "DB16", 12.7 / 12),
    ],
)
def test_ties_are_as_thick_as_a_columns(ruleset, top, thin, enough, ratio):
    for size, expected in ((thin, ratio), (enough, 15 / 30)):
        found = beam(ruleset, **DOUBLY | {"top": top, "stirrups": f"{size}@0.15"})
        assert_values(found, {TIES: expected})


def test_bars_below_the_neutral_axis_need_no_ties():
    # 2DB12 alone: φMn = 0.9 × 9048 × (44.8 − 0.739) = 3.588 t-m. With two more at 5.2 cm,
    # 5202c² + (13843 − 9048)c − 71984 = 0, so c = 3.2874, and they pull 8054 kg:
    # φMn = 0.9 × (9048 × 43.403 + 8054 × 3.803) = 3.810 t-m.
    found = beam(bottom="2DB12", top="2DB12", stirrups="RB6@0.20", Mu="3.7 t-m", Vu="3 t")
    assert_values(found, {"c": "3.2874 cm", "flexure.strength": 3.7 / 3.810, TIES: "not_applicable"})


def test_bars_that_share_axial_tension_need_no_ties():
    pulled = {"Nu": "-100 t", "Mu": "1 t-m", "Vu": "0 t", "stirrups": "RB6@0.40"}
    assert_values(beam(**pulled), {"flexure.strength": "fail"})
    assert_values(beam(top="4DB25", **pulled), {"flexure.strength": "pass", TIES: "not_applicable"})
