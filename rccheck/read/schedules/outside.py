"""The rows that are in no table of members: titles, lookups, or lost members."""

from collections.abc import Callable, Sequence
from itertools import compress

from rccheck.model.text import Text
from rccheck.read.analysis.layouts import is_force_table
from rccheck.read.designs.design_file import Design
from rccheck.read.grids import remarks
from rccheck.read.grids.cells import Grid, Row
from rccheck.read.grids.regions import Region
from rccheck.read.schedules.strays import Strays

_NO_SCHEDULE = Text(
    "the sheet {names} is no schedule, and is not checked.", "แผ่นงาน {names} ไม่ใช่ตารางชิ้นส่วน จึงไม่ได้ตรวจสอบ"
)
_OTHER_TABLE = Text(
    "the table at row {names} is no schedule, and is not checked.", "ตารางที่แถว {names} ไม่ใช่ตารางชิ้นส่วน จึงไม่ได้ตรวจสอบ"
)
_LOST_MEMBERS = Text(
    "these rows look like members, and stand under no headings that rccheck knows: {names}. Map"
    " their headings with --column, or choose other sheets with --sheet.",
    "แถวเหล่านี้ดูเหมือนชิ้นส่วน แต่ไม่อยู่ใต้หัวคอลัมน์ที่รู้จัก: {names} โปรดกำหนดหัวคอลัมน์ด้วย --column หรือเลือกแผ่นงานด้วย --sheet",
)
_ON_THEIR_SIDE = Text(
    "these rows look like members that stand in columns: {names}. Transpose them, so that each"
    " member has a row, or choose other sheets with --sheet.",
    "แถวเหล่านี้ดูเหมือนชิ้นส่วนที่เรียงเป็นคอลัมน์: {names} โปรดสลับแถวกับคอลัมน์ให้แต่ละชิ้นอยู่แถวละหนึ่งชิ้น หรือเลือกแผ่นงานอื่นด้วย --sheet",
)


class Outside:
    def __init__(self, design: Design, strays: Strays, stands_alone: Callable[[str], bool]) -> None:
        self.design, self.account = design, design.account
        self.strays, self.stands_alone = strays, stands_alone

    def set_aside(self, region: Region) -> None:
        grid, account = region.grid, self.account
        if not is_force_table(region):
            self._doubt([*region.titles, *([] if region.title else region.rows)], grid)
        whole = (
            grid.sheet
            and region.lines.stop > grid.landmarks[-1].line
            and not any(table.sheet == grid.sheet for table in self.design.tables)
        )
        names = [grid.sheet] if whole else [region.lines.start - len(region.headings)]
        if whole:
            account.set_aside("sheet", names, _NO_SCHEDULE)
        else:
            account.set_aside("table", names, _OTHER_TABLE, sheet=grid.sheet)

    def _doubt(self, rows: Sequence[Row], grid: Grid) -> list[int]:
        flags = self.strays.on_their_side([row.cells for row in rows], self.stands_alone)
        turned = [row.line for row in compress(rows, flags)]
        lost = [r.line for r in rows if r.line not in turned and self.strays.is_member(r.cells)]
        for lines, reason in ((turned, _ON_THEIR_SIDE), (lost, _LOST_MEMBERS)):
            self.account.rows += len(lines)
            self.account.set_aside("row", lines, reason, sheet=grid.sheet, rows=len(lines), doubtful=True)
        return turned + lost

    def titles(self, rows: Sequence[Row], grid: Grid) -> None:
        lost = self._doubt(rows, grid)
        remarks.set_titles_aside([row for row in rows if row.line not in lost], grid, self.account)
