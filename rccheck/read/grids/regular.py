"""A piece of CSV through polars, only where the csv module would give the same cells."""

import csv
import re
from collections.abc import Collection
from typing import Any

import numpy as np

from rccheck.model.files.encodings import count_of
from rccheck.model.limits import CELL_LETTERS


def regular_columns(piece: bytes, separator: str, width: int, count: int, numeric: Collection[int]) -> list[Any] | None:
    """None unless every line is one row of the full width. polars would pad a short one.

    A `numeric` column comes as floats, where they all are plain numbers.
    """
    if not separator.isascii() or b"\0" in piece:
        return None
    quoted, between = b'"' in piece, count_of(piece, separator) - count * (width - 1)
    if between < 0 or (not _well_quoted(piece, separator) if quoted else between):
        return None
    if not quoted and (typed := _with_numbers(piece, separator, width, count, numeric)):
        return typed
    if (frame := _parsed(piece, separator, width)) is None:
        return None
    counts = (column.str.count_matches(separator, literal=True).sum() for column in frame)
    if frame.height != count or between != (sum(map(int, counts)) if quoted else 0):
        return None
    columns = frame.get_columns()
    if any((column.str.len_bytes().max() or 0) > csv.field_size_limit() for column in columns):
        return None
    return None if _has_empty_row(columns) else columns


def _parsed(piece: bytes, separator: str, width: int, floats: Collection[int] = ()) -> Any:
    import polars as pl

    schema = {str(index): pl.Float64 if index in floats else pl.String for index in range(width)}
    try:
        return pl.read_csv(piece, has_header=False, separator=separator, schema=schema)
    except pl.exceptions.PolarsError:
        return None


def _with_numbers(piece: bytes, separator: str, width: int, count: int, numeric: Collection[int]) -> list[Any] | None:
    """Twice as quick as to read text and cast it. The first line shows which columns to try."""
    first = piece[: piece.find(b"\n")].split(separator.encode())
    own = {i for i in numeric if i < len(first) and re.fullmatch(rb"-?[0-9.]+", first[i])}
    ends = np.flatnonzero(np.frombuffer(piece, np.uint8) == ord("\n"))
    if not own or np.diff(ends, prepend=0, append=len(piece)).max() > CELL_LETTERS:
        return None
    if (frame := _parsed(piece, separator, width, own)) is None:
        return None
    columns: list[Any] = frame.get_columns()
    blank = np.ones(frame.height, bool)
    for index in own:
        nulls, columns[index] = columns[index].null_count(), columns[index].to_numpy()
        finite = np.isfinite(columns[index])
        if len(finite) - np.count_nonzero(finite) != nulls:
            return None
        blank &= ~finite
    return columns if frame.height == count and not blank.any() else None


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
