"""Where the code itself, or statics, rewards weaker concrete or more load.

Each names its checks and the quantity that does it, at the case and the part that governed.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import rccheck


class Place(NamedTuple):
    """The case or part that governed a check, before and after a change."""

    change: tuple
    check: rccheck.CheckResult
    old: rccheck.Member
    new: rccheck.Member

    def rises(self, name):
        return abs(self.new.value(name, 0)) > abs(self.old.value(name, 0))

    def falls(self, name):
        return abs(self.new.value(name, 0)) < abs(self.old.value(name, 0))

    def under(self, *rulesets):
        return any(each in self.change.ruleset for each in rulesets)

    def doubted(self, words):
        return self.check.verdict == "not_checked" and words in self.check.reason


class Reward(NamedTuple):
    why: str
    checks: tuple[str, ...]
    holds: Callable[[Place], bool]


def _least_torsion_bars_govern(at):
    value = at.old.value
    hoops = value("At_s_req", 0) * 2 * (value("x1", 0) + value("y1", 0))
    grades = value("fyt_torsion", 1) / value("fy_torsion", 1)
    if value("theta"):
        return value("Al_req") > 1.001 * hoops * grades / math.tan(value("theta")) ** 2
    return value("Al_req", 0) > 1.001 * hoops * max(grades, 1)


def _lopsided_and_one_action(at):
    lopsided = at.old.value("position") != "interior" or "openings" in at.change.design
    actions = {name.partition("_")[0] for name in at.change.names}
    return at.change.before.kind == "slab_column" and lopsided and len(actions) == 1


_LATER = ("aci318-08", "aci318-19")
_TORSION_BARS = Reward(
    "The least longitudinal steel for torsion falls with f′c, and as Vu or the hoops needed rise",
    ("torsion.longitudinal",),
    _least_torsion_bars_govern,
)
FOR_WEAKER_CONCRETE = (
    _TORSION_BARS,
    Reward(
        "From 318-08 on, the least flexural steel goes with √f′c",
        ("flexure.min_steel",),
        lambda at: at.under(*_LATER) and at.falls("As_min"),
    ),
    Reward(
        "So do the least stirrups",
        ("shear.min_steel", "torsion.min_steel"),
        lambda at: at.under(*_LATER) and (at.falls("Av_s_min") or at.falls("Avt_s_min")),
    ),
    Reward(
        "In 318-19, stirrups that meet that lower minimum earn the higher Vc",
        ("shear.strength", "shear.section", "shear.spacing", "torsion.strength"),
        lambda at: at.under("aci318-19") and at.falls("Av_s_min") and at.rises("Vc"),
    ),
    Reward(
        "In working stress, a higher modular ratio deepens the compression zone",
        ("flexure.strength",),
        lambda at: at.under("eit1007-34") and at.rises("n"),
    ),
    Reward(
        "Zia and Hsu's γ goes with fpc/f′c, so it still rises where √f′c is at its cap",
        ("shear.strength", "torsion.strength"),
        lambda at: at.under("zia") and at.rises("gamma") and not at.falls("sqrt_fc"),
    ),
    Reward(
        "Live deflection is Δ(D + L) − Δ(D), which falls as dead load cracks the section",
        ("deflection.control",),
        lambda at: at.falls("Ie_dead") and at.falls("delta_live"),
    ),
)
FOR_MORE_LOAD = (
    _TORSION_BARS,
    FOR_WEAKER_CONCRETE[-1],
    Reward(
        "Off the section's centroid, the shear and the two moments offset each other",
        ("punching.strength", "punching.outer_section", "flexure.transfer", "flexure.transfer2"),
        _lopsided_and_one_action,
    ),
    Reward(
        "In skew bending, more shear takes a larger share of the concrete, in both directions",
        ("shear.strength",),
        lambda at: at.doubted("weak-axis shear") and at.rises("Vc_t"),
    ),
    Reward(
        "A stated live load has to reach the table's",
        ("loads.live",),
        lambda at: at.check.verdict == "fail",
    ),
    Reward(
        "A load below the member's own weight is taken for a slip",
        ("flexure", "shear", "deflection"),
        lambda at: at.doubted("own weight"),
    ),
)


def _places(member, address=()):
    """Each case and part. A member with one case is that case."""
    for case in member.cases or [member]:
        here = (*address, case.case)
        for part in case.parts:
            yield from _places(part, (*here, part.id))
        yield here, case


def _governing(change, check):
    def concern(item):
        own = [c for c in item[1].checks if c.id == check.id and c.verdict == check.verdict]
        return (own[0].ratio or 0) if own else -1

    address, old = max(_places(change.before), key=concern)
    return Place(change, check, old, dict(_places(change.after)).get(address, change.after))


def reward(kind, change, check):
    """The reason that this check may be raised, if there is one."""
    rewards = FOR_WEAKER_CONCRETE if change.paths[0][-1] in ("fc", "fm") else FOR_MORE_LOAD
    own = [each for each in rewards if {check.id, check.id.split(".")[0]} & set(each.checks)]
    place = _governing(change, check) if own else None
    return next((each.why for each in own if each.holds(place)), None)
