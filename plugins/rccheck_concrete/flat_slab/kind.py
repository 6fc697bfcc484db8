"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_aci318.general import provisions as general
from rccheck_concrete.flat_slab import beams, geometry, reinforcement, slips
from rccheck_concrete.flat_slab.inputs import INPUTS
from rccheck_concrete.flat_slab.picture import floor_pictures
from rccheck_concrete.slab_column.kind import TWO_WAY_NOT_COVERED

FLAT_SLAB = Kind(
    "flat_slab",
    "A whole floor, by the Direct Design Method",
    "แผ่นพื้นไร้คานทั้งชั้น โดยวิธีออกแบบโดยตรง",
    inputs=INPUTS,
    clauses=find(Clause, geometry, beams, reinforcement, slips),
    provisions=general.MATERIALS,
    not_covered=(
        *TWO_WAY_NOT_COVERED,
        Text("torsion in a floor's beams", "แรงบิดในคานของแผ่นพื้น"),
        Text("the columns and walls under a floor", "เสาและกำแพงที่รองรับแผ่นพื้น"),
        Text("the Equivalent Frame Method", "วิธีโครงข้อแข็งเทียบเท่า"),
        Text("any load on a floor but uniform gravity load", "น้ำหนักบนแผ่นพื้นที่ไม่ใช่น้ำหนักแผ่สม่ำเสมอในแนวดิ่ง"),
    ),
    pictures=floor_pictures,
    example_ruleset="eit1008-38",
)
