"""Zones and signs in a schedule's headings."""

import pytest
from read.schedules.drawing import T_M, checked, text_of
from support import run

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


def test_suggest_keeps_the_doubt_of_an_empty_moment(tmp_path):
    (tmp_path / "beams.csv").write_text(text_of(SIGNED | {"Mu(-) [t-m]": ""}))
    options = ("--ruleset", "eit1008-38", "--output", tmp_path / "lighter.toml")
    assert run("suggest", tmp_path / "beams.csv", *options).status == 3
    assert run("check", tmp_path / "lighter.toml").status == 3
