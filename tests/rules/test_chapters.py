"""A run imports the chapters that it needs, and what is open decides nothing."""

import subprocess
import sys

import pytest
from support import EXAMPLES, ROOT

from rccheck import Clause, Kind, Parameter, Provision, find
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed
from rccheck.rules.ruleset import load_ruleset

PACKAGES = sorted(path.name for path in ROOT.glob("plugins/rccheck_*"))
FILES = sorted(ROOT.glob("rulesets/*.toml"))
EDITIONS = [path.stem for path in FILES if "overlay = true" not in path.read_text("utf-8")]


def steps(ruleset, kind, registry):
    plans = Planner(load_ruleset(ruleset, registry), registry).plan(kind).with_parts()
    return [(list(p.checks), p.uncovered, [(s.clause.id, s.cite, list(s.reads)) for s in p.steps]) for p in plans]


@pytest.mark.parametrize("ruleset", [*EDITIONS, "eit1008-38+th-2566+zia-mcgee+brick", "eit1007-34+th-2527"])
def test_each_plan_is_the_same_with_every_chapter_open(ruleset):
    whole = installed()
    whole.open_all()
    for kind in whole.member_kinds():
        assert steps(ruleset, kind, installed.__wrapped__()) == steps(ruleset, kind, whole)


def test_a_beam_imports_no_other_kind_and_no_reader_that_it_does_not_use():
    code = "import sys; from rccheck.cli.main import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    command = [sys.executable, "-c", code, "check", EXAMPLES / "beam.toml", "--ruleset", "eit1008-38+th-2566"]
    modules = subprocess.run(command, capture_output=True, text=True, encoding="utf-8", check=True).stderr.split()
    unused = "continuous slab_column flat_slab _way prestress punching rccheck_brick. zia_hsu. schedules grids"
    assert [name for name in modules if any(word in name for word in unused.split())] == []


@pytest.mark.parametrize("package", PACKAGES)
def test_the_chapters_hold_all_that_a_package_declares(package):
    registry = installed()
    assert {clause.id for clause in find(Clause, package)} <= set(registry.clauses)
    assert {each.name for each in find(Parameter, package)} <= set(registry.parameters)
    assert {kind.name for kind in find(Kind, package)} <= set(registry.kinds)
    assert all(each in registry.with_riders(each.id) and each.th and each.topic for each in find(Provision, package))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_built_in_file_names_only_what_exists_and_is_short(path):
    """A run does not check these, so this does: as a user's file, it must load."""
    assert load_ruleset(path, installed()).files[-1] == path
    assert len(path.read_text("utf-8").splitlines()) <= 150
