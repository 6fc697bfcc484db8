"""A tendon's slope, written as a gradient."""

import math
import re

_DECIMAL = r"(?:[0-9]{1,9}\.?[0-9]{0,20}|\.[0-9]{1,20})(?:e-[0-9]{1,2})?"
_GRADIENT = re.compile(rf"([-+]?{_DECIMAL})(?: ?(%)| ?(?::|/|in) ?({_DECIMAL}))?")


def angle_of_gradient(text: str) -> str | None:
    """The angle of a gradient written as 0.05, 5 % or 1:20."""
    match = _GRADIENT.fullmatch(text)
    if not match:
        return None
    run = 100.0 if match[2] else float(match[3] or 1)
    return f"{math.degrees(math.atan2(float(match[1]), run))!r} deg"
