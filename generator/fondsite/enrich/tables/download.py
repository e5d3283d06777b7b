"""A table as CSV, in as many files as it takes to keep each within what hosts allow."""

from collections.abc import Iterable, Sequence

from fondsite.enrich.tables.folder import Folder
from fondsite.public.databases import csv_name
from fondsite.spreadsheet import BOM, csv_line

MOST_BYTES = 24 << 20


def csv_lines(rows: Iterable[Sequence[str | None]]) -> list[str]:
    """NULL is nothing, and an empty text is "". A cell that begins with a letter or a digit is spared the checks."""
    lines = []
    for row in rows:
        cells = [
            "" if cell is None else f'"{cell}"' if cell[:1].isalnum() and '"' not in cell else _careful(cell)
            for cell in row
        ]
        # Readers skip an empty line.
        lines.append((",".join(cells) or '""') + "\r\n")
    return lines


def _careful(cell: str) -> str:
    return csv_line([cell]).removesuffix("\r\n") or '""'


class Download:
    def __init__(self, folder: Folder, names: Iterable[str]) -> None:
        self.folder, self.sizes = folder, list[int]()
        self._heading = (BOM + csv_line(names)).encode()
        self._begin()

    def add(self, lines: list[str]) -> None:
        content = "".join(lines).encode()
        if self.sizes[-1] + len(content) <= MOST_BYTES:
            return self._append(content)
        for line in map(str.encode, lines):
            if self.sizes[-1] + len(line) > MOST_BYTES and self.sizes[-1] > len(self._heading):
                self._begin()
            self._append(line)

    def _begin(self) -> None:
        self.sizes.append(0)
        self._append(self._heading)

    def _append(self, content: bytes) -> None:
        with (self.folder.path / csv_name(len(self.sizes))).open("ab") as stream:
            self.sizes[-1] += stream.write(content)
