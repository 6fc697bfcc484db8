"""Sections that cannot be built."""

from rccheck import Column, at_least, below, exceeds, given, refusal
from rccheck_concrete.refusals import BARS_DO_NOT_FIT, NARROW_FLANGE, NOT_LESS, TOO_MUCH_STEEL


@refusal("d", NOT_LESS.format("d", "h"))
def depth_beyond_section(d: Column, h: Column, stated: Column = given("d")) -> Column:
    return at_least(d, h) & stated


@refusal("dt", "dt must be at least d, and less than h.", when=lambda stated=given("dt"): stated)
def outer_layer_misplaced(dt: Column, d: Column, h: Column) -> Column:
    return below(dt, d) | at_least(dt, h)


@refusal("h", BARS_DO_NOT_FIT.format("depth"))
def bars_overlap(d: Column, d_c: Column = 0.0, stated: Column = given("d_c")) -> Column:
    return at_least(d_c, d) & ~stated


@refusal(
    "d_c", "d_c must be less than d. It is measured from the compression face.", when=lambda stated=given("d_c"): stated
)
def compression_steel_too_deep(d_c: Column, d: Column) -> Column:
    return at_least(d_c, d)


@refusal("cover", "The cover leaves no room in the width. See b, cover and their units.")
def cover_fills_width(cover: Column, b: Column) -> Column:
    return 2 * cover >= b


@refusal(
    "As",
    TOO_MUCH_STEEL.format("section"),
    when=lambda tension=given("As"), compression=given("As_c"): tension | compression,
)
def steel_fills_section(As: Column, As_c: Column, Ag: Column) -> Column:
    return exceeds(As + As_c, Ag / 4)


@refusal("bf", NARROW_FLANGE.format("bf"))
def flange_too_narrow(bf: Column, b: Column) -> Column:
    return below(bf, b)


@refusal("hf", "hf must be less than h.")
def flange_too_thick(hf: Column, h: Column) -> Column:
    return at_least(hf, h)


@refusal("bf", "A flange needs both bf and hf.")
def half_a_flange(width: Column = given("bf"), thickness: Column = given("hf")) -> Column:
    return width != thickness


@refusal("support_width", "The supports leave no clear span. See support_width and span.")
def no_clear_span(support_width: Column, span: Column) -> Column:
    return at_least(support_width, span)
