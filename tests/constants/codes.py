"""Editions and printings, and a short way to hold members against values worked by hand.

Every bare number in these tests is in N and mm. A constant is written as the three printings have
it, inch-pound first: `code.root(2, 0.17, 0.53)`. tools/mutants.py shows what they leave untested.
"""

import math
from typing import NamedTuple

import pytest

import rccheck
from rccheck.model.unit_systems import base_unit
from rccheck.rules.plugins import installed
from rccheck.testing import assert_values

KG, POUND, INCH = 9.80665, 4.4482216152605, 25.4
PSI, KSC, KG_M2 = POUND / INCH**2, KG / 100, KG / 1e6


class Code(NamedTuple):
    name: str

    @property
    def edition(self):
        return self.name.partition("+")[0]

    def among(self, *endings):
        """Whether its edition is one of these: "08", "19"."""
        return self.edition.endswith(endings)

    def pick(self, us, si, mks):
        printings = {"us": us, "si": si, "mks": mks}
        named = [printings[part] for part in self.name.split("+") if part in printings]
        return named[-1] if named else mks if self.name.startswith("eit") else us

    def stress(self, psi, mpa, ksc):
        return self.pick(psi * PSI, mpa, ksc * KSC)

    def root(self, psi, mpa, ksc):
        """What multiplies √f′c, with f′c in MPa."""
        return self.pick(psi * math.sqrt(PSI), mpa, ksc * math.sqrt(KSC))

    def length(self, inches, mm, cm):
        return self.pick(inches * INCH, mm, cm * 10)

    @property
    def Es(self):
        return self.stress(29e6, 200_000, 2_040_000)

    @property
    def fy_reference(self):
        return self.stress(60_000, 420, 4000)

    @property
    def unit_weight(self):
        return self.pick(150 * POUND / (12 * INCH) ** 3, 23.6e-6, 2400 * KG / 1e9)

    @property
    def phi_shear(self):
        return 0.75 if self.among("08", "19") else 0.85

    def factored(self, dead, live):
        if self.among("08", "19"):
            return max(1.4 * dead, 1.2 * dead + 1.6 * live)
        return dead + live if self.among("34") else 1.4 * dead + 1.7 * live


def under(*names):
    return pytest.mark.parametrize("code", [Code(name) for name in names], ids=names)


# Every edition, and each printing over editions that between them take all its constants.
OLDER = ("aci318-71", "eit1008-38", "eit1008-38+si")
ACI_19 = ("aci318-19", "aci318-19+si", "aci318-19+mks")
NEWER = ("aci318-08", *ACI_19)
STRENGTH = (*OLDER, *NEWER)
EVERY = (*STRENGTH, "eit1007-34")


def bar(diameter):
    return math.pi * diameter**2 / 4


def either_side(name, limit, result, below, above, /, written=float, **inputs):
    """Two rows, with one input just below its limit and just above."""
    return [
        (inputs | {name: written(share * limit)}, {result: expected})
        for share, expected in ((0.998, below), (1.002, above))
    ]


def at_most(name, limit, check, /, **inputs):
    return either_side(name, limit, check, "pass", "fail", **inputs)


def at_least(name, limit, check, /, **inputs):
    return either_side(name, limit, check, "fail", "pass", **inputs)


def spaced(size):
    """For `written`: from a spacing to bars of this size."""
    return lambda spacing: f"{size}@{spacing:.3f} mm"


def expect(member, expected):
    """A check's verdict or ratio, or a quantity in N and mm."""
    __tracebackhide__ = True
    assert not member.errors, member.errors
    for name, value in expected.items():
        if "." in name:
            assert_values(member, {name: value}, 1e-4)
        else:
            found = member.value(name)
            assert found == pytest.approx(value, rel=1e-4), f"{member.id}: {name} is {found}"


def _with_unit(value, declared):
    if isinstance(value, list):
        return [_with_unit(item, declared) for item in value]
    if isinstance(value, int | float) and declared.dimension.powers is not None:
        return f"{value} {base_unit(declared.dimension)}".strip()
    return value


class Sample(NamedTuple):
    """A member to vary. Its variants are checked in one run, since planning is the slow part."""

    kind: str
    inputs: dict

    def but(self, **inputs):
        return Sample(self.kind, self.inputs | inputs)

    def check(self, code, *variants):
        declared = installed().inputs(installed().kind(self.kind))
        members = [
            {"id": f"row {number}"}
            | {k: _with_unit(v, declared[k]) for k, v in (self.inputs | own).items() if v is not None}
            for number, own in enumerate(variants, 1)
        ]
        return rccheck.check({self.kind: members}, code.name).members

    def holds(self, code, *rows):
        """Each row is the inputs to change, and what to `expect` then."""
        __tracebackhide__ = True
        variants, expected = zip(*rows, strict=True)
        for member, values in zip(self.check(code, *variants), expected, strict=True):
            expect(member, values)
