"""Loads and stiffness, and the mechanics of a section."""

from rccheck import Provision
from rccheck_concrete import round_bars, stiffness
from rccheck_concrete.beam import actions

LOAD_FACTORS = Provision("load_factors", "Load factors", "ตัวคูณน้ำหนักบรรทุก", topic="loads", clauses=(
    actions.gravity_combinations, actions.combined_moment, actions.combined_shear, actions.combined_torque,
    actions.combined_axial))

MIXED_BARS = Provision("mixed_bars", "Round bars are SR24", "เหล็กกลมเป็นชั้นคุณภาพ SR24", topic="flexure",
    clauses=(round_bars.mixed_tension_steel, round_bars.mixed_steel_depth))
GROSS_SECTION = Provision("gross_section", "The gross section", "หน้าตัดเต็ม", topic="deflection",
    clauses=(stiffness.gross_centroid, stiffness.gross_inertia))
CRACKED_SECTION = Provision("cracked_section", "The cracked transformed section", "หน้าตัดแปลงร้าว", topic="deflection",
    clauses=(stiffness.cracked_axis, stiffness.cracked_inertia))

ELASTIC_MODULUS = Provision("elastic_modulus", "Modulus of elasticity", "โมดูลัสยืดหยุ่น", topic="deflection",
    clauses=(stiffness.elastic_modulus, stiffness.elastic_ratio))
CRACKING_MOMENT = Provision("cracking_moment", "Cracking moment", "โมเมนต์แตกร้าว", topic="deflection",
    clauses=(stiffness.rupture_modulus, stiffness.cracking_moment), needs=(GROSS_SECTION,))
