"""A beam in shear, in strength design."""

import math

from constants.codes import ACI_19, NEWER, OLDER, PSI, STRENGTH, at_most, bar, either_side, spaced, under
from constants.samples import AS, BEAM, FY, ROOT, B, D, H

AV = 2 * bar(10)
BARE = BEAM.but(stirrups="none", bottom=None, As=AS, d=D)
DEEPER = BEAM.but(h=1500, span=15_000, Vu=350e3)  # d is 1440


def concrete(code, b=B, d=D):
    """With the least stirrups or more. There is too little steel for 318-19's ρ term."""
    return code.root(2, 0.17, 0.53) * ROOT * b * d


@under(*STRENGTH)
def test_strength_with_stirrups_up_to_their_cap(code):
    rows = []
    for stated, counted in ((FY, FY), (500, code.stress(60_000, 420, 4200))):
        phiVn = code.phi_shear * (concrete(code) + AV * counted * D / 200)
        rows += at_most("Vu", phiVn, "shear.strength", fyt=stated)
    BEAM.holds(code, *rows)


@under(*STRENGTH)
def test_the_section_limits_what_stirrups_add(code):
    most = code.phi_shear * (concrete(code) + code.root(8, 0.66, 2.12) * ROOT * B * D)
    BEAM.holds(code, *at_most("Vu", most, "shear.section"))


@under(*STRENGTH)
def test_strong_concrete_counts_up_to_a_cap(code):
    root = math.sqrt(90) if code.among("71") else code.root(100, 8.3, 26.5)
    BEAM.holds(code, ({"fc": 90}, {"Vc": concrete(code) / ROOT * root}))


@under(*OLDER, "aci318-08", "aci318-08+mks")
def test_axial_tension(code):
    BEAM.holds(code, ({"Nu": -1.5 * B * H}, {"Vc": concrete(code) * (1 - 1.5 / (500 * PSI))}))


@under(*ACI_19)
def test_steel_ratio_and_size_effect(code):
    size = math.sqrt(2 / (1 + D / code.length(10, 250, 25)))
    by_steel = code.root(8, 0.66, 2.12) * (AS / (B * D)) ** (1 / 3) * ROOT * B * D
    BARE.holds(code, ({}, {"Vc": size * by_steel}))


@under(*STRENGTH)
def test_where_stirrups_are_needed(code):
    half = code.root(1, 0.083, 0.265) * ROOT * B * D if code.among("19") else concrete(code) / 2
    rows = either_side("Vu", code.phi_shear * half, "shear.min_steel", "not_applicable", "fail")
    BARE.holds(code, *rows)


def between_half_and_whole(code, d):
    return {"d": d, "As": 0.012 * B * d, "Vu": 0.6 * code.phi_shear * concrete(code, d=d)}


@under(*STRENGTH)
def test_a_shallow_beam_does_without(code):
    rows = either_side("h", code.length(10, 250, 25), "shear.min_steel", "not_applicable", "fail")
    BARE.but(**between_half_and_whole(code, 190)).holds(code, *rows)


@under(*NEWER)
def test_so_does_one_that_is_mostly_flange(code):
    rows = either_side("h", code.length(24, 600, 60), "shear.min_steel", "not_applicable", "fail")
    BARE.but(bf=900, hf=280, **between_half_and_whole(code, D)).holds(code, *rows)


@under(*STRENGTH)
def test_least_stirrups(code):
    """√f′c governs only in the stronger concrete."""
    rows = []
    for fc in (20, 50):
        by_root = code.root(0.75, 0.062, 0.2) * math.sqrt(fc) if code.among("08", "19") else 0
        widest = AV * FY / (max(by_root, code.stress(50, 0.35, 3.5)) * B)
        rows += at_most("stirrups", widest, "shear.min_steel", written=spaced("DB10"), fc=fc)
    BEAM.but(Vu=150e3).holds(code, *rows)


@under(*STRENGTH)
def test_greatest_spacing(code):
    widest = code.length(24, 600, 60)
    DEEPER.holds(code, *at_most("stirrups", widest, "shear.spacing", written=spaced("DB10")))


@under(*STRENGTH)
def test_high_shear_halves_the_spacing(code):
    """200 mm is between d/4 and d/2."""
    high = code.phi_shear * (concrete(code) + code.root(4, 0.33, 1.06) * ROOT * B * D)
    BEAM.holds(code, *at_most("Vu", high, "shear.spacing"))


@under(*ACI_19)
def test_legs_across_the_width(code):
    widest = code.length(24, 600, 60) + 2 * 40 + 10
    DEEPER.holds(code, *at_most("b", widest, "shear.leg_spacing"))
