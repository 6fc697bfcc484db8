"""What stands among and round a schedule's members: none is lost, and remarks do no harm."""

import pytest
from read.schedules.drawing import T_M, checked, text_of

import rccheck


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


def test_members_under_no_known_headings_are_not_lost(tmp_path):
    lost = "B2;30;60;4;240;SD40;6;simple;2DB16;2DB16;RB9@0.20;30;9\n"
    assert checked(tmp_path, text=lost + text_of({})).verdict == "incomplete"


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
    "column", [{"จำนวนปลอก": 27}, {"Concrete (m3)": 1.08}, {"น้ำหนักเหล็ก (กก.)": 120}, {"Bar length (m)": 12}]
)
def test_quantities_for_the_builder(tmp_path, column):
    found, plain = (checked(tmp_path, each).members[0] for each in (column, {}))
    assert found.quantities == plain.quantities


def test_an_action_among_the_remarks(tmp_path):
    assert checked(tmp_path, {"Remarks": "Tu = 3 t-m"}).verdict == "invalid"
