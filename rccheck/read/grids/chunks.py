"""A text file in pieces of UTF-8, each of whole lines, with no quoted cell cut in two."""

import codecs
import io
from collections.abc import Iterator
from itertools import chain, repeat
from typing import IO, Any

import numpy as np

from rccheck.model.files.encodings import count_of, undecodable
from rccheck.model.files.user_file import File
from rccheck.model.limits import LINE_LETTERS

FIRST_PIECE = 100_000  # It alone gives the headings, and most often the decimal mark.


def pieces(file: File, encoding: str, size: int) -> Iterator[bytes]:
    with file.open() as raw:
        # To decode UTF-8 only to encode it again would cost a tenth of a large run.
        direct = encoding in ("utf-8", "utf-8-sig") and b"\n" in raw.read(FIRST_PIECE)
        raw.seek(0)
        stream: IO[Any] = raw if direct else io.TextIOWrapper(raw, encoding)

        def encoded(text: Any) -> bytes:
            return text if direct else text.encode()

        def line() -> bytes:
            if len(text := stream.readline(LINE_LETTERS)) == LINE_LETTERS:
                raise file.error(f"A line is over the limit of {LINE_LETTERS:,} letters.")
            return encoded(text)

        try:
            for wanted in chain([min(size, FIRST_PIECE)], repeat(size)):
                if not (text := stream.read(wanted)):
                    return
                parts = [encoded(text), line()]
                quotes = sum(count_of(part, '"') for part in parts if b'"' in part)
                while quotes % 2 and parts[-1] and len(parts) < 1_000:
                    parts.append(line())
                    quotes += parts[-1].count(b'"')
                yield _tidied(b"".join(parts))
        except UnicodeError:
            raise undecodable(file, encoding) from None


def _tidied(piece: bytes) -> bytes:
    for _ in range(2):  # some tools write two
        piece = piece.removeprefix(codecs.BOM_UTF8)
    if b"\r" in piece:
        letters = np.frombuffer(piece, np.uint8)
        # To drop one byte is seven times as quick as to replace two.
        if (letters.take(np.flatnonzero(letters == 13) + 1, mode="clip") == 10).all():
            piece = piece.replace(b"\r", b"")
        else:
            piece = piece.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return piece.rstrip(b"\x1a")


def text_of(piece: bytes, file: File) -> str:
    try:
        return piece.decode()
    except UnicodeError:
        raise undecodable(file, "utf-8") from None
