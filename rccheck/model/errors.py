"""What rccheck raises for a fault that the user can mend."""

from attrs import frozen

from rccheck.model.text import say


class RccheckError(Exception):
    """A fault in a design, a ruleset or a plugin. Its message says how to mend it."""


class RulesetError(RccheckError):
    """A ruleset cannot be read, or its clauses do not make a plan."""


@frozen
class Problem:
    """One fault in a design, and its place."""

    message: str
    file: str | None = None
    sheet: str | None = None
    row: int | None = None
    member: str | None = None
    key: str | None = None
    value: str | None = None

    def __str__(self) -> str:
        return self.said("en")

    def said(self, lang: str) -> str:
        sheet, row, member = ("แผ่นงาน", "แถว", "ชิ้นส่วน") if lang == "th" else ("sheet", "row", "member")
        message = say(self.message, lang)
        value = self.value if len(self.value or "") <= 60 else f"{str(self.value)[:57]}..."
        place = [
            self.file,
            self.sheet and f"{sheet} {self.sheet}",
            self.row and f"{row} {self.row}",
            self.member and f"{member} {self.member[:80]}",
            self.key if value is None else f'{self.key} = "{value}"',
        ]
        where = ", ".join(str(item) for item in place if item)
        return " ".join((f"{where}: {message}" if where else message).split())


class DesignError(RccheckError):
    """A design cannot be read at all. A fault in one member makes that member invalid instead."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))
