"""What a design states about a floor.

Grid lines are lettered along x and numbered along y, from the corner A1.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from attrs import evolve

from rccheck import Input, Text
from rccheck.dimensions import AREA, AREA_LOAD, FLAG, FORCE, LENGTH, NUMBER, SPAN, WORD
from rccheck_concrete.beam.inputs import AS
from rccheck_concrete.inputs import COVER, EXPOSURE, FC, FLOOR_LIVE, FY, FYT, OCCUPANCY, bars_input, mat_input
from rccheck_concrete.ranges import FLOOR_LOADS
from rccheck_concrete.slab_column import inputs as column
from rccheck_concrete.slab_column.inputs import RECTANGLE, SIZES, verify_opening

EDGES = ("flat_plate", "edge_beam", "beams", "unrestrained", "restrained")
BEAMS = ("beam_x", "beam_y", "edge_beam")


def _verify_spans(spans: Sequence[float]) -> None:
    if not spans:
        raise ValueError('Give the spans, such as ["6 m", "6 m", "6 m"].')


def _verify_extra(extra: Mapping[str, Any]) -> None:
    if not {"at", "bars"} <= extra.keys():
        raise ValueError('Extra bars need at, such as "supports" or "A-B", and bars.')


def _verify_column(entry: Mapping[str, Any]) -> None:
    if "at" not in entry:
        raise ValueError('Say which columns with at, such as "B2", "B2, C2", "edge" or "all".')


def _whole_mat(face: str, th: str) -> Input:
    return mat_input(face, f"The {face} mat, each way", f"ตะแกรงเหล็ก{th}ทั้งสองทิศทาง", example="DB12@0.20",
                     assumed=Text(f"{face} is not given: only {face}_x, {face}_y and extra bars count on that face.",
                                  f"ไม่ได้ระบุ {face} ผิวนั้นจึงนับเฉพาะ {face}_x, {face}_y และเหล็กเสริมพิเศษ"))


SPANS_X, SPANS_Y = (
    Input(f"spans_{a}", SPAN, f"l_{a}", f"Spans along {a}, centre to centre",
          f"ช่วงพื้นตามแกน {a}", range=("0.5 m", "30 m"), many=True, most=100, verify=_verify_spans, example=[span] * 3)
    for a, span in (("x", "6 m"), ("y", "5 m"))
)
D_X, D_Y = (
    Input(f"d_{a}", LENGTH, f"d_{a}", f"Effective depth of the bars along {a}",
          f"ความลึกประสิทธิผลของเหล็กตามแกน {a}", range=column.D.range,
          missing=Text("Give d_x and d_y, or cover and the bars.", "โปรดระบุ d_x และ d_y หรือ cover และเหล็กเสริม"))
    for a in "xy"
)
COLUMN_X, COLUMN_Y = (
    Input(f"column_{a}", LENGTH, f"c_{a}", f"Size of an interior column along {a}",
          f"ขนาดเสาภายในตามแกน {a}", range=SIZES, example="60 cm",
          missing=Text("Give column_x and column_y, or column_diameter.",
                       "โปรดระบุ column_x และ column_y หรือ column_diameter"))
    for a in "xy"
)
OUTER_LAYER = Input("outer_layer", WORD, "outer layer", "Direction of the bars nearest the faces",
                    "ทิศทางของเหล็กชั้นนอก", choices=("x", "y"))

GEOMETRY = (
    SPANS_X, SPANS_Y, evolve(column.H, example="25 cm"), D_X, D_Y, OUTER_LAYER, COLUMN_X, COLUMN_Y,
    Input("column_diameter", LENGTH, "D", "Diameter of round columns", "เส้นผ่านศูนย์กลางเสากลม", range=SIZES),
    Input("edge_column", LENGTH, "c_e", "Size of a perimeter column across the edge",
          "ขนาดเสาริมในทิศตั้งฉากกับขอบพื้น", range=SIZES, example="60 cm",
          assumed=Text("edge_column is not given: perimeter columns are as large as the others.",
                       "ไม่ได้ระบุ edge_column จึงถือว่าเสาริมมีขนาดเท่าเสาภายใน")),
    *(Input(f"offset_{a}", LENGTH, f"e_{a}", f"Most that a column stands off its line, along {a}",
            f"ระยะเยื้องศูนย์มากสุดของเสาตามแกน {a}", range=("0 mm", "10 m"), default="0 cm",
            assumed=Text("Columns with no offset given stand on their grid lines.",
                         "เสาที่ไม่ได้ระบุระยะเยื้องถือว่าอยู่บนแนวเสา"))
      for a in "xy"),
    Input("edge", WORD, "edge", "How the floor's edges are held",
          "สภาพขอบนอกของพื้น", choices=EDGES, default="flat_plate", example="flat_plate"),
    Input("edge_walls", FLAG, "edge walls", "Walls carry the edges, in place of columns", "ขอบพื้นวางบนกำแพงแทนเสา"),
    Input("alpha_ec", NUMBER, "α_ec", "Stiffness of the equivalent edge column over the slab's",
          "อัตราส่วนสติฟเนสของเสาริมเทียบเท่าต่อแผ่นพื้น", range=(0, 1000)),
    *(Input(f"drop_{a}", SPAN, f"a_{a},drop", f"Size of an interior drop panel along {a}",
            f"ขนาดแป้นหัวเสาตามแกน {a}", range=SIZES) for a in "xy"),
    Input("drop_depth", LENGTH, "h_drop", "Projection of the drop panels below the slab",
          "ความหนาแป้นหัวเสาส่วนที่พ้นท้องพื้น", range=("10 mm", "2 m")),
    *(Input(f"capital_{a}", LENGTH, f"c_{a},cap", f"Size of an interior capital along {a}",
            f"ขนาดหมวกหัวเสาตามแกน {a}", range=SIZES, beside=f"capital_{other}",
            assumed=Text(f"capital_{a} is not given, so the column does not flare along {a}.",
                         f"ไม่ได้ระบุ capital_{a} จึงถือว่าเสาไม่ผายออกตามแกน {a}"))
      for a, other in ("xy", "yx")),
    Input("openings", WORD, "openings", "Openings, from the grid point A1",
          "ช่องเปิด วัดจากจุดตัดแนว A1", many=True, verify=verify_opening, bears_on=("opening.size",),
          assumed=Text("No openings are given, so the floor has none.", "ไม่ได้ระบุช่องเปิด จึงถือว่าพื้นไม่มีช่องเปิด"),
          fields=(*RECTANGLE, *(bars_input(f"trim_{a}", f"Bars added beside it along {a}, all told",
                                           f"เหล็กเสริมข้างช่องเปิดตามแกน {a}") for a in "xy"))),
)
LOADS = (
    Input("superimposed_dead", AREA_LOAD, "w_SD", "Dead load beyond the slab's own weight",
          "น้ำหนักบรรทุกคงที่เพิ่มเติม", range=FLOOR_LOADS, default="0 kg/m2", aliases=("SDL",), example="100 kg/m2"),
    FLOOR_LIVE, OCCUPANCY,
)

_DIRECTION = Input("direction", WORD, "direction", "The way that the bars run", "ทิศทางของเหล็ก", choices=("x", "y"))
_STRIP = Input("strip", WORD, "strip", "The sort of strip", "ชนิดของแถบ", choices=("column", "middle"))
_LINE = Input("line", WORD, "line", "The strips, by their grid lines", "แนวของแถบ")
_AT = Input("at", WORD, "at", "Places: supports, spans, B or A-B, for example", "ตำแหน่ง")
_WHICH = evolve(_AT, en="The columns: by name, as B2, or interior, edge, corner or all", th="เสา")
BARS = (
    _whole_mat("bottom", "ล่าง"), _whole_mat("top", "บน"),
    *(mat_input(f"{face}_{a}", f"The {face} mat along {a}, if it differs", f"เหล็ก{th}ตามแกน {a}")
      for face, th in (("bottom", "ล่าง"), ("top", "บน")) for a in "xy"),
    Input("extra_bars", WORD, "extra", "Bars added to the mats, by strip and place",
          "เหล็กเสริมพิเศษตามแถบและตำแหน่ง", many=True, verify=_verify_extra,
          assumed=Text("No strip has extra bars.", "ไม่มีเหล็กเสริมพิเศษในแถบใด"),
          fields=(_DIRECTION, _STRIP, _LINE, _AT, mat_input("bars", "The bars", "เหล็กเสริม")),
          example=[{"strip": "column", "at": "supports", "bars": "DB12@0.20"}]),
    Input("columns", WORD, "columns", "Top bars and shear steel added at columns",
          "เหล็กบนและเหล็กรับแรงเฉือนที่เสริมเพิ่มที่เสา", many=True, verify=_verify_column,
          assumed=Text("No column has extra top bars or shear steel.", "ไม่มีเหล็กบนพิเศษหรือเหล็กรับแรงเฉือนที่เสาใด"),
          fields=(_WHICH, *(bars_input(f"top_{a}", f"Top bars along {a}, within 1.5h of the faces",
                                       f"เหล็กบนตามแกน {a} ภายในระยะ 1.5h จากผิวเสา") for a in "xy"),
                  column.STIRRUPS, column.LEGS, column.STIRRUP_EXTENT, column.BENT_BARS,
                  column.BENT_ANGLE, column.SHEARHEAD),
          example=[{"at": "edge, corner", "top_x": "2DB16", "top_y": "2DB16"}]),
)

_BEAM_WORDS = (("the interior beams along x", "คานภายในตามแกน x"),
               ("the interior beams along y", "คานภายในตามแกน y"), ("the edge beams", "คานขอบ"))
BEAM_INPUTS = (
    *(declared for beam, (en, th) in zip(BEAMS, _BEAM_WORDS, strict=True) for declared in (
        Input(f"{beam}_width", LENGTH, "b_w", f"Width of {en}", f"ความกว้าง{th}", range=("50 mm", "5 m")),
        Input(f"{beam}_depth", LENGTH, "h_b", f"Overall depth of {en}", f"ความลึก{th}", range=("50 mm", "6 m")),
        bars_input(f"{beam}_top", f"Top bars of {en}, at the supports", f"เหล็กบนของ{th}"),
        bars_input(f"{beam}_bottom", f"Bottom bars of {en}", f"เหล็กล่างของ{th}"),
    )),
    Input("beam_cover", LENGTH, "cover_b", "Clear cover in the beams", "ระยะหุ้มของคาน", range=COVER.range),
    evolve(column.STIRRUPS, name="beam_stirrups", en="Stirrups of the beams", th="เหล็กปลอกของคาน", default=None,
           aliases=()),
)

INPUTS = (*GEOMETRY, FC, FY, FYT, evolve(COVER, example="2 cm"), EXPOSURE, *LOADS, *BARS, *BEAM_INPUTS)

# What a floor hands to its parts. A design states none of these.
GIVE_BARS = Text("Some strips have no bars: give top and bottom. Each strip reports As_req and As_min.",
                 "บางแถบไม่มีเหล็กเสริม โปรดระบุ top และ bottom แต่ละแถบแสดงค่า As_req และ As_min ไว้แล้ว")
_WIDTH = Input("width", SPAN, "b_strip", "Width of the strip", "ความกว้างแถบ")
DESIGN_STRIP_INPUTS = (
    evolve(AS, missing=GIVE_BARS),
    Input("l2", SPAN, "l_2", "Width of the design strip", "ความกว้างแถบออกแบบ"),
    Input("ln", SPAN, "l_n", "Clear span, and at least 0.65 of the span", "ช่วงว่าง ไม่น้อยกว่า 0.65 ของช่วง"),
)
STRIP_INPUTS = (
    _WIDTH,
    Input("b", LENGTH, "b", "Width in compression", "ความกว้างส่วนรับแรงอัด"),
    Input("drop_depth", LENGTH, "h_drop", "Projection of the drop panel", "ความหนาแป้นหัวเสา"),
    Input("hogging", FLAG, "at a support", "The top is in tension", "ผิวบนรับแรงดึง"),
    Input("l2_next", SPAN, "l′_2", "Width of the design strip on the next line", "ความกว้างแถบออกแบบของแนวถัดไป"),
    Input("moment_factor", NUMBER, "k_M", "Share of M0 at this place", "สัดส่วนของ M0 ที่ตำแหน่งนี้"),
    Input("pattern_factor", NUMBER, "δ_s", "Factor for pattern loading", "ตัวคูณผลของการจัดน้ำหนักบรรทุก"),
    Input("share", NUMBER, "k_s", "This strip's share of the design strip's moment", "สัดส่วนโมเมนต์ของแถบนี้จากแถบออกแบบ"),
    Input("share_next", NUMBER, "k′_s", "Its share of the next design strip's moment",
          "สัดส่วนโมเมนต์ของแถบนี้จากแถบออกแบบถัดไป"),
    Input("beam_share", NUMBER, "k_b", "The beam's share of the column strip's moment", "สัดส่วนโมเมนต์ของแถบเสาที่คานรับ"),
)
SECTION_INPUTS = (
    Input("b", LENGTH, "b", "Width of the section, less any opening", "ความกว้างหน้าตัดหักช่องเปิด"),
    Input("V_shift", FORCE, "ΔV", "Shear from an end span's unequal moments", "แรงเฉือนจากโมเมนต์ที่ไม่เท่ากันของช่วงนอก"),
)
OPENING_INPUTS = (
    Input("crossing", WORD, "crossing", "The strips that cross there", "แถบที่ตัดกัน"),
    Input("cut", LENGTH, "b_cut", "Width that openings take from the strip there", "ความกว้างของแถบที่ช่องเปิดตัดไป"),
    _WIDTH,
    Input("As_cut", AREA, "A_s,cut", "Top and bottom steel that it interrupts",
          "เนื้อที่เหล็กบนและล่างที่ถูกตัด", missing=GIVE_BARS),
    Input("As_trim", AREA, "A_s,trim", "Steel added beside it", "เนื้อที่เหล็กเสริมข้างช่องเปิด",
          missing=Text("Give each opening its trim_x and trim_y: the bars added beside it.",
                       "โปรดระบุ trim_x และ trim_y ของทุกช่องเปิด คือเหล็กเสริมข้างช่องเปิด")),
)
