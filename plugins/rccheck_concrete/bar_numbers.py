"""What `#10` means: an ASTM bar of 10/8 in, the metric ASTM bar of 9.5 mm, or one of 10 mm."""

import re

from rccheck import Input, Text
from rccheck_concrete.bars import read_bars
from rccheck_concrete.spaced_bars import read_mat, read_spaced_bars

_NUMBERED = re.compile(r"(?:#|no\.?) ?-? ?([0-9]{1,2})(?![0-9.]|m(?!m))", re.IGNORECASE)
# These are ASTM bars, and sizes in mm too. No stirrup or slab bar is likely to be a #6 or more.
_EITHER_WAY, _LEAST_SPACED = (10, 14, 18), 6
_UNSURE = Text(
    "{name} has a bar #{number} in a metric member, where that has several meanings."
    " Give bar_numbers: inch, metric (ASTM A615M) or mm.",
    "{name} มีเหล็ก #{number} ในชิ้นส่วนที่ใช้หน่วยเมตริก ซึ่งตีความได้หลายขนาด"
    " โปรดระบุ bar_numbers: inch, metric (ASTM A615M) หรือ mm",
)


def in_plain(declared: Input, text: str, system: str | None, metric: bool) -> str:
    if declared.notation not in (read_bars, read_spaced_bars, read_mat) or system == "inch":
        return text
    if system:
        return _NUMBERED.sub(r"#\1M" if system == "metric" else r"Ø\1", text)
    for number in map(int, _NUMBERED.findall(text)) if metric else ():
        spaced = declared.notation is not read_bars
        if number in _EITHER_WAY or (spaced and _LEAST_SPACED <= number <= 11):
            raise ValueError(_UNSURE.fill(name=declared.name, number=number))
    return text
