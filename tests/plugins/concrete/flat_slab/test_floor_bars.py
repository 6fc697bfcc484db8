"""Where a floor's bars go, by hand in cm."""

import math

from plugins.aci318.two_way.floors import DB12, DB16, M0, MATS, floor, parts

from rccheck.testing import assert_values


def test_bars_add_up_by_strip_and_column():
    extra = [
        {"direction": "x", "strip": "column", "at": "interior_supports", "bars": "DB16@0.30"},
        {"line": "A-B", "at": "1-2, 3-4", "bars": "DB12@0.40"},
    ]
    columns = [{"at": "B2", "top_x": "4DB16"}, {"at": "B2, B1", "top_y": "2DB16"}]
    found = floor(**MATS, extra_bars=extra, columns=columns, d_x=None, d_y=None, cover="2 cm")
    assert_values(found, {"d_x": "25.2 cm", "d_y": "23.6 cm"})
    by_name, per_cm = parts(found), DB12 / 20 + DB16 / 30
    for name, area in {
        "column strip 2, at B": 300 * per_cm + 4 * DB16,
        "column strip 2, at C": 300 * per_cm,
        "column strip 2, at A": 15 * DB12,
        "column strip B, at 1": 15 * DB12 + 2 * DB16,
        "middle strip A-B, span 1-2": 37.5 * DB12,
        "middle strip B-C, span 1-2": 25 * DB12,
    }.items():
        assert_values(by_name[name], {"As": f"{area} cm2"})
    assert_values(by_name["column B2"], {"As_transfer": f"{134 * per_cm + 4 * DB16} cm2"})
    assert_values(by_name["column B1"], {"As_transfer": f"{6.7 * DB12 + 2 * DB16} cm2"})
    As = 15 * DB12
    phi_Mn = 0.9 * As * 4000 * (25.2 - As * 4000 / (0.85 * 250 * 300) / 2) / 100
    assert_values(by_name["column strip 2, at A"], {"flexure.strength": 0.26 * M0 / phi_Mn})


def test_spacing_and_missing_bars():
    thin = {"h": "15 cm", "d_x": "12 cm", "d_y": "11 cm"}
    assert_values(floor(**thin, top="DB16@35 cm", bottom="DB16@0.20"), {"flexure.bar_spacing": 35 / 30})
    assert_values(floor(bottom="DB20@0.10"), {"flexure.strength": "not_checked"})
    assert_values(floor(bottom="DB20@0.10", top="none"), {"flexure.strength": "fail"})


def test_shear_steel_reaches_its_columns():
    entry = {"at": "edge", "stirrups": "DB10@0.10", "legs": 6, "stirrup_extent": "60 cm"}
    found = parts(floor(columns=[entry]))
    assert_values(found["column C1"], {"Av": f"{6 * math.pi / 4} cm2"})
    assert_values(found["column C2"], {"Av": None})


def test_entries_that_meet_are_refused_or_pointed_out():
    steel = {"stirrups": "DB10@0.10", "stirrup_extent": "60 cm"}
    found = floor(columns=[steel | {"at": "B2", "legs": 4}, steel | {"at": "interior", "legs": 12}])
    assert "different shear steel" in str(found.errors[0])
    extra = [{"at": at, "bars": "DB12@0.20"} for at in ("supports", "B")]
    over = [{"at": at, "top_x": "4DB16"} for at in ("all", "B2")]
    for inputs in ({"extra_bars": extra}, {"columns": over}):
        assert any("added up" in text for text in floor(**inputs).warnings)
    assert not floor(extra_bars=extra[:1], columns=over[:1]).warnings
