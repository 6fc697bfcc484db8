"""A strip of slab, 200 mm thick."""

from constants.codes import EVERY, KSC, STRENGTH, at_most, bar, spaced, under
from constants.samples import ROOT, SLAB


@under(*EVERY)
def test_shrinkage_ratio_by_grade(code):
    ratios = {
        2400 * KSC: 0.0025 if code.among("38", "34") else 0.0020,
        0.998 * code.fy_reference: 0.0020,
        1.002 * code.fy_reference: 0.0018,
    }
    rows = []
    for fy, ratio in ratios.items():
        widest = bar(12) / ((0.0018 if code.among("19") else ratio) * 200)
        rows += at_most("bottom", widest, "flexure.min_steel", written=spaced("DB12"), fy=fy)
        rows += at_most("transverse", widest, "shrinkage.steel", written=spaced("DB12"), fy=fy)
    SLAB.holds(code, *rows)


@under(*EVERY)
def test_greatest_spacing(code):
    widest = code.length(18, 450, 45)
    SLAB.holds(
        code,
        *at_most("bottom", widest, "flexure.bar_spacing", written=spaced("DB20")),
        *at_most("transverse", widest, "shrinkage.steel", written=spaced("DB20")),
    )


@under(*STRENGTH)
def test_shear(code):
    d, rho = 174, bar(12) / 200 / 174
    vc = code.root(8, 0.66, 2.12) * rho ** (1 / 3) if code.among("19") else code.root(2, 0.17, 0.53)
    SLAB.holds(code, *at_most("V_dead", code.phi_shear * vc * ROOT * d / 1.4, "shear.strength"))


@under(*STRENGTH)
def test_a_slab_has_no_ties_for_compression_bars(code):
    SLAB.but(top="DB16@100").holds(
        code,
        ({}, {"flexure.compression_ties": "not_applicable"}),
        ({"bottom": "DB25@100"}, {"flexure.compression_ties": "fail"}),
    )
