"""Two-way shear and moment transfer at a column."""

from rccheck import Provision
from rccheck_aci318.general.provisions import COVER, PHI_BY_STRAIN, PHI_PAST_YIELD
from rccheck_aci318.punching import openings, principal_axes, strength, stress, transfer
from rccheck_aci318.punching import outer_section as outer
from rccheck_concrete.provisions import LOAD_FACTORS
from rccheck_concrete.slab_column import actions

ROUND_COLUMN = Provision("round_column", "Critical section of a round column", "หน้าตัดวิกฤตของเสากลม",
    topic="punching", clauses=(stress.round_column_perimeter,))
PRINCIPAL_AXES = Provision("principal_axes", "Elastic stress about the principal axes", "หน่วยแรงยืดหยุ่นรอบแกนหลัก",
    topic="punching", clauses=(principal_axes.principal_punching_stress, principal_axes.fails_about_principal_axes))
PUNCHING_STRESS = Provision("punching_stress", "Moment transfer by shear", "การถ่ายโมเมนต์ด้วยแรงเฉือน",
    topic="punching", needs=(PRINCIPAL_AXES,), clauses=(
    stress.share_by_shear, stress.direct_punching_stress, stress.punching_stress_slopes, stress.worst_punching_point,
    stress.punching_stress))
OPENINGS_AT_COLUMN = Provision("openings_at_column", "Openings near a column", "ช่องเปิดใกล้เสา", topic="punching",
    clauses=(openings.openings_that_count, openings.share_lost_to_openings, openings.section_lost_to_openings,
    openings.perimeter_left, openings.stress_without_openings))
OPENINGS_IN_STRIP = Provision("openings_in_strip", "Openings in a column strip", "ช่องเปิดในแถบเสา", topic="punching",
    clauses=(openings.openings_in_column_strip,))

_TWO_WAY = ("Two-way shear", "แรงเฉือนสองทาง")
_STRENGTH = (strength.punching_concrete_stress, strength.punching_concrete_shear, strength.punching_strength)
TWO_WAY_SHEAR_FLAT = Provision("two_way_shear_flat", *_TWO_WAY, topic="punching",
    clauses=(strength.two_way_shear_flat, *_STRENGTH))
TWO_WAY_SHEAR = Provision("two_way_shear", *_TWO_WAY, topic="punching",
    clauses=(strength.position_factor, strength.two_way_shear, *_STRENGTH))

PUNCHING_STEEL = Provision("punching_steel", "Shear steel in slabs", "เหล็กรับแรงเฉือนในแผ่นพื้น", topic="punching",
    clauses=(strength.two_way_shear_reduced, strength.punching_stirrup_stress, strength.punching_bent_bar_stress,
    strength.punching_steel_stress, strength.punching_nominal_stress))
PUNCHING_SPACING = Provision("punching_spacing", "Layout of shear steel in slabs", "การจัดเหล็กรับแรงเฉือนในแผ่นพื้น",
    topic="punching", clauses=(
    strength.punching_spacing, strength.punching_stirrup_layout, strength.punching_bent_bar_layout))
LEGS_ROUND_COLUMN = Provision("legs_round_column", "Stirrups' legs round a column", "ขาเหล็กปลอกรอบเสา",
    topic="punching", clauses=(strength.legs_round_column,))
_FOR_STIRRUPS = ("Depth of a slab with stirrups", "ความลึกของแผ่นพื้นที่มีเหล็กปลอก")
THICKNESS_FOR_STIRRUPS = Provision("thickness_for_stirrups", *_FOR_STIRRUPS, topic="punching",
    clauses=(strength.thickness_for_stirrups,))
DEPTH_FOR_STIRRUPS = Provision("depth_for_stirrups", *_FOR_STIRRUPS, topic="punching",
    clauses=(strength.depth_for_stirrups,))
OUTER_SECTION = Provision("outer_section", "Section beyond the shear steel", "หน้าตัดนอกแนวเหล็กรับแรงเฉือน",
    topic="punching", clauses=(
    outer.outer_polygon, outer.arms_too_narrow, outer.outer_stress, outer.outer_stress_without_openings,
    outer.punching_outer_section))

MOMENT_TRANSFER = Provision("moment_transfer", "Moment transfer", "การถ่ายโมเมนต์", topic="punching", clauses=(
    stress.share_by_flexure, stress.share_by_flexure2, transfer.transfer_width, transfer.transfer_width2,
    transfer.transfer_area_needed, transfer.transfer_area_needed2, transfer.transfer_by_flexure,
    transfer.transfer_by_flexure2, transfer.transfer_reversed, transfer.transfer_reversed2))
PUNCHING_TOP_STEEL = Provision("punching_top_steel", "Least top steel at a column", "เหล็กบนน้อยสุดที่เสา",
    topic="punching", clauses=(transfer.punching_top_steel, transfer.punching_top_steel2, transfer.top_steel_both_ways))

RIDERS = (
    LOAD_FACTORS.rider(actions.slab_column_combinations, actions.combined_moment2),
    PHI_BY_STRAIN.rider(transfer.transfer_ratio_by_strain),
    PHI_PAST_YIELD.rider(transfer.transfer_ratio_by_strain),
    COVER.rider(strength.cover_at_column, strength.cover_left_to_slab, strength.only_stated_bars),
)
