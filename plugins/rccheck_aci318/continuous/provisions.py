"""What a beam of many spans adds to the rules for a section."""

from rccheck import Provision
from rccheck_aci318.continuous import scope
from rccheck_aci318.deflection.provisions import DEFLECTION_LIMITS
from rccheck_aci318.general.provisions import DEEP_BY_SPAN, SHORT_SHEAR_SPAN
from rccheck_concrete.continuous import deflection, sections, solution
from rccheck_concrete.provisions import LOAD_FACTORS

PANEL_LOADS = Provision("panel_loads", "Two-way panels as equivalent uniform loads",
    "น้ำหนักแผ่สม่ำเสมอเทียบเท่าจากพื้นสองทาง", topic="analysis", clauses=(solution.lay_out_spans,))
ELASTIC_ANALYSIS = Provision("elastic_analysis", "Elastic analysis", "การวิเคราะห์แบบยืดหยุ่น", topic="analysis",
    clauses=(solution.three_moments,))
CRITICAL_SECTIONS = Provision("critical_sections", "Critical sections", "หน้าตัดวิกฤต", topic="analysis",
    clauses=(sections.critical_sections,), needs=(PANEL_LOADS, ELASTIC_ANALYSIS))

RIDERS = (
    LOAD_FACTORS.rider(solution.factored_envelope),
    DEFLECTION_LIMITS.rider(
        deflection.deflecting_spans, deflection.deflection_under_factored_load, deflection.cantilever_turns),
    DEEP_BY_SPAN.rider(scope.load_near_support, scope.deep_region_listed),
    SHORT_SHEAR_SPAN.rider(scope.short_spans_at_face),
)
