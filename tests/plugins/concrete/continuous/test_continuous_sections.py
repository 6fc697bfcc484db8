"""Which sections of a continuous beam are checked, and what it refuses. Values are by hand."""

import pytest
from support import EXAMPLES, STRENGTH_EDITIONS, member, run

import rccheck
from rccheck.testing import assert_values
from rccheck_concrete.continuous.kind import CONTINUOUS_BEAM

# d = 500 − 40 − 10 − 10 = 440 mm on both faces.
SECTION = {
    "b": "300 mm",
    "h": "500 mm",
    "fc": "25 MPa",
    "fy": "SD40",
    "cover": "40 mm",
    "bottom": "4DB20",
    "top": "4DB20",
    "stirrups": "DB10@150",
    "self_weight": False,
}
SPAN = {"length": "6 m", "dead": "10 kN/m", "live": "5 kN/m"}
PANEL = {"short": "3 m", "long": "6 m", "side": "short"}  # 1 kPa gives 1 kN/m


def beam(spans, ruleset="eit1008-38", **inputs):
    return member("continuous_beam", ruleset, SECTION, span=spans, **inputs)


def part(found, name):
    return {each.id: each for each in found.parts}[name]


def point(at, case="dead"):
    return [{"case": case, "P": "30 kN", "at": at}]


@pytest.mark.parametrize("ruleset", [*STRENGTH_EDITIONS, "eit1007-34", "eit1007-34+th-2566"])
def test_one_file_passes_under_every_edition(ruleset):
    found = beam([SPAN, SPAN], ruleset)
    assert found.verdict == "pass"
    assert {each.kind for each in found.parts} == {"beam"}
    assert {"flexure.strength", "shear.strength", "deflection.control"} <= {
        each.id for each in found.checks if each.verdict == "pass"
    }


@pytest.mark.parametrize(
    ("span", "inputs", "x", "shear"),
    [
        # wu = 1.4 × 10 + 1.7 × 5 = 22.5 kN/m, so V = 67.5 − 22.5x.
        ({}, {}, "440 mm", "57.6 kN"),
        ({}, {"support_width": "400 mm"}, "640 mm", "53.1 kN"),
        ({"support_width": "400 mm"}, {"supported_on": "girder"}, "200 mm", "63 kN"),
        ({"d": "400 mm"}, {}, "400 mm", "58.5 kN"),
        # 42 kN adds 42(1 − a/6).
        ({"loads": point("0.44 m")}, {}, "0 mm", "106.42 kN"),
        ({"loads": point("0.6 m")}, {}, "440 mm", "95.4 kN"),
        ({"loads": point("0 m")}, {}, "440 mm", "57.6 kN"),
        # So does a short line load: 42 kN at 0.25 m.
        ({"loads": [{"case": "dead", "w": "300 kN/m", "from": "0.2 m", "to": "0.3 m"}]}, {}, "0 mm", "107.75 kN"),
    ],
)
def test_where_shear_is_taken(span, inputs, x, shear):
    found = part(beam([SPAN | span], **inputs), "support 1, right")
    assert_values(found, {"x_shear": x, "Vu": shear}, 1e-9)


@pytest.mark.parametrize(
    ("ruleset", "length", "dead", "x", "shear", "verdict"),
    [
        # 5d = 2.2 m; φVc = 0.85 × 0.53 × √254.9 × 1320 kg = 93.1 kN. At d, 70 kN/m would give 55.
        ("eit1008-38", 2, 60, 0, 84, "pass"),
        ("eit1008-38", 2, 70, 0, 98, "not_checked"),
        ("eit1008-38", 2.4, 70, 440, 98 * 0.76, "pass"),
        ("aci318-08", 2.1, 70, 440, 98 * 0.61, "pass"),
    ],
)
def test_a_short_span_takes_its_shear_at_the_face(ruleset, length, dead, x, shear, verdict):
    found = beam([{"length": f"{length} m", "dead": f"{dead} kN/m"}], ruleset)
    assert_values(part(found, "support 1, right"), {"x_shear": f"{x} mm", "Vu": f"{shear} kN"})
    assert_values(found, {"shear.strength": verdict})


def test_loads_are_assumed_to_act_on_top():
    found = beam([SPAN])
    assert found.verdict == "pass"
    assert any("on the top of the beam" in each for each in found.assumptions)


def test_shear_is_taken_at_the_face_of_a_support_that_pulls_down():
    found = beam([SPAN | {"length": "3 m"}, SPAN | {"length": "9 m"}])
    assert found.value("R_min")[0] < 0
    assert part(found, "support 1, right").value("x_shear") == 0
    assert part(found, "support 3, left").value("x_shear") == pytest.approx(9000 - 440)


def test_a_point_load_carries_shear_to_the_shallower_bottom_bars():
    # Half of 1.4 × 30 kN reaches midspan, where two layers lower d.
    found = beam([{"length": "6 m", "loads": point("3 m")}], ends=["fixed", "fixed"])
    assert abs(part(found, "span 1, sagging").value("Vu")) == pytest.approx(21_000)


def test_each_side_of_a_support_has_its_own_top_bars():
    spans = [SPAN | {"top_right": "4DB20"}, SPAN | {"top_left": "2DB12"}]
    found = beam(spans, top="2DB16")
    assert_values(part(found, "support 2, left"), {"Mu": "-101.25 kN-m", "verdict": "pass"})
    assert found.check("flexure.strength").verdict == "fail"
    assert found.check("flexure.strength").where == "support 2, right"


def test_hogging_beyond_the_support_bars_needs_top_bars():
    # The long spans hog all of the short one.
    short = SPAN | {"length": "3 m", "top_left": "4DB20", "top_right": "4DB20"}
    spans = [SPAN | {"top": "4DB20"}, short, SPAN | {"top": "4DB20"}]
    found = beam(spans, top=None)
    assert_values(part(found, "span 2, hogging"), {"flexure.strength": "fail"})
    assert any("top_reach" in each for each in found.assumptions)
    assert beam(spans, top=None, top_reach=0.5).check("flexure.strength").verdict == "pass"


def test_weak_support_bars_are_checked_where_they_end():
    spans = [SPAN | {"length": "3 m", "top_left": "none"}, SPAN | {"length": "9 m"}]
    assert_values(part(beam(spans), "span 1, end of top_left"), {"flexure.strength": "fail"})


def test_a_left_cantilever_hogs_and_supports_count_from_its_root():
    found = beam([SPAN | {"length": "3 m"}, SPAN], ends=["free", "pinned"])
    assert_values(part(found, "support 1, left"), {"Mu": "-101.25 kN-m", "support": "cantilever"})
    # A cantilever does not restrain the next span, whose least depth is that of a simple one.
    assert_values(part(found, "span 2, deflection"), {"h_min": "375 mm"})


def test_a_working_stress_section_is_checked_on_the_envelope_alone():
    spans = [SPAN, {"length": "5 m", "dead": "1 kN/m", "live": "20 kN/m"}, SPAN]
    sagging = part(beam(spans, "eit1007-34"), "span 2, sagging")
    assert sagging.value("M_dead") < 0 < sagging.value("M")
    assert not sagging.cases


def test_a_factored_load_leaves_working_stress_unchecked():
    found = beam([SPAN | {"loads": point("2 m", "factored")}], "eit1007-34")
    assert {each.verdict for each in found.checks} == {"not_checked", "not_applicable"}
    assert "unfactored" in found.check("flexure.strength").reason


@pytest.mark.parametrize(("ruleset", "listed"), [("aci318-08", True), ("aci318-71", False)])
def test_a_point_load_near_a_support_is_listed_as_a_deep_region(ruleset, listed):
    for at, near in (("5 m", True), ("4.9 m", False)):
        found = beam([SPAN | {"loads": point(at)}], ruleset)
        assert any("deep region" in each for each in found.assumptions) == (listed and near)


@pytest.mark.parametrize(
    ("spans", "inputs", "says"),
    [
        ([SPAN, SPAN | {"loads": point("7 m")}], {}, "2: Load 1 is off its span"),
        ([SPAN | {"loads": [{"case": "dead", "w": "1 t/m", "to": "7 m"}]}], {}, "off its span"),
        ([SPAN | {"loads": [{"case": "dead", "w": "1 t/m", "from": "6 m"}]}], {}, "no length"),
        ([SPAN | {"loads": [{"P": "1 t", "at": "1 m"}]}], {}, "Give case"),
        ([SPAN | {"loads": [{"case": "dead", "P": "1 t"}]}], {}, "needs at"),
        ([SPAN | {"loads": [{"case": "dead", "w": "1 t/m", "at": "1 m"}]}], {}, "takes no at"),
        ([SPAN | {"loads": [{"case": "dead"}]}], {}, "Give the load"),
        ([SPAN | {"loads": [{"case": "dead", **PANEL}]}], {}, "needs slab"),
        ([SPAN | {"loads": [{"case": "live", **PANEL, "long": "2 m"}]}], {}, "swapped"),
        ([SPAN | {"length": "0 m"}], {}, "from 0.1 m"),
        ([SPAN | {"dead": "-1 t/m"}], {}, "from 0 kN/m"),
        ([{"dead": "1 t/m"}], {}, "its length"),
        ([], {}, "no spans"),
        ([SPAN], {"ends": ["pinned", "free"]}, "mechanism"),
        ([SPAN], {"ends": ["free", "free"]}, "mechanism"),
        ([SPAN, SPAN], {"ends": ["free", "free"]}, "mechanism"),
        ([SPAN], {"ends": ["fixed"]}, "left end and the right"),
        ([SPAN | {"bf": "1 m"}], {}, "both bf and hf"),
        ([SPAN], {"support_width": "5 m", "d": "600 mm"}, "less than h"),
    ],
)
def test_impossible_beams_are_invalid(spans, inputs, says):
    found = beam(spans, **inputs)
    assert found.verdict == "invalid"
    assert says in " ".join(map(str, found.errors))


@pytest.mark.parametrize(
    ("spans", "inputs", "says"),
    [
        (None, {}, "Give the spans"),
        ([SPAN | {"h": "50 cm"}, SPAN], {"h": None}, "b, h and fc"),
        ([SPAN], {"cover": None}, "cover"),
        ([{"length": "6 m"}], {"self_weight": None}, "No span has a load"),
        ([SPAN | {"loads": [{"case": "live", **PANEL}]}], {}, "A panel has no live load"),
    ],
)
def test_what_is_missing_is_named(spans, inputs, says):
    found = beam(spans, **inputs)
    assert found.verdict == "incomplete"
    assert says in found.check("flexure.strength").reason
    assert all(picture.svg() for picture in CONTINUOUS_BEAM.pictures(found))


DEAD_PANEL = {"case": "dead", "slab": "300 kg/m2", **PANEL}


def floor(*loads, ruleset="eit1007-34", occupancy="office", **span):
    return beam([{"length": "4 m", "loads": list(loads), **span}], ruleset, occupancy=occupancy)


@pytest.mark.parametrize(("live", "verdict"), [("250 kg/m2", "pass"), ("200 kg/m2", "fail")])
def test_a_stated_live_load_is_held_against_the_table(live, verdict):
    assert_values(floor(DEAD_PANEL, {"case": "live", "slab": live, **PANEL}), {"loads.live": verdict})


@pytest.mark.parametrize("loads", [[DEAD_PANEL], [DEAD_PANEL, {"case": "live", **PANEL}]])
def test_the_table_supplies_a_live_load_that_is_not_stated(loads):
    # (300 + 250) × 4²/8.
    found = floor(*loads)
    assert_values(found, {"M_span": ["1100 kg-m"], "loads.live": "pass"})
    assert any("takes the table's" in each for each in found.assumptions)


@pytest.mark.parametrize(
    ("occupancy", "live"),
    [
        ("school", 250),
        ("car_park", 300),
        ("hospital_corridor", 400),
        ("roof_deck", 200),
        ("ดาดฟ้า", 200),
        ("lecture_room", 300),
        ("ward", 300),
        ("fire_stair", 400),
        ("shop_lobby", 500),
        ("wholesale", 500),
    ],
)
def test_the_regulation_of_2566_supplies_its_own_live_loads(occupancy, live):
    found = floor(DEAD_PANEL, occupancy=occupancy, ruleset="eit1007-34+th-2566")
    assert_values(found, {"M_span": [f"{(300 + live) * 4**2 / 8} kg-m"], "verdict": "pass"})


@pytest.mark.parametrize("ruleset", ["eit1007-34", "eit1008-38", "eit1008-38+th-2527"])
@pytest.mark.parametrize("live", [[], [{"case": "live", "slab": "500 kg/m2", **PANEL}]])
def test_a_use_that_the_table_lacks_points_to_the_regulation(ruleset, live):
    found = floor(DEAD_PANEL, *live, occupancy="roof_deck", ruleset=ruleset)
    assert_values(found, {"loads.live": "not_checked", "verdict": "incomplete"})
    assert "th-2566" in found.check("loads.live").reason


def test_a_misspelt_use_is_refused_with_no_guess():
    # The nearest word, roof, carries a quarter of the load.
    found = floor(DEAD_PANEL, occupancy="rooftop")
    assert found.verdict == "invalid"
    assert "Did you mean" not in " ".join(map(str, found.errors))


def test_a_house_follows_the_regulation_in_force():
    old = floor(DEAD_PANEL, occupancy="house")
    assert_values(old, {"M_span": ["900 kg-m"]})
    assert any("th-2566" in each for each in old.warnings)
    new = floor(DEAD_PANEL, occupancy="house", ruleset="eit1007-34+th-2566")
    assert_values(new, {"M_span": ["1000 kg-m"]})
    assert not new.warnings


@pytest.mark.parametrize(
    ("loads", "span"), [([], {"live": "1 t/m"}), ([], {"dead": "1 t/m"}), ([DEAD_PANEL], {"live": "10 kg/m"})]
)
def test_a_line_load_cannot_be_held_against_the_table(loads, span):
    assert_values(floor(*loads, **span), {"loads.live": "not_checked"})


def test_a_span_with_no_floor_does_not_pass_on_its_neighbours():
    spans = [{"length": "4 m", "loads": [DEAD_PANEL]}, {"length": "4 m"}]
    assert_values(beam(spans, occupancy="office"), {"loads.live": "not_checked"})


def test_two_dead_panels_need_two_live_ones():
    live = {"case": "live", "slab": "250 kg/m2", **PANEL}
    assert_values(floor(DEAD_PANEL, DEAD_PANEL, live), {"loads.live": "not_checked"})
    # 2 × (300 + 250) × 4²/8.
    for loads in ([], [live, live]):
        found = floor(DEAD_PANEL, DEAD_PANEL, *loads)
        assert_values(found, {"M_span": ["2200 kg-m"], "loads.live": "pass"})


@pytest.mark.parametrize(("panel", "warned"), [({}, True), ({"side": "long"}, False), ({"to": "3 m"}, False)])
def test_a_panel_that_fits_its_other_side_is_warned_of(panel, warned):
    found = beam([SPAN | {"loads": [DEAD_PANEL | panel]}])
    assert any('side = "long"' in each for each in found.warnings) == warned


@pytest.mark.parametrize(
    ("first", "second", "inputs", "verdict"),
    [
        ({}, {"h": "450 mm"}, {}, "not_checked"),
        ({"h": "450 mm"}, {"h": "450 mm"}, {}, "not_checked"),
        ({"h": "500 mm"}, {"h": "450 mm"}, {"h": None}, "not_checked"),
        ({}, {"h": "450 mm", "d": "390 mm"}, {}, "pass"),
        ({}, {"h": "450 mm"}, {"d": None}, "pass"),
    ],
)
def test_a_members_d_does_not_serve_a_shallower_span(first, second, inputs, verdict):
    found = beam([SPAN | first, SPAN | second], **{"d": "440 mm"} | inputs)
    assert_values(found, {"flexure.strength": verdict, "shear.strength": verdict})


def test_aci_has_no_table_without_an_overlay():
    found = floor(DEAD_PANEL, ruleset="aci318-19")
    assert_values(found, {"loads.live": "not_checked", "flexure.strength": "not_checked"})
    assert floor(DEAD_PANEL, ruleset="aci318-19+th-2566").verdict == "pass"


def test_every_quantity_is_explained_and_drawn():
    path = EXAMPLES / "continuous_beam.toml"
    found = rccheck.check(path).members[0]
    assert [picture.svg("mks", "th")[:4] for picture in CONTINUOUS_BEAM.pictures(found)] == ["<svg"] * 3
    for name in ("M_span", "M_support", "R_max", "R_min", "EI"):
        status, out, _ = run("explain", path, "CB1", name)
        assert (status, "Error" in out) == (0, False)
        assert "(M1 + 2·M2)·L1 / EI1" in out
