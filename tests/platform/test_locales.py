"""Thai names and arguments, where the locale cannot decode them. Each run is a real process."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import click
import openpyxl
import pypdf
import pytest
from support import EXAMPLES, run

import rccheck
from rccheck.cli.main import rccheck as commands

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only here is a name any bytes")
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
SETTINGS = {"ascii": (ASCII, "utf-8"), "ascii, 874": (ASCII, "cp874"), "C, 874": ({"LC_ALL": "C"}, "cp874")}
DESIGN = (EXAMPLES / "beam.toml").read_text("utf-8")
SCHEDULE = """\
id,b [cm],h [cm],cover [cm],fc [ksc],fy,bottom,top,stirrups,span [m],support
ค1,30,50,4,240,SD40,4DB25,2DB16,RB9@0.20,6,simple
"""
FORCES = """\
Story,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
""" + "".join(
    f"2F,ค1,{case},Combination,{x},0,{(x - 3) * load},0,0,0,{x * (6 - x) * load / 2}\n"
    for case, load in (("ประลัย1", 4), ("มาก", 40))
    for x in range(7)
)
PLUGIN = """\
import warnings

from rccheck import Check, requirement
from rccheck.dimensions import LENGTH

warnings.warn("Python opens this file again, to show this line.")


@requirement(Check("office.width", LENGTH, "Least width"), kinds="beam")
def min_width(b, h):
    return h / 4, b
"""
# No name here has a vowel above or below its letter, since pypdf misreads those.
RULES = 'extends = "eit1008-38"\n[clauses]\n"ของเรา.min_width" = "Office manual"\n'


class Folder:
    """Its own name is Thai too. In code page 874, part of รายงาน is valid UTF-8."""

    def __init__(self, parent, environment, encoding):
        self.environment, self.encoding = environment, encoding
        self.root = parent / os.fsdecode("งาน".encode(encoding))
        self.root.mkdir()

    def __truediv__(self, name):
        return self.root / os.fsdecode(name.encode(self.encoding))

    def write(self, name, text):
        (self / name).write_text(text, "utf-8")

    def run(self, line):
        clean = {name: value for name, value in os.environ.items() if name not in ASCII}
        done = subprocess.run(
            [sys.executable, "-m", "rccheck", *line.encode(self.encoding).split()],
            cwd=self.root,
            env=clean | self.environment,
            capture_output=True,
        )
        return done.returncode, done.stdout.decode(), done.stderr.decode()


@pytest.fixture(params=SETTINGS)
def folder(request, tmp_path):
    return Folder(tmp_path, *SETTINGS[request.param])


def text_of(content, ending):
    if ending == "pdf":
        return "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
    if ending == "xlsx":
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))])
    return content.decode()


@pytest.mark.parametrize("ending", ["txt", "json", "csv", "xlsx", "html", "pdf"])
def test_every_output(folder, ending):
    files = {"คาน.csv": SCHEDULE, "แรง.csv": FORCES, "กฎ.toml": RULES, "ของเรา.py": PLUGIN}
    for name, text in files.items():
        folder.write(name, text)
    status, _, err = folder.run(
        f"check คาน.csv --forces แรง.csv --combos ประลัย* --ruleset กฎ.toml --plugin ของเรา.py --output=รายงาน.{ending}"
    )
    assert (status, f"→ รายงาน.{ending}" in err) == (0, True), err
    text = text_of((folder / f"รายงาน.{ending}").read_bytes(), ending)
    # The table of text names no design, and CSV names no file at all.
    names = {"txt": ["กฎ.toml"], "csv": []}.get(ending, ["คาน.csv", "แรง.csv", "กฎ.toml", "ของเรา"])
    assert [name for name in ("ค1", *names) if name not in text] == []


def test_an_id_and_a_ruleset_that_the_design_names(folder):
    folder.write("คาน.toml", DESIGN.replace("B1", "ค1").replace("eit1008-38", "กฎ.toml"))
    folder.write("กฎ.toml", 'extends = "ฐาน.toml"')
    folder.write("ฐาน.toml", 'extends = "eit1008-38"')
    status, out, _ = folder.run("explain ../งาน/คาน.toml ค1 Vc")
    assert (status, out.splitlines()[0]) == (0, "ค1, กฎ.toml")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("check คาน.csv --ruleset eit1008-38 --output คาน.csv", "คาน.csv is an input"),
        ("new beam --output คาน.csv", "คาน.csv exists already"),
        ("check รายการ.toml", "รายการ.toml: Cannot be read: No such file"),
    ],
)
def test_refusals(folder, line, words):
    folder.write("คาน.csv", SCHEDULE)
    status, _, err = folder.run(line)
    assert (status, words in err) == (2, True), err
    assert (folder / "คาน.csv").read_text("utf-8") == SCHEDULE


def test_a_plugin_with_a_slip(folder):
    folder.write("ของเรา.py", "def (")
    status, _, err = folder.run("kinds --plugin ของเรา.py")
    assert (status, "ของเรา.py could not be loaded (SyntaxError" in err) == (2, True), err


def in_874(name):
    return name.encode("cp874").decode("utf-8", "surrogateescape")


def test_an_option_added_later(monkeypatch):
    monkeypatch.setattr(commands, "commands", {})

    @commands.command()
    @click.option("--title", multiple=True)
    def later(title):
        print(*title)

    assert run("later", "--title", in_874("รายงาน"), f"--title={in_874('ค1')}").out == "รายงาน ค1\n"


def test_from_python_with_each_folder_in_its_own_encoding(tmp_path):
    path = tmp_path / os.fsdecode("งาน".encode()) / in_874("รายงาน.toml")
    path.parent.mkdir()
    path.write_text(DESIGN, "utf-8")
    (plugin := path.with_name(in_874("ของเรา.py"))).write_text(PLUGIN, "utf-8")
    (rules := path.with_name(in_874("กฎ.toml"))).write_text(RULES, "utf-8")
    with pytest.warns(UserWarning, match="opens this file"):
        data = rccheck.check(path, rules, plugins=[plugin]).to_dict()
    (source,) = json.loads(json.dumps(data, ensure_ascii=False).encode())["inputs"]
    assert Path(source["file"]).parts[-2:] == ("งาน", "รายงาน.toml")


def test_one_name_in_two_encodings_never_gives_the_other_file(tmp_path):
    (tmp_path / os.fsdecode("คาน.toml".encode())).write_text(DESIGN, "utf-8")
    (tmp_path / in_874("คาน.toml")).write_text(DESIGN.replace("24 t-m", "40 t-m"), "utf-8")
    status, _, err = run("check", tmp_path / in_874("คาน.toml"))
    assert (status, "in two encodings" in err) == (2, True)
    assert run("check", tmp_path / "คาน.toml").status == 0
