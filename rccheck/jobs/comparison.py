"""One design under several rulesets: what changes, and what differs upstream of it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from rccheck.engine.expansion import part_sets
from rccheck.engine.gaps import holds
from rccheck.engine.table import Table
from rccheck.engine.verdicts import MEMBER_VERDICTS
from rccheck.model.columns import Coded, at, values_of
from rccheck.model.text import Text
from rccheck.results.check_result import CheckResult, Place, check_place
from rccheck.results.member import Member, member_place
from rccheck.results.run_result import Result, members_at, record_of
from rccheck.results.trace.working import Workings
from rccheck.rules.differences import as_written
from rccheck.rules.plan import Plan, Step, parts_node

FACTORED = Text(
    "{names}: actions that are given already factored do not take another edition's load factors."
    " Give their dead and live parts to compare editions fairly.",
    "{names}: แรงที่ระบุเป็นค่าประลัยแล้วจะไม่ถูกคูณด้วยตัวคูณน้ำหนักของมาตรฐานอื่น หากต้องการเทียบอย่างเป็นธรรม โปรดระบุส่วนคงที่และส่วนจร",
)


class Cause(NamedTuple):
    """A parameter, or what a clause gives. `values` has each ruleset's, or None."""

    sort: str
    name: str
    values: list[str | None]
    spread: float  # between a parameter's values, relative; infinite where that has no meaning


class CheckRow(NamedTuple):
    id: str
    results: list[CheckResult | None]
    changed: bool
    causes: list[Cause]


class MemberRow(NamedTuple):
    members: list[Member]
    checks: list[CheckRow]

    @property
    def changed(self) -> bool:
        return len({member.verdict for member in self.members}) > 1


class Comparison:
    def __init__(self, results: Sequence[Result]) -> None:
        self.results = results

    @property
    def verdict(self) -> str:
        return max((result.verdict for result in self.results), key=MEMBER_VERDICTS[1:].index)

    @cached_property
    def changed(self) -> np.ndarray:
        ranks = np.array([record_of(result).ranks for result in self.results])
        return ranks.min(axis=0) != ranks.max(axis=0)

    def rows(self, most: int | None = None) -> list[MemberRow]:
        """Changed verdicts first, then members with some check changed, then the rest."""
        worst = np.max([record_of(result).ranks for result in self.results], axis=0).astype(int)
        order = np.lexsort((-worst, ~self.changed))[:most].tolist()
        built = zip(*(members_at(result, sorted(order)) for result in self.results), strict=True)
        rows = dict(zip(sorted(order), (member_row(list(each)) for each in built), strict=True))
        return sorted(
            (rows[index] for index in order),
            key=lambda row: (not row.changed, not any(check.changed for check in row.checks)),
        )

    @property
    def warnings(self) -> list[str]:
        batches = [batch for result in self.results for batch in record_of(result).batches]
        names = dict.fromkeys(name for b in batches for name in _factored(b.table, b.plan))
        own = [FACTORED.fill(names=", ".join(names))] if names else []
        return list(dict.fromkeys([*own, *(w for result in self.results for w in result.warnings)]))


def _factored(table: Table, plan: Plan) -> Iterator[str]:
    """The stated inputs that a load combination would otherwise give."""
    factors = [q.name for step in plan.with_role("cases") for q in step.clause.gives]
    combined = {name for factor in factors for name in plan.graph.successors(factor)}
    for name, column in table.columns.items():
        test = plan.inputs[name].factored
        values = values_of(column.data) if isinstance(column.data, Coded) else ()
        if name in combined or (test and any(test(v) for v in values if v is not None)):
            yield name


def member_row(members: list[Member]) -> MemberRow:
    found = [{check.id: check for check in member.checks} for member in members]
    rows = []
    for check_id in dict.fromkeys(check_id for each in found for check_id in each):
        results = [each.get(check_id) for each in found]
        verdicts = {result.verdict if result else "not_applicable" for result in results}
        changed = len(verdicts) > 1 and verdicts != {"pass", "not_applicable"}
        rows.append(CheckRow(check_id, results, changed, _causes(members, results) if changed else []))
    return MemberRow(members, sorted(rows, key=lambda row: not row.changed))


def _causes(members: list[Member], results: list[CheckResult | None]) -> list[Cause]:
    check_id = next(result.id for result in results if result)
    decided = all(result and result.ratio is not None for result in results)
    upstream = [
        _upstream(member, result, decided) if result else {} for member, result in zip(members, results, strict=True)
    ]
    if not all(results):
        # Only some rulesets make this check. That is the difference.
        upstream = [{check_id: steps[check_id]} if check_id in steps else {} for steps in upstream]
    causes = []
    for name in dict.fromkeys(name for steps in upstream for name in steps):
        steps = [each[name][1] if name in each else None for each in upstream]
        if len({step and step.clause.id for step in steps}) > 1:
            cited = [f"{step.clause.id} ({step.cite})" if step else None for step in steps]
            causes.append(Cause("clause", name, cited, np.inf))
    taken = [{s.keys[n]: (s.values[n], plan) for plan, s in steps.values() for n in s.values} for steps in upstream]
    parameters = []
    for name in dict.fromkeys(name for each in taken for name in each):
        values = [each[name][0] for each in taken if name in each]
        if spread := _spread(values):
            parameters.append(Cause("parameter", name, [_written(t.get(name), name) for t in taken], spread))
    return sorted(parameters, key=lambda cause: -cause.spread) + causes[::-1]


def _written(taken: tuple[Any, Plan] | None, name: str) -> str | None:
    return taken and as_written(taken[1].ruleset.parameter(name, taken[1].scopes))


def _spread(values: list[Any]) -> float:
    if all(isinstance(value, float) for value in values):
        spread = (max(values) - min(values)) / (max(map(abs, values)) or 1)
        return spread if spread > 1e-9 else 0.0
    return np.inf if any(value != values[0] for value in values) else 0.0


def _upstream(member: Member, result: CheckResult, decided: bool) -> dict[str, tuple[Plan, Step]]:
    """The steps that led to a result, by what each gives, through whatever made its part."""
    found = _steps(check_place(result), result.id, decided)
    outer = member_place(member)
    for parts in part_sets(outer.sheet) if check_place(result).sheet is not outer.sheet else ():
        if result.id in outer.sheet.plan.part_checks(parts.step.clause.id):
            node = parts_node(parts.step.clause.id)
            found = _steps(outer, node) | {node: (outer.sheet.plan, parts.step)} | found
    return found


def _steps(place: Place, node: str, decided: bool = False) -> dict[str, tuple[Plan, Step]]:
    """A check that every ruleset decided rests on its working alone, and on no limit."""
    workings, plan = Workings(place), place.sheet.plan
    before = set(workings.upstream([node], set())) if decided else nx.ancestors(plan.graph, node)
    found = {}
    for name in (*(name for name in plan.quantities if name in before), node):
        if (step := plan.givers.get(name)) and (name == node or workings.of(name)):
            found[name] = plan, step
        for limit in plan.limits.get(name, ()):
            if at(holds(place.sheet.flag(limit)), place.row):
                found[f"limit on {name}"] = plan, limit
    return found
