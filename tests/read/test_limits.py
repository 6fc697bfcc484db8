"""Past each limit, a refusal, in a process with 2 GB of memory and 60 s of processor time."""

import subprocess
import sys
import zipfile

import openpyxl
import pytest
from support import BEAM, EXAMPLES

resource = pytest.importorskip("resource")
DESIGN = (EXAMPLES / "beam.toml").read_text()


def sparse(path, size):
    with path.open("wb") as file:
        file.truncate(size)


def inflating(path):
    archive = zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/sharedStrings.xml", "w") as part:
        for _ in range(1025):
            part.write(bytes(2**20))


def text(content):
    return lambda path: path.write_text(content)


SPANS = '[[continuous_beam]]\nid = "C"\n' + '[[continuous_beam.span]]\nlength = "5 m"\n' * 201
BAYS = '[[flat_slab]]\nid = "F"\nspans_x = [' + '"6 m", ' * 101 + "]\n"
TOO_MUCH = {
    "file size.csv": lambda path: sparse(path, 5 * 2**30),
    "file size.toml": lambda path: sparse(path, 65 * 2**20),
    "rows.csv": lambda path: path.write_bytes(b"id,b\n" + b"\n" * 50_000_001),
    "columns.csv": text("id,b,h" + ",x" * 1_000 + "\n1,2,3\n"),
    "line.csv": text("id,b\n" + "1," * 2_000_000),
    "cell.csv": text("id,b,bottom\nB1,1 m," + "4DB25+" * 1_000 + "\n"),
    "huge cell.csv": text("id,b,bottom\nB1,1 m," + "x" * 200_000 + "\n"),
    "unpacked.xlsx": inflating,
    "nesting.toml": text(DESIGN + "top = " + "[" * 100_000),
    "dotted key.toml": text("a." * 100_000 + "a = 1"),
    "spans.toml": text(SPANS),
    "bays.toml": text(BAYS),
}


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def checked(folder, name):
    command = [sys.executable, "-m", "rccheck", "check", name, "--ruleset", "eit1008-38"]
    return subprocess.run(command, cwd=folder, preexec_fn=capped, capture_output=True, text=True)


@pytest.mark.parametrize("name", TOO_MUCH)
def test_refusal(tmp_path, name):
    TOO_MUCH[name](tmp_path / name)
    done = checked(tmp_path, name)
    (tmp_path / name).unlink()
    assert done.returncode == 2
    assert done.stderr.startswith(name)
    assert "limit" in done.stderr
    assert len(done.stderr) < 500


def test_a_stray_cell_far_out_costs_nothing(tmp_path):
    book = openpyxl.Workbook()
    for cells in (["id", *BEAM], ["B1", *BEAM.values()]):
        book.active.append(cells)
    book.active["XFD1048576"] = "checked"
    book.save(tmp_path / "far.xlsx")
    assert checked(tmp_path, "far.xlsx").returncode == 0
