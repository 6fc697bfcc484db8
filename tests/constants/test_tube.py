"""Torsion by the thin-walled tube, on rectangles under torque alone."""

import math

from constants.codes import NEWER, at_least, at_most, bar, either_side, under
from constants.samples import BEAM, FY, GIRDER, ROOT, B, H

AOH, PH, AT_S = 210 * 510, 2 * (210 + 510), bar(10) / 200
TWISTED = BEAM.but(Tu=30e6, Vu=0, torsion_bars="8DB16")
STRESSED = GIRDER.but(Tu=60e6, Vu=0, V_self=0, torsion_bars="12DB16")


def threshold(code, root, h):
    return 0.75 * code.root(1, 0.083, 0.27) * root * (B * h) ** 2 / (2 * (B + h))


@under(*NEWER)
def test_threshold_strength_and_section(code):
    Tn = 2 * 0.85 * AOH * AT_S * code.stress(60_000, 420, 4000)
    v_limit = 0.75 * (code.root(2, 0.17, 0.53) + code.root(8, 0.66, 2.12)) * ROOT
    TWISTED.holds(
        code,
        *either_side("Tu", threshold(code, ROOT, H), "torsion.strength", "not_applicable", "pass"),
        *at_most("Tu", 0.75 * Tn, "torsion.strength", fyt=500),
        *at_most("Tu", v_limit * 1.7 * AOH**2 / PH, "torsion.section"),
    )


@under(*NEWER)
def test_longitudinal_steel(code):
    """The small torque needs fewer hoops than the floor on At/s."""
    least = (code.root(5, 0.42, 1.33) * ROOT * B * H - code.stress(25, 0.175, 1.75) * B * PH) / FY
    most = 0.75 * 2 * 0.85 * AOH * FY * 8 * bar(16) / PH
    TWISTED.holds(code, ({"Tu": 6.5e6}, {"Al_req": least}), *at_most("Tu", most, "torsion.longitudinal"))


@under(*NEWER)
def test_prestress_raises_the_threshold_and_flattens_the_struts(code):
    raised = threshold(code, 6, 800) * math.sqrt(1 + 5 / (code.root(4, 0.33, 1.06) * 6))
    Tn = 2 * 0.85 * 210 * 710 * AT_S * FY / math.tan(math.radians(37.5))
    STRESSED.holds(
        code,
        *either_side("Tu", raised, "torsion.strength", "not_applicable", "pass"),
        *at_most("Tu", 0.75 * Tn, "torsion.strength"),
    )


@under(*NEWER)
def test_a_box_has_wall_inside_its_hoop(code):
    least = 40 + 5 + 0.5 * 710**2 / (4 * 710)
    STRESSED.but(b=800, Tu=150e6).holds(code, *at_least("wall", least, "torsion.wall"))
