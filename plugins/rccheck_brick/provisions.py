"""The method's rules."""

from rccheck import Clause, Provision, find
from rccheck_brick import checks, deflection, flexure, loads

LOADS = Provision("loads", "Loads", "น้ำหนักบรรทุก", topic="brick beams", clauses=(
    loads.load_cases, loads.live_load_unknown, loads.factored_uniform_load, loads.factored_point_load,
    loads.factored_moment, loads.factored_shear, loads.service_moment))
BARE_BEAM = Provision("bare_beam", "Bare beam", "คานอิฐที่ไม่มีคอนกรีตเททับ", topic="brick beams", clauses=(
    flexure.masonry_block_factor, flexure.bare_neutral_axis, flexure.bare_block_depth, flexure.shell_force,
    flexure.bare_moment, flexure.shell_steel, flexure.web_steel_ratio, flexure.shell_steel_ratio))
TOPPED_BEAM = Provision("topped_beam", "Beam with topping", "คานอิฐที่มีคอนกรีตเททับ", topic="brick beams", clauses=(
    flexure.topping_strength, flexure.topped_neutral_axis, flexure.topped_moment))
FLEXURE = Provision("flexure", "Flexure", "กำลังดัด", topic="brick beams", clauses=(
    flexure.block_factor, flexure.neutral_axis, flexure.block_depth, flexure.nominal_moment, flexure.tension_stress,
    flexure.tensile_strain, flexure.mode_of_failure, checks.flexural_strength, checks.hogging))
CONSTRUCTION = Provision("construction", "Construction", "ขณะก่อสร้าง", topic="brick beams", clauses=(
    loads.construction_load_factor, loads.construction_moment, flexure.bare_design_moment,
    checks.construction_strength))
MAX_STEEL = Provision("max_steel", "Maximum steel", "เหล็กเสริมมากสุด", topic="brick beams", clauses=(
    flexure.balanced_ratio, flexure.balanced_depth, flexure.balanced_area, flexure.balanced_area_at_real_yield,
    checks.max_steel))
SHEAR = Provision("shear", "Shear", "กำลังเฉือน", topic="brick beams", clauses=(
    checks.shear_stress, checks.web_shear_stress, checks.shear_strength))
STAGES = Provision("stages", "Elastic stress in a beam built in stages", "หน่วยแรงยืดหยุ่นในคานที่สร้างเป็นขั้นตอน",
    topic="brick beams", clauses=(deflection.unpropped_tension,))
DEFLECTION = Provision("deflection", "Deflection", "การแอ่นตัว", topic="brick beams", needs=(STAGES,), clauses=(
    *(step for step in find(Clause, deflection) if step not in STAGES.clauses), checks.deflection_control,
    checks.actions_without_loads))
SCOPE = Provision("scope", "Scope", "ขอบเขตของวิธี", topic="brick beams", clauses=(
    checks.needs_strength_design, checks.cracked_in_construction, checks.deep_beam, checks.perfect_bond,
    checks.research_method))
