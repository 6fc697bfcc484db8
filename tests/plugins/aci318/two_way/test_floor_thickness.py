"""A floor's least thickness, by hand from the tables, in cm."""

import pytest
from plugins.aci318.two_way.floors import DROPS, EDGE_BEAM, floor

from rccheck.testing import assert_values


@pytest.mark.parametrize(
    ("ruleset", "inputs", "h_min"),
    [
        ("eit1008-38", {"fy": "SR24"}, 752.5 / 33),
        ("eit1008-38", {"fy": "3500 ksc"}, (752.5 / 33 + 752.5 / 30) / 2),
        ("eit1008-38+th-2527", {"fy": "5200 ksc"}, 752.5 / 28),
        ("aci318-19", {"fy": "70 ksi"}, (752.5 / 30 + 752.5 / 27) / 2),
        ("eit1008-38", DROPS, 752.5 / 33),
        ("eit1008-38", DROPS | {"drop_depth": "6 cm"}, 752.5 / 30),
        ("eit1008-38", DROPS | {"drop_x": "2.6 m"}, 752.5 / 30),
        ("eit1008-38", {"spans_x": ["6 m", "8 m", "6 m"]}, 750 / 30),
        ("eit1008-38", {"spans_x": ["3 m"] * 3, "spans_y": ["3 m"] * 3}, 12.5),
        ("eit1008-38", {"capital_x": "1.5 m", "capital_y": "1.5 m"}, (800 - 75 - 72.5) / 30),
        ("eit1008-38", {"edge": "edge_beam", **EDGE_BEAM}, 752.5 / 33),
        ("eit1008-38", {"edge": "edge_beam", **EDGE_BEAM, "edge_beam_depth": "45 cm"}, 752.5 / 30),
    ],
)
def test_thickness(ruleset, inputs, h_min):
    assert_values(floor(ruleset, **inputs), {"h_min": f"{h_min} cm"})


def test_thickness_fails_or_is_out_of_the_table():
    thin = floor(h="25 cm", d_x="22 cm", d_y="21 cm").check("deflection.control")
    assert (thin.verdict, "computed deflection" in thin.reason) == ("fail", True)
    assert_values(floor(fy="5600 ksc"), {"deflection.control": "not_checked"})


def test_the_table_measures_between_beams_however_slight():
    """αfm is about 0.1. An edge panel runs from the slab's edge beam to the next beam."""
    beams = {f"{name}_width": "20 cm" for name in ("beam_x", "beam_y", "edge_beam")}
    beams |= {f"{name}_depth": "34 cm" for name in ("beam_x", "beam_y", "edge_beam")}
    assert_values(floor(edge="beams", **beams), {"h_min": f"{(800 + 2.5 - 10) / 30} cm"})
