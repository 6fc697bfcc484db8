"""A large CSV takes a quicker path, which must give what the small one's does."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rccheck
from rccheck.read.grids import delimited

HEADINGS = "id,b [cm],h [cm],cover [cm],fc [ksc],fy,bottom,stirrups,Mu [t-m],Vu [t],Remarks"
CELLS = ["B", "30", "50", "4", "240", "SD40", "4DB25", "RB9@0.20", "24", "14", "ok"]
DRESSES = (
    '"{}"',
    ' "{}"',
    '"{}" ',
    " {} ",
    '="{}"',
    "{}\u200b",
    "\t{}",
    '"{}\nmore"',
    '"{},5"',
    "{},",
    '{}"',
    '""',
    "",
    '""""',
    "+{}",
    "{}.",
    "{}e0",
    "{}_0",
    "nan",
    "inf",
    "#{}",
    "'{}",
    "{}\x00",
    "{}e0000",
    "{}e-9999",
    "{}d0",
    "{}f",
    "{} 0",
    "{}e",
    ".",
    "-",
    " ",
    "{}\xa0",
    "0" * 2001,
    "-do-",
    "0x{}",
    "{}\r",
    "๒๔",
    "({})",
    "1e400",
    '"{}""x"',
)


def outcome(path):
    try:
        data = rccheck.check(path, "eit1008-38").to_dict()
    except rccheck.RccheckError as error:
        return str(error)
    # A large file's error shows a number as it was parsed, and not as it was spelt.
    for error in (error for member in data["members"] for error in member["errors"]):
        error["value"] = None
    return data


def assert_agree(folder, changes):
    rows = [[f"B{number}", *CELLS[1:]] for number in range(12)]
    for row, column, dress in changes:
        rows[row][column] = dress.format(rows[row][column])
    path = folder / "beams.csv"
    path.write_bytes("\n".join([HEADINGS, *map(",".join, rows), ""]).encode())
    small = outcome(path)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "LARGE", 0)
        patch.setattr(delimited, "PIECE", 200)
        quick = []
        regular = delimited.regular_columns
        patch.setattr(delimited, "regular_columns", lambda *a: quick.append(a) or regular(*a))
        assert outcome(path) == small
    return small, quick


def test_a_space_before_a_quote(tmp_path):
    result, quick = assert_agree(tmp_path, [(row, 5, ' "{}"') for row in range(12)])
    assert quick
    assert {member["quantities"]["fy"]["value"] for member in result["members"]} == {392.266}


def test_a_ditto_mark_for_an_id(tmp_path):
    result, _ = assert_agree(tmp_path, [(5, 0, '""""')])
    assert len(result["members"]) == 11


CHANGE = st.tuples(st.integers(0, 11), st.integers(0, 10), st.sampled_from(DRESSES))


@given(st.lists(CHANGE, min_size=1, max_size=3))
def test_any_cells(tmp_path_factory, changes):
    assert_agree(tmp_path_factory.mktemp("csv"), changes)
