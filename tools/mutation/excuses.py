"""The changes that no test can catch, and why. In a name, * stands for anything."""

from __future__ import annotations

import re

from mutation.catalogue import Change

EXCUSES = {"*:lone_section (*)": "It is a switch: 0.95 and 1.05 are as much on as 1 is."}


def excuse_for(change: Change) -> str | None:
    for name, reason in EXCUSES.items():
        if re.fullmatch(re.escape(name).replace(r"\*", ".*"), str(change)):
            return reason
    return None
