"""Torsion by skew bending, on rectangles under torque alone."""

import math

import pytest
from constants.codes import OLDER, Code, at_most, bar, either_side, spaced, under
from constants.samples import BEAM, FY, GIRDER, ROOT, B, H

X1, Y1, AT_S = 210, 510, bar(10) / 200
TWISTED = BEAM.but(Tu=30e6, Vu=0, torsion_bars="8DB16")


def cracking(code):
    return code.root(6, 0.5, 1.6) * ROOT * B**2 * H / 3


@under(*OLDER)
def test_threshold_strength_and_section(code):
    threshold, Tc = 0.85 * cracking(code) / 4, 0.4 * cracking(code)
    Ts = AT_S * (0.66 + 0.33 * Y1 / X1) * X1 * Y1 * code.stress(60_000, 420, 4000)
    TWISTED.holds(
        code,
        *either_side("Tu", threshold, "torsion.strength", "not_applicable", "pass"),
        *at_most("Tu", 0.85 * (Tc + Ts), "torsion.strength", fyt=500),
        *at_most("Tu", 5 * 0.85 * Tc, "torsion.section"),
    )


@under(*OLDER)
def test_least_longitudinal_steel(code):
    """The concrete carries this torque, so the least hoops stand in for 2At."""
    Al = (code.stress(400, 2.8, 28) - code.stress(50, 0.35, 3.5)) * B / FY * (X1 + Y1)
    TWISTED.but(Tu=0.3 * cracking(code)).holds(
        code,
        ({}, {"torsion.longitudinal": Al / (8 * bar(16))}),
        ({"torsion_bars": "6DB12"}, {"torsion.longitudinal": "fail"}),
    )


@under(*OLDER)
def test_prestress_needs_an_overlay(code):
    GIRDER.holds(code, ({"Tu": 30e6}, {"torsion.strength": "not_checked"}))


@pytest.mark.parametrize("method", ["zia-hsu", "zia-mcgee", "zia-hsu-pci"])
@pytest.mark.parametrize("edition", OLDER)
def test_with_prestress(edition, method):
    """fpc is 5 and f′c is 36. With fpc of 12, the least hoops reach their cap."""
    code, x2y, (x1, y1) = Code(f"{edition}+{method}"), B**2 * 800, (210, 710)
    gamma = math.sqrt(1 + 10 * 5 / 36)
    eta = 1 / 3 if method == "zia-hsu-pci" else 0.35 / (0.75 + B / 800)
    k = 1 - 0.133 / eta if method == "zia-mcgee" else 0.6
    Tc = code.root(6, 0.5, 1.6) * 6 * (gamma - k) * eta * x2y
    most = 0.85 * code.root(1 / 3, 0.083 / 3, 0.0884) * 6 * gamma * (12 - 10 * 5 / 36) * x2y
    sparsest = 2 * bar(10) * FY / (code.stress(200, 1.4, 14) * B)
    hoops = {"written": spaced("DB10")}
    GIRDER.but(Tu=60e6, Vu=0, V_self=0, torsion_bars="12DB16").holds(
        code,
        *at_most("Tu", 0.85 * (Tc + AT_S * 1.5 * x1 * y1 * FY), "torsion.strength"),
        *at_most("Tu", most, "torsion.section"),
        *at_most("stirrups", sparsest, "torsion.min_steel", **hoops, Pe=2880e3, Aps=2500, e=100),
        *at_most("stirrups", (x1 + y1) / 4, "torsion.spacing", **hoops),
        ({}, {"torsion.longitudinal": "pass"}),
        ({"torsion_bars": "4DB12"}, {"torsion.longitudinal": "fail"}),
    )
