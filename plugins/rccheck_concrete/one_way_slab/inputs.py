"""What a design states about a one-way slab: a beam's inputs, per unit width."""

from attrs import evolve

from rccheck import Input
from rccheck.dimensions import per_width
from rccheck_concrete.beam import inputs as beam
from rccheck_concrete.inputs import COVER, EXPOSURE, FC, FY, mat_input
from rccheck_concrete.split_bars import spaced_from_columns

_EXAMPLES = {"Mu": "1.2 t-m/m", "Vu": "1.5 t/m"}


def _mat(name: str, en: str, th: str, example: str | None, *aliases: str) -> Input:
    return mat_input(name, en, th, default="none", aliases=aliases, example=example, from_columns=spaced_from_columns)


def _per_width(declared: Input) -> Input:
    return evolve(declared, dimension=per_width(declared.dimension), example=_EXAMPLES.get(declared.name))


INPUTS = (
    evolve(beam.H, en="Thickness", th="ความหนาพื้น", example="15 cm", aliases=("t", "thickness", "หนา", "ความหนา")),
    FC, FY, evolve(COVER, example="2 cm"), EXPOSURE,
    _mat("bottom", "Bottom bars", "เหล็กล่าง", "DB12@0.20", *beam.BOTTOM.aliases),
    _mat("top", "Top bars", "เหล็กบน", None, *beam.TOP.aliases),
    _mat("transverse", "Shrinkage bars, across the span", "เหล็กกันร้าว", "DB10@0.25"),
    evolve(_per_width(beam.AS), range=("0 mm2/m", "100000 mm2/m")), beam.D,
    *(_per_width(each) for each in beam.ACTION_INPUTS if each.name[0] in "MV"),
    evolve(beam.SPAN_LENGTH, example="3 m"), beam.SUPPORT, beam.SUPPORT_WIDTH, beam.PARTITIONS,
    *beam.DEFLECTION_INPUTS, beam.MOMENT_LAYOUT,
)
