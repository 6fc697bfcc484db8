"""Torsion: by skew bending in the older editions, and as a thin-walled tube in the later."""

from rccheck import Provision
from rccheck_aci318.torsion import common, rectangles, steel, tube
from rccheck_aci318.torsion import skew_bending as skew

TORSION_STRENGTH = Provision("torsion_strength", "Torsion", "กำลังบิด", topic="torsion", clauses=(
    common.above_torsion_threshold, common.torsion_bar_yield, common.hoop_yield, common.hoop_sides,
    common.no_room_for_hoop, common.hoop_area, common.stirrups_for_shear, steel.torsion_strength))

BY_SKEW_BENDING = (
    rectangles.skew_top_overhang, rectangles.split_into_rectangles, rectangles.sum_of_rectangles,
    skew.torsion_prestress_factor, skew.shear_torsion_factor, skew.cracking_torque, skew.concrete_torque_alone,
    skew.concrete_torque, skew.concrete_shear_with_torque, skew.shear_yields_to_torque, skew.skew_section)
SKEW_STEEL = (skew.hoop_shape_factor, skew.skew_hoops_needed, skew.skew_hoop_torque, skew.skew_longitudinal)
SKEW_BENDING = Provision("skew_bending", "Torsion by skew bending", "แรงบิดตามทฤษฎีการดัดเฉียง", topic="torsion",
    clauses=(*BY_SKEW_BENDING, skew.torsion_modulus_third, skew.greatest_torque))
SKEW_THRESHOLD = Provision("skew_threshold", "Threshold of torsion", "แรงบิดที่ละทิ้งได้", topic="torsion",
    clauses=(skew.skew_threshold,))

TUBE = Provision("tube", "Torsion of a thin-walled tube", "แรงบิดตามทฤษฎีท่อผนังบาง", topic="torsion", clauses=(
    tube.tube_outline, tube.hoop_outline, tube.shear_flow_area, tube.tube_strut_angle, tube.tube_axial_stress,
    tube.tube_threshold, tube.tube_stress, tube.tube_stress_limit, tube.tube_section, tube.tube_hoops_needed,
    tube.tube_hoop_torque, tube.tube_min_hoops, tube.tube_longitudinal))
TUBE_SHAPES = Provision("tube_shapes", "Flanged and hollow sections in torsion", "หน้าตัดมีปีกและหน้าตัดกลวงรับแรงบิด",
    topic="torsion", clauses=(tube.tube_top_overhang, tube.tube_bottom_overhang, tube.tube_wall))

_STEEL = ("Torsion steel", "เหล็กรับแรงบิด")
_AMOUNTS = (steel.min_hoops, steel.hoop_spacing, steel.torsion_longitudinal)
_LAYOUT = (
    steel.bars_round_hoop, steel.torsion_bar_layout, common.hoop_extension, steel.inclined_hoops, steel.closed_hoops,
    steel.flanges_resist_torsion)
SKEW_TORSION_STEEL = Provision("skew_torsion_steel", *_STEEL, topic="torsion",
    clauses=(*SKEW_STEEL, skew.skew_min_hoops, *_AMOUNTS, steel.torsion_bar_flat, *_LAYOUT))
TORSION_STEEL = Provision("torsion_steel", *_STEEL, topic="torsion",
    clauses=(*_AMOUNTS, steel.torsion_bar_by_spacing, *_LAYOUT))
