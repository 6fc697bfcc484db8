"""Takes a large CSV and a workbook in and out of the installed rccheck, with no test library."""

from __future__ import annotations

import csv
import sys
import tempfile
from pathlib import Path

from rccheck.cli.main import main
from rccheck.model.files.user_file import File
from rccheck.read.grids.books import worksheets

ROWS = 30_000
HEADINGS = "id,b [cm],h [cm],cover [cm],fc [ksc],fy,bottom,stirrups,span [m],support,Mu [t-m],Vu [t]"


def check(schedule: Path, output: Path) -> int:
    return main(["check", str(schedule), "--ruleset", "eit1008-38", "--output", str(output)])


def large_csv(folder: Path) -> None:
    """φMn is 26.46 t-m, so every other beam fails."""
    schedule, output = folder / "large.csv", folder / "result.csv"
    ids = [f"คาน {number}, ชั้น 2" for number in range(ROWS)]
    rows = (
        f'"{name}",30,50,4,240,SD40,4DB25,RB9@0.20,6,simple,{(24, 40)[number % 2]},14'
        for number, name in enumerate(ids)
    )
    schedule.write_text("\n".join([HEADINGS, *rows, ""]), "utf-8")
    assert schedule.stat().st_size > 2 * 2**20
    assert check(schedule, output) == 1
    assert "polars" in sys.modules
    with output.open(encoding="utf-8-sig", newline="") as file:
        found = [(row["id"], row["verdict"]) for row in csv.DictReader(file)]
    assert found == list(zip(ids, ["pass", "fail"] * (ROWS // 2), strict=True))


def workbook(folder: Path) -> None:
    schedule, output = folder / "beams.xlsx", folder / "result.xlsx"
    assert main(["new", "beam", "--output", str(schedule)]) == 0
    assert check(schedule, output) == 0
    summary = worksheets(File(str(output)))[0][0].read().rows
    assert {"B1", "PASS"} <= set(summary[2]), summary


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        large_csv(Path(scratch))
        workbook(Path(scratch))
