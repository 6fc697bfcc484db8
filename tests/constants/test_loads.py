"""Load factors, self weight, and the Thai tables of live loads."""

import pytest
from constants.codes import EVERY, KG_M2, STRENGTH, Code, at_least, expect, under
from constants.samples import FLOOR, ONE_SPAN, SERVICE_BEAM, B, H

TABLES = ("eit1008-38", "eit1007-34", "eit1008-38+th-2527", "eit1008-38+th-2566")
# In kg/m²: the EIT rulesets, th-2527 and th-2566.
LIVE_LOADS = {
    "roof": (50, 30, 50),
    "canopy": (100, 100, 100),
    "roof_deck": (None, None, 200),
    "house": (150, 150, 200),
    "hotel condominium dormitory": (200, 200, 200),
    "office bank": (250, 250, 250),
    "shophouse office_corridor": (300, 300, 300),
    "school": (300, 300, 250),
    "hotel_corridor hospital_corridor": (300, 300, 400),
    "store assembly school_corridor": (400, 400, 400),
    "car_park": (400, 400, 300),
    "warehouse factory archive assembly_corridor": (500, 500, 500),
    "library_stacks": (600, 600, 600),
    "truck_park": (800, 800, 800),
    "lecture_room ward": (None, None, 300),
    "fire_stair": (None, None, 400),
    "shop_lobby wholesale": (None, None, 500),
}


def live_loads(code):
    column = 2 if "2566" in code.name else 1 if "2527" in code.name else 0
    return {use: row[column] for uses, row in LIVE_LOADS.items() for use in uses.split()}


def carrying(live):
    panel = {"case": "live", "slab": f"{live} kg/m2", "short": "6 m", "long": "6 m", "side": "long"}
    return [{"length": "6 m", "loads": [panel]}]


@under(*STRENGTH)
def test_load_factors(code):
    """With little live load, dead load alone governs from 318-08 on."""
    rows = [({"M_live": live}, {"Mu": code.factored(50e6, live)}) for live in (40e6, 4e6)]
    SERVICE_BEAM.holds(code, *rows)


@under(*EVERY)
def test_a_beam_carries_its_own_weight(code):
    weight = code.factored(code.unit_weight * B * H, 0)
    ONE_SPAN.holds(code, ({}, {"M_span": (weight * 6000**2 / 8,)}))


@under(*STRENGTH)
def test_a_floor_carries_its_own_weight(code):
    FLOOR.holds(code, ({}, {"wu": code.factored(code.unit_weight * 200, 0.002)}))


@under("aci318-71", "aci318-08", "aci318-19", "eit1008-38")
def test_a_floor_load_under_10_kg_has_lost_its_unit(code):
    light, enough = FLOOR.check(code, {"live": 9.9 * KG_M2}, {"live": 10.1 * KG_M2})
    assert light.verdict == "invalid"
    assert not enough.errors


@under(*TABLES)
def test_live_load_by_occupancy(code):
    rows = [
        row
        for use, least in live_loads(code).items()
        if least
        for row in at_least("span", least, "loads.live", written=carrying, occupancy=use)
    ]
    ONE_SPAN.holds(code, *rows)


@under("eit1008-38", "eit1008-38+th-2527", "eit1008-38+th-2566")
def test_a_floor_takes_the_same_table(code):
    least = live_loads(code)["school"] * KG_M2
    FLOOR.holds(code, *at_least("live", least, "loads.live", occupancy="school"))


@under(*TABLES[:3])
@pytest.mark.parametrize(("share", "warned"), [(0.99, True), (1, False)])
def test_a_table_below_the_law_in_force_is_warned_of(code, share, warned, tmp_path):
    """An office's own table, since the built-in ones are nowhere near the threshold."""
    law, own = live_loads(Code("th-2566")), live_loads(code)
    raised = [use for use in law if own[use] and own[use] < law[use]]
    office = tmp_path / "office.toml"
    lines = (f'{use} = "{share * law[use]} kg/m2"\n' for use in raised)
    office.write_text(f'extends = "{code.name}"\n[parameters.live_loads]\n{"".join(lines)}')
    variants = ({"occupancy": use, "span": carrying(500)} for use in raised)
    for member in ONE_SPAN.check(Code(str(office)), *variants):
        expect(member, {"loads.live": "pass"})
        assert any("th-2566" in warning for warning in member.warnings) == warned
