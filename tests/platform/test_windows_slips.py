"""Backslashes in TOML, and the ending that Notepad adds."""

from pathlib import Path

import pytest
from support import EXAMPLES, run

DESIGN = (EXAMPLES / "beam.toml").read_text("utf-8")
RULES = 'extends = "eit1008-38"\n'


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def refusal(files, *arguments):
    for name, text in files.items():
        Path(name).write_text(text, "utf-8")
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    return err


@pytest.mark.parametrize(
    "path",
    [
        r"C:\Users\a\rules.toml",
        r"D:\work\rules.toml",
        r"..\office.toml",
        r"C:\งาน\กฎ.toml",
        r"C:\users\rules.toml",
        r"\\server\share\rules.toml",
        "C:\\temp\\",
        # Each of these is valid TOML.
        r"C:\temp\rules.toml",
        r"..\new\beam\floor.toml",
        r"\rules.toml",
        r"\\nas\rules.toml",
        r"eit1008-38+C:\temp\rules.toml",
    ],
)
def test_a_path_in_double_quotes(path):
    for err in (
        refusal({"d.toml": DESIGN.replace("eit1008-38", path)}, "check", "d.toml"),
        refusal({"r.toml": f'extends = "{path}"'}, "rulesets", "r.toml"),
    ):
        assert f"single quotes: '{path}'" in err
        assert "unit" not in err


def test_the_advice_works():
    path = r"temp\rules.toml"
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).write_text(RULES)
    Path("d.toml").write_text(DESIGN.replace('"eit1008-38"', f"'{path}'"), "utf-8")
    assert run("check", "d.toml").status == 0


def test_a_backslash_that_is_not_the_cause():
    design = DESIGN.replace('b = "30 cm"', r'b = 30 cm  # see "C:\Users\a"')
    assert "A value with a unit" in refusal({"d.toml": design}, "check", "d.toml")


@pytest.mark.parametrize(
    ("saved", "typed", "wanted"),
    [
        ("beams.toml.txt", "beams.toml.txt", "beams.toml"),
        ("BEAMS.TOML.TXT", "BEAMS.TOML.TXT", "BEAMS.TOML"),
        ("beams.txt", "beams.txt", "beams.toml"),
        ("beams.toml.txt", "beams.toml", "beams.toml"),
        ("beams.toml.toml", "beams.toml", "beams.toml"),
        ("beams.csv.txt", "beams.csv", "beams.csv"),
    ],
)
def test_a_design_with_a_hidden_ending(saved, typed, wanted):
    err = refusal({saved: DESIGN}, "check", typed)
    assert (saved in err, "Explorer hides" in err) == (True, True)
    assert err.endswith(f"Rename it to {wanted}.\n")


@pytest.mark.parametrize(
    "arguments", [["named.toml"], ["d.toml", "--ruleset", "eit1008-38+r.toml"], ["d.toml", "--ruleset=s.toml"]]
)
def test_a_ruleset_with_one(arguments):
    files = {"d.toml": DESIGN, "named.toml": DESIGN.replace("eit1008-38", "r.toml")}
    files |= {"r.toml.txt": RULES, "s.toml": 'extends = "r.toml"'}
    assert "r.toml.txt is there. Notepad adds .txt" in refusal(files, "check", *arguments)


def test_other_text_files_keep_their_own_messages():
    assert "It has no members" in refusal({"notes.txt": "to do\n"}, "check", "notes.txt")
    assert "Notepad" not in refusal({}, "check", "absent.toml.txt")
