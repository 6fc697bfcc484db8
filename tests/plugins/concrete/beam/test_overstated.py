"""Stated values that would otherwise lend a member strength that it lacks. By hand."""

import pytest
from support import BEAM, beam, member

import rccheck
from rccheck.testing import assert_values

REVERSED = {"Mu": None, "M_dead": "5 t-m", "M_live": "-14 t-m", "top": "4DB25"}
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


@pytest.mark.parametrize("stated", [{"As_c": "19 cm2"}, {"d_c": "6 cm"}, {"dt": "43.9 cm"}])
def test_no_stated_area_or_depth_serves_both_faces(stated):
    assert_values(beam(**REVERSED, **stated), {"flexure.strength": "not_checked"})


def test_large_torsion_bars_need_the_greater_cover():
    found = beam("aci318-19+si", exposure="weather", bottom="4DB16", torsion_bars="4DB20")
    assert_values(found, {"materials.cover": 50 / 40})


def test_regulation_6_does_not_lower_the_least_steel():
    found = beam("aci318-08+mks+th-2527", fc="400 ksc")
    assert_values(found, {"rho_min": 0.8 * 20 / 4000, "Av_s_min": f"{0.2 * 20 * 30 / 2400} cm2/cm"})


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"As_c": "15 cm2", "top": "2DB12"}, "As_c that is given"),
        ({"dt": "48 cm"}, "dt that is given"),
        ({"fyt": "SD40"}, "fyt is above SR24"),
    ],
)
def test_a_beam_is_warned(inputs, words):
    assert any(words in warning for warning in beam(**inputs).warnings)


@pytest.mark.parametrize(
    ("inputs", "words"), [({"d": "14 cm"}, "d that is given"), ({"As": "9 cm2/m"}, "As that is given")]
)
def test_a_slab_is_warned(inputs, words):
    found = member("one_way_slab", "eit1008-38", SLAB, **inputs)
    assert any(words in warning for warning in found.warnings)


def test_shrinkage_bars_too_far_apart_say_so():
    found = member("one_way_slab", "eit1008-38", SLAB, transverse="DB16@0.50")
    assert "apart" in found.check("shrinkage.steel").reason


def test_a_depth_that_one_row_states_is_doubted_in_that_row_alone():
    rows = [BEAM | {"id": "own"}, BEAM | {"id": "stated", "d": "48 cm", "Mu": "28 t-m"}]
    found = rccheck.check({"beam": rows}, "eit1008-38").members
    assert [each.check("flexure.strength").verdict for each in found] == ["pass", "not_checked"]
