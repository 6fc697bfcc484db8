"""Runs every example in the docs, page by page, in a folder that has examples/.

A block with `title="NAME"` is saved as that file. A TOML block that starts with `ruleset =` must
pass. In a console block, each `$` line is run, and each line after it must be in its output. A
pycon block is a doctest. The sh blocks are the install commands, which .ci/run covers.
"""

import doctest
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import clause_table
import pytest
import tomlkit
from support import EXAMPLES, ROOT, run

import rccheck
from rccheck import hooks

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


def squeezed(text):
    return " ".join(text.split())


def run_console(block):
    for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, *shown = step.splitlines()
        program, *arguments = shlex.split(command)
        if program == "rccheck":
            status, out, err = run(*arguments)
        else:
            line = [sys.executable, "-m", program, *arguments]
            done = subprocess.run(line, capture_output=True, text=True)
            status, out, err = done.returncode and 2, done.stdout, done.stderr
        assert status != 2, (command, out, err)
        for line in shown:
            assert squeezed(line) in squeezed(out + err), (command, out)


@each_page
def test_examples(page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, title, block in BLOCK.findall(page.read_text("utf-8")):
        if title:
            Path(title).write_text(block, "utf-8")
        if language == "toml":
            data = tomlkit.parse(block).unwrap()
            assert not block.startswith("ruleset =") or rccheck.check(data).verdict == "pass"
        elif language == "console":
            run_console(block)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            assert not doctest.DocTestRunner().run(test, clear_globs=False).failed
            names = test.globs
        else:
            assert title or language in ("sh", "text", "mermaid"), f"No test runs this block:\n{block}"


@each_page
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8").lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r".*pytest.*", (ROOT / "README.md").read_text("utf-8"))
    assert command in (ROOT / ".ci/run").read_text()


def test_the_table_of_clauses_is_current():
    written = clause_table.PAGE.read_text("utf-8")
    assert written == clause_table.page(), "Run python tools/clause_table.py"


def test_every_hook_and_public_name_is_documented():
    docs = "".join((ROOT / "docs" / name).read_text("utf-8") for name in ("plugins.md", "python.md"))
    names = [*(name for name in vars(hooks) if name.startswith("rccheck_")), *rccheck.__all__]
    assert [n for n in names if not re.search(rf"\b{n}\b", docs)] == []
