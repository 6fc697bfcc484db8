"""Frames that are cut short, meshed or offset. The forces are those of 1 t/m, by statics."""

import pytest
from read.analysis.exports import ETABS, NAMES, SECTION, checked, row, strength

MIDAS = "Elem,Load,Part,Axial (t),Shear-z (t),Torsion (t*m),Moment-y (t*m),Moment-z (t*m)\n"
PARTS = ("I[1]", "1/4", "2/4", "3/4", "J[2]")


def actions(x, length, fixity):
    return x * (length - x) / 2 - fixity * length**2 / 12, x - length / 2


def etabs(start, end, length=6, fixity=1, label="B1", offset=0):
    places = [start + (end - start) * quarter / 4 for quarter in range(5)]
    return "".join(row(x - start + offset, *actions(x, length, fixity), label=label) for x in places)


def midas(start, end, length=6, fixity=0, label="B1"):
    found = (actions(start + (end - start) * n / 4, length, fixity) for n in range(5))
    pairs = zip(PARTS, found, strict=True)
    return "".join(f"{label},cLCB1,{part},0,{V},0,{M},0\n" for part, (M, V) in pairs)


def schedule(span=6, support="both_ends_continuous", h=60):
    section = SECTION.replace("6,both_ends_continuous", f"{span},{support}").replace("60", f"{h}")
    return f"id,frames,bottom,top,{NAMES}\nG1,B*,3DB20,3DB20,{section}\n".replace("0.20", "0.10")


def reasons(result):
    return " ".join(check.reason or "" for check in result.members[0].checks)


def test_a_table_of_one_combination_that_stops_early(tmp_path):
    assert "The table ends on" in strength(checked(tmp_path, ETABS + etabs(0, 5))).reason
    lone = (MIDAS + midas(0, 6)).splitlines()[:-1]
    assert checked(tmp_path, "\n".join(lone), schedule()).verdict == "incomplete"


def test_another_case_shows_that_a_short_frame_is_whole(tmp_path):
    rows = etabs(0, 5, length=5)
    assert checked(tmp_path, ETABS + rows.replace("ULS", "SLS") + rows).verdict == "pass"


def test_a_short_beam_between_wide_columns(tmp_path):
    forces = ETABS + etabs(0.4, 2.6, length=3, offset=0.4)
    assert checked(tmp_path, forces, schedule(span=3, h=40)).verdict == "pass"


def test_a_cantilevers_offset_is_at_one_end(tmp_path):
    forces = ETABS + "".join(row(x, -((2 - x) ** 2) / 2, x - 2) for x in (0.4, 0.8, 1.2, 1.6, 2))
    (member,) = checked(tmp_path, forces, schedule(2, "cantilever", h=30)).members
    assert (member.verdict, member.warnings) == ("pass", [])


@pytest.mark.parametrize(("fixity", "verdict"), [(1, "pass"), (0, "incomplete")])
def test_the_pieces_of_a_meshed_beam_are_one_span(tmp_path, fixity, verdict):
    """33 cm is deep enough for a continuous span of 6 m, and not for a simple one."""
    cuts = {"B1": (0, 1.27), "B2": (1.27, 4.73), "B3": (4.73, 6)}
    forces = "".join(etabs(*ends, fixity=fixity, label=label) for label, ends in cuts.items())
    assert checked(tmp_path, ETABS + forces, schedule(h=33)).verdict == verdict


def test_statics_shows_that_elements_are_missing(tmp_path):
    ends = midas(0, 1.5) + midas(4.5, 6, label="B4")
    simple = schedule(support="simple")
    assert "part of the span" in reasons(checked(tmp_path, MIDAS + ends, simple))
    assert checked(tmp_path, MIDAS + ends + midas(1.5, 4.5, label="B2"), simple).verdict == "pass"


def test_statics_shows_that_an_element_is_longer_than_span(tmp_path):
    forces = MIDAS + midas(0, 10, length=10)
    assert "longer than span" in reasons(checked(tmp_path, forces, schedule(4, "simple", h=45)))


def test_a_span_that_mostly_hogs_is_no_cantilever(tmp_path):
    forces = ETABS + "".join(row(x / 2, x / 4 - x * x / 8, x / 2 - 0.5) for x in range(9))
    assert checked(tmp_path, forces, schedule(4, "one_end_continuous", h=40)).verdict == "pass"


def test_one_mark_for_frames_of_two_lengths(tmp_path):
    forces = ETABS + etabs(0, 6) + etabs(0, 4, length=4, label="B2")
    assert checked(tmp_path, forces, schedule()).verdict == "pass"
