"""The section's depths and steel, and sections that cannot be built."""

from __future__ import annotations

from rccheck import Column, Quantity, Text, at_least, clause, exceeds, given, refusal, warning
from rccheck.dimensions import LENGTH
from rccheck_brick.inputs import AS
from rccheck_concrete.beam.overstated import AREA, as_built, over

# fmt: off
D1 = Quantity("d1", LENGTH, "d_1", "Depth to the steel, from the top of the finished beam",
              "ความลึกประสิทธิผลจากผิวบนสุด")
H1 = Quantity("h1", LENGTH, "h_1", "Depth of the finished beam", "ความลึกทั้งหมดของคานประกอบ")
# fmt: on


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


@refusal("As", "This is more steel than the brick has room for. Is the unit right?")
def steel_fills_brick(As: Column, b: Column, h: Column) -> Column:
    return exceeds(As, b * h / 4)


@refusal("fr", "fr must be less than fm. Are they swapped, or in different units?")
def rupture_above_crushing(fr: Column, fm: Column) -> Column:
    return at_least(fr, fm)


@as_built("As", AREA, lambda As, bottom: over(As, bottom.area))
def steel_overstated(bottom: Column) -> Column:
    return bottom.area


@warning(
    Text(
        "Some bars are round (RB), but fy is above SR24, the grade that they are sold in.",
        "เหล็กบางเส้นเป็นเหล็กกลม (RB) แต่ fy สูงกว่า SR24 ซึ่งเป็นชั้นคุณภาพของเหล็กกลม",
    ),
    when=lambda bars=given("bottom"): bars,
)
def round_bars(bottom: Column, fy: Column, *, fy_round_bar: Column) -> Column:
    return bottom.round & (fy > 1.05 * fy_round_bar)
