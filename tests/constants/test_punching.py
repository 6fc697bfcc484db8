"""A slab at one column. It is too thin for 318-19's size effect."""

import math

from constants.codes import ACI_19, NEWER, STRENGTH, at_least, at_most, spaced, under
from constants.samples import COLUMN, FC, FY, ROOT

D, B0, WIDTH = 200, 4 * 600, 400 + 3 * 250
STIRRUPS = COLUMN.but(stirrups="DB12@90", legs=24, stirrup_extent=600)


def carries(code, stress, b0=B0, check="punching.strength", **inputs):
    return at_most("Vu", code.phi_shear * stress * ROOT * b0 * D, check, **inputs)


@under(*STRENGTH)
def test_a_square_column(code):
    COLUMN.holds(code, *carries(code, code.root(4, 0.33, 1.06)))


@under("eit1008-38", *NEWER)
def test_a_long_column_and_a_large_one(code):
    rows = carries(code, code.root(1, 0.085, 0.27) * (2 + 4 / 4), 3300, c1=1000, c2=250)
    for position, alpha, b0 in (("interior", 40, 7200), ("edge", 30, 5200), ("corner", 20, 3400)):
        stress = code.root(1, 0.083, 0.27) * (2 + alpha * D / b0)
        rows += carries(code, stress, b0, position=position, c1=1600, c2=1600)
    COLUMN.holds(code, *rows)


@under(*STRENGTH)
def test_shear_steel_counts_up_to_a_cap(code):
    bent = code.root(2, 0.17, 0.53) + code.root(3, 0.25, 0.80)
    STIRRUPS.holds(
        code,
        *carries(code, code.root(6, 0.5, 1.59)),
        *carries(code, bent, stirrups=None, legs=None, bent_bars="16DB20"),
    )


@under(*STRENGTH)
def test_beyond_the_stirrups_and_between_them(code):
    outer = 4 * (400 + math.sqrt(2) * (600 + D / 2))
    STIRRUPS.holds(
        code,
        *carries(code, code.root(2, 0.17, 0.53), outer, "punching.outer_section"),
        *at_most("stirrups", D / 2, "punching.spacing", written=spaced("DB12")),
    )


@under("eit1008-38", "eit1008-38+si", "eit1008-38+us", *NEWER)
def test_a_slab_is_deep_enough_for_stirrups(code):
    least = ("h", code.length(10, 250, 25)) if code.among("38") else ("d", code.length(6, 150, 15))
    STIRRUPS.holds(code, *at_least(*least, "punching.slab_depth", stirrups="RB6@70"))


@under(*STRENGTH)
def test_moment_carried_by_flexure(code):
    """γf is 0.6 at a square column."""
    As = 1500
    most = 0.90 * As * FY * (D - As * FY / (1.7 * FC * WIDTH)) / 0.6
    COLUMN.but(As_transfer=As, As_transfer2=As).holds(
        code, *at_most("Mu", most, "flexure.transfer"), *at_most("Mu2", most, "flexure.transfer2")
    )


@under(*ACI_19)
def test_least_top_steel_under_high_shear(code):
    least = 5 * 500e3 / (B0 * D) * WIDTH * B0 / (0.75 * 40 * FY)
    COLUMN.but(Vu=500e3).holds(
        code,
        *at_least("As_transfer", least, "punching.top_steel"),
        *at_least("As_transfer2", least, "punching.top_steel2"),
    )


@under(*STRENGTH)
def test_only_a_near_opening_shortens_the_section(code):
    def opening(gap):
        place = {"x": f"{200 + gap + 150} mm", "y": "0 mm", "column_strip": False}
        return {"openings": [place | {"size_x": "300 mm", "size_y": "300 mm"}]}

    reach = (4 if code.among("19") else 10) * 250
    COLUMN.holds(
        code, (opening(reach - 5), {"b0": B0 - 600 * 150 / (200 + reach - 5)}), (opening(reach + 5), {"b0": B0})
    )
