"""Which frames a member takes, and which cases count."""

import pytest
from read.analysis.exports import BEAM, ETABS, NAMES, SECTION, checked, row, span

import rccheck


def schedule(heading, *rows):
    """Each row is an id, that column's cell, and its bottom bars."""
    lines = (f"{','.join(each)},3DB20,{SECTION}\n" for each in rows)
    return f"id,{heading},bottom,top,{NAMES}\n" + "".join(lines)


def verdicts(result):
    return {member.id: member.verdict for member in result.members}


STOREYS = ETABS + span(15) + span(6, story="Story3")


@pytest.mark.parametrize(("lower", "verdict"), [("3DB20", "pass"), ("3DB16", "fail")])
def test_a_storey_tells_rows_of_one_id_apart(tmp_path, lower, verdict):
    rows = schedule("Story", ("B1", "Story2", lower), ("B1", "Story3", "3DB16"))
    assert verdicts(checked(tmp_path, STOREYS, rows)) == {"Story2/B1": verdict, "Story3/B1": "pass"}


def test_a_storey_with_no_row_is_not_lost(tmp_path):
    result = checked(tmp_path, STOREYS, schedule("Story", ("B1", "Story3", "3DB16")))
    assert (result.verdict, result.unmatched) == ("incomplete", ["Story2/B1"])


def test_a_named_frame_does_not_go_to_another_by_its_id(tmp_path):
    rows = schedule("frames", ("G1", "Story2/*", "3DB20"), ("B1", "", "3DB16"))
    assert verdicts(checked(tmp_path, STOREYS, rows)) == {"G1": "pass", "B1": "pass"}


def test_a_mark_that_is_also_a_label_is_named(tmp_path):
    forces = ETABS + span(15) + span(6, label="B7")
    (member,) = checked(tmp_path, forces, schedule("frames", ("B1", "B7", "3DB16"))).members
    assert member.verdict == "fail"
    assert any("Story2/B1" in text for text in member.warnings)


@pytest.mark.parametrize("case", ["SERVICE", "SLS-1", "ASD 2", "D+L", "1.0DL+1.0LL", "ใช้งาน"])
def test_a_service_case_is_not_taken_as_factored(tmp_path, case):
    result = checked(tmp_path, ETABS + BEAM + span(30, case=case))
    assert (result.verdict, result.combinations) == ("pass", ["ULS"])
    with pytest.raises(rccheck.RccheckError, match="--combos"):
        checked(tmp_path, ETABS + span(3, case=case))
    assert checked(tmp_path, ETABS + span(30, case=case), combos=case).verdict == "fail"


@pytest.mark.parametrize(
    "case", ["1.4D+1.7L", "1.2D+L", "Reserve", "DCon2", "Observatory", "Factored D+L", "U1 D+L", "1.5(DL+LL)"]
)
def test_other_names_are(tmp_path, case):
    assert checked(tmp_path, ETABS + BEAM + span(30, case=case)).verdict == "fail"


def test_a_nonlinear_case_must_pass_until_combos_rules_on_it(tmp_path):
    def staged(scale, **options):
        rows = "".join(row(at, scale, case="Push") for at in (0, 3, 6))
        forces = ETABS + BEAM + rows.replace("Combination", "NonStatic")
        return checked(tmp_path, forces, **options).verdict

    assert (staged(5), staged(30)) == ("pass", "incomplete")
    assert (staged(30, combos="ULS"), staged(30, combos="ULS,Push")) == ("pass", "fail")


def test_a_row_with_no_case(tmp_path):
    result = checked(tmp_path, ETABS + BEAM + row(3, 30, case=""), combos="ULS")
    assert result.verdict == "invalid"
    assert "row 7" in str(result.errors[0])


@pytest.mark.parametrize("case", ["Design D+L", "D+0.75L+0.6W", "0.6D+0.7E"])
def test_a_name_in_doubt_must_pass_and_proves_nothing(tmp_path, case):
    assert checked(tmp_path, ETABS + BEAM + span(30, case=case)).verdict != "pass"
    with pytest.raises(rccheck.RccheckError, match="--combos"):
        checked(tmp_path, ETABS + span(3, case=case))


def test_a_frame_with_only_a_nonlinear_case(tmp_path):
    staged = span(3, label="B2", case="Stage").replace("Combination", "NonStatic")
    rows = schedule("Story", ("B1", "", "3DB20"), ("B2", "", "3DB20"))
    result = checked(tmp_path, ETABS + BEAM + ETABS + staged, rows)
    assert verdicts(result) == {"B1": "pass", "B2": "incomplete"}


@pytest.mark.parametrize("storey", ["2", "STORY 2", "ชั้น 2", "2F"])
def test_a_storey_by_its_number(tmp_path, storey):
    rows = schedule("Story", ("B1", storey, "3DB20"), ("B1", "Story3", "3DB16"))
    assert checked(tmp_path, STOREYS, rows).verdict == "pass"
