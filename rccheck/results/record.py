"""All that a run found. `Result` is its public face, and rccheck's own outputs read it directly."""

from functools import cached_property
from typing import Any

import numpy as np

from rccheck.engine.batch import Batch
from rccheck.engine.verdicts import INVALID, MEMBER_VERDICTS, NOT_APPLICABLE, NOT_CHECKED
from rccheck.read.account import Account, SetAside
from rccheck.read.analysis.as_read import Loading
from rccheck.read.designs.design_file import Design
from rccheck.rules.ruleset import Ruleset


class RunRecord:
    def __init__(
        self, ruleset: Ruleset, designs: list[Design], batches: list[Batch], forces: Loading, planned: Account
    ) -> None:
        self.ruleset, self.designs, self.batches = ruleset, designs, batches
        self.files = [*designs, *forces.files]
        accounts = [*(each.account for each in self.files), planned]
        self.set_aside = [entry for account in accounts for entry in account.balanced()]
        self.starts = np.cumsum([0, *(batch.member_count for batch in batches)])
        self.census: Any = None

    @cached_property
    def ranks(self) -> np.ndarray:
        """Each member's verdict as a number. One where no check ran counts as not checked."""
        ranks = np.concatenate([batch.verdicts for batch in self.batches])
        ranks[ranks == NOT_APPLICABLE] = NOT_CHECKED
        return ranks

    @property
    def doubts(self) -> list[SetAside]:
        return [entry for entry in self.set_aside if entry.could_change_verdict]

    @property
    def own_warnings(self) -> list[str]:
        return [warning for each in self.files for warning in each.warnings]

    @property
    def sources(self) -> list[tuple[str | None, str | None]]:
        return [(each.file, each.digest) for each in self.files]

    def ids(self) -> list[str]:
        return [b.table.id_of(row) for b in self.batches for row in b.first_rows().tolist()]

    def id_of(self, index: int) -> str:
        number = int(np.searchsorted(self.starts, index, "right")) - 1
        batch = self.batches[number]
        return batch.table.id_of(int(batch.rows_of(index - self.starts[number])[0]))

    def invalid(self) -> list[int]:
        return np.flatnonzero(self.ranks == INVALID).tolist()

    def worst_indices(self, count: int) -> list[int]:
        ratios = np.concatenate([batch.by_member(batch.row_ratios) for batch in self.batches])
        worst: list[int] = []
        for rank in reversed(range(len(MEMBER_VERDICTS))):
            own = np.flatnonzero(self.ranks == rank)
            worst += own[np.argsort(-ratios[own], kind="stable")[: count - len(worst)]].tolist()
            if len(worst) == count:
                break
        return worst
