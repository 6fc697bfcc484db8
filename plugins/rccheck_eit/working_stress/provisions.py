"""Working stress, by EIT 1007-34."""

from rccheck import Provision
from rccheck_aci318.deflection.provisions import BY_DEPTH_OR_DEFLECTION, MIN_DEPTH
from rccheck_aci318.flexure.provisions import BIAXIAL
from rccheck_aci318.flexure.steel_limits import min_area, min_steel
from rccheck_aci318.shear.stirrups import min_stirrups, stirrup_spacing
from rccheck_eit.working_stress import allowable, flexure, shear, weak_axis
from rccheck_eit.working_stress import proportions as shape

SERVICE_LOADS = Provision("service_loads", "Service loads", "น้ำหนักบรรทุกใช้งาน", topic="loads", clauses=(
    allowable.service_cases, allowable.service_moment, allowable.service_shear, allowable.no_service_moment,
    allowable.no_service_shear))
CONCRETE_ALLOWABLE = Provision("concrete_allowable", "Allowable stress in concrete", "หน่วยแรงที่ยอมให้ของคอนกรีต",
    topic="materials", clauses=(allowable.concrete_allowable,))
STEEL_ALLOWABLE = Provision("steel_allowable", "Allowable stresses in steel", "หน่วยแรงที่ยอมให้ของเหล็กเสริม",
    topic="materials", clauses=(allowable.steel_allowable, allowable.stirrup_allowable))
MODULAR_RATIO = Provision("modular_ratio", "Modular ratio", "อัตราส่วนโมดูลัส", topic="materials",
    clauses=(allowable.modular_ratio,))

WORKING_BIAXIAL = Provision("working_biaxial", BIAXIAL.en, BIAXIAL.th, topic="flexure",
    clauses=(weak_axis.working_biaxial_moment,))
WORKING_STRESSES = Provision("working_stresses", "Stresses in flexure", "หน่วยแรงดัด", topic="flexure", clauses=(
    allowable.design_axis, allowable.design_arm, allowable.design_resistance, flexure.concrete_moment,
    flexure.tension_steel_needed, weak_axis.allowable_weak_moment, flexure.built_axis, flexure.concrete_stress,
    flexure.steel_stress))
COMPRESSION_STEEL = Provision("compression_steel", "Compression steel", "เหล็กเสริมรับแรงอัด", topic="flexure", clauses=(
    flexure.compression_steel_needed, flexure.no_compression_depth, flexure.compression_steel_stress))
WORKING_MOMENT = Provision("working_moment", "Allowable moment", "โมเมนต์ที่ยอมให้", topic="flexure",
    clauses=(flexure.working_axis, flexure.allowable_moment, flexure.working_moment), needs=(WORKING_BIAXIAL,))
MIN_STEEL = Provision("min_steel", "Minimum steel", "เหล็กเสริมน้อยสุด", topic="flexure",
    clauses=(flexure.least_ratio, min_area, flexure.least_area_waiver, min_steel))
NARROW_BEAMS = Provision("narrow_beams", "Narrow beams", "คานแคบ", topic="detailing", clauses=(
    shape.span_over_width, shape.bracing_not_counted, shape.is_narrow, shape.narrow_reduction, shape.narrow_depth,
    shape.narrowness_unknown, shape.not_narrow))

WORKING_SHEAR = Provision("working_shear", "Shear", "แรงเฉือน", topic="shear",
    clauses=(shear.concrete_shear, shear.stirrup_shear, shear.working_shear, shear.shear_section))
MIN_STIRRUPS = Provision("min_stirrups", "Minimum stirrups", "เหล็กปลอกน้อยสุด", topic="shear",
    clauses=(shear.stirrups_needed, shear.least_stirrups, min_stirrups))
STIRRUP_SPACING = Provision("stirrup_spacing", "Stirrup spacing", "ระยะเรียงเหล็กปลอก", topic="shear",
    clauses=(shear.greatest_spacing, stirrup_spacing))
DEEP_WEB_STEEL = Provision("deep_web_steel", "Web steel of deep beams", "เหล็กเสริมเอวของคานลึก", topic="shear",
    clauses=(shape.deep_horizontal_steel, shape.no_web_bars, shape.deep_vertical_steel))
LEAST_DEPTH = Provision("least_depth", MIN_DEPTH.en, MIN_DEPTH.th, topic="deflection",
    clauses=(shape.least_depth, *BY_DEPTH_OR_DEFLECTION))
