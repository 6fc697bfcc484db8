"""Concrete, bars and cover."""

import pytest
from constants.codes import EVERY, KSC, NEWER, at_least, under
from constants.samples import BEAM, COLUMN, FLOOR, SERVICE_BEAM, SLAB

ACI = ("aci318-71", *NEWER)


@under(*NEWER)
def test_weakest_concrete(code):
    BEAM.holds(code, *at_least("fc", code.stress(2500, 17, 175), "materials.concrete"))


@under(*ACI)
def test_bars_are_deformed(code):
    BEAM.holds(code, ({}, {"materials.bars": "pass"}), ({"stirrups": "RB9@200"}, {"materials.bars": "fail"}))


@under(*EVERY)
def test_round_stirrups_are_sr24(code):
    SERVICE_BEAM.holds(code, ({"stirrups": "RB9@200"}, {"fyt": 2400 * KSC}))


@under(*ACI)
@pytest.mark.parametrize(
    "sample",
    [
        BEAM.but(bottom="4DB16"),
        SLAB,
        COLUMN.but(h=350, transfer_bars="6DB12"),
        FLOOR.but(h=350, d_x=None, d_y=None, top="DB12@200", bottom="DB12@200"),
    ],
    ids=lambda sample: sample.kind,
)
def test_cover_by_exposure(code, sample):
    least = {
        "interior": code.length(1.5, 40, 4) if sample.kind == "beam" else code.length(0.75, 20, 2),
        "weather": code.length(1.5, 40, 4),
        "earth": code.length(3, 75, 7.5),
    }
    rows = (at_least("cover", least[each], "materials.cover", exposure=each) for each in least)
    sample.holds(code, *(row for pair in rows for row in pair))


@under(*ACI)
def test_bars_from_19_mm_up_need_more_cover_from_the_weather(code):
    BEAM.but(exposure="weather").holds(
        code,
        *at_least("cover", code.length(1.5, 40, 4), "materials.cover", bottom="4DB18.9"),
        *at_least("cover", code.length(2, 50, 5), "materials.cover", bottom="4DB19"),
    )
