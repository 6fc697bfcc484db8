"""The actions and the tendon at a distance along a simple span under uniform load."""

import numpy as np

from rccheck import Column, Quantity, clause, given, otherwise
from rccheck.dimensions import FLAG, LINE_LOAD
from rccheck_concrete.beam.geometry import LN
from rccheck_concrete.prestressed_beam.inputs import M_SELF, MU, SLOPE, V_SELF, VU

W_SELF = Quantity("w_self", LINE_LOAD, "w_self", "Self weight", "น้ำหนักตัวเอง")
WU = Quantity("wu", LINE_LOAD, "w_u", "Factored uniform load", "น้ำหนักบรรทุกประลัยแผ่สม่ำเสมอ")
REVERSED = Quantity(
    "shear_reversed", FLAG, "Vu reversed", "Vu opposes the shear from self weight", "Vu มีทิศตรงข้ามกับแรงเฉือนจากน้ำหนักตัวเอง"
)


def under_load(dead: Column = given("w_dead"), live: Column = given("w_live")) -> Column:
    return dead | live


def has_profile(profiled: Column = given("profile")) -> Column:
    return profiled


def _shear(w: Column, span: Column, x: Column) -> Column:
    return w * np.abs(span / 2 - x)


def _moment(w: Column, span: Column, x: Column) -> Column:
    # Round-off in x at the far support must not make the moment hog.
    return w * x * np.maximum(span - x, 0) / 2


@clause(LN, evidence="calculated")
def prestressed_clear_span(span: Column) -> Column:
    return span


@clause(W_SELF, when=under_load, evidence="calculated")
def prestressed_self_weight(Ag: Column, *, beam_unit_weight: Column) -> Column:
    return beam_unit_weight * Ag


@clause(WU, when=under_load, evidence="calculated")
def prestressed_factored_load(
    w_dead: Column, w_live: Column, w_self: Column, dead_factor: Column, live_factor: Column
) -> Column:
    return dead_factor * (w_self + w_dead) + live_factor * w_live


@clause(VU, MU, when=under_load, evidence="calculated")
def simple_span_actions(wu: Column, span: Column, x: Column) -> tuple[Column, Column]:
    return _shear(wu, span, x), _moment(wu, span, x)


@clause(V_SELF, M_SELF, when=under_load, evidence="calculated")
def self_weight_actions(w_self: Column, span: Column, x: Column) -> tuple[Column, Column]:
    return _shear(w_self, span, x), _moment(w_self, span, x)


def _from_midspan(span: Column, x: Column) -> Column:
    """1 at a support, and 0 at midspan."""
    return np.abs(1 - 2 * x / span)


def eccentricity_along(profile: Column, e_mid: Column, e_end: Column, span: Column, x: Column) -> Column:
    u = _from_midspan(span, x)
    _draped = e_mid - (e_mid - e_end) * np.where(profile == "parabolic", u**2, u)
    return np.where(profile == "straight", e_mid, _draped)


@clause(REVERSED, when=lambda stated=given("V_self"): stated, evidence="calculated")
def shear_against_self_weight(Vu: Column, V_self: Column) -> Column:
    return Vu * V_self < 0


@clause(SLOPE, when=has_profile, evidence="calculated")
def profile_slope(
    profile: Column,
    span: Column,
    x: Column,
    e_mid: Column = otherwise("e"),
    e_end: Column = 0.0,
    shear_reversed: Column = False,
) -> Column:
    u = _from_midspan(span, x)
    _chord = 2 * (e_mid - e_end) / span
    # At the harping point the tendon turns, and neither side's slope can be counted on.
    _harped = np.where(u > 1e-9, _chord, 0)
    _gradient = np.where(profile == "parabolic", 2 * u * _chord, _harped)
    _helping = np.where(shear_reversed, -_gradient, _gradient)
    return np.arctan(np.where(profile == "straight", 0, _helping))
