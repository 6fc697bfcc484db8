"""Strength reduction, materials, and the limits of the rules for beams."""

from rccheck import Provision
from rccheck_aci318.flexure import axial_force, weak_axis
from rccheck_aci318.flexure.strength import flexure_yield
from rccheck_aci318.general import materials, scope
from rccheck_aci318.general import strength_reduction as phi
from rccheck_aci318.shear.strength import design_concrete_shear, shear_yield

_PHI = ("Strength reduction", "ตัวคูณลดกำลัง")
PHI_FIXED = Provision("phi_fixed", *_PHI, topic="loads", clauses=(phi.tension_phi, phi.fixed_phi))
PHI_BY_STRAIN = Provision("phi_by_strain", *_PHI, topic="loads",
    clauses=(phi.tension_phi, phi.tension_control_fixed, phi.phi_by_strain))
PHI_PAST_YIELD = Provision("phi_past_yield", *_PHI, topic="loads",
    clauses=(phi.tension_phi, phi.tension_control_past_yield, phi.phi_by_strain))
PHI_IN_A_BEAM = (
    PHI_FIXED.rider(weak_axis.weak_moment_fixed_phi),
    PHI_BY_STRAIN.rider(weak_axis.weak_moment_by_strain),
    PHI_PAST_YIELD.rider(weak_axis.weak_moment_by_strain),
)
PHI_WITH_COMPRESSION = Provision("phi_with_compression", "Strength reduction with axial load",
    "ตัวคูณลดกำลังเมื่อมีแรงอัด", topic="loads", clauses=(axial_force.balanced_force, axial_force.phi_by_compression))
SHEAR_PHI = Provision("shear_phi", "Strength reduction in shear", "ตัวคูณลดกำลังสำหรับแรงเฉือน", topic="loads",
    clauses=(phi.shear_phi, design_concrete_shear))

STEEL_STRENGTH = Provision("steel_strength", "Greatest fy and fyt", "ค่าสูงสุดของ fy และ fyt", topic="materials",
    clauses=(flexure_yield, shear_yield))
DESIGN_VALUES = (PHI_BY_STRAIN, SHEAR_PHI, STEEL_STRENGTH)
MIN_CONCRETE = Provision("min_concrete", "Least strength of concrete", "กำลังอัดน้อยสุดของคอนกรีต", topic="materials",
    clauses=(materials.min_concrete,))
DEFORMED_BARS = Provision("deformed_bars", "Reinforcement", "ชนิดของเหล็กเสริม", topic="materials",
    clauses=(materials.deformed_bars,))
COVER = Provision("cover", "Cover", "ระยะหุ้มคอนกรีต", topic="materials",
    clauses=(materials.large_bar_cover, materials.cover_by_exposure))
MATERIALS = (MIN_CONCRETE, DEFORMED_BARS, COVER)

_DEEP = ("Deep beams", "คานลึก")
_NOT_DEEP = (scope.deep_beam, scope.not_deep)
DEEP_BY_SPAN = Provision("deep_by_span", *_DEEP, topic="shear", clauses=(
    scope.deep_by_span, *_NOT_DEEP, scope.deep_without_support))
DEEP_BY_SUPPORT = Provision("deep_by_support", *_DEEP, topic="shear", clauses=(
    scope.deep_by_support, *_NOT_DEEP, scope.deep_without_support))
SHORT_SHEAR_SPAN = Provision("short_shear_span", "Deep beams in shear", "คานลึกรับแรงเฉือน", topic="shear", clauses=(
    scope.short_shear_span, scope.short_span_on_concrete, scope.deep_web_steel_unchecked))
