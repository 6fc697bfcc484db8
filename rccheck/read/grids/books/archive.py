"""The zip that holds an .xlsx, .xlsb or .ods, and its XML a little at a time."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from rccheck.model import limits
from rccheck.read.grids.books.refusals import DAMAGED, PASSWORD, Refusal

_BLOCK = 2**14
_HELD_BYTES = 64 * limits.MB  # of XML at once. As a tree it takes up to 20 times as much.


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        parts = self._zip.infolist()
        if sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
            most = limits.UNPACKED_BYTES // limits.MB
            raise Refusal(f"Unpacked, this workbook is over the limit of {most:,} MB. Use CSV.")
        for part in parts:
            if part.flag_bits & 1:
                raise Refusal(PASSWORD)
            # zipfile keeps to a part's stated size only with these two.
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise Refusal(DAMAGED)
            # The checksum is tested at a part's end, which reading a title never reaches.
            with self._zip.open(part) as stream:
                while stream.read(4 * limits.MB):
                    pass
        self._parts = {_key(part.filename): part for part in parts}

    def __contains__(self, path: str) -> bool:
        return _key(path) in self._parts

    def open(self, path: str) -> IO[bytes]:
        return self._zip.open(self._parts[_key(path)])

    def tree(self, path: str) -> Element:
        parser = XMLParser()
        for block in Feed(self, path):
            parser.feed(block)
        return parser.close()

    def relations(self, path: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the path of each part that this one refers to."""
        folder, name = posixpath.split(path)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            relation.get("Id", ""): (
                relation.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, relation.get("Target", "")))[1:],
            )
            for relation in (self.tree(listing) if listing in self else ())
        }

    def related(self, path: str, kind: str) -> str | None:
        """The part of a kind that this one refers to, if it is there."""
        found = (target for each, target in self.relations(path).values() if each == kind)
        return next((target for target in found if target in self), None)


class Feed:
    """A part's bytes. Its reader calls `release` whenever it lets go of what it has parsed."""

    def __init__(self, archive: Archive, path: str) -> None:
        self._archive, self._path, self._held = archive, path, 0

    def __iter__(self) -> Iterator[bytes]:
        with self._archive.open(self._path) as stream:
            # An unfinished tag is parsed again with each block, so the blocks grow.
            while block := stream.read(max(_BLOCK, self._held // 4)):
                self._held += len(block)
                if self._held > _HELD_BYTES:
                    raise Refusal(
                        f"One piece of this workbook is over the limit of "
                        f"{_HELD_BYTES // limits.MB} MB. Copy the table to a new workbook."
                    )
                yield block

    def release(self) -> None:
        self._held = 0


class Growing:
    """An XML part whose one long list is taken away as it is parsed.

    Cutting up the tree between blocks is much faster than an event for each element.
    """

    def __init__(self, archive: Archive, path: str) -> None:
        self._feed = Feed(archive, path)
        self._builder = TreeBuilder()
        self._top = self._builder.start("top", {})

    @property
    def root(self) -> Element:
        return self._top[0]

    def children(self, path: str) -> Iterator[Element]:
        """Those of the element at a path, which starts with the root's own name."""
        parser, parent = XMLParser(target=self._builder), None
        for block in self._feed:
            parser.feed(block)
            parent = self._top.find(path) if parent is None else parent
            if parent is not None and len(parent) > 1:
                yield from parent[:-1]  # the last may be unfinished
                del parent[:-1]
                self._feed.release()
        parser.close()
        (parent,) = self._top.findall(path)
        yield from parent


def _key(path: str) -> str:
    return unquote(path).replace("\\", "/").lstrip("/").lower()
