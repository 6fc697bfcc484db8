"""Progress of long work, on standard error, where the command line runs on a terminal."""

import contextlib
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from rccheck.model.screen import printable

T = TypeVar("T")
_QUIET_SECONDS = 0.5
_wanted = False
_one_bar = threading.Lock()


def show_progress(wanted: bool) -> None:
    global _wanted
    _wanted = wanted


@contextlib.contextmanager
def busy(description: str, total: int | None = None) -> Iterator[Callable[[], None]]:
    """A bar, once the work has gone on for a while. Call what this gives to move it on."""
    done, bars = [0], list[Any]()

    def advance() -> None:
        done[0] += 1
        for bar in bars:
            bar.update(bar.task_ids[0], completed=done[0])

    def start() -> None:
        from rich.console import Console
        from rich.markup import escape
        from rich.progress import Progress

        console = Console(file=sys.stderr)
        bar = Progress(console=console, transient=True, redirect_stdout=False, redirect_stderr=False)
        bar.add_task(escape(printable(description)), total=total, completed=done[0])
        bar.start()
        bars.append(bar)

    if not (_wanted and _one_bar.acquire(blocking=False)):
        yield advance
        return
    timer = threading.Timer(_QUIET_SECONDS, start)
    timer.daemon = True
    timer.start()
    try:
        yield advance
    finally:
        _one_bar.release()
        timer.cancel()
        timer.join()
        for bar in bars:
            bar.stop()


def tracked(items: Iterable[T], total: int, description: str) -> Iterator[T]:
    with busy(description, total) as advance:
        for item in items:
            yield item
            advance()
