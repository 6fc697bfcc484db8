"""A mapping of columns, or a pandas or polars frame."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from rccheck.engine.table import Table
from rccheck.model.errors import DesignError, Problem
from rccheck.read.account import Account
from rccheck.read.designs.design_file import Design
from rccheck.read.designs.labels import name_members
from rccheck.read.grids.body import as_coded
from rccheck.read.grids.captions import caption_of
from rccheck.read.schedules.table_builder import read_columns
from rccheck.rules.registry import Registry


def read_frame(kind: str, frame: Any, registry: Registry) -> Design:
    headings = list(frame.keys() if isinstance(frame, Mapping) else getattr(frame, "columns", ()))
    if len(set(map(str, headings))) < len(headings):
        raise DesignError(Problem("Two columns have the same heading. Keep one."))
    cells = {str(heading): _cells(frame[heading]) for heading in headings}
    lengths = {heading: len(column) for heading, column in cells.items() if column is not None}
    if len(set(lengths.values())) > 1:
        listed = ", ".join(f"{heading} has {length}" for heading, length in lengths.items())
        raise DesignError(Problem(f"The columns differ in length: {listed}."))
    size = next(iter(lengths.values()), 1)
    if not headings or not size:
        raise DesignError(Problem("There are no members. Give a mapping of columns, or a frame."))
    columns = [
        (caption_of([heading], index), [frame[headings[index]]] if column is None else column)
        for index, (heading, column) in enumerate(cells.items())
    ]
    account = Account(None, size, size)
    tables = [read_columns(Table(kind, size), columns, registry, account)]
    name_members(tables)
    return Design(tables, account=account)


def _cells(column: Any) -> Any:
    """An array or a list, or None for a single value."""
    if type(column).__module__.startswith("polars") and str(column.dtype) == "String":
        return as_coded(column)
    if hasattr(column, "to_numpy"):
        array = column.to_numpy()
        if array.dtype == object and hasattr(column, "isna"):
            array = np.where(column.isna().to_numpy(), None, array)
        return array
    if isinstance(column, np.ma.MaskedArray):
        return column.tolist()
    if isinstance(column, np.ndarray):
        return column if column.ndim == 1 else column.tolist() if column.ndim else None
    return list(column) if isinstance(column, list | tuple | range) else None
