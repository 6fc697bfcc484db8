"""The kinds that arise only as parts of a floor."""

from rccheck import Column, Kind, clause
from rccheck_aci318.flexure import provisions as flexure
from rccheck_aci318.general import provisions as general
from rccheck_aci318.one_way import provisions as one_way
from rccheck_aci318.shear import provisions as shear
from rccheck_concrete.beam import inputs as beam
from rccheck_concrete.beam.geometry import steel_ratio
from rccheck_concrete.flat_slab import inputs
from rccheck_concrete.flat_slab.geometry import WU
from rccheck_concrete.inputs import FC, FY, handed_down
from rccheck_concrete.one_way_slab.geometry import S_BARS, slab_extreme_depth
from rccheck_concrete.slab_column.inputs import H

_SHARED = (FC, FY, H, beam.D, handed_down(WU), *inputs.DESIGN_STRIP_INPUTS)


@clause(beam.AS_C, evidence="calculated")
def no_compression_steel() -> Column:
    """A slab has no ties, so the far mat is left out."""
    return 0.0


SLAB_STRIP = Kind(
    "slab_strip",
    "A column or middle strip of a floor, at one place",
    "แถบเสาหรือแถบกลางที่ตำแหน่งหนึ่ง",
    inputs=(*_SHARED, *inputs.STRIP_INPUTS, handed_down(S_BARS, inputs.GIVE_BARS)),
    clauses=(steel_ratio, slab_extreme_depth, no_compression_steel),
    provisions=(*flexure.OF_A_SLAB, one_way.SLAB_MIN_STEEL),
    draws_on=(*general.DESIGN_VALUES, one_way.SHRINKAGE_STEEL),
    part_only=True,
)
SLAB_SECTION = Kind(
    "slab_section",
    "A section across a whole design strip, d from a support",
    "หน้าตัดตลอดแถบออกแบบที่ระยะ d จากที่รองรับ",
    inputs=(*(each for each in _SHARED if each not in (FY, H)), *inputs.SECTION_INPUTS),
    clauses=(steel_ratio,),
    provisions=(one_way.SLAB_SHEAR,),
    draws_on=(general.SHEAR_PHI, shear.ROOT_STRENGTH_CAPPED, shear.CONCRETE_SHEAR),
    part_only=True,
)
SLAB_OPENING = Kind(
    "slab_opening",
    "An opening in a floor, and the bars that run one way past it",
    "ช่องเปิดในแผ่นพื้นและเหล็กเสริมในทิศทางหนึ่ง",
    inputs=inputs.OPENING_INPUTS,
    part_only=True,
)
