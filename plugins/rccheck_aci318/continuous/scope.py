"""Short spans and deep regions of a continuous beam."""

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause
from rccheck.dimensions import FLAG, NUMBER
from rccheck_aci318.general.scope import SHORT_SPAN_DEPTHS
from rccheck_concrete.continuous.batch import batch_of
from rccheck_concrete.continuous.stations import loaded_near

SHORT_SPAN = Quantity(
    "short_span_depths",
    NUMBER,
    "l_n/d",
    "Clear span over d, below which shear is at the face",
    "อัตราส่วนช่วงว่างต่อ d ที่ต้องคิดแรงเฉือนที่ขอบที่รองรับ",
)
DEEP_REGION = Quantity("deep_region", FLAG, "deep region", "A point load is near a support", "มีน้ำหนักเป็นจุดใกล้ที่รองรับ")


@clause(SHORT_SPAN, kinds="continuous_beam", evidence="calculated")
def short_spans_at_face() -> Column:
    return SHORT_SPAN_DEPTHS


@clause(
    DEEP_REGION,
    kinds="continuous_beam",
    method=Text(
        "Whether a point load lies within 2h of a support's face", "มีน้ำหนักกระทำเป็นจุดภายในระยะ 2h จากขอบที่รองรับหรือไม่"
    ),
)
def load_near_support(layout: Column, support_width: Column = 0.0) -> Column:
    spans, beams = batch_of(layout)
    widths = np.zeros(len(spans.count))
    widths[beams] = support_width
    reach = spans.numbers("support_width", widths) / 2 + 2 * spans.section["h"]
    return spans.any_span(loaded_near(spans, np.array([reach, reach]), points=True).any(0))[beams]


@assumption(
    Text(
        "A point load within 2h of a support's face makes a deep region there. It is checked as an"
        " ordinary section: check it by struts and ties too.",
        "น้ำหนักกระทำเป็นจุดภายใน 2h จากขอบที่รองรับทำให้บริเวณนั้นเป็นคานลึก ซึ่งตรวจสอบไว้แบบหน้าตัดธรรมดา โปรดตรวจสอบด้วยวิธีค้ำและยึดด้วย",
    ),
    kinds="continuous_beam",
)
def deep_region_listed(deep_region: Column) -> Column:
    return deep_region
