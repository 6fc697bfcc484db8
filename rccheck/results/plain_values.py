"""A row's quantities as plain values."""

import math
from collections.abc import Container, Iterator, Mapping
from typing import Any

from rccheck.dimensions import OBJECT
from rccheck.model.columns import at
from rccheck.model.quantity import Quantity
from rccheck.results.check_result import Place


def reported_values(place: Place, only: Container[str] | None = None) -> Iterator[tuple[Quantity, Any]]:
    sheet, row = place
    for quantity, (data, present) in sheet.carried.items():
        if (only is None or quantity.name in only) and (present is None or at(present, row)):
            yield quantity, plain_value(at(data, row))
    for name, quantity in sheet.plan.quantities.items():
        if quantity.dimension is OBJECT or (only is not None and name not in only):
            continue
        data, gap = sheet.value(name)
        if gap is None or not at(gap, row):
            value = plain_value(at(data, row))
            if value is not None:
                yield quantity, value


def plain_value(value: Any) -> Any:
    """As JSON can hold it. A number that is not finite is None."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, bool):
        return "yes" if value else "no"
    if type(value) in (tuple, list):
        return [plain_value(item) for item in value]
    if isinstance(value, Mapping):
        return {key: plain_value(item) for key, item in value.items()}
    return value if isinstance(value, int) else str(value)
