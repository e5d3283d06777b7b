"""Copies the open files, checks each on the way and has it read. A damaged or encrypted one leaves its record."""

import hashlib
import json
import re
import shutil
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from fondsite.enrich.readers.formats import Format, examine
from fondsite.enrich.readers.leaves import MOST_BYTES, Divided, Encrypted, Leaf
from fondsite.fixity import check
from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.public.copies import Copy, Page
from fondsite.public.databases import PublicDatabase
from fondsite.public.records import PublicFile, PublicRecord
from fondsite.sandbox import Unreadable, steps

MOST_CHARACTERS = 5_000_000
_CONTROLS = re.compile("[\0-\x08\x0e-\x1f\x7f\ud800-\udfff\ufeff\ufffe\uffff]")
_RECORDED = (".mp4", ".m4v", ".mov", ".mkv", ".webm", ".avi", ".mxf", ".mpg", ".wav", ".flac", ".aiff")
_SCANNED = (".tif", ".tiff", ".jp2", ".jpg", ".jpeg", ".png", ".gif", ".pdf")


class _Unfit(Exception):
    pass


@dataclass
class Copier:
    source: str
    stash: Path
    problems: list[Problem]
    for_a_site: bool
    """A check keeps no copies and makes no images."""
    held: dict[str, str] = field(default_factory=dict)
    unread: dict[str, str] = field(default_factory=dict)
    """Why, by path."""
    _copies: dict[str, Copy | None] = field(default_factory=dict)
    _databases: dict[str, PublicDatabase] = field(default_factory=dict)

    def copy_all(self, root: PublicRecord) -> None:
        self.stash.mkdir(parents=True, exist_ok=True)
        self._databases = {one.carriers[0].path: one for record in root.walk() for one in record.databases}
        for record in root.walk():
            before = len(record.files) + len(record.undescribed)
            record.files = [file for file in record.files if self._take(file)]
            record.undescribed = [pair for pair in record.undescribed if self._take(pair[1])]
            record.held_files += before - len(record.files) - len(record.undescribed)

    def has(self, path: str) -> bool:
        """Whether a file was copied, and so checked."""
        return self._copies.get(path) is not None

    def _take(self, file: PublicFile) -> bool:
        if file.path not in self._copies:
            try:
                self._copies[file.path] = self._copy(file)
            except _Unfit as cause:
                self._copies[file.path] = None
                self.held[file.path] = str(cause)
                self._warn(file, f"held back: {cause}")
        if copy := self._copies[file.path]:
            # The tree is pickled for a later task, which an opener into a ZIP could not be.
            file.copy, file.open = copy, copy.open
        return copy is not None

    def _warn(self, file: PublicFile, message: str) -> None:
        self.problems.append(warning(f"{self.source}/{file.path}", None, f"{message.rstrip('.')}."))

    def _copy(self, file: PublicFile) -> Copy:
        arriving = self.stash / "arriving"
        try:
            with arriving.open("wb") as target:
                # Of sound and film, a check needs only enough to know the format.
                is_whole = self.for_a_site or not file.name.lower().endswith(_RECORDED)
                fixity = check(file.open, file.stated, target if is_whole else None)
                if not is_whole:
                    with file.open() as stream:
                        target.write(stream.read(1 << 16))
        except Fault as fault:
            raise _Unfit(fault.problem.message) from None
        except DAMAGE as error:
            raise _Unfit(f"it is damaged in the archive: {error}") from None
        if fixity.fault:
            raise _Unfit(fixity.fault)
        key = hashlib.blake2b(f"{file.path}\n{fixity.sha256}".encode(), digest_size=8).hexdigest()
        copy = Copy(key, self.stash, fixity.sha256, fixity.checked)
        if (database := self._databases.get(file.path)) and database.is_rewritten:
            copy.is_rewritten, file.size = True, arriving.stat().st_size
        arriving.rename(copy.bytes_path)
        try:
            self._read(file, copy)
        except Unreadable as error:
            cause = str(error).replace(str(copy.bytes_path), file.name)
            copy.pages, copy.medium = [], ""
            shutil.rmtree(copy.images_path, ignore_errors=True)
            if not (file.geodata and file.geodata.kind == "raster" and file.geodata.extent):  # The map shows it.
                self.unread[file.path] = f"It could not be read: {cause}"
                self._warn(file, f"published without text or preview: {cause}")
        if not self.for_a_site:
            copy.bytes_path.unlink()
        return copy

    def _read(self, file: PublicFile, copy: Copy) -> None:
        # Of side files, only those of scans are for reading. A .prj or a schema would only clutter the search.
        with_text = not file.main or (
            file.main.lower().endswith(_SCANNED) and not re.search(r"(w|wld|prj|aux\.xml|xmp)$", file.name)
        )
        # The text of vector data is that of its attributes, which the map's reader gives.
        with_text = with_text and not (file.geodata and file.geodata.kind == "vector")
        with_text = with_text and file.path not in self._databases
        images, left = copy.images_path if self.for_a_site else None, MOST_CHARACTERS
        findings = steps(examine, copy.bytes_path, file.name, images, with_text)
        with copy.text_path.open("w", encoding="utf-8") as lines, closing(findings):
            for found in findings:
                match found:
                    case Encrypted():
                        raise _Unfit("it is encrypted")
                    case Format(name, medium):
                        copy.format, copy.medium = name, medium
                    case Divided(unit):
                        copy.unit = unit
                    case Leaf(text, label, size):
                        text, left = _tidy(text)[: max(left, 0)], left - len(text)
                        if text or copy.medium != "text" or (copy.unit != "part" and left > 0):
                            copy.pages.append(Page(size, _tidy(label), bool(text)))
                            print(json.dumps(text, ensure_ascii=False), file=lines)
        if left < 0 or (
            with_text
            and copy.medium == "text"
            and file.size > MOST_BYTES
            and copy.format in ("TXT", "XML", "HTML", "EML")
        ):
            self._warn(file, "it is so long that only its beginning is searched")


def _tidy(text: str) -> str:
    lines = (line.rstrip() for line in _CONTROLS.sub("", text).splitlines())
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()
