"""What must hold for any beam."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plugins.aci318.flexure.reference import forces
from support import STRENGTH_EDITIONS, member

import rccheck

# The size of each unit in N and mm.
LENGTHS = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}
STRESSES = {"MPa": 1, "ksc": 0.0980665, "psi": 4.4482216152605 / 25.4**2}
FORCES = {"kN": 1000, "t": 9806.65, "kg": 9.80665, "kip": 4448.2216152605}
MOMENTS = {"kN-m": 1e6, "t-m": 9.80665e6, "kg-cm": 98.0665, "kip-ft": 4448.2216152605 * 304.8}
UNITS = {
    **dict.fromkeys(("b", "h", "cover", "span", "bf", "hf"), LENGTHS),
    **dict.fromkeys(("fc", "fy"), STRESSES),
    **dict.fromkeys(("Vu", "Nu", "V_dead", "V_live"), FORCES),
    **dict.fromkeys(("Mu", "M_dead", "M_live"), MOMENTS),
}
fewer = settings(max_examples=25)
editions = st.sampled_from(STRENGTH_EDITIONS)


def steps(low, high, step):
    """Round numbers, which land on thresholds far more often than floats would."""
    return st.integers(low // step, high // step).map(lambda count: count * step)


bars = st.sampled_from(["2DB12", "3DB20", "4DB25", "4DB28 / 4DB28", "3#8", "2DB25+1DB20"])
sections = st.fixed_dictionaries(
    {
        "b": steps(200, 600, 50),
        "h": steps(250, 900, 50),
        "cover": st.sampled_from([25, 38.1, 40]),
        "fc": steps(14, 84, 7),
        "fy": st.sampled_from([235.3596, 392.266, 420, 550]),
        "bottom": bars,
        "top": bars | st.just("none"),
        "span": steps(1000, 12_000, 200),
        "stirrups": st.sampled_from(["none", "RB6@0.20", "DB10@125", "2ป-DB12@0.10"]),
        "support": st.sampled_from(["simple", "cantilever"]),
    }
)
flanges = st.just({}) | st.fixed_dictionaries({"bf": steps(600, 2000, 100), "hf": st.just(100)})
moments, shears = steps(-6 * 10**8, 6 * 10**8, 10**7), steps(-400_000, 400_000, 10_000)
factored = st.fixed_dictionaries({"Mu": moments, "Vu": shears, "Nu": st.just(0) | shears})
unfactored = st.fixed_dictionaries({"M_dead": moments, "M_live": moments, "V_dead": shears, "V_live": shears})


def beams(actions=factored | unfactored):
    return st.builds(lambda one, two, three: one | two | three, sections, flanges, actions)


def written(values, choose=lambda units: next(iter(units))):
    chosen = {name: choose(UNITS[name]) for name in values if name in UNITS}
    return values | {n: f"{values[n] / UNITS[n][unit]!r} {unit}" for n, unit in chosen.items()}


def checked(rows, ruleset):
    named = [{"id": f"B{number}", **row} for number, row in enumerate(rows)]
    return list(rccheck.check({"beam": named}, ruleset).members)


def assert_same(one, other):
    assert one.verdict == other.verdict
    assert [(c.id, c.verdict) for c in one.checks] == [(c.id, c.verdict) for c in other.checks]
    ratios = [[c.ratio or 0 for c in each.checks] for each in (one, other)]
    assert ratios[0] == pytest.approx(ratios[1], 1e-9)


@given(beams(), editions, st.randoms(use_true_random=False))
def test_any_units_give_the_same_verdict(values, ruleset, draw):
    rows = [written(values, lambda units: draw.choice(list(units))) for _ in range(3)]
    first, *others = checked([written(values), *rows], ruleset)
    for other in others:
        assert_same(first, other)


@settings(max_examples=12)
@given(st.lists(beams(), min_size=2, max_size=5), editions, st.data())
def test_alone_equals_in_a_batch_in_any_order(rows, ruleset, data):
    rows = [written(row) for row in data.draw(st.permutations(rows))]
    for row, in_batch in zip(rows, checked(rows, ruleset), strict=True):
        alone = member("beam", ruleset, row)
        assert_same(alone, in_batch)
        assert alone.assumptions == in_batch.assumptions


@given(beams(), editions, st.floats(1, 3))
def test_more_load_never_turns_a_failure_to_a_pass(values, ruleset, factor):
    more = values | {name: values[name] * factor for name in values if name[0] in "MVN"}
    light, heavy = checked([written(values), written(more)], ruleset)
    for name in ("flexure.strength", "shear.strength", "shear.section") * (not light.errors):
        before, after = light.check(name), heavy.check(name)
        assert after.verdict != "pass" or before.verdict == "pass"
        if after.ratio is not None and before.ratio is not None:
            assert after.ratio >= before.ratio * (1 - 1e-9)


@fewer
@given(beams(factored))
def test_forces_balance_at_the_neutral_axis(values):
    value = member("beam", "aci318-19+si", written(values)).value
    if value("As"):
        steel = [(value("As"), value("d")), (value("As_c"), value("d_c", 0))]
        bf = values["b"] if value("hogging") else values.get("bf", values["b"])
        section = values["fc"], value("beta1"), values["b"], bf, values.get("hf", 0)
        each = [force for force, _ in forces(value("c"), *section, steel, values["fy"], 200e3)]
        assert abs(sum(each)) < 1e-9 * max(each)
