"""The shear and the moments that a floor passes to its columns.

Arrays have a row for each numbered line, and a column for each lettered one.
"""

from __future__ import annotations

import numpy as np
from attrs import frozen

from rccheck import Column, Quantity, Text, assumption, at_least, clause
from rccheck.dimensions import OBJECT
from rccheck_aci318.two_way.frames import Frame
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.flat_slab.beams import has_beams
from rccheck_concrete.flat_slab.grid import Grid, beside

STEMS = Quantity("stems", OBJECT, "stems", "Factored weight of the beams below the slab", "น้ำหนักประลัยของคานส่วนที่พ้นท้องพื้น")
FORCES = Quantity("column_forces", OBJECT, "forces", "What the floor passes to each column", "แรงที่แผ่นพื้นถ่ายเข้าแต่ละเสา")


@frozen(eq=False)
class Forces:
    load: np.ndarray  # on the whole tributary area
    shift: tuple[np.ndarray, ...]  # along x, and along y
    moment: tuple[np.ndarray, ...]
    punched: np.ndarray  # there is a column, and beams do not carry all its shear


@clause(
    STEMS,
    kinds=FLOOR,
    method=Text("Width times projection, as dead load", "ความกว้างคูณส่วนที่พ้นท้องพื้น เป็นน้ำหนักคงที่"),
    evidence="calculated",
)
def beam_stem_weights(floor_beams: Column, h: Column, dead_factor: Column, *, slab_unit_weight: Column) -> Column:
    return [
        tuple(weight * each.width * np.maximum(each.depth - thick, 0) for each in beams)
        for beams, thick, weight in zip(floor_beams, h, dead_factor * slab_unit_weight, strict=True)
    ]


def _along(frame: Frame, dead: float, live: float, k_transfer: float) -> tuple[np.ndarray, ...]:
    """By line and support: the shear moved, the moment, and whether the beams are stiff."""
    arriving, leaving = beside(frame.shear_shift.T)
    longer, shorter = np.sort(beside(frame.ln), axis=0)[::-1]
    moment = 0.07 * frame.l2 * ((dead + live / 2) * longer**2 - dead * shorter**2)
    moment[:, [0, -1]] = k_transfer * frame.M0[:, [0, -1]]
    stiff = at_least(np.minimum(*beside(frame.stiffness.T, 1.0)), 1)
    return (arriving - leaving).T, moment, stiff.T


def _forces(frames: tuple[Frame, Frame], grid: Grid, stems: tuple[np.ndarray, np.ndarray], *loads: float) -> Forces:
    (shift_x, M_x, stiff_x), (shift_y, M_y, stiff_y) = (_along(each, *loads) for each in frames)
    x, y = grid.x.along.tributary, grid.y.along.tributary[:, None]
    load = frames[0].wu * x * y + stems[0][:, None] * x + stems[1] * y
    there = (grid.positions() == "interior") | (not grid.walls)
    return Forces(load, (shift_x, shift_y.T), (M_x, M_y.T), there & ~(stiff_x & stiff_y.T))


@clause(
    FORCES,
    kinds=FLOOR,
    method=Text(
        "Tributary load, with the shear of an end span's unequal moments. Across an edge,"
        " k_transfer·M0. Elsewhere, 0.07[(wD + wL/2)·l2·ln² − wD·l2·l′n²]",
        "น้ำหนักบนพื้นที่รับผิดชอบ รวมแรงเฉือนจากโมเมนต์ที่ไม่เท่ากันของช่วงนอก ที่ขอบใช้ k_transfer·M0"
        " ที่อื่นใช้ 0.07[(wD + wL/2)·l2·ln² − wD·l2·l′n²]",
    ),
    evidence="calculated",
)
def forces_at_columns(
    frames: Column, grid: Column, stems: Column, wu_dead: Column, wu_live: Column, k_transfer: Column
) -> Column:
    rows = zip(frames, grid, stems, wu_dead, wu_live, k_transfer, strict=True)
    return [_forces(*row) for row in rows]


@assumption(
    Text(
        "Where every beam at a column has α·l2/l1 of 1 or more, the beams carry its shear, and"
        " punching is not checked. At other columns the slab alone carries it.",
        "เสาที่คานทุกตัวมี α·l2/l1 ตั้งแต่ 1 ถือว่าคานรับแรงเฉือนทั้งหมดและไม่ตรวจแรงเฉือนทะลุ เสาอื่นถือว่าแผ่นพื้นรับทั้งหมด",
    ),
    kinds=FLOOR,
)
def stiff_beams_carry_shear(interior_beams: Column, edge_beams: Column) -> Column:
    return has_beams(interior_beams, edge_beams)
