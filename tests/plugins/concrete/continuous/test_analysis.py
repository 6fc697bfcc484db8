"""The continuous beam's envelope, against textbook coefficients and the stiffness method."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import member

import rccheck
from rccheck.testing import assert_values

SECTION = {
    "b": "300 mm",
    "h": "500 mm",
    "fc": "25 MPa",
    "fy": "SD40",
    "cover": "40 mm",
    "bottom": "4DB20",
    "top": "4DB20",
    "stirrups": "DB10@150",
    "self_weight": False,
}
COMBINATIONS = {"eit1007-34": [(1, 1)], "eit1008-38": [(1.4, 1.7)], "aci318-19+si": [(1.2, 1.6), (1.4, 0)]}


def beam(spans, ruleset="eit1007-34", **inputs):
    return member("continuous_beam", ruleset, SECTION, span=spans, **inputs)


def test_two_equal_spans():
    # Textbook coefficients, with wL² = 250 kN-m: 9/128, −1/8; and 3/8, 10/8 of wL.
    expected = {
        "M_span": ["17.578125 kN-m"] * 2,
        "x_span": ["1.875 m", "3.125 m"],
        "M_support": ["0 kN-m", "-31.25 kN-m", "0 kN-m"],
        "R_max": ["18.75 kN", "62.5 kN", "18.75 kN"],
    }
    assert_values(beam([{"length": "5 m", "dead": "10 kN/m"}] * 2), expected, 1e-9)


def test_three_equal_spans_under_live_load_and_their_patterns():
    # Textbook coefficients of wL² = 100 kN-m: 0.10125, 0.075, −7/60; of wL: 0.45, 1.2, −0.05.
    expected = {
        "M_span": ["10.125 kN-m", "7.5 kN-m", "10.125 kN-m"],
        "M_span_pattern": "1+3; 2; 1+3",
        "M_support": ["0 kN-m", "-11.66667 kN-m", "-11.66667 kN-m", "0 kN-m"],
        "M_support_pattern": "none; 1+2; 2+3; none",
        "R_max": ["9 kN", "24 kN", "24 kN", "9 kN"],
        "R_min": ["-1 kN", "-2 kN", "-2 kN", "-1 kN"],
    }
    found = beam([{"length": "5 m", "live": "4 kN/m"}] * 3)
    assert_values(found, expected, 1e-6)
    assert any("hold the beam down" in warning for warning in found.warnings)


def test_a_partial_load_has_different_terms_at_its_two_ends():
    # A Thai table repeats the left term as the right. By hand, with w on the left half of a
    # clamped span: 11wL²/192 and 5wL²/192.
    spans = [{"length": "4 m", "loads": [{"case": "dead", "w": "12 kN/m", "to": "2 m"}]}]
    assert_values(beam(spans, ends=["fixed", "fixed"]), {"M_support": ["-11 kN-m", "-5 kN-m"]})


def test_the_true_peak_is_not_the_sum_of_peaks():
    # A Thai text's beam B1, where it prints 32,535. R = 2431·4 + 2620·5.5/8 + 5670·3/8 = 13,651.5,
    # and the peak is R²/(2·2955).
    loads = [
        {"case": "factored", "w": "2431 kg/m"},
        {"case": "factored", "w": "524 kg/m", "to": "5 m"},
        {"case": "factored", "P": "5670 kg", "at": "5 m"},
    ]
    found = beam([{"length": "8 m", "loads": loads}], "aci318-08")
    assert_values(found, {"M_span": [f"{13651.5**2 / 5910} kg-m"]}, 1e-9)


def test_slab_panels_and_self_weight():
    # The same text's beam B2, whose reactions it prints as 5670 kg.
    loads = [
        {"case": case, "slab": f"{w} kg/m2", "short": short, "long": long, "side": side}
        for case, w in (("dead", 288), ("live", 300))
        for short, long, side in (("4 m", "5 m", "short"), ("3 m", "4 m", "long"))
    ]
    found = beam([{"length": "4 m", "loads": loads}], "eit1008-38", self_weight=None)
    assert_values(found, {"R_max": ["5670 kg"] * 2, "w_self": ["360 kg/m"]})


def test_dead_load_alone_governs_where_live_load_is_light():
    # 1.4 × 10 > 1.2 × 10 + 1.6 × 1, and wL²/8 = 14 × 2.
    found = beam([{"length": "4 m", "dead": "10 kN/m", "live": "1 kN/m"}], "aci318-19+si")
    assert_values(found, {"M_span": ["28 kN-m"], "M_span_pattern": "none"}, 1e-9)
    assert {part.value("combination") for part in found.parts if part.value("Mu")} >= {"1.4D"}


def test_a_flange_stiffens_its_span():
    # The T has 300 × 500 and 600 × 100 more: centroid 192.86, I = 4.8893e9 against 3.125e9.
    # With the T unloaded, M = −(wL²/8)·I₂/(I₁ + I₂).
    tee = {"length": "5 m", "bf": "900 mm", "hf": "100 mm"}
    found = beam([{"length": "5 m", "dead": "8 kN/m"}, tee])
    assert found.value("M_support")[1] == pytest.approx(-25e6 * 4.8893 / (3.125 + 4.8893), 1e-4)


def test_more_spans_than_a_machine_word_has_bits():
    # Far from the ends of endless equal spans, alternate loading gives wL²/12.
    found = beam([{"length": "6 m", "live": "1 kN/m"}] * 70)
    assert found.value("M_span")[34] == pytest.approx(3e6)
    assert found.value("M_span_pattern").split("; ")[34] == "+".join(map(str, range(1, 70, 2)))


@st.composite
def beams(draw, most=6):
    """Spans as (length, h, loads), in N and mm, and the ends."""
    spans = []
    for _ in range(draw(st.integers(1, most))):
        length = draw(st.integers(4, 36)) * 250
        loads = [(case, 0, length, 0, *[draw(st.integers(0, 30))] * 2) for case in ("dead", "live")]
        for _ in range(draw(st.integers(0, 2))):
            case = draw(st.sampled_from(["dead", "live"]))
            a, b = sorted(length * draw(st.integers(0, 8)) / 8 for _ in range(2))
            sizes = [draw(st.integers(0, 60)) for _ in range(2)]
            loads.append((case, a, b, 1000 * sizes[0], 0, 0) if a == b else (case, a, b, 0, *sizes))
        spans.append((length, draw(st.sampled_from([300, 500, 800])), loads))
    pairs = st.tuples(*[st.sampled_from(["pinned", "fixed", "free"])] * 2)
    return spans, draw(pairs.filter(lambda e: len(spans) + e.count("fixed") > e.count("free")))


def written(spans, ends):
    def load(case, a, b, P, w, w_end):
        if a == b:
            return {"case": case, "P": f"{P} N", "at": f"{a} mm"}
        extent = {"from": f"{a} mm", "to": f"{b} mm"}
        return {"case": case, "w": f"{w} N/mm", "w_end": f"{w_end} N/mm", **extent}

    tables = [{"length": f"{L} mm", "h": f"{h} mm", "loads": [load(*each) for each in loads]} for L, h, loads in spans]
    return {**SECTION, "span": tables, "ends": list(ends)}


def checked(spans, ends, ruleset):
    return member("continuous_beam", ruleset, written(spans, ends))


def stiffnesses(spans):
    return [(L, 4700 * 5 * 300 * h**3 / 12, loads) for L, h, loads in spans]


def close(found, expected, unit):
    np.testing.assert_allclose(found, expected, rtol=1e-6, atol=unit)


@settings(max_examples=20)
@given(beams(), st.sampled_from(list(COMBINATIONS)))
def test_the_envelope_equals_brute_force(frame, drawn, ruleset):
    spans, ends = drawn
    found = checked(spans, ends, ruleset)
    every = frame(stiffnesses(spans), ends).every(COMBINATIONS[ruleset])
    close(found.value("M_span"), [max(s.peak(i) for s in every) for i in range(len(spans))], 10)
    close(found.value("M_support"), np.min([s.support_moments() for s in every], 0), 1)
    close(found.value("R_max"), np.max([s.reactions for s in every], 0), 1e-3)
    close(found.value("R_min"), np.min([s.reactions for s in every], 0), 1e-3)


@settings(max_examples=20)
@given(beams())
def test_each_section_has_the_actions_of_the_pattern_that_it_names(frame, drawn):
    spans, ends = drawn
    solver = frame(stiffnesses(spans), ends)

    def solved(pattern):
        return solver.solve(1.4, 1.7, [str(i + 1) in pattern.split("+") for i in range(len(spans))])

    for part in checked(spans, ends, "eit1008-38").parts:
        if (x := part.value("x_shear")) is not None:
            i = int(part.value("span_number")) - 1
            close(part.value("Mu"), solved(part.value("pattern")).moment(i, part.value("x")), 1)
            sides = [solved(part.value("pattern_shear")).shear(i, x + e) for e in (-1e-6, 1e-6)]
            assert any(math.isclose(part.value("Vu"), V, abs_tol=0.1) for V in sides)


@settings(max_examples=20)
@given(beams())
def test_reactions_balance_the_loads(drawn):
    spans = [(L, h, [("dead", *load[1:]) for load in loads]) for L, h, loads in drawn[0]]
    total = sum(P + (w + end) / 2 * (b - a) for s in spans for _, a, b, P, w, end in s[2])
    close(sum(checked(spans, drawn[1], "eit1007-34").value("R_max")), total, 1e-3)


@settings(max_examples=20)
@given(beams(), st.sampled_from(list(COMBINATIONS)))
def test_a_mirrored_beam_gives_mirrored_results(drawn, ruleset):
    spans, ends = drawn
    mirrored = [
        (L, h, [(case, L - b, L - a, P, w_end, w) for case, a, b, P, w, w_end in loads]) for L, h, loads in spans[::-1]
    ]
    one, other = checked(spans, ends, ruleset), checked(mirrored, ends[::-1], ruleset)
    for name in ("M_span", "M_support", "R_max", "R_min"):
        close(one.value(name), other.value(name)[::-1], 1)
    for ours, theirs in zip(one.checks, other.checks, strict=True):
        assert (ours.verdict, ours.ratio) == (theirs.verdict, pytest.approx(theirs.ratio))


@settings(max_examples=5)
@given(st.lists(beams(), min_size=2, max_size=5))
def test_beams_checked_together_are_as_they_are_alone(drawn):
    broken = [
        {**SECTION, "span": [{"length": "4 m"}], "ends": ["free", "pinned"]},
        {**SECTION, "span": [{"length": "4 m"}], "b": None},
        {**SECTION, "span": []},
        SECTION,
    ]
    rows = [*broken, *(written(*each) for each in drawn), *broken]
    design = {"continuous_beam": [{"id": str(i), **row} for i, row in enumerate(rows)]}
    together = list(rccheck.check(design, "aci318-19+si").members)
    assert [each.verdict for each in together[:4]] == ["invalid", "incomplete"] * 2
    for each, found in zip(drawn, together[4:], strict=False):
        alone = checked(*each, "aci318-19+si")
        close(found.value("M_span"), alone.value("M_span"), 1)
        assert (found.verdict, found.ratio) == (alone.verdict, pytest.approx(alone.ratio))


@settings(max_examples=20)
@given(beams(most=4))
def test_elastic_deflection_is_never_below_the_stiffness_method(frame, drawn):
    """At midspan by cutting each span in two, and at a tip."""
    spans, ends = drawn
    spans = [(L, h, loads[:2]) for L, h, loads in spans]
    halves = [
        (L / 2, EI, [(case, 0, L / 2, *rest) for case, _, _, *rest in loads])
        for L, EI, loads in stiffnesses(spans)
        for _ in range(2)
    ]
    solver = frame(halves, ends)
    solver.loose = sorted({*solver.loose, *range(2, 4 * len(spans), 4)})
    alone = [np.repeat(np.eye(len(spans))[i], 2) for i in range(len(spans))]
    dead = -solver.solve(1, 0, alone[0]).moves[::2]
    live = sum(np.maximum(-solver.solve(0, 1, each).moves[::2], 0) for each in alone)
    parts = checked(spans, ends, "aci318-19+si").parts
    for i, part in enumerate(p for p in parts if p.id.endswith("deflection")):
        node = 2 * i + 1
        node += (i == len(spans) - 1 and ends[1] == "free") - (i == 0 and ends[0] == "free")
        assert part.value("delta_gross_dead") >= dead[node] * (1 - 1e-6) - 1e-9
        assert part.value("delta_gross_live") >= live[node] * (1 - 1e-6) - 1e-9
        if part.value("support") == "cantilever":
            close(part.value("delta_gross_live"), live[node], 1e-6)
