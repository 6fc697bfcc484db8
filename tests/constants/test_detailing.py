"""A beam's width, bracing, flange and ties."""

from constants.codes import EVERY, STRENGTH, at_least, at_most, spaced, under
from constants.samples import BEAM, SERVICE_BEAM, B


@under(*EVERY)
def test_bars_fit_the_width(code):
    """Twice a 9 mm stirrup is less than the corner allowance."""
    edge = 40 + 9 + code.length(0.75, 19, 1.9)
    least = 2 * edge + 3 * (20 + code.length(1, 25, 2.5))
    SERVICE_BEAM.holds(code, *at_least("b", least, "flexure.bar_spacing", stirrups="RB9@200"))


@under(*STRENGTH)
def test_bracing(code):
    BEAM.but(span=20_000).holds(code, *at_most("unbraced_length", 50 * B, "flexure.bracing"))


@under(*EVERY)
def test_flange_width(code):
    by_span = B + 2 * 6000 / 8 if code.among("19") else 6000 / 4
    SERVICE_BEAM.holds(
        code,
        *at_most("bf", by_span, "flexure.flange_width", hf=150),
        *at_most("bf", B + 2 * 8 * 60, "flexure.flange_width", hf=60),
    )


@under(*STRENGTH)
def test_ties_hold_the_compression_bars_that_a_section_needs(code):
    heavy = BEAM.but(bottom="4DB28 / 4DB28", top="4DB16")
    rows = at_most("stirrups", 16 * 16, "flexure.compression_ties", written=spaced("DB10"))
    heavy.holds(code, *rows)
