"""The kind itself, and its inputs."""

from __future__ import annotations

from attrs import evolve

from rccheck import Clause, Input, Kind, Text, find
from rccheck.dimensions import WORD, per_width
from rccheck_concrete import borrowed, round_bars
from rccheck_concrete.beam import actions, inputs, readings, reinforcement, slips
from rccheck_concrete.beam import geometry as beam_geometry
from rccheck_concrete.beam.kind import NOT_COVERED
from rccheck_concrete.materials import COVER, EXPOSURE, FC, FY
from rccheck_concrete.one_way_slab import geometry
from rccheck_concrete.one_way_slab.choices import slab_choices
from rccheck_concrete.one_way_slab.picture import slab_pictures
from rccheck_concrete.spaced_bars import SPACED_PROPERTIES, read_mat
from rccheck_concrete.split_bars import spaced_from_columns

_EXAMPLES = {"Mu": "1.2 t-m/m", "Vu": "1.5 t/m"}


def _mat(name: str, en: str, th: str, example: str | None, *aliases: str) -> Input:
    return Input(
        name,
        WORD,
        name,
        en,
        th,
        notation=read_mat,
        properties=SPACED_PROPERTIES,
        default="none",
        aliases=aliases,
        example=example,
        from_columns=spaced_from_columns,
    )


def _per_width(action: Input) -> Input:
    dimension = per_width(action.dimension)
    return evolve(action, dimension=dimension, example=_EXAMPLES.get(action.name))


ONE_WAY_SLAB = Kind(
    "one_way_slab",
    "A strip of a slab that spans one way",
    "แผ่นพื้นทางเดียว",
    aliases=("slab", "พื้น", "แผ่นพื้น", "ตารางพื้น"),
    inputs=(
        evolve(inputs.H, en="Thickness", th="ความหนาพื้น", example="15 cm", aliases=("t", "thickness", "หนา", "ความหนา")),
        *(FC, FY, evolve(COVER, example="2 cm"), EXPOSURE),
        _mat("bottom", "Bottom bars", "เหล็กล่าง", "DB12@0.20", *inputs.BOTTOM.aliases),
        _mat("top", "Top bars", "เหล็กบน", None, *inputs.TOP.aliases),
        _mat("transverse", "Shrinkage bars, across the span", "เหล็กกันร้าว", "DB10@0.25"),
        evolve(_per_width(inputs.AS), range=("0 mm2/m", "100000 mm2/m")),
        inputs.D,
        *(_per_width(each) for each in inputs.ACTION_INPUTS if each.name[0] in "MV"),
        evolve(inputs.SPAN_LENGTH, example="3 m"),
        *(inputs.SUPPORT, inputs.SUPPORT_WIDTH, inputs.PARTITIONS, *inputs.DEFLECTION_INPUTS),
        inputs.MOMENT_LAYOUT,
    ),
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
    borrows=(
        actions.gravity_combinations.id,
        *borrowed.FLEXURE,
        *borrowed.COMPRESSION_STEEL,
        *borrowed.REQUIRED_STEEL,
        *borrowed.MAX_STEEL,
        *borrowed.CONCRETE_SHEAR,
        *borrowed.DEPTH,
        *borrowed.MATERIALS,
    ),
    not_covered=(*NOT_COVERED, Text("concentrated loads on a slab", "น้ำหนักกระทำเป็นจุดบนพื้น")),
    pictures=slab_pictures,
    choices=slab_choices,
    example_ruleset="eit1008-38",
    per_width=True,
)
