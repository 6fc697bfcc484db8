"""`compare` and `suggest`: a design under other rules, and with other bars."""

import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click

from rccheck.cli import shared
from rccheck.cli.shared import STATUS, complain, emit
from rccheck.jobs.run import choose_ruleset, run
from rccheck.model.files.paths import on_disk, readable
from rccheck.read.designs.design_file import Design
from rccheck.results.run_result import record_of
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import load_ruleset
from rccheck.show.view import View

_COMPARE_ENDINGS = {".txt": "text", ".json": "json", ".html": "html", ".pdf": "pdf"}
format_option = click.option("--format", "form", type=click.Choice(["text", "json"]), help="Default: text.")


def _json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, default=str) + "\n"


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--ruleset", "rulesets", multiple=True, metavar="R", help="Give two or more.")
@shared.only_option
@format_option
@shared.output_option(_COMPARE_ENDINGS)
@shared.view_options
@shared.reading_options
def compare(
    files: tuple[str, ...],
    rulesets: tuple[str, ...],
    only: str | None,
    form: str | None,
    output: Path | None,
    units: str | None,
    lang: str,
    **reading: Any,
) -> int:
    """Set editions side by side.

    One --ruleset is set beside the design's own. The exit status is that of the worst verdict.
    """
    from rccheck.jobs.comparison import Comparison
    from rccheck.show import side_by_side
    from rccheck.show.formats import document_chunks

    form = shared.format_of(form, output, _COMPARE_ENDINGS)
    job = shared.read(files, output, rulesets if rulesets[1:] else [None, *rulesets], **reading)
    chosen = [load_ruleset(name, job.registry) for name in rulesets]
    if len(chosen) == 1 and all(design.ruleset for design in job.designs):
        chosen.insert(0, choose_ruleset(None, job.designs, job.registry))
    if len(chosen) < 2:
        raise click.UsageError("Name two or more rulesets, each with --ruleset.")
    comparison = Comparison([run(job, ruleset, only) for ruleset in chosen])
    view = View.of(comparison.results[0], units, lang)
    if form == "json":
        chunks: Iterable[str | bytes] = [_json(side_by_side.comparison_data(comparison))]
    elif form == "text":
        chunks = [side_by_side.comparison_text(comparison, view, terminal=not output)]
    else:
        chunks = document_chunks(side_by_side.comparison_document(comparison, view), form)
    emit(chunks, output, *comparison.results)
    for warning in comparison.warnings if form != "text" or output else ():
        complain(view.say(warning))
    shared.report_faults(max(comparison.results, key=lambda r: len(record_of(r).invalid())), lang, False)
    return STATUS[comparison.verdict]


@click.command()
@click.argument("file")
@shared.ruleset_option
@shared.only_option
@format_option
@click.option(
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE.toml",
    help="Write the design with the bars filled in.",
)
@shared.view_options
@shared.reading_options
def suggest(
    file: str,
    ruleset: str | None,
    only: str | None,
    form: str | None,
    output: Path | None,
    units: str | None,
    lang: str,
    **reading: Any,
) -> int:
    """Find the lightest bars and stirrups that pass.

    The exit status is that of the design with them filled in.
    """
    from rccheck.jobs.editing import edited_toml
    from rccheck.jobs.suggest.lightest import suggest as suggestions_for
    from rccheck.show import suggested_bars
    from rccheck.show.console import render_blocks

    shared.format_of(None, output, {".toml": "toml"})
    job = shared.read([file], output, [ruleset], **reading)
    found = suggestions_for(job, choose_ruleset(ruleset, job.designs, job.registry), only)
    if output:
        named = _named_from(output.parent, ruleset, job.designs[0], job.registry)
        emit([edited_toml(job.designs[0], job.registry, found.edits, named)], output, found.result)
    if form == "json":
        emit([_json(suggested_bars.suggestions_data(found))])
    else:
        view = View.of(found.result, units, lang)
        emit([render_blocks(suggested_bars.suggestions_blocks(found, view))])
    return STATUS[found.result.verdict]


def _named_from(folder: Path, ruleset: str | None, design: Design, registry: Registry) -> str:
    """The ruleset in force, as a design in that folder must name it."""
    start = Path() if ruleset else design.folder
    name = ruleset or design.ruleset or ""
    parts = [name] if on_disk(start / name).is_file() else name.split("+")
    return "+".join(
        part
        if part.strip() in registry.rulesets
        else readable(Path(os.path.relpath(on_disk(start / part.strip()), folder)).as_posix())
        for part in parts
    )


COMMANDS = (compare, suggest)
