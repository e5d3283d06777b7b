"""The open parts of a database. Held tables, columns and rows are absent, and so are the keys that lead to them."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Literal, NamedTuple

from fondsite.fixity import Stated
from fondsite.relational import About, Batches, Column, View

if TYPE_CHECKING:
    from fondsite.public.records import PublicRecord

ROWS_PER_PAGE = 50
GUIDE = "guide.bin"
"""In a table's folder: the sizes of its chunks, and the keys that can be looked up."""


def chunk_name(number: int) -> str:
    return f"rows/{number}.bin"


def csv_name(number: int) -> str:
    return f"rows-{number}.csv"


class ForeignKey(NamedTuple):
    """Columns are given by their places in their table, and the target by its place in the database."""

    columns: tuple[int, ...]
    target: int
    referenced: tuple[int, ...]


class Carrier(NamedTuple):
    """A file that rows are read from. It may be held, so it is only checked."""

    path: str
    open: Callable[[], IO[bytes]]
    stated: tuple[Stated, ...]


@dataclass(slots=True)
class Rows:
    """What a build has made of a table's rows."""

    folder: Path
    key: str = ""
    """From the content of the folder."""
    chunks: list[int] = field(default_factory=list)
    """The number of rows in each."""
    first_page: list[Any] = field(default_factory=list)
    csv_sizes: list[int] = field(default_factory=list)
    indexed: int = 0

    @property
    def count(self) -> int:
        return sum(self.chunks)

    @property
    def text_path(self) -> Path:
        """A line of JSON for each row that is indexed."""
        return self.folder.with_suffix(".text")

    def texts(self) -> Iterator[list[str]]:
        with self.text_path.open("rb") as lines:
            yield from map(json.loads, lines)


@dataclass(slots=True, eq=False)
class PublicTable:
    schema: str
    name: str
    description: str
    columns: tuple[Column, ...]
    primary_key: tuple[int, ...]
    unique_keys: tuple[tuple[int, ...], ...]
    batches: Batches | None
    """None once they have been read."""
    record: "PublicRecord | None"
    """None, until one is made, where no finding aid describes it."""
    lacks_columns: bool = False
    lacks_rows: bool = False
    """Whether to tell readers that a rule applies. That it is there says nothing of what it found."""
    foreign_keys: tuple[ForeignKey, ...] = ()
    rows: Rows | None = None
    """None where they could not be read."""

    def texts(self) -> list[str]:
        names = ", ".join(column.name for column in self.columns)
        return list(filter(None, (self.name, self.description, names, *(one.description for one in self.columns))))


@dataclass(slots=True, eq=False)
class PublicDatabase:
    about: About
    tables: list[PublicTable]
    views: list[View]
    carriers: list[Carrier]
    """Its main file first. Empty once they have been checked."""
    needs_record: bool
    """Whether the record that has it stands for more than this database."""
    role: Literal["", "original", "derived"] = ""
    starting_document: str = ""
    """The path of an open file."""
    is_rewritten: bool = False
    """Whether its main file downloads without the login that it was deposited with."""

    def texts(self) -> list[str]:
        about = self.about
        views = (f"{view.name} {view.description}".strip() for view in self.views)
        return [text for text in (about.name, about.description, about.owner, about.period, *views) if text]
