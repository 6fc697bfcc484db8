"""Read, plan, evaluate: the one path that the command line and Python both take."""

import os
from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias

from attrs import Factory, frozen

from rccheck.engine.batch import Batch
from rccheck.model.errors import DesignError, Problem, RccheckError, RulesetError
from rccheck.model.files.user_file import File
from rccheck.model.quantity import is_among, topic_of
from rccheck.model.text import did_you_mean
from rccheck.read.account import listed
from rccheck.read.analysis.as_read import ForceFiles, Loading
from rccheck.read.designs.design_file import Design
from rccheck.read.options import Options, is_chosen, mapped_columns
from rccheck.read.sources import Source, as_file, read_source, ruleset_named
from rccheck.results.left_out import planner_account
from rccheck.results.run_result import Result
from rccheck.rules.plan import Plan
from rccheck.rules.planner import Planner, planner_for
from rccheck.rules.plugins import Plugins, installed_with
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset

FileName: TypeAlias = str | os.PathLike[str]
RulesetName: TypeAlias = FileName
Topics: TypeAlias = str | Sequence[str] | None


def check(
    design: Source | Sequence[Source],
    ruleset: RulesetName | None = None,
    *,
    only: Topics = None,
    kind: str | None = None,
    forces: FileName | Sequence[FileName] = (),
    combos: str | Sequence[str] = (),
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    columns: Mapping[str, str] | FileName | Sequence[FileName] = (),
    sheets: str | Sequence[str] = (),
    force_units: str | None = None,
    plugins: Plugins = (),
) -> Result:
    """Check a design file, a schedule, the same data as a dict, or a list of those.

    The options are those of `rccheck check`. `plugins` are modules or .py files to load beside
    those installed. Raises RccheckError where nothing can be checked.
    """
    options = Options(kind, decimal, encoding, mapped_columns(_listed(columns)), tuple(_listed(sheets)), force_units)
    registry = as_named_by([ruleset], installed_with(plugins), _listed(design), options)
    job = read_job(_listed(design), registry, options, _listed(forces), _listed(combos))
    return run(job, choose_ruleset(ruleset, job.designs, job.registry), only)


def check_table(kind: str, columns: Any, ruleset: RulesetName, *, only: Topics = None, plugins: Plugins = ()) -> Result:
    """Check members of one kind from a mapping of columns, or a pandas or polars frame.

    Headings carry the units: "b [mm]". A single value stands for a whole column, and None or NaN
    for a missing one.
    """
    from rccheck.read.schedules.dataframes import read_frame

    rules = load_ruleset(ruleset, installed_with(plugins))
    registry, planner = rules.registry, planner_for(rules, rules.registry)
    planner.plan(kind)
    return run(Job([read_frame(kind, columns, registry)], registry), planner, only)


def _listed(some: Any) -> list[Any]:
    return list(some) if isinstance(some, list | tuple) else [] if some is None else [some]


@frozen(eq=False)
class Job:
    """All that was read. It is the same under every ruleset that its registry was named by."""

    designs: list[Design]
    registry: Registry
    forces: ForceFiles = Factory(ForceFiles)


def as_named_by(
    rulesets: Sequence[RulesetName | None], registry: Registry, designs: Sequence[Source], options: Options
) -> Registry:
    """The registry to read designs by: a name is a stranger's if one of these rulesets chooses it.

    None stands for the designs' own.
    """
    if not registry.may_clash:
        return registry
    own = filter(None, (ruleset_named(design, options) for design in designs if None in rulesets))
    named = [*((name, None) for name in rulesets if name is not None), *own]
    return registry.choosing(o for name, folder in named for o in load_ruleset(name, registry, folder).registry.chosen)


def read_job(
    sources: Sequence[Source | File],
    registry: Registry,
    options: Options,
    forces: Sequence[FileName | File] = (),
    combos: Sequence[str] = (),
) -> Job:
    """Every source, or the faults of them all in one error."""
    if not sources:
        raise RccheckError("There is nothing to check.")
    if options.decimal not in (None, "point", "comma"):
        raise RccheckError('decimal is "point" or "comma".')
    if options.kind:
        registry.kind(options.kind)
    designs: list[Design] = []
    problems: list[Problem] = []
    for source in sources:
        try:
            designs.append(read_source(source, registry, options))
        except DesignError as error:
            problems += error.problems
    try:
        read = _read_forces(forces, options, combos, designs)
    except DesignError as error:
        problems += error.problems
    if problems:
        raise DesignError(*problems)
    _refuse_unknown_sheets(options.sheets, [*designs, *read.files])
    return Job(designs, registry, read)


def _read_forces(
    forces: Sequence[FileName | File], options: Options, combos: Sequence[str], designs: list[Design]
) -> ForceFiles:
    if not forces:
        for flag, value in (("--combos", combos), ("--force-units", options.force_units)):
            if value:
                raise RccheckError(f"{flag} is for a table of forces. Give --forces too.")
        return ForceFiles()
    from rccheck.read.analysis.force_files import read_force_files

    zoned = any(table.zones is not None for each in designs for table in each.tables)
    return read_force_files(list(map(as_file, forces)), options, combos, zoned)


def _refuse_unknown_sheets(patterns: Sequence[str], files: Sequence[Design]) -> None:
    names = list(dict.fromkeys(name for file in files for name in file.sheets))
    for pattern in patterns:
        if not any(is_chosen(name, [pattern]) for name in names):
            known = f"The sheets are: {listed(names)}." if names else "No file is a workbook."
            raise RccheckError(f'--sheet "{pattern}" matches no sheet. {known}')


def choose_ruleset(name: RulesetName | None, designs: list[Design], registry: Registry) -> Ruleset:
    if name is not None:
        return load_ruleset(name, registry)
    named = []
    for design in designs:
        if design.ruleset is None:
            raise RulesetError(
                f"{design.file or 'The design'} names no ruleset, and there is no default."
                " Choose one with --ruleset. `rccheck rulesets` lists them."
            )
        named.append(load_ruleset(design.ruleset, registry, design.folder))
    if len({ruleset.digest for ruleset in named}) > 1:
        ids = ", ".join(ruleset.id for ruleset in named)
        raise RulesetError(f"The files name different rulesets ({ids}). Choose one with --ruleset.")
    return named[0]


def run(job: Job, rules: Ruleset | Planner, only: Topics = None) -> Result:
    planner = rules if isinstance(rules, Planner) else planner_for(rules, job.registry)
    tables = [table for design in job.designs for table in design.tables]
    assert planner.read_as is job.registry or not job.registry.may_clash, "The designs were read by other names."
    plans = {table.kind: planner.plan(table.kind) for table in tables}
    offered = dict.fromkeys(topic_of(c) for p in plans.values() if not p.uncovered for c in p.checks)
    wanted = _topics(only, offered)
    loading = Loading(tables)
    if job.forces.merged:
        from rccheck.read.analysis.loaded import load

        loading = load(tables, job.forces, planner.ruleset, {name: plan.names.kind for name, plan in plans.items()})
    batches = [Batch(t, plans[t.kind], _selected(plans[t.kind], wanted)) for t in loading.tables]
    left_out = [topic for topic in offered if wanted is not None and topic not in wanted]
    account = planner_account(planner.ruleset, list(plans.values()), left_out)
    return Result(planner.ruleset, job.designs, batches, loading, account)


def _topics(only: Topics, offered: dict[str, None]) -> tuple[str, ...] | None:
    if only is None:
        return None
    names = only.split(",") if isinstance(only, str) else only
    wanted = tuple(name.strip() for name in names if name.strip())
    for name in wanted or [""]:
        if offered and name not in offered:
            raise RccheckError(
                f'These members have no topic "{name}" under this ruleset.'
                f"{did_you_mean(name, offered)} The topics are: {', '.join(offered)}."
            )
    return wanted


def _selected(plan: Plan, wanted: tuple[str, ...] | None) -> list[str]:
    return [c for c in plan.checks if wanted is None or plan.uncovered or is_among(c, wanted)]
