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
    "load_shape": ["For deflection, load_shape is not given"],
    "x": ["The section, its steel, Pe, the loads and any torque are the same all along the span"],
    "overhang": ["Where no overhang is given"],
    "overhang2": ["Where no overhang is given"],
    "openings.column_strip": ["An opening is taken to lie in a column strip"],
    **{f"extra_bars.{key}": ["extra_bars with no"] for key in ("direction", "strip", "line")},
    "span.dead": ["Where a span leaves out dead"],
    "span.live": ["Where a span leaves out live"],
    "span.loads.slab": ["A panel with no live load stated"],
}
# Nothing is assumed for these: they are worked out from the bars, and reported.
WORKED_OUT = {"As", "As_c", "d", "dt", "d_c", "d_x", "d_y", "span.d"}
# Nor for these, where the design states the input that they override.
OVERRIDES = {
    "span.top_left": "top",
    "span.top_right": "top",
    "top_x": "top",
    "top_y": "top",
    "bottom_x": "bottom",
    "bottom_y": "bottom",
}
# These say which load an entry is, or which steel a column has. Without one it is another member.
ENTRIES = {
    "span.loads",
    "span.loads.w_end",
    "span.loads.from",
    "span.loads.to",
    "columns.stirrups",
    "columns.bent_bars",
    "columns.top_x",
    "columns.top_y",
}
# A reader sets these from a table, only to cast doubt on what the design states.
FROM_READERS = {"weak_share", "frame_length", "free_ends", "live_in_dead", "moment_layout"}
# Two inputs that contradict each other leave a check undecided. Without one, the other stands.
_MORE_THAN_BARS = "that is given is more than the bars"
CONTRADICTS = {
    "h": _MORE_THAN_BARS,
    "cover": _MORE_THAN_BARS,
    "bottom": _MORE_THAN_BARS,
    "transfer_bars": _MORE_THAN_BARS,
    "transfer_bars2": _MORE_THAN_BARS,
    "overhang": "on a side that has no edge",
    "overhang2": "on a side that has no edge",
}


def _declarations(kind, change):
    """A span's section is a beam, and lists what a beam does."""
    section = declared("beam").get(change.paths[0][-1]) if kind == "continuous_beam" else None
    return [each for each in (declared(kind)[change.names[0]], section) if each]


def is_listed(kind, change, check):
    """Whether an assumption speaks of the removed input itself."""
    own = [each.assumed for each in _declarations(kind, change) if each.assumed]
    starts = (f"{change.paths[0][-1]} is not given", *own, *SPOKEN_OF.get(change.names[0], ()))
    if check.id.startswith("materials.") and change.names[0].startswith("transfer_bars"):
        starts += ("The sort of bars, and the cover that they need, are checked only for those",)
    return any(line.startswith(starts) for line in change.after.assumptions)


def is_worked_out(change):
    key, after = change.paths[0][-1], change.after
    reported = any(key in each.quantities for each in (after, *after.parts))
    return change.names[0] in WORKED_OUT and reported


def is_told_by_another(change):
    """Whether an input that the design still states gives its value."""
    (*table, key), rest = change.paths[0], change.variant
    if key == "alpha_ec":
        return rest.get("edge") in ("restrained", "unrestrained")
    if key == "bar_numbers":
        # The bar's own name does: #6 is an ASTM bar unless this says otherwise.
        return "#6" in str(rest)
    general = OVERRIDES.get(change.names[0])
    if len(table) == 2 and table[0] == "span":
        return (general or key) in rest | value_at(rest, table)
    return general in rest


@cache
def _leaves_cover(kind, ruleset):
    lines = rccheck.check({kind: [{"id": "M"}]}, ruleset).not_covered
    return any(line.endswith("and cover") for line in lines)


def was_only_a_doubt(kind, change, check):
    """Whether the input left the check undecided, and has no part in it otherwise."""
    name = change.names[0]
    if check.verdict != "not_checked":
        return False
    # Such as the angle of stirrups that are not there.
    if any(e.beside and e.beside not in change.design for e in _declarations(kind, change)):
        return True
    if name.endswith("exposure"):
        return check.id == "materials.cover" and _leaves_cover(kind, change.ruleset)
    return name in FROM_READERS or (name in CONTRADICTS and CONTRADICTS[name] in check.reason)


def is_accounted_for(kind, change, check):
    """Whether it is fair that this check, which held the member back, no longer does."""
    return (
        is_listed(kind, change, check)
        or is_worked_out(change)
        or is_told_by_another(change)
        or was_only_a_doubt(kind, change, check)
        or change.names[0] in ENTRIES
    )
