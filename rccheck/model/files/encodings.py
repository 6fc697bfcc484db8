"""Which encoding a text file is in."""

import codecs
import hashlib
import re
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rccheck.model.files.code_pages import WESTERN, code_page_of
from rccheck.model.files.user_file import File
from rccheck.model.limits import MB

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
SAY_WHICH = "Say which, with --encoding cp874 or --encoding cp1252."


class Survey(NamedTuple):
    encoding: str
    digest: str
    lines: int


def count_of(content: bytes, letter: str) -> int:
    """As `bytes.count`, and five times as fast."""
    return int(np.count_nonzero(np.frombuffer(content, np.uint8) == ord(letter)))


def survey(file: File, limit: int, encoding: str | None = None, matters: Callable[[bytes], bool] = bool) -> Survey:
    """One pass over the bytes, for all that must be known before the text is read.

    `matters` says whether it would do harm to read some lines in the wrong code page.
    """
    digest, lines, start, high = hashlib.sha256(), 0, b"", b""
    utf8: codecs.IncrementalDecoder | None = codecs.getincrementaldecoder("utf-8")()
    for block in file.blocks(limit):
        digest.update(block)
        lines += count_of(block, "\n") or count_of(block, "\r")
        start = start or block[:4096]
        if block.isascii() and not (utf8 and utf8.getstate()[0]):
            continue
        try:
            utf8 and utf8.decode(block)
        except UnicodeDecodeError:
            utf8 = None
        if not utf8 and len(high) < MB:
            high += _lines_past_ascii(block)
    if utf8 and utf8.getstate()[0]:  # the last byte only looked like the start of a letter
        utf8, high = None, _lines_past_ascii(block)
    found = _marked(start) or _chosen(file, encoding) or _unmarked_utf16(start)
    if not found and b"\0" in start:
        raise file.error("This is not a text file. Save it as CSV, or as an .xlsx workbook.")
    found = found or ("utf-8" if utf8 else _code_page(file, high, matters))
    return Survey(found, f"sha256:{digest.hexdigest()}", lines)


def _lines_past_ascii(block: bytes) -> bytes:
    return b"".join(line + b"\n" for line in block.splitlines() if not line.isascii())


def _marked(start: bytes) -> str | None:
    return next((name for mark, name in _MARKS if start.startswith(mark)), None)


def _chosen(file: File, encoding: str | None) -> str | None:
    name = re.sub(r"^windows-?874$", "cp874", (encoding or "").lower())
    try:
        return name if not name or b"abcd".decode(name, "replace") else None
    except (LookupError, ValueError):
        raise file.error(f"There is no encoding {encoding}. Try cp874, cp1252 or utf-8.") from None


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < max(len(start) / 8, 1) or min(even, odd) > max(even, odd) / 8:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _code_page(file: File, sample: bytes, matters: Callable[[bytes], bool]) -> str:
    if re.search(rb"\xe0[\xb8\xb9][\x80-\xbf]\xe0[\xb8\xb9]", sample):
        raise file.error("Part of this file is UTF-8 and part is not. Save it again as UTF-8.")
    found = code_page_of(sample)
    if not found and matters(sample):
        raise file.error(f"This is not UTF-8, and could be Thai or Western text. {SAY_WHICH}")
    return found or WESTERN


def undecodable(file: File, encoding: str) -> Exception:
    return file.error(f"This is not {encoding} text. Save it as UTF-8, or name it with --encoding.")
