"""Exit statuses, and that nothing is lost or half written however a run ends."""

import os
import pty
import signal
import subprocess
import sys

import pytest
from support import BEAM, EXAMPLES, run, write_design

from rccheck.show import as_json

resource = pytest.importorskip("resource")
COMMAND = [sys.executable, "-m", "rccheck"]
CHANGES = {"pass": {}, "fail": {"Mu": "40 t-m"}, "incomplete": {"Vu": ""}, "invalid": {"b": "3"}}


@pytest.mark.parametrize(
    ("verdicts", "status"),
    [(["pass"], 0), (["pass", "incomplete"], 3), (["incomplete", "fail"], 1), (["fail", "invalid"], 2)],
)
def test_status(tmp_path, verdicts, status):
    beams = [{"id": verdict, **BEAM, **CHANGES[verdict]} for verdict in verdicts]
    assert run("check", write_design(tmp_path, beam=beams)).status == status


@pytest.mark.parametrize(
    "arguments", [["check"], ["check", "absent.toml"], ["check", "."], ["chek"], ["kinds", "bean"], ["new", "plugin"]]
)
def test_bad_usage(arguments):
    status, out, err = run(*arguments)
    assert (status, out, bool(err)) == (2, "", True)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--version"], "rccheck 0."),
        (["--help"], "Exit status"),
        (["rulesets"], "eit1008-38"),
        (["rulesets", "eit1008-38"], "0.53 sqrt(ksc)"),
        (["clauses"], "aci318.concrete_shear"),
        (["kinds"], "flat_slab"),
        (["kinds", "beam"], "7 MPa to 140 MPa"),
    ],
)
def test_what_is_installed(arguments, words):
    status, out, _ = run(*arguments)
    assert (status, words in out) == (0, True)


def test_never_over_an_input(tmp_path):
    schedule = tmp_path / "beams.csv"
    schedule.write_bytes(content := (EXAMPLES / "schedule.csv").read_bytes())
    (tmp_path / "link.csv").symlink_to(schedule)
    for output in (schedule, tmp_path / "link.csv"):
        assert run("check", schedule, "--ruleset", "eit1008-38", "--output", output).status == 2
    assert schedule.read_bytes() == content


def many(folder, count=3_000):
    path = folder / "beams.csv"
    rows = "".join(f"B{n},{','.join(BEAM.values())}\n" for n in range(count))
    path.write_text(f"id,{','.join(BEAM)}\n{rows}")
    return [*COMMAND, "check", path, "--ruleset", "eit1008-38"]


def test_a_full_disk_leaves_the_old_file(tmp_path):
    (tmp_path / "out.csv").write_text("old")

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

    command = [*many(tmp_path), "--output", tmp_path / "out.csv"]
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    done = subprocess.run(command, preexec_fn=little_room, capture_output=True, env=environment)
    assert (done.returncode, b"cannot be written" in done.stderr) == (2, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["beams.csv", "out.csv"]
    assert (tmp_path / "out.csv").read_text() == "old"


def test_ctrl_c_while_writing_leaves_nothing(tmp_path, monkeypatch):
    def interrupt(member):
        raise KeyboardInterrupt

    monkeypatch.setattr(as_json, "member_data", interrupt)
    assert run("check", EXAMPLES / "beam.toml", "--output", tmp_path / "out.json").status == 130
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", ["closed pipe", "Ctrl-C"])
def test_a_run_cut_short_is_no_pass(tmp_path, ending):
    command = [*many(tmp_path), "--format", "json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.read(10)
        if ending == "Ctrl-C":
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == (130 if ending == "Ctrl-C" else 2)


def test_progress_shows_on_a_terminal_only(tmp_path):
    command = [*many(tmp_path, 400), "--output", tmp_path / "out.html"]
    ours, theirs = pty.openpty()
    shown = b""
    with subprocess.Popen(command, stderr=theirs, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(theirs)
        while b"Writing the report" not in shown:
            shown += os.read(ours, 4096)  # raises if the run ends first
        process.terminate()
    os.close(ours)
    assert len(run(*many(tmp_path, 5)[3:], "--output", tmp_path / "out.html").err.splitlines()) == 1


def test_a_plain_check_imports_nothing_heavy():
    script = (
        "import sys; from rccheck.cli.main import main; main(['check', sys.argv[1]]);"
        "heavy = {'polars', 'typst', 'flask', 'jinja2', 'xlsxwriter'} & set(sys.modules);"
        "sys.exit(' '.join(heavy) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script, EXAMPLES / "beam.toml"], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
