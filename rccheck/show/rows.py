"""A result as a flat table, with a row for each member and case, worked by column."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from rccheck.engine import verdicts
from rccheck.engine.batch import Batch, Block
from rccheck.engine.verdicts import INVALID, MEMBER_VERDICTS, NOT_CHECKED
from rccheck.model.columns import Coded, spread, take
from rccheck.model.text import Text
from rccheck.model.thresholds import TOLERANCE
from rccheck.results.check_result import Place
from rccheck.results.claims import compared
from rccheck.results.run_result import Result, record_of

DECIMALS = 4
_NO_MEMBER = Text("no member", "ไม่มีหน้าตัดที่ตรงกัน")


def headings(result: Result) -> list[str]:
    ids = dict.fromkeys(check for batch in record_of(result).batches for check in batch.check_ids)
    claims = any(table.claims for design in record_of(result).designs for table in design.tables)
    leading = ("id", "kind", "case", "verdict", "governing", "ratio")
    return [*leading, *ids, "not_checked", "left_out", *["claims_off"] * claims]


def doubt_rows(result: Result) -> Iterator[tuple[str, str]]:
    """A name and a reason for each thing that was set aside and could change a verdict."""
    for entry in record_of(result).doubts:
        if entry.what == "frame":
            yield from ((name, _NO_MEMBER) for name in entry.names)
        else:
            yield from ((f"{entry.what} {name}", entry.text) for name in entry.names or ("",))


def block_columns(batch: Batch, block: Block, rank: np.ndarray) -> dict[str, Any]:
    """By heading: text as `Coded`, ratios as floats or NaN, and the case in its parts."""
    sheet, ids, table = block.sheet, batch.check_ids, batch.table
    # An invalid row's numbers mean nothing.
    valid = rank != INVALID
    columns: dict[str, Any] = {}
    best, which = np.full(sheet.size, -1.0), np.full(sheet.size, len(ids), np.uint16)
    unchecked = {}
    for index, check_id in enumerate(ids):
        found = verdicts.worst(sheet, check_id)
        if (flags := (found.verdict == NOT_CHECKED) & valid).any():
            unchecked[check_id] = flags
        if not (decided := verdicts.was_decided(found.verdict) & valid).any():
            continue
        ratio = spread(found.ratio, sheet.size) if decided.all() else np.where(decided, found.ratio, np.nan)
        np.putmask(which, ratio > best, index)
        np.fmax(best, ratio, out=best)
        columns[check_id] = _rounded(ratio)
    cases = [take(part, block.rows) for part in table.case_parts]
    return columns | {
        "case": [*cases, *([] if sheet.case_names is None else [sheet.case_names])],
        "verdict": Coded(rank, MEMBER_VERDICTS),
        "governing": Coded(which, [*ids, ""]),
        "ratio": _rounded(np.where(best < 0, np.nan, best)),
        "not_checked": _named(unchecked),
        "claims_off": _claims_off(batch, block, valid),
    }


def _rounded(ratio: np.ndarray) -> np.ndarray:
    """A ratio that fails never rounds down to 1."""
    return np.maximum(np.round(ratio, DECIMALS), (ratio > 1 + TOLERANCE) * (1 + 10.0**-DECIMALS))


def _named(flags: dict[str, np.ndarray]) -> Coded:
    """For each row, the names that are flagged, in one text."""
    if not flags:
        return Coded(np.zeros(1, int), [""])
    table, names = np.column_stack(list(flags.values())), list(flags)
    packed = np.ascontiguousarray(np.packbits(table, axis=1))
    keys = packed.ravel() if packed.shape[1] == 1 else packed.view(f"V{packed.shape[1]}").ravel()
    _, first, codes = np.unique(keys, return_index=True, return_inverse=True)
    return Coded(codes, [" ".join(names[i] for i in np.flatnonzero(table[row])) for row in first])


def _claims_off(batch: Batch, block: Block, valid: np.ndarray) -> Coded:
    """On the row of the combination that each claim is held against."""

    table, origins = batch.table.origin(block.rows)
    if not table.claims:
        return _named({})
    flags = {name: np.zeros(block.sheet.size, bool) for name in table.claims}
    order = np.lexsort((-verdicts.strength_ratio(block.sheet, batch.check_ids), origins))
    for row in order[np.diff(origins[order], prepend=-1) != 0].tolist():
        stated = table.claims_of(int(origins[row])) if valid[row] else {}
        for claim in compared(stated, Place(block.sheet, row), None):
            flags[claim.name][row] = claim.agrees is False
    return _named(flags)


def ids_of(batch: Batch, block: Block) -> Sequence[str]:
    table, rows = batch.table.origin(block.rows)
    if hasattr(table.ids, "series") or isinstance(table.ids, Coded):
        return table.ids[rows]  # type: ignore[index]
    return [table.id_of(row) for row in rows.tolist()]
