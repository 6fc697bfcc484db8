"""The Thai lecture's floor, in kg and m, and short ways to vary it."""

import math

from support import member

from rccheck.testing import assert_values

FLOOR = {
    "spans_x": ["8 m"] * 3,
    "spans_y": ["6 m"] * 3,
    "h": "28 cm",
    "d_x": "25 cm",
    "d_y": "23.8 cm",
    "column_x": "50 cm",
    "column_y": "50 cm",
    "edge_column": "45 cm",
    "fc": "250 ksc",
    "fy": "SD40",
    "superimposed_dead": "50 kg/m2",
    "live": "200 kg/m2",
}
MATS = {"top": "DB12@0.20", "bottom": "DB12@0.20"}
DROPS = {"drop_x": "3 m", "drop_y": "2 m", "drop_depth": "10 cm"}
EDGE_BEAM = {"edge_beam_width": "30 cm", "edge_beam_depth": "60 cm"}
BEAMS = EDGE_BEAM | {
    "edge": "beams",
    "h": "18 cm",
    "d_x": "15 cm",
    "d_y": "14 cm",
    "beam_x_width": "30 cm",
    "beam_x_depth": "70 cm",
    "beam_y_width": "30 cm",
    "beam_y_depth": "60 cm",
}
DEAD, LIVE = 1.4 * 722, 1.7 * 200
WU, LN = DEAD + LIVE, 7.525
M0 = WU * 6 * LN**2 / 8
DB12, DB16 = math.pi * 0.36, math.pi * 0.64


def floor(ruleset="eit1008-38", /, **inputs):
    return member("flat_slab", ruleset, FLOOR, **inputs)


def parts(found):
    assert not found.errors
    return {part.id: part for part in found.parts}


def moments(found, expected):
    by_name = parts(found)
    for name, moment in expected.items():
        assert_values(by_name[name], {"Mu": f"{moment} kg-m"})


def hole(x, y, size_x, size_y, **more):
    return {"x": f"{x} m", "y": f"{y} m", "size_x": f"{size_x} m", "size_y": f"{size_y} m", **more}
