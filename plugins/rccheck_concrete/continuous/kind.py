"""The kind itself."""

from rccheck import Clause, Kind, Text, find
from rccheck_concrete.continuous import results, scope, solution
from rccheck_concrete.continuous.choices import continuous_choices
from rccheck_concrete.continuous.inputs import INPUTS
from rccheck_concrete.continuous.picture import continuous_pictures

CONTINUOUS_BEAM = Kind(
    solution.KIND,
    "A beam of one span or many, from its loads",
    "คานต่อเนื่อง",
    inputs=INPUTS,
    clauses=(solution.lay_out_spans, solution.three_moments, *find(Clause, results, scope)),
    not_covered=(
        Text("where bars are cut off", "ตำแหน่งตัดเหล็ก"),
        Text("torsion and axial force in a continuous beam", "แรงบิดและแรงตามแนวแกนในคานต่อเนื่อง"),
        Text("frame action and settlement of supports", "พฤติกรรมโครงข้อแข็งและการทรุดตัวของที่รองรับ"),
        Text("bearing, and holding down against uplift", "แรงแบกทานและการยึดรั้งต้านแรงยก"),
    ),
    pictures=continuous_pictures,
    choices=continuous_choices,
    sized_by=("b", "h"),
    example_ruleset="eit1007-34",
)
