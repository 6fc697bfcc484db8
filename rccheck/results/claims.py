"""The designer's own results beside the computed ones. A claim changes no verdict."""

from collections.abc import Mapping
from typing import Any

from attrs import evolve, field, frozen

from rccheck.dimensions import OBJECT, Dimension
from rccheck.model.thresholds import TOLERANCE
from rccheck.results.check_result import Place
from rccheck.results.plain_values import plain_value
from rccheck.results.trace.working import Workings

ALLOWANCE = 0.02
Claimed = Mapping[str, tuple[Any, Dimension]]


@frozen
class Claim:
    """In N and mm. `computed` and `agrees` are None where the ruleset gave no such value."""

    name: str
    claimed: Any
    computed: Any
    agrees: bool | None
    # It is off, and rests on no other claim that is: the designer's sheet went wrong here.
    origin: bool
    case: str | None
    _dimension: Dimension = field(repr=False)


def claim_dimension(claim: Claim) -> Dimension:
    return claim._dimension


def _agree(claimed: Any, computed: Any) -> bool:
    if isinstance(claimed, list) or isinstance(computed, list):
        both = isinstance(claimed, list) and isinstance(computed, list)
        return both and len(claimed) == len(computed) and all(map(_agree, claimed, computed))
    if isinstance(claimed, str) or computed is None or isinstance(computed, str):
        return str(claimed).lower() == str(computed).lower()
    return abs(claimed - computed) <= ALLOWANCE * abs(computed) * (1 + TOLERANCE)


def compared(stated: Claimed, place: Place, case: str | None) -> list[Claim]:
    workings, claims = Workings(place), []
    for name, (value, dimension) in stated.items():
        declared = workings.plan.quantities.get(name)
        there = declared and declared.dimension is not OBJECT and not workings.lacks(name)
        claimed, computed = plain_value(value), plain_value(workings.value(name)) if there else None
        agrees = _agree(claimed, computed) if there else None
        claims.append(Claim(name, claimed, computed, agrees, False, case, dimension))
    off = {claim.name for claim in claims if claim.agrees is False}
    origins = {name for name in off if off & set(workings.upstream([name], set())) == {name}}
    return [evolve(claim, origin=claim.name in origins) for claim in claims]
