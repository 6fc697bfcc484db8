"""The units and the language that a result is shown in."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from attrs import frozen

from rccheck.dimensions import FLAG
from rccheck.model.quantity import Quantity
from rccheck.model.text import say
from rccheck.model.thresholds import TOLERANCE
from rccheck.model.unit_systems import SYSTEMS, UnitSystem
from rccheck.results.check_result import CheckResult, declared_check
from rccheck.results.claims import Claim, claim_dimension
from rccheck.results.run_result import Result, record_of
from rccheck.show import words


@frozen
class View:
    units: UnitSystem
    lang: str = "en"

    @classmethod
    def of(cls, result: Result, units: str | None = None, lang: str = "en") -> View:
        return cls(SYSTEMS[units or record_of(result).ruleset.units], lang)

    def say(self, text: str) -> str:
        return say(text, self.lang)

    def verdict(self, verdict: str) -> str:
        return self.say(words.VERDICTS[verdict])

    @property
    def flag_words(self) -> tuple[str, str]:
        return self.say(words.NO), self.say(words.YES)

    @staticmethod
    def ratio(ratio: float | None) -> str:
        """A ratio that fails never shows as 1.00."""
        if ratio is None or not math.isfinite(ratio):
            return "" if ratio is None else "∞"
        return f"{max(ratio, 1.01) if ratio > 1 + TOLERANCE else ratio:.2f}"

    def comparison(self, check: CheckResult) -> str:
        """Demand against capacity, with enough figures to tell them apart."""
        if check.demand is None or check.capacity is None:
            return ""
        for digits in (4, 6, 10):
            demand, capacity = (
                self.units.show(value, declared_check(check).dimension, digits)
                for value in (check.demand, check.capacity)
            )
            if demand != capacity or check.verdict == "pass":
                break
        return f"{demand} {'≤' if check.verdict == 'pass' else '>'} {capacity}"

    def value_lines(self, value: Any, quantity: Quantity) -> list[str]:
        """A reported value with its units: one line, or one for each table of a list."""
        tables = isinstance(value, list) and any(isinstance(item, Mapping) for item in value)
        if not tables:
            return [self._value(value, quantity)]
        return [f"{n}. {self._value(item, quantity)}" for n, item in enumerate(value, 1)]

    def _value(self, value: Any, quantity: Quantity) -> str:
        if isinstance(value, Mapping):
            fields = {field.name: field for field in getattr(quantity, "fields", ())}
            return ", ".join(f"{k} = {self._value(v, fields.get(k, quantity))}" for k, v in value.items())
        if isinstance(value, list):
            return "[" + "; ".join(self._value(item, quantity) for item in value) + "]"
        if quantity.dimension is FLAG:
            return self.flag_words[value == "yes"]
        return "–" if value is None else self.units.show(value, quantity.dimension, 5)

    def claim_values(self, claim: Claim) -> list[str]:
        values = (claim.claimed, claim.computed)
        return ["–" if v is None else self.units.show(v, claim_dimension(claim)) for v in values]

    def claim_finding(self, claim: Claim) -> str:
        off = words.OFF_FIRST if claim.origin else words.OFF
        return self.say({True: words.AGREES, False: off, None: words.NOT_COMPUTED}[claim.agrees])
