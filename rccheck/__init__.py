"""Does a concrete design comply with a code edition, and why?

The names here are the whole public interface. Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from rccheck import dimensions
from rccheck.hooks import find, hookimpl
from rccheck.model.actions import Actions
from rccheck.model.choices import Choice
from rccheck.model.clauses import (
    Case,
    Clause,
    Parts,
    assumption,
    cases,
    clause,
    doubt,
    limit,
    parts,
    reading,
    refusal,
    requirement,
    warning,
)
from rccheck.model.columns import Column
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.picture import Picture
from rccheck.model.provision import Chapter, Provision
from rccheck.model.quantity import Check, Input, Parameter, Quantity
from rccheck.model.signature import given, greatest_of, least_of, of_parts, otherwise, typed, what_if
from rccheck.model.term import known
from rccheck.model.text import Text
from rccheck.model.thresholds import at_least, at_most, below, exceeds
from rccheck.model.units import measure
from rccheck.model.version import VERSION as __version__

if TYPE_CHECKING:
    from rccheck.jobs.run import check, check_table
    from rccheck.read.account import SetAside
    from rccheck.results.check_result import CheckResult
    from rccheck.results.claims import Claim
    from rccheck.results.member import Member
    from rccheck.results.run_result import Result

# A plugin's declarations need none of these, and the command line sets the collector before it imports them.
_LATER = {
    "check": "rccheck.jobs.run",
    "check_table": "rccheck.jobs.run",
    "SetAside": "rccheck.read.account",
    "CheckResult": "rccheck.results.check_result",
    "Claim": "rccheck.results.claims",
    "Member": "rccheck.results.member",
    "Result": "rccheck.results.run_result",
}

__all__ = [  # noqa: RUF022
    # Checking designs
    "check", "check_table", "Result", "Member", "CheckResult", "Claim", "SetAside", "RccheckError", "__version__",
    # Declaring what a plugin offers
    "hookimpl", "find", "Provision", "Chapter", "Kind", "Input", "Quantity", "Parameter", "Check", "Text",
    "dimensions", "Picture", "Choice", "Actions",
    # Writing clauses
    "Clause", "clause", "requirement", "limit", "refusal", "assumption", "warning", "reading", "doubt", "cases",
    "Case", "parts", "Parts", "Column", "given", "typed", "least_of", "greatest_of", "otherwise", "what_if",
    "of_parts", "known", "measure", "exceeds", "below", "at_least", "at_most",
]


def __getattr__(name: str) -> Any:
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return globals().setdefault(name, getattr(import_module(_LATER[name]), name))


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
