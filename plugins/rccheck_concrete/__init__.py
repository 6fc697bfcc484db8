"""Kinds of concrete member, their bars, and the mechanics that no code edition changes."""

from rccheck import Clause, Input, Kind, Parameter, find, hookimpl
from rccheck_concrete.inputs import BAR_NUMBERS


@hookimpl
def rccheck_kinds() -> list[Kind]:
    return find(Kind, __name__)


@hookimpl
def rccheck_clauses() -> list[Clause]:
    return find(Clause, __name__)


@hookimpl
def rccheck_parameters() -> list[Parameter]:
    return find(Parameter, __name__)


@hookimpl
def rccheck_inputs() -> dict[str, list[Input]]:
    return {"*": [BAR_NUMBERS]}
