"""Openings in a floor, against hand calculations."""

import math

import pytest
from plugins.aci318.two_way.floors import DEAD, DROPS, LIVE, MATS, WU, floor, hole, parts

from rccheck.testing import assert_values


@pytest.mark.parametrize(
    ("openings", "expected"),
    [
        ([hole(12, 9, 5, 3)], "not_applicable"),
        ([hole(9, 7, 0.3, 0.4)], 0.4 / (3 / 8)),
        ([hole(12, 6, 1, 0.6)], 1 / (5 / 4)),
        ([hole(12, 6, 0.5, 0.7)], 0.7 / (3 / 4)),
        ([hole(12, 5.5, 0.2, 0.4), hole(13, 6.5, 0.2, 0.4)], 0.8 / (3 / 4)),
        ([hole(12, 6, 0.2, 0.4), hole(13, 6, 0.2, 0.4)], 0.4 / (3 / 4)),
        ([hole(12, 8, 1, 2)], 1 / (5 / 4)),
    ],
)
def test_opening_size(openings, expected):
    assert_values(floor(openings=openings), {"opening.size": expected})


def test_interrupted_steel_is_put_back():
    """Along y it cuts 2 m of both mats: 20 bars."""
    found = floor(**MATS, openings=[hole(12, 9, 2, 1, trim_x="10DB12", trim_y="16DB12")])
    assert_values(found, {"opening.steel": 20 / 16})
    assert_values(floor(**MATS, openings=[hole(12, 9, 2, 1)]), {"opening.steel": "not_checked"})


@pytest.mark.parametrize(("name", "opening"), [("A2", (1, 6)), ("D3", (23, 12)), ("B1", (8, 1)), ("C4", (16, 17))])
def test_an_opening_inside_an_edge_column_shades_its_inner_side(name, opening):
    found = parts(floor(openings=[hole(*opening, 0.2, 0.2)]))
    lost = 2 * 34.7 * 10 / 90
    assert_values(found[f"column {name}"], {"b0": f"{2 * 57.2 + 74.4 - lost} cm"})


def test_an_opening_in_a_drop_panel_shades_both_sections():
    found = parts(floor(**DROPS, openings=[hole(9, 6, 0.2, 0.2)]))
    assert_values(found["column B2"], {"b_lost": f"{2 * 42.2 / 9} cm"})
    assert_values(found["drop panel B2"], {"b_lost": f"{2 * 162.2 / 9} cm"})
    assert "column B2, along x, reversed" in found


def test_an_opening_beside_an_edge_column_moves_the_centroid_off_the_reaction():
    """It shades 2 × 37.2 × 10/90 cm of one side, 37.2 cm from the column's centre."""
    lost = 2 * 37.2 / 9
    shear, offset = WU * (4.225 * 6 - 0.572 * 0.744), 37.2 * lost / (2 * 57.2 + 74.4 - lost)
    pattern = 0.07 * 4.225 * (DEAD * (5.525**2 - 5.5**2) + LIVE / 2 * 5.525**2)
    shift = 0.44 * WU * 4.225 * 5.525 / 8
    found = parts(floor(openings=[hole(0, 7, 0.2, 0.2)]))
    assert_values(found["column A2"], {"M_transfer2": f"{shear * offset} kg-cm"})
    expected = pattern + (shear + shift) * offset / 100
    assert_values(found["column A2, along y"], {"M_transfer2": f"{expected} kg-m"})


def test_an_opening_is_measured_from_a_round_columns_own_face():
    """It is 110 cm from the circle, within 4h = 112, and 113.4 cm from the equal square."""
    round_ = {"column_x": None, "column_y": None, "column_diameter": "60 cm"}
    found = parts(floor("aci318-19", **round_, openings=[hole(9.5, 6, 0.2, 0.2)]))
    side = 30 * math.sqrt(math.pi) + 24.4
    assert_values(found["column B2"], {"b_lost": f"{side * 10 / 140} cm"})


@pytest.mark.parametrize("place", [(-0.15, 6.4), (24.15, 5.6), (8.4, -0.15), (0.5, -0.15)])
def test_an_opening_at_the_slabs_edge_within_a_drop_panel_is_checked(place):
    found = floor(**DROPS, openings=[hole(*place, 0.1, 0.1)])
    assert not found.errors
    assert all(part.verdict != "invalid" for part in found.parts)
    assert found.check("punching.strength").verdict in ("pass", "fail")
