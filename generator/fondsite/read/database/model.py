"""A database as it was read, held tables included."""

from dataclasses import dataclass, field
from typing import Literal

from fondsite.relational import About, Batches, Column, View


@dataclass(frozen=True, slots=True)
class Reference:
    """A foreign key, by the names that the database gives."""

    columns: tuple[str, ...]
    schema: str
    table: str
    referenced: tuple[str, ...]


@dataclass(slots=True, eq=False)
class Table:
    schema: str
    name: str
    description: str
    columns: tuple[Column, ...]
    primary_key: tuple[str, ...]
    unique_keys: tuple[tuple[str, ...], ...]
    references: tuple[Reference, ...]
    declared_rows: int | None
    batches: Batches
    path: str
    """The file of the package that has its rows, where its database is a folder."""


@dataclass(slots=True, eq=False)
class Database:
    """One that could not be read has no tables. It is kept, since what is to be held in it is still in it."""

    path: str
    """Its SIARD file. For one that is a folder, the file that lists its tables."""
    about: About = field(default_factory=About)
    tables: list[Table] = field(default_factory=list)
    views: list[View] = field(default_factory=list)
    metadata: str = ""
    """All the words of its metadata, for the audit."""
    login: str | None = None
    """Where it records a connection or a user to log in as: the name of its metadata in the ZIP, or "" in a folder."""
    role: Literal["", "original", "derived"] = ""
    starting_document: str = ""
    """The path of the file with which the documentation of its cube begins."""
