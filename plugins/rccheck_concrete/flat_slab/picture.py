"""The floor in plan, coloured by how near each place is to failing."""

from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from rccheck import Member, Picture, Text
from rccheck.dimensions import SPAN
from rccheck_concrete.drawing import FAILS, OPENING, closed_line
from rccheck_concrete.flat_slab.grid import Grid, Way
from rccheck_concrete.slab_column.outline import Box

Verdicts = Mapping[str, tuple[str, float]]
# In rising order of concern.
_STYLES: tuple[Any, ...] = ("pass", "near", "not_checked", "fail")
_LEGENDS = (Text("Passes", "ผ่าน"), Text("Ratio above 0.9", "อัตราส่วนเกิน 0.9"), Text("Not checked", "ไม่ได้ตรวจ"), FAILS)
_UNKNOWN = _STYLES.index("not_checked")
_STRIPS = Text("Strips along {axis}", "แถบตามแกน {axis}")
_COLUMNS = Text("Punching at the columns", "แรงเฉือนทะลุที่เสา")
_DROP = Text("Drop panel", "แป้นหัวเสา")
_LINE_SUPPORT = Text("Beam or wall", "คานหรือกำแพง")
_MOST_LABELS, _MOST_DIMENSIONS = 16, 8


def floor_pictures(member: Member) -> Iterator[Picture]:
    grid: Grid | None = member.value("grid")
    if grid is None:
        return
    verdicts = member.part_verdicts()
    for way in grid.ways:
        picture = _plan(_STRIPS.fill(axis=way.name), grid)
        _strips(picture, grid, way, verdicts)
        yield _finished(picture, grid, member)
    picture = _plan(_COLUMNS, grid)
    _columns(picture, grid, verdicts)
    yield _finished(picture, grid, member)


def _rank(verdict: tuple[str, float] | None) -> int:
    return _STYLES.index(Picture.style_of(*verdict)) if verdict else _UNKNOWN


def _draw(picture: Picture, box: Box, style: Any, legend: str = "") -> None:
    picture.rectangle((box.left, box.low), (box.right, box.high), style, legend)


def _plan(title: str, grid: Grid) -> Picture:
    picture = Picture(title, height=0.52)
    _draw(picture, grid.slab, "concrete")
    return picture


def _bounds(way: Way) -> list[float]:
    """Where strips part, taking each column strip at its narrowest."""
    starts = np.arange(len(way.bounds)) % 2 == 0
    return np.where(starts, way.bounds.max(1), way.bounds.min(1)).tolist()


def _strips(picture: Picture, grid: Grid, way: Way, verdicts: Verdicts) -> None:
    across, along = _bounds(way), _bounds(grid.y if way is grid.x else grid.x)
    ranks = np.reshape([_rank(verdicts.get(name)) for name in way.part_names()], way.shape)
    if grid.walls:
        ranks[[0, -1]] = ranks[[1, -2]]
    for strip, row in enumerate(ranks.tolist()):
        start = 0
        for rank, run in groupby(row):
            end = start + len(list(run))
            sides = (along[start], along[end]), across[strip : strip + 2]
            x, y = sides if way is grid.x else sides[::-1]
            _draw(picture, Box(*x, *y), _STYLES[rank], _LEGENDS[rank])
            start = end


def _columns(picture: Picture, grid: Grid, verdicts: Verdicts) -> None:
    worst: dict[str, int] = {}
    for name, verdict in verdicts.items():
        sort, _, column = name.partition(",")[0].rpartition(" ")
        if sort in ("column", "drop panel"):
            worst[column] = max(worst.get(column, 0), _rank(verdict))
    x, y = _bounds(grid.y), _bounds(grid.x)
    for (j, i), name in np.ndenumerate(grid.column_names()):
        # A column that has no part, where others have, is carried by its beams or is a wall.
        if name in worst or not verdicts:
            rank = worst.get(name, _UNKNOWN)
            box = Box(*x[2 * i : 2 * i + 2], *y[2 * j : 2 * j + 2])
            _draw(picture, box, _STYLES[rank], _LEGENDS[rank])


def _drop_panels(picture: Picture, grid: Grid, member: Member) -> None:
    x, y = member.value("drop_x"), member.value("drop_y")
    if x and y:
        for box in _at_columns(grid, grid.boxes(x / 2, y / 2)):
            picture.line(closed_line(*box), "demand", _DROP)


def _at_columns(grid: Grid, boxes: Box) -> list[Box]:
    there = (grid.positions() == "interior") | (not grid.walls)
    return [Box(*sides) for sides in np.stack(boxes, axis=-1)[there].tolist()]


def _beams_and_walls(picture: Picture, grid: Grid, member: Member) -> None:
    for way, beams in zip(grid.ways, member.value("floor_beams", ()), strict=False):
        length = -way.along.edge, way.along.lines[-1] + way.along.edge
        for low, high in zip(*way.across.bands(beams.width, grid.walls), strict=True):
            if high > low:
                x, y = (length, (low, high)) if way is grid.x else ((low, high), length)
                _draw(picture, Box(*x, *y), "block", _LINE_SUPPORT)


def _finished(picture: Picture, grid: Grid, member: Member) -> Picture:
    x, y, slab = grid.x.along, grid.y.along, grid.slab
    step = -(-(max(x.count, y.count) + 1) // _MOST_LABELS)
    if step == 1:
        _drop_panels(picture, grid, member)
        _beams_and_walls(picture, grid, member)
        for box in _at_columns(grid, grid.supports()):
            _draw(picture, box, "steel")
    for opening in member.value("openings", ()):
        _draw(picture, Box.of(opening), "void", OPENING)
    for at, name in zip(x.lines[::step], x.names[::step], strict=True):
        picture.label((at, slab.low), name, "below")
    for at, name in zip(y.lines[::step], y.names[::step], strict=True):
        picture.label((slab.left, at), name, "left")
    if max(x.count, y.count) <= _MOST_DIMENSIONS:
        for start, end in pairwise(x.lines):
            picture.dimension((start, slab.high), (end, slab.high), SPAN, "above")
        for start, end in pairwise(y.lines):
            picture.dimension((slab.right, start), (slab.right, end), SPAN, "right")
    return picture
