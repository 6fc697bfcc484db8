"""A beam's bars, bracing, flanges and ties."""

from rccheck import Provision
from rccheck_aci318.detailing import proportions as rules
from rccheck_aci318.detailing import ties

BAR_SPACING = Provision("bar_spacing", "Bar spacing", "ระยะห่างของเหล็กเสริม", topic="detailing",
    clauses=(rules.width_needed, rules.bar_spacing))
BRACING = Provision("bracing", "Lateral support", "การค้ำยันด้านข้าง", topic="detailing",
    clauses=(rules.bracing, rules.braced_at_supports))

_FLANGE = ("T-beams", "คานรูปตัวที")
_AS_A_FLANGE = (rules.flange_within_bay, rules.flange_is_slab, rules.ell_is_held)
FLANGE_WIDTH_BY_SPAN = Provision("flange_width_by_span", *_FLANGE, topic="detailing",
    clauses=(rules.flange_width_by_span, *_AS_A_FLANGE))
FLANGE_WIDTH_BY_CLEAR_SPAN = Provision("flange_width_by_clear_span", *_FLANGE, topic="detailing",
    clauses=(rules.flange_width_by_clear_span, *_AS_A_FLANGE))

TIES = Provision("ties", "Ties", "เหล็กปลอกรัดเหล็กรับแรงอัด", topic="detailing", clauses=(
    ties.compression_steel_needed, ties.compression_ties, ties.least_tie, ties.ties_are_closed, ties.tied_bars_unknown))
