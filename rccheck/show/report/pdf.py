"""A document as an A4 PDF, set by Typst."""

import re
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from typing import Any

import typst

from rccheck.model.progress import busy
from rccheck.show.report import blocks, phrases
from rccheck.show.report.blocks import Block, Cell, Document
from rccheck.show.report.fonts import FONTS
from rccheck.show.report.typst_math import TypstMath, compact, string
from rccheck.show.statements import Statement, statements
from rccheck.show.view import View

# After this much source, the numbers put in start a line of their own.
_LONG_TERM = 130
_TAGGED = 500_000  # Past this much source, tags for screen readers would double the time.
_LINE = 108  # letters
_LETTER = {"text": 1.1, "small": 0.8, "symbol": 0.9}


def pdf_bytes(document: Document) -> bytes:
    source = typst_source(document).encode()
    with busy("Setting the pages"):
        fonts: Any = [str(FONTS[400].parent)]
        return typst.compile(source, font_paths=fonts, ignore_system_fonts=True, pdf_tags=len(source) < _TAGGED)


def typst_source(document: Document) -> str:
    view = document.view
    writer = _Writer(view)
    settings = (document.title, view.lang, view.say(phrases.PAGE), view.say(phrases.INITIALS))
    chapters = ("\n".join(f"#{writer.block(b)}\n" for b in each) for each in document.chapters)
    return (
        (Path(__file__).parent / "report.typ").read_text("utf-8")
        + f"\n#show: report.with({', '.join(map(string, settings))})\n"
        + "#pagebreak()\n".join(chapters)
    )


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _widths(table: blocks.TableBlock, count: int) -> list[float]:
    """In letters. Typst's own fitting lays a table out three times."""
    rows = [blocks.cells(*table.headings), *table.rows]
    sizes = [[len(cell.text) * _LETTER.get(cell.sort, 1.2) for cell in row] for row in rows if len(row) == count]
    needs = [max(column) + 3 for column in zip(*sizes, strict=True)] or [1.0] * count
    fixed = sum(min(need, _LINE / 3) for column, need in enumerate(needs) if column not in table.wide)
    wide = sum(need for column, need in enumerate(needs) if column in table.wide)
    share = max(_LINE - fixed, _LINE / 4) / (wide or 1)
    return [round(n * share if c in table.wide else min(n, _LINE / 3), 1) for c, n in enumerate(needs)]


class _Writer:
    """Each method gives an expression in Typst's code mode."""

    def __init__(self, view: View) -> None:
        self.view, self.math = view, TypstMath(view.units, view.flag_words)

    def block(self, block: Block) -> str:
        match block:
            case blocks.Headline(level, text, anchor, verdict):
                body = f"[#{string(text)} #{self.cell(verdict)}]" if verdict else string(text)
                return f"heading(level: {level}, {body})" + (f" <{anchor}>" if anchor else "")
            case blocks.Paragraph(text, sort):
                return self.cell(Cell(text, sort))
            case blocks.Bullets(items):
                return f"list{_array(map(string, items))}"
            case blocks.TableBlock():
                return self.table(block)
            case blocks.Figure(svg, caption):
                width = re.findall(r'width="([0-9]+)"', svg[:200])[0]
                # In a picture, Typst overprints sara am unless it is written as its two marks.
                svg = re.sub("([\u0e48-\u0e4b]?)\u0e33", "\u0e4d\\1\u0e32", svg)
                return f"picture({string(svg)}, {width}, {string(caption)})"
            case blocks.Steps(steps):
                return "{" + "\n".join(map(self.step, steps)) + "}"
            case blocks.Cover(title, fields, verdict):
                rows = (f"strong({string(name)}), {string(text)}" for name, text in fields)
                return f"cover{_array([string(title), self.cell(verdict), *rows])}"
            case blocks.Signatures(roles, blanks):
                return f"signatures({_array(map(string, roles))}, {_array(map(string, blanks))})"

    def cell(self, cell: Cell) -> str:
        text = string(cell.text)
        if cell.link:
            return f"link(<{cell.link}>, {text})"
        if cell.sort == "symbol":
            return f"${self.math.symbol(cell.text)}$"
        if cell.sort in ("text", "small"):
            return f"small({text})" if cell.sort == "small" else text
        return f"badge({string(cell.sort)}, {text})"

    def table(self, table: blocks.TableBlock) -> str:
        count = max(map(len, (table.headings, *table.rows))) or 1
        widths = _array(f"{width}fr" for width in _widths(table, count))
        cells = []
        for row in table.rows:
            *first, last = map(self.cell, row)
            span = count - len(first)
            cells += [*first, f"table.cell(colspan: {span}, {last})" if span > 1 else last]
        return f"rows{_array([widths, _array(map(string, table.headings)), *cells])}"

    def step(self, step: blocks.StepRow) -> str:
        lines = [f"#small({string(step.remark)})"] if step.remark else []
        lines += map(self.statement, statements(step.working, self.math))
        if step.verdict:
            lines.append(f"#strong({string(step.conclusion)}) #h(4pt) #{self.cell(step.verdict)}")
        options = ", check: true" * bool(step.verdict) + ", long: true" * (len(lines) > 12)
        body = " \\\n".join(lines)
        return f"step({string(step.description)}, {string(step.cite)}, [{body}]{options})"

    def statement(self, statement: Statement) -> str:
        lead, terms, values, fact = statement
        parts = [f"#small({string(self.view.say(lead))})"] if lead else []
        sign = "=>" if fact else "="
        parts += [f"${compact(term)}$" for term in terms[:1]]
        for before, term in pairwise(terms):
            parts.append(("\\ " if len(before) > _LONG_TERM else "") + f"${sign} {compact(term)}$")
        if values:
            text = string("= " * bool(terms) + " = ".join(values))
            parts.append(f"#box({text})" if len(text) < 60 else f"#{text}")
        return " ".join(parts)
