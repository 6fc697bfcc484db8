"""Where weaker concrete or more load earns a better verdict, by the code or by lifting a doubt.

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


def _reaches_least_stirrups(at):
    """Under another reading, the Vc that rose is not the one that is reported."""
    gains = at.rises("Vc") or at.doubted("passes only as written")
    return at.under("aci318-19") and at.falls("Av_s_min") and gains


def _gamma_outruns_root(at):
    """Tc0 goes with √f′c·(γ − k). That rises where the root is capped, or where γ is above 1/k."""
    if not (at.under("zia") and at.rises("gamma")):
        return False
    capped = at.old.value("sqrt_fc") < 0.9999 * math.sqrt(at.old.value("fc"))
    return capped or (at.new.value("gamma") > 1 / 0.6 and at.rises("Tc0"))


def _load_over_support(at):
    point = at.change.names in (("span.loads.P",), ("span.loads",))
    return point and at.old.value("support_width", 0) > 0 and (at.falls("Vu") or at.falls("V"))


_WEB = ("shear.strength", "shear.section", "torsion.strength", "torsion.section")
_LATER = ("aci318-08", "aci318-19")
_TORSION_BARS = Reward(
    "The least longitudinal steel for torsion falls with f′c, and as Vu or the hoops needed rise",
    ("torsion.longitudinal",),
    _least_torsion_bars_govern,
)
_CRACKED = Reward(
    "Live deflection is Δ(D + L) − Δ(D), which falls as dead load cracks the section",
    ("deflection.control",),
    lambda at: at.falls("Ie_dead") and at.falls("delta_live"),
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
        (*_WEB, "shear.spacing"),
        _reaches_least_stirrups,
    ),
    Reward(
        "In working stress, a higher modular ratio deepens the compression zone",
        ("flexure.strength",),
        lambda at: at.under("eit1007-34") and at.rises("n"),
    ),
    Reward(
        "In working stress, the design's j rises, so less steel waives the minimum",
        ("flexure.min_steel",),
        lambda at: at.under("eit1007-34") and at.rises("j_design") and at.falls("As_req"),
    ),
    Reward("Zia and Hsu's γ goes with fpc/f′c", _WEB, _gamma_outruns_root),
    _CRACKED,
)
FOR_MORE_LOAD = (
    _TORSION_BARS,
    _CRACKED,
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
        "Where self weight alone cracks the section, Vi·Mcre/Mmax is negative, and Mu shrinks it",
        _WEB,
        lambda at: at.old.value("Mcre", 0) < 0 and at.rises("Vci"),
    ),
    Reward(
        "A prestressed Vc goes with Vu/Mu, and the limit on a section in torsion goes with Vc",
        ("torsion.section",),
        lambda at: at.change.names == ("Vu",) and at.old.value("Pe") and at.rises("Vc"),
    ),
    Reward(
        "A point load over a support lowers the shear at its face",
        ("shear.strength", "shear.section"),
        _load_over_support,
    ),
    Reward(
        "Live load that reversed a moment no longer does, once there is more dead load",
        ("flexure", "shear"),
        lambda at: at.doubted("Live load reverses the moment"),
    ),
    Reward(
        "A section with no moment is taken to sag, until a load makes it hog",
        ("flexure",),
        lambda at: at.old.value("Mu", at.old.value("M")) == 0 and at.new.value("hogging"),
    ),
    Reward(
        "A span that is within 1 % of failing is in doubt, until it fails",
        ("shear", "torsion"),
        lambda at: at.doubted("within 1 %") and at.change.after.verdict == "fail",
    ),
    Reward("A stated live load has to reach the table's", ("loads.live",), lambda at: at.check.verdict == "fail"),
    Reward(
        "No load, or less than the member's own weight, is taken for a slip",
        ("flexure", "shear", "deflection"),
        lambda at: at.doubted("own weight") or at.doubted("No span has a load"),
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


def reward(change, check):
    """The reason that this check may be raised, if there is one."""
    rewards = FOR_WEAKER_CONCRETE if change.paths[0][-1] in ("fc", "fm") else FOR_MORE_LOAD
    own = [each for each in rewards if {check.id, check.id.split(".")[0]} & set(each.checks)]
    place = _governing(change, check) if own else None
    return next((each.why for each in own if each.holds(place)), None)
