"""Large objects and long texts become files, named by their content and never by the name that they had."""

import io
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import filetype

from fondsite.enrich.readers.images import write_preview
from fondsite.enrich.tables.folder import as_json
from fondsite.fixity import check
from fondsite.problems import DAMAGE, Fault
from fondsite.relational import Cell, LargeObject
from fondsite.sandbox import Unreadable, steps

LONGEST_CELL = 10_000
"""A longer text is shown by its beginning, and downloads."""
_BEGINNING = 300
_MOST_READ = 1_000_000
"""Bytes of a text that still go into the CSV and the search."""
_LARGEST_SHOWN = 200_000
_SHOWN = ("jpg", "png", "gif", "webp", "bmp")
_IMAGES = (*_SHOWN, "tif", "jpx")
# Types that no browser runs and no web server executes.
_PASSIVE = (*_IMAGES, *"pdf rtf doc docx xls xlsx ppt pptx odt ods odp zip gz 7z mp3 wav flac ogg m4a mp4 webm".split())
_OLE = b"\x15\x1c"
"""How Microsoft Access begins the wrapper that it puts around a picture."""
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"GIF8", b"BM")


@dataclass
class Objects:
    folder: Path
    for_a_site: bool
    faults: list[str] = field(default_factory=list)
    """The first few."""
    fault_count: int = 0

    def settle(self, cell: Cell) -> tuple[Any, str | None]:
        """A cell as a page gets it (see `assets/tables/cells.js`), and as plain text."""
        if isinstance(cell, list):
            parts = [(name, *self.settle(part)) for name, part in cell]
            return [(name, shown) for name, shown, _ in parts], as_json({name: text for name, _, text in parts})
        if isinstance(cell, LargeObject):
            try:
                return self._large(cell)
            except (Fault, *DAMAGE) as error:
                return self._missing(error.problem.message if isinstance(error, Fault) else f"it is damaged: {error}")
        if cell is None or len(cell) <= LONGEST_CELL:
            return cell, cell
        shown = self._file(LargeObject(partial(io.BytesIO, cell.encode()), is_text=True))
        return {**shown, "text": cell[:_BEGINNING]}, cell if len(cell) <= _MOST_READ else shown["file"]

    def _large(self, large: LargeObject) -> tuple[Any, str | None]:
        if not large.open:
            return self._missing(f'"{large.path}" is not in the package' if large.path else "its file is held")
        with large.open() as stream:
            head = stream.read(_MOST_READ + 1)
        is_small = len(head) <= _MOST_READ
        if fault := large.stated and check(partial(io.BytesIO, head) if is_small else large.open, large.stated).fault:
            return self._missing(fault)
        if large.is_text and is_small:
            with suppress(UnicodeDecodeError):
                return self.settle(head.decode("utf-8-sig"))
        shown = self._file(large)
        if large.is_text:
            shown = {**shown, "text": head[: 4 * _BEGINNING].decode("utf-8-sig", "replace")[:_BEGINNING]}
        return shown, shown["file"]

    def _missing(self, why: str) -> tuple[Any, None]:
        self.fault_count += 1
        self.faults[3:] = []
        self.faults.append(why)
        return {}, None

    def _file(self, large: LargeObject) -> dict[str, Any]:
        assert large.open
        arriving = self.folder / "arriving"
        try:
            with arriving.open("w+b") as target:
                name = check(large.open, (), target).sha256[:20]
                size = target.tell()
                target.seek(0)
                head = target.read(8192)
            kind = "txt" if large.is_text else filetype.guess_extension(head) if head else None
            extension = str(kind) if large.is_text or kind in _PASSIVE else "bin"
            path = f"objects/{name[:2]}/{name[2:]}.{'jp2' if extension == 'jpx' else extension}"
            shown = {"file": path, "size": size}
            if not (place := self.folder / path).exists() and self.for_a_site:
                place.parent.mkdir(parents=True, exist_ok=True)
                arriving.rename(place)
                self._preview(place, head, extension, size)
        finally:
            arriving.unlink(missing_ok=True)
        if place.with_suffix(".small.jpg").exists():
            shown["image"] = f"{path.rpartition('.')[0]}.small.jpg"
        elif extension in _SHOWN:
            shown["image"] = path
        return shown

    def _preview(self, path: Path, head: bytes, extension: str, size: int) -> None:
        if extension in _IMAGES and (extension not in _SHOWN or size > _LARGEST_SHOWN):
            starts: Iterator[int] = iter([0])
        else:
            starts = (at for mark in _PICTURES if head.startswith(_OLE) and (at := head.find(mark, 0, 1000)) > 0)
        for start in starts:
            with suppress(Unreadable):  # It still downloads.
                list(steps(write_preview, path, start, path.with_suffix(".small.jpg")))
                return
