"""What `rccheck suggest` chooses for a beam."""

from collections.abc import Iterator

from rccheck import Choice, Member
from rccheck_concrete import stock


def is_loaded(member: Member, action: str) -> bool:
    return member.is_stated(f"{action}u") or member.is_stated(f"{action}_dead")


def stock_of(member: Member) -> stock.Stock:
    fyt = member.value("fyt") if member.is_stated("fyt") else None
    return stock.stock_for(member.value("fy"), fyt)


def beam_choices(member: Member) -> Iterator[Choice]:
    b, h = member.value("b"), member.value("h")
    if None in (b, h, member.value("fy")):
        return
    on_sale = stock_of(member)
    twisted = any(check.id.startswith("torsion.") and check.verdict != "not_applicable" for check in member.checks)
    if is_loaded(member, "M"):
        bars = stock.face_bars(on_sale, b)
        yield Choice("bottom", bars, clears=("As", "d", "dt", "As_c", "d_c"))
        yield Choice("top", bars)
    if is_loaded(member, "V") or twisted:
        yield Choice("stirrups", stock.hoops(on_sale, b, h), clears=("legs",))
    if twisted:
        yield Choice("torsion_bars", stock.side_bars(on_sale))
