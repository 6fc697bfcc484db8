"""The kind itself."""

from rccheck import Clause, Kind, find
from rccheck_concrete import round_bars
from rccheck_concrete.beam import actions, forces, geometry, overstated, readings, reinforcement, slips, weak_axis
from rccheck_concrete.beam.choices import beam_choices
from rccheck_concrete.beam.inputs import (
    ACTION_INPUTS,
    DEFLECTION_INPUTS,
    FORCE_TABLE_INPUTS,
    MOMENT_LAYOUT,
    SECTION_INPUTS,
    SPAN_INPUTS,
    STEEL_INPUTS,
    WEB_BARS,
)
from rccheck_concrete.beam.picture import beam_pictures
from rccheck_concrete.not_covered import NOT_COVERED

BEAM = Kind(
    "beam",
    "One section of a beam, under its actions",
    "หน้าตัดคาน",
    aliases=("คาน",),
    inputs=(
        *SECTION_INPUTS,
        WEB_BARS,
        *STEEL_INPUTS,
        *ACTION_INPUTS,
        *SPAN_INPUTS,
        *DEFLECTION_INPUTS,
        *FORCE_TABLE_INPUTS,
        MOMENT_LAYOUT,
    ),
    clauses=(
        *find(Clause, actions, forces, geometry, reinforcement, slips, overstated, readings),
        *find(Clause, weak_axis),
        *round_bars.IN_A_SECTION,
    ),
    not_covered=NOT_COVERED,
    pictures=beam_pictures,
    choices=beam_choices,
    from_forces=forces.beam_actions,
    zoned_along="span",
    sized_by=("b", "h"),
    example_ruleset="eit1008-38",
)
