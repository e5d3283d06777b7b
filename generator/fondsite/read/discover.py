"""Finds the finding aids, packages and Markdown pages among the paths that the user named."""

import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read import bundles, xml
from fondsite.read.package.containers import ARCHIVES, is_archive
from fondsite.read.package.lone_database import is_database
from fondsite.read.package.store import MOST_FOLDER_DEPTH

SITE_MARKER = ".fondsite.json"
_LOOSE_DATABASE = (
    "skipped: a finding aid beside this database may restrict it. To publish it, name it as a source of its own, or "
    "put it in a package."
)
_AUTHORITIES = ("eac-cpf", "eac")


@dataclass(frozen=True, order=True, slots=True)
class Address:
    """Where one source is."""

    path: Path
    part: str = ""
    """Where the file holds several: a member of an archive, "#2" for a record of an OAI-PMH response, or both."""

    def __str__(self) -> str:
        return f"{self.path}{'' if self.part[:1] in ('', '#') else '/'}{self.part}"

    @property
    def number(self) -> int:
        """Its place in an OAI-PMH response, from 1. Otherwise 0."""
        _, mark, number = self.part.rpartition("#")
        return int(number) if mark and number.isdecimal() else 0

    @property
    def member(self) -> str:
        return self.part.rpartition("#")[0] if self.number else self.part

    @property
    def file(self) -> str:
        """What a line number refers to."""
        return str(Address(self.path, self.member))


@dataclass
class Found:
    sources: list[Address] = field(default_factory=list)
    authorities: list[Address] = field(default_factory=list)
    """The EAC-CPF records."""
    pages: list[tuple[Path, Path]] = field(default_factory=list)
    """Each Markdown page, and the source folder that holds it."""
    gazetteers: list[Path] = field(default_factory=list)
    configs: list[Path] = field(default_factory=list)
    """Configs in folders below the sources, which a build does not read."""
    problems: list[Problem] = field(default_factory=list)
    seen: set[Path] = field(default_factory=set)

    def is_new(self, path: Path) -> bool:
        real = path.resolve()
        new = real not in self.seen
        self.seen.add(real)
        return new


def discover(paths: Iterable[Path]) -> Found:
    found = Found()
    for path in paths:
        if path.exists() and is_database(path):
            found.sources += [Address(path)] if found.is_new(path) else []
        elif path.is_dir():
            _folder(path, path, found)
        elif not path.exists():
            found.problems.append(Problem("error", str(path), None, "there is no such file or folder."))
        elif path.name.lower() == "mets.xml":
            _folder(path.parent, path.parent, found)
        elif not path.is_file():
            found.problems.append(Problem("error", str(path), None, "this is neither a file nor a folder."))
        else:
            _file(path, found)
    named = {str(address) for address in found.sources}
    found.problems = [one for one in found.problems if one.message != _LOOSE_DATABASE or one.file not in named]
    return found


def _file(path: Path, found: Found) -> None:
    if not found.is_new(path):
        return
    before = len(found.sources) + len(found.authorities)
    with suppress(Fault, OSError, *DAMAGE):  # Reading it will meet the same fault, and report it.
        with path.open("rb") as stream:
            head = stream.read(xml.HEAD_SIZE)
        if is_archive(path, head):
            for name, store in bundles.loose_members(path, found.problems):
                _document(Address(path, name), store.members[name].read, partial(store.read_xml, name), found)
        elif path.stat().st_size <= xml.MOST_BYTES:
            _document(Address(path), lambda size: head, path.read_bytes, found)
    if len(found.sources) + len(found.authorities) == before:
        found.sources.append(Address(path))


def _document(address: Address, start: Callable[[int], bytes], whole: Callable[[], bytes], found: Found) -> None:
    kind, count = None, 0
    with suppress(Fault, OSError, *DAMAGE):
        kind = xml.root_name(start(xml.HEAD_SIZE))
        if kind in bundles.RESPONSES:
            count = bundles.count_finding_aids(whole())
    if kind in _AUTHORITIES:
        found.authorities.append(address)
    else:
        found.sources += [Address(address.path, f"{address.part}#{n + 1}") for n in range(count)] or [address]


def _folder(folder: Path, top: Path, found: Found) -> None:
    if not found.is_new(folder):
        return
    if len(folder.parts) - len(top.parts) > MOST_FOLDER_DEPTH:
        found.problems.append(Problem("error", str(folder), None, f"it lies over {MOST_FOLDER_DEPTH} folders deep."))
        return
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        found.problems.append(Problem("error", str(folder), None, f"the folder cannot be read: {error.strerror}."))
        return
    names = {entry.name.lower() for entry in entries}
    if "mets.xml" in names or ("bagit.txt" in names and (folder / "data" / "METS.xml").is_file()):
        found.sources.append(Address(folder))
        return
    if SITE_MARKER in names:
        return
    if {"representations", "metadata"} <= names:
        # Its payload may hold finding aids and pages of its own, which must not be taken for sources.
        found.problems.append(Problem("error", str(folder), None, "this is laid out as a package but has no METS.xml."))
        return
    for entry in entries:
        path, name = folder / entry.name, entry.name.lower()
        if name.startswith(".") or name == "__macosx" or (name == "theme" and folder == top):
            continue
        if entry.is_symlink():
            found.problems.append(warning(str(path), None, "skipped: symbolic links are not followed."))
        elif (entry.is_dir() or name.endswith(".siard")) and is_database(path):
            found.problems.append(Problem("note", str(path), None, _LOOSE_DATABASE))
        elif entry.is_dir():
            _folder(path, top, found)
        elif not entry.is_file():
            continue
        elif name.endswith((*bundles.LOOSE, *ARCHIVES)):
            _file(path, found)
        elif name == "gazetteer.csv":
            found.gazetteers.append(path)
        elif name == "fondsite.toml" and folder != top:
            found.configs.append(path)
        elif name.endswith(".md") and name != "readme.md" and folder.relative_to(top).parts[:1] in ((), ("pages",)):
            found.pages.append((path, top))
