"""A large table gives what its rows give alone, by every route in and out."""

import csv
import io

import numpy as np
import pandas as pd
import polars as pl
import pytest
from support import run

import rccheck
from rccheck.engine import batch
from rccheck.model.columns import factorize
from rccheck.read.grids import delimited
from rccheck.show import as_csv

RULESET = "aci318-19+si"


def building(count):
    rng = np.random.default_rng(count)
    return {
        "id": [f"B{n}" for n in range(count)],
        "b [mm]": rng.choice([300.0, 400.0, -1.5], count, p=[0.5, 0.48, 0.02]),
        "h [mm]": rng.choice([500.0, 700.0], count),
        "cover [mm]": 40,
        "fc [MPa]": 28,
        "fy": "SD40",
        "bottom": rng.choice(["3DB20", "4DB25 / 2DB25", "2DB12"], count).tolist(),
        "top": rng.choice(["3DB20", "none"], count).tolist(),
        "stirrups": "DB10@150",
        "span [m]": 6,
        "support": "simple",
        "Mu [kN-m]": rng.uniform(-200, 300, count).round(1),
        "Vu [kN]": np.where(rng.random(count) < 0.1, np.nan, rng.uniform(0, 200, count).round(1)),
    }


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(batch, "BLOCK", 128)
    monkeypatch.setattr(batch, "SMALL_BLOCK", 16)


def test_blocks_change_no_verdict(small_blocks):
    columns = building(300)
    result = rccheck.check_table("beam", columns, RULESET)
    assert set(result.verdicts) == {"pass", "fail", "incomplete", "invalid"}
    assert [member.verdict for member in result.members] == list(result.verdicts)
    for row in range(0, 300, 37):
        one = {k: v[row] if isinstance(v, list | np.ndarray) else v for k, v in columns.items()}
        alone = rccheck.check_table("beam", one, RULESET).members[0]
        assert (alone.verdict, alone.ratio) == (result.verdicts[row], result.members[row].ratio)


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame])
def test_frames(frame):
    columns = building(50)
    expected = rccheck.check_table("beam", columns, RULESET).verdicts
    assert list(rccheck.check_table("beam", frame(columns), RULESET).verdicts) == list(expected)


def test_a_result_does_not_follow_the_callers_arrays():
    columns = building(50)
    expected = list(rccheck.check_table("beam", columns, RULESET).verdicts)
    result = rccheck.check_table("beam", columns, RULESET)
    columns["Mu [kN-m]"][:] = 0
    assert list(result.verdicts) == expected


@pytest.mark.parametrize("separator", [",", ";"])
def test_the_paths_for_large_files_give_the_same_text(tmp_path, monkeypatch, small_blocks, separator):
    frame = pd.DataFrame(building(400)).assign(Remarks='see "S-1", or; ask')
    frame.loc[7, "id"], frame.loc[8, "id"] = "=1+1", "คาน, ๑"
    frame.loc[9, "id"] = 'B "9"'
    lines = frame.to_csv(index=False, sep=separator, decimal=".,"[separator == ";"]).splitlines()
    lines[100] = lines[100].replace("simple", "simple" + separator)
    lines[200] = lines[200].replace(f"{separator}28{separator}", f"{separator}#REF!{separator}")
    lines[300:300] = ["", "Second floor"]
    path = tmp_path / "beams.csv"
    path.write_text("\n".join(lines), "utf-8")
    command = ("check", path, "--ruleset", RULESET, "--format", "csv")
    small = run(*command)
    monkeypatch.setattr(delimited, "LARGE", 0)
    monkeypatch.setattr(delimited, "PIECE", 4000)
    monkeypatch.setattr(as_csv, "LARGE", 0)
    assert run(*command) == small
    assert len(list(csv.reader(io.StringIO(small.out)))) == 401
    assert "row 101, member B99" in small.err
    assert 'row 201, member B199, fc = "#REF!"' in small.err


def test_a_notebook_shows_a_table_with_ids_as_text():
    html = rccheck.check_table("beam", building(3) | {"id": ["<b>", "x", "y"]}, RULESET)._repr_html_()
    assert "<table>" in html
    assert "&lt;b&gt;" in html


@pytest.mark.parametrize("distinct", [3, 900, 20_000])
def test_a_long_column_of_objects_is_numbered_as_a_list_is(distinct):
    rng = np.random.default_rng(distinct)
    words = np.array([None, *(f"{n % 700}DB20" for n in range(distinct))], object)
    column = np.concatenate([rng.choice(words, 20_000), ["late", "1DB20"]])
    (codes, values), (expected, listed) = factorize(column), factorize(list(column))
    assert (values, codes.tolist()) == (listed, expected.tolist())
