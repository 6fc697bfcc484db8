"""The commands that show what is installed."""

from collections.abc import Iterable
from typing import Any

import click

from rccheck.cli import shared
from rccheck.cli.shared import complain, emit
from rccheck.model.errors import RccheckError
from rccheck.read.options import Options
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed_with
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import load_ruleset


def _show(items: Iterable[Any], registry: Registry) -> None:
    from rccheck.show.console import render

    emit([render(items)])
    if breakage := registry.breakage():
        complain(breakage.strip())


@click.command()
@click.argument("ruleset", required=False, metavar="[R]")
@click.argument("other", required=False, metavar="[R2]")
@shared.plugin_option
def rulesets(ruleset: str | None, other: str | None, plugins: tuple[str, ...]) -> None:
    """List the editions and overlays, one's contents, or what changes from R to R2."""
    from rccheck.show.catalogue import rulesets_table
    from rccheck.show.rulebook import changes_tables, contents_tables

    registry = installed_with(plugins)
    old, new = (load_ruleset(name, registry) if name else None for name in (ruleset, other))
    if old and new and new.overlay and not old.overlay:
        new = load_ruleset(f"{ruleset}+{other}", registry)
    if old and new:
        _show(changes_tables(old, new, registry), registry)
    else:
        _show(contents_tables(old, old.registry) if old else rulesets_table(registry), registry)


@click.command()
@shared.ruleset_option
@shared.plugin_option
def clauses(ruleset: str | None, plugins: tuple[str, ...]) -> None:
    """List the installed clauses, or those that a ruleset chooses."""
    from rccheck.show.catalogue import clauses_table

    registry = installed_with(plugins)
    _show(clauses_table(registry, load_ruleset(ruleset, registry) if ruleset else None), registry)


@click.command()
@click.argument("kind", required=False, metavar="[K]")
@click.option("--ruleset", metavar="R", help="As this ruleset names them, where two plugins have one name.")
@shared.plugin_option
def kinds(kind: str | None, ruleset: str | None, plugins: tuple[str, ...]) -> None:
    """List the kinds of member, or one's inputs."""
    from rccheck.show.catalogue import kind_tables, kinds_table

    registry = installed_with(plugins)
    registry = load_ruleset(ruleset, registry).registry if ruleset else registry
    _show(kind_tables(registry.kind(kind), registry) if kind else kinds_table(registry), registry)


@click.command()
@click.argument("file", required=False)
@shared.ruleset_option
@click.option("--kind", metavar="K", help="The kind to draw. Default: FILE's first, or beam.")
@click.option("--format", "form", type=click.Choice(["mermaid", "dot"]), default="mermaid")
@click.option("--to", "target", metavar="NAME", help="Only what this quantity or check rests on.")
@shared.plugin_option
def graph(
    file: str | None, ruleset: str | None, kind: str | None, form: str, target: str | None, plugins: tuple[str, ...]
) -> None:
    """Draw the plan of a ruleset, or of a design's, in Mermaid or DOT."""
    from rccheck.jobs.run import as_named_by, choose_ruleset, read_job
    from rccheck.read.schedules.schedule_file import DEFAULT_KIND
    from rccheck.show.graph import graph_source

    if not (file or ruleset):
        raise click.UsageError("Name a ruleset with --ruleset, or a design that has one.")
    registry = as_named_by([ruleset], installed_with(plugins), [file] if file else [], Options())
    designs = read_job([file], registry, Options(kind)).designs if file else []
    kind = kind or (designs[0].tables[0].kind if designs else DEFAULT_KIND)
    plan = Planner(choose_ruleset(ruleset, designs, registry), registry).plan(kind)
    if plan.uncovered:
        raise RccheckError(plan.uncovered)
    emit([graph_source(plan, form, target)])


COMMANDS = (rulesets, clauses, kinds, graph)
