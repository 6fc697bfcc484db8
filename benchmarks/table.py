"""A million beams through `check_table`, over two of their formulas in bare numpy."""

from __future__ import annotations

import sys

import numpy as np
from building import RULESET, sections
from timing import best, holds

import rccheck

COUNT = 1_000_000


def bare(b: np.ndarray, d: np.ndarray, fc: np.ndarray, Mu: np.ndarray, Vu: np.ndarray) -> object:
    """Flexure with yielding steel, and shear, for 1 % of steel and light stirrups."""
    tension = 0.01 * b * d * 420
    block = tension / (0.85 * fc * b)
    axis = block / np.interp(fc, (28, 56), (0.85, 0.65))
    phi = np.interp(0.003 * (d / axis - 1), (0.0021, 0.0051), (0.65, 0.9))
    shear = 0.75 * (0.17 * np.sqrt(fc) + 0.8) * b * d
    return (abs(Mu) <= phi * tension * (d - block / 2)) & (abs(Vu) <= shear)


def main() -> int:
    rng, made = np.random.default_rng(0), sections(COUNT)
    columns: dict[str, np.ndarray] = {}
    for name in made.keys() - {"id"}:
        distinct, codes = np.unique(made[name], return_inverse=True)
        columns[name] = distinct.astype(object if distinct.dtype.kind == "U" else float)[codes]
    Mu, Vu = rng.uniform(-400, 400, COUNT), rng.uniform(-300, 300, COUNT)
    columns |= {"Mu [kN-m]": Mu, "Vu [kN]": Vu}
    plain = (columns["b [mm]"], columns["h [mm]"] - 60, columns["fc [MPa]"], Mu * 1e6, Vu * 1e3)
    ours, floor = best(lambda: rccheck.check_table("beam", columns, RULESET).verdicts, lambda: bare(*plain), repeats=5)
    print(f"rccheck: {ours:.2f} s. Bare numpy: {floor:.3f} s")
    return not holds("Every check over two formulas", ours / floor, at_most=12)


if __name__ == "__main__":
    sys.exit(main())
