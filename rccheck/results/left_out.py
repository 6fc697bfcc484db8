"""What the planner leaves out of a run: topics, and the clauses for kinds that the design lacks."""

from __future__ import annotations

from collections.abc import Sequence

from rccheck.model.text import Text
from rccheck.read.account import Account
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
    registry, account = ruleset.registry, Account()
    plans = [inner for plan in plans for inner in plan.with_parts()]
    ran = {step.clause.id for plan in plans for step in plan.steps}
    idle = {name for (_, name), cite in ruleset.clauses.items() if cite} - ran
    kinds = {kind for name in idle for c in registry.clauses.offered(name) for kind in c.kinds}
    added = (clause.id for clause in added_clauses(ruleset, registry) if clause.id in idle)
    account.set_aside("topic", topics, _TOPICS)
    account.set_aside("clause", added, _ADDED)
    account.set_aside("kind", sorted(kinds - {plan.kind.ruled_as for plan in plans}), _KINDS)
    return account
