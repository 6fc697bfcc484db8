"""A continuous beam under service loads, and the live loads of its slab panels."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, at_least, clause, limit, requirement
from rccheck.dimensions import AREA_LOAD
from rccheck_concrete.continuous.solution import ENVELOPE, EVERY_PATTERN, KIND, envelopes
from rccheck_eit.law.live_loads import LIVE_LOAD, has_occupancy

LIVE_SLAB = Quantity(
    "live_slab", AREA_LOAD, "w_L", "Least live load on any of its panels", "น้ำหนักบรรทุกจรน้อยสุดบนแผ่นพื้นที่คานรองรับ"
)


@clause(ENVELOPE, kinds=KIND, method=EVERY_PATTERN, evidence="calculated")
def service_envelope(analysis: Column) -> Column:
    return envelopes(analysis)


@limit(
    ENVELOPE.name,
    kinds=KIND,
    reason=Text(
        "Working stress needs unfactored loads. Give each factored load as dead and live.",
        "วิธีหน่วยแรงใช้งานต้องใช้น้ำหนักที่ไม่คูณตัวคูณ โปรดแยกน้ำหนัก factored เป็น dead และ live",
    ),
    evidence="calculated",
)
def no_service_loads(layout: Column) -> Column:
    return layout.factored


@clause(
    LIVE_SLAB,
    kinds=KIND,
    when=has_occupancy,
    method=Text("As stated, or else from the table", "ตามที่ระบุ หากไม่ระบุใช้ค่าจากตาราง"),
    evidence="calculated",
)
def least_panel_load(layout: Column) -> Column:
    return layout.live_slab


@requirement(LIVE_LOAD, kinds=KIND, when=has_occupancy, evidence="calculated")
def panel_live_load(live_min: Column, live_slab: Column) -> tuple[Column, Column]:
    return live_min, live_slab


@limit(
    LIVE_LOAD.id,
    kinds=KIND,
    when=has_occupancy,
    reason=Text(
        "The table needs each panel's live load per area. Give each span's floor as unfactored slab"
        " loads, with one live entry for each dead one, or leave occupancy out.",
        "ตารางต้องเทียบกับน้ำหนักบรรทุกจรต่อพื้นที่ของแต่ละแผ่นพื้น โปรดระบุพื้นของแต่ละช่วงด้วย slab"
        " ที่ไม่คูณตัวคูณ โดยมี live หนึ่งรายการต่อ dead หนึ่งรายการ หรือไม่ระบุ occupancy",
    ),
    evidence="calculated",
)
def floor_unknown(layout: Column, live_slab: Column, live_min: Column) -> Column:
    """A panel that is too lightly loaded fails, whatever else is unknown."""
    return (layout.floor_unclear | (live_slab == np.inf)) & at_least(live_slab, live_min)


@assumption(
    Text("A panel with no live load stated takes the table's.", "แผ่นพื้นที่ไม่ได้ระบุน้ำหนักบรรทุกจร ใช้ค่าจากตาราง"),
    kinds=KIND,
    when=has_occupancy,
)
def panel_load_from_table(layout: Column) -> Column:
    return layout.supplied
