"""The stiffness of a section at service load, gross and cracked."""

import numpy as np

from rccheck import Column, Quantity, Text, clause, otherwise
from rccheck.dimensions import INERTIA, LENGTH, MOMENT, NUMBER, STRESS
from rccheck_concrete.beam.actions import unfactored_moment
from rccheck_concrete.elastic import axis_depth, first_moment, second_moment

SECTIONS = ("beam", "one_way_slab")
EC = Quantity("Ec", STRESS, "E_c", "Modulus of the concrete", "โมดูลัสยืดหยุ่นของคอนกรีต")
N_ELASTIC = Quantity("n_elastic", NUMBER, "n_e", "Modular ratio, not rounded", "อัตราส่วนโมดูลัส ไม่ปัดเศษ")
FR = Quantity("fr", STRESS, "f_r", "Modulus of rupture", "โมดูลัสแตกร้าว")
Y_TOP = Quantity("y_top", LENGTH, "y_g", "Depth to the centroid of the gross section", "ความลึกถึงศูนย์ถ่วงของหน้าตัดทั้งหมด")
IG = Quantity("Ig", INERTIA, "I_g", "Inertia of the gross section", "โมเมนต์อินเนอร์เชียของหน้าตัดทั้งหมด")
MCR = Quantity("Mcr", MOMENT, "M_cr", "Cracking moment", "โมเมนต์แตกร้าว")
C_CR = Quantity("c_cr", LENGTH, "c_cr", "Depth of the neutral axis, cracked and elastic", "ความลึกแกนสะเทินของหน้าตัดร้าว")
ICR = Quantity("Icr", INERTIA, "I_cr", "Inertia of the cracked transformed section", "โมเมนต์อินเนอร์เชียของหน้าตัดแปลงร้าว")


@clause(EC, kinds=SECTIONS, evidence="calculated")
def elastic_modulus(fc: Column, *, ec_coefficient: Column) -> Column:
    return ec_coefficient * np.sqrt(fc)


@clause(N_ELASTIC, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def elastic_ratio(Ec: Column, *, Es: Column) -> Column:
    return Es / Ec


@clause(FR, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def rupture_modulus(fc: Column, *, rupture_coefficient: Column) -> Column:
    return rupture_coefficient * np.sqrt(fc)


@clause(Y_TOP, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def gross_centroid(h: Column, b: Column, bf: Column = otherwise("b"), hf: Column = 0.0) -> Column:
    _flange = (bf - b) * hf
    return np.where(hf > 0, (b * h**2 / 2 + _flange * hf / 2) / (b * h + _flange), h / 2)


@clause(IG, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def gross_inertia(b: Column, h: Column, y_top: Column, bf: Column = otherwise("b"), hf: Column = 0.0) -> Column:
    _web = b * h**3 / 12
    _flange = (bf - b) * hf * (hf**2 / 12 + (y_top - hf / 2) ** 2)
    return np.where(hf > 0, _web + b * h * (h / 2 - y_top) ** 2 + _flange, _web)


@clause(MCR, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def cracking_moment(fr: Column, Ig: Column, hogging: Column, h: Column, y_top: Column) -> Column:
    y_t = np.where(hogging, y_top, h - y_top)
    return fr * Ig / y_t


def _transformed(As_c: Column, n: Column, c: Column, d_c: Column) -> Column:
    """Steel above the neutral axis displaces concrete."""
    return np.where(c > d_c, n - 1, n) * As_c


def _first_moments(
    c_cr: Column,
    n_elastic: Column,
    b: Column,
    As: Column,
    d: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
) -> tuple[Column, Column]:
    _concrete = first_moment(c_cr, b, overhang, hf)
    _steel = _transformed(As_c, n_elastic, c_cr, d_c) * (c_cr - d_c)
    return np.where(As_c > 0, _concrete + _steel, _concrete), n_elastic * As * (d - c_cr)


@clause(
    C_CR,
    kinds=SECTIONS,
    when=unfactored_moment,
    method=Text("The centroid of the cracked transformed section", "ศูนย์ถ่วงของหน้าตัดแปลงร้าว"),
    satisfies=_first_moments,
    evidence="calculated",
)
def cracked_axis(
    n_elastic: Column,
    b: Column,
    As: Column,
    d: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
) -> Column:
    def depth(n_c: Column) -> Column:
        area, moment = n_elastic * As + n_c * As_c, n_elastic * As * d + n_c * As_c * d_c
        return axis_depth(b, overhang, hf, area, moment)

    above = depth(n_elastic - 1)
    return np.where(above > d_c, above, depth(n_elastic))


@clause(ICR, kinds=SECTIONS, when=unfactored_moment, evidence="calculated")
def cracked_inertia(
    c_cr: Column,
    n_elastic: Column,
    b: Column,
    As: Column,
    d: Column,
    As_c: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
) -> Column:
    _singly = second_moment(c_cr, b, overhang, hf) + n_elastic * As * (d - c_cr) ** 2
    _steel = _transformed(As_c, n_elastic, c_cr, d_c) * (c_cr - d_c) ** 2
    return np.where(As_c > 0, _singly + _steel, _singly)
