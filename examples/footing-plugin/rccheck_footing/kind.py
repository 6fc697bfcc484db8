"""What a design states about a footing, and what cannot be built."""

from attrs import evolve

from rccheck import Column, Input, Kind, Text, at_least, refusal
from rccheck.dimensions import AREA_LOAD, FORCE, LENGTH, SPAN, WORD
from rccheck_concrete.materials import COVER, FC, FY
from rccheck_concrete.spaced_bars import SPACED_PROPERTIES, read_mat
from rccheck_footing.picture import footing_pictures

_LOADS = ("0 kN", "100 MN")
INPUTS = (
    Input("side", SPAN, "B", "Side of the footing", "ความกว้างฐานราก", range=("0.3 m", "20 m"), example="2 m"),
    Input("h", LENGTH, "h", "Thickness", "ความหนาฐานราก", range=("10 cm", "3 m"), example="45 cm"),
    Input("column", LENGTH, "c", "Side of the column", "ขนาดเสา", range=("10 cm", "3 m"), example="30 cm"),
    FC,
    FY,
    evolve(COVER, example="7.5 cm"),
    Input(
        "bottom",
        WORD,
        "bottom",
        "Bottom bars, each way",
        "เหล็กล่างทั้งสองทิศทาง",
        notation=read_mat,
        properties=SPACED_PROPERTIES,
        example="DB16@0.20",
    ),
    Input("P_dead", FORCE, "P_D", "Unfactored dead load", "น้ำหนักบรรทุกคงที่", range=_LOADS, example="35 t"),
    Input("P_live", FORCE, "P_L", "Unfactored live load", "น้ำหนักบรรทุกจร", range=_LOADS, example="15 t"),
    Input(
        "q_allow",
        AREA_LOAD,
        "q_a",
        "Allowable soil pressure",
        "กำลังแบกทานที่ยอมให้ของดิน",
        range=("10 kPa", "10 MPa"),
        example="15 t/m2",
    ),
)


@refusal("column", "The column must be smaller than the footing.")
def column_too_wide(column: Column, side: Column) -> Column:
    return at_least(column, side)


@refusal("h", "The cover and two layers of bars do not fit in this thickness.")
def too_thin(h: Column, cover: Column, bottom: Column) -> Column:
    return at_least(cover + 2 * bottom.db, h)


PAD_FOOTING = Kind(
    "pad_footing",
    "A square pad footing under a central load",
    "ฐานรากแผ่สี่เหลี่ยมจัตุรัส รับน้ำหนักตรงศูนย์",
    inputs=INPUTS,
    clauses=(column_too_wide, too_thin),
    not_covered=(
        Text("moments on a footing, and soil over it", "โมเมนต์บนฐานรากและดินถมเหนือฐานราก"),
        Text("settlement, dowels and a footing's cover", "การทรุดตัว เหล็กเดือย และระยะหุ้มของฐานราก"),
    ),
    pictures=footing_pictures,
    example_ruleset="eit1008-38+footing",
)
