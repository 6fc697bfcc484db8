"""Each analysis program's tables. Values are by statics."""

import csv
import io

import openpyxl
import pytest
from read.analysis.exports import BEAM, ETABS, SCHEDULE, T_M, checked, span, strength

import rccheck

KIP, KIP_FT = 4448.2216, 1_355_818
STAAD = """\
Beam,L/C,Node,Fx kip,Fy kip,Fz kip,Mx kip-ft,My kip-ft,Mz kip-ft
B1,1 DEAD,1,0,90,0,0,0,900
,,2,0,90,0,0,0,-900
,101 1.4D+1.7L,1,3,8,0,0,0,60
,,2,-3,8,0,0,0,-50
"""


def test_staad_turns_the_signs_of_one_end(tmp_path):
    result = checked(tmp_path, STAAD)
    first, second = (case.quantities for case in result.members[0].cases[:2])
    assert (first["Mu"], second["Mu"]) == pytest.approx((-60 * KIP_FT, -50 * KIP_FT))
    assert (first["Nu"], second["Nu"]) == pytest.approx((3 * KIP, 3 * KIP))
    assert (result.verdict, result.combinations) == ("pass", ["101 1.4D+1.7L"])


def test_staad_without_a_span_cannot_bound_its_peak(tmp_path):
    assert "Give span" in strength(checked(tmp_path, STAAD, SCHEDULE.replace(",6,", ",,"))).reason


def test_staad_with_an_end_missing(tmp_path):
    assert checked(tmp_path, STAAD.removesuffix(",,2,-3,8,0,0,0,-50\n")).verdict == "incomplete"


MIDAS = """\

,Elem,Load,Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z
,B1,cLCB1,I[1],0,0,-90,0,-140,0
,B1,cLCB1,2/4,0,0,0,0,90,0
,B1,cLCB1,J[2],0,0,90,0,-120,0
"""


def test_midas_with_units_that_the_user_states(tmp_path):
    with pytest.raises(rccheck.RccheckError, match="--force-units"):
        checked(tmp_path, MIDAS)
    assert strength(checked(tmp_path, MIDAS, force_units="kN,m")).demand == pytest.approx(140e6)
    assert checked(tmp_path, MIDAS, force_units="tonf,m").verdict == "fail"


def test_stated_units_do_not_override_a_tables_own(tmp_path):
    result = checked(tmp_path, ETABS + BEAM, force_units="kN,mm")
    assert strength(result).demand == pytest.approx(14 * T_M)


@pytest.mark.parametrize("title", [0, 1, 2])
def test_a_pasted_export_keeps_its_own_units(tmp_path, title):
    first = ETABS.replace("tonf", "kN") + span(100)
    second = "".join(ETABS.splitlines(keepends=True)[title:]) + span(30, case="EQ")
    flexure = strength(checked(tmp_path, first + second))
    assert (flexure.verdict, flexure.demand) == ("fail", pytest.approx(30 * T_M))


def test_a_column_of_forces_that_the_designer_added(tmp_path):
    title, names, units, *rows = (ETABS + BEAM).splitlines()
    forces = "\n".join([title, names + ",M design", units + ",tonf-m", *(r + ",30" for r in rows)])
    assert checked(tmp_path, forces).verdict == "incomplete"
    for meaning, verdict in (("note", "pass"), ("M3", "fail")):
        assert checked(tmp_path, forces, columns={"M design": meaning}).verdict == verdict


JOINTS = """\
TABLE:  Element Joint Forces - Frame
Story,Frame,Unique Name,Output Case,Case Type,Joint,F1,F2,F3,M1,M2,M3
,,,,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
Story2,B1,201,ULS,Combination,1,0,0,90,0,0,900
"""
SECTIONS = """\
TABLE:  Frame Assignments - Section Properties
Story,Label,UniqueName,Shape,Section Property

Story2,B1,201,Concrete Rectangular,B30x60
Story2,B9,209,Steel I/Wide Flange,H200
Story2,C1,301,{},C1
"""
COLUMNS = ETABS.replace("Beams", "Columns").replace(",Beam,", ",Column,") + span(1, label="C1")


def all_tables(folder, column, **options):
    tables = [JOINTS, COLUMNS, ETABS + BEAM + span(90, label="B9"), SECTIONS.format(column)]
    book = openpyxl.Workbook()
    for number, table in enumerate(tables):
        sheet = book.create_sheet(f"Table {number}")
        for cells in csv.reader(io.StringIO(table)):
            sheet.append(cells)
    book.save(folder / "all.xlsx")
    return checked(folder, None, name="all.xlsx", **options)


def test_an_export_of_everything(tmp_path):
    result = all_tables(tmp_path, "Steel Tube")
    assert (result.verdict, strength(result).demand) == ("pass", pytest.approx(14 * T_M))
    steel = [name for each in result.set_aside if each.what == "frame" for name in each.names]
    assert steel == ["Story2/B9", "Story2/C1"]


def test_a_concrete_column_is_not_passed_by(tmp_path):
    result = all_tables(tmp_path, "Concrete Rectangular")
    assert (result.verdict, result.unmatched) == ("incomplete", ["Story2/C1"])
    chosen = all_tables(tmp_path, "Concrete Rectangular", sheets=["Table 2", "Table 3"])
    assert chosen.verdict == "pass"


def test_primary_cases_beside_a_service_combination(tmp_path):
    forces = STAAD.replace("1 DEAD", "1 FLOOR LOAD").replace("1.4D+1.7L", "COMB SERVICE")
    with pytest.raises(rccheck.RccheckError, match="No case in it"):
        checked(tmp_path, forces)


def test_design_forces_count_unless_they_repeat_the_others(tmp_path):
    designed = ETABS.replace("Element", "Design")
    assert checked(tmp_path, ETABS + BEAM + designed + span(3, case="ULS-1")).verdict == "pass"
    assert checked(tmp_path, ETABS + BEAM + designed + span(30, case="DCon2")).verdict == "fail"


def test_a_weak_axis_peak_between_the_ends(tmp_path):
    """4 kip at each end of 6 m gives at least 20 kip-ft, or 2.7 t-m, and at most twice that."""
    forces = STAAD.replace("3,8,0,0,0", "3,8,4,0,0")
    assert "more stations" in strength(checked(tmp_path, forces)).reason
