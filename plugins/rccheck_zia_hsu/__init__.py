"""Torsion of prestressed beams, by the proposals of Zia and Hsu, and of Zia and McGee."""

from rccheck import Chapter, hookimpl


@hookimpl
def rccheck_chapters() -> list[Chapter]:
    return [Chapter(__name__, serves=("prestressed_beam",))]
