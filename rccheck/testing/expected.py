"""Expected values, written with their units."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from rccheck.jobs.run import RulesetName, check
from rccheck.model.clauses import Clause
from rccheck.model.unit_systems import figures
from rccheck.model.units import measure, parse_unit, split_number
from rccheck.read.grids.headings import split_heading
from rccheck.results.member import Member, member_values
from rccheck.results.run_result import record_of
from rccheck.rules.plugins import Plugins


def assert_values(member: Member, expected: Mapping[str, Any], tolerance: float = 0.002) -> None:
    """Keys are quantities, check ids or "verdict". None expects a quantity to be absent.

    A check's value is its verdict, or its ratio. `tolerance` is relative.
    """
    __tracebackhide__ = True
    wanted_invalid = expected.get("verdict") == "invalid"
    faults = [] if wanted_invalid else list(map(str, member.errors))
    for name, want in expected.items() if not faults else ():
        if found := _mismatch(member, name, want, tolerance):
            faults.append(f"{member.id}: {name} is {found}, and not {want}")
    if faults:
        raise AssertionError("\n".join(faults))


def _mismatch(member: Member, name: str, want: Any, tolerance: float) -> str | None:
    if name == "verdict":
        return None if member.verdict == want else member.verdict
    if "." in name:
        found = next((each for each in member.checks if each.id == name), None)
        if found is None:
            return "not among its checks"
        got = found.verdict if isinstance(want, str) else found.ratio
        agrees = got == want if isinstance(want, str) else _close(got, want, tolerance)
        return None if agrees else f"{found.verdict} ({found.reason or found.ratio})"
    got = member.quantities.get(name)
    if got is None or want is None:
        return None if got is want else "absent" if got is None else str(got)
    dimension = next(q.dimension for q in member_values(member) if q.name == name)
    if dimension.powers is None:
        return None if got == {True: "yes", False: "no"}.get(want, want) else str(got)
    gots, wants = (value if isinstance(value, list) else [value] for value in (got, want))
    pairs = zip(gots, wants, strict=False)
    if len(gots) == len(wants) and all(_close(g, measure(w, dimension), tolerance) for g, w in pairs):
        return None
    unit = split_number(str(wants[0]))[1]
    return ", ".join(figures(g / parse_unit(unit).scale, 6) for g in gots) + f" {unit}".rstrip()


def _close(got: Any, want: float, tolerance: float) -> bool:
    return got is not None and math.isclose(got, want, rel_tol=tolerance, abs_tol=1e-6 * (not want))


def assert_table(
    clause: Clause,
    table: str | Sequence[Mapping[str, Any]],
    *,
    ruleset: RulesetName,
    kind: str | None = None,
    given: Mapping[str, Any] | None = None,
    tolerance: float = 0.002,
    plugins: Plugins = (),
) -> None:
    """Run a clause on a member for each row, through the ordinary engine.

    The columns that the clause gives are expected values. The others are inputs, and `given` holds
    those that every row shares. As text, cells are parted by `|`, and headings may carry units.
    """
    __tracebackhide__ = True
    rows = _rows(table) if isinstance(table, str) else table
    results = {q.name for q in clause.gives} | ({clause.check.id} if clause.check else set())
    results |= set(clause.targets) if clause.role in ("limit", "doubt") else set()
    if not rows or not all(results & set(row) for row in rows):
        raise AssertionError(f"Each row must expect one of: {', '.join(sorted(results))}.")
    members = [
        {**(given or {}), "id": f"row {number}"} | {k: row[k] for k in row if k not in results}
        for number, row in enumerate(rows, 1)
    ]
    result = check({kind or clause.kinds[0]: members}, ruleset, plugins=plugins)
    if all(step.clause.id != clause.id for step in record_of(result).batches[0].plan.steps):
        raise AssertionError(f"{ruleset} does not choose {clause.id}.")
    for member, row in zip(result.members, rows, strict=True):
        assert_values(member, {name: row[name] for name in results if name in row}, tolerance)


def _rows(text: str) -> list[dict[str, Any]]:
    lines = [line.split("|") for line in text.splitlines() if line.strip()]
    headings = [split_heading(heading) for heading in lines[0]]
    return [
        {
            name: _cell(name, cell.strip(), unit)
            for (name, unit), cell in zip(headings, line, strict=True)
            if cell.strip()
        }
        for line in lines[1:]
    ]


def _cell(name: str, text: str, unit: str) -> Any:
    try:
        number = float(text)
    except ValueError:
        return text
    return number if "." in name else f"{text} {unit}".strip()
