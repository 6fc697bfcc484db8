"""The ids of the beam's clauses, by topic, for other kinds to borrow."""


def _aci318(names: str) -> tuple[str, ...]:
    return tuple(f"aci318.{name}" for name in names.split())


TENSION_PHI = _aci318("tension_phi")
SHEAR_PHI = _aci318("shear_phi")
# From b, d, dt, As, As_c, fc, fy and Mu, to phiMn and flexure.strength.
FLEXURE = TENSION_PHI + _aci318(
    "fixed_phi tension_control_fixed tension_control_past_yield phi_by_strain flexure_yield"
    " yield_strain block_factor neutral_axis block_depth tension_stress"
    " tensile_strain nominal_moment mode_of_failure design_moment"
    " flexural_strength"
)
# With d_c too.
COMPRESSION_STEEL = _aci318(
    "compression_stress compression_steel_force balanced_compression_stress compression_steel_needed"
)
REQUIRED_STEEL = _aci318("strength_ratio resistance_needed ratio_needed area_needed")
MAX_STEEL = _aci318(
    "balanced_ratio balanced_depth balanced_area max_ratio_by_balance"
    " max_steel_by_balance min_strain_fixed min_strain_tension_controlled max_ratio_by_strain"
    " max_steel_by_strain real_yield max_steel_at_real_yield strain_at_real_yield"
    " min_strain_at_real_yield"
)
SQRT_FC = _aci318("root_strength root_strength_capped")
# From b, d, rho and fc to phiVc, for a member with no stirrups.
CONCRETE_SHEAR = (
    SHEAR_PHI + SQRT_FC + _aci318("concrete_shear size_effect concrete_shear_by_steel_ratio design_concrete_shear")
)
# From span, support, support_width, partitions, h, d and fy.
_DEPTH = _aci318(
    "min_depth depth_not_enough deflection_control deflection_needed deep_by_support deep_by_span"
    " deep_beam not_deep deep_without_support short_shear_span short_span_on_concrete"
    " deep_web_steel_unchecked"
)
DEPTH = (*_DEPTH, "eit.depth_factor_by_grade")
# From fc, cover, exposure, db_max and round_sets.
MATERIALS = _aci318("min_concrete deformed_bars large_bar_cover cover_by_exposure")
