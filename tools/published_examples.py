"""The published examples in tests/published/, and whether a member gives their figures."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit
from attrs import Factory, frozen

from rccheck import Member
from rccheck.dimensions import Dimension
from rccheck.model.units import measure
from rccheck.results.check_result import Place
from rccheck.results.plain_values import reported_values

FOLDER = Path(__file__).resolve().parents[1] / "tests" / "published"


@frozen(kw_only=True)
class Source:
    short: str
    title: str
    worked_to: str  # and why it counts under its examples' ruleset
    quoted_by: str = ""  # where the source itself was not seen


@frozen(kw_only=True)
class Example:
    source: Source
    name: str
    ruleset: str
    kind: str
    tolerance: float
    member: dict[str, Any]
    printed: dict[str, Any] = Factory(dict)
    parts: dict[str, dict[str, Any]] = Factory(dict)  # what is printed of each, by its name
    no_evidence_for: list[str] = Factory(list)  # clauses whose inputs were fitted to its answer

    @property
    def label(self) -> str:
        return f"{self.source.short}, {self.name}"

    @property
    def design(self) -> dict[str, Any]:
        return {self.kind: [{"id": "M", **self.member}]}


def examples() -> list[Example]:
    """By file name, then as written. What stands at the top of a file holds for all in it."""
    found = []
    for path in sorted(FOLDER.glob("*.toml")):
        shared = tomlkit.parse(path.read_text("utf-8")).unwrap()
        source, defaults = Source(**shared.pop("source")), shared.pop("defaults", {})
        for own in shared.pop("example"):
            member = defaults | own.pop("member", {})
            found.append(Example(source=source, member=member, **shared | own))
    return found


class Comparison(NamedTuple):
    """One printed value or verdict, beside what a member gives."""

    what: str
    printed: Any
    found: Any  # in the printed unit. None where it has no answer
    agrees: bool
    place: Place | None = None  # where it was worked
    name: str = ""  # the quantity or check there


def compared(example: Example, member: Member) -> Iterator[Comparison]:
    parts = {part.id: part for part in member.parts} if example.parts else {}
    for part, printed in {"": example.printed, **example.parts}.items():
        owner = parts.get(part) if part else member
        for name, want in printed.items():
            what = f"{name} of {part}" if part else name
            if owner is None or owner.errors:
                yield Comparison(what, want, None, False)
            else:
                compare = _check if "." in name else _quantity
                yield from compare(what, owner, name, want, example.tolerance)


def _quantity(what: str, member: Member, name: str, want: Any, tolerance: float) -> Iterator[Comparison]:
    quantity, got = next(reported_values(member._place, {name}), (None, None))
    if quantity is None or quantity.dimension.powers is None:
        yield Comparison(what, want, got, got == want, member._place, name)
        return
    pairs = zip(want, got, strict=True) if isinstance(got, list) else [(want, got)]
    for printed, value in pairs:
        found, agrees = _figure(printed, value, quantity.dimension, tolerance)
        yield Comparison(what, printed, found, agrees, member._place, name)


def _check(what: str, member: Member, name: str, want: Any, tolerance: float) -> Iterator[Comparison]:
    check = next((each for each in member.checks if each.id == name), None)
    if check is None or check.verdict == "not_checked":
        yield Comparison(what, want, None, False)
    elif isinstance(want, str):
        yield Comparison(what, want, check.verdict, check.verdict == want, check._place, name)
    else:
        for side, printed in want.items():
            found, agrees = _figure(printed, getattr(check, side), check._check.dimension, tolerance)
            yield Comparison(f"{side} of {what}", printed, found, agrees, check._place, name)


def _figure(printed: str, value: float | None, dimension: Dimension, tolerance: float) -> tuple[float | None, bool]:
    """A figure agrees within the tolerance, or within half of its last printed digit."""
    if value is None:
        return None, False
    digits, _, unit = printed.partition(" ")
    number, found = float(digits), value / measure(f"1 {unit}".strip(), dimension)
    rounding = 10.0 ** int(Decimal(digits).as_tuple().exponent) / 2
    return found, abs(found - number) <= max(tolerance * abs(number), rounding * (1 + 1e-9))
