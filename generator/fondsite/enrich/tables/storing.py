"""One pass over a table's rows makes all that a site has of them: chunks, CSV, lookups and the text to search."""

from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import IO, Any

from fondsite.enrich.tables.download import Download, csv_lines
from fondsite.enrich.tables.folder import Folder, as_json
from fondsite.enrich.tables.lookup import Lookup
from fondsite.enrich.tables.objects import LONGEST_CELL, Objects
from fondsite.public.databases import GUIDE, ROWS_PER_PAGE, PublicTable, Rows, chunk_name
from fondsite.relational import Row

_MOST_ROWS, _MOST_CHARACTERS = 2500, 400_000
_INDEXED_SHARE = 10
"""A search fetches a chunk for each excerpt, so those of the rows that it covers are this many times smaller."""
_MOST_INDEXED = 15_000_000
"""Characters for one table, whatever the setting, since its postings are made in memory."""
_PLAIN = {str, type(None)}


class Storer:
    def __init__(self, table: PublicTable, keys: Iterable[tuple[int, ...]], path: Path, for_a_site: bool) -> None:
        self.table, self.folder, self.rows = table, Folder(path), Rows(path)
        self.objects = Objects(path, for_a_site)
        self._lookups = [Lookup(key) for key in sorted(set(keys))]
        self._waiting: list[Sequence[Any]] = []
        self._characters = self._indexed_characters = self._bytes = 0

    def check(self) -> None:
        """Reads the rows for the sake of their faults, and keeps nothing."""
        for batch in self.table.batches() if self.table.batches else ():
            self._settled(batch)

    def store(self, indexed_rows: int) -> Rows:
        assert self.table.batches
        rows, names = self.rows, [column.name for column in self.table.columns]
        download, seen = Download(self.folder, names), 0
        with rows.text_path.open("w", encoding="utf-8") as index:
            for batch in self.table.batches():
                shown, texts = self._settled(batch)
                download.add(lines := csv_lines(texts))
                for lookup in self._lookups:
                    lookup.add(shown)
                rows.first_page += shown[: ROWS_PER_PAGE - len(rows.first_page)]
                if rows.indexed == seen:
                    self._index(shown, texts[: indexed_rows - seen], index)
                for row, line in zip(shown, lines, strict=True):
                    self._waiting.append(row)
                    self._characters += len(line)
                    share = _INDEXED_SHARE if (seen := seen + 1) <= rows.indexed else 1
                    if len(self._waiting) * share >= _MOST_ROWS or self._characters * share >= _MOST_CHARACTERS:
                        self._write_chunk()
        self._write_chunk()
        buckets = {lookup.name: lookup.write(self.folder, rows.chunks) for lookup in self._lookups}
        self.folder.pack(
            GUIDE, as_json({"chunks": rows.chunks, "kilobytes": self._bytes // 1000, "keys": buckets}).encode()
        )
        self.folder.note(as_json(names).encode())
        rows.key, rows.csv_sizes = self.folder.key, download.sizes
        return rows

    def _settled(self, batch: list[Row]) -> tuple[Sequence[Sequence[Any]], Sequence[Sequence[Any]]]:
        """The rows as a page gets them, and as plain text."""
        cells: list[Any] = list(chain.from_iterable(batch))
        if set(map(type, cells)) <= _PLAIN and max(map(len, filter(None, cells)), default=0) <= LONGEST_CELL:
            return batch, batch
        both = [tuple(zip(*map(self.objects.settle, row), strict=True)) for row in batch]
        return [shown for shown, _ in both], [texts for _, texts in both]

    def _index(self, shown: Sequence[Sequence[Any]], texts: Sequence[Sequence[Any]], index: IO[str]) -> None:
        for cells, plain in zip(shown, texts, strict=False):
            words = [
                text
                for column, cell, whole in zip(self.table.columns, cells, plain, strict=True)
                if column.kind != "binary"
                for text in _searchable(cell, whole)
            ]
            self._indexed_characters += sum(map(len, words))
            if self._indexed_characters > _MOST_INDEXED:
                return
            print(as_json(words), file=index)
            self.rows.indexed += 1

    def _write_chunk(self) -> None:
        if self._waiting:
            self._bytes += self.folder.pack(chunk_name(len(self.rows.chunks)), as_json(self._waiting).encode())
            self.rows.chunks.append(len(self._waiting))
            self._waiting, self._characters = [], 0


def _searchable(cell: Any, whole: str | None = None) -> list[str]:
    if isinstance(cell, list):
        return [text for _, part in cell for text in _searchable(part)]
    if isinstance(cell, dict):
        return [whole if whole and whole != cell["file"] else cell["text"]] if "text" in cell else []
    return [cell] if cell else []
