"""Blocks on two threads. numpy lets go of Python's lock while it works a column."""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

import numpy as np

T = TypeVar("T")
# The Python between numpy's calls is a share of the time that more threads only queue for.
THREADS = min(2, os.cpu_count() or 1)
_forked_from_polars = False


def _after_fork() -> None:
    global _forked_from_polars
    _forked_from_polars = _forked_from_polars or "polars" in sys.modules


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def polars_is_safe() -> bool:
    """A forked process has polars' pool without its threads, and would wait on them for ever."""
    return not _forked_from_polars


def keep_freed_memory() -> None:
    """Having once freed 32 MB in one piece, glibc keeps twice that, and does not hand it back.

    Otherwise each block takes its pages afresh from the system, which doubles its time.
    """
    np.empty(2**25 - 2**16, np.uint8)


def _use_large_pages() -> None:
    """numpy asks for large pages only under a large array. The thread's heap keeps them for a block's smaller ones."""
    _ = np.empty(31 * 2**20, np.uint8), np.empty(31 * 2**20, np.uint8)


def in_parallel(work: Callable[[int], T], items: Sequence[int]) -> Iterator[T]:
    """In order, and never far ahead of the reader."""
    if len(items) > 1:
        keep_freed_memory()
    if len(items) < 2 or THREADS < 2:
        yield from map(work, items)
        return
    from concurrent.futures import Future, ThreadPoolExecutor

    pool, waiting = ThreadPoolExecutor(THREADS, initializer=_use_large_pages), deque[Future[T]]()
    try:
        for item in items:
            waiting.append(pool.submit(work, item))
            if len(waiting) > 2 * THREADS:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def ahead(items: Iterator[T]) -> Iterator[T]:
    """After the first two, each next item is made on another thread while this one is used."""
    yield from islice(items, 2)
    if (item := next(items, None)) is None:
        return
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(1) as pool:
        while item is not None:
            coming = pool.submit(next, items, None)
            yield item
            item = coming.result()
