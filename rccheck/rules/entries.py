"""A line of [provisions] or [clauses], and the citation that it makes."""

from __future__ import annotations

import re

from attrs import evolve, frozen

from rccheck.model.provision import Provision

RECALLED = "†"
_OTHER_SOURCE = re.compile(r"[^\W\d].*: ")


@frozen
class Entry:
    name: str
    kind: str | None
    cite: str | bool  # as written. True cites it by its title, and False drops it
    lone: bool  # it is under [clauses]
    layer: int
    source: str  # the layer's name
    built_in: bool
    edition: str = ""

    def citation(self, provision: Provision) -> str:
        cite = self.cite
        if isinstance(cite, str) and cite != RECALLED:
            whole = not self.edition or self.edition in cite or _OTHER_SOURCE.match(cite)
            return cite if whole else f"{self.edition} {cite}"
        mark = f" {RECALLED}" if cite == RECALLED else ""
        return f"{self.edition or self.source}: {_in_a_sentence(provision.en)}{mark}"

    def inherited_by(self, edition: str) -> Entry:
        """Without its clause number, which is the older edition's. Another source's name stands, and so does †."""
        cite = self.cite
        if isinstance(cite, str) and cite != RECALLED:
            foreign = self.edition and self.edition not in cite and _OTHER_SOURCE.match(cite)
            cite = cite if foreign else True
        return evolve(self, cite=cite, edition=edition)


def _in_a_sentence(title: str) -> str:
    """Names keep their capitals: T-beams, Direct Design Method."""
    named = not title[1:2].islower() or (title.istitle() and " " in title)
    return title if named else title[0].lower() + title[1:]
