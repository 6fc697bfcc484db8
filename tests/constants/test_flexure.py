"""A beam in flexure, in strength design."""

import math

from constants.codes import NEWER, OLDER, STRENGTH, at_least, at_most, under
from constants.samples import AS, BEAM, FC, FY, B, D, H

BY_AREA = BEAM.but(bottom=None, d=D)


def steel_at(strain):
    """The area that has this strain when the concrete crushes. β1 is 0.85."""
    return 0.85 * FC * B * 0.85 * D * 0.003 / (0.003 + strain) / FY


@under(*STRENGTH)
def test_strength(code):
    phiMn = 0.90 * AS * FY * (D - AS * FY / (1.7 * FC * B))
    BEAM.holds(code, *at_most("Mu", phiMn, "flexure.strength"))


@under(*STRENGTH)
def test_the_block_and_the_balanced_ratio_in_strong_concrete(code):
    beta1 = 0.85 - 0.05 * (45 - code.stress(4000, 28, 280)) / code.stress(1000, 7, 70)
    rho_b = 0.85 * beta1 * 45 / FY * 0.003 / (0.003 + FY / code.Es)
    BEAM.holds(code, ({"fc": 45}, {"c": AS * FY / (0.85 * 45 * B * beta1), "rho_b": rho_b}))


@under(*STRENGTH)
def test_strong_steel_counts_up_to_a_cap(code):
    fy = code.stress(80_000, 550, 5600) * (1.25 if code.among("19") else 1)
    BEAM.holds(code, ({"fy": 800}, {"Mn": AS * fy * (D - AS * fy / (1.7 * FC * B))}))


@under(*NEWER)
def test_phi_falls_with_the_strain(code):
    eps_y = FY / code.Es
    ductile = eps_y + 0.003 if code.among("19") else 0.005
    BY_AREA.holds(code, ({"As": steel_at((eps_y + ductile) / 2)}, {"phi": (0.65 + 0.90) / 2}))


@under(*OLDER, "eit1008-38+th-2566")
def test_phi_falls_with_axial_compression(code):
    """Half of 0.1 f′c Ag takes φ halfway. With this much steel, that outweighs the gain in Mn."""
    Nu, tension = 0.05 * FC * B * H, 2500 * FY
    phi = (0.75 + 0.60) / 2 if "2566" in code.name else (0.90 + 0.70) / 2
    block = Nu / phi + tension
    Mn = block * (H - block / (0.85 * FC * B)) / 2 + tension * (D - H / 2)
    BY_AREA.but(As=2500, Nu=Nu).holds(code, *at_most("Mu", phi * Mn, "flexure.strength"))


@under(*STRENGTH)
def test_least_steel(code):
    """The moment is too great for the waiver. √f′c governs only in the stronger concrete."""
    rows = []
    for fc in (20, 50):
        by_root = code.root(3, 0.25, 0.8) * math.sqrt(fc) if code.among("08", "19") else 0
        least = max(by_root, code.stress(200, 1.4, 14)) / FY * B * D
        rows += at_least("As", least, "flexure.min_steel", fc=fc, Mu=200e6)
    BY_AREA.holds(code, *rows)


@under(*OLDER)
def test_most_steel_by_balance(code):
    BY_AREA.holds(code, *at_most("As", 0.75 * steel_at(FY / code.Es), "flexure.max_steel"))


@under(*NEWER)
def test_most_steel_by_strain(code):
    strain = FY / code.Es + 0.003 if code.among("19") else 0.004
    BY_AREA.holds(code, *at_most("As", steel_at(strain), "flexure.max_steel"))
