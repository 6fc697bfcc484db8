"""Ties round the compression steel that a section relies on."""

import numpy as np

from rccheck import (
    Check,
    Column,
    Quantity,
    Text,
    assumption,
    at_most,
    below,
    clause,
    exceeds,
    given,
    limit,
    otherwise,
    requirement,
    what_if,
)
from rccheck.dimensions import FLAG, LENGTH
from rccheck_concrete.beam.geometry import lacks_compression_bars

NEEDS_TIES = Quantity(
    "needs_ties", FLAG, "needs ties", "The section relies on compression steel", "หน้าตัดต้องอาศัยเหล็กรับแรงอัด"
)
DS_MIN = Quantity("ds_min", LENGTH, "d_s,min", "Least diameter of the ties", "ขนาดเหล็กปลอกน้อยสุด")
TIES = Check("flexure.compression_ties", LENGTH, "Ties round the compression steel", "เหล็กปลอกรัดเหล็กรับแรงอัด")


@clause(NEEDS_TIES, kinds="beam", when=lambda As_c, As: (As_c > 0) & (As > 0), evidence="calculated")
def compression_steel_needed(
    d_c: Column,
    c_tension: Column = otherwise("c"),
    c_compressed: Column = -np.inf,
    far_face: Column = False,
    strength: Column = what_if("flexure.strength", As_c=0),
    ductility: Column = what_if("flexure.max_steel", As_c=0),
) -> Column:
    """Bars below the neutral axis are in tension, and cannot buckle."""
    _compressed = (np.maximum(c_tension, c_compressed) > d_c) & ~far_face
    return (exceeds(strength, 1) & _compressed) | exceeds(ductility, 1)


def ties_needed(needs_ties: Column = False) -> Column:
    return needs_ties


@clause(DS_MIN, kinds="beam", when=ties_needed, evidence="calculated")
def least_tie(hogging: Column, bottom: Column, top: Column, *, tie_sizes: Column, tied_bar_sizes: Column) -> Column:
    d_b = np.where(hogging, bottom.largest, top.largest)
    *_smaller, _largest = tie_sizes
    return np.select([at_most(d_b, size) for size in tied_bar_sizes], _smaller, _largest)


@requirement(
    TIES,
    kinds="beam",
    when=ties_needed,
    on_fail=Text(
        "The stirrups are too thin, or too far apart, to hold the compression bars.",
        "เหล็กปลอกเล็กเกินไปหรือเรียงห่างเกินไปที่จะรัดเหล็กรับแรงอัด",
    ),
    evidence="calculated",
)
def compression_ties(
    s: Column, ds: Column, b: Column, h: Column, hogging: Column, bottom: Column, top: Column, ds_min: Column = 0.0
) -> tuple[Column, Column]:
    _db = np.where(hogging, bottom.smallest, top.smallest)
    _apart, _thin = np.minimum(np.minimum(16 * _db, 48 * ds), np.minimum(b, h)), below(ds, ds_min)
    return np.where(_thin, ds_min, s), np.where(_thin, ds, _apart)


@limit(
    TIES.id,
    kinds="beam",
    when=lambda stated=given("As_c"), needs_ties=False: stated & needs_ties,
    reason=Text(
        "As_c alone does not say which bars the ties hold: give top or bottom.",
        "As_c อย่างเดียวไม่ได้บอกขนาดเหล็กที่ปลอกรัด โปรดระบุ top หรือ bottom",
    ),
    evidence="calculated",
)
def tied_bars_unknown(As_c: Column, hogging: Column, bottom: Column, top: Column) -> Column:
    return lacks_compression_bars(As_c, hogging, bottom, top)


@assumption(
    Text(
        "The section relies on compression bars. The stirrups are closed round them, with a corner"
        " or a cross-tie at every other bar.",
        "หน้าตัดต้องอาศัยเหล็กรับแรงอัด จึงถือว่าเหล็กปลอกเป็นปลอกปิด และมีมุมปลอกหรือเหล็กยึดรั้งทุกเส้นเว้นเส้น",
    ),
    kinds="beam",
)
def ties_are_closed(needs_ties: Column = False) -> Column:
    return needs_ties
