"""Where stirrups are needed, how few they may be, and how far apart."""

import numpy as np

from rccheck import Check, Column, Quantity, at_most, clause, exceeds, otherwise, requirement, what_if
from rccheck.dimensions import AREA_PER_LENGTH, FLAG, LENGTH, NUMBER
from rccheck_concrete.checks import SHEAR_MIN_STEEL, SHEAR_SPACING

SHALLOW = Quantity("shallow", FLAG, "shallow", "The beam is shallow", "เป็นคานตื้น")
NEEDS_STIRRUPS = Quantity(
    "needs_stirrups", FLAG, "needs stirrups", "The shear calls for stirrups", "แรงเฉือนสูงจนต้องมีเหล็กปลอก"
)
AV_S_MIN = Quantity(
    "Av_s_min", AREA_PER_LENGTH, "(A_v/s)_min", "Least stirrup area per length", "เนื้อที่เหล็กปลอกน้อยสุดต่อความยาว"
)
SPACING_FACTOR = Quantity(
    "spacing_factor", NUMBER, "k_s", "Factor on the spacing, for high shear", "ตัวคูณระยะเรียงเมื่อแรงเฉือนสูง"
)
S_MAX = Quantity("s_max", LENGTH, "s_max", "Greatest spacing of the stirrups", "ระยะเรียงเหล็กปลอกมากสุด")
LEG_SPACING = Check(
    "shear.leg_spacing", LENGTH, "Spacing of the legs across the width", "ระยะห่างของขาเหล็กปลอกตามความกว้าง"
)


def inclined(stirrup_angle: Column) -> Column:
    return exceeds(np.cos(stirrup_angle), 1e-9)


def _wide_for_depth(h: Column, b: Column, hf: Column) -> Column:
    return at_most(h, np.maximum(2.5 * hf, b / 2))


@clause(SHALLOW, kinds="beam", evidence="calculated")
def shallow_beam(h: Column, b: Column, hf: Column = 0.0, *, shallow_depth: Column) -> Column:
    return at_most(h, shallow_depth) | _wide_for_depth(h, b, hf)


@clause(SHALLOW, kinds="beam", evidence="calculated")
def shallow_beam_with_slab(
    h: Column, b: Column, hf: Column = 0.0, *, shallow_depth: Column, shallow_flanged_depth: Column
) -> Column:
    _with_slab = (hf > 0) & at_most(h, shallow_flanged_depth) & _wide_for_depth(h, b, hf)
    return at_most(h, shallow_depth) | _with_slab


@clause(NEEDS_STIRRUPS, kinds="beam", evidence="calculated")
def stirrups_above_half(Vu: Column, phiVc: Column, shallow: Column) -> Column:
    return exceeds(np.abs(Vu), np.where(shallow, phiVc, phiVc / 2))


@clause(NEEDS_STIRRUPS, kinds="beam", evidence="calculated")
def stirrups_above_threshold(
    Vu: Column,
    shallow: Column,
    phi_v: Column,
    fc: Column,
    b: Column,
    d: Column,
    phiVc: Column = what_if("phiVc", Av_s=0),
    *,
    stirrup_threshold_coefficient: Column,
) -> Column:
    """With no stirrups, so that those which raise Vc are always held to their spacing."""
    _threshold = phi_v * stirrup_threshold_coefficient * np.sqrt(fc) * b * d
    return exceeds(np.abs(Vu), np.where(shallow, phiVc, np.minimum(phiVc, _threshold)))


@clause(AV_S_MIN, kinds="beam", evidence="calculated")
def min_stirrups_flat(b: Column, fyt_shear: Column, *, min_stirrup_stress: Column) -> Column:
    return min_stirrup_stress * b / fyt_shear


@clause(AV_S_MIN, kinds="beam", evidence="calculated")
def min_stirrups_by_concrete(
    fc: Column, b: Column, fyt_shear: Column, *, min_stirrup_coefficient: Column, min_stirrup_stress: Column
) -> Column:
    return np.maximum(min_stirrup_coefficient * np.sqrt(fc), min_stirrup_stress) * b / fyt_shear


@requirement(SHEAR_MIN_STEEL, kinds="beam", when="needs_stirrups", evidence="calculated")
def min_stirrups(Av_s_min: Column, Av_s: Column) -> tuple[Column, Column]:
    return Av_s_min, Av_s


@clause(SPACING_FACTOR, kinds="beam", evidence="calculated")
def spacing_halved(
    Vu: Column, phi_v: Column, Vc: Column, fc: Column, b: Column, d: Column, *, vs_halving_coefficient: Column
) -> Column:
    _high = exceeds(np.abs(Vu) / phi_v - Vc, vs_halving_coefficient * np.sqrt(fc) * b * d)
    return np.where(_high, 0.5, 1.0)


@clause(S_MAX, kinds="beam", evidence="calculated")
def greatest_spacing(spacing_factor: Column, d: Column, *, max_stirrup_spacing: Column) -> Column:
    return spacing_factor * np.minimum(d / 2, max_stirrup_spacing)


@requirement(SHEAR_SPACING, kinds="beam", when="needs_stirrups", evidence="calculated")
def stirrup_spacing(s: Column, s_max: Column) -> tuple[Column, Column]:
    return s, s_max


@requirement(LEG_SPACING, kinds="beam", when="needs_stirrups", evidence="calculated")
def leg_spacing(
    b: Column,
    cover: Column,
    ds: Column,
    legs: Column,
    spacing_factor: Column,
    leg_reach: Column = otherwise("d"),
    *,
    max_stirrup_spacing: Column,
) -> tuple[Column, Column]:
    _across = np.where(ds > 0, (b - 2 * cover - ds) / np.maximum(legs - 1, 1), np.inf)
    return _across, spacing_factor * np.minimum(leg_reach, max_stirrup_spacing)
