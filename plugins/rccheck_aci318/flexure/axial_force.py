"""Flexure with an axial force at the gross centroid, by strain compatibility."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rccheck import Column, Quantity, Text, assumption, clause, otherwise
from rccheck.dimensions import FLAG, FORCE, LENGTH, MOMENT, NUMBER
from rccheck_aci318.flexure.steel_limits import balanced_depth
from rccheck_aci318.flexure.strength import neutral_axis, tensile_strain
from rccheck_aci318.general.strength_reduction import phi_by_strain
from rccheck_concrete.section import BLOCK_STRESS, CRUSHING_STRAIN, steel_stress
from rccheck_concrete.stiffness import gross_centroid

_HALVINGS = 18
FAR_FACE = Quantity(
    "far_face", FLAG, "far face", "Under tension, the other face's bars govern", "ภายใต้แรงดึง เหล็กที่ผิวตรงข้ามเป็นตัวควบคุม"
)
C_TENSION = Quantity("c_tension", LENGTH, "c_N", "Depth of the neutral axis, under tension", "ความลึกแกนสะเทินเมื่อมีแรงดึง")
PHI_PN = Quantity(
    "phiPn_tension", FORCE, "φP_n", "Tension carried at this eccentricity", "กำลังรับแรงดึงออกแบบที่ระยะเยื้องศูนย์นี้"
)
TENSION_SHARE = Quantity(
    "tension_share", NUMBER, "r_N", "Share of the strength that tension uses", "สัดส่วนของกำลังที่ใช้รับแรงดึงตามแนวแกน"
)
M_N = Quantity("M_tension", MOMENT, "M_N", "Flexural strength that axial tension uses", "กำลังดัดที่ใช้ไปกับแรงดึงตามแนวแกน")
PB = Quantity("Pb", FORCE, "P_b", "Axial force at balance", "แรงตามแนวแกนที่สภาวะสมดุล")
PHI_AXIAL = Quantity("phi_axial", NUMBER, "φ_N", "φ, as axial compression lowers it", "ตัวคูณลดกำลังเมื่อมีแรงอัดตามแนวแกน")
C_COMPRESSED = Quantity(
    "c_compressed", LENGTH, "c_N", "Depth of the neutral axis, compressed", "ความลึกแกนสะเทินเมื่อมีแรงอัด"
)
MN_COMPRESSED = Quantity("Mn_compressed", MOMENT, "M_n,N", "Nominal strength, compressed", "กำลังดัดระบุเมื่อมีแรงอัด")
EPS_COMPRESSED = Quantity(
    "eps_t_compressed", NUMBER, "ε_t,N", "Outer tensile strain, compressed", "หน่วยการยืดตัวของเหล็กรับแรงดึงชั้นนอกเมื่อมีแรงอัด"
)
PHI_MN_COMPRESSED = Quantity(
    "phiMn_compressed", MOMENT, "φM_n,N", "Design strength, compressed", "กำลังดัดออกแบบเมื่อมีแรงอัด"
)


class Section(NamedTuple):
    """Depths are from the compression face."""

    fc: Column
    beta1: Column
    b: Column
    overhang: Column
    hf: Column
    As: Column
    d: Column
    As_c: Column
    d_c: Column
    fy: Column
    Es: Column
    y_g: Column = 0.0  # to the gross centroid

    def forces(self, c: Column) -> tuple[Column, Column]:
        """The net compression, and its moment about the centroid."""
        _a, _block = self.beta1 * c, BLOCK_STRESS * self.fc
        _in_flange = np.minimum(_a, self.hf)
        C_c, _flange = _block * _a * self.b, _block * self.overhang * _in_flange
        _far, _near = (
            area * (self._stress(depth, c) - np.where(_a > depth, _block, 0))
            for area, depth in ((self.As, self.d), (self.As_c, self.d_c))
        )
        _net = C_c + np.where(self.overhang > 0, _flange, 0) + _far + _near
        _about_face = (C_c * _a + _flange * _in_flange) / 2 + _far * self.d + _near * self.d_c
        return _net, _net * self.y_g - _about_face

    def _stress(self, depth: Column, c: Column) -> Column:
        return steel_stress(CRUSHING_STRAIN * (c - depth) / c, self.fy, self.Es)

    def turned(self, where: Column, h: Column) -> Section:
        """With the other face in compression. A flange there is not counted."""
        both = self.As_c > 0
        other = self._replace(
            overhang=0.0,
            y_g=h - self.y_g,
            As=np.where(both, self.As_c, self.As),
            d=h - np.where(both, self.d_c, self.d),
            As_c=self.As * both,
            d_c=h - self.d,
        )
        return Section(*(np.where(where, *pair) for pair in zip(other, self, strict=True)))


def _root(rising: Callable[[Column], Column], high: Column) -> Column:
    """Halves the range from 0, and ends on the chord."""
    low = 1e-9 * high
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        short = rising(middle) < 0
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    under, over = rising(low), rising(high)
    return low + (high - low) * np.clip(under / np.minimum(under - over, -1e-300), 0, 1)


def _centroid(hogging: Column, h: Column, b: Column, bf: Column, hf: Column) -> Column:
    from_top = gross_centroid(h, b, bf, hf)
    return np.where(hogging, h - from_top, from_top)


@clause(
    FAR_FACE,
    C_TENSION,
    PHI_PN,
    TENSION_SHARE,
    kinds="beam",
    when=lambda Nu, As: (Nu < 0) & (As > 0),
    method=Text(
        "By strain compatibility, with the tension and the moment raised together until the section"
        " fails. Each face's bars act at their own depth, and the tension at the gross centroid",
        "โดยความสอดคล้องของหน่วยการยืดหดตัว เพิ่มแรงดึงและโมเมนต์ไปด้วยกันจนหน้าตัดวิบัติ"
        " เหล็กแต่ละผิวอยู่ที่ความลึกของตน และแรงดึงกระทำที่ศูนย์ถ่วงของหน้าตัด",
    ),
    evidence="calculated",
)
def axial_tension_share(
    N_tension: Column,
    Mu: Column,
    phiMn: Column,
    fc: Column,
    beta1: Column,
    b: Column,
    h: Column,
    As: Column,
    d: Column,
    dt: Column,
    As_c: Column,
    fy_flexure: Column,
    eps_y: Column,
    phi_f: Column,
    hogging: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    bf: Column = otherwise("b"),
    hf: Column = 0.0,
    eps_tc: Column = 0.0,
    phi_c_max: Column = np.inf,
    *,
    Es: Column,
    phi_compression: Column,
) -> tuple[Column, ...]:
    """With no eps_tc, the edition's φ does not vary with strain."""
    y_g, M = _centroid(hogging, h, b, bf, hf), np.abs(Mu)
    # The tension lies short of the bars' own centroid, so it opens the other face first.
    far = M * (As + As_c) < N_tension * (As * (d - y_g) + As_c * (d_c - y_g))
    own = Section(fc, beta1, b, overhang, hf, As, d, As_c, d_c, fy_flexure, Es, y_g)
    s, turning = own.turned(far, h), np.where(far, -M, M)

    def past_the_load(c: Column) -> Column:
        P_n, M_n = s.forces(c)
        return M_n * N_tension + P_n * turning

    bent = neutral_axis(fc, beta1, b, s.As, s.d, s.fy, s.As_c, s.d_c, s.overhang, hf, Es=Es)
    c = _root(past_the_load, bent)
    P_n, M_n = s.forces(c)
    strain = tensile_strain(np.where(far, s.d, dt), c)
    phi = phi_by_strain(strain, eps_y, eps_tc, phi_f, phi_c_max, phi_compression=phi_compression)
    # Either the force or the moment may be nothing, so the ratio takes both.
    ratio = (N_tension * h + M) / (phi * (np.abs(P_n) * h + np.abs(M_n)))
    return far, c, N_tension / ratio, np.maximum(ratio - M / phiMn, 0)


@clause(M_N, kinds="beam", when=lambda Nu: Nu < 0, evidence="calculated")
def axial_tension_moment(N_tension: Column, Mu: Column, phiMn: Column, phiPn_tension: Column = np.inf) -> Column:
    """So that the check's ratio is Nt/φPn, and is still stated as a moment."""
    _beyond = np.maximum(N_tension / phiPn_tension * phiMn - np.abs(Mu), 0)
    return np.where(phiMn > 0, _beyond, np.inf)


def _compressed(Nu: Column, As: Column) -> Column:
    return (Nu > 0) & (As > 0)


@clause(PB, kinds="beam", when=_compressed)
def balanced_force(
    fc: Column,
    beta1: Column,
    b: Column,
    As: Column,
    d: Column,
    As_c: Column,
    fy_flexure: Column,
    eps_y: Column,
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    hf: Column = 0.0,
    *,
    Es: Column,
) -> Column:
    c_b = balanced_depth(d, eps_y)
    return Section(fc, beta1, b, overhang, hf, As, d, As_c, d_c, fy_flexure, Es).forces(c_b)[0]


@clause(PHI_AXIAL, kinds="beam", when=_compressed)
def phi_by_compression(
    Nu: Column,
    fc: Column,
    Ag: Column,
    Pb: Column,
    phi_f: Column,
    phi_c_max: Column = np.inf,
    *,
    phi_compression: Column,
) -> Column:
    phi_c = np.minimum(phi_compression, phi_c_max)
    P_low = np.minimum(0.1 * fc * Ag, phi_c * Pb)
    return np.where(Nu < P_low, phi_f - (phi_f - phi_c) * Nu / P_low, phi_c)


@clause(
    C_COMPRESSED,
    MN_COMPRESSED,
    kinds="beam",
    when=_compressed,
    method=Text(
        "By strain compatibility, at Pn = Nu/φ and about the gross centroid",
        "โดยความสอดคล้องของหน่วยการยืดหดตัว ที่ Pn = Nu/φ รอบศูนย์ถ่วงของหน้าตัดทั้งหมด",
    ),
    evidence="calculated",
)
def compressed_neutral_axis(
    Nu: Column,
    fc: Column,
    beta1: Column,
    b: Column,
    h: Column,
    As: Column,
    d: Column,
    dt: Column,
    As_c: Column,
    fy_flexure: Column,
    eps_y: Column,
    hogging: Column,
    phi_axial: Column = otherwise("phi_f"),
    d_c: Column = 0.0,
    overhang: Column = 0.0,
    bf: Column = otherwise("b"),
    hf: Column = 0.0,
    eps_tc: Column = 0.0,
    phi_c_max: Column = np.inf,
    *,
    Es: Column,
    phi_compression: Column,
) -> tuple[Column, Column]:
    y_g = _centroid(hogging, h, b, bf, hf)
    section = Section(fc, beta1, b, overhang, hf, As, d, As_c, d_c, fy_flexure, Es, y_g)

    def spare(c: Column) -> Column:
        phi = phi_by_strain(tensile_strain(dt, c), eps_y, eps_tc, phi_axial, phi_c_max, phi_compression=phi_compression)
        return phi * section.forces(c)[0] - Nu

    c = _root(spare, h / beta1)
    # A web may be too small for the force that its flange let a beam carry.
    return c, np.maximum(section.forces(c)[1], 0) * (spare(h / beta1) >= 0)


@clause(EPS_COMPRESSED, kinds="beam", when=_compressed, evidence="calculated")
def compressed_strain(dt: Column, c_compressed: Column) -> Column:
    return tensile_strain(dt, c_compressed)


@clause(PHI_MN_COMPRESSED, kinds="beam", when=_compressed, evidence="calculated")
def compressed_moment_by_load(phi_axial: Column, Mn_compressed: Column) -> Column:
    return phi_axial * Mn_compressed


@clause(PHI_MN_COMPRESSED, kinds="beam", when=_compressed, evidence="calculated")
def compressed_moment_by_strain(
    Mn_compressed: Column,
    eps_t_compressed: Column,
    eps_y: Column,
    eps_tc: Column,
    phi_f: Column,
    phi_c_max: Column = np.inf,
    *,
    phi_compression: Column,
) -> Column:
    phi_N = phi_by_strain(eps_t_compressed, eps_y, eps_tc, phi_f, phi_c_max, phi_compression=phi_compression)
    return phi_N * Mn_compressed


@assumption(
    Text(
        "Axial compression up to 0.1 f′c Ag earns nothing: the worse of the section with it and"
        " without it governs. The beam is not slender under it.",
        "แรงอัดตามแนวแกนที่ไม่เกิน 0.1 f′c Ag ไม่เพิ่มกำลัง ใช้ค่าที่แย่กว่าระหว่างมีและไม่มีแรงอัด และถือว่าคานไม่ชะลูด",
    ),
    kinds="beam",
)
def compression_earns_nothing(Nu: Column) -> Column:
    return Nu > 0
