"""What is called published is what the examples prove."""

import pytest
from attrs import evolve
from evidence import RECORD, as_text, derive
from published_examples import examples
from support import ROOT

from rccheck.rules.plugins import installed

CAPS = {"aci318.root_strength_capped", "aci318.shear_yield", "aci318.flexure_yield"}
EXAMPLES = {example.label: example for example in examples()}


def changed(label, printed, **inputs):
    """An example with other inputs, and values worked by hand as if it printed them."""
    return evolve(EXAMPLES[label], member=EXAMPLES[label].member | inputs, printed=printed)


def test_the_record_is_what_the_examples_prove():
    derived = as_text(derive(examples()))
    assert RECORD.read_text("utf-8") == derived, "Run python tools/clause_table.py"


def test_no_built_in_clause_calls_itself_published():
    """The keyword would hold under every edition, with or without a test."""
    own = {path.name for path in (ROOT / "plugins").iterdir()}
    clauses = installed().every_clause()
    built_in = [c for c in clauses if c.function.__module__.partition(".")[0] in own]
    assert built_in
    assert [clause.id for clause in built_in if clause.evidence == "published"] == []


def test_a_cap_that_does_not_bind_is_not_published():
    # Its Grade 60 stirrups stand just at the cap on fyt.
    proved = derive([EXAMPLES["CRSI, example 6.7"]])["aci318-19"]
    assert "aci318.stirrup_shear" in proved
    assert not CAPS & set(proved)


def test_a_cap_that_binds_is():
    # 2 × 100 × 12 × 24, where √12,100 is 110
    strong = changed("Wight, example 6-1", {"Vc": "57.6 kip"}, fc="12100 psi")
    assert CAPS & set(derive([strong])["aci318-08"]) == {"aci318.root_strength_capped"}


def test_an_example_proves_only_what_it_prints_and_only_under_its_edition():
    label = "Wight, example 6-1"
    assert derive([EXAMPLES[label]]) == {"aci318-08": {"aci318.concrete_shear": label}}


def test_a_verdict_with_room_to_spare_proves_nothing():
    label, passes = "VCmaster, shear", {"shear.strength": "pass"}
    assert "aci318.shear_strength" in derive([changed(label, passes)])["aci318-08"]
    assert derive([changed(label, passes, Vu="30 kip")]) == {}


def test_only_the_parts_that_a_value_came_through_count():
    floor = EXAMPLES["StructurePoint, flat plate"]
    strip = evolve(floor, printed={}, parts={"column strip 2, at A": {"Mu": "-24.39 kip-ft"}})
    proved = derive([strip])["aci318-08"]
    assert "aci318.floor_strips" in proved
    assert "aci318.floor_shear_sections" not in proved


def test_inputs_fitted_to_the_answer_prove_nothing():
    fitted = EXAMPLES["Hassoun, section 19.8"]
    flanges = set(fitted.no_evidence_for)
    assert flanges <= set(derive([evolve(fitted, no_evidence_for=[])])["aci318-08"])
    assert not flanges & set(derive([fitted])["aci318-08"])


def test_an_overlay_is_credited_with_what_it_changes():
    # 1.7 × 56 + 2.0 × 35
    by_law = changed("PCA Notes, example 7.1", {"Mu": "165.2 kip-ft"})
    record = derive([evolve(by_law, ruleset="aci318-08+th-2527")])
    assert list(record["aci318-08+th-2527"]) == ["concrete.gravity_combinations"]
    assert "concrete.gravity_combinations" not in record["aci318-08"]


def test_an_example_that_is_missed_stops_the_derivation():
    with pytest.raises(ValueError, match="Vc is 36"):
        derive([changed("Wight, example 6-1", {"Vc": "40 kip"})])
