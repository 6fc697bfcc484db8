"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_aci318.flexure import provisions as flexure
from rccheck_aci318.general import provisions as general
from rccheck_brick import geometry, loads
from rccheck_brick.inputs import INPUTS, KIND
from rccheck_brick.picture import brick_pictures
from rccheck_concrete.provisions import ELASTIC_MODULUS

BRICK_BEAM = Kind(
    KIND,
    "A reinforced hollow brick beam, bare or topped with concrete",
    "คานประกอบคอนกรีต-อิฐเสริมเหล็ก",
    inputs=INPUTS,
    clauses=(*find(Clause, geometry), *loads.SLIPS),
    # Each by the rule of the edition beneath.
    draws_on=(*general.DESIGN_VALUES, flexure.FLEXURE, flexure.MAX_STEEL_BY_STRAIN, ELASTIC_MODULUS),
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
