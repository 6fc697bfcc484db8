"""What a beam reports of its envelope, as lists from left to right."""

from collections.abc import Callable
from typing import Any

from rccheck import Column, Quantity, Text, clause, known
from rccheck.dimensions import FORCE, LINE_LOAD, MOMENT, SPAN, STIFFNESS, WORD, Dimension
from rccheck_concrete.continuous.batch import View
from rccheck_concrete.continuous.envelope import Envelope, Extreme, pattern_name
from rccheck_concrete.continuous.solution import Equation


def _pattern_of(quantity: Quantity) -> Quantity:
    return Quantity(
        f"{quantity.name}_pattern",
        WORD,
        "loaded",
        f"Spans with live load, for each {quantity.name}",
        f"ช่วงที่มีน้ำหนักบรรทุกจร สำหรับ {quantity.name} แต่ละค่า",
    )


EI = Quantity("EI", STIFFNESS, "EI", "Gross stiffness of each span", "สติฟเนสของแต่ละช่วง")
W_SELF = Quantity("w_self", LINE_LOAD, "w_self", "Self weight of each span", "น้ำหนักคานของแต่ละช่วง")
M_SPAN = Quantity("M_span", MOMENT, "M_span", "Greatest moment in each span", "โมเมนต์มากสุดในแต่ละช่วง")
X_SPAN = Quantity(
    "x_span", SPAN, "x_span", "Where it is, from the span's left end", "ตำแหน่งของโมเมนต์มากสุด จากปลายซ้ายของช่วง"
)
M_SUPPORT = Quantity("M_support", MOMENT, "M_support", "Least moment at each support", "โมเมนต์น้อยสุดที่แต่ละที่รองรับ")
R_MAX = Quantity("R_max", FORCE, "R_max", "Greatest reaction of each support", "แรงปฏิกิริยามากสุด")
R_MIN = Quantity("R_min", FORCE, "R_min", "Least reaction of each support", "แรงปฏิกิริยาน้อยสุด")
_SPAN = Text("Span {number}, live load on {pattern}", "ช่วง {number} น้ำหนักบรรทุกจรที่ช่วง {pattern}")
_SUPPORT = Text("Support {number}, live load on {pattern}", "ที่รองรับ {number} น้ำหนักบรรทุกจรที่ช่วง {pattern}")
_AT_SUPPORTS = Text("The envelope at each support's centre", "ค่าจากเส้นขอบเขตที่ศูนย์กลางที่รองรับ")


def _own(envelope: View, name: str) -> Extreme:
    batch: Envelope = envelope.batch
    rows = batch.layout.spans_of if name == "peaks" else batch.supports_of
    return getattr(batch, name).take(rows(envelope.index))


def _listed(envelope: Column, name: str) -> tuple[list[Any], list[str]]:
    found = [_own(view, name) for view in envelope]
    patterns = ["; ".join(map(pattern_name, own.pattern.tolist())) for own in found]
    return [own.value for own in found], patterns


def _sums(name: str, symbol: str, dimension: Dimension) -> Callable[[View], list[Equation]]:
    """Each value as the sum of its dead, live and factored parts."""

    def equations(envelope: View) -> list[Equation]:
        batch: Envelope = envelope.batch
        found = []
        rows = zip(*(column.tolist() for column in _own(envelope, name)), strict=True)
        for number, (value, dead, live, factored, combination, pattern, _) in enumerate(rows, 1):
            dead_factor, live_factor = batch.combinations[combination]
            terms = [(dead_factor, "D", dead), (live_factor, "L", live), (1, "F", factored)]
            parts = []
            for factor, load, effect in terms:
                if factor * effect or load == "D":
                    part = known(f"{symbol}_{load}", effect, dimension)
                    parts.append(part if factor == 1 else factor * part)
            label = _SPAN if name == "peaks" else _SUPPORT
            label = label.fill(number=number, pattern=pattern_name(pattern))
            found.append((label, known(symbol, value, dimension), sum(parts[1:], parts[0])))
        return found  # type: ignore[return-value]

    return equations


@clause(
    EI,
    W_SELF,
    method=Text(
        "Ec·Ig of each span, and its gross area times the unit weight of concrete",
        "Ec·Ig ของแต่ละช่วง และเนื้อที่หน้าตัดคูณหน่วยน้ำหนักคอนกรีต",
    ),
    evidence="calculated",
)
def span_properties(analysis: Column) -> tuple[Column, Column]:
    found = [(view.batch, view.batch.layout.spans_of(view.index)) for view in analysis]
    return [a.stiffness[spans] for a, spans in found], [a.weight[spans] for a, spans in found]


@clause(
    M_SPAN,
    _pattern_of(M_SPAN),
    X_SPAN,
    method=Text(
        "The envelope's peak, found exactly where the shear changes sign",
        "ค่าสูงสุดของเส้นขอบเขต ณ ตำแหน่งที่แรงเฉือนเปลี่ยนเครื่องหมาย",
    ),
    satisfies=_sums("peaks", "M", MOMENT),
    evidence="calculated",
)
def span_moments(envelope: Column) -> tuple[Column, ...]:
    return *_listed(envelope, "peaks"), [_own(view, "peaks").x for view in envelope]


@clause(
    M_SUPPORT,
    _pattern_of(M_SUPPORT),
    method=_AT_SUPPORTS,
    satisfies=_sums("support_moments", "M", MOMENT),
    evidence="calculated",
)
def support_moments(envelope: Column) -> tuple[Column, Column]:
    return _listed(envelope, "support_moments")


@clause(
    R_MAX,
    _pattern_of(R_MAX),
    method=_AT_SUPPORTS,
    satisfies=_sums("greatest_reactions", "R", FORCE),
    evidence="calculated",
)
def greatest_reactions(envelope: Column) -> tuple[Column, Column]:
    return _listed(envelope, "greatest_reactions")


@clause(
    R_MIN,
    _pattern_of(R_MIN),
    method=_AT_SUPPORTS,
    satisfies=_sums("least_reactions", "R", FORCE),
    evidence="calculated",
)
def least_reactions(envelope: Column) -> tuple[Column, Column]:
    return _listed(envelope, "least_reactions")
