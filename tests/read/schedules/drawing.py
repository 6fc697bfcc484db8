"""One row of a schedule. By hand, 3DB20 here carries 17.2 t-m, and 2DB16 7.7 t-m."""

import rccheck

T_M = 9_806_650
SECTION = {
    "id": "B1",
    "b [cm]": 30,
    "h [cm]": 60,
    "cover [cm]": 4,
    "fc [ksc]": 240,
    "fy": "SD40",
    "span [m]": 6,
    "support": "both_ends_continuous",
    "top": "3DB20",
    "bottom": "3DB20",
    "stirrups": "RB9@0.20",
    "Mu [t-m]": 9,
    "Vu [t]": 9,
}


def line_of(cells):
    return ",".join('"' + str(cell).replace('"', '""') + '"' for cell in cells) + "\n"


def text_of(*rows):
    """The headings are the first row's. Each row is SECTION with these changes."""
    rows = [{k: v for k, v in (SECTION | row).items() if v is not None} for row in rows]
    return line_of(rows[0]) + "".join(line_of(row.values()) for row in rows)


def checked(folder, *rows, text=None, **options):
    (folder / "beams.csv").write_text(text or text_of(*rows), "utf-8")
    return rccheck.check(folder / "beams.csv", "eit1008-38", **options)
