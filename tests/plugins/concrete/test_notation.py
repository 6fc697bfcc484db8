"""Bars, stirrups and grades as drawings write them. Areas are πd²/4, or ASTM A615's."""

import math

import pytest
from support import beam

from rccheck.testing import assert_values
from rccheck_concrete.bars import read_bars
from rccheck_concrete.spaced_bars import read_mat, read_spaced_bars

ASTM_AREAS = {3: 0.11, 4: 0.20, 5: 0.31, 6: 0.44, 7: 0.60, 8: 0.79, 9: 1.00, 10: 1.27, 11: 1.56, 14: 2.25, 18: 4.00}


@pytest.mark.parametrize(
    ("text", "canonical", "area"),
    [
        ("4DB25", "4DB25", 1963.5),
        ("4-DB25", "4DB25", 1963.5),
        ("4 - DB 25", "4DB25", 1963.5),
        ("4db25", "4DB25", 1963.5),
        ("4-DB25 มม.", "4DB25", 1963.5),
        ("3RB12", "3RB12", 339.29),
        ("4Ø20", "4Ø20", 1256.6),
        ("3#8", "3#8", 1529.0),
        ("3-#8", "3#8", 1529.0),
        ("3 No. 8", "3#8", 1529.0),
        ("2DB25 + 1DB20", "2DB25+1DB20", 1295.9),
        ("4DB25/4DB25 / 2DB25", "4DB25 / 4DB25 / 2DB25", 4908.7),
        ("None", "none", 0),
        ("1DB6", "1DB6", 28.274),
        ("1DB60", "1DB60", 2827.4),
    ],
)
def test_bars(text, canonical, area):
    bars = read_bars(text)
    assert (str(bars), bars.area) == (canonical, pytest.approx(area, 1e-4))
    assert read_bars(canonical) == bars


def test_dashes_spaces_and_thai_digits():
    found = beam(bottom="๔  –  DB25", stirrups="RB9 @  0.20")
    assert found.checks == beam().checks


@pytest.mark.parametrize("size", ASTM_AREAS)
def test_astm_bars(size):
    bars = read_bars(f"1#{size}")
    assert bars.area == pytest.approx(ASTM_AREAS[size] * 25.4**2)
    assert bars.area == pytest.approx(math.pi * bars.largest**2 / 4, 0.02)


@pytest.mark.parametrize(
    "text",
    [
        "DB25",
        "4",
        "4-25",
        "0DB25",
        "-4DB25",
        "2.5DB25",
        "4DB5",
        "4DB61",
        "4DB250",
        "3#2",
        "3#12",
        "4DB25 /",
        "4DB25 2DB20",
        "4DB25, 2DB20",
        "DB12@0.20",
        "",
        "4DB25+" * 50,
    ],
)
def test_what_is_not_bars(text):
    with pytest.raises(ValueError):
        read_bars(text)


@pytest.mark.parametrize(
    ("text", "db", "spacing", "legs"),
    [
        ("RB9@0.20", 9, 200, 2),
        ("RB9@20 cm", 9, 200, 2),
        ("ป-RB9@0.20 ม.", 9, 200, 2),
        ("DB10@200", 10, 200, 2),
        ("#4@8", 12.7, 203.2, 2),
        ("#4@200 mm", 12.7, 200, 2),
        ("2ป-RB9@0.20", 9, 200, 4),
        ("RB6 @ .15", 6, 150, 2),
        ("RB9@5", 9, 50, 2),
        ("RB9@30", 9, 300, 2),
        ("RB9@61", 9, 61, 2),
        ("RB9@0.99", 9, 990, 2),
        ("DB10@150 c/c", 10, 150, 2),
    ],
)
def test_stirrups(text, db, spacing, legs):
    bars = read_spaced_bars(text)
    assert (bars.db, bars.spacing, bars.legs) == pytest.approx((db, spacing, legs))
    assert read_spaced_bars(str(bars)).spacing == pytest.approx(spacing)


@pytest.mark.parametrize("spacing", ["1", "4.9", "31", "50", "60"])
def test_a_spacing_that_could_be_either_asks_for_its_unit(spacing):
    with pytest.raises(ValueError, match="unit"):
        read_spaced_bars(f"RB9@{spacing}")


@pytest.mark.parametrize(
    "text",
    [
        "RB9",
        "RB9@",
        "RB9@0",
        "RB9@0 cm",
        "RB9@-0.2",
        "RB9@-20 cm",
        "RB9@0.20 cm",
        "RB9@20 m",
        "RB9@20 kg",
        "#4@0.20",
        "0ป-RB9@0.20",
        "4DB25",
        "RB9@nan",
        "RB9@inf mm",
    ],
)
def test_what_is_not_stirrups(text):
    with pytest.raises(ValueError):
        read_spaced_bars(text)


def test_a_slabs_bars_take_no_count():
    with pytest.raises(ValueError, match="no count"):
        read_mat("2-DB12@0.20")


@pytest.mark.parametrize(
    ("grade", "fy"),
    [
        ("SR24", "2400 ksc"),
        ("SD30", "3000 ksc"),
        ("SD 40", "4000 ksc"),
        ("SD-40", "4000 ksc"),
        ("SD40T", "4000 ksc"),
        ("sd50", "5000 ksc"),
        ("Grade 40", "40 ksi"),
        ("Grade 60", "60 ksi"),
        ("Grade 75", "75 ksi"),
        ("Grade 80", "80 ksi"),
    ],
)
def test_grades(grade, fy):
    assert_values(beam(fy=grade, fyt=grade), {"fy": fy, "fyt": fy}, 1e-9)


@pytest.mark.parametrize("grade", ["SD45", "SR40", "Grade 50", "40"])
def test_what_is_not_a_grade(grade):
    assert beam(fy=grade).verdict == "invalid"
