"""Kinds of concrete member, their bars, and the mechanics that no code edition changes."""

from rccheck import Chapter, Input, hookimpl
from rccheck_concrete.inputs import BAR_NUMBERS


@hookimpl
def rccheck_chapters() -> list[Chapter]:
    return [
        *(Chapter(f"{__name__}.{name}") for name in ("provisions", "parameters", "round_bars")),
        Chapter(f"{__name__}.beam", declares="beam"),  # every kind has some of the beam's clauses
        Chapter(f"{__name__}.continuous", serves=("continuous_beam",), declares="continuous_beam"),
        Chapter(f"{__name__}.one_way_slab", serves=("one_way_slab", "flat_slab"), declares="one_way_slab"),
        Chapter(f"{__name__}.slab_column", serves=("slab_column", "flat_slab"), declares="slab_column"),
        Chapter(f"{__name__}.flat_slab", serves=("flat_slab",), declares="flat_slab"),
        Chapter(f"{__name__}.prestressed_beam", serves=("prestressed_beam",), declares="prestressed_beam"),
    ]


@hookimpl
def rccheck_inputs() -> dict[str, list[Input]]:
    return {"*": [BAR_NUMBERS]}
