"""cmd.exe expands nothing, so rccheck expands its files. It never expands an option."""

import json
import os
import shutil
import sys
from types import SimpleNamespace

import click
import pytest
from support import EXAMPLES, run

from rccheck.cli import arguments
from rccheck.cli.main import main

THAI = ("--ruleset", "eit1008-38")


@pytest.fixture(autouse=True)
def windows(tmp_path, monkeypatch):
    """To change `os.name` itself would break pathlib."""
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(arguments, "SHELL_EXPANDS", False)
    monkeypatch.chdir(tmp_path)


def designs(*names):
    for name in names:
        shutil.copy(EXAMPLES / "beam.toml", name)


def inputs(out):
    return [each["file"] for each in json.loads(out)["inputs"]]


def test_files_are_expanded():
    designs("b.toml", "a.toml", "~$a.toml")
    os.mkdir("folder.toml")
    assert inputs(run("check", "*.toml", "--format", "json").out) == ["a.toml", "b.toml"]
    assert inputs(run("compare", "?.toml", *THAI, "--format", "json").out) == ["a.toml", "b.toml"]


def test_brackets_are_part_of_a_name():
    designs("b[1].toml", "b1.toml")
    for name in ("b[1].toml", "b[1].*"):
        assert inputs(run("check", name, "--format", "json").out) == ["b[1].toml"]


@pytest.mark.parametrize("option", [["--combos", "1.4*"], ["--combos=1.4*"]])
def test_an_option_is_not(option, monkeypatch, capsys):
    designs("1.4 revised.toml")
    forces = EXAMPLES / "forces"
    line = ["check", str(forces / "fr*.csv"), "--forces", str(forces / "etabs.csv"), *THAI]
    monkeypatch.setattr(sys, "argv", ["rccheck", *line, *option, "--format", "json"])
    main()
    out = capsys.readouterr().out
    assert out == run(*line, "--combos", "1.4D+1.7L", "--format", "json").out
    assert len(inputs(out)) == 2


def test_where_one_file_is_wanted():
    designs("a.toml")
    assert run("explain", "*.toml", "B1", "Vc").status == 0
    assert "no member *." in run("explain", "a.toml", "*", "Vc").err
    designs("b.toml")
    assert run("explain", "*.toml", "B1", "Vc") == (2, "", "*.toml matches 2 files. Name one.\n")


def test_a_pattern_that_matches_nothing_is_no_pass():
    designs("a.toml")
    assert run("check", "*.toml", "*.csv") == (2, "", "No file matches *.csv.\n")


def test_a_shell_that_expands_is_left_to_it(monkeypatch):
    monkeypatch.setattr(arguments, "SHELL_EXPANDS", True)
    designs("a.toml")
    assert "*.toml: Cannot be read" in run("check", "*.toml").err
