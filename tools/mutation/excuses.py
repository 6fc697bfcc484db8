"""The changes that no test can catch, and why. In a name, * stands for anything."""

from __future__ import annotations

import re

from mutation.catalogue import Change

_ONE_STEP = (
    "ACI has two sizes of tie where EIT has three, so the middle step of its table is empty."
    " No bar takes that tie, and either copy of the bar size covers for a fall in the other."
)
EXCUSES = {
    "*:lone_section (*)": "It is a switch: 0.95 and 1.05 are as much on as 1 is.",
    "aci318-*:tie_sizes[1] (*)": _ONE_STEP,
    "aci318-*:tied_bar_sizes[*] (down)": _ONE_STEP,
}


def excuse_for(change: Change) -> str | None:
    for name, reason in EXCUSES.items():
        if re.fullmatch(re.escape(name).replace(r"\*", ".*"), str(change)):
            return reason
    return None
