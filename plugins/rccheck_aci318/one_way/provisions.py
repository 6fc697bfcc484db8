"""One-way slabs. The strips of a floor take these too."""

from rccheck import Provision
from rccheck_aci318.detailing.provisions import TIES
from rccheck_aci318.one_way import slab_steel as slab

SLAB_MIN_STEEL = Provision("slab_min_steel", "Minimum steel in slabs", "เหล็กเสริมน้อยสุดในแผ่นพื้น", topic="slabs",
    clauses=(slab.slab_min_area, slab.slab_min_steel))
SHRINKAGE_STEEL = Provision("shrinkage_steel", "Shrinkage steel", "เหล็กเสริมกันร้าว", topic="slabs",
    clauses=(slab.shrinkage_steel_ratio, slab.shrinkage_steel, slab.unmarked_shrinkage_bars))
ONE_WAY_SPACING = Provision("one_way_spacing", "Spacing of slab bars", "ระยะเรียงเหล็กพื้น", topic="slabs",
    clauses=(slab.one_way_spacing,))
NO_TIES = TIES.rider(slab.slab_has_no_ties)
SLAB_SHEAR = Provision("slab_shear", "Shear in slabs", "แรงเฉือนในแผ่นพื้น", topic="slabs", clauses=(slab.slab_shear,))
