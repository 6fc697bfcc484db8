"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_aci318.deflection import provisions as deflection
from rccheck_aci318.detailing import provisions as detailing
from rccheck_aci318.flexure import provisions as flexure
from rccheck_aci318.general import provisions as general
from rccheck_aci318.shear import provisions as shear
from rccheck_concrete import round_bars
from rccheck_concrete.beam import actions, readings, reinforcement, slips
from rccheck_concrete.beam import geometry as beam_geometry
from rccheck_concrete.not_covered import NOT_COVERED
from rccheck_concrete.one_way_slab import geometry
from rccheck_concrete.one_way_slab.choices import slab_choices
from rccheck_concrete.one_way_slab.inputs import INPUTS
from rccheck_concrete.one_way_slab.picture import slab_pictures
from rccheck_concrete.provisions import LOAD_FACTORS

ONE_WAY_SLAB = Kind(
    "one_way_slab",
    "A strip of a slab that spans one way",
    "แผ่นพื้นทางเดียว",
    aliases=("slab", "พื้น", "แผ่นพื้น", "ตารางพื้น"),
    inputs=INPUTS,
    clauses=(
        *find(Clause, geometry),
        *round_bars.IN_A_SECTION,
        reinforcement.shear_without_bars,
        beam_geometry.tension_face,
        beam_geometry.steel_ratio,
        beam_geometry.clear_span,
        beam_geometry.depth_unknown,
        beam_geometry.face_unknown,
        reinforcement.bars_unknown,
        actions.combined_moment,
        actions.combined_shear,
        actions.face_without_moment,
        actions.moment_twice,
        actions.shear_twice,
        slips.depth_beyond_section,
        slips.bars_overlap,
        slips.no_clear_span,
        readings.moment_turned,
        readings.unfactored_moments_turned,
        readings.below_own_weight,
        readings.below_own_weight_unfactored,
        readings.end_moment_turned,
        readings.moment_left_blank,
    ),
    provisions=(
        *general.MATERIALS,
        *flexure.OF_A_SLAB,
        deflection.MIN_DEPTH,
        general.DEEP_BY_SPAN,
        general.SHORT_SHEAR_SPAN,
    ),
    draws_on=(LOAD_FACTORS, *general.DESIGN_VALUES, shear.ROOT_STRENGTH_CAPPED, shear.CONCRETE_SHEAR, detailing.TIES),
    not_covered=(*NOT_COVERED, Text("concentrated loads on a slab", "น้ำหนักกระทำเป็นจุดบนพื้น")),
    pictures=slab_pictures,
    choices=slab_choices,
    example_ruleset="eit1008-38",
    per_width=True,
)
