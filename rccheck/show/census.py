"""Which members have each remark, counted by column, for a run too large to list."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from rccheck.engine import verdicts
from rccheck.engine.batch import Batch, Block
from rccheck.engine.notes import notes
from rccheck.model.columns import Coded, codes_of, spread
from rccheck.results.run_result import Result, record_of

# Its sort and its text; then for a check that is not run its id, or else the text for a pass.
Key = tuple[str, str, str | None]


def census(result: Result) -> dict[Key, np.ndarray]:
    """The members that have each, by their indices. An invalid member has none."""
    record = record_of(result)
    if record.census is None:
        found: dict[Key, list[np.ndarray]] = defaultdict(list)
        for batch, start in zip(record.batches, record.starts.tolist(), strict=False):
            blocks = batch.worked(partial(_of_block, batch))
            for key, members in (*(each for block in blocks for each in block), *_of_table(batch)):
                found[key].append(members + np.int32(start))
        valid = record.ranks != verdicts.INVALID
        whole = ((key, _distinct(np.concatenate(own))) for key, own in found.items())
        record.census = {key: kept for key, own in whole if len(kept := own[valid[own]])}
    return record.census


def _distinct(members: np.ndarray) -> np.ndarray:
    members = members if (members[1:] >= members[:-1]).all() else np.sort(members)
    return members[np.diff(members, prepend=-1) != 0]


def _members(batch: Batch, rows: np.ndarray) -> np.ndarray:
    own = batch.table.member_of
    return _distinct((rows if own is None else own[rows]).astype(np.int32))


def _of_block(batch: Batch, block: Block, _: Any) -> list[tuple[Key, np.ndarray]]:
    sheet, found = block.sheet, list[tuple[Key, Any]]()
    for check in batch.check_ids:
        outcome = verdicts.worst(sheet, check)
        if outcome.gap is not None:
            reasons = outcome.gap * (outcome.verdict == verdicts.NOT_CHECKED)
            numbers = (np.flatnonzero(np.bincount(reasons)[1:]) + 1).tolist()
            found += [(("not_checked", sheet.reasons[n], check), reasons == n) for n in numbers]
    for role in ("warning", "assumption"):
        found += [((role, note.text, note.passing), note.rows) for note in notes(sheet, role)]
    return [(key, _members(batch, block.rows[spread(rows, sheet.size)])) for key, rows in found]


def _of_table(batch: Batch) -> Iterator[tuple[Key, np.ndarray]]:
    for role, texts, rows in batch.table.remarks:
        own = np.flatnonzero(rows)
        if not isinstance(texts, Coded):
            yield (role, texts, None), _members(batch, own)
            continue
        own = own[np.argsort(codes_of(texts)[own], kind="stable")]
        for alike in np.split(own, np.flatnonzero(np.diff(codes_of(texts)[own])) + 1):
            yield (role, texts[alike[0]], None), _members(batch, alike)
