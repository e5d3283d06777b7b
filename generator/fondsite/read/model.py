"""Archival description as it was read, held material included. Only the gate may pass it on."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Literal

from fondsite.fixity import Stated
from fondsite.geo.iso import IsoRecord
from fondsite.geo.survey import Survey
from fondsite.provenance import Fact
from fondsite.read.database.model import Database

# Marks say what a piece of description is. The gate decides what follows from them. They are bits of a plain
# int because millions are tested in a build.
INTERNAL = 1
LOCATION = 2
CATALOGUER = 4
PRICE = 8
DOCUMENT_DATA = 16


@dataclass(slots=True)
class Element:
    """Marked-up text.

    The kinds are those of `public.text.Span`, and four that are resolved once the gate has taken its share:
    `plain` only carries marks, `join` puts `value` between its children, `first` is its first child that says
    anything, and `role` says what its children's bearer did.
    """

    kind: str
    children: "Text"
    value: str = ""
    marks: int = 0


Text = list[str | Element]


@dataclass(slots=True)
class Field:
    """One thing that is said of a record. `public.kinds` lists the kinds."""

    kind: str
    body: Text
    label: Text
    marks: int = 0


@dataclass(slots=True)
class Statement:
    """A condition of access."""

    governs: Literal["content", "description"]
    heading: Text
    body: Text
    codes: tuple[str, ...]
    marks: int
    line: int = field(compare=False)


@dataclass(slots=True)
class Pointer:
    """A digital object, or a folder of them. A package's reader fills in what it leads to."""

    href: str
    label: Text
    marks: int
    line: int = field(compare=False)
    is_base: bool = False
    role: Literal["", "original", "derived"] = ""
    files: tuple[str, ...] = field(default=(), compare=False)
    folders: tuple[str, ...] = field(default=(), compare=False)


@dataclass(slots=True)
class Record:
    file: str = field(compare=False)
    line: int | None = field(compare=False)
    identifier: str = ""
    level: str = ""
    language: str = ""
    internal: bool = False
    fields: list[Field] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    pointers: list[Pointer] = field(default_factory=list)
    children: "list[Record]" = field(default_factory=list)
    in_profile: bool = False
    """Whether it follows Taiwan's national profile."""
    element: object = field(default=None, compare=False, repr=False)
    """In a finding aid, the XML that it was read from."""

    def walk(self) -> "Iterator[Record]":
        stack = [self]
        while stack:
            record = stack.pop()
            yield record
            stack += reversed(record.children)


@dataclass(frozen=True, slots=True)
class Subject:
    """What a PREMIS object stands for. `absent` is a file that the payload should have and lacks."""

    kind: Literal["file", "representation", "package", "software", "absent", "unknown"]
    name: str = ""


@dataclass(frozen=True, slots=True)
class Testimony:
    fact: Fact
    subjects: tuple[Subject, ...]
    of_a_file: bool = False
    """Whether its object is a file, found or not."""


@dataclass(slots=True)
class File:
    """A file in a `data` or `documentation` folder of a package."""

    path: str
    size: int
    representation: str
    section: str
    """`data` or `documentation`."""
    inner: str
    """The path below that folder."""
    open: Callable[[], IO[bytes]]
    main: str = ""
    """For a side file, the path of the file that it goes with."""
    survey: Survey | None = None
    stated: tuple[Stated, ...] = ()
    format: str = ""
    pronom: str = ""
    encrypted: bool = False
    is_derived: bool = False
    sources: tuple[Subject, ...] = ()


@dataclass(frozen=True, slots=True)
class Prohibition:
    """A PREMIS right that disallows dissemination."""

    first: date | None
    last: date | None
    files: tuple[str, ...]
    """Empty where it covers the whole package."""
    file: str
    line: int | None


@dataclass(slots=True)
class Source:
    """A finding aid or a package."""

    name: str
    identifiers: list[str]
    """The first is the source's own. A package also answers to those of its finding aids."""
    root: Record
    is_package: bool = False
    files: dict[str, File] = field(default_factory=dict)
    ancestors: tuple[str, ...] = ()
    """The identifiers of the packages above this one, nearest first."""
    prohibitions: list[Prohibition] = field(default_factory=list)
    testimony: list[Testimony] = field(default_factory=list)
    authorities: list[Record] = field(default_factory=list)
    iso_records: list[IsoRecord] = field(default_factory=list, kw_only=True)
    databases: list[Database] = field(default_factory=list)
    is_set: bool = False
    """Whether its root only holds records that stand side by side, and describes nothing."""

    @property
    def identifier(self) -> str:
        return next(iter(self.identifiers), "")


def words(text: Text) -> str:
    """All the words of a text, whatever their marks."""
    return "".join(node if isinstance(node, str) else words(node.children) for node in text)
