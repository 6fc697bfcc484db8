"""Expected values are worked by hand, in kg and cm, under EIT 1008-38."""

import pytest
import rccheck_footing
from rccheck_footing.clauses import soil_bearing

import rccheck
from rccheck.testing import assert_conforms, assert_table, assert_values

RULESET = "eit1008-38+footing"
FOOTING = {
    "side": "2 m",
    "h": "45 cm",
    "column": "30 cm",
    "cover": "7.5 cm",
    "bottom": "DB16@0.20",
    "fc": "240 ksc",
    "fy": "SD40",
    "P_dead": "35 t",
    "P_live": "15 t",
    "q_allow": "15 t/m2",
}


def footing(ruleset=RULESET, **changes):
    return rccheck.check({"pad_footing": [{"id": "F1", **FOOTING, **changes}]}, ruleset).members[0]


def test_every_check_by_hand():
    # qu = (1.4 × 35 + 1.7 × 15)/4 = 18.625 t/m², d = 35.9, upper d = 35.1, arm = 85.
    # As = 10.053 cm²/m, a = 1.971, φMn = 0.9 × 10.053 × 4000 × 34.114 = 12.346 t-m/m.
    # φVc = 0.85 × 0.53√240 × 100 × 35.1 = 24.497 t/m.
    # Punching: φVc = 0.85 × 1.06√240 × 4 × 65.9 × 35.9 = 132.09 t.
    expected = {
        "qu": "18.625 t/m2",
        "Mu": "6.728 t-m/m",
        "Vu": "9.294 t/m",
        "V_punching": "66.41 t",
        "flexure.strength": 6.728 / 12.346,
        "shear.strength": 9.294 / 24.497,
        "punching.strength": 66.41 / 132.09,
        "verdict": "pass",
    }
    assert_values(footing(), expected)


def test_bearing():
    # (35 + 15)/B² + 2.4 × 0.45, over 15 t/m².
    table = """
        side [m] | soil.bearing
        2        | 0.9053
        1.8      | fail
    """
    assert_table(soil_bearing, table, ruleset=RULESET, given=FOOTING)


def test_a_thin_footing_punches():
    # d = 15.9: Vu = 70.58 t, and φVc = 0.85 × 1.06√240 × 4 × 45.9 × 15.9 = 40.75 t.
    punching = footing(h="25 cm").check("punching.strength")
    assert (punching.verdict, punching.where) == ("fail", "column")
    assert punching.ratio == pytest.approx(70.58 / 40.75, rel=0.002)


@pytest.mark.parametrize("missing", list(FOOTING))
def test_nothing_passes_on_a_missing_input(missing):
    assert footing(**{missing: None}).verdict != "pass"


def test_without_the_overlay_it_is_not_checked():
    assert "the overlay footing" in footing("eit1008-38").checks[0].reason


def test_it_has_a_picture():
    (picture,) = rccheck_footing.PAD_FOOTING.pictures(footing())
    assert "2 m" in picture.svg("mks")


def test_conforms():
    assert_conforms(rccheck_footing)
