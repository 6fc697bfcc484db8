"""A result as CSV. A large one is written by polars, to the same text."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import groupby
from typing import Any

import numpy as np

from rccheck.engine.batch import Batch, Block
from rccheck.engine.parallel import polars_is_safe
from rccheck.model.columns import Coded, codes_of, memo_of, spread, values_of
from rccheck.results.run_result import Result, record_of
from rccheck.show.rows import DECIMALS, block_columns, doubt_rows, headings, ids_of

LARGE = 20_000  # rows, from which importing polars repays itself
_USUAL = 100_000  # ratios, from 0 to 10
# A spreadsheet would run a cell that starts with one of these, unless a ' comes first.
_FORMULA = "=+-@\t\r"


def csv_chunks(result: Result) -> Iterator[str | bytes]:
    names, left_out = headings(result), " ".join(result.left_out)
    yield _text([names])
    for batch in record_of(result).batches:
        write = _by_polars if batch.table.size >= LARGE and polars_is_safe() else _by_row
        yield from batch.worked(partial(_block, write, batch, names, left_out))
    lost = (
        {"id": _safe(name), "verdict": "incomplete", "not_checked": _safe(reason)}
        for name, reason in doubt_rows(result)
    )
    yield _text([row.get(name, "") for name in names] for row in lost)


def _block(write: Any, batch: Batch, names: list[str], left_out: str, block: Block, rank: np.ndarray) -> str | bytes:
    columns = block_columns(batch, block, rank) | {"id": ids_of(batch, block)}
    for name, text in (("kind", batch.table.kind), ("left_out", left_out)):
        columns[name] = Coded(np.zeros(1, int), [text])
    return write({name: columns.get(name) for name in names}, block.sheet.size)


def _safe(cell: str) -> str:
    return f"'{cell}" if cell[:1] and cell[0] in _FORMULA else cell


def _text(rows: Iterable[Sequence[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def _by_row(columns: dict[str, Any], size: int) -> str:
    def cells(name: str, column: Any) -> Iterable[str]:
        if column is None or (name == "case" and not column):
            return [""] * size
        if name == "case":
            parts = zip(*(spread(part, size) for part in column), strict=True)
            return (_safe(", ".join(filter(None, each))) for each in parts)
        if isinstance(column, np.ndarray):
            return ("" if x != x else repr(x) for x in column.tolist())
        return map(_safe, column if name == "id" else spread(column, size))

    return _text(zip(*(cells(*item) for item in columns.items()), strict=True))


def _words(column: Any, size: int) -> Any:
    import polars as pl

    if not isinstance(column, Coded):
        return column.series if hasattr(column, "series") else pl.Series(column)
    tables = memo_of(column)
    if "polars" not in tables:
        tables["polars"] = pl.Series([word or None for word in values_of(column)], dtype=pl.String)
    return tables["polars"].gather(spread(codes_of(column), size).astype(np.uint32))


def _is_plain(column: Any) -> bool:
    if not isinstance(column, Coded):
        return False
    tables = memo_of(column)
    if "plain" not in tables:
        tables["plain"] = not tables["polars"].str.contains('^[=+@\t\r-]|[,"\r\n]').any()
    return bool(tables["plain"])


def _users_text(parts: list[Any], size: int) -> Any:
    """Joined, kept from being a formula, and quoted as the csv module would."""
    import polars as pl

    series = [_words(part, size) for part in parts]
    if all(map(_is_plain, parts)) and not any(each.null_count() for each in series):
        # As from a table of forces: only the commas between the parts call for quotes.
        joined = pl.format('"' + ", ".join(["{}"] * len(series)) + '"', *series)
        return pl.select(joined).to_series() if series[1:] else series[0]
    text = pl.concat_str(series, separator=", ", ignore_nulls=True) if series[1:] else series[0]
    text = pl.select(text).to_series()
    if text.str.contains('^[=+@\t\r-]|"').any():
        text = text.str.replace("^([=+@\t\r-])", "'$1").str.replace_all('"', '""', literal=True)
    quoted = text.str.contains('[,"\r\n]')
    return ('"' + text + '"').zip_with(quoted, text) if quoted.any() else text


@cache
def _usual_ratios() -> Any:
    import polars as pl

    return pl.Series(np.append(np.arange(_USUAL) / 10**DECIMALS, np.nan), nan_to_null=True).cast(str)


def _ratios(column: np.ndarray) -> Any:
    """They are rounded already, and to look one up takes half as long as to format it."""
    import polars as pl

    if np.fmax.reduce(column) >= (_USUAL - 1) / 10**DECIMALS:
        return pl.Series(column, nan_to_null=True)
    return _usual_ratios().gather(np.fmin(column * 10**DECIMALS + 0.5, _USUAL).astype(np.uint32))


def _by_polars(columns: dict[str, Any], size: int) -> bytes:
    import polars as pl

    def is_empty(name: str) -> bool:
        column = columns[name]
        blank = isinstance(column, Coded) and not any(values_of(column))
        return blank or column is None or (name == "case" and not column)

    def written(name: str) -> Any:
        column = columns[name]
        if isinstance(column, np.ndarray):
            return _ratios(column)
        if name in ("id", "case"):
            return _users_text(column if name == "case" else [column], size)
        return _words(column, size)

    series: list[Any] = []
    for empty, names in groupby(columns, is_empty):
        # Each column costs the same time, so a run of empty ones is written as one.
        commas = "," * (len(own := list(names)) - 1)
        series += [pl.repeat(commas, size, eager=True)] if empty else map(written, own)
    output = io.BytesIO()
    frame = pl.DataFrame({str(number): each for number, each in enumerate(series)})
    frame.write_csv(output, include_header=False, quote_style="never")
    return output.getvalue()
