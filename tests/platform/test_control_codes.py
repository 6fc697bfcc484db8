"""No text from a file, or from a file's name, steers the terminal."""

import contextlib
import io
import json
import re
import threading

import pytest
import tomlkit
from support import BEAM, run

from rccheck.cli.main import main
from rccheck.model import progress

CODES = "\x1b[8m\x1b]0;title\x07\x9b2J\r\x08"
ID = f"B{CODES}1"
OWN_COLOURS = re.compile(r"\x1b\[(?:[012];?|3\d)+m")
COMMANDS = {
    "check": ["check", "d.toml"],
    "explain a quantity": ["explain", "d.toml", ID, "Vc"],
    "explain a check": ["explain", "d.toml", ID, "shear.strength"],
    "explain what is not checked": ["explain", "d.toml", f"{ID}x", "shear.strength"],
    "explain a stranger": ["explain", "d.toml", ID[:-1], "Vc"],
    "suggest": ["suggest", "d.toml"],
    "compare": ["compare", "d.toml", "--ruleset", "aci318-19"],
    "graph": ["graph", "d.toml", "--to", ID],
    "rulesets": ["rulesets", "r.toml"],
    "clauses": ["clauses", "--ruleset", "r.toml"],
    "a missing file": ["check", f"{ID}.toml"],
    "an extra file": ["suggest", "d.toml", f"{ID}.toml"],
    "a wrong ending": ["check", "d.toml", "--format", "csv", "--output", f"{ID}.json"],
}
DATA = {
    "csv": ["check", "d.toml", "--format", "csv"],
    "json": ["check", "d.toml", "--format", "json"],
    "suggest as json": ["suggest", "d.toml", "--format", "json"],
    "compare as json": ["compare", "d.toml", "--ruleset", "aci318-19", "--format", "json"],
}


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    def write(name, data):
        # TOML 1.0 has no \e.
        (tmp_path / name).write_text(tomlkit.dumps(data).replace(r"\e", r"\u001b"), "utf-8")

    cites = {"aci318.concrete_shear": f"11.3{CODES}"}
    write("r.toml", {"title": ID, "extends": "eit1008-38", "clauses": cites})
    beams = [{"id": ID, **BEAM}, {"id": f"{ID}x", **BEAM, "Vu": ""}]
    write("d.toml", {"ruleset": "r.toml", "beam": beams})
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "200")
    monkeypatch.delenv("NO_COLOR", raising=False)


def on_a_terminal(arguments):
    out, err = Terminal(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        main(arguments)
    return out.getvalue() + err.getvalue()


def codes_in(text):
    assert "title" in text  # the text did get there
    return re.findall(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", text)


@pytest.mark.parametrize("name", COMMANDS)
def test_text_for_people(name):
    _, out, err = run(*COMMANDS[name])
    assert codes_in(out + err) == []


@pytest.mark.parametrize("name", COMMANDS | DATA)
def test_anything_on_a_terminal(name):
    assert codes_in(OWN_COLOURS.sub("", on_a_terminal((COMMANDS | DATA)[name]))) == []


@pytest.mark.parametrize("name", ["check", "suggest", "compare", "rulesets"])
def test_its_own_colours_stay(name):
    assert OWN_COLOURS.search(on_a_terminal(COMMANDS[name]))


def test_a_program_gets_the_id_as_it_is():
    assert json.loads(run(*DATA["json"]).out)["members"][0]["id"] == ID
    assert ID in run(*DATA["csv"]).out


def test_a_files_name_in_the_progress_bar(monkeypatch):
    monkeypatch.setattr(progress, "_wanted", True)
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    with contextlib.redirect_stderr(err := Terminal()), progress.busy(f"[/b]{ID}"):
        for timer in (each for each in threading.enumerate() if isinstance(each, threading.Timer)):
            timer.join()
    assert ("[/b]B" in err.getvalue(), "\x1b[8m" in err.getvalue()) == (True, False)
