"""All that is in a file: its bytes, and whatever is compressed or encoded inside them."""

import base64
import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

_PIECE = 64 << 20
_OVERLAP = 4096
_DEEPEST = 4
_BASE64 = re.compile(rb"(?<![A-Za-z0-9+/])(?:[A-Za-z0-9+/]{60,}\r?\n?)+[A-Za-z0-9+/]*")
_AS_X = bytes(ord("x") if re.match(rb"[A-Za-z0-9+/]", bytes([code])) else 0 for code in range(256))
_CONTROLS = bytes([*range(9), *range(14, 32)])
_PDF_STREAM = re.compile(rb"stream\r?\n(x.+?)endstream", re.S)
_BROKEN = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    tarfile.TarError,
)


def layers(stream: IO[bytes], depth: int = 0) -> Iterator[bytes]:
    """The bytes, in pieces if they are many, then each thing that unpacks from them. Members' names come too."""
    piece = first = stream.read(_PIECE)
    while True:
        yield piece
        if not (more := stream.read(_PIECE)):
            break
        piece = piece[-_OVERLAP:] + more
    if depth < _DEEPEST:
        whole = io.BytesIO(first) if piece is first else stream
        whole.seek(0)
        with suppress(*_BROKEN):
            for inner in _inside(whole, first):
                with suppress(*_BROKEN):
                    yield from layers(inner, depth + 1)


def _inside(stream: IO[bytes], head: bytes) -> Iterator[IO[bytes]]:
    if head.startswith(b"\x1f\x8b"):
        yield gzip.GzipFile(fileobj=stream)  # type: ignore[misc]
    elif head.startswith(b"BZh"):
        yield bz2.BZ2File(stream)
    elif head.startswith(b"\xfd7zXZ"):
        with lzma.LZMAFile(stream) as unpacked:
            yield unpacked
    elif head.startswith(b"PK"):
        with zipfile.ZipFile(stream) as archive:
            for member in archive.infolist():
                yield io.BytesIO(member.filename.encode())
                with suppress(*_BROKEN):
                    yield archive.open(member)
    elif head[257:262] == b"ustar":
        with tarfile.open(fileobj=stream) as tar:
            for info in tar:
                yield io.BytesIO(info.name.encode(errors="replace"))
                if info.isfile() and (content := tar.extractfile(info)):
                    yield content
    elif head.startswith(b"%PDF"):
        for match in _PDF_STREAM.finditer(head):
            yield from _inflated(match[1], zlib.MAX_WBITS)
    else:
        # zlib's and bare deflate streams have little or nothing to know them by, so they are simply tried.
        if not is_text(head[:256]):
            yield from _inflated(head, zlib.MAX_WBITS)
            yield from _inflated(head, -zlib.MAX_WBITS)
        # A column of numbers in a binary file can look like base64, and would decode to chance words.
        has_run = b"x" * 60 in head.translate(_AS_X)
        for match in _BASE64.finditer(head) if has_run and (is_text(head) or b"base64" in head) else ():
            letters = b"".join(match[0].split())
            if not letters.strip(b"0123456789abcdef"):  # So would a checksum.
                continue
            yield io.BytesIO(base64.b64decode(letters + (b"A==" if len(letters) % 4 == 1 else b"==")))


def _inflated(data: bytes, window: int) -> Iterator[IO[bytes]]:
    with suppress(zlib.error):
        inflater = zlib.decompressobj(window)
        content = inflater.decompress(data, _PIECE)
        if inflater.eof or len(content) == _PIECE:
            yield io.BytesIO(content)


def is_text(data: bytes) -> bool:
    head = data[:4096]
    return head.startswith((b"\xff\xfe", b"\xfe\xff")) or len(head.translate(None, _CONTROLS)) == len(head)
