"""One member's result, read from the sheet that worked it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rccheck.engine import verdicts
from rccheck.engine.expansion import case_name, part_sets
from rccheck.engine.notes import notes
from rccheck.engine.sheet import Sheet
from rccheck.engine.table import Table
from rccheck.engine.verdicts import MEMBER_VERDICTS
from rccheck.model.columns import at, spread, take
from rccheck.model.errors import Problem
from rccheck.model.quantity import Quantity
from rccheck.results.check_result import CheckResult, Place, concern, declared_check, within, worst_result
from rccheck.results.claims import Claim, compared
from rccheck.results.plain_values import reported_values


class StatedRows(NamedTuple):
    """The table that a sheet was opened from, and each of the sheet's rows in it."""

    table: Table
    rows: np.ndarray


class Member:
    """A member, one of its load cases, or one of its parts. Values are in N and mm."""

    def __init__(
        self,
        name: str,
        sheet: Sheet,
        rows: np.ndarray,
        check_ids: Sequence[str],
        source: StatedRows | None = None,
        errors: Sequence[Problem] = (),
    ) -> None:
        self.id, self.kind, self.errors = name, sheet.plan.kind.name, list(errors)
        self.file = source.table.file if source else None
        self._sheet, self._check_ids, self._source = sheet, check_ids, source
        self._rows = rows[:0] if errors else rows  # one for each case
        self._address: tuple[Any, ...] = ()

    def __repr__(self) -> str:
        return f"<{self.kind} {self.id}: {self.verdict}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _at_address, self._address

    def _addressed(self, name: str, inner: list[Member]) -> list[Member]:
        return [addressed(member, *self._address, (name, index)) for index, member in enumerate(inner)]

    def _case_name(self, row: int) -> str | None:
        stated = self._source and self._source.table.case_of(int(self._source.rows[row]))
        return ", ".join(filter(None, (stated or None, case_name(self._sheet, row)))) or None

    def _cases(self, rows: np.ndarray) -> list[Member]:
        return [
            Member(self._case_name(row) or "", self._sheet, np.array([row]), self._check_ids, self._source)
            for row in rows.tolist()
        ]

    @cached_property
    def cases(self) -> list[Member]:
        """Empty where there is only one."""
        return self._addressed("cases", self._cases(self._rows)) if len(self._rows) > 1 else []

    def _memo(self, work: Any) -> Any:
        key = (work, *self._check_ids)
        if key not in self._sheet.memo:
            self._sheet.memo[key] = work(self._sheet, self._check_ids)
        return self._sheet.memo[key]

    def _strongest(self, rows: np.ndarray) -> Place:
        at_most = self._memo(verdicts.strength_ratio)[rows].argmax() if len(rows) > 1 else 0
        return Place(self._sheet, int(rows[at_most]))

    @cached_property
    def _place(self) -> Place:
        return self._strongest(self._rows)

    @property
    def case(self) -> str | None:
        """The case that `quantities` and `parts` are of: that of the highest strength ratio."""
        return self._case_name(self._place.row) if len(self._rows) else None

    @cached_property
    def checks(self) -> list[CheckResult]:
        """The worst result of each check, among its cases and parts."""
        sheet, rows, found = self._sheet, self._rows, []
        for check_id in self._check_ids if len(rows) else ():
            if len(rows) == 1:
                result = worst_result(Place(sheet, int(rows[0])), check_id)
            else:
                row = int(rows[_by_concern(verdicts.worst(sheet, check_id), sheet, rows)[0]])
                result = within(self._case_name(row), worst_result(Place(sheet, row), check_id))
            if result.clause or result.verdict != "not_applicable":
                found.append(result)
        return found

    def check(self, check_id: str) -> CheckResult:
        return {check.id: check for check in self.checks}[check_id]

    @property
    def verdict(self) -> str:
        if self.errors:
            return "invalid"
        return MEMBER_VERDICTS[max((concern(check)[0] for check in self.checks), default=0)]

    @property
    def governing(self) -> CheckResult | None:
        """The check with the highest ratio."""
        decided = [check for check in self.checks if check.ratio is not None]
        return max(decided, key=lambda check: check.ratio or 0, default=None)

    @property
    def strength_ratio(self) -> float | None:
        """The highest ratio among its checks of strength."""
        ratios = (check.ratio for check in self.checks if declared_check(check).strength)
        return max((ratio for ratio in ratios if ratio is not None), default=None)

    @property
    def ratio(self) -> float | None:
        return self.governing.ratio if self.governing else None

    @cached_property
    def _reported(self) -> dict[Quantity, Any]:
        return dict(reported_values(self._place)) if len(self._rows) else {}

    @cached_property
    def quantities(self) -> dict[str, Any]:
        """Every input and computed value that it has: numbers, lists and words."""
        return {quantity.name: value for quantity, value in self._reported.items()}

    def value(self, name: str, default: Any = None) -> Any:
        """A quantity as clauses see it, such as parsed bars. `default` where it has none."""
        if not len(self._rows) or name not in self._sheet.plan.quantities:
            return self.quantities.get(name, default)
        (data, gap), row = self._sheet.value(name), self._place.row
        return at(data, row) if gap is None or not at(gap, row) else default

    def is_stated(self, name: str) -> bool:
        """Whether the design itself gives this input."""
        return self._any(self._sheet.stated(name))

    def _any(self, flags: np.ndarray) -> bool:
        return bool(len(self._rows) and take(flags, self._rows).any())

    def _stated_rows(self) -> Iterator[tuple[Table, int, np.ndarray]]:
        """Each of its rows in the design, with the rows of the sheet that came of that."""
        if self._source:
            table, origins = self._source.table.origin(self._source.rows[self._rows])
            yield from ((table, row, self._rows[origins == row]) for row in sorted(set(origins.tolist())))

    @cached_property
    def claims(self) -> list[Claim]:
        """What the designer stated, beside the computed values of the governing combination."""
        found = []
        for table, row, rows in self._stated_rows():
            if table.claims:
                place = self._strongest(rows)
                found += compared(table.claims_of(row), place, self._case_name(place.row))
        return found

    @cached_property
    def notes(self) -> dict[str, str]:
        """What its schedule has in columns that are no input, such as remarks."""
        found: dict[str, dict[str, None]] = {}
        for table, row, _ in self._stated_rows():
            for name, texts in table.notes.items():
                if text := at(texts, row):
                    found.setdefault(name, {})[text] = None
        return {name: "; ".join(texts) for name, texts in found.items()}

    def _remarks(self, role: str) -> list[str]:
        own = (note for note in notes(self._sheet, role) if self._any(note.rows))
        found = [n.passing if n.passing and self.verdict == "pass" else n.text for n in own]
        if self._source:
            table, rows = self._source.table, self._source.rows[self._rows]
            found += [text for r in table.remarks if r.role == role for text in r.texts(rows)]
        return list(dict.fromkeys(found))

    @cached_property
    def assumptions(self) -> list[str]:
        return self._remarks("assumption")

    @cached_property
    def warnings(self) -> list[str]:
        return self._remarks("warning")

    @cached_property
    def parts(self) -> list[Member]:
        own = list(_parts(self._place, self._check_ids)) if len(self._rows) else []
        return self._addressed("parts", own)

    def part_verdicts(self) -> dict[str, tuple[str, float]]:
        """Each part's verdict and ratio by name, the worst among all cases, and quick for many."""
        worst: dict[str, tuple[int, float]] = {}
        for parts in part_sets(self._sheet) if len(self._rows) else ():
            if parts.sheet is None:
                continue
            own = set(self._sheet.plan.part_checks(parts.step.clause.id)) & set(self._check_ids)
            columns = (parts.part_of_row, *verdicts.overall(parts.sheet, own)[:2])
            for rows in map(parts.rows_of, self._rows.tolist()):
                for part, rank, ratio in zip(*(c[rows].tolist() for c in columns), strict=True):
                    name = parts.names[part]
                    worst[name] = max(worst.get(name, (0, 0.0)), (rank, ratio))
        return {name: (MEMBER_VERDICTS[rank], ratio) for name, (rank, ratio) in worst.items()}


def member_place(member: Member) -> Place:
    """The row of its governing case."""
    return member._place


def member_values(member: Member) -> dict[Quantity, Any]:
    return member._reported


def case_count(member: Member) -> int:
    return len(member._rows)


def worst_cases(member: Member, count: int) -> list[Member]:
    """In their own order."""
    if case_count(member) <= count:
        return member.cases
    order = _by_concern(member._memo(verdicts.overall), member._sheet, member._rows)
    return member._cases(np.sort(member._rows[order[:count]]))


def addressed(member: Member, *address: Any) -> Member:
    """It is pickled as its result, and each step from that to itself."""
    member._address = address
    return member


def _at_address(found: Any, *steps: tuple[str, int]) -> Any:
    for name, index in steps:
        found = getattr(found, name)[index]
    return found


def _by_concern(found: verdicts.Outcome, sheet: Sheet, rows: np.ndarray) -> np.ndarray:
    """The order of these rows, from the worst."""
    verdict, ratio = (spread(column, sheet.size)[rows] for column in found[:2])
    return np.lexsort((-np.fmax(ratio, 0), -verdict.astype(int)))


def _parts(place: Place, check_ids: Sequence[str]) -> Iterator[Member]:
    for parts in part_sets(place.sheet):
        rows = parts.rows_of(place.row)
        if parts.sheet is None or rows.start == rows.stop:
            continue
        own = [c for c in place.sheet.plan.part_checks(parts.step.clause.id) if c in check_ids]
        cuts = np.flatnonzero(np.diff(parts.part_of_row[rows])) + 1
        for its in np.split(np.arange(rows.start, rows.stop), cuts):
            yield Member(parts.names[parts.part_of_row[its[0]]], parts.sheet, its, own)
