"""A sheet whose clauses can read back from their parts and checks, which are worked on sheets in turn."""

import numpy as np

from rccheck.engine.expansion import part_set, with_cases
from rccheck.engine.gaps import Reasons, Value, first, only_where
from rccheck.engine.sheet import Sheet
from rccheck.engine.verdicts import outcome, strength_ratio
from rccheck.model.columns import Given, coded, spread
from rccheck.rules.plan import Plan


def open_sheet(plan: Plan, given: dict[str, Given], size: int, reasons: Reasons) -> Sheet:
    """A sheet with a row for each of these rows in each of its load combinations."""
    return with_cases(FullSheet(plan, given, size, reasons))


class FullSheet(Sheet):
    def ratio_of(self, check_id: str) -> Value:
        found = outcome(self, check_id)
        return Value(np.fmax(found.ratio, 0), found.gap)

    def values_of_parts(self, clause_id: str, name: str) -> Value:
        """For each member, an array with a value for each part, from its governing case."""
        parts = part_set(self, clause_id)
        if parts.sheet is None:
            return Value(coded([np.empty(0)]), parts.gap)
        data, lacking = parts.sheet.value(name)
        rows, starts = np.arange(parts.sheet.size), parts.starts
        if parts.sheet.size > len(parts.names):
            ratio = strength_ratio(parts.sheet, self.plan.part_checks(clause_id))
            by_part = np.lexsort((-spread(ratio, parts.sheet.size), parts.part_of_row))
            rows = by_part[np.flatnonzero(np.diff(parts.part_of_row, prepend=-1))]
            starts = np.searchsorted(rows, starts)
        whole = spread(data, parts.sheet.size)[rows]
        whole = whole if isinstance(whole, np.ndarray) else np.fromiter(whole, object, len(whole))
        gap = None if lacking is None else only_where(np.array([True]), parts.greatest(lacking))
        return Value(coded(np.split(whole, starts[1:-1])), first(parts.gap, gap))
