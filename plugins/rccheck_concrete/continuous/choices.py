"""What `rccheck suggest` chooses for a continuous beam."""

from collections.abc import Iterator
from typing import Any

from rccheck import Choice, Member
from rccheck_concrete import stock
from rccheck_concrete.continuous.sections import USUAL_REACH


def _along(options: stock.Options, length: float) -> stock.Options:
    return [(text, weight * length) for text, weight in options]


def continuous_choices(member: Member) -> Iterator[Choice]:
    """Each span's bars and stirrups, and the top bars that run over each support."""
    spans = member.value("span", ())

    def own(number: int, name: str, default: Any = None) -> Any:
        return spans[number].get(name, member.value(name, default))

    numbers = range(len(spans))
    if not spans or any(own(n, name) is None for n in numbers for name in ("b", "h", "fy")):
        return
    on_sale = [stock.stock_for(own(n, "fy"), own(n, "fyt")) for n in numbers]
    bars = [stock.face_bars(on_sale[n], own(n, "b")) for n in numbers]
    reach = [own(n, "top_reach", USUAL_REACH) * spans[n]["length"] for n in numbers]
    for n in numbers:
        length, hoops = spans[n]["length"], stock.hoops(on_sale[n], own(n, "b"), own(n, "h"))
        yield Choice(("span", n, "bottom"), _along(bars[n], length), clears=("d", ("span", n, "d")))
        yield Choice(("span", n, "top"), _along(bars[n], max(length - 2 * reach[n], length / 10)))
        yield Choice(("span", n, "stirrups"), _along(hoops, length), clears=("legs", ("span", n, "legs")))
    for support in range(len(spans) + 1):
        sides = {support - 1: "top_right", support: "top_left"}
        beside = [n for n in sides if n in numbers]
        first, *others = (("span", n, sides[n]) for n in beside)
        narrowest = min(beside, key=lambda n: own(n, "b"))
        yield Choice(first, _along(bars[narrowest], sum(reach[n] for n in beside)), also=others)
