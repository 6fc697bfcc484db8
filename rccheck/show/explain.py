"""`rccheck explain`: how one quantity or check came about, as plain text."""

from collections.abc import Iterator

from rccheck.dimensions import OBJECT
from rccheck.model.errors import RccheckError
from rccheck.model.screen import printable
from rccheck.model.text import did_you_mean
from rccheck.results.check_result import CheckResult, Place, check_place, result_as_written
from rccheck.results.member import Member, member_place
from rccheck.results.plain_values import reported_values
from rccheck.results.run_result import Result, record_of
from rccheck.results.trace.working import Working, Workings
from rccheck.show import words
from rccheck.show.notation import Notation
from rccheck.show.statements import Statement, results, statements
from rccheck.show.view import View


def find_member(result: Result, address: str) -> Member:
    """By its id, with `/PART` or `/CASE` after it for one of those."""
    ends = [len(address), *(at for at in reversed(range(len(address))) if address[at] == "/")]
    known = set(record_of(result).ids())
    end = next((end for end in ends if address[:end] in known), None)
    member = result.member(address[:end] if end else address.partition("/")[0])
    return _inner(member, address[len(member.id) + 1 :])


def _inner(member: Member, address: str) -> Member:
    if not address:
        return member
    inner = {each.id: each for each in (*member.parts, *member.cases)}
    for name in sorted(inner, key=len, reverse=True):
        if f"{address}/".startswith(f"{name}/"):
            return _inner(inner[name], address[len(name) + 1 :])
    hint = did_you_mean(address, inner)
    raise RccheckError(f'{member.id} has no part or case "{address}".{hint}')


def explain(result: Result, address: str, name: str, view: View) -> str:
    return printable(_explained(result, address, name, view))


def _explained(result: Result, address: str, name: str, view: View) -> str:
    member = find_member(result, address)
    if member.errors:
        raise RccheckError("\n".join(map(str, member.errors)))
    place = member_place(member)
    plan, notation = place.sheet.plan, Notation(view.units, view.flag_words)
    checks = {check.id: check for check in member.checks}
    if name in checks:
        check = checks[name]
        place, where, answer = check_place(check), check.where, _verdict(check, view)
        # One that is only in doubt has its working, as written.
        if check.verdict == "not_checked" and result_as_written(place, name).verdict != "pass":
            return _heading(address, where, name, answer, result) + "\n"
    elif name in plan.quantities:
        where, dimension = member.case, plan.quantities[name].dimension
        if reason := Workings(place).lacks(name):
            return _heading(address, where, name, view.say(reason), result) + "\n"
        answer = "" if dimension is OBJECT else _value(place, name, notation, view)
    else:
        raise RccheckError(_no_such_name(member, address, name, [*plan.quantities, *checks]))
    heading = _heading(address, where, name, answer, result)
    return "\n".join([heading, *_body(place, name, notation, view), ""])


def _value(place: Place, name: str, notation: Notation, view: View) -> str:
    declared = place.sheet.plan.quantities[name]
    if getattr(declared, "fields", ()):
        tables = dict(reported_values(place, {name})).get(declared, [])
        return "\n    ".join(["", *view.value_lines(tables, declared)])
    return results(Workings(place).value(name), declared.dimension, notation, False)[0]


def _no_such_name(member: Member, address: str, name: str, known: list[str]) -> str:
    for part in member.parts:
        if name in part.quantities:
            return f'{name} belongs to the parts of {address}. Name one: "{address}/{part.id}".'
    return f"{address} has no quantity or check {name}.{did_you_mean(name, known)}"


def _heading(address: str, where: str | None, name: str, answer: str, result: Result) -> str:
    return f"{address}{f' ({where})' if where else ''}, {result.ruleset}\n{name}: {answer}"


def _verdict(check: CheckResult, view: View) -> str:
    ratio = "" if check.ratio is None else f", {view.say(words.RATIO)} {view.ratio(check.ratio)}"
    reason = f". {view.say(check.reason)}" if check.reason else ""
    return view.verdict(check.verdict) + ratio + reason


def _body(place: Place, name: str, notation: Notation, view: View) -> Iterator[str]:
    workings = Workings(place)
    names = list(workings.upstream([name], set()))
    inputs = [each for each in workings.plan.inputs if each in names and not workings.of(each)]
    yield from ("", view.say(words.RESTS_ON)) if inputs else ()
    for each in inputs:
        shown = _value(place, each, notation, view)
        note = "" if workings.is_stated(each) else f" ({view.say(words.ASSUMED)})"
        yield f"  {each} = {shown}{note}"
    steps = [working for each in names if (working := workings.of(each))]
    if steps:
        units = view.units
        yield from ("", view.say(words.WORKED_IN.fill(force=units.force, length=units.length)))
    for working in steps:
        yield from _step(working, notation, view)


def _step(working: Working, notation: Notation, view: View) -> Iterator[str]:
    clause = working.step.clause
    declared = working.quantity or working.check
    description = view.say(declared.description) if declared else ""
    yield from ("", f"{description}  [{view.say(working.step.cite)}; {clause.id}]")
    if clause.method:
        yield f"  {view.say(clause.method)}"
    if working.untraced:
        yield f"  {view.say(words.UNTRACED)} ({working.untraced})"
    for statement in statements(working, notation):
        yield from _lines(statement, view)


def _lines(statement: Statement, view: View) -> Iterator[str]:
    lead, terms, values, fact = statement
    start = f"  {view.say(lead)}{' ' if fact else ': '}" if lead else "  "
    if fact:
        yield start + ":  ".join(terms)
    elif len(whole := start + " = ".join([*terms, *values])) <= 80 or len(terms) < 2:
        yield whole
    else:
        first, rest = (terms[:1], terms[1:]) if lead else (terms[:2], terms[2:])
        yield start + " = ".join(first)
        indent = " " * (len(start) - 2 if lead else len(start + terms[0]) + 1)
        yield from (f"{indent}= {term}" for term in (*rest, " = ".join(values)))
