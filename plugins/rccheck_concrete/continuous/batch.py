"""Many beams are worked together in flat arrays. The engine holds one view of them for each."""

from typing import Any

import numpy as np

from rccheck import Column


class View:
    """One beam of a batch. Its attributes are that beam's items of the batch's arrays."""

    __slots__ = ("batch", "index")

    def __init__(self, batch: Any, index: int) -> None:
        self.batch, self.index = batch, index

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name in self.__slots__:
            raise AttributeError(name)
        return getattr(self.batch, name)[self.index].item()


def views(batch: Any, indices: np.ndarray) -> list[View]:
    return [View(batch, index) for index in indices.tolist()]


def batch_of(column: Column) -> tuple[Any, np.ndarray]:
    """The batch that a column of views is of, and their places in it."""
    found = list(column)
    batch = found[0].batch
    if any(view.batch is not batch for view in found):
        raise ValueError("these beams were not analysed together")
    return batch, np.array([view.index for view in found])
