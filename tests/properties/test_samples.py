"""The generated members are varied enough for the properties to mean something."""

from collections import Counter

import pytest
from properties.paths import declared, name_of, stated
from properties.samples import KINDS, valid

import rccheck
from rccheck.rules.plugins import installed

EDITIONS = ("aci318-71", "aci318-08", "aci318-19", "eit1008-38", "eit1007-34")
each_kind = pytest.mark.parametrize("kind", KINDS)


def sample(kind):
    return [pair for ruleset in KINDS[kind][1] for pair in valid(kind, ruleset, 0)]


def test_every_kind_has_a_generator():
    registry = installed()
    own = [k for k in registry.member_kinds() if registry.kinds.plugin(k) in ("concrete", "brick")]
    assert sorted(KINDS) == own


@each_kind
def test_every_edition_that_covers_it_is_tried(kind):
    tried = {ruleset.partition("+")[0] for ruleset in KINDS[kind][1]}
    design = {kind: [{"id": "M", **sample(kind)[0][0]}]}
    for edition in set(EDITIONS) - tried:
        checks = rccheck.check(design, f"{edition}+brick").members[0].checks
        assert {check.verdict for check in checks} == {"not_checked"}


@each_kind
def test_every_declared_input_is_stated(kind):
    """A new input needs a value in its kind's generator."""
    names = {name_of(path) for design, _ in sample(kind) for path in stated(design)}
    assert set(declared(kind)) - names == set()


@each_kind
def test_a_fair_share_pass_and_fail(kind):
    _, rulesets, count = KINDS[kind]
    shares, total = Counter(member.verdict for _, member in sample(kind)), len(rulesets) * count
    assert shares.total() > 0.9 * total
    assert min(shares["pass"], shares["fail"]) > 0.15 * total
    assert shares["incomplete"]


@pytest.mark.parametrize("kind", ["beam", "prestressed_beam"])
def test_torsion_passes_and_fails(kind):
    checks = (check for _, member in sample(kind) for check in member.checks)
    shares = Counter(check.verdict for check in checks if check.id == "torsion.strength")
    assert min(shares["pass"], shares["fail"]) >= 5
