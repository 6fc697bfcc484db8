"""Plain round bars, which are sold in SR24 whatever fy says."""

import numpy as np

from rccheck import Column, Quantity, Text, clause, exceeds, reading
from rccheck.dimensions import AREA, LENGTH, NUMBER, STRESS

ROUND_SHARE = Quantity(
    "round_share", NUMBER, "r_RB", "Share of the tension steel that is round", "สัดส่วนเหล็กกลมในเหล็กรับแรงดึง"
)
ROUND_SHARE_C = Quantity(
    "round_share_c", NUMBER, "r′_RB", "The same, of the compression steel", "สัดส่วนเหล็กกลมในเหล็กรับแรงอัด"
)
FY_ROUND = Quantity(
    "fy_round", STRESS, "f_y,RB", "Yield strength of the round tension bars", "กำลังครากของเหล็กกลมที่รับแรงดึง"
)
FY_SPAN = Quantity(
    "fy_span", STRESS, "f_y,RB", "Yield strength of the span's round bars", "กำลังครากของเหล็กกลมที่ควบคุมการแอ่นตัว"
)
AS_COUNTED = Quantity(
    "As_counted", AREA, "A_s,eq", "Tension steel, as so much of grade fy", "เนื้อที่เหล็กรับแรงดึงเทียบเท่าที่ fy"
)
D_COUNTED = Quantity(
    "d_counted", LENGTH, "d_eq", "Depth to the force in the mixed bars", "ความลึกถึงแรงลัพธ์ของเหล็กต่างชั้นคุณภาพ"
)
AS_C_COUNTED = Quantity("As_c_counted", AREA, "A′_s,eq", "Compression steel, likewise", "เนื้อที่เหล็กรับแรงอัดเทียบเท่าที่ fy")
COUNTED_AS_SR24 = Text(
    "Round bars (RB) count as SR24, although fy is higher.", "เหล็กกลม (RB) คิดเป็น SR24 แม้ fy ที่ระบุจะสูงกว่า"
)
LIKELY_ROUND = Text(
    "Bars written Ø6 or Ø9 are most often round, and so SR24.", "เหล็กที่เขียนว่า Ø6 หรือ Ø9 มักเป็นเหล็กกลม SR24"
)
SAY_WHICH = Text("Write RB or DB.", "โปรดเขียน RB หรือ DB")
# These are about other bars than the tension steel.
_OTHER_BARS = """
    concrete.stirrup_strength aci318.torsion_bar_yield aci318.shrinkage_steel
    aci318.min_depth eit.depth_factor_by_grade
    concrete.slab_round_bars
"""


def bar_yield(bars: Column, fy: Column, fy_round_bar: Column) -> Column:
    """A set with any round bar is taken as all round."""
    return np.where(bars.round, np.minimum(fy, fy_round_bar), fy)


def equivalent_area(area: Column, share: Column, fy: Column, fy_round_bar: Column) -> Column:
    """The area that gives the same force at fy, where this share of it is round."""
    return area * (1 - share * (1 - np.minimum(fy_round_bar / fy, 1)))


def overrated(bottom: Column, top: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return (bottom.round | top.round) & exceeds(fy, fy_round_bar)


@clause(ROUND_SHARE, ROUND_SHARE_C, when=overrated, evidence="calculated")
def round_shares(hogging: Column, bottom: Column, top: Column) -> tuple[Column, Column]:
    _low, _high = bottom.round_share, top.round_share
    return np.where(hogging, _high, _low), np.where(hogging, _low, _high)


@clause(
    FY_ROUND,
    when=lambda round_share=0.0: round_share == 1,
    replaces="fy",
    except_in=_OTHER_BARS.split(),
    evidence="calculated",
)
def round_bar_yield(*, fy_round_bar: Column) -> Column:
    return fy_round_bar


def _span_bars_round(bottom: Column, top: Column, round_share: Column = -1.0, support: Column = "not given") -> Column:
    _share = np.where(support == "cantilever", top.round_share, bottom.round_share)
    return (round_share >= 0) & (_share == 1)


@clause(FY_SPAN, when=_span_bars_round, evidence="calculated")
def span_bars_yield(*, fy_round_bar: Column) -> Column:
    """Deflection follows the bars at midspan, whichever section is being checked."""
    return fy_round_bar


def mixed(round_share: Column = 0.0) -> Column:
    return (round_share > 0) & (round_share < 1)


# Working stress has no yield to add up, so it lowers the allowable stress instead.
@clause(AS_COUNTED, kinds="beam", when=mixed, replaces="As", evidence="calculated")
def mixed_tension_steel(As: Column, round_share: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return equivalent_area(As, round_share, fy, fy_round_bar)


def _some_face_mixed(bottom: Column, top: Column) -> Column:
    """Not by the tension face's share, which needs fy: d must not wait for that."""
    return mixed(bottom.round_share) | mixed(top.round_share)


@clause(
    D_COUNTED,
    kinds="beam",
    when=_some_face_mixed,
    replaces="d",
    except_in=("concrete.extreme_depth",),
    evidence="calculated",
)
def mixed_steel_depth(
    d: Column,
    y_bars: Column,
    fy: Column,
    hogging: Column,
    bottom: Column,
    top: Column,
    round_share: Column = 0.0,
    *,
    fy_round_bar: Column,
    clear_gap: Column,
) -> Column:
    """The force lies nearer the deformed bars than the area does."""
    y_RB = np.where(hogging, top.round_centroid(clear_gap), bottom.round_centroid(clear_gap))
    _lost = round_share * (1 - fy_round_bar / fy)
    return d - (y_bars - y_RB) * _lost / (1 - _lost)


@clause(
    AS_C_COUNTED,
    when=lambda round_share=0.0, round_share_c=0.0: (round_share_c > 0) & (round_share < 1),
    replaces="As_c",
    evidence="calculated",
)
def round_compression_steel(As_c: Column, round_share_c: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return equivalent_area(As_c, round_share_c, fy, fy_round_bar)


def _likely_round(bottom: Column, top: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return (bottom.likely_round | top.likely_round) & exceeds(fy, fy_round_bar)


@reading("fy", when=_likely_round, reason=LIKELY_ROUND, settle=SAY_WHICH)
def plain_main_bars(*, fy_round_bar: Column) -> Column:
    return fy_round_bar


IN_A_SECTION = (round_shares, round_bar_yield, span_bars_yield, round_compression_steel, plain_main_bars)
