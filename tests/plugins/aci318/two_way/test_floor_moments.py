"""A floor's moments, against hand calculations in kg and m."""

import pytest
from plugins.aci318.two_way.floors import DEAD, LN, M0, WU, floor, moments, parts

from rccheck.testing import assert_values


def test_with_no_bars_a_strip_reports_what_it_needs():
    """0.0018 × 300 × 28."""
    found = floor()
    expected = {"As_min": "15.12 cm2", "flexure.strength": "not_checked"}
    assert_values(parts(found)["column strip 2, at B"], expected)
    assert_values(found, {"flexure.strength": "not_checked"})
    moments(found, {"middle strip 2-3, at A": 0})


def test_an_edge_strip_passes_a_quarter_to_the_middle_strip():
    edge = WU * 3.225 * LN**2 / 8
    expected = {"column strip 1, at B": -0.7 * 0.75 * edge, "middle strip 1-2, at B": -0.7 * 0.25 * (edge + M0 / 2)}
    moments(floor(), expected)


@pytest.mark.parametrize(
    ("edge", "interior", "positive", "exterior"),
    [("unrestrained", 0.75, 0.63, 0), ("edge_beam", 0.7, 0.5, 0.3), ("restrained", 0.65, 0.35, 0.65)],
)
def test_edge_conditions(edge, interior, positive, exterior):
    expected = {"at C": -0.75 * interior, "span C-D": 0.6 * positive, "at D": -exterior}
    moments(floor(edge=edge), {f"column strip 3, {at}": k * M0 for at, k in expected.items()})


def test_318_71_goes_by_the_columns_stiffness():
    q = 1 / (1 + 1 / 1.5)
    expected = {"at B": -0.75 * (0.75 - 0.1 * q), "span A-B": 0.6 * (0.63 - 0.28 * q)}
    expected["at A"] = -0.65 * q
    found = floor("aci318-71+mks", alpha_ec=1.5)
    moments(found, {f"column strip 2, {at}": k * M0 for at, k in expected.items()})
    assert "alpha_ec" in floor("aci318-71").check("punching.strength").reason


def test_pattern_loading_only_in_the_older_editions():
    old = (DEAD + 1.7 * 722) * 6 * LN**2 / 8 * 0.52 * 0.6 * (1 + 1 / 5)
    new = (1.2 + 1.6) * 722 * 6 * LN**2 / 8 * 0.52 * 0.6
    moments(floor(live="722 kg/m2"), {"column strip 2, span A-B": old})
    moments(floor("aci318-08+mks", live="722 kg/m2"), {"column strip 2, span A-B": new})


def test_dead_load_alone_can_govern():
    assert_values(floor("aci318-08+mks", live="50 kg/m2"), {"wu": f"{1.4 * 722} kg/m2"})
