"""EIT 1007-34."""

import math

import pytest
from constants.codes import KSC, Code, at_least, at_most, bar, spaced
from constants.samples import AS, FC, FY, ROOT, SERVICE_BEAM, B, D

CODE = Code("eit1007-34")
ROOT_BD = math.sqrt(KSC) * ROOT * B * D  # √f′c·b·d, for coefficients in ksc
AV = 2 * bar(10)


@pytest.mark.parametrize(("As", "fy"), [(AS, 3000 * KSC), (AS, FY), (4 * AS, FY)], ids=["share", "cap", "concrete"])
def test_allowable_moment(As, fy):
    n_rho = round(2_040_000 / (15_100 * math.sqrt(FC / KSC))) * As / (B * D)
    k = math.sqrt(2 * n_rho + n_rho**2) - n_rho
    force = min(As * min(0.5 * fy, 1700 * KSC), 0.45 * FC * k * B * D / 2)
    rows = at_most("M_dead", force * (1 - k / 3) * D, "flexure.strength")
    SERVICE_BEAM.but(bottom=None, As=As, d=D, fy=fy).holds(CODE, *rows)


def test_least_steel():
    rows = at_least("As", 14 * KSC * B * D / FY, "flexure.min_steel")
    SERVICE_BEAM.but(bottom=None, d=D, M_dead=100e6).holds(CODE, *rows)


def test_shear():
    SERVICE_BEAM.holds(
        CODE,
        *at_most("V_dead", 0.29 * ROOT_BD + AV * 1700 * KSC * D / 200, "shear.strength"),
        *at_most("V_dead", 1.32 * ROOT_BD, "shear.section"),
        *at_most("V_dead", 0.795 * ROOT_BD, "shear.spacing"),
    )


def test_least_stirrups():
    rows = at_most("stirrups", AV / (0.0015 * B), "shear.min_steel", written=spaced("DB10"))
    SERVICE_BEAM.but(V_dead=0.4 * ROOT_BD).holds(CODE, *rows)


def test_a_narrow_beam():
    rows = at_most("h", 8 * 150 + 60, "flexure.narrow_beam")
    SERVICE_BEAM.but(b=150, bottom="1DB20").holds(CODE, *rows)


def test_the_web_of_a_deep_beam():
    SERVICE_BEAM.but(h=1500, span=1500, web_bars="10DB12").holds(
        CODE,
        *at_most("b", 10 * bar(12) / (0.0025 * 1500), "deep_beam.horizontal_steel"),
        *at_most("b", AV / 200 / 0.0015, "deep_beam.vertical_steel"),
    )
