"""Live loads by occupancy, and what the ministerial regulations change."""

from rccheck import Provision
from rccheck_eit.law import live_loads as live
from rccheck_eit.law import regulations as law

LIVE_LOADS = Provision("live_loads", "Live loads by occupancy", "น้ำหนักบรรทุกจรตามการใช้งาน", topic="loads", clauses=(
    live.least_live_load, live.occupancy_listed, live.occupancy_unlisted, live.live_by_occupancy, live.live_from_table,
    live.live_load))
BELOW_THE_LAW = Provision("below_the_law", "Live loads below the law's", "น้ำหนักบรรทุกจรที่ต่ำกว่ากฎหมาย", topic="loads",
    clauses=(live.below_the_law,))
PHI_BY_CONTROL = Provision("phi_by_control", "Strength reduction by quality control", "ตัวคูณลดกำลังตามการควบคุมคุณภาพ",
    topic="loads", clauses=(law.flexure_phi_by_control, law.compression_phi_by_control, law.shear_phi_by_control))
STRENGTH_COUNTED = Provision("strength_counted", "Strength counted", "กำลังของวัสดุที่ใช้คำนวณ", topic="materials",
    clauses=(law.concrete_counted, law.steel_counted, law.stirrups_counted))
CONCRETE_ALLOWABLE_BY_LAW = Provision("concrete_allowable_by_law", "Allowable stress in concrete",
    "หน่วยแรงที่ยอมให้ของคอนกรีต", topic="materials", clauses=(law.concrete_allowable_by_law,))
