"""A pytest plugin that runs the collected tests against each change."""

from __future__ import annotations

import gc
import os
import sys
import time
from collections import defaultdict
from collections.abc import Generator, Sequence

import hypothesis
import pytest

from mutation.catalogue import Change, Mutant
from mutation.patches import Engine


def _round_of(test: pytest.Item) -> int:
    """The tests written for this come first, and the slow property tests last."""
    if getattr(getattr(test, "obj", None), "is_hypothesis_test", False):
        return 2
    return 0 if "constants" in test.path.parts else 1


def _function_of(test: pytest.Item) -> str:
    return test.nodeid.partition("[")[0]


class Trials:
    def __init__(self, mutants: Sequence[Mutant], engine: Engine) -> None:
        self.engine = engine
        self.uncaught = dict.fromkeys(change for mutant in mutants for change in mutant.changes)
        self.caught_by: dict[Change, str] = {}
        self.unusable: list[str] = []  # they do not pass as things stand
        self._ending: type[BaseException] | None = None
        self._seconds: dict[pytest.Item, float] = {}
        self._steady: dict[pytest.Item, bool] = {}
        self._catchers: dict[str, set[str]] = defaultdict(set)  # test functions, by parameter

    def pytest_configure(self) -> None:
        # One failing example is enough: do not shrink it.
        phases = (hypothesis.Phase.explicit, hypothesis.Phase.generate)
        hypothesis.settings.register_profile(
            "mutants", hypothesis.settings(), phases=phases, report_multiple_bugs=False
        )
        hypothesis.settings.load_profile("mutants")

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            sys.exit(f"{report.nodeid} cannot be collected:\n{report.longrepr}")

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self) -> Generator[None, None, None]:
        """Keeps a failure from pytest, which would take long to format it."""
        try:
            yield
            self._ending = None
        except (Exception, pytest.fail.Exception, pytest.skip.Exception) as error:
            self._ending = type(error)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        for number in sorted(set(map(_round_of, session.items))):
            tests = [test for test in session.items if _round_of(test) == number]
            if self.uncaught:
                print(f"{len(self.uncaught)} changes, {len(tests)} tests", file=sys.stderr)
                self._try(self._record(tests))
        return True

    def _run(self, test: pytest.Item) -> type[BaseException] | None:
        """What it raised."""
        self._ending = RuntimeError  # stands if a fixture fails
        test.ihook.pytest_runtest_protocol(item=test, nextitem=None)
        return self._ending

    def _record(self, tests: list[pytest.Item]) -> dict[Change, list[pytest.Item]]:
        """The tests that feel each change."""
        feeling = defaultdict(list)
        for test in tests:
            self.engine.watch(self.uncaught)
            start = time.process_time()
            if self._run(test):
                self.unusable.append(test.nodeid)
                continue
            self._seconds[test] = time.process_time() - start
            for change in self.engine.felt:
                feeling[change].append(test)
        self.engine.watch(())
        return feeling

    def _try(self, feeling: dict[Change, list[pytest.Item]]) -> None:
        gc.freeze()  # or a collection in each child would copy the whole heap
        for change in [change for change in self.uncaught if change in feeling]:
            # What caught this parameter under another ruleset is likely to again.
            known = self._catchers[change.mutant.name]
            tests = sorted(feeling[change], key=lambda t: (_function_of(t) not in known, self._seconds[t]))
            while (test := self._first_to_fail(tests, change)) and not self._is_steady(test):
                tests = tests[tests.index(test) + 1 :]
            if test:
                known.add(_function_of(test))
                self.caught_by[change] = test.nodeid
                del self.uncaught[change]

    def _is_steady(self, test: pytest.Item) -> bool:
        """A test that fails when merely run again has caught nothing."""
        if test not in self._steady:
            self._steady[test] = self._first_to_fail([test], None) is None
            self.unusable += [] if self._steady[test] else [test.nodeid]
        return self._steady[test]

    def _first_to_fail(self, tests: list[pytest.Item], change: Change | None) -> pytest.Item | None:
        """On an assertion. It runs in a child, so that no change outlives its trial."""
        reading, writing = os.pipe()
        if not (child := os.fork()):
            try:
                self.engine.change = change
                failed = (n for n, test in enumerate(tests) if self._run(test) is AssertionError)
                os.write(writing, str(next(failed, -1)).encode())
            finally:
                os._exit(0)
        os.close(writing)
        with os.fdopen(reading) as pipe:
            answer = pipe.read()
        os.waitpid(child, 0)
        if not answer:
            sys.exit(f"The trial of {change and change.mutant} died.")
        return tests[int(answer)] if int(answer) >= 0 else None
