"""What is Thai alone: working stress by EIT 1007-34, and the ministerial regulations."""

from rccheck import Clause, Input, Parameter, find, hookimpl
from rccheck_eit.law.inputs import QUALITY_CONTROL


@hookimpl
def rccheck_clauses() -> list[Clause]:
    return find(Clause, __name__)


@hookimpl
def rccheck_parameters() -> list[Parameter]:
    return find(Parameter, __name__)


@hookimpl
def rccheck_inputs() -> dict[str, list[Input]]:
    return {"*": [QUALITY_CONTROL]}
