"""One sort of thing that plugins offer, by name."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Generic, TypeVar

from rccheck.model.errors import RccheckError

T = TypeVar("T")


class Offers(Mapping[str, T], Generic[T]):
    """A name that two plugins offer is an error to use, so order never decides.

    `open_for` is called with a name that is not here yet, or with None for all, to import what might offer it.
    """

    def __init__(self, what: str, open_for: Callable[[str | None], None] = lambda name: None) -> None:
        self.what, self._open_for = what, open_for
        self._offers: dict[str, list[tuple[str, T]]] = {}

    def add(self, name: str, item: T, plugin: str) -> None:
        offers = self._offers.setdefault(name, [])
        if all(item != other for _, other in offers):
            offers.append((plugin, item))

    def is_open(self, name: str) -> bool:
        """Whether it is among those imported so far."""
        return name in self._offers

    def opened(self) -> list[T]:
        """All that have been imported so far."""
        return [item for offers in list(self._offers.values()) for _, item in offers]

    def _of(self, name: str) -> list[tuple[str, T]]:
        if name not in self._offers:
            self._open_for(name)
        return self._offers.get(name, [])

    def plugin(self, name: str) -> str:
        return self._of(name)[0][0]

    def offered(self, name: str) -> list[T]:
        return [item for _, item in self._of(name)]

    def preferring(self, name: str, plugin: str) -> T:
        """The one that this plugin offers, if it does."""
        own = [item for source, item in self._of(name) if source == plugin]
        return own[0] if len(own) == 1 else self[name]

    def __getitem__(self, name: str) -> T:
        if not (offers := self._of(name)):
            raise KeyError(name)
        if offers[1:]:
            plugins = " and ".join(plugin for plugin, _ in offers)
            raise RccheckError(f"The {self.what} {name} is declared twice, by {plugins}.")
        return offers[0][1]

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and bool(self._of(name))

    def __iter__(self) -> Iterator[str]:
        self._open_for(None)
        return iter(sorted(self._offers))

    def __len__(self) -> int:
        return len(list(iter(self)))
