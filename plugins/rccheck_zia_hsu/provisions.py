"""The proposals' rules. They are chosen for prestressed beams alone, so others keep their edition's."""

from rccheck import Provision
from rccheck_aci318.prestress.conditions import torsion_between_stations
from rccheck_aci318.torsion import common, rectangles, steel
from rccheck_aci318.torsion import skew_bending as skew
from rccheck_aci318.torsion.provisions import BY_SKEW_BENDING, SKEW_STEEL
from rccheck_zia_hsu import limits, shape

SKEW_BENDING = Provision("skew_bending", "Skew bending", "การดัดเฉียง", topic="torsion", clauses=(
    rectangles.skew_bottom_overhang, rectangles.box_as_solid, rectangles.box_too_thin, *BY_SKEW_BENDING))
THRESHOLD = Provision("threshold", "Threshold of torsion", "แรงบิดที่ละทิ้งได้", topic="torsion",
    clauses=(skew.skew_threshold, common.above_torsion_threshold))

_COEFFICIENT = ("Torsion coefficient", "สัมประสิทธิ์การบิด")
COEFFICIENT_BY_SHAPE = Provision("coefficient_by_shape", *_COEFFICIENT, topic="torsion", clauses=(
    shape.split_by_shape, shape.modulus_by_shape, shape.rectangle_aspects, shape.thin_rectangle))
COEFFICIENT_A_THIRD = Provision("coefficient_a_third", *_COEFFICIENT, topic="torsion",
    clauses=(skew.torsion_modulus_third,))
GREATEST_TORQUE = Provision("greatest_torque", "Greatest torque", "แรงบิดสูงสุด", topic="torsion",
    clauses=(limits.torque_limit_factor, limits.greatest_prestressed_torque))
LOSS_BY_SHAPE = Provision("loss_by_shape", "Strength after cracking", "กำลังหลังแตกร้าว", topic="torsion",
    clauses=(shape.loss_by_shape,))

TORSION_STEEL = Provision("torsion_steel", "Torsion steel", "เหล็กรับแรงบิด", topic="torsion", clauses=(
    *SKEW_STEEL, common.stirrups_for_shear, steel.torsion_strength, steel.min_hoops, steel.hoop_spacing,
    steel.torsion_longitudinal, torsion_between_stations, common.hoop_extension))
_MIN = ("Minimum stirrups", "เหล็กปลอกน้อยสุด")
MIN_HOOPS_BY_PRESTRESS = Provision("min_hoops_by_prestress", *_MIN, topic="torsion",
    clauses=(limits.min_hoops_by_prestress,))
MIN_HOOPS_BY_GAMMA = Provision("min_hoops_by_gamma", *_MIN, topic="torsion", clauses=(limits.min_hoops_by_gamma,))
