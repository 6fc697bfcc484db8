"""What is set aside reaches the verdict, the status and every output."""

import json

import openpyxl
import pytest
from read.analysis.exports import BEAM, ETABS, SCHEDULE, checked, span
from support import run

from rccheck.read.account import Account

FORCES = ETABS + BEAM + span(1, case="Dead") + span(1, label="B9")


@pytest.fixture
def command(tmp_path):
    checked(tmp_path, FORCES, f"Tower A\n{SCHEDULE}See the notes on S-01\n")
    files = (tmp_path / "frames.csv", "--forces", tmp_path / "forces.csv")
    return "check", *files, "--ruleset", "eit1008-38"


def test_each_files_rows_add_up(command):
    data = json.loads(run(*command, "--format", "json").out)
    assert [(each["rows"], each["rows_used"]) for each in data["inputs"]] == [(3, 1), (7, 3)]
    aside = [(e["what"], e["rows"], e["could_change_verdict"]) for e in data["set_aside"] if e["file"]]
    assert aside == [("title", 1, False), ("row", 1, False), ("case", 2, False), ("frame", 2, True)]
    assert data["counts"] == {"pass": 1, "incomplete": 0, "fail": 0, "invalid": 0, "in_doubt": 1}


@pytest.mark.parametrize("ending", ["txt", "json", "csv", "xlsx", "html"])
def test_every_output_has_the_doubt(command, tmp_path, ending):
    path = tmp_path / f"result.{ending}"
    status, out, err = run(*command, "--output", path)
    if ending == "xlsx":
        text = str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])
    else:
        text = path.read_text("utf-8")
    assert (status, "INCOMPLETE" in out + err) == (3, True)
    assert "Story2/B9" in text
    assert "incomplete" in text.lower()


def test_rows_that_a_reader_loses_are_a_doubt():
    (entry,) = Account("beams.csv", rows=5, used=3).balanced()
    assert (entry.rows, entry.could_change_verdict) == (2, True)
