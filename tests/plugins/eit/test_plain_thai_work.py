"""Ordinary house work must pass under both EIT rulesets.

Each member is sized here as an office would, by working stress in kg and cm, and rounded up.
"""

import math
from itertools import product

import pytest
from support import member

import rccheck

RULESETS = ("eit1007-34", "eit1008-38")
SIZES = ((15, 30), (15, 40), (20, 40), (20, 50), (25, 50))
# The shares of wL² and wL, the least depth's divisor, and the spans in m.
SUPPORTS = {
    "simple": (1 / 8, 0.5, 16, (2.5, 3.5, 5)),
    "one_end_continuous": (1 / 11, 0.575, 18.5, (3, 4)),
    "both_ends_continuous": (-1 / 11, 0.5, 21, (3, 5)),
    "cantilever": (-1 / 2, 1, 8, (1, 1.5)),
}


def lever_arm_and_r(fc, fs):
    n, allowed = round(2.04e6 / (15100 * math.sqrt(fc))), min(0.375 * fc, 65)
    k = 1 / (1 + fs / (n * allowed))
    return 1 - k / 3, allowed * k * (1 - k / 3) / 2


def sized(b, h, fc, fy, M, V):
    """Main bars and RB6 stirrups, or None if the section is too small."""
    fs, db, d = min(fy / 2, 1700), 12 if b == 15 else 16, h - 6.5
    j, R = lever_arm_and_r(fc, fs)
    needed = M / (fs * j * d)
    needed = max(needed, min(14 * b * h / fy, 1.34 * needed))
    count, fit = max(2, math.ceil(needed / (math.pi * db**2 / 400))), b // 5 - 1
    beyond = max(V - 0.29 * math.sqrt(fc) * b * d, 1)
    s = min(d / 2, 0.565 / (0.0015 * b), 0.565 * 1200 * d / beyond) // 2.5 * 2.5
    if R * b * d**2 < M or count > 2 * fit or s < 7.5:
        return None
    bars = f"{count}DB{db}" if count <= fit else f"{fit}DB{db} / {count - fit}DB{db}"
    return {
        "b": f"{b} cm",
        "h": f"{h} cm",
        "cover": "2.5 cm",
        "fc": f"{fc} ksc",
        "fy": f"{fy} ksc",
        "support_width": "20 cm",
        "stirrups": f"RB6@{s} cm",
        "bottom": bars,
        "top": bars,
    }


def actions(moment, shear, span, dead, live, per=""):
    found = {}
    for case, w in (("dead", dead), ("live", live)):
        found[f"M_{case}"] = f"{moment * w * span**2} kg-m{per}"
        found[f"V_{case}"] = f"{shear * w * span} kg{per}"
    return found


def sections(support):
    moment, shear, divisor, spans = SUPPORTS[support]
    for (b, h), fc, fy, span, w in product(SIZES, (173, 240), (3000, 4000), spans, (600, 1600)):
        total = w + 0.24 * b * h
        steel = sized(b, h, fc, fy, abs(moment) * total * span**2 * 100, shear * total * span)
        if steel and 100 * span / divisor <= h:
            yield steel, span, total - 0.28 * w, 0.28 * w


def beams():
    for support, (moment, shear, *_) in SUPPORTS.items():
        for steel, span, dead, live in sections(support):
            hangers = {"top" if moment > 0 else "bottom": "2DB12"}
            shape = {"span": f"{span} m", "support": support}
            yield steel | hangers | shape | actions(moment, shear, span, dead, live)


def continuous_beams():
    """The bars of a simple span, in both faces, also serve over a support and in a balcony."""
    for steel, span, dead, live in sections("simple"):
        loads = {"dead": f"{dead} kg/m", "live": f"{live} kg/m"}
        for lengths, end in (((span, 1), "free"), ((span, 0.7 * span + 0.5), "pinned")):
            spans = [loads | {"length": f"{length} m"} for length in lengths]
            yield steel | {"ends": ["pinned", end], "self_weight": False, "span": spans}


def slabs():
    """Offices write one fy for the job, so some RB9 bars come with SD40."""
    spans = {"simple": 2, "both_ends_continuous": 2.8, "cantilever": 1}
    for support, fc, fy, live in product(spans, (173, 240), ("SR24", "SD40"), (150, 300)):
        (moment, shear, *_), span = SUPPORTS[support], spans[support]
        M = abs(moment) * (340 + live) * span**2 * 100
        needed = max(M / (1200 * lever_arm_and_r(fc, 1200)[0] * 7.55), 2.5)
        yield {
            "h": "10 cm",
            "cover": "2 cm",
            "fc": f"{fc} ksc",
            "fy": fy,
            "span": f"{span} m",
            "support": support,
            "transverse": "RB9@0.25",
            "bottom" if moment > 0 else "top": f"RB9@{63.6 / needed // 2.5 * 2.5} cm",
        } | actions(moment, shear, span, 340, live, "/m")


@pytest.mark.parametrize("ruleset", RULESETS)
@pytest.mark.parametrize(
    ("kind", "members", "least"),
    [("beam", beams, 200), ("continuous_beam", continuous_beams, 120), ("one_way_slab", slabs, 24)],
)
def test_every_member_passes(ruleset, kind, members, least):
    design = [each | {"id": str(number)} for number, each in enumerate(members())]
    found = rccheck.check({kind: design}, ruleset).members
    assert len(found) >= least
    assert [design[int(each.id)] for each in found if each.verdict != "pass"] == []
    assert not any(each.warnings for each in found)


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_balcony_loses_only_half_of_its_wide_column(ruleset):
    """80 cm is clear, so h/2ln = 0.31 and it is no deep beam."""
    loads = {"dead": "800 kg/m", "live": "300 kg/m"}
    found = member(
        "continuous_beam",
        ruleset,
        sized(25, 50, 240, 4000, 3e5, 4000),
        support_width="40 cm",
        ends=["pinned", "free"],
        span=[loads | {"length": "4 m"}, loads | {"length": "1 m"}],
    )
    clear = {part.id: part.value("ln", 0) for part in found.parts}
    assert (clear["support 2, left"], clear["support 2, right"]) == (3600, 800)
    assert found.verdict == "pass"
