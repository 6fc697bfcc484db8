"""The Thai lecture's column, in kg and cm, and short ways to vary it."""

import math

from support import member

ROOT = math.sqrt(250)
COLUMN = {
    "position": "interior",
    "c1": "50 cm",
    "c2": "50 cm",
    "d": "25 cm",
    "h": "28 cm",
    "fc": "250 ksc",
    "fy": "SD40",
    "Vu": "64090 kg",
}
EDGE = {"position": "edge", "c1": "45 cm", "Vu": "30310 kg", "Mu": "14918 kg-m"}
STIRRUPS = {"stirrups": "DB10@0.12", "legs": 8, "stirrup_extent": "72 cm"}
# Its tangents meet the side x = 37.5 at y = ±37.5 × 20/100, so it shades 15 cm.
HOLE = {"x": "120 cm", "y": "0 cm", "size_x": "40 cm", "size_y": "40 cm"}


def column(ruleset="eit1008-38", /, **inputs):
    return member("slab_column", ruleset, COLUMN, **inputs)


def ksc(value):
    return f"{value} ksc"
