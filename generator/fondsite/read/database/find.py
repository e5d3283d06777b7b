"""Finds the databases among a package's files, by their content."""

import io
import posixpath
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from typing import IO

import filetype

from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read.database.container import Container
from fondsite.read.database.danish import TABLE_INDEX, read_danish
from fondsite.read.database.model import Database
from fondsite.read.database.siard import METADATA, read_siard
from fondsite.read.model import File
from fondsite.read.package.layout import Layout
from fondsite.read.package.store import Member

_READERS = {METADATA.lower(): read_siard, TABLE_INDEX.lower(): read_danish}
_MARK = re.compile(rf"(?:^|(?<=/))({'|'.join(map(re.escape, _READERS))})$", re.I)
_OFFICE = (b"[Content_Types].xml", b"mimetype")
# A package of SIARD-DK has its context documentation beside its tables. Those are documents in their own right.
_NOT_A_PART = "contextdocumentation/"


def find_databases(files: dict[str, File], layout: Layout, problems: list[Problem]) -> list[Database]:
    """The files of one that is a folder become side files of its main one."""
    databases: list[Database] = []
    for file in files.values():
        try:
            databases += _in_folder(file, files, layout) if _MARK.search(file.path) else _in_file(file, files, layout)
        except Fault as fault:
            problem = fault.problem
            problems.append(warning(problem.file, problem.line, f"the database cannot be browsed: {problem.message}"))
            databases.append(Database(file.path))
    return databases


def _in_folder(main: File, files: dict[str, File], layout: Layout) -> Iterator[Database]:
    mark = _MARK.search(main.path)
    assert mark
    top = main.path[: mark.start()]
    if not _is_metadata(Member(main.size, main.open)):
        return
    paths = {path[len(top) :].lower(): path for path in files if path.startswith(top)}
    members = {name: Member(files[path].size, files[path].open) for name, path in paths.items()}
    for name, path in paths.items():
        if path != main.path and "/" in name and not name.startswith(_NOT_A_PART):
            files[path].main = main.path
    container = Container(layout.name_of(top[:-1]), top[:-1], members, files, paths)
    yield _READERS[mark[1].lower()](container, main.path)


def _in_file(file: File, files: dict[str, File], layout: Layout) -> Iterator[Database]:
    name, is_named = layout.name_of(file.path), posixpath.splitext(file.path)[1].lower().startswith(".siard")
    head = b""
    try:
        head = Member(file.size, file.open).read(300)
        is_zip = head.startswith(b"PK") and not head[30:].startswith(_OFFICE)
        marks = _marks(file) if is_zip else []
        if marks:
            archive = _opened(file, layout)
            for mark in marks:
                top = mark.string[: mark.start()]
                members = {
                    path[len(top) :].lower(): Member(info.file_size, partial(_unpack, archive, info, name))
                    for info in archive.infolist()
                    if (path := _path(info)).startswith(top) and not path.endswith("/")
                }
                if is_named or _is_metadata(members[mark[1].lower()]):
                    is_named = True
                    metadata = next(info.filename for info in archive.infolist() if _path(info) == mark.string)
                    container = Container(name, file.path, members, files, metadata=metadata)
                    yield _READERS[mark[1].lower()](container, file.path)
                    return
    except Fault:
        if is_named:
            raise
    except (*DAMAGE, NotImplementedError, ValueError, OSError) as error:
        if is_named or b"content/schema" in head or b"header/metadata" in head:
            raise Fault(name, None, f"it is a damaged ZIP file: {error}.") from None
    if is_named:
        kind = filetype.guess(head) if head else None
        really = f"really a {kind.extension} file" if kind else "no ZIP file"
        cause = f"it has no {METADATA}" if head.startswith(b"PK") else f"it is {really}, and SIARD must be a ZIP file"
        raise Fault(name, None, f"{cause}.")


def _is_metadata(member: Member) -> bool:
    return bool(re.search(rb"<(\w+:)?siard(Archive|Diark)", member.read(8192).replace(b"\0", b"")))


def _path(info: zipfile.ZipInfo) -> str:
    return info.filename.replace("\\", "/").removeprefix("./")


def _marks(file: File) -> list[re.Match[str]]:
    """The members that may be a database's metadata, topmost first."""
    with file.open() as stream, zipfile.ZipFile(stream) as archive:
        marks = filter(None, (_MARK.search(_path(info)) for info in archive.infolist()))
        return sorted(marks, key=lambda mark: mark.start())


def _opened(file: File, layout: Layout) -> zipfile.ZipFile:
    """It stays open for as long as the package does."""
    stack = ExitStack()
    stack.callback(layout.store.close)
    layout.store.close = stack.close
    stream = stack.enter_context(file.open())
    if type(stream) is not io.BufferedReader:
        # Within another archive, each step back would unpack it again from its beginning.
        spool = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        shutil.copyfileobj(stream, spool)
        stream = spool
    return stack.enter_context(zipfile.ZipFile(stream))


def _unpack(archive: zipfile.ZipFile, info: zipfile.ZipInfo, name: str) -> IO[bytes]:
    try:
        return archive.open(info)
    except (RuntimeError, ValueError, OSError) as error:
        cause = "it needs a password" if info.flag_bits & 1 else str(error)
        raise Fault(name, None, f'"{info.filename}" cannot be unpacked: {cause}.') from None
