"""No section between the critical ones is worse than they are.

The actions come from the stiffness method, under every pattern, at close stations.
"""

import numpy as np
import pytest
from support import member

import rccheck

SECTION = {"b": "300 mm", "h": "500 mm", "fc": "18 MPa", "fy": "SD40", "cover": "40 mm", "stirrups": "DB10@200"}
BARS = ("2DB12", "2DB16", "3DB20", "4DB25", "4DB25 / 4DB25")
ENDS = ("pinned", "fixed", "free")
COMBINATIONS = {"eit1007-34": [(1, 1)], "aci318-19+si": [(1.2, 1.6), (1.4, 0)]}
STEPS = 30


def drawn(seed):
    rng = np.random.default_rng(seed)
    spans, tables = [], []
    for _ in range(3):
        L, P = 100 * int(rng.integers(25, 80)), int(rng.integers(0, 60_000))
        at, dead, live = L * rng.uniform(0.25, 0.75), *rng.integers(1, 30, 2).tolist()
        loads = [("dead", 0, L, 0, dead, dead), ("live", 0, L, 0, live, live)]
        spans.append((L, 1.0, [*loads, ("live", at, at, P, 0, 0)]))
        faces = ["bottom", "top", *(key for key in ("top_left", "top_right") if rng.random() < 0.7)]
        tables.append(
            {"length": f"{L} mm", "dead": f"{dead} N/mm", "live": f"{live} N/mm"}
            | {"loads": [{"case": "live", "P": f"{P} N", "at": f"{at} mm"}]}
            | {face: str(rng.choice(BARS)) for face in faces}
        )
    return spans, tables, rng.choice(ENDS, 2).tolist()


def sections(every, i, length, table, service):
    for step in range(STEPS):
        share = (step + 0.5) / STEPS
        x = share * length
        zone = "top_left" if share < 1 / 3 else "top_right" if share > 2 / 3 else "top"
        bars = {"bottom": table["bottom"], "top": table.get(zone, table["top"])}
        # Nearer a support than d, the shear is taken as it is at d.
        actions = [(s.moment(i, x), s.shear(i, x) * (450 < x < length - 450)) for s in every]
        for sign in (1, -1):
            if own := [(sign * M, abs(V)) for M, V in actions if sign * M > 0]:
                M, V = np.max(own, 0)
                M, V = f"{sign * M} N-mm", f"{V} N"
                none = {"M_live": "0 N-mm", "V_live": "0 N"}
                stated = {"M_dead": M, "V_dead": V, **none} if service else {"Mu": M, "Vu": V}
                yield {"id": f"{i} {step} {sign}", **SECTION, **bars, **stated}


@pytest.mark.parametrize("ruleset", COMBINATIONS)
@pytest.mark.parametrize("seed", range(8))
def test_the_critical_sections_are_the_worst(frame, ruleset, seed):
    spans, tables, ends = drawn(seed)
    found = member("continuous_beam", ruleset, SECTION, span=tables, ends=ends, self_weight=False)
    every = frame(spans, ends).every(COMBINATIONS[ruleset])
    for i, table in enumerate(tables):
        rows = list(sections(every, i, spans[i][0], table, ruleset == "eit1007-34"))
        close = list(rccheck.check({"beam": rows}, ruleset).members)
        parts = [p for p in found.parts if p.value("span_number") == i + 1 and p.value("pattern")]
        for check in ("flexure.strength", "shear.strength"):
            worst = max(part.check(check).ratio for part in parts)
            assert max(each.check(check).ratio for each in close) <= worst * 1.001, (i, check)


@pytest.mark.parametrize("side", ["top_left", "top_right"])
def test_sagging_under_lighter_support_bars(side):
    # At a third of the span, M = wL²/9 = 104 kN-m. With d = 412.5 and n = 10, the section with no
    # top bars has kd = 222.8, so M_allow = 8.1 × 300 × 222.8 × (412.5 − 74.3)/2 = 91.6 kN-m.
    span = {"length": "6 m", "dead": "26 kN/m", "bottom": "4DB25 / 4DB25", "top": "4DB25"}
    stated = SECTION | {"self_weight": False}
    before, check = (
        member("continuous_beam", "eit1007-34", stated, span=[each]).check("flexure.strength")
        for each in (span, span | {side: "none"})
    )
    assert before.verdict == "pass"
    assert (check.verdict, check.where) == ("fail", f"span 1, sagging under {side}")
    assert check.demand == pytest.approx(104e6)
    assert check.capacity == pytest.approx(91.6e6, 1e-3)
