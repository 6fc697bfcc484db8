"""Seeded beams of every sort, under every edition and printing, against tests/plugins/aci318/flexure/reference.py."""

import math
import random
from types import SimpleNamespace

import numpy as np
import pytest
from plugins.aci318.flexure import reference
from support import STRENGTH_EDITIONS

import rccheck
from rccheck.testing import assert_values
from rccheck_concrete.section import neutral_axis_depth

POWERS = {  # of force and length
    "As": (0, 2),
    "d": (0, 1),
    "dt": (0, 1),
    "Ag": (0, 2),
    "c": (0, 1),
    "Mn": (1, 1),
    "phi": (0, 0),
    "eps_t": (0, 0),
    "As_min": (0, 2),
    "As_req": (0, 2),
    "Vc": (1, 0),
    "Vs": (1, 0),
    "s_max": (0, 1),
    "b_min": (0, 1),
    "h_min": (0, 1),
}
AGAINST_GRAVITY = {1: "cantilever", -1: "simple"}  # these have a second reading


def random_beam(draw, k):
    """A design, and the same in the printing's units."""
    length, stress = 1 / k.mm, k.mm**2 / k.newton
    b, h = draw.uniform(200, 900), draw.choice([draw.uniform(230, 500), draw.uniform(500, 1500)])

    def layers(least):
        count = draw.randint(least, 3 if h > 700 else 1)
        return [(draw.randint(2, 7), draw.choice([10, 16, 20, 25, 36])) for _ in range(count)]

    sign, flanged, ds = draw.choice([1, 1, -1]), draw.random() < 0.5, draw.choice([0, 6, 10, 16])
    bottom, top = (layers(1), layers(0))[::sign]
    fc = draw.choice([draw.uniform(15, 40), draw.uniform(40, 100)])
    axial = draw.choice([0, -draw.uniform(0, 5), draw.uniform(0, 0.1 * fc)]) * b * h / k.newton
    m = SimpleNamespace(
        b=b * length,
        h=h * length,
        cover=draw.uniform(20, 55) * length,
        bf=b * (draw.uniform(1.1, 4) if flanged else 1) * length,
        hf=min(h * draw.uniform(0.08, 0.5), 300) * flanged * length,
        sides=draw.choice([1, 2]),
        fc=fc * stress,
        fy=draw.uniform(235, 750) * stress,
        fyt=draw.uniform(235, 550) * stress,
        bottom=[(n, db * length) for n, db in bottom],
        top=[(n, db * length) for n, db in top],
        ds=ds * length,
        s=draw.uniform(50, 500) * length if ds else math.inf,
        legs=draw.choice([2, 3, 4]) if b > 320 else 2,
        angle=draw.choice([90, 90, 45, 60]),
        Mu=sign * b * h * h * draw.uniform(0.02, 2.2) ** 2 * length / k.newton,
        Vu=draw.choice([1, -1]) * b * h * draw.uniform(0.3, 2) ** 2 / k.newton,
        tension=max(-axial, 0),
        compression=max(axial, 0),
        span=max(h * draw.uniform(2, 20), 600) * length,
        support_width=200 * length,
        support=draw.choice([s for s in reference.SPAN_OVER_DEPTH if s != AGAINST_GRAVITY[sign]]),
        exposure=draw.choice(["interior", "weather", "earth"]),
    )
    lengths = ["b", "h", "cover", "span", "support_width", *["bf", "hf"] * flanged]
    design = {name: f"{getattr(m, name)} {k.length}" for name in lengths}
    design |= {name: f"{getattr(m, name)} {k.stress}" for name in ("fc", "fy", "fyt")}
    for face, bars in (("bottom", bottom), ("top", top)):
        design[face] = " / ".join(f"{n}DB{db}" for n, db in bars) or "none"
    design |= {"Mu": f"{m.Mu} {k.force}-{k.length}", "Vu": f"{m.Vu} {k.force}"}
    design |= {"Nu": f"{axial} {k.force}", "stirrup_angle": f"{m.angle} deg"}
    design |= {"support": m.support, "exposure": m.exposure, "flange_sides": m.sides}
    if ds:
        design |= {"stirrups": f"DB{ds}@{m.s:.12f} {k.length}", "legs": m.legs}
    return design, m


@pytest.mark.parametrize("edition", STRENGTH_EDITIONS)
@pytest.mark.parametrize("printing", reference.PRINTINGS)
def test_every_quantity_and_check(edition, printing):
    k, draw = reference.PRINTINGS[printing], random.Random(edition + printing)
    designs, beams = zip(*(random_beam(draw, k) for _ in range(80)), strict=True)
    rows = [{"id": f"B{number}", **design} for number, design in enumerate(designs)]
    result = rccheck.check({"beam": rows}, f"{edition}+{printing}")
    assert len(result.errors) < 5
    for found, m in zip(result.members, beams, strict=True):
        if found.errors:
            continue
        quantities, checks = reference.beam(edition, k, m)
        # Under compression, either depth that displaced concrete allows may be found.
        strength = {"flexure.strength": checks.pop("flexure.strength")}
        assert_values(found, strength, 1e-4 if m.compression else 1e-7)
        assert_values(found, checks, 1e-7)
        for name, value in quantities.items():
            force, length = POWERS[name]
            expected = value * k.newton**force * k.mm**length
            assert found.value(name) == pytest.approx(expected, 1e-7), (found.id, name)


def test_closed_form_neutral_axis_in_every_regime():
    """Steel from far too little to far too much, with top steel at any depth."""
    draw = np.random.default_rng(318)
    size = 1500
    fc, beta1 = draw.uniform(15, 90, size), draw.uniform(0.65, 0.85, size)
    overhang, hf = draw.uniform(-900, 1500, size).clip(0), draw.uniform(20, 300, size)
    As, As_c = 10 ** draw.uniform(2, 4.5, size), 10 ** draw.uniform(2, 4.3, size)
    As_c *= draw.random(size) < 0.8
    d_c, fy = draw.uniform(30, 300, size), draw.uniform(235, 700, size)
    found = neutral_axis_depth(fc, beta1, 300, overhang, hf, As, 500, As_c, d_c, fy, 200e3)
    regimes = set()
    for i, c in enumerate(found.tolist()):
        steel = [(As[i].item(), 500), (As_c[i].item(), d_c[i].item())]
        section = fc[i].item(), beta1[i].item(), 300, 300 + overhang[i].item(), hf[i].item()
        expected, _ = reference.strain_compatibility(*section, steel, fy[i].item(), 200e3)
        assert c == pytest.approx(expected, 1e-9)
        top = int(np.clip(600 * (c - d_c[i]) / c / fy[i], -1, 1))
        regimes.add((600 * (500 - c) / c > fy[i], top, beta1[i] * c > hf[i]))
    assert len(regimes) >= 10
