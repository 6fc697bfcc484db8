"""A clause that `replaces` a quantity stands between it and its readers."""

import pytest
import toy
from toy import HOLDS, X, Y

from rccheck import Quantity, clause, requirement
from rccheck.dimensions import FORCE

Z = Quantity("z", FORCE, "z", "z")


@requirement(HOLDS, kinds="rod")
def holds(load, strength):
    return load, strength


@clause(X, kinds="rod", replaces="strength", when=lambda size: size < 20)
def halved(strength):
    return strength / 2


@clause(Y, kinds="rod", replaces="strength", when=lambda load: load > 1500)
def reduced(strength):
    return strength - 2000


@clause(Z, kinds="rod", replaces="strength", except_in=("toy.holds",))
def ignored(strength):
    return strength / 10


def capacities(folder, *clauses):
    """In kN, of rods to which neither applies, each alone, and both."""
    rods = [
        {"strength": "12 kN", "size": f"{size} mm", "load": f"{load} kN"}
        for size, load in ((30, 1), (10, 1), (30, 2), (10, 2))
    ]
    members = toy.check(folder, [holds, *clauses], *rods).members
    return [member.check("toy.holds").capacity / 1000 for member in members]


@pytest.mark.parametrize(("clauses", "both"), [((halved, reduced), 12 / 2 - 2), ((reduced, halved), (12 - 2) / 2)])
def test_a_second_replacement_builds_on_the_first(tmp_path, clauses, both):
    assert capacities(tmp_path, *clauses) == pytest.approx([12, 6, 10, both])


def test_an_excepted_reader_keeps_the_earlier_replacement(tmp_path):
    assert capacities(tmp_path, halved, ignored) == pytest.approx([12, 6, 12, 6])
