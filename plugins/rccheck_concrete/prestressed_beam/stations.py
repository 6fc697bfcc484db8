"""A whole span: its load cases, and the stations that it is checked at."""

from collections.abc import Sequence

import numpy as np

from rccheck import (
    Case,
    Column,
    Parts,
    Quantity,
    Text,
    assumption,
    cases,
    clause,
    exceeds,
    given,
    limit,
    of_parts,
    parts,
)
from rccheck.dimensions import LENGTH
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, Factors, gravity_cases
from rccheck_concrete.prestressed_beam.inputs import MEMBER_INPUTS, E, X
from rccheck_concrete.prestressed_beam.peaks import peaks
from rccheck_concrete.prestressed_beam.span import eccentricity_along, has_profile, under_load

STATION = "prestressed_station"
# Stations are at h/2, and at each such part of the span from there to midspan.
DIVISIONS = 40

E_X = Quantity("e_x", LENGTH, "e_x", "Tendon below the centroid, at this section", "ระยะเยื้องศูนย์ของเหล็กอัดแรงที่หน้าตัดนี้")


def whole_span(dead: Column = given("w_dead"), live: Column = given("w_live"), placed: Column = given("x")) -> Column:
    return under_load(dead, live) & ~placed


@cases(DEAD_FACTOR, LIVE_FACTOR, evidence="calculated")
def prestressed_combinations(
    dead: Column = given("w_dead"), live: Column = given("w_live"), *, load_combinations: Sequence[Factors]
) -> list[Case]:
    # Vci and the steel for torsion both change with the load, so no case covers another.
    return gravity_cases(under_load(dead, live), [(1.0, 1.0)], load_combinations, np.True_)


@clause(X, when=whole_span, evidence="calculated")
def first_station(h: Column) -> Column:
    return h / 2


def _straight_from_end(profile: Column = "none", at_end: Column = given("e_end")) -> Column:
    return (profile == "straight") & at_end


@clause(E, when=_straight_from_end, evidence="calculated")
def straight_eccentricity(e_end: Column) -> Column:
    return e_end


@clause(E_X, when=has_profile, evidence="calculated")
def section_eccentricity(profile: Column, e: Column, span: Column, x: Column, e_end: Column = 0.0) -> Column:
    return eccentricity_along(profile, e, e_end, span, x)


def _at(member: np.ndarray, x: np.ndarray, span: Column, e: Column, dead: Column, live: Column) -> Parts:
    places = zip(x.tolist(), span[member].tolist(), strict=True)
    names = [f"x = {along / length:.4g}L" for along, length in places]
    handed = {"e_mid": e[member], "dead_factor": dead[member], "live_factor": live[member]}
    return Parts(member, names, {"x": x, **handed})


_stations = parts(
    STATION,
    checks=("shear", "torsion"),
    when=whole_span,
    evidence="calculated",
    inherits=[each.name for each in MEMBER_INPUTS],
)


@_stations
def span_stations(span: Column, x: Column, e: Column, dead_factor: Column, live_factor: Column) -> Parts:
    places = np.outer(span, np.arange(DIVISIONS // 2 + 1) / DIVISIONS)
    wanted = exceeds(places, x[:, None])
    places[:, 0], wanted[:, 0] = x, True
    return _at(np.nonzero(wanted)[0], places[wanted], span, e, dead_factor, live_factor)


# The shear ratio peaks sharply where Vc reaches its floor, which falls between two stations.
# Three rounds close in on it, each from all the stations before it.


@_stations
def peak_stations(
    span: Column,
    e: Column,
    dead_factor: Column,
    live_factor: Column,
    x0: Column = of_parts(span_stations, "x"),
    Vc0: Column = of_parts(span_stations, "Vc"),
) -> Parts:
    return _at(*peaks(span, [x0], [Vc0]), span, e, dead_factor, live_factor)


@_stations
def closer_stations(
    span: Column,
    e: Column,
    dead_factor: Column,
    live_factor: Column,
    x0: Column = of_parts(span_stations, "x"),
    Vc0: Column = of_parts(span_stations, "Vc"),
    x1: Column = of_parts(peak_stations, "x"),
    Vc1: Column = of_parts(peak_stations, "Vc"),
) -> Parts:
    return _at(*peaks(span, [x0, x1], [Vc0, Vc1]), span, e, dead_factor, live_factor)


@_stations
def closest_stations(
    span: Column,
    e: Column,
    dead_factor: Column,
    live_factor: Column,
    x0: Column = of_parts(span_stations, "x"),
    Vc0: Column = of_parts(span_stations, "Vc"),
    x1: Column = of_parts(peak_stations, "x"),
    Vc1: Column = of_parts(peak_stations, "Vc"),
    x2: Column = of_parts(closer_stations, "x"),
    Vc2: Column = of_parts(closer_stations, "Vc"),
) -> Parts:
    return _at(*peaks(span, [x0, x1, x2], [Vc0, Vc1, Vc2]), span, e, dead_factor, live_factor)


@limit(
    "shear.strength",
    when=whole_span,
    reason=Text(
        "One group of bent bars helps at one place only. Give that place as x, or give"
        " bent_spacing for a series, or leave bent_bars out.",
        "เหล็กคอม้ากลุ่มเดียวช่วยได้เพียงตำแหน่งเดียว โปรดระบุตำแหน่งนั้นเป็น x หรือระบุ bent_spacing หรือไม่ต้องระบุ bent_bars",
    ),
    evidence="calculated",
)
def bent_group_unplaced(bent_bars: Column, spaced: Column = given("bent_spacing")) -> Column:
    return (bent_bars.area > 0) & ~spaced


@assumption(
    Text(
        "The section, its steel, Pe, the loads and any torque are the same all along the span."
        " The loads bear on top and the supports lie beneath, so the first station is at h/2."
        " The member's own quantities are those there.",
        "ถือว่าหน้าตัด เหล็กเสริม Pe น้ำหนักบรรทุก และโมเมนต์บิดคงที่ตลอดช่วงคาน"
        " น้ำหนักกดที่ผิวบนและที่รองรับอยู่ใต้คาน จึงเริ่มตรวจที่ระยะ h/2 ค่าที่แสดงของชิ้นส่วนเป็นค่าที่ตำแหน่งนั้น",
    )
)
def same_along_span(
    dead: Column = given("w_dead"), live: Column = given("w_live"), placed: Column = given("x")
) -> Column:
    return whole_span(dead, live, placed)


@assumption(
    Text("profile is not given, so the tendon is straight.", "ไม่ได้ระบุ profile จึงถือว่าเหล็กอัดแรงเป็นแนวตรง"),
    when=whole_span,
)
def straight_by_default(profiled: Column = given("profile")) -> Column:
    return ~profiled


@assumption(Text("The tendon is harped at midspan only.", "ถือว่าเหล็กอัดแรงหักมุมที่กลางช่วงจุดเดียว"), when=has_profile)
def harped_at_midspan(profile: Column) -> Column:
    return profile == "harped"
