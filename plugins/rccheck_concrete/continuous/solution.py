"""The clauses that lay a beam out and analyse it."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from rccheck import Column, Quantity, Text, clause, given, known
from rccheck.dimensions import AREA_LOAD, FORCE, LINE_LOAD, MOMENT, OBJECT, SPAN, STIFFNESS
from rccheck_concrete.beam.geometry import gross_area
from rccheck_concrete.combinations import Factors
from rccheck_concrete.continuous.analysis import LIVE_EFFECTS, Analysis
from rccheck_concrete.continuous.batch import View, batch_of, views
from rccheck_concrete.continuous.envelope import Envelope
from rccheck_concrete.continuous.layout import DEAD, FACTORED, LIVE, Layout, panel_load
from rccheck_concrete.stiffness import elastic_modulus, gross_centroid, gross_inertia

KIND = "continuous_beam"
Equation = tuple[str, Any, Any]

LAYOUT = Quantity("layout", OBJECT, "layout", "Spans and their loads", "ช่วงคานและน้ำหนักบรรทุก")
ANALYSIS = Quantity("analysis", OBJECT, "analysis", "Elastic analysis", "การวิเคราะห์แบบอิลาสติก")
ENVELOPE = Quantity("envelope", OBJECT, "envelope", "Envelope of moment and shear", "เส้นขอบเขตของโมเมนต์และแรงเฉือน")
_AT_SUPPORT = Text("Support {number}, {load}", "ที่รองรับ {number} {load}")
_PANEL = Text("Span {number}, {load}", "ช่วง {number} {load}")
_BALANCE = Text("Reactions, {load}", "แรงปฏิกิริยา {load}")
_LOADINGS = {
    DEAD: Text("dead load", "น้ำหนักบรรทุกคงที่"),
    LIVE: Text("live load on every span", "น้ำหนักบรรทุกจรทุกช่วง"),
    FACTORED: Text("factored load", "น้ำหนักบรรทุกประลัย"),
}
_CASE_NAMES = {"dead": _LOADINGS[DEAD], "live": Text("live load", "น้ำหนักบรรทุกจร"), "factored": _LOADINGS[FACTORED]}
EVERY_PATTERN = Text(
    "At each station, the live loads of all the spans that add to an effect are taken together."
    " That is the worst of all 2ⁿ patterns",
    "ที่แต่ละตำแหน่ง รวมน้ำหนักบรรทุกจรของทุกช่วงที่ให้ผลเครื่องหมายเดียวกัน ซึ่งเป็นค่าวิกฤตของทั้ง 2ⁿ รูปแบบ",
)


def _panel_loads(layout: View) -> list[Equation]:
    equations: list[Equation] = []
    for span, panel in layout.batch.panels.get(layout.index, ()):
        label = _PANEL.fill(number=layout.batch.number[span] + 1, load=_CASE_NAMES[panel["case"]])
        sides = known("S", panel["short"], SPAN), known("L", panel["long"], SPAN)
        load = panel_load(known("q", panel["slab"], AREA_LOAD), *sides, panel["side"])
        equations.append((label, known("w", panel["w"], LINE_LOAD), load))
    return equations


@clause(
    LAYOUT,
    method=Text(
        "The loads as given. A slab panel of sides S and L, under q, is taken as a uniform load w",
        "น้ำหนักบรรทุกตามที่ระบุ แผ่นพื้นขนาด S × L ที่รับน้ำหนัก q ถ่ายเป็นน้ำหนักแผ่สม่ำเสมอ w",
    ),
    satisfies=_panel_loads,
    evidence="calculated",
)
def lay_out_spans(
    span: Column,
    ends: Column,
    b: Column = 0.0,
    h: Column = 0.0,
    bf: Column = 0.0,
    hf: Column = 0.0,
    fc: Column = 0.0,
    live_min: Column = 0.0,
    occupied: Column = given("occupancy"),
) -> Column:
    section = {"b": b, "h": h, "bf": bf, "hf": hf, "fc": fc}
    return views(Layout(span, ends, section, occupied, live_min), np.arange(len(span)))


def _compatibility(analysis: View) -> list[Equation]:
    solved: Analysis = analysis.batch
    spans = solved.layout.spans_of(analysis.index)
    loaded = [case for case in _LOADINGS if solved.simple.reactions[:, case, spans].any()]
    return [equation for case in loaded for equation in _equations(solved, spans, case)]


def _equations(solved: Analysis, spans: np.ndarray, case: int) -> Iterator[Equation]:
    layout, simple = solved.layout, solved.simple
    effects = LIVE_EFFECTS if case == LIVE else [case]
    ends, forces = (a[:, effects][..., spans].sum(1) for a in (solved.end_moments, solved.reactions))
    # Supports count from 1, so a free left end is number 0.
    numbers = (np.arange(len(spans) + 1) + ~layout.free[0, spans[0]]).tolist()
    M = [known(f"M_{n}", m, MOMENT) for n, m in zip(numbers, [*ends[0], ends[1, -1]], strict=True)]
    for node, number in enumerate(numbers):
        label = _AT_SUPPORT.fill(number=number, load=_LOADINGS[case])
        beside = [(i, side) for i, side in ((node - 1, 1), (node, 0)) if 0 <= i < len(spans)]
        roots = [(i, side) for i, side in beside if layout.free[1 - side, spans[i]]]
        for i, side in roots:
            load = simple.reactions[:, case, spans[i]].sum()
            arm = simple.reactions[1 - side, case, spans[i]] * layout.length[spans[i]] / (load or 1)
            W, x = known(f"W_{i + 1}", load, FORCE), known(f"x̄_{i + 1}", arm, SPAN)
            yield label, M[node], -W * x
        if roots or not (len(beside) == 2 or layout.fixed[beside[0][1], spans[beside[0][0]]]):
            continue
        bending, loading = [], []
        for i, side in beside:
            span, area = spans[i], simple.area[case, spans[i]]
            L = known(f"L_{i + 1}", layout.length[span], SPAN)
            EI = known(f"EI_{i + 1}", solved.stiffness[span], STIFFNESS)
            arm = simple.turns[side, case, span] * layout.length[span] / (area or 1)
            A, x = known(f"A_{i + 1}", area, STIFFNESS), known(f"x̄_{i + 1}", arm, SPAN)
            bending.append((M[node + 1 - 2 * side] + 2 * M[node]) * L / EI)
            loading.append(A * x / (EI * L))
        yield label, sum(bending[1:], bending[0]), -6 * sum(loading[1:], loading[0])
    held = [~layout.free[0, spans[0]], *[True] * (len(spans) - 1), ~layout.free[1, spans[-1]]]
    pairs = zip(numbers, [*forces[0], forces[1, -1]], held, strict=True)
    R = [known(f"R_{number}", force, FORCE) for number, force, support in pairs if support]
    total = known("ΣW", simple.reactions[:, case, spans].sum(), FORCE)
    yield _BALANCE.fill(load=_LOADINGS[case]), sum(R[1:], R[0]), total


@clause(
    ANALYSIS,
    method=Text(
        "The three-moment equation with gross EI, for dead load and for live load on each span in"
        " turn. A is the area of a span's simply supported moment diagram, and x̄ the distance to"
        " its centroid from the far end. On a cantilever, W is the load and x̄ its distance from"
        " the support",
        "สมการสามโมเมนต์ด้วย EI ของหน้าตัดทั้งหมด สำหรับน้ำหนักบรรทุกคงที่และน้ำหนักบรรทุกจรทีละช่วง"
        " A คือพื้นที่แผนภาพโมเมนต์แบบคานช่วงเดียว และ x̄ คือระยะศูนย์ถ่วงจากปลายด้านไกล"
        " สำหรับคานยื่น W คือน้ำหนัก และ x̄ คือระยะจากที่รองรับ",
    ),
    satisfies=_compatibility,
    evidence="calculated",
)
def three_moments(layout: Column, self_weight: Column, *, ec_coefficient: Column, beam_unit_weight: Column) -> Column:
    spans, beams = batch_of(layout)
    # Mechanisms, and beams that lack a section, are in the batch too. Nothing reads them.
    b, h, fc = (np.maximum(spans.section[name], 1) for name in ("b", "h", "fc"))
    bf, hf = np.maximum(spans.section["bf"], b), spans.section["hf"]
    inertia = gross_inertia(b, h, gross_centroid(h, b, bf, hf), bf, hf)
    weighed = np.zeros(len(spans.count), bool)
    weighed[beams] = self_weight
    weight = weighed[spans.beam] * beam_unit_weight * gross_area(b, h, bf, hf)
    stiffness = elastic_modulus(fc, ec_coefficient=ec_coefficient) * inertia
    return views(Analysis(spans, stiffness, weight), beams)


def envelopes(analysis: Column, combinations: Sequence[Factors] | None = None) -> list[View]:
    solved, beams = batch_of(analysis)
    return views(Envelope(solved, combinations), beams)


@clause(ENVELOPE, kinds=KIND, method=EVERY_PATTERN, evidence="calculated")
def factored_envelope(analysis: Column, *, load_combinations: Sequence[Factors]) -> Column:
    return envelopes(analysis, load_combinations)
