"""Skew bending. Every expected value is a hand calculation in kg and cm, shown beside it.

The section is 30 × 60 cm with √f′c = 20, so Σx²y = 54,000. The hoop is 21 × 51 cm, so αt = 1.4614
and αt·x1·y1·fyt = 6,260,760. The prestressed one has fpc = 50 ksc, so γ = 1.5.
"""

import pytest
from support import STRENGTH_EDITIONS, member

from rccheck.testing import assert_values

SECTION = {
    "b": "30 cm",
    "h": "60 cm",
    "cover": "4 cm",
    "fc": "400 ksc",
    "fy": "SD40",
    "stirrups": "DB10@0.10",
    "torsion_bars": "6DB16",
    "Vu": "12 t",
    "Tu": "4 t-m",
    "Mu": "10 t-m",
}
PRESTRESS = {"Pe": "90 t", "e": "20 cm", "Aps": "8 cm2", "fpu": "19000 ksc", "V_self": "0 t", "M_self": "0 t-m"}
OVERLAYS = ("zia-hsu", "zia-mcgee", "zia-hsu-pci")


def beam(ruleset="eit1008-38", /, **inputs):
    return member("beam", ruleset, SECTION | {"bottom": "4DB20"}, **inputs)


def prestressed(overlay="zia-hsu", /, **inputs):
    return member("prestressed_beam", f"eit1008-38+{overlay}", SECTION | PRESTRESS, **inputs)


def test_ordinary_beam():
    # d = 54, Vc = 17,172, Tc0 = 32 × 0.4 × 18,000 = 230,400, and Tc0·Vu/(Vc·Tu) = 0.40252.
    assert_values(
        beam(),
        {
            "gamma": 1,
            "Tcr": "5.76 t-m",
            "T_threshold": "1.224 t-m",
            "Tc": "2.13735 t-m",
            "Vc_t": "6.412 t",
            "At_s_req": "4.1026 cm2/m",  # (470,588 − 213,735)/6,260,760
            "Av_s_req": "3.5674 cm2/m",  # (14,118 − 6412)/(4000 × 54)
            "torsion.strength": (3.5674 + 8.2052) / 15.708,
            "Al_req": "5.9077 cm2",  # 0.082052 × 72, above (0.21 × 0.75 − 0.082052) × 72
            "Tu_max": "9.0837 t-m",
            "phiVc": "5.4502 t",  # the shear checks take Vc_t
            "torsion.spacing": 10 / 18,
            "stirrup_extension": "84 cm",
        },
    )


def test_below_the_threshold_shear_is_untouched():
    found = beam(Tu="1.224 t-m", stirrups="none", torsion_bars=None)
    assert {c.verdict for c in found.checks if c.id.startswith("torsion")} == {"not_applicable"}
    assert_values(found, {"phiVc": "14.867 t"})  # 0.85 × 10.6 × 30 × 55


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
def test_no_torque_needs_no_input_for_torsion(edition):
    for Tu in (None, "0 t-m"):
        found = beam(edition, Tu=Tu, cover=None, d="54 cm")
        assert {c.verdict for c in found.checks if c.id.startswith("torsion")} == {"not_applicable"}
        assert found.check("shear.strength").verdict == "pass"


def test_unfactored_torque():
    loads = {"Tu": None, "T_dead": "2 t-m", "T_live": "1 t-m"}
    assert_values(beam(**loads), {"Tu": "4.5 t-m", "torsion.strength": "pass"})


@pytest.mark.parametrize(
    ("shape", "total"),
    [
        ({"bf": "200 cm", "hf": "10 cm"}, 60_000),  # overhangs of 3hf: 54,000 + 2 × 100 × 30
        ({"bf": "50 cm", "hf": "10 cm", "flange_sides": 1}, 56_000),
        ({"b": "15 cm", "bf": "75 cm", "hf": "25 cm"}, 54_750),  # whole: 625 × 75 + 225 × 35
        ({"b": "80 cm"}, 288_000),  # x is the depth
    ],
)
def test_rectangles(shape, total):
    assert_values(beam(**shape), {"sum_x2y": f"{total} cm3"})


def test_each_flange_of_an_i_is_split_in_its_own_way():
    found = prestressed(b="15 cm", bf="75 cm", hf="25 cm", bf2="45 cm", hf2="10 cm", e="15 cm")
    assert_values(
        found,
        {
            "sum_x2y": "57750 cm3",  # 46,875 + 7875 + 2 × 1500
            "sum_eta_x2y": "18224 cm3",  # 0.32308 × 46,875 + 0.29697 × 7875 + 0.24706 × 3000
        },
    )


def test_axial_tension_lowers_the_concrete_s_torque():
    # Half of 500 psi on 1800 cm².
    assert_values(beam(Nu="-31.638 t", Vu="0 t"), {"Tc": "1.152 t-m"})
    assert_values(beam(Nu="-70 t"), {"Tc": "0 t-m", "torsion.strength": "fail"})


def test_only_the_outer_legs_carry_torque():
    # (470,588 − 230,400)/6,260,760 = 0.038364, against 0.2827/10 in one leg.
    found = beam(Vu="0 t", stirrups="DB6@0.10", legs=4, cover="4.2 cm")
    assert_values(found, {"torsion.strength": 0.038364 / 0.028274})


def test_strong_hoops_count_up_to_the_cap():
    assert_values(beam(fy="SD50"), {"At_s_req": "4.1026 cm2/m", "Al_req": "5.9077 cm2"})
    assert_values(beam(fy="SD30", fyt="SD40"), {"Al_req": "9.2123 cm2"})  # (0.21 − 0.082052) × 72
    assert_values(beam(fy="SD30", fyt="SD40", Tu="8 t-m", Vu="0 t"), {"Al_req": "21.798 cm2"})


def test_round_bars_count_as_sr24():
    # (28 × 30/2400 × 0.75 − 0.082052) × 72. As SD40, their 6.36 cm² would pass.
    expected = {"Al_req": "12.992 cm2", "torsion.longitudinal": "fail"}
    assert_values(beam(torsion_bars="10RB9"), expected)


@pytest.mark.parametrize(
    ("bars", "verdict"),
    [("6DB16", "pass"), ("5DB20", "fail"), ("6RB9", "pass"), ("4DB16+2RB6", "fail"), ("none", "fail")],
)
def test_bar_layout(bars, verdict):
    assert_values(beam(torsion_bars=bars), {"torsion.bar_layout": verdict})


def test_a_layout_that_is_met_does_not_govern():
    # A 21 × 51 cm hoop needs 2 × (1 + 2) bars.
    assert beam().check("torsion.bar_layout").ratio == 0
    assert_values(beam(torsion_bars="4DB20"), {"torsion.bar_layout": 6 / 4})


@pytest.mark.parametrize("make", [beam, prestressed, lambda **inputs: beam("aci318-19", **inputs)])
@pytest.mark.parametrize(
    ("steel", "verdict"),
    [({"stirrups": "none"}, "fail"), ({"legs": 1}, "fail"), ({"stirrup_angle": "60 deg"}, "not_checked")],
)
def test_a_torque_with_no_closed_stirrup_never_passes(make, steel, verdict):
    assert_values(make(**steel, Vu="0 t", Tu="2 t-m"), {"torsion.min_steel": verdict})


def test_a_hoop_that_cannot_fit():
    assert "no room" in beam(b="9 cm").check("torsion.strength").reason


@pytest.mark.parametrize(
    ("overlay", "Tcr", "Tc0", "least"),
    [
        ("zia-hsu", 7.2576, 4.3546, 6.5625),  # η = 0.28; 32 × 0.9 × 15,120; 3.5 × 2.5 × 30/4000
        ("zia-mcgee", 7.2576, 4.7174, 6.5625),  # k = 1 − 0.133/0.28 = 0.525
        ("zia-hsu-pci", 8.64, 5.184, 5.9063),  # 32 × 0.9 × 18,000; 3.5 × 2.25 × 30/4000
    ],
)
def test_the_three_proposals(overlay, Tcr, Tc0, least):
    expected = {"Tcr": f"{Tcr} t-m", "Tc0": f"{Tc0} t-m", "Avt_s_min": f"{least} cm2/m"}
    assert_values(prestressed(overlay), expected | {"gamma": 1.5})


def test_prestress_raises_the_least_hoops_only_so_far():
    found = prestressed(Pe="200 t", Aps="18 cm2", e="5 cm")
    assert_values(found, {"Avt_s_min": "10.5 cm2/m"})  # 14 × 30/4000


def test_a_legal_cap_on_strength_does_not_raise_the_concrete_s_torque():
    # γ = √(1 + 1111.1/400); 1.6 √150 × 1.3437 × 15,120. With 150 ksc in γ it would be 6.81 t-m,
    # which is above the 6.50 t-m of the whole 400 ksc.
    found = prestressed("zia-hsu+th-2527", Pe="200 t", Aps="18 cm2", e="5 cm")
    assert_values(found, {"gamma": 1.9437, "Tc0": "3.9811 t-m"})


def test_greatest_prestressed_torque_has_phi():
    # Kt = 16.125 and Ct = 1500/54,000: 0.85 × 0.0884 × 20 × 16.125 × 54,000/√(1 + 0.5805²)
    assert_values(prestressed(), {"Kt": 16.125, "Tu_max": "11.317 t-m"})


def test_the_least_hoops_are_no_upper_limit_on_longitudinal_steel():
    """The Thai text's (6.32) would cap Al at 0.065625 × 72 = 4.7 cm², which 6DB12 has."""
    found = prestressed(Vu="0 t", Tu="9 t-m", torsion_bars="6DB12")
    # 2 × (1,058,824 − 435,456)/6,260,760 × 72
    assert_values(found, {"Al_req": "14.338 cm2", "torsion.longitudinal": "fail"})


def test_shear_lowers_the_greatest_torque():
    """The Thai text's (6.38), with Tc for torque alone, would allow 9.79 t-m."""
    found = beam(Vu="45 t", Tu="9 t-m")  # 9.792/√(1 + 0.67086²)
    assert_values(found, {"Tu_max": "8.1317 t-m", "torsion.section": "fail"})


@pytest.mark.parametrize(("wall", "total"), [("15 cm", 288_000), ("12 cm", 230_400), ("6 cm", 115_200)])
def test_box(wall, total):
    found = prestressed(b="60 cm", h="80 cm", wall=wall)  # 4t/60 × 60² × 80
    assert_values(found, {"sum_x2y": f"{total} cm3", "x1": "51 cm", "stirrup_extension": "124 cm"})


def test_box_steel_takes_its_webs_and_its_outside_each_in_their_place():
    # fpc = 90,000/2784; 3.5 × 1.9698 × 24/4000; (28 × 60/4000 − 0.041366) × (51 + 71)
    found = prestressed(b="60 cm", h="80 cm", wall="12 cm", Vu="0 t", Tu="12 t-m")
    assert_values(found, {"Avt_s_min": "4.1366 cm2/m", "Al_req": "46.193 cm2"})


def test_a_box_too_thin_for_skew_bending():
    thin = {"b": "60 cm", "h": "80 cm", "wall": "5.5 cm"}
    assert "tenth" in prestressed(**thin).check("torsion.strength").reason
    assert prestressed(**thin, Tu=None).verdict == "pass"


def test_thin_rectangles_are_warned_of():
    def warned(overlay, **shape):
        return any("x/y = 0.3" in text for text in prestressed(overlay, **shape).warnings)

    assert warned("zia-hsu", h="120 cm")
    assert not warned("zia-hsu", h="100 cm")
    assert not warned("zia-hsu-pci", h="120 cm")


@pytest.mark.parametrize("edition", ["aci318-71", "eit1008-38"])
def test_with_no_overlay_the_reason_names_them(edition):
    found = member("prestressed_beam", edition, SECTION | PRESTRESS)
    assert found.verdict == "incomplete"
    assert all(name in found.check("torsion.strength").reason for name in OVERLAYS)


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
@pytest.mark.parametrize("overlay", OVERLAYS)
def test_overlays_serve_every_edition_and_printing(edition, overlay):
    Tcr = "8.64 t-m" if overlay == "zia-hsu-pci" else "7.2576 t-m"
    for ruleset in (f"us+{overlay}", f"si+{overlay}", f"{overlay}+mks+th-2566"):
        found = member("prestressed_beam", f"{edition}+{ruleset}", SECTION | PRESTRESS)
        assert_values(found, {"Tcr": Tcr, "torsion.strength": "pass"}, 0.01)
    assert beam(f"{edition}+{overlay}").checks == beam(edition).checks


def test_the_last_overlay_wins():
    assert_values(prestressed("zia-hsu-pci+zia-mcgee+zia-hsu"), {"Tc0": "4.3546 t-m"})
