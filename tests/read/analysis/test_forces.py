"""Force tables joined to a schedule."""

import csv
import io

import openpyxl
import pytest
from read.analysis.exports import BEAM, ETABS, NAMES, SCHEDULE, SECTION, T_M, checked, row, span
from support import beam, run

import rccheck
from rccheck.show import as_csv


def test_each_check_names_its_combination_and_station(tmp_path):
    (member,) = checked(tmp_path, ETABS + row(3, 900, case="Dead") + BEAM).members
    flexure, shear = member.check("flexure.strength"), member.check("shear.strength")
    assert (member.verdict, len(member.cases)) == ("pass", 3)
    assert (flexure.where, flexure.demand) == ("Story2/B1, ULS, 0 m", pytest.approx(14 * T_M))
    assert shear.where == "Story2/B1, ULS, 6 m"


def test_a_label_matches_on_every_storey(tmp_path):
    (member,) = checked(tmp_path, ETABS + BEAM + row(3, 30, story="Story3")).members
    assert (member.verdict, member.case) == ("fail", "Story3/B1, ULS, 3 m")


@pytest.mark.parametrize("frames", ["Story2/B7", "207", "B7", "B7 207"])
def test_frames_names_others(tmp_path, frames):
    schedule = f"id,frames,bottom,top,{NAMES}\nG1,{frames},3DB20,3DB20,{SECTION}\n"
    assert checked(tmp_path, ETABS + row(3, 30, label="B7"), schedule).verdict == "fail"


def test_a_named_frame_that_is_not_there(tmp_path):
    schedule = f"id,frames,bottom,top,{NAMES}\nB1,201 999,3DB20,3DB20,{SECTION}\n"
    assert checked(tmp_path, ETABS + BEAM, schedule).verdict == "invalid"


def test_axial_force_is_positive_in_tension(tmp_path):
    pulled, pushed = (checked(tmp_path, ETABS + span(15, P=P)).members[0] for P in (20, -20))
    assert pulled.quantities["Nu"] == pytest.approx(-20 * 9806.65)
    assert (pulled.verdict, pushed.verdict) == ("fail", "pass")


def test_what_is_unmatched_on_either_side_is_incomplete(tmp_path):
    result = checked(tmp_path, ETABS + BEAM + row(3, 1, label="B9"))
    assert (result.verdict, list(result.verdicts)) == ("incomplete", ["pass"])
    assert result.unmatched == ["Story2/B9"]
    lonely = checked(tmp_path, ETABS + BEAM, SCHEDULE + f"B2,3DB20,3DB20,{SECTION}\n").members[1]
    assert lonely.verdict == "incomplete"
    assert "no rows for this member" in lonely.warnings[0]


def test_every_output_shows_forces_with_no_member(tmp_path):
    checked(tmp_path, ETABS + BEAM + row(3, 1, label="B9"))
    command = ("check", tmp_path / "frames.csv", "--forces", tmp_path / "forces.csv")
    for form in ("text", "json", "csv"):
        status, out, _ = run(*command, "--ruleset", "eit1008-38", "--format", form)
        assert (status, "Story2/B9" in out) == (3, True)
    cases = [each["case"] for each in csv.DictReader(io.StringIO(out))]
    assert cases[:2] == ["Story2/B1, ULS, 0 m", "Story2/B1, ULS, 3 m"]


def test_a_members_own_actions_are_one_more_case(tmp_path):
    schedule = f"id,Mu [t-m],Vu [t],bottom,top,{NAMES}\nB1,30,1,3DB20,3DB20,{SECTION}\n"
    (member,) = checked(tmp_path, ETABS + BEAM, schedule).members
    assert [case.verdict for case in member.cases] == ["pass", "pass", "pass", "fail"]


def test_combos(tmp_path):
    forces = ETABS + BEAM + row(3, 30, case="-EQ+D")
    verdicts = {"ULS": "pass", "u*": "pass", "-EQ+D": "fail", "ULS,-EQ*": "fail"}
    assert {p: checked(tmp_path, forces, combos=p).verdict for p in verdicts} == verdicts
    with pytest.raises(rccheck.RccheckError, match="matches no case"):
        checked(tmp_path, forces, combos="SLS")
    with pytest.raises(rccheck.RccheckError, match="--combos"):
        checked(tmp_path, ETABS + row(3, 1, case="Dead"))


def test_working_stress_needs_combos_and_cannot_compute_a_deflection(tmp_path):
    forces = ETABS + span(5, case="D+L")
    with pytest.raises(rccheck.RccheckError, match="--combos"):
        checked(tmp_path, forces, ruleset="eit1007-34")
    options = {"ruleset": "eit1007-34", "combos": "D+L"}
    (member,) = checked(tmp_path, forces, **options).members
    assert (member.verdict, member.quantities["M"]) == ("pass", pytest.approx(5 * T_M))
    slender = SCHEDULE.replace("30,60,", "30,30,").replace("both_ends_continuous", "simple")
    (member,) = checked(tmp_path, forces, slender, **options).members
    assert member.check("deflection.control").verdict == "not_checked"


@pytest.mark.parametrize(("M2", "neglected"), [(1.4, True), (-1.5, False)])
def test_weak_axis_moment_counts_above_a_tenth(tmp_path, M2, neglected):
    forces = ETABS + row(0, -14, -9, M2=M2) + row(6, -12, -9)
    (member,) = checked(tmp_path, forces).members
    assert any("up to a tenth" in text for text in member.assumptions) == neglected
    assert (member.check("flexure.strength").demand == pytest.approx(14 * T_M)) == neglected


MIDAS = "Elem,Load,Part,Axial (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)\n"
NO_SPAN = SCHEDULE.replace(",6,", ",,")


@pytest.mark.parametrize(
    ("forces", "schedule", "held"),
    [
        (ETABS + BEAM, SCHEDULE, False),
        (ETABS + row(0.4, -9) + row(5.6, -9), SCHEDULE, False),
        (ETABS + row(3, 9), SCHEDULE, True),
        (ETABS + row(0, -9) + row(3, 9), SCHEDULE, True),
        (ETABS + BEAM + row(3, 9, story="Story3"), SCHEDULE, True),
        (ETABS + BEAM, NO_SPAN, False),
        (ETABS + row(3, 9), NO_SPAN, True),
        (MIDAS + "B1,cLCB1,I[1],0,9,0,-9,0\nB1,cLCB1,J[2],0,9,0,-9,0\n", SCHEDULE, False),
        (MIDAS + "B1,cLCB1,I[1],0,9,0,-9,0\nB1,cLCB1,2/4,0,0,0,9,0\n", SCHEDULE, True),
    ],
)
def test_stations_on_part_of_the_span_hold_its_strength(tmp_path, forces, schedule, held):
    check = checked(tmp_path, forces, schedule).members[0].check("shear.strength")
    assert check.verdict == ("not_checked" if held else "pass")
    assert not held or "only part of the span" in check.reason


def test_an_envelope_says_so(tmp_path):
    (member,) = checked(tmp_path, ETABS + row(3, 9, step="Max") + row(3, 2, step="Min")).members
    assert any("need not occur together" in text for text in member.assumptions)


ZONED = f"id,zone,bottom,top,{NAMES}\nB1,ends,2DB16,3DB20,{SECTION}\nB1,mid,3DB20,2DB16,{SECTION}\n"


@pytest.mark.parametrize(
    ("extra", "verdict"),
    [
        ("", "pass"),
        (row(1.4, 9), "fail"),
        (row(1.6, 9), "pass"),
        (row(4.4, -9), "fail"),
        (row(4.6, -9), "pass"),
        (row(1.5, 9), "fail"),
        (row(1.5, -9), "fail"),
    ],
)
def test_an_end_zone_is_a_quarter_of_the_span(tmp_path, extra, verdict):
    boundaries = row(1.5, 2) + row(4.5, 2)
    assert checked(tmp_path, ETABS + BEAM + boundaries + extra, ZONED).verdict == verdict


def test_zones_that_leave_a_gap_or_cannot_be_placed(tmp_path):
    assert checked(tmp_path, ETABS + BEAM, ZONED.replace("ends,2DB", "left,2DB")).verdict == "invalid"
    (member,) = checked(tmp_path, ETABS + row(0, 1) + row(1.5, 9) + row(3, 1), ZONED).members
    assert member.verdict == "fail"


@pytest.mark.parametrize("cell", ["", "#REF!", "nan"])
def test_a_bad_force_makes_its_member_invalid(tmp_path, cell):
    forces = ETABS + BEAM + row(2, 1, T=cell) + span(1, label="B2")
    result = checked(tmp_path, forces, SCHEDULE + f"B2,3DB20,3DB20,{SECTION}\n")
    assert list(result.verdicts) == ["invalid", "pass"]
    assert "forces.csv, row 7, member B1, T" in str(result.errors[0])


def test_a_table_without_its_torque_or_units_is_refused(tmp_path):
    with pytest.raises(rccheck.RccheckError, match="no column T"):
        checked(tmp_path, ETABS.replace(",T,", ",X,") + BEAM)
    with pytest.raises(rccheck.RccheckError, match="needs a unit"):
        checked(tmp_path, "\n".join(ETABS.splitlines()[:2]) + "\n" + BEAM)


def test_sap2000(tmp_path):
    forces = """\
TABLE:  Element Forces - Frames;;;;;;;;;
Frame;Station;OutputCase;CaseType;P;V2;V3;T;M2;M3
Text;m;Text;Text;KN;KN;KN;KN-m;KN-m;KN-m
B1;1,5;COMB1;Combination;0;-66,031;0;0;0;41,923
"""
    quantities = checked(tmp_path, forces).members[0].quantities
    assert (quantities["Mu"], quantities["Vu"]) == pytest.approx((41.923e6, -66_031))


def test_midas(tmp_path):
    forces = (
        "Elem\tLoad\tPart\tAxial (tonf)\tShear-y (tonf)\tShear-z (tonf)\tTorsion (tonf*m)"
        "\tMoment-y (tonf*m)\tMoment-z (tonf*m)\n"
        "12\tDL(ST)\t2/4\t0\t0\t1\t0\t99\t0\n"
        "12\tcLCB1\tI[4]\t0\t0\t-8\t0\t-14.00\t0\n"
        "12\tcLCB1\t1/4\t0\t0\t-4\t0\t5.50\t0\n"
        "12\tcLCB1\t2/4\t0\t0\t0\t0\t12.00\t0\n"
        "12\tcLCB1\t3/4\t0\t0\t4\t0\t5.50\t0\n"
        "12\tcLCB1\tJ[5]\t0\t0\t8\t0\t-13.00\t0\n"
    )
    (member,) = checked(tmp_path, forces, ZONED.replace("B1,", "12,"), name="midas.txt").members
    assert (member.verdict, member.case) == ("pass", "12, cLCB1, I[4], ends")


def test_forces_in_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Program Control"])
    sheet = book.create_sheet("Element Forces - Beams")
    for cells in csv.reader(io.StringIO(ETABS + BEAM)):
        sheet.append([int(c) if c.lstrip("-").isdigit() else c or None for c in cells])
    book.save(tmp_path / "forces.xlsx")
    in_text = checked(tmp_path, ETABS + BEAM).to_dict()["members"]
    assert checked(tmp_path, None, name="forces.xlsx").to_dict()["members"] == in_text


def test_loads_added_together_take_no_load_factors():
    together = {"Mu": None, "M_dead": "9 t-m", "M_live": "0 t-m", "live_in_dead": True}
    assert beam("eit1007-34", **together).check("flexure.strength").verdict == "pass"
    assert beam("eit1008-38", **together).check("flexure.strength").verdict == "not_checked"


@pytest.mark.parametrize("case", ["ULS", "-EQ", 'D "1"'])
def test_a_large_result_is_written_as_a_small_one_is(tmp_path, monkeypatch, case):
    checked(tmp_path, ETABS + BEAM + row(3, 1, case=case), ZONED)
    command = ("check", tmp_path / "frames.csv", "--forces", tmp_path / "forces.csv")
    command += ("--ruleset", "eit1008-38", "--format", "csv")
    small = run(*command)
    monkeypatch.setattr(as_csv, "LARGE", 0)
    assert run(*command) == small


def test_two_tables_of_forces(tmp_path):
    (tmp_path / "more.csv").write_text(ETABS + row(2, 4, case="EQ") + row(3, 30, case="EQ"))
    checked(tmp_path, ETABS + BEAM)
    forces = [tmp_path / "forces.csv", tmp_path / "more.csv"]
    (member,) = rccheck.check(tmp_path / "frames.csv", "eit1008-38", forces=forces).members
    assert [round(case.quantities["Mu"] / T_M) for case in member.cases] == [-14, 9, -12, 4, 30]
