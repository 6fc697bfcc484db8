"""What a person takes in at a glance: the worst members first, and what was not checked."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby, islice
from typing import NamedTuple

import numpy as np

from rccheck.engine.verdicts import MEMBER_VERDICTS, PASS
from rccheck.model.thresholds import TOLERANCE
from rccheck.results.check_result import CheckResult, declared_check
from rccheck.results.member import Member
from rccheck.results.run_result import Result, record_of, worst_first
from rccheck.rules.ruleset import Ruleset
from rccheck.show import words
from rccheck.show.census import census
from rccheck.show.view import View

MOST_MEMBERS = 200
WORST_OF_MANY = 30
_MOST_LINES = 40


class Section(NamedTuple):
    heading: str
    items: list[str]


def shown_members(result: Result) -> list[Member]:
    count = len(result.members)
    if count > MOST_MEMBERS:
        census(result)  # first, since it finds the verdicts on its way
    return worst_first(result, count if count <= MOST_MEMBERS else WORST_OF_MANY)


def shown_checks(member: Member) -> list[CheckResult]:
    """Every check that fails, or else the one nearest to failing."""
    failed = [check for check in member.checks if check.verdict == "fail"]
    failed.sort(key=lambda check: -(check.ratio or 0))
    if failed or not (governing := member.governing):
        return failed
    # A rule that is met exactly, as cover often is, says little. The check of strength follows it.
    exact = not declared_check(governing).strength and abs((governing.ratio or 0) - 1) < TOLERANCE
    strong = (c for c in member.checks if declared_check(c).strength and c.ratio == member.strength_ratio)
    return [governing, *islice(strong, int(exact and member.strength_ratio is not None))]


def tally(result: Result, view: View) -> str:
    counts, frames = result.counts, len(result.unmatched)
    found = [
        view.say(words.COUNT.fill(count=counts[verdict], verdict=view.verdict(verdict).lower()))
        for verdict in reversed(MEMBER_VERDICTS[1:])
        if counts[verdict]
    ]
    others = sum(max(len(entry.names), 1) for entry in record_of(result).doubts if entry.what != "frame")
    for text, count in ((words.WITHOUT_MEMBER, frames), (words.IN_DOUBT, others)):
        found += [view.say(text.fill(count=count))] if count else []
    line = f"{view.verdict(result.verdict)}: {', '.join(found)}"
    left_out = f"{view.say(words.LEFT_OUT)}: {', '.join(result.left_out)}"
    return f"{line}. {left_out}" if result.left_out else line


def _grouped(
    result: Result, members: list[Member], view: View, remarks: Callable[[Member], Iterable[str]]
) -> list[str]:
    """Members with the same remark share a line."""
    owners: dict[str, list[str]] = defaultdict(list)
    for member in members:
        for remark in remarks(member):
            owners[view.say(remark)].append(member.id)
    return [f"{_names(ids, len(ids), len(result.members), view)}: {text}" for text, ids in owners.items()]


def _sections(view: View, *found: tuple[str, list[str]]) -> list[Section]:
    return [Section(view.say(heading), items) for heading, items in found if any(items)]


def _remarks(result: Result, members: list[Member], view: View, sort: str) -> list[str]:
    """Of every member, even where only the worst are shown."""
    if len(members) == len(result.members):
        own: dict[str, Callable[[Member], Iterable[str]]] = {
            "not_checked": lambda member: unchecked(member, view),
            "warning": lambda member: member.warnings,
            "assumption": lambda member: member.assumptions,
        }
        return _grouped(result, members, view, own[sort])
    found = _unchecked_of_all(result, view) if sort == "not_checked" else _notes(result, view, sort)
    found.sort(key=lambda line: -len(line[1]))
    lines = [
        f"{_names([*map(record_of(result).id_of, own[:8])], len(own), len(result.members), view)}: {text}"
        for text, own in found[:_MOST_LINES]
    ]
    more = words.MORE_LINES.fill(count=len(found) - _MOST_LINES)
    return [*lines, view.say(more)] if found[_MOST_LINES:] else lines


def _unchecked_of_all(result: Result, view: View) -> list[tuple[str, np.ndarray]]:
    checks: dict[tuple[str, bytes], tuple[list[str], np.ndarray]] = {}
    for (sort, reason, check), own in census(result).items():
        if sort == "not_checked":
            checks.setdefault((view.say(reason), own.tobytes()), ([], own))[0].append(str(check))
    return [(f"{', '.join(ids)}. {key[0]}", own) for key, (ids, own) in checks.items()]


def _notes(result: Result, view: View, role: str) -> list[tuple[str, np.ndarray]]:
    found = []
    for (sort, text, passing), own in census(result).items():
        if sort == role:
            passes = (record_of(result).ranks[own] == PASS) & bool(passing)
            found += [(view.say(text), own[~passes]), (view.say(passing or ""), own[passes])]
    return [line for line in found if len(line[1])]


def findings(result: Result, members: list[Member], view: View) -> list[Section]:
    """What a reviewer must act on, or know of, beside the failures."""
    remarks = partial(_remarks, result, members, view)
    return _sections(
        view,
        (words.NOT_CHECKED, [*remarks("not_checked"), *in_doubt(result, view)]),
        (words.CLAIMS, _grouped(result, members, view, lambda member: claims_off(member, view))),
        (words.WARNINGS, [*map(view.say, record_of(result).own_warnings), *remarks("warning")]),
        *accounts(result, view),
    )


def sections(result: Result, members: list[Member], view: View) -> list[Section]:
    """All that stands under the table."""
    return findings(result, members, view) + _sections(
        view,
        (words.ASSUMPTIONS, _remarks(result, members, view, "assumption")),
        (words.EDITION, [*map(view.say, outside_edition(record_of(result).ruleset))]),
        (words.DIFFERENCES, _differences(result, view)),
        (words.NOT_COVERED, ["; ".join(map(view.say, result.not_covered))]),
    )


def outside_edition(ruleset: Ruleset) -> list[str]:
    layer = ruleset.outside_edition
    return [words.OUTSIDE_EDITION.fill(source=layer.name)] if layer else []


def in_doubt(result: Result, view: View) -> list[str]:
    return [view.say(entry.text) for entry in record_of(result).doubts]


def accounts(result: Result, view: View) -> list[tuple[str, list[str]]]:
    """What was set aside and cannot change a verdict, and the cases that were taken."""
    harmless = (entry for entry in record_of(result).set_aside if not entry.could_change_verdict)
    lines = [entry.text for entry in harmless if entry.what != "topic"]  # the tally names those
    lines += [
        words.ROWS_USED.fill(file=each.file, used=each.account.used, rows=each.account.rows)
        for each in record_of(result).files
        if each.account.used != each.account.rows
    ]
    return [(words.SET_ASIDE, [*map(view.say, lines)]), cases_taken(result)]


def cases_taken(result: Result) -> tuple[str, list[str]]:
    heading = words.FACTORED if record_of(result).ruleset.factored else words.UNFACTORED
    return heading, [", ".join(result.combinations)] if result.combinations else []


def claims_off(member: Member, view: View) -> Iterator[str]:
    for claim in sorted(member.claims, key=lambda claim: not claim.origin):
        if not claim.agrees:
            claimed, computed = view.claim_values(claim)
            finding = view.claim_finding(claim)
            yield words.CLAIM.fill(name=claim.name, claimed=claimed, computed=computed, finding=finding)


def _differences(result: Result, view: View) -> list[str]:
    """A user's in full. An installed overlay's by the names of its parameters."""
    ruleset, lines = record_of(result).ruleset, []
    for source, own in groupby(ruleset.differences, lambda difference: difference.source):
        if source in ruleset.registry.rulesets:
            names = ", ".join(dict.fromkeys(d.name for d in own if "." not in d.name))
            lines.append(view.say(words.CHANGES.fill(source=source, names=names)) if names else source)
        else:
            lines += [view.say(difference.text) for difference in own]
    return lines


def unchecked(member: Member, view: View) -> list[str]:
    by_reason: dict[str, list[str]] = defaultdict(list)
    for check in member.checks:
        if check.verdict == "not_checked":
            by_reason[view.say(check.reason or "")].append(check.id)
    if member.verdict == "incomplete" and not by_reason:
        return [view.say(words.NO_CHECK_RAN)]
    return [f"{', '.join(ids)}. {reason}" for reason, ids in by_reason.items()]


def _names(ids: list[str], count: int, everyone: int, view: View) -> str:
    if count == everyone > 1:
        return view.say(words.EVERY_MEMBER)
    more = view.say(words.AND_MORE.fill(count=count - 8))
    return ", ".join(ids[:8]) + (f" {more}" if count > 8 else "")
