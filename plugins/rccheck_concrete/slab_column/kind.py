"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_concrete import borrowed
from rccheck_concrete.beam import actions as beam_actions
from rccheck_concrete.beam import reinforcement as beam_bars
from rccheck_concrete.beam.slips import depth_beyond_section
from rccheck_concrete.not_covered import NOT_COVERED
from rccheck_concrete.slab_column import actions, overstated, reinforcement, section, slips
from rccheck_concrete.slab_column.inputs import INPUTS
from rccheck_concrete.slab_column.picture import column_pictures

TWO_WAY_NOT_COVERED = (
    *NOT_COVERED,
    Text("a slab's bar extensions and corner steel", "ระยะยื่นของเหล็กพื้นและเหล็กเสริมมุม"),
    Text("the strength of shearheads and studs", "กำลังของเหล็กหมวกหัวเสาและหมุดรับแรงเฉือน"),
)
_BORROWED = (
    "size_effect shear_yield design_concrete_shear flexure_yield yield_strain block_factor"
    " tension_control_fixed tension_control_past_yield balanced_ratio max_ratio_by_balance"
    " min_concrete deformed_bars large_bar_cover"
)

SLAB_COLUMN = Kind(
    "slab_column",
    "Punching of a slab at one column",
    "แรงเฉือนทะลุของแผ่นพื้นที่เสา",
    inputs=INPUTS,
    clauses=(
        *find(Clause, section, actions, reinforcement, slips, overstated),
        beam_actions.combined_moment,
        beam_actions.combined_shear,
        beam_actions.moment_twice,
        beam_actions.shear_twice,
        beam_bars.stirrup_strength,
        beam_bars.round_stirrup_grade,
        beam_bars.stirrup_grade,
        beam_bars.unmarked_stirrups,
        beam_bars.plain_stirrups,
        depth_beyond_section,
    ),
    borrows=(
        *borrowed.TENSION_PHI,
        *borrowed.SHEAR_PHI,
        *borrowed.SQRT_FC,
        *(f"aci318.{name}" for name in _BORROWED.split()),
    ),
    not_covered=TWO_WAY_NOT_COVERED,
    pictures=column_pictures,
    sized_by=("c1", "c2"),
    example_ruleset="eit1008-38",
)
