"""Short ways to check one member, and to run the command."""

import contextlib
import io
from pathlib import Path
from typing import NamedTuple

import tomlkit

import rccheck
from rccheck.cli.main import main

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
# tests/designs holds members whose only job is to reach the rarer clauses.
DESIGNS = [*sorted(EXAMPLES.glob("*.toml")), *sorted(ROOT.glob("tests/designs/*.toml"))]
STRENGTH_EDITIONS = ("aci318-71", "aci318-08", "aci318-19", "eit1008-38")

BEAM = {
    "b": "30 cm",
    "h": "50 cm",
    "cover": "4 cm",
    "fc": "240 ksc",
    "fy": "SD40",
    "bottom": "4DB25",
    "stirrups": "RB9@0.20",
    "span": "6 m",
    "support": "simple",
    "Mu": "24 t-m",
    "Vu": "14 t",
}


def member(kind, ruleset, base=None, /, **inputs):
    """One checked member: `base` with these inputs changed. None leaves one out."""
    stated = {key: value for key, value in ((base or {}) | inputs).items() if value is not None}
    return rccheck.check({kind: [{"id": "M", **stated}]}, ruleset).members[0]


def beam(ruleset="eit1008-38", /, **inputs):
    return member("beam", ruleset, BEAM, **inputs)


class Run(NamedTuple):
    status: int
    out: str
    err: str


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main([str(argument) for argument in arguments])
    return Run(status, out.getvalue(), err.getvalue())


def write_design(folder, ruleset="eit1008-38", **tables):
    path = folder / "design.toml"
    path.write_text(tomlkit.dumps({"ruleset": ruleset, **tables}), "utf-8")
    return path


def example_commands():
    """The arguments that check each file in examples/."""
    thai = ("--ruleset", "eit1008-38")
    return [
        *((path,) for path in sorted(EXAMPLES.glob("*.toml"))),
        *((path, *thai) for path in sorted(EXAMPLES.glob("*.csv"))),
        (EXAMPLES / "forces/frames.csv", "--forces", EXAMPLES / "forces/etabs.csv", *thai),
    ]
