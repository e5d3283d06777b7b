"""Lists a folder, ZIP or TAR as a `Store`."""

import os
import stat
import struct
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import IO, Any

from fondsite.problems import Fault, Problem
from fondsite.read.package.member_names import Listing, named
from fondsite.read.package.store import Member, Store

ARCHIVES = (".zip", ".tar", ".tar.gz", ".tgz", ".tar.xz", ".tar.bz2")
_UNICODE_PATH = 0x7075
_UTF8_FLAG = 0x800


def is_archive(path: Path, head: bytes) -> bool:
    return head.startswith(b"PK") or head[257:262] == b"ustar" or path.name.lower().endswith(ARCHIVES)


def open_store(path: Path, problems: list[Problem]) -> Store | None:
    """None for a file that is no archive."""
    store = Store(str(path), problems)
    with ExitStack() as stack:
        if path.is_dir():
            listing: Listing = list(_in_folder(path))
        else:
            with path.open("rb") as stream:
                if not is_archive(path, stream.read(262)):
                    return None
            store.packed_size = path.stat().st_size
            listing = _in_zip(path, store, stack) if _is_zip(path) else _in_tar(path, store, stack)
        for name, member in named(listing):
            if not name.endswith(("/", "\\")):
                store.add(name, member)
        store.close = stack.pop_all().close
    return store


def has_member(path: Path, is_sought: Callable[[str], bool]) -> bool:
    """Reads no more of an archive than it must. Only the ASCII in the names can be relied on."""
    if _is_zip(path):
        with _open_zip(path) as archive:
            return any(map(is_sought, archive.namelist()))
    with _open_tar(path) as tar:
        return any(is_sought(info.name) for info in _headers(tar, Store(str(path), [], path.stat().st_size)))


def file_member(path: Path, size: int) -> Member:
    return Member(size, partial(_open_file, path))


def _open_file(path: Path) -> IO[bytes]:
    return path.open("rb")


def _in_folder(top: Path) -> Iterator[tuple[bytes, Member | None]]:
    def fail(error: OSError) -> None:
        raise error

    for folder, folders, files in os.walk(top, onerror=fail):
        folders.sort()
        for name in sorted(folders + files):
            path = Path(folder, name)
            status = path.lstat()
            if not stat.S_ISDIR(status.st_mode):
                member = file_member(path, status.st_size) if stat.S_ISREG(status.st_mode) else None
                yield os.fsencode(path.relative_to(top).as_posix()), member


def _is_zip(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(4) in (b"PK\3\4", b"PK\5\6", b"PK\7\x08", b"PK00")


def _open_zip(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except (ValueError, NotImplementedError) as error:  # A name that is not the UTF-8 it claims, an unknown version
        raise zipfile.BadZipFile(error) from None


def _in_zip(path: Path, store: Store, stack: ExitStack) -> Listing:
    def opener(info: zipfile.ZipInfo) -> IO[bytes]:
        try:
            return archive.open(info)
        except RuntimeError as error:  # zipfile's word for a password, or a compression that it lacks
            cause = "it needs a password" if info.flag_bits & 1 else f"{error}. Unpack the archive first"
            raise Fault(store.name, None, f'"{info.filename}" cannot be unpacked: {cause}.') from None
        except (ValueError, OverflowError, OSError):
            raise zipfile.BadZipFile(f'"{info.filename}" is not where its list of members says') from None

    archive = stack.enter_context(_open_zip(path))
    infos = archive.infolist()
    store.check_limits(len(infos), sum(info.file_size for info in infos))
    return [
        (_zip_name(one), None if stat.S_ISLNK(one.external_attr >> 16) else Member(one.file_size, partial(opener, one)))
        for one in infos
    ]


def _zip_name(info: zipfile.ZipInfo) -> bytes | str:
    """Bytes where the archive does not say what they mean."""
    written = info.orig_filename.partition("\0")[0]
    if info.flag_bits & _UTF8_FLAG:
        return written
    raw, extra, start = written.encode("cp437"), info.extra, 0
    while start + 9 < len(extra):
        kind, size, _, checksum = struct.unpack_from("<HHBI", extra, start)
        if kind == _UNICODE_PATH and checksum == zlib.crc32(raw):
            return extra[start + 9 : start + 4 + size].decode(errors="replace")
        start += 4 + size
    return raw


def _open_tar(path: Path) -> tarfile.TarFile:
    try:
        return tarfile.open(path, encoding="utf-8")
    except tarfile.ReadError:
        raise Fault(path, None, "this is no sound ZIP or TAR file, whatever its name says.") from None


def _headers(archive: tarfile.TarFile, store: Store) -> Iterator[tarfile.TarInfo]:
    size = 0
    for count, info in enumerate(archive, 1):
        if info.size < 0:
            raise tarfile.ReadError(f'"{info.name}" has a negative size')
        store.check_limits(count, size := size + info.size)
        yield info


def _in_tar(path: Path, store: Store, stack: ExitStack) -> Listing:
    def opener(info: tarfile.TarInfo) -> IO[bytes]:
        stream = archive.extractfile(info)
        assert stream is not None
        return stream

    archive = stack.enter_context(_open_tar(path))
    infos = [info for info in _headers(archive, store) if not info.isdir()]
    stream: Any = archive.fileobj
    if not hasattr(stream, "raw"):
        # A step back in a compressed stream starts it again, so members are read from an unpacked copy with no name.
        stack.enter_context(stream).seek(0)
        copy = stack.enter_context(tempfile.TemporaryFile(prefix="fondsite-"))  # noqa: SIM115
        while block := stream.read(1 << 20):
            store.check_limits(0, copy.tell())
            copy.write(block)
        archive.fileobj = stream = copy
    # tarfile takes a damaged or missing header for the end, and what is lost may be a restriction.
    stream.seek(archive.offset)
    if stream.read(tarfile.BLOCKSIZE) != bytes(tarfile.BLOCKSIZE):
        raise tarfile.ReadError("its list of members breaks off")
    return [
        (one.name.encode(errors="surrogateescape"), Member(one.size, partial(opener, one)) if one.isfile() else None)
        for one in infos
    ]
