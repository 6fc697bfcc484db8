"""JSON, CSV, workbook and terminal: each is as stated, and all say the same."""

import csv
import io
import json

import openpyxl
import pytest
from support import BEAM, DESIGNS, EXAMPLES, run, write_design

import rccheck

MIXED = [
    {"id": "=1+1", **BEAM},
    {"id": "คาน [bold]2", **BEAM, "Mu": "-3 t-m"},
    {"id": "no shear", **BEAM, "Vu": ""},
    {"id": "slip", **BEAM, "b": "30"},
    {"id": "just over", **BEAM, "Vu": "14.8719 t"},
]
VERDICTS = ["pass", "fail", "incomplete", "invalid", "fail"]


@pytest.fixture
def design(tmp_path):
    return write_design(tmp_path, beam=MIXED)


def strict(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_json(design):
    status, out, _ = run("check", design, "--format", "json", "--units", "us")
    data = strict(out)
    assert data == json.loads(json.dumps(rccheck.check(str(design)).to_dict()))
    assert (status, data["format"], data["plugins"]["aci318"]) == (2, 1, rccheck.__version__)
    assert [member["verdict"] for member in data["members"]] == VERDICTS
    good, hogging = data["members"][:2]
    assert good["quantities"]["Mu"] == {"value": pytest.approx(24 * 9_806_650), "unit": "N*mm"}
    assert (good["cases"], good["parts"], good["claims"]) == ([], [], [])
    assert (hogging["checks"][0]["verdict"], hogging["checks"][0]["ratio"]) == ("fail", None)


def test_csv_keeps_thai_and_runs_no_formula(design, tmp_path):
    run("check", design, "--output", tmp_path / "out.csv")
    content = (tmp_path / "out.csv").read_bytes()
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
    assert content.startswith(b"\xef\xbb\xbf")
    assert [row["id"] for row in rows[:2]] == ["'=1+1", "คาน [bold]2"]
    assert [row["verdict"] for row in rows] == VERDICTS
    assert rows[2]["not_checked"].startswith("shear.strength")
    assert (rows[3]["ratio"], rows[4]["ratio"]) == ("", "1.0001")


def test_workbook(design, tmp_path):
    run("check", design, "--output", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    summary, checks = book["Summary"], book["Checks"]
    assert [cell.value for cell in summary["C"]][1:] == ["INVALID", "FAIL", "FAIL", "INCOMPLETE", "PASS"]
    assert (checks["A2"].value, checks["A2"].data_type) == ("=1+1", "s")
    assert (checks["F2"].value, checks["H2"].value) == (pytest.approx(24), "t-m")
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in (summary, checks))


def test_terminal_puts_failures_first(design):
    out = run("check", design).out
    places = [out.index(name) for name in ("slip", "คาน [bold]2", "just over", "no shear", "=1+1")]
    assert places == sorted(places)
    assert "1.01   shear.strength" in out
    assert "Give the shear" in out
    assert "anchorage" in out


def test_terminal_in_thai_and_other_units(design):
    out = run("check", design, "--lang", "th", "--units", "si").out
    assert all(word in out for word in ("ไม่ผ่าน", "โปรดระบุแรงเฉือน", "kN-m"))


def test_a_large_run_shows_counts_and_the_worst(tmp_path):
    beams = [{"id": f"B{n}", **BEAM, "Mu": f"{n / 10} t-m"} for n in range(300)]
    out = run("check", write_design(tmp_path, beam=beams)).out
    assert ("B299 " in out, "B1 " in out, len(out.splitlines()) < 80) == (True, False, True)
    # φMn is 26.46 t-m by hand.
    assert "35 fail, 265 pass" in out


@pytest.mark.parametrize("ending", ["txt", "json", "csv", "html", "xlsx"])
def test_only_names_what_it_leaves_out(tmp_path, ending):
    design = write_design(tmp_path, beam=[MIXED[2]])
    output = tmp_path / f"out.{ending}"
    assert run("check", design, "--only", "flexure", "--output", output).status == 0
    if ending == "xlsx":
        assert "left out: shear" in openpyxl.load_workbook(output)["About"]["B2"].value
    else:
        assert any(f"{start}shear" in output.read_text("utf-8") for start in ("out: ", '["', ",,"))


def test_an_unknown_topic():
    assert "Did you mean shear" in run("check", EXAMPLES / "beam.toml", "--only", "sheer").err


@pytest.mark.parametrize("ruleset", ["aci318-19", "eit1007-34"])
def test_columns_and_members_agree_for_every_kind(ruleset):
    order = ["pass", "incomplete", "fail", "invalid"].index
    for design in DESIGNS:
        result = rccheck.check(design, ruleset)
        rows = list(csv.DictReader(io.StringIO(run("check", design, "--ruleset", ruleset, "--format", "csv").out)))
        for member, verdict in zip(result.members, result.verdicts, strict=True):
            own = [row for row in rows if row["id"] == member.id]
            assert member.verdict == verdict == max((row["verdict"] for row in own), key=order)
