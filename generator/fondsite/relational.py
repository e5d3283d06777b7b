"""The parts of a database, in the form in which they are read and, once they have passed the gate, shown."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import IO, Literal, TypeAlias

from fondsite.fixity import Stated

Kind = Literal["text", "number", "boolean", "time", "binary", "composite"]


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    type: str
    kind: Kind
    original_type: str = ""
    description: str = ""
    nullable: bool = True


@dataclass(frozen=True, slots=True)
class View:
    name: str
    description: str
    columns: tuple[Column, ...]
    query: str


@dataclass(frozen=True, slots=True)
class About:
    """What a database says of itself. Its users, its connection and its machine are never read into this."""

    name: str = ""
    description: str = ""
    owner: str = ""
    period: str = ""
    archived: str = ""
    product: str = ""
    format: str = ""


@dataclass(frozen=True, slots=True)
class LargeObject:
    open: Callable[[], IO[bytes]] | None = None
    """None for one that is missing."""
    is_text: bool = False
    stated: tuple[Stated, ...] = ()
    path: str = ""
    """In the package, for one that is a file there. For one that is missing, where it was said to be."""


Cell: TypeAlias = "str | LargeObject | list[tuple[str, Cell]] | None"
"""None is NULL. A list is an array or a structured value, with the number or the name of each part."""
Row: TypeAlias = "tuple[Cell, ...]"
Batches = Callable[[], Iterator[list[Row]]]
"""Reads a table from its beginning, some rows at a time."""


def leaves(cell: Cell) -> Iterator[str | LargeObject]:
    if isinstance(cell, list):
        for _, part in cell:
            yield from leaves(part)
    elif cell is not None:
        yield cell
