"""A continuous beam's loads, and its envelopes against what its sections can carry."""

from collections.abc import Iterator

import numpy as np

from rccheck import Member, Picture, Text
from rccheck.dimensions import FORCE, LINE_LOAD, MOMENT, SPAN, Dimension
from rccheck_concrete.continuous.envelope import GREATEST, LEAST, Envelope
from rccheck_concrete.continuous.layout import Layout, Loads
from rccheck_concrete.continuous.sections import USUAL_REACH
from rccheck_concrete.continuous.tables import Table
from rccheck_concrete.drawing import FAILS

LOADS = Text(
    "Loads: D is dead, with any self weight; L is live; U is factored",
    "น้ำหนักบรรทุก: D คงที่ รวมน้ำหนักคานหากคิด L จร และ U ประลัย",
)
MOMENTS = Text("Moment envelope; sagging is positive", "เส้นขอบเขตโมเมนต์ โมเมนต์บวกคือผิวล่างรับแรงดึง")
SHEARS = Text("Shear envelope", "เส้นขอบเขตแรงเฉือน")
DEMAND, CAPACITY = Text("Envelope", "เส้นขอบเขต"), Text("Capacity", "กำลังที่รับได้")
CHECKED = Text("Checked here", "ตำแหน่งที่ตรวจสอบ")
DISTANCE = Text("Distance", "ระยะ")
_CASES = ("D", "L", "U")
# Past this many spans, labels would overlap.
_MOST_LABELLED = 8


def continuous_pictures(member: Member) -> Iterator[Picture]:
    view, envelope = member.value("layout"), member.value("envelope")
    if view is None:
        return
    layout: Layout = view.batch
    spans = layout.spans_of(view.index)
    edges = np.append(0, np.cumsum(layout.length[spans]))
    analysis = member.value("analysis")
    yield _loads(layout, (analysis.batch if analysis else layout).loads, spans, edges)
    if envelope is not None:
        sections = [part for part in member.parts if part.value("x_shear") is not None]
        # Both sides of a support share a dot, and a failing one must be on top.
        sections.sort(key=lambda part: _fails(part, "flexure.strength"))
        reach = member.value("top_reach", USUAL_REACH)
        yield _moments(envelope.batch, spans, edges, sections, reach)
        yield _shears(envelope.batch, spans, edges, sections)


def _loads(layout: Layout, loads: Loads, spans: np.ndarray, edges: np.ndarray) -> Picture:
    picture, unit = Picture(LOADS, height=0.35), edges[-1] / 40
    labelled = len(spans) <= _MOST_LABELLED
    picture.rectangle((0, -0.6 * unit), (edges[-1], 0), "concrete")
    mine = np.flatnonzero(np.isin(loads.span, spans))
    tallest = max(np.maximum(loads.w, loads.w_end)[mine], default=0) or 1
    for span, left, right in zip(spans, edges, edges[1:], strict=False):
        for side, x in enumerate((left, right)):
            if layout.fixed[side, span]:
                picture.rectangle((x, -1.6 * unit), (x + (side - 0.5) * unit, unit), "block")
            elif not layout.free[side, span]:
                feet = [(x + way * 0.6 * unit, -1.6 * unit) for way in (-1, 1)]
                picture.polygon([(x, -0.6 * unit), *feet], "void")
        if labelled:
            picture.dimension((left, -1.8 * unit), (right, -1.8 * unit), SPAN, "below")
        own = mine[loads.span[mine] == span]
        stacked: list[tuple[float, float, float]] = []
        for (case, start, end), (w, w_end) in sorted(_line_loads(loads, own).items()):
            a, b = left + start, left + end
            level = _top_of(stacked, a, b)
            h_a, h_b = (unit * (1.1 + each / tallest) * (each > 0) for each in (w, w_end))
            picture.polygon([(a, level), (a, level + h_a), (b, level + h_b), (b, level)], "load")
            top = level + max(h_a, h_b)
            if labelled and w == w_end:
                picture.label(((a + b) / 2, level + h_a / 2), _CASES[case], "centre", w, LINE_LOAD)
            elif labelled:
                text = f"{_CASES[case]} ≤"
                picture.label(((a + b) / 2, top), text, "above", max(w, w_end), LINE_LOAD)
                top += 1.5 * unit
            stacked.append((a, b, top))
        for index in own[loads.P[own] > 0]:
            x = left + loads.start[index]
            # Its label must clear the labels beside it.
            around = (x - 2 * unit, x + 2 * unit)
            foot = _top_of(stacked, *around)
            stacked.append((*around, foot + 3.4 * unit))
            picture.arrow((x, foot + 2 * unit), (x, foot))
            if labelled:
                text = _CASES[loads.case[index]]
                picture.label((x, foot + 2 * unit), text, "above", loads.P[index], FORCE)
    return picture


def _top_of(stacked: list[tuple[float, float, float]], a: float, b: float) -> float:
    """The height of what is already drawn between a and b."""
    return max((top for start, end, top in stacked if start < b and a < end), default=0.0)


def _line_loads(loads: Loads, own: np.ndarray) -> dict[tuple[int, float, float], np.ndarray]:
    """Those of one case and one extent are drawn as one."""
    summed: dict[tuple[int, float, float], np.ndarray] = {}
    for index in own[(loads.w + loads.w_end)[own] > 0]:
        key = (loads.case[index], loads.start[index], loads.end[index])
        summed[key] = summed.get(key, 0) + np.array([loads.w[index], loads.w_end[index]])
    return summed


def _places(envelope: Envelope, span: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Stations along a span, with both sides of each change of load."""
    simple, length = envelope.analysis.simple, envelope.layout.length[span]
    even = np.linspace(0, length, 41)
    x = np.unique([*even, *simple.start[simple.span == span], envelope.peaks.x[span]]).repeat(2)
    return np.full(len(x), span), x, np.resize([-1, 1], len(x))


def _chart(title: str, symbol: str, dimension: Dimension) -> Picture:
    return Picture(title, x=(DISTANCE, SPAN), y=(symbol, dimension), height=0.3)


def _band(picture: Picture, x: np.ndarray, greatest: np.ndarray, least: np.ndarray) -> None:
    outline = [*zip(x, greatest, strict=True), *zip(x[::-1], least[::-1], strict=True)]
    picture.polygon(outline, "demand", DEMAND)


def _fails(part: Member, check: str) -> bool:
    return any(each.id == check and each.verdict == "fail" for each in part.checks)


def _mark(picture: Picture, part: Member, check: str, at: tuple[float, float]) -> None:
    failed = _fails(part, check)
    picture.dot(at, "fail" if failed else "steel", FAILS if failed else CHECKED)


def _run_of_top(part: Member, span: Table, reach: float) -> tuple[float, float]:
    """The share of its span, from and to, that a section's top bars cover."""
    reach = span.get("top_reach", reach)
    start, end = reach * ("top_left" in span), 1 - reach * ("top_right" in span)
    if start and part.id.endswith((", right", "top_left")):
        return 0, start
    if end < 1 and part.id.endswith((", left", "top_right")):
        return end, 1
    return start, end


def _moments(envelope: Envelope, spans: np.ndarray, edges: np.ndarray, sections: list[Member], reach: float) -> Picture:
    picture = _chart(MOMENTS, "M", MOMENT)
    for span, left in zip(spans, edges, strict=False):
        own, x, _ = _places(envelope, span)
        _band(picture, left + x, *(envelope.moment(own, x, s).value for s in (GREATEST, LEAST)))
    labelled = set()
    for part in sections:
        number = int(part.value("span_number")) - 1
        left, length, x = edges[number], part.value("span"), part.value("x")
        moment = part.value("M", part.value("Mu"))
        if not moment:
            continue
        at_peak = part.id.endswith("sagging")
        if (capacity := part.value("phiMn", part.value("M_allow"))) is not None:
            table = envelope.layout.tables[spans[number]]
            ends = (0.0, 1.0) if at_peak else _run_of_top(part, table, reach)
            line = [(left + end * length, np.copysign(capacity, moment)) for end in ends]
            picture.line(line, "capacity", CAPACITY)
        _mark(picture, part, "flexure.strength", (left + x, moment))
        principal = at_peak or part.id.startswith("support")
        if principal and len(spans) <= _MOST_LABELLED and left + x not in labelled:
            labelled.add(left + x)
            picture.label((left + x, moment), "", "above" if moment > 0 else "below", moment, MOMENT)
    return picture


def _shears(envelope: Envelope, spans: np.ndarray, edges: np.ndarray, sections: list[Member]) -> Picture:
    picture = _chart(SHEARS, "V", FORCE)
    for span, left in zip(spans, edges, strict=False):
        own, x, side = _places(envelope, span)
        bounds = (envelope.shear(own, x, side, sense).value for sense in (GREATEST, LEAST))
        _band(picture, left + x, *bounds)
    for part in (part for part in sections if part.id.startswith("support")):
        left, length = edges[int(part.value("span_number")) - 1], part.value("span")
        shear, x = part.value("V", part.value("Vu", 0.0)), left + part.value("x_shear")
        capacity = part.value("phiVn", part.value("Vc", np.nan) + part.value("Vs", np.nan))
        ends = (left + part.value("x"), left + length / 2)
        picture.line([(end, np.copysign(capacity, shear)) for end in ends], "capacity", CAPACITY)
        _mark(picture, part, "shear.strength", (x, shear))
        if len(spans) <= _MOST_LABELLED:
            picture.label((x, shear), "", "above" if shear > 0 else "below", shear, FORCE)
    return picture
