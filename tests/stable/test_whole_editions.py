"""A user's copy of a released edition's file, which lists every clause, still loads and runs."""

from pathlib import Path

import pytest
from support import EXAMPLES, beam

import rccheck

COPIES = Path(__file__).parent / "format-1" / "whole-editions"
# By hand, for 30 × 50 cm with 4DB25: d = 43.85 cm, a = 12.83 cm, φMn = 26.46 t-m against 24.
FLEXURE = 24 / 26.46


def test_a_copy_gives_the_beam_its_strength():
    checks = {check.id: check for check in beam(COPIES / "eit1008-38.toml").checks}
    assert checks["flexure.strength"].ratio == pytest.approx(FLEXURE, rel=1e-3)
    assert checks["flexure.strength"].cite == "EIT 1008-38, after ACI 318-89: flexure"


@pytest.mark.parametrize("overlays", ["+th-2527", "+th-2566+zia-hsu+brick"])
@pytest.mark.parametrize("copy", sorted(COPIES.glob("*.toml")), ids=lambda path: path.stem)
@pytest.mark.parametrize("name", ["beam", "one_way_slab", "continuous_beam", "slab-column", "flat-plate", "torsion"])
def test_a_copy_checks_each_kind_for_strength(copy, name, overlays):
    checks = rccheck.check(EXAMPLES / f"{name}.toml", f"{copy}{overlays}").members[0].checks
    assert {check.verdict for check in checks if check.id.endswith(".strength")} & {"pass", "fail"}
