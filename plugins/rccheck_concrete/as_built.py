"""The other reading of a stated area or depth: what the bars and the cover give."""

from collections.abc import Callable
from typing import Any

from rccheck import Clause, Column, Text, exceeds, reading

_ROUNDING = 1.02
_LEAVE_OUT = Text("Correct {name}, or leave it out.", "โปรดแก้ค่า {name} หรือไม่ต้องระบุ")
AREA = Text("The {name} that is given is more than the bars have.", "ค่า {name} ที่ระบุมากกว่าเนื้อที่ของเหล็กที่ระบุ")
DEPTH = Text(
    "The {name} that is given is more than the bars and the cover leave.",
    "ค่า {name} ที่ระบุมากกว่าค่าที่ได้จากเหล็กเสริมและระยะหุ้ม",
)


def over(stated: Column, as_built: Column) -> Column:
    """By more than rounding."""
    return exceeds(stated, _ROUNDING * as_built)


def as_built(name: str, reason: Text, when: Callable[..., Any]) -> Callable[[Any], Clause]:
    """Decorates the function that gives what the bars do, as the other reading of an input."""
    settle = _LEAVE_OUT.fill(name=name)
    return reading(name, when=when, reason=reason.fill(name=name), settle=settle, if_given=True)
