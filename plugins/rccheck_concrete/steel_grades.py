"""Steel by the name of its grade, such as SD40 or Grade 60."""

import re

_THAI_GRADES = {"sr24": 2400, "sd30": 3000, "sd40": 4000, "sd50": 5000}


def steel_grade(text: str) -> str | None:
    """The yield strength of a named grade."""
    name = re.sub(r"[ .-]", "", text[:40].lower())
    if ksc := _THAI_GRADES.get(name.removesuffix("t")):
        return f"{ksc} ksc"
    astm = re.fullmatch(r"(?:grade|gr)(40|60|75|80|100)", name)
    return f"{astm[1]} ksi" if astm else None
