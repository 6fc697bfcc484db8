"""One building, laid out again and again. No layout hides a failing row, or changes a ratio."""

import csv
import random
from itertools import pairwise

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rccheck

# By hand, 3DB20 here carries 17.2 t-m and 2DB16 7.7 t-m, and the section 18.0 t of shear.
SHARED = {"cover [cm]": 4, "fc [ksc]": 240, "fy": "SD40", "span [m]": 6}
SHARED["support"] = "both_ends_continuous"
FAULTS = {"hogging": 19, "sagging": 19, "shear": 25}
ZONES = (("Left", "Mid", "Right"), ("ซ้าย", "กลาง", "ขวา"))
RANDOMS = st.integers(0, 2**32).map(random.Random)


def building(draw, fault):
    beams = [{"id": f"B{number}", **{name: draw.randint(8, 15) for name in FAULTS}} for number in range(1, 5)]
    if fault:
        draw.choice(beams)[fault] = FAULTS[fault]
    return beams


def clean_ratios(beams):
    section = {"b [cm]": 30, "h [cm]": 60, "stirrups": "RB9@0.20", **SHARED}
    cases = {"id": [], "case": [], "Mu [t-m]": [], "Vu [t]": []}
    for beam in beams:
        for case, sign in (("hogging", -1), ("sagging", 1)):
            for name, cell in zip(cases, (beam["id"], case, sign * beam[case], beam["shear"]), strict=True):
                cases[name].append(cell)
    columns = section | cases | {"top": "3DB20", "bottom": "3DB20"}
    return ratios(rccheck.check_table("beam", columns, "eit1008-38"))


def ratios(result):
    checks = ("flexure.strength", "shear.strength")
    return {(m.id, check): m.check(check).ratio for m in result.members for check in checks}


def bar_columns(draw, face):
    """Each column is its heading, the one under that, and a function of the beam."""
    match draw.randrange(4):
        case 0:
            return [(face, zone, lambda _: "3DB20") for zone in draw.choice(ZONES)]
        case 1:
            return [(face, "No.", lambda _: 3), (face, "Dia", lambda _: "DB20")]
        case _:
            return [(face, "", lambda _: draw.choice(["3DB20", "3-DB20", "3 DB 20"]))]


def schedule_columns(draw):
    sizes = [
        [("b", "cm", lambda _: 30), ("h", "m", lambda _: 0.6)],
        [("Size", "", lambda _: "30x60")],
        [("ขนาด", "ม.", lambda _: "0.30 x 0.60")],
    ]
    stirrups = [
        [("เหล็กปลอก", "", lambda _: "ป-RB9@0.20")],
        [("Stirrups", "Size", lambda _: "RB9"), ("Stirrups", "Spacing (cm)", lambda _: 20)],
    ]
    moment, force, scale = draw.choice([("t-m", "t", 1), ("kg-m", "kg", 1000)])
    sign = draw.choice([1, -1])
    groups = [
        draw.choice(sizes),
        draw.choice(stirrups),
        bar_columns(draw, draw.choice(["Top", "เหล็กบน"])),
        bar_columns(draw, draw.choice(["Bottom", "เหล็กล่าง"])),
        [("Mu(-)", moment, lambda beam: sign * scale * beam["hogging"])],
        [("Mu(+)", moment, lambda beam: scale * beam["sagging"])],
        [("Vu", force, lambda beam: scale * beam["shear"])],
        *([(name, "", lambda _, cell=cell: cell)] for name, cell in SHARED.items()),
        [("Remarks", "", lambda _: draw.choice(["", "see S-04", "ดูแบบขยาย"]))],
    ]
    draw.shuffle(groups)
    mark = (draw.choice(["id", "Mark", "ชื่อคาน"]), "", lambda beam: beam["id"])
    return [mark, *(column for group in groups for column in group)]


def schedule_rows(draw, beams):
    over, under, cells = zip(*schedule_columns(draw), strict=True)
    if draw.random() < 0.3:
        headings = [[f"{a} {b}".strip() for a, b in zip(over, under, strict=True)]]
    else:
        unmerged = [name * (name != before) for before, name in zip(("", *over), over, strict=False)]
        headings = [draw.choice([list(over), unmerged]), list(under)]
    rows = [[cell(beam) for cell in cells] for beam in beams]
    for above, row in reversed(list(pairwise(rows))):
        for at in range(1, len(row)):
            if row[at] and row[at] == above[at] and draw.random() < 0.2:
                row[at] = '"'
    title = draw.choice([[], [["Beam schedule"]], [["ตารางคาน ชั้น 2"], []]])
    return [*title, *headings, *rows, *draw.choice([[], [["Note: lap 40 db"]], [[]]])]


def saved(draw, path, tables):
    """As one text file, as one sheet, or as a sheet each."""
    if draw.random() < 0.5:
        encoding = draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp874"])
        with (path := path.with_suffix(".csv")).open("w", encoding=encoding, newline="") as file:
            rows = [row for table in tables for row in table]
            width = max(map(len, rows))
            writer = csv.writer(file, delimiter=draw.choice(",;\t"))
            writer.writerows([*row, *[""] * (width - len(row))] for row in rows)
        return path
    book, apart = openpyxl.Workbook(), draw.random() < 0.5
    for table in tables:
        sheet = book.create_sheet() if apart else book.active
        for row in table:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(path := path.with_suffix(".xlsx"))
    return path


def in_tables(draw, items):
    cut = draw.randint(1, len(items))
    return [each for each in (items[:cut], items[cut:]) if each]


def assert_as_clean(result, beams, fault):
    assert result.verdict == ("fail" if fault else "pass"), result.errors
    assert ratios(result) == pytest.approx(clean_ratios(beams))


@given(RANDOMS, st.sampled_from([None, *FAULTS]))
def test_a_schedule(tmp_path_factory, draw, fault):
    beams = building(draw, fault)
    tables = [schedule_rows(draw, own) for own in in_tables(draw, beams)]
    path = saved(draw, tmp_path_factory.mktemp("drawn") / "beams", tables)
    assert_as_clean(rccheck.check(path, "eit1008-38"), beams, fault)


def stations(beam):
    """Along 6 m: the share of the way, the shear and the moment."""
    V, low, high = beam["shear"], -beam["hogging"], beam["sagging"]
    return [(0, -V, low), (0.25, -1, 0), (0.5, 0, high), (0.75, 1, 0), (1, V, low)]


def force_rows(draw, beams, program):
    force, scale = draw.choice([("tonf", 1), ("kgf", 1000), ("kN", 9.80665)])
    rows = []
    for beam in beams:
        for case, sort, factor in (("1.4D+1.7L", "Combination", 1), ("DL", "LinStatic", 9)):
            for share, V, M in stations(beam):
                V, M = V * factor * scale, M * factor * scale
                part = {0: "I[1]", 1: "J[2]"}.get(share, f"{share * 4:g}/4")
                rows.append(
                    {
                        "etabs": ["L2", beam["id"], case, sort, 6 * share, 0, V, 0, 0, 0, M],
                        "sap": [beam["id"], 6 * share, case, sort, 0, V, 0, 0, 0, M],
                        "midas": [beam["id"], case, part, 0, 0, V, 0, M, 0],
                    }[program]
                )
    if draw.random() < 0.5:
        draw.shuffle(rows)
    units, actions = [force] * 3 + [f"{force}-m"] * 3, ["P", "V2", "V3", "T", "M2", "M3"]
    midas = ["Axial", "Shear-y", "Shear-z", "Torsion", "Moment-y", "Moment-z"]
    headings = {
        "etabs": [
            ["TABLE:  Element Forces - Beams"],
            ["Story", "Beam", "Output Case", "Case Type", "Station", *actions],
            ["", "", "", "", "m", *units],
        ],
        "sap": [
            ["TABLE:  Element Forces - Frames"],
            ["Frame", "Station", "OutputCase", "CaseType", *actions],
            ["Text", "m", "Text", "Text", *units],
        ],
        "midas": [["Elem", "Load", "Part", *map("{} ({})".format, midas, units)]],
    }
    return [*headings[program], *rows]


def with_forces(draw, folder, beams, tables):
    section = {"size": "30x60", "top": "3DB20", "bottom": "3DB20", "stirrups": "RB9@0.20", **SHARED}
    rows = [["id", *section], *([beam["id"], *section.values()] for beam in beams)]
    sections, forces = saved(draw, folder / "sections", [rows]), saved(draw, folder / "f", tables)
    return rccheck.check(sections, "eit1008-38", forces=forces, decimal="point")


PROGRAMS = st.sampled_from(["etabs", "sap", "midas"])


@given(RANDOMS, st.sampled_from([None, *FAULTS]), PROGRAMS)
def test_a_table_of_forces(tmp_path_factory, draw, fault, program):
    beams = building(draw, fault)
    tables = [force_rows(draw, own, program) for own in in_tables(draw, beams)]
    assert_as_clean(with_forces(draw, tmp_path_factory.mktemp("f"), beams, tables), beams, fault)


@given(RANDOMS, PROGRAMS)
def test_damage_to_one_row_never_hides_a_failure(tmp_path_factory, draw, program):
    """Any cell of the row that fails is lost or spoilt, or the row is cut short there."""
    beams = building(draw, "sagging")
    rows = force_rows(draw, beams, program)
    factored = (row for row in rows if "1.4D+1.7L" in row)
    row = max(factored, key=lambda row: row[-2 if program == "midas" else -1])
    at = draw.randrange(len(row))
    row[at : draw.choice([at + 1, None])] = draw.choice([[], [""], ["#REF!"], ["", ""]])
    try:
        verdict = with_forces(draw, tmp_path_factory.mktemp("f"), beams, [rows]).verdict
    except rccheck.RccheckError:
        verdict = "refused"
    assert verdict != "pass" or set(row) <= {"", "L2"}  # which is to delete the row
