"""Plugins as installed packages, each in a process of its own, and as single files."""

import json
import os
import subprocess
import sys

import pytest
from support import EXAMPLES, run

import rccheck

BEAM = EXAMPLES / "beam.toml"


def offer(folder, name, module):
    """What pip would leave behind for a package in this folder."""
    info = folder / f"{module}-1.2.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {module}\nVersion: 1.2\n")
    (info / "entry_points.txt").write_text(f"[rccheck]\n{name} = {module}\n")

    def command(*arguments, program="rccheck"):
        line = [sys.executable, "-m", program, *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(folder)}
        return subprocess.run(line, cwd=folder, env=environment, capture_output=True, text=True)

    return command


def test_a_new_plugin_works_untouched_and_only_when_chosen(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("new", "plugin", "my-office").status == 0
    command = offer(tmp_path / "my-office", "my-office", "rccheck_my_office")
    assert command("-q", program="pytest").returncode == 0
    assert all("my-office" in command(listing).stdout for listing in ("clauses", "rulesets"))
    unchosen = command("check", BEAM, "--format", "json").stdout
    assert unchosen == run("check", BEAM, "--format", "json").out
    chosen = ("--ruleset", "eit1008-38+my-office")
    data = json.loads(command("check", BEAM, *chosen, "--format", "json").stdout)
    assert data["plugins"]["my-office"] == "1.2"
    assert "max(20; 50 / 4)" in command("explain", BEAM, "B1", "my_office.min_width", *chosen).stdout


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("import no_such_library", "No module named 'no_such_library'"),
        ("raise SystemExit(0)", "SystemExit"),
        ("RCCHECK_HOOKS = 2", "version 2 of the hooks"),
        ("from rccheck import hookimpl\n@hookimpl\ndef rccheck_spells(): ...", "rccheck_spells"),
        ("from rccheck import hookimpl\n@hookimpl\ndef rccheck_clauses(edition): ...", "edition"),
    ],
)
def test_a_broken_plugin_stops_only_what_needs_it(tmp_path, source, words):
    (tmp_path / "rccheck_shaky.py").write_text(source)
    command = offer(tmp_path, "shaky", "rccheck_shaky")
    assert command("check", BEAM).returncode == 0
    needing = command("check", BEAM, "--ruleset", "eit1008-38+shaky")
    assert needing.returncode == 2
    assert "The plugin shaky could not be loaded" in needing.stderr
    assert words in needing.stderr


def test_a_single_file_that_fails(tmp_path):
    (tmp_path / "office.py").write_text("def broken(:")
    status, _, err = run("check", BEAM, "--plugin", tmp_path / "office.py")
    assert (status, "office.py could not be loaded (SyntaxError" in err) == (2, True)


@pytest.mark.parametrize("key", ["plugin", "plugins", "ruleset"])
def test_a_design_or_a_ruleset_loads_no_code(tmp_path, key):
    (tmp_path / "office.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    (tmp_path / "rules.toml").write_text(f'extends = "eit1008-38"\n{key} = "office.py"\n')
    rest = BEAM.read_text().partition("[project]")[2]
    (tmp_path / "d.toml").write_text(f'{key} = "office.py"\n[project]{rest}')
    for arguments in ((tmp_path / "d.toml",), (BEAM, tmp_path / "rules.toml")):
        with pytest.raises(rccheck.RccheckError):
            rccheck.check(*arguments)
    assert not (tmp_path / "ran").exists()
