"""What `rccheck clauses` says of the evidence."""

import subprocess
import sys

import pytest
from support import EXAMPLES, run

from rccheck.rules.plugins import installed
from rccheck.rules.published import published_under
from rccheck.rules.ruleset import load_ruleset
from rccheck.show.catalogue import clauses_table

SHEAR = "aci318.concrete_shear"
STRANGER = """
from rccheck import Check, requirement
from rccheck.dimensions import LENGTH

@requirement(Check("office.width", LENGTH, "Width"), kinds="beam", evidence="published")
def width(b):
    return 200.0, b
"""


def evidence(ruleset=None):
    registry = installed()
    (table,) = clauses_table(registry, ruleset and load_ruleset(ruleset, registry))
    columns = {str(column.header): map(str, column.cells) for column in table.columns}
    return dict(zip(columns["Clause"], columns["Evidence"], strict=True))


def office(folder, text):
    (folder / "office.toml").write_text(text, "utf-8")
    return folder / "office.toml"


@pytest.mark.parametrize("ruleset", ["aci318-08", "aci318-08+mks", "aci318-08+th-2527"])
def test_an_edition_names_its_example(ruleset):
    assert evidence(ruleset)[SHEAR].startswith("published: CSI SAFE")


def test_another_edition_does_not_share_it():
    assert evidence("aci318-71")[SHEAR] == "calculated"


def test_with_no_ruleset_it_names_the_editions():
    assert evidence()[SHEAR] == "published under aci318-08, eit1008-38"


@pytest.mark.parametrize("table", ["parameters", "parameters.beam"])
def test_a_changed_parameter_loses_the_claim(tmp_path, table):
    text = f'extends = "aci318-08"\n[{table}]\nvc_coefficient = "2.1 sqrt(psi)"'
    found = evidence(office(tmp_path, text))
    assert found[SHEAR] == "calculated"
    assert found["aci318.shear_phi"].startswith("published")


def test_so_does_one_that_overrides_only_a_kinds_own_value(tmp_path):
    registry, record = installed(), {"aci318-08": {"aci318.min_depth": "example"}}
    beams = "simple = 16, one_end_continuous = 18.5, both_ends_continuous = 21, cantilever = 8"
    text = f'extends = "aci318-08"\n[parameters]\nspan_depth_ratio = {{ {beams} }}'
    assert published_under(load_ruleset("aci318-08", registry), record)
    assert not published_under(load_ruleset(office(tmp_path, text), registry), record)


def test_so_does_an_overlays():
    name = "concrete.gravity_combinations"
    assert evidence("aci318-08")[name].startswith("published")
    assert evidence("aci318-08+th-2527")[name] == "calculated"


def test_a_users_file_gains_nothing_from_an_editions_name(tmp_path):
    path = tmp_path / "aci318-08.toml"
    path.write_text('extends = "aci318-71"', "utf-8")
    assert evidence(path)[SHEAR] == "calculated"


@pytest.mark.parametrize(
    ("ruleset", "holds"),
    [("eit1007-34+th-2527", True), ("eit1007-34", False), ("eit1008-38+th-2527", False), ("th-2527", False)],
)
def test_an_overlays_claim_needs_it_and_its_edition(ruleset, holds):
    record = {"eit1007-34+th-2527": {"eit.concrete_allowable_by_law": "example"}}
    assert bool(published_under(load_ruleset(ruleset, installed()), record)) == holds


def test_a_strangers_clause_shows_its_own_keyword(tmp_path):
    plugin = tmp_path / "office.py"
    plugin.write_text(STRANGER, "utf-8")
    rules = office(tmp_path, 'extends = "aci318-71"\n[clauses]\n"office.width" = "Manual 1"')
    for options in ((), ("--ruleset", rules)):
        lines = run("clauses", "--plugin", plugin, *options).out.splitlines()
        (row,) = (line.split() for line in lines if line.startswith("office.width"))
        assert row[-2:] == ["published", "office"]


def test_a_check_does_not_load_the_record():
    code = (
        "import sys; from rccheck.cli.main import main; main(sys.argv[1:]);"
        " sys.exit('rccheck.rules.published' in sys.modules)"
    )
    line = [sys.executable, "-c", code, "check", EXAMPLES / "beam.toml"]
    assert subprocess.run(line, capture_output=True).returncode == 0
