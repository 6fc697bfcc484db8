"""Two-way floors, by the Direct Design Method."""

from rccheck import Provision
from rccheck_aci318.punching.provisions import PUNCHING_TOP_STEEL
from rccheck_aci318.two_way import beam_parts, column_forces, column_parts, conditions, frames, strips, thickness
from rccheck_aci318.two_way import floor_openings as openings
from rccheck_aci318.two_way import method_limits as limits
from rccheck_aci318.two_way import one_way_shear as shear
from rccheck_concrete.flat_slab import geometry
from rccheck_concrete.provisions import LOAD_FACTORS

DDM_LIMITS = Provision("ddm_limits", "Limits of the Direct Design Method", "ข้อจำกัดของวิธีออกแบบโดยตรง", topic="floors",
    clauses=(limits.ddm_span_count, limits.ddm_panel_ratio, limits.ddm_span_difference, limits.ddm_column_offset,
    limits.ddm_load_ratio, limits.relative_beam_stiffness, limits.ddm_beam_stiffness, limits.outside_direct_design))

DROP_PANELS = Provision("drop_panels", "Drop panels", "แป้นหัวเสา", topic="floors",
    clauses=(thickness.drop_panels_count, thickness.drop_panels_too_small, strips.depth_from_drop))
SHEAR_CAPS = Provision("shear_caps", "Shear caps", "แป้นรับแรงเฉือน", topic="floors",
    clauses=(thickness.shear_caps_count, thickness.drops_as_shear_caps))

_THICKNESS = ("Thickness of two-way slabs", "ความหนาของแผ่นพื้นสองทาง")
_BY_TABLE = (
    thickness.thickness_table_row, thickness.beyond_thickness_table, thickness.longest_clear_spans,
    thickness.thickness_by_table, thickness.two_way_min_thickness, thickness.two_way_thickness)
THICKNESS_TO_75 = Provision("thickness_to_75", *_THICKNESS, topic="floors",
    clauses=(thickness.table_ends_at_75, *_BY_TABLE))
THICKNESS_TO_80 = Provision("thickness_to_80", *_THICKNESS, topic="floors",
    clauses=(thickness.table_ends_at_80, *_BY_TABLE))
THICKNESS_BY_LATER_TABLE = Provision("thickness_by_later_table", *_THICKNESS, topic="floors",
    clauses=(thickness.table_ends_at_75, thickness.thickness_from_later_table, *_BY_TABLE))
THICKNESS_ON_BEAMS = Provision("thickness_on_beams", "Thickness of slabs on beams", "ความหนาของแผ่นพื้นบนคาน",
    topic="floors", clauses=(thickness.worst_panel_on_beams, thickness.thickness_on_beams))

_DDM = ("Direct Design Method", "วิธีออกแบบโดยตรง")
_MOMENTS = (
    frames.direct_design_moments, conditions.unrestrained_on_columns, conditions.restraint_too_slight,
    conditions.edge_is_fixed, conditions.softest_panel, conditions.beams_too_soft, conditions.supports_like_walls,
    strips.floor_strips, frames.static_moment, strips.static_moment_next, strips.strip_moment,
    beam_parts.beam_bars_missing, beam_parts.bars_of_floor_beams, beam_parts.floor_beam_sections,
    beam_parts.floor_beam_moments)
DIRECT_DESIGN = Provision("direct_design", *_DDM, topic="floors", clauses=(frames.end_span_by_edge, *_MOMENTS))
DIRECT_DESIGN_BY_RESTRAINT = Provision("direct_design_by_restraint", *_DDM, topic="floors",
    clauses=(frames.restraint_by_stiffness, frames.end_span_by_restraint, *_MOMENTS))
PATTERN_LOADING = Provision("pattern_loading", "Pattern loading", "การจัดน้ำหนักบรรทุกจร", topic="floors",
    clauses=(frames.pattern_loading,))
STRIP_MIN_STEEL = Provision("strip_min_steel", "Minimum steel in two-way slabs", "เหล็กเสริมน้อยสุดในแผ่นพื้นสองทาง",
    topic="floors", clauses=(strips.strip_min_area,))
TWO_WAY_SPACING = Provision("two_way_spacing", "Spacing of bars in two-way slabs", "ระยะเรียงเหล็กในแผ่นพื้นสองทาง",
    topic="floors", clauses=(strips.two_way_spacing,))

_EDGE = ("Moment at an edge column", "โมเมนต์ที่เสาต้นริม")
EDGE_MOMENT_BY_TABLE = Provision("edge_moment_by_table", *_EDGE, topic="floors", clauses=(frames.edge_moment_by_table,))
EDGE_MOMENT_FIXED = Provision("edge_moment_fixed", *_EDGE, topic="floors", clauses=(frames.edge_moment_fixed,))
COLUMN_MOMENTS = Provision("column_moments", "Moments at columns", "โมเมนต์ที่เสา", topic="floors",
    clauses=(column_forces.forces_at_columns, conditions.one_direction_at_a_time))
SHEAR_ON_BEAMS = Provision("shear_on_beams", "Shear in slabs on beams", "แรงเฉือนในแผ่นพื้นบนคาน", topic="floors",
    clauses=(column_forces.stiff_beams_carry_shear,))
WIDE_BEAMS = Provision("wide_beams", "Punching through a wide beam", "การเฉือนทะลุผ่านคานกว้าง", topic="floors",
    clauses=(conditions.wide_beams, conditions.band_may_punch))
FLOOR_PUNCHING = Provision("floor_punching", "Two-way shear in a floor", "แรงเฉือนสองทางในแผ่นพื้น", topic="floors",
    clauses=(column_parts.mean_slab_depth, column_parts.floor_columns, column_parts.floor_drop_panels),
    needs=(WIDE_BEAMS,))
FLOOR_SHEAR = Provision("floor_shear", "One-way shear in slabs", "แรงเฉือนทางเดียวในแผ่นพื้น", topic="floors",
    clauses=(shear.floor_shear_sections, shear.shear_across_strip))
FLOOR_OPENINGS = Provision("floor_openings", "Openings in slabs", "ช่องเปิดในแผ่นพื้น", topic="floors", clauses=(
    openings.floor_openings, openings.opening_size, openings.opening_on_beams, openings.trim_bars_in_place,
    openings.opening_steel))

RIDERS = (
    LOAD_FACTORS.rider(
        geometry.floor_combinations, geometry.factored_floor_loads, geometry.floor_load,
        column_forces.beam_stem_weights),
    PUNCHING_TOP_STEEL.rider(thickness.shear_caps_short, column_parts.floor_short_caps),
)
