"""Finds inputs whose removal clears a check with nothing said."""

from properties.paths import changed, stated
from properties.samples import HELD
from properties.stand_ins import is_accounted_for

# Actions that are stated in two parts, and so are left out together too.
PAIRS = (*((f"{a}_dead", f"{a}_live") for a in ("M", "M2", "V", "T", "N")), ("M_weak", "V_weak"))


def without_each(kind, design, member, draw):
    """A member that passes has no check to clear."""
    if member.verdict == "pass":
        return
    for path in stated(design):
        yield (path,), changed(design, path, None)
    for pair in PAIRS:
        if design.keys() >= set(pair):
            rest = {name: value for name, value in design.items() if name not in pair}
            yield tuple((name,) for name in pair), rest


def cleared(change):
    """The checks that no longer hold the member back, unless the removal raises a new objection.

    This takes in each FAIL or `incomplete` that turns to PASS, and each that would if the member's
    other faults were mended.
    """
    if change.after.errors:
        return []
    before, after = (
        {check.id: check for check in member.checks if check.verdict in HELD}
        for member in (change.before, change.after)
    )
    old = {(check.id, check.verdict, check.reason) for check in before.values()}
    if any((check.id, check.verdict, check.reason) not in old for check in after.values()):
        return []
    return [check for name, check in before.items() if name not in after]


def silent_removals(kind, changes):
    return [
        change.told(f"{kind}: {check.id} was {check.verdict}, and nothing says what stands in")
        for change in changes
        for check in cleared(change)
        if not is_accounted_for(kind, change, check)
    ]
