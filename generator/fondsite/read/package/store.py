"""The files of a folder, ZIP or TAR, behind one interface. Nothing outside it can be named."""

import os
import stat
import tarfile
import unicodedata
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO

from fondsite.problems import Fault, Problem, warning
from fondsite.read.discover import ARCHIVES

_LITTER = frozenset({"__macosx", ".ds_store", "thumbs.db", "desktop.ini"})


@dataclass(frozen=True, slots=True)
class Member:
    size: int
    open: Callable[[], IO[bytes]]

    def read(self, size: int = -1) -> bytes:
        with self.open() as stream:
            return stream.read(size)


@dataclass
class Store:
    name: str
    problems: list[Problem]
    close: Callable[[], None] = lambda: None
    members: dict[str, Member] = field(default_factory=dict)

    def add(self, path: str, size: int, opener: Callable[[], IO[bytes]], regular: bool) -> None:
        path = unicodedata.normalize("NFC", path.encode(errors="replace").decode()).replace("\\", "/")
        parts = [part for part in path.split("/") if part not in ("", ".")]
        if not parts or any(part.lower() in _LITTER or part.startswith("._") for part in parts):
            return
        if not regular or ".." in parts:
            self.problems.append(warning(self.name, None, f'skipped "{path}": it is a link or leaves the package.'))
        else:
            self.members["/".join(parts)] = Member(size, opener)


def open_store(path: Path, problems: list[Problem]) -> Store | None:
    """None for a file that is no archive."""
    store = Store(str(path), problems)
    if path.is_dir():
        _fill_from_folder(store, path)
        return store
    with path.open("rb") as stream:
        head = stream.read(262)
    if head.startswith(b"PK"):
        _fill_from_zip(store, zipfile.ZipFile(path))
    elif head[257:] == b"ustar" or path.name.lower().endswith(ARCHIVES):
        if not tarfile.is_tarfile(path):
            raise Fault(path, None, "this is neither a ZIP nor a TAR file, whatever its name says.")
        _fill_from_tar(store, tarfile.open(path))  # noqa: SIM115 (the store closes it)
    else:
        return None
    return store


def _open_file(path: Path) -> IO[bytes]:
    return path.open("rb")


def _fill_from_folder(store: Store, top: Path) -> None:
    def fail(error: OSError) -> None:
        raise error

    for folder, folders, files in os.walk(top, onerror=fail):
        for name in sorted(folders + files):
            path = Path(folder, name)
            status = path.lstat()
            if not stat.S_ISDIR(status.st_mode):
                opener = partial(_open_file, path)
                store.add(path.relative_to(top).as_posix(), status.st_size, opener, stat.S_ISREG(status.st_mode))


def _fill_from_zip(store: Store, archive: zipfile.ZipFile) -> None:
    def opener(info: zipfile.ZipInfo) -> IO[bytes]:
        try:
            return archive.open(info)
        except RuntimeError as error:  # zipfile's word for a password, or a compression that it lacks
            cause = "it needs a password" if info.flag_bits & 1 else str(error)
            raise Fault(store.name, None, f'"{info.filename}" cannot be unpacked: {cause}.') from None

    store.close = archive.close
    for info in archive.infolist():
        if not info.filename.endswith(("/", "\\")):
            store.add(
                _zip_name(info), info.file_size, partial(opener, info), not stat.S_ISLNK(info.external_attr >> 16)
            )


def _zip_name(info: zipfile.ZipInfo) -> str:
    """macOS and Linux tools write UTF-8 names without setting the flag that says so."""
    if info.flag_bits & 0x800:
        return info.filename
    try:
        return info.filename.encode("cp437").decode("utf-8")
    except UnicodeError:
        return info.filename


def _fill_from_tar(store: Store, archive: tarfile.TarFile) -> None:
    def opener(info: tarfile.TarInfo) -> IO[bytes]:
        stream = archive.extractfile(info)
        assert stream is not None
        return stream

    store.close = archive.close
    for info in archive:
        if not info.isdir():
            store.add(info.name, info.size, partial(opener, info), info.isfile())
