"""What must hold for the rules on prestressed shear to apply. Hand calculations in kg and cm."""

import numpy as np
import pytest
from plugins.aci318.prestress.sections import GIRDER, girder, section

import rccheck
from rccheck.testing import assert_values


def not_checked(found, words, check="shear.strength"):
    assert found.check(check).verdict == "not_checked"
    assert words in found.check(check).reason


def test_fpc_where_the_centroid_lies_in_a_flange():
    """A = 7500 + 1500, y = 21.667 and I = 2,875,000. The web begins 8.333 cm below that."""
    tee = {"bf": "250 cm", "hf": "30 cm"}
    junction = 120e3 / 9000 - 120e3 * 10 * 8.3333 / 2.875e6
    assert_values(
        section(**tee, e="-10 cm"), {"fpc": f"{junction} ksc", "Vcw": f"{(18.6 + 0.3 * junction) * 30 * 64} kg"}
    )
    assert_values(section(**tee), {"fpc": "13.333 ksc"})
    upturned = section(bf2="250 cm", hf2="30 cm", e="10 cm")
    assert_values(upturned, {"fpc": f"{junction} ksc", "fpe": "22.377 ksc"})


@pytest.mark.parametrize(("Vu", "V_self"), [("30 t", "-4 t"), ("-30 t", "4 t")])
def test_self_weight_that_opposes_the_shear(Vu, V_self):
    # 3.2 × 1950 − 4000 + 34,000 × 51.24/80
    assert_values(section(Vu=Vu, V_self=V_self), {"Vi": "34 t", "Vci": "24.017 t"})


def test_a_draped_tendon_hinders_a_reversed_shear():
    draped = {"span": "12 m", "x": "3 m", "profile": "harped", "e": "30 cm", "e_end": "6 cm"}
    assert_values(section(**draped), {"Vp": "4.796 t"})  # 120 × 0.04/√1.0016
    assert_values(section(**draped, Vu="-30 t"), {"Vp": "-4.796 t"})


def test_legs_stand_up_to_one_and_a_half_depths_apart():
    low = {"b": "60 cm", "h": "36 cm", "e": "8 cm", "Mu": "25 t-m", "M_self": "2 t-m"}
    assert_values(section("aci318-19+mks", **low), {"shear.leg_spacing": 51 / 54})


def test_a_cracked_face_needs_steel_in_its_half():
    """Hogging: the top is at 43.75 + 2e6/32,000 = 106 ksc of tension, and cracks at 32."""
    hogging = {"Mu": "-20 t-m", "Vu": "20 t"}
    not_checked(section(**hogging), "other half")
    assert_values(section(**hogging, As="12 cm2"), {"shear.strength": "pass"})
    # At e = 5 cm the top has 31 ksc of compression, and 10 t-m takes just that.
    assert_values(section(Mu="-10 t-m", e="5 cm"), {"shear.strength": "pass"})


def test_a_tendon_that_lifts_more_than_the_web_can_hold():
    """120 sin 30° − 2 = 58 t the other way, above 0.85 × 65.52."""
    not_checked(section(slope="30 deg", Vu="2 t", V_self="1 t", Mu="5 t-m"), "other way")
    assert_values(section(slope="30 deg", Vu="5 t", Mu="5 t-m"), {"shear.strength": "pass"})


def test_an_adverse_slope_counts_against_vci_too():
    """0.85 (26.893 + 20.42 − 120 sin θ) is 31.3 t at 5°, and 29.6 t at 6°."""
    assert_values(section(slope="-5 deg"), {"shear.strength": "pass"})
    not_checked(section(slope="-6 deg"), "adds to the shear")


def test_token_prestress_earns_no_more_than_an_ordinary_beam():
    """125 psi is 21.1 t here. An ordinary beam has 0.85 (20.67 + 20.42) = 34.9 t."""
    near_support = {"Mu": "5 t-m", "Vu": "40 t"}
    not_checked(section(**near_support, Pe="21 t"), "too slight")
    assert_values(section(**near_support, Pe="22 t"), {"shear.strength": "pass"})
    assert_values(section(Mu="5 t-m", Vu="34 t", Pe="21 t"), {"shear.strength": "pass"})


def _scan(ruleset, check, inputs):
    sections = GIRDER | inputs | {"x [m]": np.linspace(0.4, 6, 400)}
    found = rccheck.check_table("prestressed_beam", sections, ruleset=ruleset)
    return max(each.check(check).ratio for each in found.members)


def test_a_span_at_its_limit_between_stations_does_not_pass():
    """Live load from well below the limit to well above it, against a fine scan of sections."""
    verdicts = {}
    for live in (3.1, 3.16, 3.18, 3.22):
        inputs = {"w_live": f"{live} t/m"}
        peak = _scan("eit1008-38", "shear.strength", inputs)
        verdicts[peak] = girder(**inputs).check("shear.strength").verdict
    assert {verdicts[peak] for peak in verdicts if peak < 0.99} == {"pass"}
    assert {verdicts[peak] for peak in verdicts if 0.993 < peak < 1} == {"not_checked"}
    assert {verdicts[peak] for peak in verdicts if peak > 1.003} == {"fail"}


def test_a_span_whose_torsion_bars_only_just_suffice():
    """Midspan needs 13.225 cm², as in test_span. Ten 13 mm bars are 13.27."""
    twisted = {"Tu": "5 t-m", "stirrups": "DB12@0.15"}
    found = girder("eit1008-38+zia-hsu", **twisted, torsion_bars="10DB13")
    not_checked(found, "within 1 %", "torsion.longitudinal")
    found = girder("eit1008-38+zia-hsu", **twisted, torsion_bars="8DB16")
    assert_values(found, {"torsion.longitudinal": "pass"})


def test_what_the_design_cannot_tell_is_listed():
    steel = {"bent_bars": "2DB20", "bent_angle": "45 deg", "torsion_bars": "8DB16"}
    found = section("eit1008-38+zia-hsu", **steel, Tu="6 t-m", bf="90 cm", hf="15 cm")
    for words in ("bent bars are anchored", "135° hooks", "flanges that count in torsion"):
        assert words in " ".join(found.assumptions)
