"""A floor's use, by which a ruleset may set its live load."""

from rccheck import Column, Input, Text, below
from rccheck.dimensions import AREA_LOAD, WORD

OCCUPANCIES = (
    "roof",
    "canopy",
    "house",
    "hotel",
    "condominium",
    "dormitory",
    "office",
    "bank",
    "shophouse",
    "school",
    "office_corridor",
    "hotel_corridor",
    "hospital_corridor",
    "store",
    "assembly",
    "car_park",
    "school_corridor",
    "warehouse",
    "factory",
    "archive",
    "assembly_corridor",
    "library_stacks",
    "truck_park",
    "roof_deck",
    "lecture_room",
    "ward",
    "fire_stair",
    "shop_lobby",
    "wholesale",
)
LIGHTEST_FLOOR_LOAD = "10 kg/m2"
LOAD_SLIPPED = "A floor load under 10 kg/m2 has most likely lost its unit. Is it in kPa, or t/m2?"


def too_light(load: Column, lightest: Column) -> Column:
    return (load > 0) & below(load, lightest)


def _occupancy(word: str) -> str:
    """No guess at a misspelt one: the nearest word may be a lighter use."""
    word = "roof_deck" if word == "ดาดฟ้า" else word
    if word not in OCCUPANCIES:
        raise ValueError(f"Expected one of: {', '.join(OCCUPANCIES)}.")
    return word


OCCUPANCY = Input(
    "occupancy",
    WORD,
    "occupancy",
    "What the floor is used for",
    "ประเภทการใช้อาคาร",
    choices=OCCUPANCIES,
    names=_occupancy,
    bears_on=("loads.live",),
    assumed=Text(
        "occupancy is not given, so the live load is taken to be enough for the floor's use.",
        "ไม่ได้ระบุ occupancy จึงถือว่าน้ำหนักบรรทุกจรเพียงพอสำหรับการใช้งานของพื้น",
    ),
)
FLOOR_LIVE = Input(
    "live",
    AREA_LOAD,
    "w_L",
    "Unfactored live load",
    "น้ำหนักบรรทุกจร",
    range=("0 kPa", "100 kPa"),
    aliases=("LL",),
    example="300 kg/m2",
    missing=Text(
        "Give live, or occupancy under a ruleset that has a table of live loads, such as th-2566.",
        "โปรดระบุ live หรือระบุ occupancy และใช้มาตรฐานที่มีตารางน้ำหนักบรรทุกจร เช่น th-2566",
    ),
)
