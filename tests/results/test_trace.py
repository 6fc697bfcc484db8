"""The printed working of every built-in clause, worked again as on a calculator."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DESIGNS, EXAMPLES, STRENGTH_EDITIONS, beam, run

import rccheck
from rccheck.engine.expansion import part_sets
from rccheck.model.unit_systems import SYSTEMS
from rccheck.results.check_result import Place, worst_result
from rccheck.results.run_result import record_of
from rccheck.results.trace.working import Workings
from rccheck.rules.plugins import installed
from rccheck.show.notation import Notation

RULESETS = {
    "aci318-71+mks+brick+zia-mcgee": "mks",
    "aci318-08+th-2527+zia-hsu-pci": "us",
    "aci318-19+si+th-2566": "si",
    "eit1008-38+zia-hsu+brick": "mks",
    "eit1007-34+th-2527": "mks",
}


def interp(x, xs, ys):
    x = min(max(x, xs[0]), xs[-1])
    n = max(1, next(n for n, each in enumerate(xs) if each >= x))
    return ys[n - 1] + (ys[n] - ys[n - 1]) * (x - xs[n - 1]) / (xs[n] - xs[n - 1])


KEYS = vars(math) | {"interp": interp, "rint": round, "arctan": math.atan, "arcsin": math.asin}
KEYS |= {"cbrt": lambda x: x ** (1 / 3), "sign": lambda x: (x > 0) - (x < 0), "arctan2": math.atan2}


def calculator(text):
    """From the printed characters alone."""
    for old, new in ((",", ""), (";", ","), ("×", "*"), ("−", "-"), ("²", "**2"), ("³", "**3")):
        text = text.replace(old, new)
    text = text.replace("^", "**").replace("π", "pi").replace("∞", "inf")
    text = re.sub(r"([\d.]+)°", r"radians(\1)", text)
    text = re.sub(r"(^|(?<=[(, √∛-]))\|", "abs(", text).replace("|", ")")
    for sign, name in (("√", "sqrt"), ("∛", "cbrt")):
        text = re.sub(sign + r"([\d.]+(?:e[-+]\d+)?)", rf"{name}(\1)", text)
        text = re.sub(sign + "([a-z]+)", rf"(lambda *x: {name}(\1(*x)))", text)
        text = text.replace(sign, name)
    return eval(text, dict(KEYS))


def workings(sheet):
    for row in range(0, sheet.size, max(1, sheet.size // 12)):
        own = Workings(Place(sheet, row))
        found = (own.of(name) for name in (*sheet.plan.quantities, *sheet.plan.checks))
        yield from ((Place(sheet, row), working) for working in found if working)
    for parts in part_sets(sheet):
        yield from workings(parts.sheet) if parts.sheet else ()


def is_decided(place, working):
    return working.quantity or worst_result(place, working.check.id).ratio is not None


def test_the_numbers_put_in_give_the_result_for_every_clause():
    seen = set()
    runs = [(DESIGNS, *each) for each in RULESETS.items()]
    runs.append((EXAMPLES / "working_stress.toml", "eit1007-34", "mks"))
    for designs, ruleset, system in runs:
        units = SYSTEMS[system]
        batches = record_of(rccheck.check(designs, ruleset)).batches
        found = (each for batch in batches for each in workings(batch._only_block.sheet))
        for working in (working for place, working in found if is_decided(place, working)):
            name = working.step.clause.id
            assert working.untraced is None, name
            seen.add(name)
            if working.quantity and working.results and isinstance(working.value, float):
                assert working.results[0].value == pytest.approx(working.value, rel=1e-12), name
            for _, left, right in working.equations:
                assert left.value == pytest.approx(right.value, rel=1e-6, abs=1e-3), name
            sides = [side for _, *both in working.equations for side in both]
            named = [line.expression for line in working.lines if line.symbol]
            for node in (*working.results, *sides, *named):
                if node.operands and isinstance(node.value, float) and math.isfinite(node.value):
                    printed = Notation(units).substituted(node)
                    try:
                        worked = calculator(printed)
                    except ZeroDivisionError:  # an infinite strain, with no steel
                        continue
                    assert node.powers is not None, (name, printed)
                    wanted = units.working_value(node.value, node.powers)
                    scale = max(map(abs, map(float, re.findall(r"\d+", printed.replace(",", "")))), default=1)
                    assert worked == pytest.approx(wanted, rel=5e-4, abs=1e-9 * scale), (name, printed)
    clauses = installed().clauses.values()
    # A limit always holds this one back, so it has no working to print.
    seen.add("aci318.prestress_torque_unprovided")
    assert {clause.id for clause in clauses if clause.role in ("quantity", "check")} <= seen


@given(
    edition=st.sampled_from(STRENGTH_EDITIONS),
    bottom=st.sampled_from(["2DB12", "4DB25", "4DB28 / 4DB28"]),
    top=st.sampled_from([None, "3DB20"]),
    moment=st.floats(-40, 40),
    axial=st.sampled_from([0, -8]),
)
def test_a_traced_value_equals_the_computed_one(edition, bottom, top, moment, axial):
    member = beam(edition, bottom=bottom, top=top, Mu=f"{moment} t-m", Nu=f"{axial} t")
    own = Workings(member._place)
    for name, value in member.quantities.items():
        if (working := own.of(name)) and working.results:
            assert working.results[0].value == value


def test_explain_shows_formula_numbers_citation_and_inputs():
    out = run("explain", EXAMPLES / "beam.toml", "B1", "Vc").out
    # By hand: d = 50 − 4 − 0.9 − 1.25, and 0.53 × √240 × 30 × 43.85 = 10,801 kg.
    assert "= 0.53 × 15.492 × 30 × 43.85 = 10,801 kg = 10.8 t" in " ".join(out.split())
    assert "EIT 1008-38, after ACI 318-89" in out
    assert "fc = 240 ksc" in out
    assert "Vu" not in out


def test_explain_shows_only_the_branch_taken():
    out = run("explain", EXAMPLES / "beam.toml", "B1", "Vc", "--ruleset", "aci318-19+mks").out
    assert "≥ (Av/s)min" in out
    assert "λs" not in out


def test_explain_says_why_there_is_no_value_or_no_such_name():
    assert "no overhang" in run("explain", EXAMPLES / "beam.toml", "B1", "overhang").out
    assert "Did you mean phiMn" in run("explain", EXAMPLES / "beam.toml", "B1", "phimn").err
    assert "Did you mean B1" in run("explain", EXAMPLES / "beam.toml", "B11", "Mn").err


def test_explain_reaches_a_part():
    floor = rccheck.check(EXAMPLES / "flat-plate.toml").members[0]
    part = next(part for part in floor.parts if part.kind == "slab_column")
    status, out, _ = run("explain", EXAMPLES / "flat-plate.toml", f"{floor.id}/{part.id}", "b0")
    assert (status, out.splitlines()[1][:4]) == (0, "b0: ")
