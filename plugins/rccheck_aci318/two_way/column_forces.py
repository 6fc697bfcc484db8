"""The shear and the moments that a floor passes to its columns.

Arrays have a row for each numbered line, and a column for each lettered one.
"""

import numpy as np
from attrs import frozen

from rccheck import Column, Quantity, Text, assumption, at_least, clause
from rccheck.dimensions import OBJECT
from rccheck_aci318.two_way.frames import Frame, Frames
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.flat_slab.beams import has_beams
from rccheck_concrete.flat_slab.grid import XY, Grid, beside

STEMS = Quantity("stems", OBJECT, "stems", "Factored weight of the beams below the slab", "น้ำหนักประลัยของคานส่วนที่พ้นท้องพื้น")
FORCES = Quantity("column_forces", OBJECT, "forces", "What the floor passes to each column", "แรงที่แผ่นพื้นถ่ายเข้าแต่ละเสา")


@frozen(eq=False)
class Forces:
    """What one floor passes to each column."""

    load: np.ndarray  # on the whole tributary area
    shift: XY  # the shear that unequal end moments add
    moment: XY  # unbalanced
    punched: np.ndarray  # there is a column, and beams do not carry all its shear


@clause(
    STEMS,
    kinds=FLOOR,
    method=Text("Width times projection, as dead load", "ความกว้างคูณส่วนที่พ้นท้องพื้น เป็นน้ำหนักคงที่"),
    evidence="calculated",
)
def beam_stem_weights(floor_beams: Column, h: Column, dead_factor: Column, *, slab_unit_weight: Column) -> Column:
    return [
        XY(*(weight * each.width * np.maximum(each.depth - thick, 0) for each in beams))
        for beams, thick, weight in zip(floor_beams, h, dead_factor * slab_unit_weight, strict=True)
    ]


def _shear_shift(frame: Frame) -> np.ndarray:
    arriving, leaving = beside(frame.shear_shift.T)
    return (arriving - leaving).T


def _unbalanced_moment(frame: Frame, dead: float, live: float, k_transfer: float) -> np.ndarray:
    shorter, longer = np.sort(beside(frame.ln), axis=0)
    moment = 0.07 * frame.l2 * ((dead + live / 2) * longer**2 - dead * shorter**2)
    moment[:, [0, -1]] = k_transfer * frame.M0[:, [0, -1]]
    return moment


def _between_stiff_beams(frame: Frame) -> np.ndarray:
    return at_least(np.minimum(*beside(frame.stiffness.T, 1.0)), 1).T


def _forces(frames: Frames, grid: Grid, stems: XY, dead: float, live: float, k_transfer: float) -> Forces:
    """A frame's arrays go by line and support, so those along y are transposed."""
    x, y, sides = frames.x, frames.y, grid.tributary
    return Forces(
        load=x.wu * sides.x * sides.y + stems.x[:, None] * sides.x + stems.y * sides.y,
        shift=XY(_shear_shift(x), _shear_shift(y).T),
        moment=XY(_unbalanced_moment(x, dead, live, k_transfer), _unbalanced_moment(y, dead, live, k_transfer).T),
        punched=grid.has_column & ~(_between_stiff_beams(x) & _between_stiff_beams(y).T),
    )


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
    return list(map(_forces, frames, grid, stems, wu_dead, wu_live, k_transfer))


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
