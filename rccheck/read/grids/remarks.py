"""What a result says of a sheet's titles, hidden rows, struck-out text and dates."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from rccheck.engine.table import Remark, Table
from rccheck.model.columns import values_of
from rccheck.model.text import Text
from rccheck.read.account import Account, listed
from rccheck.read.grids.cells import Grid, Row, column_letters, row_text
from rccheck.read.grids.regions import Region

_TITLES = Text("these rows are taken as titles: {names}.", "แถวเหล่านี้ถือเป็นหัวเรื่อง: {names}")
_STRUCK = Text("text that is struck out is not read, in: {names}.", "ไม่ได้อ่านข้อความที่ขีดฆ่า ในเซลล์: {names}")
_HIDDEN = Text("Its row is hidden in the sheet, and is checked.", "แถวนี้ถูกซ่อนไว้ในแผ่นงาน และได้ตรวจสอบด้วย")
_DATES = Text(
    "{source}: these ids look like dates, which a spreadsheet makes of marks such as 1-2: {names}.",
    "{source}: ชื่อเหล่านี้ดูเหมือนวันที่ ซึ่งโปรแกรมตารางมักแปลงมาจากชื่ออย่าง 1-2: {names}",
)
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|[ก-๎]{1,3}[.][ก-๎][.])"
_DATE = (
    "(?i)^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[ T].*)?|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{4}"
    f"|[0-9]{{1,2}}-{_MONTH}(?:-[0-9]+)?|{_MONTH}-[0-9]{{2}})$"
)


def set_titles_aside(rows: Sequence[Row], grid: Grid, account: Account) -> None:
    account.rows += len(rows)
    lines, texts = (row.line for row in rows), (row_text(row.cells) for row in rows)
    account.set_aside("title", lines, _TITLES, sheet=grid.sheet, rows=len(rows), texts=texts)


def set_struck_aside(region: Region, account: Account) -> None:
    grid = region.grid
    start = region.lines.start - len(region.headings)
    own = (cell for cell in grid.struck if start <= cell[0] < region.lines.stop)
    names = (f"{column_letters(column)}{line}" for line, column in own)
    account.set_aside("cell", names, _STRUCK, sheet=grid.sheet)


def remark_on_hidden(table: Table, grid: Grid) -> None:
    if grid.hidden_rows and table.lines is not None:
        table.remarks.append(Remark("warning", _HIDDEN, np.isin(table.lines, [*grid.hidden_rows])))


def dates_for_ids(tables: Sequence[Table]) -> Iterator[str]:
    for table in tables:
        ids = table.stated_ids or ()
        if (series := getattr(ids, "series", None)) is not None:
            dates = series.filter(series.str.contains(_DATE)).to_list()
        else:
            dates = list(filter(re.compile(_DATE).match, values_of(ids)))
        if dates:
            source = ", ".join(filter(None, (table.file, table.sheet)))
            yield _DATES.fill(source=source, names=listed(list(dict.fromkeys(dates))))
