"""EIT 1007-34. Values are by hand, in kg and cm, or by slicing the section."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BEAM, member

from rccheck import measure
from rccheck.dimensions import MOMENT
from rccheck.testing import assert_values

# fc = 108, fs = 1700, n = 9; k = 972/2672 = 0.36377, j = 0.87874, R = 17.262; MR = 8738.8 kg-m.
SECTION = {
    "b": "25 cm",
    "h": "50 cm",
    "d": "45 cm",
    "cover": "2.5 cm",
    "fc": "240 ksc",
    "fy": "SD40",
    "bottom": "4DB20",
    "stirrups": "RB9@0.15",
    "span": "5 m",
    "support": "simple",
    "M_dead": "5 t-m",
    "M_live": "3 t-m",
    "V_dead": "4 t",
    "V_live": "3 t",
}


def beam(ruleset="eit1007-34", **inputs):
    return member("beam", ruleset, SECTION, **inputs)


def test_a_singly_reinforced_section():
    # nρ = 0.10053, k = √(2nρ + (nρ)²) − nρ = 0.35900; M = As·fs·(1 − k/3)·d.
    expected = {
        "fc_allow": "108 ksc",
        "fs_allow": "1700 ksc",
        "n": 9,
        "k_design": 0.36377,
        "j_design": 0.87874,
        "R": "17.262 ksc",
        "MR": "8738.8 kg-m",
        "M": "8 t-m",
        "As_req": "11.9005 cm2",
        "As_c_req": "0 cm2",
        "k": 0.35900,
        "M_allow": "8462.9 kg-m",
        "Vc": "5054.2 kg",
        "Vs": "4580.4 kg",
        "h_min": "31.25 cm",
        "verdict": "pass",
    }
    assert_values(beam(), expected, 1e-4)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"fy": "SR24"}, {"fs_allow": "1200 ksc"}),
        ({"stirrups": "DB10@0.15"}, {"fv_allow": "1700 ksc"}),
        ({"fc": "173 ksc"}, {"n": 10}),  # 10.27
        ({"fc": "800 ksc"}, {"n": 6}),  # 4.78
        ({"fy": "SD50"}, {"h_min": "31.25 cm"}),
    ],
)
def test_allowable_stresses(inputs, expected):
    assert_values(beam(**inputs), expected)


@pytest.mark.parametrize(
    ("d_c", "needed"),
    [
        # As2 = (1,300,000 − 873,880)/(1700 × 39) = 6.427, times (1 − k)/(2(k − d′/d)) = 1.3805.
        # A Thai text has (1 − k)/(2k − d′/d), which gives only 6.88.
        ("6 cm", "8.873 cm2"),
        # f′s would be above fs, so A′s = As2 = 426,120/(1700 × 43.5). That text gives 5.28.
        ("1.5 cm", "5.762 cm2"),
    ],
)
def test_compression_steel_needed(d_c, needed):
    found = beam(M_dead="10 t-m", top="3DB20", d_c=d_c)
    assert_values(found, {"As_c_req": needed})


def test_compression_steel_below_the_axis_cannot_help():
    assert beam(M_dead="10 t-m", top="3DB20", d_c="20 cm").value("As_c_req") == math.inf


def sliced(b, bf, hf, As, d, As_c, d_c, fc, fs, n):
    """The allowable moment by halving on the axis, with the concrete in thin slices."""

    def state(c):
        slope = min(fc / c, fs / (n * (d - c)))
        edges = np.unique([*np.linspace(0, c, 400), min(hf, c)])
        y = (edges[1:] + edges[:-1]) / 2
        concrete = slope * (c - y) * np.where(y < hf, bf, b) * np.diff(edges)
        elastic = n * slope * (c - d_c)
        steel = As_c * (min(2 * elastic, fs) if elastic > 0 else elastic)
        excess = concrete.sum() + steel - As * n * slope * (d - c)
        return excess, concrete @ (d - y) + steel * (d - d_c)

    low, high = 0, d
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if state(middle)[0] > 0 else (middle, high)
    return state(low)[1]


@given(
    As=st.integers(1, 80),
    As_c=st.integers(0, 40),
    d_c=st.sampled_from([2, 3, 6, 12]),
    bf=st.sampled_from([25, 60, 120]),
    hf=st.sampled_from([5, 15]),
    fs=st.sampled_from([1200, 1700]),
    span=st.sampled_from([5, 10]),
)
def test_the_allowable_moment_equals_a_sliced_section(As, As_c, d_c, bf, hf, fs, span):
    found = beam(
        As=f"{As} cm2",
        As_c=f"{As_c} cm2",
        d_c=f"{d_c} cm",
        bf=f"{bf} cm",
        hf=f"{hf} cm",
        fy=f"{2 * fs} ksc",
        span=f"{span} m",
    )
    expected = sliced(25, bf, hf, As, 45, As_c, d_c, 108 * (0.75 if span == 10 else 1), fs, 9)
    assert found.value("M_allow") == pytest.approx(measure(f"{expected} kg-cm", MOMENT), 1e-4)


def test_hogging_needs_top_bars():
    found = beam(d=None, M_dead="-5 t-m", M_live="-3 t-m")
    assert_values(found, {"M_allow": "0 t-m", "flexure.strength": "fail"})


def test_dead_load_alone_is_checked_where_live_load_relieves_it():
    found = beam(d=None, M_dead="-1 t-m", M_live="4 t-m")
    assert (found.check("flexure.strength").verdict, found.case) == ("fail", "D")


@pytest.mark.parametrize(("moment", "verdict"), [("1.1 t-m", "pass"), ("1.2 t-m", "fail")])
def test_least_steel_is_waived_at_a_third_more_than_needed(moment, verdict):
    # 2.262 cm² is below 14bd/fy = 3.94. It is 1.34 times what 1135 kg-m needs.
    found = beam(bottom="2DB12", M_dead=moment, M_live="0 t-m")
    assert_values(found, {"As_min": "3.9375 cm2", "flexure.min_steel": verdict})


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"span": "7.5 m"}, {"Rb": 1, "flexure.narrow_beam": "not_applicable"}),
        ({"span": "10 m"}, {"Rb": 0.75, "MR": "6554.1 kg-m", "Vc": "0 kg"}),
        ({"unbraced_length": "10 m"}, {"Rb": 0.75}),
        ({"span": "20 m"}, {"Rb": 0, "M_allow": "0 kg-m", "flexure.strength": "fail"}),
        ({"span": "10 m", "h": "210 cm", "d": "201 cm"}, {"flexure.narrow_beam": "fail"}),
        ({"span": None}, {"flexure.narrow_beam": "not_checked"}),
    ],
)
def test_narrow_beams(inputs, expected):
    assert_values(beam(**inputs), expected)


@pytest.mark.parametrize(
    ("shear", "inputs", "expected"),
    [
        # √f′c·b·d = 17,428 kg: Vc is 5054, the spacing halves above 13,856; the limit is 23,006.
        ("5 t", {"stirrups": None}, {"shear.strength": "pass", "shear.spacing": "not_applicable"}),
        ("5.1 t", {"stirrups": "RB6@0.20"}, {"shear.strength": "pass", "shear.min_steel": "fail"}),
        ("13.8 t", {}, {"s_max": "22.5 cm", "shear.strength": "fail"}),
        ("-13.9 t", {}, {"s_max": "11.25 cm", "shear.spacing": "fail"}),
        ("23.1 t", {"stirrups": "DB12@0.05"}, {"shear.strength": "pass", "shear.section": "fail"}),
    ],
)
def test_shear(shear, inputs, expected):
    assert_values(beam(V_dead=shear, V_live="0 t", **inputs), expected)


@pytest.mark.parametrize(("bars", "verdict"), [(None, "fail"), ("2DB12", "fail"), ("4DB10", "pass")])
def test_a_deep_beam_needs_web_bars_and_is_not_checked_for_strength(bars, verdict):
    # 0.0025 × 25 × 50 = 3.125 cm².
    expected = {
        "deep_beam.horizontal_steel": verdict,
        "deep_beam.vertical_steel": "pass",
        "flexure.strength": "not_checked",
        "shear.strength": "not_checked",
    }
    assert_values(beam(span="1.2 m", support="both_ends_continuous", web_bars=bars), expected)


def test_factored_actions_are_not_checked_and_say_so():
    found = member("beam", "eit1007-34", BEAM)
    assert "M_dead and M_live" in found.check("flexure.strength").reason
    for check in ("shear.strength", "shear.section", "shear.min_steel", "shear.spacing"):
        assert "V_dead and V_live" in found.check(check).reason


@pytest.mark.parametrize(
    ("inputs", "check"),
    [
        ({"Tu": "1 t-m"}, "torsion.strength"),
        ({"T_live": "1 t-m"}, "torsion.strength"),
        ({"Nu": "-1 t"}, "flexure.strength"),
        ({"N_dead": "1 t"}, "flexure.strength"),
        ({"N_live": "-1 t"}, "shear.strength"),
    ],
)
def test_torsion_and_axial_force_are_never_ignored(inputs, check):
    assert_values(beam(**inputs), {check: "not_checked", "verdict": "incomplete"})


@pytest.mark.parametrize(("fc", "allowed"), [("160 ksc", "60 ksc"), ("240 ksc", "65 ksc")])
def test_the_regulation_of_2527_lowers_only_the_allowable_concrete_stress(fc, allowed):
    found, plain = beam("eit1007-34+th-2527", fc=fc), beam(fc=fc)
    assert_values(found, {"fc_allow": allowed, "M": "8 t-m"})
    assert [found.value(name) for name in ("n", "Vc")] == [plain.value("n"), plain.value("Vc")]


def test_the_regulations_leave_each_method_its_own_loads():
    assert_values(beam("eit1008-38+th-2527"), {"Mu": "14.5 t-m", "fc_allow": None})
    assert_values(beam("eit1007-34+th-2566"), {"M": "8 t-m", "Mu": None, "verdict": "pass"})


def test_a_one_way_slab():
    # d = 12.4, As = 5.655 cm²/m, nρ = 0.041044, k = 0.24839.
    slab = {
        "h": "15 cm",
        "cover": "2 cm",
        "fc": "240 ksc",
        "fy": "SD40",
        "bottom": "DB12@0.20",
        "transverse": "DB10@0.25",
        "span": "3 m",
        "support": "simple",
        "M_dead": "0.6 t-m/m",
        "M_live": "0.4 t-m/m",
        "V_dead": "1 t/m",
        "V_live": "0.5 t/m",
    }
    expected = {
        "M_allow": "1093.3 kg-m/m",
        "Vc": "5570.9 kg/m",
        "As_min": "2.7 cm2/m",
        "h_min": "15 cm",
        "verdict": "pass",
    }
    assert_values(member("one_way_slab", "eit1007-34", slab), expected, 2e-4)
    assert_values(member("one_way_slab", "eit1007-34", slab, M_live="0.5 t-m/m"), {"flexure.strength": "fail"})
