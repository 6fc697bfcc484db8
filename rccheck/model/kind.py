"""A kind of member."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from attrs import Factory, field, frozen

from rccheck.model.actions import Actions
from rccheck.model.clauses import Clause
from rccheck.model.provision import Provision
from rccheck.model.quantity import Input
from rccheck.model.text import Text

if TYPE_CHECKING:
    from rccheck.model.choices import Choice
    from rccheck.model.picture import Picture
    from rccheck.results.member import Member


@frozen(eq=False)
class Kind:
    """What a design states for such a member, and what rccheck leaves to the engineer."""

    name: str
    en: str
    th: str = ""
    inputs: Sequence[Input] = field(default=(), kw_only=True)
    aliases: Sequence[str] = field(default=(), kw_only=True)  # how else its sheet may be named
    # Geometry, refusals and assumptions that hold under every ruleset.
    clauses: Sequence[Clause] = field(default=(), kw_only=True)
    # Provisions written for other kinds that bind this one too, where a ruleset chooses them or a variant.
    provisions: Sequence[Provision] = field(default=(), kw_only=True)
    # Likewise, but it takes only the steps that its other clauses read.
    draws_on: Sequence[Provision] = field(default=(), kw_only=True)
    # Ids of single clauses that serve it in the same way.
    borrows: Sequence[str] = field(default=(), kw_only=True)
    not_covered: Sequence[str] = field(default=(), kw_only=True)
    # From a checked member to its pictures, and to the choices that `suggest` may make for it.
    pictures: Callable[[Member], Iterable[Picture]] | None = field(default=None, kw_only=True)
    choices: Callable[[Member], Iterable[Choice]] | None = field(default=None, kw_only=True)
    # From the actions in a table of forces to its own inputs; and the length that zones divide.
    from_forces: Callable[[Actions], Mapping[str, Any]] | None = field(default=None, kw_only=True)
    zoned_along: str | None = field(default=None, kw_only=True)
    # The two inputs that a schedule's size column holds, as in 25x50.
    sized_by: tuple[str, str] | None = field(default=None, kw_only=True)
    # The ruleset that `rccheck new` writes into its starting design.
    example_ruleset: str | None = field(default=None, kw_only=True)
    # It is a strip of unit width: areas, forces and moments from any clause are per width.
    per_width: bool = field(default=False, kw_only=True)
    # It arises only as a part of another kind, and a design cannot state one.
    part_only: bool = field(default=False, kw_only=True)
    # The kind whose clauses, and whose tables in a ruleset, it takes. By default, itself.
    ruled_as: str = field(default=Factory(lambda kind: kind.name, takes_self=True), kw_only=True)

    @property
    def description(self) -> Text:
        return Text(self.en, self.th)
