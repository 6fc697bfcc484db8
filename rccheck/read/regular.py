"""A piece of CSV through polars, only where the csv module would give the same cells."""

from __future__ import annotations

import csv
from typing import Any

import numpy as np

from rccheck.read.encodings import count_of


def regular_columns(piece: bytes, separator: str, width: int, count: int) -> list[Any] | None:
    """None unless every line is one row of the full width. polars would pad a short one."""
    import polars as pl

    if not separator.isascii() or b"\0" in piece:
        return None
    quoted, between = b'"' in piece, count_of(piece, separator) - count * (width - 1)
    if between < 0 or (not _well_quoted(piece, separator) if quoted else between):
        return None
    schema = {str(index): pl.String for index in range(width)}
    try:
        frame = pl.read_csv(piece, has_header=False, separator=separator, schema=schema)
    except pl.exceptions.PolarsError:
        return None
    counts = (column.str.count_matches(separator, literal=True).sum() for column in frame)
    if frame.height != count or between != (sum(map(int, counts)) if quoted else 0):
        return None
    columns = frame.get_columns()
    if any((column.str.len_bytes().max() or 0) > csv.field_size_limit() for column in columns):  # type: ignore[operator]
        return None
    return None if _has_empty_row(columns) else columns


def _well_quoted(piece: bytes, separator: str) -> bool:
    """Each quote opens a cell, closes one, or is doubled. Readers differ on any other."""
    letters = np.frombuffer(b"\n" + piece + b"\n", np.uint8)
    quotes = np.flatnonzero(letters == ord('"'))
    edges = np.zeros(256, bool)
    edges[[ord(separator), ord("\n"), ord('"')]] = True
    outside = edges[letters[quotes[::2] - 1]].all() and edges[letters[quotes[1::2] + 1]].all()
    return len(quotes) % 2 == 0 and bool(outside)


def _has_empty_row(columns: list[Any]) -> bool:
    empty = None
    for column in columns:
        blank = column.fill_null("").str.strip_chars() == ""
        if not (empty := blank if empty is None else empty & blank).any():
            return False
    return True
