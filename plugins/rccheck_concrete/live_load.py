"""A floor's use, by which a ruleset may set its live load."""

from rccheck import Column, below

_USES = """
    roof canopy house hotel condominium dormitory office bank shophouse school office_corridor hotel_corridor
    hospital_corridor store assembly car_park school_corridor warehouse factory archive assembly_corridor
    library_stacks truck_park roof_deck lecture_room ward fire_stair shop_lobby wholesale
"""
OCCUPANCIES = tuple(_USES.split())
LIGHTEST_FLOOR_LOAD = "10 kg/m2"
LOAD_SLIPPED = "A floor load under 10 kg/m2 has most likely lost its unit. Is it in kPa, or t/m2?"


def too_light(load: Column, lightest: Column) -> Column:
    return (load > 0) & below(load, lightest)


def read_occupancy(word: str) -> str:
    """No guess at a misspelt one: the nearest word may be a lighter use."""
    word = "roof_deck" if word == "ดาดฟ้า" else word
    if word not in OCCUPANCIES:
        raise ValueError(f"Expected one of: {', '.join(OCCUPANCIES)}.")
    return word
