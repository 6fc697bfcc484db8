"""For a plugin's own tests: tables of expected values, and the conformance check."""

from rccheck.testing.conformance import assert_conforms, conformance_faults
from rccheck.testing.expected import assert_table, assert_values

__all__ = ["assert_conforms", "assert_table", "assert_values", "conformance_faults"]
