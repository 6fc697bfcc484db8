"""`new`: a design, a schedule or a plugin to start from."""

import csv
import io
from pathlib import Path

import click

from rccheck.cli import shared
from rccheck.cli.shared import complain, emit
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.unit_systems import SYSTEMS
from rccheck.rules.plugins import installed_with
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import load_ruleset

_ENDINGS = {".toml": "toml", ".csv": "csv", ".xlsx": "xlsx"}


@click.command()
@click.argument("kind", metavar="KIND|plugin")
@click.argument("name", required=False, metavar="[NAME]")
@shared.ruleset_option
@shared.output_option(_ENDINGS)
@click.option("--units", type=click.Choice(list(SYSTEMS)), help="The units of a schedule's headings.")
@shared.plugin_option
def new(
    kind: str, name: str | None, ruleset: str | None, output: Path | None, units: str | None, plugins: tuple[str, ...]
) -> None:
    """Start a design of a KIND, or a plugin.

    `rccheck new beam` prints a design. With --output it can be a workbook to fill in.
    `rccheck new plugin NAME` writes a package in the folder NAME.
    """
    registry = installed_with(plugins)
    if (kind == "plugin") != (name is not None):
        raise click.UsageError("Write `rccheck new KIND`, or `rccheck new plugin NAME`.")
    if name is not None:
        from rccheck.show.new_plugin import write_plugin

        folder = write_plugin(name, output, registry)
        complain(f"Wrote {folder}. Next: pip install -e './{folder}[test]' && pytest {folder}")
        return
    form = shared.format_of(None, output, _ENDINGS)
    if output and output.exists():
        raise RccheckError(f"{output} exists already. Choose another name.")
    if ruleset and registry.may_clash:
        registry = load_ruleset(ruleset, registry).registry
    emit([_starter(registry.kind(kind), registry, form, ruleset, units)], output)


def _starter(kind: Kind, registry: Registry, form: str, ruleset: str | None, units: str | None) -> str | bytes:
    from rccheck.show.starter import starter_design, starter_schedule

    if form not in ("csv", "xlsx"):
        return starter_design(kind, registry, ruleset)
    ruleset = ruleset or kind.example_ruleset
    units = units or (load_ruleset(ruleset, registry).units if ruleset else "si")
    headings, row = starter_schedule(kind, registry, units)
    if form == "xlsx":
        from rccheck.show.as_xlsx import BookWriter

        book = BookWriter()
        book.sheet(kind.name, [(heading, 12) for heading in headings], [row])
        return book.content()
    text = io.StringIO()
    csv.writer(text).writerows([["kind", *headings], [kind.name, *row]])
    return "\ufeff" + text.getvalue()
