"""A workbook's cells as the sheet shows them, in each format."""

import gc
import hashlib
import io
import random
import subprocess
import sys
import tracemalloc
import zipfile
from datetime import datetime
from pathlib import Path
from struct import pack

import openpyxl
import pytest
from openpyxl.styles import Font
from read.grids.books.sample import FORMATS, SHEETS
from read.grids.books.writers import (
    UNWORKED,
    Cell,
    Sheet,
    ods_cell,
    ods_from,
    ods_row,
    record,
    xls,
    xlsb,
    xlsx,
    xlsx_from,
    zipped,
)
from xlwt.CompoundDoc import XlsDoc

from rccheck.model import limits
from rccheck.model.errors import DesignError
from rccheck.model.files.user_file import File
from rccheck.read.grids.books import NO_RESULT, Formatted, worksheets

FIXTURES = Path(__file__).parent / "books"
SAMPLES = {
    "xlsx": lambda: xlsx(*SHEETS),
    "xlsx, inline": lambda: xlsx(*SHEETS, constant_memory=True),
    "xlsb": lambda: xlsb(*SHEETS),
    "xls": lambda: xls(*SHEETS),
    "xls, LibreOffice": (FIXTURES / "libreoffice.xls").read_bytes,
    "ods, LibreOffice": (FIXTURES / "libreoffice.ods").read_bytes,
}
FAR = {xlsx: (2**20, 2**14 - 1), xlsb: (2**20, 2**14 - 1), xls: (2**16, 255)}
each_writer = pytest.mark.parametrize("write", FAR)


def sheets_of(content):
    return worksheets(File("misnamed.xls", content))[0]


def read(content):
    return sheets_of(content)[0].read()


def read_in_little_memory(content):
    sheet = sheets_of(content)[0]
    tracemalloc.start()
    try:
        return sheet.read()
    finally:
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert peak < 30 * limits.MB


def compound(stream):
    XlsDoc().save(out := io.BytesIO(), stream)
    return out.getvalue()


@pytest.fixture(params=SAMPLES, scope="module")
def sample(request):
    return SAMPLES[request.param]()


def test_names_titles_and_the_digest(sample):
    sheets, digest = worksheets(File("book.xlsx", sample))
    assert [(sheet.name, sheet.hidden, sheet.title()) for sheet in sheets] == [
        ("Formats", False, "22 t-m"),
        ("Struck", True, "คาน"),
        ("ผสาน", True, ""),
    ]
    assert digest == f"sha256:{hashlib.sha256(sample).hexdigest()}"
    assert len(sheets[0].read().rows) == len(FORMATS)


def test_number_formats_dates_flags_and_errors(sample):
    rows = read(sample).rows
    found = [(code, *rows[row], type(*rows[row])) for row, (_, code, _) in enumerate(FORMATS, 1)]
    assert found == [(code, shown, type(shown)) for _, code, shown in FORMATS]


def test_struck_text_is_not_there(sample):
    shown = sheets_of(sample)[1].read()
    assert shown.rows == {1: ["คาน", "2DB25", "2DB16", "2DB20"], 3: ["", "b\nc"]}
    assert shown.struck == [(1, 0), (1, 1), (1, 2), (1, 4), (2, 0), (3, 1)]


def test_merged_ranges_and_hidden_rows(sample):
    shown = sheets_of(sample)[2].read()
    bars = ["", "3DB16", "3DB16"]
    assert list(shown.rows.items()) == [(2, bars), (3, bars), (5, ["6 m"]), (6, ["6 m"]), (8, ["B9"])]
    assert isinstance(shown.rows[6][0], Formatted)
    assert (shown.hidden_rows, shown.struck) == ({3, 8}, [(7, 0), (7, 1)])


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (6, "0.0 m", "6 m"),
        (6, "0.0[$ kN-409]", "6 kN"),
        (6, "0.0[$ บาท-41E]", 6),
        (6, "t#,##0", 6),
        (6, '@" cm"', 6),
        (-20, '"DB"0', "-DB20"),
        (43865, "ว/ด/ปปปป", datetime(2020, 2, 4)),
        (1e12, "d/m/yy", "########"),
        (1.25, '0.0"x"0', 'the number 1.25 in the format 0.0"x"0'),
        (2.5, '0"0 mm"', 'the number 2.5 in the format 0"0 mm"'),
    ],
)
def test_rare_formats(value, code, shown):
    assert read(xlsx(Sheet({(1, 0): Cell(value, code)}))).rows == {1: [shown]}


@each_writer
def test_a_formula_that_was_never_worked(write):
    assert read(write(Sheet({(1, 0): 0, (1, 1): UNWORKED}))).rows == {1: [0, NO_RESULT]}


@pytest.mark.parametrize("write", [xlsx, xlsb])
def test_a_run_counts_letters_as_utf16_does(write):
    runs = [("😀", False), ("a", True), ("b", False)]
    assert read(write(Sheet({(1, 0): Cell(runs)}))).rows == {1: ["😀b"]}


@each_writer
def test_a_stray_cell_and_merges_of_a_whole_row_and_column(write):
    bottom, right = FAR[write]
    cells = {(1, 1): "Title", (2, 0): "id", (3, 3): 30, (bottom, right): "stray"}
    sheet = Sheet(cells, merges=[(2, 0, bottom, 0)])
    far = ["id", *[""] * (min(right, limits.COLUMNS) - 1), "stray"]
    rows = {1: ["", "Title"], 2: ["id"], 3: ["id", "", "", 30], bottom: far}
    assert read_in_little_memory(write(sheet)).rows == rows
    sheet = Sheet({(1, 0): "Title", (2, 2): 30}, merges=[(1, 0, 1, right)])
    assert read(write(sheet)).rows == {1: ["Title"] * 3, 2: ["", "", 30]}


@each_writer
def test_a_sheet_over_the_limit_still_has_a_title(write, monkeypatch):
    cells = {(row, column): 101 for row in range(1, 30) for column in range(10)}
    monkeypatch.setattr(limits, "SHEET_CELLS", 200)
    (sheet,) = sheets_of(write(Sheet(cells)))
    assert sheet.title() == "101"
    with pytest.raises(DesignError, match=r"sheet Beams: .* limit"):
        sheet.read()


def test_a_sheet_in_many_blocks():
    rows = {row: [f"B{row}", row / 7] for row in range(1, 3000)}
    cells = {(row, column): rows[row][column] for row in rows for column in (0, 1)}
    assert read(xlsb(Sheet(cells))).rows == rows
    found = read(xlsx(Sheet(cells))).rows
    assert found == {row: [name, pytest.approx(number)] for row, (name, number) in rows.items()}


def test_xlsx_styles_of_rows_and_columns():
    book = openpyxl.Workbook()
    for row in (["a", "b", 3], ["d", "e"], ["f", "g"]):
        book.active.append(row)
    book.active.row_dimensions[2].font = book.active.column_dimensions["B"].font = Font(strike=True)
    book.active.column_dimensions["C"].number_format = '0" t"'
    book.active["B3"].font = Font(strike=False, bold=True)
    book.save(out := io.BytesIO())
    assert read(out.getvalue()).rows == {1: ["a", "", "3 t"], 3: ["f", "g"]}


def test_xlsx_from_excel_has_each_style_on_its_cell():
    styles = '<fonts><font><strike val="0"/></font><font><strike/></font></fonts>'
    styles += '<cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs>'
    row = '<row s="1" customFormat="1"><c><v>1</v></c><c s="1"><v>2</v></c></row>'
    book = '<fileVersion appName="xl"/>'
    assert read(xlsx_from(f"<sheetData>{row}</sheetData>", "", styles, book)).rows == {1: [1]}


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ('<c t="s"><v>0</v></c>', ["梁"]),
        ('<c t="inlineStr"><is><t>a_x000A_&amp;_x005F_x0041_</t></is></c>', ["a\n&_x0041_"]),
        ("<c><f>1-1</f><v>0</v></c>", [0]),
        ('<c t="str"><f>""</f><v/></c><c><v>1</v></c>', ["", 1]),
        ("<c><f>1</f></c><c><f>1</f><v/></c><c t='str'><f>1</f></c>", [NO_RESULT] * 3),
        ('<c><f t="array" ref="A1:B1">C1:D1</f></c><c><v>0</v></c>', [NO_RESULT] * 2),
        ('<c t="e"/><c t="e"><v>#SPILL!</v></c><c><v>NaN</v></c>', ["#ERROR", "#SPILL!", "#NUM!"]),
        ('<c t="d"><v>2020-02-04T00:00:00.0Z</v></c>', [datetime(2020, 2, 4)]),
        ('<c r="C1"><v>3</v></c><c r="a1"><v>1</v></c><c><v>2</v></c>', [1, 2, 3]),
    ],
)
def test_xlsx_as_other_programs_write_it(cell, shown):
    strings = '<si><t>梁</t><rPh sb="0" eb="1"><t>はり</t></rPh></si>'
    strict = "http://purl.oclc.org/ooxml/spreadsheetml/main"
    content = xlsx_from(f"<sheetData><row>{cell}</row></sheetData>", strings, space=strict)
    assert read(content).rows == {1: shown}


def test_dates_from_1904():
    content = xlsx(Sheet({(1, 0): Cell(datetime(2020, 2, 4), "d-mmm")}), date_1904=True)
    assert read(content).rows == {1: [datetime(2020, 2, 4)]}


def test_xlsb_packed_numbers_in_short_records():
    packed = [pack("<i", -1234 * 4 + 3), pack("<d", -2.5)[4:]]
    cells = {(1, 2 + i): record(13, bytes(4) + bits) for i, bits in enumerate(packed)}
    assert read(xlsb(Sheet({(1, 1): -7, **cells}))).rows == {1: ["", -7, -12.34, -2.5]}


def test_ods_repeats():
    table = ods_row(ods_cell("a", 2), ods_cell("", 16382), repeat=2, more='t:visibility="filter"')
    table += ods_row(ods_cell("", 16384), repeat=2**20 - 3, more='t:visibility="collapse"')
    table += f"<t:table-row-group>{ods_row(ods_cell('', 16383), ods_cell('z'))}</t:table-row-group>"
    shown = read_in_little_memory(ods_from(table))
    assert shown.rows == {1: ["a", "a"], 2: ["a", "a"], 2**20: [*[""] * limits.COLUMNS, "z"]}
    assert shown.hidden_rows == {1, 2}
    (sheet,) = sheets_of(ods_from(ods_row(ods_cell("a", 16384), repeat=2**20)))
    assert sheet.title() == "a"
    with pytest.raises(DesignError, match="limit"):
        sheet.read()


def test_ods_styles_of_rows_and_columns_and_notes():
    styles = '<s:style s:name="a" s:family="table-cell" s:parent-style-name="b"/>'
    styles += '<s:style s:name="b" s:family="table-cell" s:parent-style-name="a">'
    styles += '<s:text-properties s:text-line-through-style="solid"/></s:style>'
    table = '<t:table-column/><t:table-column t:default-cell-style-name="a"/>'
    note = "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation></t:table-cell>"
    table += ods_row(ods_cell("x", 3), note)
    table += ods_row(ods_cell("y"), more='t:default-cell-style-name="a"')
    shown = read(ods_from(table, styles))
    assert (shown.rows, shown.struck) == ({1: ["x", "", "x"]}, [(1, 1), (2, 0)])


@pytest.mark.parametrize("stored", ["", 'o:value-type="float"', 'o:value-type="float" o:value="0"'])
def test_ods_formula_that_was_never_worked(stored):
    table = ods_row(ods_cell(more=f't:formula="of:=12*2" {stored}'))
    assert read(ods_from(table)).rows == {1: [NO_RESULT]}


@pytest.mark.parametrize(
    ("value", "text", "shown"),
    [
        (-22.04, "-22.0 t-m", "-22.04 t-m"),
        (0.2, "RB9@0.20", "RB9@0.2"),
        (22500, "22.5 t", "22.5 t"),
        (22500, "2.3E+04", 22500),
    ],
)
def test_ods_formula_that_shows_the_format_of_another_cell(value, text, shown):
    more = f't:formula="of:=[.B1]" o:value-type="float" o:value="{value}"'
    assert read(ods_from(ods_row(ods_cell(text, more=more)))).rows == {1: [shown]}


def utf16(text):
    return text.encode("utf-16-le")


def locked_xlsx():
    """Only the name of its stream tells it from an .xls."""
    name = (utf16("Workbook").ljust(64, b"\0"), utf16("EncryptedPackage").ljust(64, b"\0"))
    return compound(bytes(5000)).replace(name[0] + pack("<H", 18), name[1] + pack("<H", 34))


REFUSED = {
    "empty": lambda: b"",
    "web page": lambda: b"\xef\xbb\xbf <html><table><tr><td>id</td></tr></table></html>",
    "is text": lambda: "id\tb\nB1\t30\n".encode("utf-16"),
    "not a workbook": lambda: zipped({"word/document.xml": "<document/>"}),
    "not a workbook,": lambda: b"%PDF-1.7\0",
    "damaged": lambda: xlsx(*SHEETS)[:-100],
    "is damaged": lambda: xlsx_from('<sheetData><row><c t="s"><v>-1</v></c></row></sheetData>'),
    "workbook is damaged": lambda: xlsx_from("<sheetData><row><c><v>1</v></c></row>"),
    "password": locked_xlsx,
    "a password": lambda: compound(pack("<HH16xHH6x", 0x809, 16, 0x2F, 6)),
    "has a password": lambda: ods_from("", manifest="<file-entry><encryption-data/></file-entry>"),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refusals(message):
    with pytest.raises(DesignError, match=f"^misnamed.xls.*{message}"):
        read(REFUSED[message]())
    assert gc.isenabled()


def test_a_zip_that_unpacks_to_too_much_or_lies_about_it(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MB)
    with zipfile.ZipFile(out := io.BytesIO(xlsx(*SHEETS)), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("filler", bytes(2_000_003))
    with pytest.raises(DesignError, match="limit of 1 MB"):
        read(out.getvalue())
    with pytest.raises(DesignError, match="damaged"):
        read(out.getvalue().replace(pack("<I", 2_000_003), pack("<I", 10)))


def test_damage_anywhere_is_read_or_refused(sample):
    chance = random.Random(1)
    for _ in range(40):
        content = bytearray(sample)
        content[chance.randrange(len(content))] ^= 0xFF
        try:
            for sheet in sheets_of(bytes(content)):
                sheet.read()
        except DesignError as error:
            assert str(error).startswith("misnamed.xls")


def test_the_parsers_load_only_when_they_are_needed():
    code = "import sys, rccheck.read.grids.books; print({'xlrd', 'olefile'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
