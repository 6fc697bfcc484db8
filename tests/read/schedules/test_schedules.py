"""Each way of saving one schedule gives the clean file's result, or says what is in doubt."""

import codecs
import json
import re

import pytest
from support import EXAMPLES, run

import rccheck

CLEAN = """\
id,b [cm],h [cm],cover [cm],fc [ksc],fy,bottom,stirrups,span [m],support,Mu [kg-m],Vu [kg]
B1,30,50,4,240,SD40,4DB25,RB9@0.20,6,simple,24000,14000
B2,20,40,2.5,210,SD30,3DB16,RB6@0.15,4.5,simple,-6400,4250
"""
HEADINGS, B1, B2 = CLEAN.splitlines()
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
THAI = """\
ตารางคาน,,
ชื่อคาน,กว้าง,ลึก,ระยะหุ้ม,fc',fy,เหล็กล่าง,เหล็กปลอก,ช่วงคาน,support,Mu,Vu
,ซม.,ซม.,ซม.,กก./ตร.ซม.,,,,ม.,,กก.-ม.,กก.
B1,๓๐,๕๐,๔,๒๔๐,sd๔๐,๔-DB๒๕,ป-RB๙@๐.๒๐,๖,simple,"๒๔,๐๐๐","๑๔,๐๐๐"
B2,20,40,2.5,210,SD – 30,3 - DB 16,ปลอก RB6 @ 0.15 ม.,4.5,simple,"-6,400","4,250"
"""
FORMS = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "Windows line ends": CLEAN.replace("\n", "\r\n").encode(),
    "old Mac line ends": CLEAN.replace("\n", "\r").encode(),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.replace("[ksc]", "[kg/cm²]").replace("-m]", "·m]").encode("cp1252"),
    "code page 874": THAI.encode("cp874"),
    "Thai in UTF-8": THAI.encode(),
    "bars": CLEAN.replace(",", " | ").encode(),
    "decimal commas": EUROPEAN.encode(),
    "points for thousands": EUROPEAN.replace("000", ".000").replace("4250", "4.250").encode(),
    "spaces for thousands": EUROPEAN.replace("000", "\u00a0000").encode(),
    "quoted decimal commas": re.sub(r"[^,\n]*\.[^,\n]*", lambda m: f'"{m[0].replace(".", ",")}"', CLEAN).encode(),
    "sep line": f"sep=;\n{EUROPEAN}".encode(),
    "accounting negative": CLEAN.replace("-6400", "(6400)").encode(),
    "round brackets and capitals": CLEAN.replace(
        HEADINGS, HEADINGS.upper().replace("[", "(").replace("]", ")")
    ).encode(),
    "units with no brackets": CLEAN.replace("[", "").replace("]", "").encode(),
    "titles, remarks and a total": (
        f"Tower A\nBy: me,,\n\n{HEADINGS}\nFloor 2\n{B1}\n,,,\n{HEADINGS}\n{B2}\nTotal,50\n# checked, twice\n"
    ).encode(),
    "a remarks column, cut short": f"No.,{HEADINGS},Remarks\n1,{B1},see S-04\n2,{B2}\n".encode(),
    "trailing separators": CLEAN.replace("\n", ",,\n").encode(),
}


def checked(folder, content, **options):
    path = folder / "beams.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return rccheck.check(path, "eit1008-38", **options)


def numbers(result):
    return [
        (m.id, m.verdict, {k: round(v, 4) for k, v in m.quantities.items() if isinstance(v, float)})
        for m in result.members
    ]


def test_the_clean_file(tmp_path):
    b1, b2 = checked(tmp_path, CLEAN).members
    assert (b1.verdict, b2.verdict) == ("pass", "fail")
    assert (b2.quantities["cover"], b2.quantities["Vu"]) == pytest.approx((25, 4250 * 9.80665))


@pytest.mark.parametrize("form", FORMS)
def test_forms(tmp_path, form):
    assert numbers(checked(tmp_path, FORMS[form])) == numbers(checked(tmp_path, CLEAN))


def test_thousands_or_decimals_in_doubt(tmp_path):
    text = 'id,b [cm],Mu [t-m]\nB1,30,"1,250"\n'
    with pytest.raises(rccheck.RccheckError, match=r'"1,250".*--decimal'):
        checked(tmp_path, text)
    for mark, tonnes in (("point", 1250), ("comma", 1.25)):
        moment = checked(tmp_path, text, decimal=mark).members[0].quantities["Mu"]
        assert moment == pytest.approx(tonnes * 9_806_650)


@pytest.mark.parametrize("cell", ["#REF!", "nan", "inf", "2O", "-", '"24,00"', "24 t", "1e999"])
def test_a_bad_cell_costs_its_row_alone(tmp_path, cell):
    result = checked(tmp_path, CLEAN.replace("24000", cell))
    assert list(result.verdicts) == ["invalid", "fail"]
    assert "beams.csv, row 2, member B1, Mu = " in str(result.errors[0])


def test_a_blank_is_missing_and_never_zero(tmp_path):
    member = checked(tmp_path, CLEAN.replace("14000", "")).members[0]
    assert (member.verdict, member.check("shear.strength").verdict) == ("incomplete", "not_checked")


@pytest.mark.parametrize("row", [B1.replace("24000", "24,000"), B1.replace(",24000", "")])
def test_a_stray_or_lost_separator(tmp_path, row):
    assert checked(tmp_path, CLEAN.replace(B1, row)).verdicts[0] == "invalid"


def test_a_stray_quote_swallows_no_row(tmp_path):
    with pytest.raises(rccheck.RccheckError, match="quote"):
        checked(tmp_path, f'{HEADINGS},Remarks\n{B1},"\n{B2},"\n')


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Tuu [t-m]", "3"), ("Tv", "3"), ("uT", "3"), ("Torque", "3"), ("Twist", "3 t-m"), ("Mn", "3")],
)
def test_a_misspelt_column_is_an_error(tmp_path, heading, cell):
    with pytest.raises(rccheck.RccheckError, match=re.escape(heading)):
        checked(tmp_path, f"{HEADINGS},{heading}\n{B1},{cell}\n")


def test_a_note_is_carried_and_named_once(tmp_path):
    result = checked(tmp_path, f"{HEADINGS},Floor,Remarks\n{B1},2,ask\n{B2},3,\n")
    assert result.members[0].notes == {"Floor": "2", "Remarks": "ask"}
    (warning,) = result.warnings
    assert "Floor, Remarks" in warning


def test_repeated_ids(tmp_path):
    assert list(checked(tmp_path, CLEAN.replace("B2", "B1")).verdicts) == ["invalid"]
    (member,) = checked(tmp_path, f"{HEADINGS},case\n{B1},A\n{B2.replace('B2', 'B1')},B\n").members
    assert [(case.id, case.verdict) for case in member.cases] == [("A", "pass"), ("B", "fail")]
    assert (member.verdict, member.case, member.check("flexure.strength").where) == ("fail", "B", "B")


def test_a_member_with_only_its_id_is_not_lost(tmp_path):
    assert list(checked(tmp_path, CLEAN + "B3" + "," * 11).verdicts) == ["pass", "fail", "incomplete"]


def test_kinds_in_one_schedule(tmp_path):
    text = "id,kind,b,h,Mu\nB1,,30 cm,50 cm,2 t-m\nS1,One way slab,,12 cm,1 t-m/m\n"
    assert [member.kind for member in checked(tmp_path, text).members] == ["beam", "one_way_slab"]


def test_all_errors_come_in_one_run(tmp_path):
    path = tmp_path / "beams.csv"
    path.write_text(CLEAN.replace("240,", "24,").replace("3DB16", "3DB").replace("B2,20", "B2,-20"))
    status, out, err = run("check", path, "--ruleset", "eit1008-38", "--format", "json")
    assert (status, len(err.splitlines()), json.loads(out)["verdict"]) == (2, 3, "invalid")
    assert 'Did you mean "24 MPa"' in err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp874"])
def test_toml_as_windows_saves_it(tmp_path, encoding):
    text = (EXAMPLES / "beam.toml").read_text().replace('"B1"', '"คาน 1"').replace("\n", "\r\n")
    (tmp_path / "d.toml").write_bytes(text.encode(encoding))
    (member,) = rccheck.check(tmp_path / "d.toml").members
    assert (member.id, member.verdict) == ("คาน 1", "pass")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('b = "30 cm"', "b = 30", 'member B1, b = "30": The unit is missing. Write it as "30 cm"'),
        ('b = "30 cm"', "b = 30 cm", "goes in quotes"),
        ("240 ksc", "240 MPa", 'Did you mean "240 ksc"'),
        ("stirrups =", "stirups =", "Did you mean stirrups"),
        ("[[beam]]", "[beam]", "double brackets"),
        ("[[beam]]", "[[bean]]", "Did you mean beam"),
        ("[project]", "[parameters]", "cannot change the rules"),
        ('Mu = "24 t-m"', "Mu = nan", "not a number"),
    ],
)
def test_slips_in_a_design(tmp_path, old, new, words):
    (tmp_path / "d.toml").write_text((EXAMPLES / "beam.toml").read_text().replace(old, new))
    status, _, err = run("check", tmp_path / "d.toml")
    assert status == 2
    assert "d.toml" in err
    assert words in err
