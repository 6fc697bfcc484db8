"""Shows that the tests can fail: moves each number of each ruleset, and drops each check.

    python tools/mutants.py                          every mutant
    python tools/mutants.py si: aci318-19:phi        those whose names start so
    python tools/mutants.py --caught-by th-2566      and the test that caught each

A mutant is named `ruleset:parameter[entry]@kind` or `ruleset:clause`. An edition has one for each
number that its clauses take, changed under that edition alone, and an overlay for each number that
it sets itself. Both have one for each check that they choose.

A number goes up by 5 % and down by 5 %, and is caught only if both are. A zero goes up to 0.05.
Caught means that a test of the calculations, which passed, now fails on an assertion. Each test
first runs once to note which changes would alter a clause's result, and meets only those.

It ends with status 1 if a change survives that mutation/excuses.py does not account for, if one
listed there is caught, or if a test fails with no change. It needs `os.fork`, so not Windows.
"""

from __future__ import annotations

import argparse
import sys
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import pytest
from mutation.catalogue import Mutant, every_mutant
from mutation.excuses import excuse_for
from mutation.patches import Engine
from mutation.trials import Trials

from rccheck.rules.plugins import installed

TESTS = Path(__file__).resolve().parents[1] / "tests"
# The other tests notice any change at all, by a digest or a generated page.
FOLDERS = ("constants", "published", "plugins")
_LEFT_OUT = ("published/test_evidence.py", "published/test_listing.py", "plugins/eit/test_plain_thai_work.py")


def _ruleset_texts() -> list[bytes]:
    rulesets = installed().rulesets
    return [rulesets[name].read_bytes() for name in rulesets]


def _counts(mutants: Sequence[Mutant], survivors: set[Mutant]) -> str:
    cells = []
    for checks in (False, True):
        own = [mutant for mutant in mutants if mutant.is_check == checks]
        cells.append(f"{len(set(own) - survivors)} of {len(own)}".rjust(14))
    return "".join(cells)


def _report(mutants: Sequence[Mutant], trials: Trials) -> bool:
    """Whether all is accounted for."""
    survivors = {change.mutant for change in trials.uncaught}
    print(f"{'Caught':14}{'parameters':>14}{'checks':>14}")
    for ruleset in dict.fromkeys(mutant.ruleset for mutant in mutants):
        print(f"{ruleset:14}{_counts([m for m in mutants if m.ruleset == ruleset], survivors)}")
    print(f"{'all':14}{_counts(mutants, survivors)}")
    excused: dict[str, list[str]] = defaultdict(list)
    faults: dict[str, list[str]] = defaultdict(list)
    for change in (change for mutant in mutants for change in mutant.changes):
        reason, survived = excuse_for(change), change in trials.uncaught
        if survived and reason:
            excused[f"Cannot be caught. {reason}"].append(str(change))
        elif survived:
            faults["Survived:"].append(str(change))
        elif reason:
            faults["Caught, though listed as one that cannot be:"].append(str(change))
    if trials.unusable:
        faults["Left out, since they do not pass with no change:"] = trials.unusable
    for heading, lines in (excused | faults).items():
        print(f"\n{heading}", *lines, sep="\n  ")
    return not faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("prefixes", nargs="*", default=[""], help="how the mutants' names start")
    parser.add_argument("--caught-by", action="store_true", help="name the test that caught each")
    parser.add_argument("--folders", nargs="+", default=FOLDERS, help="of tests/, such as plugins/aci318/shear")
    options = parser.parse_args()
    mutants = [each for each in every_mutant() if str(each).startswith(tuple(options.prefixes))]
    if not mutants:
        parser.error("No mutant's name starts so.")
    folders = [str(TESTS / name) for name in options.folders]
    ignored = [f"--ignore={TESTS / name}" for name in _LEFT_OUT]
    quiet = ["-p", "no:terminal", "-p", "no:cacheprovider", "-p", "no:logging", "-s"]
    texts = _ruleset_texts()
    with pytest.MonkeyPatch.context() as patch:
        trials = Trials(mutants, Engine(patch))
        if status := pytest.main([*folders, *ignored, *quiet, "--assert=plain"], [trials]):
            return status
    if _ruleset_texts() != texts:  # tests read them afresh, against the clauses already imported
        sys.exit("A ruleset was edited during the run, so its counts are void. Run it again.")
    for change, test in trials.caught_by.items() if options.caught_by else ():
        print(f"{change}: {test}")
    return 0 if _report(mutants, trials) else 1


if __name__ == "__main__":
    sys.exit(main())
