"""The Direct Design Method: its limits, moments, strips and openings."""

import pytest
from constants.codes import at_most, bar, spaced, under
from constants.samples import EDGE_BEAMS, FLOOR, STIFF_BEAMS

# Nothing here differs between printings.
EDITIONS = ("aci318-71", "aci318-08", "aci318-19", "eit1008-38")
END_SPANS = {
    "unrestrained": ({}, (0.75, 0.63, 0)),
    "beams": (STIFF_BEAMS, (0.70, 0.57, 0.16)),
    "flat_plate": ({}, (0.70, 0.52, 0.26)),
    "edge_beam": (EDGE_BEAMS, (0.70, 0.50, 0.30)),
    "restrained": ({}, (0.65, 0.35, 0.65)),
}
MATS = FLOOR.but(top="DB12@200", bottom="DB12@200")


@under(*EDITIONS)
def test_limits_of_the_method(code):
    heaviest = (2 if code.among("08", "19") else 3) * code.unit_weight * 200
    FLOOR.holds(
        code,
        ({}, {"ddm.span_count": "pass"}),
        ({"spans_x": [6000] * 2}, {"ddm.span_count": "fail"}),
        *at_most("spans_x", 2 * 6000, "ddm.panel_ratio", written=lambda span: [span] * 3),
        *at_most("spans_x", 9000, "ddm.span_difference", written=lambda span: [6000, span, 6000]),
        *at_most("offset_x", 0.1 * 6000, "ddm.column_offset"),
        *at_most("live", heaviest, "ddm.load_ratio"),
        (STIFF_BEAMS, {"ddm.beam_stiffness": "pass"}),
        (STIFF_BEAMS | {"beam_x_depth": 300}, {"ddm.beam_stiffness": "fail"}),
    )


@under(*EDITIONS[1:])
def test_moments_of_an_end_span(code):
    """The next span is shorter, so that the end span governs their support."""
    M0 = code.factored(code.unit_weight * 200, 0.002) * 6000 * 5500**2 / 8
    variants = (inputs | {"edge": edge} for edge, (inputs, _) in END_SPANS.items())
    floors = FLOOR.but(spans_x=[6000, 5000, 6000], alpha_ec=None).check(code, *variants)
    for floor, (edge, (_, factors)) in zip(floors, END_SPANS.items(), strict=True):
        parts = {part.id: part for part in floor.parts}
        # A stiff beam takes 85 % of the column strip's 75 %.
        in_slab = 1 - 0.85 * 0.75 if edge == "beams" else 1
        for place, factor in zip(("at B", "span A-B", "at A"), factors, strict=True):
            strips = (parts[f"{strip}, {place}"] for strip in ("column strip 2", "middle strip 2-3"))
            moment = sum(abs(strip.value("Mu")) for strip in strips)
            assert moment == pytest.approx(in_slab * factor * M0, rel=1e-4), (edge, place)


@under(*EDITIONS)
def test_strips(code):
    """Under the heavy load, the shear at d from the face is over twice φVc."""
    MATS.holds(
        code,
        *at_most("bottom", 2 * 200, "flexure.bar_spacing", written=spaced("DB12")),
        ({}, {"shear.strength": "pass"}),
        ({"superimposed_dead": 0.08}, {"shear.strength": "fail"}),
    )


def opening(x, y, size_x, size_y, **trim):
    sizes = {"x": x, "y": y, "size_x": size_x, "size_y": size_y}
    return [{name: f"{size} mm" for name, size in sizes.items()} | trim]


@under(*EDITIONS)
def test_openings(code):
    """Every strip is 3 m wide. The last opening cuts 10 bars each way, top and bottom together."""

    def at(x, y):
        return lambda size: opening(x, y, 200, size)

    def trimmed(bars):
        return {"openings": opening(9000, 9000, 1000, 1000, trim_x=bars, trim_y=bars)}

    MATS.holds(
        code,
        *at_most("openings", 3000 / 8, "opening.size", written=at(7000, 7000)),
        *at_most("openings", 3000 / 4, "opening.size", written=at(9000, 6000)),
        (trimmed("6DB16"), {"opening.steel": 10 * bar(12) / (6 * bar(16))}),
        (trimmed("9DB12"), {"opening.steel": "fail"}),
    )
