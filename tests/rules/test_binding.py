"""A stranger's clause for a beam binds every beam section, or else is an error."""

import pytest
from support import BEAM, EXAMPLES, ROOT

import rccheck

IMPORTS = """\
from rccheck import *
from rccheck.dimensions import LENGTH
LEAST = Parameter("least", LENGTH, "", "Least width", default="35 cm")
WIDTH = Check("office.width", LENGTH, "Least width")
"""
RULE = '@requirement(WIDTH, kinds="beam")\ndef rule(b, *, least):\n    return least, b\n'
REPLACES = '@clause(Quantity("half", dimensions.STRESS, "", ""), kinds="beam", replaces="f_y")\n'
SOUND = {"beam": [{"id": "B", **BEAM}]}


@pytest.fixture
def checked(tmp_path):
    def check(source, design, edition="eit1008-38"):
        (tmp_path / "office.py").write_text(IMPORTS + source)
        rules = f'extends = "{edition}"\n[clauses]\n"office.rule" = "Manual 1"\n'
        (tmp_path / "rules.toml").write_text(rules)
        return rccheck.check(design, tmp_path / "rules.toml", plugins=[tmp_path / "office.py"])

    return check


def continuous(checked, source):
    return checked(source, EXAMPLES / "continuous_beam.toml", "eit1007-34").members[0]


def test_a_continuous_beam(checked):
    found = continuous(checked, RULE)
    assert (found.verdict, found.check("office.width").ratio) == ("fail", pytest.approx(35 / 25))


def test_a_floors_beams(checked):
    result = checked(RULE, ROOT / "tests/designs/slabs.toml")
    assert result.member("on-beams").check("office.width").ratio == pytest.approx(35 / 30)
    assert "office.width" not in [each.id for each in result.member("stirrups-in-drops").checks]


@pytest.mark.parametrize("role", ["limit", "doubt"])
def test_a_limit_or_a_doubt(checked, role):
    source = f'@{role}("shear", reason="Too thin.", kinds="beam")\n'
    found = continuous(checked, source + "def rule(b, *, least):\n    return b < least\n")
    assert found.check("shear.strength").reason == "Too thin."


def test_a_doubt_lets_a_failure_stand(checked):
    source = '@doubt("shear", reason="Unsure.", kinds="beam")\ndef rule(b):\n    return b > 0\n'
    rows = [{"id": Vu, **BEAM, "Vu": Vu} for Vu in ("14 t", "20 t")]
    assert list(checked(source, {"beam": rows}).verdicts) == ["incomplete", "fail"]


def test_a_reading(checked):
    """φVn is 14.9 t at 30 cm, and 13.3 t at 25.5."""
    source = """\
@reading("b", when=lambda b: b > 0, reason="It may be thin.", settle="Measure b.", kinds="beam")
def rule(b):
    return 0.85 * b
"""
    rows = [{"id": Vu, **BEAM, "Vu": Vu} for Vu in ("13 t", "14 t", "15 t")]
    found = [each.check("shear.strength") for each in checked(source, {"beam": rows}).members]
    assert [each.verdict for each in found] == ["pass", "not_checked", "fail"]
    assert found[1].reason.endswith("Measure b.")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (RULE.replace('"beam"', '"beams"'), "no installed kind is named beams"),
        (RULE.replace('"beam"', '("beams", "brick_beam")'), "no installed kind is named beams"),
        (RULE.replace('kinds="beam"', 'wherever=("spans_x", "fm")'), "serves no kind"),
        (REPLACES + "def rule(fy):\n    return fy / 2\n", "replaces f_y"),
        (RULE.replace(', kinds="beam"', ""), "serves no kind"),
        ('@limit("sheer", reason="No.", kinds="beam")\ndef rule(b):\n    return b > 0\n', "shear"),
    ],
)
def test_a_clause_that_can_never_run(checked, source, words):
    with pytest.raises(rccheck.RccheckError, match=f"can never run.*{words}"):
        checked(source, SOUND)


def test_a_clause_for_a_kind_that_the_design_lacks_is_listed(checked):
    result = checked(RULE.replace('"beam"', '"brick_beam"'), SOUND)
    idle = [each.names for each in result.set_aside if each.what == "clause"]
    assert (result.verdict, idle) == ("pass", [("office.rule",)])
