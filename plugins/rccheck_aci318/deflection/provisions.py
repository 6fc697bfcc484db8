"""Least depth, and computed deflection."""

from rccheck import Provision
from rccheck_aci318.deflection import computed, depth
from rccheck_concrete.provisions import CRACKED_SECTION

BY_DEPTH_OR_DEFLECTION = (depth.depth_not_enough, depth.deflection_control, depth.deflection_needed)
MIN_DEPTH = Provision("min_depth", "Minimum depth, or computed deflection", "ความลึกน้อยสุด หรือการแอ่นตัวที่คำนวณได้",
    topic="deflection", clauses=(depth.min_depth, *BY_DEPTH_OR_DEFLECTION))

_INERTIA = ("Effective inertia", "โมเมนต์ความเฉื่อยประสิทธิผล")
INERTIA_BY_BRANSON = Provision("inertia_by_branson", *_INERTIA, topic="deflection", needs=(CRACKED_SECTION,),
    clauses=(computed.greatest_service_moment, computed.inertia_by_branson))
INERTIA_BY_BISCHOFF = Provision("inertia_by_bischoff", *_INERTIA, topic="deflection", needs=(CRACKED_SECTION,),
    clauses=(computed.greatest_service_moment, computed.inertia_by_bischoff))

ELASTIC_DEFLECTION = Provision("elastic_deflection", "Elastic deflection of a beam", "การแอ่นตัวแบบยืดหยุ่นของคาน",
    topic="deflection", clauses=(
    computed.deflection_shape, computed.gross_deflection, computed.uniform_load_shape,
    computed.section_governs_deflection))
IMMEDIATE_DEFLECTION = Provision("immediate_deflection", "Immediate deflection", "การแอ่นตัวทันที", topic="deflection",
    clauses=(computed.dead_deflection, computed.live_deflection), needs=(ELASTIC_DEFLECTION,))
LONG_TERM_DEFLECTION = Provision("long_term_deflection", "Long-term deflection", "การแอ่นตัวระยะยาว", topic="deflection",
    clauses=(computed.long_term_deflection,))
DEFLECTION_LIMITS = Provision("deflection_limits", "Deflection limits", "ขีดจำกัดการแอ่นตัว", topic="deflection", clauses=(
    computed.governing_deflection, computed.deflection_without_service_loads, computed.deflection_of_continuous_span,
    computed.deflection_at_another_section, computed.deflection_under_tension))
