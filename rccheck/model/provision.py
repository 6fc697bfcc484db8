"""A provision: one rule of the book, as the clauses that work it."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from attrs import Factory, field, frozen

from rccheck.model.clauses import Clause, id_prefix
from rccheck.model.text import Text


def _only_clauses(items: Iterable[Clause]) -> tuple[Clause, ...]:
    clauses = tuple(items)
    if strays := [item for item in clauses if not isinstance(item, Clause)]:
        raise TypeError(f"{strays[0]!r} is not a Clause")
    return clauses


def _calling_module() -> str:
    """That which called this function's caller, as `namedtuple` finds its own."""
    return sys._getframe(2).f_globals["__name__"]


@frozen(eq=False, slots=False)
class Provision:
    """A named, titled group of clauses that a ruleset chooses and cites as one."""

    name: str
    en: str
    th: str = ""
    topic: str = field(default="", kw_only=True)  # its heading in an edition's contents
    clauses: Sequence[Clause] = field(kw_only=True, converter=_only_clauses)
    # Mechanics that come with it. They stand under their own titles, and no edition cites them.
    needs: Sequence[Provision] = field(default=(), kw_only=True)
    _module: str = field(default=Factory(_calling_module), init=False, repr=False)
    _rides_on: Provision | None = field(default=None, init=False, repr=False)

    @cached_property
    def id(self) -> str:
        """Its package's name less `rccheck_`, then its own: `aci318.concrete_shear`."""
        return self._rides_on.id if self._rides_on else f"{id_prefix(self._module)}.{self.name}"

    @property
    def description(self) -> Text:
        return Text(self.en, self.th)

    def rider(self, *clauses: Clause) -> Provision:
        """More of the same rule, for the kinds that these clauses name. Offer it as a provision is offered.

        It is chosen and cited with this one, but does not go to a kind that takes this one.
        """
        rider = Provision(self.name, self.en, self.th, topic=self.topic, clauses=clauses)
        vars(rider).update(_module=_calling_module(), _rides_on=self)
        return rider


def module_of(provision: Provision) -> str:
    return provision._module


def is_rider(provision: Provision) -> bool:
    return provision._rides_on is not None


@lru_cache(maxsize=1024)
def of_one(clause: Clause) -> Provision:
    """A lone clause, under the title of what it gives."""
    first = clause.check or next(iter(clause.gives), None)
    name = clause.function.__name__
    en, th = (first.en, first.th) if first else (name.replace("_", " ").capitalize(), "")
    provision = Provision(name, en, th, clauses=(clause,))
    vars(provision).update(_module=clause.function.__module__)
    return provision


@frozen
class Chapter:
    """A module that is imported, and searched with `find`, only by a run that has a kind which it serves."""

    module: str
    serves: Sequence[str] = field(default=(), kw_only=True)  # none: every kind
    declares: str | None = field(default=None, kw_only=True)  # the kind of member that it holds
