"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_brick import geometry, loads
from rccheck_brick.inputs import INPUTS, KIND
from rccheck_brick.picture import brick_pictures
from rccheck_concrete import borrowed, stiffness

# From fy, eps_t and Mn to phiMn, each by the rule of the edition beneath.
_FROM_THE_BEAM = (
    "flexure_yield",
    "yield_strain",
    "fixed_phi",
    "tension_control_fixed",
    "tension_control_past_yield",
    "phi_by_strain",
    "design_moment",
    "real_yield",
)

BRICK_BEAM = Kind(
    KIND,
    "A reinforced hollow brick beam, bare or topped with concrete",
    "คานประกอบคอนกรีต-อิฐเสริมเหล็ก",
    inputs=INPUTS,
    clauses=(*find(Clause, geometry), *loads.SLIPS),
    borrows=(
        stiffness.elastic_modulus.id,
        *borrowed.TENSION_PHI,
        *borrowed.SHEAR_PHI,
        *(f"aci318.{name}" for name in _FROM_THE_BEAM),
    ),
    not_covered=(
        Text("shear between topping and brick", "แรงเฉือนระหว่างคอนกรีตเททับกับอิฐ"),
        Text("minimum steel in a brick beam", "เหล็กเสริมน้อยสุดของคานอิฐ"),
        Text("shear in a brick beam during construction", "แรงเฉือนในคานอิฐขณะก่อสร้าง"),
        Text("long-term deflection of a brick beam", "ระยะโก่งระยะยาวของคานอิฐ"),
        Text(
            "cover, anchorage, bearing and lateral bracing of a brick beam",
            "ระยะหุ้ม ระยะฝัง แรงแบกทาน และการค้ำยันด้านข้างของคานอิฐ",
        ),
    ),
    pictures=brick_pictures,
    sized_by=("b", "h"),
    example_ruleset="aci318-71+mks+brick",
)
