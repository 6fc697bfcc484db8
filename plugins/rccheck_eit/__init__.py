"""What is Thai alone: working stress by EIT 1007-34, and the ministerial regulations."""

from rccheck import Chapter, Input, hookimpl
from rccheck_eit.law.inputs import QUALITY_CONTROL


@hookimpl
def rccheck_chapters() -> list[Chapter]:
    general = [Chapter(f"{__name__}.{name}") for name in ("provisions", "parameters", "law", "working_stress")]
    return [*general, Chapter(f"{__name__}.continuous", serves=("continuous_beam",))]


@hookimpl
def rccheck_inputs() -> dict[str, list[Input]]:
    return {"*": [QUALITY_CONTROL]}
