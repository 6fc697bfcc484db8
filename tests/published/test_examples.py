"""Published answers, to the figures that they were printed with. README.md gives the format."""

import pytest
from attrs import evolve
from published_examples import compared, examples

import rccheck

EXAMPLES = {example.label: example for example in examples()}


def misses(example):
    (member,) = rccheck.check(example.design, example.ruleset).members
    assert not member.errors
    found = list(compared(example, member))
    assert found
    return [f"{c.what} is {c.found}, and not {c.printed}" for c in found if not c.agrees]


@pytest.mark.parametrize("label", EXAMPLES)
def test_example(label):
    assert misses(EXAMPLES[label]) == []


def test_each_example_has_its_own_name():
    assert len(EXAMPLES) == len(examples())


@pytest.mark.parametrize(
    "wrong",
    [
        {"printed": {"As_req": "2.43 in2"}},
        {"printed": {"no_such_quantity": "1"}},
        {"printed": {"flexure.min_steel": "fail"}},
        {"printed": {"flexure.strength": {"capacity": "125 kip-ft"}}},
        {"parts": {"no such part": {"Mu": "123.2 kip-ft"}}},
    ],
)
def test_a_wrong_figure_is_a_miss(wrong):
    assert len(misses(evolve(EXAMPLES["PCA Notes, example 7.1"], **wrong))) == 1
