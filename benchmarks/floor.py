"""A floor of 30 by 30 bays through the command, against one beam."""

from __future__ import annotations

import json
import re
import sys
import tempfile
from pathlib import Path

from timing import EXAMPLES, ONE_BEAM, best, holds, rccheck_command

BAYS = 30


def design() -> str:
    """The example with drop panels, which has the most parts to a bay, on uneven spans."""
    spans = json.dumps([f"{7 + 0.25 * (bay % 3)} m" for bay in range(BAYS)])
    text = (EXAMPLES / "drop-panels.toml").read_text("utf-8")
    return re.sub(r"(?m)^(spans_[xy]) = .*", rf"\1 = {spans}", text)


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "floor.toml")
        path.write_text(design(), "utf-8")
        floor, beam = best(
            lambda: rccheck_command("check", path), lambda: rccheck_command("check", ONE_BEAM), repeats=5
        )
    print(f"{BAYS} by {BAYS} bays: {floor:.2f} s; one beam: {beam:.2f} s")
    return not holds("the floor's time over the beam's", floor / beam, at_most=2)


if __name__ == "__main__":
    sys.exit(main())
