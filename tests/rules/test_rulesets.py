"""Ruleset files, and the built-in ones."""

import json

import pytest
from support import BEAM, EXAMPLES, STRENGTH_EDITIONS, beam, run

import rccheck
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed
from rccheck.rules.ruleset import load_ruleset


def office(folder, text, name="office.toml"):
    (folder / name).write_text(text, "utf-8")
    return folder / name


def test_a_users_file_changes_a_parameter_and_says_so(tmp_path):
    path = office(tmp_path, 'extends = "eit1008-38"\n[parameters]\nphi_shear = 0.75\n')
    assert beam(path).quantities["phiVn"] == pytest.approx(beam().quantities["phiVn"] * 75 / 85)
    data = json.loads(run("check", EXAMPLES / "beam.toml", "--ruleset", path, "--format", "json").out)
    (change,) = data["ruleset"]["differences"]
    assert (change["name"], change["before"], change["after"]) == ("phi_shear", 0.85, 0.75)
    assert data["ruleset"]["digest"] != load_ruleset("eit1008-38", installed()).digest


def test_a_dropped_clause_is_gone_and_listed(tmp_path):
    path = office(tmp_path, 'extends = "eit1008-38"\n[clauses]\n"aci318.bracing" = false\n')
    assert "flexure.bracing" not in [check.id for check in beam(path).checks]
    assert "aci318.bracing is dropped" in run("check", EXAMPLES / "beam.toml", "--ruleset", path).out


def test_a_parameter_for_one_kind_reaches_its_parts(tmp_path):
    path = office(tmp_path, 'extends = "eit1008-38"\n[parameters.flat_slab]\nphi_shear = 0.425\n')
    usual, halved = (
        rccheck.check(EXAMPLES / "flat-plate.toml", rules).members[0].check("punching.strength").ratio
        for rules in ("eit1008-38", path)
    )
    assert halved == pytest.approx(2 * usual)
    assert beam(path).quantities["phi_v"] == 0.85


def test_a_design_finds_its_ruleset_beside_itself(tmp_path):
    office(tmp_path, 'extends = "eit1008-38"\n[parameters]\nphi_shear = 0.5\n')
    text = (EXAMPLES / "beam.toml").read_text().replace("eit1008-38", "office.toml")
    assert rccheck.check(office(tmp_path, text, "design.toml")).verdict == "fail"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[parameters]\nphi_sheer = 0.7", "Did you mean phi_shear"),
        ("[parameters]\nphi_shear = 7.5", "from 0.1 to 1"),
        ("[parameters]\nvc_coefficient = 0.53", "unit is missing"),
        ('[clauses]\n"aci318.bracings" = "x"', "Did you mean aci318.bracing"),
        ('[clauses]\n"aci318.bracing" = true', "citation"),
        ("phi_shear = 0.7", "under [parameters]"),
        ("format = 2", "Upgrade"),
    ],
)
def test_slips_in_a_ruleset(tmp_path, text, words):
    path = office(tmp_path, f'extends = "eit1008-38"\n{text}\n')
    status, _, err = run("check", EXAMPLES / "beam.toml", "--ruleset", path)
    assert status == 2
    assert words in err


@pytest.mark.parametrize(
    ("name", "words"), [("si", "only an overlay"), ("aci318-08+aci318-19", "an edition"), ("aci318-20", "Did you mean")]
)
def test_slips_in_a_name(name, words):
    with pytest.raises(rccheck.RccheckError, match=words):
        beam(name)


def test_a_ruleset_that_extends_itself(tmp_path):
    with pytest.raises(rccheck.RccheckError, match="extends itself"):
        beam(office(tmp_path, 'extends = "office.toml"\n'))


def test_there_is_no_default():
    with pytest.raises(rccheck.RccheckError, match="no default"):
        rccheck.check({"beam": [{"id": "B1", **BEAM}]})


def test_every_overlay_plans_over_every_strength_edition():
    registry = installed()
    overlays = [name for name in registry.rulesets if load_ruleset(name, registry).overlay]
    for name in (f"{e}+{o}" for e in (*STRENGTH_EDITIONS, "eit1007-34") for o in overlays):
        planner = Planner(load_ruleset(name, registry), registry)
        assert all(planner.plan(kind).checks for kind in registry.member_kinds())


def test_no_built_in_ruleset_sets_a_parameter_that_nothing_declares():
    registry = installed()
    names = {n for each in registry.rulesets for _, n in load_ruleset(each, registry).parameters}
    assert names <= set(registry.parameters)


def test_the_printings_set_the_same_constants():
    keys = [set(load_ruleset(name, installed()).parameters) for name in ("us", "si", "mks")]
    assert keys[0] == keys[1] == keys[2]
