"""Schedules as offices draw them. By hand, 3DB20 here carries 17.2 t-m, and 2DB16 7.7 t-m."""

import re

import pytest
from support import run

import rccheck

T_M = 9_806_650
SECTION = {
    "id": "B1", "b [cm]": 30, "h [cm]": 60, "cover [cm]": 4, "fc [ksc]": 240, "fy": "SD40",
    "span [m]": 6, "support": "both_ends_continuous", "top": "3DB20", "bottom": "3DB20",
    "stirrups": "RB9@0.20", "Mu [t-m]": 9, "Vu [t]": 9,
}  # fmt: skip


def line_of(cells):
    return ",".join('"' + str(cell).replace('"', '""') + '"' for cell in cells) + "\n"


def text_of(*rows):
    """The headings are the first row's. Each row is SECTION with these changes."""
    rows = [{k: v for k, v in (SECTION | row).items() if v is not None} for row in rows]
    return line_of(rows[0]) + "".join(line_of(row.values()) for row in rows)


def checked(folder, *rows, text=None, **options):
    (folder / "beams.csv").write_text(text or text_of(*rows), "utf-8")
    return rccheck.check(folder / "beams.csv", "eit1008-38", **options)


SIGNED = {"Mu [t-m]": None, "Mu(-) [t-m]": 14, "Mu(+) [t-m]": 9}


@pytest.mark.parametrize("heading", ["Mu(-) [t-m]", "Mu- (t-m)", "-Mu [t-m]", "Mu neg [t-m]"])
@pytest.mark.parametrize("size", [14, -14])
def test_a_negative_moment_is_given_as_a_size(tmp_path, heading, size):
    (member,) = checked(tmp_path, {"Mu [t-m]": None, heading: size, "top": "2DB16"}).members
    assert (member.verdict, member.quantities["Mu"]) == ("fail", pytest.approx(-14 * T_M))


def test_both_signs_are_two_cases(tmp_path):
    (member,) = checked(tmp_path, SIGNED).members
    assert [case.quantities["Mu"] / T_M for case in member.cases] == pytest.approx([-14, 9])


def zoned(top, bottom, **others):
    bars = {"top": None, "bottom": None}
    for face, own in (("Top", top), ("Bottom", bottom)):
        names = (f"{face} {zone}" for zone in ("left", "mid", "right"))
        bars |= dict(zip(names, own.split(), strict=True))
    return bars | others


@pytest.mark.parametrize(
    ("top", "bottom", "where"),
    [
        ("3DB20 2DB16 3DB20", "2DB16 3DB20 2DB16", None),
        ("2DB16 3DB20 3DB20", "2DB16 3DB20 2DB16", "left"),
        ("3DB20 3DB20 2DB16", "2DB16 3DB20 2DB16", "right"),
        ("3DB20 2DB16 3DB20", "3DB20 2DB16 3DB20", "mid"),
    ],
)
def test_zones_take_their_own_moments(tmp_path, top, bottom, where):
    flexure = checked(tmp_path, zoned(top, bottom, **SIGNED)).members[0].check("flexure.strength")
    assert flexure.verdict == ("fail" if where else "pass")
    assert not where or where in flexure.where


def test_a_moment_with_no_zone_must_be_carried_everywhere_or_placed(tmp_path):
    result = checked(tmp_path, zoned("3DB20 2DB16 3DB20", "2DB16 3DB20 2DB16"))
    assert "Mu(-) or Mu(+)" in result.members[0].check("flexure.strength").reason


def test_thai_zones_over_two_rows(tmp_path):
    text = """\
ชื่อคาน,ขนาด,เหล็กบน,,,เหล็กล่าง,,,เหล็กปลอก,cover,fc,fy,span,support,Mu(-),Mu(+),Vu
,,ซ้าย,กลาง,ขวา,ซ้าย,กลาง,ขวา,,ซม.,ksc,,ม.,,t-m,t-m,t
B1,0.30x0.60,3DB20,2DB16,{},2DB16,3DB20,2DB16,RB9@0.20,4,240,SD40,6,both_ends_continuous,14,9,9
"""
    verdicts = [checked(tmp_path, text=text.format(bars)).verdict for bars in ("3DB20", "2DB16")]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("size", "30x60"),
        ("ขนาด", "0.30 x 0.60"),
        ("Section", "300×600"),
        ("b x h (mm)", "300X600"),
        ("h x b", "60x30"),
        ("size", "30 cm x 0.6 m"),
    ],
)
def test_a_size(tmp_path, heading, cell):
    (member,) = checked(tmp_path, {"b [cm]": None, "h [cm]": None, heading: cell}).members
    assert (member.quantities["b"], member.quantities["h"]) == pytest.approx((300, 600))


def test_a_size_that_its_own_columns_contradict(tmp_path):
    assert checked(tmp_path, {"size": "30x50"}).verdict == "invalid"


def test_bars_in_pieces(tmp_path):
    pieces = {"bottom": None, "Bottom no.": 3, "Bottom dia": "DB20", "Bottom layer 2": "2DB16"}
    pieces |= {"stirrups": None, "Stirrup size": "RB9", "Spacing [cm]": 15}
    whole = {"bottom": "3DB20 / 2DB16", "stirrups": "RB9@0.15"}
    found, wanted = (checked(tmp_path, each).members[0] for each in (pieces, whole))
    assert found.quantities["As"] == pytest.approx(3 * 314.16 + 2 * 201.06, 1e-4)
    assert found.checks == wanted.checks
    assert checked(tmp_path, pieces | {"Bottom dia": ""}).verdict == "invalid"


@pytest.mark.parametrize("mark", ['"', "〃", "-do-", "Ditto"])
def test_a_ditto_mark(tmp_path, mark):
    rows = ({"Mu [t-m]": 30}, {"id": "B2", "Mu [t-m]": mark, "bottom": mark})
    assert list(checked(tmp_path, *rows).verdicts) == ["fail", "fail"]
    assert checked(tmp_path, rows[1]).verdict == "invalid"


@pytest.mark.parametrize("cell", ["19'-6\"", "19' 6\"", "19'6\"", "19 ft 6 in", "19′-6″"])
def test_feet_and_inches(tmp_path, cell):
    (member,) = checked(tmp_path, {"span [m]": None, "span": cell}).members
    assert member.quantities["span"] == pytest.approx(5943.6)


def test_a_ton_beside_inches(tmp_path):
    inches = {"b [cm]": None, "b [in]": 12, "Vu [t]": None, "Vu [ton]": 9}
    assert "2000 lb" in str(checked(tmp_path, inches).errors[0])


def test_a_second_table_has_its_own_columns_and_units(tmp_path):
    first = text_of({"Mu [t-m]": None, "Mu [kg-m]": 9000})
    result = checked(tmp_path, text=f"{first}\nRoof\n" + text_of({"id": "B2", "Mu [t-m]": 30}))
    assert [m.quantities["Mu"] / T_M for m in result.members] == pytest.approx([9, 30])


@pytest.mark.parametrize("mark", ["# B2", "Note:", "Total", "ดูแบบขยาย", "*"])
def test_a_row_with_values_is_a_member_whatever_its_mark(tmp_path, mark):
    assert checked(tmp_path, {}, {"id": mark, "Mu [t-m]": 30}).verdict == "fail"


@pytest.mark.parametrize(
    "column",
    [
        {"เหล็กพิเศษ": "2DB20"},
        {"": "2DB20"},
        {"Twisting": "3 t-m"},
        {"Mx": 30},
        {"Mneg": 30},
        {"บิด": 3},
        {"1.4D+1.7L": 30},
        {"Other": -30},
    ],
)
def test_a_column_of_bars_or_actions_is_never_a_note(tmp_path, column):
    with pytest.raises(rccheck.RccheckError, match="--column"):
        checked(tmp_path, column)


def test_the_printed_mapping_can_be_completed_and_kept(tmp_path):
    own = {"b [cm]": None, "Wd (mm)": 300, "Mu [t-m]": None, "BM (t-m)": 30}
    (tmp_path / "beams.csv").write_text(text_of(own))
    command = ("check", tmp_path / "beams.csv", "--ruleset", "eit1008-38")
    status, _, err = run(*command)
    lines = "\n".join(re.findall(r"^ +\w+ = \?.*", err, re.MULTILINE))
    (kept := tmp_path / "kept.txt").write_text(lines)
    assert (status, run(*command, "--column", kept).status) == (2, 2)
    kept.write_text(lines.replace("?", "b", 1).replace("?", "Mu"))
    assert run(*command, "--column", kept).status == 1
    assert run(*command, "--column", "Wd=b", "--column", "BM=Mu [kN-m]").status == 0


def test_members_under_no_known_headings_are_not_lost(tmp_path):
    lost = "B2;30;60;4;240;SD40;6;simple;2DB16;2DB16;RB9@0.20;30;9\n"
    assert checked(tmp_path, text=lost + text_of({})).verdict == "incomplete"


WEAK_TOP = {"top": "2DB16", "Mu [t-m]": 14}


@pytest.mark.parametrize("group", ["Negative moment", "Hogging moment", "โมเมนต์ลบ"])
def test_a_sign_in_the_heading_over_a_moment(tmp_path, group):
    text = f"Beam,,,,,,,,,,,{group},Shear\n" + text_of(WEAK_TOP)
    assert checked(tmp_path, text=text).members[0].quantities["Mu"] == pytest.approx(-14 * T_M)


@pytest.mark.parametrize("case", ["Mu(-)", "M-", "hogging", "Negative moment"])
def test_a_sign_in_a_cases_name(tmp_path, case):
    assert checked(tmp_path, WEAK_TOP | {"case": case}).verdict == "fail"
    assert checked(tmp_path, WEAK_TOP | {"case": "Wind (-)"}).verdict == "pass"


def test_an_end_moment_with_no_sign_in_a_row_of_its_own(tmp_path):
    rows = [WEAK_TOP | {"zone": zone} for zone in ("ends", "mid")]
    assert checked(tmp_path, *rows).verdict == "incomplete"
    assert checked(tmp_path, *(row | {"support": "simple"} for row in rows)).verdict == "pass"


@pytest.mark.parametrize(
    ("cells", "support", "verdict"),
    [
        (("", 9, ""), "simple", "pass"),
        ((14, 9, ""), "one_end_continuous", "pass"),
        (("", 9, ""), "one_end_continuous", "incomplete"),
        ((14, 9, ""), "both_ends_continuous", "incomplete"),
        ((14, 9, "-"), "both_ends_continuous", "pass"),
        ((14, "", 14), "both_ends_continuous", "incomplete"),
        ((14, "", ""), "คานยื่น", "pass"),
    ],
)
def test_an_empty_moment_is_none_only_where_the_support_has_none(tmp_path, cells, support, verdict):
    names = (f"Mu{each} [t-m]" for each in ("(-) left", "(+) mid", "(-) right"))
    row = dict(zip(names, cells, strict=True)) | {"Mu [t-m]": None, "span [m]": 4}
    assert checked(tmp_path, row | {"support": support}).verdict == verdict


@pytest.mark.parametrize(("whole", "verdict"), [(9, "pass"), (30, "invalid")])
def test_a_moment_for_no_zone_beside_each_zones_own(tmp_path, whole, verdict):
    own = {"Mu ends [t-m]": -14, "Mu mid [kg-m]": 9000, "Mu [t-m]": whole}
    assert checked(tmp_path, own).verdict == verdict


def test_a_dash_is_no_torque(tmp_path):
    assert checked(tmp_path, {"Tu [t-m]": "-"}).verdict == "pass"


@pytest.mark.parametrize(
    "row",
    [
        ",,,,,,,,,,,x1000,",
        ",,,,,,,,,,,ต.-ม.,ต.",
        "Roof (kN-m),,,,,,,,,,,,",
        "Roof (Mu in kg-m; Vu in kg)",
        "Ref,Wd,Dp,Cv,Gr,St,Ln,Sp,Tp,Bt,Lk,Bm,Sf",
    ],
)
def test_units_or_headings_that_are_not_understood(tmp_path, row):
    names, first, second = text_of({}, {"id": "B2"}).splitlines()
    with pytest.raises(rccheck.RccheckError, match="row 3: This row seems to give units"):
        checked(tmp_path, text="\n".join([names, first, row, second]))


def test_remarks_and_signatures_between_pages_are_quoted(tmp_path):
    names, first, second = text_of({}, {"id": "B2"}).splitlines()
    rows = [names, first, "Moments are in t-m", ",Drawn,,Checked,Approved", names, second]
    result = checked(tmp_path, text="\n".join(rows))
    assert (result.verdict, "3 “Moments are in t-m”" in result.set_aside[0].text) == ("pass", True)


def test_members_that_stand_in_columns(tmp_path):
    turned = "mark,B2,B3\nsize,30x60,30x60\nbottom,2DB16,2DB16\nMu [t-m],30,30\n\n"
    assert checked(tmp_path, text=turned + text_of({})).verdict == "incomplete"
    with pytest.raises(rccheck.RccheckError, match="Transpose"):
        checked(tmp_path, text=turned)


def test_a_total_of_every_column(tmp_path):
    total = "Total,60,120,8,480,,12,,,,,18,18\n"
    assert list(checked(tmp_path, text=text_of({}, {"id": "B2"}) + total).verdicts) == ["pass"] * 2


def test_suggest_keeps_the_doubt_of_an_empty_moment(tmp_path):
    (tmp_path / "beams.csv").write_text(text_of(SIGNED | {"Mu(-) [t-m]": ""}))
    options = ("--ruleset", "eit1008-38", "--output", tmp_path / "lighter.toml")
    assert run("suggest", tmp_path / "beams.csv", *options).status == 3
    assert run("check", tmp_path / "lighter.toml").status == 3


@pytest.mark.parametrize(
    ("above", "below"),
    [
        ("fc,240 ksc\nfy,SD40\n\n", ""),
        ("b,width\nh,depth\n", ""),
        ("Beam,Section,,,Materials,,Span,Span,Bars,,,Forces,\n", ""),
        ("", "รวมชั้น 1,1 ตัว,,,,,6\n"),
        ("", "1.,All dimensions in cm\n2),Lap 40 db\n"),
        ("", "Checked,A. Engineer,Date,12/03/2025\n"),
        ("", "B5,ยกเลิก\n"),
    ],
)
def test_what_stands_round_a_sound_table(tmp_path, above, below):
    (member,) = checked(tmp_path, text=above + text_of({}) + below).members
    assert (member.verdict, member.cases) == ("pass", [])


@pytest.mark.parametrize(
    "column",
    [
        {"จำนวนปลอก": 27},
        {"Concrete (m3)": 1.08},
        {"น้ำหนักเหล็ก (กก.)": 120},
        {"Bar length (m)": 12},
    ],
)
def test_quantities_for_the_builder(tmp_path, column):
    found, plain = (checked(tmp_path, each).members[0] for each in (column, {}))
    assert found.quantities == plain.quantities


def test_an_action_among_the_remarks(tmp_path):
    assert checked(tmp_path, {"Remarks": "Tu = 3 t-m"}).verdict == "invalid"
