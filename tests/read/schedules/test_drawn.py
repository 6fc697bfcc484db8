"""Cells and headings as offices draw them."""

import re

import pytest
from read.schedules.drawing import checked, text_of
from support import run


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


def test_a_dash_is_no_torque(tmp_path):
    assert checked(tmp_path, {"Tu [t-m]": "-"}).verdict == "pass"
