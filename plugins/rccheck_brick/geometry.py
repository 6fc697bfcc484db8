"""The section's depths and steel, and sections that cannot be built."""

from rccheck import Column, Quantity, Text, at_least, clause, exceeds, reading, refusal
from rccheck.dimensions import LENGTH
from rccheck_brick.inputs import AS
from rccheck_concrete.as_built import AREA, as_built, over
from rccheck_concrete.refusals import NOT_LESS, TOO_MUCH_STEEL

D1 = Quantity("d1", LENGTH, "d_1", "Depth to the steel, from the top of the finished beam", "ความลึกประสิทธิผลจากผิวบนสุด")
H1 = Quantity("h1", LENGTH, "h_1", "Depth of the finished beam", "ความลึกทั้งหมดของคานประกอบ")
_OUTSIDE = Text("At the {name} that is given, the bars stand out of the brick.", "ที่ค่า {name} ที่ระบุ เหล็กเสริมจะโผล่พ้นอิฐ")


def topped(topping: Column) -> Column:
    return topping > 0


@clause(AS, evidence="calculated")
def steel_area(bottom: Column) -> Column:
    return bottom.area


@clause(D1, evidence="calculated")
def finished_effective_depth(d: Column, topping: Column) -> Column:
    return d + topping


@clause(H1, evidence="calculated")
def finished_depth(h: Column, topping: Column) -> Column:
    return h + topping


@refusal("d", "d must be less than h. It is measured from the top of the brick, under any topping.")
def steel_outside_brick(d: Column, h: Column) -> Column:
    return at_least(d, h)


@refusal("bw", "bw is the width of all the webs together, so it cannot be more than b.")
def webs_too_wide(bw: Column, b: Column) -> Column:
    return exceeds(bw, b)


@refusal("t", "The shells t and t_bottom together cannot be thicker than h.")
def shells_too_thick(t: Column, t_bottom: Column, h: Column) -> Column:
    return exceeds(t + t_bottom, h)


@refusal("As", TOO_MUCH_STEEL.format("brick"))
def steel_fills_brick(As: Column, b: Column, h: Column) -> Column:
    return exceeds(As, b * h / 4)


@refusal("fr", NOT_LESS.format("fr", "fm"))
def rupture_above_crushing(fr: Column, fm: Column) -> Column:
    return at_least(fr, fm)


@as_built("As", AREA, lambda As, bottom: over(As, bottom.area))
def steel_overstated(bottom: Column) -> Column:
    return bottom.area


def _bars_stick_out(d: Column, h: Column, bottom: Column) -> Column:
    return over(d, h - bottom.outer_db / 2)


@as_built("d", _OUTSIDE, _bars_stick_out)
def depth_overstated(h: Column, bottom: Column) -> Column:
    return h - bottom.outer_db / 2


def _may_be_round(bottom: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return (bottom.round | bottom.likely_round) & exceeds(fy, fy_round_bar)


@reading(
    "fy",
    when=_may_be_round,
    reason=Text(
        "Round bars (RB, and most often Ø6 and Ø9) are sold in SR24, and fy is higher.",
        "เหล็กกลม (RB และมักรวมถึง Ø6 และ Ø9) เป็นชั้นคุณภาพ SR24 แต่ fy ที่ระบุสูงกว่า",
    ),
    settle=Text(
        "Correct fy or the bars. For a tested strength, give As in their place.",
        "โปรดแก้ fy หรือเหล็กเสริม หากเป็นกำลังจากการทดสอบให้ระบุ As แทน",
    ),
)
def round_bars(*, fy_round_bar: Column) -> Column:
    return fy_round_bar
