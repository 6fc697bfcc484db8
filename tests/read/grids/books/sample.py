"""One workbook that has something of everything, and what it shows.

libreoffice.xls and libreoffice.ods are `writers.xlsx(*SHEETS)`, saved as libreoffice.xlsx and put
through `soffice --headless --convert-to xls` and `ods`. Make them again when SHEETS changes.
"""

from datetime import datetime, time, timedelta

from read.grids.books.writers import Cell, Sheet

from rccheck.read.grids.books.visible import Formatted as F

ACCOUNTS = '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)'
FORMATS = [
    (22, '0.0" t-m"', F("22 t-m")),
    (22.0456789, '0.0" t-m"', F("22.0456789 t-m")),
    (-22, '0.0" t-m"', F("-22 t-m")),
    (0, '0.0" t-m"', F("0 t-m")),
    (12345.5, '#,##0" kg"', F("12345.5 kg")),
    (1.5e-07, '0.0E+00" m"', F("0.00000015 m")),
    (20, '"DB"0', F("DB20")),
    (3, '0"-DB20"', F("3-DB20")),
    (0.2, '"RB9@"0.00', F("RB9@0.2")),
    (7, '"B"00', F("B07")),
    (2550, '00"x"00', F("25x50")),
    (320, '0"-DB"00', F("3-DB20")),
    (6, '0.00" m"', F("6 m")),
    (6, "0.00\\ \\m", F("6 m")),
    (6, 'General" mm"', F("6 mm")),
    (30, '0" ซม."', F("30 ซม.")),
    (5, '0";t"', F("5;t")),
    (1.25, '# ?/?" in"', F("1.25 in")),
    (22500, '0.0," t"', F("22.5 t")),
    (22500000, '#,##0.0,," t"', F("22.5 t")),
    (22500, "0.0,", 22.5),
    (-3, '0" t";-0" kN"', F("-3 kN")),
    (-3, '0" t";\\(0" t)"', F("-3 t")),
    (-3, '0" t";\\(0\\)" (t)"', F("-3 (t)")),
    (-3, '0" t";[Red]0" t"', F("-3 t")),
    (-3, '0" t";0"- t"', F("-3 t")),
    (-3, '0" t";;', F("-3 t")),
    (3, '"+"0" t";"-"0" t"', F("3 t")),
    (3, '"-"0" t"', F("-3 t")),
    (0, '0" t";-0" t";"-"', 0.0),
    (0, '0" t";-0" t";"none"', F("none")),
    (250, '[>100]0" mm";0.0" m"', F("250 mm")),
    (0.25, '[>100]0" mm";0.0" m"', F("0.25 m")),
    (0.07, '0%" slope"', F("7% slope")),
    (2, '0"%"', F("2%")),
    ("2,5", '@" cm"', "2,5 cm"),
    ("25", '0" t";0" t";0" t";@" cm"', "25 cm"),
    ("SD40", '0.0" t"', "SD40"),
    ("SD40", ACCOUNTS, "SD40"),
    (1234.5, ACCOUNTS, 1234.5),
    (-1234.5, ACCOUNTS, -1234.5),
    (0, ACCOUNTS, 0.0),
    (-4, "[Blue]0;[Red]0", -4.0),
    (4, "[$฿-41E]#,##0.00", 4.0),
    (4, '"$"#,##0.00', 4.0),
    (0.125, "0%", 0.125),
    (1234567, "#\\ ###\\ ##0", 1234567.0),
    (4, ";;;", 4.0),
    (43865, "d-mmm", datetime(2020, 2, 4)),
    (43865.5, "[$-41E]d/m/yyyy h:mm", datetime(2020, 2, 4, 12)),
    (0.25, "h:mm:ss.0", time(6)),
    (1.5, "[h]:mm", timedelta(hours=36)),
    (True, "General", "True"),
    (False, "General", "False"),
    *((error, '0" t"', error) for error in ("#DIV/0!", "#REF!", "#N/A")),
]

SHEETS = [
    Sheet({(row, 0): Cell(*each[:2]) for row, each in enumerate(FORMATS, 1)}, name="Formats"),
    Sheet(
        {
            (1, 0): Cell([("old ", True), ("คาน", False)]),
            (1, 1): Cell([("4DB25", None), (" 2DB25 ", False)], struck=True),
            (1, 2): Cell([("2DB", None), ("25", True), ("16", False)]),
            (1, 3): Cell([("2DB", None), ("20", False)]),
            (1, 4): Cell(24, struck=True),
            (2, 0): Cell("B2", struck=True),
            (3, 1): Cell([("a\n", True), ("b\nc", False)]),
        },
        name="Struck",
        state=1,
    ),
    Sheet(
        {
            (2, 1): "3DB16",
            (2, 2): "under",
            (3, 1): Cell("under", struck=True),
            (4, 1): "under a blank",
            (5, 0): Cell(6, '0" m"'),
            (7, 0): Cell("gone", struck=True),
            (7, 1): "under",
            (8, 0): "B9",
        },
        merges=[(2, 1, 3, 2), (4, 0, 4, 1), (5, 0, 6, 0), (7, 0, 7, 1)],
        hidden_rows=[3, 4, 8],
        name="ผสาน",
        state=2,
    ),
]
