"""Floors on beams and walls, against hand calculations in kg and m."""

from plugins.aci318.two_way.floors import BEAMS, EDGE_BEAM, LIVE, LN, M0, MATS, WU, floor, moments, parts

from rccheck.testing import assert_values


def _inertia(*rectangles):
    """Each is a width and a depth, with their tops level."""
    centroid = sum(b * h * h / 2 for b, h in rectangles) / sum(b * h for b, h in rectangles)
    return sum(b * h**3 / 12 + b * h * (h / 2 - centroid) ** 2 for b, h in rectangles)


def _torsion(*rectangles):
    return sum((1 - 0.63 * x / y) * x**3 * y / 3 for x, y in rectangles)


def test_edge_beams():
    C = max(_torsion((30, 60), (28, 32)), _torsion((30, 32), (28, 62)))
    beta_t = C / (2 * 600 * 28**3 / 12)
    alpha = _inertia((30, 60), (32, 28)) / (322.5 * 28**3 / 12)
    stiff = alpha * 6 / 8
    assert stiff < 1
    positive = 0.5 * (0.6 + (0.825 - 0.6) * stiff) * WU * 3.225 * LN**2 / 8
    stem = 1.4 * 2400 * 0.3 * 0.32
    found = floor(edge="edge_beam", **EDGE_BEAM)
    expected = {
        "column strip 2, at A": -0.3 * (1 - 0.25 * beta_t / 2.5) * M0,
        "middle strip 2-3, at A": -0.3 * 0.25 * beta_t / 2.5 * M0,
        "column strip 1, span A-B": (1 - 0.85 * stiff) * positive,
        "beam 1, span A-B": 0.85 * stiff * positive + 0.5 * stem * LN**2 / 8,
    }
    moments(found, expected)
    shear = WU * (6 * 4.225 - 0.572 * 0.744) + 6 * stem
    assert_values(parts(found)["column A2"], {"V_trib": f"{shear} kg"})


def test_beams_between_all_columns():
    """l2/l1 = 0.75 gives 82.5 %. Face to face of the beams, the interior panel is 7.7 by 5.7 m."""
    found = floor(**BEAMS)
    inner = _inertia((30, 70), (104, 18)) / (600 * 18**3 / 12)
    edge = _inertia((30, 60), (42, 18)) / (322.5 * 18**3 / 12)
    # The outer face of an edge beam is at the slab's edge, so an edge panel is 7.5 cm longer.
    h_min = 777.5 * (0.8 + 4000 / 14000) / (36 + 9 * 777.5 / 577.5)
    assert_values(found, {"alpha_x": [edge, inner, inner, edge], "h_min": f"{h_min} cm"})
    static = (1.4 * 482 + LIVE) * 6 * LN**2 / 8
    expected = {
        "column strip 2, span A-B": 0.57 * 0.825 * 0.15 * static,
        "middle strip 2-3, at B": -0.7 * 0.175 * static,
        "beam 2, at B": -0.7 * (0.825 * 0.85 * static + 1.4 * 2400 * 0.3 * 0.52 * LN**2 / 8),
    }
    moments(found, expected)
    assert "column B2" not in parts(found)


def test_flexible_beams_and_no_edge_beam():
    sizes = {"beam_x_depth": "40 cm", "beam_y_depth": "40 cm"}
    found = floor(**BEAMS | sizes | dict.fromkeys(EDGE_BEAM))
    Ib = _inertia((30, 40), (44, 18))
    alpha = (Ib / 600 + Ib / 800) / (18**3 / 12) / 4
    h_min = 1.1 * 762.5 * (0.8 + 4 / 14) / (36 + 5 * 762.5 / 562.5 * (alpha - 0.2))
    assert_values(found, {"h_min": f"{h_min} cm"})
    assert "column B2" in parts(found)


def test_beams_are_not_passed_without_their_bars():
    bars = {"top": "DB16@0.10", "bottom": "DB16@0.10"}
    assert "beam_cover" in floor(**BEAMS, **bars).check("flexure.strength").reason
    assert_values(floor(edge="beams", **bars), {"flexure.strength": "not_checked"})
    sets = (f"{b}_{face}" for b in ("beam_x", "beam_y", "edge_beam") for face in ("top", "bottom"))
    bars |= dict.fromkeys(sets, "2DB16") | {"beam_cover": "4 cm", "beam_stirrups": "RB9@0.20"}
    worst = floor(**BEAMS, **bars).check("flexure.strength")
    assert (worst.verdict, worst.where[:4]) == ("fail", "beam")


def test_walls():
    found = floor(edge="restrained", edge_walls=True)
    expected = {"middle strip 1-2, span A-B": 0.35 * 0.4 * M0, "middle strip 2-3, at A": -0.325 * M0}
    moments(found, expected)
    assert not {"column A2", "column strip 1, at B"} & parts(found).keys()


def test_a_wall_has_no_capital():
    """From the face of a 45 cm wall to that of a 150 cm capital."""
    found = floor(edge="restrained", edge_walls=True, capital_x="1.5 m", capital_y="1.5 m")
    assert_values(parts(found)["column strip 2, span A-B"], {"ln": f"{8 - 0.225 - 0.75} m"})


def test_edge_beams_of_no_size_do_not_pass():
    heavy = {"top": "DB20@0.10", "bottom": "DB20@0.10"}
    assert_values(floor(**heavy), {"flexure.strength": "pass"})
    assert "edge_beam_width" in floor(**heavy, edge="edge_beam").check("flexure.strength").reason
    assert_values(floor(**MATS, edge="edge_beam"), {"flexure.strength": "fail"})


def test_a_corner_left_to_its_edge_beams_is_said_to_be():
    found = floor(edge="edge_beam", **EDGE_BEAM | {"edge_beam_depth": "90 cm"})
    assert "column A1" not in parts(found)
    assert any("punching is not checked" in text for text in found.assumptions)


def test_dead_load_alone_can_govern_a_heavy_beam_and_not_the_slab():
    """On the slab 1.2 × 432 + 1.6 × 110 is above 1.4 × 432. The stem weighs 1469 kg/m."""
    heavy = {"edge": "edge_beam", "edge_beam_width": "60 cm", "edge_beam_depth": "120 cm"}
    thin = {"h": "18 cm", "d_x": "15 cm", "d_y": "14 cm", "superimposed_dead": "0 kg/m2"}
    found = floor("aci318-08+mks", **heavy, **thin, live="110 kg/m2")
    dead = 0.85 * 0.825 * 3.225 * 432 + 2400 * 0.6 * 1.02
    (alone,) = (case for case in found.cases if case.id == "1.4D")
    moments(alone, {"beam 1, span A-B": 0.5 * 1.4 * dead * LN**2 / 8})
