"""Results cross from one process to another, and a forked worker does not hang."""

import multiprocessing
import pickle
import subprocess
import sys

import pytest
from support import example_commands

import rccheck

METHODS = [each for each in multiprocessing.get_all_start_methods() if each != "forkserver"]
POOL = """\
import multiprocessing, sys
from concurrent.futures import ProcessPoolExecutor

import polars, rccheck

FRAME = polars.read_csv("large.csv").head(2)

def table():
    return rccheck.check_table("beam", FRAME, "eit1008-38")

if __name__ == "__main__":
    rccheck.check("large.csv", "eit1008-38")
    with ProcessPoolExecutor(1, multiprocessing.get_context(sys.argv[1])) as pool:
        result = pool.submit(rccheck.check, "large.csv", "eit1008-38").result()
        print(result.counts["fail"], result.members[-1].id, *pool.submit(table).result().verdicts)
"""


@pytest.mark.parametrize("method", METHODS)
def test_a_pool_after_a_large_file(tmp_path, method):
    """φMn is 26.46 t-m, so every other beam fails."""
    names = "id,b [cm],h [cm],cover [cm],fc [ksc],fy,bottom,stirrups,span [m],support,Vu [t],Mu [t-m]"
    row = "B{},30,50,4,240,SD40,4DB25,RB9@0.20,6,simple,14,{}"
    rows = (row.format(number, (24, 40)[number % 2]) for number in range(50_000))
    (tmp_path / "large.csv").write_text("\n".join([names, *rows]))
    (tmp_path / "pool.py").write_text(POOL)
    line = [sys.executable, "pool.py", method]
    done = subprocess.run(line, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert done.stdout.split() == ["25000", "B49999", "pass", "fail"], done.stderr


@pytest.mark.parametrize("command", example_commands(), ids=lambda command: command[0].name)
def test_a_result_pickles(command):
    options = {flag[2:]: value for flag, value in zip(command[1::2], command[2::2], strict=True)}
    result = rccheck.check(command[0], **options)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    member = result.members[0]
    for own in (member, *member.parts[:1], *member.cases[-1:]):
        copy = pickle.loads(pickle.dumps(own))
        assert (copy.id, copy.checks) == (own.id, pickle.loads(pickle.dumps(own.checks)))


def test_an_error_pickles():
    with pytest.raises(rccheck.RccheckError) as raised:
        rccheck.check({"beam": [{"id": "B", "bb": "1 m"}], "beams": []}, "eit1008-38")
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)
