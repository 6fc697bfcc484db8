"""The properties catch faults that are put in their way."""

import pytest
from properties.paths import stated
from properties.removal import silent_removals, without_each
from properties.samples import KINDS, checked, loads_of, times, valid, varied
from properties.worsening import raised, unearned
from support import BEAM

from rccheck.results.member import Member


def test_other_assumptions_do_not_speak_for_the_missing_one(monkeypatch):
    def faults():
        design = BEAM | {"Tu": "3 t-m"}
        sample = [(design, *checked("beam", "eit1008-38", [design]))]
        tried = varied("beam", "eit1008-38", sample, without_each)
        assert all(change.after.assumptions for change in tried)
        return silent_removals("beam", tried)

    assert not faults()
    remarks = Member._remarks
    monkeypatch.setattr(Member, "_remarks", lambda *own: [s for s in remarks(*own) if "No torque" not in s])
    assert faults()


def stronger(kind, design, member, draw):
    if paths := tuple(path for path in stated(design) if path[-1] == "fc"):
        yield paths, times(design, paths, 1.1)


def lighter(kind, design, member, draw):
    if paths := loads_of(kind, design):
        yield paths, times(design, paths, 0.9)


@pytest.mark.parametrize("vary", [stronger, lighter])
@pytest.mark.parametrize("kind", KINDS)
def test_the_exceptions_do_not_excuse_a_real_gain(kind, vary):
    ruleset = next(each for each in KINDS[kind][1] if each.startswith("aci318-19"))
    tried = varied(kind, ruleset, valid(kind, ruleset, 0), vary)
    gains = [change for change in tried if any(raised(change))]
    assert sum(bool(unearned(kind, [change])) for change in gains) > 0.8 * len(gains)
