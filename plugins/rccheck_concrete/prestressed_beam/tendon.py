"""What the prestress and the self weight do at a section."""

import numpy as np

from rccheck import Column, Quantity, clause, given, otherwise
from rccheck.dimensions import FORCE, LENGTH, STRESS
from rccheck_concrete.beam.reinforcement import DB_MAX, ROUND_SETS

D_TENDON = Quantity(
    "d_tendon", LENGTH, "d_ps", "From the compression face to the tendon", "ระยะจากผิวรับแรงอัดถึงเหล็กอัดแรง"
)
FPC = Quantity(
    "fpc",
    STRESS,
    "f_pc",
    "Prestress at the centroid, or at the web's end if less",
    "หน่วยแรงอัดจากการอัดแรงที่ศูนย์ถ่วง หรือที่รอยต่อเอวกับปีกหากน้อยกว่า",
)
F_JUNCTION = Quantity(
    "f_junction", STRESS, "f_j", "Prestress where the web meets the flange", "หน่วยแรงอัดจากการอัดแรงที่รอยต่อเอวกับปีก"
)
FPE = Quantity("fpe", STRESS, "f_pe", "Prestress at the tension face", "หน่วยแรงอัดที่ผิวรับแรงดึงจากการอัดแรง")
FD = Quantity("fd", STRESS, "f_d", "Tension there from self weight", "หน่วยแรงดึงที่ผิวรับแรงดึงจากน้ำหนักตัวเอง")
VP = Quantity("Vp", FORCE, "V_p", "Vertical component of the prestress", "แรงประกอบแนวตั้งของแรงอัด")
AS_FY = Quantity("As_fy", FORCE, "T_y", "Yield force of the plain tension steel", "แรงครากของเหล็กรับแรงดึงที่ไม่อัดแรง")


@clause(D_TENDON, evidence="calculated")
def tendon_depth(hogging: Column, h: Column, y_top: Column, e_x: Column = otherwise("e")) -> Column:
    return np.where(hogging, h - y_top - e_x, y_top + e_x)


def _centroid_in_flange(y_top: Column, h: Column, hf: Column = 0.0, hf2: Column = 0.0) -> Column:
    return (y_top < hf) | (y_top > h - hf2)


@clause(F_JUNCTION, when=_centroid_in_flange, evidence="calculated")
def junction_prestress(
    Pe: Column,
    Ag: Column,
    Ig: Column,
    y_top: Column,
    h: Column,
    e_x: Column = otherwise("e"),
    hf: Column = 0.0,
    hf2: Column = 0.0,
) -> Column:
    y_j = np.where(y_top < hf, hf, h - hf2)
    return Pe / Ag + Pe * e_x * (y_j - y_top) / Ig


@clause(FPC, evidence="calculated")
def centroid_prestress(Pe: Column, Ag: Column, f_junction: Column = np.inf) -> Column:
    return np.minimum(Pe / Ag, f_junction)


@clause(FPE, evidence="calculated")
def face_prestress(
    hogging: Column, Pe: Column, Ag: Column, yt: Column, Ig: Column, e_x: Column = otherwise("e")
) -> Column:
    _bending = Pe * e_x * yt / Ig
    return np.where(hogging, Pe / Ag - _bending, Pe / Ag + _bending)


@clause(FD, evidence="calculated")
def face_self_weight_stress(hogging: Column, M_self: Column, yt: Column, Ig: Column) -> Column:
    return np.where(hogging, -M_self, M_self) * yt / Ig


@clause(VP, evidence="calculated")
def tendon_shear(Pe: Column, slope: Column) -> Column:
    return Pe * np.sin(slope)


@clause(AS_FY, when=lambda stated=given("As"): stated, evidence="calculated")
def plain_steel_force(As: Column, fy: Column) -> Column:
    return As * fy


@clause(DB_MAX, evidence="calculated")
def prestressed_largest_bar(torsion_bars: Column, bent_bars: Column, ds: Column) -> Column:
    return np.maximum(np.maximum(torsion_bars.largest, bent_bars.largest), ds)


@clause(ROUND_SETS, evidence="calculated")
def prestressed_round_sets(torsion_bars: Column, bent_bars: Column, stirrups: Column) -> Column:
    return 1.0 * (torsion_bars.round | bent_bars.round) + 1.0 * stirrups.round
