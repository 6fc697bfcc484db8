"""The result of one run."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import Any, overload

import numpy as np

from rccheck.engine.batch import Batch, Block
from rccheck.engine.notes import notes
from rccheck.engine.verdicts import INVALID, MEMBER_VERDICTS, NOT_CHECKED
from rccheck.model.columns import ranges, take
from rccheck.model.errors import Problem, RccheckError
from rccheck.model.text import did_you_mean
from rccheck.read.account import Account, SetAside
from rccheck.read.analysis.as_read import Loading
from rccheck.read.designs.design_file import Design
from rccheck.results.left_out import other_kinds
from rccheck.results.member import Member, StatedRows, addressed
from rccheck.results.record import RunRecord
from rccheck.rules.ruleset import Ruleset

_ROWS_AT_ONCE = 2_048
_NO_WARNING = ("title", "topic", "clause")


class Result:
    """The verdicts of a run. `members` gives the detail, worked out when it is asked for."""

    def __init__(
        self, ruleset: Ruleset, designs: list[Design], batches: list[Batch], forces: Loading, planned: Account
    ) -> None:
        self._record = RunRecord(ruleset, designs, batches, forces, planned)
        self.combinations = forces.combinations  # those taken from tables of forces

    @cached_property
    def set_aside(self) -> list[SetAside]:
        record = self._record
        return [*record.set_aside, *other_kinds(record.ruleset, [batch.plan for batch in record.batches])]

    @property
    def left_out(self) -> list[str]:
        """The topics that `only` excluded."""
        return [name for entry in self._record.set_aside if entry.what == "topic" for name in entry.names]

    @property
    def unmatched(self) -> list[str]:
        """The frames with forces that no member takes."""
        names = (name for entry in self._record.doubts if entry.what == "frame" for name in entry.names)
        return list(dict.fromkeys(names))

    @property
    def ruleset(self) -> str:
        return self._record.ruleset.id

    @property
    def verdict(self) -> str:
        """The worst member's: invalid, fail, incomplete or pass. A pass leaves nothing in doubt."""
        return MEMBER_VERDICTS[max(self._record.ranks.max(), NOT_CHECKED * bool(self._record.doubts))]

    @property
    def counts(self) -> dict[str, int]:
        """The members with each verdict, and what is set aside that could change one."""
        counts = np.bincount(self._record.ranks, minlength=len(MEMBER_VERDICTS)).tolist()
        doubts = sum(max(len(entry.names), 1) for entry in self._record.doubts)
        return dict(zip(MEMBER_VERDICTS[1:], counts[1:], strict=True)) | {"in_doubt": doubts}

    @cached_property
    def verdicts(self) -> np.ndarray:
        """An array of words, one for each member, in the order of `members`."""
        return np.array(MEMBER_VERDICTS, dtype=object).take(self._record.ranks)

    @property
    def members(self) -> Sequence[Member]:
        return _Members(self)

    def member(self, name: str) -> Member:
        """The first member with this id."""
        known = self._record.ids()
        if name not in known:
            raise RccheckError(f"There is no member {name}.{did_you_mean(name, known[:10_000])}")
        return self.members[known.index(name)]

    @property
    def errors(self) -> list[Problem]:
        """Why each invalid member is so."""
        return [problem for member in members_at(self, self._record.invalid()) for problem in member.errors]

    @property
    def warnings(self) -> list[str]:
        """About the files as a whole. Each member has its own too."""
        aside = (entry for entry in self._record.set_aside if entry.what not in _NO_WARNING)
        return [*(entry.text for entry in aside), *self._record.own_warnings]

    @property
    def not_covered(self) -> list[str]:
        """What rccheck leaves to the engineer, for these kinds under this ruleset."""
        kinds = [plan.kind for batch in self._record.batches for plan in batch.plan.with_parts()]
        items = [item for kind in kinds for item in kind.not_covered]
        return list(dict.fromkeys([*items, *self._record.ruleset.not_covered]))

    @property
    def plugins(self) -> dict[str, str]:
        """The version of each plugin whose kinds, clauses or rulesets were used."""
        registry = self._record.ruleset.registry
        plans = [plan for batch in self._record.batches for plan in batch.plan.with_parts()]
        ids = (step.clause.id for plan in plans for step in plan.steps)
        names = {registry.clauses.plugin(each) for each in ids if each in registry.clauses}
        names |= {registry.kinds.source(plan.kind.name, plan.kind)[0] for plan in plans}
        files = self._record.ruleset.files
        names |= {registry.rulesets.source(f.stem, f)[0] for f in files if f in registry.rulesets.offered(f.stem)}
        return {name: str(registry.versions.get(name, "unknown")) for name in sorted(names)}

    def to_dict(self) -> dict[str, Any]:
        """The same data as `--format json`."""
        from rccheck.show.as_json import result_data

        return result_data(self)

    def __getstate__(self) -> tuple[bytes, tuple[Any, ...]]:
        from rccheck.results.pickling import dumped

        return dumped(vars(self), self._record.batches[0].plan.read_as)

    def __setstate__(self, state: tuple[bytes, tuple[Any, ...]]) -> None:
        from rccheck.results.pickling import loaded

        vars(self).update(loaded(*state))

    def __repr__(self) -> str:
        return f"<rccheck result: {self.verdict}, {len(self._record.ranks)} members, {self.ruleset}>"

    def _repr_html_(self) -> str:
        from rccheck.show.notebook import result_html

        return result_html(self)


def record_of(result: Result) -> RunRecord:
    return result._record


def worst_first(result: Result, count: int) -> list[Member]:
    chosen = result._record.worst_indices(count)
    members = dict(zip(sorted(chosen), members_at(result, sorted(chosen)), strict=True))
    return [members[index] for index in chosen]


def members_at(result: Result, indices: Iterable[int]) -> Iterator[Member]:
    """The members at these indices, which are in rising order."""
    record = result._record
    for number, own in groupby(indices, lambda i: np.searchsorted(record.starts, i, "right") - 1):
        chosen = list(own)
        members = _members(record.batches[number], [i - record.starts[number] for i in chosen])
        for index, member in zip(chosen, members, strict=True):
            yield addressed(member, result, ("members", index))


def _members(batch: Batch, indices: list[int]) -> Iterator[Member]:
    """A block's worth of rows at a time."""
    waiting, count = [], 0
    for position, index in enumerate(indices, 1):
        waiting.append(batch.rows_of(index))
        count += len(waiting[-1])
        if count >= _ROWS_AT_ONCE or position == len(indices):
            block = batch.block_of(np.sort(np.concatenate(waiting)))
            yield from (_member(batch, block, rows) for rows in waiting)
            waiting, count = [], 0


def _member(batch: Batch, block: Block, rows: np.ndarray) -> Member:
    table, sheet = batch.table, block.sheet
    starts, ends = (np.searchsorted(block.rows, rows, side) for side in ("left", "right"))
    errors = []
    for at_fault in np.flatnonzero(batch.row_verdicts[rows] == INVALID).tolist():
        row, own = int(rows[at_fault]), slice(starts[at_fault], ends[at_fault])
        errors += table.problems(row) or [
            table.problem(row, note.text, note.key) for note in notes(sheet, "refusal") if take(note.rows, own).any()
        ]
    name, source = table.id_of(int(rows[0])), StatedRows(table, block.rows)
    own_rows = ranges(starts, ends - starts) if len(rows) > 1 else np.arange(starts[0], ends[0])
    return Member(name, sheet, own_rows, batch.check_ids, source, list(dict.fromkeys(errors)))


class _Members(Sequence[Member]):
    def __init__(self, result: Result) -> None:
        self._result = result

    def __len__(self) -> int:
        return int(self._result._record.starts[-1])

    def __iter__(self) -> Iterator[Member]:
        return members_at(self._result, range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Member: ...
    @overload
    def __getitem__(self, index: slice) -> list[Member]: ...
    def __getitem__(self, index: int | slice) -> Member | list[Member]:
        chosen = range(len(self))[index]
        if isinstance(chosen, int):
            return next(members_at(self._result, [chosen]))
        return list(members_at(self._result, sorted(chosen)))[:: 1 if chosen.step > 0 else -1]
