"""Weaker concrete and more load, and the checks that they raise."""

from collections import defaultdict

from properties.draw import mm, number
from properties.paths import changed, name_of, stated, value_at
from properties.rewards import reward
from properties.samples import HELD, loads_of, times

# They are part of Vu and Mu, so to raise one alone adds no load.
_SHARES = ("V_self", "M_self")


def weaker(kind, design, member, draw):
    """A little and a lot, in every span at once. Brick is weakened as concrete is."""
    for name in ("fc", "fm"):
        paths = tuple(path for path in stated(design) if path[-1] == name)
        for factor in (0.97, draw.uniform(0.6, 0.95)) if paths else ():
            yield paths, times(design, paths, factor)


def heavier(kind, design, member, draw):
    """All the loads together, each action or load alone, and one more point load."""
    loads = loads_of(kind, design)
    for factor in (1.03, draw.uniform(1.1, 2)) if loads else ():
        yield loads, times(design, loads, factor)
    for paths in _alone(kind, design, loads):
        yield paths, times(design, paths, draw.pick(1.05, 1.3, 2))
    if kind == "continuous_beam":
        index = draw.randrange(len(design["span"]))
        span, path = design["span"][index], ("span", index, "loads")
        point = {"case": "live", "P": "20 kN", **mm(at=number(span["length"]) * draw.random())}
        yield (path,), changed(design, path, [*span.get("loads", ()), point])


def _alone(kind, design, loads):
    if kind == "continuous_beam":
        # Dead load on one span lifts the next. Live load is patterned, so it cannot.
        single = len(design["span"]) == 1
        return [(path,) for path in loads if single or _is_live(design, path)]
    actions = defaultdict(list)
    for path in loads:
        if path[0] not in _SHARES:
            actions[name_of(path).removesuffix("_dead").removesuffix("_live")].append(path)
    found = [tuple(paths) for paths in actions.values()]
    for paths in actions.values():
        # Where dead and live load oppose each other, more of one is less of their sum.
        if len(paths) == 2 and len({number(value_at(design, path)) > 0 for path in paths}) == 1:
            found += [(path,) for path in paths]
    return found


def _is_live(design, path):
    return path[-1] == "live" or value_at(design, path[:-1]).get("case") == "live"


def raised(change):
    """The checks that were held back and now are not, or pass in strength at a lower ratio."""
    if change.after.errors:
        return
    after = {check.id: check for check in change.after.checks}
    for old in change.before.checks:
        new = after.get(old.id)
        if new and new.verdict in HELD:
            continue
        strength = old._check.strength or old.id.endswith(".section")
        lower = strength and ((new and new.ratio) or 0) < (old.ratio or 0) * (1 - 1e-6)
        if lower or old.verdict in HELD:
            yield old


def unearned(kind, changes):
    return [
        change.told(f"{kind}: {check.id} was {check.verdict} at {check.ratio}, and is raised")
        for change in changes
        for check in raised(change)
        if not reward(change, check)
    ]
