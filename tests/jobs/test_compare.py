"""By hand, with DB10@0.20: Vc + Vs = 24.5 t, so 19.5 t passes at φ = 0.85 and fails at 0.75."""

import json

from support import BEAM, run, write_design

DEFORMED = BEAM | {"stirrups": "DB10@0.20", "Mu": "20 t-m"}
BOTH = ("--ruleset", "eit1008-38", "--ruleset", "aci318-08+mks")


def two_beams(folder):
    beams = [{"id": "steady", **DEFORMED}, {"id": "flips", **DEFORMED, "Vu": "19.5 t"}]
    return write_design(folder, beam=beams)


def test_changed_verdicts_come_first_with_their_causes(tmp_path):
    status, out, _ = run("compare", two_beams(tmp_path), *BOTH, "--format", "json")
    flips, steady = json.loads(out)["members"]
    assert (status, flips["verdicts"], steady["changed"]) == (1, ["pass", "fail"], False)
    changed = flips["checks"][0]
    assert changed["id"] == "shear.strength"
    assert changed["differences"] == [{"sort": "parameter", "name": "phi_shear", "values": ["0.85", "0.75"]}]


def test_a_different_clause_is_named(tmp_path):
    out = run("compare", two_beams(tmp_path), "--ruleset", "aci318-19+mks").out
    assert out.index("flips") < out.index("steady")
    assert "aci318.concrete_shear_by_steel_ratio" in out


def test_it_warns_only_of_factored_actions(tmp_path):
    assert "Mu, Vu: actions that are given already factored" in run("compare", two_beams(tmp_path), *BOTH).out
    loads = {"Mu": "", "Vu": "", "M_dead": "8 t-m", "M_live": "4 t-m", "V_dead": "5 t", "V_live": "2 t"}
    design = write_design(tmp_path, beam=[{"id": "B", **DEFORMED, **loads}])
    assert "already factored" not in run("compare", design, *BOTH).out


def test_it_warns_of_a_factored_load_on_a_span(tmp_path):
    span = {"length": "5 m", "loads": [{"case": "factored", "P": "2 t", "at": "2 m"}]}
    design = write_design(tmp_path, continuous_beam=[{"id": "C", "span": [span]}])
    assert "already factored" in run("compare", design, *BOTH).out


def test_as_a_page(tmp_path):
    run("compare", two_beams(tmp_path), *BOTH, "--output", tmp_path / "c.html")
    html = (tmp_path / "c.html").read_text("utf-8")
    assert all(words in html for words in ("phi_shear", "already factored", "aci318-08+mks"))


def test_one_ruleset_is_not_enough(tmp_path):
    assert run("compare", two_beams(tmp_path)).status == 2
