"""A floor's columns, and the edges of its drop panels, as `slab_column` parts."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from rccheck import Column, Parts, Quantity, at_most, clause, parts
from rccheck.dimensions import FLOOR_AREA, FORCE, LENGTH
from rccheck_aci318.punching.openings import reach_of_openings
from rccheck_aci318.punching.transfer import width_at_column
from rccheck_aci318.two_way.column_forces import Forces
from rccheck_aci318.two_way.gathering import Rows, gathered
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.flat_slab.geometry import WU
from rccheck_concrete.flat_slab.grid import Grid, Way, beside
from rccheck_concrete.flat_slab.layout import Entry, Layout, Steel
from rccheck_concrete.slab_column.outline import Box
from rccheck_concrete.slab_column.section import equal_square, section_side

D_MEAN = Quantity("d", LENGTH, "d", "Mean effective depth", "ความลึกประสิทธิผลเฉลี่ย")
V_TRIB = Quantity(
    "V_trib", FORCE, "V_trib", "Load on the tributary area outside the section", "น้ำหนักบนพื้นที่รับผิดชอบนอกหน้าตัดวิกฤต"
)
A_TRIB = Quantity("A_trib", FLOOR_AREA, "A_trib", "Tributary area", "พื้นที่รับผิดชอบ")
V_SHIFT = Quantity(
    "V_shift", FORCE, "ΔV", "Shear from an end span's unequal moments", "แรงเฉือนจากโมเมนต์ที่ไม่เท่ากันของช่วงนอก"
)
_CARRIED = (WU, A_TRIB, V_TRIB, V_SHIFT)
_INHERITED = ("fc", "fy", "fyt", "cover", "exposure")
Pair = tuple[Any, Any]  # along x, and along y


@clause(D_MEAN, kinds=FLOOR, evidence="calculated")
def mean_slab_depth(d_x: Column, d_y: Column) -> Column:
    return (d_x + d_y) / 2


class Site(NamedTuple):
    """What the slab punches round: columns or drop panels, which reach this far from the lines."""

    grid: Grid
    reach: Pair
    h: float
    d: float

    @property
    def outer(self) -> Pair:
        return self.grid.x.along.outer, self.grid.y.along.outer[:, None]

    @property
    def sizes(self) -> Pair:
        return self.grid.x.along.size(self.reach[0]), self.grid.y.along.size(self.reach[1])[:, None]

    def local(self, x: Any, y: Any) -> Pair:
        """In directions 1 and 2. Direction 1 is x, but for an edge that runs along x."""
        turned = self.outer[1] & ~self.outer[0]
        return np.where(turned, y, x), np.where(turned, x, y)


def _in_column_strips(grid: Grid, box: Box) -> np.ndarray:
    """The columns at either end of a span whose column strip the opening lies in."""
    found = []
    for way, (start, end, low, high) in zip(grid.ways, (box, (*box[2:], *box[:2])), strict=True):
        before, after = way.along.extent(way.along.edge)
        spans = (start < after[1:]) & (end > before[:-1])
        inside = (low < way.bounds[1::2]) & (high > way.bounds[::2]) & spans
        found.append(np.add(*beside(inside.T)) > 0)
    return found[0].T | found[1]


def _pushed_out(box: Box, beyond: Box, slab: Box, x: float, y: float) -> Box:
    """An opening in a drop panel, moved along its tangents from the column to the drop's edge."""
    centre, facing = (x, x, y, y), [1, 0, 3, 2]
    left, right, low, high = near = np.subtract(box, centre)
    far = np.subtract(beyond, centre)[facing]
    apart = np.array([left > 0, right < 0, low > 0, high < 0]) & ~np.isclose(beyond, slab)[facing]
    scale = max(1.0, (far[apart] / near[apart]).min(initial=np.inf if apart.any() else 1))
    left, right, low, high = near * scale + centre
    # One that this takes past the slab's edge is stretched back onto it.
    return Box(min(left, slab.right - 1), max(right, slab.left + 1), min(low, slab.high - 1), max(high, slab.low + 1))


def _openings(site: Site, openings: tuple[Entry, ...], reach: Column, strips: bool) -> np.ndarray:
    """For each column, those that count, in its own directions. None where it has none."""
    grid, boxes = site.grid, site.grid.boxes(*site.reach)
    x, y = grid.x.along, grid.y.along
    found = np.full(np.shape(boxes.left), None, object)
    for box in map(Box.of, openings):
        in_strip = _in_column_strips(grid, box)
        counts = at_most(box.distance(boxes), reach) | (strips & in_strip)
        for j, i in np.argwhere(counts):
            own = Box(*(side[j, i] for side in boxes))  # type: ignore[index]
            hole = _pushed_out(box, own, grid.slab, x.lines[i], y.lines[j])
            along_x = (hole.left + hole.right - own.left - own.right) / 2, hole.right - hole.left
            along_y = (hole.low + hole.high - own.low - own.high) / 2, hole.high - hole.low
            # At the far edges, the inside of the floor lies backwards.
            first = (-along_x[0], along_x[1]) if i == x.count else along_x
            second = (-along_y[0], along_y[1]) if j == y.count else along_y
            if y.outer[j] and not x.outer[i]:
                first, second = second, first
            entry = dict(zip(("x", "size_x", "y", "size_y"), map(float, (*first, *second)), strict=True))
            found[j, i] = (*(found[j, i] or ()), entry | {"column_strip": bool(in_strip[j, i])})
    return found


def _checks(word: str, site: Site, forces: Forces, wu: float, values: dict[str, Any]) -> Iterator[Rows]:
    """The shear alone, and then with each direction's moment. A corner takes both together."""
    grid, (outer_x, outer_y) = site.grid, site.outer
    positions, names = grid.positions(), f"{word} " + grid.column_names()
    b_x, b_y = (section_side(*each, site.d) for each in zip(site.outer, site.sizes, strict=True))
    V = forces.load - wu * b_x * b_y
    c1, c2 = site.local(*site.sizes)
    values = {
        "position": positions,
        "c1": c1,
        "c2": c2,
        "h": site.h,
        "d": site.d,
        "V_trib": V,
        "wu": wu,
        "A_trib": grid.x.along.tributary * grid.y.along.tributary[:, None],
        "overhang": 0.0,
        "overhang2": 0.0,
        **values,
    }
    corner, opened = outer_x & outer_y, values["openings"].astype(bool)
    centre = np.where(positions == "interior", "column_centre", "centroid")
    # From the face of the column to that of what is punched round.
    lever_x = (site.reach[0] - grid.x.along.reach) * outer_x
    lever_y = (site.reach[1] - grid.y.along.reach)[:, None] * outer_y
    (shift_x, shift_y), (M_x, M_y) = forces.shift, forces.moment
    V_x, V_y = V + shift_x, V + shift_y
    for suffix, keep, Vu, moments, at_face in (
        ("", True, V, (0.0, 0.0), False),
        (", along x", ~corner, V_x, (M_x - V_x * lever_x, 0.0), outer_x),
        (", along y", ~corner, V_y, (0.0, M_y - V_y * lever_y), outer_y),
        (", both ways", corner, V, (M_x - V * lever_x, M_y - V * lever_y), True),
        # Pattern loading turns either way, which matters once an opening spoils the symmetry.
        (", along x, reversed", opened & ~outer_x, V_x, (-M_x, 0.0), False),
        (", along y, reversed", opened & ~outer_y, V_y, (0.0, -M_y), False),
    ):
        Mu, Mu2 = site.local(*moments)
        at = np.where(at_face, "face", centre).astype(object)
        actions = {"Vu": Vu, "V_shift": Vu - V, "Mu": Mu, "Mu2": Mu2, "moment_at": at}
        # Along an edge, an opening can move the centroid off the line of the reaction.
        actions["moment2_at"] = np.where(corner, at, "column_centre")
        yield Rows(names + suffix, values | actions, forces.punched & keep)


def _transfer_steel(way: Way, steel: Steel, reach: Any, h: float) -> np.ndarray:
    """By line and support. Only the column strip's bars are counted."""
    across = way.across
    width = width_at_column(across.size(reach), h, across.outer, 0.0)[:, None]
    widths = np.zeros((way.shape[0], way.along.count + 1))
    widths[::2] = np.minimum(width, np.minimum(*beside(way.widths[::2].T, np.inf)).T)
    return steel.area(slice(None, None, 2), widths)[::2]


def _top_bars(site: Site, layout: Layout, h: float) -> dict[str, Any]:
    ways = zip(site.grid.ways, layout.steel, site.reach[::-1], strict=True)
    x, y = (_transfer_steel(*each, h) for each in ways)
    return dict(zip(("As_transfer", "As_transfer2"), site.local(x, y.T), strict=True))


def _shear_steel(layout: Layout) -> dict[str, Any]:
    stated = {key: np.not_equal(column, None) for key, column in layout.shear.items()}  # type: ignore[call-overload]
    unstated: dict[str, Any] = {
        "stirrups": "none",
        "bent_bars": "none",
        "shearhead": False,
        "legs": np.nan,
        "stirrup_extent": np.nan,
        "bent_angle": np.where(stated["bent_bars"], np.nan, np.pi / 4),
    }
    return {key: np.where(stated[key], layout.shear[key], other) for key, other in unstated.items()}


def _room_in_drop(site: Site, drop: tuple[float, ...]) -> float:
    """How far shear steel counts: the section beyond it is worked with the drop's depth."""
    clear = min(size / 2 - reach.max() for size, reach in zip(drop, site.reach, strict=True))
    return max(clear - site.d / 2, 0.0)


@parts(
    "slab_column",
    checks=("punching", "flexure"),
    inherits=_INHERITED,
    carries=_CARRIED,
    kinds=FLOOR,
    evidence="calculated",
)
def floor_columns(
    column_forces: Column,
    grid: Column,
    layout: Column,
    wu: Column,
    h: Column,
    d: Column,
    d_x: Column,
    d_y: Column,
    support_x: Column,
    column_x: Column,
    support_y: Column,
    column_y: Column,
    drops_count: Column = False,
    drop_depth: Column = 0.0,
    drop_gain_x: Column = 0.0,
    drop_gain_y: Column = 0.0,
    column_diameter: Column = 0.0,
    drop_x: Column = 0.0,
    drop_y: Column = 0.0,
    openings: Column = (),
    caps_count: Column = False,
    *,
    opening_reach: Column,
    strip_openings_count: bool,
) -> Parts:
    def make(
        forces: Forces,
        grid: Grid,
        layout: Layout,
        wu: float,
        h: float,
        d: float,
        d_x: float,
        d_y: float,
        diameter: float,
        openings: tuple[Entry, ...],
        h_flexure: float,
        dropped: bool,
        *drop: float,
    ) -> Iterator[Rows]:
        site = Site(grid, (grid.x.along.reach, grid.y.along.reach), h, d)
        values = _shear_steel(layout) | _top_bars(site, layout, h_flexure)
        values["d1"], values["d2"] = site.local(d_x, d_y)
        values["drop_panel"] = dropped
        room = _room_in_drop(site, drop) if dropped else np.inf
        values["stirrup_extent"] = extent = np.minimum(values["stirrup_extent"].astype(float), room)
        # A round column reaches further than its square.
        reach = reach_of_openings(h, d, np.nan_to_num(extent), opening_reach)
        reach += (diameter - equal_square(diameter)) / np.sqrt(2)
        values["openings"] = _openings(site, openings, reach, strip_openings_count)
        rounded = (grid.positions() == "interior") & (diameter > 0)
        values["diameter"] = np.where(rounded, diameter, np.nan)
        for name, size in zip(("c1", "c2"), site.local(*site.sizes), strict=True):
            values[name] = np.where(rounded, np.nan, size)
        return _checks("column", site, forces, wu, values)

    drop = drop_depth * (drops_count | caps_count)
    bare = column_diameter * ((support_x == column_x) & (support_y == column_y))
    depths = h + drop, d + drop, d_x + drop_gain_x, d_y + drop_gain_y
    drops = h + drop_depth * drops_count, drops_count | caps_count, drop_x, drop_y
    return gathered(make, column_forces, grid, layout, wu, *depths, bare, openings, *drops)


def _at_drop_edges(
    forces: Forces,
    grid: Grid,
    wu: float,
    h: float,
    d: float,
    drop_x: float,
    drop_y: float,
    openings: tuple[Entry, ...],
    layout: Layout | None = None,
    *,
    reach: Column,
    strips: bool,
) -> Iterator[Rows]:
    site = Site(grid, (drop_x / 2, drop_y / 2), h, d)
    values = {
        "stirrups": "none",
        "bent_bars": "none",
        "bent_angle": np.pi / 4,
        "shearhead": False,
        "openings": _openings(site, openings, reach * h, strips),
        **(_top_bars(site, layout, h) if layout else {}),
    }
    return _checks("drop panel", site, forces, wu, values)


@parts(
    "slab_column",
    checks="punching.strength",
    inherits=_INHERITED,
    carries=_CARRIED,
    kinds=FLOOR,
    when=lambda drops_count=False, caps_count=False, caps_short=False: (drops_count | caps_count) & ~caps_short,
    evidence="calculated",
)
def floor_drop_panels(
    column_forces: Column,
    grid: Column,
    wu: Column,
    h: Column,
    d: Column,
    drop_x: Column,
    drop_y: Column,
    openings: Column = (),
    *,
    opening_reach: Column,
    strip_openings_count: bool,
) -> Parts:
    make = partial(_at_drop_edges, reach=opening_reach, strips=strip_openings_count)
    return gathered(make, column_forces, grid, wu, h, d, drop_x, drop_y, openings)


@parts(
    "slab_column",
    checks=("punching.strength", "punching.top_steel", "punching.top_steel2"),
    inherits=_INHERITED,
    carries=_CARRIED,
    kinds=FLOOR,
    when=lambda caps_short=False: caps_short,
    evidence="calculated",
)
def floor_short_caps(
    column_forces: Column,
    grid: Column,
    wu: Column,
    h: Column,
    d: Column,
    drop_x: Column,
    drop_y: Column,
    layout: Column,
    openings: Column = (),
    *,
    opening_reach: Column,
    strip_openings_count: bool,
) -> Parts:
    """Such a cap only widens the column, so the least top steel goes by the section round it."""
    make = partial(_at_drop_edges, reach=opening_reach, strips=strip_openings_count)
    return gathered(make, column_forces, grid, wu, h, d, drop_x, drop_y, openings, layout)
