"""One-way shear."""

from rccheck import Provision
from rccheck_aci318.shear import concrete, stirrups, strength

ROOT_STRENGTH = Provision("root_strength", "√f′c in shear", "√f′c สำหรับแรงเฉือน", topic="shear",
    clauses=(concrete.root_strength,))
ROOT_STRENGTH_CAPPED = Provision("root_strength_capped", "Greatest √f′c", "ค่าสูงสุดของ √f′c", topic="shear",
    clauses=(concrete.root_strength_capped,))

_VC = ("Concrete shear", "กำลังเฉือนของคอนกรีต")
SHEAR_WITH_TENSION = Provision("shear_with_tension", "Shear with axial tension", "แรงเฉือนร่วมกับแรงดึง", topic="shear",
    clauses=(concrete.shear_tension_factor,))
CONCRETE_SHEAR = Provision("concrete_shear", *_VC, topic="shear", clauses=(concrete.concrete_shear,),
    needs=(SHEAR_WITH_TENSION,))
CONCRETE_SHEAR_BY_STEEL = Provision("concrete_shear_by_steel", *_VC, topic="shear", clauses=(
    concrete.size_effect, concrete.shear_tension_stress, concrete.concrete_shear_by_steel_ratio))

STIRRUP_SHEAR = Provision("stirrup_shear", "Stirrups", "กำลังเฉือนของเหล็กปลอก", topic="shear",
    clauses=(strength.stirrup_shear,))
SHEAR_STRENGTH = Provision("shear_strength", "Shear", "กำลังเฉือน", topic="shear",
    clauses=(strength.design_shear, strength.shear_strength))
SHEAR_SECTION = Provision("shear_section", "Shear limit", "ขีดจำกัดแรงเฉือนของหน้าตัด", topic="shear", clauses=(
    strength.stirrup_shear_cap, strength.shear_section))

_MIN = ("Minimum stirrups", "เหล็กปลอกน้อยสุด")
MIN_STIRRUPS_FLAT = Provision("min_stirrups_flat", *_MIN, topic="shear", clauses=(
    stirrups.shallow_beam, stirrups.stirrups_above_half, stirrups.min_stirrups_flat, stirrups.min_stirrups))
MIN_STIRRUPS_BY_CONCRETE = Provision("min_stirrups_by_concrete", *_MIN, topic="shear", clauses=(
    stirrups.shallow_beam_with_slab, stirrups.stirrups_above_half, stirrups.min_stirrups_by_concrete,
    stirrups.min_stirrups))
MIN_STIRRUPS_BY_THRESHOLD = Provision("min_stirrups_by_threshold", *_MIN, topic="shear", clauses=(
    stirrups.shallow_beam_with_slab, stirrups.stirrups_above_threshold, stirrups.min_stirrups_by_concrete,
    stirrups.min_stirrups))

STIRRUP_SPACING = Provision("stirrup_spacing", "Stirrup spacing", "ระยะเรียงเหล็กปลอก", topic="shear", clauses=(
    stirrups.spacing_halved, stirrups.greatest_spacing, stirrups.stirrup_spacing))
LEG_SPACING = Provision("leg_spacing", "Spacing of stirrups' legs", "ระยะห่างของขาเหล็กปลอก", topic="shear",
    clauses=(stirrups.leg_spacing,))
