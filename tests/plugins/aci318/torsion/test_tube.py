"""The thin-walled tube: hand calculations in pounds and inches."""

import pytest
from support import member

from rccheck.testing import assert_values

# √f′c = 80. The hoop is 16.5 × 26.5 in: Aoh = 437.25, ph = 86 and Ao = 371.66.
SECTION = {
    "b": "20 in",
    "h": "30 in",
    "cover": "1.5 in",
    "fc": "6400 psi",
    "fy": "Grade 60",
    "stirrups": "#4@6",
    "torsion_bars": "10#6",
    "Vu": "50 kip",
    "Tu": "80 kip-ft",
    "Mu": "0 kip-ft",
}
PRESTRESS = {"Pe": "240 kip", "e": "10 in", "Aps": "1.5 in2", "fpu": "270 ksi", "V_self": "0 kip", "M_self": "0 kip-ft"}


def beam(**inputs):
    return member("beam", "aci318-08", SECTION | {"bottom": "4#8"}, **inputs)


def prestressed(**inputs):
    return member("prestressed_beam", "aci318-08", SECTION | PRESTRESS, **inputs)


def test_prestressed():
    assert_values(
        prestressed(),
        {
            "T_threshold": "324 kip-in",  # 0.75 × 80 × 600²/100 × √(1 + 400/320)
            "theta": "37.5 deg",
            "At_s_req": "0.022022 in2/in",  # 960,000/(2 × 0.75 × 371.66 × 60,000 × 1.3032)
            "Al_req": "3.2166 in2",  # 0.022022 × 86 × 1.3032², above 4 − 1.894
            "v_combined": "273 psi",  # √(100² + 254.02²)
            "v_limit": "780 psi",  # 0.75 (280 + 120 + 640)
            "Avt_s_min": "0.02 in2/in",  # 0.75 × 80 × 20/60,000, and not the tendon's lesser one
        },
    )


def test_little_prestress_keeps_45_degrees():
    assert_values(prestressed(Pe="160 kip"), {"theta": "45 deg"})  # under 0.4 × 405
    assert_values(prestressed(As="4 in2"), {"theta": "45 deg"})  # under 0.4 × (405 + 240)


def test_least_longitudinal_steel():
    # At/s = 0.0072 is under 25 × 20/60,000: 5 × 80 × 600/60,000 − 0.008333 × 86
    assert_values(beam(Tu="20 kip-ft"), {"Al_req": "3.2833 in2"})


@pytest.mark.parametrize(
    ("inputs", "threshold"),
    [
        ({}, 216),
        ({"Nu": "-144 kip"}, 108),  # √(1 − 240/320)
        ({"Nu": "-300 kip"}, 0),
        ({"bf": "40 in", "hf": "8 in"}, 247.54),  # 60 × 760²/140
        ({"bf": "200 in", "hf": "8 in"}, 288.72),  # overhangs of h − hf: 60 × 952²/188
        ({"bf": "40 in", "hf": "3 in"}, 216),  # 660²/140 is under 600²/100
        ({"fc": "14400 psi"}, 270),  # √f′c stops at 100
    ],
)
def test_threshold(inputs, threshold):
    assert_values(beam(**inputs), {"T_threshold": f"{threshold} kip-in"})


def test_box_with_thick_walls():
    assert_values(
        prestressed(wall="6 in"),
        {
            "T_threshold": "202.91 kip-in",  # 60 × 456²/100 × √(1 + 526.3/320)
            "v_combined": "420.68 psi",  # 50,000/(12 × 25) + 254.02
        },
    )


def test_box_with_walls_thinner_than_the_tube():
    # Aoh/ph = 5.08 in: 50,000/(8 × 25) + 960,000/(1.7 × 437.25 × 4)
    assert_values(prestressed(wall="4 in"), {"v_combined": "572.87 psi"})


def test_bars_are_at_least_a_24th_of_the_hoops_spacing():
    assert_values(beam(stirrups="#4@10", torsion_bars="12#3"), {"torsion.bar_layout": 0.42 / 0.375})


def test_a_side_of_exactly_two_spacings_needs_no_third():
    """The bars' centres are 1.5 + 0.5 + 0.375 in from each face, so 12 by 24 in apart."""
    assert_values(beam(b="16.75 in", h="28.75 in"), {"torsion_count_min": 6})
    assert_values(beam(b="16.8 in", h="28.75 in"), {"torsion_count_min": 8})


@pytest.mark.parametrize("edition", ["aci318-08", "aci318-19"])
def test_the_hoop_of_a_box_needs_wall_inside_it(edition):
    def box(ruleset=edition, **inputs):
        light = {"wall": "3 in", "Tu": "40 kip-ft", "Vu": "20 kip"}
        return member("prestressed_beam", ruleset, SECTION | PRESTRESS | light, **inputs)

    # 0.5 × 437.25/86, against 3 − 1.5 − 0.25
    assert_values(box(), {"torsion.wall": 2.5422 / 1.25, "verdict": "fail"})
    assert_values(box(wall="4.5 in"), {"torsion.wall": "pass"})
    assert_values(box(wall=None), {"torsion.wall": "not_applicable"})
    assert_values(box(Tu="1 kip-ft"), {"torsion.wall": "not_applicable"})
    assert_values(box(f"{edition}+zia-hsu"), {"torsion.section": "pass"})


def test_a_legal_cap_on_strength_does_not_lower_the_least_longitudinal_steel():
    inputs = SECTION | {"bottom": "4#8", "Tu": "20 kip-ft", "fy": "50 ksi"}
    # 5 × 80 × 600/50,000 − 25 × 20/50,000 × 86
    assert_values(member("beam", "aci318-08+th-2527", inputs), {"Al_req": "3.94 in2"})
