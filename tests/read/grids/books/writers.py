"""The same sheets written in each format, by code that shares nothing with the readers."""

import io
import zipfile
from dataclasses import dataclass, field
from struct import pack
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt

ERRORS = {"#DIV/0!": 7, "#REF!": 23, "#N/A": 42}
UNWORKED = "=12*2"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


@dataclass
class Cell:
    """Rich text is a list of (text, struck). The first's `struck` may be None: as its cell."""

    value: object
    code: str = "General"
    struck: bool = False


@dataclass
class Sheet:
    """Places are (row from 1, column from 0), and merges are (top, left, bottom, right)."""

    cells: dict
    merges: list = field(default_factory=list)
    hidden_rows: list = field(default_factory=list)
    name: str = "Beams"
    state: int = 0  # 1 is hidden, and 2 is very hidden

    def __iter__(self):
        for (row, column), cell in sorted(self.cells.items()):
            yield row, column, cell if isinstance(cell, Cell) else Cell(cell)


def zipped(parts):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return out.getvalue()


def relations(targets):
    each = '<Relationship Id="r{}" Type="' + OFFICE + '/{}" Target="{}"/>'
    body = "".join(each.format(index, *target) for index, target in enumerate(targets))
    space = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{space}">{body}</Relationships>'


def xlsx(*sheets, **options):
    with xlsxwriter.Workbook(out := io.BytesIO(), options) as book:
        for sheet in sheets:
            page = book.add_worksheet(sheet.name)
            page.hidden = sheet.state
            # Not merge_range, which blanks each cell of the range.
            page.merge = [[a - 1, b, c - 1, d] for a, b, c, d in sheet.merges]
            for row in sheet.hidden_rows:
                page.set_row(row - 1, options={"hidden": True})
            for row, column, cell in sheet:
                style = book.add_format({"num_format": cell.code, "font_strikeout": cell.struck})
                if isinstance(cell.value, list):
                    runs = []
                    for text, struck in cell.value:
                        font = book.add_format({"font_strikeout": struck, "bold": True})
                        runs += [text] if struck is None else [font, text]
                    page.write_rich_string(row - 1, column, *runs, style)
                elif cell.value in ERRORS:
                    page.write_formula(row - 1, column, f"={cell.value}", style, cell.value)
                else:
                    page.write(row - 1, column, cell.value, style)
    return out.getvalue()


def xlsx_from(sheet, strings="", styles="", book="", space=MAIN):
    """From the XML inside each part."""
    listed = '<sheets><sheet name="Beams" sheetId="1" r:id="r0"/></sheets>'
    kinds = [("worksheet", "/xl/s.xml"), ("sharedStrings", "t.xml"), ("styles", "u.xml")]
    return zipped(
        {
            "_rels/.rels": relations([("officeDocument", "xl/b.xml")]),
            "xl/_rels/b.xml.rels": relations(kinds),
            "xl/b.xml": f'<workbook xmlns="{space}" xmlns:r="{OFFICE}">{book}{listed}</workbook>',
            "xl/s.xml": f'<worksheet xmlns="{space}">{sheet}</worksheet>',
            "xl/t.xml": f'<sst xmlns="{space}">{strings}</sst>',
            "xl/u.xml": f'<styleSheet xmlns="{space}">{styles}</styleSheet>',
        }
    )


def xls(*sheets):
    book = xlwt.Workbook()
    for sheet in sheets:
        page = book.add_sheet(sheet.name)
        page.visibility = sheet.state
        page.merged_ranges.extend((a - 1, c - 1, b, d) for a, b, c, d in sheet.merges)
        for row in sheet.hidden_rows:
            page.row(row - 1).hidden = True
        for row, column, cell in sheet:
            style = xlwt.easyxf(f"font: struck_out {int(cell.struck)}", cell.code)
            if isinstance(cell.value, list):
                runs = [
                    text if struck is None else (text, xlwt.easyfont(f"struck_out {int(struck)}"))
                    for text, struck in cell.value
                ]
                page.write_rich_text(row - 1, column, runs, style)
            elif cell.value in ERRORS:
                page.row(row - 1).set_cell_error(column, ERRORS[cell.value], style)
            else:
                value = xlwt.Formula(UNWORKED[1:]) if cell.value == UNWORKED else cell.value
                page.write(row - 1, column, value, style)
    book.save(out := io.BytesIO())
    return out.getvalue()


def record(kind, data=b""):
    def count(number):
        return bytes([number]) if number < 128 else bytes([number % 128 + 128]) + count(number >> 7)

    return count(kind) + count(len(data)) + data


def wide(text):
    return pack("<I", len(units := text.encode("utf-16-le")) // 2) + units


def xlsb(*sheets):
    """A cell whose value is bytes is a record of its own."""
    styles, strings, parts, listed = [("General", False)], [], {}, b""
    for index, sheet in enumerate(sheets):
        body, last = b"", 0
        for row, column, cell in sheet:
            if row != last:
                flags = 0x10 * (row in sheet.hidden_rows)
                body += record(0, pack("<IIHBBBI", (last := row) - 1, 0, 300, 0, flags, 0, 0))
            styles.append((cell.code, cell.struck))
            body += _xlsb_cell(pack("<II", column, len(styles) - 1), cell.value, strings)
        merges = (record(176, pack("<4I", a - 1, c - 1, b, d)) for a, b, c, d in sheet.merges)
        body = record(145) + body + record(146) + record(177, pack("<I", len(sheet.merges)))
        parts[f"xl/s{index}.bin"] = record(129) + body + b"".join(merges) + record(178) + record(130)
        about = pack("<II", sheet.state, index + 1) + wide(f"r{index}") + wide(sheet.name)
        listed += record(156, about)
    kinds = [("worksheet", name[3:]) for name in parts]
    kinds += [("styles", "styles.bin"), ("sharedStrings", "sharedStrings.bin")]
    calculation = record(157, pack("<IIIdIH", 0, 1, 100, 0.001, 1, 1))
    book = [record(131), record(143), listed, record(144), calculation, record(132)]
    count = record(159, pack("<II", len(strings), len(strings)))
    return zipped(
        {
            "_rels/.rels": relations([("officeDocument", "xl/workbook.bin")]),
            "xl/_rels/workbook.bin.rels": relations(kinds),
            "xl/workbook.bin": b"".join(book),
            "xl/styles.bin": _xlsb_styles(styles),
            "xl/sharedStrings.bin": count + b"".join(strings) + record(160),
            **parts,
        }
    )


def _xlsb_cell(head, value, strings):
    if isinstance(value, bytes):
        return value
    if isinstance(value, bool):
        return record(4, head + bytes([value]))
    if isinstance(value, int):
        return record(2, head + pack("<i", value * 4 + 2))
    if isinstance(value, float):
        return record(5, head + pack("<d", value))
    if isinstance(value, list):
        text, runs = "", []
        for piece, struck in value:
            runs += [] if struck is None else [pack("<HH", len(wide(text)) // 2 - 2, struck)]
            text += piece
        strings.append(record(19, b"\1" + wide(text) + pack("<I", len(runs)) + b"".join(runs)))
    elif value in ERRORS:
        return record(3, head + bytes([ERRORS[value]]))
    elif value == UNWORKED:
        return record(9, head + pack("<dHIBHI", 0, 0, 3, 0x1E, 24, 0))
    else:
        strings.append(record(19, b"\0" + wide(value)))
    return record(7, head + pack("<I", len(strings) - 1))


def _xlsb_styles(styles):
    def listing(kind, entries):
        return record(kind, pack("<I", len(entries))) + b"".join(entries) + record(kind + 1)

    def xf(parent, code, font):
        return record(47, pack("<HHH6xHH", parent, code, font, 0x1010, 3))

    codes = [record(44, pack("<H", 164 + i) + wide(code)) for i, (code, _) in enumerate(styles)]
    fonts = [record(43, pack("<HHH15x", 220, flags, 400) + wide("Arial")) for flags in (0, 8)]
    cells = [xf(0, 164 + i, struck) for i, (_, struck) in enumerate(styles)]
    lists = [(615, codes), (611, fonts), (626, [xf(0xFFFF, 0, 0)]), (617, cells)]
    return record(278) + b"".join(listing(*each) for each in lists) + record(279)


def ods_from(table, styles="", manifest=""):
    """From the XML inside the table, and that of its styles."""
    base = "urn:oasis:names:tc:opendocument:xmlns"
    names = {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle"}
    spaces = " ".join(f'xmlns:{short}="{base}:{name}:1.0"' for short, name in names.items())
    body = f'<o:spreadsheet><t:table t:name="Beams">{table}</t:table></o:spreadsheet>'
    content = f"<o:automatic-styles>{styles}</o:automatic-styles><o:body>{body}</o:body>"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": f'<manifest xmlns="{base}:manifest:1.0">{manifest}</manifest>',
            "content.xml": f"<o:document-content {spaces}>{content}</o:document-content>",
        }
    )


def ods_row(*cells, repeat=1, more=""):
    return f'<t:table-row t:number-rows-repeated="{repeat}" {more}>{"".join(cells)}</t:table-row>'


def ods_cell(text="", repeat=1, more=""):
    inside = f"<x:p>{escape(text)}</x:p>" if text else ""
    return f'<t:table-cell t:number-columns-repeated="{repeat}" {more}>{inside}</t:table-cell>'
