"""A document as one HTML file that needs no network."""

import base64
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from rccheck.show.report.blocks import Block, Document
from rccheck.show.report.fonts import FONTS
from rccheck.show.report.mathml import MathML
from rccheck.show.statements import statements
from rccheck.show.view import View

_HERE = Path(__file__).parent


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(_HERE)
    return jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)


@cache
def style_sheet() -> str:
    faces = "".join(
        f"@font-face{{font-family:Sarabun;font-weight:{weight};"
        f"src:url(data:font/ttf;base64,{base64.b64encode(path.read_bytes()).decode()})}}\n"
        for weight, path in FONTS.items()
    )
    return faces + (_HERE / "report.css").read_text("utf-8")


def blocks_html(blocks: Iterable[Block], view: View) -> str:
    macros: Any = _templates().get_template("blocks.html").module
    return str(macros.chapter(blocks, view, MathML(view.units, view.flag_words), statements))


def html_chunks(document: Document) -> Iterator[str]:
    chapters = (blocks_html(blocks, document.view) for blocks in document.chapters)
    return _templates().get_template("report.html").generate(document=document, style=style_sheet(), chapters=chapters)
