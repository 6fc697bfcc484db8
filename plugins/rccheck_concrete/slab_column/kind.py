"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_aci318.flexure import provisions as flexure
from rccheck_aci318.general import provisions as general
from rccheck_aci318.shear import provisions as shear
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
    provisions=(*general.MATERIALS, general.SHEAR_PHI, flexure.BALANCED_RATIO),
    draws_on=(*general.DESIGN_VALUES, *flexure.OF_A_SLAB, shear.ROOT_STRENGTH_CAPPED, shear.CONCRETE_SHEAR),
    not_covered=TWO_WAY_NOT_COVERED,
    pictures=column_pictures,
    sized_by=("c1", "c2"),
    example_ruleset="eit1008-38",
)
