"""Puts the forces of some files on the members of some designs, and accounts for every row."""

from collections import Counter
from collections.abc import Mapping

import numpy as np
from attrs import evolve

from rccheck.engine.table import Table
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.text import Text
from rccheck.read.account import Account
from rccheck.read.analysis.as_read import ForceFiles, Loading
from rccheck.read.analysis.forces import Frame
from rccheck.read.analysis.frame_names import Names
from rccheck.read.analysis.joining import join
from rccheck.read.analysis.merging import Merged
from rccheck.rules.ruleset import Ruleset

_UNMATCHED = Text(
    "these frames have forces, but no member takes them: {names}.", "ชิ้นส่วนเหล่านี้มีแรงในตาราง แต่ไม่มีหน้าตัดที่ตรงกัน: {names}"
)
_NO_KIND = Text(
    "these columns or braces have forces, and no installed kind takes those: {names}. To check the"
    " beams alone, choose their table with --sheet.",
    "เสาหรือค้ำยันเหล่านี้มีแรงในตาราง แต่ไม่มีชนิดชิ้นส่วนที่รับแรงนั้นได้: {names} หากต้องการตรวจเฉพาะคาน ให้เลือกตารางของคานด้วย --sheet",
)
_NOT_CONCRETE = Text("these frames are not concrete: {names}.", "ชิ้นส่วนเหล่านี้ไม่ใช่คอนกรีต: {names}")


def load(tables: list[Table], files: ForceFiles, ruleset: Ruleset, kinds: Mapping[str, Kind]) -> Loading:
    if (merged := files.merged) is None:
        return Loading(tables)
    if not (ruleset.factored or files.named):
        raise RccheckError(
            f"{ruleset.id} needs unfactored actions, and a table of forces does not say which"
            " those are. Name the service combinations with --combos."
        )
    forces = merged.forces
    takers = [table for table in tables if kinds[table.kind].from_forces]
    used = np.zeros(sum(source.size for source in forces.sources), bool)
    matched, loaded = set[int](), {}
    for table, taken in zip(takers, Names(forces.frames).taken(takers), strict=True):
        joined = join(table, kinds[table.kind], taken, forces, merged.gaps, ruleset.factored)
        rows = joined.force_row if joined.has_forces is None else joined.force_row[joined.has_forces]
        used[rows[rows < len(used)]] = True
        matched.update(*taken.frames.values())
        loaded[table] = joined
    # The files as read serve every ruleset, so each run has accounts of its own.
    accounts = {f.account: evolve(f.account, aside=list(f.account.aside)) for f in files.files}
    for account, frames in _unmatched(merged, used, matched, accounts).items():
        _set_aside(account, frames, _UNMATCHED, files)
    for account, frames in files.others:
        _set_aside(accounts[account], frames, _NO_KIND, files)
    designs = [evolve(each, account=accounts[each.account]) for each in files.files]
    return Loading([loaded.get(table, table) for table in tables], designs, merged.combinations)


def _unmatched(
    merged: Merged, used: np.ndarray, matched: set[int], accounts: dict[Account, Account]
) -> dict[Account, Counter[Frame]]:
    """Counts the rows that were used, and gives each file's frames that no member takes."""
    forces, start = merged.forces, 0
    found: dict[Account, Counter[Frame]] = {account: Counter() for account in accounts.values()}
    left = [number for number in range(len(forces.frames)) if number not in matched]
    seen = np.zeros(len(forces.frames), bool)
    for source, account in zip(forces.sources, map(accounts.__getitem__, merged.accounts), strict=True):
        own = slice(start, start := start + source.size)
        account.used += int(used[own].sum())
        counts = np.bincount(forces.rows.frame[own], minlength=len(seen))
        found[account].update({forces.frames[n]: int(counts[n]) for n in left if counts[n]})
        seen |= counts > 0
    # A frame that has load cases and no combination still needs its member.
    found[accounts[merged.accounts[0]]].update({forces.frames[n]: 0 for n in left if not seen[n]})
    return found


def _set_aside(account: Account, frames: Counter[Frame], reason: Text, files: ForceFiles) -> None:
    for concrete, why in ((True, reason), (False, _NOT_CONCRETE)):
        own = [frame for frame in frames if (frame[:2] not in files.not_concrete) == concrete]
        rows = sum(frames[frame] for frame in own)
        account.set_aside("frame", (f.name for f in own), why, rows=rows, doubtful=concrete)
