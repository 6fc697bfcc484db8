"""Options and habits that the commands share."""

import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from rccheck.jobs.run import Job, as_named_by, read_job
from rccheck.model.text import say
from rccheck.model.unit_systems import SYSTEMS
from rccheck.read.options import Options, mapped_columns
from rccheck.results.run_result import Result, members_at, record_of
from rccheck.rules.plugins import installed_with
from rccheck.show.saving import refuse_overwriting, write_whole

BAD_INPUT = 2
STATUS = {"pass": 0, "fail": 1, "invalid": BAD_INPUT, "incomplete": 3}
_MOST_ERRORS = 1_000
RULESET_HELP = "An edition's id or a ruleset's path, with overlays after +, as in aci318-19+si."


def _together(*options: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def decorate(command: Any) -> Any:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


ruleset_option = click.option("--ruleset", metavar="R", help=RULESET_HELP)
only_option = click.option("--only", metavar="TOPIC,...", help="Check only these topics.")
plugin_option = click.option(
    "--plugin", "plugins", multiple=True, metavar="FILE.py", help="Load a plugin from one file."
)
# These go to `read`, as keywords.
reading_options = _together(
    click.option("--kind", metavar="K", help="The kind of a schedule's members."),
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="H=NAME",
        help='What a heading means, as in "Wd=b [mm]"; or a file with one such on each line.',
    ),
    click.option("--sheet", "sheets", multiple=True, metavar="NAME", help="Read only these sheets."),
    click.option("--forces", multiple=True, metavar="FILE", help="Forces from ETABS, SAP2000, MIDAS Gen or STAAD.Pro."),
    click.option("--force-units", metavar="F,L", help="Where --forces has none: tonf,m or kN,mm."),
    click.option("--combos", multiple=True, metavar="PATTERN", help="The cases in --forces to use, as ULS*."),
    click.option("--decimal", type=click.Choice(["point", "comma"]), help="Where a file leaves it in doubt."),
    click.option("--encoding", metavar="NAME", help="Likewise: cp874, cp1252 and so on."),
    plugin_option,
)
view_options = _together(
    click.option("--units", type=click.Choice(list(SYSTEMS)), help="Units to show. By default, the ruleset's."),
    click.option("--lang", type=click.Choice(["en", "th"]), default="en", help="English or Thai."),
)


def output_option(endings: Iterable[str]) -> Callable[[Any], Any]:
    return click.option(
        "--output",
        type=click.Path(dir_okay=False, readable=False, path_type=Path),
        help=f"Write to a file, in the format of its ending: {', '.join(endings)}.",
    )


def format_of(form: str | None, output: Path | None, endings: Mapping[str, str]) -> str:
    by_ending = endings.get(output.suffix.lower()) if output else None
    if output and not (by_ending or form):
        raise click.UsageError(f"--output must end in one of: {', '.join(endings)}.")
    if by_ending and form and form != by_ending:
        raise click.UsageError(f"--format {form} does not go with the ending of {output}.")
    return by_ending or form or "text"


def read(
    files: Sequence[str],
    output: Path | None,
    rulesets: Sequence[str | None],
    *,
    forces: Sequence[str],
    combos: Sequence[str],
    plugins: Sequence[str],
    columns: Sequence[str],
    **options: Any,
) -> Job:
    """`rulesets` are those that it will be checked under. None is the designs' own."""
    if output:
        refuse_overwriting(output, [*files, *forces, *plugins, *columns])
    chosen = Options(columns=mapped_columns(columns), **options)
    registry = as_named_by(rulesets, installed_with(plugins), files, chosen)
    return read_job(files, registry, chosen, forces, combos)


def complain(message: str) -> None:
    print(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", message), file=sys.stderr)


def emit(chunks: Iterable[str | bytes], output: Path | None = None, *results: Result) -> None:
    """`results` are those being written, whose ruleset files are inputs too."""
    if output:
        refuse_overwriting(output, [file for result in results for file in record_of(result).ruleset.files])
        write_whole(output, chunks)
        return
    for chunk in chunks:
        sys.stdout.write(chunk if isinstance(chunk, str) else chunk.decode())


def report_faults(result: Result, lang: str, warnings: bool) -> None:
    for warning in result.warnings if warnings else ():
        complain(say(warning, lang))
    invalid = record_of(result).invalid()
    for member in members_at(result, invalid[:_MOST_ERRORS]):
        for problem in member.errors[:_MOST_ERRORS]:
            complain(problem.said(lang))
    if len(invalid) > _MOST_ERRORS:
        complain(f"{len(invalid) - _MOST_ERRORS:,} more are invalid. --format json lists them all.")
