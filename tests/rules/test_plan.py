"""A faulty plan is refused, by name, before any number is read."""

import pytest
import toy
from support import run
from toy import HOLDS, X, Y

from rccheck import RccheckError, clause, requirement

ROD = {"load": "1 kN", "strength": "9 kN"}


@requirement(HOLDS, kinds="rod")
def holds(x, strength):
    return x, strength


@clause(X, kinds="rod")
def factored(load, *, factor):
    return factor * load


@clause(X, kinds="rod")
def x_from_y(y):
    return y


@clause(Y, kinds="rod")
def y_from_x(x):
    return x


@pytest.mark.parametrize(
    ("clauses", "parameters", "words"),
    [
        ([holds, x_from_y, y_from_x], "", ["cycle", "toy.x_from_y", "toy.y_from_x"]),
        ([holds, factored, x_from_y], "factor = 2", ["both give x", "toy.factored", "toy.x_from_y"]),
        ([holds, factored], "", ["toy.factored", "parameter factor"]),
        ([holds], "", ["toy.holds", "reads x"]),
    ],
)
def test_faults_name_their_clauses(tmp_path, clauses, parameters, words):
    with pytest.raises(RccheckError) as error:
        toy.check(tmp_path, clauses, ROD, parameters=parameters)
    assert all(word in str(error.value) for word in words)


def test_the_order_of_clauses_decides_nothing(tmp_path):
    for clauses in ([holds, factored], [factored, holds]):
        assert toy.check(tmp_path, clauses, ROD).members[0].ratio == pytest.approx(2 / 9)


def test_a_misspelt_optional_read_is_an_error(tmp_path):
    @requirement(HOLDS, kinds="rod")
    def misspelt(strength, laod=0.0):
        return laod, strength

    with pytest.raises(RccheckError, match="Did you mean load"):
        toy.check(tmp_path, [misspelt], ROD)


@pytest.mark.parametrize(("form", "edge"), [("dot", '"Vc" -> "phiVn";'), ("mermaid", " --> ")])
def test_graph_draws_what_a_check_rests_on(form, edge):
    out = run("graph", "--ruleset", "eit1008-38", "--format", form, "--to", "shear.strength").out
    assert edge in out
    assert '"Vs"' in out
    assert '"b_min"' not in out
