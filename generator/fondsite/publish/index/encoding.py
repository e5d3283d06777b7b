"""The building blocks of index files."""

import gzip
import hashlib
import json
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fondsite.publish import urls
from fondsite.publish.writer import Writer

Numbers = NDArray[Any]
FORMAT = 1
NAME_LENGTH = 12


def varint_lengths(values: Numbers) -> Numbers:
    lengths = np.ones(len(values), np.uint8)
    for bits in (7, 14, 21, 28):
        lengths += values >= 1 << bits
    return lengths


def varints(values: Numbers) -> Numbers:
    """Seven bits to a byte, low bits first, with the high bit set on all bytes of a number but its last."""
    values = values.astype(np.uint32)
    if values.max(initial=0) < 128:
        return values.astype(np.uint8)
    lengths = varint_lengths(values)
    starts = offsets(lengths)
    encoded = np.empty(starts[-1], np.uint8)
    starts = starts[:-1]
    while len(values):
        more = values > 127
        encoded[starts] = (values & 127) | (more.astype(np.uint8) << 7)
        values, starts = values[more] >> 7, starts[more] + 1
    return encoded


def offsets(lengths: Numbers) -> Numbers:
    """Where each run begins, and where the last one ends."""
    return np.concatenate(([0], np.cumsum(lengths, dtype=np.int64)))


def runs(starts: Numbers, lengths: Numbers) -> Numbers:
    """The indexes of several runs, one after the other."""
    ends = offsets(lengths)
    return np.repeat(starts.astype(np.int64) - ends[:-1], lengths) + np.arange(ends[-1])


def sections(*parts: bytes | Numbers) -> bytes:
    """Several parts in one file, each after its length as four bytes, little-endian."""
    return b"".join(len(part).to_bytes(4, "little") + bytes(part) for part in parts)


def as_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def compress(content: bytes) -> bytes:
    packed = gzip.compress(content, 6, mtime=0)
    return packed[:9] + b"\xff" + packed[10:]  # That byte names the operating system.


def name_of(content: bytes) -> str:
    return hashlib.blake2b(content, digest_size=NAME_LENGTH // 2).hexdigest()


def store(writer: Writer, content: bytes) -> str:
    """Writes a file that is named by its content, and returns the name."""
    name = name_of(content)
    writer.write(f"{urls.INDEX}/{name}.bin", compress(content))
    return name
