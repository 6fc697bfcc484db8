"""CSV and its kin as a grid. Large files go through polars, wherever it would read them alike."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

import numpy as np

from rccheck.engine.parallel import ahead, keep_freed_memory, polars_is_safe
from rccheck.model import limits
from rccheck.model.files.encodings import count_of, survey
from rccheck.model.files.user_file import File
from rccheck.model.progress import busy
from rccheck.model.values import cell_text
from rccheck.read.grids.cells import HEAD_ROWS, Chunk, Grid, Row, chunk_of, landmarks_of
from rccheck.read.grids.chunks import FIRST_PIECE, pieces, text_of
from rccheck.read.grids.regular import regular_columns

SEPARATORS = ",;\t|"
LARGE = 2 * limits.MB  # from this size, importing polars repays itself
PIECE = 8 * limits.MB
Rows = list[tuple[int, list[str]]]


def delimited_grid(file: File, is_known: Callable[[str], bool], encoding: str | None = None) -> tuple[Grid, str]:
    """The grid and the file's digest. The separator is the one that parts the most known names."""
    found = survey(file, limits.TEXT_BYTES, encoding)
    if found.lines > limits.ROWS:
        raise file.error(f"This file has over {limits.ROWS:,} rows, which is the limit. Split it.")
    start = text_of(next(pieces(file, found.encoding, FIRST_PIECE), b""), file)
    stated = re.match(r'"?sep=(.)"?[,;]*\n', start)

    def parted(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(_reader(start, separator, strict=False), HEAD_ROWS))
        except csv.Error as error:
            raise _not_csv(file, error, None) from None
        known = (sum(is_known(cell_text(c)) for c in row[: limits.COLUMNS + 1]) for row in rows)
        return max(known, default=0), len(rows[-1]) if rows else 0

    text = _Text(file, found.encoding, stated[1] if stated else max(SEPARATORS, key=parted))
    return Grid(file, None, list(text.landmarks()), text.chunks, text.separator), found.digest


def _reader(text: str, separator: str, strict: bool = True) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict)


def _not_csv(file: File, error: csv.Error, line: int | None) -> Exception:
    hint = "A cell is over the limit" if "field limit" in str(error) else "See the quotes there"
    return file.error(f"Not valid CSV: {error}. {hint}.", line)


class _Text:
    def __init__(self, file: File, encoding: str, separator: str) -> None:
        self.file, self.encoding, self.separator = file, encoding, separator
        self.size = file.size(limits.TEXT_BYTES)
        if self.size >= LARGE:
            keep_freed_memory()
        self._parsed: dict[int, Rows] = {}  # the last pieces, which the next table may share

    def _pieces(self) -> Iterator[tuple[bytes, range]]:
        start = 1
        for piece in pieces(self.file, self.encoding, PIECE):
            count = count_of(piece, "\n") + (not piece.endswith(b"\n"))
            yield piece, range(start, start + count)
            start += count

    def _rows(self, piece: bytes, first: int) -> Rows:
        if (rows := self._parsed.get(first)) is None:
            rows = self._parse(text_of(piece, self.file), first)
            self._parsed = {**dict(list(self._parsed.items())[-1:]), first: rows}
        return rows

    def _parse(self, text: str, first: int) -> Rows:
        separator = self.separator
        if '" ' in text:
            text = re.sub(rf'" {{1,200}}(?={re.escape(separator)}|\n|$)', '"', text)
        reader, rows, ended = _reader(text, separator), [], 0
        try:
            for row in reader:
                start, ended = ended, reader.line_num  # type: ignore[attr-defined]
                if ended > start + 1 and any(_swallows(cell, separator, len(row)) for cell in row):
                    raise self.file.error(_STRAY_QUOTE, first + start)
                if "".join(row).strip():
                    rows.append((first + start, row))
        except csv.Error as error:
            raise _not_csv(self.file, error, first + ended) from None
        return rows

    def landmarks(self) -> Iterator[Row]:
        """A search of the bytes spares parsing the pieces in which every line has a number."""
        number = re.escape(self.separator.encode()) + rb'[ "]*[-+(.]{0,2}[0-9]'
        for piece, lines in ahead(self._pieces()):
            if lines.start > 1 and self.size >= LARGE and _all_have_digits(piece, self.separator):
                continue
            before = rb'(?:[^\n"]|"[^\n"]*")*?' if b'"' in piece else rb"[^\n]*?"
            wordy = rb"\n(?!" + before + number + rb")(?=[^\n]*?[A-Za-z\x80-\xff])"
            if lines.start == 1 or self.size < LARGE or re.search(wordy, b"\n" + piece):
                head = HEAD_ROWS if lines.start == 1 else 1
                yield from landmarks_of(self._rows(piece, lines.start), head)

    def chunks(self, lines: range, width: int, wanted: Sequence[int], numeric: Sequence[int]) -> Iterator[Chunk]:
        with busy(f"Reading {self.file.name}", self.size // PIECE + 2) as advance:
            for piece, own in self._pieces():
                if own.start >= lines.stop:
                    return
                if own.stop > lines.start:
                    whole = own.start in lines and own[-1] in lines
                    quick = whole and self.size >= LARGE and polars_is_safe()
                    found = quick and regular_columns(piece, self.separator, width, len(own), numeric)
                    if found:
                        numbers = np.arange(own.start, own.stop, dtype=np.int32)
                        yield Chunk(numbers, {index: found[index] for index in wanted})
                    else:
                        rows = [row for row in self._rows(piece, own.start) if row[0] in lines]
                        yield _irregular(rows, width, wanted)
                advance()


def _all_have_digits(piece: bytes, separator: str) -> bool:
    """On every line, some cell after the first starts with one."""
    if b'"' in piece or not separator.isascii():
        return False
    letters = np.frombuffer(piece, np.uint8)
    starts = np.r_[0, np.flatnonzero(letters[:-2] == ord("\n")) + 1]
    digits = (letters[:-1] == ord(separator)) & (letters[1:] - np.uint8(ord("0")) < 10)
    return len(digits) > 0 and bool(np.logical_or.reduceat(digits, starts).all())


_STRAY_QUOTE = (
    "A stray quote here swallows the rows after it. A ditto mark or an inch mark needs quotes of"
    ' its own, as a spreadsheet writes them: """".'
)


def _swallows(cell: str, separator: str, cells: int) -> bool:
    """A cell of several lines, with about as many separators as a row has."""
    return "\n" in cell and cell.count(separator) >= max(cells - 1, 2)


def _irregular(rows: Rows, width: int, wanted: Sequence[int]) -> Chunk:
    chunk = chunk_of([cells for _, cells in rows], [line for line, _ in rows], wanted)
    widths = [len(cells) if len(cells) < width or "".join(cells[width:]).strip() else width for _, cells in rows]
    return chunk if set(widths) <= {width} else chunk._replace(widths=np.array(widths))
