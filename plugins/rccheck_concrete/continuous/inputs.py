"""What a design states about a continuous beam, its spans and their loads."""

from attrs import evolve

from rccheck import Input, Text
from rccheck.dimensions import AREA_LOAD, FLAG, FORCE, LINE_LOAD, NUMBER, SPAN, WORD
from rccheck_concrete.beam import inputs as beam
from rccheck_concrete.continuous.tables import CASES, any_factored, verify_ends, verify_load, verify_span
from rccheck_concrete.inputs import OCCUPANCY
from rccheck_concrete.ranges import FLOOR_LOADS, LINE_LOADS

_PLACE = ("0 m", "100 m")
_SIDE = ("0.1 m", "100 m")


def _passed_on(declared: Input) -> Input:
    """A span may state it instead, so its default is for the section to take and to list."""
    return evolve(declared, default=None, assumed=None, beside=None, bears_on=())


# Every section has these from its span, or else from the member.
SECTION_INPUTS = tuple(map(_passed_on, (
    *beam.SECTION_INPUTS, beam.WEB_BARS, beam.D,
    beam.SUPPORT_WIDTH, beam.UNBRACED_LENGTH, beam.PARTITIONS, beam.SUSTAINED,
)))
SUPPORTED_ON = Input("supported_on", WORD, "supported on", "What the beam bears on",
                     "ชนิดที่รองรับ", choices=("column", "wall", "girder"), default="column")
TOP_REACH = Input("top_reach", NUMBER, "reach", "Share of a span that top_left or top_right covers",
                  "สัดส่วนของช่วงที่ top_left และ top_right ยื่นถึง", range=(0.05, 1))

LOADS = Input("loads", WORD, "loads", "Other loads, all downward", "น้ำหนักบรรทุกอื่น", many=True,
              verify=verify_load, fields=(
    Input("case", WORD, "case", "Sort of load", "ประเภทน้ำหนักบรรทุก", choices=CASES),
    Input("P", FORCE, "P", "Point load", "น้ำหนักกระทำเป็นจุด", range=("0 kN", "100000 kN")),
    Input("at", SPAN, "a", "Its place, from the span's left end", "ตำแหน่งจากปลายซ้าย", range=_PLACE),
    Input("w", LINE_LOAD, "w", "Line load", "น้ำหนักแผ่", range=LINE_LOADS),
    Input("w_end", LINE_LOAD, "w_end", "The same at its right end", "น้ำหนักแผ่ที่ปลายขวา", range=LINE_LOADS),
    Input("from", SPAN, "a", "Where it starts", "ตำแหน่งเริ่มต้น", range=_PLACE),
    Input("to", SPAN, "b", "Where it ends", "ตำแหน่งสิ้นสุด", range=_PLACE),
    Input("slab", AREA_LOAD, "q", "Load on a two-way panel", "น้ำหนักบนแผ่นพื้นสองทาง", range=FLOOR_LOADS),
    Input("short", SPAN, "S", "The panel's short side", "ด้านสั้นของแผ่นพื้น", range=_SIDE),
    Input("long", SPAN, "L", "The panel's long side", "ด้านยาวของแผ่นพื้น", range=_SIDE),
    Input("side", WORD, "side", "The side that this beam is on", "ด้านที่คานนี้รองรับ", choices=("short", "long")),
))
_PANEL = {"short": "4 m", "long": "5 m", "side": "long"}
SPANS = Input("span", WORD, "spans", "The spans, from left to right", "ช่วงคานจากซ้ายไปขวา",
              many=True, most=200, verify=verify_span, factored=any_factored, fields=(
    Input("length", SPAN, "L", "Length, centre to centre", "ความยาวช่วง", range=_SIDE),
    Input("dead", LINE_LOAD, "w_D", "Uniform dead load", "น้ำหนักบรรทุกคงที่แผ่สม่ำเสมอ", range=LINE_LOADS),
    Input("live", LINE_LOAD, "w_L", "Uniform live load", "น้ำหนักบรรทุกจรแผ่สม่ำเสมอ", range=LINE_LOADS),
    LOADS,
    evolve(_passed_on(beam.TOP), name="top_left", en="Top bars at the left support", th="เหล็กบนที่ที่รองรับซ้าย", aliases=()),
    evolve(_passed_on(beam.TOP), name="top_right", en="Top bars at the right support", th="เหล็กบนที่ที่รองรับขวา",
           aliases=()),
    TOP_REACH, _passed_on(SUPPORTED_ON), *SECTION_INPUTS,
), missing=Text("Give the spans, each under [[continuous_beam.span]].",
                "โปรดระบุช่วงคาน แต่ละช่วงอยู่ใต้ [[continuous_beam.span]]"),
    example=[
        {"length": "5 m", "dead": "1200 kg/m", "live": "600 kg/m", "top_right": "4DB20",
         "loads": [{"case": "live", "P": "2 t", "at": "2 m"}]},
        {"length": "5 m", "dead": "500 kg/m", "top_left": "4DB20",
         "loads": [{"case": "dead", "slab": "360 kg/m2", **_PANEL},
                   {"case": "live", "slab": "300 kg/m2", **_PANEL}]},
    ],
)
ENDS = Input("ends", WORD, "ends", "The left end and the right",
             "ปลายซ้ายและปลายขวา", many=True, choices=("pinned", "fixed", "free"), verify=verify_ends,
             default=("pinned", "pinned"), example=["pinned", "pinned"],
             assumed=Text("ends is not given, and both are taken as pinned.", "ไม่ได้ระบุ ends จึงถือว่าปลายทั้งสองหมุนได้"))
SELF_WEIGHT = Input("self_weight", FLAG, "self weight", "Add the section's own weight to dead load",
                    "รวมน้ำหนักคานเข้ากับน้ำหนักบรรทุกคงที่", default=True)

INPUTS = (*SECTION_INPUTS, ENDS, SELF_WEIGHT, SUPPORTED_ON, TOP_REACH, OCCUPANCY, SPANS)
