"""Each span's elastic deflection, and the `beam` section that turns it into a cracked one."""

import numpy as np

from rccheck import Column, Parts, Text, assumption, limit, of_parts, parts
from rccheck_concrete.checks import DEFLECTION_CONTROL
from rccheck_concrete.continuous.analysis import LIVE_EFFECTS, Analysis
from rccheck_concrete.continuous.batch import batch_of
from rccheck_concrete.continuous.envelope import Envelope
from rccheck_concrete.continuous.layout import DEAD, Layout
from rccheck_concrete.continuous.sections import (
    INHERITED,
    SPAN_NUMBER,
    X,
    members_of,
    overrides,
    support_words,
    top_bars,
    worded,
)
from rccheck_concrete.continuous.solution import KIND
from rccheck_concrete.continuous.stations import LEFT, MIDDLE, RIGHT

_STEPS = 20
_STIFFNESS = ("b", "h", "bf", "hf", "flange_sides", "fc", "cover", "d", "bottom")


def _dead_and_live(effects: np.ndarray) -> np.ndarray:
    return np.array([effects[DEAD], np.maximum(effects[LIVE_EFFECTS], 0).sum(0)])


def _summit(values: np.ndarray) -> np.ndarray:
    """Of the parabola through the greatest on the last axis and its two neighbours."""
    middle = values[..., 1:-1].argmax(-1)[..., None]
    before, top, after = (np.take_along_axis(values, middle + i, -1)[..., 0] for i in range(3))
    bend = np.where((top > before) | (top > after), 2 * top - before - after, np.inf)
    rise = np.where((top >= before) & (top >= after), (after - before) ** 2 / (8 * bend), 0)
    return np.maximum(top + rise, 0)


def gross_deflections(analysis: Analysis) -> np.ndarray:
    """Each span's greatest downward deflection under dead load, and under its worst live load.

    A tip goes down with its support's turn too. It gets no credit where that turn lifts it.
    """
    layout, length = analysis.layout, analysis.length
    spans = np.arange(len(length))
    x = length[:, None] * np.linspace(0, 1, _STEPS + 1)
    sags = _dead_and_live(analysis.sags(np.repeat(spans, _STEPS + 1), x.ravel()))
    found = _summit(sags.reshape(2, *x.shape))
    for tip in (LEFT, RIGHT) if layout.cantilever.any() else ():
        root = 1 - tip
        own = _dead_and_live(-analysis.turns(root))
        behind = np.roll(_dead_and_live(-analysis.turns(tip)), 2 * tip - 1, -1)
        turn = own + np.maximum(behind, 0) * ~layout.outer[root]
        found = np.where(layout.free[tip], np.maximum(turn, 0) * length, found)
    return found


def _sections(layout: Layout, spans: np.ndarray) -> tuple[np.ndarray, ...]:
    """For each part: its span, the span whose section it has, and its top bars.

    Much of a tip's fall is the turn of the span behind, which may crack when the cantilever does
    not. So where the two sides of the root differ, the cantilever has a part for each.
    """
    bars = top_bars(layout)
    zone = np.select([layout.free[RIGHT], layout.free[LEFT]], [LEFT, RIGHT], MIDDLE)
    tips = spans[(layout.cantilever & ~layout.outer.all(0))[spans]]
    behind = tips + np.where(layout.free[LEFT, tips], 1, -1)
    top_behind = bars[1 - zone[tips], behind]
    differs = bars[zone[tips], tips] != top_behind
    for name in filter(layout.states, _STIFFNESS):
        stated = layout.objects(name)
        differs |= stated[tips] != stated[behind]
    span = np.append(spans, tips[differs])
    section = np.append(spans, behind[differs])
    top = np.append(bars[zone[spans], spans], top_behind[differs])
    order = np.argsort(span, kind="stable")
    return span[order], section[order], top[order]


@parts("beam", checks="deflection", inherits=INHERITED, carries=(SPAN_NUMBER, X), kinds=KIND, evidence="calculated")
def deflecting_spans(envelope: Column) -> Parts:
    """The section is where the span sags most under service load, or a cantilever's root."""
    batch, beams = batch_of(envelope)
    layout, service = batch.layout, batch if batch.service else Envelope(batch.analysis)
    member = members_of(layout, beams)
    moment = service.peaks
    for root in (LEFT, RIGHT):
        moment = moment.unless(layout.free[1 - root], service.end_moments[root])
    # A span that hogs there is not cracked at its bottom.
    dead, total = (
        np.where(layout.cantilever, each, np.maximum(each, 0)) for each in (moment.dead, moment.dead + moment.live)
    )
    sags = gross_deflections(batch.analysis)
    loads = {"M_dead": dead, "M_live": total - dead, "delta_gross_dead": sags[0], "delta_gross_live": sags[1]}
    known = ~layout.factored[layout.beam]
    # A cantilever does not hold the end of the next span against turning.
    beside = np.array([np.roll(layout.cantilever, 1), np.roll(layout.cantilever, -1)])
    span, section, top = _sections(layout, np.flatnonzero(member >= 0))
    values = {
        **overrides(layout, span),
        **overrides(layout, section, _STIFFNESS),
        **{name: np.where(known, each, np.nan)[span] for name, each in loads.items()},
        "Mu": np.where(known, np.nan, moment.value)[span],
        "top": top,
        "span": layout.length[span],
        "support": support_words(layout, (~layout.outer & ~beside) | layout.fixed)[span],
        "span_number": layout.number[span] + 1,
        "x": moment.x[span],
    }

    def name(code: int) -> str:
        return f"span {code // 2}, deflection" + " by the span behind" * (code % 2)

    codes = 2 * (layout.number[span] + 1) + (section != span)
    return Parts(member[span], worded(codes, name).tolist(), values)


@limit(
    DEFLECTION_CONTROL.id,
    kinds=KIND,
    when=lambda layout: layout.factored,
    reason=Text(
        "Depth is not enough here, and a factored load does not say what the service load is."
        " Give it as dead and live.",
        "ความลึกอย่างเดียวไม่พอ และน้ำหนักบรรทุก factored ไม่ได้บอกน้ำหนักใช้งาน โปรดแยกเป็น dead และ live",
    ),
    evidence="calculated",
)
def deflection_under_factored_load(needed: Column = of_parts(deflecting_spans, "needs_deflection")) -> Column:
    return needed.sum() > 0


@assumption(
    Text(
        "A cantilever's deflection includes the turn of its support, where that adds to it. All of"
        " it is scaled by the effective inertia at the root, on each side of the support.",
        "ระยะแอ่นของคานยื่นรวมผลการหมุนของที่รองรับเมื่อทำให้แอ่นเพิ่ม และปรับทั้งหมดด้วยโมเมนต์อินเนอร์เชียประสิทธิผลที่โคน ทั้งสองด้านของที่รองรับ",
    ),
    kinds=KIND,
)
def cantilever_turns(layout: Column) -> Column:
    return layout.has_cantilever
