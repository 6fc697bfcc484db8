"""What `rccheck suggest` chooses for a one-way slab."""

from collections.abc import Iterator

from rccheck import Choice, Member
from rccheck_concrete import stock
from rccheck_concrete.beam.choices import is_loaded


def slab_choices(member: Member) -> Iterator[Choice]:
    if member.value("fy") is None or not is_loaded(member, "M"):
        return
    mats = stock.mats(stock.stock_for(member.value("fy")))
    cases = member.cases or [member]
    # A face that no case puts in tension keeps its bars: they may serve another section.
    for face in dict.fromkeys("top" if case.value("hogging") else "bottom" for case in cases):
        yield Choice(face, mats, clears=("As", "d"))
    yield Choice("transverse", mats)
