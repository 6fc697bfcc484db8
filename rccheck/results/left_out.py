"""What the planner leaves out of a run: topics, and the clauses for kinds that the design lacks."""

from collections.abc import Sequence

from rccheck.model.text import Text
from rccheck.read.account import Account, SetAside
from rccheck.rules.binding import added_clauses
from rccheck.rules.plan import Plan
from rccheck.rules.ruleset import Ruleset

_TOPICS = Text("--only leaves out these topics: {names}.", "--only เว้นหัวข้อเหล่านี้: {names}")
_ADDED = Text(
    "These clauses are chosen, and serve no member here: {names}.", "ข้อกำหนดเหล่านี้ถูกเลือกไว้ แต่ไม่มีชิ้นส่วนที่ต้องใช้: {names}"
)
_KINDS = Text(
    "The ruleset's clauses for these kinds serve no member here: {names}.",
    "ไม่มีชิ้นส่วนที่ต้องใช้ข้อกำหนดสำหรับชนิดเหล่านี้: {names}",
)


def planner_account(ruleset: Ruleset, plans: Sequence[Plan], topics: Sequence[str]) -> Account:
    account, ran = Account(), _ran(plans)
    account.set_aside("topic", topics, _TOPICS)
    account.set_aside("clause", (c.id for c in added_clauses(ruleset, ruleset.registry) if c.id not in ran), _ADDED)
    return account


def other_kinds(ruleset: Ruleset, plans: Sequence[Plan]) -> list[SetAside]:
    """It imports every chapter, so it is worked only where it is shown."""
    account, idle = Account(), {name for _, name in ruleset.citations()} - _ran(plans)
    kinds = {kind for name in idle for clause in ruleset.registry.clauses.offered(name) for kind in clause.kinds}
    here = {inner.kind.ruled_as for plan in plans for inner in plan.with_parts()}
    account.set_aside("kind", sorted(kinds - here), _KINDS)
    return account.aside


def _ran(plans: Sequence[Plan]) -> set[str]:
    return {step.clause.id for plan in plans for inner in plan.with_parts() for step in inner.steps}
