"""The least thickness of a floor, whose clear spans are 5.5 m."""

from constants.codes import STRENGTH, at_least, under
from constants.samples import EDGE_BEAMS, FLOOR, FY, STIFF_BEAMS

DROPS = {"drop_x": 2200, "drop_y": 2200, "drop_depth": 100}
SHORT = {"spans_x": [3000] * 3, "spans_y": [3000] * 3}


@under(*STRENGTH)
def test_the_table(code):
    """Halfway between two rows, a thickness rests on both of them and on both their grades."""
    if code.among("19"):
        strongest, last = code.stress(80_000, 550, 5600), (27, 30, 30, 33)
    else:
        strongest, last = code.stress(75_000, 520, 5200), (28, 31, 31, 34)
    weakest = code.stress(40_000, 280, 3000)
    floors = ({}, EDGE_BEAMS, DROPS, DROPS | EDGE_BEAMS)
    rows = [
        (floor | {"fy": (fy + code.fy_reference) / 2}, {"h_min": (5500 / ratio + 5500 / usual) / 2})
        for fy, ratios in ((weakest, (33, 36, 36, 40)), (strongest, last))
        for floor, ratio, usual in zip(floors, ratios, (30, 33, 33, 36), strict=True)
    ]
    FLOOR.holds(code, *rows)


@under(*STRENGTH)
def test_on_stiff_beams(code):
    least = 5500 * (0.8 + FY / code.stress(200_000, 1400, 14_000)) / (36 + 9)
    FLOOR.holds(code, (STIFF_BEAMS, {"h_min": least}))


@under(*STRENGTH)
def test_short_spans_have_a_least_thickness(code):
    FLOOR.but(**SHORT, d_x=60, d_y=50).holds(
        code,
        *at_least("h", code.length(5, 125, 12.5), "deflection.control"),
        (DROPS, {"h_min": code.length(4, 100, 10)}),
        (STIFF_BEAMS, {"h_min": code.length(3.5, 90, 9)}),
    )
