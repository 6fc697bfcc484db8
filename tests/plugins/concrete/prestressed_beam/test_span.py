"""A simple span: hand calculations, and its stations against a fine scan of single sections."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plugins.aci318.prestress.sections import GIRDER, girder
from support import EXAMPLES, run

import rccheck
from rccheck.testing import assert_values
from rccheck_concrete.prestressed_beam.picture import prestressed_pictures


def station(found, name):
    return next(part for part in found.parts if part.id == name)


QUARTER = {
    "Vu": "16.819 t",
    "Mu": "75.686 t-m",
    "V_self": "1.728 t",
    "M_self": "7.776 t-m",
    "slope": "2.2906 deg",  # atan(2 × 24/1200)
    "Mcre": "47.264 t-m",  # 32,000 (32 + 50) + 120,000 × 24 − 777,600
    "Vci": "18.375 t",  # 3.2 × 30 × 64 + 1728 + 15,091 × 47.264/67.91
}


@pytest.mark.parametrize("x", ["3 m", "9 m"])
def test_one_section_on_the_span(x):
    found = girder(x=x)
    assert_values(found, QUARTER | {"e_x": "24 cm"})
    assert not found.parts


def test_a_station_is_the_same_section():
    assert_values(station(girder(), "x = 0.25L"), QUARTER | {"e": "24 cm"})


def test_stations_run_from_half_the_depth_to_midspan():
    found = girder()
    places = sorted(part.value("x") for part in found.parts)
    assert (places[0], places[-1], found.value("x")) == (400, 6000, 400)
    assert all(check.where for check in found.checks if check.verdict == "pass")


@pytest.mark.parametrize(
    ("tendon", "e", "slope"),
    [
        ({"profile": "harped"}, "18 cm", "2.2906 deg"),
        ({"profile": "straight", "e_end": None}, "30 cm", "0 deg"),
        ({"profile": "straight", "e": None}, "6 cm", "0 deg"),
        ({"profile": None, "e_end": None}, "30 cm", "0 deg"),
    ],
)
def test_profiles(tendon, e, slope):
    found = girder(**tendon)
    assert_values(station(found, "x = 0.25L"), {"e": e, "slope": slope})
    assert_values(station(found, "x = 0.5L"), {"Vp": "0 t", "Vu": "0 t"})


def test_a_span_that_passes_at_its_support_fails_further_in():
    heavy = {"w_live": "3.5 t/m"}
    assert girder(**heavy, x="0.4 m").verdict == "pass"
    check = girder(**heavy).check("shear.strength")
    assert check.verdict == "fail"
    assert 0.1 < float(check.where[4:-1]) < 0.35


def test_dead_load_alone_can_govern():
    found = girder("aci318-08+mks", w_live="0 t/m")
    assert found.case == "1.4D"
    assert_values(found, {"wu": "2206.4 kg/m"})


@pytest.mark.parametrize("x", ["0 m", "12 m"])
def test_at_a_support(x):
    assert_values(girder(x=x), {"Vci": None, "Mu": "0 t-m", "verdict": "pass"})


@settings(max_examples=10)
@given(
    span=st.floats(6, 24),
    live=st.floats(0.2, 4),
    e=st.floats(10, 33),
    profile=st.sampled_from(["harped", "parabolic"]),
    method=st.sampled_from(["detailed", "simplified"]),
    stirrups=st.sampled_from(["none", "DB10@0.40"]),
)
def test_the_stations_miss_no_peak(span, live, e, profile, method, stirrups):
    inputs = GIRDER | {"span": f"{span} m", "w_live": f"{live} t/m", "e": f"{e} cm"}
    inputs |= {"profile": profile, "vc_method": method, "stirrups": stirrups}
    scan = inputs | {"x [m]": np.linspace(0.4, span / 2, 600)}
    sections = rccheck.check_table("prestressed_beam", scan, ruleset="eit1008-38").members
    peak = max(section.value("Vu") / section.value("phiVn") for section in sections)
    assert girder(**inputs).check("shear.strength").ratio == pytest.approx(peak, rel=0.003)


def test_a_ruleset_s_table_for_the_kind_reaches_its_stations(tmp_path):
    office = tmp_path / "office.toml"
    office.write_text('extends = "eit1008-38"\n[parameters.prestressed_beam]\nphi_shear = 0.6\n')
    assert {part.value("phi_v") for part in girder(office).parts} == {0.6}


def test_a_torque_is_checked_at_every_station():
    found = girder("eit1008-38+zia-hsu", Tu="5 t-m", stirrups="DB12@0.15", torsion_bars="8DB16")
    # With no shear: (28 × 30/4000 − 3.5 × 2.5 × 30/4000) × (20.8 + 70.8)
    assert_values(station(found, "x = 0.5L"), {"Al_req": "13.225 cm2"})
    assert found.check("torsion.longitudinal").where == "x = 0.5L"
    assert girder(Tu="5 t-m").check("torsion.strength").verdict == "not_checked"


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"w_live": None}, "w_live"),
        ({"span": None}, "span"),
        ({"e": None}, "Give e"),
        ({"span": "3 m"}, "5d"),
        ({"Pe": "0 t"}, "as a beam"),
        ({"vc_method": "simplified", "e": "6 cm", "e_end": "30 cm"}, "slope adds"),
        ({"bent_bars": "2DB20", "bent_angle": "45 deg"}, "one place"),
    ],
)
def test_not_checked(inputs, said):
    check = girder(**inputs).check("shear.strength")
    assert check.verdict == "not_checked"
    assert said in check.reason


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"x": "13 m"}, "beyond the span"),
        ({"span": "0.5 m"}, "no longer than the depth"),
        ({"e_end": "-40 cm"}, "outside the section"),
        ({"e_end": None}, "needs e_end"),
        ({"profile": None}, "needs a profile"),
        ({"profile": "straight"}, "same e"),
        ({"slope": "2 deg"}, "not both"),
        ({"slope": "2 deg", "profile": None, "e_end": None}, "one section"),
        # The ends are sound, and the bottom crushes towards midspan.
        ({"Pe": "380 t", "Aps": "30 cm2"}, "crush"),
    ],
)
def test_impossible_spans(inputs, said):
    found = girder(**inputs)
    assert found.verdict == "invalid"
    assert said in " ".join(map(str, found.errors))


def test_pictures():
    titles = [picture.title for picture in prestressed_pictures(girder("aci318-19", Tu="5 t-m"))]
    assert titles == ["Section at h/2 from a support", "Shear along the span", "Torque and shear together"]
    for name in GIRDER:
        for picture in prestressed_pictures(girder("aci318-19", Tu="5 t-m", **{name: None})):
            assert picture.svg().startswith("<svg")


def test_the_starting_design_and_the_example_pass(tmp_path):
    design = tmp_path / "new.toml"
    design.write_text(run("new", "prestressed_beam").out, "utf-8")
    assert run("check", design).status == 0
    assert run("check", EXAMPLES / "prestressed_beam.toml").status == 0
    assert "Mcre" in run("explain", design, "PB1", "Vci").out
