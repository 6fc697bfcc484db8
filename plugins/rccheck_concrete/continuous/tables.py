"""The tables that a design writes spans and loads in, and what each must hold."""

from collections.abc import Mapping, Sequence
from typing import Any

from rccheck import measure
from rccheck.dimensions import AREA_LOAD
from rccheck_concrete.live_load import LIGHTEST_FLOOR_LOAD, LOAD_SLIPPED, too_light

Table = Mapping[str, Any]
CASES = ("dead", "live", "factored")
ROUND_OFF = 1e-9
_FORMS = {
    "point": {"P", "at"},
    "line": {"w", "w_end", "from", "to"},
    "slab": {"slab", "short", "long", "side", "from", "to"},
}


def verify_load(load: Table) -> None:
    if "case" not in load:
        raise ValueError('Give case: "dead", "live" or "factored".')
    keys = load.keys() - {"case"}
    form = "point" if "P" in keys else "line" if keys & {"w", "w_end"} else "slab"
    if form == "slab" and not keys & {"slab", "short", "long", "side"}:
        raise ValueError("Give the load: P and at, or w, or slab with short, long and side.")
    if strays := sorted(keys - _FORMS[form]):
        raise ValueError(f"A {form} load takes no {strays[0]}. Write each load in its own braces.")
    needed = {"point": ("at",), "line": ("w",), "slab": ("short", "long", "side", "slab")}[form]
    for key in needed:
        if key not in keys and (key, load["case"]) != ("slab", "live"):
            raise ValueError(f"A {form} load needs {key}.")
    if too_light(load.get("slab", 0), measure(LIGHTEST_FLOOR_LOAD, AREA_LOAD)):
        raise ValueError(LOAD_SLIPPED)
    if form == "slab" and load["short"] > load["long"] * (1 + ROUND_OFF):
        raise ValueError("short is more than long. Are they swapped?")


def verify_span(span: Table) -> None:
    if "length" not in span:
        raise ValueError('Give the span its length, such as length = "5 m".')
    length = span["length"]
    for number, load in enumerate(span.get("loads", ()), 1):
        for key in ("at", "from", "to"):
            if load.get(key, 0) > length * (1 + ROUND_OFF):
                raise ValueError(
                    f"Load {number} is off its span: {key} is more than length."
                    " Measure it from the left end of its own span."
                )
        if load.get("to", length) - load.get("from", 0) <= length * 1e-6:
            raise ValueError(f"Load {number} has no length: from must be less than to.")


def verify_ends(ends: Sequence[str]) -> None:
    if len(ends) != 2:
        raise ValueError('Give the left end and the right, such as ["pinned", "free"].')


def any_factored(spans: Sequence[Table]) -> bool:
    return any(load["case"] == "factored" for span in spans for load in span.get("loads", ()))
