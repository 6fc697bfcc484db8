"""What skew bending and the thin-walled tube ask alike of hoops and bars."""

import math

from constants.codes import NEWER, STRENGTH, at_most, bar, spaced, under
from constants.samples import BEAM, FY, B

TWISTED = BEAM.but(Tu=30e6, Vu=0, torsion_bars="8DB16")
LARGE = TWISTED.but(b=600, h=900, Tu=100e6, torsion_bars="12DB16")


@under(*STRENGTH)
def test_least_hoops(code):
    by_root = code.root(0.75, 0.062, 0.2) * math.sqrt(50) if code.among("08", "19") else 0
    widest = 2 * bar(10) * FY / (max(by_root, code.stress(50, 0.35, 3.5)) * B)
    rows = at_most("stirrups", widest, "torsion.min_steel", written=spaced("DB10"))
    TWISTED.but(fc=50).holds(code, *rows)


@under(*STRENGTH)
def test_spacing_of_hoops(code):
    widest = code.length(12, 300, 30)
    LARGE.holds(code, *at_most("stirrups", widest, "torsion.spacing", written=spaced("DB10")))


@under(*STRENGTH)
def test_bars_go_round_the_hoop(code):
    """Six bars leave two gaps up each side, between centres that are 58 mm in from the faces."""
    tallest = 2 * code.length(12, 300, 30) + 2 * (40 + 10 + 8)
    TWISTED.holds(
        code,
        *at_most("h", tallest, "torsion.bar_layout", torsion_bars="6DB16"),
        ({"torsion_bars": "8DB9"}, {"torsion.bar_layout": "pass"}),
        ({"torsion_bars": "8DB8.9"}, {"torsion.bar_layout": "fail"}),
    )


@under(*NEWER)
def test_bars_are_thicker_between_wider_hoops(code):
    rows = at_most("stirrups", 12 / 0.042, "torsion.bar_layout", written=spaced("DB10"))
    TWISTED.but(torsion_bars="8DB12").holds(code, *rows)
