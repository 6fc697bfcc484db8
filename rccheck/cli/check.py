"""`check` and `explain`."""

from pathlib import Path
from typing import Any

import click

from rccheck.cli import shared
from rccheck.cli.shared import STATUS, complain, emit
from rccheck.jobs.run import choose_ruleset, run
from rccheck.show import summary
from rccheck.show.formats import ENDINGS, written
from rccheck.show.view import View


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@shared.ruleset_option
@shared.only_option
@click.option("--format", "form", type=click.Choice(["text", "json", "csv"]), help="Default: text.")
@shared.output_option(ENDINGS)
@shared.view_options
@shared.reading_options
def check(
    files: tuple[str, ...],
    ruleset: str | None,
    only: str | None,
    form: str | None,
    output: Path | None,
    units: str | None,
    lang: str,
    **reading: Any,
) -> int:
    """Check designs (.toml) and schedules (.csv, and workbooks).

    Exit status: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.
    """
    form = shared.format_of(form, output, ENDINGS)
    job = shared.read(files, output, [ruleset], **reading)
    result = run(job, choose_ruleset(ruleset, job.designs, job.registry), only)
    del job  # a large table of forces is now joined, and need not be held twice
    view = View.of(result, units, lang)
    emit(written(result, form, view, output is not None), output, result)
    shared.report_faults(result, lang, warnings=form != "text" or output is not None)
    if output:
        complain(f"{summary.tally(result, view)} → {output}")
    return STATUS[result.verdict]


@click.command()
@click.argument("file")
@click.argument("member")
@click.argument("name")
@shared.ruleset_option
@shared.view_options
@shared.reading_options
def explain(
    file: str, member: str, name: str, ruleset: str | None, units: str | None, lang: str, **reading: Any
) -> None:
    """Show how a quantity or a check came about.

    NAME is a quantity, such as Mn, or a check, such as shear.strength. For one part or load case
    of a member, write MEMBER/PART.
    """
    from rccheck.show.explain import explain as explained

    job = shared.read([file], None, [ruleset], **reading)
    result = run(job, choose_ruleset(ruleset, job.designs, job.registry))
    emit([explained(result, member, name, View.of(result, units, lang))])


COMMANDS = (check, explain)
