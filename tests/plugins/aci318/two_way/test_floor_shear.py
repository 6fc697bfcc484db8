"""What a floor passes to its columns and drop panels, by hand in kg and m."""

import math

import pytest
from plugins.aci318.two_way.floors import DB12, DEAD, DROPS, LIVE, LN, M0, MATS, WU, floor, moments, parts

from rccheck.testing import assert_values


def test_the_larger_negative_moment_governs_and_the_columns_get_the_difference():
    found = floor(spans_x=["6 m", "8 m", "6 m"])
    moments(found, {"column strip 2, at B": -0.65 * 0.75 * WU * 6 * 7.5**2 / 8})
    unbalanced = 0.07 * 6 * ((DEAD + LIVE / 2) * 7.5**2 - DEAD * 5.525**2)
    shear = WU * (7 * 6 - 0.744**2) + 0.44 * WU * 6 * 5.525 / 8
    assert_values(parts(found)["column B2, along x"], {"Mu": f"{unbalanced} kg-m", "Vu": f"{shear} kg"})


def test_edge_and_corner_columns_in_later_editions():
    wu = 1.2 * 722 + 1.6 * 200
    found = parts(floor("aci318-08+mks"))
    across = {"position": "edge", "c1": "45 cm", "c2": "50 cm", "moment_at": "face"}
    assert_values(found["column B4, along y"], across | {"Mu": f"{0.3 * wu * 5.525**2} kg-m"})
    corner = {
        "Vu": f"{wu * (4.225 * 3.225 - 0.572**2)} kg",
        "Mu": f"{0.3 * wu * 3.225 * LN**2 / 8} kg-m",
        "Mu2": f"{0.3 * wu * 4.225 * 5.525**2 / 8} kg-m",
    }
    assert_values(found["column D1, both ways"], corner)


def test_drop_panels():
    wu = WU + 1.4 * 2400 * 0.1 * 6 / 48
    found = parts(floor(**DROPS, **MATS))
    strip = {"b": "2 m", "d": "35 cm", "As_min": f"{0.0018 * (300 * 28 + 200 * 10)} cm2"}
    assert_values(found["column strip 2, at B"], strip)
    assert_values(found["column strip 2, span A-B"], {"b": "3 m", "d": "25 cm"})
    assert_values(found["column B2"], {"d": "34.4 cm", "Vu": f"{wu * (48 - 0.844**2)} kg"})
    outer = {"b0": f"{2 * (3.244 + 2.244)} m", "Vu": f"{wu * (48 - 3.244 * 2.244)} kg"}
    assert_values(found["drop panel B2"], outer)
    assert_values(found["drop panel A2"], {"c1": "1.725 m", "c2": "2 m"})
    deep = parts(floor(**DROPS | {"drop_depth": "25 cm"}))
    assert_values(deep["column strip B, at 2"], {"d": f"{23.8 + 75 / 4} cm"})


def test_round_columns_are_squares_of_equal_area():
    found = parts(floor(column_x=None, column_y=None, column_diameter="60 cm"))
    assert_values(found["column strip 2, span B-C"], {"ln": f"{8 - 0.886 * 0.6} m"})
    assert_values(found["column B2"], {"b0": f"{math.pi * 84.4} cm"})


def test_one_way_shear():
    shear = WU * 6 * (LN / 2 - 0.25) + 0.44 * M0 / LN
    ratio = shear / (0.85 * 0.53 * math.sqrt(250) * 600 * 25)
    assert_values(parts(floor())["design strip 2, at B"], {"shear.strength": ratio})
    assert_values(floor("aci318-19"), {"shear.strength": "not_checked"})
    assert_values(parts(floor("aci318-19", **MATS))["design strip 2, at B"], {"rho": DB12 / 500})


def test_stirrups_count_only_within_the_drop_panel():
    """The drop's edge is 75 cm from the face. Beyond it the slab is 10 cm thinner."""
    entry = {"at": "B2", "stirrups": "DB10@0.10", "legs": 8, "stirrup_extent": "2 m"}
    found = parts(floor(**DROPS, columns=[entry]))
    assert_values(found["column B2"], {"b0_outer": f"{200 + 4 * math.sqrt(2) * 75} cm"})


@pytest.mark.parametrize(
    ("overlay", "inputs", "wu", "phi", "fc"),
    [
        ("th-2527", {}, 1.7 * 722 + 2 * 200, 0.85, 150),
        ("th-2566", {}, WU, 0.70, 250),
        ("th-2566", {"quality_control": True}, WU, 0.85, 250),
    ],
)
def test_ministerial_regulations_reach_the_parts(overlay, inputs, wu, phi, fc):
    found = parts(floor(f"eit1008-38+{overlay}", **inputs))
    punching = wu * (48 - 0.744**2) / (phi * 1.06 * math.sqrt(fc) * 4 * 74.4 * 24.4)
    one_way = wu * 6 * (LN / 2 - 0.25 + 0.44 * LN / 8) / (phi * 0.53 * math.sqrt(fc) * 600 * 25)
    assert_values(found["column B2"], {"punching.strength": punching})
    assert_values(found["design strip 2, at B"], {"shear.strength": one_way})
