"""From the value of a key to the chunks that may have its row, so that a foreign key need not read a long table.

`assets/tables/lookup.js` is the other end.
"""

import re
import zlib
from array import array
from collections.abc import Sequence
from typing import Any

import numpy as np

from fondsite.enrich.tables.folder import Folder

_FEWEST_CHUNKS = 5
"""A table with fewer is simply read."""
_PER_BUCKET = 16_000
_ZEROS = re.compile(r"(?<=[0-9])\.0*$")


def _plain(cell: Any) -> str:
    """Databases let a key differ from its target in case, in padding and in zeros after the point."""
    if type(cell) is not str:
        return ""
    text = cell.rstrip(" ").lower()
    return _ZEROS.sub("", text) if "." in text else text


class Lookup:
    def __init__(self, columns: tuple[int, ...]) -> None:
        self.columns, self._hashes = columns, array("I")

    @property
    def name(self) -> str:
        return "-".join(map(str, self.columns))

    def add(self, rows: Sequence[Sequence[Any]]) -> None:
        values = zip(*([_plain(row[place]) for row in rows] for place in self.columns), strict=True)
        self._hashes.extend([zlib.crc32("\t".join(value).encode()) for value in values])

    def write(self, folder: Folder, chunks: list[int]) -> int:
        """Returns the number of buckets. Each has hashes, and then the chunk of each."""
        if len(chunks) < _FEWEST_CHUNKS:
            return 0
        hashes = np.frombuffer(self._hashes, np.uint32)
        count = -(-len(hashes) // _PER_BUCKET)
        order = np.argsort(hashes % count, kind="stable")
        ends = np.cumsum(np.bincount(hashes % count, minlength=count))
        chunk_ends = np.cumsum(chunks)
        for number, rows in enumerate(np.split(order, ends[:-1])):
            content = np.concatenate((hashes[rows], np.searchsorted(chunk_ends, rows, "right"))).astype("<u4")
            folder.pack(f"keys/{self.name}.{number}.bin", content.tobytes())
        return count
