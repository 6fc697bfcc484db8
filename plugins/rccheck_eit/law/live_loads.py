"""The least live load for a floor's use."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, assumption, below, clause, given, limit, requirement, warning
from rccheck.dimensions import AREA_LOAD, FLAG
from rccheck_concrete.inputs import FLOOR_LIVE

LIVE_MIN = Quantity("live_min", AREA_LOAD, "w_L,min", "Least live load for this use", "น้ำหนักบรรทุกจรน้อยสุดสำหรับการใช้งานนี้")
LISTED = Quantity("occupancy_listed", FLAG, "listed", "The table has this use", "ตารางมีการใช้งานประเภทนี้")
LIVE_LOAD = Check("loads.live", AREA_LOAD, "Live load for the floor's use", "น้ำหนักบรรทุกจรตามการใช้งาน")


def has_occupancy(stated: Column = given("occupancy")) -> Column:
    return stated


@clause(
    LISTED,
    wherever="occupancy",
    when=has_occupancy,
    method=Text("Whether the table has this use", "ตารางมีการใช้งานประเภทนี้หรือไม่"),
    evidence="calculated",
)
def occupancy_listed(occupancy: Column, *, live_loads: Column) -> Column:
    return np.array([word in live_loads for word in occupancy])


def _in_table(stated: Column = given("occupancy"), occupancy_listed: Column = True) -> Column:
    return stated & occupancy_listed


@limit(
    LIVE_LOAD.id,
    wherever="occupancy",
    when=has_occupancy,
    reason=Text(
        "This table has no live load for this use. Add the overlay th-2566, which has.",
        "ตารางนี้ไม่มีน้ำหนักบรรทุกจรสำหรับการใช้งานประเภทนี้ โปรดเพิ่ม th-2566",
    ),
    evidence="calculated",
)
def occupancy_unlisted(occupancy_listed: Column) -> Column:
    return ~occupancy_listed


@clause(LIVE_MIN, wherever="occupancy", when=_in_table, evidence="calculated")
def least_live_load(occupancy: Column, *, live_loads: Column) -> Column:
    return live_loads[occupancy]


@clause(FLOOR_LIVE, kinds="flat_slab", when=_in_table, evidence="calculated")
def live_by_occupancy(live_min: Column) -> Column:
    return live_min


@assumption(
    Text("live is not given, and is taken from the table.", "ไม่ได้ระบุ live จึงใช้ค่าจากตาราง"),
    kinds="flat_slab",
    when=_in_table,
)
def live_from_table(stated: Column = given("live")) -> Column:
    return ~stated


# Not by `kinds`: this check alone must not make a ruleset count as covering floors.
@requirement(LIVE_LOAD, wherever=("occupancy", "spans_x"), when=has_occupancy, evidence="calculated")
def live_load(live_min: Column, live: Column) -> tuple[Column, Column]:
    return live_min, live


@warning(
    Text(
        "This table's live load is below the law in force for this use. Add the overlay th-2566.",
        "น้ำหนักบรรทุกจรตามตารางนี้ต่ำกว่ากฎกระทรวงที่ใช้บังคับ โปรดเพิ่ม th-2566",
    ),
    wherever="occupancy",
    when=has_occupancy,
)
def below_the_law(live_min: Column, occupancy: Column, *, live_loads_in_force: Column) -> Column:
    return below(live_min, live_loads_in_force[occupancy])
