"""Which frames each member takes: by its id, or by what its `frames` names."""

import fnmatch
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rccheck.engine.table import Table
from rccheck.read.analysis.forces import Frame


class Taken(NamedTuple):
    """By the member's index in its table."""

    frames: dict[int, set[int]]
    misnamed: dict[int, list[str]]  # the entries of its `frames` that name nothing
    by_id_too: dict[int, set[int]]  # the frames that it takes by its id, though it names others


class _Row(NamedTuple):
    member: int
    id: str
    frames: str
    story: str


def members_of(table: Table) -> np.ndarray:
    return np.arange(table.size) if table.member_of is None else table.member_of


def _rows(table: Table) -> Iterable[_Row]:
    ids = table.stated_ids or map(table.id_of, range(table.size))
    named, stories = (each or [""] * table.size for each in (table.frames, table.stories))
    return dict.fromkeys(map(_Row, members_of(table).tolist(), ids, named, stories))


def _fits(name: str, pattern: str) -> bool:
    return fnmatch.fnmatchcase(name, pattern.replace("[", "[[]"))


def _bare(storey: str) -> str:
    return re.sub(r"^(store?y|floor|level|fl|l|ชั้นที่|ชั้น)(?=\d)|(?<=\d)fl?$", "", storey.replace(" ", ""))


class Names:
    """An id matches labels. `frames` may name unique names too, and take * and ?."""

    def __init__(self, frames: Sequence[Frame]) -> None:
        self.stories = [frame.story.casefold() for frame in frames]
        self._known = dict.fromkeys(self.stories)
        self.by_label, self.by_name = defaultdict(list), defaultdict(list)
        for number, frame in enumerate(frames):
            for key in {frame.label, frame.name}:
                self.by_label[key.casefold()].append(number)
            for key in {frame.label, frame.unique, frame.name} - {""}:
                self.by_name[key.casefold()].append(number)
        self._meant: dict[str, set[str]] = {}
        self._patterns: dict[str, list[int]] = {}

    def taken(self, tables: Sequence[Table]) -> list[Taken]:
        """A frame that one row names does not go to another by its id."""
        rows = [list(_rows(table)) for table in tables]
        found = [self._named(own) for own in rows]
        claimed = {frame for taken in found for own in taken.frames.values() for frame in own}
        for own, taken in zip(rows, found, strict=True):
            for member, name, story in dict.fromkeys((r.member, r.id, r.story) for r in own):
                labelled = self._on(story, self.by_label.get(name.casefold(), ()))
                frames = taken.frames[member]
                # To name some of the frames with its own label is to leave the others out.
                if (free := set(labelled) - claimed) and not frames.intersection(labelled):
                    if frames or member in taken.misnamed:
                        taken.by_id_too[member] = free
                    frames |= free
        return found

    def _named(self, rows: Iterable[_Row]) -> Taken:
        taken = Taken(defaultdict(set), defaultdict(list), {})
        for row in rows:
            for entry in self._entries(row.frames):
                frames = self._frames(entry.casefold())
                frames = frames if "/" in entry else self._on(row.story, frames)
                taken.frames[row.member].update(frames)
                if not frames and entry not in taken.misnamed.get(row.member, ()):
                    taken.misnamed[row.member].append(entry)
        return taken

    def _entries(self, text: str) -> Iterator[str]:
        """A name may hold spaces, so those part entries only where the whole names nothing."""
        for entry in filter(None, re.split(r"\s*[,;]\s*", text)):
            yield from [entry] if self._frames(entry.casefold()) else entry.split()

    def _frames(self, entry: str) -> Sequence[int]:
        if entry in self.by_name or not re.search("[*?]", entry):
            return self.by_name.get(entry, ())
        if entry not in self._patterns:
            # Without a storey, a pattern is for labels: L* must not take all of L2.
            names = (name for name in self.by_label if ("/" in name) <= ("/" in entry))
            own = (frame for name in names if _fits(name, entry) for frame in self.by_label[name])
            self._patterns[entry] = list(own)
        return self._patterns[entry]

    def _on(self, stories: str, frames: Iterable[int]) -> list[int]:
        """A table with no storeys is not narrowed."""
        if stories not in self._meant:
            entries = filter(None, re.split(r"\s*[,;]\s*", stories.casefold()))
            self._meant[stories] = {own for entry in entries for own in self._storeys(entry)}
        meant = self._meant[stories]
        return [f for f in frames if not stories or self.stories[f] in meant or not self.stories[f]]

    def _storeys(self, entry: str) -> list[str]:
        """By its name or a pattern; else by its number, as 2 is Story2."""
        named = [own for own in self._known if _fits(own, entry)]
        return named or [own for own in self._known if _bare(own) == _bare(entry)]
