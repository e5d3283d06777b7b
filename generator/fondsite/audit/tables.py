"""The words and large objects of a database, value by value, since only a part of its file may be held."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from fondsite.audit.contents import text_of
from fondsite.audit.prints import Opener, digest
from fondsite.problems import DAMAGE, Fault
from fondsite.public.databases import PublicDatabase
from fondsite.read.database.model import Database
from fondsite.relational import Batches, Column, LargeObject, leaves

if TYPE_CHECKING:
    from fondsite.audit.secrets import Secrets

_SMALLEST_PRINT = 64
"""A smaller large object may be in a site by chance. Its words are still sought."""


def note_database(database: Database, where: str, secrets: "Secrets") -> None:
    """All of it, held or not. What `allow_database` allows is then no secret."""
    secrets.note(database.metadata, where)
    for table in database.tables:
        place = f'{where}, table "{table.name}"'
        for words, objects in _contents(table.batches):
            secrets.note(words, place)
            for opener, is_text in objects:
                with suppress(Fault, *DAMAGE):
                    secrets.note(text_of(opener), place)
                    # A text may well be quoted in an open table.
                    if not is_text and (size := _size(opener)) >= _SMALLEST_PRINT:
                        secrets.prints.add(f"{place}, a large object", digest(opener), size, opener)


def allow_database(database: PublicDatabase, secrets: "Secrets") -> None:
    about = database.about
    secrets.allow("\n".join([*database.texts(), about.product, about.format, about.archived]))
    for view in database.views:
        secrets.allow(f"{view.query}\n{_words_of(view.columns)}")
    for table in database.tables:
        secrets.allow(f"{table.schema} {table.name} {table.description}\n{_words_of(table.columns)}")
        for words, objects in _contents(table.batches) if table.batches else ():
            secrets.allow(words)
            for opener, _ in objects:
                with suppress(Fault, *DAMAGE):
                    secrets.allow(text_of(opener))
                    secrets.public_files.add(digest(opener))
                    secrets.public_sizes.add(_size(opener))


def _size(opener: Opener) -> int:
    with opener() as stream:
        return stream.seek(0, os.SEEK_END)


def _words_of(columns: Iterable[Column]) -> str:
    return "\n".join(f"{one.name} {one.type} {one.original_type} {one.description}" for one in columns)


def _contents(batches: Batches) -> Iterator[tuple[str, list[tuple[Opener, bool]]]]:
    with suppress(Fault, *DAMAGE):  # Nothing was published from beyond a fault.
        for batch in batches():
            cells = [cell for row in batch for cell in row if cell]
            others = [cell for cell in cells if not isinstance(cell, str)]
            found = [leaf for cell in others for leaf in leaves(cell)]
            texts = [one for one in (*cells, *found, *_labels(others)) if isinstance(one, str)]
            yield (
                "\n".join(texts),
                [(one.open, one.is_text) for one in found if isinstance(one, LargeObject) and one.open],
            )


def _labels(cells: Iterable[object]) -> Iterator[str]:
    """The names of the parts of structured values."""
    for cell in cells:
        for name, part in cell if isinstance(cell, list) else ():
            yield from (name, *_labels([part]))
