"""Axial force, by hand in kg and cm on the beam of test_flexure.

Its bars yield at 78,540, which is 1,480,479 about the centroid. Without the force, φMn = 26.46 t-m.
"""

import pytest
from support import STRENGTH_EDITIONS, beam

from rccheck.testing import assert_values


def test_tension_adds_to_flexure_and_takes_from_shear():
    # At e = 240: 1480479 + 6120a(25 − a/2) = 240(78540 − 6120a), so a = 10.935 and Pn = 11,615.
    # 500 psi × 1500 cm² = 52,730 kg; Vc = 0.53 × √240 × 30 × 43.85 = 10,801
    expected = {"flexure.strength": 10_000 / (0.9 * 11_615), "Vc": f"{10801 * (1 - 10 / 52.73)} kg"}
    assert_values(beam(Nu="-10 t"), expected)


def test_tension_is_shared_by_equal_faces():
    found = beam(Nu="-50 t", Mu="0 t-m", top="4DB25")
    assert_values(found, {"flexure.strength": 50_000 / (3600 * 39.27)})


@pytest.mark.parametrize("ruleset", ["eit1008-38", "aci318-08+mks", "aci318-19+mks"])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_lighter_face_governs_tension_with_the_moment_in_its_favour(ruleset, sign):
    # From the heavy face, the load is at 21.667, 4DB25 at 6.15 and 2DB12 at 44.5. About the load,
    # 9048 × 22.833 + 5202c(21.667 − 0.425c) = 15.517 × 120166(6.15 − c)/c, so c = 4.5226.
    # Pn = 9048 + 43240 − 23527. Both faces pooled would give 87,588.
    bottom, top = ("4DB25", "2DB12")[::sign]
    inputs = {"Nu": "-30 t", "Mu": f"{sign} t-m", "support": "both_ends_continuous"}
    found = beam(ruleset, bottom=bottom, top=top, **inputs)
    assert_values(found, {"flexure.strength": 30_000 / (0.9 * 28_761)})
    assert_values(beam(ruleset, top="4DB25", **inputs), {"flexure.strength": "pass"})


def test_tension_in_the_shear_of_318_19():
    assert_values(beam("aci318-19+mks", Nu="-9 t"), {"Vc": f"{10801 - 30 * 43.85} kg"})


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_tension_never_makes_a_capacity_negative(ruleset):
    found = beam(ruleset, Nu="-500 t", stirrups=None)
    assert_values(found, {"Vc": "0 t", "shear.strength": "fail", "flexure.strength": "fail"})
    assert all(check.capacity >= 0 for check in found.checks if check.capacity is not None)


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_tension_on_plain_concrete_fails(ruleset):
    assert_values(beam(ruleset, Nu="-1 t", Mu="0 t-m", bottom=None), {"flexure.strength": "fail"})


@pytest.mark.parametrize("ruleset", ["eit1008-38", "aci318-71+mks"])
@pytest.mark.parametrize(
    ("Nu", "phi", "Mn", "verdict"),
    [
        (18, 0.8, 31.724, "pass"),  # Pn = 22500; a = 16.510; Mn = 101040 × 16.745 + 1480479
        (36, 0.7, 33.496, "fail"),  # Pn = 51429; a = 21.237; Mn = 129969 × 14.382 + 1480479
    ],
)
def test_compression_lowers_phi(ruleset, Nu, phi, Mn, verdict):
    # P_low = 0.1 × 240 × 1500 = 36 t, which is under 0.7 Pb = 0.7 × (5202 × 26.518 − 78540).
    found = beam(ruleset, Nu=f"{Nu} t")
    assert_values(found, {"Pb": "59407 kg", "phi_axial": phi, "flexure.strength": 24 / (phi * Mn)})
    assert found.check("flexure.strength").verdict == verdict


@pytest.mark.parametrize(("As", "phi"), [(25, 0.9 - 0.2 * 18 / 26.894), (36, 0.7)])
def test_phi_falls_sooner_where_the_balanced_force_is_low(As, phi):
    # 0.7 Pb = 0.7 × (5202 × 26.609 − 4000 As): 26,894 kg, and less than nothing.
    found = beam(Nu="18 t", bottom=None, As=f"{As} cm2", d="44 cm")
    assert_values(found, {"phi_axial": phi})


def test_compression_counts_in_the_strain_of_318_08():
    # At c = 22: Pn = 35904; εt = 0.0029795; φ = 0.7338; Mn = 114444 × 15.65 + 1480479
    found = beam("aci318-08+mks", Nu=f"{0.7338 * 35904} kg")
    expected = {"flexure.strength": 24 / (0.7338 * 32.715), "flexure.max_steel": 4 / 2.9795}
    assert_values(found, expected)


@pytest.mark.parametrize("ruleset", ["eit1008-38", "aci318-08+mks"])
def test_compression_earns_a_lightly_reinforced_beam_nothing(ruleset):
    # 2DB16: φMn = 0.9 × 16085 × (44.3 − 1.314)
    found = beam(ruleset, bottom="2DB16", Mu="6 t-m", Nu="18 t")
    assert_values(found, {"flexure.strength": 6 / 6.2229, "flexure.max_steel": "pass"})
    assert any("earns nothing" in assumption for assumption in found.assumptions)


def test_318_19_neglects_compression():
    light = beam("aci318-19+mks", Nu="36 t")
    assert light.checks == beam("aci318-19+mks").checks
    assert any("neglected" in assumption for assumption in light.assumptions)


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
def test_more_compression_makes_a_column(ruleset):
    heavy = beam(ruleset, Nu="36.1 t", bottom="3DB20", stirrups="DB10@0.20", Mu="10 t-m")
    assert heavy.verdict == "incomplete"
    assert all("column" in heavy.check(c).reason for c in ("flexure.strength", "shear.strength"))


@pytest.mark.parametrize(("controlled", "phi"), [(True, 0.8), (False, 0.75 - 0.15 * 18 / 35.644)])
def test_phi_under_compression_by_the_regulation_of_2566(controlled, phi):
    # With no quality control φ runs from 0.75 to 0.60, and P_low = 0.6 × 59407.
    found = beam("eit1008-38+th-2566", Nu="18 t", quality_control=controlled)
    assert_values(found, {"phi_axial": phi})


@pytest.mark.parametrize(
    ("strain", "controlled", "phi"),
    [(0.0015, False, 0.60), (0.0015, True, 0.65), (0.004, False, 0.6 + 0.15 * 2.0392 / 3.0392), (0.006, False, 0.75)],
)
def test_phi_by_strain_under_the_regulation_of_2566(strain, controlled, phi):
    As = f"{5202 * 44 * 0.003 / (0.003 + strain) / min(4000, 2.04e6 * strain)} cm2"
    inputs = {"bottom": None, "As": As, "d": "44 cm", "quality_control": controlled}
    assert_values(beam("aci318-08+mks+th-2566", **inputs), {"eps_t": strain, "phi": phi})


@pytest.mark.parametrize("tension", [{"N_dead": "-20 t", "N_live": "0 t"}, {"Nu": "-28 t"}])
def test_dead_load_alone_where_a_live_moment_relieves_the_lighter_face(tension):
    """Under 1.4D the top bars take about 28 × 18.75/38.15 − 0.7/0.3815 = 11.9 t, and carry 8.1."""
    steel = {"b": "25 cm", "stirrups": "DB10@0.15", "top": "2DB12", "bottom": "3DB25"}
    found = beam(**steel, **tension, Mu=None, M_dead="0.5 t-m", M_live="4 t-m", Vu="5 t")
    assert (found.check("flexure.strength").verdict, found.case) == ("fail", "1.4D")
