"""To leave an input out never clears a check, unless the result says what stands in its place."""

import pytest
from properties.paths import changed
from properties.removal import cleared, silent_removals, without_each
from properties.samples import KINDS, Change, assert_none, changes, checked

SECTION = {"fc": "240 ksc", "fy": "SD40"}
BEAM = SECTION | {
    "b": "25 cm",
    "h": "50 cm",
    "cover": "3 cm",
    "bottom": "3DB20",
    "stirrups": "RB9@0.15",
    "span": [
        {
            "length": "5 m",
            "dead": "2 t/m",
            "live": "1 t/m",
            "loads": [{"case": case, "P": "0.5 t", "at": "2 m"} for case in ("dead", "live")],
        }
    ],
}
FLOOR = SECTION | {
    "spans_x": ["6 m"] * 3,
    "spans_y": ["5 m"] * 3,
    "h": "25 cm",
    "cover": "2 cm",
    "column_x": "60 cm",
    "column_y": "60 cm",
    "live": "300 kg/m2",
    "bottom": "DB12@0.20",
    "top": "DB12@0.20",
    "columns": [{"at": "edge, corner", "top_x": "2DB16", "top_y": "2DB16"}],
}

COLUMN = SECTION | {
    "position": "interior",
    "c1": "50 cm",
    "c2": "50 cm",
    "h": "25 cm",
    "d": "21 cm",
    "d1": "18.5 cm",
    "d2": "18.5 cm",
    "Vu": "78 t",
    "transfer_bars": "10DB20",
}


def extra(*places):
    return FLOOR | {"extra_bars": [{"at": "supports", "bars": "DB12@0.20"} | p for p in places]}


ONE_LINE = extra({"direction": "x", "line": "2"}, {"direction": "y"})


@pytest.mark.parametrize("kind", KINDS)
def test_no_input_is_left_out_in_silence(kind):
    tried = changes(kind, without_each, most=KINDS[kind][2] // 5)
    clearing = [change for change in tried if cleared(change)]
    assert_none(silent_removals(kind, clearing))
    assert any(change.after.verdict == "pass" for change in clearing)


@pytest.mark.parametrize(
    ("kind", "design", "path"),
    [
        ("continuous_beam", BEAM, ("span", 0, "dead")),
        ("continuous_beam", BEAM, ("span", 0, "live")),
        ("flat_slab", extra({"strip": "middle"}), ("extra_bars", 0, "strip")),
        ("flat_slab", extra({"direction": "y"}), ("extra_bars", 0, "direction")),
        ("flat_slab", ONE_LINE, ("extra_bars", 0, "line")),
        ("slab_column", COLUMN, ("transfer_bars",)),
    ],
    ids=["dead", "live", "strip", "direction", "line", "transfer_bars"],
)
def test_rare_removals(kind, design, path):
    """Those that one round of the generators may miss."""
    variant = changed(design, path, None)
    before, after = checked(kind, "eit1008-38", [design, variant])
    assert before.verdict in ("fail", "incomplete")
    change = Change("eit1008-38", (path,), design, variant, before, after)
    assert_none(silent_removals(kind, [change]))
