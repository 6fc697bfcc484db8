"""Weaker concrete or more load never raises a verdict, but as rewards.py lists."""

import pytest
from properties.samples import KINDS, assert_none, changes
from properties.worsening import heavier, unearned, weaker


@pytest.mark.parametrize("vary", [weaker, heavier])
@pytest.mark.parametrize("kind", KINDS)
def test_a_worse_member_gets_no_better_verdict(kind, vary):
    faults, lost = [], 0
    for change in changes(kind, vary, most=KINDS[kind][2]):
        faults += unearned(kind, [change])
        lost += change.before.verdict == "pass" and change.after.verdict == "fail"
    assert_none(faults)
    assert lost
