"""Shear with prestress."""

from rccheck import Provision
from rccheck_aci318.prestress import concrete_shear as concrete
from rccheck_aci318.prestress import conditions, no_torsion_rule, web_steel
from rccheck_aci318.shear import provisions as shear
from rccheck_aci318.torsion.provisions import TORSION_STEEL
from rccheck_concrete.prestressed_beam import span, stations
from rccheck_concrete.provisions import LOAD_FACTORS

PRESTRESS_LEVEL = Provision("prestress_level", "Level of prestress", "ระดับการอัดแรง", topic="prestress",
    clauses=(concrete.prestress_level,))
_VC = ("Shear with prestress", "แรงเฉือนในคานอัดแรง")
_CONCRETE = (
    concrete.prestress_shear_depth, concrete.prestress_effective_depth,
    concrete.prestress_cracking_moment, concrete.shear_beyond_self_weight, concrete.moment_beyond_self_weight,
    concrete.flexure_shear_cracking, concrete.web_shear_cracking, concrete.lesser_cracking_shear,
    concrete.simplified_prestress_shear, concrete.prestress_concrete_shear, concrete.too_little_prestress,
    concrete.tendon_cracks_web, concrete.adverse_slope_unheeded, conditions.tension_face_cracks,
    conditions.no_tension_chord, conditions.tendon_outweighs_load, conditions.tendon_adds_to_load,
    conditions.token_prestress, conditions.shear_between_stations)
PRESTRESS_SHEAR = Provision("prestress_shear", *_VC, topic="prestress",
    clauses=(concrete.flexure_shear_floor, *_CONCRETE))
PRESTRESS_SHEAR_BY_LEVEL = Provision("prestress_shear_by_level", *_VC, topic="prestress",
    clauses=(concrete.flexure_shear_floor_by_prestress, *_CONCRETE))

BENT_BARS = Provision("bent_bars", "Bent bars and inclined stirrups", "เหล็กคอม้าและเหล็กปลอกเอียง", topic="prestress",
    clauses=(web_steel.bent_bars_counted, web_steel.bent_bars_too_flat, conditions.bent_bars_in_place,
    web_steel.bent_group_shear, web_steel.bent_series_shear, web_steel.inclined_stirrup_reach))
BENT_BAR_SPACING = Provision("bent_bar_spacing", "Spacing of bent bars", "ระยะเรียงเหล็กคอม้า", topic="prestress",
    clauses=(web_steel.bent_bar_reach,))
UPRIGHT_STIRRUPS = Provision("upright_stirrups", "Kinds of shear steel", "ชนิดของเหล็กรับแรงเฉือน", topic="prestress",
    clauses=(web_steel.inclined_stirrups_not_allowed, web_steel.bent_bars_not_allowed))
NO_PRESTRESS_TORSION = Provision("no_prestress_torsion", "No provision", "ไม่มีข้อกำหนด", topic="prestress",
    clauses=(no_torsion_rule.prestress_torque_unprovided, no_torsion_rule.prestress_torque_needs_overlay))

_MIN = (web_steel.prestress_needs_stirrups, web_steel.prestress_min_stirrups)
RIDERS = (
    LOAD_FACTORS.rider(stations.prestressed_combinations, span.prestressed_factored_load),
    shear.STIRRUP_SHEAR.rider(web_steel.web_steel_shear),
    shear.MIN_STIRRUPS_FLAT.rider(web_steel.unstressed_min_stirrups_flat, *_MIN),
    shear.MIN_STIRRUPS_BY_CONCRETE.rider(web_steel.unstressed_min_stirrups_by_concrete, *_MIN),
    shear.MIN_STIRRUPS_BY_THRESHOLD.rider(web_steel.unstressed_min_stirrups_by_concrete, *_MIN),
    shear.STIRRUP_SPACING.rider(web_steel.prestress_greatest_spacing, web_steel.web_steel_spacing),
    shear.LEG_SPACING.rider(web_steel.prestress_leg_reach),
    TORSION_STEEL.rider(conditions.torsion_between_stations),
)
