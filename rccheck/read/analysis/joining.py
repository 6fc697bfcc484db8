"""Joins a schedule's sections to the forces on them: a row for each station of each combination."""

from collections.abc import Iterator, Mapping

import numpy as np

from rccheck.engine.table import Remark, Table
from rccheck.model.actions import Actions
from rccheck.model.columns import (
    Coded,
    Given,
    by_value,
    codes_of,
    end_to_end,
    factorize,
    spread,
    take,
    values_of,
    where,
)
from rccheck.model.kind import Kind
from rccheck.model.text import Text
from rccheck.read.account import listed
from rccheck.read.analysis.between import Gaps
from rccheck.read.analysis.exports import BLANK
from rccheck.read.analysis.forces import Forces
from rccheck.read.analysis.frame_names import Taken
from rccheck.read.analysis.matching import Matching
from rccheck.read.analysis.on_frames import actions_of
from rccheck.read.analysis.station_rows import Joined

_NO_FORCES = Text(
    "The table of forces has no rows for this member. See its id, frames and Story.",
    "ตารางแรงไม่มีข้อมูลของชิ้นส่วนนี้ โปรดตรวจชื่อ frames และชั้น",
)
_BY_ID_TOO = Text(
    "Beside what frames names, it takes {names} by its id.", "นอกจากที่ระบุใน frames ยังรับแรงของ {names} ตามชื่อด้วย"
)
_ENVELOPE = Text(
    "Some forces are an envelope. The values on a Max or a Min row need not occur together, so"
    " each extreme moment is also tried with each extreme axial force, and the greatest shear and"
    " torque.",
    "แรงบางส่วนเป็นค่าขอบเขต (envelope) ค่าในแถว Max หรือ Min อาจไม่ได้เกิดพร้อมกัน"
    " จึงตรวจโมเมนต์สุดขีดแต่ละค่าร่วมกับแรงตามแนวแกนสุดขีดแต่ละค่า แรงเฉือนและแรงบิดสูงสุดด้วย",
)
_BY_SPAN = Text(
    "The table gives no lengths. To bound a peak between stations, an element is taken to be as long as span.",
    "ตารางแรงไม่ระบุความยาว ในการหาขอบเขตของโมเมนต์สูงสุดระหว่างตำแหน่ง จึงถือว่า element ยาวเท่ากับ span",
)
_ZONES_UNKNOWN = Text(
    "A frame is not as long as the span, so each station is checked with every zone's bars.",
    "ความยาวชิ้นส่วนในแบบจำลองไม่เท่ากับช่วงคาน จึงตรวจทุกตำแหน่งด้วยเหล็กของทุกโซน",
)
_WHOLE_SPAN = Text(
    "For its zones, each element is taken as one whole span.", "ในการแบ่งโซน ถือว่าแต่ละ element เป็นหนึ่งช่วงคานเต็ม"
)
_LEFT_IS_I = Text(
    "Its two ends differ. left is the frame's I end, where the stations start.",
    "ปลายทั้งสองต่างกัน โดย left คือปลาย I ของชิ้นส่วน ซึ่งเป็นจุดเริ่มนับตำแหน่ง",
)


def join(table: Table, kind: Kind, taken: Taken, forces: Forces, gaps: Gaps | None, factored: bool) -> Joined:
    """A member's own actions stay, as one more case."""
    assert kind.from_forces
    matching = Matching(table, taken.frames, forces, gaps, kind.zoned_along)
    members, forces = matching.members, matching.forces
    none = [np.empty(0)] * 5
    names = [name for form in (True, False) for name in kind.from_forces(Actions(form, *none))]
    loaded = np.zeros(members.max() + 1, bool)
    loaded[members[matching.section_row]] = True
    own = ~loaded[members] | table.unreadable()
    for stated in filter(None, map(table.columns.get, names)):
        own |= True if stated.present is None else stated.present
    own_rows = np.flatnonzero(own).astype(np.int32)
    sizes = [len(matching.section_row), len(own_rows)]
    section_row = np.concatenate([matching.section_row, own_rows])
    force_row = np.concatenate([matching.force_row, np.zeros_like(own_rows)])
    joined = Joined(
        table.kind,
        len(section_row),
        table.file,
        table.sheet,
        sections=table,
        forces=forces,
        section_row=section_row,
        force_row=force_row,
    )
    joined.actions = list(dict.fromkeys(names))
    joined.member_of = members.astype(np.int32)[section_row]
    joined.columns = dict(_given(kind.from_forces(actions_of(forces, matching.cover, factored))))
    if len(own_rows):
        joined.has_forces = np.arange(joined.size) < sizes[0]
    if matching.held:
        joined.held = _by_section(matching.held, members)
    rows = forces.rows
    frames = Coded(rows.frame, [frame.name for frame in forces.frames])
    cases = Coded(codes_of(rows.case), [case.name for case in values_of(rows.case)])
    parts = (take(part, matching.force_row) for part in (frames, cases, rows.place))
    joined.case_parts = [end_to_end([part, BLANK], sizes) for part in parts]
    joined.case_parts += [part[section_row] for part in table.case_parts]
    joined.remarks = [
        r._replace(rows=r.rows[section_row]) for r in (*table.remarks, *_remarks(matching, taken, loaded))
    ]
    _name_faults(joined, matching, taken)
    return joined


def _by_section(texts: Mapping[int, str], members: np.ndarray) -> Coded:
    return by_value([texts.get(member) for member in members.tolist()])


def _given(inputs: Mapping[str, object]) -> Iterator[tuple[str, Given]]:
    """NaN leaves an input out."""
    for name, values in inputs.items():
        column = np.atleast_1d(np.asarray(values))
        blank = np.isnan(column) if column.dtype == float else np.array([False])
        if not blank.all():
            yield name, Given(column, ~blank if blank.any() else None)


def _remarks(matching: Matching, taken: Taken, loaded: np.ndarray) -> Iterator[Remark]:
    """Each with its rows in the schedule."""
    table, members, forces = matching.table, matching.members, matching.forces

    def of_frames(flags: np.ndarray) -> np.ndarray:
        return np.isin(members, matching.member[flags[matching.frame]])

    yield Remark("warning", _NO_FORCES, ~loaded[members])
    if any(loose := [bool(case.side) and not case.component for case in values_of(forces.rows.case)]):
        enveloped = forces.by_frame("greatest", np.array(loose, float)[codes_of(forces.rows.case)])
        yield Remark("assumption", _ENVELOPE, of_frames(enveloped > 0))
    bounded = np.isin(np.arange(len(forces.frames)), matching.by_span)
    yield Remark("assumption", _BY_SPAN, of_frames(bounded))
    if table.zones is not None:
        yield Remark("assumption", _ZONES_UNKNOWN, np.isin(np.arange(table.size), matching.unplaced))
        yield Remark("assumption", _WHOLE_SPAN, where(table.zones, bool) & of_frames(forces.by_fraction))
        yield Remark("assumption", _LEFT_IS_I, _ends_differ(table, members) & loaded[members])


def _ends_differ(table: Table, members: np.ndarray) -> np.ndarray:
    """The rows of members whose left and right are not one and the same."""
    assert table.zones is not None
    sides = np.full((2, members.max() + 1), -1)
    for side, zone in enumerate(("left", "right")):
        rows = np.flatnonzero(table.zones == zone)
        sides[side, members[rows]] = rows
    differ = (sides[0] < 0) != (sides[1] < 0)
    for column in table.columns.values():
        data = spread(column.data, table.size)
        if isinstance(data, Coded):
            data = factorize(list(map(str, values_of(data))))[0][codes_of(data)]
        left, right = np.nan_to_num(data[sides].astype(float))
        differ |= left != right
    return differ[members]


def _name_faults(joined: Joined, matching: Matching, taken: Taken) -> None:
    rows, frames = joined.section_row, matching.forces.frames
    if len(matching.uncovered):
        message = "Its zones must cover the span: left and right, or ends, and mid."
        joined.refuse(np.isin(rows, matching.uncovered), "zone", message)
    if taken.misnamed:
        words = {
            member: f"The table of forces has no frame {listed(names)}. See frames, and any Story."
            for member, names in taken.misnamed.items()
        }
        messages = _by_section(words, matching.members)[rows]
        joined.refuse(where(messages, bool), "frames", messages)
    if taken.by_id_too:
        words = {
            member: _BY_ID_TOO.fill(names=listed([frames[f].name for f in sorted(own)]))
            for member, own in taken.by_id_too.items()
        }
        own = _by_section(words, matching.members)[rows]
        joined.remarks.append(Remark("warning", own, where(own, bool)))
