"""Workbooks, written by two libraries that rccheck does not read with."""

import datetime

import openpyxl
import pytest
import xlsxwriter
from support import BEAM, beam, run

import rccheck
from rccheck.rules.plugins import installed

HEADINGS = ["id", "b [cm]", "h [cm]", "cover [cm]", "fc [ksc]", "fy", "bottom", "stirrups"]
HEADINGS += ["span [m]", "support", "Mu [t-m]", "Vu [t]"]
ROW = ["B1", 30, 50, 4, 240, "SD40", "4DB25", "RB9@0.20", 6, "simple", 24, 14]


def checked(folder, sheets, merged=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(folder / "book.xlsx")
    return rccheck.check(folder / "book.xlsx", "eit1008-38")


def test_titles_merged_headings_and_merged_ids(tmp_path):
    rows = [
        ["Beam schedule"],
        [],
        ["id", "case", "Size (cm)", None, "cover", "fc", "fy", "Bars", None, "span", "support", "Mu", "Vu"],
        [None, None, "b", "h", "cm", "ksc", None, "bottom", "stirrups", "m", None, "t-m", "t"],
        [101, "A", *ROW[1:]],
        [None, "B", *ROW[1:-2], 12, 7],
    ]
    merged = ["A1:M1", "A3:A4", "B3:B4", "C3:D3", "H3:I3", "G3:G4", "A5:A6"]
    (member,) = checked(tmp_path, {"Floor 2": rows}, merged).members
    assert (member.id, [case.id for case in member.cases]) == ("101", ["A", "B"])
    assert member.quantities == beam().quantities


def test_a_sheet_names_its_kind_and_others_are_passed_by_aloud(tmp_path):
    sheets = {
        "Notes": [["Concrete is ready-mixed"]],
        "Beams": [HEADINGS, ROW],
        "one way slab": [["id", "h [cm]"], ["S1", 12]],
    }
    result = checked(tmp_path, sheets)
    assert [(m.id, m.kind) for m in result.members] == [("B1", "beam"), ("S1", "one_way_slab")]
    assert "the sheet Notes" in result.warnings[0]


@pytest.mark.parametrize("cell", ["#REF!", "#DIV/0!", "=12*2", datetime.date(2020, 2, 4), True])
def test_a_cell_that_is_no_number_makes_its_row_invalid(tmp_path, cell):
    rows = [[*HEADINGS, "Tu [t-m]"], [*ROW, cell], ["B2", *ROW[1:], None]]
    result = checked(tmp_path, {"Beams": rows})
    assert list(result.verdicts) == ["invalid", "pass"]
    assert "book.xlsx, sheet Beams, row 2, member B1, Tu" in str(result.errors[0])


@pytest.mark.parametrize(("stored", "verdict"), [(0, "invalid"), (24, "pass"), (99, "fail")])
def test_a_formula_counts_by_its_stored_result(tmp_path, stored, verdict):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS)
        sheet.write_row(1, 0, ROW)
        sheet.write_formula(1, 10, "=12*2", None, stored)
    assert rccheck.check(tmp_path / "book.xlsx", "eit1008-38").verdict == verdict


def test_a_damaged_workbook(tmp_path):
    (tmp_path / "book.xlsx").write_text(str(BEAM))
    with pytest.raises(rccheck.RccheckError, match="damaged"):
        rccheck.check(tmp_path / "book.xlsx", "eit1008-38")


@pytest.mark.parametrize("ending", ["toml", "csv", "xlsx"])
@pytest.mark.parametrize("kind", installed().member_kinds())
def test_what_new_writes_passes(tmp_path, kind, ending):
    path = tmp_path / f"new.{ending}"
    assert run("new", kind, "--output", path).status == 0
    assert rccheck.check(path, installed().kinds[kind].example_ruleset).verdict == "pass"
    assert run("new", kind, "--output", path).status == 2
