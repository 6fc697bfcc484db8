"""Does a concrete design comply with a code edition, and why?

The names here are the whole public interface. Every other module is private.
"""

from rccheck import dimensions
from rccheck.account import SetAside
from rccheck.actions import Actions
from rccheck.api import check, check_table
from rccheck.check_result import CheckResult
from rccheck.choices import Choice
from rccheck.claims import Claim
from rccheck.clauses import (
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
from rccheck.engine.columns import Column
from rccheck.errors import RccheckError
from rccheck.hooks import find, hookimpl
from rccheck.kind import Kind
from rccheck.member import Member
from rccheck.picture import Picture
from rccheck.quantity import Check, Input, Parameter, Quantity
from rccheck.reads import given, greatest_of, least_of, of_parts, otherwise, typed, what_if
from rccheck.result import Result
from rccheck.text import Text
from rccheck.thresholds import at_least, at_most, below, exceeds
from rccheck.trace.term import known
from rccheck.units import measure
from rccheck.version import VERSION as __version__

__all__ = [  # noqa: RUF022
    # Checking designs
    "check", "check_table", "Result", "Member", "CheckResult", "Claim", "SetAside",
    "RccheckError", "__version__",
    # Declaring what a plugin offers
    "hookimpl", "find", "Kind", "Input", "Quantity", "Parameter", "Check", "Text", "dimensions",
    "Picture", "Choice", "Actions",
    # Writing clauses
    "Clause", "clause", "requirement", "limit", "refusal", "assumption", "warning",
    "reading", "doubt", "cases", "Case", "parts", "Parts",
    "Column", "given", "typed", "least_of", "greatest_of", "otherwise", "what_if", "of_parts",
    "known", "measure",
    "exceeds", "below", "at_least", "at_most",
]  # fmt: skip
