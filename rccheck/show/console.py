"""Tables for a terminal. Users' text is never read as markup or as control codes."""

import io
import shutil
import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from rccheck.model.screen import Coloured, printable
from rccheck.show.report import blocks

STYLES = {
    "pass": "green",
    "fail": "bold red",
    "incomplete": "yellow",
    "invalid": "bold magenta",
    "not_checked": "yellow",
    "not_applicable": "dim",
}
_PIPE_WIDTH = 160


def cell(text: str, style: str = "") -> Text:
    return Text(printable(text), style)


def table(headings: Sequence[str], rows: Iterable[Sequence[str | Text]], unbroken: Sequence[int] = ()) -> Table:
    """Columns in `unbroken` keep their width, where others must wrap."""
    made = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for index, heading in enumerate(headings):
        made.add_column(cell(heading), overflow="fold", no_wrap=index in unbroken)
    for row in rows:
        made.add_row(*(cell(item) if isinstance(item, str) else item for item in row))
    return made


def width(terminal: bool) -> int:
    return shutil.get_terminal_size().columns if terminal and sys.stdout.isatty() else _PIPE_WIDTH


def render(items: Iterable[RenderableType], terminal: bool = True) -> str:
    """With `terminal`, to standard output's width, and in colour if it is a terminal."""
    text = io.StringIO()
    colour = terminal and sys.stdout.isatty()
    console = Console(file=text, width=width(terminal), force_terminal=colour)
    for item in items:
        console.print(cell(item) if isinstance(item, str) else item)
    return Coloured("".join(line.rstrip() + "\n" for line in text.getvalue().splitlines()))


def render_blocks(document: Iterable[blocks.Block], terminal: bool = True) -> str:
    """A document's headings, paragraphs, lists and tables."""

    def styled(text: str, sort: str) -> Text:
        return cell(text, "dim" if sort == "small" else STYLES.get(sort, ""))

    items: list[RenderableType] = []
    for block in document:
        if isinstance(block, blocks.Headline):
            items.append(cell(f"\n{block.text}", "bold"))
        elif isinstance(block, blocks.Paragraph):
            items.append(styled(block.text, block.sort))
        elif isinstance(block, blocks.Bullets):
            items += (f"  {item}" for item in block.items)
        elif isinstance(block, blocks.TableBlock):
            rows = ([styled(each.text, each.sort) for each in row] for row in block.rows)
            items.append(table(block.headings, rows))
    return render(items, terminal)
