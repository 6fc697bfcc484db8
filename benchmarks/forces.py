"""20,000 beams with ten million force rows, against a schedule of a million rows."""

from __future__ import annotations

import multiprocessing
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from timing import best, holds, rccheck_command

BEAMS, COMBINATIONS, STATIONS, SCHEDULE_ROWS = 20_000, 50, 10, 1_000_000
FORCE_ROWS = BEAMS * COMBINATIONS * STATIONS
_BEAMS_AT_ONCE = 1_000


def write_forces(path: Path) -> None:
    """As ETABS exports them."""
    import polars as pl

    rng, count = np.random.default_rng(0), _BEAMS_AT_ONCE * COMBINATIONS * STATIONS
    beam, rest = np.divmod(np.arange(count), COMBINATIONS * STATIONS)
    with path.open("wb") as file:
        file.write(
            b"TABLE:  Element Forces - Beams\n"
            b"Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
            b",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
        )
        for first in range(0, BEAMS, _BEAMS_AT_ONCE):
            spreads = {"P": 20, "V2": 250, "V3": 1, "T": 3, "M2": 1, "M3": 300}
            pl.select(
                story=pl.lit(f"Story{first // _BEAMS_AT_ONCE + 1}"),
                beam="B" + pl.Series(first + beam).cast(pl.String),
                unique=pl.Series(first + beam),
                case="ULS" + pl.Series(rest // STATIONS).cast(pl.String),
                type=pl.lit("Combination"),
                station=pl.Series(rest % STATIONS / 2),
                **{n: pl.Series(rng.uniform(-s, s, count).round(3)) for n, s in spreads.items()},
            ).write_csv(file, include_header=False)


def write_inputs(folder: Path) -> None:
    from building import write_schedule

    write_schedule(folder / "schedule.csv", SCHEDULE_ROWS)
    write_schedule(folder / "frames.csv", BEAMS, actions=False)
    write_forces(folder / "forces.csv")


def main() -> int:
    peaks: dict[str, float] = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # In another process, since a child's peak memory starts from its parent's.
        writer = multiprocessing.Process(target=write_inputs, args=(folder,))
        writer.start()
        writer.join()

        def job(file: str, *more: object) -> Callable[[], None]:
            options = ("--ruleset", "aci318-19+si", "--output", folder / "result.csv")
            return lambda: peaks.update({file: rccheck_command("check", folder / file, *more, *options)})

        schedule, forces = best(job("schedule.csv"), job("frames.csv", "--forces", folder / "forces.csv"), repeats=2)
    print(f"The schedule: {schedule:.2f} s, {peaks['schedule.csv']:.0f} MB")
    print(f"The forces: {forces:.1f} s, {peaks['frames.csv']:.0f} MB")
    ratio = forces / FORCE_ROWS / (schedule / SCHEDULE_ROWS)
    met = [
        holds("A force row over a schedule's row", ratio, at_most=1),
        holds("The forces' memory in GB", peaks["frames.csv"] / 1024, at_most=4),
    ]
    return not all(met)


if __name__ == "__main__":
    sys.exit(main())
