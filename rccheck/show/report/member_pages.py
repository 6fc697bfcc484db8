"""One member's pages: what was given, what was found, and the working behind each check."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from attrs import evolve

from rccheck.dimensions import OBJECT
from rccheck.model.quantity import Quantity
from rccheck.results.check_result import CheckResult, Place, check_place
from rccheck.results.member import Member, case_count, member_place, worst_cases
from rccheck.results.plain_values import reported_values
from rccheck.results.trace.working import Working, Workings
from rccheck.show import summary, words
from rccheck.show.report import phrases
from rccheck.show.report.blocks import (
    Block,
    Bullets,
    Cell,
    Figure,
    Headline,
    Paragraph,
    StepRow,
    Steps,
    TableBlock,
    cells,
    verdict_cell,
)
from rccheck.show.view import View

MOST_CASES = 40


def member_blocks(member: Member, view: View, verdicts_first: bool = False, brief: bool = False) -> Iterator[Block]:
    """`brief` leaves out the values that no check rests on."""
    if member.errors:
        yield Bullets([problem.said(view.lang) for problem in member.errors])
        return
    own = member_place(member)
    yield Paragraph(view.say(own.sheet.plan.kind.description), "small")
    yield from (Paragraph(f"{name}: {text}", "small") for name, text in member.notes.items())
    yield from member_figures(member, view)
    yield from _verdicts(member, view) if verdicts_first else ()
    yield from (Headline(2, view.say(phrases.INPUTS)), _values(_stated(own), own, view))
    yield from _listed(words.ASSUMPTIONS, member.assumptions, view)
    yield from _workings(member, view, brief)
    cases = worst_cases(member, MOST_CASES)
    yield from _inner_table(cases, phrases.CASES, phrases.CASE, view, case_count(member))
    yield from _inner_table(member.parts, phrases.PARTS, phrases.PART, view)
    yield from () if verdicts_first else _verdicts(member, view)


def _verdicts(member: Member, view: View) -> Iterator[Block]:
    yield from (Headline(2, view.say(phrases.CHECKS)), checks_table(member, view))
    if idle := [view.say(c.description) for c in member.checks if c.verdict == "not_applicable"]:
        yield Paragraph(view.say(phrases.NOT_APPLICABLE.fill(checks="; ".join(idle))), "small")
    yield from _listed(words.NOT_CHECKED, summary.unchecked(member, view), view)
    yield from _listed(words.WARNINGS, member.warnings, view)
    if member.claims:
        yield from (Headline(2, view.say(words.CLAIMS)), _claims_table(member, view))


def _listed(heading: str, items: Sequence[str], view: View) -> list[Block]:
    return [Headline(2, view.say(heading)), Bullets(list(map(view.say, items)))] if items else []


def member_figures(member: Member, view: View) -> Iterator[Block]:
    """A plugin's picture that fails costs the picture, and not the report."""
    draw = member_place(member).sheet.plan.names.kind.pictures
    try:
        for picture in draw(member) if draw else ():
            yield Figure(picture.svg(view.units.name, view.lang), view.say(picture.title))
    except Exception as error:
        yield Paragraph(view.say(phrases.NO_PICTURE.fill(error=repr(error))), "small")


def _stated(place: Place) -> list[Quantity]:
    workings = Workings(place)
    inputs = place.sheet.plan.inputs.values()
    return [*place.sheet.carried, *(each for each in inputs if workings.is_stated(each.name))]


def _values(quantities: Iterable[Quantity], place: Place, view: View) -> TableBlock:
    """Two to a row, as on a calculation sheet."""
    quantities = list(quantities)
    values = dict(reported_values(place, {quantity.name for quantity in quantities}))
    singles, long = [], []
    for quantity in (each for each in quantities if each in values):
        texts = view.value_lines(values[quantity], quantity)
        described = cells(Cell(view.say(quantity.description), "small"), Cell(quantity.symbol, "symbol"))
        if len(texts) == 1 and len(texts[0]) <= 24:
            singles.append([*described, Cell(texts[0])])
        else:
            long += [[*(cells("", "") if n else described), Cell(text)] for n, text in enumerate(texts)]
    half = (len(singles) + 1) // 2
    seconds = [*singles[half:], cells("", "", "")]
    return TableBlock((), [*(a + b for a, b in zip(singles[:half], seconds, strict=False)), *long], (0, 3))


def _workings(member: Member, view: View, brief: bool) -> Iterator[Block]:
    """The member's own, then that of each other case or part where a check governs."""
    own = member_place(member)
    by_place: dict[Place, list[CheckResult]] = defaultdict(list, {own: []})
    for check in member.checks:
        if check.verdict in ("pass", "fail"):
            by_place[check_place(check)].append(check)
    for place, checks in by_place.items():
        where = checks[0].where if checks else member.case
        yield Headline(2, view.say(phrases.WORKING_AT.fill(where=where) if where else phrases.WORKING))
        if place != own:
            kind = place.sheet.plan.kind.name
            yield from (
                member_figures(Member("", place.sheet, np.array([place.row]), list(place.sheet.plan.checks)), view)
                if kind != member.kind
                else ()
            )
            yield _values(_stated(place), place, view)
        workings, seen, said = Workings(place), set[str](), set[Any]()
        # Parts rest on the member's analysis, though no check of its own does.
        names = [*(workings.plan.quantities if workings.plan.parts else ()), *(c.id for c in checks)]
        results = {check.id: check for check in checks}
        steps = [
            _step(_without_repeats(working, said), results.get(name), view)
            for name in workings.upstream(names, seen)
            if (working := workings.of(name)) and (working.check or _shows(working))
        ]
        yield Steps(steps)
        seen.update(workings.plan.inputs)
        rest = [q for name, q in workings.plan.quantities.items() if name not in seen]
        if place == own and rest and not brief:
            yield from (Headline(2, view.say(phrases.OTHER_RESULTS)), _values(rest, place, view))


def _without_repeats(working: Working, said: set[Any]) -> Working:
    """A fact that has been stated on this sheet is not stated again."""
    lines = []
    for line in working.lines:
        node = line.expression
        key = (node.operation, *((leaf.symbol, str(leaf.value)) for leaf in node.leaves()))
        if line.symbol or key not in said:
            lines.append(line)
        said.add(key)
    return evolve(working, lines=lines)


def _shows(working: Working) -> bool:
    hidden = working.quantity is not None and working.quantity.dimension is OBJECT
    return not hidden or bool(working.equations)


def _step(working: Working, check: CheckResult | None, view: View) -> StepRow:
    declared, clause = working.quantity or working.check, working.step.clause
    description = view.say(declared.description) if declared else ""
    remark = view.say(words.UNTRACED if working.untraced else clause.method or "")
    cite = view.say(working.step.cite)
    if check is None:
        return StepRow(description, cite, working, remark)
    conclusion = f"{view.comparison(check)}, {view.say(words.RATIO)} {view.ratio(check.ratio)}"
    remark = remark or view.say(check.reason or "")
    return StepRow(description, cite, working, remark, conclusion, verdict_cell(check.verdict, view))


def checks_table(member: Member, view: View) -> TableBlock:
    headings = (phrases.CHECK, words.COMPARISON, words.RATIO_HEADING, words.VERDICT, words.CITATION)
    rows = [
        cells(
            view.say(check.description) + (f" ({check.where})" if check.where and check.ratio else ""),
            view.comparison(check),
            view.ratio(check.ratio),
            verdict_cell(check.verdict, view),
            Cell(view.say(check.cite or ""), "small"),
        )
        for check in member.checks
        if check.verdict != "not_applicable"
    ]
    return TableBlock(list(map(view.say, headings)), rows, wide=(0, 4))


def _inner_table(inner: Sequence[Member], heading: str, noun: str, view: View, count: int = 0) -> Iterator[Block]:
    if not inner:
        return
    yield Headline(2, view.say(heading))
    if count > len(inner):
        yield Paragraph(view.say(phrases.WORST_CASES.fill(shown=len(inner), count=count)), "small")
    headings = (noun, words.VERDICT, words.STRENGTH, words.RATIO_HEADING, words.GOVERNING)
    rows = [
        cells(
            each.id,
            verdict_cell(each.verdict, view),
            view.ratio(each.strength_ratio),
            view.ratio(each.ratio),
            view.say(each.governing.description) if each.governing else "",
        )
        for each in inner
    ]
    yield TableBlock(list(map(view.say, headings)), rows, wide=(0, 4))


def _claims_table(member: Member, view: View) -> TableBlock:
    rows = []
    for claim in member.claims:
        name = claim.name + (f" ({claim.case})" if claim.case else "")
        finding = Cell(view.claim_finding(claim), "text" if claim.agrees else "not_checked")
        rows.append(cells(name, *view.claim_values(claim), finding))
    headings = (phrases.NAME, phrases.CLAIMED, phrases.COMPUTED, words.VERDICT)
    return TableBlock(list(map(view.say, headings)), rows, wide=(3,))
