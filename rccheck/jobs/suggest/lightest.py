"""Suggestions for a design, each put through the ordinary check."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from attrs import evolve

from rccheck.engine.batch import Batch
from rccheck.jobs.editing import Edit, Path, design_data, edited
from rccheck.jobs.run import Job, Topics, run
from rccheck.jobs.suggest.search import lightest
from rccheck.jobs.suggest.trials import Trials
from rccheck.model.choices import cleared_paths, set_paths
from rccheck.model.errors import DesignError, RccheckError
from rccheck.model.progress import tracked
from rccheck.read.designs.design_file import read_design
from rccheck.results.member import Member
from rccheck.results.run_result import Result, record_of
from rccheck.rules.ruleset import Ruleset

MOST_MEMBERS = 20_000


class Suggestion(NamedTuple):
    """`member` is checked as suggested. Where nothing passes, it is the nearest that was found."""

    member: Member
    values: dict[str, str]
    blocked: bool


class Suggestions(NamedTuple):
    suggestions: list[Suggestion]
    edits: list[Edit]  # of all that are not blocked
    result: Result  # of the design with those edits


def key_text(path: Path) -> str:
    """As an engineer counts: span 1 bottom."""
    return " ".join(str(step + 1) if isinstance(step, int) else step for step in path)


def suggest(job: Job, ruleset: Ruleset, only: Topics = None) -> Suggestions:
    (design,), before = job.designs, run(job, ruleset, only)
    count = len(before.members)
    if count > MOST_MEMBERS:
        raise RccheckError(f"suggest takes at most {MOST_MEMBERS:,} members at a time.")
    if before.errors:
        raise DesignError(*before.errors)
    found = dict(tracked(_searches(before), count, "Choosing bars"))
    data = design_data(design, job.registry)

    def checked(edits: list[Edit]) -> Result:
        changed = read_design(edited(data, edits), job.registry, design.file)
        changed.account = design.account
        return run(evolve(job, designs=[changed]), ruleset, only)

    tried = checked([edit for edits, _ in found.values() for edit in edits])
    suggestions, kept = [], []
    for member in tried.members:
        edits, values = found[member.kind, member.id]
        blocked = bool(edits) and member.verdict in ("fail", "invalid")
        suggestions.append(Suggestion(member, values, blocked))
        kept += [] if blocked else edits
    return Suggestions(suggestions, kept, checked(kept))


def _searches(result: Result) -> Iterator[tuple[tuple[str, str], tuple[list[Edit], dict[str, str]]]]:
    members, earlier = iter(result.members), Counter[str]()
    for batch in record_of(result).batches:
        for index in range(batch.member_count):
            member, edits, values = next(members), list[Edit](), dict[str, str]()
            for label, rows in _zones(batch, batch.rows_of(index)):
                stated = np.unique(batch.table.origin(rows)[1]) + earlier[member.kind]
                for path, text in _choose(batch, rows, member):
                    edits += [Edit(member.kind, row, path, text) for row in stated.tolist()]
                    values |= {f"{label} {key_text(path)}".strip(): text} if text else {}
            yield (member.kind, member.id), (edits, values)
        earlier[batch.table.kind] += batch.table.origin(slice(0))[0].size


def _zones(batch: Batch, rows: np.ndarray) -> Iterator[tuple[str, np.ndarray]]:
    """Load cases share their bars. Zones each have their own."""
    table, origins = batch.table.origin(rows)
    zones = np.array(list(table.zones[origins]) if table.zones else [""] * len(rows))
    return ((zone, rows[zones == zone]) for zone in dict.fromkeys(zones.tolist()))


def _choose(batch: Batch, rows: np.ndarray, member: Member) -> Iterator[tuple[Path, str | None]]:
    offer = batch.plan.names.kind.choices
    choices = [c for c in offer(member) if c.options] if offer and not batch.plan.uncovered else []
    if choices:
        best = lightest(Trials(batch, rows, choices))
        for choice, pick in zip(choices, best.tolist(), strict=True):
            yield from ((path, None) for path in cleared_paths(choice) if path[1:] or member.is_stated(str(path[0])))
            yield from ((path, choice.options[pick][0]) for path in set_paths(choice))
