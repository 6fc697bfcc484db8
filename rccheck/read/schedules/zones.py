"""A row whose headings name zones or signs, as the several rows that it stands for."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rccheck.model.columns import Coded, by_value, choose, codes_of, take, values_of, where
from rccheck.model.quantity import Input
from rccheck.model.text import Text
from rccheck.model.units import split_number
from rccheck.read.designs.input_columns import DASHES
from rccheck.read.designs.written_inputs import Written
from rccheck.read.schedules.split_inputs import texts

# An input's columns, by zone and sign. "" is any.
Spread = dict[tuple[str, str], Written]

PLACED = Text(
    "A moment that is given for no zone is taken at both ends if it hogs, and at midspan if it"
    " sags. The shear is taken at both ends. Where only one end hogs,"
    " head it Mu(-) left or right.",
    "โมเมนต์ที่ไม่ได้ระบุโซน ถือว่าอยู่ที่ปลายทั้งสองหากเป็นลบ และอยู่กลางช่วงหากเป็นบวก แรงเฉือนถือว่าอยู่ที่ปลายทั้งสอง"
    " หากมีโมเมนต์ลบเพียงปลายเดียว ให้ใช้หัวคอลัมน์ Mu(-) left หรือ right",
)
_ELSEWHERE = Text(
    "The moment is given for no zone, and this zone does not carry it. Head it Mu(-) or Mu(+), or"
    " give each zone its own, as in Mu left.",
    "โมเมนต์ไม่ได้ระบุโซน และโซนนี้รับไม่ได้ โปรดใช้หัวคอลัมน์ Mu(-) หรือ Mu(+) หรือระบุทีละโซน เช่น Mu left",
)
_END_SHEAR = Text(
    "The shear is given for no zone, and the middle does not carry it. Give the middle its own, in"
    " a column such as Vu mid.",
    "แรงเฉือนไม่ได้ระบุโซน และช่วงกลางรับไม่ได้ โปรดระบุแรงเฉือนของช่วงกลางในคอลัมน์ เช่น Vu mid",
)
_AS_A_SIZE = Text(
    "A moment at an end is most often hogging, and so this end does not carry it. Give it a minus"
    " sign, or head it Mu(-) or Mu(+).",
    "โมเมนต์ที่ปลายมักเป็นโมเมนต์ลบ ซึ่งปลายนี้รับไม่ได้ โปรดใส่เครื่องหมายลบ หรือใช้หัวคอลัมน์ Mu(-) หรือ Mu(+)",
)


class _Variant(NamedTuple):
    """One of the rows that a row may stand for."""

    zone: str
    case: str
    rows: np.ndarray
    cells: dict[str, Coded]
    supposed: str | None = None


class Expansion(NamedTuple):
    source: np.ndarray  # for each new row, the row that it came of
    stated: dict[str, Written]
    zones: Coded
    cases: Coded
    supposed: Coded
    placed: np.ndarray  # the rows with an action that was given for no zone


def expanded(columns: Mapping[str, Spread], inputs: Mapping[str, Input], size: int) -> Expansion:
    schedule = _Spread(columns, inputs, size)
    variants = [each for zone in schedule.zones for each in schedule.variants(zone)]
    source, which = np.nonzero(np.column_stack([variant.rows for variant in variants]))
    stated = {}
    for name, own in columns.items():
        if name in schedule.cells:
            stated[name] = Written(_picked([v.cells[name] for v in variants], source, which))
        else:
            cells, unit = own["", ""]
            cells = by_value(cells) if isinstance(cells, list) else cells
            stated[name] = Written(take(cells, source), unit)
    zones, cases, supposed = (
        Coded(which, [getattr(variant, field) for variant in variants]) for field in ("zone", "case", "supposed")
    )
    return Expansion(source, stated, zones, cases, supposed, schedule.placed[source])


def _picked(columns: Sequence[Coded], source: np.ndarray, which: np.ndarray) -> Coded:
    starts = np.cumsum([0, *(len(values_of(column)) for column in columns)])
    codes = np.stack([codes_of(column) for column in columns])[which, source] + starts[which]
    return Coded(codes, [value for column in columns for value in values_of(column)])


def as_hogging(written: Written, rows: np.ndarray) -> Written:
    column = texts(written, len(rows))
    return Written(choose(rows, _changed(column, -1), column))


def _changed(column: Coded, sign: int) -> Coded:
    """Each number as hogging, for -1; turned, for 1; or as none, for 0. A dash is none."""

    def change(cell: str) -> str:
        try:
            number, unit = split_number(cell)
        except ValueError:
            return cell
        return f"{(-abs(number) if sign < 0 else -number * sign) + 0.0:.15g} {unit}".strip()

    return Coded(codes_of(column), list(map(change, values_of(column))))


def _number(cell: str) -> float:
    try:
        return split_number(cell)[0]
    except ValueError:
        return 0.0


class _Spread:
    def __init__(self, columns: Mapping[str, Spread], inputs: Mapping[str, Input], size: int) -> None:
        self.size, self.inputs = size, inputs
        self.blank = Coded(np.zeros(size, int), [""])
        self.moments, self.shears = (
            [name for name in columns if inputs[name].action == sort] for sort in ("moment", "shear")
        )
        self.cells = {
            name: {key: self._texts(written, inputs[name], key) for key, written in own.items()}
            for name, own in columns.items()
            if name in (*self.moments, *self.shears) or own.keys() != {("", "")}
        }
        named = {zone for own in columns.values() for zone, _ in own} - {""}
        sided = named & {"left", "right"}
        self.zones = ["left", "mid", "right"] if sided else ["ends", "mid"] if named else [""]
        unplaced = [
            column
            for name in (*self.moments, *self.shears)
            for (zone, _), column in self.cells[name].items()
            if named and not zone
        ]
        self.placed = self._filled(unplaced)
        self.bent = self._filled([c for name in self.moments for c in self.cells[name].values()])

    def _texts(self, written: Written, declared: Input, key: tuple[str, str]) -> Coded:
        column = texts(written, self.size)
        if declared.action and any(key):
            # Beside other columns for the same action, a dash says that this one has none.
            none = "" if key[1] else f"0 {declared.dimension.si}"
            column = Coded(codes_of(column), [none if c in DASHES else c for c in values_of(column)])
        return _changed(column, -1) if key[1] == "-" else column

    def _filled(self, columns: Sequence[Coded]) -> np.ndarray:
        return np.any([np.zeros(self.size, bool), *(where(each, bool) for each in columns)], axis=0)

    def _own(self, name: str, zone: str, sign: str = "") -> Coded | None:
        """The column for this very zone."""
        zones = (zone, "ends") if zone in ("left", "right") else (zone,)
        columns = self.cells[name]
        return next((columns[z, sign] for z in zones if (z, sign) in columns), None)

    def _any(self, name: str, zone: str, sign: str = "") -> Coded:
        own, shared = self._own(name, zone, sign), self._own(name, "", sign)
        if own is None or shared is None:
            return own or shared or self.blank
        return choose(where(own, bool), own, shared)

    def variants(self, zone: str) -> Iterator[_Variant]:
        others = {name: self._any(name, zone) for name in self.cells if name not in self.moments}
        # Where the shear is the ends' alone, the middle is tried with it too.
        own = self._filled([c for name in self.shears if (c := self._own(name, zone))])
        borrowed = self._filled([others[name] for name in self.shears]) & ~own & (zone == "mid")
        sure = others | {name: choose(borrowed, _changed(others[name], 0), others[name]) for name in self.shears}
        for variant in self._moments(zone):
            yield variant._replace(cells=sure | variant.cells)
            if not variant.supposed and (rows := variant.rows & borrowed).any():
                case = ", ".join(filter(None, (variant.case, "with the ends' shear")))
                yield _Variant(zone, case, rows, others | variant.cells, _END_SHEAR)

    def _moments(self, zone: str) -> Iterator[_Variant]:
        covered, elsewhere = np.zeros(self.size, bool), []
        for sign in ("", "-", "+"):
            cells = {name: self._any(name, zone, sign) for name in self.moments}
            if not (filled := self._filled(list(cells.values()))).any():
                continue
            case = f"{self.moments[0]}({sign})" if sign else ""
            own = self._filled([c for name in self.moments if (c := self._own(name, zone, sign))])
            total = sum(np.array([*map(_number, values_of(c))])[codes_of(c)] for c in cells.values())
            hogs = np.less(total, 0) if sign != "-" else np.full(self.size, True)
            rows = own | (filled & (hogs != (zone == "mid")))
            covered |= rows
            elsewhere.append((cells, filled & ~rows))
            yield _Variant(zone, case, rows, cells)
            if not sign and zone:
                yield _Variant(zone, "with the whole moment", filled & ~rows, cells, _ELSEWHERE)
            if not sign and zone not in ("", "mid"):
                turned = {name: _changed(column, 1) for name, column in cells.items()}
                yield _Variant(zone, "as hogging", own & np.greater(total, 0), turned, _AS_A_SIZE)
        # A zone whose moments all lie elsewhere has none. One that is given none is not checked.
        for cells, rows in elsewhere:
            yield _Variant(zone, "", rows & ~covered, {n: _changed(c, 0) for n, c in cells.items()})
            covered |= rows
        signed = any(self._own(name, zone, sign) for name in self.moments for sign in "-+")
        nil = {name: f"0 {self.inputs[name].dimension.si}" for name in self.moments}
        has_none = (self.bent & signed).astype(int)
        yield _Variant(zone, "", ~covered, {n: Coded(has_none, ["", nil[n]]) for n in nil})
