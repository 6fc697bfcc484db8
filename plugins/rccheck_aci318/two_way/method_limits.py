"""Where the Direct Design Method holds."""

import numpy as np

from rccheck import Check, Column, Quantity, Text, clause, exceeds, limit, requirement, what_if
from rccheck.dimensions import AREA_LOAD, NUMBER
from rccheck_concrete.flat_slab.beams import FloorBeams
from rccheck_concrete.flat_slab.grid import Grid

FLOOR = "flat_slab"
STIFFNESS_RATIO = Quantity(
    "stiffness_ratio",
    NUMBER,
    "α_1·l_2²/α_2·l_1²",
    "Relative stiffness of the beams, in the worst panel and direction",
    "สติฟเนสสัมพัทธ์ของคานในแผ่นพื้นและทิศทางที่วิกฤต",
)
SPAN_COUNT = Check("ddm.span_count", NUMBER, "Three spans each way", "ต่อเนื่องอย่างน้อยสามช่วง")
PANEL_RATIO = Check("ddm.panel_ratio", NUMBER, "Long side over short", "อัตราส่วนด้านยาวต่อด้านสั้น")
SPAN_DIFFERENCE = Check("ddm.span_difference", NUMBER, "Difference of neighbouring spans", "ผลต่างของช่วงที่ติดกัน")
COLUMN_OFFSET = Check("ddm.column_offset", NUMBER, "Column offset over span", "ระยะเยื้องของเสาต่อช่วง")
LOAD_RATIO = Check("ddm.load_ratio", AREA_LOAD, "Live load against dead load", "น้ำหนักบรรทุกจรเทียบกับน้ำหนักบรรทุกคงที่")
BEAM_STIFFNESS = Check("ddm.beam_stiffness", NUMBER, "Relative stiffness of the beams", "สติฟเนสสัมพัทธ์ของคาน")

_OUTSIDE = Text(
    "The floor is outside the Direct Design Method. Find its forces by other means, and check"
    " each column as a slab_column.",
    "แผ่นพื้นอยู่นอกข้อจำกัดของวิธีออกแบบโดยตรง โปรดหาแรงด้วยวิธีอื่น แล้วตรวจแต่ละเสาด้วย slab_column",
)


@requirement(SPAN_COUNT, kinds=FLOOR, evidence="calculated")
def ddm_span_count(span_count: Column) -> tuple[Column, Column]:
    return 3.0, span_count


@requirement(PANEL_RATIO, kinds=FLOOR, evidence="calculated")
def ddm_panel_ratio(lx_max: Column, lx_min: Column, ly_max: Column, ly_min: Column) -> tuple[Column, Column]:
    return np.maximum(lx_max / ly_min, ly_max / lx_min), 2.0


@requirement(SPAN_DIFFERENCE, kinds=FLOOR, evidence="calculated")
def ddm_span_difference(span_step: Column) -> tuple[Column, Column]:
    return span_step, 1 / 3


@requirement(COLUMN_OFFSET, kinds=FLOOR, evidence="calculated")
def ddm_column_offset(offset_x: Column, lx_min: Column, offset_y: Column, ly_min: Column) -> tuple[Column, Column]:
    return np.maximum(offset_x / lx_min, offset_y / ly_min), 0.1


@requirement(LOAD_RATIO, kinds=FLOOR, evidence="calculated")
def ddm_load_ratio(live: Column, dead: Column, *, ddm_live_ratio: Column) -> tuple[Column, Column]:
    return live, ddm_live_ratio * dead


def _worst_ratio(grid: Grid, beams: FloorBeams) -> float:
    alpha = beams.panel_alphas()
    ratio = alpha.x * grid.y.along.spans[:, None] ** 2 / (alpha.y * grid.x.along.spans**2)
    return np.maximum(ratio, 1 / ratio).max()


@clause(
    STIFFNESS_RATIO,
    kinds=FLOOR,
    when="interior_beams",
    method=Text(
        "Over all panels, each with the mean α of its two beams in a direction",
        "จากทุกแผ่นพื้น โดยใช้ค่าเฉลี่ย α ของคานสองตัวในแต่ละทิศทาง",
    ),
    evidence="calculated",
)
def relative_beam_stiffness(grid: Column, floor_beams: Column) -> Column:
    return np.array([_worst_ratio(*row) for row in zip(grid, floor_beams, strict=True)])


@requirement(BEAM_STIFFNESS, kinds=FLOOR, when="interior_beams", evidence="calculated")
def ddm_beam_stiffness(stiffness_ratio: Column) -> tuple[Column, Column]:
    """0.2 one way is 5 the other."""
    return stiffness_ratio, 5.0


@limit("frames", kinds=FLOOR, reason=_OUTSIDE, evidence="calculated")
def outside_direct_design(
    count: Column = what_if(SPAN_COUNT.id),
    panel: Column = what_if(PANEL_RATIO.id),
    step: Column = what_if(SPAN_DIFFERENCE.id),
    offset: Column = what_if(COLUMN_OFFSET.id),
    load: Column = what_if(LOAD_RATIO.id),
    beams: Column = what_if(BEAM_STIFFNESS.id),
) -> Column:
    _shape = np.maximum(np.maximum(count, panel), np.maximum(step, offset))
    return exceeds(np.maximum(_shape, np.maximum(load, beams)), 1)
