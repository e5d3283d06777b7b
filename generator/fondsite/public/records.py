"""Published records and their open content."""

import posixpath
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Literal

from fondsite.dates.period import Period
from fondsite.fixity import Stated
from fondsite.geo.box import Box
from fondsite.geo.footprint import Footprint
from fondsite.provenance import Fact
from fondsite.public.authorities import Authority
from fondsite.public.copies import Copy
from fondsite.public.databases import PublicDatabase, PublicTable
from fondsite.public.geodata import Geodata
from fondsite.public.text import Text
from fondsite.public.transcript import Transcript

Status = Literal["open", "restricted", "closed", "unclassified"]
Basis = Literal["default", "statement", "rule", "rights", "missing-parent"]


@dataclass(slots=True)
class Entry:
    """One thing that is said of a record."""

    kind: str
    label: str
    body: Text
    text: str


@dataclass(slots=True, eq=False)
class Origin:
    """The level whose conditions apply."""

    basis: Basis
    depth: int | None = None
    """That record's depth in this collection, or None where it is in a package above."""
    title: str = ""
    conditions: tuple[Entry, ...] = ()


@dataclass(frozen=True, slots=True)
class Access:
    status: Status
    opens: date | None
    origin: Origin


@dataclass(slots=True)
class PublicFile:
    path: str
    """Its place in the package."""
    size: int
    open: Callable[[], IO[bytes]]
    representation: str
    is_documentation: bool
    inner: str
    """Its path below the `data` or `documentation` folder."""
    label: str = ""
    main: str = ""
    """For a side file, the path of the file that it goes with."""
    geodata: Geodata | None = None
    stated: tuple[Stated, ...] = ()
    format: str = ""
    pronom: str = ""
    """Its format's name and PRONOM key, where the package gives them."""
    role: Literal["", "original", "derived"] = ""
    sources: tuple[str, ...] = ()
    """The paths of the open files that it was derived from."""
    provenance: tuple[Fact, ...] = ()
    copy: Copy = field(default_factory=Copy)

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def stem(self) -> str:
        """What it has in common with its versions in other representations."""
        return f"{self.is_documentation}/{posixpath.splitext(self.inner)[0].casefold()}"


@dataclass(frozen=True, slots=True)
class Link:
    """A digital object elsewhere. `url` is empty where the source gives nothing that a browser could follow."""

    url: str
    label: str


@dataclass(frozen=True, slots=True)
class Folder:
    name: str
    kind: Literal["representation", "documentation", "folder"]


@dataclass(slots=True, eq=False)
class PublicRecord:
    identifier: str
    level: str
    language: str
    """The language of the description, where the source declares it."""
    title: Text
    title_text: str
    access: Access
    reference: str | None = None
    date_text: str = ""
    periods: tuple[Period, ...] = ()
    entries: list[Entry] = field(default_factory=list)
    conditions: tuple[Entry, ...] = ()
    """Its own access statements, whether or not they decide."""
    files: list[PublicFile] = field(default_factory=list)
    undescribed: list[tuple[tuple[Folder, ...], PublicFile]] = field(default_factory=list)
    """Open files below it that have no record yet, each with the folders that lead to it."""
    links: list[Link] = field(default_factory=list)
    held_files: int = 0
    held_extents: tuple[Box, ...] = ()
    """Widened, so that they locate nothing."""
    footprints: tuple[Footprint, ...] = field(default=(), kw_only=True)
    """Those that its description states or names."""
    made_from: str = ""
    """The path of the folder or file, for a record that no finding aid describes."""
    provenance: tuple[Fact, ...] = ()
    """Of the package, on its topmost record."""
    authorities: tuple[Authority, ...] = ()
    """Those that a package holds, on its topmost record."""
    package: str | None = None
    """On the topmost record of a package, its identifier."""
    databases: tuple[PublicDatabase, ...] = ()
    table: PublicTable | None = None
    children: "list[PublicRecord]" = field(default_factory=list)
    in_profile: bool = False
    """Whether it follows Taiwan's national profile."""
    transcript: Transcript | None = None
    """On the topmost record of a finding aid."""

    def walk(self) -> "Iterator[PublicRecord]":
        stack = [self]
        while stack:
            record = stack.pop()
            yield record
            stack += reversed(record.children)

    def texts(self, *kinds: str) -> list[str]:
        return [entry.text for entry in self.entries if entry.kind in kinds]

    def all_files(self) -> list[PublicFile]:
        return [*self.files, *(file for _, file in self.undescribed)]

    def own_extents(self) -> list[Box]:
        if not (self.files or self.footprints or self.held_extents):
            return []
        of_data = (file.geodata.extent for file in self.files if file.geodata and file.geodata.extent)
        return [*self.held_extents, *(one.box for one in self.footprints), *of_data]


@dataclass(slots=True)
class Collection:
    identifier: str
    root: PublicRecord
