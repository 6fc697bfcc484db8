"""What a result must show of an input that is left out.

An action is an input like any other. With no Tu, the result must say that no torque is taken. The
same holds for a whole list of openings. One entry of a list is no input: a beam with one point load
fewer is another beam, and the checker cannot know of the load. test_strength.py covers that.
"""

from functools import cache

from properties.paths import declared, value_at

import rccheck

_ONE_PART = "A torque or axial force has only its dead or its live part"
_ELASTIC = "For deflection, these moments are the span's greatest"
# Assumptions that speak of an input without being its own `assumed`, or starting with its name.
SPOKEN_OF = {
    "Mu": ["With no moment given"],
    "M_dead": ["With no moment given", "No moment is given in direction 1"],
    "M2_dead": ["No moment is given in direction 2"],
    "T_dead": [_ONE_PART, "No torque is given"],
    "T_live": [_ONE_PART],
    "N_dead": [_ONE_PART, "No axial force is given"],
    "N_live": [_ONE_PART],
    "span": ["With no span"],
    "delta_gross_dead": [_ELASTIC],
    "delta_gross_live": [_ELASTIC],
    "overhang": ["Where no overhang is given"],
    "overhang2": ["Where no overhang is given"],
    "openings.column_strip": ["An opening is taken to lie in a column strip"],
    "span.dead": ["A span with no dead load given"],
    "span.live": ["A span with no live load given"],
    "span.loads.slab": ["A panel with no live load stated"],
}
# Nothing is assumed for these: they are worked out from the bars, and reported.
WORKED_OUT = {"As", "As_c", "d", "dt", "d_c", "d_x", "d_y", "span.d"}
# Nor for these, where the design states the input that they override.
OVERRIDES = {
    "span.top_left": "top", "span.top_right": "top",
    "top_x": "top", "top_y": "top", "bottom_x": "bottom", "bottom_y": "bottom",
}  # fmt: skip
# These say which load an entry is, or which steel a column has. Without one it is another member.
ENTRIES = {
    "span.loads", "span.loads.w_end", "span.loads.from", "span.loads.to",
    "columns.stirrups", "columns.bent_bars",
}  # fmt: skip
# A reader sets these from a table, only to cast doubt on what the design states.
FROM_READERS = {"weak_share", "frame_length", "free_ends", "live_in_dead", "moment_layout"}
# Two inputs that contradict each other leave a check undecided. Without one, the other stands.
_MORE_THAN_BARS = "that is given is more than the bars"
CONTRADICTS = {
    "cover": _MORE_THAN_BARS, "bottom": _MORE_THAN_BARS,
    "transfer_bars": _MORE_THAN_BARS, "transfer_bars2": _MORE_THAN_BARS,
    "overhang": "on a side that has no edge", "overhang2": "on a side that has no edge",
}  # fmt: skip


def is_listed(kind, change):
    """Whether an assumption speaks of the removed input itself."""
    name, key = change.names[0], change.paths[0][-1]
    inputs = declared(kind)
    # A span's section is a beam, and lists what a beam does.
    section = declared("beam").get(key) if kind == "continuous_beam" else None
    own = [each.assumed for each in (inputs[name], section) if each and each.assumed]
    starts = (f"{key} is not given", *own, *SPOKEN_OF.get(name, ()))
    return any(line.startswith(starts) for line in change.after.assumptions)


def is_worked_out(change):
    key, after = change.paths[0][-1], change.after
    reported = any(key in each.quantities for each in (after, *after.parts))
    return change.names[0] in WORKED_OUT and reported


def is_overriding(change):
    *table, key = change.paths[0]
    general = OVERRIDES.get(change.names[0])
    if len(table) == 2 and table[0] == "span":
        return (general or key) in change.variant | value_at(change.variant, table)
    return general in change.variant


@cache
def _leaves_cover(kind, ruleset):
    lines = rccheck.check({kind: [{"id": "M"}]}, ruleset).not_covered
    return any(line.endswith("and cover") for line in lines)


def is_accounted_for(kind, change, check):
    """Whether it is fair that this check, which held the member back, no longer does."""
    name, undecided = change.names[0], check.verdict == "not_checked"
    if name.endswith("exposure") and undecided:
        # It bears only on the cover, which the result says that it does not check.
        left = any(line.startswith("cover is not given") for line in change.after.assumptions)
        if check.id == "materials.cover" and (left or _leaves_cover(kind, change.ruleset)):
            return True
    if undecided and (name in FROM_READERS or CONTRADICTS.get(name, "\0") in check.reason):
        return True
    if name == "bar_numbers":
        # It is part of how the bars are written: #6 is an ASTM bar unless this says otherwise.
        return "#6" in str(change.design)
    found = is_listed(kind, change) or is_worked_out(change) or is_overriding(change)
    return found or name in ENTRIES
