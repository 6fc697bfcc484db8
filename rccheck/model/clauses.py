"""The decorators that turn a function of columns into a clause.

Positional arguments are quantities, and one with a default is optional: the default stands in
where the member has no such quantity, but never where a clause tried to give it and could not.
Keyword-only arguments are the ruleset's parameters.

A clause serves the `kinds` that it names, and every kind that has all the quantities in `wherever`.
There, "a|b" asks for either.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, Literal

from attrs import field, frozen

from rccheck.model.quantity import Check, Quantity
from rccheck.model.signature import Formula

Function = Callable[..., Any]
Names = str | Sequence[str]
Role = Literal["quantity", "check", "limit", "doubt", "reading", "refusal", "assumption", "warning", "cases", "parts"]
# The best that the clause's tests hold it against, on its author's word.
Evidence = Literal["published", "calculated", "recalled"]


def _names(names: Names) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


@frozen(eq=False, slots=False)
class Clause:
    """A function and what it is for. Calling it calls the function, so clauses can share one."""

    function: Function
    role: Role
    kinds: tuple[str, ...] = field(default=(), converter=_names)
    wherever: tuple[str, ...] = field(default=(), converter=_names)
    gives: tuple[Quantity, ...] = ()
    check: Check | None = None
    when: Function | str | None = None
    targets: tuple[str, ...] = field(default=(), converter=_names)
    text: str = ""
    method: str | None = None
    satisfies: Function | None = None
    replaces: str | None = None
    except_in: tuple[str, ...] = field(default=(), converter=_names)
    part_kind: str = ""
    inherits: tuple[str, ...] = field(default=(), converter=_names)
    carries: tuple[Quantity, ...] = ()
    evidence: Evidence = "recalled"
    settle: str = ""
    if_given: bool = False

    @cached_property
    def id(self) -> str:
        """The package's name less `rccheck_`, then the function's: `aci318.min_depth`."""
        return f"{id_prefix(self.function.__module__)}.{self.function.__name__}"

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        sources = {"body": self.function, "when": self.when, "satisfies": self.satisfies}
        return {part: Formula.of(source) for part, source in sources.items() if source}

    def __call__(self, *columns: Any, **parameters: Any) -> Any:
        return self.function(*columns, **parameters)


def id_prefix(module: str) -> str:
    return module.partition(".")[0].removeprefix("rccheck_")


def is_found(clause: Clause, has: set[str]) -> bool:
    """Whether these quantities are all that its `wherever` asks for."""
    return bool(clause.wherever) and all(not has.isdisjoint(either.split("|")) for either in clause.wherever)


@lru_cache(maxsize=4096)
def results_of(clause: Clause) -> tuple[str, ...]:
    """Its check's id, or its quantities' names."""
    return (clause.check.id,) if clause.check else tuple(quantity.name for quantity in clause.gives)


Decorator = Callable[[Function], Clause]


def _decorator(role: Role, **options: Any) -> Decorator:
    return lambda function: Clause(function, role, **options)


def clause(
    *gives: Quantity,
    kinds: Names = (),
    wherever: Names = (),
    when: Function | str | None = None,
    method: str | None = None,
    satisfies: Function | None = None,
    replaces: str | None = None,
    except_in: Names = (),
    evidence: Evidence = "recalled",
) -> Decorator:
    """The function returns these quantities, for members where `when` holds.

    `method` makes it a solver: it is not traced, and sees whole columns of only those members
    that have all it reads. Its working is that text, and the two sides that `satisfies` returns.

    With `replaces`, other clauses that read that quantity get this one wherever it exists, but
    for those that it rests on and those in `except_in`.
    """
    return _decorator(
        "quantity",
        gives=gives,
        kinds=kinds,
        wherever=wherever,
        when=when,
        method=method,
        satisfies=satisfies,
        replaces=replaces,
        except_in=except_in,
        evidence=evidence,
    )


def requirement(
    check: Check,
    *,
    kinds: Names = (),
    wherever: Names = (),
    when: Function | str | None = None,
    on_fail: str = "",
    evidence: Evidence = "recalled",
) -> Decorator:
    """The function returns the check's demand and capacity. It applies where `when` holds."""
    return _decorator("check", check=check, kinds=kinds, wherever=wherever, when=when, text=on_fail, evidence=evidence)


def limit(
    *targets: str,
    reason: str,
    kinds: Names = (),
    wherever: Names = (),
    when: Function | str | None = None,
    evidence: Evidence = "recalled",
) -> Decorator:
    """Where the function is true, these checks, topics or quantities are not checked."""
    return _decorator(
        "limit", targets=targets, text=reason, kinds=kinds, wherever=wherever, when=when, evidence=evidence
    )


def doubt(
    *targets: str, reason: str, kinds: Names = (), wherever: Names = (), when: Function | str | None = None
) -> Decorator:
    """Where the function is true, these checks or topics cannot pass. A failure stands."""
    return _decorator("doubt", targets=targets, text=reason, kinds=kinds, wherever=wherever, when=when)


def reading(
    *inputs: str,
    when: Function | str,
    reason: str,
    settle: str,
    kinds: Names = (),
    wherever: Names = (),
    if_given: bool = False,
) -> Decorator:
    """Where `when` holds, these inputs have another reading, which the function returns.

    The member is checked as written, and a failure stands. A check that passes only as written is
    not checked. `reason` says what the other reading is, and `settle` what to write.
    `if_given` keeps it to members that state one of the inputs, and spares the others the work.
    """
    return _decorator(
        "reading",
        targets=inputs,
        text=reason,
        settle=settle,
        kinds=kinds,
        wherever=wherever,
        when=when,
        if_given=if_given,
    )


def refusal(key: str, message: str, *, kinds: Names = (), when: Function | str | None = None) -> Decorator:
    """Where the function is true, the member is impossible: it is invalid, at this input."""
    return _decorator("refusal", targets=key, text=message, kinds=kinds, when=when)


def assumption(text: str, *, kinds: Names = (), wherever: Names = (), when: Function | str | None = None) -> Decorator:
    """Where the function is true, the result lists this assumption."""
    return _decorator("assumption", text=text, kinds=kinds, wherever=wherever, when=when)


def warning(text: str, *, kinds: Names = (), wherever: Names = (), when: Function | str | None = None) -> Decorator:
    """Where the function is true, the result carries this warning. It changes no verdict."""
    return _decorator("warning", text=text, kinds=kinds, wherever=wherever, when=when)


@frozen(eq=False)
class Case:
    """One load combination: the members that it applies to, and the quantities that it sets."""

    name: str
    where: Any
    values: Mapping[str, Any]


def cases(*gives: Quantity, kinds: Names = (), evidence: Evidence = "recalled") -> Decorator:
    """The function reads inputs and returns a list of `Case`. A member is checked under each."""
    return _decorator("cases", gives=gives, kinds=kinds, evidence=evidence)


@frozen(eq=False)
class Parts:
    """A row for each part: the index of its member, its name, and its inputs in N and mm.

    NaN or None leaves a part's input out. A single value stands for a whole column.
    """

    member: Any
    names: Sequence[str]
    values: Mapping[str, Any]


def parts(
    kind: str,
    *,
    checks: Names,
    inherits: Names = (),
    carries: Sequence[Quantity] = (),
    kinds: Names = (),
    when: Function | str | None = None,
    evidence: Evidence = "recalled",
) -> Decorator:
    """The function, called as a solver is, returns `Parts` of this kind, which get these checks.

    It also gets any check that another package adds to that kind, which these could not name.
    A part takes the inputs in `inherits` from its member unless it has its own. `carries` declares
    the values that are no input of the part's kind, and are only reported with it.
    """
    return _decorator(
        "parts",
        part_kind=kind,
        targets=checks,
        inherits=inherits,
        carries=tuple(carries),
        kinds=kinds,
        when=when,
        evidence=evidence,
    )
