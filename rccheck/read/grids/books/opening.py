"""Telling a workbook's format from its content, and putting each failure into words."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from rccheck.model import limits
from rccheck.model.files.user_file import File, digest_of
from rccheck.read.grids.books.canvas import Canvas, Tab
from rccheck.read.grids.books.refusals import DAMAGED, NO_WORKBOOK, Refusal
from rccheck.read.grids.books.visible import Shown

ENDINGS: tuple[str, ...] = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")


class Worksheet:
    def __init__(self, file: File, tab: Tab) -> None:
        self.name: str = tab.name
        self.hidden: bool = tab.hidden
        self._file, self._draw = file, tab.draw

    def title(self) -> str:
        """The text of A1, without reading the rest."""
        canvas = Canvas(title_only=True)
        with _reading(self._file, self.name):
            self._draw(canvas)
        cell = (canvas.rows.get(1) or [""])[0]
        return f"{cell:.15g}" if isinstance(cell, float) else str(cell)

    def read(self) -> Shown:
        canvas = Canvas()
        with _reading(self._file, self.name):
            self._draw(canvas)
            return canvas.shown()


def worksheets(file: File) -> tuple[list[Worksheet], str]:
    """The sheets of cells in order, and the file's digest."""
    content = file.read(limits.WORKBOOK_BYTES)
    with _reading(file):
        return [Worksheet(file, tab) for tab in _tabs(content)], digest_of(content)


def _tabs(content: bytes) -> list[Tab]:
    if content.startswith(_COMPOUND_FILE):
        from rccheck.read.grids.books import xls

        return xls.tabs(content)
    if not content.startswith(b"PK"):
        raise Refusal(_what_it_is(content))
    from rccheck.read.grids.books import archive, ods, xlsb, xlsx

    parts = archive.Archive(content)
    if "META-INF/manifest.xml" in parts and "_rels/.rels" not in parts:
        return ods.tabs(parts)
    book = parts.related("", "officeDocument") or "xl/workbook.xml"
    if book not in parts:
        raise Refusal(NO_WORKBOOK)
    return (xlsb if book.endswith(".bin") else xlsx).Book(parts, book).tabs()


def _what_it_is(content: bytes) -> str:
    if not content:
        return "This file is empty. Save or copy it again."
    wide = content.startswith((b"\xff\xfe", b"\xfe\xff"))
    start = content[:4096].decode("utf-16" if wide else "utf-8-sig", "replace").lstrip()
    fix = "Open it in a spreadsheet program and save it as .xlsx"
    if start.startswith(("<", "MIME-Version")):
        return f"This is a web page or XML with a workbook's name. {fix}."
    if "\0" in start:
        return NO_WORKBOOK
    return f"This is text with a workbook's name, or it is damaged. {fix}, or rename it to .csv."


@contextmanager
def _reading(file: File, sheet: str | None = None) -> Iterator[None]:
    # Parsing makes millions of objects and no cycles. Looking for cycles doubles its time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    except Refusal as refusal:
        raise file.error(str(refusal), sheet=sheet) from None
    except MemoryError:
        raise file.error("There is too little memory to read this. Use CSV.", sheet=sheet) from None
    except ImportError:
        raise
    except Exception as error:  # On damaged bytes the parsers raise errors of every class.
        raise file.error(DAMAGED, sheet=sheet) from error
    finally:
        if collecting:
            gc.enable()
