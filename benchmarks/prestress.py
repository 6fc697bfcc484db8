"""A million prestressed sections with torsion, over a million plain beams."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np
from timing import best, holds

import rccheck

ROWS = 1_000_000
RULESETS = ("aci318-19+si", "aci318-19+si+zia-hsu", "aci318-19+si+zia-mcgee")
RANDOM = np.random.default_rng(5)


def pick(*choices: Any) -> np.ndarray:
    return RANDOM.choice(np.array(choices, object if isinstance(choices[0], str) else float), ROWS)


def tables() -> tuple[dict[str, Any], dict[str, Any]]:
    """Rectangular beams, and prestressed sections of which half have a flange."""
    shared = {
        "b [mm]": pick(300, 400, 500),
        "h [mm]": pick(600, 700, 800),
        "cover [mm]": pick(40, 50),
        "fc [MPa]": pick(35, 40, 50),
        "fy [MPa]": pick(400, 420),
        "stirrups": pick(*(f"DB{d}@{s}" for d in (10, 12) for s in (100, 150, 200, 250))),
        "span [mm]": RANDOM.uniform(4000, 7500, ROWS),
        "Mu [kN-m]": RANDOM.uniform(-400, 400, ROWS),
        "Vu [kN]": RANDOM.uniform(20, 300, ROWS),
    }
    layouts = [f"{count}DB{d}" for count in range(2, 7) for d in (16, 20, 25)]
    hf = pick(np.nan, 150)
    plain = shared | {"bottom": pick(*layouts), "top": pick(*layouts), "support": "both_ends_continuous"}
    return plain, shared | {
        "hf [mm]": hf,
        "bf [mm]": hf * 6,
        "Pe [kN]": RANDOM.uniform(600, 1200, ROWS),
        "e [mm]": RANDOM.uniform(100, 160, ROWS) * np.sign(shared["Mu [kN-m]"]),
        "slope [deg]": RANDOM.uniform(0, 4, ROWS),
        "Aps [mm2]": pick(1000, 1200),
        "fpu [MPa]": pick(1720, 1860),
        "V_self [kN]": shared["Vu [kN]"] / 10,
        "M_self [kN-m]": shared["Mu [kN-m]"] / 10,
        "Tu [kN-m]": RANDOM.uniform(-100, 100, ROWS),
        "torsion_bars": pick("8DB16", "10DB16", "10DB20"),
    }


def check(kind: str, table: dict[str, Any], ruleset: str) -> None:
    verdicts = np.asarray(rccheck.check_table(kind, table, ruleset=ruleset).verdicts)
    counts = [np.count_nonzero(verdicts == word) for word in ("pass", "fail")]
    if sum(counts) != ROWS or min(counts) < ROWS // 20:
        sys.exit(f"every {kind} should pass or fail, and both occur: got {counts}")


def main() -> int:
    plain, prestressed = tables()
    baseline, *spent = best(
        lambda: check("beam", plain, RULESETS[0]),
        *(lambda name=name: check("prestressed_beam", prestressed, name) for name in RULESETS),
    )
    print(f"{baseline / ROWS * 1e9:.0f} ns a plain beam")
    met = [holds(name, time / baseline, at_most=3) for name, time in zip(RULESETS, spent, strict=True)]
    return not all(met)


if __name__ == "__main__":
    sys.exit(main())
