"""A cap on fy is safe for strength, and not for ductility. By hand in kg and cm, with d = 44."""

import pytest
from support import beam

from rccheck.testing import assert_values


def ductility(ruleset, As, fy, ratio):
    found = beam(ruleset, bottom=None, As=f"{As} cm2", d="44 cm", fy=fy)
    assert_values(found, {"flexure.max_steel": ratio})


@pytest.mark.parametrize(("As", "fy", "most"), [(14, "SD50", 11.810), (11, "SD50", 11.810), (14, "SD40", 16.221)])
def test_the_cap_of_2527_does_not_raise_the_greatest_steel(As, fy, most):
    # 0.75 × 0.85 × 150 × 30 × 0.85 cb/fy, with cb = 44 × 6120/(6120 + fy)
    ductility("eit1008-38+th-2527", As, fy, As / most)


@pytest.mark.parametrize("ruleset", ["eit1008-38", "aci318-71+mks"])
@pytest.mark.parametrize("As", [11, 15])
def test_nor_does_an_editions_own_cap(ruleset, As):
    # 0.75 × 5202 × 20.524/7000 = 11.439. At 5600 it would be 16.0.
    ductility(ruleset, As, "7000 ksc", As / 11.439)


@pytest.mark.parametrize(("As", "strain"), [(15, 0.0035396), (11, 0.0059175)])
def test_the_strain_of_318_08_is_at_the_real_strength(As, strain):
    # c = 7000 As/5202 = 20.185 and 14.802. At 5600, 15 cm² would strain 0.0052.
    ductility("aci318-08+mks", As, "7000 ksc", 0.004 / strain)


@pytest.mark.parametrize(("As", "strain"), [(8, 0.0077291), (11.5, 0.0044637)])
def test_the_least_strain_of_318_19_is_at_the_real_strength_too(As, strain):
    # c = 5000 As/3251.25 = 12.303 and 17.686; εy + 0.003 = 0.005451
    ductility("aci318-19+mks+th-2527", As, "SD50", 0.005451 / strain)
