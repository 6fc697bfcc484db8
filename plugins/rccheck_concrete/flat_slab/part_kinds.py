"""The kinds that arise only as parts of a floor."""

from __future__ import annotations

from attrs import evolve

from rccheck import Column, Input, Kind, Quantity, Text, clause
from rccheck.dimensions import AREA, FLAG, FORCE, LENGTH, NUMBER, SPAN, WORD
from rccheck_concrete import borrowed
from rccheck_concrete.beam import inputs as beam
from rccheck_concrete.beam.geometry import steel_ratio
from rccheck_concrete.flat_slab.geometry import WU
from rccheck_concrete.materials import FC, FY
from rccheck_concrete.one_way_slab.geometry import S_BARS, slab_extreme_depth
from rccheck_concrete.slab_column.inputs import H

_GIVE_BARS = Text(
    "Some strips have no bars: give top and bottom. Each strip reports As_req and As_min.",
    "บางแถบไม่มีเหล็กเสริม โปรดระบุ top และ bottom แต่ละแถบแสดงค่า As_req และ As_min ไว้แล้ว",
)


def _stated(quantity: Quantity, missing: str | None = None) -> Input:
    fields = (quantity.name, quantity.dimension, quantity.symbol, quantity.en, quantity.th)
    return Input(*fields, missing=missing)


_SHARED = (
    FC,
    FY,
    H,
    beam.D,
    _stated(WU),
    evolve(beam.AS, missing=_GIVE_BARS),
    Input("l2", SPAN, "l_2", "Width of the design strip", "ความกว้างแถบออกแบบ"),
    Input("ln", SPAN, "l_n", "Clear span, and at least 0.65 of the span", "ช่วงว่าง ไม่น้อยกว่า 0.65 ของช่วง"),
)
_STRIP = (
    Input("width", SPAN, "b_strip", "Width of the strip", "ความกว้างแถบ"),
    Input("b", LENGTH, "b", "Width in compression", "ความกว้างส่วนรับแรงอัด"),
    Input("drop_depth", LENGTH, "h_drop", "Projection of the drop panel", "ความหนาแป้นหัวเสา"),
    Input("hogging", FLAG, "at a support", "The top is in tension", "ผิวบนรับแรงดึง"),
    Input("l2_next", SPAN, "l′_2", "Width of the design strip on the next line", "ความกว้างแถบออกแบบของแนวถัดไป"),
    Input("moment_factor", NUMBER, "k_M", "Share of M0 at this place", "สัดส่วนของ M0 ที่ตำแหน่งนี้"),
    Input("pattern_factor", NUMBER, "δ_s", "Factor for pattern loading", "ตัวคูณผลของการจัดน้ำหนักบรรทุก"),
    Input("share", NUMBER, "k_s", "This strip's share of the design strip's moment", "สัดส่วนโมเมนต์ของแถบนี้จากแถบออกแบบ"),
    Input(
        "share_next",
        NUMBER,
        "k′_s",
        "Its share of the next design strip's moment",
        "สัดส่วนโมเมนต์ของแถบนี้จากแถบออกแบบถัดไป",
    ),
    Input("beam_share", NUMBER, "k_b", "The beam's share of the column strip's moment", "สัดส่วนโมเมนต์ของแถบเสาที่คานรับ"),
    _stated(S_BARS, _GIVE_BARS),
)
_SECTION = (
    Input("b", LENGTH, "b", "Width of the section, less any opening", "ความกว้างหน้าตัดหักช่องเปิด"),
    Input("V_shift", FORCE, "ΔV", "Shear from an end span's unequal moments", "แรงเฉือนจากโมเมนต์ที่ไม่เท่ากันของช่วงนอก"),
)
_OPENING = (
    Input("crossing", WORD, "crossing", "The strips that cross there", "แถบที่ตัดกัน"),
    Input("cut", LENGTH, "b_cut", "Width that openings take from the strip there", "ความกว้างของแถบที่ช่องเปิดตัดไป"),
    Input("width", SPAN, "b_strip", "Width of the strip", "ความกว้างแถบ"),
    Input(
        "As_cut",
        AREA,
        "A_s,cut",
        "Top and bottom steel that it interrupts",
        "เนื้อที่เหล็กบนและล่างที่ถูกตัด",
        missing=_GIVE_BARS,
    ),
    Input(
        "As_trim",
        AREA,
        "A_s,trim",
        "Steel added beside it",
        "เนื้อที่เหล็กเสริมข้างช่องเปิด",
        missing=Text(
            "Give each opening its trim_x and trim_y: the bars added beside it.",
            "โปรดระบุ trim_x และ trim_y ของทุกช่องเปิด คือเหล็กเสริมข้างช่องเปิด",
        ),
    ),
)


@clause(beam.AS_C, evidence="calculated")
def no_compression_steel() -> Column:
    """A slab has no ties, so the far mat is left out."""
    return 0.0


SLAB_STRIP = Kind(
    "slab_strip",
    "A column or middle strip of a floor, at one place",
    "แถบเสาหรือแถบกลางที่ตำแหน่งหนึ่ง",
    inputs=(*_SHARED, *_STRIP),
    clauses=(steel_ratio, slab_extreme_depth, no_compression_steel),
    borrows=(
        *borrowed.FLEXURE,
        *borrowed.REQUIRED_STEEL,
        *borrowed.MAX_STEEL,
        "aci318.shrinkage_steel_ratio",
        "aci318.slab_min_steel",
    ),
    part_only=True,
)
SLAB_SECTION = Kind(
    "slab_section",
    "A section across a whole design strip, d from a support",
    "หน้าตัดตลอดแถบออกแบบที่ระยะ d จากที่รองรับ",
    inputs=(*(each for each in _SHARED if each not in (FY, H)), *_SECTION),
    clauses=(steel_ratio,),
    borrows=(*borrowed.CONCRETE_SHEAR, "aci318.slab_shear"),
    part_only=True,
)
SLAB_OPENING = Kind(
    "slab_opening",
    "An opening in a floor, and the bars that run one way past it",
    "ช่องเปิดในแผ่นพื้นและเหล็กเสริมในทิศทางหนึ่ง",
    inputs=_OPENING,
    part_only=True,
)
