"""What a table of forces may hide: peaks, pairings, missing rows. Values are by statics."""

import pytest
from read.analysis.exports import BEAM, ETABS, NAMES, SCHEDULE, SECTION, T_M, checked, row, span, strength

import rccheck

TWO = SCHEDULE + f"B2,3DB20,3DB20,{SECTION}\n"
ZONED = f"id,zone,bottom,top,{NAMES}\nB1,ends,2DB16,3DB20,{SECTION}\nB1,mid,3DB20,2DB16,{SECTION}\n"


def ends(M, V):
    return ETABS + row(0, M, -V) + row(6, M, V)


def test_the_tangents_bound_a_peak_between_stations(tmp_path):
    flexure = strength(checked(tmp_path, ends(-6, 7)))
    assert (flexure.verdict, flexure.demand) == ("pass", pytest.approx((-6 + 7 * 3) * T_M))


def test_a_bound_that_is_too_high_proves_nothing(tmp_path):
    flexure = strength(checked(tmp_path, ends(-6, 9)))  # 21 t-m
    assert (flexure.verdict, "more stations" in flexure.reason) == ("not_checked", True)


def test_a_failure_in_the_table_stands_beside_a_bound(tmp_path):
    assert checked(tmp_path, ends(-20, 14)).verdict == "fail"


def test_tangents_that_meet_off_centre(tmp_path):
    """A simple span with 12 t at 2 m from its left end."""
    forces = ETABS + row(0, 0, -8) + row(6, 0, 4)
    simple = SCHEDULE.replace("both_ends_continuous", "simple")
    assert strength(checked(tmp_path, forces, simple)).demand == pytest.approx(16 * T_M)


def test_a_zones_boundary_between_stations(tmp_path):
    """Under a uniform load the boundary has 3/4 of 15 t-m, which the ends' 2DB16 do not carry."""
    forces = ETABS + row(0, 0, -10) + row(3, 15, 0) + row(6, 0, 10)
    simple = ZONED.replace("both_ends_continuous", "simple")
    assert "boundary" in strength(checked(tmp_path, forces, simple)).reason


def envelope(most, least):
    return ETABS + span(most[0], P=most[1], step="Max") + span(least[0], P=least[1], step="Min")


def test_an_envelope_pairs_its_hogging_with_its_tension(tmp_path):
    """Tension of 20 t takes 20/(0.9 × 4 × 18.85) = 0.29, and 15 t-m takes 0.87."""
    flexure = strength(checked(tmp_path, envelope((2, 20), (-15, 0))))
    assert (flexure.verdict, "separate combinations" in flexure.reason) == ("not_checked", True)
    assert checked(tmp_path, envelope((2, 5), (-15, 0))).verdict == "pass"
    assert checked(tmp_path, envelope((15, 20), (-2, 0))).verdict == "fail"


@pytest.mark.parametrize(
    ("others", "words"),
    [
        (span(3, label="B2") + span(3, label="B2", case="EQ"), "no rows for EQ"),
        (span(3, label="B2") + span(3, label="B2", case="EQ") + row(0, 1, case="EQ"), "stations"),
        (span(3, label="B2") + span(3, case="EQ", step="Max"), "Max or the Min"),
    ],
)
def test_a_table_cut_short_holds_strength(tmp_path, others, words):
    result = checked(tmp_path, ETABS + BEAM + others, TWO)
    for topic in ("flexure", "shear"):
        check = strength(result, topic)
        assert (check.verdict, words in check.reason) == ("not_checked", True)
    failing = checked(tmp_path, ETABS + BEAM.replace("-14", "-30") + others, TWO)
    assert strength(failing).verdict == "fail"


def test_a_last_row_cut_in_the_middle(tmp_path):
    with pytest.raises(rccheck.RccheckError, match="does not have 13 cells"):
        checked(tmp_path, ETABS + BEAM + row(0, 1, case="EQ")[:34])


def test_a_span_that_the_frame_belies(tmp_path):
    """60 cm is deep enough for 21 × 0.6 = 12.6 m."""
    forces = ETABS + row(0, -9) + row(14, -9)
    depth = checked(tmp_path, forces).members[0].check("deflection.control")
    assert (depth.verdict, "longer than span" in depth.reason) == ("not_checked", True)
    assert checked(tmp_path, ETABS + row(0, -9) + row(8, -9)).verdict == "pass"


def test_a_support_that_the_frame_belies(tmp_path):
    """A simple span may be 16 × 0.6 = 9.6 m."""

    def simple(length):
        rows = (row(length * x / 4, 10 * x * (4 - x) / 4, 2 * x - 4) for x in range(5))
        return checked(tmp_path, ETABS + "".join(rows), SCHEDULE.replace(",6,", f",{length},"))

    assert "Correct support" in simple(11).members[0].check("deflection.control").reason
    assert simple(9).verdict == "pass"


def test_ends_that_differ_say_which_is_left(tmp_path):
    rows = (f"B1,{zone},3DB20,{top},{SECTION}\n" for zone, top in (("left", "3DB20"), ("", "2DB16")))
    schedule = f"id,zone,bottom,top,{NAMES}\n" + "".join(rows)

    def hogging(first, last):
        moments = (first, 0, 5, 0, last)
        forces = "".join(row(1.5 * at, moment) for at, moment in enumerate(moments))
        return checked(tmp_path, ETABS + forces, schedule).members[0]

    assert (hogging(-14, -5).verdict, hogging(-5, -14).verdict) == ("pass", "fail")
    assert any("I end" in text for text in hogging(-14, -5).assumptions)


def towards_the_right(places):
    """The hogging at 4.5 m is 9 t-m, which the middle's 2DB16 do not carry. At 4 m it is 7.5."""
    return ETABS + "".join(row(x, 4.5 - 3 * x, 3) for x in places)


def test_a_boundary_between_close_stations(tmp_path):
    assert "boundary" in strength(checked(tmp_path, towards_the_right(range(7)), ZONED)).reason


def test_a_clear_span_does_not_move_the_zones(tmp_path):
    forces = towards_the_right(x / 2 for x in range(13))
    assert checked(tmp_path, forces, ZONED.replace(",6,", ",5.3,")).verdict == "fail"
