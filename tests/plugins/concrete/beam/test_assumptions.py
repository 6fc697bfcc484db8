"""What the design cannot tell is listed where it matters, and nowhere else."""

import pytest
from plugins.aci318.flexure.test_flexure import TEE
from support import STRENGTH_EDITIONS, beam

ELL = {"bf": "70 cm", "hf": "8 cm", "flange_sides": 1}
DOUBLY = {"bottom": "4DB25 / 3DB25", "top": "4DB25", "Mu": "42 t-m"}
HOGGING = {"Mu": "-24 t-m", "top": "4DB25", "bottom": None, "support": "both_ends_continuous"}


@pytest.mark.parametrize("ruleset", STRENGTH_EDITIONS)
@pytest.mark.parametrize(
    ("words", "relies", "others"),
    [
        ("bent as if it were symmetric", ELL, [TEE, ELL | HOGGING]),
        ("flange is a slab", TEE, [{}]),
        ("stirrups are closed", DOUBLY, [{"top": "2DB16"}]),
        ("Inclined stirrups", {"stirrup_angle": "60 deg"}, [{}, {"stirrup_angle": "90 deg"}]),
    ],
)
def test_an_assumption_is_listed_and_the_beam_passes(ruleset, words, relies, others):
    for inputs in (relies, *others):
        found = beam(ruleset, **inputs | {"stirrups": "DB10@0.15"})
        assert found.verdict == "pass"
        assert any(words in each for each in found.assumptions) == (inputs is relies)
