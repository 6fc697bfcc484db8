"""Made-up beams for the benchmarks: sagging and hogging, some passing and some failing."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import polars as pl

RULESET = "aci318-19+si"


def sections(count: int) -> dict[str, np.ndarray]:
    rng = np.random.default_rng(count)
    layers = [f"{n}DB{size}" for n in range(2, 7) for size in (16, 20, 25)]
    bars = np.array([*layers, *(f"{outer} / 2DB20" for outer in layers)])
    stirrups = np.array([f"DB{size}@{s}" for size in (10, 12) for s in (100, 150, 200, 250)])
    return {
        "id": np.char.add("B", np.arange(count).astype(str)),
        "b [mm]": rng.choice([300, 400, 500], count),
        "h [mm]": rng.choice([500, 600, 700, 800], count),
        "cover [mm]": np.full(count, 40),
        "fc [MPa]": rng.choice([24, 28, 35], count),
        "fy [MPa]": np.full(count, 420),
        "bottom": rng.choice(bars, count),
        "top": rng.choice(bars, count),
        "stirrups": rng.choice(stirrups, count),
        "span [mm]": rng.integers(4000, 7500, count),
        "support": np.full(count, "both_ends_continuous"),
    }


def write_schedule(path: Path, count: int, actions: bool = True) -> None:
    columns, rng = sections(count), np.random.default_rng(0)
    if actions:
        columns["Mu [kN-m]"] = rng.uniform(-400, 400, count).round(2)
        columns["Vu [kN]"] = rng.uniform(-300, 300, count).round(2)
    pl.DataFrame(columns).write_csv(path)
