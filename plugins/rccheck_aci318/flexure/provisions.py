"""Flexure, with axial force, and the least and greatest steel."""

from rccheck import Provision
from rccheck_aci318.flexure import axial_force as axial
from rccheck_aci318.flexure import real_yield as real
from rccheck_aci318.flexure import required_steel as required
from rccheck_aci318.flexure import steel_limits as limits
from rccheck_aci318.flexure import strength, weak_axis
from rccheck_aci318.general import scope
from rccheck_concrete.provisions import MIXED_BARS

_BIAXIAL = ("Linear interaction of the two moments", "ปฏิสัมพันธ์เชิงเส้นของโมเมนต์สองแกน")
BIAXIAL = Provision("biaxial", *_BIAXIAL, topic="flexure", clauses=(weak_axis.biaxial_moment,))
FLEXURE = Provision("flexure", "Flexure", "กำลังดัด", topic="flexure", needs=(MIXED_BARS, BIAXIAL), clauses=(
    strength.yield_strain, strength.block_factor, strength.neutral_axis, strength.block_depth, strength.tension_stress,
    strength.compression_stress, strength.compression_steel_force, strength.tensile_strain, strength.nominal_moment,
    strength.mode_of_failure, strength.design_moment, strength.flexural_strength))
FLEXURE_OF_A_BEAM = FLEXURE.rider(
    strength.flange_force, axial.axial_tension_share, axial.axial_tension_moment, weak_axis.weak_neutral_axis)

_AXIAL = ("Flexure with axial load", "การดัดร่วมกับแรงตามแนวแกน")
_AS_A_BEAM = (scope.column_action, axial.compression_earns_nothing)
COMPRESSION_BY_LOAD = Provision("compression_by_load", *_AXIAL, topic="flexure", clauses=(
    axial.compressed_neutral_axis, axial.compressed_moment_by_load, *_AS_A_BEAM))
COMPRESSION_BY_STRAIN = Provision("compression_by_strain", *_AXIAL, topic="flexure", clauses=(
    axial.compressed_neutral_axis, axial.compressed_strain, axial.compressed_moment_by_strain, *_AS_A_BEAM))
COMPRESSION_NEGLECTED = Provision("compression_neglected", "Axial load", "แรงตามแนวแกน", topic="flexure", clauses=(
    scope.column_action, scope.compression_neglected))

SIZING = Provision("sizing", "An aid to sizing", "ค่าช่วยเลือกขนาดหน้าตัด", topic="flexure",
    clauses=(required.section_needed,))
REQUIRED_STEEL = Provision("required_steel", "Steel needed in flexure", "เหล็กเสริมรับแรงดัดที่ต้องการ", topic="flexure",
    clauses=(required.strength_ratio, required.resistance_needed, required.ratio_needed, required.area_needed),
    needs=(SIZING,))
REQUIRED_IN_A_BEAM = REQUIRED_STEEL.rider(
    required.overhang_force_needed, required.block_width_needed, required.greatest_resistance, required.greatest_moment)

_MIN = ("Minimum steel", "เหล็กเสริมน้อยสุด")
MIN_STEEL_FLAT = Provision("min_steel_flat", *_MIN, topic="flexure", clauses=(
    limits.min_ratio_flat, limits.min_area, limits.min_steel))
MIN_STEEL_BY_CONCRETE = Provision("min_steel_by_concrete", *_MIN, topic="flexure", clauses=(
    limits.min_ratio_by_concrete, limits.min_area, limits.min_steel))
FLANGE_IN_TENSION = Provision("flange_in_tension", "Minimum steel with a flange in tension",
    "เหล็กเสริมน้อยสุดเมื่อปีกรับแรงดึง", topic="flexure", clauses=(limits.tension_flange_width, limits.may_be_cantilever))
MIN_STEEL_WAIVER = Provision("min_steel_waiver", "Waiver of minimum steel", "การยกเว้นเหล็กเสริมน้อยสุด", topic="flexure",
    clauses=(limits.min_area_waiver,))

_MAX = ("Maximum steel", "เหล็กเสริมมากสุด")
_BY_STRAIN = (limits.max_ratio_by_strain, limits.max_steel_by_strain, real.real_yield, real.strain_at_real_yield)
BALANCED_RATIO = Provision("balanced_ratio", "Balanced steel", "เหล็กเสริมที่สภาวะสมดุล", topic="flexure",
    clauses=(limits.balanced_ratio,))
MAX_STEEL_BY_BALANCE = Provision("max_steel_by_balance", *_MAX, topic="flexure", clauses=(
    limits.balanced_depth, limits.balanced_area, limits.balanced_compression_stress, limits.max_ratio_by_balance,
    limits.max_steel_by_balance, real.real_yield, real.max_steel_at_real_yield))
MAX_STEEL_BY_STRAIN = Provision("max_steel_by_strain", *_MAX, topic="flexure", clauses=(
    limits.min_strain_fixed, *_BY_STRAIN))
MAX_STEEL_PAST_YIELD = Provision("max_steel_past_yield", *_MAX, topic="flexure", clauses=(
    limits.min_strain_tension_controlled, *_BY_STRAIN, real.min_strain_at_real_yield))

# What a section of a slab shares with a beam's.
OF_A_SLAB = (FLEXURE, REQUIRED_STEEL, BALANCED_RATIO, MAX_STEEL_BY_STRAIN)
