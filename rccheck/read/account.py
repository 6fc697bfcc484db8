"""The one record of whatever a run leaves out. A PASS accounts for every row, cell and clause."""

from collections.abc import Iterable, Sequence
from typing import Any

from attrs import Factory, define, frozen

from rccheck.model.text import Text

_MOST_NAMED = 20
_MOST_QUOTED = 50
_AND_MORE = Text("{names} and {count:,} others", "{names} และอื่น ๆ อีก {count:,} รายการ")
_FROM = Text("{source}: {reason}", "{source}: {reason}")
_UNACCOUNTED = Text(
    "{count:,} rows were neither used nor set aside. This is a fault in rccheck: please report it.",
    "มี {count:,} แถวที่ไม่ได้ใช้และไม่มีเหตุผลกำกับ ซึ่งเป็นข้อผิดพลาดของ rccheck โปรดแจ้งผู้พัฒนา",
)


def listed(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    shown = ", ".join(names[:most])
    return _AND_MORE.fill(names=shown, count=len(names) - most) if names[most:] else shown


def _cut(text: str) -> str:
    return text if len(text) <= _MOST_QUOTED else f"{text[:_MOST_QUOTED]}…"


@frozen
class SetAside:
    """Some things that were not used, and why."""

    what: str  # title, row, cell, column, table, sheet, input, case, frame, clause, kind or topic
    names: tuple[str, ...]
    reason: str
    could_change_verdict: bool = False
    file: str | None = None
    sheet: str | None = None
    rows: int = 0  # of its file

    @property
    def text(self) -> str:
        source = ", ".join(filter(None, (self.file, self.sheet)))
        return _FROM.fill(source=source, reason=self.reason) if source else self.reason


@define(eq=False)
class Account:
    """One source's rows. Headings and empty rows are not counted."""

    file: str | None = None
    rows: int = 0
    used: int = 0
    aside: list[SetAside] = Factory(list)

    def set_aside(
        self,
        what: str,
        names: Iterable[Any],
        reason: Text,
        *,
        sheet: str | None = None,
        rows: int = 0,
        doubtful: bool = False,
        texts: Iterable[str] = (),
    ) -> None:
        """`reason` has a place for the {names}. With none, there is nothing to record.

        `texts` has what each says, for a reader who lacks the file.
        """
        if named := tuple(dict.fromkeys(map(str, names))):
            quoted = [f"{name} “{_cut(own)}”" for name, own in zip(named[:_MOST_NAMED], texts, strict=False)]
            text = reason.fill(names=listed([*quoted, *named[len(quoted) :]]))
            self.aside.append(SetAside(what, named, text, doubtful, self.file, sheet, rows))

    def balanced(self) -> list[SetAside]:
        """With an entry for any rows that a reader lost, so that no such fault can pass."""
        if lost := self.rows - self.used - sum(each.rows for each in self.aside):
            reason = _UNACCOUNTED.fill(count=lost)
            return [*self.aside, SetAside("row", (), reason, True, self.file, rows=lost)]
        return self.aside
