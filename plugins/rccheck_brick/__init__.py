"""Reinforced hollow brick beams: a research method."""

from rccheck import Chapter, hookimpl


@hookimpl
def rccheck_chapters() -> list[Chapter]:
    return [Chapter(__name__, serves=("brick_beam",), declares="brick_beam")]
