"""Opening the user's files, with a message for each way that it can go wrong."""

import hashlib
import io
import os
import stat
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from attrs import field, frozen

from rccheck.model.errors import DesignError, Problem
from rccheck.model.files.paths import as_typed, on_disk
from rccheck.model.files.windows_slips import longer_name
from rccheck.model.limits import MB, TOML_BYTES


def digest_of(content: bytes) -> str:
    return f"sha256:{hashlib.sha256(content).hexdigest()}"


@frozen
class File:
    """A file on disk, or with `content` one that is only in memory."""

    name: str = field(converter=as_typed)
    content: bytes | None = field(default=None, repr=False)

    @property
    def ending(self) -> str:
        return Path(self.name).suffix.lower()

    def error(self, message: str, row: int | None = None, sheet: str | None = None) -> DesignError:
        return DesignError(Problem(message, self.name, sheet, row))

    def size(self, limit: int) -> int:
        size = len(self.content or b"")
        if self.content is None:
            try:
                status = os.stat(on_disk(self.name))
            except (OSError, ValueError) as error:
                raise self._unreadable(error) from None
            if not stat.S_ISREG(status.st_mode):
                raise self.error("This is not an ordinary file.")
            size = status.st_size
        if size > limit:
            raise self.error(f"This file is over the limit of {limit // MB:,} MB. Split it.")
        return size

    def open(self) -> BinaryIO:
        if self.content is not None:
            return io.BytesIO(self.content)
        try:
            return open(on_disk(self.name), "rb")
        except OSError as error:
            raise self._unreadable(error) from None

    def blocks(self, limit: int) -> Iterator[bytes]:
        self.size(limit)
        try:
            with self.open() as stream:
                yield from iter(lambda: stream.read(4 * MB), b"")
        except OSError as error:
            raise self._unreadable(error) from None

    def read(self, limit: int = TOML_BYTES) -> bytes:
        return b"".join(self.blocks(limit))

    def _unreadable(self, error: Exception) -> DesignError:
        hint = longer_name(self.name) if isinstance(error, FileNotFoundError) else ""
        return self.error(f"Cannot be read: {getattr(error, 'strerror', error)}.{hint}")
