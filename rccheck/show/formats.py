"""Each format that a result can be written in. Its library is imported only when it is used."""

from collections.abc import Iterable
from itertools import chain

from rccheck.results.run_result import Result
from rccheck.show.report.blocks import Document
from rccheck.show.view import View

ENDINGS = {".txt": "text", ".json": "json", ".csv": "csv", ".xlsx": "xlsx", ".html": "html", ".pdf": "pdf"}


def written(result: Result, form: str, view: View, to_file: bool = True) -> Iterable[str | bytes]:
    if form == "json":
        from rccheck.show.as_json import json_chunks

        return json_chunks(result)
    if form == "csv":
        from rccheck.show.as_csv import csv_chunks

        # Without the byte-order mark, Excel garbles Thai.
        return chain(["\ufeff" * to_file], csv_chunks(result))
    if form == "xlsx":
        from rccheck.show.as_xlsx import xlsx_bytes

        return [xlsx_bytes(result, view)]
    if form in ("html", "pdf"):
        from rccheck.show.report.document import report

        return document_chunks(report(result, view), form)
    from rccheck.show.terminal import result_text

    return [result_text(result, view, terminal=not to_file)]


def document_chunks(document: Document, form: str) -> Iterable[str | bytes]:
    if form == "pdf":
        from rccheck.show.report.pdf import pdf_bytes

        return [pdf_bytes(document)]
    from rccheck.show.report.html import html_chunks

    return html_chunks(document)
