"""Soil pressure, and the actions on the sections that rccheck's own clauses then check."""

from collections.abc import Sequence

import numpy as np

from rccheck import Case, Check, Column, Parameter, Parts, Quantity, cases, clause, parts, requirement
from rccheck.dimensions import AREA_LOAD, FORCE, FORCE_PER_WIDTH, LENGTH, MOMENT_PER_WIDTH, UNIT_WEIGHT
from rccheck_concrete.combinations import DEAD_FACTOR, LIVE_FACTOR, Factors, gravity_cases

KIND = "pad_footing"
WEIGHT = Parameter("footing_unit_weight", UNIT_WEIGHT, "w_c", "Unit weight of the footing")
BEARING = Check("soil.bearing", AREA_LOAD, "Soil pressure", "แรงแบกทานของดิน")
QU = Quantity("qu", AREA_LOAD, "q_u", "Factored net soil pressure", "แรงดันดินสุทธิประลัย")
D = Quantity("d", LENGTH, "d", "Mean depth of the two layers", "ความลึกประสิทธิผลเฉลี่ย")
D_UPPER = Quantity("d_upper", LENGTH, "d_2", "Depth of the upper layer", "ความลึกของเหล็กชั้นบน")
MU = Quantity("Mu", MOMENT_PER_WIDTH, "M_u", "Moment at the column's face", "โมเมนต์ที่ขอบเสา")
VU = Quantity("Vu", FORCE_PER_WIDTH, "V_u", "Shear at d from the face", "แรงเฉือนที่ระยะ d จากขอบเสา")
V_PUNCHING = Quantity("V_punching", FORCE, "V_up", "Load outside the critical section", "แรงเฉือนทะลุประลัย")


@requirement(BEARING, kinds=KIND, evidence="calculated")
def soil_bearing(
    P_dead: Column, P_live: Column, side: Column, h: Column, q_allow: Column, *, footing_unit_weight: Column
) -> tuple[Column, Column]:
    return (P_dead + P_live) / side**2 + footing_unit_weight * h, q_allow


@cases(DEAD_FACTOR, LIVE_FACTOR, kinds=KIND, evidence="calculated")
def combinations(P_dead: Column, P_live: Column, *, load_combinations: Sequence[Factors]) -> list[Case]:
    return gravity_cases(np.True_, [(P_dead, P_live)], load_combinations)


@clause(QU, kinds=KIND, evidence="calculated")
def net_pressure(dead_factor: Column, P_dead: Column, live_factor: Column, P_live: Column, side: Column) -> Column:
    return (dead_factor * P_dead + live_factor * P_live) / side**2


@clause(D, D_UPPER, kinds=KIND, evidence="calculated")
def depths(h: Column, cover: Column, bottom: Column) -> tuple[Column, Column]:
    return h - cover - bottom.db, h - cover - 1.5 * bottom.db


@clause(MU, VU, kinds=KIND, evidence="calculated")
def cantilever(qu: Column, side: Column, column: Column, d_upper: Column) -> tuple[Column, Column]:
    arm = (side - column) / 2
    return qu * arm**2 / 2, qu * np.maximum(arm - d_upper, 0)


@clause(V_PUNCHING, kinds=KIND, evidence="calculated")
def punching_load(qu: Column, side: Column, column: Column, d: Column) -> Column:
    return qu * np.maximum(side**2 - (column + d) ** 2, 0)


@parts(
    "one_way_slab",
    checks=("flexure", "shear"),
    inherits=("h", "fc", "fy", "cover", "bottom"),
    kinds=KIND,
    evidence="calculated",
)
def strip(Mu: Column, Vu: Column, d_upper: Column) -> Parts:
    return Parts(np.arange(len(Mu)), ["strip"] * len(Mu), {"Mu": Mu, "Vu": Vu, "d": d_upper})


@parts("slab_column", checks="punching.strength", inherits=("h", "fc", "fy"), kinds=KIND, evidence="calculated")
def punching(V_punching: Column, column: Column, d: Column) -> Parts:
    values = {"position": "interior", "c1": column, "c2": column, "d": d, "Vu": V_punching}
    return Parts(np.arange(len(d)), ["column"] * len(d), values)
