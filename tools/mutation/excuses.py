"""The mutants that no test can catch, and why. In a name, * stands for anything."""

from __future__ import annotations

import re

from mutation.catalogue import Mutant

EXCUSES: dict[str, str] = {}


def excuse_for(mutant: Mutant) -> str | None:
    for name, reason in EXCUSES.items():
        if re.fullmatch(re.escape(name).replace(r"\*", ".*"), str(mutant)):
            return reason
    return None
