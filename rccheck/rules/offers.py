"""One sort of thing that plugins offer, by name."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from typing import Any, Generic, NamedTuple, TypeVar

from rccheck.model.errors import RccheckError

T = TypeVar("T")
RCCHECK = "rccheck"  # the owner of all that is built in


class _Offer(NamedTuple):
    plugin: str
    owner: str
    item: Any


class Offers(Mapping[str, T], Generic[T]):
    """A name that two packages offer is rccheck's, or a chosen stranger's, or an error. Order never decides.

    "owner.name" is that package's, whoever else has the name.
    `open_for` is called with a name that rccheck may yet offer, or with None for all, to import what might offer it.
    """

    def __init__(
        self, what: str, owner: Callable[[str], str], open_for: Callable[[str | None], None] = lambda name: None
    ) -> None:
        self.what, self._owner, self._open_for = what, owner, open_for
        self._offers: dict[str, list[_Offer]] = {}  # rccheck's first
        self._chosen = frozenset[str]()

    def choosing(self, owners: frozenset[str]) -> Offers[T]:
        other = copy(self)
        other._chosen = owners
        return other

    def add(self, name: str, item: T, plugin: str) -> None:
        offers, new = self._offers.setdefault(name, []), _Offer(plugin, self._owner(plugin), item)
        if not any(each.owner == new.owner and _same(each.item, item) for each in offers):
            offers.insert(0 if new.owner == RCCHECK else len(offers), new)

    def is_open(self, name: str) -> bool:
        """Whether it is among those imported so far."""
        return name in self._offers

    def opened(self) -> list[T]:
        """All that have been imported so far."""
        return [each.item for offers in list(self._offers.values()) for each in _distinct(offers)]

    def _of(self, name: str) -> list[_Offer]:
        offers = self._offers.get(name)
        if not offers or offers[0].owner != RCCHECK:
            self._open_for(name)
        owner, _, bare = name.partition(".")
        return self._offers.get(name) or [each for each in self._offers.get(bare, ()) if each.owner == owner]

    def _meant(self, name: str) -> list[_Offer]:
        offers = _distinct(self._of(name))
        if offers[1:] and offers[0].owner == RCCHECK and self.what != "ruleset":  # nothing chooses a ruleset's owner
            chosen = [each for each in self._of(name) if each.owner in self._chosen]
            return _distinct([offers[0], *chosen])[1:] or [each for each in offers if each.owner == RCCHECK]
        return offers

    def meant(self, name: str) -> list[T]:
        """More than one is a clash."""
        return [each.item for each in self._meant(name)]

    def plugin(self, name: str) -> str:
        return self._meant(name)[0].plugin

    def source(self, name: str, item: T) -> tuple[str, str]:
        """The plugin that offers this very one, and its owner."""
        return next(each[:2] for each in self._offers[name] if each.item == item)

    def offered(self, name: str) -> list[T]:
        return [each.item for each in _distinct(self._of(name))]

    def rivals(self, name: str) -> list[str]:
        """The strangers whose own differs from the one that is built in."""
        first, *others = self._of(name) or [_Offer("", "", None)]
        strangers = (each for each in others if first.owner == RCCHECK != each.owner)
        return [each.owner for each in strangers if not _same(each.item, first.item)]

    def as_meant_by(self, owner: str, name: str) -> str:
        """A name as a package uses it. It is qualified where the package's own is not the one that the name means."""
        if len(self._offers.get(name, ())) < 2:
            return name
        own, meant = [each.item for each in self._of(name) if each.owner == owner], self._meant(name)
        return f"{owner}.{name}" if own and (meant[1:] or not _same(own[0], meant[0].item)) else name

    def __getitem__(self, name: str) -> T:
        if not (offers := self._meant(name)):
            raise KeyError(name)
        if offers[1:]:
            plugins = " and ".join(each.plugin for each in offers)
            either = " or ".join(f"{each.owner}.{name}" for each in offers)
            hint = f" Write {either}." if self.what == "ruleset" else ""
            raise RccheckError(f"The {self.what} {name} is declared twice, by {plugins}.{hint}")
        return offers[0].item

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and bool(self._of(name))

    def __iter__(self) -> Iterator[str]:
        self._open_for(None)
        return iter(sorted(self._offers))

    def __len__(self) -> int:
        return len(list(iter(self)))


def _same(one: object, other: object) -> bool:
    """Parameters are equal whatever their defaults."""
    return one is other or (one == other and getattr(one, "default", None) == getattr(other, "default", None))


def _distinct(offers: list[_Offer]) -> list[_Offer]:
    if len(offers) < 2:
        return offers
    return [each for at, each in enumerate(offers) if not any(_same(each.item, other.item) for other in offers[:at])]
