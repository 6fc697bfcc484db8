"""rccheck.testing catches each fault that it says it does."""

import numpy as np
import pytest
import toy
from toy import HOLDS

from rccheck import requirement
from rccheck.testing import assert_table, conformance_faults

check = requirement(HOLDS, kinds="rod")


@check
def sound(load, strength, *, factor):
    return factor * np.abs(load), strength


@check
def changes_its_input(load, strength):
    load *= 2
    return load, strength


@check
def looks_at_other_rows(load, strength):
    return load - np.mean(load), strength


@check
def branches_in_python(load, strength):
    return np.array([value if value > 0 else 0.0 for value in load]), strength


@check
def adds_a_bare_constant(load, strength):
    return load + 500, strength


@check
def gives_a_moment(load, size, strength):
    return load * size, strength


@requirement(HOLDS, kinds="rod", when=lambda size: size > 5)
def compares_with_a_bare_constant(load, strength):
    return load, strength


@check
def takes_no_load_as_none(strength, load=0.0):
    return load, strength


def faults(folder, clause, cited=True):
    module = toy.plugin(clause)
    return conformance_faults(module, rulesets=[toy.ruleset(folder, [clause] * cited)])


def test_a_sound_clause(tmp_path):
    assert faults(tmp_path, sound) == []


@pytest.mark.parametrize(
    ("clause", "words"),
    [
        (changes_its_input, "changes its input load"),
        (looks_at_other_rows, "depends on other rows"),
        (branches_in_python, "cannot be traced"),
        (adds_a_bare_constant, "dimensionally wrong"),
        (gives_a_moment, "dimensionally wrong"),
        (compares_with_a_bare_constant, "dimensionally wrong"),
        (takes_no_load_as_none, "pass on a missing value, load"),
    ],
)
def test_each_fault_is_caught(tmp_path, clause, words):
    assert any(fault.startswith(clause.id) and words in fault for fault in faults(tmp_path, clause))


def test_a_clause_that_nothing_cites(tmp_path):
    assert "lacks a citation" in faults(tmp_path, sound, cited=False)[0]


def test_a_table_passes_and_fails(tmp_path):
    options = {"plugins": [toy.plugin(sound)], "ruleset": toy.ruleset(tmp_path, [sound])}
    table = "load [kN] | strength | toy.holds\n 2 | 10 kN | 0.4\n -6 | 1 t | fail\n | 1 t | not_checked"
    assert_table(sound, table, **options)
    with pytest.raises(AssertionError, match=r"row 1: toy\.holds is pass \(0\.4\), and not 0\.5"):
        assert_table(sound, table.replace("0.4", "0.5"), **options)


def test_a_table_of_quantities_with_units():
    from rccheck_aci318.shear.concrete import concrete_shear

    # 2√4000 × 12 × 15 = 22,768 lb.
    row = {"b": "12 in", "d": "15 in", "fc": "4000 psi", "Vc": "22.768 kip"}
    assert_table(concrete_shear, [row], ruleset="aci318-08")
    with pytest.raises(AssertionError, match=r"Vc is 22\.768\d kip"):
        assert_table(concrete_shear, [row | {"Vc": "23 kip"}], ruleset="aci318-08")
    with pytest.raises(AssertionError, match="does not choose"):
        assert_table(concrete_shear, [row], ruleset="aci318-19")
