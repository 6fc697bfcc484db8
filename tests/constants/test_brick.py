"""A brick beam, bare and under a topping. Its block stays in the top shell."""

import math

from constants.codes import Code, Sample, at_most

CODE = Code("aci318-71+mks+brick")
B, T, BW, D, AS, FM, FY, SPAN = 300, 20, 80, 120, 100, 9, 300, 3000
BRICK = Sample(
    "brick_beam", {"b": B, "h": 140, "t": T, "bw": BW, "d": D, "As": AS, "fm": FM, "fy": FY, "Mu": 1e6, "Vu": 1e3}
)
LOADED = BRICK.but(Mu=None, Vu=None, span=SPAN, w_dead=1, w_live=1, Em=7000, fr=0.5)
PHI_MN = 0.90 * AS * FY * (D - AS * FY / (1.7 * FM * B))


def test_strength():
    BRICK.holds(
        CODE,
        *at_most("Mu", PHI_MN, "flexure.strength"),
        *at_most("Vu", 0.85 * CODE.root(2, 0.17, 0.53) * math.sqrt(FM) * BW * D, "shear.strength"),
    )


def test_most_steel():
    """At balance, the block reaches the webs."""
    a = 0.85 * D * 0.003 / (0.003 + FY / CODE.Es)
    balanced = 0.85 * FM * (BW * a + (B - BW) * T) / FY
    BRICK.holds(CODE, *at_most("As", 0.75 * balanced, "flexure.max_steel"))


def test_the_bare_beam_carries_the_wet_topping():
    rows = at_most("w_construction", 8 * PHI_MN / (1.7 * SPAN**2), "flexure.construction")
    LOADED.but(topping=40, fc=20).holds(CODE, *rows)


def test_deflection():
    """It is cracked, and its neutral axis is in the webs."""
    nAs, shell = CODE.Es / 7000 * AS, (B - BW) * T
    area, moment = nAs + shell, nAs * D + shell * T / 2
    c = (math.sqrt(area**2 + 2 * BW * moment) - area) / BW
    Icr = BW * c**3 / 3 + shell * (T**2 / 12 + (c - T / 2) ** 2) + nAs * (D - c) ** 2
    heaviest = SPAN / 360 * 384 * 7000 * Icr / (5 * SPAN**4)
    LOADED.holds(CODE, *at_most("w_live", heaviest, "deflection.control"))
