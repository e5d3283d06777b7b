"""The values in a Shapefile's table or a GeoPackage, which lie in the file with nothing between them."""

import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import accumulate, pairwise

from fondsite.audit.vocabulary import CODE_PAGES


def attribute_values(data: bytes) -> Iterator[str]:
    """Nothing for a file of another kind."""
    with suppress(sqlite3.Error, struct.error):
        if data.startswith(b"SQLite format 3"):
            yield from _of_geopackage(data)
        elif data[:1] in (b"\x03", b"\x04", b"\x30", b"\x83", b"\x8b", b"\xf5"):
            values = b"\n".join(_of_dbase(data))
            yield from {values.decode(name, "replace") for name in ("utf-8", "cp850", "cp852", "cp949", *CODE_PAGES)}


def _of_dbase(data: bytes) -> Iterator[bytes]:
    start, length = struct.unpack_from("<HH", data, 8)
    fields = [data[at : at + 32] for at in range(32, min(start, len(data)) - 32, 32)]
    ends = list(accumulate((field[16] for field in fields), initial=1))
    if fields and ends[-1] >= length > 0:
        yield from (field[:11].partition(b"\0")[0] for field in fields)
        yield from {
            data[row + a : row + b].strip() for row in range(start, len(data), length) for a, b in pairwise(ends)
        }


def _of_geopackage(data: bytes) -> Iterator[str]:
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(data[:18] + b"\1\1" + data[20:])  # A write-ahead log cannot be opened in memory.
        database.text_factory = lambda text: text.decode(errors="replace")
        for (table,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage").fetchall():
            rows = database.execute('SELECT * FROM "{}"'.format(table.replace('"', '""')))
            yield "\n".join({str(value) for row in rows for value in row if isinstance(value, str | int)})
