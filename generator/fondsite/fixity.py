"""Sets a file's bytes against the size and checksums that its package gives."""

import hashlib
import re
import zlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import IO

_NAMES = {"md5": "MD5", "sha1": "SHA-1", "sha256": "SHA-256", "sha384": "SHA-384", "sha512": "SHA-512"}
_SHORT = {"crc32": zlib.crc32, "adler32": zlib.adler32}
_PIECE = 1 << 20
_LONGEST_TEXT = 50_000_000


@dataclass(frozen=True, slots=True)
class Stated:
    """What one place in a package says of a file."""

    algorithm: str
    checksum: str
    size: int | None = None

    @property
    def key(self) -> str:
        """Empty where there is no checksum, or one that cannot be worked out here."""
        key = re.sub(r"[\W_]", "", self.algorithm.rpartition("/")[2]).lower()
        return key if self.checksum and key in _NAMES | _SHORT else ""


@dataclass(frozen=True, slots=True)
class Fixity:
    sha256: str
    checked: bool
    """Whether the package gives a checksum."""
    fault: str
    """Empty for a file that is intact."""


def check(opener: Callable[[], IO[bytes]], stated: tuple[Stated, ...], copy: IO[bytes] | None = None) -> Fixity:
    """Reads the file once, a piece at a time, and writes it to `copy` on the way."""
    keys = {one.key for one in stated} - {""}
    with opener() as stream:
        sums, size = _sums(iter(lambda: stream.read(_PIECE), b""), keys | {"sha256"}, copy)
    fault = _fault(stated, sums, size)
    if fault and size <= _LONGEST_TEXT:
        with opener() as stream:
            unix = stream.read().replace(b"\r\n", b"\n")
        if any(not _fault(stated, *_sums([data], keys)) for data in (unix, unix.replace(b"\n", b"\r\n"))):
            fault += ". Only its line ends differ, which Git and FTP in text mode do to a file"
    return Fixity(sums["sha256"], bool(keys), fault)


def _sums(pieces: Iterable[bytes], keys: set[str], copy: IO[bytes] | None = None) -> tuple[dict[str, str], int]:
    hashes = {key: hashlib.new(key, usedforsecurity=False) for key in keys & _NAMES.keys()}
    short = {key: _SHORT[key](b"") for key in keys & _SHORT.keys()}
    size = 0
    for piece in pieces:
        size += len(piece)
        for summer in hashes.values():
            summer.update(piece)
        short = {key: _SHORT[key](piece, value) for key, value in short.items()}
        if copy:
            copy.write(piece)
    sums = {key: summer.hexdigest() for key, summer in hashes.items()}
    return sums | {key: f"{value:08x}" for key, value in short.items()}, size


def _fault(stated: tuple[Stated, ...], sums: dict[str, str], size: int) -> str:
    checksums = [one for one in stated if one.key]
    for one in checksums:
        if one.checksum.lower().lstrip("0") != sums[one.key].lstrip("0"):
            return f"its {_NAMES.get(one.key, one.algorithm)} checksum is not the one that the package gives"
    # A right checksum outranks a wrong size.
    wrong = next((one.size for one in stated if one.size and one.size != size and not checksums), None)
    return f"it has {size:,} bytes, and the package says {wrong:,}" if wrong else ""
