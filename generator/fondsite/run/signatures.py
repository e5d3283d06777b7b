"""Short texts that change when a source, the program or a part of the site does."""

import hashlib
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from fondsite.publish.hosts import Bulk
from fondsite.publish.theme import built_in_theme

_ALWAYS_READ = (".xml", ".ead", ".ent")
_LARGEST_READ = 1_000_000


def digest(*parts: object) -> str:
    return hashlib.sha256("\0".join(map(str, parts)).encode(errors="backslashreplace")).hexdigest()[:32]


def of_source(path: Path) -> str:
    """What may hold a restriction is known by its bytes. Only a large file that is no XML is known by its times."""
    try:
        if not path.is_dir():
            return _of_file(path, path.stat())
        return digest(*(f"{name} {_of_file(path / name, status)}" for name, status in _walk(str(path), "")))
    except OSError as error:
        return f"{error.errno}"


def _of_file(path: Path, status: os.stat_result) -> str:
    if not stat.S_ISREG(status.st_mode):
        return str(stat.S_IFMT(status.st_mode))
    if status.st_size > _LARGEST_READ and not path.name.lower().endswith(_ALWAYS_READ):
        return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {status.st_ino}"
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _walk(folder: str, prefix: str) -> Iterator[tuple[str, os.stat_result]]:
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        yield prefix + entry.name, entry.stat(follow_symlinks=False)
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(entry.path, f"{prefix}{entry.name}/")


@cache
def of_code() -> str:
    files = (
        (path.relative_to(top).as_posix(), hashlib.sha256(path.read_bytes()).hexdigest())
        for top in (Path(__file__).parents[1], built_in_theme())
        for path in sorted(top.rglob("*"))
        if path.is_file() and path.suffix != ".pyc"
    )
    return digest(*files)


@cache
def of_program() -> str:
    """With the versions of Python and of all that is installed, since a new image library may write other bytes."""
    installed = {path.name for folder in sys.path for path in Path(folder).glob("*.dist-info")}
    return digest(of_code(), sys.version, *sorted(installed))


def survey(top: Path, paths: Iterable[str]) -> tuple[str, Bulk]:
    """The signature and the bulk of some files and folders, by their names, sizes and times."""
    lines: list[str] = []
    bulk, waiting = Bulk(), []
    try:
        for path in paths:
            if stat.S_ISDIR((status := (top / path).lstat()).st_mode):
                waiting.append(path)
            else:
                lines.append(f"{path} {status.st_size} {status.st_mtime_ns}")
                bulk.add(path.rpartition("/")[0], [(status.st_size, path.rpartition("/")[2])])
        for folder in waiting:
            sizes = []
            lines.append(folder)
            for entry in os.scandir(f"{top}/{folder}"):
                if entry.is_dir(follow_symlinks=False):
                    waiting.append(f"{folder}/{entry.name}")
                else:
                    status = entry.stat(follow_symlinks=False)
                    sizes.append((status.st_size, entry.name))
                    lines.append(f"{folder}/{entry.name} {status.st_size} {status.st_mtime_ns}")
            bulk.add(folder, sizes)
            bulk.folders += 1
    except OSError:
        return "", bulk
    return digest(*sorted(lines)), bulk
