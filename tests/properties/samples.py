"""The members that the properties are tried on, loaded to near their strength.

RCCHECK_ROUNDS=50 tries fifty times as many.
"""

import math
import os
from collections import Counter
from functools import cache, lru_cache
from typing import NamedTuple

from properties import floors, sections, spans
from properties.draw import Draw, scaled
from properties.paths import changed, declared, name_of, stated, value_at

import rccheck

ROUNDS = range(int(os.environ.get("RCCHECK_ROUNDS", "1")))
STRENGTH = ("aci318-71", "aci318-08+mks", "aci318-19+si", "eit1008-38", "eit1008-38+th-2527", "aci318-19+th-2566")
BOTH_METHODS = (*STRENGTH, "eit1007-34", "eit1007-34+th-2527")
ZIA = ("eit1008-38+th-2566+zia-hsu", "aci318-71+zia-mcgee", "aci318-19+zia-hsu-pci")
# Each kind's generator, its rulesets, and its members under each in one round.
KINDS = {
    "beam": (sections.beam, (*BOTH_METHODS, "eit1008-38+th-2566"), 36),
    "one_way_slab": (sections.one_way_slab, BOTH_METHODS, 25),
    "continuous_beam": (spans.continuous_beam, BOTH_METHODS, 10),
    "flat_slab": (floors.flat_slab, STRENGTH, 7),
    "slab_column": (floors.slab_column, STRENGTH, 50),
    "prestressed_beam": (spans.prestressed_beam, (*STRENGTH, *ZIA), 20),
    "brick_beam": (sections.brick_beam, tuple(f"{each}+brick" for each in STRENGTH), 30),
}
HELD = ("fail", "not_checked")
_LOAD_DIMENSIONS = ("force", "moment", "load")


class Change(NamedTuple):
    """A member before and after one change to some of its inputs."""

    ruleset: str
    paths: tuple
    design: dict
    variant: dict
    before: rccheck.Member
    after: rccheck.Member

    @property
    def names(self):
        return tuple(dict.fromkeys(map(name_of, self.paths)))

    def told(self, what):
        """All that it takes to check it again."""
        return f"{what}; {self.paths} under {self.ruleset}\n  {self.design}\n  {self.variant}"


def checked(kind, ruleset, designs):
    named = [{"id": f"M{index}", **design} for index, design in enumerate(designs)]
    return list(rccheck.check({kind: named}, ruleset).members)


@cache
def load_names(kind):
    """The inputs that are forces, moments or loads, other than the prestress."""
    found = declared(kind).items()
    loads = {n for n, each in found if any(w in each.dimension.name for w in _LOAD_DIMENSIONS)}
    return loads - {"Pe"}


def loads_of(kind, design):
    return tuple(path for path in stated(design) if name_of(path) in load_names(kind))


def times(design, paths, factor):
    for path in paths:
        design = changed(design, path, scaled(value_at(design, path), factor))
    return design


def designs(kind, ruleset, seed):
    generate, _, count = KINDS[kind]
    draw = Draw(ruleset, f"{kind} {seed}")
    drawn, found = [generate(draw) for _ in range(count)], []
    for design, member in zip(drawn, checked(kind, ruleset, drawn), strict=True):
        factor = draw.pick(0.5, 0.7, 0.85, 0.95, 1.03, 1.1) / (member.strength_ratio or 1)
        found.append(times(design, loads_of(kind, design), min(max(factor, 0.3), 2.5)))
    return found


@lru_cache(maxsize=128)
def valid(kind, ruleset, seed):
    """Each design with its result."""
    sample = designs(kind, ruleset, seed)
    pairs = zip(sample, checked(kind, ruleset, sample), strict=True)
    return [(design, member) for design, member in pairs if not member.errors]


def varied(kind, ruleset, sample, vary, seed=0, most=math.inf):
    """Each member with each of its variants. `vary` gives the paths and the variant.

    With `most`, the inputs that every member states take no more time than the rare ones.
    """
    draw, counts, tried = Draw(ruleset, f"variants {seed}"), Counter(), []
    for design, member in sample:
        for paths, variant in vary(kind, design, member, draw):
            names = frozenset(map(name_of, paths))
            counts[names] += 1
            if counts[names] <= most:
                tried.append((paths, design, variant, member))
    results = checked(kind, ruleset, [variant for _, _, variant, _ in tried]) if tried else []
    return [Change(ruleset, *each, after) for each, after in zip(tried, results, strict=True)]


def changes(kind, vary, most=math.inf):
    for seed in ROUNDS:
        for ruleset in KINDS[kind][1]:
            yield from varied(kind, ruleset, valid(kind, ruleset, seed), vary, seed, most)


def assert_none(faults):
    assert not faults, "\n".join([f"{len(faults)} found. The first:", *faults[:5]])
