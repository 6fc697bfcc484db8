"""A beam's width, bracing, flange and ties."""

from constants.codes import EVERY, STRENGTH, at_least, at_most, spaced, under
from constants.samples import BEAM, SERVICE_BEAM, B

HEAVY = BEAM.but(bottom="4DB28 / 4DB28")


@under(*EVERY)
def test_bars_fit_the_width(code):
    """Twice a 9 mm stirrup is less than the corner allowance. A smaller one does without it."""
    rows = []
    for ds, corner in ((9, code.length(0.75, 19, 1.9)), (8.9, 2 * 8.9)):
        least = 2 * (40 + ds + corner) + 3 * (20 + code.length(1, 25, 2.5))
        rows += at_least("b", least, "flexure.bar_spacing", stirrups=f"RB{ds}@200")
    SERVICE_BEAM.holds(code, *rows)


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
    rows = at_most("stirrups", 16 * 16, "flexure.compression_ties", written=spaced("DB10"))
    HEAVY.but(top="4DB16").holds(code, *rows)


@under(*STRENGTH)
def test_larger_bars_need_larger_ties(code):
    """ACI's #3, #4 and #10 are 9.5, 12.7 and 32.3 mm. No bar under 6 mm can be written."""
    least = {20: 6, 20.1: 9, 32: 9, 32.1: 12} if code.among("38") else {32.3: 9.5, 32.4: 12.7}
    rows = [
        ({"top": f"2DB{db}", "stirrups": f"DB{ds:g}@200"}, {"ds_min": tie, "flexure.compression_ties": verdict})
        for db, tie in least.items()
        for ds, verdict in ((tie, "pass"), (tie - 0.1, "fail"))
        if ds >= 6
    ]
    HEAVY.holds(code, *rows)
