"""A prestressed beam in shear."""

import math

from constants.codes import NEWER, OLDER, PSI, STRENGTH, at_most, bar, either_side, spaced, under
from constants.samples import FY, GIRDER, B

DP, ROOT, FPC = 640, 6, 5
ROOT_BD = ROOT * B * DP
MODULUS = B * 800**2 / 6


@under(*STRENGTH)
def test_the_two_ways_of_cracking(code):
    fpe, fd = FPC + 1200e3 * 200 / MODULUS, 50e6 / MODULUS
    Mcre = MODULUS * (code.root(6, 0.5, 1.6) * ROOT + fpe - fd)
    Vci = code.root(0.6, 0.05, 0.16) * ROOT_BD + 20e3 + 280e3 * Mcre / 850e6
    Vcw = code.root(3.5, 0.29, 0.93) * ROOT_BD + 0.3 * FPC * B * DP
    GIRDER.holds(code, ({}, {"Vc": Vci}), ({"Mu": 100e6}, {"Vc": Vcw}))


@under(*STRENGTH)
def test_the_floor_on_flexure_shear(code):
    usual = code.root(1.7, 0.14, 0.45)
    raised = code.root(2, 0.17, 0.53) if code.among("19") else usual
    rows = either_side("Pe", 0.4 * 1200 * 1860, "Vc", usual * ROOT_BD, raised * ROOT_BD)
    GIRDER.but(Vu=50e3).holds(code, *rows)


@under(*STRENGTH)
def test_the_simplified_method(code):
    added = code.stress(700, 4.8, 49) * 300e3 * 600 / 900e6
    GIRDER.but(vc_method="simplified").holds(
        code,
        ({}, {"Vc": code.root(0.6, 0.05, 0.16) * ROOT_BD + added * B * DP}),
        ({"Mu": 100e6}, {"Vc": code.root(5, 0.42, 1.33) * ROOT_BD}),
    )


@under(*OLDER)
def test_one_group_of_bent_bars(code):
    """From 318-08 on, a prestressed beam that has them is not checked."""
    flattest = 2 * bar(12) * FY * math.sin(math.radians(30.06))
    GIRDER.but(stirrups="none", bent_bars="2DB12", bent_angle="45 deg").holds(
        code,
        *either_side("bent_angle", 30, "Vs", 0, flattest, written="{} deg".format),
        ({"bent_bars": "4DB25"}, {"Vs": code.root(3, 0.25, 0.80) * ROOT_BD}),
    )


@under(*NEWER)
def test_bent_bars_are_reported_where_they_cannot_count(code):
    GIRDER.but(bent_bars="4DB25", bent_angle="45 deg").holds(
        code,
        *either_side("bent_angle", 30, "A_bent", 0, 4 * bar(25), written="{} deg".format),
        ({}, {"Vs_group": code.root(3, 0.25, 0.80) * ROOT_BD, "shear.strength": "not_checked"}),
    )


@under(*STRENGTH)
def test_token_prestress_does_not_raise_vc(code):
    """The shear lies between φ·2√ and φVcw. The 125 psi is rccheck's own threshold."""
    rows = either_side("Pe", 125 * PSI * B * 800, "shear.strength", "not_checked", "pass")
    Vu = code.phi_shear * code.root(3, 0.25, 0.80) * ROOT_BD
    GIRDER.but(stirrups="none", Aps=200, Vu=Vu, Mu=100e6).holds(code, *rows)


@under(*STRENGTH)
def test_greatest_spacing(code):
    rows = at_most("stirrups", code.length(24, 600, 60), "shear.spacing", written=spaced("DB10"))
    GIRDER.but(h=1000).holds(code, *rows)
