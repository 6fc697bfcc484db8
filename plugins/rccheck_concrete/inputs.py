"""The inputs that kinds of member share, and the patterns that they make their own from."""

from typing import Any, Literal

from rccheck import Input, Quantity, Text
from rccheck.dimensions import AREA_LOAD, LENGTH, STRESS, WORD, Dimension
from rccheck_concrete.bar_numbers import in_plain
from rccheck_concrete.bars import BAR_PROPERTIES, read_bars
from rccheck_concrete.live_load import OCCUPANCIES, read_occupancy
from rccheck_concrete.ranges import CYLINDER_STRENGTHS, FLOOR_LOADS, YIELD_STRENGTHS
from rccheck_concrete.spaced_bars import SPACED_PROPERTIES, read_mat
from rccheck_concrete.steel_grades import steel_grade

FC = Input("fc", STRESS, "f′_c", "Concrete cylinder strength",
           "กำลังอัดของคอนกรีต", range=CYLINDER_STRENGTHS, aliases=("f'c", "fc'", "f′c", "fc′", "f’c", "fc’", "กำลังอัด"),
           example="240 ksc")
FY = Input("fy", STRESS, "f_y", "Yield strength of the main bars",
           "กำลังครากของเหล็กเสริม", range=YIELD_STRENGTHS, names=steel_grade, aliases=("grade", "ชั้นคุณภาพ", "กำลังคราก"),
           example="SD40")
FYT = Input("fyt", STRESS, "f_yt", "Yield strength of the stirrups",
            "กำลังครากของเหล็กปลอก", range=YIELD_STRENGTHS, names=steel_grade, aliases=("fyv", "fys"))
COVER = Input("cover", LENGTH, "cover", "Clear cover to the outermost bar",
              "ระยะหุ้มคอนกรีต", range=("5 mm", "200 mm"), aliases=("covering", "clear cover", "ระยะหุ้ม"), example="4 cm")
EXPOSURE = Input("exposure", WORD, "exposure", "What the concrete is exposed to",
                 "สภาพแวดล้อม", choices=("interior", "weather", "earth"), default="interior",
                 bears_on=("materials.cover",))
BAR_NUMBERS = Input("bar_numbers", WORD, "bar numbers", "What a bar's number, as in #10, stands for",
                    "ความหมายของเบอร์เหล็ก เช่น #10", choices=("inch", "metric", "mm"), rewords=in_plain)

OCCUPANCY = Input("occupancy", WORD, "occupancy", "What the floor is used for",
                  "ประเภทการใช้อาคาร", choices=OCCUPANCIES, names=read_occupancy, bears_on=("loads.live",),
                  assumed=Text("occupancy is not given, so the live load is taken to be enough for the floor's use.",
                               "ไม่ได้ระบุ occupancy จึงถือว่าน้ำหนักบรรทุกจรเพียงพอสำหรับการใช้งานของพื้น"))
FLOOR_LIVE = Input("live", AREA_LOAD, "w_L", "Unfactored live load",
                   "น้ำหนักบรรทุกจร", range=FLOOR_LOADS, aliases=("LL",), example="300 kg/m2",
                   missing=Text("Give live, or occupancy under a ruleset that has a table of live loads,"
                                " such as th-2566.",
                                "โปรดระบุ live หรือระบุ occupancy และใช้มาตรฐานที่มีตารางน้ำหนักบรรทุกจร เช่น th-2566"))

_GIVE_BOTH = Text("Give both {action}_dead and {action}_live. Write 0 with its unit where there is none.",
                  "โปรดระบุทั้ง {action}_dead และ {action}_live หากไม่มีให้ใส่ 0 พร้อมหน่วย")
_ACTIONS: dict[str, Literal["moment", "shear"]] = {"M": "moment", "V": "shear"}


def bars_input(name: str, en: str, th: str, symbol: str = "", **options: Any) -> Input:
    """Bars by their count, such as 4DB25."""
    symbol = symbol or name.replace("_", " ")
    return Input(name, WORD, symbol, en, th, notation=read_bars, properties=BAR_PROPERTIES, **options)


def mat_input(name: str, en: str, th: str, **options: Any) -> Input:
    """Bars by their spacing, such as DB12@0.20."""
    return Input(name, WORD, name.replace("_", " "), en, th, notation=read_mat, properties=SPACED_PROPERTIES, **options)


def unfactored(action: str, dimension: Dimension, en: str, th: str, bears_on: tuple[str, ...] = ()) -> list[Input]:
    """The dead and live parts of one action."""
    return [Input(f"{action}_{load}", dimension, f"{action}_{load[0].upper()}", f"Unfactored {en} from {load} load",
                  f"{th}จากน้ำหนักบรรทุก{thai}", missing=_GIVE_BOTH.fill(action=action), bears_on=bears_on,
                  action=_ACTIONS.get(action))
            for load, thai in (("dead", "คงที่"), ("live", "จร"))]


def handed_down(quantity: Quantity, missing: str | None = None) -> Input:
    """A quantity that a member works out, as an input of its parts."""
    return Input(quantity.name, quantity.dimension, quantity.symbol, quantity.en, quantity.th, missing=missing)
