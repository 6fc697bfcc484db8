"""A floor's columns, and the edges of its drop panels, as `slab_column` parts."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from rccheck import Column, Parts, Quantity, clause, parts
from rccheck.dimensions import FLOOR_AREA, FORCE, LENGTH
from rccheck_aci318.punching.openings import reach_of_openings
from rccheck_aci318.punching.transfer import width_at_column
from rccheck_aci318.two_way.column_forces import Forces
from rccheck_aci318.two_way.column_site import Site, openings_near
from rccheck_aci318.two_way.gathering import Rows, Values, gathered
from rccheck_aci318.two_way.method_limits import FLOOR
from rccheck_concrete.flat_slab.geometry import WU
from rccheck_concrete.flat_slab.grid import XY, beside
from rccheck_concrete.flat_slab.layout import Layout, Steel
from rccheck_concrete.slab_column.section import equal_square, section_side

D_MEAN = Quantity("d", LENGTH, "d", "Mean effective depth", "ความลึกประสิทธิผลเฉลี่ย")
V_TRIB = Quantity(
    "V_trib", FORCE, "V_trib", "Load on the tributary area outside the section", "น้ำหนักบนพื้นที่รับผิดชอบนอกหน้าตัดวิกฤต"
)
A_TRIB = Quantity("A_trib", FLOOR_AREA, "A_trib", "Tributary area", "พื้นที่รับผิดชอบ")
V_SHIFT = Quantity(
    "V_shift", FORCE, "ΔV", "Shear from an end span's unequal moments", "แรงเฉือนจากโมเมนต์ที่ไม่เท่ากันของช่วงนอก"
)
_column_parts = partial(
    parts,
    "slab_column",
    inherits=("fc", "fy", "fyt", "cover", "exposure"),
    carries=(WU, A_TRIB, V_TRIB, V_SHIFT),
    kinds=FLOOR,
    evidence="calculated",
)
_NO_SHEAR_STEEL: Values = {"stirrups": "none", "bent_bars": "none", "shearhead": False, "bent_angle": np.pi / 4}


@clause(D_MEAN, kinds=FLOOR, evidence="calculated")
def mean_slab_depth(d_x: Column, d_y: Column) -> Column:
    return (d_x + d_y) / 2


class Loading(NamedTuple):
    """One check at each column: a shear, and the moments that act with it."""

    name: str
    applies: Column
    Vu: np.ndarray
    M_x: Column = 0.0
    M_y: Column = 0.0
    at_face: Column = False  # the moment is about the face of what is punched round


class Head(NamedTuple):
    """The slab over one floor's columns, beyond what their site tells."""

    depths: XY  # of the bars that pass the moment
    h_flexure: float  # with a drop panel, but not with a shear cap
    diameter: float  # of round columns with no capital, or 0
    dropped: bool  # a drop panel or a shear cap counts
    drop_size: XY


def _loadings(site: Site, forces: Forces, V: np.ndarray, opened: np.ndarray) -> Iterator[Loading]:
    """The shear alone, and then with each direction's moment. A corner takes both together."""
    outer, M = site.grid.outer, forces.moment
    corner, V_x, V_y = outer.x & outer.y, V + forces.shift.x, V + forces.shift.y
    # At an edge, from the face of the column to that of what is punched round.
    lever_x = (site.reach.x - site.grid.reach.x) * outer.x
    lever_y = (site.reach.y - site.grid.reach.y)[:, None] * outer.y
    yield Loading("", True, V)
    yield Loading(", along x", ~corner, V_x, M_x=M.x - V_x * lever_x, at_face=outer.x)
    yield Loading(", along y", ~corner, V_y, M_y=M.y - V_y * lever_y, at_face=outer.y)
    yield Loading(", both ways", corner, V, M_x=M.x - V * lever_x, M_y=M.y - V * lever_y, at_face=True)
    # Pattern loading turns either way, which matters once an opening spoils the symmetry.
    yield Loading(", along x, reversed", opened & ~outer.x, V_x, M_x=-M.x)
    yield Loading(", along y, reversed", opened & ~outer.y, V_y, M_y=-M.y)


def _actions(site: Site, loading: Loading, V: np.ndarray) -> Values:
    grid, (Mu, Mu2) = site.grid, site.local(loading.M_x, loading.M_y)
    at = np.where(loading.at_face, "face", np.where(grid.interior, "column_centre", "centroid")).astype(object)
    # Along an edge, an opening can move the centroid off the line of the reaction.
    at2 = np.where(grid.outer.x & grid.outer.y, at, "column_centre")
    return {"Vu": loading.Vu, "V_shift": loading.Vu - V, "Mu": Mu, "Mu2": Mu2, "moment_at": at, "moment2_at": at2}


def _checks(word: str, site: Site, forces: Forces, wu: float, own: Values) -> Iterator[Rows]:
    """A part for each loading at each column. The load within the critical section does not punch."""
    grid, sizes = site.grid, site.sizes
    V = forces.load - wu * section_side(grid.outer.x, sizes.x, site.d) * section_side(grid.outer.y, sizes.y, site.d)
    c1, c2 = site.local(*sizes)
    section = {"position": grid.positions(), "c1": c1, "c2": c2, "h": site.h, "d": site.d}
    load = {"V_trib": V, "wu": wu, "A_trib": grid.tributary.x * grid.tributary.y}
    names, values = f"{word} " + grid.column_names(), section | load | {"overhang": 0.0, "overhang2": 0.0} | own
    for loading in _loadings(site, forces, V, opened=own["openings"].astype(bool)):
        yield Rows(names + loading.name, values | _actions(site, loading, V), forces.punched & loading.applies)


def _transfer_steel(steel: Steel, reach: Column, h: float) -> np.ndarray:
    """By line and support. Only the column strip's bars are counted."""
    way, across = steel.way, steel.way.across
    width = width_at_column(across.size(reach), h, across.outer, 0.0)[:, None]
    widths = np.zeros((way.shape[0], way.along.count + 1))
    widths[::2] = np.minimum(width, np.minimum(*beside(way.widths[::2].T, np.inf)).T)
    return steel.area(slice(None, None, 2), widths)[::2]


def _top_bars(site: Site, layout: Layout, h: float) -> Values:
    As, As2 = site.local(_transfer_steel(layout.x, site.reach.y, h), _transfer_steel(layout.y, site.reach.x, h).T)
    return {"As_transfer": As, "As_transfer2": As2}


def _room_in_drop(site: Site, size: XY) -> float:
    """How far shear steel counts: the section beyond it is worked with the drop's depth."""
    clear = min(size.x / 2 - site.reach.x.max(), size.y / 2 - site.reach.y.max())
    return max(clear - site.d / 2, 0.0)


def _shear_steel(layout: Layout, room: float) -> Values:
    stated = {key: np.not_equal(column, None) for key, column in layout.shear.items()}  # type: ignore[call-overload]
    unstated = _NO_SHEAR_STEEL | {"legs": np.nan, "stirrup_extent": np.nan}
    unstated["bent_angle"] = np.where(stated["bent_bars"], np.nan, unstated["bent_angle"])
    steel = {key: np.where(stated[key], layout.shear[key], other) for key, other in unstated.items()}
    return steel | {"stirrup_extent": np.minimum(steel["stirrup_extent"].astype(float), room)}


def _column_sizes(site: Site, diameter: float) -> Values:
    """Only an interior column is taken as round."""
    rounded = site.grid.interior & (diameter > 0)
    c1, c2 = np.where(rounded, np.nan, site.local(*site.sizes))
    return {"diameter": np.where(rounded, diameter, np.nan), "c1": c1, "c2": c2}


def _at_columns(
    site: Site, forces: Forces, wu: float, layout: Layout, head: Head, *, reach: Column, strips: bool
) -> Iterator[Rows]:
    values = _shear_steel(layout, _room_in_drop(site, head.drop_size) if head.dropped else np.inf)
    values |= _top_bars(site, layout, head.h_flexure) | _column_sizes(site, head.diameter)
    values["d1"], values["d2"] = site.local(*head.depths)
    within = reach_of_openings(site.h, site.d, np.nan_to_num(values["stirrup_extent"]), reach)
    # A round column reaches further than its square.
    within += (head.diameter - equal_square(head.diameter)) / np.sqrt(2)
    values |= {"drop_panel": head.dropped, "openings": openings_near(site, within, strips)}
    return _checks("column", site, forces, wu, values)


def _at_drop_edges(
    site: Site, forces: Forces, wu: float, layout: Layout | None = None, *, reach: Column, strips: bool
) -> Iterator[Rows]:
    values = _NO_SHEAR_STEEL | {"openings": openings_near(site, reach * site.h, strips)}
    return _checks("drop panel", site, forces, wu, values | (_top_bars(site, layout, site.h) if layout else {}))


@_column_parts(checks=("punching", "flexure"))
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
    dropped = drops_count | caps_count
    sites = map(Site, grid, (each.reach for each in grid), h + drop_depth * dropped, d + drop_depth * dropped, openings)
    depths, h_flexure = map(XY, d_x + drop_gain_x, d_y + drop_gain_y), h + drop_depth * drops_count
    diameter = column_diameter * ((support_x == column_x) & (support_y == column_y))
    heads = map(Head, depths, h_flexure, diameter, dropped, map(XY, drop_x, drop_y))
    return gathered(
        _at_columns, sites, column_forces, wu, layout, heads, reach=opening_reach, strips=strip_openings_count
    )


@_column_parts(
    checks="punching.strength",
    when=lambda drops_count=False, caps_count=False, caps_short=False: (drops_count | caps_count) & ~caps_short,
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
    sites = map(Site, grid, map(XY, drop_x / 2, drop_y / 2), h, d, openings)
    return gathered(_at_drop_edges, sites, column_forces, wu, reach=opening_reach, strips=strip_openings_count)


@_column_parts(
    checks=("punching.strength", "punching.top_steel", "punching.top_steel2"), when=lambda caps_short=False: caps_short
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
    sites = map(Site, grid, map(XY, drop_x / 2, drop_y / 2), h, d, openings)
    return gathered(_at_drop_edges, sites, column_forces, wu, layout, reach=opening_reach, strips=strip_openings_count)
