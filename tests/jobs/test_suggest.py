"""Suggestions pass the ordinary check, and a plain search finds nothing lighter."""

import itertools
import json

import numpy as np
import pytest
from support import BEAM, EXAMPLES, run, write_design

import rccheck
from rccheck_concrete import stock

BARE = {key: value for key, value in BEAM.items() if key not in ("bottom", "stirrups")}


def suggested(design, *options):
    status, out, _ = run("suggest", design, "--format", "json", *options)
    return status, json.loads(out)["members"]


@pytest.mark.parametrize(
    ("ruleset", "moment"), [("eit1008-38", "12 t-m"), ("aci318-19", "-20 t-m"), ("eit1008-38", "36 t-m")]
)
def test_nothing_lighter_passes(tmp_path, ruleset, moment):
    inputs = BARE | {"Mu": moment}
    design = write_design(tmp_path, beam=[{"id": "B", **inputs}])
    status, (member,) = suggested(design, "--ruleset", ruleset)
    faces, hoops = dict(stock.face_bars(stock.THAI, 300)), dict(stock.hoops(stock.THAI, 300, 500))
    variants = list(itertools.product(faces, faces, hoops))
    weights = np.array([faces[bottom] + faces[top] + hoops[s] for bottom, top, s in variants])
    own = weights[variants.index(tuple(member["suggested"][k] for k in ("bottom", "top", "stirrups")))]
    lighter = [variants[index] for index in np.flatnonzero(weights < own - 1e-6)]
    columns = dict(zip(("bottom", "top", "stirrups"), zip(*lighter, strict=True), strict=True))
    assert status == 0
    assert "pass" not in set(rccheck.check_table("beam", inputs | columns, ruleset).verdicts)


def test_output_keeps_comments_and_passes(tmp_path):
    text = (EXAMPLES / "beam.toml").read_text().replace('"4DB25"', '"2DB12" # see sheet S-04\nd = "49 cm"')
    (tmp_path / "in.toml").write_text(text)
    assert run("suggest", tmp_path / "in.toml", "--output", tmp_path / "out.toml").status == 0
    written = (tmp_path / "out.toml").read_text()
    assert all(words in written for words in ("# One beam", "# see sheet S-04"))
    assert "49 cm" not in written
    assert run("check", tmp_path / "out.toml").status == 0
    assert run("suggest", tmp_path / "in.toml", "--output", tmp_path / "in.toml").status == 2


def test_a_schedule_with_forces_and_zones_becomes_a_design(tmp_path):
    forces = ("--forces", EXAMPLES / "forces/etabs.csv")
    options = (*forces, "--ruleset", "eit1008-38", "--output", tmp_path / "out.toml")
    assert run("suggest", EXAMPLES / "forces/frames.csv", *options).status == 0
    assert run("check", tmp_path / "out.toml", *forces).status == 0


@pytest.mark.parametrize("name", ["one_way_slab", "continuous_beam"])
@pytest.mark.parametrize("ruleset", ["eit1008-38", "aci318-19+si"])
def test_other_kinds(tmp_path, name, ruleset):
    run("new", name, "--output", tmp_path / "in.toml")
    text = (tmp_path / "in.toml").read_text("utf-8").replace('"2.5 cm"', '"4 cm"')
    (tmp_path / "in.toml").write_text(text, "utf-8")
    status, (member,) = suggested(tmp_path / "in.toml", "--ruleset", ruleset, "--output", tmp_path / "out.toml")
    assert (status, member["verdict"], bool(member["suggested"])) == (0, "pass", True)
    assert run("check", tmp_path / "out.toml").status == 0


def test_where_nothing_passes_it_names_the_check(tmp_path):
    status, (member,) = suggested(write_design(tmp_path, beam=[{"id": "B", **BARE, "Vu": "90 t"}]))
    assert (status, member["suggested"]) == (1, {})
    assert "shear.section" in member["blocked_by"]


def test_with_no_shear_it_chooses_no_stirrups_and_does_not_pass(tmp_path):
    status, (member,) = suggested(write_design(tmp_path, beam=[{"id": "B", **BARE, "Vu": ""}]))
    assert (status, set(member["suggested"])) == (3, {"bottom", "top"})


def test_a_stated_fyt_is_not_given_to_round_stirrups(tmp_path):
    _, (member,) = suggested(write_design(tmp_path, beam=[{"id": "B", **BARE, "fyt": "SD40"}]))
    assert member["suggested"]["stirrups"].startswith("DB")


def test_an_offices_own_clause_binds_it(tmp_path):
    (tmp_path / "office.py").write_text(
        "from rccheck import Check, requirement\n"
        "from rccheck.dimensions import NUMBER\n"
        '@requirement(Check("office.bars", NUMBER, "Bars at the top"), kinds="beam")\n'
        "def four_on_top(top):\n"
        "    return 4.0, top.count\n"
    )
    rules = tmp_path / "rules.toml"
    rules.write_text('extends = "eit1008-38"\n[clauses]\n"office.four_on_top" = "Manual 2"\n')
    design = write_design(tmp_path, beam=[{"id": "B", **BARE}])
    _, (member,) = suggested(design, "--plugin", tmp_path / "office.py", "--ruleset", rules)
    assert member["suggested"]["top"] == "4DB12"
