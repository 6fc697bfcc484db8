"""One bar's size, as drawings name it: DB25, RB9, Ø20, #8."""

import math
import re

from attrs import evolve, frozen

INCH = 25.4
# ASTM A615: nominal diameter in inches, and area in square inches.
_ASTM = {
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}
# ASTM A615M numbers the same bars by their diameter in mm. Here they are written #13M.
_SOFT_METRIC = {10: 3, 13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}
# For a larger pattern, on lower-case text. Its groups are the mark and the number.
SIZE = r"(db|rb|[øφϕ∅⌀]|#|no\.?) ?-? ?([0-9]{1,2}(?:\.[0-9]|m(?!m))?)(?: ?(?:mm|มม)\.?)?"
_NONE = re.compile(r"none|ไม่มี")
_LONGEST = 200


@frozen
class Bar:
    name: str
    db: float
    area: float
    round: bool = False
    astm: bool = False  # numbered in eighths of an inch
    unmarked: bool = False  # written Ø, which does not say whether it is deformed

    @property
    def likely_round(self) -> bool:
        return self.unmarked and self.db in (6, 9)


def bar_of(mark: str, number: str) -> Bar:
    size, numbered = float(number.removesuffix("m")), mark == "#" or mark.startswith("no")
    if number.endswith("m"):
        if not numbered or size not in _SOFT_METRIC:
            listed = ", ".join(map(str, _SOFT_METRIC))
            raise ValueError(f"There is no such bar. The metric ASTM numbers are {listed}.")
        return evolve(bar_of("#", str(_SOFT_METRIC[int(size)])), name=f"#{size:g}M", astm=False)
    if numbered:
        if size not in _ASTM:
            raise ValueError(
                f"There is no bar #{number}. ASTM bars are #3 to #11, #14 and #18. For other"
                " numbers, give bar_numbers: metric (ASTM A615M) or mm."
            )
        diameter, area = _ASTM[int(size)]
        return Bar(f"#{size:g}", diameter * INCH, area * INCH**2, astm=True)
    if not 6 <= size <= 60:
        raise ValueError(f"A bar is from 6 to 60 mm across, not {number}.")
    unmarked = mark not in ("db", "rb")
    name = f"{'Ø' if unmarked else mark.upper()}{size:g}"
    return Bar(name, size, math.pi * size**2 / 4, round=mark == "rb", unmarked=unmarked)


def lowered(text: str) -> str | None:
    """A notation ready to match, or None where it says that there are no bars."""
    if len(text) > _LONGEST:
        raise ValueError(f"This is too long for bars: at most {_LONGEST} characters.")
    written = text.strip().lower()
    return None if _NONE.fullmatch(written) else written
