"""Least depths, and computed deflections."""

import math
from itertools import product

import pytest
from constants.codes import EVERY, KSC, either_side, expect, under
from constants.samples import AS, ONE_SPAN, ROOT, SERVICE_BEAM, SLAB, B, D, H

SUPPORTS = ("simple", "one_end_continuous", "both_ends_continuous", "cantilever")
IG, SPAN = B * H**3 / 12, 12_000


def grade_factor(code, ksc):
    if code.among("38"):
        return 1 if ksc == 4000 else 0.4 + ksc / 7000
    return 1 if code.among("34") else 0.4 + 0.6 * ksc * KSC / code.fy_reference


@under(*EVERY)
@pytest.mark.parametrize(
    ("sample", "ratios"), [(SERVICE_BEAM, (16, 18.5, 21, 8)), (SLAB, (20, 24, 28, 10))], ids=["beam", "slab"]
)
def test_least_depth(code, sample, ratios):
    """A longer span needs its deflection, which these members lack the loads for."""
    rows = []
    for (support, ratio), ksc in product(zip(SUPPORTS, ratios, strict=True), (3000, 4000)):
        longest = sample.inputs["h"] * ratio / grade_factor(code, ksc)
        inputs = {"support": support, "fy": ksc * KSC}
        rows += either_side("span", longest, "deflection.control", "pass", "not_checked", **inputs)
    sample.but(M_dead=None, M_live=None).holds(code, *rows)


def deflection(code, M):
    """Of a simple span under uniform load."""
    Ec = code.root(57_000, 4700, 15_100) * ROOT
    Mcr = code.root(7.5, 0.62, 2.0) * ROOT * IG / (H / 2)
    nAs = code.Es / Ec * AS
    c = (math.sqrt(nAs**2 + 2 * B * nAs * D) - nAs) / B
    Icr = B * c**3 / 3 + nAs * (D - c) ** 2
    if code.among("19"):
        Ie = Icr / (1 - (2 / 3 * Mcr / M) ** 2 * (1 - Icr / IG))
    else:
        Ie = (Mcr / M) ** 3 * IG + (1 - (Mcr / M) ** 3) * Icr
    return 5 / 48 * M * SPAN**2 / (Ec * Ie)


@under(*EVERY)
def test_computed_deflection(code):
    dead = deflection(code, 70e6)
    light, heavy = (deflection(code, 70e6 + live) - dead for live in (20e6, 120e6))
    later = light + 2 * dead
    assert light < SPAN / 360 < heavy
    SERVICE_BEAM.but(span=SPAN, M_dead=70e6, M_live=20e6).holds(
        code,
        ({}, {"deflection.control": light / (SPAN / 360)}),
        ({"M_live": 120e6}, {"deflection.control": "fail"}),
        ({"partitions": "fragile"}, {"deflection.control": later / (SPAN / 480)}),
        ({"partitions": "tolerant"}, {"deflection.control": later / (SPAN / 240)}),
    )


@under(*EVERY)
def test_an_analysed_span_assumes_no_shape_of_load(code):
    """A load at midspan deflects it by ML²/12EI, where a uniform one would give 5ML²/48EI."""
    load = {"case": "dead", "P": "30 kN", "at": "6 m"}
    span = [{"length": "12 m", "live": "0 kN/m", "loads": [load]}]
    [beam] = ONE_SPAN.check(code, {"span": span, "self_weight": "false"})
    part = {part.id: part for part in beam.parts}["span 1, deflection"]
    expect(part, {"delta_dead": deflection(code, 30e3 * SPAN / 4) * (1 / 12) / (5 / 48)})
    assert "shape_factor" not in part.quantities
