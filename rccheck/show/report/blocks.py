"""What a document is made of. Every text is in the reader's language, and is never markup."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rccheck.results.trace.working import Working
from rccheck.show.view import View


class Cell(NamedTuple):
    """`sort` is "text", "small", "symbol" or a verdict. `link` is a heading's anchor."""

    text: str
    sort: str = "text"
    link: str = ""


class Headline(NamedTuple):
    level: int
    text: str
    anchor: str = ""
    verdict: Cell | None = None


class Paragraph(NamedTuple):
    text: str
    sort: str = "text"


class Bullets(NamedTuple):
    items: Sequence[str]


class TableBlock(NamedTuple):
    """Columns in `wide` share the width that the others leave."""

    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    wide: Sequence[int] = (0,)


class Figure(NamedTuple):
    svg: str
    caption: str


class StepRow(NamedTuple):
    """A row of the calculation. A check's ends in its `conclusion` and `verdict`."""

    description: str
    cite: str
    working: Working
    remark: str = ""
    conclusion: str = ""
    verdict: Cell | None = None


class Steps(NamedTuple):
    steps: Sequence[StepRow]


class Cover(NamedTuple):
    title: str
    fields: Sequence[tuple[str, str]]
    verdict: Cell


class Signatures(NamedTuple):
    roles: Sequence[str]
    blanks: Sequence[str]


Block = Headline | Paragraph | Bullets | TableBlock | Figure | Steps | Cover | Signatures


class Document(NamedTuple):
    title: str
    view: View
    # Each starts a page. They are made one at a time, so that progress can be shown.
    chapters: Iterable[Sequence[Block]]


def cells(*texts: str | Cell) -> list[Cell]:
    return [text if isinstance(text, Cell) else Cell(text) for text in texts]


def verdict_cell(verdict: str, view: View) -> Cell:
    return Cell(view.verdict(verdict), verdict)
