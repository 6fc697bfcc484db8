"""What must hold for a floor's coefficients to apply. Hand calculations in kg and m."""

import pytest
from plugins.aci318.two_way.floors import BEAMS, DB12, LIVE, LN, M0, MATS, floor, hole, moments, parts

from rccheck.testing import assert_values

HEAVY = {"top": "DB20@0.10", "bottom": "DB20@0.10"}
BEAM_BARS = {"beam_cover": "4 cm", "beam_stirrups": "RB9@0.20"} | {
    f"{beam}_{face}": "4DB25" for beam in ("beam_x", "beam_y", "edge_beam") for face in ("top", "bottom")
}
ON_BEAMS = BEAMS | BEAM_BARS | {"top": "DB12@0.20", "bottom": "DB12@0.20"}
WU = 1.4 * 482 + LIVE


def not_checked(found, check, words):
    assert found.check(check).verdict == "not_checked"
    assert words in found.check(check).reason


def test_a_beam_takes_its_45_degree_areas_and_its_stem():
    """Each side of half an 8 m span has 3 × 2.5 m², less the triangle up to d from the face."""
    found = floor(**ON_BEAMS)
    x, stem = 0.25 + 0.6385, 1.4 * 2400 * 0.3 * 0.52
    Vu = WU * 2 * (7.5 - x**2 / 2) + stem * (4 - x)
    phiVn = 0.85 * (0.53 * 250**0.5 * 30 + 1.2723 * 2400 / 20) * 63.85
    assert_values(parts(found)["beam 2, at B"], {"Vu": f"{Vu} kg", "shear.strength": Vu / phiVn})
    # The 6 m edge beam has one triangle, and the slab out to the columns' outer faces.
    x, stem = 0.25 + 0.5385, 1.4 * 2400 * 0.3 * 0.42
    Vu = WU * ((9 - x**2) / 2 + 0.225 * (3 - x)) + stem * (3 - x)
    assert_values(parts(found)["beam A, at 2"], {"Vu": f"{Vu} kg"})
    assert_values(found, {"shear.strength": "pass"})


def test_a_soft_beam_takes_its_share():
    found = floor(**ON_BEAMS | {name: "35 cm" for name in BEAMS if "depth" in name})
    share, x = found.value("alpha_x")[1] * 6 / 8, 0.25 + 0.2885
    assert share < 0.5
    Vu = share * WU * 2 * (7.5 - x**2 / 2) + 1.4 * 2400 * 0.3 * 0.17 * (4 - x)
    assert_values(parts(found)["beam 2, at B"], {"Vu": f"{Vu} kg"})


def test_a_floor_does_not_pass_without_its_beams_stirrups():
    assert_values(floor(**ON_BEAMS | {"beam_stirrups": "none"}), {"shear.strength": "fail"})
    not_checked(floor(**ON_BEAMS | {"beam_stirrups": None}), "shear.strength", "beam_stirrups")


def test_beside_stiff_beams_the_slab_spans_no_more_than_the_short_way():
    part = parts(floor(**ON_BEAMS))["design strip 2, at B"]
    shift = (0.70 - 0.16) * WU * 6 * LN / 8 * 6 / LN
    assert_values(part, {"Vu": f"{WU * 6 * (3 - 0.15) + shift} kg"})


def test_an_opening_in_a_panel_on_beams():
    opening = [hole(12, 9, 0.5, 0.5, trim_x="8DB12", trim_y="8DB12")]
    not_checked(floor(**ON_BEAMS, openings=opening), "opening.size", "without beams")
    assert floor(**HEAVY, openings=opening).check("opening.size").verdict != "not_checked"


@pytest.mark.parametrize(("size", "d"), [("72 cm", 34.4), ("68 cm", 24.4)])
def test_a_shear_cap_reaches_past_the_face_by_its_own_depth(size, d):
    found = floor(drop_x=size, drop_y=size, drop_depth="10 cm")
    assert_values(parts(found)["column B2"], {"b0": f"{4 * (50 + d)} cm"})
    assert ("drop panel B2" in parts(found)) == (d > 30)
    assert_values(found, {"h_min": f"{100 * LN / 30} cm"})


def test_an_unrestrained_edge_on_columns():
    not_checked(floor(**HEAVY, edge="unrestrained"), "punching.strength", "edge_walls")
    found = floor(**HEAVY, edge="unrestrained", edge_walls=True)
    assert_values(found, {"punching.strength": "pass", "flexure.strength": "pass"})


def test_alpha_ec_does_not_restrain_an_unrestrained_edge():
    found = floor("aci318-71+mks", edge="unrestrained", edge_walls=True, alpha_ec=3)
    moments(found, {"column strip 2, span A-B": 0.63 * 0.6 * M0})


def test_only_a_thick_wall_fixes_an_edge():
    fixed = HEAVY | {"edge": "restrained"}
    not_checked(floor(**fixed), "flexure.strength", "do not fix")
    not_checked(floor(**fixed, edge_walls=True, edge_column="20 cm"), "flexure.strength", "not fix")
    found = floor(**fixed, edge_walls=True)
    assert_values(found, {"flexure.strength": "pass"})
    assert any("stiff and strong enough" in text for text in found.assumptions)


def test_token_beams_do_not_lower_the_edge_moment_or_shorten_the_span():
    token = {name: "29 cm" for name in BEAMS if "depth" in name}
    token |= {name: "80 cm" for name in BEAMS if "width" in name}
    found = floor(**HEAVY, **token, edge="beams")
    assert found.value("alpha_fm_min") < 0.2
    not_checked(found, "punching.strength", "too soft")
    assert_values(found, {"h_min": f"{100 * LN / 30} cm"})


def test_a_column_can_punch_through_a_band_beam():
    bands = {"beam_x_width": "150 cm", "beam_y_width": "150 cm"}
    not_checked(floor(**ON_BEAMS | bands), "punching.strength", "punch through")
    assert_values(floor(**ON_BEAMS), {"band_beams": False})


def test_a_support_as_wide_as_a_wall():
    not_checked(floor(**HEAVY, column_y="4.5 m"), "flexure.strength", "three quarters")


def test_round_mats_count_as_sr24():
    found = floor(top="RB12@0.20", bottom="DB12@0.20")
    by_name = parts(found)
    assert_values(by_name["column strip 2, at B"], {"As": f"{0.6 * 15 * DB12} cm2"})
    assert_values(by_name["column strip 2, span A-B"], {"As": f"{15 * DB12} cm2"})
    assert any("SR24" in text for text in found.assumptions)


def test_what_the_design_cannot_tell_is_listed():
    listed = " ".join(floor(**HEAVY, openings=[hole(12, 9, 0.5, 0.5)]).assumptions)
    for words in ("each direction's moment in turn", "as large as the interior", "trim bars"):
        assert words in listed


def test_a_cap_inside_the_critical_section_does_not_waive_the_top_steel():
    """A 72 cm cap stops 6 cm short of d/2. Round it, b0 = 4 × 96.4 cm and the width is 72 + 84."""
    loads = MATS | {"live": "400 kg/m2", "drop_depth": "10 cm"}
    capped = floor("aci318-19+mks", **loads, drop_x="72 cm", drop_y="72 cm")
    part = parts(capped)["drop panel B2"]
    Vu = (1.2 * (722 + 240 * 0.72**2 / 48) + 640) * (48 - 0.964**2)
    needed = 5 * Vu / 24.4 * 156 / (0.75 * 40 * 4000)
    assert_values(part, {"punching.top_steel": needed / (7.8 * DB12)})
    wider = floor("aci318-19+mks", **loads, drop_x="90 cm", drop_y="90 cm")
    assert [check.id for check in parts(wider)["drop panel B2"].checks] == ["punching.strength"]
