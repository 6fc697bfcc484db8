"""An input that a stranger adds to a kind, under a name that rccheck has too.

Where the two are alike, one stated value serves both, and each keeps its own default.
Otherwise the name is the stranger's, and rccheck's own is moved to "rccheck.NAME".
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, NamedTuple

from attrs import Factory, define, evolve

from rccheck.model.choices import Choice, Key
from rccheck.model.clauses import Clause
from rccheck.model.errors import RccheckError
from rccheck.model.kind import Kind
from rccheck.model.quantity import Input, Quantity
from rccheck.model.signature import Formula, Read
from rccheck.model.text import Text
from rccheck.rules.offers import RCCHECK

_ANY_STRANGER = ""
BuiltIn = tuple[Input, bool]  # with whether it is the kind's own, and not added


class Added(NamedTuple):
    to: str  # a kind's name, or "*"
    owner: str
    declared: Input


class Holder(NamedTuple):
    """A kind or one of its parts, with the inputs that are added to it."""

    kind: Kind
    owner: str
    added: Sequence[Added]

    def built_in(self, name: str) -> Iterator[BuiltIn]:
        if own := [declared for declared in self.kind.inputs if declared.name == name]:
            yield from ((declared, True) for declared in own if self.owner == RCCHECK)
        else:
            yield from ((a.declared, False) for a in self.added if a.owner == RCCHECK and a.declared.name == name)


@define(eq=False)
class InputNames:
    """A kind's inputs by the names that a design writes, and what each package means by a name."""

    holder: Holder
    inputs: dict[str, Input]
    moved: dict[str, Added] = Factory(dict)  # the strangers' inputs that took a name
    shared: dict[str, Added] = Factory(dict)  # those that are alike

    def key(self, name: str, owner: str) -> str:
        if (taker := self.moved.get(name)) is None:
            return name
        is_theirs = owner == taker.owner or (taker.owner == _ANY_STRANGER and owner != RCCHECK)
        return name if is_theirs else f"{RCCHECK}.{name}"

    def move(self, taker: Added) -> None:
        name = taker.declared.name
        self.shared.pop(name, None)
        if name not in self.moved and (own := next(self.holder.built_in(name), None)):
            self.inputs[f"{RCCHECK}.{name}"] = _renamed(own[0], f"{RCCHECK}.{name}")
        self.moved[name], self.inputs[name] = taker, taker.declared
        for key, declared in self.inputs.items():
            if declared.beside == name and key not in self.moved and any(self.holder.built_in(bare(key))):
                self.inputs[key] = evolve(declared, beside=f"{RCCHECK}.{name}")

    def within(self, whole: InputNames) -> InputNames:
        """As a part, whose names must mean what its member's do."""
        if not whole.moved or self.holder.owner != RCCHECK:
            return self
        names = InputNames(self.holder, dict(self.inputs), dict(self.moved), dict(self.shared))
        for taker in whole.moved.values():
            names.move(taker)
        return names

    def twins(self) -> dict[str, Input]:
        """By a shared name: the stranger's input, which takes what is stated there, or else its own default."""
        return {
            name: evolve(declared, name=f"{owner}.{name}", bears_on=())
            for name, (_, owner, declared) in self.shared.items()
            if declared.default != self.inputs[name].default
        }

    def clause(self, clause: Clause, owner: str, twins: Collection[str]) -> tuple[Clause, dict[str, Formula]]:
        """A package's clause and its formulas, in these names."""
        if not (self.moved or twins):
            return clause, dict(clause.formulas)

        def key(name: str) -> str:
            return self.key(name, owner)

        def read_as(read: Read) -> Read:
            twin = f"{owner}.{read.name}"
            return evolve(
                read,
                name=twin if twin in twins and read.how == "value" else key(read.name),
                fallback=read.fallback and read_as(read.fallback),
                changes=tuple((key(name), value) for name, value in read.changes),
            )

        formulas = {part: evolve(f, reads=tuple(map(read_as, f.reads))) for part, f in clause.formulas.items()}
        of_inputs = clause.role in ("refusal", "reading", "limit")
        targets = [key(name) for name in clause.targets] if of_inputs else clause.targets
        topics = clause.targets if clause.role == "limit" else ()  # which are named as inputs may be
        changes: dict[str, Any] = {
            "gives": tuple(evolve(each, name=key(each.name)) for each in clause.gives),
            "targets": tuple(dict.fromkeys([*targets, *topics])),
            "replaces": clause.replaces and key(clause.replaces),
        }
        same = all(getattr(clause, name) == value for name, value in changes.items())
        return clause if same else evolve(clause, **changes), formulas

    @property
    def kind(self) -> Kind:
        """The kind, with what it draws, chooses and takes from forces in these names."""
        kind = self.holder.kind
        if not self.moved:
            return kind
        pictures, choices, from_forces = kind.pictures, kind.choices, kind.from_forces

        def key(name: str) -> str:
            return self.key(name, self.holder.owner)

        def seen(member: Any) -> Any:
            return _AsSeen(member, key)

        def path(old: Key) -> Key:
            return key(old) if isinstance(old, str) else (key(str(old[0])), *old[1:])

        def choice(old: Choice) -> Choice:
            return Choice(path(old.key), old.options, list(map(path, old.clears)), list(map(path, old.also)))

        return evolve(
            kind,
            pictures=pictures and (lambda member: pictures(seen(member))),
            choices=choices and (lambda member: map(choice, choices(seen(member)))),
            from_forces=from_forces and (lambda actions: {key(n): v for n, v in from_forces(actions).items()}),
            zoned_along=kind.zoned_along and key(kind.zoned_along),
            sized_by=kind.sized_by and (key(kind.sized_by[0]), key(kind.sized_by[1])),
        )


def input_names(
    family: Sequence[Holder], chosen: Collection[str], built_in: Callable[[str], Sequence[Quantity]]
) -> InputNames:
    """For the first of a kind and its parts. `built_in` has all that rccheck declares by a name, in any kind."""
    whole, *parts = family
    names = InputNames(whole, {declared.name: declared for declared in whole.kind.inputs})
    own, by_name = set(names.inputs), dict[str, list[Added]]()
    of_parts = (each for part in parts for each in part.added if each.to != "*")
    for each in sorted([*of_parts, *whole.added], key=lambda each: each.to != "*"):
        by_name.setdefault(each.declared.name, []).append(each)
    for name, added in by_name.items():
        for each in (each for each in added if each.owner == RCCHECK and name not in own):
            names.inputs[name] = each.declared
        strangers = [each for each in added if each.owner != RCCHECK]
        if not strangers or (name in own and whole.owner != RCCHECK):
            continue
        here, below = list(whole.built_in(name)), [each for part in parts for each in part.built_in(name)]
        if not (here or below):
            _add(names, _only(strangers), chosen, built_in(name) if whole.owner == RCCHECK else ())
        elif strangers := [each for each in strangers if each.owner in chosen]:
            _share(names, _only(strangers), here, below)
    return names


def _share(names: InputNames, added: Added, here: Sequence[BuiltIn], below: Sequence[BuiltIn]) -> None:
    """The kind has an input of this name, or its parts have."""
    alike = [is_own and _alike(declared, added.declared) for declared, is_own in (*here, *below)]
    if here and below and added not in names.holder.added and all(alike[len(here) :]):
        return  # it is only for the parts, which share it
    if not all(alike):
        names.move(added)
    elif here:
        names.shared[added.declared.name] = added
    else:
        names.inputs[added.declared.name] = added.declared


def _add(names: InputNames, added: Added, chosen: Collection[str], elsewhere: Sequence[Quantity]) -> None:
    """The kind has none, but its built-in clauses may compute a quantity of this name, or read another kind's."""
    if not elsewhere or any(_alike(quantity, added.declared) for quantity in elsewhere):
        names.inputs[added.declared.name] = added.declared
    elif all(isinstance(quantity, Input) for quantity in elsewhere):
        names.move(added._replace(owner=_ANY_STRANGER))
    elif added.owner in chosen:
        names.move(added)


def bare(name: str) -> str:
    """Without its owner."""
    return name.removeprefix(f"{RCCHECK}.")


def _only(added: Sequence[Added]) -> Added:
    """The one for the very kind, before one for every kind."""
    last = added[-1]
    for other in added:
        if other.to == last.to and other.declared != last.declared:
            raise RccheckError(f"The input {last.declared.name} is declared twice, by {other.owner} and {last.owner}.")
    return last


def _alike(own: Quantity, other: Input) -> bool:
    """Lengths are alike in any unit, but an angle is no plain number."""
    powers = own.dimension.powers
    if own.dimension != other.dimension and not (any(powers or ()) and powers == other.dimension.powers):
        return False
    if not isinstance(own, Input):
        return True
    words = not (own.choices or other.choices) or not set(own.choices).isdisjoint(other.choices)
    return words and (own.many, own.notation, own.fields) == (other.many, other.notation, other.fields)


def _renamed(declared: Input, name: str) -> Input:
    def told(text: str | None) -> Text | None:
        if not text:
            return None
        both = (re.subn(rf"\b{declared.name}\b", name, each, count=1) for each in (text, getattr(text, "th", text)))
        return Text(*(each if found else f"{each} ({name})" for each, found in both))

    return evolve(declared, name=name, missing=told(declared.missing), assumed=told(declared.assumed))


class _AsSeen:
    """A member, for code that asks for its values by the names that its kind declared."""

    def __init__(self, member: Any, key: Callable[[str], str]) -> None:
        self._member, self._key = member, key

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._member, name)
        if name in ("value", "is_stated"):
            return lambda asked, *default, **more: found(self._key(asked), *default, **more)
        return [_AsSeen(each, self._key) for each in found] if name in ("parts", "cases") else found
