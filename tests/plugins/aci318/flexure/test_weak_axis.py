"""Bending and shear about the weak axis: by hand, and against a section of fibres."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from plugins.aci318.flexure.reference import bisect
from support import beam

from rccheck.testing import assert_values

CORNERS = {"top": "2DB25", "bottom": "2DB25", "Mu": "8 t-m", "Vu": "5 t", "V_weak": "1 t"}


def test_the_two_ratios_add():
    """a = 9.817 × 4000/(0.85 × 240 × 50) = 3.85 cm, and d = 30 − 4 − 0.9 − 1.25 = 23.85 cm."""
    weak = 0.9 * 9.817 * 4000 * (23.85 - 3.85 / 2) / 1e5
    alone = beam(**CORNERS).check("flexure.strength").ratio
    found = beam(**CORNERS, M_weak="-3 t-m")
    assert_values(found, {"phiMn_weak": f"{weak} t-m", "flexure.strength": alone + 3 / weak})
    assert beam(**CORNERS, M_weak="4 t-m").verdict == "fail"


def test_working_stress():
    actions = {"Mu": None, "Vu": None, "M_dead": "3 t-m", "M_live": "0 t-m"}
    found = beam("eit1007-34", **CORNERS | actions, M_weak="1 t-m")
    n_rho = found.quantities["n"] * 9.817 / (50 * 23.85)
    k = math.sqrt(2 * n_rho + n_rho**2) - n_rho
    assert_values(found, {"M_allow_weak": f"{9.817 * 1700 * 23.85 * (1 - k / 3)} kg-cm"})


@pytest.mark.parametrize(("V_weak", "verdict"), [("4.1 t", "pass"), ("-4.2 t", "not_checked")])
def test_weak_shear(V_weak, verdict):
    """Half of 0.85 × 0.53 √240 × 50 × 23.85 is 4.16 t."""
    assert_values(beam(**CORNERS | {"V_weak": V_weak}), {"shear.strength": verdict})


def test_what_the_weak_axis_needs():
    found = beam(bottom=None, As="19.6 cm2", d="44 cm", M_weak="1 t-m")
    assert "corners" in found.check("flexure.strength").reason
    assert "V_weak" in found.check("shear.strength").reason


def nominal_moments(b, h, bars, angle, fc=28, fy=400):
    """About both axes, with the neutral axis at this angle. Each bar is x, y and area."""
    x, y = np.meshgrid(*((np.arange(120) + 0.5) / 120 * side for side in (b, h)))
    along = np.array([math.sin(angle), math.cos(angle)])
    top = along @ (b, h)
    fibre_depth, bar_depth = top - x * along[0] - y * along[1], top - bars[:, :2] @ along

    def forces(c):
        share = np.clip((0.85 * c - fibre_depth) / (top / 120) + 0.5, 0, 1)
        stress = np.clip(600 * (c - bar_depth) / c, -fy, fy) - 0.85 * fc * (bar_depth < 0.85 * c)
        return 0.85 * fc * b * h / x.size * share, stress * bars[:, 2]

    concrete, steel = forces(bisect(lambda c: sum(each.sum() for each in forces(c)), 1, top))
    return [(concrete * own).sum() + steel @ bars[:, at] for at, own in ((1, y), (0, x))]


@given(
    st.integers(250, 600),
    st.integers(350, 900),
    st.integers(2, 5),
    st.integers(2, 4),
    st.sampled_from([16, 20, 25]),
    st.floats(0.05, 1.5),
)
def test_no_point_on_the_true_surface_has_strength_to_spare(b, h, low, high, db, angle):
    edge = 40 + 10 + db / 2
    bars = [
        (x, y, math.pi * db**2 / 4)
        for count, y in ((low, edge), (high, h - edge))
        for x in np.linspace(edge, b - edge, count)
    ]
    strong, weak = (0.9 * each for each in nominal_moments(b, h, np.array(bars), angle))
    found = beam(
        "aci318-71+si",
        b=f"{b} mm",
        h=f"{h} mm",
        fc="28 MPa",
        fy="400 MPa",
        span="9 m",
        support="both_ends_continuous",
        stirrups="DB10@0.20",
        bottom=f"{low}DB{db}",
        top=f"{high}DB{db}",
        Mu=f"{strong} N-mm",
        M_weak=f"{weak} N-mm",
    )
    assert found.check("flexure.strength").ratio > 0.99
