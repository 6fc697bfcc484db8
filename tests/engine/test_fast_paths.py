"""Each short cut for long columns gives, bit for bit, what the plain way gives."""

import itertools
import operator

import numpy as np
import pytest

import rccheck
from rccheck import at_least, at_most, below, exceeds
from rccheck.engine import batch, calling
from rccheck.engine.flags import Flags, quickened
from rccheck.model.columns import Coded
from rccheck_concrete.section import neutral_axis_depth

ODD = np.array([0.0, -0.0, 1.5, -2.5, np.inf, -np.inf, np.nan, 5e-324])
RNG = np.random.default_rng(0)
MASK, OTHER = RNG.random((2, 200)) < 0.5
A, B = RNG.choice(ODD, (2, 200))


def same(found, expected):
    assert (found.dtype, found.shape, found.tobytes()) == (expected.dtype, expected.shape, expected.tobytes())


@pytest.mark.parametrize("mask", [MASK, MASK[::-1], MASK[:1], np.broadcast_to(True, 200)])
def test_flags_choose_as_numpy_does(mask):
    sides = [A, B[::-1], B[:1], np.broadcast_to(2.0, 200), 3, np.arange(200), OTHER, A.reshape(1, 200)]
    for chosen, other in itertools.product(sides, repeat=2):
        found = np.where(quickened(mask), quickened(chosen), other)
        same(found, np.where(mask, chosen, other))
        assert type(found) is np.ndarray


@pytest.mark.parametrize("join", [operator.and_, operator.or_, operator.xor, operator.mul, operator.eq])
def test_flags_join_as_numpy_does(join):
    sides = [OTHER, OTHER[::-1], np.array([True]), np.array([False]), True, np.False_, np.arange(200)]
    for flags, other in itertools.product([MASK, MASK[:1], ~MASK[:1]], sides):
        same(join(quickened(flags), other), join(flags, other))
        same(join(other, quickened(flags)), join(other, flags))
        same(join(quickened(other), quickened(flags)), join(other, flags))


def test_flags_do_all_else_as_an_array_does():
    flags = quickened(MASK)
    assert type(flags * A[2]) is np.ndarray
    assert (flags.any(), flags.sum(), np.all(flags)) == (MASK.any(), MASK.sum(), MASK.all())
    assert np.isscalar(flags.sum())
    same(np.where(flags)[0], np.where(MASK)[0])
    same(np.select([flags, ~flags], [A, B]), np.where(MASK, A, B))
    same(np.where(flags.astype(float), A, B), np.where(MASK, A, B))
    assert not isinstance(calling.as_column(~flags, rccheck.dimensions.FLAG), Flags)


@pytest.mark.parametrize("compare", [exceeds, below, at_least, at_most])
@pytest.mark.parametrize("limits", [[0.0, -0.0, 2.0, np.inf], [2.0, -2.0], [2.0, np.nan]])
def test_a_long_threshold_is_as_its_short_pieces(compare, limits):
    limit = RNG.choice(limits, 3000)
    value = limit * RNG.choice([1, 1 + 5e-10, 1 - 5e-10, 1 + 2e-9, 1 - 2e-9], 3000)
    pieces = map(compare, np.split(value, 30), np.split(limit, 30))
    same(compare(value, limit), np.concatenate(list(pieces)))


@pytest.mark.parametrize("values", [[2.0, 2.0], [2.0, 3.0], [0.0, -0.0], [2.0, None], [2.0]])
def test_a_property_that_every_value_shares_is_still_a_whole_column(values):
    codes = np.arange(7) % len(values)
    same(Coded(codes, values).real, np.array(values, float)[codes])


def test_the_solver_takes_a_repeated_value_as_it_takes_a_column():
    As, As_c = RNG.uniform(0, 9000, (2, 500))
    fc, beta1, b, overhang, hf, d, d_c, fy = (np.broadcast_to(x, 500) for x in (28.0, 0.85, 300, 400, 80, 500, 60, 420))
    columns = fc, beta1, b, overhang, hf, As, d, As_c, d_c, fy
    same(neutral_axis_depth(*columns, 200e3), neutral_axis_depth(*map(np.array, columns), 200e3))


def beams(actions):
    rng, count = np.random.default_rng(1), 900
    bars = ["3DB20", "4DB25 / 4DB25", "2DB12", "2RB9+2DB16", "none"]
    return {
        "b [mm]": rng.choice([250.0, 400.0], count),
        "h [mm]": rng.choice([400.0, 700.0], count),
        "cover [mm]": 40,
        "fc [MPa]": rng.choice([21.0, 35.0], count),
        "fy [MPa]": 420,
        "bottom": rng.choice(bars, count).tolist(),
        "top": rng.choice(bars, count).tolist(),
        "stirrups": rng.choice(["DB10@150", "RB6@200", "none"], count).tolist(),
        "span [m]": 6,
        "support": rng.choice(["simple", "cantilever"], count).tolist(),
    } | {name: np.where(rng.random(count) < 0.1, np.nan, rng.uniform(-60, 90, count)) for name in actions}


@pytest.mark.parametrize("ruleset", ["aci318-19+si", "eit1008-38"])
@pytest.mark.parametrize("forgetful", [False, True])
@pytest.mark.parametrize(
    "actions", [("Mu [kN-m]", "Vu [kN]", "Tu [kN-m]"), ("M_dead [kN-m]", "M_live [kN-m]", "V_dead [kN]", "V_live [kN]")]
)
def test_forgetting_columns_changes_no_result(monkeypatch, ruleset, actions, forgetful):
    """Even where the sample misleads so far that every column is dropped after every check."""
    (plain,) = rccheck.check_table("beam", beams(actions), ruleset)._record.batches
    expected = plain.row_verdicts, plain.row_ratios
    monkeypatch.setattr(batch, "BLOCK", 300)
    monkeypatch.setattr(batch, "SMALL_BLOCK", 16)
    monkeypatch.setattr(calling, "_LONG", 2)
    if forgetful:
        monkeypatch.setattr(
            batch.Batch, "_rehearsed", lambda self: {key: set(self.plan.quantities) for key in self.check_ids}
        )
    (quick,) = rccheck.check_table("beam", beams(actions), ruleset)._record.batches
    same(quick.row_verdicts, expected[0])
    same(quick.row_ratios, expected[1])
    assert len(set(expected[0])) > 1
