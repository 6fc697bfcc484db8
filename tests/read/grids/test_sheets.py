"""A cell means what the sheet shows. By hand, 4DB25 here carries 26.5 t-m, and 2DB25 14.4."""

import datetime

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import rccheck

HEADINGS = ["id", "b [cm]", "h [cm]", "cover [cm]", "fc [ksc]", "fy", "bottom", "stirrups"]
HEADINGS += ["span [m]", "support", "Mu [t-m]", "Vu [t]"]
SOUND = ["B1", 30, 50, 4, 240, "SD40", "4DB25", "RB9@0.20", 6, "simple", 24, 14]
WEAK = ["B2", *SOUND[1:6], "2DB25", *SOUND[7:]]


@pytest.fixture
def book():
    book = openpyxl.Workbook()
    book.active.title = "Beams"
    for cells in (HEADINGS, SOUND):
        book.active.append(cells)
    return book


@pytest.fixture
def checked(book, tmp_path):
    def check(**options):
        book.save(tmp_path / "book.xlsx")
        return rccheck.check(tmp_path / "book.xlsx", "eit1008-38", **options)

    return check


def add_sheet(book, name, *rows):
    sheet = book.create_sheet(name)
    for cells in rows:
        sheet.append(cells)
    return sheet


def test_struck_out_bars_are_not_there(book, checked):
    book.active["G2"] = CellRichText("2DB25", TextBlock(InlineFont(strike=True), "+2DB25"))
    result = checked()
    assert (result.verdict, "G2" in result.warnings[0]) == ("fail", True)


def test_a_struck_out_row_is_not_there(book, checked):
    book.active.append(WEAK)
    for cell in book.active[3]:
        cell.font = Font(strike=True)
    assert list(checked().verdicts) == ["pass"]


def test_a_unit_in_the_number_format(book, checked):
    book.active["K1"], book.active["K2"].number_format = "Mu [kN-m]", '0.0" t-m"'
    assert checked().members[0].quantities["Mu"] == pytest.approx(24 * 9_806_650)


def test_a_cell_merged_across_is_in_each_column(book, checked):
    book.active["M1"] = "Nu [t]"
    book.active.merge_cells("L2:M2")
    assert checked().members[0].quantities["Nu"] == pytest.approx(14 * 9806.65)


def test_a_hidden_row_is_checked(book, checked):
    book.active.append(WEAK)
    book.active.row_dimensions[3].hidden = True
    member = checked().members[1]
    assert (member.verdict, "hidden" in member.warnings[0]) == ("fail", True)


def test_a_hidden_sheet_is_listed_until_it_is_chosen(book, checked):
    add_sheet(book, "Old", HEADINGS, WEAK).sheet_state = "hidden"
    result = checked()
    assert (result.verdict, "Old" in result.warnings[0]) == ("pass", True)
    assert list(checked(sheets="old").verdicts) == ["fail"]
    assert list(checked(sheets="*").verdicts) == ["pass", "fail"]
    with pytest.raises(rccheck.RccheckError, match="Beams, Old"):
        checked(sheets="Slabs")


def test_lookup_sheets_are_no_schedules(book, checked):
    add_sheet(book, "Grades", ["Name", "fy [ksc]"], ["SD30", 3000], ["SD40", 4000])
    add_sheet(book, "Bars", ["Bar", "Dia (mm)", "Area (cm2)"], ["DB20", 20, 3.14])
    add_sheet(book, "Sizes", ["Name", "Size"], ["DB12", 12])
    add_sheet(book, "General", ["Member", "Cover (cm)"], ["Beam", 3])
    assert list(checked().verdicts) == ["pass"]


def test_a_sheet_of_members_under_other_headings_is_not_a_lookup(book, checked):
    add_sheet(book, "Roof", [f"K{letter}" for letter in "abcdefghijkl"], WEAK)
    assert checked().verdict == "incomplete"


def test_an_id_that_became_a_date(book, checked):
    book.active["A2"] = datetime.date(2025, 1, 2)
    assert "look like dates" in checked().warnings[0]


def test_a_sheet_of_slabs(book, checked):
    rows = [["id", "ความหนา (ซม.)", "เหล็กล่าง"], ["S1", 10, "RB9@0.20"]]
    for name in ("Slabs", "พื้น ชั้น 2"):
        sheet = add_sheet(book, name, *rows)
        assert checked().members[1].kind == "one_way_slab"
        book.remove(sheet)
    add_sheet(book, "Other", ["Ref", "Thk", "Short", "Long"], ["S1", 10, "RB9@0.20", "RB9@0.20"])
    assert checked().verdict == "incomplete"
