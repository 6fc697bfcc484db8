"""Load combinations and the Thai regulations, by hand on the beam of test_flexure."""

import numpy as np
import pytest
from support import STRENGTH_EDITIONS, beam

from rccheck.testing import assert_values
from rccheck_concrete.combinations import gravity_cases


def unfactored(ruleset="eit1008-38", M=(10, 5), V=(5, 3), /, **inputs):
    actions = {"M_dead": f"{M[0]} t-m", "M_live": f"{M[1]} t-m", "Mu": None}
    actions |= {"V_dead": f"{V[0]} t", "V_live": f"{V[1]} t", "Vu": None}
    return beam(ruleset, **actions | inputs)


@pytest.mark.parametrize(
    ("ruleset", "dead", "live"),
    [
        ("aci318-71", 1.4, 1.7),
        ("aci318-08", 1.2, 1.6),
        ("aci318-19", 1.2, 1.6),
        ("eit1008-38", 1.4, 1.7),
        ("eit1008-38+th-2527", 1.7, 2),
        ("aci318-19+th-2566", 1.4, 1.7),
    ],
)
def test_load_factors(ruleset, dead, live):
    found = unfactored(ruleset, N_dead="-2 t", N_live="-1 t", T_dead="0.02 t-m", T_live="0.01 t-m")
    expected = {"Mu": f"{10 * dead + 5 * live} t-m", "Vu": f"{5 * dead + 3 * live} t"}
    expected |= {"Nu": f"{-2 * dead - live} t", "Tu": f"{0.02 * dead + 0.01 * live} t-m"}
    assert_values(found, expected)


def test_each_action_takes_its_own_worst_combination():
    found = unfactored("aci318-08", (15, 1), (2, 6))
    moment, shear = found.check("flexure.strength"), found.check("shear.strength")
    assert (moment.where, moment.demand) == ("1.4D", pytest.approx(21 * 9.80665e6))
    assert (shear.where, shear.demand) == ("1.2D + 1.6L", pytest.approx(12 * 9806.65))


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_live_load_that_relieves_is_left_off(ruleset):
    # 1.4 × 20 = 28 > 26.46, and 1.4 × 12 = 16.8 > 14.8
    found = unfactored(ruleset, (20, -8), (12, -6))
    for check in map(found.check, ("flexure.strength", "shear.strength")):
        assert (check.verdict, check.where) == ("fail", "1.4D")


@pytest.mark.parametrize(("bars", "area"), [("6DB12", 6.786), ("6DB16", 12.064)])
def test_a_dead_torque_is_checked_without_the_live_shear(bars, area):
    # Tu = 140,000; 3Ct = 0.0875; x1 + y1 = 62. Under 1.4D, Vu = 1400 and
    # Al = 62 × (0.21 × 140/156 − 0.02625) = 10.057. With the live shear it is only 4.84.
    torque = {"T_dead": "1 t-m", "T_live": "0 t-m", "torsion_bars": bars}
    found = unfactored("eit1008-38", (10, 5), (1, 6), stirrups="DB10@0.15", **torque)
    assert_values(found, {"torsion.longitudinal": 10.057 / area})
    assert found.check("torsion.longitudinal").where == "1.4D"
    assert found.verdict == ("pass" if area > 10.057 else "fail")


def test_reversal_checks_both_faces():
    assert_values(unfactored("eit1008-38", (5, -10)), {"flexure.strength": "fail"})
    found = unfactored("eit1008-38", (5, -10), top="3DB20")
    faces = {case.id: (case.value("hogging"), round(case.value("As"))) for case in found.cases}
    assert faces == {"1.4D + 1.7L": (True, 942), "1.4D": (False, 1963)}
    assert found.verdict == "pass"


def test_an_area_describes_one_face_only():
    found = unfactored("eit1008-38", (5, -10), As="20 cm2", d="44 cm")
    assert_values(found, {"flexure.strength": "not_checked"})


@pytest.mark.parametrize(
    ("left_out", "check"),
    [
        ("M_dead", "flexure.strength"),
        ("M_live", "flexure.strength"),
        ("V_dead", "shear.strength"),
        ("V_live", "shear.strength"),
    ],
)
def test_half_an_action_is_not_checked(left_out, check):
    assert_values(unfactored(**{left_out: None}), {check: "not_checked", "verdict": "incomplete"})


def test_regulation_6_counts_limited_strengths():
    # a = 78540/(0.85 × 150 × 30) = 20.533; Vc = 0.53 × √150 × 1315.5; Vs = 1.5708 × 4000 × 43.85/20
    found = beam("eit1008-38+th-2527", fy="SD50", stirrups="DB10@0.20", d="43.85 cm")
    expected = {"a": "20.533 cm", "Mn": "26.376 t-m", "Vc": "8539 kg", "Vs": "13776 kg"}
    # The least depth keeps the real fy: 600/16 × (0.4 + 5000/7000)
    assert_values(found, expected | {"h_min": "41.786 cm", "flexure.max_steel": "fail"})


def test_regulation_6_does_not_fail_the_concrete_that_it_caps():
    assert_values(beam("aci318-19+mks+th-2527"), {"materials.concrete": 175 / 240})


@pytest.mark.parametrize(
    ("ruleset", "controlled", "phi", "phi_v"),
    [
        ("eit1008-38", None, 0.75, 0.70),
        ("eit1008-38", False, 0.75, 0.70),
        ("eit1008-38", True, 0.90, 0.85),
        ("aci318-08+mks", False, 0.75, 0.70),
        ("aci318-08+mks", True, 0.90, 0.75),
    ],
)
def test_regulation_of_2566_goes_by_quality_control(ruleset, controlled, phi, phi_v):
    found = beam(f"{ruleset}+th-2566", quality_control=controlled)
    assert_values(found, {"phiMn": f"{phi * 29.4} t-m", "phiVn": f"{phi_v * (10801 + 6695)} kg"})


def test_combinations_of_plain_numbers_are_still_masks():
    loaded = np.array([True, False])
    found = gravity_cases(loaded, [(1.0, 1.0)], [(1.2, 1.6), (1.4, 0.0)], np.True_)
    assert [case.name for case in found] == ["1.2D + 1.6L", "1.4D"]
    for case in found:
        assert np.array([10, 20])[case.where].tolist() == [10]
