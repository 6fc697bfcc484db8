"""A result for the terminal."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.padding import Padding
from rich.text import Text

from rccheck.results.member import Member
from rccheck.results.run_result import Result, record_of
from rccheck.show import console, summary, words
from rccheck.show.console import STYLES, cell
from rccheck.show.view import View

# Below this width, a check's numbers and citation go under its name.
_WIDE = 120


def result_text(result: Result, view: View, terminal: bool = True) -> str:
    return console.render(_items(result, view, console.width(terminal) >= _WIDE), terminal)


def _items(result: Result, view: View, wide: bool) -> Iterator[RenderableType]:
    members = summary.shown_members(result)
    headings = [words.MEMBER, words.VERDICT, words.STRENGTH, words.RATIO_HEADING, words.GOVERNING]
    headings += [words.COMPARISON, words.CITATION] if wide else []
    rows = (row for member in members for row in _rows(member, view, wide))
    yield cell(f"{record_of(result).ruleset.title}  ({result.ruleset})\n", "bold")
    yield console.table(list(map(view.say, headings)), rows, unbroken=(1, 2, 3))
    if len(members) < len(result.members):
        yield view.say(words.WORST_ONLY.fill(shown=len(members), count=len(result.members)))
    for heading, items in summary.sections(result, members, view):
        yield cell(f"\n{heading}", "bold")
        yield Padding(cell("\n".join(items)), (0, 0, 0, 2), expand=False)
    yield cell(f"\n{summary.tally(result, view)}", STYLES[result.verdict])


def _rows(member: Member, view: View, wide: bool) -> Iterator[list[str | Text]]:
    start: list[str | Text] = [member.id, cell(view.verdict(member.verdict), STYLES[member.verdict])]
    start.append(view.ratio(member.strength_ratio))
    checks = summary.shown_checks(member)
    if not checks:
        yield [*start, "", ", ".join(dict.fromkeys(str(error.key) for error in member.errors))]
    for check in checks:
        name = check.id + (f" ({check.where})" if check.where else "")
        numbers, cite = view.comparison(check), view.say(check.cite or "")
        reason = f"\n{view.say(check.reason)}" if check.reason else ""
        if wide:
            yield [*start, view.ratio(check.ratio), name, numbers, cite + reason]
        else:
            detail = Text.assemble(cell(f"{name}: {numbers}\n"), cell(cite + reason, "dim"))
            yield [*start, view.ratio(check.ratio), detail]
        start = ["", "", ""]
